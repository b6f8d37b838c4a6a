impl Result {
    /// `Ok` for `SUCCESS`, and any other code as an `Err`.
    #[inline]
    pub const fn result(self) -> core::result::Result<(), Self> {
        if self.0 == 0 {
            Ok(())
        } else {
            Err(self)
        }
    }

    /// `Ok(value)` for `SUCCESS`, and any other code as an `Err`.
    #[inline]
    pub fn result_with_success<T>(self, value: T) -> core::result::Result<T, Self> {
        if self.0 == 0 {
            Ok(value)
        } else {
            Err(self)
        }
    }

    /// The value for `SUCCESS`.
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
        // SAFETY: the caller's promise.
        Ok(unsafe { value.assume_init() })
    }

    /// `items` with the length `len` for `SUCCESS`.
    ///
    /// # Safety
    ///
    /// If the code is `SUCCESS`, the first `len` elements must be allocated and initialised.
    #[inline]
    pub unsafe fn set_vec_len_on_success<T>(
        self,
        mut items: vk_support::Vec<T>,
        len: usize,
    ) -> core::result::Result<vk_support::Vec<T>, Self> {
        self.result()?;
        // SAFETY: the caller's promise.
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
