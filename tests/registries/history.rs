//! Each old spelling of the schema gives what the new one gives.

use crate::sample::{assert_compiles, assert_same, small, Sample};
use crate::support::{assert_contains, assert_lacks};

const DEPENDS: &str = r#"depends="VK_VERSION_1_1+VK_ACME_grafting""#;
const CONDITION: &str = r#"<require depends="VK_KHR_shed">"#;

#[test]
fn the_small_registry_compiles() {
    let code =
        "const _: () = assert!(bindings::vk::Result::ERROR_REJECTED_ACME.as_raw() == -1000001001);";
    assert_compiles(&small().with_video().output(&[]), code);
}

#[test]
fn what_old_releases_leave_to_convention_is_derived() {
    for attribute in ["values", "objtypeenum", "requires"] {
        small().without(attribute).assert_same_as(&small());
    }
}

#[test]
fn the_first_releases_state_their_number_in_the_api_version() {
    let old = small()
        .with_each("VK_HEADER_VERSION", "VK_API_VERSION")
        .with("</name> 7<", "</name> <type>VK_MAKE_VERSION</type>(1, 0, 3)<");
    assert_contains(&old.output(&[]), &["Registry: Vulkan 1.1.3", "pub const API_VERSION: u32"]);
}

#[test]
fn a_macro_that_is_commented_out_is_no_constant() {
    let dead = r#"<type category="define">// Gone.
//#define <name>VK_API_VERSION</name> <type>VK_MAKE_VERSION</type>(1, 0, 0) // Why</type>"#;
    let sample = small().defining(dead).requiring(r#"<type name="VK_API_VERSION"/>"#);
    assert_lacks(&sample.output(&[]), &["pub const API_VERSION:"]);
}

#[test]
fn a_bound_may_stand_inside_the_name_or_lack_its_markup() {
    small().with("corners</name>[2]", "corners[2]</name>").assert_same_as(&small());
    let untagged = small().with("[<enum>VK_MAX_LABEL_SIZE</enum>]", "[VK_MAX_LABEL_SIZE]");
    untagged.assert_same_as(&small());
}

#[test]
fn a_list_may_have_spaces() {
    for spaced in ["FROST, VK_ERROR", "FROST VK_ERROR"] {
        small().with("FROST,VK_ERROR", spaced).assert_same_as(&small());
    }
}

#[test]
fn a_length_may_use_two_colons() {
    small().with("pInfo-&gt;plotCount", "pInfo::plotCount").assert_same_as(&small());
}

#[test]
fn latex_serves_where_there_is_no_altlen() {
    let with = |length: &str| small().with(r#"len="plotCount""#, length);
    let latex = r#"len="latexmath:[$plotCount \over 4$]""#;
    with(latex).assert_same_as(&with(&format!(r#"altlen="plotCount / 4" {latex}"#)));
}

#[test]
fn a_misspelt_disabled_still_disables() {
    let sample = small().with(r#""disabled""#, r#""disable""#);
    assert_lacks(&sample.output(&[]), &["extension_4"]);
}

#[test]
fn an_alias_may_be_spelt_as_a_value() {
    let old =
        small().with(r#"extends="VkFruit" alias="VK_FRUIT_PEAR""#, r#"value="VK_FRUIT_PEAR""#);
    // Such an alias joins its enum last, so no later value may be selected.
    let flags = ["--extension", "VK_ACME_grafting"];
    assert_same(&old.output(&flags), &small().output(&flags));
}

#[test]
fn a_structure_may_list_what_extends_it() {
    let next = "<member optional=\"true\">const <type>void</type>* <name>pNext</name></member>\n      <member optional";
    let listed = next.replacen("<member", r#"<member validextensionstructs="VkGraftInfoACME""#, 1);
    small().without("structextends").with(next, &listed).assert_same_as(&small());
}

#[test]
fn a_guard_names_the_platform() {
    let old = small().with(r#"platform="shed""#, r#"protect="VK_USE_PLATFORM_SHED_KHR""#);
    old.assert_same_as(&small());
}

#[test]
fn commands_tell_the_level_of_an_extension_without_a_type() {
    small().with_each(r#" type="device""#, "").assert_same_as(&small());
}

#[test]
fn requires_means_all_of_them() {
    let old =
        small().with(DEPENDS, r#"requires="VK_ACME_grafting,VK_KHR_shed" requiresCore="1.1""#);
    old.assert_same_as(&small().with("+VK_ACME_grafting", "+VK_ACME_grafting+VK_KHR_shed"));
}

fn has_fig(sample: &Sample) -> bool {
    sample.output(&["--extension", "VK_ACME_espalier"]).contains("const FIG_ACME")
}

#[test]
fn a_block_may_be_conditional_on_a_feature_and_an_extension() {
    let with = |attributes: &str| small().with(CONDITION, &format!("<require {attributes}>"));
    assert!(has_fig(&with(r#"feature="VK_VERSION_1_1" extension="VK_ACME_grafting""#)));
    assert!(!has_fig(&with(r#"feature="VK_VERSION_1_1" extension="VK_KHR_shed""#)));
    assert!(!has_fig(&with(r#"feature="VK_VERSION_1_2""#)));
}

#[test]
fn a_comma_in_a_condition_means_and_until_the_release_uses_plus() {
    let comma = small().with(CONDITION, r#"<require extension="VK_KHR_shed,VK_ACME_grafting">"#);
    assert!(!has_fig(&comma));
    let plus = r#"<require extension="VK_KHR_shed+VK_ACME_grafting"/>"#;
    assert!(has_fig(&comma.before("<require extension=", plus)));
}

#[test]
fn a_constant_without_a_type_takes_it_from_its_text() {
    let old = small().with("(~1U)", "(~0U-1)");
    let old = ["uint32_t", "uint64_t", "float", "constants"]
        .iter()
        .fold(old, |old, ty| old.with_each(&format!(r#" type="{ty}""#), ""));
    old.assert_same_as(&small());
}

#[test]
fn the_alias_of_a_constant_may_stand_among_the_constants() {
    let alias = r#"<enum name="VK_WILD_PLOT_ACME" alias="VK_WILD_PLOT"/>"#;
    let old = small()
        .before(r#"<enum type="float""#, alias)
        .requiring(r#"<enum name="VK_WILD_PLOT_ACME"/>"#);
    for sample in [old, small().requiring(alias)] {
        assert_contains(&sample.output(&[]), &["pub const WILD_PLOT_ACME: u32 = WILD_PLOT;"]);
    }
}

#[test]
fn a_function_pointer_may_be_one_typedef() {
    let new = r#"<proto><type>void</type>* <name>PFN_vkRipened</name></proto><param><type>void</type>* <name>pUserData</name></param><param><type>VkFruit</type> <name>fruit</name></param>"#;
    let old = "typedef void* (VKAPI_PTR *<name>PFN_vkRipened</name>)(\n  <type>void</type>*  pUserData,\n  <type>VkFruit</type>  fruit);";
    small().with(new, old).assert_same_as(&small());
}

#[test]
fn an_opaque_type_may_be_filed_as_a_macro() {
    let filed = |category: &str| {
        let definition =
            format!(r#"<type category="{category}">struct <name>ShedDoor</name>;</type>"#);
        small().with(r#"<type requires="shed.h" name="ShedDoor"/>"#, &definition)
    };
    filed("define").assert_same_as(&filed("basetype"));
}

#[test]
fn ignored_is_the_old_word_for_unused() {
    let with = |word: &str| {
        small().with(
            "<member><type>VkBool32",
            &format!(r#"<member deprecated="{word}"><type>VkBool32"#),
        )
    };
    with("ignored").assert_same_as(&with("unused"));
    assert_ne!(with("unused").output(&[]), small().output(&[]));
}

#[test]
fn an_internal_version_joins_the_public_one() {
    let public = r#"<feature api="vulkan" name="VK_VERSION_1_1" number="1.1""#;
    let internal = r#"<feature api="vulkan,vulkanbase" apitype="internal" name="VK_BASE_VERSION_1_1" number="1.1""#;
    let split = small().with(public, internal).before("<extensions>", &format!("{public}/>"));
    split.assert_same_as(&small());
}

#[test]
fn items_of_another_api_are_passed_over() {
    small()
        .before("<member><type>VkFruit", r#"<member api="vulkansc"><type>char</type> <name>fruit</name></member>"#)
        .defining(r#"<type api="vulkansc" category="define">#define <name>VK_HEADER_VERSION</name> 99</type>"#)
        .requiring(r#"<type api="vulkansc" name="VkOnlyInSc"/>"#)
        .assert_same_as(&small());
}

#[test]
fn features_that_name_no_member_cost_nothing() {
    let block = r#"<require depends="VkPlot::noSuchMember"><feature name="nor,this" struct="VkNoSuch"/></require>"#;
    small().before(CONDITION, block).assert_same_as(&small());
}

#[test]
fn an_alias_on_a_member_leaves_the_member() {
    let aliased = small().with("<name>isSealed", r#"<name alias="VkPlot::corners">isSealed"#);
    aliased.assert_same_as(&small());
}

#[test]
fn wide_flags_name_their_bits_with_bitvalues() {
    let wide = small()
        .with(
            r#"requires="VkSoilFlagBits">typedef <type>VkFlags<"#,
            r#"bitvalues="VkSoilFlagBits">typedef <type>VkFlags64<"#,
        )
        .with(
            r#"name="VkSoilFlagBits" type="bitmask""#,
            r#"name="VkSoilFlagBits" type="bitmask" bitwidth="64""#,
        )
        .with(r#"bitpos="2""#, r#"bitpos="63""#);
    let code = "const _: () = assert!(bindings::vk::SoilFlags::PEAT_ACME.as_raw() == 1 << 63);";
    assert_compiles(&wide.output(&[]), code);
}

#[test]
fn the_registry_is_found_in_each_kind_of_folder() {
    for inner in ["", "src/spec", "xml", "registry", "share/vulkan/registry"] {
        let (folder, sample) = (crate::support::scratch(), small().with_video());
        sample.save(&folder.path().join(inner));
        assert_contains(&crate::sample::generate(folder.path(), &[]).success(), &["pub petals:"]);
    }
}
