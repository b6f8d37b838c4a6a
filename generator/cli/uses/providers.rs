//! Finds what provides an item: a version, an extension, or several together.

use super::symbols::{Call, Symbol, SymbolTable};
use crate::registry::{Block, Depends, ItemId, Kind, PerItem, ProviderId, Registry};
use std::collections::BTreeSet;

/// Limits how many sets of providers a condition expands to. No release comes near it.
const MAX_ALTERNATIVES: usize = 64;

/// Versions and extensions that are needed together.
pub(super) type Providers = BTreeSet<ProviderId>;

/// One set of providers that gives an item.
pub(super) struct ProviderSet {
    pub providers: Providers,
    /// The name under which they provide it, which may be an alias of the one named.
    pub item: ItemId,
}

/// One set of providers that gives what a program refers to.
pub(super) struct Candidate {
    pub providers: Providers,
    /// Whether they provide it under the name that the program uses.
    pub has_same_name: bool,
}

impl Candidate {
    fn only(provider: ProviderId) -> Self {
        Self { providers: Providers::from([provider]), has_same_name: true }
    }
}

pub(super) struct ProviderIndex<'a> {
    symbols: &'a SymbolTable<'a>,
    /// The blocks that list each item.
    listings: PerItem<Vec<(ProviderId, &'a Block)>>,
}

impl<'a> ProviderIndex<'a> {
    pub fn new(symbols: &'a SymbolTable<'a>) -> Self {
        let mut listings = PerItem::<Vec<_>>::new(symbols.registry);
        for (id, provider) in symbols.registry.all_providers() {
            for block in &provider.blocks {
                block.items.iter().for_each(|&item| listings[item].push((id, block)));
            }
        }
        Self { symbols, listings }
    }

    /// Returns each set of providers that gives the symbol, or none if it needs nothing.
    ///
    /// With `loads_promoted`, an extension can also provide a command that is called on a core
    /// type.
    pub fn of(&self, symbol: Symbol, loads_promoted: bool) -> Vec<Candidate> {
        let registry = self.symbols.registry;
        let (named, sets) = match symbol {
            Symbol::Module(id) | Symbol::Name(id) => return vec![Candidate::only(id)],
            Symbol::Item(id) => (id, self.of_item(id)),
            Symbol::Call(Call { command, extension }) => {
                let is_usable = |set: &ProviderSet| match extension {
                    Some(extension) => set.item == command && set.providers.contains(&extension),
                    None => {
                        loads_promoted
                            || set.providers.iter().all(|&id| registry[id].version().is_some())
                    }
                };
                let mut sets = self.of_item(command);
                sets.retain(is_usable);
                // ash keeps some commands in the table of an extension that no longer lists them.
                if let (Some(extension), true) = (extension, sets.is_empty()) {
                    return vec![Candidate::only(extension)];
                }
                (command, sets)
            }
        };
        let has_same_name =
            |set: &ProviderSet| set.item == named || self.bits(named) == Some(set.item);
        sets.into_iter()
            .map(|set| Candidate { has_same_name: has_same_name(&set), providers: set.providers })
            .collect()
    }

    /// Returns each set of providers that gives the item under any of its names.
    pub fn of_item(&self, id: ItemId) -> Vec<ProviderSet> {
        let registry = self.symbols.registry;
        let target = self.symbols.canonical(id);
        // The values in an enum's own block come with the type, which the path names too.
        let comes_with_type = registry[target].owner.is_some() && self.listings[target].is_empty();
        if comes_with_type || needs_no_provider(registry, target) {
            return Vec::new();
        }
        let targets = [target].into_iter().chain(self.bits(target));
        let names =
            targets.flat_map(|id| [id].into_iter().chain(registry[id].aliases.iter().copied()));
        let mut sets = Vec::new();
        for item in names {
            for &(provider, block) in &self.listings[item] {
                let alternatives = self.of_block(provider, block, item);
                sets.extend(
                    alternatives.into_iter().map(|providers| ProviderSet { providers, item }),
                );
            }
        }
        if sets.is_empty() {
            let reaching = registry[target].providers.iter();
            sets.extend(
                reaching.map(|&id| ProviderSet { providers: Providers::from([id]), item: target }),
            );
        }
        sets
    }

    fn bits(&self, id: ItemId) -> Option<ItemId> {
        match &self.symbols.registry[id].kind {
            Kind::Mask(mask) => mask.bits,
            _ => None,
        }
    }

    fn of_block(&self, provider: ProviderId, block: &Block, item: ItemId) -> Vec<Providers> {
        let registry = self.symbols.registry;
        let Some(condition) = &block.condition else { return vec![Providers::from([provider])] };
        // The conditional values of a promoted extension come with its successors too.
        let limit = if registry.command(item).is_some() { 1 } else { usize::MAX };
        let own: Vec<_> =
            registry.promotions(provider).take(limit).map(|id| Providers::from([id])).collect();
        product(&own, &alternatives(registry, condition))
    }
}

/// Whether the item needs nothing of the driver: a platform's type, a codec's type or a version number.
fn needs_no_provider(registry: &Registry, id: ItemId) -> bool {
    let item = &registry[id];
    matches!(item.kind, Kind::Foreign | Kind::Opaque)
        || crate::lower::names::is_native(registry, id)
        || item.name.contains("_API_VERSION")
}

/// Returns each set of providers that meets the condition.
fn alternatives(registry: &Registry, condition: &Depends) -> Vec<Providers> {
    match condition {
        Depends::Feature(_) => vec![Providers::new()],
        Depends::Name(name) => {
            let providers =
                registry.provider(name).into_iter().flat_map(|id| registry.promotions(id));
            providers.map(|id| Providers::from([id])).collect()
        }
        Depends::Any(parts) => parts.iter().flat_map(|part| alternatives(registry, part)).collect(),
        Depends::All(parts) => parts
            .iter()
            .fold(vec![Providers::new()], |all, part| product(&all, &alternatives(registry, part))),
    }
}

/// Returns the union of each set in `left` with each set in `right`.
fn product(left: &[Providers], right: &[Providers]) -> Vec<Providers> {
    let pairs = left.iter().flat_map(|left| right.iter().map(move |right| left | right));
    pairs.take(MAX_ALTERNATIVES).collect()
}

/// Returns the first version on which the extension can be enabled.
pub(super) fn lowest_version(registry: &Registry, extension: ProviderId) -> ProviderId {
    crate::select::MinVersions::default().of(registry, extension).unwrap_or(ProviderId(0))
}
