//! Generates the module `layer`, and the part of Vulkan that `src` uses.

use std::{env, error::Error, path::PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    vk_bindgen::builder()
        .scan("src")
        .with(vk_bindgen::Part::Layer)
        .generate()?
        .write_to_file(out_dir.join("vulkan.rs"))?;
    Ok(())
}
