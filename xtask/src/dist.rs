//! Writes the site and the single offline file into `dist/`.

use std::io::Write;

use anyhow::Result;
use lzma_rust2::{LzmaOptions, LzmaWriter};

use crate::build::build;
use crate::setup;
use crate::shell::{command, root, run};

pub fn dist() -> Result<()> {
    setup::node()?;
    build("release")?;
    let engine = std::fs::read(root().join("pkg/peakscope_bg.wasm"))?;
    std::fs::write(root().join("target/engine.lzma"), pack(&engine)?)?;
    run(&mut command("node", &["xtask/bundle.js"]))
}

/// Packs the engine as `www/delivery/lzma.js` expects it: with its size stated, and no position bits.
fn pack(bytes: &[u8]) -> Result<Vec<u8>> {
    let options = LzmaOptions { lc: 4, lp: 0, pb: 0, nice_len: 273, dict_size: 1 << 22, ..LzmaOptions::with_preset(9) };
    let mut writer = LzmaWriter::new_use_header(Vec::new(), &options, Some(bytes.len() as u64))?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}
