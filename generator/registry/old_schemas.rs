//! Derives what newer releases state and older ones leave to convention.

use super::builder::Builder;
use super::{enums, Depends, ItemId, Kind, Level, ProviderKind, Registry};
use std::collections::HashMap;

pub(super) fn fill_in(builder: &mut Builder) {
    for (extended, extender) in std::mem::take(&mut builder.extended) {
        if let Kind::Struct(body) = &mut builder.item(extender).kind {
            body.extends.push(extended);
        }
    }
    let mut conventions = Conventions::default();
    for id in builder.defined.clone() {
        let registry = &builder.registry;
        let item = &registry[id];
        match &item.kind {
            // An old alias, `<enum name="A" value="B"/>`, has no `extends`. It joins the enum of B.
            Kind::Alias(_) if item.owner.is_none() => {
                if let Some(owner) = registry[registry.resolve(id)].owner {
                    enums::add_enumerant(builder, owner, id);
                }
            }
            // `requires` may be wrong or missing, so `VkXFlags` is paired with `VkXFlagBits` by name.
            Kind::Mask(mask) => {
                let is_enum = |&bits: &ItemId| matches!(registry[bits].kind, Kind::Enum(_));
                let has_own_mask = |bits: ItemId| {
                    let mask = builder.lookup(&registry[bits].name.replace("FlagBits", "Flags"));
                    mask.is_some_and(|mask| {
                        mask != id && matches!(registry[mask].kind, Kind::Mask(_))
                    })
                };
                let by_name = builder.lookup(&item.name.replace("Flags", "FlagBits"));
                let bits =
                    by_name.filter(is_enum).or(mask.bits.filter(|&bits| !has_own_mask(bits)));
                if let Kind::Mask(mask) = &mut builder.item(id).kind {
                    mask.bits = bits;
                }
            }
            Kind::Handle(handle) if handle.object_type.is_none() => {
                let object_type = conventions.enumerant(registry, "VkObjectType", &item.name);
                if let Kind::Handle(handle) = &mut builder.item(id).kind {
                    handle.object_type = object_type;
                }
            }
            // A base structure, whose `pNext` points to its own kind, has no fixed `sType`.
            Kind::Struct(body)
                if body.structure_type.is_none()
                    && body.is_chainable()
                    && body.members[1].ty.base != id =>
            {
                let structure_type = conventions.enumerant(registry, "VkStructureType", &item.name);
                let item = builder.item(id);
                if let Kind::Struct(body) = &mut item.kind {
                    body.structure_type = structure_type;
                }
                if structure_type.is_none() {
                    item.defect =
                        Some(format!("the registry gives no sType value for {}", item.name));
                }
            }
            _ => {}
        }
    }
    infer_extension_levels(&mut builder.registry);
    base_vulkan_sc(&mut builder.registry);
}

/// Makes Vulkan SC 1.0 depend on Vulkan 1.2. Old releases say so only in the specification.
fn base_vulkan_sc(registry: &mut Registry) {
    if let Some(id) = registry.provider("VKSC_VERSION_1_0") {
        let base = Depends::Name("VK_VERSION_1_2".to_owned());
        registry.providers[id.0 as usize].depends.get_or_insert(base);
    }
}

/// Finds the enumerant that is named after a type, such as `VK_OBJECT_TYPE_IMAGE_VIEW` for
/// `VkImageView`. Ignores underscores and letter case.
#[derive(Default)]
struct Conventions(HashMap<&'static str, HashMap<String, ItemId>>);

impl Conventions {
    fn enumerant(
        &mut self,
        registry: &Registry,
        owner: &'static str,
        type_name: &str,
    ) -> Option<ItemId> {
        let key = |name: &str| name.replace('_', "").to_lowercase();
        let by_key = self.0.entry(owner).or_insert_with(|| {
            match registry.item_ids.get(owner).map(|&id| &registry[id].kind) {
                Some(Kind::Enum(body)) => {
                    body.enumerants.iter().map(|&id| (key(&registry[id].name), id)).collect()
                }
                _ => HashMap::new(),
            }
        });
        by_key.get(&key(&format!("{owner}{}", type_name.strip_prefix("Vk")?))).copied()
    }
}

/// Sets the level of extensions that have no `type` attribute. One whose commands all dispatch on
/// the instance is an instance extension.
fn infer_extension_levels(registry: &mut Registry) {
    for index in 0..registry.providers.len() {
        let provider = &registry.providers[index];
        if provider.extension().is_none_or(|extension| extension.level.is_some()) {
            continue;
        }
        let levels = provider
            .listed()
            .filter_map(|id| registry.command(id))
            .map(|command| registry.level(command));
        let level = levels.max().unwrap_or(Level::Device).max(Level::Instance);
        if let ProviderKind::Extension(extension) = &mut registry.providers[index].kind {
            extension.level = Some(level);
        }
    }
}
