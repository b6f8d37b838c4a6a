//! The part `bytemuck`.

#[path = "../support/mod.rs"]
mod support;

mod casts;
mod clang;
mod outputs;
#[path = "../owned/project.rs"]
mod project;
