//! Narrows a selection to what scanned sources use.

use super::closure::Closure;
use super::conditions::Conditions;
use super::{
    extended_by, module_constants, owned, scan_warnings, unbindable, Reason, Request, Selection,
    Usage,
};
use crate::error::Result;
use crate::registry::{ItemId, ProviderId, Registry};
use std::collections::{BTreeMap, BTreeSet};

/// Keeps what the sources use, and the whole of every extension that the flags ask for.
pub(super) fn to_usage(
    registry: &Registry,
    request: &Request,
    mut allowed: Selection,
    usage: &dyn Usage,
    unbindable: &unbindable::Unbindable,
) -> Result<Selection> {
    unbindable.refuse_used(registry, usage)?;
    let warnings = scan_warnings::find(registry, request, &allowed, usage, unbindable);
    allowed.warnings.extend(warnings);
    let mut extensions = allowed.extensions.clone();
    extensions.retain(|_, reason| *reason != Reason::Everything);
    let mut closure = Closure::new(registry, &allowed.present, true);
    for extension in extensions.keys() {
        closure.add(allowed.listed[extension].iter().copied());
        closure
            .add(extended_by(registry, &allowed.listed[extension]).filter(|&id| allowed.items[id]));
    }
    let asked_for: BTreeSet<ProviderId> = extensions.keys().copied().collect();
    let chosen = asked_for.iter().chain(&allowed.versions).copied().collect();
    let promoted = Conditions::new(registry, &allowed).promoted_into(&chosen);
    closure.add(promoted.into_iter().flat_map(|(_, items)| items).filter(|&id| allowed.items[id]));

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
        // Versions come first in the list, so this is an extension only if no version has the item.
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
        closure.add(module_constants(registry, provider));
        listed.insert(provider, items);
    }
    closure.add(request.parts.iter().flat_map(|part| part.items(registry)));
    owned::keep_destructors(registry, request, &allowed, &mut listed, &mut closure);
    closure.add_companions();
    closure.add_values_of_selected_enums(values.into_iter());
    let items = closure.into_items();
    listed.values_mut().for_each(|listed| listed.retain(|&id| items[id]));
    Ok(Selection {
        versions: allowed.versions.clone(),
        extensions,
        listed,
        items,
        present: allowed.present.clone(),
        excluded: allowed.excluded.clone(),
        given: allowed.given.clone(),
        warnings: std::mem::take(&mut allowed.warnings),
        before_scan: Some(Box::new(allowed)),
    })
}
