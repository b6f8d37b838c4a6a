impl From<Extent2D> for Rect2D {
    /// Converts to a rectangle of this size at offset (0, 0).
    #[inline]
    fn from(extent: Extent2D) -> Self {
        Self { offset: Default::default(), extent }
    }
}
