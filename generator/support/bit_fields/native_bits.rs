/// Storage for C bit-fields. It has the name and the methods that rust-bindgen gives it.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct __BindgenBitfieldUnit<Storage> {
    bytes: Storage,
}

impl<Storage> __BindgenBitfieldUnit<Storage> {
    /// Creates the storage from its bytes.
    #[inline]
    pub const fn new(storage: Storage) -> Self {
        Self { bytes: storage }
    }
}

impl<Storage: AsRef<[u8]> + AsMut<[u8]>> __BindgenBitfieldUnit<Storage> {
    /// Returns bit `index`. Bit 0 is the lowest bit of the first byte.
    #[inline]
    pub fn get_bit(&self, index: usize) -> bool {
        self.get(index, 1) == 1
    }

    /// Sets or clears bit `index`.
    #[inline]
    pub fn set_bit(&mut self, index: usize, value: bool) {
        self.set(index, 1, value.into());
    }

    /// Returns the `width` bits that start at bit `offset`.
    #[inline]
    pub fn get(&self, offset: usize, width: u8) -> u64 {
        let bytes = self.bytes.as_ref();
        let bits = (offset..offset + usize::from(width))
            .map(|index| (bytes[index / 8] >> (index % 8)) & 1);
        bits.rev().fold(0, |value, bit| (value << 1) | u64::from(bit))
    }

    /// Sets the `width` bits that start at bit `offset` to the low bits of `value`.
    #[inline]
    pub fn set(&mut self, offset: usize, width: u8, value: u64) {
        for (shift, index) in (0..width).zip(offset..) {
            let byte = &mut self.bytes.as_mut()[index / 8];
            *byte = (*byte & !(1 << (index % 8))) | (((value >> shift) as u8 & 1) << (index % 8));
        }
    }
}
