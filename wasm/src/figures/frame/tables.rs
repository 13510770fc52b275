//! Tables of a frame's inputs and response.

use super::columns::{Columns, by_storey, grid};
use super::{inputs, theory};
use crate::design::{Limit, MemberDemand, ReductionRule};
use crate::error::Result;
use crate::figures::design::inputs::assumptions;
use crate::figures::design::oscillator;
use crate::figures::units::Units;
use crate::figures::{Cell, Context, Figure};
use crate::frame::Quantity;
use crate::parameters::design::{EQUIVALENT_LINEAR, NONSTATIONARY};
use crate::spectra::ResponseStatistics;
use crate::text::fill;
use crate::text::{counted, short};
use crate::units::{MILLIRADIANS, PERCENT, PLAIN, SECONDS, Unit};

pub fn inputs(cx: &Context) -> Result<Figure> {
    let (frame, units) = (inputs::frame(cx)?, Units::of(cx));
    let (storeys, spans) = (frame.storeys(), frame.spans().iter().map(|&span| units.length.show(span)));
    let values = [
        counted(storeys.len() as f64, "storey"),
        units.length.show(frame.height()),
        spans.collect::<Vec<_>>().join(", "),
    ];
    // Inputs are shown in full.
    let mut table = by_storey(storeys.len(), "Storey");
    let mut column = |label: &str, unit: Unit, value: &dyn Fn(usize) -> f64| {
        table.cells(&unit.heading(label), &|k| Cell::shown(unit.of(value(k)), short(unit.of(value(k)))));
    };
    column("Height", units.length, &|k| storeys[k].height);
    column("Floor mass", units.mass, &|k| storeys[k].mass);
    column("Column EI", units.bending, &|k| storeys[k].column_ei);
    column("Beam EI", units.bending, &|k| storeys[k].beam_ei);
    if let Some([beams, columns]) = inputs::moments(cx)? {
        column("Column yield moment", units.moment, &|k| columns[k]);
        column("Beam yield moment", units.moment, &|k| beams[k]);
    }
    Ok(table.add_to(Figure::new("The frame", fill("It has #, # in all. Spans from the left: #.", &values)), ""))
}

pub fn storeys(cx: &Context) -> Result<Figure> {
    let (design, peaks, units) = (theory::design(cx)?, theory::predicted(cx)?, Units::of(cx));
    let (storeys, length) = (&design.storeys, units.displacement);
    let mut table = by_storey(storeys.len(), "Storey");
    table
        .cells("Governed by", &|k| Cell::text(if storeys[k].governed_by == Limit::Roof { "Roof" } else { "Drift" }))
        .numbers("a", PLAIN, &|k| storeys[k].ductility.level)
        .numbers("Ductility µ", PLAIN, &|k| storeys[k].ductility.mean)
        .cells("5% to 95%", &|k| {
            Cell::text(oscillator::range(&storeys[k].ductility).replace(" to ", "\u{2060}–\u{2060}"))
        })
        .numbers("Yield drift", length, &|k| storeys[k].yield_drift)
        .numbers("Allowed peak", length, &|k| storeys[k].allowed_drift);
    if assumptions(cx).rule == ReductionRule::EqualEnergy {
        table.numbers("Inelastic peak", length, &|k| {
            storeys[k].allowed_drift * storeys[k].ductility.mean / storeys[k].reduction
        });
    }
    table
        .numbers("Predicted peak", length, &|k| peaks[k])
        .numbers("R", PLAIN, &|k| storeys[k].reduction)
        .numbers("Design shear", units.force, &|k| storeys[k].shear)
        .numbers("Floor force", units.force, &|k| storeys[k].force);
    let summary =
        "Each storey takes whichever limit is the smaller multiple a of its rms: the roof's, or its own drift limit.";
    Ok(table.add_to(Figure::new("Storey ductility and design forces", summary), ""))
}

pub fn modes(cx: &Context) -> Result<Figure> {
    let (frame, dampings) = (inputs::frame(cx)?, inputs::dampings(cx)?);
    let (periods, shares) = (frame.periods(), frame.mass_shares());
    let mut table = Columns::new(0..periods.len());
    table
        .places("Mode", &|k| k)
        .numbers("Period", SECONDS, &|k| periods[k])
        .numbers("Damping", PLAIN, &|k| dampings[k])
        .cells(&PERCENT.heading("Mass moved"), &|k| Cell::fixed(PERCENT.of(shares[k]), 2));
    if cx.flag(&EQUIVALENT_LINEAR) {
        let modes = &theory::design(cx)?.modes;
        table.numbers("Equivalent period", SECONDS, &|k| modes[k].period());
        table.numbers("Equivalent damping", PLAIN, &|k| modes[k].damping);
    }
    if cx.flag(&NONSTATIONARY) {
        let factors = &theory::design(cx)?.build_up;
        table.numbers("Build-up κ", PLAIN, &|k| factors[k]);
    }
    Ok(table.add_to(Figure::new("Modes", "Every mode is used, with its covariance with every other."), ""))
}

pub fn statistics(cx: &Context) -> Result<Figure> {
    let (design, length) = (theory::design(cx)?, Units::of(cx).displacement);
    let (count, lines) = (design.storeys.len(), design.columns[0].len());
    let each = |count: usize, quantity: &dyn Fn(usize) -> Quantity| -> Result<Vec<ResponseStatistics>> {
        (0..count).map(|k| design.response.of(quantity(k)).statistics(design.duration)).collect()
    };
    let summary = fill(
        "The rms, spectral width ε and number of peaks N in # of strong shaking.",
        &[SECONDS.show(design.duration)],
    );
    let figure = by_storey(count, "Floor")
        .statistics("Displacement", length, &each(count, &Quantity::Floor)?)
        .statistics("Drift below", length, &each(count, &Quantity::Drift)?)
        .add_to(Figure::new("Displacements, drifts and rotations", summary), "Floors");
    let rotations = each(count * lines, &|k| Quantity::Rotation(k / lines, k % lines))?;
    Ok(grid(count, lines, ["Floor", "Column"])
        .statistics("Rotation", MILLIRADIANS, &rotations)
        .add_to(figure, "Joints"))
}

pub fn members(cx: &Context) -> Result<Figure> {
    let (design, unit) = (theory::design(cx)?, Units::of(cx).curvature);
    let table = |members: &[Vec<MemberDemand>], places: [&str; 2], ends: [&str; 2]| {
        let (all, mut table) = (members.concat(), grid(members.len(), members[0].len(), places));
        table.numbers("Yield", unit, &|k| all[k].yield_curvature);
        for (end, name) in ends.into_iter().enumerate() {
            table.numbers(&["Rms, ", name].concat(), unit, &|k| all[k].ends[end].rms);
            table.numbers(&["µ, ", name].concat(), PLAIN, &|k| all[k].ductility[end].mean);
        }
        table
    };
    let summary =
        "Each ductility µ supposes that the section yields the chosen number of times, however unlikely that is.";
    let figure = Figure::new("Curvature and curvature ductility", summary);
    let figure = table(&design.beams, ["Floor", "Bay"], ["left", "right"]).add_to(figure, "Beams");
    Ok(table(&design.columns, ["Storey", "Column"], ["foot", "head"]).add_to(figure, "Columns"))
}
