//! Generates the part of Vulkan that `src` uses, and the modules `owned`, `requirements` and `window`.

use std::{env, error::Error, path::PathBuf};
use vk_bindgen::{Loader, Part};

fn main() -> Result<(), Box<dyn Error>> {
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);
    vk_bindgen::builder()
        .scan("src")
        .with(Part::Owned)
        .with(Part::Requirements)
        .with(Part::Window)
        .loader(Loader::Dynamic)
        .generate()?
        .write_to_file(out_dir.join("vulkan.rs"))?;
    Ok(())
}
