//! The JavaScript bindings: each reads its arguments, calls the engine and shapes the result.

mod args;
mod explorer;
mod plot;
mod reply;

#[cfg(feature = "whole")]
mod design;
#[cfg(feature = "whole")]
mod ductility;
#[cfg(feature = "whole")]
mod excitation;
#[cfg(feature = "whole")]
mod formats;
#[cfg(feature = "whole")]
mod frame;
#[cfg(feature = "whole")]
mod peaks;
#[cfg(feature = "whole")]
mod prediction;
#[cfg(feature = "whole")]
mod record;
#[cfg(feature = "whole")]
mod spectra;
#[cfg(feature = "whole")]
mod suite;
#[cfg(feature = "whole")]
mod transient;
#[cfg(feature = "whole")]
mod yielding;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
