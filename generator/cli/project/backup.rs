//! Puts a project's files back when a command fails halfway.

use crate::error::{Error, Result};
use crate::output;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// The earlier content of files, which is restored on drop unless [`Self::discard`] was called.
#[derive(Default)]
pub(super) struct Backup {
    /// `None` for a file that did not exist.
    files: Vec<(PathBuf, Option<Vec<u8>>)>,
    /// The folders around those files that did not exist.
    folders: Vec<PathBuf>,
}

impl Backup {
    /// Records a file that is about to change. Only the first call for a path counts.
    pub fn save(&mut self, path: &Path) -> Result<()> {
        if self.files.iter().all(|(saved, _)| saved != path) {
            self.files.push((path.to_owned(), content(path)?));
            let is_new = |folder: &&Path| !folder.as_os_str().is_empty() && !folder.exists();
            self.folders.extend(path.ancestors().skip(1).take_while(is_new).map(Path::to_owned));
        }
        Ok(())
    }

    /// Records a file, and then replaces it.
    pub fn write(&mut self, path: &Path, text: &str) -> Result<()> {
        self.save(path)?;
        output::write_file(path, text)
    }

    /// Returns the recorded files that now differ from their earlier content.
    pub fn changed(&self) -> impl Iterator<Item = &Path> {
        let differs = |(path, old): &&(PathBuf, _)| content(path).ok().as_ref() != Some(old);
        self.files.iter().filter(differs).map(|(path, _)| path.as_path())
    }

    /// Keeps the changes.
    pub fn discard(mut self) {
        self.files.clear();
        self.folders.clear();
    }
}

impl Drop for Backup {
    // Errors are ignored, since the one that made the command fail is the one to report.
    fn drop(&mut self) {
        for (path, old) in self.files.iter().rev() {
            let _ = match old {
                _ if content(path).ok().as_ref() == Some(old) => Ok(()),
                Some(bytes) => fs::create_dir_all(path.with_file_name("."))
                    .and_then(|()| fs::write(path, bytes)),
                None => fs::remove_file(path),
            };
        }
        // A folder sorts before what is inside it.
        self.folders.sort();
        self.folders.iter().rev().for_each(|folder| drop(fs::remove_dir(folder)));
    }
}

fn content(path: &Path) -> Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Ok(bytes) => Ok(Some(bytes)),
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
        Err(cause) => Err(Error::io("read the file", path, &cause)),
    }
}
