//! Compiles the crate to WebAssembly and writes `pkg/`.

use anyhow::{Result, ensure};
use wasm_bindgen_cli_support::Bindgen;

use crate::licences;
use crate::setup::{WASM_TARGET, WasmToolchain};
use crate::shell::{root, run};

/// Compiles with the named Cargo profile and further arguments, and writes the module and its glue into `folder`.
fn compile(profile: &str, more: &[&str], folder: &str) -> Result<()> {
    let args = ["rustc", "--lib", "--locked", "--crate-type=cdylib", "--package=peakscope-wasm", "--target-dir=target"];
    let mut cargo = WasmToolchain::set_up()?.cargo(&[&args, &["--profile", profile][..], more].concat());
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
        .remove_name_section(profile != "quick")
        .remove_producers_section(true)
        .generate(root().join(folder))
}

/// Writes the part of the engine that draws the first screen into `target/first-screen/`.
pub fn build_first_screen() -> Result<()> {
    compile("first", &["--no-default-features"], "target/first-screen")
}

/// Builds with the named Cargo profile.
pub fn build(profile: &str) -> Result<()> {
    compile(profile, &[], "pkg")?;
    // Lets Node load the module from a copy of this folder alone.
    std::fs::write(root().join("pkg/package.json"), "{ \"type\": \"module\" }\n")?;
    let glue = root().join("pkg/peakscope.js");
    std::fs::write(&glue, with_spare_instance(&std::fs::read_to_string(&glue)?)?)?;
    std::fs::write(root().join("pkg/licences.txt"), licences::notices()?)?;
    let types = root().join("pkg/peakscope.d.ts");
    std::fs::write(&types, tidy_types(&std::fs::read_to_string(&types)?))?;
    Ok(std::fs::remove_file(root().join("pkg/peakscope_bg.wasm.d.ts"))?)
}

/// Lets the page restart the engine on an instance that it made in advance, without blocking, and of another module.
fn with_spare_instance(glue: &str) -> Result<String> {
    const RESET: &str = "export function __wbg_reset_state () {";
    const CREATE: &str = "wasmInstance = new WebAssembly.Instance(wasmModule, __wbg_get_imports());";
    ensure!(glue.contains(RESET) && glue.contains(CREATE), "wasm-bindgen no longer writes the reset that this expects");
    let reset = "export const __wbg_instantiate = (module = wasmModule) =>\n    \
                 WebAssembly.instantiate((wasmModule = module), __wbg_get_imports());\n\n\
                 export function __wbg_reset_state (spare) {";
    Ok(glue.replace(RESET, reset).replace(CREATE, &CREATE.replace("= new", "= spare ?? new")))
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
    let kept: String = declarations.lines().filter(keep).flat_map(|line| [line, "\n"]).collect();
    kept.replace("__wbg_reset_state(): void;", "__wbg_reset_state(spare?: WebAssembly.Instance): void;")
        + "/** @internal */\nexport function __wbg_instantiate(module?: WebAssembly.Module): Promise<WebAssembly.Instance>;\n"
}
