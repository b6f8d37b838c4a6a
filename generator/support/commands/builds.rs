// The values are written as numbers, since the bindings may lack their extensions.
impl vk::AccelerationStructureBuildGeometryInfoKHR<'_> {
    /// Returns whether it builds a micromap, whose size query takes no primitive counts.
    #[inline]
    pub(super) fn is_micromap(&self) -> bool {
        const OPACITY_MICROMAP: i32 = 1_000_623_000;
        self.ty.as_raw() == OPACITY_MICROMAP
    }

    /// Returns whether the build takes no range infos, as for a micromap or dense geometry.
    ///
    /// # Safety
    ///
    /// `p_geometries` and `pp_geometries` must each be null, or have `geometry_count` valid
    /// elements.
    #[inline]
    pub(super) unsafe fn has_no_ranges(&self) -> bool {
        const DENSE_GEOMETRY_FORMAT_TRIANGLES: i32 = 1_000_478_000;
        const MICROMAP: i32 = 1_000_623_000;
        // SAFETY: `index` is below `geometry_count`, so it is within whichever array is not null.
        let geometry = |index| unsafe {
            if !self.p_geometries.is_null() {
                self.p_geometries.add(index).as_ref()
            } else if !self.pp_geometries.is_null() {
                self.pp_geometries.add(index).read().as_ref()
            } else {
                None
            }
        };
        let geometries = (0..self.geometry_count as usize).map_while(geometry);
        let mut types = geometries.map(|geometry| geometry.geometry_type.as_raw());
        self.is_micromap()
            || types.any(|ty| ty == DENSE_GEOMETRY_FORMAT_TRIANGLES || ty == MICROMAP)
    }
}
