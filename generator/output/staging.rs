//! Writes new files beside the old ones, and renames them when all are complete.

use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

const STAGED_SUFFIX: &str = ".vk-bindgen-staged";
/// No run keeps a file staged for this long.
const MAX_STAGING_TIME: Duration = Duration::from_secs(60);

/// Returns whether the file already has this text.
pub(super) fn has_text(path: &Path, text: &str) -> bool {
    fs::metadata(path).is_ok_and(|file| file.len() <= 2 * text.len() as u64)
        && fs::read_to_string(path).is_ok_and(|found| is_same_text(&found, text))
}

/// Returns whether two texts are equal apart from line endings, which git changes on checkout with
/// `core.autocrlf`.
pub(super) fn is_same_text(left: &str, right: &str) -> bool {
    left == right || left.replace("\r\n", "\n") == right.replace("\r\n", "\n")
}

/// Returns whether this is a staged file that a killed run left behind.
pub(super) fn is_abandoned(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let serial = name.strip_prefix('.').and_then(|name| name.strip_suffix(STAGED_SUFFIX));
    let Some((process, _)) = serial.and_then(|serial| serial.split_once('-')) else { return false };
    let age = fs::metadata(path).and_then(|file| file.modified()).map(|time| time.elapsed());
    has_ended(process) || matches!(age, Ok(Ok(age)) if age > MAX_STAGING_TIME)
}

/// Returns whether the process with this id has ended; `false` on a system without `/proc`.
pub(super) fn has_ended(process: &str) -> bool {
    let processes = Path::new("/proc");
    processes.join("self").exists() && !processes.join(process).exists()
}

pub(super) fn remove_abandoned_beside(path: &Path) {
    let path = follow_links(path);
    for entry in fs::read_dir(path.with_file_name(".")).into_iter().flatten().flatten() {
        if is_abandoned(&entry.path()) {
            // A leftover that cannot be removed is not a reason to fail.
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Returns the target of a symlink, even a dangling one, so that the file is replaced and the link stays.
fn follow_links(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.with_file_name("").join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), follow);
    // Bounded, since links may form a cycle.
    chain.take(40).last().unwrap_or_default()
}

/// New files beside the old ones. Nothing is replaced until all of them are complete.
#[derive(Default)]
pub(super) struct Staged {
    /// Each staged file, and the file that it replaces.
    files: Vec<(PathBuf, PathBuf)>,
    /// The folders that were made for them, outermost first.
    folders: Vec<PathBuf>,
}

impl Staged {
    pub fn add(&mut self, path: &Path, text: &str) -> Result<()> {
        static SERIAL: AtomicU32 = AtomicU32::new(0);
        let old = fs::metadata(path).ok();
        let failed = |cause| Error::io("write the file", path, &cause);
        if path.is_dir() {
            return Err(failed(ErrorKind::IsADirectory.into()));
        }
        let target = follow_links(path);
        let staged = target.with_file_name(format!(
            ".{}-{}{STAGED_SUFFIX}",
            std::process::id(),
            SERIAL.fetch_add(1, Ordering::Relaxed)
        ));
        self.make_folders(&target).map_err(failed)?;
        // A killed run with the same process id may have left this name. Remove it rather than open
        // it, since it could be a symlink.
        let _ = fs::remove_file(&staged);
        let mut file = File::create_new(&staged).map_err(failed)?;
        self.files.push((staged, target));
        file.write_all(text.as_bytes()).map_err(failed)?;
        old.map_or(Ok(()), |old| file.set_permissions(old.permissions())).map_err(failed)
    }

    fn make_folders(&mut self, file: &Path) -> std::io::Result<()> {
        let missing = file.ancestors().skip(1).take_while(|folder| !folder.exists());
        let missing: Vec<PathBuf> = missing.map(Path::to_owned).collect();
        self.folders.extend(missing.into_iter().rev());
        file.parent().map_or(Ok(()), fs::create_dir_all)
    }

    /// Replaces the files in the order in which they were added.
    pub fn commit(mut self) -> Result<()> {
        self.files.reverse();
        while let Some((staged, target)) = self.files.last() {
            fs::rename(staged, target)
                .map_err(|cause| Error::io("replace the file", target, &cause))?;
            self.files.pop();
        }
        self.folders.clear();
        Ok(())
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        // The error that brought us here is the one to report.
        for (staged, _) in &self.files {
            let _ = fs::remove_file(staged);
        }
        for folder in self.folders.iter().rev() {
            let _ = fs::remove_dir(folder);
        }
    }
}
