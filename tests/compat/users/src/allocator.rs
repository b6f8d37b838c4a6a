//! Allocates, binds, writes and frees memory through gpu-allocator.

use ash::vk;
use gpu_allocator::vulkan::{
    AllocationCreateDesc, AllocationScheme, Allocator, AllocatorCreateDesc,
};
use gpu_allocator::MemoryLocation;

use crate::Result;

const BUFFER_BYTES: u64 = 4096;

pub fn check() -> Result {
    // SAFETY: The system's Vulkan loader is sound to load, and outlives all that is made from it.
    let entry = unsafe { ash::Entry::load() }?;
    let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
    let instance_info = vk::InstanceCreateInfo::default().application_info(&application);
    // SAFETY: The description asks for no layer or extension.
    let instance = unsafe { entry.create_instance(&instance_info, None) }?;
    // SAFETY: The instance is alive.
    let physical_devices = unsafe { instance.enumerate_physical_devices() }?;
    let physical_device = *physical_devices.first().ok_or("no Vulkan device")?;
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let device_info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
    // SAFETY: Every device has a queue in family 0.
    let device = unsafe { instance.create_device(physical_device, &device_info, None) }?;

    let mut allocator = Allocator::new(&AllocatorCreateDesc {
        instance: instance.clone(),
        device: device.clone(),
        physical_device,
        debug_settings: Default::default(),
        buffer_device_address: false,
        allocation_sizes: Default::default(),
    })?;
    back_a_buffer(&device, &mut allocator, |_| AllocationScheme::GpuAllocatorManaged)?;
    // A dedicated allocation goes through `push_next`.
    back_a_buffer(&device, &mut allocator, AllocationScheme::DedicatedBuffer)?;
    drop(allocator);

    // SAFETY: Children go before their parents, and nothing uses either again.
    unsafe {
        device.destroy_device(None);
        instance.destroy_instance(None);
    }
    Ok(())
}

fn back_a_buffer(
    device: &ash::Device,
    allocator: &mut Allocator,
    scheme: fn(vk::Buffer) -> AllocationScheme,
) -> Result {
    let info = vk::BufferCreateInfo::default()
        .size(BUFFER_BYTES)
        .usage(vk::BufferUsageFlags::TRANSFER_SRC);
    // SAFETY: The buffer has a size and a usage.
    let buffer = unsafe { device.create_buffer(&info, None) }?;
    // SAFETY: The buffer is this device's.
    let requirements = unsafe { device.get_buffer_memory_requirements(buffer) };
    let mut allocation = allocator.allocate(&AllocationCreateDesc {
        name: "upload",
        requirements,
        location: MemoryLocation::CpuToGpu,
        linear: true,
        allocation_scheme: scheme(buffer),
    })?;
    // SAFETY: The memory meets the requirements of the buffer, which is not yet bound.
    unsafe { device.bind_buffer_memory(buffer, allocation.memory(), allocation.offset()) }?;

    let bytes = allocation.mapped_slice_mut().ok_or("the allocation is not mapped")?;
    assert!(bytes.len() as u64 >= BUFFER_BYTES, "only {} bytes are mapped", bytes.len());
    bytes.fill(0xA5);
    assert_eq!(allocator.generate_report().total_allocated_bytes, requirements.size);

    // SAFETY: No command uses the buffer.
    unsafe { device.destroy_buffer(buffer, None) };
    allocator.free(allocation)?;
    assert_eq!(allocator.generate_report().total_allocated_bytes, 0);
    Ok(())
}
