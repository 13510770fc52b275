//! What the bindings for frames share.

use js_sys::Array;
use wasm_bindgen::JsValue;

use crate::bindings::args::Args;
use crate::error::{Error, Result};
use crate::frame::{Frame, Storey};

pub fn read(args: &Args) -> Result<Frame> {
    let frame = args.get::<Args>("frame")?.only(&["heights", "spans", "masses", "columnEI", "beamEI", "damping"])?;
    let heights: Vec<f64> = frame.get("heights")?;
    let column = |key: &str| match frame.get::<Vec<f64>>(key)? {
        values if values.len() == heights.len() => Ok(values),
        values => {
            Err(Error::invalid(key, format!("{} long", values.len()), format!("{} long, like heights", heights.len())))
        }
    };
    let (masses, columns, beams) = (column("masses")?, column("columnEI")?, column("beamEI")?);
    let storey = |k: usize| Storey { height: heights[k], mass: masses[k], column_ei: columns[k], beam_ei: beams[k] };
    let storeys: Vec<Storey> = (0..heights.len()).map(storey).collect();
    Frame::new(&storeys, &frame.get::<Vec<f64>>("spans")?, &one_or_many(&frame, "damping")?)
}

pub fn one_or_many(args: &Args, key: &str) -> Result<Vec<f64>> {
    args.get(key).map(|value| vec![value]).or_else(|_| args.get(key))
}

pub fn array(count: usize, item: &dyn Fn(usize) -> Result<JsValue>) -> Result<JsValue> {
    Ok((0..count).map(item).collect::<Result<Array>>()?.into())
}
