/// A bit-field of 24 bits and one of 8, in one word.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Packed24_8(u32);

impl Packed24_8 {
    /// Packs the two; the top 8 bits of `low_24` are dropped.
    #[inline]
    pub const fn new(low_24: u32, high_8: u8) -> Self {
        Self(vk_support::write_bits(low_24, 24, 8, high_8 as u32))
    }

    /// The first bit-field.
    #[inline]
    pub const fn low_24(&self) -> u32 {
        vk_support::read_bits(self.0, 0, 24)
    }

    /// The second bit-field.
    #[inline]
    pub const fn high_8(&self) -> u8 {
        vk_support::read_bits(self.0, 24, 8) as u8
    }
}
