//! Decides which conditional `<require>` blocks count.
//!
//! The registry writes conditions in terms of extensions, and leaves them so when one is promoted to
//! a version. Vulkan 1.3 has all of `VK_KHR_synchronization2`, but the pipeline stages of mesh shaders
//! are listed in a block of that extension, on the condition `VK_EXT_mesh_shader`.

use super::resolver::Providers;
use super::Selection;
use crate::registry::{Block, Depends, ItemId, ProviderId, Registry};

pub(super) struct Conditions<'a> {
    registry: &'a Registry,
    selection: &'a Selection,
}

impl<'a> Conditions<'a> {
    pub fn new(registry: &'a Registry, selection: &'a Selection) -> Self {
        Self { registry, selection }
    }

    /// Returns the member of `among` that is `id`, or that `id` was promoted to.
    ///
    /// An excluded extension can only be matched by a version, or selecting its successor would bring
    /// it back.
    fn standing_for(&self, id: ProviderId, among: &Providers) -> Option<ProviderId> {
        let is_excluded = self.selection.excluded.contains(&id);
        let may_stand =
            |other: ProviderId| !is_excluded || self.registry[other].version().is_some();
        self.registry.promotions(id).find(|&other| among.contains(&other) && may_stand(other))
    }

    fn holds(&self, block: &Block) -> bool {
        let is_present = |name: &str| {
            let id = self.registry.provider(name);
            id.is_some_and(|id| {
                self.selection.given.contains(&id)
                    || self.standing_for(id, &self.selection.present).is_some()
            })
        };
        block.condition.as_ref().is_none_or(|condition| condition.holds(&is_present))
    }

    /// Returns what a version or an extension lists in the blocks whose conditions hold.
    pub fn listed_by(&self, id: ProviderId) -> impl Iterator<Item = ItemId> + '_ {
        let blocks = self.registry[id].blocks.iter().filter(|block| self.holds(block));
        blocks.flat_map(|block| block.items.iter().copied())
    }

    /// Returns the extensions that were promoted to one of `chosen`, each with the items of its
    /// blocks whose condition names a chosen extension.
    ///
    /// A block whose condition names only versions and promoted extensions is skipped: it just holds
    /// old names for core items.
    pub fn promoted_into(&self, chosen: &Providers) -> Vec<(ProviderId, Vec<ItemId>)> {
        let registry = self.registry;
        let is_chosen_extension = |name: &str| {
            let standing = registry.provider(name).and_then(|id| self.standing_for(id, chosen));
            standing.is_some_and(|id| registry[id].extension().is_some())
        };
        let counts = |block: &&Block| {
            let mut terms = block.condition.iter().flat_map(|condition| condition.terms());
            terms.any(is_chosen_extension) && self.holds(block)
        };
        let is_promoted =
            |&id: &ProviderId| self.standing_for(id, chosen).is_some_and(|other| other != id);
        let with_items = |id: ProviderId| {
            let blocks = registry[id].blocks.iter().filter(counts);
            (id, blocks.flat_map(|block| block.items.iter().copied()).collect())
        };
        let mut promoted: Vec<_> =
            registry.extensions().map(|(id, _)| id).filter(is_promoted).map(with_items).collect();
        // A given extension that gains something counts whole, so that its `Device` keeps its commands.
        let gains = |id: &&ProviderId| {
            !chosen.contains(id) && registry[**id].blocks.iter().any(|block| counts(&block))
        };
        let given = self.selection.given.iter().filter(gains);
        promoted.extend(given.map(|&id| (id, self.listed_by(id).collect())));
        promoted
    }

    /// Returns whether a promoted extension has a command among `items` that no other module could offer.
    pub fn needs_module(&self, extension: ProviderId, items: &[ItemId]) -> bool {
        let is_own_command = |&id: &ItemId| {
            self.registry.command(id).is_some() && self.registry[id].providers == [extension]
        };
        !self.selection.excluded.contains(&extension) && items.iter().any(is_own_command)
    }
}

impl Selection {
    /// Returns the least that must be added to meet a condition, and prefers extensions to versions.
    pub fn missing_for(&self, registry: &Registry, condition: &Depends) -> Vec<ProviderId> {
        let is_met = |id| registry.promotions(id).any(|it| self.present.contains(&it));
        let missing = |part| self.missing_for(registry, part);
        match condition {
            Depends::Feature(_) => Vec::new(),
            Depends::Name(name) => {
                Vec::from_iter(registry.provider(name).filter(|&id| !is_met(id)))
            }
            Depends::All(parts) => parts.iter().flat_map(missing).collect(),
            Depends::Any(parts) => {
                let exists =
                    |part: &&Depends| part.holds(&|name| registry.provider(name).is_some());
                let cost = |ids: &Vec<ProviderId>| {
                    (ids.iter().any(|&id| registry[id].version().is_some()), ids.len())
                };
                parts.iter().filter(exists).map(missing).min_by_key(cost).unwrap_or_default()
            }
        }
    }
}
