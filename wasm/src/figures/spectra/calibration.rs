//! The paper's calibration as an experiment, and the constants fitted to it.

use std::f64::consts::TAU;
use std::rc::Rc;

use super::ground::excitation;
use super::methods::{CONSTANTS, lambda_curve};
use crate::error::Result;
use crate::figures::{Batches, Cell, Context, Figure};
use crate::parameters::common::{DAMPING, PERIOD, SEED};
use crate::parameters::spectra::ACCELEROGRAMS;
use crate::spectra::{Calibration, CalibrationPoint, LambdaCurve};
use crate::text::{counted, fixed, short, significant};

pub const ID: &str = "spectra.calibration";

pub fn prepare(cx: &Context) -> Result<Batches> {
    let (omega, samples, seed) = (TAU / cx.number(&PERIOD), cx.count(&ACCELEROGRAMS), cx.count(&SEED) as u64);
    let mut calibration = Calibration::new(&*excitation(cx)?, omega, &Calibration::DAMPINGS, samples, seed)?;
    Ok(Batches::new(calibration.batches(), move |batch| Ok(calibration.batch(batch))))
}

/// The ensemble so far, and the curve fitted to each way of estimating λ.
pub struct Measured {
    pub points: Vec<CalibrationPoint>,
    pub from_mean: LambdaCurve,
    pub corrected: LambdaCurve,
}

pub fn measured(cx: &Context) -> Result<Rc<Option<Measured>>> {
    cx.cached("spectra.measured", &|cx| {
        let Some(points) = cx.tally(ID).map(Calibration::points) else { return Ok(None) };
        let fit = |lambda: fn(&CalibrationPoint) -> f64| {
            LambdaCurve::fit(&points.iter().map(|at| (at.h, lambda(at))).collect::<Vec<_>>())
        };
        Ok(Some(Measured { from_mean: fit(|at| at.from_mean)?, corrected: fit(|at| at.corrected)?, points }))
    })
}

/// The λ of the upper bound at the chosen damping, or why there is none.
pub fn bounding_lambda(cx: &Context) -> std::result::Result<f64, &'static str> {
    let points = Calibration::points(cx.tally(ID).ok_or("The upper bound needs a measured λ: run the calibration.")?);
    let h = cx.number(&DAMPING) / (1.0 - cx.number(&DAMPING).powi(2)).sqrt();
    let around = points.windows(2).find(|pair| h <= pair[1].h);
    let pair = around.ok_or("There is no upper bound here, as the calibration stops at h = 0.15.")?;
    Ok(pair[0].bounding + (pair[1].bounding - pair[0].bounding) * (h - pair[0].h) / (pair[1].h - pair[0].h))
}

pub fn constants(cx: &Context) -> Result<Figure> {
    let (measured, in_use) = (measured(cx)?, lambda_curve(cx)?);
    let mut curves = vec![("Paper, Eq. 299", "Go back to the paper's constants", LambdaCurve::PUBLISHED)];
    curves.extend(measured.iter().flat_map(|measured| {
        [
            ("Fit to Eq. 279", "Apply the fit to Eq. 279", measured.from_mean),
            ("Fit to Eq. 284", "Apply the fit to Eq. 284", measured.corrected),
        ]
    }));
    let rounded = |curve: LambdaCurve| curve.constants().map(|constant| (constant * 1e3).round() / 1e3);
    let row = |name: &str, curve: LambdaCurve| {
        let cells = curve.constants().map(|constant| Cell::shown(constant, significant(constant, 3)));
        [Cell::text(name)].into_iter().chain(cells).collect()
    };
    let rows = curves.iter().map(|&(name, _, curve)| row(name, curve)).chain([row("In use", in_use)]).collect();
    let summary =
        measured.as_ref().as_ref().map_or("Press Run to fit the constants to an ensemble.".to_owned(), |measured| {
            format!(
                "Fitted to {} at T = {} s, with dampings up to 0.15. Applied constants change Kobori and Minai's curve in the Spectrum tab, and \
             suit other periods, dampings and durations less well.",
                counted(measured.points[0].samples as f64, "accelerogram"),
                short(cx.number(&PERIOD))
            )
        });
    let mut figure = Figure::new("The constants of λ(h)", summary)
        .table("", &["Constants", "λ(0)", "λ(∞)", "α(0)", "α(∞)", "β"], rows)
        .formula(
            "Kobori and Minai, Eqs. 275, 277",
            r"λ = λ(∞) - [λ(∞) - λ(0)] \, e^{-αh}, \\ \quad α = α(∞) + [α(0) - α(∞)] \, e^{-βh}",
        );
    for (_, label, curve) in curves.into_iter().filter(|entry| rounded(entry.2) != rounded(in_use)) {
        let changes: Vec<_> = CONSTANTS.into_iter().zip(rounded(curve).map(|constant| constant.to_string())).collect();
        figure = figure.action(label, &changes);
    }
    Ok(figure)
}

/// The ensemble's version of the paper's table, with the paper's own entries in brackets.
pub fn table(cx: &Context) -> Result<Figure> {
    const TITLE: &str = "The paper's table";
    const HEADERS: [&str; 7] = ["h", "σ_{T}", "λ, Eq. 280", "λ, Eq. 284", "λ, Eq. 282", "λ, Eq. 279", "δ"];
    let Some(points) = cx.tally(ID).map(Calibration::points) else {
        let rows = Calibration::PUBLISHED_TABLE.map(|row| row.map(|value| Cell::shown(value, short(value))).into());
        let summary =
            "From one accelerogram of the paper's example, at T = 0.2 s. Press Run to add the ensemble's means.";
        return Ok(Figure::new(TITLE, summary).table("", &HEADERS[..4], rows.into()));
    };
    let row = |at: &CalibrationPoint| {
        let printed = Calibration::PUBLISHED_TABLE.iter().find(|row| row[0] == at.h);
        let beside = |value: f64, column: usize, decimals: usize| {
            let bracket = printed.map(|row| format!(" ({})", fixed(row[column], decimals))).unwrap_or_default();
            Cell::shown(value, fixed(value, decimals) + &bracket)
        };
        let from_mean =
            Cell::shown(at.from_mean, format!("{} ± {}", fixed(at.from_mean, 2), fixed(at.standard_error, 2)));
        vec![
            Cell::fixed(at.h, 3),
            beside(at.variation, 1, 3),
            beside(at.raw, 2, 2),
            beside(at.corrected, 3, 2),
            Cell::fixed(at.fully_corrected, 2),
            from_mean,
            at.delta.map_or(Cell::missing(), |delta| Cell::fixed(delta, 2)),
        ]
    };
    let summary = "The ensemble's means. In brackets are the paper's values, from one accelerogram of its own example.";
    Ok(Figure::new(TITLE, summary).table("", &HEADERS, points.iter().map(row).collect()))
}
