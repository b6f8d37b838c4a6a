//! Lets the linker find the Vulkan SDK's loader for the `linked` feature.

use std::env::var;

fn main() {
    println!("cargo:rerun-if-env-changed=VULKAN_SDK");
    if let (Ok(_), Ok(sdk)) = (var("CARGO_FEATURE_LINKED"), var("VULKAN_SDK")) {
        let folder = match (var("CARGO_CFG_WINDOWS"), var("CARGO_CFG_TARGET_POINTER_WIDTH")) {
            (Ok(_), Ok(width)) if width == "32" => "Lib32",
            (Ok(_), _) => "Lib",
            _ => "lib",
        };
        println!("cargo:rustc-link-search={sdk}/{folder}");
    }
}
