/// The library does not export `vkGetInstanceProcAddr`.
#[derive(Clone, Debug)]
pub struct MissingEntryPoint;

impl core::fmt::Display for MissingEntryPoint {
    #[inline]
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(
            "the library has no vkGetInstanceProcAddr, so it is not a Vulkan loader or driver",
        )
    }
}

impl core::error::Error for MissingEntryPoint {}

impl StaticFn {
    /// Loads the table as [`Self::load_with`] does, but fails when `find` has no
    /// `vkGetInstanceProcAddr`.
    ///
    /// # Safety
    ///
    /// `find` must return the named command's address, or null.
    pub unsafe fn try_load_with<F: FnMut(&CStr) -> *const c_void>(
        mut find: F,
    ) -> Result<Self, MissingEntryPoint> {
        let table: Self = vk_support::load(&mut find);
        vk_support::Table::has(&table, c"vkGetInstanceProcAddr")
            .then_some(table)
            .ok_or(MissingEntryPoint)
    }

    vk_support::vk_unchecked! {
        "a wrong address makes safe code crash; use the unsafe `try_load_with`",
        /// Does the same as [`Self::try_load_with`], but is not marked as `unsafe`.
        pub fn load_checked<F: FnMut(&CStr) -> *const c_void>(
            find: F,
        ) -> Result<Self, MissingEntryPoint> {
            // SAFETY: sound only if `find` returns valid addresses, which this safe function cannot
            // check. That is why it is deprecated.
            unsafe { Self::try_load_with(find) }
        }
    }
}

impl Entry {
    /// Loads the global commands through the given `vkGetInstanceProcAddr`.
    ///
    /// # Safety
    ///
    /// `static_fn` must come from a Vulkan loader or driver, and stay valid for as long as anything
    /// loaded through it is used.
    #[inline]
    pub unsafe fn from_static_fn(static_fn: StaticFn) -> Self {
        let find = static_fn.get_instance_proc_addr;
        // SAFETY: `find` is a valid `vkGetInstanceProcAddr`, which takes a null instance for global
        // commands.
        Self::with_tables(static_fn, &mut |name| {
            vk_support::address(unsafe { find(vk::Instance::null(), name.as_ptr()) })
        })
    }

    /// Returns the instance version that the loader supports, or `None` if it has only Vulkan 1.0.
    ///
    /// # Safety
    ///
    /// The library must still be loaded.
    #[inline]
    pub unsafe fn try_enumerate_instance_version(&self) -> VkResult<Option<u32>> {
        type Enumerate = unsafe extern "system" fn(*mut u32) -> vk::Result;
        let mut version = 0;
        // SAFETY: the library is still loaded, and the command of that name has this signature.
        unsafe {
            match (self.static_fn.get_instance_proc_addr)(
                vk::Instance::null(),
                c"vkEnumerateInstanceVersion".as_ptr(),
            ) {
                Some(found) => {
                    let enumerate =
                        core::mem::transmute::<unsafe extern "system" fn(), Enumerate>(found);
                    enumerate(&mut version).result_with_success(Some(version))
                }
                None => Ok(None),
            }
        }
    }
}

impl Instance {
    /// Loads the core commands for `instance`.
    ///
    /// # Safety
    ///
    /// `instance` must be alive, and come from the same loader as `static_fn`.
    #[inline]
    pub unsafe fn load(static_fn: &StaticFn, instance: vk::Instance) -> Self {
        let find = static_fn.get_instance_proc_addr;
        // SAFETY: `instance` is alive and from `find`'s loader, so `find` returns its commands or
        // null.
        unsafe {
            Self::load_with(|name| vk_support::address(find(instance, name.as_ptr())), instance)
        }
    }
}

impl Device {
    /// Loads the core commands for `device`.
    ///
    /// # Safety
    ///
    /// `device` must be alive, and come from the instance that `instance_fn` was loaded for.
    #[inline]
    pub unsafe fn load(instance_fn: &InstanceFnV1_0, device: vk::Device) -> Self {
        let find = instance_fn.get_device_proc_addr;
        // SAFETY: `device` is alive and from `find`'s instance, so `find` returns its commands or
        // null.
        unsafe { Self::load_with(|name| vk_support::address(find(device, name.as_ptr())), device) }
    }
}
