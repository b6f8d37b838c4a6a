//! The command line: each command's flags, results and messages.

#[path = "../support/mod.rs"]
mod support;

mod diff;
mod generate;
mod info_names;
mod info_rules;
mod next_steps;
mod program;
mod scans;
mod spellings;
mod uses;
