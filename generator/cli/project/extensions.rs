//! Finds the extensions that sources use and the options do not select.

use super::needs::{Need, Search};
use super::sources::Sources;
use crate::error::{Error, Result};
use crate::lower::Mentions;
use crate::pipeline::Selected;
use crate::registry::{ItemId, Kind, ProviderId, Registry};
use crate::select::{Selection, Usage};
use crate::Builder;
use std::collections::BTreeMap;
use std::sync::Arc;

/// An extension to add, and what needs it.
pub(super) struct Missing {
    pub extension: String,
    /// Such as ``wgpu-hal uses `khr::surface` ``.
    pub reason: String,
}

/// Returns the extensions to add, sorted, so that every name in the sources compiles.
///
/// Fails if a name needs a newer version than the options have, or an extension that they exclude.
pub(super) fn missing(
    options: &Builder,
    registry: &Arc<Registry>,
    sources: &Sources,
) -> Result<Vec<Missing>> {
    let Some(package) = sources.packages.iter().find(|package| package.needs_everything) else {
        return for_names(options, registry, sources);
    };
    let everything = options.clone().extension("*");
    let count = |options| selection(options, registry).map(|it| it.extensions.len());
    let mut missing = for_names(&everything, registry, sources)?;
    if count(options)? < count(&everything)? {
        let reason = format!("the build script of {} writes code that may use any", package.name);
        missing.push(Missing { extension: "*".to_owned(), reason });
    }
    Ok(missing)
}

fn selection(options: &Builder, registry: &Arc<Registry>) -> Result<Selection> {
    Ok(Selected::of_words(options, options.output_kind()?, Arc::clone(registry), None)?.selection)
}

fn for_names(
    options: &Builder,
    registry: &Arc<Registry>,
    sources: &Sources,
) -> Result<Vec<Missing>> {
    let mentions = Mentions::new(registry, options.profile()?, &sources.words, &Vec::new());
    let is_mentioned = |&id: &ItemId| has_own_name(registry, id) && mentions.item(id);
    let items: Vec<ItemId> = registry.order.iter().copied().filter(is_mentioned).collect();
    let reason = |path: &str| format!("{} uses `{path}`", sources.user_of(path));

    // Each round adds extensions, whose dependencies may meet other needs.
    let mut added: BTreeMap<ProviderId, String> = BTreeMap::new();
    loop {
        let options =
            added.keys().fold(options.clone(), |all, &id| all.extension(&registry[id].name));
        let selection = selection(&options, registry)?;
        let needs =
            Search { registry, selection: &selection, sources, mentions: &mentions }.needs(&items);

        let is_untried =
            |id: &ProviderId| registry[*id].extension().is_some() && !added.contains_key(id);
        let mut choices: Vec<(&Need, &Vec<ProviderId>)> = needs
            .iter()
            .filter_map(|need| {
                Some((need, need.alternatives.iter().find(|ids| ids.iter().all(is_untried))?))
            })
            .collect();
        // Needs that leave no choice go first, since their extensions may meet the others.
        if choices.iter().any(|(need, _)| need.alternatives.len() == 1) {
            choices.retain(|(need, _)| need.alternatives.len() == 1);
        }
        if choices.is_empty() {
            if let Some(need) = needs.iter().find(|need| need.is_required) {
                return Err(refusal(registry, &options, need, &reason(&need.path)));
            }
            // An excluded extension is not selected even when it is named.
            added.retain(|id, _| selection.extensions.contains_key(id));
            break;
        }
        for (need, ids) in choices {
            for &id in ids {
                added.entry(id).or_insert_with(|| reason(&need.path));
            }
        }
    }
    let missing = added
        .into_iter()
        .map(|(id, reason)| Missing { extension: registry[id].name.clone(), reason });
    let mut missing: Vec<Missing> = missing.collect();
    missing.sort_by(|left, right| left.extension.cmp(&right.extension));
    Ok(missing)
}

/// Returns whether naming the item can require an extension. An enumerant cannot, since an enum in
/// a project's bindings has all its values.
fn has_own_name(registry: &Registry, id: ItemId) -> bool {
    registry[id].owner.is_none()
        && !matches!(registry.kind(id), Kind::Undefined | Kind::Preprocessor | Kind::Primitive)
}

/// Returns the error for a need that no added extension can meet.
fn refusal(registry: &Registry, options: &Builder, need: &Need, reason: &str) -> Error {
    let providers = || need.alternatives.iter().flatten().map(|&id| &registry[id]);
    Error::new(match (providers().find_map(|it| it.version()), options.request.api_version) {
        (Some(needed), Some((major, minor))) => {
            format!("api-version {major}.{minor} is too low: {reason}, which needs {needed}")
        }
        (Some(needed), None) => {
            format!("api-version is not set, but {reason}, which needs {needed}")
        }
        (None, _) => {
            let names: Vec<&str> = providers().map(|it| it.name.as_str()).collect();
            format!("{reason}, which needs the excluded {}", names.join(" or "))
        }
    })
}
