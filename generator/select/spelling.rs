//! Turns the ways in which people write an extension into the registry's name for it.

use super::{names, Request};
use crate::error::Result;
use crate::registry::Registry;
use std::collections::BTreeSet;

impl Request {
    /// Returns the request with the registry's names: `VK_KHR_swapchain` for `khr::swapchain`.
    pub fn with_registry_names(&self, registry: &Registry) -> Self {
        let all = |texts: &BTreeSet<String>| {
            texts.iter().map(|text| registry_name(registry, text)).collect()
        };
        Self { extensions: all(&self.extensions), excluded: all(&self.excluded), ..self.clone() }
    }
}

/// Returns the name or pattern that `text` stands for. Text that matches nothing is unchanged.
pub(super) fn registry_name(registry: &Registry, text: &str) -> String {
    if !names::matching(registry, text).is_empty() {
        return text.to_owned();
    }
    let short = shorten(text);
    let found = if short.contains('*') {
        let pattern = if short.starts_with('*') { short } else { format!("vk_{short}") };
        Some(pattern).filter(|pattern| !names::matching(registry, pattern).is_empty())
    } else {
        find_name(registry, &short).map(str::to_owned)
    };
    found.unwrap_or_else(|| text.to_owned())
}

/// Returns `khr_swapchain` for `VK_KHR_swapchain` or `ash::khr::swapchain::NAME` in any letter case.
fn shorten(text: &str) -> String {
    let text = text.to_ascii_lowercase();
    let path =
        ["ash::", "vk_bindings::"].iter().fold(&*text, |path, root| path.trim_start_matches(root));
    // A module that would start with a digit has an underscore in front: `khr::_8bit_storage`.
    let name = path.trim_end_matches("::name").replace("::_", "_").replace("::", "_");
    name.trim_start_matches("vk_").trim_start_matches('_').to_owned()
}

/// Finds the registry's name for a short one.
///
/// Versions and unsupported extensions are found too, so that their refusal can say what they are.
fn find_name<'a>(registry: &'a Registry, short: &str) -> Option<&'a str> {
    let known = registry.providers.iter().map(|provider| provider.name.as_str());
    let unsupported = registry.unsupported.keys().map(String::as_str);
    let exact = known.chain(unsupported).filter(|name| shorten(name) == short).min();
    // `swapchain` will do, since only one vendor has an extension of that name.
    let mut bare = registry.extensions().map(|(id, _)| registry[id].name.as_str()).filter(|name| {
        name.splitn(3, '_').nth(2).is_some_and(|bare| bare.eq_ignore_ascii_case(short))
    });
    exact.or_else(|| bare.next().filter(|_| bare.next().is_none()))
}

/// Refuses a name or a version that neither of two registries has.
pub(crate) fn refuse_unknown_to_both([old, new]: [&Registry; 2], request: &Request) -> Result<()> {
    let asked =
        request.extensions.iter().chain(request.excluded.iter().filter(|name| !name.contains('*')));
    let lacks =
        |registry, name| names::matching(registry, &registry_name(registry, name)).is_empty();
    if let Some(name) = asked.into_iter().find(|name| lacks(old, name) && lacks(new, name)) {
        return Err(names::not_found(new, &registry_name(new, name)));
    }
    request.api_version.map_or(Ok(()), |number| {
        names::version(old, number).or_else(|_| names::version(new, number)).map(drop)
    })
}
