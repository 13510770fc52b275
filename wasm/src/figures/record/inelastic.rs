//! Inelastic spectra of the chosen record.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::ordinate::{at_shortest, interpolation_note, period_chart};
use super::periods::periods;
use super::source::chosen;
use super::spectrum::unresolved;
use crate::error::{Error, Result};
use crate::figures::units::MotionUnits;
use crate::figures::yielding::structure::{describe, hysteresis};
use crate::figures::yielding::thumb::{self, Shortcut};
use crate::figures::{Axis, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::numerics::grid;
use crate::parameters::common::{DAMPING, PERIOD};
use crate::parameters::ductility::TARGET;
use crate::parameters::record::Axes;
use crate::parameters::yielding::{Held, REDUCTION};
use crate::text::{fill, short, significant};
use crate::units::{PLAIN, Unit};
use crate::yielding::{Constant, InelasticSpectrum, inelastic_spectrum};

/// The number of periods in a draft, and in full.
const PERIODS: [usize; 2] = [16, 116];

struct Spectra {
    periods: Vec<f64>,
    inelastic: InelasticSpectrum,
    /// Whether each oscillator collapsed, and so has no ductility or peak.
    fell: Vec<bool>,
}

fn compute(cx: &Context, periods: Vec<f64>) -> Result<Spectra> {
    let (constant, control) = match cx.choice() {
        Held::Ductility => (Constant::Ductility(cx.number(&TARGET)), &TARGET),
        Held::Reduction => (Constant::Reduction(cx.number(&REDUCTION)), &REDUCTION),
    };
    let blame = |error: Error| match error.path() {
        Some("ductility" | "reduction") => error.at(control.key),
        _ if periods.len() == 1 => error.at(PERIOD.key),
        _ => at_shortest(error),
    };
    let inelastic =
        inelastic_spectrum(&*chosen(cx)?, &periods, cx.number(&DAMPING), hysteresis(cx)?, constant).map_err(blame)?;
    let fell = inelastic.collapsed.iter().map(|&collapsed| collapsed && cx.is(Held::Reduction)).collect();
    Ok(Spectra { periods, inelastic, fell })
}

fn spectra(cx: &Context) -> Result<Rc<Spectra>> {
    cx.refined("record.inelastic", &|cx, is_draft| {
        let all = periods(cx)?;
        compute(cx, grid::logarithmic(all[0], all[all.len() - 1], PERIODS[usize::from(!is_draft)]))
    })
}

impl Spectra {
    fn line(&self, name: &str, unit: Unit, values: &[f64]) -> Series {
        Series::line(name, self.periods.clone(), unit.all(values))
    }

    /// `values`, with a gap wherever the oscillator collapsed.
    fn standing(&self, values: &[f64]) -> Vec<f64> {
        values.iter().zip(&self.fell).map(|(&value, &fell)| if fell { f64::NAN } else { value }).collect()
    }

    /// The elastic counterparts of strengths or yield displacements.
    fn elastic(&self, values: &[f64]) -> Vec<f64> {
        values.iter().zip(&self.inelastic.reduction).map(|(value, reduction)| value * reduction).collect()
    }

    fn figure(&self, cx: &Context, title: &str, summary: &str, y: Axis, series: Vec<Series>) -> Result<Figure> {
        let chart = period_chart(cx, std::slice::from_ref(&*chosen(cx)?), y).with_all(series);
        let mut chart: Chart = chart.x_line(cx.number(&PERIOD), "", Colour::Ink);
        let mut figure = Figure::new([title, &held(cx)].join(" at "), summary);
        let (half_step, mut first) = ((self.periods[1] / self.periods[0]).sqrt(), 0);
        for run in self.inelastic.collapsed.chunk_by(|a, b| a == b) {
            let (from, to) = (self.periods[first], self.periods[first + run.len() - 1]);
            chart = if run[0] { chart.x_strip(from / half_step, to * half_step, "", Colour::Purple) } else { chart };
            first += run.len();
        }
        if self.inelastic.collapsed.contains(&true) {
            figure.summary += match cx.choice() {
                Held::Ductility => " In the purple strips collapse comes first, and sets the strength.",
                Held::Reduction => " In the purple strips it collapses.",
            };
        }
        Ok(figure.chart(chart))
    }
}

fn held(cx: &Context) -> String {
    match cx.choice() {
        Held::Ductility => fill("µ = #", &[short(cx.number(&TARGET))]),
        Held::Reduction => fill("R = #", &[short(cx.number(&REDUCTION))]),
    }
}

fn y_axis(cx: &Context, label: &str, unit: Unit) -> Axis {
    match cx.choice() {
        Axes::Linear | Axes::LogPeriod => Axis::linear(label, unit.name).from(0.0),
        Axes::Log | Axes::Tripartite => Axis::log(label, unit.name),
    }
}

fn elastic(series: Series) -> Series {
    series.colour(Colour::Grey).dash(Dash::Dashed)
}

pub fn strength(cx: &Context) -> Result<Figure> {
    let (spectra, unit) = (spectra(cx)?, MotionUnits::of(cx).acceleration);
    let strengths = &spectra.inelastic.yield_acceleration;
    let series = vec![
        elastic(spectra.line("To stay elastic: PSA", unit, &spectra.elastic(strengths))),
        spectra.line("Yield strength", unit, strengths).weight(Weight::Bold),
    ];
    let summary = match cx.choice() {
        Held::Ductility => {
            "The yield force over the mass. Where several strengths give this ductility, it is the greatest."
        }
        Held::Reduction => "The yield force over the mass, which is the elastic spectrum over R.",
    };
    let mut figure = spectra.figure(cx, "Strength", summary, y_axis(cx, "Strength", unit), series)?;
    figure.notes.extend(figure.chart.as_ref().and_then(interpolation_note));
    Ok(figure)
}

/// R at constant ductility, or the ductility at constant R.
pub fn ratio(cx: &Context) -> Result<Figure> {
    let spectra = spectra(cx)?;
    let (periods, inelastic) = (&spectra.periods, &spectra.inelastic);
    let corner = thumb::corner(periods, &spectra.elastic(&inelastic.yield_acceleration));
    let (title, values, y) = match cx.choice() {
        Held::Ductility => {
            ("Reduction factor", inelastic.reduction.clone(), Axis::linear("Reduction factor R", "").from(0.0))
        }
        Held::Reduction => {
            let values = spectra.standing(&inelastic.ductility);
            let (least, most) =
                values.iter().fold((1.0_f64, 2.0_f64), |(least, most), &mu| (least.min(mu), most.max(mu)));
            ("Ductility", values, Axis::log("Ductility µ", "").near(least, most))
        }
    };
    let mut series = vec![spectra.line("This record", PLAIN, &values).weight(Weight::Bold)];
    for (shortcut, rule) in Shortcut::ALL.into_iter().filter_map(|shortcut| Some((shortcut, shortcut.rule(corner)?))) {
        let at = |&period: &f64| match cx.choice() {
            Held::Ductility => rule.reduction(cx.number(&TARGET), period),
            Held::Reduction => rule.ductility(cx.number(&REDUCTION), period),
        };
        series.push(shortcut.line(periods, periods.iter().map(at).collect()));
    }
    let text = "R is the elastic peak over the yield displacement. The rules of thumb are for an elastoplastic structure, \
                with T_{C} = # s from this record.";
    spectra.figure(cx, title, &fill(text, &[significant(corner, 2)]), y, series)
}

pub fn displacements(cx: &Context) -> Result<Figure> {
    let (spectra, unit) = (spectra(cx)?, MotionUnits::of(cx).length);
    let inelastic = &spectra.inelastic;
    let series = vec![
        elastic(spectra.line("Elastic peak: Sd", unit, &spectra.elastic(&inelastic.yield_displacement))),
        spectra
            .line("Yield displacement", unit, &inelastic.yield_displacement)
            .colour(Colour::Green)
            .dash(Dash::DashDot),
        spectra.line("Peak displacement", unit, &spectra.standing(&inelastic.peak_displacement)).weight(Weight::Bold),
    ];
    let summary = "The structure first yields at the yield displacement, and goes on to the peak, which is µ times as far. \
                   It is the peak that a drift limit applies to.";
    spectra.figure(cx, "Displacements", summary, y_axis(cx, "Displacement", unit), series)
}

/// The spectra's values at the chosen period.
pub fn ordinates(cx: &Context) -> Result<Figure> {
    let (record, period, units) = (chosen(cx)?, cx.number(&PERIOD), MotionUnits::of(cx));
    let Spectra { inelastic, fell, .. } = compute(cx, vec![period])?;
    let standing = |unit: Unit, value: f64| if fell[0] { "Collapse".to_owned() } else { unit.show(value) };
    let elastic = (TAU / period).powi(2) * inelastic.yield_displacement[0] * inelastic.reduction[0];
    let mut summary = fill(
        "The oscillator is #. To stay elastic it would need #.",
        &[describe(cx), units.acceleration.show(elastic)],
    );
    if inelastic.collapsed[0] && !fell[0] {
        summary += " Any weaker, it would collapse.";
    }
    Ok(Figure::new(fill("Yielding at T = # s under #", &[short(period), record.name().to_owned()]), summary)
        .fact("Yield strength", units.acceleration.show(inelastic.yield_acceleration[0]))
        .fact("Reduction factor R", PLAIN.show(inelastic.reduction[0]))
        .fact("Ductility µ", standing(PLAIN, inelastic.ductility[0]))
        .fact("Yield displacement", units.length.show(inelastic.yield_displacement[0]))
        .fact("Peak displacement", standing(units.length, inelastic.peak_displacement[0]))
        .warn(unresolved(&record, period)))
}
