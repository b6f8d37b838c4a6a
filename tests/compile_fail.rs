//! Misuse that must not compile.
//!
//! Each file of `compile_fail/` marks its faulty lines with `//~ E0277 instead: <a right line>`.
//! As it stands it must raise exactly those errors on those lines. With the right lines it must
//! compile, which shows that nothing else is wrong with it. Only codes are compared, because
//! messages change with the compiler.

mod support;

use std::sync::LazyLock;
use support::{check, read, root};

static BINDINGS: LazyLock<String> = LazyLock::new(|| {
    let extensions = "VK_AMD_rasterization_order,VK_EXT_rasterization_order_attachment_access,\
        VK_EXT_descriptor_buffer,VK_EXT_device_generated_commands";
    let selection = vk_bindgen::builder().api_version(1, 1).extension(extensions);
    selection.no_docs().generate().unwrap().to_string()
});

/// The error code and the right line.
fn mark(line: &str) -> Option<(&str, &str)> {
    line.split_once("//~ ").map(|(_, mark)| mark.split_once(" instead: ").unwrap())
}

/// The line in the case's file and the code of each error.
fn errors(report: &str) -> Vec<(usize, &str)> {
    let located = report.lines().zip(report.lines().skip(1)).filter_map(|(head, location)| {
        let line: usize =
            location.split_once("--> program.rs:")?.1.split(':').next()?.parse().ok()?;
        // `check` puts two lines before the code.
        Some((line - 2, head.strip_prefix("error")?.split(':').next()?.trim_matches(['[', ']'])))
    });
    let mut errors: Vec<_> = located.collect();
    errors.sort();
    errors
}

fn assert_fails_as_marked(name: &str) {
    let code = read(root().join("tests/compile_fail").join(name));
    let marks = (1..).zip(code.lines()).filter_map(|(number, line)| Some((number, mark(line)?.0)));
    let expected: Vec<_> = marks.collect();
    assert!(!expected.is_empty(), "{name} marks no line");
    let report = check(&BINDINGS, &code, "2021").stderr;
    assert_eq!(errors(&report), expected, "{report}");

    let twin: Vec<_> = code.lines().map(|line| mark(line).map_or(line, |mark| mark.1)).collect();
    check(&BINDINGS, &twin.join("\n"), "2021").success();
}

#[test]
fn a_wrong_chain_does_not_compile() {
    assert_fails_as_marked("wrong_chain.rs");
}

#[test]
fn a_dangling_pointer_does_not_compile() {
    assert_fails_as_marked("dangling_pointer.rs");
}

#[test]
fn an_owned_chain_outlives_nothing_that_it_borrows() {
    assert_fails_as_marked("owned_chain.rs");
}
