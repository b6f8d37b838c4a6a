/// Returns a pointer to the first of `items`, or null if the slice is empty.
#[inline]
pub const fn null_if_empty<T>(items: &[T]) -> *const T {
    if items.is_empty() {
        core::ptr::null()
    } else {
        items.as_ptr()
    }
}

/// Returns a mutable pointer to the first of `items`, or null if the slice is empty.
#[inline]
pub const fn null_mut_if_empty<T>(items: &mut [T]) -> *mut T {
    if items.is_empty() {
        core::ptr::null_mut()
    } else {
        items.as_mut_ptr()
    }
}

/// Borrows the C string at `text`, or returns `None` if the pointer is null.
///
/// # Safety
///
/// `text` must be null, or point to a nul-terminated string that is valid and unchanged for `'a`.
#[inline]
pub const unsafe fn read_text<'a>(text: *const c_char) -> Option<&'a CStr> {
    if text.is_null() {
        None
    } else {
        // SAFETY: `text` is not null, so the caller guarantees a nul-terminated string for `'a`.
        Some(unsafe { CStr::from_ptr(text) })
    }
}
