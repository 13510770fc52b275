//! Bindings for `crate::formats`.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::args::Args;
use super::record::record_argument;
use super::reply::Reply;
use crate::error::Result;
use crate::formats::{
    self, Format, Inspection, Layout, Preview, ReadOptions, Reading, RecordFormat, SpectrumReading, SpectrumUnit,
};
use crate::record::Unit;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("formats.d.ts");

pub(super) const RECORD_FORMATS: [(&str, RecordFormat); 3] =
    [("at2", RecordFormat::At2), ("csv", RecordFormat::Csv), ("column", RecordFormat::Column)];

/// Reads every channel of acceleration in a file, recognising its format by content.
#[wasm_bindgen(js_name = readRecord, unchecked_return_type = "RecordReading")]
pub fn read_record(#[wasm_bindgen(unchecked_param_type = "ReadRecordArguments")] args: &JsValue) -> Result<JsValue> {
    let (bytes, options) = file_argument(args)?;
    Ok(reading_reply(formats::read(&bytes, &options)?).into())
}

/// Reads a design spectrum, in whatever quantity, unit and order its heading gives.
#[wasm_bindgen(js_name = readSpectrum, unchecked_return_type = "SpectrumReading")]
pub fn read_spectrum(
    #[wasm_bindgen(unchecked_param_type = "ReadSpectrumArguments")] args: &JsValue,
) -> Result<JsValue> {
    let args = Args::new(args, &["bytes", "unit"])?;
    let unit = optional_choice(&args, "unit", &SpectrumUnit::keys())?;
    Ok(spectrum_reply(formats::read_spectrum(&bytes_argument(&args)?, unit)?).into())
}

/// Writes every sample of a record as text.
#[wasm_bindgen(js_name = writeRecord, unchecked_return_type = "{ text: string }")]
pub fn write_record(#[wasm_bindgen(unchecked_param_type = "WriteRecordArguments")] args: &JsValue) -> Result<JsValue> {
    let args = Args::new(args, &["acceleration", "dt", "format", "unit", "name"])?;
    let record = record_argument(&args)?.renamed(&args.optional::<String>("name")?.unwrap_or_default());
    let unit = optional_choice(&args, "unit", &Unit::KEYS)?.unwrap_or(Unit::G);
    Ok(Reply::new().with("text", formats::write_record(&record, args.choice("format", &RECORD_FORMATS)?, unit)).into())
}

/// Packs files of text into a ZIP archive.
/// @internal
#[wasm_bindgen(js_name = writeZip, unchecked_return_type = "Uint8Array<ArrayBuffer>")]
pub fn write_zip(
    #[wasm_bindgen(unchecked_param_type = "{ files: { name: string; text: string }[] }")] args: &JsValue,
) -> Result<JsValue> {
    let files: Vec<Args> = Args::new(args, &["files"])?.get("files")?;
    let files = files
        .iter()
        .map(|file| Ok((file.get("name")?, file.get("text")?)))
        .collect::<Result<Vec<(String, String)>>>()?;
    let files: Vec<(&str, &[u8])> = files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    Ok(Uint8Array::from(&formats::write_zip(&files)?[..]).into())
}

/// What a file says of itself, and its records if `args` supply the rest. It serves the page's import dialog.
/// @internal
#[wasm_bindgen(js_name = inspectRecord, unchecked_return_type = "RecordInspection")]
pub fn inspect_record(#[wasm_bindgen(unchecked_param_type = "ReadRecordArguments")] args: &JsValue) -> Result<JsValue> {
    let (bytes, options) = file_argument(args)?;
    let inspection = Inspection::new(&bytes, &options)?;
    let choices = inspection.choices.iter().map(|(layout, channels)| {
        Reply::new().with("layout", layout.key()).list("channels", channels.iter().map(preview_reply))
    });
    let reply = format_reply(inspection.format).list("channels", inspection.channels.iter().map(preview_reply));
    let reply =
        reply.list("choices", choices).with("excerpt", &inspection.excerpt).with("isRefused", inspection.is_refused);
    let reply = reply.with("isDoubtful", inspection.is_doubtful).with("canOverrule", inspection.can_overrule);
    let reply =
        reply.with("spectrum", inspection.spectrum.map(spectrum_reply).map_or(JsValue::UNDEFINED, JsValue::from));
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

fn bytes_argument(args: &Args) -> Result<Vec<u8>> {
    let bytes: Uint8Array = args.get("bytes")?;
    formats::check_size(bytes.length().into())?;
    Ok(bytes.to_vec())
}

fn optional_choice<T: Copy>(args: &Args, key: &str, options: &[(&str, T)]) -> Result<Option<T>> {
    args.optional::<String>(key)?.map(|_| args.choice(key, options)).transpose()
}

fn file_argument(args: &JsValue) -> Result<(Vec<u8>, ReadOptions)> {
    let args = Args::new(args, &["bytes", "unit", "dt", "layout", "asAcceleration"])?;
    let bytes = bytes_argument(&args)?;
    let options = ReadOptions::default()
        .with_unit(optional_choice(&args, "unit", &Unit::KEYS)?)
        .with_layout(optional_choice(&args, "layout", &Layout::KEYS)?)
        .with_dt(args.optional("dt")?)
        .with_as_acceleration(args.optional("asAcceleration")?.unwrap_or(false));
    Ok((bytes, options))
}

fn reading_reply(reading: Reading) -> Reply {
    let channels = reading.channels.iter().zip(reading.units).zip(reading.details).map(|((record, unit), details)| {
        let reply = Reply::new().with("name", record.name()).with("dt", record.dt()).with("unit", unit.key());
        let reply = reply.numbers("acceleration", record.acceleration()).with("vertical", details.vertical);
        let known = [
            ("azimuth", details.azimuth.map(JsValue::from)),
            ("station", details.station.map(JsValue::from)),
            ("uncorrected", details.uncorrected.then_some(JsValue::TRUE)),
            ("member", details.member.map(JsValue::from)),
        ];
        known
            .into_iter()
            .filter_map(|(key, value)| Some((key, value?)))
            .fold(reply, |reply, (key, value)| reply.with(key, value))
    });
    let reply = format_reply(Some(reading.format)).list("channels", channels).list("warnings", reading.warnings);
    reply.list("skipped", reading.skipped).list("alternatives", reading.alternatives.into_iter().map(Layout::key))
}

fn preview_reply(channel: &Preview) -> Reply {
    let reply = Reply::new().with("name", &channel.name).with("samples", channel.samples).with("dt", channel.dt);
    let reply = reply.with("unit", channel.unit.map(Unit::key)).with("peak", channel.peak);
    reply.with("peakInG", channel.peak_in_g).numbers("outline", &channel.outline)
}

fn spectrum_reply(spectrum: SpectrumReading) -> Reply {
    let reply = Reply::new().numbers("periods", &spectrum.periods).numbers("accelerations", &spectrum.accelerations);
    reply.with("unit", spectrum.unit.key()).with("understood", spectrum.understood).list("warnings", spectrum.warnings)
}

fn format_reply(format: Option<Format>) -> Reply {
    let layout = if let Some(Format::Text(layout)) = format { Some(layout.key()) } else { None };
    Reply::new().with("format", format.map(Format::name)).with("layout", layout)
}
