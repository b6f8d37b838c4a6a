//! The command line. It is public only so that the binary can call it.

mod arguments;
mod check_report;
mod info;
mod json;
mod list;
mod table;
mod terminal;

use crate::error::{Error, Result};
use crate::pipeline::Selected;
use arguments::{Arguments, Command, Generate};
use clap::{CommandFactory, FromArgMatches};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const DIFFERENT: u8 = 1;
const BAD_INPUT: u8 = 2;

/// Runs the command that the process's arguments give.
pub fn main() -> ExitCode {
    // Finding the release means reading the registry, which only `--version` should pay for.
    let asks_version =
        std::env::args_os().any(|argument| argument == "--version" || argument == "-V");
    let version = if asks_version { version().leak() } else { env!("CARGO_PKG_VERSION") };
    let matches = Arguments::command().version(version).get_matches();
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    run(arguments.command).unwrap_or_else(|error| {
        report("error", &error.to_string());
        ExitCode::from(BAD_INPUT)
    })
}

fn version() -> String {
    let release = Selected::new(&crate::builder()).map(|selected| selected.registry.release);
    format!(
        "{} (embedded registry {})",
        env!("CARGO_PKG_VERSION"),
        release.unwrap_or_else(|error| error.to_string())
    )
}

fn run(command: Command) -> Result<ExitCode> {
    let text = match command {
        Command::Generate(arguments) => return generate(&arguments),
        Command::Info { name, input, spec, foreign_types, json } => {
            info::run(&name, &foreign_types.apply(spec.apply(input.builder())), json)?
        }
        Command::List { input, selection, json, .. } => {
            list::run(&select(&selection.apply(input.builder()))?, json)
        }
        Command::Diff { old, new, api, selection, json } => {
            let report =
                crate::diff::compare(&old, &new, &selection.apply(crate::builder().api(api)))?;
            report.warnings.iter().for_each(|warning| self::report("warning", warning));
            if json {
                json::pretty(&report.to_json())
            } else {
                report.to_markdown()
            }
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "vk-bindgen", &mut script);
            String::from_utf8_lossy(&script).into_owned()
        }
    };
    print(&text).map(|()| ExitCode::SUCCESS)
}

fn select(options: &crate::Builder) -> Result<Selected> {
    let selected = Selected::new(options)?;
    selected.warnings().iter().for_each(|warning| report("warning", warning));
    Ok(selected)
}

fn generate(arguments: &Generate) -> Result<ExitCode> {
    let options = arguments.builder().cargo_directives(false);
    let has_destination = options.out.is_some() || options.crate_dir.is_some();
    let bindings = options.generate()?;
    bindings.warnings().iter().for_each(|warning| report("warning", warning));
    print(&if has_destination {
        check_report::text(bindings.differences())
    } else {
        bindings.to_string()
    })?;
    Ok(if bindings.differences().is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::from(DIFFERENT)
    })
}

/// A reader that has closed the pipe has all that it wants.
fn print(text: &str) -> Result<()> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write to standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

fn report(level: &str, message: &str) {
    // With standard error gone there is nowhere left to complain.
    drop(writeln!(std::io::stderr(), "{level}: {message}"));
}
