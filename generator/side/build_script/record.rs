//! Small files in `OUT_DIR` that carry facts from one run to the next. Damage is detected on loading.

use crate::output;
use std::fs;
use std::path::{Path, PathBuf};

const BETWEEN_FIELDS: char = '\0';
const AFTER_ENTRY: char = '\u{1F}';

/// Written by hand because a build script is not optimised, and the standard hasher would then take
/// a tenth of a second for a registry. It guards against accidents, not attacks.
pub(super) fn checksum(bytes: &[u8]) -> String {
    const ODD: u128 = 0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C835;
    let mix = |sum: u128, part: u128| (sum ^ part).wrapping_mul(ODD).rotate_left(61);
    let (mut sum, mut rest) = (mix(0, bytes.len() as u128), bytes);
    while let Some((part, after)) = rest.split_first_chunk() {
        (sum, rest) = (mix(sum, u128::from_le_bytes(*part)), after);
    }
    format!("{:032x}", rest.iter().fold(sum, |sum, &byte| mix(sum, byte.into())))
}

/// Changes with the content of any of the files. `None` if one cannot be read.
pub(super) fn checksum_of_files(paths: &[PathBuf]) -> Option<String> {
    // Reading a pipe would use it up.
    let of_file = |path: &PathBuf| Some(checksum(&path.is_file().then(|| fs::read(path))?.ok()?));
    let each: String = paths.iter().map(of_file).collect::<Option<_>>()?;
    Some(checksum(each.as_bytes()))
}

/// The size and time of a file that is too large to read on every run.
pub(super) fn stamp(path: &Path) -> Option<String> {
    let file = fs::metadata(path).ok()?;
    Some(format!("{} {:?}", file.len(), file.modified().ok()?))
}

/// Ignores errors, since a missing record only makes the next run slower.
pub(super) fn save(path: &Path, fields: &[&str]) {
    let body = fields.join(&BETWEEN_FIELDS.to_string());
    drop(output::write_file(path, &format!("{}\n{body}", checksum(body.as_bytes()))));
}

/// `None` if the record is missing or damaged.
pub(super) fn load<const FIELDS: usize>(path: &Path) -> Option<[String; FIELDS]> {
    let text = fs::read_to_string(path).ok()?;
    let (_, body) =
        text.split_once('\n').filter(|(sum, body)| *sum == checksum(body.as_bytes()))?;
    Vec::from_iter(body.splitn(FIELDS, BETWEEN_FIELDS).map(str::to_owned)).try_into().ok()
}

/// A list as one field.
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
