//! Generates Rust bindings, extension metadata and documentation from the Vulkan registry.
//!
//! In `build.rs`:
//!
//! ```no_run
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! let out_dir = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
//! vk_bindgen::builder()
//!     .api_version(1, 3)
//!     .extension("VK_KHR_swapchain")
//!     .loader(vk_bindgen::Loader::Dynamic)
//!     .generate()?
//!     .write_to_file(out_dir.join("vulkan.rs"))?;
//! # Ok(()) }
//! ```
//!
//! Then `include!(concat!(env!("OUT_DIR"), "/vulkan.rs"));` in any module, with `libloading`
//! among the dependencies. [`Builder`] has a method for each flag of the command line.

mod bindings;
mod build_script;
mod builder;
mod choices;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "cli")]
mod diff;
mod docs;
mod emit;
mod error;
mod lower;
#[cfg(feature = "cli")]
mod next_steps;
mod output;
mod parallel;
mod pipeline;
mod registry;
mod scan;
mod select;
mod suggest;
mod support;
mod text;
#[cfg(feature = "cli")]
mod uses;

pub use bindings::Bindings;
pub use builder::Builder;
pub use choices::{Loader, Part};
pub use error::{Error, ErrorKind, Result};
pub use lower::Compat;
pub use output::Difference;
pub use registry::Api;

/// Starts with the embedded registry and everything in it.
pub fn builder() -> Builder {
    Builder::default()
}
