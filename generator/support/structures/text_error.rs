use vk_support::{Filled as _, FixedText as _};

/// The error returned when a string is too long for a structure's fixed-size array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CStrTooLargeForStaticArray {
    /// The size of the array in bytes.
    pub static_array_size: usize,
    /// The size of the string in bytes, including its nul terminator.
    pub c_str_size: usize,
}

impl fmt::Display for CStrTooLargeForStaticArray {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "a string of {} bytes does not fit an array of {}",
            self.c_str_size, self.static_array_size
        )
    }
}

impl core::error::Error for CStrTooLargeForStaticArray {}
