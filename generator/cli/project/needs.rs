//! Compares sources with a selection, and tells what would provide each name that it lacks.

use super::sources::Sources;
use crate::lower::{names, Mentions};
use crate::registry::{ItemId, ProviderId, Registry};
use crate::select::{Reason, Selection, Usage};
use std::collections::BTreeSet;

/// Something in the sources that the selection lacks.
pub(super) struct Need {
    /// As the sources write it, such as `khr::surface`.
    pub path: String,
    /// Each of these sets of versions and extensions would provide it.
    pub alternatives: Vec<Vec<ProviderId>>,
    /// Whether it does not compile as it is. If it does, it still shows that its extension is in use.
    pub is_required: bool,
}

/// Compares the sources with one selection.
pub(super) struct Search<'a> {
    pub registry: &'a Registry,
    pub selection: &'a Selection,
    pub sources: &'a Sources,
    pub mentions: &'a Mentions<'a>,
}

impl Search<'_> {
    /// Returns what the selection lacks. `items` are those that the sources mention.
    pub fn needs(&self, items: &[ItemId]) -> Vec<Need> {
        let mut needs = Vec::new();
        needs.extend(self.registry.extensions().filter_map(|(id, _)| self.module(id)));
        needs.extend(items.iter().filter_map(|&id| self.item(id)));
        needs
            .extend(self.selection.extensions.keys().flat_map(|&id| self.conditional_commands(id)));
        needs.extend(self.registry.versions().filter_map(|(id, _)| self.newer_version(id)));
        // What remains otherwise is an item that cannot be generated, which gets its own warning.
        needs.retain(|need| {
            need.alternatives.iter().all(|ids| !ids.is_empty()) && !need.alternatives.is_empty()
        });
        needs
    }

    /// An extension that is only there for another's sake does not count, since that may change.
    fn is_selected(&self, id: ProviderId) -> bool {
        let is_asked_for = |reason| !matches!(reason, &Reason::NeededBy(_) | &Reason::Part(_));
        self.selection.extensions.get(&id).is_some_and(is_asked_for)
            || self.selection.versions.contains(&id)
    }

    fn module(&self, id: ProviderId) -> Option<Need> {
        let extension = Some(&self.registry[id]).filter(|_| !self.is_selected(id))?;
        let (vendor, name) = names::of_module(extension);
        let is_used = self.sources.has_path(&vendor, &name);
        let mut members = self.sources.packages.iter().filter(|package| package.is_member);
        let path = if is_used {
            format!("{vendor}::{name}")
        } else {
            members
                .any(|member| member.words.has(&extension.name))
                .then(|| extension.name.clone())?
        };
        let is_required = is_used && !self.selection.extensions.contains_key(&id);
        Some(Need { path, alternatives: vec![vec![id]], is_required })
    }

    fn item(&self, id: ItemId) -> Option<Need> {
        let (registry, item) = (self.registry, &self.registry[id]);
        let (name, is_present) = (names::of_item(registry, id), self.selection.items[id]);
        let is_native = names::is_native(registry, id);
        let is_foreign =
            !["Vk", "VK_", "vk", "PFN_"].iter().any(|start| item.name.starts_with(start));
        let is_core = item.providers.iter().any(|&by| registry[by].version().is_some());
        // These names have no vendor suffix, so a program may well have the same for something else.
        let is_ambiguous = is_core || is_foreign && !is_native;
        let is_satisfied = is_present
            && (is_core || is_foreign || item.providers.iter().any(|&by| self.is_selected(by)));
        if is_satisfied || is_ambiguous && !self.sources.has_path("vk", &name) {
            return None;
        }
        let alternatives = if item.in_video {
            self.extensions_with_header(&item.providers)
                .map(|by| self.unselected([by]))
                .take(1)
                .collect()
        } else {
            item.providers.iter().map(|&by| self.providing(by, id)).collect()
        };
        let path = if is_native { format!("native::{name}") } else { format!("vk::{name}") };
        Some(Need { path, alternatives, is_required: !is_present })
    }

    /// Returns the commands in use that an extension has only together with another.
    fn conditional_commands(&self, extension: ProviderId) -> Vec<Need> {
        let registry = self.registry;
        let listed = self.selection.listed.get(&extension).map_or(&[][..], Vec::as_slice);
        let conditional =
            registry[extension].blocks.iter().filter(|block| block.condition.is_some());
        let is_needed = |id: &ItemId| {
            registry.command(*id).is_some()
                && !listed.contains(id)
                && self.mentions.command(extension, *id)
        };
        let need = |id: ItemId| Need {
            path: self.method_name(id),
            alternatives: vec![self.providing(extension, id)],
            // The same method of another table may be meant.
            is_required: false,
        };
        conditional
            .flat_map(|block| block.items.iter().copied())
            .filter(is_needed)
            .map(need)
            .collect()
    }

    /// Returns a command or a table of commands that the sources use from a version that is not selected.
    fn newer_version(&self, id: ProviderId) -> Option<Need> {
        let registry = self.registry;
        let version = registry[id].version().filter(|it| !it.is_sc && !self.is_selected(id))?;
        let number = format!("{}_{}", version.major, version.minor);
        let tables = ["fp_v", "from_parts_", "EntryFnV", "InstanceFnV", "DeviceFnV"];
        let tables = tables.map(|start| format!("{start}{number}"));
        let is_called = |&command: &ItemId| {
            let Some(function) = registry.command(command) else { return false };
            // A name such as `wait_semaphores` has other uses. The new structure that it takes has none.
            let takes_new_structure = function.params.iter().any(|param| {
                registry.structure(param.ty.base).is_some()
                    && registry[param.ty.base].providers.contains(&id)
            });
            let has_same_method = |&alias: &ItemId| self.selection.items[alias];
            self.mentions.command(id, command)
                && !takes_new_structure
                && !registry[command].aliases.iter().any(has_same_method)
        };
        let command =
            registry[id].listed().find(is_called).map(|command| self.method_name(command));
        let path =
            command.or_else(|| tables.into_iter().find(|name| self.sources.words.has(name)))?;
        Some(Need { path, alternatives: vec![vec![id]], is_required: true })
    }

    fn method_name(&self, command: ItemId) -> String {
        let c_name = &self.registry[command].name;
        Some(names::of_slot(c_name))
            .filter(|name| self.sources.words.has(name))
            .unwrap_or_else(|| names::of_wrapper_without_suffix(self.registry, c_name))
    }

    /// Returns what must be added for `provider` to list `item`: itself, and what its condition names.
    fn providing(&self, provider: ProviderId, item: ItemId) -> Vec<ProviderId> {
        let condition = self.registry[provider].condition_for(item);
        let missing = condition.iter().flat_map(|it| self.selection.missing_for(self.registry, it));
        self.unselected(missing.chain([provider]))
    }

    fn unselected(&self, ids: impl IntoIterator<Item = ProviderId>) -> Vec<ProviderId> {
        ids.into_iter().filter(|&id| !self.is_selected(id)).collect()
    }

    /// Returns the extensions that bring one of these video headers, because they use a type from it.
    fn extensions_with_header<'a>(
        &'a self,
        headers: &'a [ProviderId],
    ) -> impl Iterator<Item = ProviderId> + 'a {
        let registry = self.registry;
        registry.extensions().map(|(id, _)| id).filter(move |&id| {
            let (mut pending, mut seen) = (Vec::from_iter(registry[id].listed()), BTreeSet::new());
            while let Some(item) = pending.pop() {
                if registry[item].providers.iter().any(|by| headers.contains(by)) {
                    return true;
                }
                pending.extend(registry[item].needs.iter().filter(|&&needed| seen.insert(needed)));
            }
            false
        })
    }
}
