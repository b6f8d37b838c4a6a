//! Divides a selection among the cargo features of a crate.

use super::closure::Closure;
use super::conditions::Conditions;
use super::resolver::Resolver;
use super::{PartNeeds, Reason, Selection};
use crate::registry::{ItemId, PerItem, ProviderId, Registry};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

const PROVISIONAL: &str = "provisional";
const DEFAULT_VENDORS: [&str; 2] = ["khr", "ext"];

/// The cargo features that turn an item on; any one is enough. Empty if the item is always there.
pub(crate) type Gate = Vec<Arc<str>>;

/// One feature for each vendor and one for provisional extensions.
///
/// A feature turns on its extensions and exactly what they need, whichever vendor that is from.
pub(crate) struct Features {
    pub all: Vec<Arc<str>>,
    pub default: Vec<Arc<str>>,
    items: PerItem<Gate>,
    /// By provider.
    extensions: Vec<Gate>,
}

impl Features {
    /// Returns no features, so that every item is always there.
    pub fn none(registry: &Registry) -> Self {
        Self {
            all: Vec::new(),
            default: Vec::new(),
            items: PerItem::new(registry),
            extensions: vec![Gate::new(); registry.providers.len()],
        }
    }

    /// Makes a feature for each vendor.
    ///
    /// `ungated` has the C names of items that must be there whichever features are on.
    pub fn by_vendor<'a>(
        registry: &Registry,
        selection: &Selection,
        parts: &[&PartNeeds],
        ungated: impl Iterator<Item = &'a str>,
    ) -> Self {
        // A feature exists even if it turns no extension on.
        let mut members = BTreeMap::from([(PROVISIONAL.to_owned(), Vec::new())]);
        // A scan keeps every feature, so that a manifest which names one still resolves.
        let is_allowed = |id: &ProviderId| {
            !matches!(selection.allowed().extensions.get(id), None | Some(Reason::Part(_)))
        };
        for (id, extension) in registry.extensions().filter(|(id, _)| is_allowed(id)) {
            let vendor = extension.vendor.to_lowercase();
            members.entry(vendor.clone()).or_default();
            let feature = if extension.provisional { PROVISIONAL.to_owned() } else { vendor };
            if selection.extensions.contains_key(&id) {
                members.entry(feature).or_default().push(id);
            }
        }

        let mut features = Self::none(registry);
        let (versions, nothing) = (selection.versions.iter().copied().collect(), BTreeSet::new());
        let unselected = registry
            .extensions()
            .map(|(id, _)| id)
            .filter(|id| !selection.present.contains(id))
            .collect();
        let mut resolver = Resolver::new(registry, &unselected, &versions, &nothing);
        for (name, own) in members {
            let name: Arc<str> = name.into();
            features.turn_on(&name, &mut resolver, selection, &own, &[]);

            let is_asked_for = own.iter().any(|id| selection.extensions[id] != Reason::Everything);
            if is_asked_for || DEFAULT_VENDORS.contains(&&*name) {
                features.default.push(name.clone());
            }
            features.all.push(name);
        }

        for part in parts {
            let own = part.extensions.iter().filter_map(|name| registry.provider(name));
            let (own, items): (Vec<_>, Vec<_>) = (own.collect(), part.items(registry).collect());
            features.turn_on(&part.name.into(), &mut resolver, selection, &own, &items);
        }

        // What no feature claims is always there. Enumerants are compiled whenever their enum is, so
        // that whatever a driver returns prints by name.
        let is_unclaimed =
            |&id: &ItemId| features.items[id].is_empty() && registry[id].owner.is_none();
        let unclaimed: Vec<ItemId> = selection.iter(registry).filter(is_unclaimed).collect();
        let mut always =
            Closure::new(registry, &selection.present, selection.before_scan.is_none());
        always.add(listed_by(selection, &versions).chain(unclaimed));
        always.add_companions();
        always.add(ungated.filter_map(|name| selection.find(registry, name)));
        let always = always.into_items();
        selection.iter(registry).filter(|&id| always[id]).for_each(|id| features.items[id].clear());
        features
    }

    /// Puts `extensions`, `items` and all that they need behind the feature `name`.
    fn turn_on(
        &mut self,
        name: &Arc<str>,
        resolver: &mut Resolver,
        selection: &Selection,
        extensions: &[ProviderId],
        items: &[ItemId],
    ) {
        let registry = resolver.registry;
        let mut extensions: BTreeSet<ProviderId> =
            extensions.iter().flat_map(|&id| resolver.closure(id)).collect();
        extensions.retain(|id| selection.extensions.contains_key(id));
        let conditions = Conditions::new(registry, selection);
        let chosen = extensions.iter().chain(&selection.versions).copied().collect();
        let mut items = items.to_vec();
        for (promoted, added) in conditions.promoted_into(&chosen) {
            if selection.listed.contains_key(&promoted) && conditions.needs_module(promoted, &added)
            {
                extensions.insert(promoted);
            }
            items.extend(added.into_iter().filter(|&id| selection.items[id]));
        }
        let reached = reach(registry, selection, listed_by(selection, &extensions).chain(items));
        for id in selection.iter(registry).filter(|&id| reached[id]) {
            self.items[id].push(name.clone());
        }
        for id in extensions {
            self.extensions[id.0 as usize].push(name.clone());
        }
    }

    pub fn of_item(&self, id: ItemId) -> Gate {
        self.items[id].clone()
    }

    pub fn of_extension(&self, id: ProviderId) -> Gate {
        self.extensions[id.0 as usize].clone()
    }
}

fn listed_by<'a>(
    selection: &'a Selection,
    providers: &'a BTreeSet<ProviderId>,
) -> impl Iterator<Item = ItemId> + 'a {
    providers.iter().flat_map(|provider| &selection.listed[provider]).copied()
}

/// Returns `roots` and all that they need.
fn reach(
    registry: &Registry,
    selection: &Selection,
    roots: impl Iterator<Item = ItemId>,
) -> PerItem<bool> {
    let mut closure = Closure::new(registry, &selection.present, selection.before_scan.is_none());
    closure.add(roots);
    closure.into_items()
}
