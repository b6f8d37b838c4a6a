//! The forms in which people type names, versions and paths.

use crate::cli;
use crate::program::column;
use crate::support::{assert_contains, fixture, read, scratch};

#[test]
fn flags_take_an_extension_in_every_form_that_info_does() {
    let small = fixture("small");
    for form in ["acme::window", "vk_acme_WINDOW", "ACME_window", "ash::acme::window::NAME"] {
        assert_eq!(
            cli!("info", form, "--registry", small, "--json").json()["name"],
            "VK_ACME_window"
        );
        let listed = cli!("list", "--registry", small, "--extension", form, "--json").json();
        assert_eq!(column(&listed, "name"), ["VK_ACME_window"]);
        let listed = cli!("list", "--registry", small, "--exclude", form, "--json").json();
        assert!(column(&listed, "name").is_empty());
    }
}

#[test]
fn a_version_has_several_spellings_and_so_has_out() {
    let (small, folder) = (fixture("small"), scratch());
    let expected = cli!("generate", "--registry", small, "--api-version", "1.0").success();
    for version in ["v1.0", "1.0.0", "V1.0.7", "VK_API_VERSION_1_0", "Vulkan 1.0"] {
        let out = folder.path().join(format!("{version}.rs"));
        cli!("generate", "--registry", small, "--api-version", version, "-o", out).success();
        assert_eq!(read(out), expected);
    }
    cli!("generate", "--api-version", "1.3.x").refusal(&["such as 1.3"]);
}

#[test]
fn a_release_number_gets_the_commands_that_fetch_it() {
    let address = "https://raw.githubusercontent.com/KhronosGroup/Vulkan-Docs";
    let expected = ["vk.xml", "video.xml"]
        .map(|file| format!("-o 1.3.280/{file} {address}/v1.3.280/xml/{file}"));
    let expected = expected.each_ref().map(String::as_str);
    cli!("generate", "--registry", "1.3.280").refusal(&expected);
    cli!("diff", "1.3.280", "embedded").refusal(&expected);
    cli!("list", "--registry", "1.3.280.1").refusal(&["/v1.3.280/xml/vk.xml"]);
    cli!("info", "x", "--registry", "v1.0.66").refusal(&["/v1.0.66-core/src/spec/vk.xml"]);
    cli!("uses", ".", "--registry", "1.3").refusal(&["--api-version 1.3"]);
}

#[test]
fn diff_adds_the_next_version() {
    let small = fixture("small");
    let report = cli!("diff", small, small, "--crate-version", "1.2.0+1.0.7").success();
    assert_contains(&report, &["Crate version: **1.2.0**"]);
    cli!("diff", small, small, "--crate-version", "1.0.0-01").refusal(&["not a crate version"]);
}
