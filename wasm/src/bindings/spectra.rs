//! Bindings for the response spectra of `crate::spectra`.

use wasm_bindgen::prelude::*;

use super::args::{Args, Argument};
use super::reply::Reply;
use crate::error::{Error, count_within, within};
use crate::excitation::{Excitation, Synthesizer};
use crate::spectra::{self, Calibration, LambdaCurve, Published, Simulation, published_delta};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("spectra.d.ts");

impl Argument for LambdaCurve {
    fn read(name: &str, value: &JsValue) -> crate::Result<Self> {
        let keys = Self::CONSTANTS.map(|constant| constant.0);
        let args = Args::read(name, value)?.only(&keys)?;
        let mut constants = [0.0; 5];
        for (constant, key) in constants.iter_mut().zip(keys) {
            *constant = args.get(key)?;
        }
        Self::new(constants)
    }
}

fn curve_constants(curve: LambdaCurve) -> Reply {
    let named = LambdaCurve::CONSTANTS.iter().zip(curve.constants());
    named.fold(Reply::new(), |reply, (constant, value)| reply.with(constant.0, value))
}

/// A seed, which may be any whole number that JavaScript holds exactly.
fn seed(args: &Args) -> crate::Result<u64> {
    let seed = within("seed", args.optional("seed")?.unwrap_or(1.0), 0.0..=9_007_199_254_740_991.0)?;
    if seed.fract() == 0.0 { Ok(seed as u64) } else { Err(Error::invalid("seed", seed, "a whole number")) }
}

/// A key of a reply, and how to get its value from one row.
pub(super) type Column<'a, T> = (&'a str, &'a dyn Fn(&T) -> f64);

/// A reply with one `Float64Array` for each of `columns`.
pub(super) fn tabulate<T>(rows: &[T], columns: &[Column<T>]) -> Reply {
    columns
        .iter()
        .fold(Reply::new(), |reply, (key, value)| reply.numbers(key, &rows.iter().map(value).collect::<Vec<_>>()))
}

/// Kobori and Minai's mean response spectrum of a random ground motion, with its limits and bounds.
#[wasm_bindgen(js_name = publishedSpectrum, unchecked_return_type = "PublishedSpectrum")]
pub fn published_spectrum(
    #[wasm_bindgen(unchecked_param_type = "PublishedSpectrumArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args =
        Args::new(args, &["excitation", "periods", "damping", "shortDuration", "flat", "curve", "boundingLambda"])?;
    let mut method = Published::default().with_curve(args.optional("curve")?.unwrap_or(LambdaCurve::PUBLISHED));
    if let Some(constant) = args.optional("shortDuration")? {
        method = method.with_short_duration(constant)?;
    }
    if args.optional("flat")? == Some(true) {
        method = method.with_flat_spectrum();
    }
    let bounding =
        args.optional("boundingLambda")?.map(|lambda| within("boundingLambda", lambda, 0.0..=100.0)).transpose()?;
    let spectrum =
        method.spectrum(&args.get("excitation")?, &args.get::<Vec<f64>>("periods")?, args.get("damping")?)?;
    let reply = tabulate(
        &spectrum,
        &[
            ("mean", &|at| at.mean),
            ("lower", &|at| at.lower),
            ("upper", &|at| at.upper),
            ("lowerBound", &|at| at.lower_bound),
            ("sd", &|at| at.mean / at.omega()),
            ("sv", &|at| at.mean),
            ("sa", &|at| at.mean * at.omega()),
            ("lambda", &|at| at.lambda),
            ("timeOfMaximum", &|at| at.maximum.time),
        ],
    )
    .list("warnings", spectra::resonance_warning(&spectrum));
    let upper_bound = |lambda| spectrum.iter().map(|at| at.with_lambda(lambda)).collect::<Vec<_>>();
    Ok(match bounding {
        Some(lambda) => reply.numbers("upperBound", &upper_bound(lambda)),
        None => reply,
    }
    .into())
}

/// λ, q and δ of Kobori and Minai against their damping h.
#[wasm_bindgen(js_name = publishedFactors, unchecked_return_type = "PublishedFactors")]
pub fn published_factors(
    #[wasm_bindgen(unchecked_param_type = "PublishedFactorsArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["dampings", "curve"])?;
    let (dampings, curve) =
        (args.get::<Vec<f64>>("dampings")?, args.optional("curve")?.unwrap_or(LambdaCurve::PUBLISHED));
    count_within("the number of dampings", dampings.len(), 0..=100_000)?;
    for (index, &h) in dampings.iter().enumerate() {
        crate::error::damping_ratio(&format!("dampings[{index}]"), h)?;
    }
    Ok(tabulate(
        &dampings,
        &[("lambda", &|&h| curve.lambda(h)), ("q", &|&h| curve.q(h)), ("delta", &|&h| published_delta(h))],
    )
    .into())
}

/// The response spectrum, for any rank of peak, of seeded accelerograms run through exact oscillators.
#[wasm_bindgen(js_name = simulatedSpectrum, unchecked_return_type = "SimulatedSpectrum")]
pub fn simulated_spectrum(
    #[wasm_bindgen(unchecked_param_type = "SimulatedSpectrumArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["excitation", "periods", "damping", "rank", "samples", "seed", "fractions"])?;
    let fractions = args.optional::<Vec<f64>>("fractions")?.unwrap_or_else(|| vec![0.05, 0.95]);
    count_within("the number of fractions", fractions.len(), 0..=100)?;
    for (index, &fraction) in fractions.iter().enumerate() {
        within(&format!("fractions[{index}]"), fraction, 0.0..=1.0)?;
    }
    let (excitation, periods) = (args.get("excitation")?, args.get::<Vec<f64>>("periods")?);
    let (damping, rank) = (args.get("damping")?, args.optional("rank")?.unwrap_or(1));
    let spectrum = Simulation::new(&excitation, &periods, damping, rank, args.get("samples")?, seed(&args)?)?.run()?;
    let quantiles =
        |&fraction: &f64| spectrum.iter().map(|at| JsValue::from(at.quantile(fraction))).collect::<js_sys::Array>();
    let columns: [Column<spectra::EnsembleStatistics>; 3] = [
        ("mean", &|at| at.mean()),
        ("standardError", &|at| at.standard_error()),
        ("standardDeviation", &|at| at.standard_deviation()),
    ];
    Ok(tabulate(&spectrum, &columns).list("quantiles", fractions.iter().map(quantiles)).into())
}

/// One accelerogram of a random ground motion.
#[wasm_bindgen(js_name = sampleAccelerogram, unchecked_return_type = "SampleAccelerogram")]
pub fn sample_accelerogram(
    #[wasm_bindgen(unchecked_param_type = "SampleAccelerogramArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["excitation", "seed", "index", "shortestPeriod"])?;
    let shortest = within("shortestPeriod", args.optional("shortestPeriod")?.unwrap_or(0.01), spectra::PERIODS)?;
    let synthesizer = Synthesizer::new(&args.get::<Excitation>("excitation")?, shortest)?;
    let acceleration = synthesizer.sample(seed(&args)?, args.optional::<usize>("index")?.unwrap_or(0) as u64);
    Ok(Reply::new().numbers("acceleration", &acceleration).with("dt", synthesizer.dt()).into())
}

/// Repeats Kobori and Minai's calibration of λ(h) and δ(h) on an ensemble.
#[wasm_bindgen(js_name = calibrateSpectrum, unchecked_return_type = "SpectrumCalibration")]
pub fn calibrate_spectrum(
    #[wasm_bindgen(unchecked_param_type = "CalibrateSpectrumArguments")] args: &JsValue,
) -> Result<JsValue, JsValue> {
    let args = Args::new(args, &["excitation", "omega", "dampings", "samples", "seed"])?;
    let excitation = args.optional("excitation")?.unwrap_or_else(Excitation::kobori_minai_example);
    let omega = args.optional("omega")?.unwrap_or(Calibration::OMEGA);
    let dampings = args.optional("dampings")?.unwrap_or_else(|| Calibration::DAMPINGS.to_vec());
    let points = Calibration::new(&excitation, omega, &dampings, args.get("samples")?, seed(&args)?)?.run()?;
    let fit = |lambda: fn(&spectra::CalibrationPoint) -> f64| {
        LambdaCurve::fit(&points.iter().map(|at| (at.h, lambda(at))).collect::<Vec<_>>()).ok().map(curve_constants)
    };
    let reply = tabulate(
        &points,
        &[
            ("dampings", &|at| at.h),
            ("fromMean", &|at| at.from_mean),
            ("standardError", &|at| at.standard_error),
            ("raw", &|at| at.raw),
            ("variation", &|at| at.variation),
            ("corrected", &|at| at.corrected),
            ("fullyCorrected", &|at| at.fully_corrected),
            ("bounding", &|at| at.bounding),
        ],
    );
    let reply = reply.list("delta", points.iter().map(|at| at.delta));
    Ok(reply.with("curveFromMean", fit(|at| at.from_mean)).with("curveCorrected", fit(|at| at.corrected)).into())
}
