//! Output held against reviewed files. `UPDATE_GOLDEN=1 cargo test` rewrites them.

use crate::support::{check, fixture, read, root, write};
use std::path::{Path, PathBuf};
use vk_bindgen::{builder, Builder};

/// Compiles the whole output under both editions, and returns it.
fn compiled(options: Builder) -> String {
    let bindings = options.generate().unwrap().to_string();
    for edition in ["2021", "2024"] {
        check(&bindings, "", edition).success();
    }
    bindings
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// The support code is reviewed in its own files, so each is replaced by its name.
fn without_support(bindings: &str) -> String {
    let mut text = bindings.to_owned();
    for path in files_under(&root().join("generator/support")) {
        let source = read(&path);
        let is_doc =
            |line: &&str| line.trim().starts_with("///") || line.trim().starts_with("#[doc(alias");
        for lines in [
            source.lines().collect::<Vec<_>>(),
            source.lines().filter(|line| !is_doc(line)).collect(),
        ] {
            let indented: String = lines
                .iter()
                .map(|line| format!("    {line}").trim_end().to_owned() + "\n")
                .collect();
            text = text.replace(
                &indented,
                &format!("    // support/{}\n", path.file_name().unwrap().to_string_lossy()),
            );
        }
    }
    text
}

/// The paragraphs that mention one of `words`, for output whose closure is too long to review.
fn excerpt(bindings: &str, words: &[&str]) -> String {
    let is_wanted = |paragraph: &&str| words.iter().any(|word| paragraph.contains(word));
    bindings.split("\n\n").filter(is_wanted).collect::<Vec<_>>().join("\n\n") + "\n"
}

#[track_caller]
fn assert_golden(name: &str, actual: &str) {
    let path = root().join("tests/golden").join(name);
    if std::env::var_os("UPDATE_GOLDEN").is_some() {
        write(&path, actual);
    }
    let expected = read(&path);
    let diff = similar::TextDiff::from_lines(expected.as_str(), actual);
    assert!(
        expected == actual,
        "{name} differs; UPDATE_GOLDEN=1 accepts this:\n{}",
        diff.unified_diff()
    );
}

#[test]
fn rasterization_order() {
    let bindings = compiled(builder().extension("VK_AMD_rasterization_order"));
    assert_golden("rasterization_order.rs.txt", &without_support(&bindings));
}

#[test]
fn attachment_access_pair() {
    let bindings =
        compiled(builder().extension("VK_*_rasterization_order_attachment_access").no_docs());
    let words = ["RasterizationOrder", "RASTERIZATION_ORDER", "rasterization_order"];
    assert_golden("attachment_access.rs.txt", &excerpt(&bindings, &words));
}

#[test]
fn one_case_of_each_construct() {
    compiled(builder().registry(fixture("small")));
    let bindings = compiled(builder().registry(fixture("small")).no_docs());
    assert_golden("small.rs.txt", &without_support(&bindings));
}

#[test]
fn prose_of_our_own() {
    compiled(builder().extension("VK_AMD_rasterization_order").spec(fixture("spec")));
    let page = |name: &str| crate::cli!("info", name, "--spec", fixture("spec")).success();
    let names = [
        "VK_AMD_rasterization_order",
        "VkPipelineRasterizationStateRasterizationOrderAMD",
        "VkRasterizationOrderAMD",
    ];
    assert_golden("prose.txt", &names.map(page).join("\n\n"));
}

#[test]
fn the_committed_crate_is_current() {
    let bindings = builder().crate_dir(root().join("generated")).check().generate().unwrap();
    assert_eq!(bindings.warnings(), [""; 0]);
    let stale = bindings.differences();
    assert!(
        stale.is_empty(),
        "run `cargo run --release -- generate --crate generated`: {stale:#?}"
    );
}
