//! Conditionals, includes, attributes, and the checkouts that must be refused.

use super::{description, gate_block, GateLinks, Scratch};
use crate::error::Error;
use crate::side::docs::spec::Spec;
use std::path::Path;

fn failure(files: &[(&str, &str)]) -> Error {
    Scratch::new(files).load().err().expect("the checkout is refused")
}

#[test]
fn the_fixture_loads() {
    fn shareable(_: &(impl Send + Sync)) {}
    let dir = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/spec");
    let spec = Spec::load(&dir, &["VK_AMD_rasterization_order"].into()).unwrap();
    shareable(&spec);
    assert_eq!(spec.release(), Some(7));
    assert_eq!(spec.files().len(), 5);
    assert_eq!(spec.copyright_holders(), ["Teapot Works, Inc.", "The Example Orchard"]);
    assert!(spec.has_page("VK_AMD_rasterization_order") && !spec.has_page("VkGate"));
    let name = "VkPipelineRasterizationStateRasterizationOrderAMD";
    let text = spec.item(name, &["pNext"], &GateLinks).unwrap();
    assert_eq!(text.summary, "Structure choosing a queue's manners");
    assert!(text.description.contains(&format!("Every `{name}` is read once")));
    assert_eq!(text.valid_usage[0].vuid, format!("VUID-{name}-None-90001"));
}

#[test]
fn conditionals_take_any_or_all() {
    let body = "ifdef::VK_A,VK_X[one]\nifdef::VK_A+VK_X[no]\nifndef::VK_A+VK_X[two]\n\
                ifndef::VK_A,VK_X[no]\nifdef::VK_X[]\nifdef::VK_A[]\nno\nendif::[]\nno\nendif::[]\n\
                // no\nthree";
    assert_eq!(description(body), "one two three");
}

#[test]
fn attributes_apply_in_order_but_not_in_formulas() {
    let body = ":n: 1\n{n}\n:N: 2\n{n} latexmath:[\\sqrt{n}]";
    assert_eq!(description(body), "1 2 √n");
}

#[test]
fn a_hidden_block_serves_unless_a_visible_one_exists() {
    let hidden = format!("ifdef::VK_X[]\n{}endif::VK_X[]\n", gate_block("old\nifdef::VK_X[no]"));
    for (text, expected) in [(hidden.clone(), "old"), (hidden + &gate_block("new"), "new")] {
        let spec = Scratch::new(&[("chapters/a.adoc", &text)]).load().unwrap();
        assert_eq!(spec.item("VkGate", &[], &GateLinks).unwrap().description, expected);
    }
}

#[test]
fn older_checkouts_load() {
    let block =
        gate_block("It is defined as:\n\ninclude::../api/structs/VkGate.txt[]\n\ninclude::b.txt[]");
    let log = "Change log for May 1 Vulkan 1.2.140 spec update:";
    let files = [("chapters/a.txt", &*block), ("chapters/b.txt", "Oak."), ("ChangeLog.txt", log)];
    let spec = Scratch::new(&files).load().unwrap();
    assert_eq!(spec.item("VkGate", &[], &GateLinks).unwrap().description, "Oak.");
    assert_eq!(spec.release(), Some(140));
}

#[test]
fn another_folder_is_refused() {
    for file in ["notes.adoc", "chapters/notes.md"] {
        assert!(failure(&[(file, "")]).message().contains("not a Vulkan-Docs checkout"));
    }
}

#[test]
fn an_include_stays_inside() {
    let scratch = Scratch::new(&[("chapters/a.adoc", ""), ("../outside.adoc", "text")]);
    let outside = scratch.0.join("outside.adoc");
    let mut targets = vec!["../../outside.adoc", "{chapters}/../../outside.adoc"];
    targets.push(outside.to_str().unwrap());
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&outside, scratch.dir().join("link.adoc")).unwrap();
        targets.push("../link.adoc");
    }
    for target in targets {
        let file = scratch.dir().join("chapters").join("a.adoc");
        std::fs::write(&file, format!("\ninclude::{target}[]")).unwrap();
        let error = scratch.load().err().unwrap();
        assert!(error.message().contains("leads outside"), "{error}");
        assert_eq!((error.file(), error.line()), (file.to_str(), Some(2)));
    }
}

#[test]
fn a_cycle_is_an_error() {
    let error = failure(&[
        ("chapters/a.adoc", "include::{chapters}/b.adoc[]"),
        ("chapters/b.adoc", "\n\ninclude::{chapters}/a.adoc[]"),
    ]);
    assert!(error.message().contains("cycle") && error.line() == Some(3), "{error}");
    let tagged = "// tag::t[]\ninclude::a.adoc[tag=t]\n// end::t[]";
    assert!(failure(&[("chapters/a.adoc", tagged)]).message().contains("cycle"));
}

#[test]
fn runaway_expansion_is_an_error() {
    let level = |n: u32| {
        let includes = format!("include::a.adoc[tag=t{}]\n", n + 1).repeat(9);
        format!("// tag::t{n}[]\n{includes}// end::t{n}[]\n")
    };
    let attributes = ":a: text\n".to_owned() + &":a: {a}{a}{a}\n".repeat(40);
    for text in [(0..20).map(level).collect(), attributes] {
        let error = failure(&[("chapters/a.adoc", &text)]);
        assert!(error.message().contains("expand") && error.line().is_some(), "{error}");
    }
}
