/// Mapped memory seen as elements that each start at a multiple of an alignment.
#[derive(Clone, Debug)]
pub struct Align<T> {
    start: *mut T,
    stride: usize,
    size: usize,
}

impl<T> Align<T> {
    /// Covers `size` bytes from `ptr` on.
    ///
    /// # Safety
    ///
    /// - Those bytes must be writable, and used in no other way while this or a clone of it lives.
    /// - A clone covers the same bytes. While a reference from [`Self::iter_mut`] is alive, no
    ///   clone may be used.
    /// - Before `iter_mut` is called, every element must be aligned for `T` and hold a valid `T`.
    ///   Any bytes will do for integers and floats, but not for a `bool`, an enum or a reference.
    ///
    /// # Panics
    ///
    /// If `size` is not a multiple of `alignment`.
    pub unsafe fn new(ptr: *mut core::ffi::c_void, alignment: u64, size: u64) -> Self {
        assert!(
            size.checked_rem(alignment) == Some(0),
            "the size must be a multiple of the alignment"
        );
        let stride = core::mem::size_of::<T>().max(1).next_multiple_of(alignment as usize);
        Self { start: ptr.cast(), stride, size: size as usize }
    }

    /// Each element in turn.
    pub fn iter_mut(&mut self) -> AlignIter<'_, T> {
        AlignIter { memory: self, offset: 0 }
    }

    /// The element at `offset`, if all of it lies within the memory.
    fn element(&self, offset: usize) -> Option<*mut T> {
        (offset + core::mem::size_of::<T>().max(1) <= self.size)
            .then(|| self.start.wrapping_byte_add(offset))
    }
}

impl<T: Copy> Align<T> {
    /// Writes as many of `values` as there is room for.
    pub fn copy_from_slice(&mut self, values: &[T]) {
        if self.stride == core::mem::size_of::<T>() {
            let bytes = values.len().min(self.size / self.stride) * self.stride;
            // SAFETY: promised to `new`. As bytes, so that neither side needs to be aligned.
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
            // SAFETY: promised to `new`.
            unsafe { element.write_unaligned(value) };
        }
    }
}

/// The elements of an [`Align`].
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
        // SAFETY: promised to `Align::new`, and no element is handed out twice.
        Some(unsafe { &mut *element })
    }
}
