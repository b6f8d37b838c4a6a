//! Runs cargo.

use crate::error::{Error, Result};
use serde_json::Value;
use std::path::Path;
use std::process::Command;

/// Runs a cargo command on the workspace of `manifest`, and returns its standard output.
pub(crate) fn run(manifest: &Path, command: &str, flags: &[&str]) -> Result<Vec<u8>> {
    let failed = |cause: String| failure(manifest, command, &cause);
    let absolute = std::path::absolute(manifest).map_err(|cause| failed(cause.to_string()))?;
    let output = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
        // From there, cargo finds the workspace's own configuration.
        .current_dir(absolute.parent().unwrap_or(Path::new(".")))
        .args([command, "--manifest-path"])
        .arg(&absolute)
        .args(flags)
        .output()
        .map_err(|cause| failed(cause.to_string()))?;
    if !output.status.success() {
        return Err(failed(String::from_utf8_lossy(&output.stderr).trim().to_owned()));
    }
    Ok(output.stdout)
}

/// Returns what `cargo metadata` prints, with every feature of the workspace's members on.
pub(crate) fn metadata(manifest: &Path, flags: &[&str]) -> Result<Value> {
    let json =
        run(manifest, "metadata", &[&["--format-version=1", "--all-features"], flags].concat())?;
    serde_json::from_slice(&json).map_err(|cause| failure(manifest, "metadata", &cause.to_string()))
}

fn failure(manifest: &Path, command: &str, cause: &str) -> Error {
    Error::new(format!("`cargo {command}` failed: {cause}")).in_file(manifest.display())
}

/// Returns the entries of a JSON array, or none for any other value.
pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Returns whether a target of a package is of a kind whose name ends in `kind`, such as `lib`.
pub(crate) fn is_of_kind(target: &Value, kind: &str) -> bool {
    list(&target["kind"]).iter().filter_map(Value::as_str).any(|name| name.ends_with(kind))
}
