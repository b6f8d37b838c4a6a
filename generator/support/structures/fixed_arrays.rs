/// The first `count` elements, or all that there are.
#[inline]
pub const fn filled<T>(array: &[T], count: usize) -> &[T] {
    array.split_at(if count < array.len() { count } else { array.len() }).0
}

/// Copies `values` to the start of `array`.
#[inline]
#[track_caller]
pub const fn fill_start<T: Copy>(array: &mut [T], values: &[T]) {
    assert!(values.len() <= array.len(), "the slice is longer than the structure's fixed array");
    // SAFETY: there is room, and a `&mut` overlaps nothing.
    unsafe { array.as_mut_ptr().copy_from_nonoverlapping(values.as_ptr(), values.len()) }
}

#[inline]
pub const fn read_fixed(array: &[c_char]) -> Result<&CStr, core::ffi::FromBytesUntilNulError> {
    // SAFETY: `c_char` is one byte, signed or not.
    CStr::from_bytes_until_nul(unsafe {
        core::slice::from_raw_parts(array.as_ptr().cast(), array.len())
    })
}

#[inline]
pub const fn write_fixed(
    array: &mut [c_char],
    text: &CStr,
) -> Result<(), vk::CStrTooLargeForStaticArray> {
    let (static_array_size, c_str_size) = (array.len(), text.count_bytes() + 1);
    if c_str_size > static_array_size {
        return Err(vk::CStrTooLargeForStaticArray { static_array_size, c_str_size });
    }
    // SAFETY: the string has that many characters, with its terminator.
    fill_start(array, unsafe { core::slice::from_raw_parts(text.as_ptr(), c_str_size) });
    Ok(())
}

/// How macros view a fixed array with a count.
pub trait Filled<T> {
    fn filled(&self, count: usize) -> &[T];
}

impl<T, const N: usize> Filled<T> for [T; N] {
    #[inline]
    fn filled(&self, count: usize) -> &[T] {
        filled(self, count)
    }
}

/// How macros view a fixed array of characters.
pub trait FixedText {
    /// What `Debug` shows.
    fn text(&self) -> Printed<'_>;

    /// What is compared.
    fn until_nul(&self) -> &[c_char];
}

impl FixedText for [c_char] {
    #[inline]
    fn text(&self) -> Printed<'_> {
        Printed(read_fixed(self).ok())
    }

    #[inline]
    fn until_nul(&self) -> &[c_char] {
        self.split(|&character| character == 0).next().unwrap_or(self)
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
