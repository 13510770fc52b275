//! The project's commands: `cargo xtask TASK`.

mod build;
mod dist;
mod licences;
mod serve;
mod setup;
mod shell;
mod tasks;

use std::process::ExitCode;

use anyhow::{Context, Result, bail};

const USAGE: &str = "\
cargo xtask serve [--port N]   build, then serve the page on this machine
cargo xtask build [--quick]    write pkg/; --quick rebuilds sooner and runs slower
cargo xtask test               check format, lints and types, and run every test
cargo xtask bench [SUITE...]   measure speed against the targets
cargo xtask dist               write the site and the offline file into dist/";

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<()> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    match args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["build"] => build::build("release"),
        ["build", "--quick"] => build::build("quick"),
        ["serve"] => build::build("release").and_then(|()| serve::serve(None)),
        ["serve", "--port", port] => {
            let port = port.parse().with_context(|| format!("the port is {port}, but must be from 0 to 65535"))?;
            build::build("release").and_then(|()| serve::serve(Some(port)))
        }
        ["test"] => tasks::test(),
        ["bench", ref suites @ ..] => tasks::bench(suites),
        ["dist"] => dist::dist(),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => bail!("`{}` is not a task. The tasks are:\n\n{USAGE}", args.join(" ")),
    }
}
