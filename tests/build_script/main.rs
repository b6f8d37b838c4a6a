//! The day of someone who builds a program on the bindings: cargo, the editor, and the messages.

#[path = "../support/mod.rs"]
mod support;

mod cache;
mod editor;
mod errors;
mod language_server;
mod messages;
mod next_steps;
mod project;
mod readme;
