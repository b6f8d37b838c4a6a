/// A reference from an instance to its bottom-level acceleration structure. In C this is a
/// `uint64_t`.
#[repr(C)]
#[derive(Clone, Copy)]
pub union AccelerationStructureReferenceKHR {
    /// The acceleration structure's device address, for builds on the device.
    pub device_handle: u64,
    /// The acceleration structure's handle, for builds on the host.
    pub host_handle: AccelerationStructureKHR,
}

impl fmt::Debug for AccelerationStructureReferenceKHR {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: both fields are 64-bit integers, so either one initialises a valid `u64`.
        write!(f, "{:#x}", unsafe { self.device_handle })
    }
}
