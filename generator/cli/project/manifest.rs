//! Edits a project's manifests. An edit that may be needless returns whether it changed anything.

use super::paths;
use super::toml_file::{append, TomlFile};
use crate::error::{Error, Result};
use std::path::Path;
use toml_edit::{InlineTable, Item, Value};

const DEPENDENCY_TABLES: [&str; 3] = ["dependencies", "dev-dependencies", "build-dependencies"];

/// Returns whether the root manifest patches ash with the crate in `dir`. Another patch of ash 0.38 is an error.
pub(super) fn has_patch(root: &TomlFile, dir: &Path) -> Result<bool> {
    let patches = root.get(&["patch", "crates-io"]).and_then(Item::as_table_like);
    let patches: Vec<(&str, &Item)> = patches.iter().flat_map(|table| table.iter()).collect();
    let is_ours = |patch: &Item| {
        let path = patch.get("path").and_then(Item::as_str).map(|path| folder(root).join(path));
        path.is_some_and(|path| paths::absolute(&path) == paths::absolute(dir))
    };
    if patches.iter().any(|(_, patch)| is_ours(patch)) {
        return Ok(true);
    }
    // A patch under another key is taken to be for another version of ash. If it is for the same
    // one, cargo reports the conflict.
    let Some((_, other)) = patches.iter().find(|&&(key, _)| key == "ash") else { return Ok(false) };
    let target = ["path", "git"].iter().find_map(|key| other.get(key)?.as_str());
    let message = format!(
        "ash is already patched with {}, not with {}; remove it from [patch.crates-io] first",
        target.unwrap_or("another crate"),
        paths::for_toml(dir, folder(root))
    );
    Err(Error::new(message).in_file(root.path.display()))
}

pub(super) fn add_patch(root: &mut TomlFile, dir: &Path) -> Result<bool> {
    if has_patch(root, dir)? {
        return Ok(false);
    }
    let patch = path_dependency(root, dir);
    root.table(&["patch", "crates-io"])?.insert("ash", toml_edit::value(patch));
    Ok(true)
}

/// Keeps the crate in `dir` out of the workspace. Call this before the crate is written.
///
/// As a member, it would bring its optional dependencies into the lock file. And cargo fails if a
/// pattern such as `members = ["*"]` finds the folder around it.
pub(super) fn exclude(root: &mut TomlFile, dir: &Path, is_path_dependency: bool) -> Result<bool> {
    let (base, dir) = (paths::absolute(folder(root)), paths::absolute(dir));
    let entries = |key| {
        let array = root.get(&["workspace", key]).and_then(Item::as_array);
        array.into_iter().flatten().filter_map(Value::as_str)
    };
    let has_pattern = entries("members").any(|member| member.contains(['*', '?', '[']));
    let is_listed = entries("exclude").any(|outer| dir.starts_with(base.join(outer)))
        || entries("members").any(|member| dir == base.join(member));
    let could_be_member = root.get(&["workspace"]).is_some() && (has_pattern || is_path_dependency);
    if !could_be_member || is_listed || !dir.starts_with(&base) {
        return Ok(false);
    }
    let outermost_new = dir.ancestors().take_while(|folder| !folder.exists()).last();
    let entry = paths::for_toml(outermost_new.unwrap_or(&dir), &base);
    append(root.table(&["workspace"])?, "exclude", &entry);
    Ok(true)
}

pub(super) fn add_dependency(manifest: &mut TomlFile, name: &str, value: Value) -> Result<()> {
    manifest.table(&["dependencies"])?.insert(name, Item::Value(value));
    Ok(())
}

/// Returns `{ path = "…" }` for the crate in `dir`.
pub(super) fn path_dependency(manifest: &TomlFile, dir: &Path) -> Value {
    InlineTable::from_iter([("path", paths::for_toml(dir, folder(manifest)))]).into()
}

/// Points each dependency on ash 0.38 at the crate `name` in `dir`. The code still calls it `ash`.
pub(super) fn replace_ash(manifest: &mut TomlFile, name: &str, dir: &Path) -> bool {
    let path = paths::for_toml(dir, folder(manifest));
    let mut is_changed = false;
    for table in dependency_tables(manifest.document.as_item_mut()) {
        for (key, item) in table.as_table_like_mut().into_iter().flat_map(|table| table.iter_mut())
        {
            let package = item.get("package").and_then(Item::as_str).unwrap_or(key.get());
            let version = item.as_str().or_else(|| item.get("version")?.as_str());
            let is_0_38 = |version: &str| version.contains("0.38") || version == "*";
            if package != "ash" || !version.is_some_and(is_0_38) {
                continue;
            }
            if let Some(version) = item.as_value_mut().filter(|value| value.is_str()) {
                let decor = version.decor().clone();
                *version = InlineTable::new().into();
                *version.decor_mut() = decor;
            }
            if let Some(entry) = item.as_table_like_mut() {
                for key in ["version", "git", "branch", "tag", "rev"] {
                    entry.remove(key);
                }
                entry.insert("package", toml_edit::value(name));
                entry.insert("path", toml_edit::value(&path));
            }
            if let Some(entry) = item.as_inline_table_mut() {
                entry.fmt();
            }
            is_changed = true;
        }
    }
    is_changed
}

/// Returns the tables of dependencies in `item`, those under `[workspace]` and `[target.…]` included.
fn dependency_tables(item: &mut Item) -> Vec<&mut Item> {
    let mut tables = Vec::new();
    for (key, inner) in item.as_table_like_mut().into_iter().flat_map(|table| table.iter_mut()) {
        match key.get() {
            "workspace" => tables.extend(dependency_tables(inner)),
            "target" => {
                let targets = inner.as_table_like_mut().into_iter().flat_map(|all| all.iter_mut());
                tables.extend(targets.flat_map(|(_, target)| dependency_tables(target)));
            }
            key if DEPENDENCY_TABLES.contains(&key) => tables.push(inner),
            _ => {}
        }
    }
    tables
}

fn folder(manifest: &TomlFile) -> &Path {
    manifest.path.parent().unwrap_or(Path::new(""))
}
