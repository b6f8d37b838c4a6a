//! The part `owned`: on a fake driver, in each kind of output, and in the examples on lavapipe.

#[path = "../support/mod.rs"]
mod support;

mod driver;
mod every_handle;
#[cfg(target_os = "linux")]
mod examples;
mod guards;
mod misuse;
mod outputs;
mod project;
