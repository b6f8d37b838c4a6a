impl ColorComponentFlags {
    /// All four components: `R | G | B | A`.
    pub const RGBA: Self = Self(0b1111);
}
