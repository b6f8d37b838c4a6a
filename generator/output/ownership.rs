//! Tells the files that vk-bindgen wrote into a crate's folder from everyone else's.

use super::staging::{has_text, is_abandoned};
use super::{Files, CRATE_MARK};
use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

/// Returns whether the file starts with the mark of a generated crate.
fn is_ours(path: &Path) -> bool {
    let mut start = Vec::new();
    let is_read = path.is_file()
        && File::open(path).and_then(|file| file.take(128).read_to_end(&mut start)).is_ok();
    is_read && String::from_utf8_lossy(&start).contains(CRATE_MARK)
}

/// Fails if writing `files` would overwrite a file of someone else's.
///
/// In a crate of ours, a file that has lost its mark is taken to be damaged, and may be replaced.
pub(super) fn refuse_foreign(dir: &Path, files: &Files) -> Result<()> {
    if dir.exists() && !dir.is_dir() {
        let message = "`Builder::crate_dir` needs a folder, and this is a file";
        return Err(Error::new(message).in_file(dir.display()));
    }
    let is_our_crate = is_ours(&dir.join("Cargo.toml"));
    for (name, text) in files {
        let path = dir.join(name);
        if !path.exists() || is_ours(&path) || has_text(&path, text) {
            continue;
        }
        let conclusion = if !is_our_crate {
            "so the folder holds someone else's crate; choose another"
        } else if path.is_symlink() {
            "and it is a link; remove the link"
        } else if !is_part_of_old_crate(dir, name, files) {
            "and the crate now needs its name; move it away"
        } else {
            continue;
        };
        let message = format!("vk-bindgen did not write this file, {conclusion}");
        return Err(Error::new(message).in_file(path.display()));
    }
    Ok(())
}

/// Returns whether an earlier run must have written the file: it is outside `src`, it is `lib.rs`, or one of
/// our files refers to it with `mod` or `include!`.
fn is_part_of_old_crate(dir: &Path, name: &str, files: &Files) -> bool {
    let module = name.strip_prefix("src/").and_then(|name| name.strip_suffix(".rs"));
    let Some(module) = module.filter(|&module| module != "lib") else { return true };
    let last = module.rsplit('/').next().unwrap_or(module);
    let references = [format!("mod {last};"), format!("{last}.rs\")")];
    let ours =
        entries(dir, files).into_iter().map(|name| dir.join(name)).filter(|path| is_ours(path));
    ours.filter_map(|path| fs::read_to_string(path).ok())
        .any(|text| references.iter().any(|reference| text.contains(reference)))
}

/// Returns the files that this run does not write, but that an earlier one wrote, or left staged when it was killed.
pub(super) fn stale_files(dir: &Path, files: &Files) -> Vec<PathBuf> {
    let was_written = |name: &str| match name {
        // The licences have no mark, and come with the notice.
        "LICENSE-MIT" | "LICENSE-APACHE" => is_ours(&dir.join("NOTICE")),
        "build.rs" | "NOTICE" | "README.md" | "rustfmt.toml" => is_ours(&dir.join(name)),
        _ => name.starts_with("src/") && name.ends_with(".rs") && is_ours(&dir.join(name)),
    };
    let is_stale = |name: &String| {
        is_abandoned(&dir.join(name)) || !files.contains_key(name) && was_written(name)
    };
    entries(dir, files).into_iter().filter(is_stale).map(|name| dir.join(name)).collect()
}

/// Returns the sorted names of what is at the crate's top, and at any depth under `src`.
fn entries(dir: &Path, files: &Files) -> Vec<String> {
    let (mut names, mut folders) = (Vec::new(), vec![String::new()]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(dir.join(&folder)).into_iter().flatten().flatten() {
            let name = format!("{folder}{}", entry.file_name().to_string_lossy());
            let inner = format!("{name}/");
            // A link may lead anywhere, and a folder with a manifest is another crate.
            let is_plain_folder = entry.file_type().is_ok_and(|kind| kind.is_dir())
                && !entry.path().join("Cargo.toml").exists();
            let is_written_to = || files.keys().any(|file| file.starts_with(&inner));
            if inner.starts_with("src/") && (is_plain_folder || is_written_to()) {
                folders.push(inner);
            }
            names.push(name);
        }
    }
    names.sort();
    names
}
