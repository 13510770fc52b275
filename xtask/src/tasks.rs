//! Testing and benchmarking.

use std::process::Command;

use anyhow::Result;

use crate::dist::dist;
use crate::setup;
use crate::shell::{command, root, run};

fn node(args: &[&str]) -> Command {
    command("node", args)
}

/// Checks the format, lints and types, then runs the Rust tests and the browser tests.
pub fn test() -> Result<()> {
    setup::linters()?;
    setup::node()?;
    let browsers = [("CHROMIUM", setup::chromium()?), ("FIREFOX", setup::firefox()?), ("WEBKIT", setup::webkit()?)];

    run(&mut command("cargo", &["fmt", "--all", "--check"]))?;
    run(&mut node(&["node_modules/prettier/bin/prettier.cjs", "--check", "."]))?;
    run(&mut node(&["node_modules/eslint/bin/eslint.js", "."]))?;
    // The engine is checked alone as well, because the page's crate turns on a feature of it.
    for packages in ["--package=peakscope", "--workspace"] {
        run(&mut command("cargo", &["clippy", packages, "--all-targets", "--locked", "--", "-D", "warnings"]))?;
    }
    run(&mut command("cargo", &["test", "--workspace", "--locked"]))?;

    dist()?;
    run(&mut node(&["node_modules/typescript/bin/tsc"]))?;
    let mut files = Vec::new();
    for folder in ["tests/node", "tests/browser"] {
        let paths = std::fs::read_dir(root().join(folder))?.flatten().map(|entry| entry.file_name());
        files.extend(
            paths.map(|name| format!("{folder}/{}", name.to_string_lossy())).filter(|path| path.ends_with(".test.js")),
        );
    }
    files.sort();
    run(node(&["--test", "--test-reporter=spec"]).args(files).envs(browsers))
}

/// Runs the named suites of benchmarks, or all of them, on a release build.
pub fn bench(suites: &[&str]) -> Result<()> {
    let chromium = setup::chromium()?;
    dist()?;
    run(node(&["bench/run.js"]).args(suites).env("CHROMIUM", chromium))
}
