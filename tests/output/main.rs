//! The files and crates that the generator writes, and their documentation.

#[path = "../support/mod.rs"]
mod support;

mod documentation;
mod errors;
mod every_structure;
mod exceptions;
mod golden;
mod publishing;
mod release_script;
mod single_file;
mod specification;
mod stand_in;
mod vulkan_sc;
