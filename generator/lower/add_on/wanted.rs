//! Finds the selected items that an add-on must define.
//!
//! A selection holds all that the requested items lead to. The add-on follows the same links, but stops
//! at each item that the base crate has.

use super::Base;
use crate::lower::{Lowering, Mentions};
use crate::registry::{Block, ItemId, Kind, PerItem, ProviderId, ProviderKind};
use crate::select::{Reason, Usage};

/// What the options or the scanned sources ask for.
pub(super) struct Wanted<'a> {
    lowering: &'a Lowering<'a>,
    base: &'a Base,
    mentions: Option<Mentions<'a>>,
    /// The items of the versions and extensions that are wanted whole.
    listed: PerItem<bool>,
}

impl<'a> Wanted<'a> {
    pub fn new(lowering: &'a Lowering, base: &'a Base) -> Self {
        let registry = lowering.registry;
        let mentions = lowering
            .words
            .map(|words| Mentions::new(registry, lowering.profile, words, lowering.parts));
        let mut wanted = Self { lowering, base, mentions, listed: PerItem::new(registry) };
        let providers = lowering.selection.listed.iter().filter(|(&id, _)| wanted.is_whole(id));
        let mut items: Vec<ItemId> = providers.flat_map(|(_, items)| items).copied().collect();
        // An older extension lists what it gains together with a new one.
        let names_new_extension = |block: &&Block| {
            let terms = block.condition.iter().flat_map(|condition| condition.terms());
            terms.filter_map(|name| registry.provider(name)).any(|id| {
                let provider = &registry[id];
                provider.extension().is_some()
                    && !base.has_extension(provider)
                    && wanted.is_whole(id)
            })
        };
        let blocks = registry.providers.iter().flat_map(|provider| &provider.blocks);
        items.extend(blocks.filter(names_new_extension).flat_map(|block| &block.items));
        for id in items {
            wanted.listed[id] = lowering.selection.items[id];
        }
        wanted
    }

    /// Returns whether all of a version or an extension is wanted. One that is only a dependency is
    /// not, if the base has it.
    pub fn is_whole(&self, id: ProviderId) -> bool {
        let selection = self.lowering.selection;
        match selection.extensions.get(&id) {
            Some(Reason::Named | Reason::Matches(_) | Reason::Everything) => true,
            Some(Reason::NeededBy(_)) => !self.base.has_extension(&self.lowering.registry[id]),
            Some(Reason::Scanned | Reason::Part(_)) => false,
            None => self.mentions.is_none() && selection.versions.contains(&id),
        }
    }

    /// Returns whether an extension's module is wanted, for its revision and its record.
    pub fn has_module(&self, id: ProviderId) -> bool {
        self.is_whole(id) || self.mentions.as_ref().is_some_and(|mentions| mentions.module(id))
    }

    /// Returns whether a wrapper is wanted for a command of that version or extension.
    pub fn calls(&self, provider: ProviderId, command: ItemId) -> bool {
        let is_new = self.listed[command] && !self.base.has(command);
        self.is_whole(provider)
            || is_new
            || self.mentions.as_ref().is_some_and(|mentions| mentions.command(provider, command))
    }

    /// Returns whether the chains that a structure can join are wanted, under any of its names.
    pub fn links(&self, structure: ItemId) -> bool {
        let aliases = self.lowering.registry[structure].aliases.iter().copied();
        [structure].into_iter().chain(aliases).any(|id| {
            self.listed[id] || self.mentions.as_ref().is_some_and(|mentions| mentions.item(id))
        })
    }

    /// Returns the items to define: those that are wanted, the `commands`, and what they need.
    pub fn items(&self, commands: impl Iterator<Item = ItemId>) -> PerItem<bool> {
        let (registry, selection) = (self.lowering.registry, self.lowering.selection);
        let mut pending = Vec::new();
        // A wrapper spells its parameters' types as the registry does today.
        for command in commands {
            pending.push(command);
            pending.extend(&registry[registry.resolve(command)].needs);
        }
        for id in selection.iter(registry) {
            if self.listed[id] && !self.is_respelt_constant(id) {
                pending.push(id);
                // A type that the base has may have gained values or a new name.
                pending.extend(self.parts_of(id).filter(|_| registry.command(id).is_none()));
            } else if self.mentions.as_ref().is_some_and(|mentions| mentions.item(id)) {
                pending.extend(Some(id).filter(|_| !self.is_respelt_constant(id)));
            }
        }

        let (mut seen, mut added) = (PerItem::<bool>::new(registry), PerItem::new(registry));
        while let Some(id) = pending.pop() {
            if !selection.items[id] || !seen.insert(id) {
                continue;
            }
            pending.extend(self.rest_of_video_header(id));
            if self.base.has(id) {
                continue;
            }
            added[id] = true;
            let is_promoted = self.base.name_of(id).is_some();
            match registry[id].kind {
                Kind::Struct(_) | Kind::Handle(_) if is_promoted => {}
                Kind::Enum(_) if is_promoted => pending.extend(&registry[id].needs),
                _ => pending.extend(self.parts_of(id)),
            }
            if let Kind::Enum(body) = &registry[id].kind {
                pending.extend(body.enumerants.iter().filter(|_| !is_promoted));
            }
            pending.extend(registry[id].owner);
        }
        added
    }

    /// Returns what an item needs, and for an enum the values of its own definition.
    fn parts_of(&self, id: ItemId) -> impl Iterator<Item = ItemId> + 'a {
        let item = &self.lowering.registry[id];
        let values = match &item.kind {
            Kind::Enum(body) => body.own_enumerants(),
            _ => &[],
        };
        item.needs.iter().chain(values).copied()
    }

    /// Nothing refers to the constants of a codec's header, so its types bring them, as in C.
    fn rest_of_video_header(&self, id: ItemId) -> impl Iterator<Item = ItemId> + '_ {
        let registry = self.lowering.registry;
        let providers = registry[id].providers.iter().map(move |&provider| &registry[provider]);
        providers
            .filter(|it| matches!(it.kind, ProviderKind::VideoHeader) && self.mentions.is_none())
            .flat_map(|header| header.listed())
    }

    /// ash has `KHR_SURFACE_NAME` for `VK_KHR_SURFACE_EXTENSION_NAME`. The longer name is added only
    /// for sources that use it.
    fn is_respelt_constant(&self, id: ItemId) -> bool {
        let lowering = self.lowering;
        let is_named = lowering.words.is_some_and(|words| words.has(&lowering.names[id]));
        let short = crate::lower::names::of_extension_constant(lowering.registry, id);
        !is_named && short.is_some_and(|short| self.base.has_name(&short, false))
    }
}
