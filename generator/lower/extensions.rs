//! Lowers each extension to a module and a record.

use super::{
    collisions, dispatch, names, promotions, Lowering, Module, ParamTrait, Record, Requirement,
    RustApi,
};
use crate::error::Result;
use crate::registry::{ProviderId, Registry};
use std::collections::HashMap;

pub(super) fn lower_all(lowering: &Lowering, api: &mut RustApi) -> Result<()> {
    let (registry, selection) = (lowering.registry, lowering.selection);
    let mut taken = HashMap::new();
    for id in selection.modules(registry) {
        let (vendor, name) = names::of_module(&registry[id]);
        if collisions::is_reserved_at_root(&vendor) || name == "vk" {
            return Err(registry.provider_error(
                id,
                format!("its Rust name `{vendor}::{name}` is taken by the support code"),
            ));
        }
        if let Some(first) = taken.insert((vendor.clone(), name.clone()), id) {
            let (first, line) = (&registry[first].name, registry[first].line);
            return Err(registry.provider_error(
                id,
                format!("it has the same Rust name, `{vendor}::{name}`, as {first} on line {line}"),
            ));
        }
        let has_commands = !api.core.is_empty();
        api.modules.push(Module {
            source: id,
            vendor,
            name,
            gate: lowering.features.of_extension(id),
            is_asked_for: lowering.is_asked_for(id),
            is_in_base: false,
            has_record: selection
                .extensions
                .get(&id)
                .is_some_and(|reason| reason.is_by_flag() || lowering.is_wanted("EXTENSION")),
            dispatchers: if has_commands {
                dispatch::of_extension(lowering, id)?
            } else {
                Vec::new()
            },
            param_traits: param_traits(lowering, id),
        });
    }
    // Sources that look extensions up by name may ask for any of them.
    let with_records: Vec<ProviderId> = if lowering.wants(&crate::support::extensions::EXTENSION) {
        selection.allowed().extensions.keys().copied().collect()
    } else {
        api.modules.iter().filter(|module| module.has_record).map(|module| module.source).collect()
    };
    api.records = with_records.into_iter().map(|id| record(registry, id)).collect();
    Ok(())
}

fn record(registry: &Registry, id: ProviderId) -> Record {
    Record {
        source: id,
        depends: registry[id].depends.as_ref().map(|depends| Requirement::new(depends, registry)),
        core_since: promotions::core_since(registry, id),
    }
}

fn param_traits(lowering: &Lowering, id: ProviderId) -> Vec<ParamTrait> {
    let registry = lowering.registry;
    let mut traits = Vec::new();
    for (command, function) in
        lowering.selection.listed[&id].iter().filter_map(|&id| Some((id, registry.command(id)?)))
    {
        for param in function.params.iter().filter(|param| !param.rare().valid_structs.is_empty()) {
            let is_selected = |&&valid: &&_| {
                lowering.selection.items[valid] && registry.structure(valid).is_some()
            };
            let types = param
                .rare()
                .valid_structs
                .iter()
                .filter(is_selected)
                .map(|&valid| lowering.named(valid))
                .collect();
            traits.push(ParamTrait {
                name: names::of_param_trait(&registry[command].name, &param.name),
                types,
            });
        }
    }
    traits
}
