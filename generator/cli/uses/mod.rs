//! `uses`: the core version and the extensions that a program's sources rely on.
//!
//! `scan` matches bare words and keeps whatever might be used, which suits generation. A report has
//! to be exact, so this resolves paths, and marks what stays uncertain:
//!
//! 1. `lexer`, `tokens` and `scopes` read the sources, and `paths` follows their imports.
//! 2. `references` looks each path and string up in the table of `symbols`. `calls` and
//!    `receivers` do the same for methods.
//! 3. `needs` chooses among the `providers` of each item, and fills the `report`.

mod calls;
mod lexer;
mod needs;
mod paths;
mod providers;
mod receivers;
mod references;
mod report;
mod scopes;
mod symbols;
mod tokens;
mod uncertainty;
mod usage;

pub(crate) use report::{Reason, Report};
pub(crate) use tokens::Tokens;

use crate::error::Result;
use crate::pipeline::Selected;
use crate::select::{self, Features, Request};
use crate::side::scan::{self, BindingsCrate, SourceFile};
use crate::{Builder, Compat};
use std::collections::HashSet;
use symbols::SymbolTable;
use usage::ExactUsage;

/// What the sources of a program use of one registry.
pub(crate) struct Findings {
    pub report: Report,
    pub usage: ExactUsage,
    pub warnings: Vec<String>,
}

/// Finds what a program uses, whether it is written for our bindings or for ash.
///
/// `--api-version` selects nothing here. It is the newest version that the program may rely on.
pub(crate) fn of_any_program(options: &Builder) -> Result<Findings> {
    let mut sources =
        read(options, options.package.name.as_deref().unwrap_or("vk-bindings"), false)?;
    if options.scanned.iter().any(|root| root.ends_with("Cargo.toml")) {
        let known: HashSet<_> = sources.iter().map(|source| source.path.clone()).collect();
        sources.extend(
            read(options, "ash", false)?.into_iter().filter(|source| !known.contains(&source.path)),
        );
    }
    // The stand-in has ash's names besides ours, but not every old release can be made into one.
    let find = |options: &Builder| find(options, &sources, options.request.api_version);
    find(&options.clone().compat(Compat::Ash038)).or_else(|_| find(options))
}

/// Finds what the sources that `generate` would scan use, for `list` and `diff`. Returns `None`
/// without `--scan`.
pub(crate) fn of_scan(options: &Builder, selected: &Selected) -> Result<Option<Findings>> {
    if options.scanned.is_empty() {
        return Ok(None);
    }
    let profile = selected.profile;
    find(options, &read(options, options.package.name(profile), profile.is_patch)?, None).map(Some)
}

fn read(options: &Builder, name: &str, is_patch: bool) -> Result<Vec<SourceFile>> {
    let bindings = BindingsCrate { name, is_patch, destination: None };
    scan::sources(&options.scanned, &bindings, &mut Vec::new())
}

fn find(
    options: &Builder,
    sources: &[SourceFile],
    max_version: Option<(u32, u32)>,
) -> Result<Findings> {
    let mut everything = options.clone();
    everything.request = Request::default();
    everything.scanned.clear();
    let selected = Selected::new(&everything)?;
    let registry = &selected.registry;
    let max_version = max_version.map(|number| select::version(registry, number)).transpose()?;

    let api = selected.lower(&Features::none(registry))?;
    let symbols = SymbolTable::new(registry, &api);
    let program = scopes::Program::new(sources);
    let references = references::find(&program, &symbols);
    // The part `requirements` also loads promoted commands, for the device that it creates.
    let loads_promoted = program.has_word("load_promoted")
        || program.has_word("requirements") && program.has_word("Requirements");
    let max_version =
        registry.versions().find(|&(_, version)| Some(version) == max_version).map(|(id, _)| id);
    let report =
        needs::Needs::new(&symbols, sources, loads_promoted).report(&references, max_version);
    Ok(Findings { report, usage: ExactUsage::new(&references), warnings: selected.warnings() })
}
