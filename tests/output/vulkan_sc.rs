//! Vulkan SC at run time: its version builds on 1.2, and it has its own loader.

use crate::support::{assert_contains, assert_lacks, run_program, scratch, write};
use vk_bindgen::{builder, Api, Loader};

#[test]
fn its_version_counts_as_the_one_that_it_builds_on() {
    let source = r#"
        use bindings::{ext, khr, promoted_command, vk};
        fn main() {
            let version = vk::VKSC_API_VERSION_1_0;
            let enabled = [khr::synchronization2::NAME];
            println!("{:?}", promoted_command(c"vkCmdPipelineBarrier2KHR", version, &[]));
            println!("{:?}", promoted_command(c"vkCmdPipelineBarrier2KHR", version, &enabled));
            println!("{:?}", promoted_command(c"vkWaitSemaphores", version, &[]));
            println!("{}", vk::Extension::resolve(version, &enabled, &[]).unwrap_err());
            let wanted = [ext::memory_budget::NAME];
            println!("{:?}", vk::Extension::resolve(version, &wanted, &wanted).unwrap().device);
        }"#;
    let folder = scratch();
    let options = builder().api(Api::VulkanSc).scan(write(folder.path().join("main.rs"), source));
    let printed = run_program(&options.no_docs().generate().unwrap().to_string(), source);
    let expected = [
        "None",
        r#"Some("vkCmdPipelineBarrier2KHR")"#,
        r#"Some("vkWaitSemaphores")"#,
        "VK_KHR_synchronization2 is not available",
        r#"["VK_EXT_memory_budget"]"#,
    ];
    assert_eq!(printed.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn it_falls_back_to_no_loader_of_vulkan() {
    let options = builder().api(Api::VulkanSc).extension("VK_KHR_surface").loader(Loader::Dynamic);
    let bindings = options.no_docs().generate().unwrap().to_string();
    assert_contains(&bindings, &["libvulkansc.so.1"]);
    assert_lacks(&bindings, &["MoltenVK", "libvulkan.", "\"vulkan-1"]);
}
