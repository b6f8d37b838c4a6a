//! Add-ons: what ash lacks, compiled on the published ash and on the stand-in.

#[path = "../support/mod.rs"]
mod support;

mod ash;
mod contents;
mod packages;
mod programs;
mod whole;
