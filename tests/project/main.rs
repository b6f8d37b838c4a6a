//! `init` and `update` on cargo projects.

#[path = "../support/mod.rs"]
mod support;

mod bad_input;
mod build_time;
mod config;
mod init;
mod left_out;
mod project;
mod readme;
mod selection;
mod update;
