//! `docs/guide.md` has the programs of `examples/guide`, and works when it is followed.

#[path = "../support/mod.rs"]
mod support;

#[cfg(target_os = "linux")]
mod following;

use std::collections::BTreeMap;
use support::{read, root};

/// A fenced block of the guide.
struct Block {
    language: String,
    /// The file that the block is added to, from `file=…` after the language.
    file: Option<String>,
    text: String,
}

fn blocks() -> Vec<Block> {
    let guide = read(root().join("docs/guide.md"));
    let block = |fenced: &str| {
        let (head, text) = fenced.split_once('\n').unwrap();
        let (language, file) =
            head.split_once(" file=").map_or((head, None), |(a, b)| (a, Some(b)));
        Block { language: language.into(), file: file.map(String::from), text: text.into() }
    };
    guide.split("```").skip(1).step_by(2).map(block).collect()
}

/// Returns the files that the blocks make, with an empty line between two blocks of one file.
fn files(blocks: &[Block]) -> BTreeMap<&str, String> {
    let mut pieces: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for block in blocks {
        if let Some(file) = &block.file {
            pieces.entry(file).or_default().push(&block.text);
        }
    }
    pieces.into_iter().map(|(file, pieces)| (file, pieces.join("\n"))).collect()
}

#[test]
fn the_guide_has_the_whole_of_its_programs_and_no_other_code() {
    let blocks = blocks();
    assert!(blocks.iter().all(|block| block.language != "rust" || block.file.is_some()));
    let files = files(&blocks);
    assert_eq!(files.keys().filter(|file| file.ends_with(".rs")).count(), 3);
    for (file, text) in files {
        let folder = if file.starts_with("shaders/") { "examples" } else { "examples/guide" };
        let program = read(root().join(folder).join(file));
        let difference = similar::TextDiff::from_lines(&text, &program);
        assert!(text == program, "the guide's {file} differs:\n{}", difference.unified_diff());
    }
}
