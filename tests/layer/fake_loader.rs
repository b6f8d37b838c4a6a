//! A loader that chains layers above `fake_next`. Its structures are written apart from the part's.

use crate::fake_next::{self, log, Object};
use std::ffi::{c_char, c_void, CStr};
use std::mem::transmute_copy;
use std::ptr;
use vk_bindings::prelude::VkResult;
use vk_bindings::vk::{self, Handle};

pub const LINK: i32 = 0;
const DATA_CALLBACK: i32 = 1;
const FEATURES: i32 = 3;

pub type Negotiate = unsafe extern "system" fn(*mut Interface) -> vk::Result;

/// `VkNegotiateLayerInterface`
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Interface {
    pub s_type: i32,
    pub p_next: usize,
    pub version: u32,
    pub instance_lookup: Option<vk::PFN_vkGetInstanceProcAddr>,
    pub device_lookup: Option<vk::PFN_vkGetDeviceProcAddr>,
    pub physical_device_lookup: Option<vk::PFN_vkGetInstanceProcAddr>,
}

impl Interface {
    pub const BOTTOM: Self = Self {
        s_type: 1,
        p_next: 0,
        version: 2,
        instance_lookup: Some(fake_next::get_instance_proc_addr),
        device_lookup: Some(fake_next::get_device_proc_addr),
        physical_device_lookup: Some(fake_next::get_physical_device_proc_addr),
    };

    pub fn negotiate(negotiate: Negotiate, version: u32) -> VkResult<Self> {
        let mut interface = Self { s_type: 1, version, ..Self::default() };
        unsafe { negotiate(&mut interface) }.result_with_success(interface)
    }

    pub fn find(&self, instance: vk::Instance, name: &CStr) -> vk::PFN_vkVoidFunction {
        unsafe { self.instance_lookup.unwrap()(instance, name.as_ptr()) }
    }
}

/// Gives a looked-up function its type.
#[track_caller]
pub fn typed<F: Copy>(function: vk::PFN_vkVoidFunction) -> F {
    unsafe { transmute_copy(&function.expect("the lookup gave null")) }
}

pub fn address(function: vk::PFN_vkVoidFunction) -> *const c_void {
    function.map_or(ptr::null(), |function| function as _)
}

/// `VkLayerInstanceCreateInfo` or `VkLayerDeviceCreateInfo`
#[repr(C)]
pub struct LoaderInfo {
    s_type: vk::StructureType,
    p_next: *const c_void,
    function: i32,
    pub value: *const c_void,
}

pub unsafe fn find_loader_info(
    mut chain: *const c_void,
    s_type: vk::StructureType,
    function: i32,
) -> *const LoaderInfo {
    loop {
        let info = chain.cast::<LoaderInfo>();
        if (*info).s_type == s_type && (*info).function == function {
            return info;
        }
        chain = (*info).p_next;
    }
}

unsafe extern "system" fn set_loader_data(parent: *const usize, object: *mut usize) -> vk::Result {
    log("set loader data");
    *object = *parent;
    vk::Result::SUCCESS
}

/// What an application and the loader choose when they create an instance or a device.
#[derive(Clone, Copy)]
pub struct Options<'a> {
    pub api_version: u32,
    pub extensions: &'a [&'a CStr],
    pub allocator: Option<&'static vk::AllocationCallbacks<'static>>,
    pub has_links: bool,
    pub has_data_callback: bool,
    /// Whether `vkCreateDevice` is looked up with a null instance, as some layers do.
    pub omits_instance: bool,
}

impl<'a> Options<'a> {
    pub const DEFAULT: Self = Self {
        api_version: vk::API_VERSION_1_3,
        extensions: &[],
        allocator: None,
        has_links: true,
        has_data_callback: true,
        omits_instance: false,
    };

    pub fn with(extensions: &'a [&'a CStr]) -> Self {
        Self { extensions, ..Self::DEFAULT }
    }

    /// Calls `create` with a chain whose links lead through `below`, and then to the bottom.
    fn with_chain<H: Handle + Copy>(
        &self,
        s_type: vk::StructureType,
        below: &[Interface],
        third_member: fn(&Interface) -> usize,
        create: impl FnOnce(*const c_void, &mut H) -> vk::Result,
    ) -> VkResult<H> {
        let below = below.iter().chain([&Interface::BOTTOM]);
        let mut links: Vec<[usize; 3]> =
            below.map(|it| [0, it.instance_lookup.unwrap() as usize, third_member(it)]).collect();
        for index in 1..links.len() {
            links[index - 1][0] = &raw const links[index] as usize;
        }
        let info = |function, value, p_next| LoaderInfo { s_type, p_next, function, value };
        let choose = |is_there, function| if is_there { function } else { FEATURES };
        // The link comes last, so that a layer has to check `function`.
        let mut link = info(choose(self.has_links, LINK), links.as_ptr().cast(), ptr::null());
        let function = choose(self.has_data_callback, DATA_CALLBACK);
        let callback = info(function, set_loader_data as _, (&raw mut link).cast());

        let allocated = Object::allocate();
        let mut handle = allocated;
        let result = create((&raw const callback).cast(), &mut handle);
        if result != vk::Result::SUCCESS && !fake_next::was_freed(allocated) {
            unsafe { Object::free(allocated) };
        }
        result.result_with_success(handle)
    }

    fn names(&self) -> Vec<*const c_char> {
        self.extensions.iter().map(|name| name.as_ptr()).collect()
    }
}

/// An application's instance, which is destroyed when it is dropped.
pub struct Instance {
    pub commands: vk_bindings::Instance,
    pub physical_device: vk::PhysicalDevice,
    layers: Vec<Interface>,
    allocator: Option<&'static vk::AllocationCallbacks<'static>>,
}

impl Instance {
    /// `layers` starts with the one that is nearest to the application.
    pub fn new(layers: &[Interface], options: Options) -> VkResult<Self> {
        let application = vk::ApplicationInfo::default().api_version(options.api_version);
        let names = options.names();
        let create: vk::PFN_vkCreateInstance =
            typed(layers[0].find(vk::Instance::null(), c"vkCreateInstance"));
        let handle = options.with_chain(
            vk::StructureType::LOADER_INSTANCE_CREATE_INFO,
            &layers[1..],
            |layer| layer.physical_device_lookup.unwrap() as usize,
            |p_next, handle| {
                let info = vk::InstanceCreateInfo { p_next, ..Default::default() };
                let info = info.application_info(&application).enabled_extension_names(&names);
                unsafe { create(&info, options.allocator.map_or(ptr::null(), |it| it), handle) }
            },
        )?;
        let find = |name: &CStr| address(layers[0].find(handle, name));
        Ok(Self {
            commands: unsafe { vk_bindings::Instance::load_with(find, handle) },
            physical_device: unsafe { adopt(handle, &raw mut (*Object::of(handle)).child) },
            layers: layers.to_vec(),
            allocator: options.allocator,
        })
    }

    pub fn find(&self, name: &CStr) -> vk::PFN_vkVoidFunction {
        self.layers[0].find(self.commands.handle(), name)
    }

    pub fn find_for_physical_device(&self, name: &CStr) -> vk::PFN_vkVoidFunction {
        let find = self.layers[0].physical_device_lookup.unwrap();
        unsafe { find(self.commands.handle(), name.as_ptr()) }
    }

    pub fn device(&self, options: Options) -> VkResult<Device> {
        let (top, names) = (self.layers[0], options.names());
        let instance =
            if options.omits_instance { vk::Instance::null() } else { self.commands.handle() };
        let create: vk::PFN_vkCreateDevice = typed(top.find(instance, c"vkCreateDevice"));
        let handle = options.with_chain(
            vk::StructureType::LOADER_DEVICE_CREATE_INFO,
            &self.layers[1..],
            |layer| layer.device_lookup.unwrap() as usize,
            |p_next, handle| {
                let info = vk::DeviceCreateInfo { p_next, ..Default::default() };
                let info = info.enabled_extension_names(&names);
                let allocator = options.allocator.map_or(ptr::null(), |it| it);
                unsafe { create(self.physical_device, &info, allocator, handle) }
            },
        )?;
        let (lookup, object) = (top.device_lookup.unwrap(), Object::of(handle));
        unsafe {
            let find = |name: &CStr| address(lookup(handle, name.as_ptr()));
            Ok(Device {
                commands: vk_bindings::Device::load_with(find, handle),
                queue: adopt(handle, &raw mut (*object).child),
                command_buffer: adopt(handle, &raw mut (*object).command_buffers[0]),
                lookup,
                allocator: options.allocator,
            })
        }
    }
}

/// Gives a child the dispatch key of its parent, as the loader does on the way to the application.
unsafe fn adopt<H: Handle>(parent: impl Handle, child: *mut usize) -> H {
    *child = *(parent.as_raw() as *const usize);
    H::from_raw(child as u64)
}

impl Drop for Instance {
    fn drop(&mut self) {
        unsafe { self.commands.destroy_instance(self.allocator) };
    }
}

/// An application's device, which is destroyed when it is dropped.
pub struct Device {
    pub commands: vk_bindings::Device,
    pub queue: vk::Queue,
    pub command_buffer: vk::CommandBuffer,
    lookup: vk::PFN_vkGetDeviceProcAddr,
    allocator: Option<&'static vk::AllocationCallbacks<'static>>,
}

impl Device {
    pub fn find(&self, name: &CStr) -> vk::PFN_vkVoidFunction {
        unsafe { (self.lookup)(self.commands.handle(), name.as_ptr()) }
    }

    pub fn draw(&self) {
        unsafe { self.commands.cmd_draw(self.command_buffer, 1, 2, 3, 4) };
    }

    pub fn present(&self) -> vk::Result {
        let present: vk::PFN_vkQueuePresentKHR = typed(self.find(c"vkQueuePresentKHR"));
        unsafe { present(self.queue, &vk::PresentInfoKHR::default()) }
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        unsafe { self.commands.destroy_device(self.allocator) };
    }
}
