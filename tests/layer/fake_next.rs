//! The bottom of the chain: a driver that logs its calls.
//!
//! It frees each object when that is destroyed, so that valgrind sees any later use.

use crate::fake_loader::{find_loader_info, LINK};
use std::cell::{Cell, RefCell};
use std::ffi::{c_char, c_void, CStr, CString};
use std::mem::transmute;
use std::ptr;
use vk_bindings::vk::{self, Handle};

pub const DEVICE_EXTENSIONS: [&CStr; 5] = [
    c"VK_KHR_swapchain",
    c"VK_KHR_draw_indirect_count",
    c"VK_AMD_draw_indirect_count",
    c"VK_KHR_maintenance1",
    c"VK_EXAMPLE_shared",
];

thread_local! {
    static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    /// The names that were looked up without an instance.
    pub static GLOBAL_LOOKUPS: RefCell<Vec<CString>> = const { RefCell::new(Vec::new()) };
    static LAST_FREED: Cell<u64> = const { Cell::new(0) };
    /// The dispatch key of the next object, in place of its address.
    pub static NEXT_KEY: Cell<Option<usize>> = const { Cell::new(None) };
    /// What creating an instance or a device returns.
    pub static CREATE_RESULT: Cell<vk::Result> = const { Cell::new(vk::Result::SUCCESS) };
}

pub fn log(event: impl Into<String>) {
    LOG.with_borrow_mut(|log| log.push(event.into()));
}

/// Returns what the layers and the driver have logged on this thread since the last call.
pub fn take_log() -> Vec<String> {
    LOG.take()
}

/// An instance or a device. The loader allocates it, and passes it down in the output parameter.
#[repr(C)]
pub struct Object {
    key: usize,
    /// The physical device or the queue, each of which is only a dispatch key.
    pub child: usize,
    pub command_buffers: [usize; 2],
    extensions: Vec<CString>,
}

impl Object {
    pub fn allocate<H: Handle>() -> H {
        let object = Self { key: 0, child: 0, command_buffers: [0; 2], extensions: Vec::new() };
        let object = Box::into_raw(Box::new(object));
        LAST_FREED.set(0);
        unsafe { (*object).key = NEXT_KEY.take().unwrap_or(object as usize) };
        H::from_raw(object as u64)
    }

    pub fn of(handle: impl Handle) -> *mut Self {
        handle.as_raw() as *mut Self
    }

    pub unsafe fn free(handle: impl Handle) {
        let object = Self::of(handle);
        LAST_FREED.set(object as u64);
        drop(Box::from_raw(object));
    }
}

/// Returns whether a layer has destroyed the object that was allocated last.
pub fn was_freed(handle: impl Handle) -> bool {
    LAST_FREED.get() == handle.as_raw()
}

fn erase(function: *const ()) -> vk::PFN_vkVoidFunction {
    unsafe { transmute::<*const (), vk::PFN_vkVoidFunction>(function) }
}

pub unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    let name = CStr::from_ptr(name);
    if instance.is_null() {
        GLOBAL_LOOKUPS.with_borrow_mut(|names| names.push(name.into()));
        return erase(create_instance as _).filter(|_| name == c"vkCreateInstance");
    }
    erase(match name.to_bytes() {
        b"vkDestroyInstance" => destroy_instance as _,
        b"vkCreateDevice" => create_device as _,
        b"vkEnumerateDeviceExtensionProperties" => enumerate_device_extensions as _,
        b"vkGetPhysicalDeviceProperties" => get_properties as _,
        b"vkGetPhysicalDeviceFeatures" => get_features as _,
        b"vkCmdInsertDebugUtilsLabelEXT" => insert_label as _,
        b"vkCmdDraw" => draw as _,
        b"vkNewerThanTheBindings" => newer as _,
        _ => ptr::null(),
    })
}

pub unsafe extern "system" fn get_physical_device_proc_addr(
    _: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    erase(match CStr::from_ptr(name).to_bytes() {
        b"vkGetPhysicalDeviceFeatures" => get_features as _,
        b"vkGetPhysicalDeviceNewerThanTheBindings" => newer as _,
        _ => ptr::null(),
    })
}

pub unsafe extern "system" fn get_device_proc_addr(
    device: vk::Device,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    let has = |name: &CStr| (*Object::of(device)).extensions.contains(&name.into());
    erase(match CStr::from_ptr(name).to_bytes() {
        b"vkDestroyDevice" => destroy_device as _,
        b"vkGetDeviceQueue" => get_queue as _,
        b"vkGetDeviceQueue2" => get_queue2 as _,
        b"vkAllocateCommandBuffers" => allocate_command_buffers as _,
        b"vkAllocateMemory" => allocate_memory as _,
        b"vkQueueSubmit" => submit as _,
        b"vkQueueWaitIdle" | b"vkDeviceWaitIdle" => wait_idle as _,
        b"vkCmdDraw" => draw as _,
        b"vkCmdDispatch" | b"vkNewerThanTheBindings" => newer as _,
        b"vkCmdSetLineWidth" => set_line_width as _,
        // Real drivers too return the core's pointer whatever the version.
        b"vkCmdDrawIndirectCount" => draw_count::<0> as _,
        b"vkCmdDrawIndirectCountKHR" if has(c"VK_KHR_draw_indirect_count") => draw_count::<1> as _,
        b"vkCmdDrawIndirectCountAMD" if has(c"VK_AMD_draw_indirect_count") => draw_count::<2> as _,
        b"vkQueuePresentKHR" if has(c"VK_KHR_swapchain") => present as _,
        _ => ptr::null(),
    })
}

/// Logs a creation with all that the loader's rules say about it.
unsafe fn create(
    what: String,
    chain: *const c_void,
    s_type: vk::StructureType,
    (names, count): (*const *const c_char, u32),
    object: *mut Object,
) -> vk::Result {
    if !(*find_loader_info(chain, s_type, LINK)).value.is_null() {
        log("a link was not advanced");
    }
    if object.is_null() {
        log("the output was cleared");
        return vk::Result::ERROR_UNKNOWN;
    }
    let names = (0..count as usize).map(|index| CStr::from_ptr(*names.add(index)).to_owned());
    (*object).extensions = names.collect();
    log(format!("{what} {:?}", (*object).extensions).replace('"', ""));
    CREATE_RESULT.get()
}

unsafe extern "system" fn create_instance(
    info: &vk::InstanceCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
    instance: &mut vk::Instance,
) -> vk::Result {
    let version = vk::api_version_minor((*info.p_application_info).api_version);
    create(
        format!("create instance 1.{version}{}", describe(allocator)),
        info.p_next,
        vk::StructureType::LOADER_INSTANCE_CREATE_INFO,
        (info.pp_enabled_extension_names, info.enabled_extension_count),
        Object::of(*instance),
    )
}

unsafe extern "system" fn create_device(
    _: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
    device: &mut vk::Device,
) -> vk::Result {
    if vk::find_in_chain::<vk::PhysicalDeviceMultiviewFeatures>(info.p_next).is_some() {
        log("multiview is chained");
    }
    create(
        format!("create device{}", describe(allocator)),
        info.p_next,
        vk::StructureType::LOADER_DEVICE_CREATE_INFO,
        (info.pp_enabled_extension_names, info.enabled_extension_count),
        Object::of(*device),
    )
}

fn describe(allocator: Option<&vk::AllocationCallbacks>) -> &'static str {
    allocator.map_or("", |_| " with allocator")
}

unsafe extern "system" fn destroy_instance(
    instance: vk::Instance,
    allocator: Option<&vk::AllocationCallbacks>,
) {
    log(format!("destroy instance{}", describe(allocator)));
    Object::free(instance);
}

unsafe extern "system" fn destroy_device(
    device: vk::Device,
    allocator: Option<&vk::AllocationCallbacks>,
) {
    log(format!("destroy device{}", describe(allocator)));
    Object::free(device);
}

pub unsafe fn list(
    names: &[&CStr],
    count: *mut u32,
    array: *mut vk::ExtensionProperties,
) -> vk::Result {
    if !array.is_null() {
        for (index, name) in names.iter().enumerate().take(*count as usize) {
            *array.add(index) = vk::ExtensionProperties::default().extension_name(name).unwrap();
        }
    }
    *count = names.len() as u32;
    vk::Result::SUCCESS
}

unsafe extern "system" fn enumerate_device_extensions(
    _: vk::PhysicalDevice,
    layer: *const c_char,
    count: *mut u32,
    array: *mut vk::ExtensionProperties,
) -> vk::Result {
    list(if layer.is_null() { &DEVICE_EXTENSIONS } else { &[c"VK_OTHER_extension"] }, count, array)
}

extern "system" fn get_properties(_: vk::PhysicalDevice, out: &mut vk::PhysicalDeviceProperties) {
    out.api_version = vk::API_VERSION_1_2;
}

extern "system" fn get_features(_: vk::PhysicalDevice, out: &mut vk::PhysicalDeviceFeatures) {
    *out = vk::PhysicalDeviceFeatures::default().wide_lines(true).geometry_shader(true);
}

unsafe extern "system" fn get_queue(device: vk::Device, _: u32, _: u32, queue: &mut vk::Queue) {
    *queue = vk::Queue::from_raw(&raw mut (*Object::of(device)).child as u64);
}

/// Has no queue, as a driver may answer when the flags do not match.
extern "system" fn get_queue2(_: vk::Device, _: *const c_void, queue: &mut vk::Queue) {
    *queue = vk::Queue::null();
}

unsafe extern "system" fn allocate_command_buffers(
    device: vk::Device,
    info: &vk::CommandBufferAllocateInfo,
    buffers: *mut vk::CommandBuffer,
) -> vk::Result {
    for index in 0..info.command_buffer_count as usize {
        let buffer = &raw mut (*Object::of(device)).command_buffers[index];
        *buffers.add(index) = vk::CommandBuffer::from_raw(buffer as u64);
    }
    vk::Result::SUCCESS
}

extern "system" fn allocate_memory(
    _: vk::Device,
    info: &vk::MemoryAllocateInfo,
    _: *const c_void,
    memory: &mut vk::DeviceMemory,
) -> vk::Result {
    log(format!("allocate {}", info.allocation_size));
    *memory = vk::DeviceMemory::from_raw(7);
    vk::Result::SUCCESS
}

extern "system" fn submit(_: vk::Queue, count: u32, _: *const c_void, _: vk::Fence) -> vk::Result {
    log(format!("submit {count}"));
    vk::Result::SUCCESS
}

extern "system" fn wait_idle(_: *const c_void) -> vk::Result {
    log("wait");
    vk::Result::SUCCESS
}

extern "system" fn present(_: vk::Queue, _: *const c_void) -> vk::Result {
    log("present");
    vk::Result::SUBOPTIMAL_KHR
}

extern "system" fn draw(_: vk::CommandBuffer, a: u32, b: u32, c: u32, d: u32) {
    log(format!("draw {a} {b} {c} {d}"));
}

extern "system" fn draw_count<const NAME: usize>(
    _: vk::CommandBuffer,
    _: vk::Buffer,
    _: u64,
    _: vk::Buffer,
    _: u64,
    _: u32,
    stride: u32,
) {
    log(format!("{} draw count, stride {stride}", ["core", "KHR", "AMD"][NAME]));
}

extern "system" fn set_line_width(_: vk::CommandBuffer, width: f32) {
    log(format!("line width {width}"));
}

extern "system" fn insert_label(_: vk::CommandBuffer, _: *const c_void) {
    log("label");
}

extern "system" fn newer() {
    log("newer");
}
