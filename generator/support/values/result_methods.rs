impl Result {
    /// Returns `Ok(())` for `SUCCESS`, and `Err(self)` for any other code.
    #[inline]
    pub const fn result(self) -> core::result::Result<(), Self> {
        if self.0 == 0 {
            Ok(())
        } else {
            Err(self)
        }
    }

    /// Returns `Ok(value)` for `SUCCESS`, and `Err(self)` for any other code.
    #[inline]
    pub fn result_with_success<T>(self, value: T) -> core::result::Result<T, Self> {
        if self.0 == 0 {
            Ok(value)
        } else {
            Err(self)
        }
    }

    /// Returns the initialised `value` for `SUCCESS`, and `Err(self)` for any other code.
    ///
    /// # Safety
    ///
    /// If the code is `SUCCESS`, `value` must be initialised.
    #[inline]
    pub unsafe fn assume_init_on_success<T>(
        self,
        value: core::mem::MaybeUninit<T>,
    ) -> core::result::Result<T, Self> {
        self.result()?;
        // SAFETY: the code is `SUCCESS`, for which the caller guarantees an initialised `value`.
        Ok(unsafe { value.assume_init() })
    }

    /// Returns `items` with its length set to `len` for `SUCCESS`, and `Err(self)` for any other
    /// code.
    ///
    /// # Safety
    ///
    /// If the code is `SUCCESS`, `len` must not exceed the capacity of `items`, and the first `len`
    /// elements must be initialised.
    #[inline]
    pub unsafe fn set_vec_len_on_success<T>(
        self,
        mut items: vk_support::Vec<T>,
        len: usize,
    ) -> core::result::Result<vk_support::Vec<T>, Self> {
        self.result()?;
        // SAFETY: the code is `SUCCESS`, for which the caller guarantees `len` initialised elements
        // within the capacity.
        unsafe { items.set_len(len) };
        Ok(items)
    }
}

impl fmt::Display for Result {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Self::MEANINGS.iter().find(|(code, _)| *code == self.0) {
            Some((_, meaning)) => write!(f, "{self:?}: {meaning}"),
            None => fmt::Debug::fmt(self, f),
        }
    }
}

impl core::error::Error for Result {}
