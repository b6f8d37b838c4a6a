impl<'a> LayerSettingEXT<'a> {
    /// Sets the values from their bytes. Set `ty` first: its size turns bytes into a count.
    #[inline]
    pub fn values(mut self, values: &'a [u8]) -> Self {
        // By value, since a selection may lack the names: INT64, UINT64, FLOAT64, and STRING.
        let size = match self.ty.as_raw() {
            2 | 4 | 6 => 8,
            7 => core::mem::size_of::<*const c_char>(),
            _ => 4,
        };
        self = self.values_of(values);
        self.value_count /= size as u32;
        self
    }

    /// Sets the values, whose type must be the one that `ty` names.
    #[inline]
    pub fn values_of<T>(mut self, values: &'a [T]) -> Self {
        self.value_count = values.len() as u32;
        self.p_values = vk_support::null_if_empty(values).cast();
        self
    }
}
