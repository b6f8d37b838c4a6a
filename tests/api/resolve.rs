//! `Extension::resolve`: what to enable, or what is missing and why.

use std::ffi::CStr;
use vk_bindings::khr;
use vk_bindings::vk::{self, Depends, Extension, MissingRequirement as Missing};
use vk_bindings::vk::{API_VERSION_1_0, API_VERSION_1_1, API_VERSION_1_2, API_VERSION_1_3};

const SURFACE: &CStr = khr::surface::NAME;
const SWAPCHAIN: &CStr = khr::swapchain::NAME;
const RENDERING: &CStr = khr::dynamic_rendering::NAME;
const PROPERTIES_2: &CStr = khr::get_physical_device_properties2::NAME;
const PORTABILITY: &CStr = khr::portability_subset::NAME;

/// Those of a device that is no portability device.
fn all_but(absent: &[&CStr]) -> Vec<&'static CStr> {
    let names = vk::EXTENSIONS.iter().map(|extension| extension.name);
    names.filter(|name| !absent.contains(name) && *name != PORTABILITY).collect()
}

/// The instance's and the device's list, when all but `absent` is available.
#[track_caller]
fn lists(version: u32, wanted: &[&CStr], absent: &[&CStr]) -> [Vec<&'static CStr>; 2] {
    let lists = Extension::resolve(version, wanted, &all_but(absent)).unwrap();
    [lists.instance, lists.device]
}

#[track_caller]
fn refusal(version: u32, wanted: &[&CStr], absent: &[&CStr]) -> vk::Unresolved {
    Extension::resolve(version, wanted, &all_but(absent)).unwrap_err()
}

#[test]
fn dependencies_are_sorted_into_the_two_lists_once_each() {
    assert_eq!(lists(API_VERSION_1_0, &[], &[]), [[SURFACE; 0]; 2]);
    let wanted = [SWAPCHAIN, SURFACE, SWAPCHAIN];
    assert_eq!(lists(API_VERSION_1_0, &wanted, &[]), [[SURFACE], [SWAPCHAIN]]);
}

#[test]
fn a_newer_version_needs_fewer_extensions() {
    let (pass, resolve) = (khr::create_renderpass2::NAME, khr::depth_stencil_resolve::NAME);
    let oldest = vec![khr::multiview::NAME, khr::maintenance2::NAME, pass, resolve, RENDERING];
    assert_eq!(lists(API_VERSION_1_0, &[RENDERING], &[]), [vec![PROPERTIES_2], oldest]);
    assert_eq!(lists(API_VERSION_1_1, &[RENDERING], &[]), [vec![], vec![pass, resolve, RENDERING]]);
    assert_eq!(lists(API_VERSION_1_2, &[RENDERING], &[]), [vec![], vec![RENDERING]]);
}

#[test]
fn a_promoted_extension_is_listed_only_if_it_is_wanted_and_available() {
    assert_eq!(lists(API_VERSION_1_3, &[RENDERING], &[])[1], [RENDERING]);
    assert_eq!(lists(API_VERSION_1_3, &[RENDERING], &[RENDERING])[1], [RENDERING; 0]);
    let needs_it = khr::maintenance5::NAME;
    assert_eq!(lists(API_VERSION_1_3, &[needs_it], &[])[1], [needs_it]);
}

#[test]
fn of_alternatives_the_one_that_is_there_and_adds_least_is_taken() {
    // It needs Vulkan 1.4 or either of the other two.
    let binary = khr::pipeline_binary::NAME;
    let (first, second) = (khr::extended_flags::NAME, khr::maintenance5::NAME);
    assert_eq!(lists(vk::API_VERSION_1_4, &[binary], &[])[1], [binary]);
    assert_eq!(lists(API_VERSION_1_3, &[binary], &[])[1], [first, binary]);
    assert_eq!(lists(API_VERSION_1_3, &[binary], &[first])[1], [second, binary]);
    assert_eq!(lists(API_VERSION_1_3, &[binary, second], &[])[1], [second, binary]);

    let (version, needed_by) = (vk::API_VERSION_1_4, vec![binary]);
    let refusal = refusal(API_VERSION_1_3, &[binary], &[first, second]);
    let lacks = |name| Missing::Extension { name, needed_by: needed_by.clone() };
    let too_old = Missing::Version { version, needed_by: needed_by.clone() };
    assert_eq!(refusal.missing, [Missing::AnyOf(vec![too_old, lacks(first), lacks(second)])]);
}

#[test]
fn a_missing_extension_comes_with_the_path_to_it() {
    let wanted = khr::swapchain_mutable_format::NAME;
    let refusal = refusal(API_VERSION_1_2, &[wanted], &[SURFACE]);
    let needed_by = vec![wanted, SWAPCHAIN];
    assert_eq!(refusal.missing, [Missing::Extension { name: SURFACE, needed_by }]);
    assert_eq!(
        refusal.to_string(),
        "VK_KHR_surface is not available, needed by VK_KHR_swapchain, \
         needed by VK_KHR_swapchain_mutable_format"
    );
}

#[test]
fn a_version_that_is_too_old_is_named() {
    let wanted = khr::spirv_1_4::NAME;
    let refusal = refusal(API_VERSION_1_0, &[wanted], &[]);
    let needed_by = vec![wanted];
    assert_eq!(refusal.missing, [Missing::Version { version: API_VERSION_1_1, needed_by }]);
    assert_eq!(refusal.to_string(), "Vulkan 1.1 is not available, needed by VK_KHR_spirv_1_4");
}

#[test]
fn each_wanted_extension_that_fails_has_its_reason() {
    let wanted = [c"VK_XYZ_unheard_of", SURFACE, SWAPCHAIN];
    let error: Box<dyn std::error::Error> = refusal(API_VERSION_1_0, &wanted, &[SWAPCHAIN]).into();
    assert_eq!(
        error.to_string(),
        "VK_XYZ_unheard_of is not known to these bindings; VK_KHR_swapchain is not available"
    );
}

fn needs_newer(reason: &Missing, than: u32) -> bool {
    match reason {
        Missing::Version { version, .. } => *version > than,
        Missing::AnyOf(reasons) => reasons.iter().all(|reason| needs_newer(reason, than)),
        _ => false,
    }
}

fn is_met(depends: &Depends, version: u32, enabled: &[&CStr]) -> bool {
    match *depends {
        Depends::Version(needed) => version >= needed,
        Depends::Extension(name) => {
            let since = Extension::find(name).and_then(|extension| extension.core_since);
            enabled.contains(&name) || since.is_some_and(|since| version >= since)
        }
        Depends::All(parts) => parts.iter().all(|part| is_met(part, version, enabled)),
        Depends::Any(parts) => parts.iter().any(|part| is_met(part, version, enabled)),
    }
}

#[test]
fn every_extension_resolves_to_lists_that_meet_all_their_dependencies() {
    let available = all_but(&[]);
    for version in [API_VERSION_1_0, API_VERSION_1_2, vk::API_VERSION_1_4] {
        for &wanted in &available {
            match Extension::resolve(version, &[wanted], &available) {
                Ok(lists) => {
                    let enabled = [lists.instance, lists.device].concat();
                    assert!(enabled.contains(&wanted), "{wanted:?}");
                    for name in &enabled {
                        let depends = Extension::find(name).unwrap().depends;
                        let is_met =
                            depends.is_none_or(|depends| is_met(&depends, version, &enabled));
                        assert!(is_met, "{name:?} in {enabled:?}");
                    }
                }
                Err(refusal) => assert!(
                    refusal.missing.iter().all(|reason| needs_newer(reason, version)),
                    "{refusal}"
                ),
            }
        }
    }
}

#[test]
fn the_portability_subset_is_added_whenever_it_is_there() {
    let available = [PORTABILITY, PROPERTIES_2];
    let lists = |version, wanted: &[&CStr]| {
        Extension::resolve(version, wanted, &available)
            .map(|lists| [lists.instance, lists.device])
            .unwrap()
    };
    assert_eq!(lists(API_VERSION_1_0, &[]), [[PROPERTIES_2], [PORTABILITY]]);
    assert_eq!(lists(API_VERSION_1_1, &[]), [vec![], vec![PORTABILITY]]);
    assert_eq!(lists(API_VERSION_1_1, &[PORTABILITY])[1], [PORTABILITY]);
}

#[test]
fn a_successor_serves_as_a_dependency_but_not_as_what_is_wanted() {
    let (old, new) =
        (vk_bindings::ext::surface_maintenance1::NAME, khr::surface_maintenance1::NAME);
    let wanted = vk_bindings::ext::swapchain_maintenance1::NAME;
    let chosen = |wanted: &[&CStr], absent: &[&CStr]| {
        let [instance, _] = lists(API_VERSION_1_3, wanted, absent);
        [old, new].map(|name| instance.contains(&name))
    };
    assert_eq!(chosen(&[wanted], &[]), [true, false]);
    assert_eq!(chosen(&[wanted], &[old]), [false, true]);
    assert_eq!(chosen(&[wanted, new], &[]), [false, true]);
    assert_eq!(refusal(API_VERSION_1_3, &[old], &[old]).missing.len(), 1);
}
