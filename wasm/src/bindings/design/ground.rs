//! Bindings for design spectra, and for the ground motions that come from them or from a record.

use wasm_bindgen::prelude::*;

use super::{Args, Reply};
use crate::bindings::record::record_argument;
use crate::design::{self, DesignSpectrum, EurocodeType, GroundType, SoilType, SpectrumFit, SubsoilClass};
use crate::error::{Error, Result, count_within, quote};
use crate::excitation::Psd;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** An elastic spectrum at 5% damping. Accelerations are in m/s², not g. */
export type DesignSpectrum =
  /** EN 1998-1:2004, with its recommended constants. */
  | { kind: "eurocode8"; type: 1 | 2; ground: "A" | "B" | "C" | "D" | "E"; ag: number }
  /** ASCE/SEI 7-16. */
  | { kind: "asce7"; sds: number; sd1: number; tl: number }
  /** NZS 1170.5:2004. `hazard` is Z·R·g. With a `faultDistance`, in m, the near-fault factor applies. */
  | { kind: "nzs1170"; subsoil: "A" | "B" | "C" | "D" | "E"; hazard: number; faultDistance?: number }
  /** IS 1893 (Part 1):2016, to 6 s. `pga` is its value at a period of 0: Z·I·g/2 for the design earthquake. */
  | { kind: "is1893"; soil: "I" | "II" | "III"; pga: number }
  /** GB 50011-2010, to 6 s. `alphaMax` is the plateau α_max·g, and `tg` the characteristic period. */
  | { kind: "gb50011"; alphaMax: number; tg: number }
  /** Up to 2,000 rows in any order, with or without a period of 0. */
  | { kind: "table"; periods: ArrayLike<number>; accelerations: ArrayLike<number> };
export interface FitArguments {
  target: DesignSpectrum;
  envelope: Envelope;
  duration: number;
  /** The range fitted, as far as the target covers it: by default 0.05 to 4 s. */
  shortestPeriod?: number;
  longestPeriod?: number;
}
export interface SpectrumFit {
  /** With the given envelope and duration, this makes the fitted excitation. */
  psd: Psd;
  /** Three times as many as were fitted. */
  periods: Float64Array;
  /** The motion's mean pseudo-acceleration at `periods`. */
  predicted: Float64Array;
  /** Relative, and positive where the motion is too strong. */
  worstMisfit: number;
  worstPeriod: number;
  /** Whether the worst misfit is within 5%. */
  converged: boolean;
  warnings: string[];
}
"#;

/// A design spectrum's pseudo-acceleration at each of `periods`.
#[wasm_bindgen(js_name = designSpectrum, unchecked_return_type = "{ psa: Float64Array }")]
pub fn design_spectrum(
    #[wasm_bindgen(unchecked_param_type = "{ target: DesignSpectrum; periods: ArrayLike<number> }")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["target", "periods"])?;
    let target = target(&args)?;
    let (first, last) = target.span();
    let outside =
        |period| Error::invalid("periods", quote(period), format!("from {} to {}", quote(first), quote(last)));
    let at = |period: f64| target.acceleration(period).ok_or_else(|| outside(period));
    let psa = args.get::<Vec<f64>>("periods")?.into_iter().map(at).collect::<Result<Vec<_>>>()?;
    Ok(Reply::new().numbers("psa", &psa).into())
}

/// Finds the power spectrum whose mean response spectrum is the target.
#[wasm_bindgen(js_name = fitSpectrum, unchecked_return_type = "SpectrumFit")]
pub fn fit_spectrum(#[wasm_bindgen(unchecked_param_type = "FitArguments")] args: &JsValue) -> Result<JsValue> {
    let args = Args::new(args, &["target", "envelope", "duration", "shortestPeriod", "longestPeriod"])?;
    let range = (args.optional("shortestPeriod")?.unwrap_or(0.05), args.optional("longestPeriod")?.unwrap_or(4.0));
    let fit = SpectrumFit::new(&target(&args)?, &args.get("envelope")?, args.get("duration")?, range)?;
    let reply = Reply::of(&[("worstMisfit", fit.worst_misfit), ("worstPeriod", fit.worst_period)]);
    let reply =
        reply.numbers("periods", &fit.periods).numbers("predicted", &fit.predicted).list("warnings", &fit.warnings);
    Ok(reply.with("converged", fit.converged()).with("psd", tabulated(fit.excitation.psd())).into())
}

/// The random ground motion with a record's smoothed envelope and spectrum.
#[wasm_bindgen(js_name = estimateExcitation, unchecked_return_type = "Excitation")]
pub fn estimate_excitation(#[wasm_bindgen(unchecked_param_type = "Accelerogram")] args: &JsValue) -> Result<JsValue> {
    let args = Args::new(args, &["acceleration", "dt"])?;
    let excitation = design::estimate_excitation(&record_argument(&args)?)?;
    let envelope = table("times", &excitation.breaks(), &|time| excitation.amplitude(time));
    let reply = Reply::new().with("psd", tabulated(excitation.psd())).with("envelope", envelope);
    Ok(reply.with("duration", excitation.duration()).into())
}

/// The design spectrum that the key `target` describes.
pub(super) fn target(args: &Args) -> Result<DesignSpectrum> {
    type Kind = (&'static [&'static str], fn(&Args) -> Result<DesignSpectrum>);
    let eurocode = |a: &Args| {
        let kind = [EurocodeType::One, EurocodeType::Two][count_within("type", a.get("type")?, 1..=2)? - 1];
        DesignSpectrum::eurocode8(kind, a.choice("ground", &GroundType::NAMED)?, a.get("ag")?)
    };
    let table = |a: &Args| DesignSpectrum::table(&a.get::<Vec<f64>>("periods")?, &a.get::<Vec<f64>>("accelerations")?);
    let new_zealand = |a: &Args| {
        use SubsoilClass::*;
        let class = a.choice("subsoil", &[("A", Rock), ("B", Rock), ("C", Shallow), ("D", Deep), ("E", VerySoft)])?;
        DesignSpectrum::nzs1170(class, a.get("hazard")?, a.optional("faultDistance")?)
    };
    let india = |a: &Args| {
        let soils = [("I", SoilType::Hard), ("II", SoilType::Medium), ("III", SoilType::Soft)];
        DesignSpectrum::is1893(a.choice("soil", &soils)?, a.get("pga")?)
    };
    let kinds: [(&str, Kind); 6] = [
        ("eurocode8", (&["kind", "type", "ground", "ag"], eurocode)),
        (
            "asce7",
            (&["kind", "sds", "sd1", "tl"], |a| DesignSpectrum::asce7(a.get("sds")?, a.get("sd1")?, a.get("tl")?)),
        ),
        ("nzs1170", (&["kind", "subsoil", "hazard", "faultDistance"], new_zealand)),
        ("is1893", (&["kind", "soil", "pga"], india)),
        ("gb50011", (&["kind", "alphaMax", "tg"], |a| DesignSpectrum::gb50011(a.get("alphaMax")?, a.get("tg")?))),
        ("table", (&["kind", "periods", "accelerations"], table)),
    ];
    let target: Args = args.get("target")?;
    let (keys, build) = target.choice("kind", &kinds)?;
    build(&target.only(keys)?)
}

fn table(key: &str, points: &[f64], value: &dyn Fn(f64) -> f64) -> Reply {
    let values: Vec<f64> = points.iter().map(|&point| value(point)).collect();
    Reply::new().with("kind", "table").numbers(key, points).numbers("values", &values)
}

/// A spectrum that is a table, in the form that the other functions take.
fn tabulated(psd: &Psd) -> Reply {
    table("omegas", &psd.breaks(), &|omega| psd.density(omega) / psd.level()).with("level", psd.level())
}
