/// A 24-bit and an 8-bit C bit-field, packed into one `u32`.
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Packed24_8(u32);

impl Packed24_8 {
    /// Packs the two fields. The top 8 bits of `low_24` are ignored.
    #[inline]
    pub const fn new(low_24: u32, high_8: u8) -> Self {
        Self(vk_support::write_bits(low_24, 24, 8, high_8 as u32))
    }

    /// Returns the 24-bit field.
    #[inline]
    pub const fn low_24(&self) -> u32 {
        vk_support::read_bits(self.0, 0, 24)
    }

    /// Returns the 8-bit field.
    #[inline]
    pub const fn high_8(&self) -> u8 {
        vk_support::read_bits(self.0, 24, 8) as u8
    }
}
