//! Compares output with what is on disk, and replaces it without ever leaving a partial file.

use super::{Files, CRATE_MARK};
use crate::error::{Error, Result};
use std::fs::{self, File};
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

const STAGED_SUFFIX: &str = ".vk-bindgen-staged";
/// No run keeps a file staged for this long.
const LONGEST_STAGING: Duration = Duration::from_secs(60);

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
    Ok((found.as_deref() != Some(text)).then(|| Difference {
        path: path.to_owned(),
        found,
        expected: Some(text.to_owned()),
    }))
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
    let mut staged = Staged::default();
    staged.add(path, text)?;
    staged.files.iter().for_each(|(_, target)| remove_abandoned_beside(target));
    staged.commit()
}

pub(crate) fn write_crate(dir: &Path, files: &Files) -> Result<()> {
    refuse_foreign(dir, files)?;
    #[cfg(all(feature = "crate-swap", target_os = "linux"))]
    if let Some(swap) = super::swap::Swap::begin(dir, &|path| is_written_by_us(path, files)) {
        let is_current = files.iter().all(|(name, text)| holds(&dir.join(name), text));
        // If writing is what failed, it fails again below, where the error names the real file.
        if !is_current && swap.apply(|twin| update_crate(twin, files).is_ok()).is_some() {
            return Ok(());
        }
    }
    update_crate(dir, files)
}

fn update_crate(dir: &Path, files: &Files) -> Result<()> {
    let stale = stale_files(dir, files);
    let mut staged = Staged::default();
    files.iter().try_for_each(|(name, text)| staged.add(&dir.join(name), text))?;
    staged.commit()?;
    for path in stale {
        fs::remove_file(&path)
            .map_err(|cause| Error::io("remove the stale file", &path, &cause))?;
        // This succeeds only when it has left the folder empty.
        path.parent().map(fs::remove_dir);
    }
    Ok(())
}

/// Whether the file is marked, staged, or one of the licences, which have no mark.
#[cfg(all(feature = "crate-swap", target_os = "linux"))]
fn is_written_by_us(path: &Path, files: &Files) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.ends_with(STAGED_SUFFIX)
        || files.get(&*name).is_some_and(|text| holds(path, text))
        || is_ours(path)
}

fn holds(path: &Path, text: &str) -> bool {
    fs::metadata(path).is_ok_and(|file| file.len() == text.len() as u64)
        && fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes())
}

fn is_ours(path: &Path) -> bool {
    let mut start = Vec::new();
    let is_read = path.is_file()
        && File::open(path).and_then(|file| file.take(128).read_to_end(&mut start)).is_ok();
    is_read && String::from_utf8_lossy(&start).contains(CRATE_MARK)
}

/// Unless the folder's manifest is ours, nothing in it may be overwritten. Nor ever what a link leads to.
fn refuse_foreign(dir: &Path, files: &Files) -> Result<()> {
    if dir.exists() && !dir.is_dir() {
        return Err(Error::new("--crate needs a folder, and this is a file").in_file(dir.display()));
    }
    let is_our_crate = is_ours(&dir.join("Cargo.toml"));
    for (name, text) in files {
        let path = dir.join(name);
        let conclusion = match (is_our_crate, path.is_symlink()) {
            (true, false) => continue,
            (true, true) => "and it is a link; remove the link",
            (false, _) => "so the folder holds someone else's crate; choose another",
        };
        if path.exists() && !is_ours(&path) && !holds(&path, text) {
            let message = format!("vk-bindgen did not write this file, {conclusion}");
            return Err(Error::new(message).in_file(path.display()));
        }
    }
    Ok(())
}

/// Files that an earlier run wrote, or staged before it was killed, and this one does not.
fn stale_files(dir: &Path, files: &Files) -> Vec<PathBuf> {
    let mut stale = Vec::new();
    for folder in ["", "src/", "src/vk/", "src/dispatch/"] {
        for entry in fs::read_dir(dir.join(folder)).into_iter().flatten().flatten() {
            let (name, path) =
                (format!("{folder}{}", entry.file_name().to_string_lossy()), entry.path());
            let could_be_written =
                name == "build.rs" || !folder.is_empty() && name.ends_with(".rs");
            if is_abandoned(&path)
                || could_be_written && !files.contains_key(&name) && is_ours(&path)
            {
                stale.push(path);
            }
        }
    }
    stale.sort();
    stale
}

/// Whether a run staged this file and was killed, rather than being still at work on it.
fn is_abandoned(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let serial = name.strip_prefix('.').and_then(|name| name.strip_suffix(STAGED_SUFFIX));
    let Some((process, _)) = serial.and_then(|serial| serial.split_once('-')) else { return false };
    let processes = Path::new("/proc");
    let has_ended = processes.join("self").exists() && !processes.join(process).exists();
    let age = fs::metadata(path).and_then(|file| file.modified()).map(|time| time.elapsed());
    has_ended || matches!(age, Ok(Ok(age)) if age > LONGEST_STAGING)
}

fn remove_abandoned_beside(path: &Path) {
    for entry in fs::read_dir(path.with_file_name(".")).into_iter().flatten().flatten() {
        if is_abandoned(&entry.path()) {
            // Litter that cannot be removed is no reason to fail.
            drop(fs::remove_file(entry.path()));
        }
    }
}

/// Where a link leads, even if nothing is there yet, so that the file is replaced and the link stays.
fn behind_links(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.with_file_name("").join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), follow);
    // Bounded, since links may form a cycle.
    chain.take(40).last().unwrap_or_default()
}

/// New files beside the old ones. Nothing is replaced until all of them are whole.
#[derive(Default)]
struct Staged {
    /// Each staged file, and the file that it replaces.
    files: Vec<(PathBuf, PathBuf)>,
    /// The folders that were made for them, outermost first.
    folders: Vec<PathBuf>,
}

impl Staged {
    fn add(&mut self, path: &Path, text: &str) -> Result<()> {
        static SERIAL: AtomicU32 = AtomicU32::new(0);
        if holds(path, text) {
            return Ok(());
        }
        let old = fs::metadata(path).ok();
        let failed = |cause| Error::io("write the file", path, &cause);
        if path.is_dir() {
            return Err(failed(ErrorKind::IsADirectory.into()));
        }
        let target = behind_links(path);
        let staged = target.with_file_name(format!(
            ".{}-{}{STAGED_SUFFIX}",
            std::process::id(),
            SERIAL.fetch_add(1, Ordering::Relaxed)
        ));
        self.make_folders(&target).map_err(failed)?;
        // A killed run may have had the same process number. Opening what it left could follow a link.
        drop(fs::remove_file(&staged));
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

    fn commit(mut self) -> Result<()> {
        // While the old files are open, a rename need not free them, which keeps the renames close together.
        let _old: Vec<_> = self
            .files
            .iter()
            .filter(|_| cfg!(unix))
            .map(|(_, target)| File::open(target))
            .collect();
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
        self.files.iter().for_each(|(staged, _)| drop(fs::remove_file(staged)));
        self.folders.iter().rev().for_each(|folder| drop(fs::remove_dir(folder)));
    }
}
