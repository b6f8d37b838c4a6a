//! Off-screen drawing.

pub mod canvas;
pub mod pipeline;
pub mod triangle;
