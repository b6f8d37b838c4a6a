//! `info` on members, features, versions and parts of names.

use crate::cli;
use crate::program::column;
use crate::support::{assert_contains, assert_lacks, fixture};
use serde_json::json;

#[test]
fn a_member_is_found_by_any_name_with_or_without_its_structure() {
    for (query, expected) in [
        ("placementCount", "vk::WidgetCreateInfo::placement_count"),
        ("p_label", "vk::WidgetCreateInfo::p_label"),
        ("label", "vk::WidgetCreateInfo::p_label"),
        ("vk::WidgetCreateInfo::ty", "vk::WidgetCreateInfo::ty"),
        ("VkWidgetWindowInfoEXT.pNext", "vk::WidgetWindowInfoACME::p_next"),
        ("vkCreateWidget::pCreateInfo", "Device::create_widget::create_info"),
    ] {
        let found = cli!("info", query, "--registry", fixture("small"), "--json").json();
        assert_eq!(column(&found["found_in"], "rust_name"), [expected]);
    }
    cli!("info", "WidgetCreateInfo::visibel", "--registry", fixture("small"))
        .refusal(&["WidgetCreateInfo::visible"]);
}

#[test]
fn a_members_page_has_its_type_and_its_own_rules() {
    let page = cli!("info", "ImageCreateInfo::usage").success();
    assert_contains(&page, &["vk::ImageUsageFlags", "VkImageUsageFlags usage"]);
    let page = cli!("info", "ImageCreateInfo::format").success();
    assert_contains(&page, &["VUID-VkImageCreateInfo-format-parameter"]);
    assert_lacks(&page, &["-tiling-"]);
    assert_contains(
        &cli!("info", "max_push_constants_size").success(),
        &["vk::PhysicalDeviceLimits", "higher"],
    );
}

#[test]
fn a_feature_lists_its_structures_and_who_requires_it() {
    let found = cli!("info", "timelineSemaphore", "--json").json();
    let mut structures = column(&found["found_in"], "item");
    structures.sort_unstable();
    assert_eq!(
        structures,
        ["VkPhysicalDeviceTimelineSemaphoreFeatures", "VkPhysicalDeviceVulkan12Features"]
    );
    assert_eq!(
        column(&found["required_by"], "name"),
        ["VK_VERSION_1_2", "VK_KHR_timeline_semaphore"]
    );
    assert_contains(
        &cli!("info", "samplerAnisotropy").success(),
        &["A feature", "vk::PhysicalDeviceFeatures", "Vulkan 1.4"],
    );
}

#[test]
fn a_version_shows_what_it_adds_and_absorbs() {
    let found = cli!("info", "v1.3", "--json").json();
    assert!(found["absorbs"].as_array().unwrap().contains(&json!("VK_KHR_dynamic_rendering")));
    assert!(found["commands"].as_array().unwrap().contains(&json!("vkCmdBeginRendering")));
    let page = cli!("info", "1.3").success();
    assert_contains(
        &page,
        &["VK_KHR_synchronization2", "dynamicRendering", "Device::cmd_begin_rendering"],
    );
    assert_lacks(&page, &["VK_KHR_timeline_semaphore", "VK_KHR_push_descriptor"]);
    cli!("info", "1.9").refusal(&["no Vulkan 1.9"]);
}

#[test]
fn a_part_of_a_name_lists_the_matches() {
    let found = cli!("info", "paint", "--registry", fixture("small"), "--json").json();
    assert_eq!(column(&found, "name"), ["vkPaintWidgetsACME"]);
    let page = cli!("info", "widget", "info", "--registry", fixture("small")).success();
    assert_contains(&page, &["VkWidgetCreateInfo, vk::WidgetCreateInfo", "VkWidgetWindowInfoACME"]);
}

#[test]
fn an_extensions_short_constant_is_found() {
    let page = cli!("info", "vk::EXT_MESH_SHADER_NAME").success();
    assert_contains(&page, &["VK_EXT_MESH_SHADER_EXTENSION_NAME", "VK_EXT_mesh_shader"]);
}

#[test]
fn a_name_of_the_generated_code_shows_its_declaration() {
    let info = |query: &str| cli!("info", query, "--registry", fixture("small"), "--json");
    for (query, path, declaration) in [
        ("Chain", "vk::Chain", "pub struct Chain<Root>"),
        ("with_chain", "vk::Chain::with_chain", "inner: Chain<T>"),
        ("ash::Device", "Device", "pub struct Device"),
        (
            "acme::window::Device::device",
            "acme::window::Device::device",
            "fn device(&self) -> vk::Device",
        ),
        ("DeviceFnV1_0::create_widget", "DeviceFnV1_0::create_widget", "PFN_vkCreateWidget"),
        ("vk::SideFlags::contains()", "vk::SideFlags::contains", "pub const fn contains("),
        ("vk::Widget::is_null", "vk::Handle::is_null", "fn is_null("),
        ("WidgetWindowInfoEXT::DEFAULT", "vk::WidgetWindowInfoACME::DEFAULT", "pub const DEFAULT"),
        ("WidgetProperties::name_as_c_str", "vk::WidgetProperties::name_as_c_str", "CStr"),
        ("match_in_struct!", "match_in_struct", "macro_rules! match_in_struct"),
        ("vk_bitflags_wrapped", "vk_bitflags_wrapped", "macro_rules! vk_bitflags_wrapped"),
    ] {
        let found = info(query).json();
        assert_eq!(found["rust_name"], path);
        assert_contains(found["declaration"].as_str().unwrap(), &[declaration]);
    }
    info("vk::Shape::contains").refusal(&["nothing called"]);
    let page = cli!("info", "vk::Chain::copy_of", "--registry", fixture("small")).success();
    assert_contains(&page, &["Returns a copy of the first T"]);
}

#[test]
#[ignore = "generates three whole crates"]
fn a_name_that_only_an_add_on_has_is_found() {
    let page = cli!("info", "PresentModeKHRValues").success();
    assert_contains(&page, &["pub trait PresentModeKHRValues", "Only an add-on"]);
}
