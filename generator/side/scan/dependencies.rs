//! Asks cargo for the sources of a workspace and of the dependencies that use the bindings.

use super::cargo::{self, is_of_kind, list};
use crate::error::{Error, Result};
use serde_json::Value;
use std::path::{Path, PathBuf};

pub(super) fn source_folders(manifest: &Path, bindings: &str) -> Result<Vec<PathBuf>> {
    // The workspace may already be patched with the very crate that is about to be written.
    let metadata = cargo::metadata(manifest, &[])
        .or_else(|first| with_placeholder(manifest, bindings).map_err(|_| first))?;
    let folder = |path: &Value| Some(Path::new(path.as_str()?).parent()?.to_owned());
    let is_use = |dependency: &Value| dependency["name"] == bindings && dependency["kind"] != "dev";
    let mut folders = Vec::new();
    for package in list(&metadata["packages"]).iter().filter(|package| package["name"] != bindings)
    {
        if list(&metadata["workspace_members"]).contains(&package["id"]) {
            folders.extend(folder(&package["manifest_path"]));
        } else if list(&package["dependencies"]).iter().any(is_use) {
            let libraries = list(&package["targets"]).iter().filter(|it| is_of_kind(it, "lib"));
            folders.extend(libraries.filter_map(|target| folder(&target["src_path"])));
        }
    }
    Ok(folders)
}

/// Resolves the workspace with an empty crate in place of the stand-in.
fn with_placeholder(manifest: &Path, name: &str) -> Result<Value> {
    let folder =
        std::env::temp_dir().join(format!("vk-bindgen-placeholder-{}", std::process::id()));
    let placeholder = format!(
        "[package]\nname = \"{name}\"\nversion = \"0.38.0\"\nedition = \"2021\"\n[lib]\npath = \"lib.rs\"\n\
         [features]\ndefault = []\ndebug = []\nlibloading = []\nlinked = []\nloaded = []\nstd = []\n"
    );
    std::fs::create_dir(&folder)
        .map_err(|cause| Error::io("create the folder", &folder, &cause))?;
    let written = std::fs::write(folder.join("Cargo.toml"), placeholder)
        .map_err(|cause| Error::io("write", &folder, &cause));
    let patch = format!("patch.crates-io.{name}.path={}", Value::from(folder.to_string_lossy()));
    let metadata = written.and_then(|()| cargo::metadata(manifest, &["--config", &patch]));
    drop(std::fs::remove_dir_all(&folder));
    metadata
}
