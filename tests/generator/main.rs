//! The generator as its users run it: through the library and the command line.

#[path = "../support/mod.rs"]
mod support;

mod build_script;
mod command_line;
mod compat;
mod diff;
mod documentation;
mod golden;
mod publishing;
mod scan;
mod selection;
mod selection_conditions;
mod selection_properties;
mod specification;
