/// Packs consecutive bit-fields into bytes, given their values and widths. The first goes in the
/// lowest bits.
pub fn pack_bits<const N: usize>(values: &[u32], widths: &[u8]) -> [u8; N] {
    let (mut bytes, mut index) = ([0; N], 0);
    for (&value, &width) in values.iter().zip(widths) {
        for shift in 0..width {
            bytes[index / 8] |= ((value >> shift) as u8 & 1) << (index % 8);
            index += 1;
        }
    }
    bytes
}
