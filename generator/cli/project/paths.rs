//! Computes paths without asking the file system, as cargo does, so they need not exist yet.

use std::path::{Component, Path, PathBuf};

/// Returns the absolute form of `path`, without `.` and `..`.
pub(super) fn absolute(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in std::env::current_dir().unwrap_or_default().join(path).components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir => drop(normal.pop()),
            _ => normal.push(part),
        }
    }
    normal
}

/// Returns the path from the folder `base` to `path`, which is absolute if they are on different drives.
pub(super) fn relative(path: &Path, base: &Path) -> PathBuf {
    let (path, base) = (absolute(path), absolute(base));
    let mut from_ancestors = base.ancestors().enumerate().filter_map(|(ups, ancestor)| {
        let rest = path.strip_prefix(ancestor).ok()?;
        Some(std::iter::repeat_n(Component::ParentDir, ups).chain(rest.components()).collect())
    });
    from_ancestors.next().unwrap_or(path.clone())
}

/// Returns the shorter way to name `path` in a message: from the current folder, or absolute.
pub(super) fn shortest(path: &Path) -> PathBuf {
    let both = [relative(path, Path::new("")), absolute(path)];
    both.into_iter().min_by_key(|path| path.as_os_str().len()).unwrap_or_default()
}

/// Spells `path` for a TOML file in the folder `base`, with `/` on every system.
pub(super) fn for_toml(path: &Path, base: &Path) -> String {
    let text = relative(path, base).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
    if text.is_empty() {
        ".".to_owned()
    } else {
        text
    }
}
