//! What happens only when cargo runs the library in a `build.rs`.

mod cache;
mod editor;
mod near_names;
mod record;
mod workspace;

pub(crate) use cache::render_scanned;
pub(crate) use editor::EditorFile;

use crate::choices::{Loader, OutputKind};
use std::path::{Path, PathBuf};

/// Returns the folder that cargo keeps for the running build script, if one is running.
pub(crate) fn out_dir() -> Option<PathBuf> {
    let is_set = |name| std::env::var_os(name).is_some();
    std::env::var_os("OUT_DIR").filter(|_| is_set("HOST") && is_set("TARGET")).map(PathBuf::from)
}

/// Prints the inputs to watch, the warnings, and where the linker finds the SDK.
pub(crate) fn tell_cargo(kind: OutputKind, inputs: &[PathBuf], warnings: &[String]) {
    print_directives(kind == OutputKind::File(Loader::Linked), inputs, warnings);
}

/// Like [`tell_cargo`], for a caller that knows whether the program links to Vulkan's loader.
pub(crate) fn print_directives(is_linked: bool, inputs: &[PathBuf], warnings: &[String]) {
    // Without any such line, cargo would run the script again whenever a file of the package changes.
    let script = if Path::new("build.rs").exists() { "build.rs" } else { "Cargo.toml" };
    tell("rerun-if-changed", script);
    inputs.iter().for_each(|path| tell("rerun-if-changed", &path.to_string_lossy()));
    warnings.iter().for_each(|warning| tell("warning", warning));
    if is_linked {
        tell("rerun-if-env-changed", "VULKAN_SDK");
        let folder = crate::support::sdk_library_folder(|name| std::env::var(name).ok());
        folder.iter().for_each(|folder| tell("rustc-link-search", folder));
    }
}

fn tell(directive: &str, value: &str) {
    println!("cargo:{directive}={}", value.replace(['\n', '\r'], " "));
}
