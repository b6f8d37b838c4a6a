//! Narrows a selection to what scanned sources use.

use super::closure::Closure;
use super::{extended_by, losses, Reason, Request, Selection, Usage};
use crate::error::Result;
use crate::registry::{ItemId, ProviderId, Registry};
use std::collections::{BTreeMap, BTreeSet};

/// Keeps what the sources use, and the whole of every extension that the flags ask for.
pub(super) fn to_usage(
    registry: &Registry,
    request: &Request,
    mut allowed: Selection,
    usage: &dyn Usage,
    lost: &losses::Lost,
) -> Result<Selection> {
    lost.refuse_used(registry, usage)?;
    let denied = denied(registry, &allowed, usage, lost);
    if !denied.is_empty() {
        allowed.warnings.push(format!(
            "the sources mention what the other flags leave out: {}",
            denied.join(", ")
        ));
    }
    let mut extensions = allowed.extensions.clone();
    extensions.retain(|_, reason| *reason != Reason::Everything);
    let mut closure = Closure::new(registry, &allowed.present, true);
    for extension in extensions.keys() {
        closure.add(allowed.listed[extension].iter().copied());
        closure
            .add(extended_by(registry, &allowed.listed[extension]).filter(|&id| allowed.items[id]));
    }
    let asked_for: BTreeSet<ProviderId> = extensions.keys().copied().collect();

    closure.takes_whole_groups = false;
    let is_used = |&id: &ItemId| allowed.items[id] && usage.item(id);
    let (values, others): (Vec<ItemId>, Vec<ItemId>) = registry
        .order
        .iter()
        .copied()
        .filter(is_used)
        .partition(|&id| registry[id].owner.is_some());
    closure.add(others.iter().copied());
    for &id in &others {
        // Providers stand in order, so this is an extension only when no version has the item.
        let first =
            registry[id].providers.iter().find(|provider| allowed.listed.contains_key(provider));
        if let Some(&extension) = first.filter(|first| allowed.extensions.contains_key(first)) {
            extensions.entry(extension).or_insert(Reason::Scanned);
        }
    }
    for &extension in allowed.extensions.keys().filter(|&&extension| usage.module(extension)) {
        extensions.entry(extension).or_insert(Reason::Scanned);
    }

    let mut listed = BTreeMap::new();
    for &provider in allowed.versions.iter().chain(extensions.keys()) {
        let is_command = |id: ItemId| registry.command(id).is_some();
        let mut items = allowed.listed[&provider].clone();
        items.retain(|&id| {
            !is_command(id) || asked_for.contains(&provider) || usage.command(provider, id)
        });
        closure.add(items.iter().copied().filter(|&id| is_command(id)));
        let own = registry[provider]
            .extension()
            .map(|extension| [extension.name_constant, extension.revision_constant]);
        closure.add(own.into_iter().flatten().flatten());
        listed.insert(provider, items);
    }
    closure.add(request.additions.iter().flat_map(|addition| addition.items(registry)));
    closure.add_companions();
    closure.add_values_of_held_enums(values.into_iter());
    let items = closure.into_items();
    listed.values_mut().for_each(|listed| listed.retain(|&id| items[id]));
    Ok(Selection {
        versions: allowed.versions.clone(),
        extensions,
        listed,
        items,
        present: allowed.present.clone(),
        warnings: std::mem::take(&mut allowed.warnings),
        before_scan: Some(Box::new(allowed)),
    })
}

/// The extensions, core commands and structures that the sources mention and `allowed` lacks.
fn denied<'a>(
    registry: &'a Registry,
    allowed: &Selection,
    usage: &dyn Usage,
    lost: &losses::Lost,
) -> Vec<&'a str> {
    let extensions = registry.extensions().map(|(id, _)| id);
    let extensions = extensions.filter(|&id| !allowed.present.contains(&id) && usage.module(id));
    let is_called = |id: ItemId| registry[id].providers.iter().any(|&at| usage.command(at, id));
    let is_core =
        |id: ItemId| registry[id].providers.iter().any(|&at| registry[at].version().is_some());
    let is_denied = |&&id: &&ItemId| match registry.command(id) {
        _ if lost.contains(id) => false,
        // An alias brings its target's type, and its wrapper has the same name.
        Some(_) => {
            is_core(id)
                && !registry[id].providers.iter().any(|at| allowed.present.contains(at))
                && is_called(id)
                && !registry[id].aliases.iter().any(|&alias| is_called(alias))
        }
        None => !allowed.items[id] && registry.structure(id).is_some() && usage.item(id),
    };
    let items = registry.order.iter().filter(is_denied).map(|&id| registry[id].name.as_str());
    extensions.map(|id| registry[id].name.as_str()).chain(items).collect()
}
