//! Chooses among the alternatives of `depends` expressions.

use crate::registry::{Depends, ProviderId, Registry};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

/// The maximum length of a chain of dependencies. The registry needs 7.
pub(super) const MAX_CHAIN_LENGTH: usize = 64;

pub(super) type Providers = BTreeSet<ProviderId>;

/// Returns what `roots` need whichever alternatives are chosen.
fn unconditional(registry: &Registry, roots: &Providers) -> Providers {
    let mut needed = Providers::new();
    let mut pending: Vec<&Depends> =
        roots.iter().filter_map(|&id| registry[id].depends.as_ref()).collect();
    while let Some(depends) = pending.pop() {
        match depends {
            Depends::All(parts) => pending.extend(parts),
            Depends::Name(name) => {
                let added = registry
                    .provider(name)
                    .filter(|&id| needed.insert(id) && registry[id].extension().is_some());
                pending.extend(added.and_then(|id| registry[id].depends.as_ref()));
            }
            Depends::Any(_) | Depends::Feature(_) => {}
        }
    }
    needed
}

/// The lowest version of Vulkan on which each extension can be enabled.
#[derive(Default)]
pub(crate) struct MinVersions(HashMap<ProviderId, Option<ProviderId>>);

impl MinVersions {
    pub fn of(&mut self, registry: &Registry, id: ProviderId) -> Option<ProviderId> {
        self.of_provider(registry, id, 0)
    }

    fn of_provider(
        &mut self,
        registry: &Registry,
        id: ProviderId,
        depth: usize,
    ) -> Option<ProviderId> {
        if registry[id].version().is_some() {
            return Some(id);
        }
        if let Some(&known) = self.0.get(&id) {
            return known;
        }
        // This placeholder ends a cycle. A chain past the limit is refused later.
        self.0.insert(id, None);
        let depends = registry[id].depends.as_ref().filter(|_| depth <= MAX_CHAIN_LENGTH)?;
        let min_version = self.of_depends(registry, depends, depth + 1);
        self.0.insert(id, min_version);
        min_version
    }

    fn of_depends(
        &mut self,
        registry: &Registry,
        depends: &Depends,
        depth: usize,
    ) -> Option<ProviderId> {
        let of = |part| self.of_depends(registry, part, depth);
        match depends {
            Depends::All(parts) => parts.iter().map(of).max()?,
            Depends::Any(parts) => parts.iter().map(of).min()?,
            Depends::Name(name) => self.of_provider(registry, registry.provider(name)?, depth),
            Depends::Feature(_) => None,
        }
    }
}

/// What must be added for one extension or expression.
#[derive(Default)]
pub(super) struct Plan {
    /// The terms that were chosen.
    pub direct: Providers,
    /// Those and all that they need.
    whole: Providers,
}

/// A plan, or why there is none: an excluded extension, what needs it, what needs that, and so on.
type Outcome = std::result::Result<Rc<Plan>, Vec<ProviderId>>;

/// Chooses among alternatives.
///
/// What counts as met is fixed before any choice is made, so one choice never changes another.
pub(super) struct Resolver<'a> {
    pub registry: &'a Registry,
    pub excluded: &'a Providers,
    met: Providers,
    plans: HashMap<ProviderId, Outcome>,
    depth: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(
        registry: &'a Registry,
        excluded: &'a Providers,
        versions: &Providers,
        wanted: &Providers,
    ) -> Self {
        let mut met: Providers = versions.union(wanted).copied().collect();
        met.extend(
            unconditional(registry, wanted)
                .into_iter()
                .filter(|&id| registry[id].extension().is_some()),
        );
        Self { registry, excluded, met, plans: HashMap::new(), depth: 0 }
    }

    /// Returns every extension that `id` needs, itself included.
    pub fn closure(&mut self, id: ProviderId) -> Providers {
        let needed = self.plan(id).map(|plan| plan.whole.clone()).unwrap_or_default();
        needed
            .into_iter()
            .chain([id])
            .filter(|&id| self.registry[id].extension().is_some())
            .collect()
    }

    /// Chooses what to add so that the `depends` of `id` holds.
    pub fn plan(&mut self, id: ProviderId) -> Outcome {
        if let Some(known) = self.plans.get(&id) {
            return known.clone();
        }
        if self.excluded.contains(&id) || self.depth > MAX_CHAIN_LENGTH {
            return Err(vec![id]);
        }
        // This placeholder ends a cycle of dependencies.
        self.plans.insert(id, Ok(Rc::default()));
        self.depth += 1;
        let depends = self.registry[id].depends.as_ref();
        let outcome = depends.map_or(Ok(Plan::default()), |depends| self.choose(depends));
        self.depth -= 1;
        let outcome = outcome.map(Rc::new).map_err(|chain| [chain, vec![id]].concat());
        self.plans.insert(id, outcome.clone());
        outcome
    }

    fn choose(&mut self, depends: &Depends) -> std::result::Result<Plan, Vec<ProviderId>> {
        let registry = self.registry;
        let mut plan = Plan::default();
        match depends {
            Depends::Feature(_) => {}
            // Real releases depend on disabled extensions, which there is no way to add.
            Depends::Name(name) => match registry.provider(name) {
                Some(id) if registry[id].extension().is_some() => {
                    plan.whole.clone_from(&self.plan(id)?.whole);
                    plan.direct.insert(id);
                }
                Some(version) if !self.met.contains(&version) => {
                    plan.direct.insert(version);
                }
                _ => {}
            },
            Depends::All(parts) => {
                for part in parts {
                    let inner = self.choose(part)?;
                    plan.direct.extend(inner.direct);
                    plan.whole.extend(inner.whole);
                }
            }
            Depends::Any(parts) => {
                let exists =
                    |part: &&Depends| part.holds(&|name| registry.provider(name).is_some());
                let outcomes: Vec<_> =
                    parts.iter().filter(exists).map(|part| self.choose(part)).collect();
                let cost = |outcome: &std::result::Result<Plan, _>| {
                    outcome.as_ref().map_or((2, 0), |plan| self.cost(plan))
                };
                return outcomes.into_iter().min_by_key(cost).unwrap_or(Ok(plan));
            }
        }
        plan.whole.extend(&plan.direct);
        Ok(plan)
    }

    /// Ranks plans, lowest first: those that are already met, and then by the number of items that
    /// they add.
    fn cost(&self, plan: &Plan) -> (u8, usize) {
        let registry = self.registry;
        let is_unmet = |id: &ProviderId| !self.met.contains(id);
        if !plan.direct.iter().any(is_unmet) {
            // A version wins among those that are met, since it can need nothing else.
            return (0, plan.direct.len());
        }
        let newest = plan.whole.iter().filter(|&&id| registry[id].version().is_some()).max();
        let versions = newest.into_iter().flat_map(|newest| newest.with_older_versions());
        let added: Providers =
            plan.whole.iter().copied().chain(versions).filter(is_unmet).collect();
        (1, added.iter().map(|&id| registry[id].listed().count()).sum())
    }
}
