//! The README's first program, taken from the README's text.

use crate::support::{assert_contains, cargo, read, root, scratch, write, Run};

/// The code block whose first line is a comment that names the file.
fn listing(readme: &str, file: &str) -> String {
    let mut blocks = readme.split("```").filter_map(|block| Some(block.split_once('\n')?.1));
    let names_file = |code: &&str| {
        code.lines().next().is_some_and(|line| line.trim_start_matches(['#', '/', ' ']) == file)
    };
    blocks.find(names_file).unwrap_or_else(|| panic!("the README has no {file}")).to_owned()
}

fn cargo_on_first_program(command: &str) -> Run {
    let (readme, folder) = (read(root().join("README.md")), scratch());
    let checkout = format!("'{}'", root().display());
    for file in ["Cargo.toml", "build.rs", "src/main.rs"] {
        let text = listing(&readme, file).replace("\"../vk-bindgen\"", &checkout);
        write(folder.path().join(file), text);
    }
    Run::of(cargo(folder.path()).arg(command))
}

#[test]
fn the_first_program_compiles_without_a_warning() {
    let run = cargo_on_first_program("check");
    assert!(!run.stderr.contains("warning"), "{}", run.stderr);
    run.success();
}

#[test]
#[ignore = "needs Mesa's lavapipe"]
fn the_first_program_names_the_devices() {
    assert_contains(&cargo_on_first_program("run").success(), &["llvmpipe"]);
}
