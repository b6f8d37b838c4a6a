//! Device memory, and buffers that the host can read.

use std::slice;

use vk_bindings::{vk, Device};

use super::Gpu;
use crate::common::Result;

/// A buffer of 32-bit words that stays mapped.
pub struct HostBuffer<'gpu> {
    pub handle: vk::Buffer,
    gpu: &'gpu Gpu<'gpu>,
    mapped: *const u32,
    len: usize,
}

impl Gpu<'_> {
    /// Allocates memory that lives as long as the device.
    ///
    /// # Safety
    ///
    /// `requirements` must be those of a buffer or an image of this device.
    pub unsafe fn allocate(
        &self,
        requirements: vk::MemoryRequirements,
        properties: vk::MemoryPropertyFlags,
    ) -> Result<vk::DeviceMemory> {
        // SAFETY: the physical device comes from this instance.
        let memory = unsafe {
            self.instance.get_physical_device_memory_properties(self.plan.physical_device())
        };
        let (type_index, _) = (0..)
            .zip(memory.memory_types_as_slice())
            .filter(|(index, _)| requirements.memory_type_bits & (1 << index) != 0)
            .find(|(_, memory_type)| memory_type.property_flags.contains(properties))
            .ok_or("the device has no suitable memory type")?;
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(requirements.size)
            .memory_type_index(type_index);
        // SAFETY: the memory type exists, and the allocation is new.
        Ok(unsafe { self.own(self.device.allocate_memory(&info, None)?, Device::free_memory) })
    }

    /// Creates a buffer that starts as a copy of `words`.
    pub fn host_buffer(
        &self,
        words: &[u32],
        usage: vk::BufferUsageFlags,
    ) -> Result<HostBuffer<'_>> {
        assert!(!words.is_empty(), "Vulkan has no empty buffers");
        let device = &self.device;
        let size = size_of_val(words) as vk::DeviceSize;
        let info = vk::BufferCreateInfo::default().size(size).usage(usage);
        let visible =
            vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        // SAFETY: the memory is new and fits the buffer; mappings are aligned to 64 bytes or more.
        unsafe {
            let handle = self.own(device.create_buffer(&info, None)?, Device::destroy_buffer);
            let memory = self.allocate(device.get_buffer_memory_requirements(handle), visible)?;
            device.bind_buffer_memory(handle, memory, 0)?;
            let mapped = device.map_memory(memory, 0, size, vk::MemoryMapFlags::empty())?;
            let mapped = mapped.cast::<u32>();
            mapped.copy_from_nonoverlapping(words.as_ptr(), words.len());
            Ok(HostBuffer { handle, gpu: self, mapped, len: words.len() })
        }
    }
}

impl HostBuffer<'_> {
    /// The buffer's words once all submitted work is done.
    pub fn read(&self) -> Result<Vec<u32>> {
        // SAFETY: the words are initialised and still mapped, and an idle device writes none.
        unsafe {
            self.gpu.device.device_wait_idle()?;
            Ok(slice::from_raw_parts(self.mapped, self.len).to_vec())
        }
    }
}
