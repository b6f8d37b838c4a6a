//! A side branch: what changed between two registries, and which version bump the bindings need.

mod changes;
mod layout;
mod report;
mod surface;
mod verdict;

use crate::error::Result;
use crate::lower::RustApi;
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

impl Side {
    fn new(path: &Path, options: &Builder) -> Result<Self> {
        let mut options = options.clone();
        options.registry = (path != Path::new("embedded")).then(|| path.to_owned());
        options.request.is_lenient = true;
        let selected = Selected::of_kind(&options, crate::choices::OutputKind::Crate)?;
        let features = selected.features();
        Ok(Self { api: selected.lower(&features)?, features, selected })
    }
}

/// Compares what `options` select of each. Either path may be `embedded`.
pub(crate) fn compare(old: &Path, new: &Path, options: &Builder) -> Result<Report> {
    let (old, new) = crate::parallel::join(|| Side::new(old, options), || Side::new(new, options));
    let (old, new) = (old?, new?);
    crate::select::refuse_unknown_to_both(
        [&old, &new].map(|side| &side.selected.registry),
        &options.request,
    )?;
    Ok(Report {
        releases: [&old, &new].map(|side| side.selected.registry.release.clone()),
        extensions: changes::of_extensions(&old, &new),
        items: changes::of_items(&old, &new),
        verdict: verdict::judge(&old, &new),
        warnings: [old.selected.warnings(), new.selected.warnings()].concat(),
    })
}
