//! Which structure and extension a feature comes through.

use crate::fake::{self, program, Fake, Program};
use crate::support::assert_contains;
use crate::validity::{FORBIDDEN, ROBUST_AFTER_BIND};
use crate::xml;
use vk_bindings::requirements::{Features, Problem, Requirements};
use vk_bindings::vk;

fn asking(minor: u32, features: impl Features) -> Program {
    program(minor).with(|own| own.features(features))
}

#[test]
fn a_feature_is_the_same_in_whichever_structure_it_is_named() {
    let gathered = vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true);
    let own = vk::PhysicalDeviceTimelineSemaphoreFeaturesKHR::default().timeline_semaphore(true);
    let by_extension = (&["VK_KHR_timeline_semaphore"][..], "TimelineSemaphoreFeatures");
    let by_core = (&[][..], "Vulkan12Features");
    for (of_program, of_device, (extensions, structure)) in [
        (0, 3, by_extension),
        (1, 3, by_extension),
        (3, 1, by_extension),
        (2, 2, by_core),
        (4, 4, by_core),
    ] {
        for wanted in [asking(of_program, gathered), asking(of_program, own)] {
            let created = Fake::full(of_device).create(&wanted);
            created.assert_is(extensions, &["timelineSemaphore"]);
            assert_eq!(created.structures(), [structure]);
        }
    }
}

#[test]
fn features_of_1_1_use_their_own_structures_until_1_2() {
    let wanted =
        vk::PhysicalDeviceVulkan11Features::default().multiview(true).protected_memory(true);
    let created = Fake::full(4).create(&asking(1, wanted));
    created.assert_is(&[], &["multiview", "protectedMemory"]);
    assert_eq!(created.structures(), ["MultiviewFeatures", "ProtectedMemoryFeatures"]);
    assert_eq!(Fake::full(4).create(&asking(2, wanted)).structures(), ["Vulkan11Features"]);
}

#[test]
fn vulkan_1_4_gives_what_extensions_gave_before() {
    let wanted =
        vk::PhysicalDeviceVulkan14Features::default().index_type_uint8(true).push_descriptor(true);
    let created = Fake::full(4).create(&asking(4, wanted));
    created.assert_is(&[], &["indexTypeUint8", "pushDescriptor"]);
    assert_eq!(created.structures(), ["Vulkan14Features"]);

    let created = Fake::full(3).create(&asking(4, wanted));
    created.assert_is(&["VK_KHR_index_type_uint8", "VK_KHR_push_descriptor"], &["indexTypeUint8"]);
    let created = Fake::full(3).without(&["VK_KHR_index_type_uint8"]).create(&asking(4, wanted));
    created.assert_is(&["VK_EXT_index_type_uint8", "VK_KHR_push_descriptor"], &["indexTypeUint8"]);
}

#[test]
fn an_extension_that_the_program_names_is_preferred() {
    let wanted = program(3).features(&["indexTypeUint8"]).extensions(&["VK_EXT_index_type_uint8"]);
    Fake::full(3).create(&wanted).assert_is(&["VK_EXT_index_type_uint8"], &["indexTypeUint8"]);
}

#[test]
fn members_of_one_name_can_be_different_features() {
    let nv = asking(3, vk::PhysicalDeviceMeshShaderFeaturesNV::default().mesh_shader(true));
    let ext = asking(3, vk::PhysicalDeviceMeshShaderFeaturesEXT::default().mesh_shader(true));
    Fake::full(3).create(&nv).assert_is(&["VK_NV_mesh_shader"], &["meshShaderNV"]);
    Fake::full(3).create(&ext).assert_is(&["VK_EXT_mesh_shader"], &["meshShader"]);
    assert_eq!(
        Fake::full(3).without(&["VK_EXT_mesh_shader"]).causes(&ext),
        ["feature meshShader cannot be enabled (extension VK_EXT_mesh_shader is not offered); \
          asked for by VkPhysicalDeviceMeshShaderFeaturesEXT"]
    );
    // The registry has no `featurelink` for this pair.
    let micromap =
        asking(3, vk::PhysicalDeviceOpacityMicromapFeaturesEXT::default().micromap(true));
    assert_contains(
        &Fake::full(3).without(&["VK_EXT_opacity_micromap"]).causes(&micromap)[0],
        &["micromapEXT"],
    );
}

#[test]
fn every_feature_alone_is_enabled_validly_and_named_when_it_is_missing() {
    let implied = |name: &str| {
        let rules = FORBIDDEN.iter().filter_map(|(_, terms)| terms.split_once(" !"));
        rules.filter(|rule| rule.0 == name).map(|rule| rule.1).collect::<Vec<_>>()
    };
    for minor in [1, 4] {
        let full = Fake::full(minor).extensions(&["VK_KHR_portability_subset"]);
        let featureless = Fake { features: Default::default(), ..full.clone() };
        for name in xml::features() {
            let wanted = program(minor).features(&[name]);
            let Ok(plan) = full.check(&wanted) else {
                assert!(minor < 4, "{name}");
                assert_contains(&full.causes(&wanted)[0], &[name, "Vulkan version"]);
                continue;
            };
            let created = fake::create(&plan, &Default::default()).unwrap().1;
            assert!(plan.features().any(|own| own == name));
            if minor == 4 {
                let asked: Vec<_> = [name].into_iter().chain(implied(name)).collect();
                assert!(asked.iter().all(|own| created.features.contains(own)), "{name}");
                let is_due =
                    |own: &&str| asked.contains(own) || follows_from_extension(own, &created);
                assert!(created.features.iter().all(is_due), "{name}: {created:?}");
                let missing = format!("feature {name}: wanted true, offered false");
                assert_contains(&featureless.causes(&wanted)[0], &[&missing]);
            }
        }
    }
}

fn follows_from_extension(feature: &str, created: &fake::Created) -> bool {
    FORBIDDEN.iter().any(|(_, terms)| {
        terms.ends_with(&format!("!{feature}"))
            && created.has_extension(terms.split(' ').next().unwrap())
    })
}

#[test]
fn every_cause_is_listed() {
    let wanted =
        asking(2, vk::PhysicalDeviceFeatures::default().wide_lines(true).depth_bounds(true))
            .features(&["dynamicRendering", "noSuchThing"])
            .extensions(&["VK_KHR_swapchain"]);
    let unmet = Fake::bare(3).check(&wanted).unwrap_err();
    assert_eq!(
        (&unmet as &dyn std::error::Error).to_string(),
        "Fake does not meet the requirements:
- extension VK_KHR_swapchain is not offered; asked for by Requirements::extension
- feature depthBounds: wanted true, offered false; asked for by VkPhysicalDeviceFeatures
- feature wideLines: wanted true, offered false; asked for by VkPhysicalDeviceFeatures
- feature dynamicRendering cannot be enabled (no alternative works: \
[Vulkan version: wanted 1.3, offered 1.2] [extension VK_KHR_dynamic_rendering is not offered]); \
asked for by Requirements::named_feature
- these bindings have no feature noSuchThing; asked for by Requirements::named_feature"
    );
    assert_eq!(unmet.causes[1].problem, Problem::Feature { name: "depthBounds", reasons: vec![] });
}

#[test]
fn an_extension_without_its_feature_does_not_do() {
    let fake = Fake::bare(1).extensions(&["VK_KHR_timeline_semaphore"]);
    let causes = fake.causes(&program(1).features(&["timelineSemaphore"]));
    assert_contains(&causes[0], &["feature timelineSemaphore: wanted true, offered false"]);
}

#[test]
fn a_missing_implied_feature_is_named() {
    let fake = Fake::full(3).without(&["robustBufferAccess"]);
    assert_contains(
        &fake.causes(&program(3).features(&["robustBufferAccess2"]))[0],
        &["feature robustBufferAccess2 cannot be enabled (feature robustBufferAccess: wanted true"],
    );
}

#[test]
fn what_excludes_each_other_is_refused_in_either_order() {
    let ask = |wanted: Program, name: &str| match name.starts_with("VK_") {
        true => wanted.extensions(&[name]),
        false => wanted.features(&[name]),
    };
    let exclusions = FORBIDDEN.iter().filter(|(_, terms)| !terms.contains('!'));
    for (rule, terms) in exclusions {
        let (first, second) =
            terms.trim_start_matches("Vulkan12Features ").split_once(' ').unwrap();
        let minor = if *rule == "00374" { 0 } else { 2 };
        for (first, second) in [(first, second), (second, first)] {
            let causes = Fake::full(minor).causes(&ask(ask(program(minor), first), second));
            assert_contains(&causes[0], &[first, second, "is not allowed together with"]);
        }
    }
}

#[test]
fn robust_access_with_updates_after_binding_depends_on_a_limit() {
    let wanted = program(2)
        .features(&["robustBufferAccess", "descriptorBindingStorageBufferUpdateAfterBind"]);
    assert_contains(
        &Fake::full(2).causes(&wanted)[0],
        &["since robustBufferAccessUpdateAfterBind is false"],
    );
    let fake =
        Fake::full(2).limit::<vk::PhysicalDeviceDescriptorIndexingProperties>(ROBUST_AFTER_BIND, 1);
    assert_eq!(fake.create(&wanted).features.len(), 2);
}

#[test]
fn a_version_gives_the_features_whose_structures_it_did_not_take_over() {
    let wanted = program(3).features(&["extendedDynamicState"]);
    Fake::bare(3).create(&wanted).assert_is(&[], &[]);
    Fake::full(3)
        .create(&wanted)
        .assert_is(&["VK_EXT_extended_dynamic_state"], &["extendedDynamicState"]);
    assert!(Fake::bare(2).check(&wanted).is_err());
    assert!(Fake::bare(3).check(&program(3).features(&["extendedDynamicState2LogicOp"])).is_err());
}

#[test]
fn a_structure_that_extends_another_comes_behind_it() {
    let wanted = vk::PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI::default()
        .cluster_shading_rate(true);
    assert_eq!(
        Fake::full(3).create(&asking(3, wanted)).structures(),
        ["ClusterCullingShaderFeaturesHUAWEI", "ClusterCullingShaderVrsFeaturesHUAWEI"]
    );
}

#[test]
fn vulkan_1_0_without_the_instance_extension_has_only_its_own_features() {
    let fake = Fake { has_plain_instance: true, ..Fake::full(3) };
    let created = fake.create(&program(0).features(&["wideLines"]));
    assert!(created.chain.is_empty() && created.has_enabled_features);
    let causes = fake.causes(&program(0).features(&["timelineSemaphore"]));
    assert_contains(
        &causes[0],
        &[
            "timelineSemaphore",
            "VK_KHR_get_physical_device_properties2 must be enabled on the instance",
        ],
    );

    let old_device = Fake { has_plain_instance: true, ..Fake::full(0) };
    let causes = old_device.causes(&program(1).features(&["timelineSemaphore"]));
    assert_contains(&causes[0], &["VK_KHR_get_physical_device_properties2"]);
}

#[test]
fn the_plan_tells_its_version_and_features() {
    let plan = Fake::full(2).check(&program(3).features(&["timelineSemaphore"])).unwrap();
    assert_eq!(plan.api_version(), vk::API_VERSION_1_2);
    let timeline = vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true);
    assert!(plan.has_features(timeline) && !plan.has_features(timeline.shader_int8(true)));

    let unset = Program(0, Requirements::new(0));
    assert_eq!(Fake::full(2).check(&unset).unwrap().api_version(), vk::API_VERSION_1_0);
}
