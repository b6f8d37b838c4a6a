//! Small files in `OUT_DIR` that carry facts from one run to the next. Damage is detected on loading.

use crate::output;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

const BETWEEN_FIELDS: char = '\0';
const AFTER_ENTRY: char = '\u{1F}';

/// Returns a checksum of the bytes.
///
/// It is written by hand because a build script is not optimised, and the standard hasher would then take
/// a tenth of a second for a registry. It guards against accidents, not attacks.
pub(super) fn checksum(bytes: &[u8]) -> String {
    const MULTIPLIER: u128 = 0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C835;
    let mix = |sum: u128, part: u128| (sum ^ part).wrapping_mul(MULTIPLIER).rotate_left(61);
    let (mut sum, mut rest) = (mix(0, bytes.len() as u128), bytes);
    while let Some((part, after)) = rest.split_first_chunk() {
        (sum, rest) = (mix(sum, u128::from_le_bytes(*part)), after);
    }
    format!("{:032x}", rest.iter().fold(sum, |sum, &byte| mix(sum, byte.into())))
}

/// Returns a checksum of the files' content, or `None` if one cannot be read.
pub(super) fn checksum_of_files(paths: &[PathBuf]) -> Option<String> {
    // Reading a pipe would use it up.
    if !paths.iter().all(|path| path.is_file()) {
        return None;
    }
    let of_file = |path: &PathBuf| Some(checksum(&fs::read(path).ok()?));
    let each: String = paths.iter().map(of_file).collect::<Option<_>>()?;
    Some(checksum(each.as_bytes()))
}

/// Returns the modification time that marks a file as written by this executable.
///
/// Cargo relinks a build script after any change to the generator, which a version number would
/// miss for a path or git dependency. The time stays out of the file's content, so that equal
/// builds give equal bytes. It is two seconds before the executable's own, since some tools give
/// every file the same time.
fn marking_time() -> Option<SystemTime> {
    let linked = std::env::current_exe().and_then(fs::metadata).and_then(|file| file.modified());
    linked.ok()?.checked_sub(Duration::from_secs(2))
}

/// Marks the file as this executable's. Errors are ignored, since they only make the next run slower.
pub(super) fn mark(path: &Path) {
    if let (Some(time), Ok(file)) = (marking_time(), fs::File::options().write(true).open(path)) {
        drop(file.set_modified(time));
    }
}

/// Returns whether this executable marked the file, and nothing has written to it since.
pub(super) fn is_marked(path: &Path) -> bool {
    let modified = fs::metadata(path).and_then(|file| file.modified());
    modified.is_ok_and(|time| Some(time) == marking_time())
}

/// Writes a record. Errors are ignored, since a missing record only makes the next run slower.
pub(super) fn save(path: &Path, fields: &[&str]) {
    let body = fields.join(&BETWEEN_FIELDS.to_string());
    if output::write_file(path, &format!("{}\n{body}", checksum(body.as_bytes()))).is_ok() {
        mark(path);
    }
}

/// Reads a record. Returns `None` if it is missing, damaged or another executable's.
pub(super) fn load<const FIELDS: usize>(path: &Path) -> Option<[String; FIELDS]> {
    if !is_marked(path) {
        return None;
    }
    let text = fs::read_to_string(path).ok()?;
    let (_, body) =
        text.split_once('\n').filter(|(sum, body)| *sum == checksum(body.as_bytes()))?;
    Vec::from_iter(body.splitn(FIELDS, BETWEEN_FIELDS).map(str::to_owned)).try_into().ok()
}

/// Joins the entries of a set into one field, sorted, so that equal sets give equal bytes.
pub(super) fn join_sorted<'a>(entries: impl IntoIterator<Item = &'a str>) -> String {
    let mut entries = Vec::from_iter(entries);
    entries.sort_unstable();
    join(entries)
}

/// Joins a list into one field.
pub(super) fn join<T: AsRef<str>>(entries: impl IntoIterator<Item = T>) -> String {
    let mut field = String::new();
    for entry in entries {
        field.push_str(entry.as_ref());
        field.push(AFTER_ENTRY);
    }
    field
}

pub(super) fn split(field: &str) -> impl Iterator<Item = &str> {
    field.split_terminator(AFTER_ENTRY)
}
