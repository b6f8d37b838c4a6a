impl From<Extent2D> for Extent3D {
    /// Converts to a 3D extent with a depth of 1.
    #[inline]
    fn from(Extent2D { width, height }: Extent2D) -> Self {
        Self { width, height, depth: 1 }
    }
}
