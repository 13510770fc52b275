//! Each step of the frame's design, as a formula with its numbers filled in.

use super::{inputs, theory};
use crate::design::Limit;
use crate::error::Result;
use crate::figures::design::steps::{LEGEND, Steps, plain};
use crate::figures::units::Units;
use crate::figures::{Context, Figure};
use crate::frame::Quantity;
use crate::parameters::design::{DRIFT_LIMIT, OVERSTRENGTH};
use crate::parameters::frame::{ROOF_LIMIT, Strengths};
use crate::text::fill;
use crate::units::SECONDS;

pub fn frame(cx: &Context) -> Result<Figure> {
    let (frame, design, units) = (inputs::frame(cx)?, theory::design(cx)?, Units::of(cx));
    let k = if let Limit::Drift(k) = design.governed_by { k } else { 0 };
    let (storey, member, length) =
        (design.storeys[k], theory::worst_member(&design), |x: f64| units.displacement.tex(x));
    let summary = "Worked for storey #, and for the member with the highest demand. The tables give the others. #";
    let mut steps = Steps::new(cx, fill(summary, &[(k + 1).to_string(), LEGEND.to_owned()]));
    let own = (frame.periods()[0], inputs::dampings(cx)?[0]);
    steps.add(
        "Modes (Eq. 26), and the transfer function of any response with modal values C (Eq. 27)",
        r"Kφ_j = ω_j^2 Mφ_j, \; T_1 = #,\; \\ H(ω) = \sum_{j=1}^{#} \frac{C_j F_j}{ω_j^2 - ω^2 + 2\text{i}h_j ω_j ω}",
        &[SECONDS.tex(own.0), frame.storeys().len().to_string()],
    );
    steps.corrections(
        own,
        (design.modes[0].period(), design.modes[0].damping),
        design.linearised_at,
        design.build_up[0],
    );
    let label = "Spectral moments of the storey's drift, with every cross-modal term (Eqs. 3, 30)";
    steps.statistics(label, r"\int_0^∞ ω^k\,G(ω)\,|H(ω)|^2\,dω", &storey.drift, design.duration);
    let (level, mean) = (plain(storey.ductility.level), plain(storey.ductility.mean));
    steps.add(
        "The tighter of the roof's limit and the storey's, each over its rms (Eq. 36)",
        r"a = \min\left(\frac{δ_r H}{x_\text{roof}},\, \frac{δ\,h}{x_\text{rms}}\right) \\ = \min\left(\frac{#}{#},\, \frac{#}{#}\right) = #",
        &[
            length(cx.si(&ROOF_LIMIT) * frame.height()),
            length(design.roof.rms),
            length(cx.si(&DRIFT_LIMIT) * frame.storeys()[k].height),
            length(storey.drift.rms),
            level.clone(),
        ],
    );
    steps.given_maximum("Storey ductility, given the largest peak (Eqs. 14, 15)", &storey.ductility, &storey.drift);
    let values = [[level.clone(), length(storey.drift.rms)].join(" × "), mean, length(storey.yield_drift)];
    steps.ratio("Yield drift (Eq. 37)", r"d_y = \frac{a\,x_\text{rms}}{µ}", values);
    steps.reduction(storey.ductility.mean, storey.reduction);
    let shear = units.force.tex(design.response.of(Quantity::Shear(k)).rms());
    let divisor = [plain(storey.reduction), cx.text(&OVERSTRENGTH).to_owned()].join(" × ");
    let values = [[level, shear].join(" × "), divisor, units.force.tex(storey.shear)];
    steps.ratio("Design storey shear (Eq. 38)", r"V_D = \frac{a\,V_\text{rms}}{R\,Ω}", values);

    let (demand, end) = (member.demand, member.demand.worse_end());
    let (yields_at, rms) = (units.curvature.tex(demand.yield_curvature), units.curvature.tex(demand.ends[end].rms));
    steps.add(
        &fill("Rms curvature at the #. A column's θ is measured from its chord (Eqs. 31–35)", &[member.place]),
        r"φ(x) = \frac{2}{l^2}[(3x - 2l)\,θ_A + (3x - l)\,θ_B],\; \\ φ_\text{rms}(#) = #",
        &[["0", "l"][end].to_owned(), rms.clone()],
    );
    if cx.is(Strengths::Designed) {
        let values = [
            cx.text(&OVERSTRENGTH).to_owned(),
            units.curvature.tex(demand.yield_curvature / cx.number(&OVERSTRENGTH)),
            yields_at.clone(),
        ];
        steps.add(
            "Its yield curvature, from the larger end curvature under the design forces",
            r"φ_y = Ω\,φ_D \\ = # × # = #",
            &values,
        );
    }
    let values = [yields_at, rms, plain(demand.ductility[end].level)];
    steps.ratio("The yield curvature over the rms", r"b = \frac{φ_y}{φ_\text{rms}}", values);
    steps.given_yield(
        "Curvature ductility, given the yield level (Eqs. 9, 10)",
        &demand.ductility[end],
        &demand.ends[end],
    );
    Ok(steps.figure)
}
