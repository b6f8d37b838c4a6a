//! Runs wgpu, gpu-allocator and ash-window on whichever crate named `ash` cargo resolves.
//!
//! It needs a Vulkan driver, for which lavapipe will do, and no display.

mod allocator;
mod compute;
mod draw;
mod gpu;
mod window;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result {
    let gpu = gpu::Gpu::open()?;
    compute::check(&gpu)?;
    println!("ok wgpu compute");
    draw::check(&gpu)?;
    println!("ok wgpu draw");
    allocator::check()?;
    println!("ok gpu-allocator");
    window::check()?;
    println!("ok ash-window");
    Ok(())
}
