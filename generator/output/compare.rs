//! Compares output with what is on disk, for `--check`.

use super::ownership::{refuse_foreign, stale_files};
use super::staging::is_same_text;
use super::Files;
use crate::error::{Error, Result};
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// A file that is not as a run would leave it.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The file.
    pub path: PathBuf,
    /// What it holds; `None` if it is missing.
    pub found: Option<String>,
    /// What it should hold; `None` if it is stale and would be removed.
    pub expected: Option<String>,
}

impl std::fmt::Display for Difference {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let state = match (&self.found, &self.expected) {
            (None, _) => "missing",
            (_, None) => "stale",
            _ => "changed",
        };
        write!(f, "{state}: {}", self.path.display())
    }
}

impl std::fmt::Debug for Difference {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}

fn read_if_present(path: &Path) -> Result<Option<String>> {
    match fs::read(path) {
        Ok(bytes) => {
            Ok(Some(String::from_utf8(bytes).unwrap_or_else(|invalid| {
                String::from_utf8_lossy(invalid.as_bytes()).into_owned()
            })))
        }
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
        Err(cause) => Err(Error::io("read the file", path, &cause)),
    }
}

pub(crate) fn compare_file(path: &Path, text: &str) -> Result<Option<Difference>> {
    let found = read_if_present(path)?;
    if found.as_deref().is_some_and(|found| is_same_text(found, text)) {
        return Ok(None);
    }
    Ok(Some(Difference { path: path.to_owned(), found, expected: Some(text.to_owned()) }))
}

pub(crate) fn compare_crate(dir: &Path, files: &Files) -> Result<Vec<Difference>> {
    refuse_foreign(dir, files)?;
    let mut differences = Vec::new();
    for (name, text) in files {
        differences.extend(compare_file(&dir.join(name), text)?);
    }
    for path in stale_files(dir, files) {
        differences.push(Difference { found: read_if_present(&path)?, expected: None, path });
    }
    Ok(differences)
}
