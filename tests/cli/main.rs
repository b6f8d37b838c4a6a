//! The questions that a Vulkan programmer asks in a terminal: `uses`, `info`, `list` and `diff`.

#[path = "../support/mod.rs"]
mod support;

mod forms;
mod names;
mod program;
mod rules;
mod scans;
mod uses;
mod workflow;
