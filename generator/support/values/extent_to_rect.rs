impl From<Extent2D> for Rect2D {
    /// At the origin.
    #[inline]
    fn from(extent: Extent2D) -> Self {
        Self { offset: Default::default(), extent }
    }
}
