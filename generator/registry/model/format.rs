//! The properties of image formats.

use super::ItemId;

#[derive(Clone)]
pub(crate) struct Format {
    pub enumerant: ItemId,
    pub class: String,
    pub block_size: u32,
    pub texels_per_block: u32,
    pub block_extent: [u32; 3],
    pub packed: Option<u32>,
    pub compression: Option<String>,
    pub chroma: Option<u32>,
    pub components: Vec<Component>,
    pub planes: Vec<Plane>,
}

#[derive(Clone)]
pub(crate) struct Component {
    pub name: String,
    /// `None` in a compressed format.
    pub bits: Option<u32>,
    pub numeric_format: String,
    pub plane: Option<u32>,
}

#[derive(Clone)]
pub(crate) struct Plane {
    pub width_divisor: u32,
    pub height_divisor: u32,
    pub compatible: ItemId,
}
