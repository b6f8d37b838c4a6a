/// A view of mapped memory as an array whose elements are padded to a given alignment.
///
/// Use it to fill a buffer whose elements must be aligned to a device limit, such as
/// `min_uniform_buffer_offset_alignment`.
#[derive(Clone, Debug)]
pub struct Align<T> {
    start: *mut T,
    stride: usize,
    size: usize,
}

impl<T> Align<T> {
    /// Creates a view of the `size` bytes at `ptr`.
    ///
    /// # Safety
    ///
    /// - The bytes must be valid for writes, and must not be accessed in any other way while the
    ///   view or a clone of it exists.
    /// - A clone covers the same bytes. While a reference from [`Self::iter_mut`] is alive, no
    ///   clone may be used.
    /// - Before `iter_mut` is called, every element must be aligned for `T` and hold a valid `T`.
    ///   Any bytes will do for integers and floats, but not for a `bool`, an enum or a reference.
    ///
    /// # Panics
    ///
    /// Panics if `alignment` is 0, or if `size` is not a multiple of it.
    pub unsafe fn new(ptr: *mut core::ffi::c_void, alignment: u64, size: u64) -> Self {
        assert!(
            size.checked_rem(alignment) == Some(0),
            "the size must be a multiple of the alignment"
        );
        let stride = core::mem::size_of::<T>().max(1).next_multiple_of(alignment as usize);
        Self { start: ptr.cast(), stride, size: size as usize }
    }

    /// Returns an iterator over mutable references to the elements.
    pub fn iter_mut(&mut self) -> AlignIter<'_, T> {
        AlignIter { memory: self, offset: 0 }
    }

    /// Returns a pointer to the element at byte `offset`, or `None` if it would not fit.
    fn element(&self, offset: usize) -> Option<*mut T> {
        (offset + core::mem::size_of::<T>().max(1) <= self.size)
            .then(|| self.start.wrapping_byte_add(offset))
    }
}

impl<T: Copy> Align<T> {
    /// Copies `values` into the elements. Values that do not fit are ignored.
    pub fn copy_from_slice(&mut self, values: &[T]) {
        if self.stride == core::mem::size_of::<T>() {
            let bytes = values.len().min(self.size / self.stride) * self.stride;
            // SAFETY: `bytes` exceeds neither `values` nor `size`. The caller of `new` guarantees
            // that `size` bytes are writable and not otherwise borrowed, so they do not overlap
            // `values`. Copying bytes needs no alignment.
            return unsafe {
                core::ptr::copy_nonoverlapping::<u8>(
                    values.as_ptr().cast(),
                    self.start.cast(),
                    bytes,
                )
            };
        }
        let elements = (0..).step_by(self.stride).map_while(|offset| self.element(offset));
        for (element, &value) in elements.zip(values) {
            // SAFETY: `element` lies within the bytes that the caller of `new` guarantees to be
            // writable.
            unsafe { element.write_unaligned(value) };
        }
    }
}

/// An iterator over the elements of an [`Align`], returned by [`Align::iter_mut`].
#[derive(Debug)]
pub struct AlignIter<'a, T> {
    memory: &'a mut Align<T>,
    offset: usize,
}

impl<'a, T: Copy + 'a> Iterator for AlignIter<'a, T> {
    type Item = &'a mut T;

    fn next(&mut self) -> Option<&'a mut T> {
        let element = self.memory.element(self.offset)?;
        self.offset += self.memory.stride;
        // SAFETY: `element` is in bounds, and the caller of `Align::new` guarantees that it is an
        // aligned, valid `T` that nothing else uses. `offset` only grows, so no element is returned
        // twice.
        Some(unsafe { &mut *element })
    }
}
