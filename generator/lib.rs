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

// Some of what the stages offer is used by the command alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// The stages, in the order in which `pipeline` runs them.
mod registry;

mod select;

mod lower;

mod emit;

mod output;

mod pipeline;

// What the stages draw on.
mod side;
mod support;
mod util;

// The library's interface, and the command.
mod bindings;
mod builder;
mod choices;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod error;

pub use bindings::Bindings;
pub use builder::Builder;
pub use choices::{Loader, Part};
pub use error::{Error, ErrorKind, Result};
pub use lower::Compat;
pub use output::Difference;
pub use registry::Api;
#[cfg(feature = "config")]
pub use side::config::build_from_config;

/// Returns a [`Builder`] with the default options: everything in the embedded registry.
pub fn builder() -> Builder {
    Builder::default()
}
