//! The ground motions that the questions are asked of. The figures know them only as [`Motions`].

use std::rc::Rc;

use crate::error::{Error, Result};
use crate::excitation::Excitation;
use crate::figures::Context;
use crate::figures::design::inputs;
use crate::figures::record::chosen;
use crate::figures::yielding::structure::structure;
use crate::parameters::common::PERIOD;
use crate::parameters::design::Source;
use crate::record::Record;
use crate::yielding::{Demand, Motions, RandomMotions, RecordedMotion, Statistic};

/// The numbers of random motions in a draft and in full: for one structure, and for each point of a curve.
pub const FOR_ONE: [usize; 2] = [512, RandomMotions::FULL];
pub const FOR_A_CURVE: [usize; 2] = [64, 1024];

/// The first of a pair for a draft, and otherwise the second.
pub fn effort<T: Copy>([draft, full]: [T; 2], is_draft: bool) -> T {
    if is_draft { draft } else { full }
}

/// The chosen source.
pub struct Ground {
    /// `None` only for a record that cannot stand for a random motion, such as a lone pulse.
    pub excitation: Option<Rc<Excitation>>,
    pub record: Option<Rc<Record>>,
}

/// The source's motions, prepared for one structure.
pub struct Trial<'a> {
    /// Those whose answer is the headline.
    pub own: Box<dyn Motions + 'a>,
    /// Random motions like them, if they are too few to give a range.
    pub alike: Option<Box<dyn Motions + 'a>>,
    /// Whether `own` is a single motion.
    pub is_single: bool,
}

/// What a [`Trial`] does to a structure of one strength.
pub struct Demands {
    pub own: Demand,
    pub alike: Option<Demand>,
}

impl Ground {
    pub fn of(cx: &Context) -> Result<Self> {
        if cx.is(Source::Record) {
            return Ok(Self { record: Some(chosen(cx)?), excitation: inputs::excitation(cx).ok() });
        }
        Ok(Self { record: None, excitation: Some(inputs::excitation(cx)?) })
    }

    /// The motions for the page's structure at `period`, of which `count` are random.
    pub fn trial(&self, cx: &Context, period: f64, count: usize) -> Result<Trial<'_>> {
        let structure = structure(cx, period)?;
        let too_long = |error: Error| error.at(PERIOD.key);
        let random = self.excitation.as_ref().map(|excitation| RandomMotions::new(excitation, &structure, count));
        let random = random.map(|motions| motions.map(|motions| Box::new(motions) as Box<dyn Motions>));
        match (&self.record, random) {
            (Some(record), random) => {
                let own = Box::new(RecordedMotion::new(record, &structure).map_err(too_long)?);
                Ok(Trial { own, alike: random.and_then(Result::ok), is_single: true })
            }
            (None, Some(random)) => Ok(Trial { own: random.map_err(too_long)?, alike: None, is_single: false }),
            (None, None) => Err(Error::new("There is no ground motion.")),
        }
    }
}

impl Trial<'_> {
    /// The motions that give a range, if there are any.
    pub fn many(&self) -> Option<&dyn Motions> {
        if self.is_single { self.alike.as_deref() } else { Some(&*self.own) }
    }

    /// The two true strengths that a curve shows: the headline's, and then that for the limits on average, or for the
    /// random motions like a record.
    pub fn strength_cases(&self, confidence: Statistic) -> [Option<(&dyn Motions, Statistic)>; 2] {
        let second = if self.is_single { confidence } else { Statistic::Mean };
        [Some((&*self.own, confidence)), self.many().map(|motions| (motions, second))]
    }

    pub fn demands(&self, yields_at: f64) -> Result<Demands> {
        Ok(Demands {
            own: self.own.demand(yields_at)?,
            alike: self.alike.as_ref().and_then(|m| m.demand(yields_at).ok()),
        })
    }
}

impl Demands {
    pub fn is_single(&self) -> bool {
        self.own.outcomes().len() == 1
    }

    /// The outcomes that give a range, if there are any.
    pub fn many(&self) -> Option<&Demand> {
        if self.is_single() { self.alike.as_ref() } else { Some(&self.own) }
    }

    /// The headline ductility and what it is called, unless that is collapse.
    ///
    /// A mean would hide collapse among ordinary numbers, so the median stands in once that is at all likely.
    pub fn typical(&self) -> (Option<f64>, &'static str) {
        match self.own.collapse_chance() {
            _ if self.is_single() => (self.own.quantile(0.5), "This record's"),
            ..0.01 => (Some(self.own.mean()), "Mean"),
            _ => (self.own.quantile(0.5), "Median"),
        }
    }
}
