//! The part `requirements` at each version of Vulkan that the driver has.

use std::collections::BTreeSet;
use std::ffi::CString;
use std::ptr;

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use vk_bindings::requirements::{Plan, Requirements, Unmet};
use vk_bindings::{khr, owned::Owned, vk};

use crate::assembler::module;
use crate::common::{Result, Vulkan};
use crate::gpu::Gpu;
use crate::validation::validated_at;
use crate::xml::{self, Structure};

/// Returns the minor number of the driver's version of Vulkan, up to that of the bindings.
pub fn newest_minor() -> Result<u32> {
    let vulkan = Vulkan::new()?;
    // SAFETY: the device comes from this instance.
    let properties =
        unsafe { vulkan.instance.get_physical_device_properties(vulkan.physical_devices()?[0]) };
    Ok(vk::api_version_minor(properties.api_version.min(vk::HEADER_VERSION_COMPLETE)))
}

fn at_each_version(test: impl Fn(&Vulkan, u32) -> Result<()>) -> Result<()> {
    (0..=newest_minor()?).map(|minor| vk::make_api_version(0, 1, minor, 0)).try_for_each(
        |version| {
            validated_at(version, |vulkan| test(vulkan, version)).map_err(|error| {
                format!("Vulkan 1.{}: {error:?}", vk::api_version_minor(version)).into()
            })
        },
    )
}

pub fn check(vulkan: &Vulkan, needs: &Requirements) -> std::result::Result<Plan, Unmet> {
    // SAFETY: the tests give `needs` the instance's version.
    unsafe { needs.check(&vulkan.instance, vulkan.physical_devices().unwrap()[0]) }
}

fn create<'vulkan>(vulkan: &'vulkan Vulkan, needs: &Requirements) -> Result<Gpu<'vulkan>> {
    // SAFETY: as in `check`, and the instance has the extensions that lavapipe's depend on.
    unsafe { Gpu::new(vulkan, needs) }
}

fn asking(version: u32, features: &[&str]) -> Requirements {
    features.iter().fold(Requirements::new(version), |needs, name| needs.named_feature(name))
}

/// Returns the extensions that the device lists.
pub fn extensions(vulkan: &Vulkan) -> Result<Vec<CString>> {
    let device = vulkan.physical_devices()?[0];
    // SAFETY: the device comes from this instance.
    let listed = unsafe { vulkan.instance.enumerate_device_extension_properties(device) }?;
    listed.iter().map(|own| Ok(own.extension_name_as_c_str()?.into())).collect()
}

/// Returns the features that the device reports in a structure that it knows at `version`.
pub fn reported(vulkan: &Vulkan, version: u32) -> Result<BTreeSet<&'static str>> {
    /// Any structure of features.
    #[repr(C)]
    struct Flags(vk::BaseOutStructure<'static>, [u32; 64]);

    let (instance, device) = (&vulkan.instance, vulkan.physical_devices()?[0]);
    let listed = extensions(vulkan)?;
    let is_listed = |name: &str| listed.contains(&xml::c_string(name));
    let queries = khr::get_physical_device_properties2::Instance::new(&vulkan.entry, instance);
    let read = |structure: &'static Structure| {
        let mut flags = Flags(vk::BaseOutStructure::default(), [0; 64]);
        flags.0.s_type = vk::StructureType::from_raw(structure.s_type);
        let mut root = vk::PhysicalDeviceFeatures2::default();
        if structure.s_type != 0 {
            root.p_next = ptr::from_mut(&mut flags).cast();
        }
        // SAFETY: the device knows the structure, and `flags` is larger than it.
        unsafe { queries.get_physical_device_features2(device, &mut root) };
        match structure.s_type {
            0 => vk::FeatureStructure::enabled(&root.features).collect::<Vec<_>>(),
            _ => structure
                .features
                .iter()
                .zip(flags.1)
                .filter(|pair| pair.1 != 0)
                .map(|pair| *pair.0)
                .collect(),
        }
    };
    let known = xml::STRUCTURES
        .iter()
        .filter(|own| !own.features.is_empty() && own.is_known(version, is_listed));
    Ok(known.flat_map(read).collect())
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn each_feature_alone_makes_a_device_or_is_named() -> Result<()> {
    // An extension, a version or the lack of a portability subset gives these without a structure.
    let may_be_unreported = |name: &&str| {
        let mut structures = xml::STRUCTURES.iter().filter(|own| own.features.contains(name));
        let prefixes = ["VkPhysicalDeviceVulkan1", "VkPhysicalDevicePortabilitySubset"];
        structures.all(|own| prefixes.iter().any(|prefix| own.name.starts_with(prefix)))
            || *name == "shaderDrawParameters"
    };
    at_each_version(|vulkan, version| {
        let (reported, mut created, mut too_new) = (reported(vulkan, version)?, 0, 0);
        for name in xml::features() {
            let needs = asking(version, &[name]);
            match check(vulkan, &needs).map_err(|unmet| unmet.to_string()) {
                Ok(_) => {
                    assert!(reported.contains(name) || may_be_unreported(&name), "{name}");
                    assert!(create(vulkan, &needs)?.plan.features().any(|own| own == name));
                    created += 1;
                }
                Err(text) => {
                    assert!(text.contains(&format!("feature {name}")), "{text}");
                    // The device lists an extension whatever version that depends on.
                    assert!(
                        !reported.contains(name) || text.contains("Vulkan version: wanted"),
                        "{text}"
                    );
                    too_new += usize::from(reported.contains(name));
                }
            }
        }
        println!(
            "{version:#x}: {created} of {} features, {too_new} need a later version",
            xml::features().len()
        );
        assert!(created > 50 && (too_new == 0 || version < vk::API_VERSION_1_3));
        Ok(())
    })
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn random_sets_of_features_and_extensions_make_a_device() -> Result<()> {
    at_each_version(|vulkan, version| {
        let (mut features, mut extensions) =
            (xml::features(), Vec::from_iter(xml::device_extensions().map(xml::c_string)));
        features.retain(|name| check(vulkan, &asking(version, &[name])).is_ok());
        extensions
            .retain(|name| check(vulkan, &Requirements::new(version).extension(name)).is_ok());
        let (feature_count, extension_count) = (features.len(), extensions.len());
        let sets = (
            subsequence(features, 0..=feature_count),
            subsequence(extensions, 0..=extension_count),
        );
        let mut runner = TestRunner::deterministic();
        for _ in 0..25 {
            let (features, extensions) = sets.new_tree(&mut runner)?.current();
            let needs = extensions
                .iter()
                .fold(asking(version, &features), |needs, name| needs.extension(name));
            let enabled: Vec<_> = create(vulkan, &needs)?.plan.features().collect();
            assert!(features.iter().all(|name| enabled.contains(name)));
        }
        Ok(())
    })
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn a_promoted_command_works_before_and_after_its_promotion() -> Result<()> {
    at_each_version(|vulkan, version| {
        let timeline = vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true);
        let gpu = create(vulkan, &Requirements::new(version).features(timeline))?;
        assert_eq!(
            gpu.plan.has_extension(khr::timeline_semaphore::NAME),
            version < vk::API_VERSION_1_2
        );
        let mut kind = vk::SemaphoreTypeCreateInfo::default()
            .semaphore_type(vk::SemaphoreType::TIMELINE)
            .initial_value(17);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
        // SAFETY: the feature is enabled, and the semaphore is new.
        unsafe {
            let semaphore = Owned::new(gpu.device.create_semaphore(&info, None)?, &gpu.device);
            assert_eq!(gpu.device.get_semaphore_counter_value(*semaphore)?, 17);
        }
        Ok(())
    })
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn the_layers_accept_a_shader_on_the_device_that_was_made_for_it() -> Result<()> {
    let [shader, float64, int64_atomics, int8, subgroup_vote, storage_16_bit] =
        [1, 10, 12, 39, 62, 4433];
    let modules = [
        (0, module(0, &[shader, float64, int8], &[])),
        (0, module(0, &[shader, int64_atomics], &[])),
        (0, module(0, &[shader, storage_16_bit], &["SPV_KHR_16bit_storage"])),
        (1, module(3, &[shader, subgroup_vote], &[])),
        (1, module(4, &[shader], &[])),
        (3, module(6, &[shader], &[])),
    ];
    at_each_version(|vulkan, version| {
        for (first_minor, code) in &modules {
            let needs = Requirements::new(version).shader(code);
            if vk::api_version_minor(version) < *first_minor {
                assert!(check(vulkan, &needs).is_err());
                continue;
            }
            let (gpu, info) =
                (create(vulkan, &needs)?, vk::ShaderModuleCreateInfo::default().code(code));
            // SAFETY: the code is valid, and the module is new.
            drop(unsafe { Owned::new(gpu.device.create_shader_module(&info, None)?, &gpu.device) });
        }
        Ok(())
    })
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn a_device_meets_its_own_limits_and_none_higher() -> Result<()> {
    let (properties, vulkan_1_2, vulkan_1_3) = validated_at(vk::API_VERSION_1_3, |vulkan| {
        let mut vulkan_1_2 = vk::PhysicalDeviceVulkan12Properties::default();
        let mut vulkan_1_3 = vk::PhysicalDeviceVulkan13Properties::default();
        let mut root = vk::PhysicalDeviceProperties2::default()
            .push_next(&mut vulkan_1_2)
            .push_next(&mut vulkan_1_3);
        // SAFETY: lavapipe has Vulkan 1.3.
        unsafe {
            vulkan
                .instance
                .get_physical_device_properties2(vulkan.physical_devices()?[0], &mut root)
        };
        Ok((root.properties, vulkan_1_2, vulkan_1_3))
    })?;
    at_each_version(|vulkan, version| {
        let new = || Requirements::new(version);
        check(vulkan, &new().properties(properties))?;
        if version == vk::API_VERSION_1_3 {
            check(vulkan, &new().properties(vulkan_1_2).properties(vulkan_1_3))?;
        }
        let size = vulkan_1_3.max_inline_uniform_block_size;
        let wanted = |size| {
            vk::PhysicalDeviceVulkan13Properties::default().max_inline_uniform_block_size(size)
        };
        check(vulkan, &new().properties(wanted(size)))?;
        let text = check(vulkan, &new().properties(wanted(size + 1))).unwrap_err().to_string();
        assert!(text.contains(&format!("wanted at least {}, offered {size}", size + 1)), "{text}");
        Ok(())
    })
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn on_vulkan_1_0_a_missing_instance_extension_is_named() -> Result<()> {
    let version = vk::API_VERSION_1_0;
    let extensions = [khr::get_physical_device_properties2::NAME, khr::device_group_creation::NAME];
    for (count, missing) in extensions.iter().enumerate() {
        // SAFETY: the loader has these extensions.
        let vulkan = unsafe { Vulkan::with(version, &extensions[..count], Default::default()) }?;
        let text =
            check(&vulkan, &asking(version, &["bufferDeviceAddress"])).unwrap_err().to_string();
        assert!(
            text.contains(&format!("{} must be enabled on the instance", missing.to_str()?)),
            "{text}"
        );
    }
    Ok(())
}
