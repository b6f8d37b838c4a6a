//! The generated types and values, as a user of `vk-bindings` meets them.

#[path = "../support/mod.rs"]
mod support;

mod abi_rows;
mod bit_fields;
mod chains;
mod extensions;
mod features;
mod fixed_arrays;
mod flags;
mod formats;
mod layout;
mod lifetimes;
mod match_macros;
mod names;
mod other_schemas;
mod owned_chains;
mod printing;
mod rasterization_order;
mod registry;
mod resolve;
mod setters;
mod signatures;
mod util;
mod values;
mod versions;
