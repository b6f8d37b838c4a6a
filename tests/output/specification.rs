//! The specification's prose, against the published pages.

use crate::cli;
use crate::support::{
    assert_contains, cargo, fixture, read, release, scratch, shared, specification, Run,
    SPECIFICATION_RELEASE,
};
use vk_bindgen::builder;

#[test]
fn prose_is_credited_and_changes_the_licence() {
    let folder = scratch();
    let bindings = builder()
        .extension("VK_AMD_rasterization_order")
        .spec(fixture("spec"))
        .crate_dir(folder.path())
        .generate()
        .unwrap();
    assert_eq!(bindings.warnings().len(), 1);
    assert_contains(&bindings.warnings()[0], &["release differs"]);
    assert_contains(
        &read(folder.path().join("Cargo.toml")),
        &["license = \"(MIT OR Apache-2.0) AND CC-BY-4.0\""],
    );
    for file in ["README.md", "NOTICE", "src/lib.rs"] {
        assert_contains(
            &read(folder.path().join(file)),
            &["adapted from the Vulkan specification", "CC-BY-4.0"],
        );
    }
}

#[test]
fn a_rule_is_found_on_a_page_that_is_no_item_of_the_registry() {
    let rule = cli!("info", "VUID-OrchardShaders-None-90003", "--spec", fixture("spec"), "--json");
    let rule = rule.json();
    assert_eq!(rule["item"], "OrchardShaders");
    assert_eq!(rule["text"], "A shader must not shake the trees");
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn the_registry_of_the_same_release_gives_no_warning() {
    let options = builder().registry(release(SPECIFICATION_RELEASE)).spec(specification());
    assert_eq!(options.extension("VK_KHR_surface").generate().unwrap().warnings(), [""; 0]);
}

/// Letters and digits alone, without C's prefixes, so that C and Rust names and any wrapping compare equal.
fn comparable(text: &str) -> String {
    let text =
        text.replace("Instance::", "").replace("VK_", "").replace("Vk", "").replace("vk", "");
    text.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_lowercase()
}

/// Asserts that our page has each paragraph of the sample, but for those that start as one of `layout` does.
fn assert_carries(page: &str, paragraphs: Vec<String>, layout: &[&str]) {
    let page = comparable(page);
    let facts: Vec<&String> = paragraphs
        .iter()
        .filter(|text| !text.is_empty() && !layout.iter().any(|start| text.starts_with(start)))
        .collect();
    assert!(facts.len() >= 8);
    assert_eq!(
        facts.into_iter().filter(|fact| !page.contains(&comparable(fact))).collect::<Vec<_>>(),
        Vec::<&String>::new()
    );
}

fn page(name: &str) -> String {
    cli!("info", name, "--spec", specification()).success()
}

fn sample(name: &str) -> String {
    read(shared("reference-pages").join(name))
}

#[test]
#[ignore = "needs ../shared"]
fn the_extension_has_all_of_khronos_page() {
    let paragraphs =
        sample("extension-khronos-page.txt").lines().map(|line| line.trim().to_owned()).collect();
    let own_wording = [
        "Extension and Version",
        "New Enum Constants",
        "Document Notes",
        "For more",
        "This page",
        "Copyright",
        "SPDX",
    ];
    assert_carries(&page("VK_AMD_rasterization_order"), paragraphs, &own_wording);
}

#[test]
#[ignore = "needs ../shared"]
fn the_extension_has_all_of_the_rustdoc_sample() {
    // The sample runs paragraphs together, garbles an apostrophe and ends with its own credit.
    let sample = sample("extension-as-rustdoc.txt").replace("â€™", "'").replace("  - ", "\n");
    let body = sample.split("# Notes and documentation").next().unwrap();
    let paragraphs = body
        .lines()
        .skip(1)
        .map(|line| line.split(" [drakos").next().unwrap().to_owned())
        .collect();
    let page = page("VK_AMD_rasterization_order");
    assert_carries(&page, paragraphs, &["#"]);
    assert_contains(
        &page,
        &["a device extension", "number: 19", "Revision: 1", "@drakos-amd", "CC-BY-4.0"],
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_feature_structure_has_all_of_its_page() {
    let sample = sample("feature-structure.txt");
    let content = sample.split("## Content").nth(1).unwrap();
    let without_targets: String = content
        .split("](")
        .map(|part| part.split_once(".html)").map_or(part, |(_, rest)| rest))
        .collect();
    let paragraphs = without_targets
        .split("\n\n")
        .map(|text| text.trim_matches(['*', ' ', '\n']).to_owned())
        .collect();
    let page = page("VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT");
    let own_wording = [
        "VkPhysicalDevice",
        "The `VkPhysicalDevice",
        "// Provided by",
        "This structure describes",
        "[#VUID",
        "[VK_ARM",
        "For more",
        "This page",
    ];
    assert_carries(&page, paragraphs, &own_wording);
    let declared = sample.lines().filter(|line| {
        line.starts_with("typedef") || line.starts_with("    V") || line.starts_with("    void")
    });
    assert!(declared.map(comparable).all(|line| comparable(&page).contains(&line)));
    let related = [
        "VK_EXT_rasterization_order_attachment_access",
        "VK_ARM_rasterization_order_attachment_access",
        "Bool32",
        "-sType-sType",
    ];
    assert_contains(&page, &related);
    assert_contains(
        &comparable(&page),
        &[&comparable(content.trim().lines().next().unwrap().split(" - ").nth(1).unwrap())],
    );
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS, and documents the whole crate"]
fn the_whole_crate_with_prose_has_no_rustdoc_warning_and_can_be_published() {
    let folder = scratch();
    builder().spec(specification()).crate_dir(folder.path()).generate().unwrap();
    let cargo = || {
        let mut cargo = cargo(folder.path());
        cargo.env("CARGO_TARGET_DIR", folder.path().join("target"));
        cargo
    };
    Run::of(cargo().args(["doc", "--all-features", "--no-deps"]).env("RUSTDOCFLAGS", "-Dwarnings"))
        .success();
    Run::of(cargo().args(["package", "--no-verify"])).success();
    let size = folder
        .path()
        .join("target/package/vk-bindings-0.1.0+1.4.366.crate")
        .metadata()
        .unwrap()
        .len();
    println!("the package has {size} bytes");
    assert!(size < 10_000_000);
}
