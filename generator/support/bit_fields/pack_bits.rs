/// Builds the storage for consecutive bit-fields from their values and widths.
trait PackBits {
    fn pack(values: &[u32], widths: &[u8]) -> Self;
}

impl<const N: usize> PackBits for __BindgenBitfieldUnit<[u8; N]> {
    fn pack(values: &[u32], widths: &[u8]) -> Self {
        let (mut unit, mut offset) = (Self::new([0; N]), 0);
        for (&value, &width) in values.iter().zip(widths) {
            unit.set(offset, width, value.into());
            offset += usize::from(width);
        }
        unit
    }
}
