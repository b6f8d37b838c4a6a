use crate::cli;
use crate::support::{assert_contains, assert_lacks, check, scratch, vk_bindgen, write};
use std::ffi::OsStr;

/// The held extensions, each with its reason.
fn listed(flags: &str) -> Vec<String> {
    let words: Vec<&str> = ["list", "--json"].into_iter().chain(flags.split_whitespace()).collect();
    let list =
        vk_bindgen(&words.iter().map(|word| word as &dyn AsRef<OsStr>).collect::<Vec<_>>()).json();
    let line = |entry: &serde_json::Value| {
        format!("{}: {}", entry["name"].as_str().unwrap(), entry["reason"].as_str().unwrap())
    };
    list.as_array().unwrap().iter().map(line).collect()
}

fn generated(options: vk_bindgen::Builder) -> String {
    options.no_docs().generate().unwrap().to_string()
}

#[test]
fn no_selection_means_everything() {
    assert_eq!(listed("").len(), 479);
}

#[test]
fn a_version_that_every_alternative_needs_counts_as_met() {
    let held = |version| {
        listed(&format!("--api-version {version} --extension VK_KHR_ray_tracing_pipeline"))
    };
    assert_eq!(held("1.0"), held("1.1"));
}

#[test]
fn dependencies_are_followed_and_explained() {
    let expected =
        ["VK_KHR_surface: needed by VK_KHR_swapchain", "VK_KHR_swapchain: selected by name"];
    assert_eq!(listed("--extension VK_KHR_swapchain"), expected);
    assert_contains(
        &cli!("list", "--extension", "VK_KHR_swapchain").success(),
        &["VK_KHR_swapchain       2        70  ratified"],
    );
}

#[test]
fn an_alternative_that_is_met_wins_and_else_the_smallest() {
    let flag = "--extension VK_EXT_rasterization_order_attachment_access";
    assert_contains(&listed(flag)[0], &["VK_KHR_get_physical_device_properties2: needed by"]);
    assert_eq!(listed(&format!("{flag} --api-version 1.1")).len(), 1);
    // With the smaller alternative excluded, the version is chosen.
    assert_eq!(
        listed(&format!("{flag} --exclude VK_KHR_get_physical_device_properties2")).len(),
        1
    );
}

#[test]
fn a_version_that_is_needed_anyway_meets_that_extensions_alternatives_alone() {
    let properties = "VK_KHR_get_physical_device_properties2";
    assert_lacks(&listed("--extension VK_KHR_spirv_1_4").concat(), &[properties]);
    assert_contains(
        &listed("--extension VK_KHR_spirv_1_4,VK_KHR_multiview").concat(),
        &[properties],
    );
}

#[test]
fn an_extension_alone_brings_no_core_commands() {
    let bindings = generated(vk_bindgen::builder().extension("VK_KHR_swapchain"));
    assert_contains(&bindings, &["fn create_swapchain(", "fn destroy_surface(", "PRESENT_SRC_KHR"]);
    assert_lacks(
        &bindings,
        &["vkCreateInstance", "vkCmdDraw", "RasterizationOrderAMD", "RASTERIZATION_ORDER"],
    );
}

#[test]
fn a_conditional_block_needs_its_condition() {
    let at = |minor| {
        generated(vk_bindgen::builder().api_version(1, minor).extension("VK_KHR_swapchain"))
    };
    assert_lacks(&at(0), &["vkAcquireNextImage2KHR", "vkBindBufferMemory2"]);
    assert_contains(&at(1), &["vkAcquireNextImage2KHR", "vkBindBufferMemory2"]);
}

#[test]
fn an_alias_brings_its_target() {
    let bindings =
        generated(vk_bindgen::builder().extension("VK_KHR_get_physical_device_properties2"));
    assert_contains(
        &bindings,
        &["pub type PhysicalDeviceFeatures2KHR<'a>", "pub struct PhysicalDeviceFeatures2<'a>"],
    );
}

#[test]
fn a_version_that_an_extension_needs_is_added_with_a_warning() {
    let bindings = vk_bindgen::builder()
        .api_version(1, 0)
        .extension("VK_KHR_maintenance4")
        .no_docs()
        .generate()
        .unwrap();
    assert_eq!(
        bindings.warnings(),
        ["VK_KHR_maintenance4 needs Vulkan 1.1, so the selection holds that version"]
    );
    assert_contains(&bindings.to_string(), &["DeviceFnV1_1"]);
}

#[test]
fn excluding_what_is_needed_shows_the_chain() {
    let run =
        cli!("list", "--extension", "VK_KHR_incremental_present", "--exclude", "VK_KHR_surface");
    run.refusal(&["VK_KHR_incremental_present -> VK_KHR_swapchain -> VK_KHR_surface"]);
}

#[test]
fn excluding_from_everything_drops_the_dependants_with_a_warning() {
    let run = cli!("list", "--exclude", "VK_KHR_surface,VK_NV_*");
    assert_contains(&run.stderr, &["warning", "VK_KHR_swapchain"]);
    let list = run.success();
    assert_contains(&list, &["VK_AMD_rasterization_order"]);
    assert_lacks(&list, &["VK_KHR_swapchain", "VK_NV_"]);
}

#[test]
fn what_the_registry_lacks_is_refused_by_name() {
    cli!("list", "--extension", "VK_ANDROID_native_buffer")
        .refusal(&["VK_ANDROID_native_buffer is disabled"]);
    cli!("list", "--extension", "VK_NV_external_sci_sync2").refusal(&["only of `vulkansc`"]);
    cli!("list", "--extension", "VK_NOBODY_*").refusal(&["matches"]);
    cli!("list", "--api-version", "1.9").refusal(&["no Vulkan 1.9", "1.4"]);
}

#[test]
fn vulkan_sc_has_its_own_items_and_lacks_the_removed_ones() {
    let bindings =
        generated(vk_bindgen::builder().api(vk_bindgen::Api::VulkanSc).api_version(1, 0));
    assert_contains(
        &bindings,
        &["fn get_fault_data(", "PhysicalDeviceVulkanSC10Features", "DeviceFnV1_2"],
    );
    assert_lacks(&bindings, &["vkFreeMemory", "pub struct ShaderModuleCreateInfo", "DeviceFnV1_3"]);
    check(&bindings, "", "2021").success();
}

#[test]
fn a_version_keeps_what_its_absorbed_extensions_add_to_others() {
    let core = || vk_bindgen::builder().api_version(1, 3);
    let stages = |bindings: String| {
        let block = bindings.split("impl PipelineStageFlags2 {").nth(1).unwrap();
        block.split('}').next().unwrap().to_owned()
    };
    assert_contains(
        &stages(generated(core().extension("VK_EXT_mesh_shader"))),
        &["MESH_SHADER_EXT"],
    );
    assert_lacks(&stages(generated(core())), &["_EXT", "_KHR"]);
    assert_eq!(listed("--api-version 1.3 --extension VK_EXT_mesh_shader").len(), 1);
}

#[test]
fn an_extension_may_be_written_as_people_write_it() {
    let flags =
        "--extension vk_khr_SWAPCHAIN,khr::surface,ash::ext::debug_utils::NAME,KHR_display,\
        khr::_8bit_storage,rasterization_order,img::filter_*,*_LUNARG_*,*_Valve_video_* \
        --exclude valve::*,Vk_Nv_External_Sci_Sync";
    let plain = "--extension VK_KHR_swapchain,VK_KHR_surface,VK_EXT_debug_utils,VK_KHR_display,\
        VK_KHR_8bit_storage,VK_AMD_rasterization_order,VK_IMG_filter_*,VK_LUNARG_*";
    let names = |flags| -> Vec<String> {
        listed(flags).iter().map(|line| line.split(':').next().unwrap().to_owned()).collect()
    };
    assert_eq!(names(flags), names(plain));
    assert_lacks(&listed("--api-version 1.4 --extension *NV*").concat(), &["KHR_sampler_ycbcr"]);
    cli!("list", "--extension", "mesh_shader")
        .refusal(&["VK_EXT_mesh_shader", "VK_NV_mesh_shader"]);
    cli!("list", "--extension", "android::native_buffer").refusal(&["is disabled"]);
    cli!("diff", "embedded", "embedded", "--extension", "khr::surface").success();
    assert_contains(&generated(vk_bindgen::builder().extension("khr::surface")), &["mod surface"]);
}

#[test]
fn the_library_names_its_methods_and_the_command_its_flags() {
    let error = vk_bindgen::builder().extension("VK_VERSION_1_1").generate().unwrap_err();
    assert_contains(error.message(), &["`Builder::api_version`"]);
    cli!("list", "--extension", "VK_VERSION_1_1").refusal(&["select it with --api-version"]);
}

#[test]
fn a_scanned_structure_that_is_newer_than_the_version_warns() {
    let warnings = |minor, source: &str| {
        let folder = scratch();
        let source = write(folder.path().join("main.rs"), source);
        let options = vk_bindgen::builder().api_version(1, minor).scan(source).no_docs();
        options.generate().unwrap().warnings().concat()
    };
    assert_eq!(
        warnings(2, "vk::RenderingInfo"),
        "the sources use structures that are newer than Vulkan 1.2: \
         VkRenderingInfo (needs Vulkan 1.3 or VK_KHR_dynamic_rendering)"
    );
    assert_eq!(warnings(3, "vk::RenderingInfo"), "");
    assert_eq!(warnings(2, "vk::RenderingInfo; khr::dynamic_rendering::NAME"), "");
}
