//! Helpers that know nothing of Vulkan.

pub(crate) mod parallel;
pub(crate) mod suggest;
pub(crate) mod text;
