/// The bytes that hold bit-fields, under the name that rust-bindgen gives them.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct __BindgenBitfieldUnit<Storage> {
    bytes: Storage,
}

impl<Storage> __BindgenBitfieldUnit<Storage> {
    /// Wraps the bytes.
    #[inline]
    pub const fn new(storage: Storage) -> Self {
        Self { bytes: storage }
    }
}

impl<Storage: AsRef<[u8]> + AsMut<[u8]>> __BindgenBitfieldUnit<Storage> {
    /// Bit `index`, counted from the lowest of the first byte.
    #[inline]
    pub fn get_bit(&self, index: usize) -> bool {
        self.get(index, 1) == 1
    }

    /// Sets or clears bit `index`.
    #[inline]
    pub fn set_bit(&mut self, index: usize, value: bool) {
        self.set(index, 1, value.into());
    }

    /// The `width` bits from bit `offset` up.
    #[inline]
    pub fn get(&self, offset: usize, width: u8) -> u64 {
        let bytes = self.bytes.as_ref();
        let bits = (offset..offset + usize::from(width)).map(|at| (bytes[at / 8] >> (at % 8)) & 1);
        bits.rev().fold(0, |value, bit| (value << 1) | u64::from(bit))
    }

    /// Replaces those bits by the low bits of `value`.
    #[inline]
    pub fn set(&mut self, offset: usize, width: u8, value: u64) {
        for (place, at) in (0..width).zip(offset..) {
            let byte = &mut self.bytes.as_mut()[at / 8];
            *byte = (*byte & !(1 << (at % 8))) | (((value >> place) as u8 & 1) << (at % 8));
        }
    }
}

impl<const N: usize> __BindgenBitfieldUnit<[u8; N]> {
    fn pack(values: &[u32], widths: &[u8]) -> Self {
        let (mut unit, mut offset) = (Self::new([0; N]), 0);
        for (&value, &width) in values.iter().zip(widths) {
            unit.set(offset, width, value.into());
            offset += usize::from(width);
        }
        unit
    }
}
