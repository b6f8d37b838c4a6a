/// Reads a fixed array as far as it is filled.
pub trait Filled<T> {
    fn filled(&self, count: usize) -> &[T];
}

impl<T, const N: usize> Filled<T> for [T; N] {
    #[inline]
    fn filled(&self, count: usize) -> &[T] {
        &self[..count.min(N)]
    }
}

/// Reads and writes a fixed array of characters.
pub trait FixedText {
    fn read(&self) -> Result<&CStr, core::ffi::FromBytesUntilNulError>;

    fn write(&mut self, text: &CStr) -> Result<(), vk::CStrTooLargeForStaticArray>;

    /// What `Debug` shows.
    #[inline]
    fn text(&self) -> Printed<'_> {
        Printed(self.read().ok())
    }
}

impl FixedText for [c_char] {
    #[inline]
    fn read(&self) -> Result<&CStr, core::ffi::FromBytesUntilNulError> {
        // SAFETY: `c_char` is one byte, signed or not.
        CStr::from_bytes_until_nul(unsafe {
            core::slice::from_raw_parts(self.as_ptr().cast(), self.len())
        })
    }

    #[inline]
    fn write(&mut self, text: &CStr) -> Result<(), vk::CStrTooLargeForStaticArray> {
        let bytes = text.to_bytes_with_nul();
        if bytes.len() > self.len() {
            return Err(vk::CStrTooLargeForStaticArray {
                static_array_size: self.len(),
                c_str_size: bytes.len(),
            });
        }
        for (character, &byte) in self.iter_mut().zip(bytes) {
            *character = byte as c_char;
        }
        Ok(())
    }
}

pub struct Printed<'a>(Option<&'a CStr>);

impl fmt::Debug for Printed<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(text) => fmt::Debug::fmt(text, f),
            None => f.write_str("(not terminated)"),
        }
    }
}
