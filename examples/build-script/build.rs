//! Generates exactly the part of Vulkan that `src` uses.

use std::{env, error::Error, path::PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    vk_bindgen::builder()
        .scan("src")
        .loader(vk_bindgen::Loader::Dynamic)
        .generate()?
        .write_to_file(out_dir.join("vulkan.rs"))?;
    Ok(())
}
