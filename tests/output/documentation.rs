//! What the registry alone gives.

use crate::cli;
use crate::support::{
    assert_contains, assert_lacks, fixture, read, release, scratch, shared, write, Run,
};
use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;
use vk_bindgen::builder;

#[test]
fn a_command_tells_its_codes_queues_and_synchronisation() {
    let page = cli!("info", "vkQueueBindSparse").success();
    assert_contains(
        &page,
        &[
            "Success codes: Result::SUCCESS",
            "ERROR_DEVICE_LOST",
            "Queue types: sparse binding",
            "No other thread may use fence",
        ],
    );
}

#[test]
fn legacy_items_and_old_spellings_name_their_replacement() {
    assert_contains(
        &cli!("info", "vkCreateRenderPass").success(),
        &["Legacy since Vulkan 1.2; Device::create_render_pass2 replaces it"],
    );
    assert_contains(
        &cli!("info", "VK_SHAPE_CIRCULAR", "--registry", fixture("small")).success(),
        &["Old spelling: use Shape::ROUND"],
    );
}

#[test]
fn a_vuid_finds_its_rule() {
    let vuid = "VUID-VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT-sType-sType";
    let text = "s_type must be StructureType::PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT.";
    assert_eq!(cli!("info", vuid, "--json").json()["text"], text);
}

#[test]
fn no_docs_leaves_all_of_it_out() {
    let bindings =
        builder().extension("VK_KHR_swapchain").loader("dynamic").no_docs().generate().unwrap();
    assert_lacks(&bindings.to_string(), &["///", "/**", "#[doc(alias", "VUID"]);
}

#[test]
fn a_subset_links_only_to_what_it_holds_and_documents_every_item() {
    let folder = scratch();
    let bindings =
        builder().extension("VK_KHR_swapchain,VK_KHR_video_decode_h264").generate().unwrap();
    let source = write(
        folder.path().join("lib.rs"),
        format!("//! Bindings.\n#![warn(missing_docs)]\n{bindings}"),
    );
    Run::of(
        Command::new("rustdoc")
            .current_dir(folder.path())
            .args(["--edition=2021", "-Dwarnings"])
            .arg(source),
    )
    .success();
}

fn implicit_vuids(text: &str, quote: char) -> BTreeSet<&str> {
    let is_numbered =
        |vuid: &&str| vuid.rsplit('-').next().is_some_and(|end| end.parse::<u32>().is_ok());
    text.split(quote)
        .filter(|part| part.starts_with("VUID-") && !part.contains(' '))
        .filter(|vuid| !is_numbered(vuid))
        .collect()
}

/// How many of the `official` VUIDs the bindings for `registry` have, and how many others.
fn compare_vuids(registry: &Path, official: &BTreeSet<&str>) -> (usize, usize) {
    let bindings = builder().registry(registry).generate().unwrap().to_string();
    let ours = implicit_vuids(&bindings, '`');
    let (found, invented) =
        (ours.intersection(official).count(), ours.difference(official).count());
    println!("{found} of {} found, {invented} invented", official.len());
    (found, invented)
}

#[test]
#[ignore = "needs ../shared"]
fn implicit_valid_usage_is_that_of_1_4_360() {
    let list = read(shared("vuids/1.4.360-implicit.txt"));
    assert_eq!(compare_vuids(&release("1.4.360"), &implicit_vuids(&list, '\n')), (6901, 0));
}

#[test]
#[ignore = "needs Debian's libvulkan-dev"]
fn implicit_valid_usage_matches_the_installed_list() {
    let folder = Path::new("/usr/share/vulkan/registry");
    let list = read(folder.join("validusage.json"));
    let official = implicit_vuids(&list, '"');
    let ((found, invented), total) = (compare_vuids(folder, &official), official.len());
    assert!(total > 4000 && found * 1000 >= total * 997 && invented * 1000 <= total * 2);
}

#[test]
fn each_kind_of_implicit_rule_says_what_it_should() {
    let options = builder().api_version(1, 3).extension("VK_KHR_pipeline_binary");
    let bindings = options.extension("VK_EXT_descriptor_buffer").generate().unwrap().to_string();
    let text = Vec::from_iter(bindings.split_whitespace().filter(|&word| word != "///")).join(" ");
    for (vuid, words) in [
        ("vkCmdDraw-suspended", "while a render pass is suspended"),
        ("vkAllocateMemory-device-queuecount", "**must** have at least one queue"),
        (
            "VkDescriptorBufferBindingInfoEXT-address-parameter",
            "**must** be a valid [`DeviceAddress`]",
        ),
        (
            "vkUpdateDescriptorSetWithTemplate-descriptorSet-parent",
            "**must** belong to the handle of `self`",
        ),
    ] {
        let rule = text.split(&format!("`VUID-{vuid}`")).nth(1).expect(vuid);
        assert_contains(rule.split("VUID-").next().unwrap(), &[words]);
    }
    let untrue = [
        "VUID-vkCmdSetViewport-suspended",
        "VUID-vkCreatePipelineCache-device-queuecount",
        "VUID-VkPipelineBinaryHandlesInfoKHR-pipelineBinaryCount-arraylength",
    ];
    assert_lacks(&text, &untrue);
}
