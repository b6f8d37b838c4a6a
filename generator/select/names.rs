//! Turns the names, patterns and version of a request into providers.

use super::{Reason, Request};
use crate::error::{excerpt, Error, Result};
use crate::registry::{ProviderId, Registry, Version};
use crate::util::suggest::did_you_mean;
use std::collections::{BTreeMap, BTreeSet};

/// Returns the extensions to select. Each name and pattern must find at least one.
pub(super) fn wanted(
    registry: &Registry,
    patterns: &BTreeSet<String>,
) -> Result<BTreeMap<ProviderId, Reason>> {
    let mut wanted = BTreeMap::new();
    for pattern in patterns {
        let found = matching(registry, pattern);
        if found.is_empty() {
            return Err(not_found(registry, pattern));
        }
        for id in found {
            if pattern.contains('*') {
                wanted.entry(id).or_insert_with(|| Reason::Matches(pattern.clone()));
            } else {
                wanted.insert(id, Reason::Named);
            }
        }
    }
    Ok(wanted)
}

/// Returns the extensions to leave out. A pattern may find none, so that one command line serves
/// every release.
pub(super) fn excluded(
    registry: &Registry,
    patterns: &BTreeSet<String>,
    warnings: &mut Vec<String>,
) -> Result<BTreeSet<ProviderId>> {
    let mut excluded = BTreeSet::new();
    for pattern in patterns {
        let found = matching(registry, pattern);
        if found.is_empty() && pattern.contains('*') {
            warnings
                .push(format!("no extension matches the excluded pattern `{}`", excerpt(pattern)));
        } else if found.is_empty() && !registry.unsupported.contains_key(pattern) {
            return Err(not_found(registry, pattern));
        }
        excluded.extend(found);
    }
    Ok(excluded)
}

/// Returns the extensions that a name or a pattern matches.
///
/// A pattern is case-sensitive, so that `*NV*` does not find `conversion`. Case is ignored only if
/// nothing matches otherwise.
pub(super) fn matching(registry: &Registry, pattern: &str) -> Vec<ProviderId> {
    if !pattern.contains('*') {
        let named = registry.provider(pattern).filter(|&id| registry[id].extension().is_some());
        return named.into_iter().collect();
    }
    let find = |fold: fn(&str) -> String| -> Vec<ProviderId> {
        let (pattern, extensions) = (fold(pattern), registry.extensions().map(|(id, _)| id));
        extensions.filter(|&id| matches(&pattern, &fold(&registry[id].name))).collect()
    };
    let found = find(str::to_owned);
    if found.is_empty() {
        find(str::to_ascii_lowercase)
    } else {
        found
    }
}

fn matches(pattern: &str, name: &str) -> bool {
    let mut pieces = pattern.split('*');
    let (first, last) = (pieces.next().unwrap_or_default(), pieces.next_back().unwrap_or_default());
    let middle = name.strip_prefix(first).and_then(|rest| rest.strip_suffix(last));
    middle
        .and_then(|middle| pieces.try_fold(middle, |rest, piece| Some(rest.split_once(piece)?.1)))
        .is_some()
}

pub(super) fn not_found(registry: &Registry, pattern: &str) -> Error {
    let (name, release) = (excerpt(pattern), &registry.release);
    Error::new(match registry.unsupported.get(pattern) {
        Some(apis) if apis.starts_with("disable") => {
            format!("{name} is disabled in registry {release}")
        }
        Some(apis) => {
            format!("{name} is not part of `{}`, only of `{}`", registry.api.name(), excerpt(apis))
        }
        None if registry.provider(pattern).is_some() => {
            format!("{name} is a version; select it with `Builder::api_version`")
        }
        None if pattern.contains('*') => {
            format!("no extension of registry {release} matches `{name}`")
        }
        None => {
            let names = registry.extensions().map(|(id, _)| registry[id].name.as_str());
            format!("registry {release} has no extension `{name}`{}", did_you_mean(pattern, names))
        }
    })
}

/// Returns the version of Vulkan with that number.
pub(crate) fn version(registry: &Registry, (major, minor): (u32, u32)) -> Result<Version> {
    let wanted = Version { is_sc: false, major, minor };
    registry.vulkan_versions().find(|&version| version == wanted).ok_or_else(|| {
        let numbers: Vec<String> = registry
            .vulkan_versions()
            .map(|version| format!("{}.{}", version.major, version.minor))
            .collect();
        Error::new(format!(
            "registry {} has no {wanted}; it has {}",
            registry.release,
            numbers.join(", ")
        ))
    })
}

/// If the request is lenient, drops the extensions and versions that this registry lacks.
pub(super) fn without_unknown(registry: &Registry, request: &Request) -> Request {
    let mut request = request.clone();
    if request.is_lenient {
        request.extensions.retain(|pattern| !matching(registry, pattern).is_empty());
        request.excluded.retain(|pattern| !matching(registry, pattern).is_empty());
        let newest = registry.vulkan_versions().last();
        request.api_version =
            request.api_version.min(newest.map(|version| (version.major, version.minor)));
    }
    request
}
