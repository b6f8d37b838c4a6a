//! The part `layer`.
//!
//! Most tests put `probe`, a layer inside this program, between a fake loader and a fake next layer.
//! The ignored ones run the example under the real loader. On Debian they need `vulkan-tools`,
//! `mesa-vulkan-drivers`, `vulkan-validationlayers`, `xvfb`, `libvulkan-dev` and `gcc`.

#[cfg(target_os = "linux")]
#[allow(dead_code)]
#[path = "../platforms/displays.rs"]
mod displays;
#[path = "../support/mod.rs"]
mod support;

mod fake_loader;
mod fake_next;
mod library;
mod probe;

#[cfg(target_os = "linux")]
mod applications;
mod compiling;
mod creation;
mod extensions;
mod header;
mod hooks;
mod lifetime;
mod lookup;
mod manifest;
