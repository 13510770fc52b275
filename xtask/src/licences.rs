//! The licence notices that go with every build: ours, and those of the crates compiled into it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::setup::WASM_TARGET;
use crate::shell::{output, root};

const RULE: &str = "\n\n========================================\n\n";

pub fn notices() -> Result<String> {
    let ours = std::fs::read_to_string(root().join("LICENSE"))?;
    // Crates whose texts are the same share one copy.
    let mut texts: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for package in compiled_packages()? {
        let field = |key: &str| package[key].as_str().unwrap_or_default();
        let folder = Path::new(field("manifest_path")).parent().context("a manifest has no folder")?;
        let text = match own_text(folder, field("license"))? {
            Some(text) => text,
            None => standard_text(&package, &ours)?,
        };
        texts.entry(text).or_default().push(format!("{} {} ({})", field("name"), field("version"), field("license")));
    }
    let library =
        format!("The Rust standard library (MIT OR Apache-2.0)\n\n{}", mit("The Rust Project Contributors", &ours));
    let others = texts.iter().map(|(text, names)| format!("{}\n\n{text}", names.join("\n")));
    let head = format!("Peakscope\n\n{}\n\nPeakscope's engine includes the code below.", ours.trim());
    Ok([head, library].into_iter().chain(others).collect::<Vec<_>>().join(RULE) + "\n")
}

/// Cargo's description of each crate of others' that is linked into the engine.
fn compiled_packages() -> Result<Vec<Value>> {
    let tree = [
        "tree",
        "--locked",
        "-p",
        "peakscope-wasm",
        "--target",
        WASM_TARGET,
        "-e",
        "normal,no-proc-macro",
        "--prefix",
        "none",
    ];
    let tree = output("cargo", &tree).context("`cargo tree` failed")?;
    let linked: BTreeSet<(&str, &str)> = tree
        .lines()
        .filter_map(|line| line.split_once(" v"))
        .filter_map(|(name, rest)| Some((name, rest.split(' ').next()?)))
        .collect();
    let about = ["metadata", "--locked", "--format-version", "1", "--filter-platform", WASM_TARGET];
    let about: Value = serde_json::from_str(&output("cargo", &about).context("`cargo metadata` failed")?)?;
    let is_linked = |package: &&Value| {
        let key = package["name"].as_str().zip(package["version"].as_str());
        !package["source"].is_null() && key.is_some_and(|key| linked.contains(&key))
    };
    Ok(about["packages"].as_array().into_iter().flatten().filter(is_linked).cloned().collect())
}

/// The licence files in a crate's `folder`. Where it offers MIT's as a choice, the long Apache text is left out.
fn own_text(folder: &Path, licence: &str) -> Result<Option<String>> {
    let name = |path: &PathBuf| path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
    let mut files: Vec<PathBuf> = std::fs::read_dir(folder)?.flatten().map(|entry| entry.path()).collect();
    files.retain(|path| {
        path.is_file() && ["LICEN", "COPYING", "NOTICE"].iter().any(|start| name(path).starts_with(start))
    });
    if !licence.contains("AND Apache") && files.iter().any(|path| name(path).contains("MIT")) {
        files.retain(|path| !name(path).contains("APACHE"));
    }
    files.sort();
    let texts = files.iter().map(|path| Ok(std::fs::read_to_string(path)?.replace('\r', "").trim().to_owned()));
    Ok(Some(texts.collect::<Result<Vec<_>>>()?.join("\n\n")).filter(|text| !text.is_empty()))
}

/// For a crate that ships no licence file. Any but MIT's needs a person to look.
fn standard_text(package: &Value, ours: &str) -> Result<String> {
    let name = package["name"].as_str().unwrap_or_default();
    package["license"]
        .as_str()
        .filter(|licence| licence.contains("MIT"))
        .with_context(|| format!("{name} ships no licence text"))?;
    let authors: Vec<&str> = package["authors"].as_array().into_iter().flatten().filter_map(Value::as_str).collect();
    Ok(mit(&if authors.is_empty() { format!("the authors of {name}") } else { authors.join(", ") }, ours))
}

/// The MIT licence for another `holder`, with its terms taken from `ours`.
fn mit(holder: &str, ours: &str) -> String {
    format!("Copyright (c) {holder}\n\n{}", ours[ours.find("Permission").unwrap_or(0)..].trim())
}
