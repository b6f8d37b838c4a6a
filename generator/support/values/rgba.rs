impl ColorComponentFlags {
    /// All four components.
    pub const RGBA: Self = Self(0b1111);
}
