//! Reads a spectrum, an envelope and an excitation from JavaScript.

use wasm_bindgen::prelude::*;

use super::args::{Args, Argument};
use crate::error::{Error, Result};
use crate::excitation::{Envelope, Excitation, Factor, Psd};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** A two-sided spectrum of ground acceleration, in m²/s³, against ω in rad/s. */
export type Psd = PsdShape & PsdStrength & {
  /** The spectrum is zero below `band[0]` and above `band[1]`. */
  band?: ArrayLike<number>;
};

/** Either the factor on the shape, or the rms acceleration in m/s², which needs a band or a shape that decays. */
export type PsdStrength = { level: number; rms?: undefined } | { rms: number; level?: undefined };

export type PsdShape =
  | { kind: "white" }
  /** Each factor is [1 + (ω/omega)^(2·beta)] / [1 + (ω/omega)^(2·alpha)]; at most 8, with Σbeta ≤ Σalpha. */
  | { kind: "rational"; factors: { omega: number; beta: number; alpha: number }[] }
  | { kind: "kanai-tajimi"; omega: number; damping: number }
  | { kind: "clough-penzien"; omega: number; damping: number; filterOmega: number; filterDamping: number }
  /** Linear between at most 2,000 rows, and zero outside them. */
  | { kind: "table"; omegas: ArrayLike<number>; values: ArrayLike<number> };

/** The function of time, in s, that multiplies the stationary process. */
export type Envelope =
  | { kind: "step" }
  /** √t·exp(−alpha·t/2). */
  | { kind: "sqrt-exp"; alpha: number }
  /** (t/rise)², then 1 until t = hold, then exp(−decay·(t − hold)). */
  | { kind: "jennings"; rise: number; hold: number; decay: number }
  /** Linear between at most 2,000 rows, and zero outside them. */
  | { kind: "table"; times: ArrayLike<number>; values: ArrayLike<number> };

/** A random ground acceleration. */
export interface Excitation {
  psd: Psd;
  envelope: Envelope;
  /** From 0.01 to 600 s. */
  duration: number;
}
"#;

/// The keys that belong to one kind of spectrum or envelope, and how to build it from them.
type Kind<T> = (&'static [&'static str], fn(&Args) -> Result<T>);

fn rational(args: &Args) -> Result<Psd> {
    let factor = |(index, args): (usize, Args)| {
        let args = args.only(&["omega", "beta", "alpha"])?;
        Factor::new(args.get("omega")?, args.get("beta")?, args.get("alpha")?)
            .map_err(|error| error.under(&format!("factors[{index}]")))
    };
    let factors = args.get::<Vec<Args>>("factors")?.into_iter().enumerate().map(factor);
    Psd::rational(1.0, &factors.collect::<Result<Vec<_>>>()?)
}

fn psd(args: Args) -> Result<Psd> {
    let kinds: [(&str, Kind<Psd>); 5] = [
        ("white", (&[], |_| Psd::white(1.0))),
        ("rational", (&["factors"], rational)),
        ("kanai-tajimi", (&["omega", "damping"], |a| Psd::kanai_tajimi(1.0, a.get("omega")?, a.get("damping")?))),
        (
            "clough-penzien",
            (&["omega", "damping", "filterOmega", "filterDamping"], |a| {
                let (omega, damping) = (a.get("omega")?, a.get("damping")?);
                Psd::clough_penzien(1.0, omega, damping, a.get("filterOmega")?, a.get("filterDamping")?)
            }),
        ),
        (
            "table",
            (&["omegas", "values"], |a| Psd::table(1.0, &a.get::<Vec<f64>>("omegas")?, &a.get::<Vec<f64>>("values")?)),
        ),
    ];
    let (keys, build) = args.choice("kind", &kinds)?;
    let args = args.only(&[&["kind", "level", "rms", "band"], keys].concat())?;
    let psd = match args.optional::<Vec<f64>>("band")?.as_deref() {
        None => build(&args)?,
        Some(&[low, high]) => build(&args)?.with_band(low, high)?,
        Some(band) => return Err(Error::invalid("band", format!("{} long", band.len()), "two frequencies")),
    };
    match (args.optional("rms")?, args.optional::<f64>("level")?) {
        (Some(_), Some(_)) => Err(Error::invalid("rms", "given as well as level", "given in its place")),
        (Some(rms), None) => psd.with_rms(rms),
        (None, _) => psd.with_level(args.get("level")?),
    }
}

fn envelope(args: Args) -> Result<Envelope> {
    let kinds: [(&str, Kind<Envelope>); 4] = [
        ("step", (&[], |_| Ok(Envelope::step()))),
        ("sqrt-exp", (&["alpha"], |a| Envelope::sqrt_exp(a.get("alpha")?))),
        (
            "jennings",
            (&["rise", "hold", "decay"], |a| Envelope::jennings(a.get("rise")?, a.get("hold")?, a.get("decay")?)),
        ),
        (
            "table",
            (&["times", "values"], |a| Envelope::table(&a.get::<Vec<f64>>("times")?, &a.get::<Vec<f64>>("values")?)),
        ),
    ];
    let (keys, build) = args.choice("kind", &kinds)?;
    build(&args.only(&[&["kind"], keys].concat())?)
}

impl Argument for Psd {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        psd(Args::read(name, value)?).map_err(|error| error.under(name))
    }
}

impl Argument for Envelope {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        envelope(Args::read(name, value)?).map_err(|error| error.under(name))
    }
}

impl Argument for Excitation {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        let args = Args::read(name, value)?.only(&["psd", "envelope", "duration"])?;
        Self::new(args.get("psd")?, args.get("envelope")?, args.get("duration")?).map_err(|error| error.under(name))
    }
}
