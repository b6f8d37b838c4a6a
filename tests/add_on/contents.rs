//! What an add-on holds and leaves out, read from its text.

use crate::ash::{add_on, text};
use crate::cli;
use crate::support::{assert_contains, assert_lacks, read, root, scratch, write, Run};
use std::collections::BTreeSet;
use std::process::Command;

pub const INVENTORY: &str = "generator/lower/add_on/ash-0.38.txt";

#[test]
fn two_structures_can_be_reviewed_with_their_documentation() {
    let bindings = text(add_on().extension("VK_KHR_unified_image_layouts"));
    assert_contains(
        &bindings,
        &[
            "pub struct PhysicalDeviceUnifiedImageLayoutsFeaturesKHR<'a>",
            // The registry lists this one under a condition that ash meets.
            "pub struct AttachmentFeedbackLoopInfoEXT<'a>",
            "StructureType::from_raw(1000527000)",
            "number: 528",
            "**Registered extension number:** 528",
            "with its default feature `debug`",
        ],
    );
    assert_lacks(
        &bindings,
        &["pub struct StructureType", "pub mod get_physical_device_properties2"],
    );
    assert!(bindings.lines().count() <= 500, "{} lines", bindings.lines().count());
}

#[test]
fn a_dependency_that_ash_has_is_only_reexported() {
    let alone = text(add_on().extension("VK_KHR_video_decode_vp9").no_docs());
    assert_contains(
        &alone,
        &["pub mod video_decode_vp9", "pub struct StdVideoDecodeVP9PictureInfo "],
    );
    assert_lacks(&alone, &["pub mod video_queue", "fn create_video_session("]);
    let asked_for = text(add_on().extension("VK_KHR_video_queue").no_docs());
    assert_contains(&asked_for, &["pub mod video_queue", "fn create_video_session("]);
}

#[test]
fn only_what_has_changed_is_defined_again() {
    let inventory = read(root().join(INVENTORY));
    let in_ash: BTreeSet<&str> = inventory
        .lines()
        .filter_map(|line| line.split(' ').next()?.strip_prefix("vk::"))
        .map(|path| path.trim_start_matches("native::"))
        .collect();
    let bindings = text(add_on().no_docs());
    let vk =
        bindings.split_once("pub mod vk {").unwrap().1.split_once("mod vk_support {").unwrap().0;
    let defined = vk.lines().filter_map(|line| {
        let mut words = line.trim_start().strip_prefix("pub ")?.split([' ', '<', '(']);
        words.find(|word| ["struct", "union", "type", "trait"].contains(word)).and(words.next())
    });
    let again: BTreeSet<&str> = defined.filter(|name| in_ash.contains(name)).collect();
    let expected = [
        "ExecutionGraphPipelineScratchSizeAMDX",
        "PFN_vkCmdDispatchGraphAMDX",
        "PFN_vkCmdDispatchGraphIndirectAMDX",
        "PFN_vkCmdDispatchGraphIndirectCountAMDX",
        "PFN_vkCmdInitializeGraphScratchMemoryAMDX",
        "PFN_vkGetExecutionGraphPipelineScratchSizeAMDX",
        "PhysicalDeviceShaderEnqueueFeaturesAMDX",
        "PhysicalDeviceShaderEnqueuePropertiesAMDX",
    ];
    assert_eq!(Vec::from_iter(again), expected);
}

#[test]
fn a_scan_adds_what_the_sources_use_and_ash_lacks() {
    let folder = scratch();
    let source = "fn f(device: &v1_4::Device) {
        let _ = (vk::PresentModeKHR::FIFO_LATEST_READY, vk::PresentId2KHR::default(), vk::BufferCreateInfo::default());
        device.cmd_set_line_stipple(); khr::swapchain::Device::queue_present();
    }";
    write(folder.path().join("lib.rs"), source);
    let options = add_on().scan(folder.path()).no_docs().out(folder.path().join("newer.rs"));
    let bindings = text(options.clone());
    assert_contains(
        &bindings,
        &["const FIFO_LATEST_READY:", "pub struct PresentId2KHR", "fn cmd_set_line_stipple("],
    );
    assert_lacks(
        &bindings,
        &[
            "struct BufferCreateInfo",
            "pub mod swapchain",
            "fn map_memory2",
            "PresentId2FeaturesKHR",
        ],
    );
    assert_eq!(text(options), bindings, "the second scan read the first one's output");
}

#[test]
fn the_command_says_when_ash_has_it_all() {
    let notice = "ash 0.38 already has all that was asked for";
    let run = |flag: &str, value: &str| cli!("generate", "--add-to", "ash-0.38", flag, value);
    for name in ["VK_KHR_swapchain", "VK_AMD_rasterization_order"] {
        let Run { code, stdout, stderr } = run("--extension", name);
        assert_eq!(code, Some(0));
        assert_contains(&stderr, &[notice]);
        assert_lacks(&stdout, &["pub struct"]);
    }
    assert_lacks(&run("--api-version", "1.4").stderr, &[notice]);
}

#[test]
fn options_that_cannot_go_with_it_are_refused_with_the_reason() {
    for (flag, value, reason) in [
        ("--compat", "ash-0.38", "replaces ash"),
        ("--loader", "dynamic", "ash's `Entry`"),
        ("--with", "compare", "belong to ash"),
        ("--api", "vulkansc", "Vulkan SC"),
    ] {
        cli!("generate", "--add-to", "ash-0.38", flag, value).refusal(&[flag, "--add-to", reason]);
    }
    let error = vk_bindgen::builder().add_to("ash-0.37").generate().unwrap_err();
    assert_contains(error.message(), &["ash-0.37", "ash-0.38"]);
}

#[test]
fn check_finds_a_stale_add_on() {
    let folder = scratch();
    let file = folder.path().join("newer.rs");
    let generate = |extension: &str| add_on().extension(extension).out(&file);
    generate("VK_KHR_present_id2").generate().unwrap();
    let differences = |name| generate(name).check().generate().unwrap().differences().len();
    assert_eq!([differences("VK_KHR_present_id2"), differences("VK_KHR_present_wait2")], [0, 1]);
}

#[test]
#[ignore = "needs Python, and ash from the package registry"]
fn the_inventory_is_what_the_published_ash_has() {
    let mut script = Command::new("python3");
    Run::of(script.arg(root().join("tests/compat/inventory.py")).arg("--check")).success();
}
