//! Bad input ends in exit 2 with file, line and item, and leaves the earlier output whole.

use crate::sample::{assert_file_refused, small, structure, Sample};
use crate::support;

#[track_caller]
fn assert_bytes_refused(bytes: impl AsRef<[u8]>, words: &[&str]) {
    let folder = support::scratch();
    assert_file_refused(&support::write(folder.path().join("vk.xml"), bytes), words);
}

#[test]
fn a_missing_registry() {
    let folder = support::scratch();
    assert_file_refused(&folder.path().join("vk.xml"), &["vk.xml: cannot read the file"]);
    assert_file_refused(folder.path(), &["there is no vk.xml in this folder"]);
}

#[test]
fn files_that_are_no_registry() {
    let licence = format!("<!-- {} -->\n", "Licence. ".repeat(100));
    for (content, message) in [
        ("", "vk.xml:1: the file is empty"),
        ("\u{FEFF} \n", "vk.xml:1: the file is empty"),
        ("404: Not Found", "vk.xml:1: the file is not XML"),
        ("\n\n<!DOCTYPE html>\n<html><meta charset=utf-8><br>", "vk.xml:1: this is a web page"),
        ("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n", "git lfs pull"),
        (&format!("{licence}<protocol/>"), "vk.xml:2: the root element is <protocol>"),
        ("<registry/>", "vk.xml:1: the registry has no <feature>"),
        (r#"<registry><feature api="gl" name="GL_VERSION_1_0"/></registry>"#, "OpenGL's registry"),
        (r#"<registry><feature api="openxr"/></registry>"#, "the registry of `openxr`"),
    ] {
        assert_bytes_refused(content, &[message]);
    }
}

#[test]
fn one_of_the_two_files_given_as_the_other() {
    assert_file_refused(&support::root().join("video.xml"), &["video.xml:2: this is video.xml"]);
    for (video, message) in [(small().xml, "this is not a video.xml"), (String::new(), "is empty")]
    {
        Sample { video: Some(video), ..small() }.generate(&[]).refusal(&["video.xml:", message]);
    }
}

#[test]
fn a_file_cut_anywhere() {
    let (folder, xml) = (support::scratch(), small().xml);
    let inside_a_character = xml.find('“').unwrap() + 1;
    for length in (1..xml.trim_end().len()).step_by(37).chain([inside_a_character]) {
        let cut = &xml.as_bytes()[..length];
        let path = support::write(folder.path().join("vk.xml"), cut);
        let error = vk_bindgen::builder().registry(path).generate().unwrap_err();
        let lines = String::from_utf8_lossy(cut).trim_end().lines().count();
        assert!(error.message().contains("cut off"), "after {length} bytes: {error}");
        assert_eq!(error.line(), Some(lines as u32), "after {length} bytes: {error}");
    }
    assert_bytes_refused(b"\xFF\xFE<\0\n\0a", &["vk.xml:2: ", "UTF-16", "cut off"]);
}

#[test]
fn malformed_xml() {
    small().with("</tags>", "</tag>").assert_refused("</tag>", &["malformed XML"]);
    small().before("<commands>", "<<<<<<< ours\n").assert_refused("ours", &["malformed XML"]);
    small().with("The Wall Team", "The&nbsp;Wall Team").assert_refused("&nbsp;", &["nbsp"]);
}

#[test]
fn numbers_that_are_none_or_overflow() {
    for (old, new, item, cause) in [
        (r#"value="5""#, r#"value="5x""#, "VK_INCOMPLETE", "is not a number"),
        (r#"value="5""#, r#"value="""#, "VK_INCOMPLETE", "is not a number"),
        (r#"value="5""#, r#"value="five""#, "VK_INCOMPLETE", "`five`, which is not defined"),
        (r#"value="5""#, r#"value="5.5""#, "VK_INCOMPLETE", "must be an integer"),
        (r#"value="5""#, r#"value="2147483648""#, "VK_INCOMPLETE", "overflows the 32 bits"),
        (r#"value="5""#, r#"value="99999999999999999999""#, "VK_INCOMPLETE", "overflows 64 bits"),
        (r#"value="16""#, r#"value="0x100000000""#, "VK_MAX_LABEL_SIZE", "overflows uint32_t"),
        ("(~1U)", "1.5", "VK_WILD_PLOT", "must be an integer"),
        ("0.5F", "1.0e99F", "VK_HALF_SHADE", "is not a number"),
        (r#"bitpos="2""#, r#"bitpos="32""#, "VK_SOIL_PEAT_BIT_ACME", "overflows the 32 bits"),
        (r#"bitpos="2""#, r#"bitpos="64""#, "VK_SOIL_PEAT_BIT_ACME", "overflows 64 bits"),
        (r#"bitpos="2""#, r#"bitpos="-1""#, "VK_SOIL_PEAT_BIT_ACME", "not a number"),
        (r#"offset="1""#, r#"offset="one""#, "VK_ERROR_REJECTED_ACME", "not a number"),
        (r#"extnumber="9""#, r#"extnumber="4000000""#, "VK_FRUIT_PLUM", "overflows"),
        (r#"number="2""#, r#"number="two""#, "VK_ACME_grafting", "not a number"),
        (r#"number="1.1""#, r#"number="1.x""#, "VK_VERSION_1_1", "not a version"),
        (
            r#""3" name="VK_ACME"#,
            r#""-3" name="VK_ACME"#,
            "VK_ACME_GRAFTING_SPEC_VERSION",
            "32 bits",
        ),
        ("</name> 7<", "</name> seven<", "VK_HEADER_VERSION", "not a number"),
        ("[2]", "[99999999999]", "VkPlot", "not a number"),
        ("[2]", "[VK_HALF_SHADE]", "VkPlot", "not a defined integer constant"),
        (":24", ":33", "VkGraftInfoACME", "1 to 32 bits"),
        (r#"blockSize="1""#, r#"blockSize="big""#, "VK_FORMAT_R8_UNORM", "not a number"),
    ] {
        small().with(old, new).assert_refused(new, &[&format!(": {item}: "), cause]);
    }
}

#[test]
fn undefined_names() {
    for (old, new, item) in [
        ("<type>float<", "<type>VkNoSuch<", "VkYield"),
        ("<type>VkTreeCreateInfo<", "<type>VkNoSuch<", "vkPlantTrees"),
        ("<enum>VK_MAX_LABEL_SIZE<", "<enum>VkNoSuch<", "VkPlot"),
        (r#"alias="VkGraftInfoACME""#, r#"alias="VkNoSuch""#, "VkScionInfoACME"),
        (r#"extends="VkResult""#, r#"extends="VkNoSuch""#, "VK_ERROR_REJECTED_ACME"),
        (r#"<type name="VkFormat"/>"#, r#"<type name="VkNoSuch"/>"#, "VK_VERSION_1_0"),
        (r#"<command name="vkPlantTrees"/>"#, r#"<command name="VkNoSuch"/>"#, "VK_VERSION_1_0"),
    ] {
        small().with(old, new).assert_refused(new, &[item, "VkNoSuch", "defined"]);
    }
}

#[test]
fn a_fault_of_video_xml_is_reported_there() {
    let sample = small().with_video().with_in_video("<type>uint8_t", "<type>StdNoSuch");
    sample.generate(&[]).refusal(&["video.xml:10: StdVideoBudInfo: ", "`StdNoSuch`"]);
}

#[test]
fn declarations_that_c_would_refuse() {
    for (members, cause) in [
        (&["void nothing"][..], "`void` has no size"),
        (&["VK_TRUE x"], "is not a type"),
        (&["float x", "char x"], "`x` is declared twice"),
        (&["float x[2"], "cannot read the C declaration"),
        (&[], "it has no members"),
    ] {
        small().adding("VkOdd", members).assert_refused("VkOdd", &["VkOdd: ", cause]);
    }
}

#[test]
fn a_layout_on_which_compilers_differ() {
    let sample = small().adding("VkOdd", &["uint32_t few:3", "uint8_t next"]);
    sample.assert_refused("VkOdd", &["VkOdd: ", "`few`"]);
}

#[test]
fn conflicting_definitions() {
    for entry in [
        r#"<enum extends="VkFruit" value="7" name="VK_FRUIT_APPLE"/>"#,
        r#"<enum extends="VkResult" value="0" name="VK_FRUIT_APPLE"/>"#,
        r#"<enum extends="VkFruit" alias="VK_FRUIT_PEAR" name="VK_FRUIT_APPLE"/>"#,
    ] {
        let first = small().xml.lines().position(|line| line.contains(r#"name="VK_FRUIT_APPLE""#));
        let cause = format!("conflicts with the definition on line {}", first.unwrap() + 1);
        small().requiring(entry).assert_refused(entry, &["VK_FRUIT_APPLE: ", &cause]);
    }
    let sample = small().defining(&structure("VkPlot", &["char again"]));
    sample.assert_refused("again", &["VkPlot: ", "already defined"]);
    let again = r#"<extension name="VK_KHR_shed" number="8" supported="vulkan"/>"#;
    small().before("</extensions>", again).assert_refused(again, &["VK_KHR_shed: ", "twice"]);
}

#[test]
fn alias_cycles() {
    for (old, name) in [
        (r#"alias="VkGraftInfoACME""#, "VkScionInfoACME"),
        (r#"alias="vkGetGraftsACME""#, "vkGetScionsACME"),
        (r#"alias="VK_FRUIT_PEAR""#, "VK_FRUIT_PERRY_ACME"),
    ] {
        let new = format!(r#"alias="{name}""#);
        small().with(old, &new).assert_refused(&new, &[&format!("cycle: {name} -> {name}")]);
    }
    let pair = small().defining(r#"<type name="VkA" alias="VkB"/><type name="VkB" alias="VkA"/>"#);
    pair.assert_refused("VkA", &["VkA -> VkB -> VkA"]);
}

#[test]
fn a_structure_that_holds_itself() {
    let direct = small().adding("VkA", &["VkA inner[2]"]);
    direct.assert_refused("VkA", &["VkA: it contains itself"]);
    let through_another = small().adding("VkA", &["VkB b"]).adding("VkB", &["VkA a"]);
    through_another.assert_refused("VkA", &["VkA -> VkB -> VkA"]);
    let by_pointer = small().adding("VkA", &["VkA* pNextOne"]).output(&[]);
    support::assert_contains(&by_pointer, &["pub p_next_one: *mut A<"]);
}

#[test]
fn two_items_with_one_rust_name() {
    let types = small().adding("Plot", &["char x"]);
    types.assert_refused(r#""Plot""#, &["Plot: ", "same Rust name, `Plot`, as VkPlot"]);
    let entry = r#"<enum extends="VkFruit" value="9" name="VK_FRUIT_Pear"/>"#;
    small().requiring(entry).assert_refused(entry, &["`PEAR`", "VK_FRUIT_PEAR"]);
    let members = small().adding("VkA", &["char treeID", "char treeId"]);
    members.assert_refused("VkA", &["VkA: ", "`tree_id`"]);
    let module = r#"<extension name="VK_KHR_Shed" number="8" supported="vulkan"/>"#;
    small().before("</extensions>", module).assert_refused(module, &["`khr::shed`"]);
    let support_code = small().adding("VkOption", &["char x"]);
    support_code.assert_refused("VkOption", &["taken by the support code"]);
}

#[test]
fn a_broken_depends() {
    let sample = small().with("1_1+VK_ACME", "1_1+(VK_ACME");
    sample.assert_refused("1_1+(", &["VK_ACME_espalier: ", "lacks a `)`"]);
}

#[test]
fn the_library_gives_file_line_and_item_apart() {
    let folder = support::scratch();
    let path = small().with("</name> 7<", "</name> x<").save(folder.path());
    let error = vk_bindgen::builder().registry(&path).generate().unwrap_err();
    let location = (error.file(), error.line(), error.item());
    assert_eq!(location, (path.to_str(), Some(15), Some("VK_HEADER_VERSION")));
}
