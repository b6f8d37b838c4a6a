//! The wrappers on a fake driver, which notes what it is given and answers as a test tells it to.

#[path = "../support/mod.rs"]
mod support;

#[macro_use]
mod driver;

mod allocator;
mod arguments;
mod coverage;
mod dispatch;
mod forms;
mod lists;
mod missing;
mod outputs;
mod pages;
mod pipeline_chain;
mod promoted;
mod refusals;
mod slices;
mod success_codes;
mod wrappers;
