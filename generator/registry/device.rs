//! Reads limits, references to features, and what enables SPIR-V extensions and capabilities.
//!
//! The C headers do not use these, so releases have mistakes in them. Dangling references are dropped.

use super::builder::Builder;
use super::length::is_identifier;
use super::xml::{split_list, Element};
use super::{Enable, Kind, Limit, LimitKind, MemberRef, ProviderId, Registry, SpirvItem};

pub(super) fn read_limit(text: &str) -> Limit {
    let kind = split_list(text).find_map(|word| match word {
        "max" => Some(LimitKind::Max),
        "min" | "not" => Some(LimitKind::Min),
        "bits" => Some(LimitKind::Bits),
        "bitmask" => Some(LimitKind::Bitmask),
        "range" => Some(LimitKind::Range),
        "struct" => Some(LimitKind::Struct),
        "exact" => Some(LimitKind::Exact),
        _ => None,
    });
    Limit {
        kind: kind.unwrap_or(LimitKind::Unordered),
        is_granularity: split_list(text).any(|word| word == "mul"),
    }
}

/// Reads `Structure::member`.
pub(super) fn read_member_path(builder: &mut Builder, text: &str) -> Option<MemberRef> {
    let (structure, name) = text.split_once("::")?;
    mention_member(builder, structure, name)
}

/// Returns the members that each `<feature>` of a block names.
pub(super) fn read_features(builder: &mut Builder, block: Element) -> Vec<Vec<MemberRef>> {
    let mut features = Vec::new();
    for element in block.children("feature") {
        if let Some(structure) = element.attribute("struct").filter(|_| builder.applies(element)) {
            let names = element.list("name");
            features
                .push(names.filter_map(|name| mention_member(builder, structure, name)).collect());
        }
    }
    features
}

fn mention_member(builder: &mut Builder, structure: &str, name: &str) -> Option<MemberRef> {
    is_identifier(structure)
        .then(|| MemberRef { structure: builder.mention(structure), name: name.to_owned() })
}

/// Reads the SPIR-V extensions and capabilities. Versions and extensions must have been read first.
pub(super) fn read_spirv(builder: &mut Builder, root: Element) {
    builder.registry.spirv_extensions =
        read_spirv_items(builder, root, "spirvextensions", "spirvextension");
    builder.registry.spirv_capabilities =
        read_spirv_items(builder, root, "spirvcapabilities", "spirvcapability");
}

fn read_spirv_items(
    builder: &mut Builder,
    root: Element,
    section: &'static str,
    entry: &'static str,
) -> Vec<SpirvItem> {
    let read = |element: Element| {
        let name = element.attribute("name").filter(|name| is_identifier(name))?.to_owned();
        let enables = element.children("enable").filter_map(|enable| read_enable(builder, enable));
        Some(SpirvItem { name, enables: enables.collect() })
    };
    root.children(section).flat_map(|section| section.children(entry)).filter_map(read).collect()
}

fn read_enable(builder: &mut Builder, element: Element) -> Option<Enable> {
    if !builder.applies(element) {
        return None;
    }
    if let Some(name) = element.attribute("version").or(element.attribute("extension")) {
        return find_provider(&builder.registry, name).map(Enable::Provider);
    }
    let requires: Vec<ProviderId> = element
        .list("requires")
        .filter_map(|name| find_provider(&builder.registry, name))
        .collect();
    if requires.is_empty() && element.list("requires").next().is_some() {
        return None;
    }
    if let Some(structure) = element.attribute("struct") {
        let member = mention_member(builder, structure, element.attribute("feature")?)?;
        return Some(Enable::Feature { member, requires });
    }
    let (structure, name) = (element.attribute("property")?, element.attribute("member")?);
    let value = builder.lookup(element.attribute("value")?)?;
    Some(Enable::Property { member: mention_member(builder, structure, name)?, value, requires })
}

/// Finds a version or an extension. Some releases write `VK_API_VERSION_1_1` for `VK_VERSION_1_1`.
fn find_provider(registry: &Registry, name: &str) -> Option<ProviderId> {
    registry.provider(&name.replace("VK_API_VERSION_", "VK_VERSION_"))
}

/// Resolves the structure's alias in every reference to a member, and drops the dangling references.
pub(super) fn link(registry: &mut Registry) {
    link_member_aliases(registry);
    link_features(registry);
    let mut extensions = std::mem::take(&mut registry.spirv_extensions);
    let mut capabilities = std::mem::take(&mut registry.spirv_capabilities);
    for item in extensions.iter_mut().chain(&mut capabilities) {
        item.enables.retain_mut(|enable| match enable {
            Enable::Provider(_) => true,
            Enable::Feature { member, .. } => resolve(registry, member),
            Enable::Property { member, value, .. } => {
                resolve(registry, member) && !registry[*value].providers.is_empty()
            }
        });
    }
    (registry.spirv_extensions, registry.spirv_capabilities) = (extensions, capabilities);
}

pub(super) fn mark_as_legacy(registry: &mut Registry, features: &[MemberRef]) {
    for feature in features {
        let structure = registry.resolve(feature.structure);
        if let Kind::Struct(body) = &mut registry[structure].kind {
            let named = body.members.iter_mut().filter(|member| member.name == feature.name);
            named.for_each(|member| member.is_legacy = true);
        }
    }
}

fn link_member_aliases(registry: &mut Registry) {
    for item in 0..registry.items.len() {
        for index in 0..registry.items[item].fields().len() {
            let written = &registry.items[item].fields()[index].rare().alias;
            let Some(mut alias) = written.clone() else { continue };
            let alias = resolve(registry, &mut alias).then_some(alias);
            let field = match &mut registry.items[item].kind {
                Kind::Struct(body) => &mut body.members[index],
                Kind::Command(function) | Kind::Callback(function) => &mut function.params[index],
                _ => continue,
            };
            field.rare.get_or_insert_default().alias = alias;
        }
    }
}

fn link_features(registry: &mut Registry) {
    let mut providers = std::mem::take(&mut registry.providers);
    for provider in &mut providers {
        provider.waived_features.retain_mut(|member| resolve(registry, member));
        for block in &mut provider.blocks {
            block.features.retain_mut(|alternatives| {
                alternatives.retain_mut(|member| resolve(registry, member));
                !alternatives.is_empty()
            });
        }
    }
    registry.providers = providers;
}

/// Follows the structure's aliases, and returns whether the API has the member.
fn resolve(registry: &Registry, member: &mut MemberRef) -> bool {
    member.structure = registry.resolve(member.structure);
    !registry[member.structure].providers.is_empty() && registry.member(member).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::registry::{load, Api, Field, Source};
    use std::sync::LazyLock;

    static VULKAN: LazyLock<Registry> =
        LazyLock::new(|| load(&Source::embedded(), Api::Vulkan, &[]).unwrap());

    fn member(structure: &str, name: &str) -> MemberRef {
        let structure = VULKAN.find(&format!("VkPhysicalDevice{structure}")).unwrap();
        MemberRef { structure, name: name.to_owned() }
    }

    fn field(structure: &str, name: &str) -> &'static Field {
        VULKAN.member(&member(structure, name)).unwrap()
    }

    fn provider(name: &str) -> ProviderId {
        VULKAN.provider(name).unwrap()
    }

    fn enables<'a>(items: &'a [SpirvItem], name: &str) -> &'a [Enable] {
        &items.iter().find(|item| item.name == name).unwrap().enables
    }

    #[test]
    fn limits_are_read_in_every_spelling() {
        let alignment = field("Limits", "minUniformBufferOffsetAlignment").limit;
        let expected = Limit { kind: LimitKind::Min, is_granularity: false };
        assert_eq!(alignment, Some(expected));
        assert_eq!(field("Features", "wideLines").limit, None);
        assert!(read_limit("max,mul").is_granularity);
        assert_eq!(read_limit("not").kind, LimitKind::Min);
        assert_eq!(read_limit("novel").kind, LimitKind::Unordered);
    }

    #[test]
    fn members_link_to_their_other_names() {
        let link = &field("MeshShaderFeaturesNV", "meshShader").rare().feature_link;
        assert_eq!(link.as_deref(), Some("meshShaderNV"));
        let alias = &field("Vulkan11Properties", "subgroupSupportedStages").rare().alias;
        assert_eq!(*alias, Some(member("SubgroupProperties", "supportedStages")));
    }

    #[test]
    fn blocks_list_alternative_features_by_the_structure_behind_an_alias() {
        let blocks = &VULKAN[provider("VK_KHR_shader_float16_int8")].blocks;
        let either =
            ["shaderFloat16", "shaderInt8"].map(|name| member("ShaderFloat16Int8Features", name));
        assert_eq!(blocks[0].features, [either]);
    }

    #[test]
    fn features_can_be_waived_or_legacy() {
        let waived = &VULKAN[provider("VK_KHR_portability_subset")].waived_features;
        assert_eq!(*waived, [member("Features", "robustBufferAccess")]);
        let structure = "AccelerationStructureFeaturesKHR";
        assert!(field(structure, "accelerationStructureHostCommands").is_legacy);
        assert!(!field(structure, "accelerationStructure").is_legacy);
    }

    #[test]
    fn every_form_of_enable_is_read() {
        let either = ["VK_VERSION_1_1", "VK_KHR_multiview"].map(provider).map(Enable::Provider);
        assert_eq!(enables(&VULKAN.spirv_extensions, "SPV_KHR_multiview"), either);
        let feature = Enable::Feature {
            member: member("BufferDeviceAddressFeaturesEXT", "bufferDeviceAddress"),
            requires: vec![provider("VK_EXT_buffer_device_address")],
        };
        let capabilities = &VULKAN.spirv_capabilities;
        assert!(enables(capabilities, "PhysicalStorageBufferAddresses").contains(&feature));
        let property = Enable::Property {
            member: member("Vulkan11Properties", "subgroupSupportedOperations"),
            value: VULKAN.find("VK_SUBGROUP_FEATURE_VOTE_BIT").unwrap(),
            requires: vec![provider("VK_VERSION_1_1")],
        };
        assert_eq!(enables(capabilities, "GroupNonUniformVote"), [property]);
        assert_eq!(find_provider(&VULKAN, "VK_API_VERSION_1_2"), Some(provider("VK_VERSION_1_2")));
    }

    #[test]
    fn what_another_api_lacks_enables_nothing() {
        let sc = load(&Source::embedded(), Api::VulkanSc, &[]).unwrap();
        assert_eq!(enables(&sc.spirv_capabilities, "MeshShadingNV"), []);
        assert_eq!(enables(&sc.spirv_capabilities, "Float64").len(), 1);
    }
}
