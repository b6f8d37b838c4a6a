//! A version that absorbs an extension keeps what that extension adds to others.
//!
//! In the small registry Vulkan 1.1 absorbs `VK_ACME_espalier`, which has a block for `VK_KHR_shed`.

use crate::sample::{assert_compiles, small, structure, Sample};
use crate::support::{self, assert_contains, assert_lacks, Run};
use std::process::Command;

const FIG: &str = r#"<enum extends="VkFruit" offset="0" name="VK_FRUIT_FIG_ACME"/>"#;
const SHED_ON_1_1: [&str; 4] = ["--api-version", "1.1", "--extension", "VK_KHR_shed"];
const USES_THE_BLOCK: &str = "pub use bindings::{acme::espalier::Device, vk::TwineACME};
    pub const FIG: bindings::vk::Fruit = bindings::vk::Fruit::FIG_ACME;
    pub const TIE: unsafe fn(&Device) = Device::tie;";

/// The block also gets a structure and a command.
fn sample() -> Sample {
    let command = "<command><proto><type>void</type> <name>vkTieACME</name></proto>
        <param><type>VkDevice</type> <name>device</name></param></command>";
    small()
        .defining(&structure("VkTwineACME", &["uint32_t length"]))
        .before("</commands>", command)
        .before(FIG, r#"<type name="VkTwineACME"/><command name="vkTieACME"/>"#)
}

#[test]
fn a_block_of_an_absorbed_extension_counts() {
    assert_compiles(&sample().output(&SHED_ON_1_1), USES_THE_BLOCK);
    for flags in [&SHED_ON_1_1[..2], &SHED_ON_1_1[2..]] {
        assert_lacks(&sample().output(flags), &["FIG_ACME", "TwineACME", "mod espalier"]);
    }
}

#[test]
fn an_absorbed_extension_gets_a_module_only_for_a_command() {
    let output = small().output(&SHED_ON_1_1);
    assert_contains(&output, &["const FIG_ACME"]);
    assert_lacks(&output, &["mod espalier", "ESPALIER_SPEC_VERSION"]);
}

#[test]
fn an_excluded_extension_gets_no_module_but_its_version_keeps_the_values() {
    let output = sample().output(&[&SHED_ON_1_1[..], &["--exclude", "VK_ACME_espalier"]].concat());
    assert_contains(&output, &["const FIG_ACME"]);
    assert_lacks(&output, &["mod espalier"]);
}

#[test]
fn a_condition_is_met_through_a_chain_of_promotions() {
    let has_fig = |successor: &str, flags: &[&str]| {
        let sample = small()
            .with(r#"deprecatedby="VK_ACME_espalier""#, &format!(r#"promotedto="{successor}""#))
            .with(r#"number="2""#, r#"number="2" promotedto="VK_VERSION_1_1""#)
            .with(r#" depends="VK_VERSION_1_1+VK_ACME_grafting""#, "");
        let flags = [&["--extension", "VK_ACME_espalier"], flags].concat();
        sample.output(&flags).contains("const FIG_ACME")
    };
    let grafting = "VK_ACME_grafting";
    assert!(!has_fig(grafting, &[]));
    assert!(has_fig(grafting, &["--extension", grafting]));
    assert!(has_fig(grafting, &["--api-version", "1.1"]));
    assert!(!has_fig(grafting, &["--extension", grafting, "--exclude", "VK_KHR_shed"]));
    assert!(!has_fig("VK_KHR_shed", &["--api-version", "1.1"]), "a cycle meets nothing");
}

#[test]
fn the_cargo_feature_of_the_condition_is_enough() {
    for flags in [&[][..], &SHED_ON_1_1] {
        let folder = support::scratch();
        sample()
            .generate(&[&["--crate", folder.path().to_str().unwrap()], flags].concat())
            .success();
        let root = folder.path().join("src/lib.rs");
        let user = format!("pub mod user {{ {USES_THE_BLOCK} }}");
        support::write(&root, support::read(&root) + &user.replace("bindings::", "crate::"));
        let mut rustc = Command::new("rustc");
        rustc.current_dir(folder.path()).args(["--edition=2021", "--crate-type=lib"]);
        Run::of(rustc.args(["--emit=metadata", r#"--cfg=feature="khr""#]).arg(root)).success();
    }
}

#[test]
fn a_scan_keeps_the_block_for_a_named_extension_or_a_used_value() {
    let scan = |source: &str, flags: &[&str]| {
        let folder = support::scratch();
        let source = support::write(folder.path().join("main.rs"), source);
        sample().output(&[&["--scan", source.to_str().unwrap()], flags].concat())
    };
    assert_contains(&scan("", &SHED_ON_1_1), &["const FIG_ACME", "struct TwineACME"]);
    let without_espalier = ["--exclude", "VK_ACME_espalier"];
    assert_contains(&scan("vk::Fruit::FIG_ACME", &without_espalier), &["const FIG_ACME"]);
}

#[test]
fn a_page_gives_the_condition() {
    let folder = support::scratch();
    let registry = sample().save(folder.path());
    for name in ["VK_FRUIT_FIG_ACME", "VkTwineACME", "vkTieACME"] {
        let page = crate::cli!("info", name, "--registry", registry).success();
        assert_contains(&page, &["VK_ACME_espalier with VK_KHR_shed"]);
    }
}
