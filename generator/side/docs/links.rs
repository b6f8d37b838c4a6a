//! Writes intra-doc links to items, or plain code for items that are not selected.

use super::markdown::code;
use super::Docs;
use crate::lower::{names, Dispatcher, RustApi};
use crate::registry::{ItemId, Kind, PerItem, ProviderId, Registry};
use std::collections::HashMap;

/// The module in which a doc comment's links are resolved.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct LinkScope {
    /// The path to the top of the output.
    to_root: &'static str,
    /// The path into `vk`.
    to_vk: &'static str,
    sees_dispatchers: bool,
}

impl LinkScope {
    pub const VK: Self = Self { to_root: "super::", to_vk: "", sees_dispatchers: false };
    pub const NATIVE: Self =
        Self { to_root: "super::super::", to_vk: "super::", sees_dispatchers: false };
    pub const CORE: Self = Self { to_root: "super::", to_vk: "vk::", sees_dispatchers: true };
    pub const VENDOR: Self = Self { to_root: "super::", to_vk: "vk::", sees_dispatchers: false };
    pub const EXTENSION: Self =
        Self { to_root: "super::super::", to_vk: "vk::", sees_dispatchers: false };

    pub(super) fn of(registry: &Registry, id: ItemId) -> Self {
        if names::is_native(registry, id) {
            Self::NATIVE
        } else {
            Self::VK
        }
    }
}

#[derive(Default)]
enum Target {
    #[default]
    Absent,
    Vk(String),
    Native(String),
    CoreMethod(String),
    /// A path from the top of the output.
    Path(String),
}

pub(super) struct Targets {
    items: PerItem<Target>,
    modules: HashMap<ProviderId, String>,
}

impl Targets {
    pub fn new(registry: &Registry, api: &RustApi) -> Self {
        let mut items = PerItem::new(registry);
        for head in api.heads() {
            for id in head.c_names.iter().filter_map(|c_name| registry.find(c_name)) {
                let name = head.name.clone();
                items[id] = if head.is_native { Target::Native(name) } else { Target::Vk(name) };
            }
        }
        for item in api.all_enums() {
            for value in &item.values {
                for id in value.c_names.iter().filter_map(|c_name| registry.find(c_name)) {
                    items[id] = Target::Vk(format!("{}::{}", item.head.name, value.name));
                }
            }
        }
        let mut modules = HashMap::new();
        // Backwards, so that the core or the first extension to have a command wins.
        for module in api.modules.iter().rev() {
            let path = format!("{}::{}", module.vendor, module.name);
            methods(&module.dispatchers)
                .for_each(|(id, method)| items[id] = Target::Path(format!("{path}::{method}")));
            modules.insert(module.source, path);
        }
        methods(&api.core).for_each(|(id, method)| items[id] = Target::CoreMethod(method));
        Self { items, modules }
    }

    pub fn has_wrapper(&self, command: ItemId) -> bool {
        matches!(self.items[command], Target::CoreMethod(_) | Target::Path(_))
    }

    /// Returns the item's path from the root of the output.
    pub fn path(&self, id: ItemId) -> Option<String> {
        match &self.items[id] {
            Target::Absent => None,
            Target::Vk(name) => Some(format!("vk::{name}")),
            Target::Native(name) => Some(format!("vk::native::{name}")),
            Target::CoreMethod(path) | Target::Path(path) => Some(path.clone()),
        }
    }
}

fn methods(dispatchers: &[Dispatcher]) -> impl Iterator<Item = (ItemId, String)> + '_ {
    dispatchers.iter().flat_map(|dispatcher| {
        let slots = dispatcher.tables.iter().flat_map(|table| &table.slots);
        slots.map(|slot| {
            (slot.source, format!("{}::{}", dispatcher.level.dispatcher(), slot.wrappers[0].name))
        })
    })
}

fn link(label: &str, prefix: &str) -> String {
    if prefix.is_empty() {
        ["[`", label, "`]"].concat()
    } else {
        ["[`", label, "`](", prefix, label, ")"].concat()
    }
}

impl Docs<'_> {
    pub(super) fn link(&self, id: ItemId, scope: LinkScope) -> String {
        match &self.targets.items[id] {
            Target::Absent => code(&self.registry[id].name),
            Target::Vk(name) => link(name, scope.to_vk),
            Target::Native(name) if scope == LinkScope::NATIVE => link(name, ""),
            Target::Native(name) => link(name, &format!("{}native::", scope.to_vk)),
            Target::CoreMethod(method) if scope.sees_dispatchers => link(method, ""),
            Target::CoreMethod(path) | Target::Path(path) => link(path, scope.to_root),
        }
    }

    pub(super) fn links<'a>(
        &'a self,
        ids: impl IntoIterator<Item = ItemId> + 'a,
        scope: LinkScope,
    ) -> impl Iterator<Item = String> + 'a {
        ids.into_iter().map(move |id| self.link(id, scope))
    }

    pub(super) fn provider_link(&self, id: ProviderId, scope: LinkScope) -> String {
        let provider = &self.registry[id];
        match (self.targets.modules.get(&id), provider.version()) {
            (Some(path), _) => format!("[`{}`]({}{path})", provider.name, scope.to_root),
            (None, Some(version)) => version.to_string(),
            (None, None) => code(&provider.name),
        }
    }

    /// Returns a link to the named version or extension, or plain code if there is none.
    pub(super) fn provider_named(&self, name: &str, scope: LinkScope) -> String {
        self.registry.provider(name).map_or_else(|| code(name), |id| self.provider_link(id, scope))
    }

    /// Formats the Rust name of a member or parameter of `owner` as code.
    pub fn field_code(&self, owner: ItemId, c_name: &str) -> String {
        if self.registry[owner].in_video || !crate::registry::is_identifier(c_name) {
            return code(c_name);
        }
        let name = names::of_field(c_name);
        code(&if matches!(self.registry.kind(owner), Kind::Command(_)) {
            names::without_pointer_prefix(&name)
        } else {
            name
        })
    }

    /// Returns the item's path from the root of the output.
    pub fn path(&self, id: ItemId) -> Option<String> {
        self.targets.path(id)
    }
}
