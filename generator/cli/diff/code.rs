//! Compares the code that two registries generate.

use super::Side;
use crate::error::Result;
use crate::output::Files;
use crate::pipeline::Content;
use crate::Builder;
use std::collections::BTreeSet;

/// How the lines start that state the registry's release, in Rust and in `Cargo.toml`.
const RELEASE_LINES: [&str; 4] = [
    "pub const HEADER_VERSION:",
    "pub const HEADER_VERSION_COMPLETE:",
    "version = ",
    "description = ",
];

/// Returns the files of the crate that differ in more than documentation and the release's number.
pub(super) fn changed_files(old: &Side, new: &Side, options: &Builder) -> Result<Vec<String>> {
    let options = options.clone().no_docs();
    let (old, new) = (render(old, &options)?, render(new, &options)?);
    let paths: BTreeSet<&String> = old.keys().chain(new.keys()).collect();
    let is_code = |path: &&String| path.ends_with(".rs") || path.ends_with(".toml");
    let differs = |path: &&String| match (old.get(*path), new.get(*path)) {
        (Some(old), Some(new)) => !code_lines(old).eq(code_lines(new)),
        _ => true,
    };
    Ok(paths.into_iter().filter(is_code).filter(differs).cloned().collect())
}

fn render(side: &Side, options: &Builder) -> Result<Files> {
    Ok(match side.selected.render(options)?.content {
        Content::Crate(files) => files,
        Content::File(text) => Files::from([("src/lib.rs".to_owned(), text)]),
    })
}

fn code_lines(text: &str) -> impl Iterator<Item = &str> {
    let states_release = |line: &str| RELEASE_LINES.iter().any(|start| line.starts_with(start));
    text.lines().filter(move |line| !line.starts_with("//") && !states_release(line))
}
