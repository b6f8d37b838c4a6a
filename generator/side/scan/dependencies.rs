//! Asks cargo for the sources of a workspace and of the dependencies that use the bindings.

use crate::error::{Error, Result};
use std::path::{Path, PathBuf};

#[cfg(not(feature = "cargo-metadata"))]
pub(super) fn source_folders(manifest: &Path, _bindings: &str) -> Result<Vec<PathBuf>> {
    Err(Error::new("scanning dependencies needs vk-bindgen's cargo feature `cargo-metadata`")
        .in_file(manifest.display()))
}

#[cfg(feature = "cargo-metadata")]
pub(super) fn source_folders(manifest: &Path, bindings: &str) -> Result<Vec<PathBuf>> {
    use serde_json::Value;

    // The workspace may already be patched with the very crate that is about to be written.
    let metadata = cargo::metadata(manifest, None)
        .or_else(|first| cargo::with_placeholder(manifest, bindings).map_err(|_| first))?;
    let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
    let folder = |path: &Value| Some(Path::new(path.as_str()?).parent()?.to_owned());
    let members = list(&metadata["workspace_members"]);
    let mut folders = Vec::new();
    for package in list(&metadata["packages"]).iter().filter(|package| package["name"] != bindings)
    {
        let is_use =
            |dependency: &Value| dependency["name"] == bindings && dependency["kind"] != "dev";
        if members.contains(&package["id"]) {
            folders.extend(folder(&package["manifest_path"]));
        } else if list(&package["dependencies"]).iter().any(is_use) {
            let is_library = |target: &&Value| {
                list(&target["kind"])
                    .iter()
                    .any(|kind| kind.as_str().is_some_and(|kind| kind.ends_with("lib")))
            };
            folders.extend(
                list(&package["targets"])
                    .iter()
                    .filter(is_library)
                    .filter_map(|target| folder(&target["src_path"])),
            );
        }
    }
    Ok(folders)
}

#[cfg(feature = "cargo-metadata")]
mod cargo {
    use super::{Error, Path, Result};
    use serde_json::Value;
    use std::process::Command;

    pub fn metadata(manifest: &Path, config: Option<&str>) -> Result<Value> {
        let failed = |cause: String| {
            Error::new(format!("`cargo metadata` failed: {cause}")).in_file(manifest.display())
        };
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        let manifest_path =
            std::path::absolute(manifest).map_err(|cause| failed(cause.to_string()))?;
        // From there, cargo finds the workspace's own configuration.
        cargo.current_dir(manifest_path.parent().unwrap_or(Path::new(".")));
        cargo
            .args(["metadata", "--format-version=1", "--all-features", "--manifest-path"])
            .arg(&manifest_path);
        cargo.args(config.into_iter().flat_map(|config| ["--config", config]));
        let output = cargo.output().map_err(|cause| failed(cause.to_string()))?;
        if !output.status.success() {
            return Err(failed(String::from_utf8_lossy(&output.stderr).trim().to_owned()));
        }
        serde_json::from_slice(&output.stdout).map_err(|cause| failed(cause.to_string()))
    }

    /// Resolves the workspace with an empty crate in place of the stand-in.
    pub fn with_placeholder(manifest: &Path, name: &str) -> Result<Value> {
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
        let patch =
            format!("patch.crates-io.{name}.path={}", Value::from(folder.to_string_lossy()));
        let metadata = written.and_then(|()| metadata(manifest, Some(&patch)));
        drop(std::fs::remove_dir_all(&folder));
        metadata
    }
}
