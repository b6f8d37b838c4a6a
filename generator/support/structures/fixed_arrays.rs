/// Returns the first `count` elements of `array`, or all of them if it has fewer.
#[inline]
pub const fn filled<T>(array: &[T], count: usize) -> &[T] {
    array.split_at(if count < array.len() { count } else { array.len() }).0
}

/// Copies `values` to the start of `array`. Panics if they do not fit.
#[inline]
#[track_caller]
pub const fn fill_start<T: Copy>(array: &mut [T], values: &[T]) {
    assert!(values.len() <= array.len(), "the slice is longer than the structure's fixed array");
    // SAFETY: `array` has room for `values`, as just asserted, and cannot overlap them because it
    // is borrowed mutably. (`copy_from_slice` is not `const` in Rust 1.85.)
    unsafe { array.as_mut_ptr().copy_from_nonoverlapping(values.as_ptr(), values.len()) }
}

/// Returns the nul-terminated string at the start of `array`.
#[inline]
pub const fn read_fixed(array: &[c_char]) -> Result<&CStr, core::ffi::FromBytesUntilNulError> {
    // SAFETY: `c_char` is `i8` or `u8`, so the array is also `array.len()` valid `u8`s.
    CStr::from_bytes_until_nul(unsafe {
        core::slice::from_raw_parts(array.as_ptr().cast(), array.len())
    })
}

/// Copies `text` and its nul terminator to the start of `array`, or fails if they do not fit.
#[inline]
pub const fn write_fixed(
    array: &mut [c_char],
    text: &CStr,
) -> Result<(), vk::CStrTooLargeForStaticArray> {
    let (static_array_size, c_str_size) = (array.len(), text.count_bytes() + 1);
    if c_str_size > static_array_size {
        return Err(vk::CStrTooLargeForStaticArray { static_array_size, c_str_size });
    }
    // SAFETY: `c_str_size` is the length of `text` including its nul terminator.
    fill_start(array, unsafe { core::slice::from_raw_parts(text.as_ptr(), c_str_size) });
    Ok(())
}

/// [`filled`] as a method, which is the form that `vk_debug!` and `vk_compare!` take.
pub trait Filled<T> {
    fn filled(&self, count: usize) -> &[T];
}

impl<T, const N: usize> Filled<T> for [T; N] {
    #[inline]
    fn filled(&self, count: usize) -> &[T] {
        filled(self, count)
    }
}

/// Lets `vk_debug!` and `vk_compare!` treat an array of characters as a string.
pub trait FixedText {
    /// Returns a value that prints as the string.
    fn text(&self) -> DebugText<'_>;

    /// Returns the characters before the first nul, or all of them if there is none.
    fn until_nul(&self) -> &[c_char];
}

impl FixedText for [c_char] {
    #[inline]
    fn text(&self) -> DebugText<'_> {
        DebugText(read_fixed(self).ok())
    }

    #[inline]
    fn until_nul(&self) -> &[c_char] {
        self.split(|&character| character == 0).next().unwrap_or(self)
    }
}

/// Prints a string from a fixed array. Holds `None` if the array has no nul terminator.
pub struct DebugText<'a>(Option<&'a CStr>);

impl fmt::Debug for DebugText<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Some(text) => fmt::Debug::fmt(text, f),
            None => f.write_str("(not terminated)"),
        }
    }
}
