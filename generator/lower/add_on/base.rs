//! Tells which items of the registry the base crate has, and under which names.

use super::inventory::Inventory;
use crate::lower::{names, Profile, Published, Slot, Ty};
use crate::registry::{CType, ItemId, Kind, Level, PerItem, Provider, Registry};
use std::collections::BTreeSet;
use std::sync::Arc;

/// The published crate that an add-on is written for, seen through one registry.
pub(crate) struct Base {
    pub(super) published: Published,
    registry: Arc<Registry>,
    inventory: Inventory,
    /// The definitions whose layout or signature differs from the base's, and those that use them.
    changed: PerItem<bool>,
}

impl Base {
    /// Returns `None` unless the profile is an add-on's.
    pub fn new(registry: &Arc<Registry>, profile: &Profile) -> Option<Self> {
        let published = profile.adds_to?;
        let mut base = Self {
            published,
            registry: Arc::clone(registry),
            inventory: Inventory::parse(published.inventory),
            changed: PerItem::new(registry),
        };
        let mut users = PerItem::<Vec<ItemId>>::new(registry);
        for &id in &registry.order {
            registry[id].types().for_each(|(ty, _)| users[registry.resolve(ty.base)].push(id));
        }
        let mut pending: Vec<ItemId> =
            registry.order.iter().copied().filter(|&id| base.has_other_shape(id)).collect();
        while let Some(id) = pending.pop() {
            if base.changed.insert(id) {
                pending.extend(&users[id]);
            }
        }
        Some(base)
    }

    /// Returns the names of the extensions that the base has a module for.
    pub fn extensions(&self) -> BTreeSet<String> {
        let extensions = self.registry.extensions().map(|(id, _)| &self.registry[id]);
        extensions.filter(|it| self.has_extension(it)).map(|it| it.name.clone()).collect()
    }

    pub(super) fn vendors(&self) -> BTreeSet<&'static str> {
        self.inventory.extension_modules().map(|(vendor, _)| vendor).collect()
    }

    pub(super) fn has_extension(&self, extension: &Provider) -> bool {
        extension.extension().is_some() && self.inventory.has(&module_path(extension))
    }

    /// Returns whether the base has `name` in `vk`, or in `vk::native`.
    pub(in crate::lower) fn has_name(&self, name: &str, is_native: bool) -> bool {
        self.inventory.has(&path(name, is_native))
    }

    /// Returns whether the base has the item under its present name, and unchanged.
    pub(super) fn has(&self, id: ItemId) -> bool {
        let registry = &self.registry;
        match registry[id].owner.filter(|_| !registry[id].in_video) {
            Some(owner) => self.has_member(owner, &names::of_item(registry, id)),
            None => !self.is_changed(id) && self.inventory.has(&self.path_of(id)),
        }
    }

    pub(super) fn is_changed(&self, id: ItemId) -> bool {
        self.changed[self.registry.resolve(id)]
    }

    /// Returns the name by which the base has a type: its present one, or one from before a promotion.
    pub(super) fn name_of(&self, id: ItemId) -> Option<String> {
        let known = self.spellings(id).into_iter().find(|&spelling| self.has(spelling));
        known.map(|spelling| names::of_item(&self.registry, spelling))
    }

    /// Returns the base's trait for the structures that extend `root`.
    pub(super) fn chain_trait(&self, root: ItemId) -> Option<String> {
        let spellings = self.spellings(root).into_iter().filter(|&spelling| self.has(spelling));
        spellings
            .map(|spelling| names::of_chain_trait(&names::of_item(&self.registry, spelling)))
            .find(|name| self.has_name(name, false))
    }

    /// Returns whether the base's type has that value or chain trait.
    pub(super) fn has_member(&self, id: ItemId, member: &str) -> bool {
        let has = |spelling| self.inventory.has_member(&self.path_of(spelling), member);
        self.spellings(id).into_iter().any(has)
    }

    /// Returns whether a field of this type holds one of the base's types that has no `Debug`.
    pub(super) fn lacks_debug(&self, ty: &CType) -> bool {
        !ty.is_pointer() && !self.is_changed(ty.base) && self.has_member(ty.base, "!Debug")
    }

    /// Returns whether a version's or an extension's `Instance` or `Device` wraps the command in the base.
    pub(super) fn wraps(&self, provider: &Provider, level: Level, slot: &Slot) -> bool {
        let dispatchers = match provider.version() {
            Some(_) => vec![Level::Global.dispatcher().to_owned(), level.dispatcher().to_owned()],
            None => vec![format!("{}::{}", module_path(provider), level.dispatcher())],
        };
        let has = |name| dispatchers.iter().any(|path| self.inventory.has_member(path, name));
        !self.is_changed(slot.source) && slot.wrappers.iter().any(|wrapper| has(&wrapper.name))
    }

    /// Returns the type's definition and its aliases. Flags also have those of their bits.
    fn spellings(&self, id: ItemId) -> Vec<ItemId> {
        let registry = &self.registry;
        let twin = match registry.kind(id) {
            Kind::Mask(mask) => mask.bits,
            Kind::Enum(body) => body.mask,
            _ => None,
        };
        let with_aliases =
            |id: ItemId| [id].into_iter().chain(registry[id].aliases.iter().copied());
        [registry.resolve(id)].into_iter().chain(twin).flat_map(with_aliases).collect()
    }

    fn path_of(&self, id: ItemId) -> String {
        path(&names::of_item(&self.registry, id), names::is_native(&self.registry, id))
    }

    fn has_other_shape(&self, id: ItemId) -> bool {
        let item = &self.registry[id];
        if !matches!(item.kind, Kind::Struct(_) | Kind::Command(_) | Kind::Callback(_)) {
            return false;
        }
        let mut spellings = self.spellings(id).into_iter();
        let Some(theirs) = spellings.find_map(|it| self.inventory.shape(&self.path_of(it))) else {
            return false;
        };
        let is_function = !matches!(item.kind, Kind::Struct(_));
        let fields = item.fields().iter().filter(|field| field.bits.is_none());
        let ours: Vec<_> = fields.map(|field| self.shape_letter(&field.ty, is_function)).collect();
        ours.len() != theirs.len()
            || ours.iter().zip(theirs.chars()).any(|(a, b)| a.is_some_and(|a| a != b))
    }

    /// Returns `None` for a foreign type, which the registry does not describe.
    fn shape_letter(&self, ty: &CType, is_parameter: bool) -> Option<char> {
        if !ty.bounds.is_empty() {
            return Some(if is_parameter { 'p' } else { 'a' });
        }
        let base = &self.registry[self.registry.resolve(ty.base)];
        Some(match &base.kind {
            _ if ty.is_pointer() => 'p',
            Kind::Callback(_) => 'p',
            Kind::Typedef(inner) => self.shape_letter(inner, is_parameter)?,
            Kind::Enum(_) if base.in_video => '4',
            Kind::Handle(_) | Kind::Enum(_) | Kind::Mask(_) | Kind::Struct(_) => 'n',
            Kind::Primitive => match base.name.as_str() {
                "char" | "int8_t" | "uint8_t" => '1',
                "int16_t" | "uint16_t" => '2',
                "double" | "int64_t" | "uint64_t" => '8',
                "size_t" => 'z',
                _ => '4',
            },
            _ => return None,
        })
    }

    /// Returns the base's type for a structure or an enum of `vk`, if it has one.
    pub(super) fn ty(&self, id: ItemId, borrows: bool) -> Option<Ty> {
        Some(Ty::Named { name: self.name_of(id)?, is_native: false, borrows })
    }
}

fn path(name: &str, is_native: bool) -> String {
    format!("vk::{}{name}", if is_native { "native::" } else { "" })
}

fn module_path(extension: &Provider) -> String {
    let (vendor, name) = names::of_module(extension);
    format!("{vendor}::{name}")
}
