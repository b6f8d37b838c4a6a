//! Changes a whole folder in one step, so that a kill cannot mix its old files with new ones.
//!
//! A twin of hard links is brought up to date and exchanged with the folder. The folder then gets
//! the same update out of sight and returns, so that shells and watchers inside it are not stranded.
//! What another program saves meanwhile lands in the twin, and is moved over when that is dissolved.

use rustix::fs::{flock, renameat_with, FlockOperation, RenameFlags, CWD};
use rustix::io::Errno;
use std::ffi::OsString;
use std::fs::{self, File};
use std::os::unix::fs::MetadataExt;
use std::path::{Component, Path, PathBuf};
use std::time::Duration;

const TWIN_SUFFIX: &str = ".vk-bindgen-twin";
const LOCK_ATTEMPTS: u32 = 500;
const LOCK_PAUSE: Duration = Duration::from_millis(10);

/// The sole right to replace one folder. Where a method gives `None`, the folder is as it was.
pub(super) struct Swap<'a> {
    /// The folder, or the outermost of its ancestors that is missing.
    place: PathBuf,
    /// The way from `place` to the folder.
    below: PathBuf,
    twin: PathBuf,
    is_ours: &'a dyn Fn(&Path) -> bool,
    _lock: File,
}

impl<'a> Swap<'a> {
    /// Also dissolves the twin of a run that was killed.
    pub fn begin(folder: &Path, is_ours: &'a dyn Fn(&Path) -> bool) -> Option<Self> {
        let folder = std::path::absolute(folder).ok()?;
        let (place, below) = match folder.ancestors().take_while(|outer| !outer.exists()).last() {
            Some(missing) => (missing.to_owned(), folder.strip_prefix(missing).ok()?.to_owned()),
            None => (folder.canonicalize().ok()?, PathBuf::new()),
        };
        if below.components().any(|part| part == Component::ParentDir) {
            return None;
        }
        let name = [".".as_ref(), place.file_name()?, TWIN_SUFFIX.as_ref()];
        let twin = place.with_file_name(OsString::from_iter(name));
        let swap = Self { _lock: lock(place.parent()?)?, place, below, twin, is_ours };
        swap.dissolve_twin();
        Some(swap)
    }

    /// `update` must replace files rather than write into them, since the twin shares them.
    pub fn apply(self, update: impl Fn(&Path) -> bool) -> Option<()> {
        let update_twin = || update(&self.twin.join(&self.below)).then_some(());
        let rename = |flags| renameat_with(CWD, &self.twin, CWD, &self.place, flags).ok();
        fs::create_dir(&self.twin).ok()?;
        if !self.place.exists() {
            update_twin()?;
            return rename(RenameFlags::NOREPLACE);
        }
        link_all(&self.place, &self.twin, false)?;
        update_twin()?;
        rename(RenameFlags::EXCHANGE)?;
        // If this fails the twin stays in the folder's place, and it is whole.
        update_twin().and_then(|()| rename(RenameFlags::EXCHANGE));
        Some(())
    }

    /// In a shared folder, a twin that is someone else's must not get files into the crate.
    fn dissolve_twin(&self) {
        let owners = [Some(rustix::process::geteuid().as_raw()), owner(&self.place)];
        if owner(&self.twin).is_some_and(|owner| owners.contains(&Some(owner))) {
            self.dissolve(&self.twin, &self.place);
        }
    }

    /// Whatever cannot be moved or removed stays, and is no reason to fail.
    fn dissolve(&self, from: &Path, to: &Path) {
        let modified =
            |path: &Path| fs::symlink_metadata(path).and_then(|file| file.modified()).ok();
        for entry in fs::read_dir(from).into_iter().flatten().flatten() {
            let (path, home) = (entry.path(), to.join(entry.file_name()));
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                self.dissolve(&path, &home);
            } else if modified(&path) <= modified(&home) || (self.is_ours)(&path) {
                drop(fs::remove_file(path));
            } else {
                drop(fs::create_dir_all(to).and_then(|()| fs::rename(path, home)));
            }
        }
        drop(fs::remove_dir(from));
    }
}

impl Drop for Swap<'_> {
    fn drop(&mut self) {
        self.dissolve_twin();
    }
}

/// `None` for a link, and for anything else that is no folder.
fn owner(folder: &Path) -> Option<u32> {
    fs::symlink_metadata(folder).ok().filter(fs::Metadata::is_dir).map(|folder| folder.uid())
}

/// Waits for other runs, but not for ever: the caller of this one may hold the lock.
fn lock(folder: &Path) -> Option<File> {
    let folder = File::open(folder).ok()?;
    for _ in 0..LOCK_ATTEMPTS {
        match flock(&folder, FlockOperation::NonBlockingLockExclusive) {
            Err(Errno::WOULDBLOCK) => std::thread::sleep(LOCK_PAUSE),
            outcome => return outcome.ok().map(|()| folder),
        }
    }
    None
}

/// Declines folders beside `src`, such as `.git` and `target`, where other programs may be at work,
/// and symbolic links, which an update would follow out of the twin.
fn link_all(from: &Path, to: &Path, is_in_src: bool) -> Option<()> {
    fs::set_permissions(to, fs::metadata(from).ok()?.permissions()).ok()?;
    for entry in fs::read_dir(from).ok()? {
        let entry = entry.ok()?;
        let (kind, name) = (entry.file_type().ok()?, entry.file_name());
        if kind.is_file() {
            fs::hard_link(entry.path(), to.join(name)).ok()?;
        } else if kind.is_dir() && (is_in_src || name == "src") {
            fs::create_dir(to.join(&name)).ok()?;
            link_all(&entry.path(), &to.join(name), true)?;
        } else {
            return None;
        }
    }
    Some(())
}
