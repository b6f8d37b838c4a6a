//! A fault of the kind that real releases have costs only the affected items.

use crate::sample::{assert_compiles, small, Sample};
use crate::support::{assert_contains, assert_lacks};

const GRAFT_TAG: &str =
    r#"<enum extends="VkStructureType" offset="0" name="VK_STRUCTURE_TYPE_GRAFT_INFO_ACME"/>"#;

#[test]
fn an_undefined_structure_type_costs_the_structure_and_its_alias() {
    let sample = small().with(GRAFT_TAG, "");
    // No flag could bring them back, so naming the extension is no error.
    for flags in [&[][..], &["--extension", "VK_ACME_grafting"]] {
        let (output, warning) = sample.warned(flags);
        let location = sample.location_of(r#"name="VkGraftInfoACME""#);
        let cause = "VK_STRUCTURE_TYPE_GRAFT_INFO_ACME is not defined";
        assert_contains(
            &warning,
            &[&location, cause, "left out: VkGraftInfoACME, VkScionInfoACME\n"],
        );
        assert_lacks(&output, &["struct GraftInfoACME", "type ScionInfoACME"]);
        assert_compiles(&output, "pub use bindings::vk::PFN_vkGetGraftsACME;");
    }
}

#[test]
fn a_structure_type_that_convention_does_not_give_is_not_guessed() {
    let sample = small().without("values").with("TYPE_TREE_CREATE_INFO", "TYPE_TREE_INFO");
    let (output, warning) = sample.warned(&[]);
    assert_contains(&warning, &["no sType value", "left out: VkTreeCreateInfo, vkPlantTrees\n"]);
    assert_compiles(&output, "pub use bindings::vk::GraftInfoACME;");
}

#[test]
fn video_types_without_video_xml_cost_what_holds_them_by_value() {
    let sample = small().with_video().adding("VkBudListACME", &["StdVideoBudInfo* pInfos"]);
    let (output, warning) = Sample { video: None, ..sample }.warned(&[]);
    assert_contains(&warning, &["no video.xml", "left out: VkBudACME\n"]);
    assert_compiles(&output, "pub use bindings::vk::BudListACME;");
}

#[test]
fn a_video_xml_of_another_release_is_named_as_the_cause() {
    let (_, warning) =
        small().with_video().with_each("StdVideoBudInfo", "StdVideoLeafInfo").warned(&[]);
    assert_contains(&warning, &["video.xml lacks video types", "left out: VkBudACME\n"]);
}

#[test]
fn video_xml_may_require_headers_that_it_does_not_declare() {
    let header = r#"<type name="vk_video/other.h"/><type name="stdint"/>"#;
    let sample = small().with_video().with_in_video(r#"<type name="stdint"/>"#, header);
    sample.assert_same_as(&small().with_video());
}

#[test]
fn video_xml_may_require_a_structure_that_it_does_not_define() {
    let sample = small()
        .with_video()
        .with_in_video(r#"<type name="stdint"/>"#, r#"<type name="StdVideoGone"/>"#);
    let (output, warning) = sample.warned(&[]);
    assert_contains(&warning, &["video.xml:19: StdVideoGone: "]);
    assert_eq!(output, small().with_video().output(&[]));
}

#[test]
fn a_video_type_of_unknown_size_is_never_written() {
    let types = r#"<type requires="leaf.h" name="LeafRecord"/>
        <type category="struct" name="StdVideoLeaf"><member><type>LeafRecord</type> <name>record</name></member></type>
        </types>"#;
    let sample = small()
        .with_video()
        .with_in_video("</types>", types)
        .with_in_video(r#"<type name="stdint"/>"#, r#"<type name="StdVideoLeaf"/>"#);
    let (output, warning) = sample.warned(&[]);
    assert_contains(&warning, &["video.xml:12: ", "`LeafRecord`", "left out: StdVideoLeaf\n"]);
    assert_lacks(&output, &["struct StdVideoLeaf"]);
}

#[test]
fn a_value_may_be_repeated_in_any_spelling() {
    for repeat in [
        r#"<enum extends="VkFruit" extnumber="9" offset="0" name="VK_FRUIT_PLUM"/>"#,
        r#"<enum extends="VkFruit" value="1" name="VK_FRUIT_PERRY_ACME"/>"#,
        r#"<enum value="VK_FRUIT_PERRY_ACME" name="VK_FRUIT_PEAR"/>"#,
    ] {
        let output = small().requiring(repeat).output(&["--no-docs"]);
        assert_eq!(output, small().output(&["--no-docs"]));
    }
}

#[test]
fn an_alias_may_stand_for_what_a_disabled_extension_reserves() {
    let reserved = r#"<enum extends="VkFruit" offset="0" name="VK_FRUIT_RESERVED_ACME"/>
        <enum extends="VkFruit" offset="1" name="VK_FRUIT_UNWANTED_ACME"/>"#;
    let output = small()
        .before(r#"<type name="VkNeverDefined"/>"#, reserved)
        .with(r#"alias="VK_FRUIT_PEAR""#, r#"alias="VK_FRUIT_RESERVED_ACME""#)
        .output(&[]);
    assert_contains(&output, &["const PERRY_ACME: Self = Self(1000003000);"]);
    assert_lacks(&output, &["UNWANTED"]);
}

#[test]
fn a_declaration_may_be_repeated() {
    small()
        .defining(r#"<type category="enum" name="VkFruit"/>"#)
        .defining(r#"<type category="struct" name="VkScionInfoACME" alias="VkGraftInfoACME"/>"#)
        .assert_same_as(&small());
}

#[test]
fn a_mask_that_requires_the_wrong_bits_gets_its_own() {
    for wrong in ["VkImageAspectFlagBits", "VkNoSuchFlagBits"] {
        let sample =
            small().with(r#"requires="VkSoilFlagBits""#, &format!(r#"requires="{wrong}""#));
        sample.assert_same_as(&small());
    }
}

/// C ignores all of these attributes, so nothing stops a release from getting them wrong.
#[test]
fn attributes_that_name_nothing_cost_nothing() {
    let sample = small()
        .with(r#"len="plotCount""#, r#"len="noSuchCount" stride="noSuchStride""#)
        .with("pInfo-&gt;plotCount", "pInfo-&gt;noSuchCount")
        .with(r#"len="pTreeCount""#, r#"len="device""#)
        .with(r#"selector="fruit""#, r#"selector="noSuchMember""#)
        .with(r#"selection="VK_FRUIT_PEAR""#, r#"selection="VK_NO_SUCH""#)
        .with(r#"structextends=""#, r#"structextends="VkNoSuch,VkPlot,"#)
        .with(r#"parent="VkDevice""#, r#"parent="VkNoSuch""#)
        .with(r#"objtypeenum="VK_OBJECT_TYPE_TREE""#, r#"objtypeenum="VK_NO_SUCH""#)
        .with("VK_SUCCESS,VK_INCOMPLETE", "VK_SUCCESS,VK_NO_SUCH")
        .with("FROST,VK_ERROR_DROUGHT", "FROST,VK_NO_SUCH")
        .with(r#"supersededby="VkPlot""#, r#"supersededby="VkNoSuch""#)
        .with(r#"promotedto="VK_VERSION_1_1""#, r#"promotedto="VK_ACME_extension_4""#)
        .with("+VK_ACME_grafting", "+VK_ACME_grafting+VK_ACME_extension_4+VK_NO_such");
    for flags in [&[][..], &["--extension", "VK_ACME_espalier"]] {
        assert_compiles(&sample.output(flags), "pub use bindings::vk::GraftInfoACME;");
    }
}

#[test]
fn extensions_may_depend_on_each_other() {
    let sample = small().with(r#"number="2""#, r#"number="2" depends="VK_ACME_espalier""#);
    assert_contains(&sample.output(&["--extension", "VK_ACME_grafting"]), &["pub mod espalier"]);
}
