impl<O: Owner<Commands = Entry>> Owned<Instance, O> {
    /// Creates a guard that destroys `instance` when it is dropped. The guard can be the [`Owner`]
    /// of the instance's devices.
    ///
    /// `entry` is the [`Entry`] that created it, or any owner of that `Entry`, such as `&Entry`.
    ///
    /// # Safety
    ///
    /// When the guard is dropped, every object created from the instance must have been destroyed.
    /// The compiler ensures this for objects whose guards borrow or share this one. Nothing else
    /// may destroy the instance, or use a clone of it afterwards. If it was created with allocation
    /// callbacks, `entry` must be a [`WithAllocator`].
    #[inline]
    pub const unsafe fn instance(instance: Instance, entry: O) -> Self {
        // SAFETY: the caller guarantees that the instance's objects are gone when the guard is
        // dropped.
        unsafe { Self::new(instance, entry) }
    }
}

impl<O: Owner<Commands = Instance>> Owned<Device, O> {
    /// Creates a guard that destroys `device` when it is dropped. The guard can be the [`Owner`] of
    /// the device's objects.
    ///
    /// `instance` is the owner that the device was created from, such as `&Instance`.
    ///
    /// # Safety
    ///
    /// When the guard is dropped, the device must be idle, its instance alive, and all its objects
    /// destroyed. The compiler ensures the last for objects whose guards borrow or share this one.
    /// Nothing else may destroy the device, or use a clone of it afterwards. If it was created with
    /// allocation callbacks, `instance` must be a [`WithAllocator`].
    #[inline]
    pub const unsafe fn device(device: Device, instance: O) -> Self {
        // SAFETY: the caller guarantees that the device is idle and unused when the guard is
        // dropped.
        unsafe { Self::new(device, instance) }
    }
}

/// Calls `vkDestroyInstance`.
impl Destroy<Entry> for Instance {
    #[inline]
    unsafe fn destroy(self, _: &Entry, allocator: Option<&vk::AllocationCallbacks<'_>>) {
        // SAFETY: `destroy` requires that the instance's objects are gone.
        unsafe { self.destroy_instance(allocator) };
    }
}

/// Calls `vkDestroyDevice`, without waiting for the device.
impl Destroy<Instance> for Device {
    #[inline]
    unsafe fn destroy(self, _: &Instance, allocator: Option<&vk::AllocationCallbacks<'_>>) {
        // SAFETY: `destroy` requires that the device is idle and that its objects are gone.
        unsafe { self.destroy_device(allocator) };
    }
}
