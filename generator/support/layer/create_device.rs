/// The arguments of a `vkCreateDevice` call, given to [`Layer::create_device`].
pub struct CreateDevice<'a> {
    instance: &'a Arc<NextInstance>,
    physical_device: vk::PhysicalDevice,
    info: &'a vk::DeviceCreateInfo<'a>,
    allocator: Option<&'a vk::AllocationCallbacks<'a>>,
    /// The caller's `pDevice`. The loader keeps data there, so it is passed on unchanged.
    output: *mut vk::Device,
    link: &'a DeviceLink,
    /// The layer's own extensions that the next layer lacks. They are not passed on to it.
    withheld: &'a [&'static CStr],
    created: &'a mut Option<Arc<NextDevice>>,
}

impl<'a> CreateDevice<'a> {
    /// Returns the instance that the physical device belongs to.
    pub fn instance(&self) -> &'a Arc<NextInstance> {
        self.instance
    }

    /// Returns the physical device that the application has chosen.
    pub fn physical_device(&self) -> vk::PhysicalDevice {
        self.physical_device
    }

    /// Returns the application's create info.
    pub fn info(&self) -> &'a vk::DeviceCreateInfo<'a> {
        self.info
    }

    /// Returns the extensions that the application enables.
    pub fn extensions(&self) -> Vec<&'a CStr> {
        // SAFETY: the application's create info is valid during the call.
        unsafe { enabled_device_extensions(self.info) }
    }

    /// Returns the application's allocator.
    pub fn allocator(&self) -> Option<&'a vk::AllocationCallbacks<'a>> {
        self.allocator
    }

    /// Calls the next layer's `vkCreateDevice`, and returns the new device.
    ///
    /// The layer's own extensions are passed on only if the next layer has them too.
    pub fn forward(self) -> VkResult<Arc<NextDevice>> {
        let info = self.info;
        // SAFETY: the application's create info is valid, and has the loader's structures.
        unsafe { self.forward_with(info) }
    }

    /// Like [`Self::forward`], but with a modified copy of [`Self::info`].
    ///
    /// # Safety
    ///
    /// `info` must be valid for `vkCreateDevice`, and its `p_next` chain must still contain the
    /// loader's structures.
    pub unsafe fn forward_with(self, info: &vk::DeviceCreateInfo<'_>) -> VkResult<Arc<NextDevice>> {
        // SAFETY: the caller guarantees that `info` is valid.
        let mut enabled = unsafe { enabled_device_extensions(info) };
        enabled.retain(|name| !self.withheld.contains(name));
        let names: Vec<*const c_char> = enabled.iter().map(|name| name.as_ptr()).collect();
        let mut info = *info;
        if names.len() != info.enabled_extension_count as usize {
            info.enabled_extension_count = names.len() as u32;
            info.pp_enabled_extension_names = names.as_ptr();
        }
        // SAFETY: the link and the arguments are valid during the call, and the next layer writes
        // the device if it succeeds.
        let next = unsafe {
            let find = self.link.get_instance_proc_addr;
            let create = find(self.instance.handle(), c"vkCreateDevice".as_ptr());
            let create: vk::PFN_vkCreateDevice =
                transmute(create.ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?);
            let allocator = vk_support::optional(self.allocator);
            create(self.physical_device, &info, allocator, self.output).result()?;
            let loader_data =
                LoaderData::find(*self.output, self.info.p_next, LOADER_DEVICE_CREATE_INFO);
            let data =
                DeviceData { get_device_proc_addr: self.link.get_device_proc_addr, loader_data };
            NextDevice::load(self.instance.clone(), self.physical_device, &enabled, data)
        };
        Ok(self.created.insert(Arc::new(next)).clone())
    }
}

/// Returns the extensions that `info` enables.
///
/// # Safety
///
/// `info` must be valid.
unsafe fn enabled_device_extensions<'a>(info: &vk::DeviceCreateInfo<'a>) -> Vec<&'a CStr> {
    // SAFETY: a valid create info points to `enabled_extension_count` C strings.
    unsafe { name_list(info.pp_enabled_extension_names, info.enabled_extension_count) }
}

/// Runs `L::create_device`, and records the device.
///
/// # Safety
///
/// The arguments must be those that the loader or the layer above gave to `vkCreateDevice`.
unsafe fn create_device<L: Layer>(
    physical_device: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo<'_>,
    allocator: Option<&vk::AllocationCallbacks<'_>>,
    output: *mut vk::Device,
) -> VkResult<()> {
    // SAFETY: the caller guarantees a live physical device and a valid `info` from the loader,
    // whose links for a device are `DeviceLink`s.
    let (instance, link, enabled) = unsafe {
        let link = take_link::<DeviceLink>(info.p_next, LOADER_DEVICE_CREATE_INFO);
        let link = &*link.ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?;
        (vk::PhysicalDevice::object::<L>(physical_device), link, enabled_device_extensions(info))
    };

    // SAFETY: the physical device is alive, and `instance` was found by its dispatch key.
    let of_next = unsafe { next_device_extensions(&instance.next, physical_device) }?;
    let mut visible = of_next.clone();
    L::edit_device_extensions(&instance.state, physical_device, &mut visible);
    if enabled.iter().any(|name| has_extension(&of_next, name) && !has_extension(&visible, name)) {
        return Err(vk::Result::ERROR_EXTENSION_NOT_PRESENT);
    }
    let own = L::DEVICE_EXTENSIONS.iter().map(|extension| extension.name);
    let withheld: Vec<_> = own.filter(|name| !has_extension(&of_next, name)).collect();

    let mut created = None;
    let call = CreateDevice {
        instance: &instance.next,
        physical_device,
        info,
        allocator,
        output,
        link,
        withheld: &withheld,
        created: &mut created,
    };
    let state = L::create_device(&instance.state, call).inspect_err(|_| {
        if let Some(next) = &created {
            // SAFETY: the device is alive, was created with `allocator`, and never reaches the
            // application.
            unsafe { next.destroy(vk_support::optional(allocator)) };
        }
    })?;
    let next = created.expect("`create_device` returned `Ok` but created no device");

    let mut own_commands = enabled_commands(L::DEVICE_EXTENSIONS, &enabled);
    own_commands.extend(&instance.own_commands);
    let next_functions = load_next_functions::<L>(true, |name| next.data.find(name));
    let (handle, instance) = (next.handle(), instance.next.clone());
    let object = Object { state, next, instance, next_functions, own_commands };
    // SAFETY: the device has just been created, so it is alive and nothing uses its key.
    unsafe { L::objects().devices.insert(handle, object) };
    Ok(())
}
