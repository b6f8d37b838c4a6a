//! Device memory, and buffers that the host can read.

use std::ptr;

use vk_bindings::{owned::Owned, vk};

use super::{Gpu, Guard};
use crate::common::Result;

/// A buffer of 32-bit words that stays mapped.
pub struct HostBuffer<'gpu> {
    pub handle: Guard<'gpu, vk::Buffer>,
    _memory: Guard<'gpu, vk::DeviceMemory>,
    mapped: *const [u32],
}

impl Gpu<'_> {
    /// Allocates memory with these properties.
    ///
    /// # Safety
    ///
    /// `requirements` must be those of a buffer or an image of this device.
    pub unsafe fn allocate(
        &self,
        requirements: vk::MemoryRequirements,
        properties: vk::MemoryPropertyFlags,
    ) -> Result<Guard<'_, vk::DeviceMemory>> {
        let (device, instance) = (&*self.device, self.device.owner());
        // SAFETY: the physical device comes from this instance.
        let memory =
            unsafe { instance.get_physical_device_memory_properties(self.plan.physical_device()) };
        let (type_index, _) = (0..)
            .zip(memory.memory_types_as_slice())
            .filter(|(index, _)| requirements.memory_type_bits & (1 << index) != 0)
            .find(|(_, memory_type)| memory_type.property_flags.contains(properties))
            .ok_or("the device has no suitable memory type")?;
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(requirements.size)
            .memory_type_index(type_index);
        // SAFETY: the memory type exists, and the allocation is new.
        Ok(unsafe { Owned::new(device.allocate_memory(&info, None)?, device) })
    }

    /// Creates a buffer that starts as a copy of `words`.
    pub fn host_buffer(
        &self,
        words: &[u32],
        usage: vk::BufferUsageFlags,
    ) -> Result<HostBuffer<'_>> {
        assert!(!words.is_empty(), "Vulkan has no empty buffers");
        let device = &*self.device;
        let size = size_of_val(words) as vk::DeviceSize;
        let info = vk::BufferCreateInfo::default().size(size).usage(usage);
        let visible =
            vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        // SAFETY: the memory is new and fits the buffer; mappings are aligned to 64 bytes or more.
        unsafe {
            let handle = Owned::new(device.create_buffer(&info, None)?, device);
            let memory = self.allocate(device.get_buffer_memory_requirements(*handle), visible)?;
            device.bind_buffer_memory(*handle, *memory, 0)?;
            let start = device.map_memory(*memory, 0, size, vk::MemoryMapFlags::empty())?.cast();
            ptr::copy_nonoverlapping(words.as_ptr(), start, words.len());
            let mapped = ptr::slice_from_raw_parts(start, words.len());
            Ok(HostBuffer { handle, _memory: memory, mapped })
        }
    }
}

impl HostBuffer<'_> {
    /// Returns a copy of the buffer's words.
    pub fn read(&self) -> Vec<u32> {
        // SAFETY: the words are initialised and still mapped, and `submit` has waited for its writes.
        unsafe { (*self.mapped).to_vec() }
    }
}
