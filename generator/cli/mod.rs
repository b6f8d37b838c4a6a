//! The command line. It is public only so that the binary can call it.

mod arguments;
mod check_report;
mod diff;
mod flag_names;
mod info;
mod json;
mod list;
mod next_steps;
mod project;
mod release;
mod table;
mod terminal;
mod uses;

use crate::error::{Error, Result};
use arguments::{Arguments, Command, Diff, Generate, Uses};
use clap::{CommandFactory, FromArgMatches};
use flag_names::naming_flags;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;
use uses::Findings;

const CHECK_FAILED: u8 = 1;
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
    let release = crate::pipeline::load(&crate::builder(), &mut Vec::new())
        .map(|registry| registry.release.clone());
    format!(
        "{} (embedded registry {})",
        env!("CARGO_PKG_VERSION"),
        release.unwrap_or_else(|error| error.to_string())
    )
}

fn run(command: Command) -> Result<ExitCode> {
    let text = match command {
        Command::Init(arguments) => return conclude(&project::init(&arguments)?),
        Command::Update { dir, check: false } => return conclude(&project::update(&dir)?),
        Command::Update { dir, check: true } => return conclude(&project::check(&dir)?),
        Command::Generate(arguments) => return generate(&arguments),
        Command::Uses(arguments) => return uses(&arguments),
        Command::Info { name, input, spec, foreign_types, json } => {
            info::run(&name, &foreign_types.apply(spec.apply(input.builder()?)), json)?
        }
        // `list` has no use for `--spec`, but takes it so that `generate`'s flags can be reused.
        Command::List { input, selection, flavour, json, .. } => {
            list::run(&flavour.apply(selection.apply(input.builder()?)), json)?
        }
        Command::Diff(arguments) => diff(&arguments)?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "vk-bindgen", &mut script);
            String::from_utf8_lossy(&script).into_owned()
        }
    };
    print(&text).map(|()| ExitCode::SUCCESS)
}

/// Prints what `init` or `update` did, or what `update --check` found.
fn conclude(report: &project::Report) -> Result<ExitCode> {
    warn(&report.warnings);
    print(&report.due)?;
    report.done.iter().for_each(|line| tell(&format!("{line}\n")));
    Ok(if report.due.is_empty() { ExitCode::SUCCESS } else { ExitCode::from(CHECK_FAILED) })
}

fn generate(arguments: &Generate) -> Result<ExitCode> {
    let options = arguments.builder()?.cargo_directives(false);
    let has_destination = options.out.is_some() || options.crate_dir.is_some();
    let next_steps = next_steps::text(&options)?;
    let bindings = options.clone().generate()?;
    warn(bindings.warnings());
    tell(&next_steps::written(&options, &bindings));
    tell(&next_steps);
    print(&if has_destination {
        check_report::text(bindings.differences())
    } else {
        bindings.to_string()
    })?;
    Ok(if bindings.differences().is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::from(CHECK_FAILED)
    })
}

fn uses(arguments: &Uses) -> Result<ExitCode> {
    let Findings { report, warnings, .. } = uses::of_any_program(&arguments.builder()?)?;
    warn(&warnings);
    print(&if arguments.json { json::pretty(&report.to_json()) } else { report.to_text() })?;
    Ok(if report.is_too_new() { ExitCode::from(CHECK_FAILED) } else { ExitCode::SUCCESS })
}

fn diff(arguments: &Diff) -> Result<String> {
    let report = diff::compare(&arguments.old, &arguments.new, &arguments.builder()?)?;
    warn(&report.warnings);
    Ok(if arguments.json { json::pretty(&report.to_json()) } else { report.to_markdown() })
}

/// A closed pipe is not an error: a reader such as `head` has read all that it wants.
fn print(text: &str) -> Result<()> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write to standard output: {cause}")))
        }
        _ => Ok(()),
    }
}

fn warn<'a>(warnings: impl IntoIterator<Item = &'a String>) {
    warnings.into_iter().for_each(|warning| report("warning", warning));
}

fn report(level: &str, message: &str) {
    tell(&format!("{level}: {}\n", naming_flags(message)));
}

fn tell(text: &str) {
    // With standard error gone there is nowhere left to complain.
    drop(std::io::stderr().write_all(text.as_bytes()));
}
