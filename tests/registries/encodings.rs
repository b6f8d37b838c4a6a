//! Files as people save them give the same bytes as the clean file.

use crate::sample::{assert_file_refused, assert_same, generate, small, Sample};
use crate::support::{self, assert_contains};
use std::path::Path;

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    let byte = |character| match character {
        '“' => 0x93,
        '”' => 0x94,
        other => u8::try_from(other).unwrap(),
    };
    text.chars().map(byte).collect()
}

/// Every form whose bytes tell how to read them.
const UNICODE_FORMS: [fn(&str) -> Vec<u8>; 8] = [
    |text| format!("\u{FEFF}{text}").into(),
    |text| text.replace('\n', "\r\n").into(),
    |text| text.replace('\n', "\r").into(),
    |text| utf16(&format!("\u{FEFF}{}", text.replace('\n', "\r\n")), u16::to_le_bytes),
    |text| utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
    |text| utf16(text, u16::to_le_bytes),
    |text| utf16(text, u16::to_be_bytes),
    |text| format!("\u{FEFF}{text}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
];

fn output_of(bytes: Vec<u8>) -> String {
    let folder = support::scratch();
    generate(&support::write(folder.path().join("vk.xml"), bytes), &[]).success()
}

#[test]
fn a_registry_and_its_video_xml_in_any_unicode_form() {
    let sample = small().with_video();
    let clean = sample.output(&[]);
    assert_contains(&clean, &["Équipe Gärten", "“café garden”"]);
    for form in UNICODE_FORMS {
        let folder = support::scratch();
        support::write(folder.path().join("vk.xml"), form(&sample.xml));
        support::write(folder.path().join("video.xml"), form(sample.video.as_ref().unwrap()));
        assert_same(&generate(folder.path(), &[]).success(), &clean);
    }
}

#[test]
fn a_declaration_that_outlived_its_encoding_is_ignored() {
    for stale in ["UTF-16", "ISO-8859-1", "Shift_JIS"] {
        small().with("UTF-8", stale).assert_same_as(&small());
    }
}

#[test]
fn a_declared_western_code_page_is_read() {
    for name in ["windows-1252", "ISO-8859-1", "iso8859_1", "Latin1"] {
        let bytes = windows_1252(&small().with("UTF-8", name).xml);
        assert_same(&output_of(bytes), &small().output(&[]));
    }
}

#[test]
fn any_declared_code_page_is_read() {
    let cases: [(&str, &str, &[u8]); 6] = [
        ("windows-1251", "Сад", b"\xD1\xE0\xE4"),
        ("Shift_JIS", "表庭", b"\x95\x5C\x92\xEB"),
        ("cp932", "表庭", b"\x95\x5C\x92\xEB"),
        ("GBK", "花园", b"\xBB\xA8\xD4\xB0"),
        ("EUC-KR", "정원", b"\xC1\xA4\xBF\xF8"),
        ("ISO-8859-2", "Łąka", b"\xA3\xB1ka"),
    ];
    for (name, contact, bytes) in cases {
        let output = output_of(with_contact(name, bytes));
        assert_contains(&output, &[contact]);
        assert_same(&output, &output_of(with_contact("UTF-8", contact.as_bytes())));
    }
}

/// The small registry in ASCII, except for the bytes of one contact.
fn with_contact(declared: &str, contact: &[u8]) -> Vec<u8> {
    let xml = small().with("UTF-8", declared).xml.replace(|c: char| !c.is_ascii(), "");
    let (before, after) = xml.split_once("The Shed Team").unwrap();
    [before.as_bytes(), contact, after.as_bytes()].concat()
}

#[test]
fn bytes_that_the_declared_code_page_lacks_are_refused() {
    let folder = support::scratch();
    let path = support::write(folder.path().join("vk.xml"), with_contact("Shift_JIS", b"\x81 "));
    assert_file_refused(&path, &[&small().location_of("The Shed Team"), "declares Shift_JIS"]);
}

#[test]
fn an_undeclared_code_page_is_not_guessed() {
    for name in ["UTF-8", "UTF-16", "US-ASCII", "no-such-page"] {
        let (folder, sample) = (support::scratch(), small().with("UTF-8", name));
        let path = support::write(folder.path().join("vk.xml"), windows_1252(&sample.xml));
        assert_file_refused(&path, &[&sample.location_of("café"), "byte 0x93", "save it as UTF-8"]);
    }
}

#[test]
fn a_line_is_counted_the_same_in_any_form() {
    let sample = small().with(r#"value="5""#, r#"value="5x""#);
    for form in UNICODE_FORMS {
        let folder = support::scratch();
        let path = support::write(folder.path().join("vk.xml"), form(&sample.xml));
        assert_file_refused(&path, &[&sample.location_of("5x")]);
    }
}

#[test]
fn minified_and_reindented_xml() {
    let xml = small().xml.lines().map(str::trim).collect::<String>().replace("> <", "><");
    Sample { xml, video: None }.with_each("const <", "const<").assert_same_as(&small());
    let spread =
        small().with_each(">", ">\n\t\t").with_each("<", "\n\t<").with_each("\" ", "\"\n  ");
    Sample { xml: spread.xml.trim().to_owned(), video: None }.assert_same_as(&small());
}

#[test]
fn other_quotes_and_reordered_attributes() {
    small().with_each("\"", "'").with_each("&quot;", "\"").assert_same_as(&small());
    let reverse = |tag: &str| match tag.rsplit_once('"').filter(|_| !tag.starts_with('?')) {
        Some((start, end)) => {
            let (name, attributes) = start.split_once(' ').unwrap();
            let mut attributes: Vec<&str> = attributes.split("\" ").collect();
            attributes.reverse();
            format!("{name} {}\"{end}", attributes.join("\" "))
        }
        None => tag.to_owned(),
    };
    let xml = small().xml.split('<').map(reverse).collect::<Vec<_>>().join("<");
    assert_contains(&xml, &[r#"<type name="VkResult" category="enum"/>"#]);
    Sample { xml, video: None }.assert_same_as(&small());
}

#[test]
fn comments_cdata_and_character_references() {
    small()
        .before(
            "<registry>",
            "<!DOCTYPE registry SYSTEM \"registry.dtd\"><!-- <a> --><?style <b>?>",
        )
        .with_each("<type>uint32_t", "<type>uint<!-- <type> -->32<![CDATA[_]]>&#116;")
        .with_each("const <", "con<!-- -->&#x73;t<![CDATA[ ]]><")
        .with("the sign", "the <![CDATA[sign]]><!-- not this -->")
        .with("Équipe", "&#xC9;quipe")
        .with(r#"value="16""#, r#"value="&#49;6""#)
        .assert_same_as(&small());
}

#[test]
fn paths_with_spaces_and_other_scripts() {
    let scratch = support::scratch();
    let folder = scratch.path().join("Мой SDK (旧) é");
    let out = folder.join("выход 1/вулкан.rs");
    generate(&small().save(&folder), &["--out", out.to_str().unwrap()]).success();
    assert_same(&support::read(out), &small().output(&[]));
}

#[test]
fn scanned_sources_in_any_form() {
    let source = "// café\nfn main() { vk::Plot::default(); }\n";
    let scan = |bytes: Vec<u8>| {
        let folder = support::scratch();
        support::write(folder.path().join("исходник 1/main.rs"), bytes);
        small().output(&["--scan", folder.path().to_str().unwrap()])
    };
    let clean = scan(source.into());
    assert!(clean.contains("pub struct Plot") && !clean.contains("pub struct GraftInfoACME"));
    UNICODE_FORMS.iter().for_each(|form| assert_same(&scan(form(source)), &clean));
    assert_same(&scan(windows_1252(source)), &clean);
}

fn copy_in_form(from: &Path, to: &Path, form: fn(&str) -> Vec<u8>) {
    if from.is_file() {
        support::write(to, form(&support::read(from)));
        return;
    }
    for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        copy_in_form(&entry.path(), &to.join(entry.file_name()), form);
    }
}

/// With the extension that the fixture's pages describe.
fn generate_with_spec(spec: &Path) -> support::Run {
    let sample = small().with_each("VK_ACME_espalier", "VK_AMD_rasterization_order");
    sample.generate(&["--spec", spec.to_str().unwrap()])
}

#[test]
fn a_specification_in_any_unicode_form() {
    let clean = generate_with_spec(&support::fixture("spec")).success();
    assert_contains(&clean, &["The Café Team"]);
    for form in UNICODE_FORMS {
        let scratch = support::scratch();
        let spec = scratch.path().join("仕様 1");
        copy_in_form(&support::fixture("spec"), &spec, form);
        assert_same(&generate_with_spec(&spec).success(), &clean);
    }
}

#[test]
fn the_code_page_of_a_specification_is_not_guessed() {
    let spec = support::scratch();
    copy_in_form(&support::fixture("spec"), spec.path(), |text| text.into());
    let page = spec.path().join("appendices/VK_AMD_rasterization_order.adoc");
    support::write(&page, windows_1252(&support::read(&page)));
    generate_with_spec(spec.path()).refusal(&["order.adoc:14: ", "byte 0xE9", "save it as UTF-8"]);
}
