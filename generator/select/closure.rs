//! Grows a set of items until it holds everything that they need.

use crate::registry::{Api, ItemId, Kind, PerItem, ProviderId, ProviderKind, Registry};
use std::collections::BTreeSet;

/// The items that are needed to load any command.
const BOOTSTRAP: [&str; 3] = ["vkGetInstanceProcAddr", "vkGetDeviceProcAddr", "VkResult"];

pub(super) struct Closure<'a> {
    registry: &'a Registry,
    present: BTreeSet<ProviderId>,
    items: PerItem<bool>,
    removed: PerItem<bool>,
    headers: BTreeSet<ProviderId>,
    /// Whether an enum brings its own values, and a video type its whole header.
    pub takes_whole_groups: bool,
}

impl<'a> Closure<'a> {
    pub fn new(
        registry: &'a Registry,
        present: &BTreeSet<ProviderId>,
        takes_whole_groups: bool,
    ) -> Self {
        let mut removed = PerItem::new(registry);
        for &id in present.iter().flat_map(|&provider| &registry[provider].removes) {
            removed.insert(id);
        }
        Self {
            registry,
            present: present.clone(),
            items: PerItem::new(registry),
            removed,
            headers: BTreeSet::new(),
            takes_whole_groups,
        }
    }

    pub fn contains(&self, id: ItemId) -> bool {
        self.items[id]
    }

    pub fn is_removed(&self, id: ItemId) -> bool {
        self.removed[id] || self.removed[self.registry.resolve(id)]
    }

    /// Adds `roots`, except those that a `<remove>` block withdraws, and all that they need.
    pub fn add(&mut self, roots: impl Iterator<Item = ItemId>) {
        let registry = self.registry;
        let mut pending: Vec<ItemId> = roots.filter(|&id| !self.is_removed(id)).collect();
        while let Some(id) = pending.pop() {
            if !self.items.insert(id) {
                continue;
            }
            let item = &registry[id];
            pending.extend(self.needs(id));
            if !self.takes_whole_groups {
                continue;
            }
            if let Kind::Enum(body) = &item.kind {
                pending
                    .extend(body.own_enumerants().iter().filter(|&&value| !self.is_removed(value)));
            }
            for &header in &item.providers {
                if matches!(registry[header].kind, ProviderKind::VideoHeader)
                    && item.in_video
                    && self.headers.insert(header)
                {
                    pending.extend(registry[header].listed());
                }
            }
        }
    }

    /// Returns what an item needs.
    ///
    /// An alias needs its target, except where that is a command which Vulkan SC lacks:
    /// SC has `vkCmdSetCullModeEXT`, but not `vkCmdSetCullMode`.
    fn needs(&self, id: ItemId) -> &'a [ItemId] {
        let (registry, target) = (self.registry, self.registry.resolve(id));
        let is_lacking = registry.api == Api::VulkanSc
            && registry.command(id).is_some()
            && !registry[target].providers.iter().any(|by| self.present.contains(by));
        &registry[if is_lacking { target } else { id }].needs
    }

    /// Adds what programs need beside the selected items, such as `VK_TRUE` for `VkBool32`.
    pub fn add_companions(&mut self) {
        let registry = self.registry;
        if self.contains_kind(|kind| matches!(kind, Kind::Command(_))) {
            self.add_named(&BOOTSTRAP);
        }
        if self.contains_kind(|kind| matches!(kind, Kind::Handle(_))) {
            self.add_named(&["VkObjectType"]);
        }
        if self.contains_named("VkBool32") {
            self.add_named(&["VK_TRUE", "VK_FALSE"]);
        }
        if self.contains_named("VkFormat")
            && self.takes_whole_groups
            && !registry.formats.is_empty()
        {
            self.add_named(&["VkImageAspectFlags"]);
        }
        self.add_named(&["VK_HEADER_VERSION", "VK_HEADER_VERSION_COMPLETE"]);
    }

    fn contains_kind(&self, is_kind: fn(&Kind) -> bool) -> bool {
        self.registry.order.iter().any(|&id| self.items[id] && is_kind(&self.registry[id].kind))
    }

    fn contains_named(&self, name: &str) -> bool {
        self.registry.find(name).is_some_and(|id| self.items[id])
    }

    fn add_named(&mut self, names: &[&str]) {
        let registry = self.registry;
        self.add(names.iter().filter_map(|name| registry.find(name)));
    }

    /// Adds those of `candidates` that are values of an enum that is selected.
    pub fn add_values_of_selected_enums(&mut self, candidates: impl Iterator<Item = ItemId>) {
        let is_wanted =
            |&id: &ItemId| self.registry[id].owner.is_some_and(|owner| self.items[owner]);
        let values: Vec<ItemId> = candidates.filter(is_wanted).collect();
        self.add(values.into_iter());
    }

    pub fn into_items(self) -> PerItem<bool> {
        self.items
    }
}
