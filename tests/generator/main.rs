//! The generator as its users run it: through the library and the command line.

#[path = "../support/mod.rs"]
mod support;

mod build_script;
mod command_line;
mod compat;
mod diff;
mod documentation;
mod every_structure;
mod exceptions;
mod golden;
mod guest;
mod publishing;
mod scan;
mod selection;
mod selection_conditions;
mod selection_properties;
mod specification;
mod vulkan_sc;
