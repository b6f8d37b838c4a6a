//! What Khronos's schema allows, although few releases or none use it.

use crate::sample::{assert_compiles, small, structure};
use crate::support::{assert_contains, assert_lacks};

#[test]
fn an_extension_number_may_be_hexadecimal() {
    let with = |number: &str| small().with(r#"number="2""#, &format!(r#"number="{number}""#));
    with("0x1F").assert_same_as(&with("31"));
}

#[test]
fn a_value_may_compute_with_earlier_constants() {
    let with = |value: &str| {
        small().requiring(&format!(r#"<enum type="uint32_t" value="{value}" name="VK_ROW_ACME"/>"#))
    };
    with("(VK_MAX_LABEL_SIZE*2)").assert_same_as(&with("32"));
    with("VK_FRUIT_PERRY_ACME + VK_MAX_LABEL_SIZE / 3").assert_same_as(&with("6"));
    with("(VK_ROW_ACME*2)").assert_refused("VK_ROW_ACME", &["not an integer defined before it"]);
}

#[test]
fn a_value_wins_over_an_alias_beside_it() {
    let alias = r#"alias="VK_FRUIT_PEAR""#;
    for value in [r#"value="7""#, r#"offset="7""#] {
        small().before(alias, &format!("{value} ")).assert_same_as(&small().with(alias, value));
    }
    let renamed = small().before(alias, r#"value="7" deprecated="aliased" "#).output(&[]);
    assert_contains(&renamed, &["Fruit::PEAR`] replaces it"]);
}

#[test]
fn a_structure_brings_the_type_that_it_requires() {
    let unlisted = small().defining(&structure("VkTwineACME", &["uint32_t length"]));
    let requiring = |name: &str| {
        unlisted.clone().before(r#"name="VkShedInfoKHR">"#, &format!(r#"requires="{name}" "#))
    };
    let flags = ["--extension", "VK_KHR_shed"];
    assert_lacks(&unlisted.output(&flags), &["TwineACME"]);
    assert_contains(&requiring("VkTwineACME").output(&flags), &["pub struct TwineACME"]);
    requiring("VkNoSuch").assert_same_as(&small());
}

#[test]
fn flags_bring_their_integer_type_although_no_version_lists_it() {
    assert_contains(&small().output(&[]), &["pub type Flags = u32;"]);
}

#[test]
fn a_member_may_be_legacy_and_still_in_use() {
    let output = small()
        .before("><type>VkBool32</type> <name>isSealed", r#" deprecated="true""#)
        .output(&[]);
    assert_contains(&output, &["`isSealed`: Legacy."]);
    assert_lacks(&output, &["no longer used"]);
}

#[test]
fn a_callback_may_repeat_the_type_of_a_command() {
    let with = |parameter: &str| {
        let callback = format!(
            r#"<type category="funcpointer">typedef PFN_vkVoidFunction (VKAPI_PTR *<name>PFN_vkGetDeviceProcAddr</name>)({parameter}, const char* name);</type>"#
        );
        small().defining(&callback).adding("VkLookupACME", &["PFN_vkGetDeviceProcAddr lookup"])
    };
    let code = "use bindings::vk;
        pub fn lookup(function: vk::PFN_vkGetDeviceProcAddr) -> vk::LookupACME {
            vk::LookupACME::default().lookup(Some(function))
        }";
    assert_compiles(&with("VkDevice device").output(&[]), code);
    with("VkTree tree").generate(&[]).refusal(&["vkGetDeviceProcAddr: it has the same Rust name"]);
}
