//! Replaces a file or a crate, so that no failure leaves a partial file or a mixed crate that compiles.

use super::ownership::{refuse_foreign, stale_files};
use super::staging::{has_ended, has_text, remove_abandoned_beside, Staged};
use super::{Files, CRATE_MARK};
use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

const ROOT: &str = "src/lib.rs";
const LOCK_ATTEMPTS: u32 = 500;
const LOCK_PAUSE: Duration = Duration::from_millis(10);

pub(crate) fn write_file(path: &Path, text: &str) -> Result<()> {
    // A device or a pipe cannot be replaced, only written to.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return match fs::write(path, text) {
            Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
                Err(Error::io("write the file", path, &cause))
            }
            _ => Ok(()),
        };
    }
    if has_text(path, text) {
        return Ok(());
    }
    let mut staged = Staged::default();
    staged.add(path, text)?;
    remove_abandoned_beside(path);
    staged.commit()
}

pub(crate) fn write_crate(dir: &Path, files: &Files) -> Result<()> {
    let _lock = Lock::take(dir);
    refuse_foreign(dir, files)?;
    let stale = stale_files(dir, files);
    let mut changed: Vec<(&str, &str)> = files
        .iter()
        .map(|(name, text)| (name.as_str(), text.as_str()))
        .filter(|(name, text)| !has_text(&dir.join(name), text))
        .collect();
    // While old and new files are mixed, `lib.rs` is a `compile_error!`, in case the run is killed.
    let interrupted = format!(
        "// {CRATE_MARK}\ncompile_error!(\"vk-bindgen was stopped while it wrote this crate; run it again\");\n"
    );
    if changed.len() > 1 {
        changed.retain(|&(name, _)| name != ROOT);
        changed.insert(0, (ROOT, &interrupted));
        changed.push((ROOT, &files[ROOT]));
    }
    let mut staged = Staged::default();
    changed.iter().try_for_each(|(name, text)| staged.add(&dir.join(name), text))?;
    staged.commit()?;
    stale.iter().try_for_each(|path| remove_with_emptied_folders(path))
}

/// Runs `work` while the crate is in `dir`, and then removes all that was written for it.
pub(crate) fn with_temporary_crate<T>(
    dir: &Path,
    files: &Files,
    work: impl FnOnce() -> T,
) -> Result<T> {
    let paths: Vec<PathBuf> = files.keys().map(|name| dir.join(name)).collect();
    let mut new: Vec<&Path> =
        paths.iter().flat_map(|path| path.ancestors()).filter(|path| !path.exists()).collect();
    new.sort();
    new.dedup();
    write_crate(dir, files)?;
    let outcome = work();
    // What is inside a folder sorts after it.
    for path in new.iter().rev() {
        let _ = fs::remove_file(path).or_else(|_| fs::remove_dir(path));
    }
    Ok(outcome)
}

/// Removes the file, if there is one.
pub(crate) fn remove_file(path: &Path) -> Result<()> {
    match fs::remove_file(path) {
        Err(cause) if cause.kind() != ErrorKind::NotFound => {
            Err(Error::io("remove the stale file", path, &cause))
        }
        _ => Ok(()),
    }
}

fn remove_with_emptied_folders(path: &Path) -> Result<()> {
    remove_file(path)?;
    // Removing fails at the first folder that is not empty, which is `src` at the latest.
    let _ = path.ancestors().skip(1).try_for_each(fs::remove_dir);
    Ok(())
}

/// A lock file that keeps two runs from writing one folder at once. It holds its owner's process id.
struct Lock(PathBuf);

impl Lock {
    /// Takes the lock. Waits only a limited time for another run, since that may have been killed.
    fn take(dir: &Path) -> Self {
        let path = dir.join(".vk-bindgen-lock");
        for _ in 0..LOCK_ATTEMPTS {
            let created = File::create_new(&path);
            match created
                .and_then(|mut file| file.write_all(std::process::id().to_string().as_bytes()))
            {
                Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {}
                // Other errors are ignored, so that an unwritable folder is reported for a real file,
                // not the lock.
                _ => break,
            }
            if fs::read_to_string(&path).is_ok_and(|process| has_ended(&process)) {
                let _ = fs::remove_file(&path);
            }
            std::thread::sleep(LOCK_PAUSE);
        }
        Self(path)
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}
