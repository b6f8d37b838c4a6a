//! Prints the layer's manifest, for a file in the folder of the library.
//!
//! With `--implicit`, it is the manifest of a layer that is loaded wherever `STATISTICS=1` is set.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::MAIN_SEPARATOR;

use statistics_layer::{vulkan::layer, Statistics};

fn main() {
    let library = format!(".{MAIN_SEPARATOR}{DLL_PREFIX}statistics_layer{DLL_SUFFIX}");
    let manifest = if std::env::args().any(|argument| argument == "--implicit") {
        layer::implicit_manifest::<Statistics>(&library, "DISABLE_STATISTICS", Some("STATISTICS"))
    } else {
        layer::explicit_manifest::<Statistics>(&library)
    };
    print!("{manifest}");
}
