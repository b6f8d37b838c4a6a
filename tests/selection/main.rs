//! What the flags and a scan select.

#[path = "../support/mod.rs"]
mod support;

mod conditions;
mod flags;
mod properties;
mod scan;
