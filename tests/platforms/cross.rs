//! Builds for targets whose standard library is not installed.

use crate::support::cargo_at;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Debian's `cargo-web`, which builds `libraries` (such as `std`) from `rust-web-src`.
pub fn cargo_for(target: &str, libraries: &str, subcommand: &str, folder: &Path) -> Command {
    let mut cargo = cargo_at("/usr/bin/cargo", folder);
    cargo.args([subcommand, "--target", target, &format!("-Zbuild-std={libraries}")]);
    cargo.env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1");
    cargo.env("CARGO_TARGET_DIR", build_folder());
    cargo
}

pub fn built(target: &str, file: &str) -> PathBuf {
    build_folder().join(target).join("debug").join(file)
}

fn build_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("cross")
}
