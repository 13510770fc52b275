//! The answer for a frame.

use std::rc::Rc;

use super::inputs;
use crate::design::{FrameDesign, Limit, MemberDemand, ReductionRule};
use crate::error::Result;
use crate::figures::blame::at_control;
use crate::figures::design::cautions::{self, DISCLAIMER, Fundamental};
use crate::figures::design::inputs::{assumptions, excitation};
use crate::figures::design::oscillator::range;
use crate::figures::units::Units;
use crate::figures::{Context, Figure};
use crate::frame::{MemberKind, Quantity};
use crate::numerics::grid::highest;
use crate::parameters::design::*;
use crate::parameters::frame::*;
use crate::text::fill;
use crate::text::percent;
use crate::units::{G, PERCENT, PLAIN, SECONDS};

pub fn design(cx: &Context) -> Result<Rc<FrameDesign>> {
    cx.cached("design.frame", &|cx| {
        let (frame, brief) = (inputs::frame(cx)?, inputs::brief(cx)?);
        frame.design(&*excitation(cx)?, &brief, &assumptions(cx)).map_err(at_control)
    })
}

/// The predicted peak of each storey's drift, and last of the roof's displacement. They are not numbers if the frame
/// is beyond the prediction's reach, because the design stands without them.
pub fn predicted(cx: &Context) -> Result<Rc<Vec<f64>>> {
    cx.cached("design.frame-peaks", &|cx| {
        let (excitation, count) = (excitation(cx)?, cx.count(&STOREYS));
        let quantities: Vec<Quantity> = (0..count).map(Quantity::Drift).chain([Quantity::Floor(count - 1)]).collect();
        // The elastic frame's peaks do not depend on the limits, so those sliders need no new prediction.
        let peaks = match cx.flag(&EQUIVALENT_LINEAR) {
            true => design(cx)?.predicted_peaks(&excitation, &quantities),
            false => inputs::frame(cx)?.predicted_peaks(&excitation, &quantities),
        };
        Ok(peaks.unwrap_or(vec![f64::NAN; count + 1]))
    })
}

pub fn limit_name(limit: Limit) -> String {
    match limit {
        Limit::Roof => "Roof".to_owned(),
        Limit::Drift(storey) => format!("Storey {} drift", storey + 1),
    }
}

/// A member, and where its worse end is.
pub struct Member {
    pub demand: MemberDemand,
    pub place: String,
}

pub fn worst_member(design: &FrameDesign) -> Member {
    let all: Vec<&MemberDemand> = design.beams.iter().chain(&design.columns).flatten().collect();
    let worst = highest(all.len(), &|k| all[k].ductility[all[k].worse_end()].mean);
    let (bays, end) = (design.beams[0].len(), all[worst].worse_end());
    let (kind, k, across) = match worst.checked_sub(design.beams.len() * bays) {
        None => (MemberKind::Beam, worst, bays),
        Some(k) => (MemberKind::Column, k, bays + 1),
    };
    Member { demand: *all[worst], place: place(kind, k / across, k % across, end) }
}

/// "foot of column 2 in storey 1".
pub fn place(kind: MemberKind, storey: usize, across: usize, end: usize) -> String {
    let (template, ends) = match kind {
        MemberKind::Beam => ("# end of the beam in bay # of floor #", ["left", "right"]),
        MemberKind::Column => ("# of column # in storey #", ["foot", "head"]),
    };
    fill(template, &[ends[end].to_owned(), (across + 1).to_string(), (storey + 1).to_string()])
}

pub fn answer(cx: &Context) -> Result<Figure> {
    let (frame, design, peaks, units) = (inputs::frame(cx)?, design(cx)?, predicted(cx)?, Units::of(cx));
    let (storeys, count) = (frame.storeys(), design.storeys.len());
    let (worst, member) = (highest(count, &|k| design.storeys[k].ductility.mean), worst_member(&design));
    let (ductility, curvature) = (design.storeys[worst].ductility, member.demand.ductility[member.demand.worse_end()]);
    let most_strained = highest(count, &|k| peaks[k] / storeys[k].height);
    let (drift, roof) = (peaks[most_strained] / storeys[most_strained].height, peaks[count] / frame.height());
    let mass: f64 = storeys.iter().map(|storey| storey.mass).sum();
    let summary = fill(
        "The base shear is # of the weight. Storey # needs the most ductility: # in nine cases out of ten. Curvature \
         ductility is highest at the #. The predicted peaks are a drift of # in storey #, and # (#) at the roof.",
        &[
            percent(G.of(design.storeys[0].shear / mass)),
            (worst + 1).to_string(),
            range(&ductility),
            member.place,
            PERCENT.show(drift),
            (most_strained + 1).to_string(),
            units.displacement.show(peaks[count]),
            PERCENT.show(roof),
        ],
    );
    let mut figure = Figure::new("Design of the frame", summary)
        .fact("First period", SECONDS.show(frame.periods()[0]))
        .fact("Governing limit", limit_name(design.governed_by))
        .fact("Overall ductility µ", PLAIN.show(design.ductility.mean))
        .fact("Highest storey µ", PLAIN.show(ductility.mean))
        .fact("Highest curvature µ", PLAIN.show(curvature.mean))
        .fact("Design base shear", units.force.show(design.storeys[0].shear));
    let (period, damping) = (design.modes[0].period(), design.modes[0].damping);
    if cx.flag(&EQUIVALENT_LINEAR) {
        figure.summary += &fill(" The equivalent first period is #.", &[SECONDS.show(period)]);
    }
    if assumptions(cx).rule == ReductionRule::EqualEnergy {
        figure.summary += " By equal energy the limits apply to the elastic peaks; the table gives the inelastic ones.";
    }
    let usage = (drift / cx.si(&DRIFT_LIMIT)).max(roof / cx.si(&ROOF_LIMIT));
    if usage > 1.0 {
        let text = "A predicted peak is # times its limit. Strength alone is unlikely to meet it: stiffen the frame or add damping.";
        figure = figure.warn([fill(text, &[PLAIN.show(usage)])]);
    }
    figure = if usage < 0.5 {
        figure
            .warn(["The limits do not govern: the predicted peaks are under half of them. The storey ductilities are \
                      what reaching them would take, far more than this motion is likely to ask for."])
    } else {
        let text = "A ductility of # is more than the mild yielding that the theory assumes. “Shaking” shows what the \
                    frame really does.";
        let most = ductility.mean.max(curvature.mean);
        figure.warn(cautions::strong_yielding(most).map(|_| fill(text, &[PLAIN.show(most)])))
    };
    let fundamental = Fundamental { period, damping, duration: design.duration, linearised_at: design.linearised_at };
    let leakiest = highest(count, &|k| design.storeys[k].ductility.beyond_cap());
    Ok(cautions::add(figure, cx, &fundamental, &design.storeys[leakiest].ductility)?.note(DISCLAIMER))
}
