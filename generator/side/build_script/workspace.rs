//! Warns when another crate of the workspace uses names that the bindings lack because it is not scanned.

use super::record;
use crate::side::scan::{self, BindingsCrate, SourceFile, Words};
use heck::ToUpperCamelCase;
use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

/// How far below the workspace's folder its members are looked for.
const MAX_MEMBER_DEPTH: usize = 3;
const MAX_NAMES: usize = 5;

/// Returns a warning for each crate that depends on this one and uses names that `bindings` lacks.
///
/// Only those crates are added to `inputs`. Watching the others would rebuild this crate on every edit.
pub(super) fn unscanned_users(
    lookups: &str,
    bindings: &str,
    inputs: &mut Vec<PathBuf>,
) -> Vec<String> {
    let mut warnings = Vec::new();
    for (folder, relative) in dependants().unwrap_or_default() {
        let (roots, mut watched) = (BTreeSet::from([folder.join("src")]), Vec::new());
        let anywhere = BindingsCrate { name: "", is_patch: false, destination: None };
        let Ok(sources) = scan::sources(&roots, &anywhere, &mut watched) else { continue };
        let missing = missing_names(&sources, &record::split(lookups).collect(), bindings);
        if !missing.is_empty() {
            warnings.push(format!(
                "{relative} uses {}, which these bindings lack because that crate is not scanned; \
                 add `.scan(\"{relative}/src\")` to this package's build.rs",
                Vec::from_iter(missing.into_iter().take(MAX_NAMES)).join(", ")
            ));
            inputs.extend(watched);
        }
    }
    warnings
}

/// Returns the packages of the workspace that depend on this one and are likely to have no other bindings,
/// each with its path from here.
fn dependants() -> Option<Vec<(PathBuf, String)>> {
    let package = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR")?);
    let name = std::env::var("CARGO_PKG_NAME").ok()?;
    let manifest =
        |folder: &Path| fs::read_to_string(folder.join("Cargo.toml")).unwrap_or_default();
    let (ups, root) = package
        .ancestors()
        .enumerate()
        .find(|(_, folder)| manifest(folder).contains("[workspace"))?;
    let is_dependant = |folder: &PathBuf| {
        let text = manifest(folder);
        *folder != package
            && mentions(&text, &name)
            && !mentions(&text, "ash")
            && !mentions(&text, "vk-bindgen")
    };
    let with_path = |folder: PathBuf| {
        let below = folder.strip_prefix(root).ok()?.iter().map(|part| part.to_string_lossy());
        let parts: Vec<_> = std::iter::repeat_n("..".into(), ups).chain(below).collect();
        let relative = parts.join("/");
        Some((folder, relative))
    };
    Some(
        folders(root, MAX_MEMBER_DEPTH)
            .into_iter()
            .filter(is_dependant)
            .filter_map(with_path)
            .collect(),
    )
}

fn mentions(manifest: &str, package: &str) -> bool {
    let is_separator = |character: char| !character.is_alphanumeric() && !"-_".contains(character);
    manifest.split(is_separator).any(|word| word == package)
}

/// Returns the folder, and those below it that may hold a package.
fn folders(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten().filter(|entry| {
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_skipped = name.starts_with('.') || ["src", "target"].contains(&&*name);
        depth > 0 && !is_skipped && entry.file_type().is_ok_and(|kind| kind.is_dir())
    });
    let mut all: Vec<PathBuf> =
        entries.flat_map(|entry| folders(&entry.path(), depth - 1)).collect();
    all.push(folder.to_owned());
    all.sort();
    all
}

/// Returns the names that `bindings` lacks.
///
/// It counts only names that are almost certainly Vulkan's: paths that start with `vk::`, and calls of
/// commands that the crate does not define itself.
fn missing_names(
    sources: &[SourceFile],
    possible: &HashSet<&str>,
    bindings: &str,
) -> BTreeSet<String> {
    let mut words = Words::default();
    sources.iter().for_each(|source| words.add_source(&source.text));
    let is_in_sources = |text: String| sources.iter().any(|source| source.text.contains(&text));
    let is_declared = |word: &str| {
        let mut matches = bindings.match_indices(word).map(|(at, _)| bindings.split_at(at));
        matches.any(|(before, rest)| {
            ["const ", "fn ", "struct ", "trait ", "type ", "union ", " as "]
                .iter()
                .any(|keyword| before.ends_with(keyword))
                && rest[word.len()..].starts_with([':', '(', '<', ' ', ';'])
        })
    };
    let is_command = |word: &str| {
        possible.contains(&*format!("PFN_vk{}", word.to_upper_camel_case()))
            && is_in_sources(format!(".{word}("))
            && !is_in_sources(format!("fn {word}"))
    };
    let in_paths: HashSet<&str> =
        sources.iter().flat_map(|source| names_in_paths(&source.text)).collect();
    let used = words
        .unrecorded()
        .filter(|&word| possible.contains(word) && (in_paths.contains(word) || is_command(word)));
    used.filter(|word| !is_declared(word)).map(|word| format!("`{word}`")).collect()
}

/// Returns `Format` and `R8_UNORM` for `vk::Format::R8_UNORM`.
fn names_in_paths(source: &str) -> impl Iterator<Item = &str> {
    let is_in_path = |character: char| character.is_alphanumeric() || "_:".contains(character);
    let paths = source
        .split("vk::")
        .skip(1)
        .filter_map(move |rest| rest.split(|next| !is_in_path(next)).next());
    paths.flat_map(|path| path.split("::")).filter(|name| name.starts_with(char::is_uppercase))
}
