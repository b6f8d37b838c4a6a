//! Chooses the version and the extensions that cover what a program refers to.

use super::providers::{lowest_version, Candidate, ProviderIndex, Providers};
use super::references::Reference;
use super::report::{Alternative, Need, Reason, Report, TooNew};
use super::symbols::{Call, Symbol, SymbolTable};
use crate::registry::{ProviderId, Registry};
use crate::side::scan::SourceFile;
use std::collections::HashSet;

/// Versions come first among the providers, in rising order.
const FIRST_VERSION: ProviderId = ProviderId(0);

pub(super) struct Needs<'a> {
    symbols: &'a SymbolTable<'a>,
    sources: &'a [SourceFile],
    index: ProviderIndex<'a>,
    /// Whether the program loads its core commands from extensions where the version lacks them.
    loads_promoted: bool,
    version: ProviderId,
    extensions: Providers,
}

impl<'a> Needs<'a> {
    pub fn new(
        symbols: &'a SymbolTable<'a>,
        sources: &'a [SourceFile],
        loads_promoted: bool,
    ) -> Self {
        let index = ProviderIndex::new(symbols);
        Self {
            symbols,
            sources,
            index,
            loads_promoted,
            version: FIRST_VERSION,
            extensions: Providers::new(),
        }
    }

    fn registry(&self) -> &'a Registry {
        self.symbols.registry
    }

    /// Reports what the references need. `max_version` is the newest version that the program may
    /// rely on.
    pub fn report(mut self, references: &[Reference], max_version: Option<ProviderId>) -> Report {
        let mut seen = HashSet::new();
        let (mut certain, mut uncertain): (Vec<&Reference>, Vec<&Reference>) =
            references.iter().partition(|reference| reference.uncertainty.is_none());
        // One reference is kept for each symbol, and a certain one wins.
        certain.retain(|reference| seen.insert(reference.symbol));
        uncertain.retain(|reference| seen.insert(reference.symbol));
        self.cover(&certain);

        let registry = self.registry();
        let mut report = Report::new(registry, max_version);
        for reference in certain.into_iter().chain(uncertain) {
            for needed in self.needed(reference.symbol) {
                let reason = self.reason(reference, needed);
                let raises_version =
                    reference.uncertainty.is_none() && is_version(registry, needed);
                if let Some(max_version) = max_version.filter(|&max| raises_version && needed > max)
                {
                    let alternatives = self.alternatives(reference.symbol, max_version);
                    report.too_new.push(TooNew { reason: reason.clone(), alternatives });
                }
                report.add(reason);
            }
        }
        report
    }

    /// Chooses the version and the extensions that the references need.
    ///
    /// Symbols with only one set of providers go first, since that set may cover other symbols too.
    /// Among equals, core names go before an extension's, since a version covers their aliases.
    fn cover(&mut self, references: &[&Reference]) {
        let registry = self.registry();
        let mut used: Vec<Symbol> = references.iter().map(|reference| reference.symbol).collect();
        used.sort_by_cached_key(|&symbol| {
            let sets = self.index.of(symbol, self.loads_promoted);
            let is_core = sets.iter().any(|set| {
                set.has_same_name && set.providers.iter().all(|&id| is_version(registry, id))
            });
            (sets.iter().any(|set| set.providers != sets[0].providers), !is_core)
        });
        for symbol in used {
            for needed in self.needed(symbol) {
                if is_version(registry, needed) {
                    self.version = self.version.max(needed);
                } else {
                    self.extensions.insert(needed);
                }
            }
        }
    }

    /// Returns the best set of providers for the symbol.
    ///
    /// A set that is already chosen wins, and then one that has the name that the program uses.
    /// After that, the fewest new extensions win, and then the lowest version.
    fn needed(&self, symbol: Symbol) -> Vec<ProviderId> {
        let registry = self.registry();
        let cost = |Candidate { providers, has_same_name }: &Candidate| {
            let version = newest_version(registry, providers);
            let added = providers
                .iter()
                .filter(|&&id| !is_version(registry, id) && !self.extensions.contains(&id))
                .count();
            let is_covered = added == 0 && version <= self.version;
            (
                !is_covered,
                !is_covered && !has_same_name,
                added,
                version,
                providers.len(),
                !has_same_name,
            )
        };
        let best = self.index.of(symbol, self.loads_promoted).into_iter().min_by_key(cost);
        let set = best.map(|best| best.providers).unwrap_or_default();
        let version = newest_version(registry, &set);
        let is_reported =
            |&id: &ProviderId| !is_version(registry, id) || id == version && id != FIRST_VERSION;
        set.into_iter().filter(is_reported).collect()
    }

    fn reason(&self, reference: &Reference, needed: ProviderId) -> Reason {
        let registry = self.registry();
        let item = match reference.symbol {
            Symbol::Item(id) | Symbol::Call(Call { command: id, .. }) => &registry[id].name,
            Symbol::Module(id) | Symbol::Name(id) => &registry[id].name,
        };
        Reason {
            needs: Need::new(registry, needed, lowest_version(registry, needed)),
            item: item.clone(),
            rust_name: self
                .symbols
                .path_of(reference.symbol)
                .map_or_else(|| format!("\"{item}\""), str::to_owned),
            file: self.sources[reference.file].path.display().to_string(),
            line: reference.line,
            uncertainty: reference.uncertainty,
        }
    }

    /// Returns the extensions that give the symbol on the version `max_version`.
    fn alternatives(&self, symbol: Symbol, max_version: ProviderId) -> Vec<Alternative> {
        let registry = self.registry();
        let (Symbol::Item(id) | Symbol::Call(Call { command: id, .. })) = symbol else {
            return Vec::new();
        };
        let mut alternatives: Vec<Alternative> = Vec::new();
        for set in self.index.of_item(id) {
            let extensions =
                || set.providers.iter().copied().filter(|&id| !is_version(registry, id));
            let names: Vec<String> = extensions().map(|id| registry[id].name.clone()).collect();
            let is_usable =
                set.providers.iter().all(|&id| lowest_version(registry, id) <= max_version);
            if is_usable
                && !names.is_empty()
                && alternatives.iter().all(|known| known.extensions != names)
            {
                let call = |id| Symbol::Call(Call { command: set.item, extension: Some(id) });
                let method = extensions().find_map(|id| self.symbols.path_of(call(id)));
                alternatives
                    .push(Alternative { extensions: names, method: method.map(str::to_owned) });
            }
        }
        alternatives
    }
}

fn is_version(registry: &Registry, id: ProviderId) -> bool {
    registry[id].version().is_some()
}

fn newest_version(registry: &Registry, set: &Providers) -> ProviderId {
    set.iter().copied().rfind(|&id| is_version(registry, id)).unwrap_or(FIRST_VERSION)
}
