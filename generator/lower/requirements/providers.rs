//! Finds the versions and extensions through which a device knows a structure.

use super::tables::Structure;
use crate::lower::{Lowering, Requirement};
use crate::registry::{Depends, ItemId, PerItem, ProviderId, Registry, Struct};

pub(super) const ALWAYS: Requirement = Requirement::All(Vec::new());

/// The providers of each `VkPhysicalDevice…` structure or its aliases, each with its condition.
pub(super) struct Providers<'a>(PerItem<Vec<(ProviderId, Option<&'a Depends>)>>);

impl<'a> Providers<'a> {
    pub fn new(registry: &'a Registry) -> Self {
        let mut listings = PerItem::<Vec<_>>::new(registry);
        for (provider, block) in registry
            .all_providers()
            .flat_map(|(id, provider)| provider.blocks.iter().map(move |block| (id, block)))
        {
            for &id in block.items.iter().filter(|&&id| body_of(registry, id).is_some()) {
                let listing = (provider, block.condition.as_ref());
                let own = &mut listings[registry.resolve(id)];
                if !own.contains(&listing) {
                    own.push(listing);
                }
            }
        }
        // A version is preferred to an extension, and an extension to one that was promoted to it.
        let age = |id: ProviderId| {
            registry[id].version().is_none().then(|| registry.promotions(id).count())
        };
        for (id, _) in structures(registry) {
            listings[id].sort_by_key(|&(provider, _)| age(provider));
        }
        Self(listings)
    }

    fn of(&self, id: ItemId) -> &[(ProviderId, Option<&'a Depends>)] {
        &self.0[id]
    }

    pub fn is_core(&self, registry: &Registry, id: ItemId) -> bool {
        self.of(id).iter().any(|&(provider, _)| registry[provider].version().is_some())
    }

    /// Describes a structure. Returns `None` if its `sType` has no value.
    pub fn describe(&self, lowering: &Lowering, id: ItemId, body: &Struct) -> Option<Structure> {
        let registry = lowering.registry;
        let listed = |&(provider, condition): &(ProviderId, Option<&Depends>)| {
            requirement(registry, provider).with_condition(condition, registry)
        };
        let (structure_type, provided_by) = if body.is_chainable() {
            (
                Some(lowering.value_of(body.structure_type?)?),
                any(self.of(id).iter().map(listed).collect()),
            )
        } else {
            (None, ALWAYS)
        };
        let rust_type = || (lowering.named(id), lowering.features.of_item(id));
        let rust_type = lowering.selection.items[id].then(rust_type);
        Some(Structure {
            c_name: registry[id].name.clone(),
            structure_type,
            provided_by,
            rust_type,
        })
    }
}

fn body_of(registry: &Registry, id: ItemId) -> Option<&Struct> {
    let is_of_device = registry[id].name.starts_with("VkPhysicalDevice");
    registry.structure(id).filter(|body| is_of_device && !body.is_union)
}

/// Returns every `VkPhysicalDevice…` structure, without aliases.
pub(super) fn structures(registry: &Registry) -> impl Iterator<Item = (ItemId, &Struct)> {
    let defined = registry.order.iter().filter(|&&id| registry.resolve(id) == id);
    defined.filter_map(|&id| Some((id, body_of(registry, id)?)))
}

/// Returns the members after `sType` and `pNext`.
pub(super) fn own_members(body: &Struct) -> &[crate::registry::Field] {
    &body.members[if body.is_chainable() { 2 } else { 0 }..]
}

/// Returns whether it has all features or limits of a version, like `VkPhysicalDeviceVulkan12Features`.
pub(super) fn is_version_structure(c_name: &str) -> bool {
    let rest = c_name.strip_prefix("VkPhysicalDeviceVulkan");
    rest.is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
}

pub(super) fn requirement(registry: &Registry, provider: ProviderId) -> Requirement {
    Requirement::new(&Depends::Name(registry[provider].name.clone()), registry)
}

pub(super) fn any(mut alternatives: Vec<Requirement>) -> Requirement {
    if alternatives.len() == 1 {
        alternatives.remove(0)
    } else {
        Requirement::Any(alternatives)
    }
}
