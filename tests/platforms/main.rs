//! The output where its users run it: beside C, in a window, on other targets, and under old programs.

#[path = "../support/mod.rs"]
mod support;

mod abi;
mod android_floats;
mod bits_32;
mod cross;
mod displays;
mod released;
mod window;
mod wine;
