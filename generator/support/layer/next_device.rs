/// A device with the next layer's commands. It dereferences to [`Device`].
///
/// Calls through it do not reach this layer's hooks. A promoted command is loaded under its core or
/// extension name, whichever the device has enabled. For an extension's commands, pass
/// [`Self::instance`] and this device to the extension's `Device::new`. The queues and command
/// buffers that it returns need no call to [`Self::set_loader_data`].
pub struct NextDevice {
    device: Device,
    instance: Arc<NextInstance>,
    physical_device: vk::PhysicalDevice,
    api_version: u32,
    data: DeviceData,
}

impl NextDevice {
    /// Returns the instance that the device belongs to.
    pub fn instance(&self) -> &Arc<NextInstance> {
        &self.instance
    }

    /// Returns the physical device that it was created from.
    pub fn physical_device(&self) -> vk::PhysicalDevice {
        self.physical_device
    }

    /// Returns the version of Vulkan that it may use: the lower of the instance's and the physical
    /// device's.
    pub fn api_version(&self) -> u32 {
        self.api_version
    }

    /// Calls the loader's `vkSetDeviceLoaderData` for a dispatchable object that the layer has
    /// allocated.
    ///
    /// # Safety
    ///
    /// The device must be alive, and `object` must be a dispatchable handle whose object starts
    /// with a writable pointer, which the loader overwrites.
    pub unsafe fn set_loader_data(&self, object: impl vk::Handle) -> VkResult<()> {
        // SAFETY: the device is alive, and `object` has room for the key.
        unsafe { self.data.loader_data.set(object) }.result()
    }

    /// Loads the commands of a device that the next layer has just created.
    ///
    /// # Safety
    ///
    /// `data` must hold that layer's `vkGetDeviceProcAddr`, and the layer must have created the
    /// device from `physical_device` with the `enabled` extensions.
    unsafe fn load(
        instance: Arc<NextInstance>,
        physical_device: vk::PhysicalDevice,
        enabled: &[&CStr],
        data: DeviceData,
    ) -> Self {
        let (handle, mut properties) =
            (data.loader_data.parent, vk::PhysicalDeviceProperties::default());
        // SAFETY: both handles are alive, and each replacement has the signature of its command.
        unsafe {
            (instance.fp_v1_0().get_physical_device_properties)(physical_device, &mut properties);
            let api_version = instance.api_version.min(properties.api_version);
            let find = |name: &CStr| {
                let name = promoted_command(name, api_version, enabled)?;
                let function = data.find(name)?;
                Some(match name.to_bytes() {
                    b"vkAllocateCommandBuffers" => allocate_command_buffers as Ptr,
                    b"vkGetDeviceQueue" => get_device_queue as Ptr,
                    b"vkGetDeviceQueue2" => get_device_queue2 as Ptr,
                    _ => function as Ptr,
                })
            };
            let device = Device::load_with(|name| find(name).unwrap_or(ptr::null()), handle);
            DEVICE_DATA.insert(handle, data);
            Self { device, instance, physical_device, api_version, data }
        }
    }

    /// Destroys the device in the layers below.
    ///
    /// # Safety
    ///
    /// As for `vkDestroyDevice`.
    unsafe fn destroy(&self, allocator: *const vk::AllocationCallbacks<'_>) {
        DEVICE_DATA.remove(self.handle());
        // SAFETY: the device is alive and unused, and the allocator is the one that created it.
        unsafe { (self.fp_v1_0().destroy_device)(self.handle(), allocator) };
    }
}

impl Deref for NextDevice {
    type Target = Device;

    #[inline]
    fn deref(&self) -> &Device {
        &self.device
    }
}

/// The next layer's `vkGetDeviceProcAddr` and the loader's callback for one device.
#[derive(Clone, Copy)]
struct DeviceData {
    get_device_proc_addr: vk::PFN_vkGetDeviceProcAddr,
    loader_data: LoaderData<vk::Device>,
}

/// Lets the replacement commands at the end of this file find a device's data from its handle. An
/// entry outlives the device's state, whose constructor and destructor may call those commands.
static DEVICE_DATA: HandleMap<DeviceData> = HandleMap::new();

impl DeviceData {
    /// Returns the entry of a device that is alive.
    fn for_device(device: vk::Device) -> Self {
        DEVICE_DATA.get(device).expect("the device is not known")
    }

    /// Looks a command up with the next layer's `vkGetDeviceProcAddr`.
    fn find(&self, name: &CStr) -> Option<VoidFunction> {
        // SAFETY: this is called only while the device is alive.
        unsafe { (self.get_device_proc_addr)(self.loader_data.parent, name.as_ptr()) }
    }

    /// Returns a command that the next layer is known to have.
    fn command(&self, name: &CStr) -> VoidFunction {
        self.find(name).expect("the next layer no longer has the command")
    }

    /// Sets the dispatch key of `queue`, unless it is null.
    ///
    /// # Safety
    ///
    /// `queue` must be null, or a queue of this device.
    unsafe fn prepare_queue(&self, queue: vk::Queue) {
        if queue != vk::Queue::null() {
            // SAFETY: the queue is a child of the device. `vkGetDeviceQueue` cannot report an error.
            let _ = unsafe { self.loader_data.set(queue) };
        }
    }
}

/// Calls the next layer's `vkGetDeviceProcAddr` for `device`. `NextInstance` uses this in place of
/// the real function, which the loader provides only when a device is created. A device that has
/// been destroyed has no commands.
unsafe extern "system" fn next_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> Option<VoidFunction> {
    // SAFETY: the caller passes a nul-terminated `name`.
    DEVICE_DATA.get(device)?.find(unsafe { CStr::from_ptr(name) })
}

/// Calls the next layer, and sets the new command buffers' dispatch key. The loader does that only
/// for the application's calls.
unsafe extern "system" fn allocate_command_buffers(
    device: vk::Device,
    info: *const vk::CommandBufferAllocateInfo<'_>,
    buffers: *mut vk::CommandBuffer,
) -> vk::Result {
    // SAFETY: the arguments are valid for the command, which fills `buffers` if it succeeds.
    unsafe {
        let data = DeviceData::for_device(device);
        let allocate: vk::PFN_vkAllocateCommandBuffers =
            transmute(data.command(c"vkAllocateCommandBuffers"));
        let mut result = allocate(device, info, buffers);
        for index in 0..(*info).command_buffer_count as usize {
            if result == vk::Result::SUCCESS {
                result = data.loader_data.set(*buffers.add(index));
            }
        }
        result
    }
}

/// Calls the next layer, and sets the queue's dispatch key.
unsafe extern "system" fn get_device_queue(
    device: vk::Device,
    family: u32,
    index: u32,
    queue: *mut vk::Queue,
) {
    // SAFETY: the arguments are valid for the command, which writes `queue`.
    unsafe {
        let data = DeviceData::for_device(device);
        let get: vk::PFN_vkGetDeviceQueue = transmute(data.command(c"vkGetDeviceQueue"));
        get(device, family, index, queue);
        data.prepare_queue(*queue);
    }
}

/// Calls the next layer, and sets the queue's dispatch key.
unsafe extern "system" fn get_device_queue2(device: vk::Device, info: Ptr, queue: *mut vk::Queue) {
    // SAFETY: the arguments are valid for the command, which writes `queue`.
    unsafe {
        let data = DeviceData::for_device(device);
        // The type is written out, since the bindings may lack Vulkan 1.1.
        let get: unsafe extern "system" fn(vk::Device, Ptr, *mut vk::Queue) =
            transmute(data.command(c"vkGetDeviceQueue2"));
        get(device, info, queue);
        data.prepare_queue(*queue);
    }
}
