/// An instance with the next layer's commands. It dereferences to [`Instance`].
///
/// Calls through it do not reach this layer's hooks. A promoted command is loaded under its core or
/// extension name, whichever the instance has enabled. For an extension's commands, pass
/// [`Self::entry`] and this instance to the extension's `Instance::new`.
pub struct NextInstance {
    entry: Entry,
    instance: Instance,
    api_version: u32,
    get_physical_device_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    loader_data: LoaderData<vk::Instance>,
}

impl NextInstance {
    /// Returns the next layer's `vkGetInstanceProcAddr` as an [`Entry`]. Its global commands are
    /// not loaded.
    pub fn entry(&self) -> &Entry {
        &self.entry
    }

    /// Returns the version of Vulkan that the instance was created for.
    pub fn api_version(&self) -> u32 {
        self.api_version
    }

    /// Calls the loader's `vkSetInstanceLoaderData` for a physical device that the layer has
    /// allocated.
    ///
    /// # Safety
    ///
    /// The instance must be alive, and `object` must be a dispatchable handle whose object starts
    /// with a writable pointer, which the loader overwrites.
    pub unsafe fn set_loader_data(&self, object: impl vk::Handle) -> VkResult<()> {
        // SAFETY: the instance is alive, and `object` has room for the key.
        unsafe { self.loader_data.set(object) }.result()
    }

    /// Loads the commands of an instance that the next layer has just created.
    ///
    /// # Safety
    ///
    /// `link` must point to the link for that layer, which must have created the instance from
    /// `info`.
    unsafe fn load(
        link: *const InstanceLink,
        info: &vk::InstanceCreateInfo<'_>,
        loader_data: LoaderData<vk::Instance>,
    ) -> Self {
        // SAFETY: `link` and the pointers of `info` are valid during `vkCreateInstance`, and the
        // next layer's `vkGetInstanceProcAddr` returns the named command or null.
        unsafe {
            let (handle, get_instance_proc_addr) =
                (loader_data.parent, (*link).get_instance_proc_addr);
            let requested = info.p_application_info.as_ref().map_or(0, |info| info.api_version);
            let api_version = requested.max(vk::make_api_version(0, 1, 0, 0));
            let enabled = name_list(info.pp_enabled_extension_names, info.enabled_extension_count);
            let find = |name: &CStr| match name.to_bytes() {
                b"vkGetDeviceProcAddr" => next_device_proc_addr as Ptr,
                // Calling it takes a chain of layer links, which only the loader can build.
                b"vkCreateDevice" => ptr::null(),
                _ => vk_support::address(
                    promoted_command(name, api_version, &enabled)
                        .and_then(|name| get_instance_proc_addr(handle, name.as_ptr())),
                ),
            };
            INSTANCE_LOOKUPS.insert(handle, get_instance_proc_addr);
            let no_global_commands = EntryFnV1_0::load_with(|_| ptr::null());
            Self {
                entry: Entry::from_tables_1_0(
                    StaticFn { get_instance_proc_addr: next_instance_proc_addr },
                    no_global_commands,
                ),
                instance: Instance::load_with(find, handle),
                api_version,
                get_physical_device_proc_addr: if cfg!(target_os = "android") {
                    None
                } else {
                    (*link).get_physical_device_proc_addr
                },
                loader_data,
            }
        }
    }

    /// Looks a command up with the next layer's `vkGetInstanceProcAddr`.
    fn find(&self, name: &CStr) -> Option<VoidFunction> {
        // SAFETY: this is called only while the instance is alive.
        unsafe { (self.entry.static_fn().get_instance_proc_addr)(self.handle(), name.as_ptr()) }
    }

    /// Looks a command up with the next layer's `vk_layerGetPhysicalDeviceProcAddr`.
    fn find_for_physical_device(&self, name: &CStr) -> Option<VoidFunction> {
        // SAFETY: this is called only while the instance is alive.
        unsafe { self.get_physical_device_proc_addr?(self.handle(), name.as_ptr()) }
    }
}

impl Deref for NextInstance {
    type Target = Instance;

    #[inline]
    fn deref(&self) -> &Instance {
        &self.instance
    }
}

/// The next layer's `vkGetInstanceProcAddr` for each instance that is alive.
static INSTANCE_LOOKUPS: HandleMap<vk::PFN_vkGetInstanceProcAddr> = HandleMap::new();

/// Calls the next layer's `vkGetInstanceProcAddr` for `instance`. An instance that has been
/// destroyed has no commands.
unsafe extern "system" fn next_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> Option<VoidFunction> {
    // SAFETY: an instance that has an entry is alive, and the caller passes a nul-terminated `name`.
    unsafe { INSTANCE_LOOKUPS.get(instance)?(instance, name) }
}

/// Returns the strings of an array such as `pp_enabled_extension_names`.
///
/// # Safety
///
/// `names` must point to `count` C strings that live for `'a`.
unsafe fn name_list<'a>(names: *const *const c_char, count: u32) -> Vec<&'a CStr> {
    // SAFETY: the array and its strings are valid for `'a`.
    unsafe {
        array_argument(names, count as usize).iter().map(|&name| CStr::from_ptr(name)).collect()
    }
}
