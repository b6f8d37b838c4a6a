//! Lists the names that the selection leaves out, each with the way to get it.

use super::{collisions, names, Lowering};
use crate::choices::OutputKind;
use crate::registry::{ItemId, Kind, ProviderId};
use std::collections::BTreeMap;

/// Rust names, each with the advice that the compiler shows to a program that uses it.
pub(crate) type Advice = BTreeMap<String, String>;

/// The names that were left out of each module.
#[derive(Default)]
pub(crate) struct LeftOut {
    pub vk: Advice,
    pub native: Advice,
    /// The extensions' modules, by their vendor's module.
    pub modules: BTreeMap<String, Advice>,
}

impl LeftOut {
    pub fn is_empty(&self) -> bool {
        self.vk.is_empty() && self.native.is_empty() && self.modules.is_empty()
    }
}

/// Returns the names that were left out, or none where advice is useless or impossible.
///
/// Only a project's own crate gets advice, since the users of a published crate cannot regenerate
/// it. A single file cannot use `cfg(feature)`, and a scan already keeps every name in the sources.
pub(super) fn find(lowering: &Lowering) -> LeftOut {
    let (registry, selection) = (lowering.registry, lowering.selection);
    let mut left_out = LeftOut::default();
    let is_local = lowering.is_from_config || lowering.profile.is_patch;
    if !is_local || lowering.kind != OutputKind::Crate || lowering.words.is_some() {
        return left_out;
    }
    for &id in registry.order.iter().filter(|&&id| !selection.items[id]) {
        let mut providers = registry[id].providers.iter();
        let Some(advice) = providers.find_map(|&provider| advice(lowering, provider)) else {
            continue;
        };
        let module =
            if names::is_native(registry, id) { &mut left_out.native } else { &mut left_out.vk };
        module.extend(rust_names(lowering, id).into_iter().map(|name| (name, advice.clone())));
    }
    for (id, _) in registry.extensions().filter(|(id, _)| !selection.listed.contains_key(id)) {
        let (vendor, name) = names::of_module(&registry[id]);
        if !collisions::is_reserved_at_root(&vendor) {
            let advice = advice(lowering, id).map(|advice| (name, advice));
            left_out.modules.entry(vendor).or_default().extend(advice);
        }
    }
    left_out
}

/// Returns the names that an item adds to its module. Associated constants are skipped, since rustc
/// does not point out those that were configured out.
fn rust_names(lowering: &Lowering, id: ItemId) -> Vec<String> {
    let registry = lowering.registry;
    let name = names::of_item(registry, id);
    let second_name = match registry.kind(id) {
        Kind::Undefined | Kind::Preprocessor | Kind::Primitive => return Vec::new(),
        Kind::Enumerant(_) if !registry[id].in_video => return Vec::new(),
        Kind::Constant(_) => names::of_extension_constant(registry, id),
        Kind::Struct(body) if !body.extended_by.is_empty() => Some(names::of_chain_trait(&name)),
        _ => None,
    };
    [name].into_iter().chain(second_name).collect()
}

/// Returns advice on how to get the items of a version, an extension or a video header, or `None`
/// if no option would add them.
fn advice(lowering: &Lowering, id: ProviderId) -> Option<String> {
    const UPDATE: &str = "run `vk-bindgen update`";
    let (provider, selection) = (&lowering.registry[id], lowering.selection);
    let is_excluded = selection.excluded.contains(&id);
    let action = match (lowering.is_from_config, provider.version()) {
        (true, Some(_)) => format!("raise `api-version` in vk-bindgen.toml and {UPDATE}"),
        (true, None) if is_excluded => {
            format!("take it out of `exclude` in vk-bindgen.toml and {UPDATE}")
        }
        (true, None) => UPDATE.to_owned(),
        (false, _) if selection.listed.contains_key(&id) => return None,
        (false, Some(version)) => {
            format!("generate with `--api-version {}.{}`", version.major, version.minor)
        }
        (false, None) if is_excluded => "generate without excluding it".to_owned(),
        (false, None) if provider.extension().is_some() => {
            format!("generate with `--extension {}`", provider.name)
        }
        (false, None) => "generate with a video extension that uses it".to_owned(),
    };
    Some(format!("{}: {action}", provider.title()))
}
