//! The recipe of docs/build-script.md, taken from the page's text.

use crate::support::{assert_lacks, cargo, read, root, scratch, write, Run};

/// Returns the first code block whose first line is a comment that names the file.
fn listing(page: &str, file: &str) -> String {
    let mut blocks = page.split("```").filter_map(|block| Some(block.split_once('\n')?.1));
    let names_file = |code: &&str| {
        code.lines().next().is_some_and(|line| line.trim_start_matches(['#', '/', ' ']) == file)
    };
    blocks.find(names_file).unwrap_or_else(|| panic!("the page has no {file}")).to_owned()
}

#[test]
fn the_manuals_recipe_compiles_without_a_warning() {
    let (page, folder) = (read(root().join("docs/build-script.md")), scratch());
    let checkout = format!("'{}'", root().display());
    for file in ["Cargo.toml", "build.rs", "src/main.rs"] {
        let text = listing(&page, file).replace("\"../vk-bindgen\"", &checkout);
        write(folder.path().join(file), text);
    }
    let run = Run::of(cargo(folder.path()).arg("check"));
    assert_lacks(&run.stderr, &["warning"]);
    run.success();
}
