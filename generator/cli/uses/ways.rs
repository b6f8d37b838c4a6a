//! The ways in which a driver can come to have an item: a version, an extension, or several together.

use super::catalogue::{Call, Catalogue, Subject};
use crate::registry::{Block, Depends, ItemId, Kind, PerItem, ProviderId, Registry};
use std::collections::BTreeSet;

/// Far above what any release has for one block. It keeps a condition from multiplying out without bound.
const MAX_ALTERNATIVES: usize = 64;
/// Far above the registry's longest chain of promotions.
const LONGEST_CHAIN: usize = 16;

/// Versions and extensions that are needed together.
pub(super) type Providers = BTreeSet<ProviderId>;

pub(super) struct Way {
    pub providers: Providers,
    /// The name under which they offer it, which may be an alias of the one mentioned.
    pub item: ItemId,
}

/// A way to have what a program mentions.
pub(super) struct Choice {
    pub providers: Providers,
    /// Whether they offer it under the name that the program uses.
    pub is_as_spelt: bool,
}

impl Choice {
    fn only(provider: ProviderId) -> Self {
        Self { providers: Providers::from([provider]), is_as_spelt: true }
    }
}

pub(super) struct Ways<'a> {
    catalogue: &'a Catalogue<'a>,
    /// The blocks that list each item.
    listings: PerItem<Vec<(ProviderId, &'a Block)>>,
}

impl<'a> Ways<'a> {
    pub fn new(catalogue: &'a Catalogue<'a>) -> Self {
        let mut listings = PerItem::<Vec<_>>::new(catalogue.registry);
        for (id, provider) in catalogue.registry.all_providers() {
            for block in &provider.blocks {
                block.items.iter().for_each(|&item| listings[item].push((id, block)));
            }
        }
        Self { catalogue, listings }
    }

    /// Empty for what needs nothing. With `loads_promoted`, the core's table falls back on extensions.
    pub fn of(&self, subject: Subject, loads_promoted: bool) -> Vec<Choice> {
        let registry = self.catalogue.registry;
        let (mentioned, ways) = match subject {
            Subject::Module(id) | Subject::Name(id) => return vec![Choice::only(id)],
            Subject::Item(id) => (id, self.of_item(id)),
            Subject::Call(Call { command, extension }) => {
                let is_usable = |way: &Way| match extension {
                    Some(extension) => way.item == command && way.providers.contains(&extension),
                    None => {
                        loads_promoted
                            || way.providers.iter().all(|&id| registry[id].version().is_some())
                    }
                };
                let mut ways = self.of_item(command);
                ways.retain(is_usable);
                // ash keeps some commands in the table of an extension that no longer lists them.
                if let (Some(extension), true) = (extension, ways.is_empty()) {
                    return vec![Choice::only(extension)];
                }
                (command, ways)
            }
        };
        let is_as_spelt =
            |way: &Way| way.item == mentioned || self.bits(mentioned) == Some(way.item);
        ways.into_iter()
            .map(|way| Choice { is_as_spelt: is_as_spelt(&way), providers: way.providers })
            .collect()
    }

    /// An item is the same under each of its names, so whoever provides one of them will do.
    pub fn of_item(&self, id: ItemId) -> Vec<Way> {
        let registry = self.catalogue.registry;
        let target = self.catalogue.canonical(id);
        // The values in an enum's own block come with the type, which the path mentions too.
        let comes_with_type = registry[target].owner.is_some() && self.listings[target].is_empty();
        if comes_with_type || asks_nothing(registry, target) {
            return Vec::new();
        }
        let targets = [target].into_iter().chain(self.bits(target));
        let names =
            targets.flat_map(|id| [id].into_iter().chain(registry[id].aliases.iter().copied()));
        let mut ways = Vec::new();
        for item in names {
            for &(provider, block) in &self.listings[item] {
                let alternatives = self.of_block(provider, block, item);
                ways.extend(alternatives.into_iter().map(|providers| Way { providers, item }));
            }
        }
        if ways.is_empty() {
            let reaching = registry[target].providers.iter();
            ways.extend(reaching.map(|&id| Way { providers: Providers::from([id]), item: target }));
        }
        ways
    }

    fn bits(&self, id: ItemId) -> Option<ItemId> {
        match &self.catalogue.registry[id].kind {
            Kind::Mask(mask) => mask.bits,
            _ => None,
        }
    }

    fn of_block(&self, provider: ProviderId, block: &Block, item: ItemId) -> Vec<Providers> {
        let registry = self.catalogue.registry;
        let Some(condition) = &block.condition else { return vec![Providers::from([provider])] };
        // The conditional values of an extension that a version has absorbed come with that version.
        let most = if registry.command(item).is_some() { 1 } else { LONGEST_CHAIN };
        let own: Vec<_> =
            promotions(registry, provider).take(most).map(|id| Providers::from([id])).collect();
        product(&own, &alternatives(registry, condition))
    }
}

/// Whether the item needs nothing of the driver: a platform's type, a codec's type or a version number.
fn asks_nothing(registry: &Registry, id: ItemId) -> bool {
    let item = &registry[id];
    matches!(item.kind, Kind::Foreign | Kind::Opaque)
        || crate::lower::names::is_native(registry, id)
        || item.name.contains("_API_VERSION")
}

/// The extension, then what it was promoted to, and so on.
pub(crate) fn promotions(
    registry: &Registry,
    id: ProviderId,
) -> impl Iterator<Item = ProviderId> + '_ {
    let successor =
        |&id: &ProviderId| registry.provider(registry[id].extension()?.promoted_to.as_ref()?);
    std::iter::successors(Some(id), successor).take(LONGEST_CHAIN)
}

fn alternatives(registry: &Registry, condition: &Depends) -> Vec<Providers> {
    match condition {
        Depends::Feature(_) => vec![Providers::new()],
        Depends::Name(name) => {
            let providers =
                registry.provider(name).into_iter().flat_map(|id| promotions(registry, id));
            providers.map(|id| Providers::from([id])).collect()
        }
        Depends::Any(parts) => parts.iter().flat_map(|part| alternatives(registry, part)).collect(),
        Depends::All(parts) => parts
            .iter()
            .fold(vec![Providers::new()], |all, part| product(&all, &alternatives(registry, part))),
    }
}

fn product(left: &[Providers], right: &[Providers]) -> Vec<Providers> {
    let pairs = left.iter().flat_map(|left| right.iter().map(move |right| left | right));
    pairs.take(MAX_ALTERNATIVES).collect()
}

/// The first version on which the extension can be enabled.
pub(super) fn lowest_version(registry: &Registry, extension: ProviderId) -> ProviderId {
    crate::select::Floors::default().of(registry, extension).unwrap_or(ProviderId(0))
}
