//! The side branches of the pipeline: other inputs, and what a build script needs.

pub(crate) mod build_script;
#[cfg(feature = "config")]
pub(crate) mod config;
pub(crate) mod docs;
pub(crate) mod scan;
