//! The bindings on a real driver, under the validation layers.
//!
//! `cargo test --test driver -- --ignored`. On Debian that needs `libvulkan1`,
//! `mesa-vulkan-drivers`, `vulkan-validationlayers` and `glslang-tools`; a test fails if what it
//! needs is missing. Debian's driver stops at Vulkan 1.3, so add `--skip vulkan_1_4::` there, and
//! run `.ci/vulkan-1.4` for all of them on a newer one.

#[path = "../../examples/common/mod.rs"]
mod common;
#[path = "../../examples/common/descriptor.rs"]
mod descriptor;
#[path = "../../examples/common/draw/mod.rs"]
mod draw;
#[path = "../../examples/common/gpu/mod.rs"]
mod gpu;
#[path = "../../examples/common/square.rs"]
mod square;

#[path = "../requirements/assembler.rs"]
mod assembler;
#[path = "../requirements/corpus.rs"]
mod corpus;
#[path = "../requirements/xml.rs"]
mod xml;

mod attachment_access;
mod dispatch;
mod loading;
mod misuse;
mod pipelines;
mod requirements;
mod spirv;
mod triangle;
mod validation;
mod vulkan_1_4;
