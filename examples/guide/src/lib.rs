use std::ffi::{c_char, c_void};
use std::{fs::File, ptr, rc::Rc};

use ash::owned::{Destroy, Owned, WithParent};
use ash::{ext, khr, requirements::Requirements, vk, Entry};
use bytemuck::Pod;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
pub const VERSION: u32 = vk::API_VERSION_1_3;

pub type Instance = Rc<Owned<ash::Instance, Entry>>;
type Messenger =
    Owned<vk::DebugUtilsMessengerEXT, WithParent<ext::debug_utils::Instance, Instance>>;

fn create_instance(extensions: &[*const c_char]) -> Result<(Instance, Messenger)> {
    let layers = vk::Names::from([c"VK_LAYER_KHRONOS_validation"]);
    let mut extensions = [extensions, &[ext::debug_utils::NAME.as_ptr()]].concat();
    let application = vk::ApplicationInfo::default().api_version(VERSION);
    let mut info = vk::InstanceCreateInfo::default().application_info(&application);
    if cfg!(target_os = "macos") {
        extensions.push(khr::portability_enumeration::NAME.as_ptr());
        info = info.flags(vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR);
    }
    let info = info.enabled_layer_names(&layers).enabled_extension_names(&extensions);
    let messages = vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::ERROR)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(print_message));
    unsafe {
        let entry = Entry::load()?;
        let instance = Rc::new(Owned::instance(entry.create_instance(&info, None)?, entry));
        let debug_utils = ext::debug_utils::Instance::new(instance.owner(), &instance);
        let messenger = debug_utils.create_debug_utils_messenger(&messages, None)?;
        Ok((instance.clone(), Owned::new(messenger, WithParent(debug_utils, instance))))
    }
}

unsafe extern "system" fn print_message(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    _: *mut c_void,
) -> vk::Bool32 {
    let message = unsafe { (*data).message_as_c_str() };
    eprintln!("{}", message.unwrap_or_default().to_string_lossy());
    vk::FALSE
}

pub type Device = Rc<Owned<ash::Device, Instance>>;
pub type Guard<T> = Owned<T, Device>;

pub struct Gpu {
    pub device: Device,
    pub instance: Instance,
    pub physical: vk::PhysicalDevice,
    pub family: u32,
    pub queue: vk::Queue,
    _messenger: Messenger, // Dropped after the device, so it can report objects never destroyed.
}

impl Gpu {
    /// # Safety
    /// `extensions` must be C strings, and include every instance extension that `needs` requires.
    pub unsafe fn new(extensions: &[*const c_char], needs: &Requirements) -> Result<Self> {
        let (instance, _messenger) = create_instance(extensions)?;
        unsafe {
            let physical = *instance.enumerate_physical_devices()?.first().ok_or("no GPU")?;
            let plan = needs.check(&instance, physical)?;

            let both = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
            let families = instance.get_physical_device_queue_family_properties(physical);
            let family = families.iter().position(|family| family.queue_flags.contains(both));
            let family = family.ok_or("no queue for graphics and compute")? as u32;
            let queue = vk::DeviceQueueCreateInfo::default().queue_family_index(family);
            let queues = [queue.queue_priorities(&[1.0])];

            let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
            let device = plan.create_device(&instance, &info, None)?;
            let device = Rc::new(Owned::device(device, instance.clone()));
            let queue = device.get_device_queue(family, 0);
            Ok(Self { device, instance, physical, family, queue, _messenger })
        }
    }

    /// # Safety
    /// `handle` must be a new object of this device, and not in use when the guard is dropped.
    pub unsafe fn own<T: Destroy<ash::Device>>(&self, handle: T) -> Guard<T> {
        unsafe { Owned::new(handle, self.device.clone()) }
    }

    /// Runs the commands that `record` records, and waits for them.
    ///
    /// # Safety
    /// The commands must be valid.
    pub unsafe fn run(&self, record: impl FnOnce(vk::CommandBuffer)) -> Result<()> {
        let device = &self.device;
        let info = vk::CommandPoolCreateInfo::default().queue_family_index(self.family);
        unsafe {
            let pool = self.own(device.create_command_pool(&info, None)?);
            let info = vk::CommandBufferAllocateInfo::default().command_pool(*pool);
            let buffers = device.allocate_command_buffers(&info.command_buffer_count(1))?;
            device.begin_command_buffer(buffers[0], &Default::default())?;
            record(buffers[0]);
            device.end_command_buffer(buffers[0])?;
            let submit = vk::SubmitInfo::default().command_buffers(&buffers);
            device.queue_submit(self.queue, &[submit], vk::Fence::null())?;
            Ok(device.queue_wait_idle(self.queue)?)
        }
    }
}

pub struct Buffer {
    pub handle: Guard<vk::Buffer>,
    _memory: Guard<vk::DeviceMemory>,
    bytes: *const [u8],
}

impl Buffer {
    pub fn new<T: Pod>(gpu: &Gpu, usage: vk::BufferUsageFlags, values: &[T]) -> Result<Self> {
        let (device, data): (_, &[u8]) = (&gpu.device, bytemuck::cast_slice(values));
        let info = vk::BufferCreateInfo::default().size(data.len() as u64).usage(usage);
        let host = vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        unsafe {
            let handle = gpu.own(device.create_buffer(&info, None)?);
            let needs = device.get_buffer_memory_requirements(*handle);
            let memory = gpu.instance.get_physical_device_memory_properties(gpu.physical);
            let index = (0..memory.memory_type_count)
                .filter(|index| needs.memory_type_bits & (1 << index) != 0)
                .find(|&index| memory.memory_types[index as usize].property_flags.contains(host))
                .ok_or("no memory that the host can see")?;
            let info = vk::MemoryAllocateInfo::default().allocation_size(needs.size);
            let memory = gpu.own(device.allocate_memory(&info.memory_type_index(index), None)?);
            device.bind_buffer_memory(*handle, *memory, 0)?;

            let start = device.map_memory(*memory, 0, vk::WHOLE_SIZE, Default::default())?.cast();
            ptr::copy_nonoverlapping(data.as_ptr(), start, data.len());
            let bytes = ptr::slice_from_raw_parts(start, data.len());
            Ok(Self { handle, _memory: memory, bytes })
        }
    }

    pub fn read<T: Pod>(&self) -> Vec<T> {
        bytemuck::cast_slice(unsafe { &*self.bytes }).to_vec()
    }
}

pub fn read_shader(path: &str) -> Result<Vec<u32>> {
    let mut file = File::open(path).map_err(|error| format!("{path}: {error}"))?;
    Ok(ash::util::read_spv(&mut file)?)
}
