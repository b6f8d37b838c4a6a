//! Links the items that were read: their dependencies, providers, aliases and extending structures.

use super::builder::Builder;
use super::{
    check, device, old_schemas, Bound, ItemId, Kind, Length, PerItem, ProviderId, ProviderKind,
    Registry, Value,
};
use crate::error::Result;

pub(super) fn finish(mut builder: Builder) -> Result<Registry> {
    check::alias_chains(&builder.registry, &builder.defined)?;
    check::repeats(&builder.registry, &builder.repeats)?;
    old_schemas::fill_in(&mut builder);
    let Builder { mut registry, defined, patch, legacy_features, .. } = builder;
    for &id in &defined {
        pair_flags(&mut registry, id);
    }
    for &id in &defined {
        drop_undefined_values(&mut registry, id);
        registry[id].needs = needs(&registry, id);
    }
    drop_undefined_video_requirements(&mut registry);
    assign_providers(&mut registry);
    registry.order = defined.into_iter().filter(|&id| !registry[id].providers.is_empty()).collect();
    check::all(&registry)?;
    add_reverse_links(&mut registry);
    device::link(&mut registry);
    device::mark_as_legacy(&mut registry, &legacy_features);
    read_revisions(&mut registry)?;

    let newest = registry.vulkan_versions().last();
    let (major, minor) = newest.map_or((1, 0), |version| (version.major, version.minor));
    registry.header_version = patch.unwrap_or(0);
    registry.release = format!("{major}.{minor}.{}", registry.header_version);
    Ok(registry)
}

fn is_undefined(registry: &Registry, id: ItemId) -> bool {
    matches!(registry.kind(id), Kind::Undefined)
}

/// Links `VkXFlags` and `VkXFlagBits` to each other. The `Flags` type decides the width of both.
fn pair_flags(registry: &mut Registry, id: ItemId) {
    let Kind::Mask(mask) = &registry[id].kind else { return };
    let is_wide = mask.is_wide;
    let is_unpaired =
        |&bits: &ItemId| matches!(&registry[bits].kind, Kind::Enum(body) if body.mask.is_none());
    let bits = mask.bits.map(|bits| registry.resolve(bits)).filter(is_unpaired);
    if let Some(bits) = bits {
        if let Kind::Enum(body) = &mut registry[bits].kind {
            body.mask = Some(id);
            body.is_bits = true;
            body.is_wide = is_wide;
        }
    }
    if let Kind::Mask(mask) = &mut registry[id].kind {
        mask.bits = bits;
    }
}

/// Drops an `sType` or an object type whose enumerant is not defined. Such a structure is
/// defective.
fn drop_undefined_values(registry: &mut Registry, id: ItemId) {
    let is_value = |value: ItemId| matches!(registry.kind(value), Kind::Enumerant(_));
    let missing = match &registry[id].kind {
        Kind::Struct(body) => {
            body.structure_type.filter(|&structure_type| !is_value(structure_type))
        }
        Kind::Handle(handle) => handle.object_type.filter(|&object_type| !is_value(object_type)),
        _ => None,
    };
    let Some(missing) = missing else { return };
    let defect = format!(
        "the sType value {} is not defined",
        crate::error::excerpt(&registry[missing].name)
    );
    let item = &mut registry[id];
    match &mut item.kind {
        Kind::Struct(body) => {
            body.structure_type = None;
            item.defect = Some(defect);
        }
        Kind::Handle(handle) => handle.object_type = None,
        _ => {}
    }
}

fn needs(registry: &Registry, id: ItemId) -> Vec<ItemId> {
    let item = &registry[id];
    let mut needs = Vec::with_capacity(item.fields().len() + 2);
    needs.extend(item.needs.iter().filter(|&&required| !is_undefined(registry, required)));
    needs.extend(item.owner);
    for (ty, _) in item.types() {
        needs.push(ty.base);
        needs.extend(ty.bounds.iter().filter_map(|bound| match bound {
            Bound::Constant(constant) => Some(*constant),
            Bound::Literal(_) => None,
        }));
    }
    for field in item.fields() {
        needs.extend(
            field.rare().valid_structs.iter().filter(|&&valid| !is_undefined(registry, valid)),
        );
        if let Some(Length::Multiple { constant, .. }) = field.length() {
            needs.extend(
                registry
                    .item_ids
                    .get(constant)
                    .filter(|&&constant| !is_undefined(registry, constant)),
            );
        }
    }
    match &item.kind {
        Kind::Alias(target) => needs.push(*target),
        Kind::Handle(handle) => needs.extend(handle.object_type),
        Kind::Mask(mask) => needs.extend(mask.bits),
        Kind::Enum(body) => needs.extend(body.mask),
        Kind::Struct(body) => needs.extend(body.structure_type),
        Kind::Callback(_) => needs.extend(registry.command_behind(id)),
        Kind::Command(function) => needs
            .extend(function.success_codes.iter().filter(|&&code| !is_undefined(registry, code))),
        _ => {}
    }
    needs
}

/// Drops what video.xml requires but never declares. Some releases do that with headers, and
/// 1.3.258 with a structure.
fn drop_undefined_video_requirements(registry: &mut Registry) {
    let mut providers = std::mem::take(&mut registry.providers);
    let headers =
        providers.iter_mut().filter(|provider| matches!(provider.kind, ProviderKind::VideoHeader));
    for block in headers.flat_map(|header| &mut header.blocks) {
        for &id in &block.items {
            if matches!(registry[id].kind, Kind::Undefined) && registry[id].name.starts_with("Std")
            {
                let warning =
                    registry.error_at(id, "it is required but not defined, and is left out");
                registry.warnings.push(warning.to_string());
            }
        }
        block.items.retain(|&id| !matches!(registry[id].kind, Kind::Undefined));
    }
    registry.providers = providers;
}

/// Sets the `providers` of each item: first of those that are listed, then of those that they need.
fn assign_providers(registry: &mut Registry) {
    let Registry { items, providers, .. } = registry;
    for (provider_id, provider) in (0..).map(ProviderId).zip(providers.iter()) {
        for id in provider.listed() {
            let providers = &mut items[id.0 as usize].providers;
            if providers.last() != Some(&provider_id) {
                providers.push(provider_id);
            }
        }
    }
    for (provider_id, provider) in (0..).map(ProviderId).zip(providers.iter()) {
        let mut pending: Vec<ItemId> = provider.listed().collect();
        while let Some(id) = pending.pop() {
            let item = &items[id.0 as usize];
            let own_enumerants = match &item.kind {
                Kind::Enum(body) => body.own_enumerants(),
                _ => &[],
            };
            let is_unlisted = |reached: &&ItemId| items[reached.0 as usize].providers.is_empty();
            let reached: Vec<ItemId> =
                item.needs.iter().chain(own_enumerants).filter(is_unlisted).copied().collect();
            for reached in reached {
                if items[reached.0 as usize].providers.is_empty() {
                    items[reached.0 as usize].providers.push(provider_id);
                    pending.push(reached);
                }
            }
        }
    }
}

/// Fills in `aliases` and `extended_by`, and drops the repeated and invalid entries of `extends`.
fn add_reverse_links(registry: &mut Registry) {
    let mut is_chainable = PerItem::<bool>::new(registry);
    for &id in &registry.order {
        is_chainable[id] = matches!(&registry[id].kind, Kind::Struct(body) if body.is_chainable());
    }
    let mut last_extender = PerItem::<Option<ItemId>>::new(registry);
    for id in registry.order.clone() {
        match &registry[id].kind {
            Kind::Alias(_) => {
                let target = registry.resolve(id);
                registry[target].aliases.push(id);
            }
            Kind::Struct(body) if !body.extends.is_empty() => {
                let mut extends: Vec<ItemId> = Vec::new();
                for extended in body.extends.iter().map(|&extended| registry.resolve(extended)) {
                    let is_new = last_extender[extended].replace(id) != Some(id);
                    if is_chainable[id] && is_chainable[extended] && is_new {
                        extends.push(extended);
                    }
                }
                for &extended in &extends {
                    if let Kind::Struct(body) = &mut registry[extended].kind {
                        body.extended_by.push(id);
                    }
                }
                if let Kind::Struct(body) = &mut registry[id].kind {
                    body.extends = extends;
                }
            }
            _ => {}
        }
    }
}

fn read_revisions(registry: &mut Registry) -> Result<()> {
    for index in 0..registry.providers.len() {
        let Some(extension) = registry.providers[index].extension() else { continue };
        if let Some(constant) = extension
            .name_constant
            .filter(|&id| !matches!(registry[id].kind, Kind::Constant(Value::Text(_))))
        {
            return Err(registry.error_at(constant, "an extension's name must be a string"));
        }
        let Some(constant) = extension.revision_constant else { continue };
        let revision = match registry[constant].kind {
            Kind::Constant(Value::Integer { value, .. }) => u32::try_from(value).ok(),
            _ => None,
        };
        let revision = revision
            .ok_or_else(|| registry.error_at(constant, "a revision must be a number of 32 bits"))?;
        if let ProviderKind::Extension(extension) = &mut registry.providers[index].kind {
            extension.revision = revision;
        }
    }
    Ok(())
}
