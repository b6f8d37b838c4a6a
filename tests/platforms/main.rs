//! The output where its users run it: beside C, in a window, on other targets, and under old programs.

#[path = "../support/mod.rs"]
mod support;

mod abi;
mod cross;
mod displays;
mod released;
mod window;
