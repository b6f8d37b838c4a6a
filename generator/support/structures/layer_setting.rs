// The values of `LayerSettingTypeEXT` are written as numbers, because bindings generated for a few
// items may lack the named constants.
impl<'a> LayerSettingEXT<'a> {
    /// Sets the values, and `ty` to `BOOL32`. Each is `vk::TRUE` or `vk::FALSE`.
    #[inline]
    pub const fn values_bool32(self, values: &'a [u32]) -> Self {
        self.typed_values(0, values)
    }

    /// Sets the values, and `ty` to `INT32`.
    #[inline]
    pub const fn values_i32(self, values: &'a [i32]) -> Self {
        self.typed_values(1, values)
    }

    /// Sets the values, and `ty` to `INT64`.
    #[inline]
    pub const fn values_i64(self, values: &'a [i64]) -> Self {
        self.typed_values(2, values)
    }

    /// Sets the values, and `ty` to `UINT32`.
    #[inline]
    pub const fn values_u32(self, values: &'a [u32]) -> Self {
        self.typed_values(3, values)
    }

    /// Sets the values, and `ty` to `UINT64`.
    #[inline]
    pub const fn values_u64(self, values: &'a [u64]) -> Self {
        self.typed_values(4, values)
    }

    /// Sets the values, and `ty` to `FLOAT32`.
    #[inline]
    pub const fn values_f32(self, values: &'a [f32]) -> Self {
        self.typed_values(5, values)
    }

    /// Sets the values, and `ty` to `FLOAT64`.
    #[inline]
    pub const fn values_f64(self, values: &'a [f64]) -> Self {
        self.typed_values(6, values)
    }

    /// Sets the values, and `ty` to `STRING`.
    #[inline]
    pub fn values_str(self, values: &'a Names<'_>) -> Self {
        self.typed_values(7, values)
    }

    /// Sets the values from raw bytes.
    ///
    /// Set `ty` first, because `value_count` is the number of bytes divided by the size of that
    /// type.
    #[inline]
    pub const fn values(mut self, values: &'a [u8]) -> Self {
        self.value_count = (values.len() / self.value_size()) as u32;
        self.p_values = vk_support::null_if_empty(values) as _;
        self
    }

    /// Sets the values without changing `ty`, which must describe `T`.
    ///
    /// Prefer a typed setter such as [`Self::values_u32`] or [`Self::values_str`], which also sets
    /// `ty`.
    ///
    /// # Panics
    ///
    /// Panics if the size of `T` does not match `ty`, as with `bool` and `&CStr`. While `ty` has
    /// its default value, both 4 and 8 bytes are accepted.
    #[inline]
    #[track_caller]
    pub const fn values_of<T>(self, values: &'a [T]) -> Self {
        let (size, ty) = (core::mem::size_of::<T>(), self.ty.as_raw());
        // `BOOL32` is also the default, so the real type may be set afterwards.
        let may_be_set_later = ty == 0 && size == 8;
        assert!(
            size == self.value_size() || may_be_set_later,
            "values_of: the elements do not have the size of the setting's type; use a setter such \
             as `values_bool32` or `values_str`"
        );
        self.typed_values(ty, values)
    }

    const fn typed_values<T>(mut self, ty: i32, values: &'a [T]) -> Self {
        self.ty = LayerSettingTypeEXT(ty);
        self.value_count = values.len() as u32;
        self.p_values = vk_support::null_if_empty(values) as _;
        self
    }

    #[inline]
    const fn value_size(&self) -> usize {
        match self.ty.as_raw() {
            // INT64, UINT64 and FLOAT64
            2 | 4 | 6 => 8,
            // STRING
            7 => core::mem::size_of::<*const c_char>(),
            _ => 4,
        }
    }
}
