//! Finds every name of a promoted command, and what must be enabled to call it by that name.

use super::{Lowering, Promotion, Requirement};
use crate::registry::{Api, Provider, ProviderId, Registry};
use std::collections::BTreeMap;

/// Returns the selected commands that have aliases or were added after Vulkan 1.0.
///
/// An alias is listed even if its extension is not selected, since a driver may know the command
/// only by that name. A scan removes nothing, since a program may choose the name at run time.
pub(super) fn lower_all(lowering: &Lowering) -> Vec<Promotion> {
    let registry = lowering.registry;
    let is_selected = |command| {
        let items = &lowering.selection.allowed().items;
        items[command] || registry[command].aliases.iter().any(|&alias| items[alias])
    };
    let mut names: BTreeMap<&String, Vec<_>> = BTreeMap::new();
    // Vulkan SC's registry also lists Vulkan versions newer than the one it builds on. Skip those.
    let newest_in_sc = lowering
        .selection
        .versions
        .iter()
        .filter_map(|&id| registry[id].version())
        .filter(|version| !version.is_sc)
        .max();
    let is_beyond_sc =
        |provider: &Provider| registry.api == Api::VulkanSc && provider.version() > newest_in_sc;
    for provider in registry.providers.iter().filter(|provider| !is_beyond_sc(provider)) {
        let Some(enabled) = enabling(provider) else { continue };
        for block in &provider.blocks {
            for &id in block.items.iter().filter(|&&id| registry.command(id).is_some()) {
                let command = registry.resolve(id);
                let is_promoted =
                    provider.version().is_some() || !registry[command].aliases.is_empty();
                if !is_promoted || !is_selected(command) {
                    continue;
                }
                let requirement =
                    enabled.clone().with_condition(block.condition.as_ref(), registry);
                let name = (registry[id].name.clone(), requirement);
                names.entry(&registry[command].name).or_default().push(name);
            }
        }
    }
    let promotion = |(command, mut names): (&String, Vec<(String, Requirement)>)| {
        names.sort_by_key(|(name, _)| name != command);
        Promotion { names }
    };
    names.into_iter().map(promotion).collect()
}

/// Returns the packed version that an extension was promoted to, directly or through other extensions.
pub(super) fn core_since(registry: &Registry, extension: ProviderId) -> Option<u32> {
    registry.promotions(extension).find_map(|id| Some(registry[id].version()?.packed()))
}

/// Returns what a program must enable to use the provider; `None` for Vulkan 1.0 and Vulkan SC,
/// which need nothing.
fn enabling(provider: &Provider) -> Option<Requirement> {
    match provider.version() {
        Some(version) if version.is_sc || (version.major, version.minor) <= (1, 0) => None,
        Some(version) => Some(Requirement::Version(version.packed())),
        None => Some(Requirement::Extension(provider.name.clone())),
    }
}
