//! Bindings through which the page computes figures and runs experiments.

use js_sys::{Array, Object};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::args::{Args, Argument};
use super::reply::Reply;
use crate::error::{Error, Result};
use crate::figures::{self, Batches, Context, Origin};
use crate::parameters;
use crate::record::Record;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** @internal */
export interface Parameter {
  key: string;
  kind: "number" | "whole" | "choice" | "flag" | "text";
  symbol: string;
  name: string;
  unit: string;
  about: string;
  default: string;
  range: [number, number];
  slider: [number, number] | null;
  step: number;
  logarithmic: boolean;
  options: [string, string][];
  limit: { key: string; strict: boolean } | null;
  us: [string, number] | null;
  perRecord: boolean;
}
/** @internal */
export interface Catalogue {
  version: string;
  parameters: Parameter[];
  slowFigures: string[];
  backgroundFigures: string[];
  experiments: string[];
  subpixels: number;
  examples: { id: number; name: string }[];
}
"#;

/// Plain objects and arrays, with `null` for `None`.
pub fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_default()
}

fn described(parameter: &parameters::Parameter) -> Reply {
    let us = parameter.us.map(|us| (us.name, us.size_in(parameter.unit)));
    Reply::extending(to_js(parameter)).with("unit", parameter.unit.name).with("us", to_js(&us))
}

/// What a record's `details` say of it. They may come from a saved file, so any of the wrong type is passed over.
fn origin(record: &Args) -> Origin {
    let Ok(details) = record.get::<Args>("details") else { return Origin::default() };
    let text = |key: &str| details.get::<String>(key).ok();
    Origin {
        file: text("member").or_else(|| text("file")).unwrap_or_default(),
        channel: text("channel").unwrap_or_default(),
        station: text("station"),
        is_vertical: details.get("vertical").unwrap_or(false),
        is_uncorrected: details.get("uncorrected").unwrap_or(false),
        azimuth: details.get("azimuth").ok(),
    }
}

/// The state behind the page's figures. It serves the page, and is not a stable interface.
/// @internal
#[wasm_bindgen]
#[derive(Default)]
pub struct Explorer {
    pub(super) context: Context,
    /// The experiment that was prepared last.
    batches: Option<Batches>,
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(unchecked_return_type = "Catalogue")]
    pub fn catalogue() -> JsValue {
        Reply::new()
            .with("version", env!("CARGO_PKG_VERSION"))
            .list("parameters", parameters::all().map(described))
            .list("slowFigures", figures::entries().filter(|entry| entry.slow).map(|entry| entry.id))
            .list("backgroundFigures", figures::entries().filter(|entry| entry.background).map(|entry| entry.id))
            .list("experiments", figures::experiments().map(|experiment| experiment.id))
            .list(
                "examples",
                figures::examples::EXAMPLES
                    .iter()
                    .map(|example| Reply::of(&[("id", example.id as f64)]).with("name", example.name)),
            )
            .with("subpixels", crate::plot::SUBPIXELS)
            .into()
    }

    /// Returns a typed or linked entry as it is to be stored, or throws the reason for refusing it.
    pub fn check(key: &str, entry: &str, us: bool) -> Result<String> {
        parameters::find(key).ok_or_else(|| Error::new("There is no such setting"))?.check(entry, us)
    }

    #[wasm_bindgen(js_name = setState)]
    pub fn set_state(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Record<string, string>")] state: &Object,
    ) -> Result<()> {
        let text = |pair: &Array, k: u32| pair.get(k).as_string().unwrap_or_default();
        let pairs = Object::entries(state).into_iter().map(Array::unchecked_from_js);
        self.context.set_state(&pairs.map(|pair| (text(&pair, 0), text(&pair, 1))).collect::<Vec<_>>())
    }

    /// Replaces the loaded records. One that is loaded already needs only its id.
    #[wasm_bindgen(js_name = setRecords)]
    pub fn set_records(
        &mut self,
        #[wasm_bindgen(
            unchecked_param_type = "{ id: number; name?: string; dt?: number; acceleration?: Float64Array; details?: object }[]"
        )]
        records: &JsValue,
    ) -> Result<()> {
        let record = |args: &Args| {
            let id = args.get::<f64>("id")? as u64;
            match self.context.records().iter().find(|loaded| loaded.0 == id) {
                Some(loaded) => Ok(loaded.clone()),
                None => {
                    Ok((id, Record::new(&args.get::<String>("name")?, args.get("dt")?, args.get("acceleration")?)?))
                }
            }
        };
        let given = Vec::<Args>::read("records", records)?;
        let records: Vec<_> = given.iter().map(record).collect::<Result<_>>()?;
        let known = |(args, &(id, _)): (&Args, &(u64, Record))| {
            (id, self.context.origin(id).cloned().unwrap_or_else(|| origin(args)))
        };
        let origins = given.iter().zip(&records).map(known).collect();
        self.context.set_origins(origins);
        self.context.take_reads();
        self.context.set_records(records);
        Ok(())
    }

    #[wasm_bindgen(js_name = setTally)]
    pub fn set_tally(&mut self, experiment: &str, tally: Vec<f64>) {
        self.context.set_tally(experiment, tally);
    }

    /// A figure as bytes, which can cross from a worker, for `Plot` to show.
    pub fn figure(&self, id: &str) -> Result<Vec<u8>> {
        postcard::to_allocvec(&figures::build(id, &self.context)?).map_err(|_| Error::new("The figure is too large."))
    }

    /// Sets up an experiment, and returns its number of batches.
    pub fn prepare(&mut self, experiment: &str) -> Result<usize> {
        self.batches = None;
        Ok(self.batches.insert(figures::prepare(experiment, &self.context)?).count)
    }

    pub fn batch(&mut self, number: usize) -> Result<Vec<f64>> {
        (self.batches.as_mut().ok_or_else(|| Error::new("No experiment is prepared."))?.run)(number)
    }

    /// The keys read since this was last called.
    #[wasm_bindgen(js_name = takeReads)]
    pub fn take_reads(&self) -> Vec<String> {
        self.context.take_reads()
    }
}
