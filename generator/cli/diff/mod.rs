//! `diff`: what changed between two registries, and which version bump the bindings need.

mod bump;
mod changes;
mod code;
mod layout;
mod report;
mod surface;
mod version;

use crate::choices::OutputKind;
use crate::cli::uses::{self, Findings};
use crate::error::Result;
use crate::lower::RustApi;
use crate::output::CrateVersion;
use crate::pipeline::Selected;
use crate::select::Features;
use crate::Builder;
use std::path::Path;

pub(crate) use report::Report;

/// One registry, as the crate that it would give.
struct Side {
    selected: Selected,
    features: Features,
    api: RustApi,
}

/// Reads a registry and selects from it. With a scan, also returns what the sources use of it.
fn read(path: &Path, options: &Builder) -> Result<(Selected, Option<Findings>)> {
    let mut options = options.clone();
    options.registry = (path != Path::new("embedded")).then(|| path.to_owned());
    let selected = Selected::of_kind(&options, OutputKind::Crate)?;
    let findings = uses::of_scan(&options, &selected)?;
    Ok((selected, findings))
}

impl Side {
    /// Lowers one side's selection.
    ///
    /// With a scan, it also selects the extensions of the `older` side, even if it does not need
    /// them. Otherwise an extension whose items have moved to another would look removed.
    fn new(
        (mut selected, findings): (Selected, Option<Findings>),
        options: &Builder,
        older: Option<&Side>,
    ) -> Result<Self> {
        if let Some(Findings { mut usage, .. }) = findings {
            let selected_before = older.map(changes::extensions).unwrap_or_default();
            for id in selected_before.keys().filter_map(|name| selected.registry.provider(name)) {
                usage.add_extension(id);
            }
            selected.select_again(options, &usage)?;
        }
        let features = selected.features();
        Ok(Self { api: selected.lower(&features)?, features, selected })
    }
}

/// Compares what `options` select from the two registries. Either path may be `embedded`.
pub(crate) fn compare(old: &Path, new: &Path, options: &Builder) -> Result<Report> {
    let current = options.package.version.as_deref().map(CrateVersion::parse).transpose()?;
    let mut options = options.clone();
    options.request.is_lenient = true;
    let (old, new) = (read(old, &options), read(new, &options));
    let old = Side::new(old?, &options, None)?;
    let new = Side::new(new?, &options, Some(&old))?;
    crate::select::refuse_unknown_to_both(
        [&old, &new].map(|side| &*side.selected.registry),
        &options.request,
    )?;
    let decision = bump::decide(&old, &new, &options)?;
    Ok(Report {
        releases: [&old, &new].map(|side| side.selected.registry.release.clone()),
        extensions: changes::of_extensions(&old, &new),
        items: changes::of_items(&old, &new),
        next_version: current.map(|current| version::next(&current, decision.bump)).transpose()?,
        decision,
        warnings: [old.selected.warnings(), new.selected.warnings()].concat(),
    })
}
