//! What every example needs: an instance, and an error that reads well.
//!
//! The other modules of this folder are included with `#[path]` by the programs that use them, so
//! that none compiles more than it needs.

mod failure;
mod instance;

pub use failure::Result;
pub use instance::Vulkan;
