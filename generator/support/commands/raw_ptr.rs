/// Turns an optional reference into a pointer for a raw call.
pub trait RawPtr<T> {
    /// Returns the pointer, which is null for `None`.
    fn as_raw_ptr(&self) -> *const T;
}

impl<T> RawPtr<T> for Option<&T> {
    fn as_raw_ptr(&self) -> *const T {
        vk_support::optional(*self)
    }
}
