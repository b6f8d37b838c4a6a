//! `init` and `update`, which set a cargo project up and keep its bindings current.

mod backup;
mod build_scripts;
mod build_stub;
mod config_edit;
mod extensions;
mod generation;
mod init;
mod manifest;
mod needs;
mod paths;
mod qualified;
mod report;
mod sources;
mod toml_file;
mod update;
mod workspace;

pub(super) use init::init;
pub(super) use report::Report;
pub(super) use update::{check, update};
