//! Squares numbers in a compute shader, reads them back and checks them.
//!
//! `cargo run --example compute`

mod common;
#[path = "common/descriptor.rs"]
mod descriptor;
#[path = "common/gpu/mod.rs"]
mod gpu;
#[path = "common/square.rs"]
mod square;

use common::{Result, Vulkan};

fn main() -> Result<()> {
    let numbers: Vec<u32> = (0..1000).collect();
    let squares = square::square_all(&Vulkan::new()?, &numbers)?;
    for (number, square) in numbers.iter().zip(squares) {
        if square != number * number {
            return Err(format!("the device says that {number} squared is {square}").into());
        }
    }
    println!("squared {} numbers, all correctly", numbers.len());
    Ok(())
}
