//! The library in a `build.rs`: rebuilds, the editor, and the messages.

#[path = "../support/mod.rs"]
mod support;

mod cache;
mod editor;
mod examples;
mod language_server;
mod manual;
mod messages;
mod project;
