//! Bindings through which the page lists, exports and adds to a suite. None is a stable interface.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::args::Args;
use super::explorer::{Explorer, to_js};
use super::formats::RECORD_FORMATS;
use super::reply::Reply;
use crate::error::{Error, Result};
use crate::figures::Figure;
use crate::figures::suite::artificial::motions;
use crate::figures::suite::export::{Exported, Writing, files};
use crate::formats::write_zip;
use crate::plot::data::csv;
use crate::record::Unit;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** @internal */
export interface ExportOptions {
  records: "chosen" | "suite" | "artificial";
  format: string;
  unit: string;
  step?: number;
}
/** @internal */
export interface FigureTable {
  headers: string[];
  rows: { text: string; value: number | null }[][];
}
"#;

#[wasm_bindgen]
impl Explorer {
    /// The chosen record as a file, or a set of records as an archive with a table of their factors.
    #[wasm_bindgen(js_name = exportRecords, unchecked_return_type = "{ name: string; bytes: Uint8Array<ArrayBuffer> }")]
    pub fn export_records(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ExportOptions")] args: &JsValue,
    ) -> Result<JsValue> {
        let args = Args::new(args, &["records", "format", "unit", "step"])?;
        let kinds = [("chosen", Exported::Chosen), ("suite", Exported::Suite), ("artificial", Exported::Artificial)];
        let (exported, format) = (args.choice("records", &kinds)?, args.choice("format", &RECORD_FORMATS)?);
        let writing = Writing { format, unit: args.choice("unit", &Unit::KEYS)?, step: args.optional("step")? };
        let (mut files, table) = files(&self.context, exported, writing)?;
        let (name, bytes) = if exported == Exported::Chosen {
            let (name, text) = files.remove(0);
            (name, text.into_bytes())
        } else {
            // The byte-order mark tells a spreadsheet that the symbols are UTF-8.
            files.push(("factors.csv".to_owned(), ["\u{feff}", &csv(&table)].concat()));
            let members: Vec<(&str, &[u8])> =
                files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
            (format!("peakscope-{}.zip", args.get::<String>("records")?), write_zip(&members)?)
        };
        Ok(Reply::new().with("name", name).with("bytes", Uint8Array::from(&bytes[..])).into())
    }

    /// The set of artificial motions that the state describes.
    #[wasm_bindgen(js_name = artificialSet, unchecked_return_type = "{ channels: { name: string; dt: number; acceleration: Float64Array }[] }")]
    pub fn artificial_set(&self) -> Result<JsValue> {
        let records = motions(&self.context)?;
        let channels = records.iter().map(|record| {
            Reply::of(&[("dt", record.dt())]).with("name", record.name()).numbers("acceleration", record.acceleration())
        });
        Ok(Reply::new().list("channels", channels).into())
    }

    /// The first table of a figure, with its numbers in full.
    #[wasm_bindgen(unchecked_return_type = "FigureTable")]
    pub fn table(figure: &[u8]) -> Result<JsValue> {
        let table = postcard::from_bytes::<Figure>(figure).ok().and_then(|figure| figure.tables.into_iter().next());
        table.map(|table| to_js(&table)).ok_or_else(|| Error::new("The figure has no table."))
    }
}
