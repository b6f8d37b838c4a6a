//! Builds layers with rustc alone, on a single file that is scanned from their source.

use crate::cli;
use crate::support::{root, write, Run};
use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

pub fn rustc(folder: &Path) -> Command {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    rustc.current_dir(folder).env("OUT_DIR", folder).args(["--edition", "2021", "-Dwarnings"]);
    rustc
}

/// Writes `vulkan.rs` for `source` into `folder`, and builds the library `name` there.
pub fn build(folder: &Path, source: &Path, name: &str) -> PathBuf {
    let bindings = cli!("generate", "--with", "layer", "--scan", source).success();
    write(folder.join("vulkan.rs"), bindings);
    // Optimised, since only then could an exported function be merged with an internal one.
    let flags = ["-O", "--crate-type=cdylib,rlib", "--crate-name", name];
    Run::of(rustc(folder).args(flags).arg(source)).success();
    folder.join(format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"))
}

/// Builds and runs a program that prints the manifest of the library `name`, once for each argument.
pub fn manifests(folder: &Path, source: &Path, name: &str, arguments: &[&str]) -> Vec<String> {
    let library = format!("--extern={name}=lib{name}.rlib");
    Run::of(rustc(folder).args([&library, "--crate-name=manifest"]).arg(source)).success();
    let run = |argument| Run::of(Command::new(folder.join("manifest")).arg(argument)).success();
    arguments.iter().map(run).collect()
}

/// Returns the library of `examples/layer`.
pub fn example() -> &'static Path {
    static LIBRARY: LazyLock<PathBuf> = LazyLock::new(|| {
        // A folder for each process, since several may run at once.
        let name = format!("layer-{}", std::process::id());
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        build(&folder, &root().join("examples/layer/src/lib.rs"), "statistics_layer")
    });
    &LIBRARY
}
