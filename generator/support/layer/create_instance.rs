/// The arguments of a `vkCreateInstance` call, given to [`Layer::create_instance`].
pub struct CreateInstance<'a> {
    info: &'a vk::InstanceCreateInfo<'a>,
    allocator: Option<&'a vk::AllocationCallbacks<'a>>,
    /// The caller's `pInstance`. The loader keeps data there, so it is passed on unchanged.
    output: *mut vk::Instance,
    link: *const InstanceLink,
    created: &'a mut Option<Arc<NextInstance>>,
}

impl<'a> CreateInstance<'a> {
    /// Returns the application's create info.
    pub fn info(&self) -> &'a vk::InstanceCreateInfo<'a> {
        self.info
    }

    /// Returns the extensions that the application enables.
    pub fn extensions(&self) -> Vec<&'a CStr> {
        let info = self.info;
        // SAFETY: the application's create info is valid during the call.
        unsafe { name_list(info.pp_enabled_extension_names, info.enabled_extension_count) }
    }

    /// Returns the application's allocator.
    pub fn allocator(&self) -> Option<&'a vk::AllocationCallbacks<'a>> {
        self.allocator
    }

    /// Calls the next layer's `vkCreateInstance`, and returns the new instance.
    pub fn forward(self) -> VkResult<Arc<NextInstance>> {
        let info = self.info;
        // SAFETY: the application's create info is valid, and has the loader's structures.
        unsafe { self.forward_with(info) }
    }

    /// Like [`Self::forward`], but with a modified copy of [`Self::info`].
    ///
    /// # Safety
    ///
    /// `info` must be valid for `vkCreateInstance`, and its `p_next` chain must still contain the
    /// loader's structures.
    pub unsafe fn forward_with(
        self,
        info: &vk::InstanceCreateInfo<'_>,
    ) -> VkResult<Arc<NextInstance>> {
        // SAFETY: the link and the arguments are valid during the call, and the next layer writes
        // the instance if it succeeds.
        let next = unsafe {
            let find = (*self.link).get_instance_proc_addr;
            let create = find(vk::Instance::null(), c"vkCreateInstance".as_ptr());
            let create: vk::PFN_vkCreateInstance =
                transmute(create.ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?);
            create(info, vk_support::optional(self.allocator), self.output).result()?;
            let loader_data =
                LoaderData::find(*self.output, self.info.p_next, LOADER_INSTANCE_CREATE_INFO);
            NextInstance::load(self.link, info, loader_data)
        };
        Ok(self.created.insert(Arc::new(next)).clone())
    }
}

/// Runs `L::create_instance`, and records the instance.
///
/// # Safety
///
/// The arguments must be those that the loader or the layer above gave to `vkCreateInstance`.
unsafe fn create_instance<L: Layer>(
    info: &vk::InstanceCreateInfo<'_>,
    allocator: Option<&vk::AllocationCallbacks<'_>>,
    output: *mut vk::Instance,
) -> VkResult<()> {
    // SAFETY: the caller guarantees that `info` comes from the loader, whose links for an instance
    // are `InstanceLink`s.
    let link = unsafe { take_link(info.p_next, LOADER_INSTANCE_CREATE_INFO) };
    let (link, mut created) = (link.ok_or(vk::Result::ERROR_INITIALIZATION_FAILED)?, None);
    let call = CreateInstance { info, allocator, output, link, created: &mut created };
    let enabled = call.extensions();
    if enabled.iter().any(|name| L::HIDDEN_INSTANCE_EXTENSIONS.contains(name)) {
        return Err(vk::Result::ERROR_EXTENSION_NOT_PRESENT);
    }
    let own_commands = enabled_commands(L::INSTANCE_EXTENSIONS, &enabled);
    // After an error, the loader frees the drivers' instances. Destroying them here too would make
    // it free them twice.
    let state = L::create_instance(call).inspect_err(|_| {
        if let Some(next) = &created {
            INSTANCE_LOOKUPS.remove(next.handle());
        }
    })?;
    let next = created.expect("`create_instance` returned `Ok` but created no instance");
    let find = |name: &CStr| next.find(name).or_else(|| next.find_for_physical_device(name));
    let (handle, next_functions) = (next.handle(), load_next_functions::<L>(false, find));
    let object = Object { state, instance: next.clone(), next, next_functions, own_commands };
    // SAFETY: the instance has just been created, so it is alive and nothing uses its key.
    unsafe { L::objects().instances.insert(handle, object) };
    Ok(())
}
