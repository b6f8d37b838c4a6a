//! What stands beside the pipeline's stages: other inputs, documentation and build script support.

pub(crate) mod build_script;
#[cfg(feature = "config")]
pub(crate) mod config;
pub(crate) mod docs;
pub(crate) mod scan;
