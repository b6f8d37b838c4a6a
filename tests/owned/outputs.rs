//! The part in each kind of output, and on old registries.

use crate::project::Project;
use crate::support::{assert_contains, assert_lacks, check, read, release, root, scratch, write};
use vk_bindgen::{builder, Builder, Compat, Part};

const PROGRAM: &str = include_str!("program.rs");
const PRINTED: &str = "in 3 2 1 ";

fn selection() -> Builder {
    builder().api_version(1, 0).extension("VK_KHR_swapchain")
}

fn scan() -> Builder {
    builder().scan(root().join("tests/owned/program.rs"))
}

#[test]
fn guards_work_in_a_single_file() {
    assert_eq!(Project::on_file(selection().with(Part::Owned)).run(PROGRAM), PRINTED);
}

#[test]
fn guards_work_in_the_stand_in() {
    let project = Project::on_crate(selection().compat(Compat::Ash038), "ash", &["owned"]);
    assert_eq!(project.run(PROGRAM), PRINTED);
}

#[test]
fn guards_work_in_vulkan_sc_whose_pools_are_never_destroyed() {
    let options = builder().api("vulkansc").api_version(1, 0).extension("VK_KHR_swapchain");
    let bindings = options.with(Part::Owned).no_docs().generate().unwrap().to_string();
    assert_contains(&bindings, &["Destroy<InPool<O, vk::CommandPool>> for vk::CommandBuffer"]);
    assert_lacks(&bindings, &["for vk::CommandPool {", "for vk::DeviceMemory {"]);
    check(&bindings, "", "2024").success();
}

#[test]
fn a_scan_keeps_the_destroying_commands_of_its_handles_and_no_others() {
    let bindings = scan().with(Part::Owned).no_docs().generate().unwrap();
    assert_eq!(bindings.warnings(), [""; 0]);
    let bindings = bindings.to_string();
    assert_contains(&bindings, &["vkDestroyFence", "vkDestroyCommandPool", "vkDestroyDevice"]);
    assert_lacks(&bindings, &["vkDestroySampler", "vkFreeDescriptorSets"]);
    assert_eq!(Project::on_file(scan().with(Part::Owned)).run(PROGRAM), PRINTED);
}

#[test]
fn a_scanned_crate_has_the_part_if_the_sources_name_its_module() {
    assert_eq!(Project::on_crate(scan(), "vk-bindings", &["khr", "owned"]).run(PROGRAM), PRINTED);

    let folder = scratch();
    let source =
        "fn f(_: &Device, _: vk::Fence, a: &str) { let owned = Cow::Owned(a.to_owned()); }";
    let options = builder().scan(write(folder.path().join("main.rs"), source));
    let project = Project::on_crate(options, "vk-bindings", &[]);
    assert_lacks(&read(project.path().join("bindings/src/lib.rs")), &["mod owned"]);
}

#[test]
fn a_single_file_has_no_guards_unless_they_are_asked_for() {
    assert_lacks(&scan().generate().unwrap().to_string(), &["mod owned", "vkDestroyFence"]);
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn guards_work_on_old_releases() {
    // The first has no `VkObjectType`. In the second, one extension's command is an alias of another's.
    let first = selection().registry(release("1.0.12")).with(Part::Owned);
    assert_eq!(Project::on_file(first).run(PROGRAM), PRINTED);

    let second = selection().registry(release("1.2.135")).extension("VK_*_ray_tracing");
    let bindings = second.with(Part::Owned).no_docs().generate().unwrap().to_string();
    assert_contains(&bindings, &["Destroy<super::nv::ray_tracing::Device> for vk::Acceleration"]);
    check(&bindings, "", "2021").success();
}
