/// The C functions that every layer has. `export!` gives the public ones their standard names.
///
/// `vkGet*ProcAddr` returns these and never the exported functions, whose names the dynamic linker
/// may bind to the loader's own. `#[inline(never)]` keeps the optimiser from merging the two.
#[doc(hidden)]
pub struct EntryPoints<L>(PhantomData<L>);

/// Each function requires arguments that are valid for the command of its name.
#[allow(clippy::missing_safety_doc)]
impl<L: Layer> EntryPoints<L> {
    pub unsafe fn negotiate(interface: *mut NegotiateLayerInterface) -> vk::Result {
        // SAFETY: the loader passes a valid structure, which nothing else uses during the call.
        let interface = unsafe { interface.as_mut() };
        let Some(interface) = interface.filter(|it| it.s_type == NEGOTIATE_INTERFACE_STRUCT) else {
            return vk::Result::ERROR_INITIALIZATION_FAILED;
        };
        interface.interface_version = interface.interface_version.min(INTERFACE_VERSION);
        // With earlier versions, the loader finds `vkGet*ProcAddr` among the library's exports.
        if interface.interface_version == INTERFACE_VERSION {
            interface.get_instance_proc_addr = Some(Self::get_instance_proc_addr);
            interface.get_device_proc_addr = Some(Self::get_device_proc_addr);
            interface.get_physical_device_proc_addr = Some(Self::get_physical_device_proc_addr);
        }
        vk::Result::SUCCESS
    }

    #[inline(never)]
    pub unsafe extern "system" fn get_instance_proc_addr(
        instance: vk::Instance,
        name: *const c_char,
    ) -> Option<VoidFunction> {
        // SAFETY: the caller passes a nul-terminated `name`.
        let name = unsafe { CStr::from_ptr(name) };
        if let Some(function) = Self::built_in_without_instance(name) {
            return Some(function);
        }
        // SAFETY: the instance is null or alive, and is not destroyed during this call.
        let instance = unsafe { L::objects().instances.get(instance) }?;
        if name == c"vkDestroyInstance" {
            return erase(Self::destroy_instance as Ptr);
        }
        Self::built_in_for_device(name).or_else(|| {
            Self::hook_or_next(name, instance.next.find(name), Self::is_own(instance, name))
        })
    }

    unsafe extern "system" fn get_physical_device_proc_addr(
        instance: vk::Instance,
        name: *const c_char,
    ) -> Option<VoidFunction> {
        // SAFETY: `name` is a C string, and the instance is null or alive during this call.
        let (name, instance) =
            unsafe { (CStr::from_ptr(name), L::objects().instances.get(instance)?) };
        let next = match Self::hook(name) {
            Some(hook) if hook.is_of_physical_device => {
                instance.next.find_for_physical_device(name).or_else(|| instance.next.find(name))
            }
            Some(_) => return None,
            None => instance.next.find_for_physical_device(name),
        };
        match name.to_bytes() {
            b"vkCreateDevice" | b"vkEnumerateDeviceExtensionProperties" => {
                Self::built_in_without_instance(name)
            }
            _ => Self::hook_or_next(name, next, Self::is_own(instance, name)),
        }
    }

    #[inline(never)]
    pub unsafe extern "system" fn get_device_proc_addr(
        device: vk::Device,
        name: *const c_char,
    ) -> Option<VoidFunction> {
        // SAFETY: `name` is a C string, and the device is null or alive during this call.
        let (name, device) = unsafe { (CStr::from_ptr(name), L::objects().devices.get(device)) };
        if let Some(function) = Self::built_in_for_device(name) {
            return Some(function);
        }
        let device = device?;
        let next = device.next.data.find(name);
        if Self::hook(name).is_some_and(|hook| !hook.is_of_device) {
            return next;
        }
        Self::hook_or_next(name, next, device.own_commands.contains(&name))
    }

    /// Returns the built-in function for `name`, if it can be looked up with a null instance. That
    /// includes some commands of physical devices, which some layers and loaders look up that way.
    fn built_in_without_instance(name: &CStr) -> Option<VoidFunction> {
        erase(match name.to_bytes() {
            b"vkGetInstanceProcAddr" => Self::get_instance_proc_addr as Ptr,
            b"vk_layerGetPhysicalDeviceProcAddr" => Self::get_physical_device_proc_addr as Ptr,
            b"vkCreateInstance" => Self::create_instance as Ptr,
            b"vkCreateDevice" => Self::create_device as Ptr,
            b"vkEnumerateInstanceLayerProperties" => {
                Self::enumerate_instance_layer_properties as Ptr
            }
            b"vkEnumerateInstanceExtensionProperties" => {
                Self::enumerate_instance_extension_properties as Ptr
            }
            b"vkEnumerateDeviceLayerProperties" => Self::enumerate_device_layer_properties as Ptr,
            b"vkEnumerateDeviceExtensionProperties" => {
                Self::enumerate_device_extension_properties as Ptr
            }
            _ => ptr::null(),
        })
    }

    fn built_in_for_device(name: &CStr) -> Option<VoidFunction> {
        erase(match name.to_bytes() {
            b"vkGetDeviceProcAddr" => Self::get_device_proc_addr as Ptr,
            b"vkDestroyDevice" => Self::destroy_device as Ptr,
            _ => ptr::null(),
        })
    }

    fn hook(name: &CStr) -> Option<&'static Hook<L>> {
        find_hook(L::HOOKS, name).map(|(index, _)| &L::HOOKS[index])
    }

    /// Returns the command's hook if there is one and the command is available, and otherwise `next`.
    fn hook_or_next(name: &CStr, next: Option<VoidFunction>, is_own: bool) -> Option<VoidFunction> {
        match find_hook(L::HOOKS, name) {
            Some((index, alias)) if next.is_some() || is_own => {
                Some((L::HOOKS[index].entry_point)(alias))
            }
            _ => next,
        }
    }

    /// Returns whether the command belongs to one of the layer's own extensions: an instance
    /// extension that is enabled, or any device extension.
    fn is_own(instance: &InstanceObject<L>, name: &CStr) -> bool {
        instance.own_commands.contains(&name)
            || L::DEVICE_EXTENSIONS.iter().any(|extension| extension.commands.contains(&name))
    }

    unsafe extern "system" fn create_instance(
        info: &vk::InstanceCreateInfo<'_>,
        allocator: Option<&vk::AllocationCallbacks<'_>>,
        instance: *mut vk::Instance,
    ) -> vk::Result {
        // SAFETY: only the loader or the layer above calls this, with valid arguments.
        let create = || unsafe { create_instance::<L>(info, allocator, instance) };
        abort_on_panic::<L, _>(c"vkCreateInstance", create).err().unwrap_or(vk::Result::SUCCESS)
    }

    unsafe extern "system" fn create_device(
        physical_device: vk::PhysicalDevice,
        info: &vk::DeviceCreateInfo<'_>,
        allocator: Option<&vk::AllocationCallbacks<'_>>,
        device: *mut vk::Device,
    ) -> vk::Result {
        // SAFETY: only the loader or the layer above calls this, with valid arguments.
        let create = || unsafe { create_device::<L>(physical_device, info, allocator, device) };
        abort_on_panic::<L, _>(c"vkCreateDevice", create).err().unwrap_or(vk::Result::SUCCESS)
    }

    unsafe extern "system" fn destroy_instance(
        instance: vk::Instance,
        allocator: *const vk::AllocationCallbacks<'_>,
    ) {
        // SAFETY: the instance is null or alive, and no other thread may use it during this call.
        abort_on_panic::<L, _>(c"vkDestroyInstance", || unsafe {
            if let Some(Object { state, next, .. }) = L::objects().instances.remove(instance) {
                // Drop the state first, so that it can still destroy its own objects.
                drop(state);
                INSTANCE_LOOKUPS.remove(instance);
                (next.fp_v1_0().destroy_instance)(instance, allocator);
            }
        });
    }

    unsafe extern "system" fn destroy_device(
        device: vk::Device,
        allocator: *const vk::AllocationCallbacks<'_>,
    ) {
        // SAFETY: the device is null or alive, and no other thread may use it during this call.
        abort_on_panic::<L, _>(c"vkDestroyDevice", || unsafe {
            if let Some(Object { state, next, .. }) = L::objects().devices.remove(device) {
                // Drop the state first, so that it can still destroy its own objects.
                drop(state);
                next.destroy(allocator);
            }
        });
    }
}

/// Converts the address of a function, or null, to a `PFN_vkVoidFunction`.
fn erase(function: Ptr) -> Option<VoidFunction> {
    // SAFETY: callers pass the address of a function, or null, which becomes `None`.
    unsafe { transmute::<Ptr, Option<VoidFunction>>(function) }
}
