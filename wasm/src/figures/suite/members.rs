//! The ticked records, alone or in pairs, as the members of a suite.

use std::cell::OnceCell;
use std::rc::Rc;

use super::memo::Memo;
use crate::design::{DesignSpectrum, SuiteMember};
use crate::error::{Error, Result};
use crate::figures::Context;
use crate::figures::record::own::{Own, partner};
use crate::figures::record::source::{loaded, of_record, processed, steps};
use crate::oscillator::rotated_spectrum;
use crate::parameters::suite::{Combination, MEMBERSHIP, Membership};
use crate::record::{Pair, Processing, Record};

/// Whether a record is in the suite. Unless the user says, the loaded horizontal ones are, or else the built-in one.
pub fn is_ticked(cx: &Context, id: u64) -> bool {
    match Own::of(cx, id).text(&MEMBERSHIP) {
        given if given != Membership::Usual.value() => given == Membership::In.value(),
        _ if id == 0 => cx.records().len() == 1,
        _ => !cx.origin(id).is_some_and(|origin| origin.is_vertical),
    }
}

/// The ids of the records in the suite: at least one.
pub fn ticked(cx: &Context) -> Result<Vec<u64>> {
    let ids: Vec<u64> = cx.records().iter().map(|loaded| loaded.0).filter(|&id| is_ticked(cx, id)).collect();
    if ids.is_empty() {
        Err(Error::new("The suite is empty. Tick some records in its table, in the Record view."))
    } else {
        Ok(ids)
    }
}

/// One record with its own settings.
pub struct Channel {
    pub id: u64,
    pub original: Record,
    pub steps: Processing,
}

impl Channel {
    pub fn new(cx: &Context, id: u64) -> Result<Self> {
        let original = loaded(cx, id).ok_or_else(|| Error::new("That record is not loaded."))?.clone();
        Ok(Self { id, steps: steps(cx, id).map_err(|error| of_record(&original, error))?, original })
    }

    /// After its processing, with `scale` in place of its own factor.
    pub fn record(&self, scale: f64) -> Result<Record> {
        let mut steps = self.steps;
        steps.scale = scale;
        processed(&self.original, &steps).map_err(|error| of_record(&self.original, error))
    }

    /// Stands for [`Self::record`] in a [`Memo`]. A record's id comes from its samples.
    pub fn key(&self, scale: f64) -> String {
        let mut steps = self.steps;
        steps.scale = scale;
        format!("{} {steps:?}", self.id)
    }
}

/// One record, or a pair that shares a factor. Its spectrum is that for a factor of 1.
pub struct Member {
    pub channels: Vec<Channel>,
    /// The size of the first channel's factor.
    pub factor: f64,
    /// What each channel is multiplied by within the member.
    weights: Vec<f64>,
    combination: Combination,
    records: OnceCell<Result<Vec<Record>>>,
    memo: Rc<Memo>,
}

/// The suite's members. Those of a pair keep their present proportion, unless they are to be given one factor `afresh`.
pub fn members(cx: &Context, combination: Combination, afresh: bool) -> Result<Vec<Member>> {
    let (mut left, mut members) = (ticked(cx)?, Vec::new());
    while !left.is_empty() {
        let mut channels = vec![Channel::new(cx, left.remove(0))?];
        let other = if combination == Combination::Alone { None } else { partner(cx, channels[0].id)? };
        if let Some(place) = left.iter().position(|&id| Some(id) == other) {
            channels.push(Channel::new(cx, left.remove(place))?);
        }
        if let Some(still) = channels.iter().find(|channel| channel.steps.scale == 0.0) {
            return Err(Error::new(format!(
                "{} has a factor of 0. Give it another, or untick it.",
                still.original.name()
            )));
        }
        let factor = channels[0].steps.scale.abs();
        let weight =
            |channel: &Channel| if afresh { channel.steps.scale.signum() } else { channel.steps.scale / factor };
        let weights = channels.iter().map(weight).collect();
        members.push(Member { channels, factor, weights, combination, records: OnceCell::new(), memo: Memo::of(cx)? });
    }
    Ok(members)
}

impl Member {
    pub fn name(&self) -> String {
        self.channels.iter().map(|channel| channel.original.name()).collect::<Vec<_>>().join(" and ")
    }

    /// Each channel's id and own factor, if the member's is `factor`.
    pub fn shares(&self, factor: f64) -> impl Iterator<Item = (u64, f64)> {
        self.channels.iter().zip(&self.weights).map(move |(channel, weight)| (channel.id, weight * factor))
    }

    fn computed(&self, periods: &[f64]) -> Result<Vec<f64>> {
        let process =
            || self.channels.iter().zip(&self.weights).map(|(channel, &weight)| channel.record(weight)).collect();
        let records = self.records.get_or_init(process).as_ref().map_err(Error::clone)?;
        let spectrum = match &records[..] {
            [first, second] => Pair::new(first, second)
                .and_then(|pair| rotated_spectrum(&pair, periods, DesignSpectrum::DAMPING, 1))
                .map(|all| match self.combination {
                    Combination::RotD100 => all.rot_d100,
                    Combination::GeometricMean => all.geometric_mean,
                    Combination::Srss => all.srss,
                    Combination::RotD50 | Combination::Alone => all.rot_d50,
                }),
            alone => alone[0].spectrum(periods),
        };
        spectrum.map_err(|error| of_record(&self.channels[0].original, error))
    }
}

impl SuiteMember for Member {
    fn spectrum(&self, periods: &[f64]) -> Result<Vec<f64>> {
        let keys: Vec<String> =
            self.channels.iter().zip(&self.weights).map(|(channel, &weight)| channel.key(weight)).collect();
        let kind = if keys.len() > 1 { self.combination.value() } else { "psa" };
        self.memo.recall(&(keys.concat() + kind), periods, &|| self.computed(periods))
    }
}
