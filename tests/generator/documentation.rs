//! What the registry alone gives.

use crate::cli;
use crate::support::{assert_contains, assert_lacks, fixture, read, scratch, write, Run};
use std::collections::BTreeSet;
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

#[test]
#[ignore = "needs Debian's libvulkan-dev"]
fn implicit_valid_usage_matches_the_official_list() {
    let folder = std::path::Path::new("/usr/share/vulkan/registry");
    let (official, bindings) = (
        read(folder.join("validusage.json")),
        builder().registry(folder).generate().unwrap().to_string(),
    );
    let (official, ours) = (implicit_vuids(&official, '"'), implicit_vuids(&bindings, '`'));
    let (found, invented) =
        (ours.intersection(&official).count(), ours.difference(&official).count());
    println!("{found} of {} found, {invented} invented", official.len());
    assert!(
        official.len() > 4000
            && found * 100 >= official.len() * 98
            && invented * 100 <= official.len()
    );
}
