/// Loads an extension's table through `vkGetInstanceProcAddr`.
#[inline]
pub fn load_for_instance<T: Table>(
    entry: &super::Entry,
    instance: &super::Instance,
) -> (T, Commands) {
    let (find, handle) = (entry.static_fn().get_instance_proc_addr, instance.handle());
    // SAFETY: creating an `Entry` and an `Instance` requires a valid function and a valid handle,
    // and `name` is null-terminated.
    load_with_list(&mut |name| address(unsafe { find(handle, name.as_ptr()) }))
}

/// Loads an extension's table through `vkGetDeviceProcAddr`.
#[inline]
pub fn load_for_device<T: Table>(
    instance: &super::Instance,
    device: &super::Device,
) -> (T, Commands) {
    let (find, handle) = (instance.fp_v1_0().get_device_proc_addr, device.handle());
    // SAFETY: creating an `Instance` and a `Device` requires a valid function and a valid handle,
    // and `name` is null-terminated.
    load_with_list(&mut |name| address(unsafe { find(handle, name.as_ptr()) }))
}

macro_rules! vk_extension_dispatcher {
    (Instance) => {
        vk_support::vk_extension_dispatcher!(Instance, InstanceFn, instance, entry: Entry, load_for_instance);
    };
    (Device) => {
        vk_support::vk_extension_dispatcher!(Device, DeviceFn, device, instance: Instance, load_for_device);
    };
    ($name:ident, $table:ident, $handle:ident, $parent:ident: $parent_ty:ident, $load:ident) => {
        impl $name {
            /// Loads the extension's commands.
            #[inline]
            pub fn new($parent: &super::super::$parent_ty, $handle: &super::super::$name) -> Self {
                let (fp, commands) = vk_support::$load($parent, $handle);
                Self { handle: $handle.handle(), fp, commands }
            }

            /// Loads the extension's commands through `find`.
            ///
            /// # Safety
            ///
            /// `find` must return the named command's address for `handle`, or null.
            #[inline]
            pub unsafe fn load_with(
                mut find: impl FnMut(&CStr) -> *const c_void,
                handle: vk::$name,
            ) -> Self {
                let (fp, commands) = vk_support::load_with_list(&mut find);
                Self { handle, fp, commands }
            }

            /// Returns the raw function pointers.
            #[inline]
            pub fn fp(&self) -> &$table {
                &self.fp
            }

            /// Returns the handle that the commands were loaded for.
            #[inline]
            pub fn $handle(&self) -> vk::$name {
                self.handle
            }

            /// Returns whether the command with this C name belongs to the extension and was loaded.
            #[inline]
            pub fn has_command(&self, name: &CStr) -> bool {
                vk_support::is_loaded(&self.fp, self.commands, name)
            }
        }
    };
}
pub(super) use vk_extension_dispatcher;
