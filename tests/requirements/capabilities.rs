//! Every alternative of every SPIR-V capability and extension in the registry.

#[path = "../../generator/lower/requirements/capability_numbers.rs"]
mod numbers;

use crate::assembler::module;
use crate::fake::{program, Fake, Program};
use crate::support::{assert_contains, read};
use crate::xml::{self, Element, Structure};
use numbers::CAPABILITY_NUMBERS;
use std::mem::offset_of;
use vk_bindings::vk;

/// Khronos has published no number for it.
const UNNUMBERED: &str = "ClusterCullingShadingHUAWEI";

fn number(name: &str) -> u32 {
    CAPABILITY_NUMBERS.iter().find(|row| row.0 == name).expect(name).1
}

fn needing(minor: u32, capabilities: &[&str]) -> Program {
    let numbers: Vec<_> = capabilities.iter().map(|name| number(name)).collect();
    program(minor).shader(&module(0, &numbers, &[]))
}

fn capabilities() -> impl Iterator<Item = Element> {
    xml::section("spirvcapabilities").filter(|&own| xml::name(own) != UNNUMBERED)
}

fn feature_of(enable: Element) -> Option<&'static str> {
    Some(Structure::named(enable.attribute("struct")?).feature(enable.attribute("feature")?))
}

fn minor_of(version: &str) -> Option<u32> {
    xml::version(version).map(vk::api_version_minor)
}

/// The version or extensions that an alternative names, any of which will do.
fn providers(enable: Element) -> impl Iterator<Item = &'static str> {
    let keys = ["version", "extension", "requires"];
    keys.into_iter().find_map(|key| enable.attribute(key)).unwrap().split(',')
}

/// Adds an extension with all that it may depend on, and gives the version that it then needs.
fn add_extension(fake: &mut Fake, name: &'static str) -> u32 {
    fn meet(fake: &mut Fake, depends: &vk::Depends) -> u32 {
        match *depends {
            vk::Depends::Version(version) => vk::api_version_minor(version),
            vk::Depends::Extension(name) => add_extension(fake, name.to_str().unwrap()),
            vk::Depends::All(parts) => parts.iter().map(|part| meet(fake, part)).max().unwrap_or(0),
            vk::Depends::Any(parts) => parts.iter().map(|part| meet(fake, part)).min().unwrap(),
        }
    }
    let extension = vk::Extension::find(&xml::c_string(name)).expect(name);
    if extension.kind == vk::ExtensionKind::Device {
        fake.extensions.insert(name);
    }
    extension.depends.map_or(0, |depends| meet(fake, &depends))
}

/// A device with nothing but one alternative, and the lowest version that it works on.
fn device_with(enable: Element, provider: &'static str) -> (Fake, u32) {
    let mut fake = Fake::bare(4).features(feature_of(enable).as_slice());
    let mut minor = minor_of(provider).unwrap_or_else(|| add_extension(&mut fake, provider));
    if feature_of(enable) == Some("variablePointers") {
        fake.features.insert("variablePointersStorageBuffer");
    }
    // These SPIR-V extensions need a feature too, which the registry does not say.
    fake.features.extend(match xml::name(enable.parent().unwrap()) {
        "SPV_KHR_terminate_invocation" => Some("shaderTerminateInvocation"),
        "SPV_EXT_shader_invocation_reorder" => Some("rayTracingInvocationReorder"),
        "SPV_NV_shader_invocation_reorder" => Some("rayTracingInvocationReorderNV"),
        "SPV_HUAWEI_subpass_shading" => Some("subpassShading"),
        _ => None,
    });
    if let Some(member) = enable.attribute("member") {
        fake = with_property(fake, member, enable.attribute("value").unwrap());
        minor = minor.max(u32::from(member == "subgroupSupportedOperations"));
    }
    (fake, minor)
}

/// Sets a property in both structures that have it.
fn with_property(fake: Fake, member: &str, value: &str) -> Fake {
    use vk::{
        PhysicalDeviceFloatControlsProperties as Floats,
        PhysicalDeviceSubgroupProperties as Subgroup, PhysicalDeviceVulkan11Properties as Vulkan11,
        PhysicalDeviceVulkan12Properties as Vulkan12,
    };
    if member == "subgroupSupportedOperations" {
        let bit = xml::VALUES[xml::ALIASES.get(value).unwrap_or(&value)] as u32;
        return fake
            .limit::<Subgroup>(offset_of!(Subgroup, supported_operations), bit)
            .limit::<Vulkan11>(offset_of!(Vulkan11, subgroup_supported_operations), bit);
    }
    let members = &Structure::named("VkPhysicalDeviceFloatControlsProperties").members;
    let distance = 4 * members.iter().position(|own| *own == member).expect(member);
    fake.limit::<Floats>(offset_of!(Floats, denorm_behavior_independence) + distance, 1)
        .limit::<Vulkan12>(offset_of!(Vulkan12, denorm_behavior_independence) + distance, 1)
}

/// Checks each alternative of a capability or extension by itself, and then that one is needed.
fn check_alternatives(item: Element, ask: impl Fn(u32) -> Program) {
    let name = xml::name(item);
    for enable in xml::children(item, "enable") {
        for provider in providers(enable) {
            let (fake, minor) = device_with(enable, provider);
            let created = fake.create(&ask(minor));
            assert!(feature_of(enable).is_none_or(|own| created.features.contains(own)), "{name}");
            let is_enabled = |own: Element| {
                providers(own).any(|own| match minor_of(own) {
                    Some(since) => since <= minor,
                    None => created.has_extension(own),
                })
            };
            let is_core = feature_of(enable).is_some() && created.extensions.is_empty();
            assert!(
                is_core || xml::children(item, "enable").any(is_enabled),
                "{name}: {created:?}"
            );
        }
    }
    let versions =
        xml::children(item, "enable").filter_map(|own| minor_of(own.attribute("version")?));
    let first_version = versions.min();
    for minor in 0..=4 {
        // Every device of Vulkan 1.3 has that feature.
        match Fake::bare(4).features(&["shaderTerminateInvocation"]).check(&ask(minor)) {
            Ok(_) => assert!(first_version.is_some_and(|first| first <= minor), "{name}"),
            Err(unmet) => {
                assert!(first_version.is_none_or(|first| first > minor), "{unmet}");
                assert_contains(&unmet.to_string(), &[name, "shader 1"]);
            }
        }
    }
}

#[test]
fn each_alternative_of_each_capability_is_enough_and_one_is_needed() {
    assert!(capabilities().count() > 200);
    for capability in capabilities() {
        check_alternatives(capability, |minor| needing(minor, &[xml::name(capability)]));
    }
}

#[test]
fn each_alternative_of_each_extension_is_enough_and_one_is_needed() {
    assert!(xml::section("spirvextensions").count() > 100);
    for extension in xml::section("spirvextensions") {
        check_alternatives(extension, |minor| {
            program(minor).shader(&module(0, &[], &[xml::name(extension)]))
        });
    }
}

#[test]
fn every_alternative_that_is_a_feature_is_enabled() {
    let fake = Fake::full(4);
    for capability in capabilities() {
        let mut features: Vec<_> =
            xml::children(capability, "enable").filter_map(feature_of).collect();
        // The core feature excludes this one's extension.
        features.retain(|name| *name != "bufferDeviceAddressEXT");
        if !features.is_empty() {
            let created = fake.create(&needing(4, &[xml::name(capability)]));
            assert!(features.iter().all(|name| created.features.contains(name)), "{features:?}");
        }
    }
}

#[test]
fn a_feature_is_preferred_to_an_extension_and_a_version_to_both_extensions() {
    Fake::full(2).create(&needing(2, &["Float16"])).assert_is(&[], &["shaderFloat16"]);
    let fake = Fake::full(3).without(&["shaderStorageImageReadWithoutFormat"]);
    fake.create(&needing(3, &["StorageImageReadWithoutFormat"])).assert_is(&[], &[]);
    fake.create(&needing(2, &["StorageImageReadWithoutFormat"]))
        .assert_is(&["VK_KHR_format_feature_flags2"], &[]);
}

#[test]
fn a_further_feature_gives_way_to_one_that_is_needed() {
    let wanted = needing(3, &["FragmentShaderShadingRateInterlockEXT"]);
    assert!(Fake::full(3).create(&wanted).features.contains("shadingRateImage"));
    let wanted = wanted.shader(&module(0, &[number("FragmentShadingRateKHR")], &[]));
    assert!(Fake::full(3).create(&wanted).features.contains("pipelineFragmentShadingRate"));
}

#[test]
fn the_extension_that_became_a_feature_does_not_allow_the_features_capability() {
    assert_contains(
        &Fake::full(1).causes(&needing(1, &["ShaderLayer"]))[0],
        &["wanted 1.2, offered 1.1"],
    );
}

#[test]
#[ignore = "needs Debian's spirv-headers"]
fn the_numbers_are_those_of_the_spirv_headers() {
    let grammar = read("/usr/include/spirv/unified1/spirv.core.grammar.json");
    let grammar: serde_json::Value = serde_json::from_str(&grammar).unwrap();
    let kinds = grammar["operand_kinds"].as_array().unwrap();
    let theirs = &kinds.iter().find(|kind| kind["kind"] == "Capability").unwrap()["enumerants"];
    let mut compared = 0;
    for capability in theirs.as_array().unwrap() {
        if let Some((name, ours)) =
            CAPABILITY_NUMBERS.iter().find(|row| capability["enumerant"] == row.0)
        {
            assert_eq!(capability["value"], *ours, "{name}");
            compared += 1;
        }
    }
    assert!(compared > 200, "{compared}");
}
