//! The part `requirements` on fake devices, and in each kind of output.

#[macro_use]
#[path = "../support/mod.rs"]
mod support;

mod assembler;
mod corpus;
mod fake;
mod validity;
mod xml;

mod capabilities;
mod create_info;
mod extensions;
mod features;
mod limits;
mod optional;
mod outputs;
mod prose;
mod random;
mod shaders;
mod usage;
