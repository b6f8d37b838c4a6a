/// A byte buffer aligned to 16 bytes, as Vulkan requires of a shader binary.
///
/// A `Vec<u8>` does not guarantee that alignment. Copy the binary with
/// `AlignedBytes::from(&bytes[..])`, and pass a reference to the result as the shader's `code`.
#[derive(Clone, Default)]
pub struct AlignedBytes {
    blocks: super::vk_support::Vec<super::vk_support::Block>,
    length: usize,
}

impl From<&[u8]> for AlignedBytes {
    #[inline]
    fn from(bytes: &[u8]) -> Self {
        let blocks = super::vk_support::defaults(bytes.len().div_ceil(16));
        let mut aligned = Self { blocks, length: bytes.len() };
        aligned.copy_from_slice(bytes);
        aligned
    }
}

impl core::ops::Deref for AlignedBytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        // SAFETY: the blocks hold at least `length` initialised bytes, with no padding.
        unsafe { core::slice::from_raw_parts(self.blocks.as_ptr().cast(), self.length) }
    }
}

impl core::ops::DerefMut for AlignedBytes {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: the blocks hold at least `length` initialised bytes, any value is valid for them,
        // and `self` is borrowed mutably.
        unsafe { core::slice::from_raw_parts_mut(self.blocks.as_mut_ptr().cast(), self.length) }
    }
}

impl core::fmt::Debug for AlignedBytes {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        core::fmt::Debug::fmt(&**self, f)
    }
}
