//! Registries that do not exist yet: the next release, and a vendor's own.

use crate::sample::{assert_compiles, small};
use crate::support::{assert_contains, assert_lacks};

#[test]
fn an_unknown_attribute_on_every_element_changes_nothing() {
    let mut sample = small().with_each("/>", r#" later="a,b"/>"#);
    for tag in ["registry", "types", "member", "param", "proto", "name", "type", "require"] {
        sample = sample.with_each(&format!("<{tag}>"), &format!(r#"<{tag} later="">"#));
    }
    for tag in ["enums", "command", "feature", "extension", "format"] {
        sample = sample.with_each(&format!("<{tag} "), &format!(r#"<{tag} sooner="1" "#));
    }
    sample.assert_same_as(&small());
}

#[test]
fn an_unknown_element_in_every_element_changes_nothing() {
    let unknown = r#"<later name="x">text <type name="VkLater">VkLater</type></later></"#;
    small().with_each("</", unknown).assert_same_as(&small());
}

#[test]
fn an_attribute_of_another_namespace_is_not_taken_for_ours() {
    small()
        .with("<registry>", r#"<registry xmlns:acme="urn:acme">"#)
        .with_each("<member>", r#"<member acme:api="other">"#)
        .assert_same_as(&small());
}

#[test]
fn an_unknown_api_changes_nothing() {
    small()
        .with_each(r#"api="vulkan""#, r#"api="vulkanlite,vulkan""#)
        .with_each(r#"supported="vulkan""#, r#"supported="vulkan,vulkanlite""#)
        .defining(r#"<type api="vulkanlite" category="define">#define <name>VK_HEADER_VERSION</name> 1</type>"#)
        .before("<extensions>", r#"<feature api="vulkanlite" name="VK_LITE_1" number="first"/>"#)
        .assert_same_as(&small());
}

#[test]
fn a_version_without_a_number_takes_it_from_its_name() {
    small().with(r#" number="1.0""#, "").with(r#" number="1.1""#, "").assert_same_as(&small());
}

#[test]
fn the_next_major_version_can_be_selected() {
    let sample = small().with_each("VK_VERSION_1_1", "VK_VERSION_2_0").with(r#""1.1""#, r#""2.0""#);
    assert_contains(&sample.output(&["--api-version", "2.0"]), &["Vulkan 2.0.7", "const PLUM"]);
    assert_lacks(&sample.output(&["--api-version", "1.0"]), &["const PLUM"]);
}

#[test]
fn a_type_of_an_unknown_category_is_opaque() {
    let sample = small().with(r#"requires="shed.h" name"#, r#"category="class" name"#);
    sample.assert_same_as(&small());
}

#[test]
fn a_private_extension_needs_no_registered_suffix_and_no_contact() {
    let extension = r#"<extension name="VK_HOME_compost" number="900000" type="device" supported="vulkan"><require>
        <enum value="2" name="VK_HOME_COMPOST_SPEC_VERSION"/>
        <enum value="&quot;VK_HOME_compost&quot;" name="VK_HOME_COMPOST_EXTENSION_NAME"/>
        <enum extends="VkFruit" offset="5" name="VK_FRUIT_ROTTEN_HOME"/>
        <command name="vkTurnHeapHOME"/>
        </require></extension>"#;
    let command = "<command><proto><type>void</type> <name>vkTurnHeapHOME</name></proto>
        <param><type>VkDevice</type> <name>device</name></param>
        <param><type>VkFruit</type> <name>self</name></param></command>";
    let sample = small().before("</extensions>", extension).before("</commands>", command);
    let code = "use bindings::{home::compost, vk};
        pub use compost::Device;
        const _: () = assert!(compost::SPEC_VERSION == 2 && vk::Fruit::ROTTEN_HOME.as_raw() == 1_899_999_005);";
    assert_compiles(&sample.output(&["--extension", "VK_HOME_compost"]), code);
}

#[test]
fn an_extension_may_lack_its_two_constants() {
    let sample = small()
        .with(r#"<enum value="1" name="VK_KHR_SHED_SPEC_VERSION"/>"#, "")
        .with(r#"<enum value="&quot;VK_KHR_shed&quot;" name="VK_KHR_SHED_EXTENSION_NAME"/>"#, "");
    assert_compiles(&sample.output(&[]), "pub use bindings::khr::shed::{EXTENSION, NAME};");
}
