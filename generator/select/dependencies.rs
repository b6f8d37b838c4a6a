//! Follows `depends` from the wanted extensions to all that they need.

use super::{names, Reason, Request, Selection};
use crate::error::{Error, Result};
use crate::registry::{Depends, PerItem, ProviderId, Registry, Version};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

/// The registry's longest chain of dependencies is 7.
const LONGEST_CHAIN: usize = 64;

type Providers = BTreeSet<ProviderId>;

/// The versions and extensions of a selection, still without items.
///
/// With `takes_all`, every extension that the exclusions leave usable is held.
pub(super) fn resolve(
    registry: &Registry,
    request: &Request,
    takes_all: bool,
) -> Result<Selection> {
    let mut warnings = Vec::new();
    let request = &names::as_far_as_known(registry, request);
    let excluded = names::excluded(registry, &request.excluded, &mut warnings)?;
    let mut extensions = names::wanted(registry, &request.extensions)?;
    extensions.retain(|id, _| !excluded.contains(id));
    let ceiling = request.api_version.map(|number| names::version(registry, number)).transpose()?;
    let has_core = takes_all || ceiling.is_some();

    let mut present = versions_up_to(registry, ceiling, takes_all);
    let mut resolver =
        Resolver::new(registry, &excluded, &present, &extensions.keys().copied().collect());
    let mut newest_needed: Option<(ProviderId, ProviderId)> = None;
    let mut pending: Vec<ProviderId> = extensions.keys().rev().copied().collect();
    while let Some(id) = pending.pop() {
        let plan = resolver.plan(id).map_err(|chain| broken_chain(registry, &chain))?;
        for &needed in &plan.direct {
            if registry[needed].version().is_some() {
                newest_needed = newest_needed.max(Some((needed, id)));
            } else if let std::collections::btree_map::Entry::Vacant(entry) =
                extensions.entry(needed)
            {
                entry.insert(Reason::NeededBy(id));
                pending.push(needed);
            }
        }
    }
    if let Some((version, extension)) = newest_needed {
        if has_core {
            let (extension, version) = (&registry[extension].name, registry[version].title());
            warnings
                .push(format!("{extension} needs {version}, so the selection holds that version"));
        }
        present.extend((0..=version.0).map(ProviderId));
    }
    if takes_all {
        take_the_rest(&mut resolver, &mut extensions, &mut warnings)?;
    }
    let versions = if has_core { present.iter().copied().collect() } else { Vec::new() };
    present.extend(extensions.keys());
    let items = PerItem::new(registry);
    Ok(Selection {
        versions,
        extensions,
        listed: BTreeMap::new(),
        items,
        before_scan: None,
        present,
        warnings,
    })
}

/// Vulkan SC is always present in its own API, with the version that it builds on.
fn versions_up_to(registry: &Registry, ceiling: Option<Version>, takes_all: bool) -> Providers {
    let is_under_sc = |id: ProviderId| {
        let mut variants = registry.versions().filter(|(_, version)| version.is_sc);
        variants.any(|(variant, _)| match &registry[variant].depends {
            Some(Depends::Name(base)) => registry.provider(base).is_some_and(|base| id <= base),
            _ => false,
        })
    };
    let is_wanted = |&(id, version): &(ProviderId, Version)| {
        ceiling.map_or(takes_all || id.0 == 0, |ceiling| version <= ceiling)
            || version.is_sc
            || is_under_sc(id)
    };
    registry.versions().filter(is_wanted).map(|(id, _)| id).collect()
}

fn take_the_rest(
    resolver: &mut Resolver,
    extensions: &mut BTreeMap<ProviderId, Reason>,
    warnings: &mut Vec<String>,
) -> Result<()> {
    let registry = resolver.registry;
    let mut dependants = Vec::new();
    for (id, _) in registry.extensions().filter(|(id, _)| !resolver.excluded.contains(id)) {
        // Without exclusions nothing can be unmet.
        match if resolver.excluded.is_empty() { Ok(()) } else { resolver.plan(id).map(drop) } {
            Ok(()) => drop(extensions.entry(id).or_insert(Reason::Everything)),
            Err(chain) if chain.len() > LONGEST_CHAIN => {
                return Err(broken_chain(registry, &chain))
            }
            Err(_) => dependants.push(registry[id].name.as_str()),
        }
    }
    if !dependants.is_empty() {
        warnings.push(format!(
            "left out because they need an excluded extension: {}",
            dependants.join(", ")
        ));
    }
    Ok(())
}

fn broken_chain(registry: &Registry, chain: &[ProviderId]) -> Error {
    let names: Vec<&str> = chain.iter().rev().map(|&id| registry[id].name.as_str()).collect();
    if chain.len() > LONGEST_CHAIN {
        return registry.provider_error(
            chain[chain.len() - 1],
            format!("its dependencies chain past the limit of {LONGEST_CHAIN}"),
        );
    }
    Error::new(format!(
        "{} is excluded, but the selection needs it: {}",
        registry[chain[0]].name,
        names.join(" -> ")
    ))
}

/// What must be added for one extension or expression.
#[derive(Default)]
struct Plan {
    /// The terms that were chosen.
    direct: Providers,
    /// Those and all that they need.
    whole: Providers,
}

/// A plan, or the extensions that lead to an excluded one, that one first.
type Outcome = std::result::Result<Rc<Plan>, Vec<ProviderId>>;

/// Chooses among alternatives.
///
/// What counts as met is fixed before any choice is made, so one choice never changes another.
pub(super) struct Resolver<'a> {
    registry: &'a Registry,
    excluded: &'a Providers,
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
        let mut pending: Vec<&Depends> =
            wanted.iter().filter_map(|&id| registry[id].depends.as_ref()).collect();
        while let Some(depends) = pending.pop() {
            match depends {
                Depends::All(parts) => pending.extend(parts),
                Depends::Name(name) => {
                    let extension =
                        registry.provider(name).filter(|&id| registry[id].extension().is_some());
                    let added = extension.filter(|&id| !excluded.contains(&id) && met.insert(id));
                    pending.extend(added.and_then(|id| registry[id].depends.as_ref()));
                }
                Depends::Any(_) | Depends::Feature(_) => {}
            }
        }
        Self { registry, excluded, met, plans: HashMap::new(), depth: 0 }
    }

    /// Every extension that `id` needs, itself included.
    pub fn closure(&mut self, id: ProviderId) -> Providers {
        let needed = self.plan(id).map(|plan| plan.whole.clone()).unwrap_or_default();
        needed
            .into_iter()
            .chain([id])
            .filter(|&id| self.registry[id].extension().is_some())
            .collect()
    }

    fn plan(&mut self, id: ProviderId) -> Outcome {
        if let Some(known) = self.plans.get(&id) {
            return known.clone();
        }
        if self.excluded.contains(&id) || self.depth > LONGEST_CHAIN {
            return Err(vec![id]);
        }
        // Stands in while the plan is made, which ends a cycle of dependencies.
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
                Some(version) if !self.met.contains(&version) => drop(plan.direct.insert(version)),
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

    /// Zero when the plan is met; otherwise it grows with the items that the plan adds.
    fn cost(&self, plan: &Plan) -> (u8, usize) {
        let registry = self.registry;
        let is_unmet = |id: &ProviderId| !self.met.contains(id);
        if !plan.direct.iter().any(is_unmet) {
            // A version wins among those that are met, since it can need nothing else.
            return (0, plan.direct.len());
        }
        let newest = plan.whole.iter().filter(|&&id| registry[id].version().is_some()).max();
        let versions = newest.into_iter().flat_map(|newest| (0..=newest.0).map(ProviderId));
        let added: Providers =
            plan.whole.iter().copied().chain(versions).filter(is_unmet).collect();
        (1, added.iter().map(|&id| registry[id].listed().count()).sum())
    }
}
