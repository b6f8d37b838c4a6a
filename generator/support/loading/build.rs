//! Lets the linker find the Vulkan SDK's loader for the `linked` feature.

fn main() {
    println!("cargo:rerun-if-env-changed=VULKAN_SDK");
    let variable = |name: &str| std::env::var(name).ok();
    if let Some(folder) = variable("CARGO_FEATURE_LINKED").and(sdk_library_folder(variable)) {
        println!("cargo:rustc-link-search={folder}");
    }
}
