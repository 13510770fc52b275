//! Each step of a design, as a formula with its numbers filled in.

use super::inputs;
use super::oscillator::{self, Solution};
use crate::design::{DuctilityEstimate, ReductionRule};
use crate::error::Result;
use crate::figures::units::Units;
use crate::figures::{Context, Figure};
use crate::parameters::common::{DAMPING, EXCURSIONS, PERIOD};
use crate::parameters::design::*;
use crate::spectra::{Moments, ResponseStatistics};
use crate::text::fill;
use crate::text::short;
use crate::units::{PERCENT, PLAIN, SECONDS, Unit};

/// Numbered formulas.
pub struct Steps<'a> {
    cx: &'a Context,
    pub figure: Figure,
    length: Unit,
}

pub fn plain(value: f64) -> String {
    PLAIN.tex(value)
}

impl<'a> Steps<'a> {
    pub fn new(cx: &'a Context, summary: impl Into<String>) -> Self {
        Self { cx, figure: Figure::new("Step by step", summary), length: Units::of(cx).displacement }
    }

    pub fn add(&mut self, label: &str, template: &str, values: &[String]) {
        let label = format!("{}. {label}", self.figure.formulas.len() + 1);
        self.figure = std::mem::take(&mut self.figure).formula(label, fill(template, values));
    }

    /// The two optional corrections. Each pair is a period and a damping ratio.
    pub fn corrections(&mut self, own: (f64, f64), used: (f64, f64), ductility: f64, build_up: f64) {
        if self.cx.flag(&EQUIVALENT_LINEAR) {
            self.add(
                "Equivalent period and damping (Iwan), at the ductility that they lead to",
                r"T_e = T[1 + 0.121(µ - 1)^{0.939}] \\ = #\,[1 + 0.121(# - 1)^{0.939}] = #,\; \\ h_e = # + 0.0587(# - 1)^{0.371} = #",
                &[SECONDS.tex(own.0), plain(ductility), SECONDS.tex(used.0), short(own.1), plain(ductility), plain(used.1)],
            );
        }
        if self.cx.flag(&NONSTATIONARY) {
            let label = "Build-up of the response (Kobori and Minai, Eq. 58). The moments below include κ²";
            self.add(
                label,
                r"κ = \sqrt{\frac{\sup S_E}{S_E(\text{steady})}} = \sqrt{#} = #",
                &[plain(build_up.powi(2)), plain(build_up)],
            );
        }
    }

    /// From the spectral moments, which are `definition`, to the rms, ε and N.
    pub fn statistics(&mut self, label: &str, definition: &str, of: &ResponseStatistics, duration: f64) {
        let Moments { m0, m2, m4, .. } = of.moments;
        let [m0, m2, m4] = [m0, m2, m4.unwrap_or(f64::NAN)].map(|moment| plain(self.length.of(self.length.of(moment))));
        let unit = self.length.name.to_owned();
        self.add(
            label,
            r"m_k = #,\; \\ m_0 = #\text{ #²},\; \\ m_2 = #\text{ #²/s²},\; \\ m_4 = #\text{ #²/s⁴}",
            &[definition.to_owned(), m0.clone(), unit.clone(), m2.clone(), unit.clone(), m4.clone(), unit],
        );
        self.add(
            "Rms displacement (Eq. 24)",
            r"x_\text{rms} = \sqrt{m_0} = \sqrt{#} = #",
            &[m0.clone(), self.length.tex(of.rms)],
        );
        self.add(
            "Spectral width (Eq. 2)",
            r"ε = \sqrt{1 - \frac{m_2^2}{m_0 m_4}} \\ = \sqrt{1 - \frac{(#)^2}{# × #}} = #",
            &[m2.clone(), m0, m4.clone(), plain(of.epsilon)],
        );
        self.add(
            "Maxima and minima in the strong shaking's duration t_{e}",
            r"N = \frac{t_e}{π}\sqrt{\frac{m_4}{m_2}} \\ = \frac{#}{π}\sqrt{\frac{#}{#}} = #",
            &[SECONDS.tex(duration), m4, m2, plain(of.peaks)],
        );
    }

    pub fn given_maximum(&mut self, label: &str, ductility: &DuctilityEstimate, of: &ResponseStatistics) {
        self.add(
            label,
            r"µ = \int_1^{#} u\,f(u \,|\, a, i, ε, N)\,du \\ = \text{E}(u \,|\, #,\, #,\, #,\, #) = #",
            &[
                short((10.0 * ductility.level).max(100.0).round()),
                plain(ductility.level),
                self.cx.text(&EXCURSIONS).to_owned(),
                plain(of.epsilon),
                plain(of.peaks),
                plain(ductility.mean),
            ],
        );
    }

    pub fn given_yield(&mut self, label: &str, ductility: &DuctilityEstimate, of: &ResponseStatistics) {
        self.add(
            label,
            r"µ = \int_1^∞ u\,f(u \,|\, b, i, ε)\,du \\ = \text{E}(u \,|\, #,\, #,\, #) = #",
            &[plain(ductility.level), self.cx.text(&EXCURSIONS).to_owned(), plain(of.epsilon), plain(ductility.mean)],
        );
    }

    pub fn reduction(&mut self, ductility: f64, reduction: f64) {
        match inputs::assumptions(self.cx).rule {
            ReductionRule::EqualDisplacement => {
                self.add("Reduction factor, by equal displacement", "R = µ = #", &[plain(reduction)])
            }
            ReductionRule::EqualEnergy => self.add(
                "Reduction factor, by equal energy",
                r"R = \sqrt{2µ - 1} = \sqrt{2 × # - 1} = #",
                &[plain(ductility), plain(reduction)],
            ),
        }
    }

    /// `symbols` = `top`/`bottom` = `result`.
    pub fn ratio(&mut self, label: &str, symbols: &str, [top, bottom, result]: [String; 3]) {
        self.add(label, r"# \\ = \frac{#}{#} = #", &[symbols.to_owned(), top, bottom, result]);
    }
}

pub const LEGEND: &str =
    "Equation numbers are Basu and Gupta's. G is the ground's one-sided spectrum at full strength.";

pub fn oscillator(cx: &Context) -> Result<Figure> {
    let (answer, units, mut steps) = (oscillator::current(cx)?, Units::of(cx), Steps::new(cx, LEGEND));
    let (response, ductility, length) = (answer.response, answer.ductility, |value: f64| units.displacement.tex(value));
    let (of, period, overstrength) = (response.statistics, cx.number(&PERIOD), cx.text(&OVERSTRENGTH).to_owned());
    let stiffness = units.stiffness.tex(oscillator::structure(cx, period)?.stiffness());
    let mass = units.mass.tex(cx.si(&MASS));
    let mass = if units.mass.name == "kip" { fill(r"\frac{#}{\text{386.1 in/s²}}", &[mass]) } else { mass };
    steps.add(
        "Stiffness",
        r"k = m\left(\frac{2π}{T}\right)^2 \\ = #\left(\frac{2π}{#}\right)^2 = #",
        &[mass, SECONDS.tex(period), stiffness.clone()],
    );
    let used = (response.period, response.damping);
    steps.corrections((period, cx.number(&DAMPING)), used, response.linearised_at, response.build_up);
    let moment = fill(
        r"\int_0^∞ \frac{ω^k\,G(ω)\,dω}{(ω_n^2 - ω^2)^2 + (2hω_n ω)^2},\; \\ ω_n = #\text{ rad/s},\; h = #",
        &[plain(std::f64::consts::TAU / used.0), short((used.1 * 1e5).round() / 1e5)],
    );
    steps.statistics("Spectral moments of the displacement (Eqs. 3, 25)", &moment, &of, response.duration);
    let (rms, level, mean) = (length(of.rms), plain(ductility.level), plain(ductility.mean));
    match answer.solution {
        Solution::Design(design) => {
            let allowed = length(oscillator::allowed(cx).unwrap_or_default());
            if cx.is(Known::Drift) {
                let values = [PERCENT.tex(cx.si(&DRIFT_LIMIT)), units.length.tex(cx.number(&HEIGHT)), allowed.clone()];
                steps.add("Allowed peak displacement", r"d = δH = # × # \\ = #", &values);
            }
            steps.ratio(
                "The limit over the rms (Eq. 36)",
                r"a = \frac{d}{x_\text{rms}}",
                [allowed.clone(), rms, level],
            );
            steps.given_maximum("Expected ductility, given the largest peak (Eqs. 14, 15)", &ductility, &of);
            let values = [allowed.clone(), mean.clone(), length(design.yield_displacement)];
            steps.ratio("Yield displacement (Eq. 37)", r"d_y = \frac{d}{µ}", values);
            steps.reduction(ductility.mean, design.reduction);
            let reduction = plain(design.reduction);
            if design.reduction != ductility.mean {
                let values = [[allowed.clone(), mean].join(" × "), reduction.clone(), length(design.inelastic_peak)];
                steps.ratio("Inelastic peak displacement", r"d_\text{peak} = \frac{d\,µ}{R}", values);
            }
            let values = [
                [stiffness, allowed].join(" × "),
                [reduction, overstrength].join(" × "),
                units.force.tex(design.force),
            ];
            steps.ratio("Design force (Eq. 38)", r"F_D = \frac{k\,d}{R\,Ω}", values);
        }
        Solution::Demand(demand) => {
            let (yields_at, i) = (length(answer.yields_at), cx.text(&EXCURSIONS).to_owned());
            steps.ratio(
                "The yield displacement over the rms",
                r"b = \frac{d_y}{x_\text{rms}}",
                [yields_at.clone(), rms, level],
            );
            steps.given_yield("Ductility demand, given the yield level (Eqs. 9, 10)", &ductility, &of);
            let values = [mean, yields_at.clone(), length(answer.peak)];
            steps.add("Peak displacement", r"d_\text{peak} = µ\,d_y \\ = # × # = #", &values);
            let (one, peaks) = (plain(demand.expected_excursions / of.peaks), plain(of.peaks));
            steps.add(
                "Chance of i or more excursions among independent peaks. Q is one peak's chance of passing b",
                r"P = I_Q(i,\, N - i + 1) \\ = I_{#}(#,\, # - # + 1) = #",
                &[one, i.clone(), peaks, i, PERCENT.tex(demand.chance_of_at_least)],
            );
            steps.reduction(ductility.mean, answer.reduction);
            let values = [[stiffness, yields_at].join(" × "), overstrength, units.force.tex(answer.force)];
            steps.ratio("The design force that gives this strength", r"F_D = \frac{k\,d_y}{Ω}", values);
        }
    }
    Ok(steps.figure)
}
