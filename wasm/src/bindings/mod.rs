//! The JavaScript bindings: each reads its arguments, calls the engine and shapes the result.

mod args;
mod design;
mod ductility;
mod excitation;
mod explorer;
mod formats;
mod frame;
mod peaks;
mod plot;
mod prediction;
mod record;
mod reply;
mod spectra;
mod suite;
mod transient;
mod yielding;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
