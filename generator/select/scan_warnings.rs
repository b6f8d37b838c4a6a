//! Warns where scanned sources and the other options disagree.

use super::{unbindable, Reason, Request, Selection, Usage};
use crate::registry::{ItemId, Kind, ProviderId, Registry};

pub(super) fn find(
    registry: &Registry,
    request: &Request,
    allowed: &Selection,
    usage: &dyn Usage,
    unbindable: &unbindable::Unbindable,
) -> Vec<String> {
    let mut warnings = Vec::new();
    let denied = denied(registry, allowed, usage, unbindable).join(", ");
    if !denied.is_empty() {
        warnings.push(format!("the sources mention what the other options leave out: {denied}"));
    }
    let too_new = too_new(registry, request, allowed, usage).join(", ");
    if let Some((major, minor)) = request.api_version.filter(|_| !too_new.is_empty()) {
        warnings.push(format!(
            "the sources use structures that are newer than Vulkan {major}.{minor}: {too_new}"
        ));
    }
    warnings
}

/// Describes the structures in the sources that are newer than the selected version. Such a
/// structure is kept because an extension has it too, but the sources do not use that extension.
fn too_new(
    registry: &Registry,
    request: &Request,
    allowed: &Selection,
    usage: &dyn Usage,
) -> Vec<String> {
    let is_in_use = |&id: &ProviderId| match registry[id].extension() {
        None => allowed.present.contains(&id),
        Some(extension) => {
            allowed.extensions.get(&id).is_some_and(Reason::is_by_flag)
                || usage.module(id)
                || extension.name_constant.is_some_and(|name| usage.item(name))
        }
    };
    // Skip a part's structures: its code is scanned too, but checks the device's version itself.
    let of_parts: Vec<ItemId> =
        request.parts.iter().flat_map(|part| part.items(registry)).collect();
    let describe = |id: ItemId| {
        let item = &registry[id];
        let is_core = registry[*item.providers.first()?].version().is_some();
        if !is_core || !matches!(item.kind, Kind::Struct(_)) || of_parts.contains(&id) {
            return None;
        }
        let of_aliases = item.aliases.iter().filter_map(|&alias| registry[alias].providers.first());
        let providers = item.providers.iter().chain(of_aliases);
        (usage.item(id) && !providers.clone().any(is_in_use)).then(|| {
            let titles: Vec<String> = providers.map(|&by| registry[by].title()).collect();
            format!("{} (needs {})", item.name, titles.join(" or "))
        })
    };
    allowed.iter(registry).filter_map(describe).collect()
}

/// Returns the extensions, core commands and structures that the sources mention and `allowed` lacks.
fn denied<'a>(
    registry: &'a Registry,
    allowed: &Selection,
    usage: &dyn Usage,
    unbindable: &unbindable::Unbindable,
) -> Vec<&'a str> {
    let extensions = registry.extensions().map(|(id, _)| id);
    let extensions = extensions.filter(|&id| !allowed.present.contains(&id) && usage.module(id));
    let is_called =
        |id: ItemId| registry[id].providers.iter().any(|&provider| usage.command(provider, id));
    let is_core = |id: ItemId| {
        registry[id].providers.iter().any(|&provider| registry[provider].version().is_some())
    };
    let is_denied = |&&id: &&ItemId| match registry.command(id) {
        _ if unbindable.contains(id) => false,
        // The sources may mean an alias, which has the same wrapper name and also brings the target's type.
        Some(_) => {
            is_core(id)
                && !registry[id].providers.iter().any(|provider| allowed.present.contains(provider))
                && is_called(id)
                && !registry[id].aliases.iter().any(|&alias| is_called(alias))
        }
        None => !allowed.items[id] && registry.structure(id).is_some() && usage.item(id),
    };
    let items = registry.order.iter().filter(is_denied).map(|&id| registry[id].name.as_str());
    extensions.map(|id| registry[id].name.as_str()).chain(items).collect()
}
