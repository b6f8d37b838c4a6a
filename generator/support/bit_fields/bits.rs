/// Returns the `width` bits of `word` that start at bit `offset`.
#[inline]
pub const fn read_bits(word: u32, offset: u32, width: u32) -> u32 {
    (word >> offset) & (u32::MAX >> (32 - width))
}

/// Returns `word` with the `width` bits at `offset` replaced by the low bits of `value`.
#[inline]
pub const fn write_bits(word: u32, offset: u32, width: u32, value: u32) -> u32 {
    let mask = (u32::MAX >> (32 - width)) << offset;
    (word & !mask) | ((value << offset) & mask)
}
