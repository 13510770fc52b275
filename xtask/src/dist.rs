//! Writes the site and the single offline file into `dist/`.

use anyhow::Result;

use crate::build::{build, build_first_screen};
use crate::setup;
use crate::shell::{command, run};

pub fn dist() -> Result<()> {
    setup::node()?;
    build("release")?;
    build_first_screen()?;
    run(&mut command("node", &["xtask/bundle.js"]))
}
