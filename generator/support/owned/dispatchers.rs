impl<O: Owner<Commands = Entry>> Owned<Instance, O> {
    /// Takes charge of destroying `instance`. The guard can own the instance's devices and surfaces.
    ///
    /// `entry` is the [`Entry`] that created it, or any other owner of that.
    ///
    /// # Safety
    ///
    /// When the guard is dropped, all that was created from the instance must have been destroyed.
    /// That is so for guards that have this one as their owner or parent. Nothing else may destroy
    /// the instance, or use a clone of it afterwards. If it was created with allocation callbacks,
    /// `entry` must be a [`WithAllocator`].
    #[inline]
    pub const unsafe fn instance(instance: Instance, entry: O) -> Self {
        // SAFETY: the conditions above are those of `new` for an instance.
        unsafe { Self::new(instance, entry) }
    }
}

impl<O: Owner<Commands = Instance>> Owned<Device, O> {
    /// Takes charge of destroying `device`. The guard can own the device's objects.
    ///
    /// `instance` is the owner that the device was created from, such as `&Instance`.
    ///
    /// # Safety
    ///
    /// When the guard is dropped, the device must be idle, its instance alive, and all its objects
    /// destroyed. The last is so for guards that have this one as their owner or parent. Nothing else
    /// may destroy the device, or use a clone of it afterwards. If it was created with allocation
    /// callbacks, `instance` must be a [`WithAllocator`].
    #[inline]
    pub const unsafe fn device(device: Device, instance: O) -> Self {
        // SAFETY: the conditions above are those of `new` for a device.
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
