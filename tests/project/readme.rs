//! The README's first program, made by the commands in the README's text.

use crate::project::vk_bindgen;
use crate::support::{assert_contains, assert_lacks, cargo, read, root, scratch, write, Run};

#[test]
#[ignore = "needs Mesa's lavapipe"]
fn the_readmes_first_program_names_the_devices() {
    let readme = read(root().join("README.md"));
    let section = readme.split("\n## ").find(|it| it.starts_with("A first program")).unwrap();
    let block = |language| section.split("```").find_map(|it| it.strip_prefix(language)).unwrap();
    let scratch = scratch();
    let mut folder = scratch.path().to_owned();
    for line in block("sh\n").lines() {
        let words = Vec::from_iter(line.split('#').next().unwrap().split_whitespace());
        match words[..] {
            ["cd", name] => folder.push(name),
            ["cargo", ..] => drop(Run::of(cargo(&folder).args(&words[1..])).success()),
            ["vk-bindgen", ..] => drop(Run::of(vk_bindgen(&folder).args(&words[1..])).success()),
            _ => panic!("the test cannot run `{line}`"),
        }
    }
    write(folder.join("src/main.rs"), block("rust\n"));
    let run = Run::of(cargo(&folder).arg("run"));
    assert_lacks(&run.stderr, &["warning:"]);
    assert_contains(&run.success(), &["llvmpipe"]);
}
