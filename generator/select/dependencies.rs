//! Follows `depends` from the wanted extensions to all that they need.

use super::resolver::{MinVersions, Providers, Resolver, MAX_CHAIN_LENGTH};
use super::{names, Reason, Request, Selection};
use crate::error::{Error, Result};
use crate::registry::{Depends, PerItem, ProviderId, Registry, Version};
use std::collections::BTreeMap;

/// Chooses the versions and extensions of a selection, but not yet their items.
///
/// With `takes_all`, every extension that the exclusions leave usable is selected.
pub(super) fn resolve(
    registry: &Registry,
    request: &Request,
    takes_all: bool,
) -> Result<Selection> {
    let mut warnings = Vec::new();
    let request = &names::without_unknown(registry, request);
    let excluded = names::excluded(registry, &request.excluded, &mut warnings)?;
    let mut extensions = names::wanted(registry, &request.extensions)?;
    for (id, _) in
        extensions.iter().filter(|&(id, reason)| *reason == Reason::Named && excluded.contains(id))
    {
        warnings
            .push(format!("{} is both selected and excluded, and is left out", registry[*id].name));
    }
    extensions.retain(|id, _| !excluded.contains(id));
    let ceiling = request.api_version.map(|number| names::version(registry, number)).transpose()?;
    let has_core =
        takes_all || ceiling.is_some() || request.parts.iter().any(|part| part.needs_core);

    let mut present = versions_up_to(registry, ceiling, takes_all);
    let wanted: Providers = extensions.keys().copied().collect();
    let newest_needed = add_needed(registry, &excluded, &present, &mut extensions)?;
    if let Some((version, extension)) =
        newest_needed.filter(|(version, _)| !present.contains(version))
    {
        if has_core {
            let (extension, version) = (&registry[extension].name, registry[version].title());
            warnings
                .push(format!("{extension} needs {version}, so the selection holds that version"));
        }
        present.extend(version.with_older_versions());
    }
    if takes_all {
        let mut resolver = Resolver::new(registry, &excluded, &present, &wanted);
        take_the_rest(&mut resolver, &mut extensions, &mut warnings)?;
    }
    for part in &request.parts {
        let mut resolver = Resolver::new(registry, &excluded, &present, &wanted);
        for id in part.extensions.iter().filter_map(|name| registry.provider(name)) {
            if resolver.plan(id).is_ok() {
                extensions.entry(id).or_insert(Reason::Part(part.name));
            }
        }
    }
    let versions = if has_core { present.iter().copied().collect() } else { Vec::new() };
    present.extend(extensions.keys());
    let items = PerItem::new(registry);
    let given = request.given.iter().filter_map(|name| registry.provider(name));
    Ok(Selection {
        versions,
        extensions,
        listed: BTreeMap::new(),
        items,
        before_scan: None,
        present,
        given: given.filter(|id| !excluded.contains(id)).collect(),
        excluded,
        warnings,
    })
}

/// Adds what `extensions` depend on. Returns the newest version needed, and an extension that needs it.
fn add_needed(
    registry: &Registry,
    excluded: &Providers,
    versions: &Providers,
    extensions: &mut BTreeMap<ProviderId, Reason>,
) -> Result<Option<(ProviderId, ProviderId)>> {
    let wanted: Providers = extensions.keys().copied().collect();
    // If extension A needs Vulkan 1.1, then "1.1 or X" is met for A. It must not count as met for
    // another extension B, or selecting A as well would drop the X that B brought in. So extensions
    // are resolved in groups, by the lowest version that they need.
    let mut min_versions = MinVersions::default();
    let mut by_min_version: BTreeMap<_, Vec<ProviderId>> = BTreeMap::new();
    for &id in wanted.iter().rev() {
        by_min_version.entry(min_versions.of(registry, id)).or_default().push(id);
    }
    let mut newest = None;
    for (min_version, mut pending) in by_min_version {
        newest = newest.max(min_version.zip(pending.first().copied()));
        let mut met = versions.clone();
        met.extend(min_version.into_iter().flat_map(ProviderId::with_older_versions));
        let mut resolver = Resolver::new(registry, excluded, &met, &wanted);
        let mut seen: Providers = pending.iter().copied().collect();
        while let Some(id) = pending.pop() {
            for &needed in
                &resolver.plan(id).map_err(|chain| broken_chain(registry, &chain))?.direct
            {
                if registry[needed].version().is_some() {
                    newest = newest.max(Some((needed, id)));
                } else if !wanted.contains(&needed) && seen.insert(needed) {
                    extensions.entry(needed).or_insert(Reason::NeededBy(id));
                    pending.push(needed);
                }
            }
        }
    }
    Ok(newest)
}

/// Returns the versions up to a ceiling.
///
/// Vulkan SC comes with the versions that it builds on, and with a later one only if that is asked for.
pub(super) fn versions_up_to(
    registry: &Registry,
    ceiling: Option<Version>,
    takes_all: bool,
) -> Providers {
    let base_of = |(id, version): (ProviderId, Version)| match &registry[id].depends {
        Some(Depends::Name(base)) if version.is_sc => registry.provider(base),
        _ => None,
    };
    let base_of_sc = registry.versions().filter_map(base_of).max();
    let is_wanted = |&(id, version): &(ProviderId, Version)| {
        let is_asked_for = match ceiling {
            Some(ceiling) => version <= ceiling,
            None => takes_all && base_of_sc.is_none(),
        };
        is_asked_for || id == ProviderId::FIRST_VERSION || version.is_sc || Some(id) <= base_of_sc
    };
    registry.versions().filter(is_wanted).map(|(id, _)| id).collect()
}

/// Selects every extension that neither is excluded nor needs an excluded one.
fn take_the_rest(
    resolver: &mut Resolver,
    extensions: &mut BTreeMap<ProviderId, Reason>,
    warnings: &mut Vec<String>,
) -> Result<()> {
    let registry = resolver.registry;
    let mut dependants = Vec::new();
    for (id, _) in registry.extensions().filter(|(id, _)| !resolver.excluded.contains(id)) {
        // Without exclusions nothing can be unmet.
        let outcome =
            if resolver.excluded.is_empty() { Ok(()) } else { resolver.plan(id).map(drop) };
        match outcome {
            Ok(()) => {
                extensions.entry(id).or_insert(Reason::Everything);
            }
            Err(chain) if chain.len() > MAX_CHAIN_LENGTH => {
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

/// Returns the error for a chain of dependencies that is too long, or leads to an excluded
/// extension.
fn broken_chain(registry: &Registry, chain: &[ProviderId]) -> Error {
    let names: Vec<&str> = chain.iter().rev().map(|&id| registry[id].name.as_str()).collect();
    if chain.len() > MAX_CHAIN_LENGTH {
        return registry.provider_error(
            chain[chain.len() - 1],
            format!("its chain of dependencies is longer than the limit of {MAX_CHAIN_LENGTH}"),
        );
    }
    Error::new(format!(
        "{} is excluded, but the selection needs it: {}",
        registry[chain[0]].name,
        names.join(" -> ")
    ))
}
