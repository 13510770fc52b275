//! Finds the tools that a task needs, and installs those that are missing.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};

use crate::shell::{OWN_NODE, command, find, output, root, run, succeeds_within};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";
/// The oldest Node that the tools run on.
const NODE: u32 = 20;
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// A way to compile Rust to WebAssembly.
pub enum WasmToolchain {
    /// The usual `cargo`, with the target's standard library installed.
    Prebuilt,
    /// Debian's compiler, which builds the standard library from source and links with the named program.
    Debian { linker: String },
}

impl WasmToolchain {
    /// Uses what is installed, else rustup, else Debian's packages. `PEAKSCOPE_TOOLCHAIN=debian` goes straight to those.
    pub fn set_up() -> Result<Self> {
        let any = std::env::var("PEAKSCOPE_TOOLCHAIN").as_deref() != Ok("debian");
        if any && has_wasm_library() {
            return Ok(Self::Prebuilt);
        }
        if let Some(linker) = debian_linker().filter(|linker| has_debian_source() && find(&[linker]).is_some()) {
            return Ok(Self::Debian { linker });
        }
        if any && rustup(&["target", "add", WASM_TARGET]) && has_wasm_library() {
            return Ok(Self::Prebuilt);
        }
        let purpose = format!("a Rust compiler for WebAssembly (`rustup target add {WASM_TARGET}` also gives one)");
        if !has_debian_source() {
            apt(&purpose, &["rustc-web", "cargo-web", "rust-web-src"])?;
        }
        let linker = debian_linker().context("Debian's rustc does not state its LLVM version")?;
        if find(&[&linker]).is_none() {
            apt("the WebAssembly linker", &[&linker.replace("wasm-ld", "lld")])?;
        }
        Ok(Self::Debian { linker })
    }

    /// `cargo ARGS` for the WebAssembly target.
    pub fn cargo(&self, args: &[&str]) -> Command {
        let mut cargo = match self {
            Self::Prebuilt => command("cargo", args),
            Self::Debian { linker } => {
                let mut cargo = command(DEBIAN_CARGO, args);
                cargo.arg("-Zbuild-std=std,panic_abort").env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1");
                cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
                cargo
            }
        };
        cargo.args(["--target", WASM_TARGET]);
        cargo
    }
}

fn has_wasm_library() -> bool {
    output("rustc", &["--print", "target-libdir", "--target", WASM_TARGET]).is_some_and(|dir| Path::new(&dir).is_dir())
}

fn has_debian_source() -> bool {
    let sysroot = output(DEBIAN_RUSTC, &["--print", "sysroot"]);
    Path::new(DEBIAN_CARGO).exists()
        && sysroot.is_some_and(|dir| Path::new(&dir).join("lib/rustlib/src/rust/library").is_dir())
}

/// The linker that matches the LLVM inside Debian's compiler.
fn debian_linker() -> Option<String> {
    let about = output(DEBIAN_RUSTC, &["-vV"])?;
    let major = about.split("LLVM version: ").nth(1)?.split('.').next()?;
    Some(format!("wasm-ld-{major}"))
}

/// Makes sure that `cargo fmt` and `cargo clippy` run.
pub fn linters() -> Result<()> {
    for (task, component, package) in [("fmt", "rustfmt", "rustfmt-web"), ("clippy", "clippy", "rust-web-clippy")] {
        if output("cargo", &[task, "--version"]).is_none() && !rustup(&["component", "add", component]) {
            apt(component, &[package])?;
        }
    }
    Ok(())
}

/// Makes sure that Node and the packages in `package-lock.json` are installed.
pub fn node() -> Result<()> {
    if !has_node() {
        install_node()?;
    }
    let modified = |file: &str| root().join(file).metadata().and_then(|about| about.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        eprintln!("Installing the packages in package-lock.json into node_modules/.");
        let npm = find(&["npm"]).context("npm is not on PATH")?;
        run(&mut command(npm, &["ci", "--ignore-scripts", "--no-audit", "--no-fund"]))?;
    }
    Ok(())
}

fn has_node() -> bool {
    let version = output("node", &["--version"]).unwrap_or_default();
    let major = version.trim_start_matches('v').split('.').next().and_then(|major| major.parse::<u32>().ok());
    major >= Some(NODE) && find(&["npm"]).is_some()
}

/// Debian 12's Node is too old, but its npm can fetch a newer one as a package. That stays within `target/`.
fn install_node() -> Result<()> {
    if find(&["npm"]).is_none() {
        apt(&format!("Node {NODE} or later, with npm"), &["nodejs", "npm"])?;
    }
    if !has_node() {
        eprintln!("Installing Node {NODE} into {OWN_NODE}/, because the one on PATH is older.");
        let (npm, package) = (find(&["npm"]).context("npm is not on PATH")?, format!("node@{NODE}"));
        run(&mut command(npm, &["install", "--prefix", OWN_NODE, "--no-audit", "--no-fund", &package]))?;
    }
    ensure!(has_node(), "this task needs Node {NODE} or later, and it could not be installed");
    Ok(())
}

/// The path of Chromium: `CHROMIUM` if set, else the one on PATH, installed if need be.
pub fn chromium() -> Result<PathBuf> {
    browser("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"], &["chromium", "fonts-dejavu-core"])
}

/// The path of Firefox: `FIREFOX` if set, else the one on PATH, installed if need be.
pub fn firefox() -> Result<PathBuf> {
    browser("FIREFOX", &["firefox-esr", "firefox"], &["firefox-esr"])
}

/// The path of WebKitGTK's driver: `WEBKIT` if set, else the one on PATH. It has no headless mode, so it needs Xvfb.
pub fn webkit() -> Result<PathBuf> {
    if find(&["xvfb-run"]).is_none() || find(&["xauth"]).is_none() {
        apt("a virtual display for WebKit", &["xvfb", "xauth"])?;
    }
    browser("WEBKIT", &["WebKitWebDriver"], &["webkit2gtk-driver"])
}

fn browser(variable: &str, names: &[&str], packages: &[&str]) -> Result<PathBuf> {
    if let Some(path) = std::env::var_os(variable).map(PathBuf::from).or_else(|| find(names)) {
        return Ok(path);
    }
    apt(&format!("{} (or set {variable} to its path)", names[0]), packages)?;
    find(names).with_context(|| format!("{} is still not on PATH", names[0]))
}

fn rustup(args: &[&str]) -> bool {
    find(&["rustup"]).is_some_and(|rustup| {
        eprintln!("Installing with `rustup {}`.", args.join(" "));
        succeeds_within(&mut command(rustup, args), Duration::from_secs(180))
    })
}

/// Installs Debian packages, or says exactly how when it may not.
pub fn apt(purpose: &str, packages: &[&str]) -> Result<()> {
    ensure!(find(&["apt-get"]).is_some(), "please install {purpose}");
    let install = [&["install", "-y", "--no-install-recommends"], packages].concat();
    if output("id", &["-u"]).as_deref() != Some("0") {
        bail!(
            "this task needs {purpose}. To install it, run:\n\n  sudo apt-get update && sudo apt-get {}",
            install.join(" ")
        );
    }
    eprintln!("Installing Debian's {}: {purpose}.", packages.join(", "));
    run(&mut command("apt-get", &["update"]))?;
    run(command("apt-get", &install).env("DEBIAN_FRONTEND", "noninteractive"))
}
