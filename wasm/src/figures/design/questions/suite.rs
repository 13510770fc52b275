//! Each record of the scaled suite under the subject, beside the prediction for the suite's target.

use super::subject;
use super::wording::{RANGE, RANGE_NAME, range};
use crate::error::Result;
use crate::figures::record::source::{another, loaded, of_record};
use crate::figures::suite::members::ticked;
use crate::figures::suite::scaling::shortfall_warning;
use crate::figures::units::Units;
use crate::figures::yielding::structure::structure;
use crate::figures::{Axis, Cell, Chart, Colour, Context, Dash, Figure, Series, Weight};
use crate::parameters::common::PERIOD;
use crate::text::{above_or_below, counted};
use crate::units::PLAIN;
use crate::yielding::{Motions, Outcome, RecordedMotion};

pub fn figure(cx: &Context) -> Result<Figure> {
    let (subject, structure) = (subject::current(cx)?, structure(cx, cx.number(&PERIOD))?);
    let mut all: Vec<(String, Outcome)> = Vec::new();
    for (id, original) in ticked(cx)?.into_iter().filter_map(|id| Some((id, loaded(cx, id)?))) {
        let record = another(cx, id, original)?;
        let demand = RecordedMotion::new(&record, &structure).and_then(|motion| motion.demand(subject.yields_at));
        all.push((record.name().to_owned(), demand.map_err(|error| of_record(original, error))?.outcomes()[0]));
    }
    let (predicted, count) = (&subject.demands.own, all.len() as f64);
    let standing =
        || all.iter().map(|(_, outcome)| outcome).filter(|outcome| !outcome.collapsed).map(|outcome| outcome.ductility);
    let fallen = all.len() - standing().count();
    let mean = (fallen == 0).then(|| standing().sum::<f64>() / count);
    let [low, high] = RANGE.map(|share| predicted.quantile(share).unwrap_or(f64::INFINITY));
    let (typical, kind) = subject.demands.typical();

    let ends = vec![0.5, count + 0.5];
    let top = 1.1 * standing().chain([low, high].into_iter().filter(|end| end.is_finite())).fold(1.0, f64::max);
    let level = |name: &str, value: f64| Series::line(name, ends.clone(), vec![value; 2]);
    let points = (1..).zip(&all).filter(|(_, (_, outcome))| !outcome.collapsed);
    let (x, y) = points.map(|(k, (_, outcome))| (f64::from(k), outcome.ductility)).unzip();
    let band =
        Series::band(format!("Predicted, {RANGE_NAME}"), ends.clone(), vec![low.min(top); 2], vec![high.min(top); 2]);
    let chart = Chart::new(
        Axis::whole("Record").range(ends[0], ends[1]),
        Axis::linear("Ductility µ", "").near(0.0, top).from(0.0),
    )
    .with(band.colour(Colour::Green))
    .with_all(typical.map(|typical| {
        level(&format!("Predicted {}", kind.to_ascii_lowercase()), typical).colour(Colour::Green).dash(Dash::Dashed)
    }))
    .with_all(mean.map(|mean| level("The suite's mean", mean)))
    .with(Series::points("Each record", x, y).weight(Weight::Bold));

    let within = standing().filter(|ductility| (low..=high).contains(ductility)).count();
    let mut summary = format!(
        "For the target, nine random motions in ten give {}. That range holds {within} of {}.",
        range(predicted),
        counted(count, "record")
    );
    if let (Some(mean), Some(typical)) = (mean, typical) {
        summary += &format!(" The suite's mean is {} the prediction.", above_or_below(mean / typical - 1.0));
    }
    let length = Units::of(cx).displacement;
    let row = |(k, (name, outcome)): (usize, &(String, Outcome))| {
        let results = match outcome.collapsed {
            true => [Cell::text("Collapse"), Cell::missing()],
            false => [Cell::of(PLAIN, outcome.ductility), Cell::of(length, outcome.ductility * subject.yields_at)],
        };
        [[Cell::fixed((k + 1) as f64, 0), Cell::text(name)], results].concat()
    };
    let or_collapse =
        |ductility: Option<f64>| ductility.map_or("Collapse".to_owned(), |ductility| PLAIN.show(ductility));
    let figure = Figure::new("Each record's own ductility", summary);
    let figure = match mean {
        Some(mean) => figure
            .fact("The suite's mean", PLAIN.show(mean))
            .fact("Its largest", PLAIN.show(standing().fold(0.0, f64::max))),
        None => figure.fact("Records that cause collapse", format!("{fallen} of {count}")),
    };
    Ok(figure
        .fact(format!("{kind} predicted for the target"), or_collapse(typical))
        .chart(chart)
        .table(
            "",
            &["No.", "Record", "Ductility µ", &length.heading("Peak displacement")],
            all.iter().enumerate().map(row).collect(),
        )
        .warn(shortfall_warning(cx))
        .note("The other figures here are for random motions fitted to the suite's target."))
}
