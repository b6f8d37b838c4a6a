/// How an instance names its bottom-level acceleration structure. In C this is a `uint64_t`.
#[repr(C)]
#[derive(Clone, Copy)]
pub union AccelerationStructureReferenceKHR {
    /// Its device address, for a build on the device.
    pub device_handle: u64,
    /// Its handle, for a build on the host.
    pub host_handle: AccelerationStructureKHR,
}

impl fmt::Debug for AccelerationStructureReferenceKHR {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: both members are 64 bits, of which any value is valid.
        write!(f, "{:#x}", unsafe { self.device_handle })
    }
}
