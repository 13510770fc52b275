//! Bindings for `crate::formats`.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::args::Args;
use super::reply::Reply;
use crate::error::Result;
use crate::formats::{self, Format, Inspection, Layout, ReadOptions, Reading};
use crate::record::Unit;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
export type AccelerationUnit = "g" | "m/s2" | "cm/s2" | "in/s2" | "mm/s2" | "ft/s2" | "mg";
/** What the columns of plain text hold: one channel running along the rows, time and channels, or channels alone. */
export type TextLayout = "series" | "time-and-channels" | "channels";
/** A file of at most 64 MB. Each option overrides what the file says. */
export interface ReadRecordArguments {
  bytes: Uint8Array | ArrayBuffer;
  unit?: AccelerationUnit;
  /** Time step in s, from 10⁻⁶ to 10. */
  dt?: number;
  layout?: TextLayout;
}
export interface RecordChannel extends Accelerogram {
  /** From the file, so never to be shown as markup. */
  name: string;
  acceleration: Float64Array;
  /** The unit in which the file's values were read. */
  unit: AccelerationUnit;
}
export interface RecordReading {
  format: string;
  /** Undefined for an agency's format. */
  layout: TextLayout | undefined;
  channels: RecordChannel[];
  warnings: string[];
}
/** @internal */
export interface RecordInspection {
  format: string;
  layout: TextLayout | undefined;
  /** The file's first lines. */
  excerpt: string;
  /** `unit` and `dt` are what the file states. `peak` is in the file's own numbers, and `outline` in peaks. */
  channels: {
    name: string;
    samples: number;
    unit: AccelerationUnit | undefined;
    dt: number | undefined;
    peak: number;
    peakInG: number | undefined;
    outline: Float64Array;
  }[];
  /** Whether a peak is so large that the unit may be wrong. */
  isDoubtful: boolean;
  reading?: RecordReading;
  /** Why there is no reading. */
  obstacle?: string;
}
"#;

const LAYOUTS: [(&str, Layout); 3] =
    [("series", Layout::Series), ("time-and-channels", Layout::TimeAndChannels), ("channels", Layout::Channels)];

/// Reads every channel of acceleration in a file, recognising its format by content.
#[wasm_bindgen(js_name = readRecord, unchecked_return_type = "RecordReading")]
pub fn read_record(#[wasm_bindgen(unchecked_param_type = "ReadRecordArguments")] args: &JsValue) -> Result<JsValue> {
    let (bytes, options) = file_argument(args)?;
    Ok(reading_reply(formats::read(&bytes, &options)?).into())
}

/// What a file says of itself, and its records if `args` supply the rest. It serves the page's import dialog.
/// @internal
#[wasm_bindgen(js_name = inspectRecord, unchecked_return_type = "RecordInspection")]
pub fn inspect_record(#[wasm_bindgen(unchecked_param_type = "ReadRecordArguments")] args: &JsValue) -> Result<JsValue> {
    let (bytes, options) = file_argument(args)?;
    let inspection = Inspection::new(&bytes, &options)?;
    let channels = inspection.channels.iter().map(|channel| {
        let reply = Reply::new().with("name", &channel.name).with("samples", channel.samples).with("dt", channel.dt);
        let reply = reply.with("unit", channel.unit.map(Unit::key)).with("peak", channel.peak);
        reply.with("peakInG", channel.peak_in_g).numbers("outline", &channel.outline)
    });
    let reply = format_reply(inspection.format).list("channels", channels).with("excerpt", &inspection.excerpt);
    let reply = reply.with("isDoubtful", inspection.is_doubtful);
    Ok(match inspection.reading {
        Ok(reading) => reply.with("reading", reading_reply(reading)),
        Err(error) => reply.with("obstacle", error.to_string()),
    }
    .into())
}

/// Refuses a file of so many bytes if it is too large, so that the page need not read it.
/// @internal
#[wasm_bindgen(js_name = checkRecordSize)]
pub fn check_record_size(bytes: f64) -> Result<()> {
    formats::check_size(bytes)
}

fn file_argument(args: &JsValue) -> Result<(Vec<u8>, ReadOptions)> {
    let args = Args::new(args, &["bytes", "unit", "dt", "layout"])?;
    let bytes: Uint8Array = args.get("bytes")?;
    formats::check_size(bytes.length().into())?;
    let unit = args.optional::<String>("unit")?.map(|_| args.choice::<Unit>("unit", &Unit::KEYS)).transpose()?;
    let layout = args.optional::<String>("layout")?.map(|_| args.choice("layout", &LAYOUTS)).transpose()?;
    Ok((bytes.to_vec(), ReadOptions::default().with_unit(unit).with_dt(args.optional("dt")?).with_layout(layout)))
}

fn reading_reply(reading: Reading) -> Reply {
    let channels = reading.channels.iter().zip(reading.units).map(|(record, unit)| {
        let reply = Reply::new().with("name", record.name()).with("dt", record.dt()).with("unit", unit.key());
        reply.numbers("acceleration", record.acceleration())
    });
    format_reply(reading.format).list("channels", channels).list("warnings", reading.warnings)
}

fn format_reply(format: Format) -> Reply {
    let layout = LAYOUTS.iter().find(|(_, layout)| format == Format::Text(*layout)).map(|(key, _)| *key);
    Reply::new().with("format", format.name()).with("layout", layout)
}
