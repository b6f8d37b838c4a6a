//! Every release of the registry is read, and bad input is refused cleanly.

#[path = "../support/mod.rs"]
mod support;

mod bad_input;
#[cfg(target_os = "linux")]
mod crate_writes;
mod defects;
mod encodings;
mod foreign_types;
mod history;
mod hostile_text;
mod limits;
mod mutations;
mod newer;
mod promotions;
mod releases;
mod sample;
mod schema;
mod writes;
