//! Compiles the crate to WebAssembly and writes `pkg/`.

use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

use crate::setup::{WASM_TARGET, WasmToolchain};
use crate::shell::{root, run};

/// Builds with the named Cargo profile.
pub fn build(profile: &str) -> Result<()> {
    let args = [
        "rustc",
        "--lib",
        "--locked",
        "--crate-type=cdylib",
        "--package=peakscope-wasm",
        "--target-dir=target",
        "--profile",
        profile,
    ];
    let mut cargo = WasmToolchain::set_up()?.cargo(&args);
    // Panic messages quote source paths, which would otherwise name the builder's home folder.
    let mut flags = vec!["-Ctarget-feature=+simd128".to_owned()];
    flags.extend(std::env::home_dir().map(|home| format!("--remap-path-prefix={}=~", home.display())));
    run(cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f")))?;

    Bindgen::new()
        .input_path(root().join("target").join(WASM_TARGET).join(profile).join("peakscope_wasm.wasm"))
        .out_name("peakscope")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .reset_state_function(true)
        .remove_name_section(profile == "release")
        .remove_producers_section(true)
        .generate(root().join("pkg"))?;
    // Lets Node load the module from a copy of this folder alone.
    std::fs::write(root().join("pkg/package.json"), "{ \"type\": \"module\" }\n")?;
    let types = root().join("pkg/peakscope.d.ts");
    std::fs::write(&types, tidy_types(&std::fs::read_to_string(&types)?))?;
    Ok(std::fs::remove_file(root().join("pkg/peakscope_bg.wasm.d.ts"))?)
}

/// Drops the raw exports, which are typed `any` and are no use to a caller, and `Symbol.dispose`, which would oblige
/// every caller to turn on a draft library.
fn tidy_types(declarations: &str) -> String {
    let mut in_raw_exports = false;
    let keep = |line: &&str| {
        let is_raw = in_raw_exports && *line != "}";
        in_raw_exports = is_raw || line.starts_with("export interface InitOutput");
        (!is_raw || line.contains("readonly memory:")) && !line.contains("Symbol.dispose")
    };
    declarations.lines().filter(keep).flat_map(|line| [line, "\n"]).collect()
}
