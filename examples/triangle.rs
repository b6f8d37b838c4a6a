//! Draws a triangle off screen and saves it as a PNG, in relaxed rasterization order where the
//! device supports `VK_AMD_rasterization_order`.
//!
//! `cargo run --example triangle [PATH]`

mod common;
#[path = "common/draw/mod.rs"]
mod draw;
#[path = "common/gpu/mod.rs"]
mod gpu;

use std::path::PathBuf;
use std::{env, fs};

use common::{Result, Vulkan};
use draw::canvas::Pixel;
use draw::triangle;

fn main() -> Result<()> {
    let path = env::args_os().nth(1).map_or_else(|| "triangle.png".into(), PathBuf::from);
    let (pixels, order) = triangle::render(&Vulkan::new()?)?;
    fs::write(&path, encode_png(&pixels)?)
        .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    println!("wrote {} (rasterization order: {order:?})", path.display());
    Ok(())
}

fn encode_png(pixels: &[Pixel]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, triangle::SIZE, triangle::SIZE);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_depth(png::BitDepth::Eight);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(pixels.as_flattened())?;
    writer.finish()?;
    Ok(bytes)
}
