//! A compute dispatch that squares numbers.

use vk_bindings::requirements::Requirements;
use vk_bindings::{owned::Owned, vk};

use crate::common::{Result, Vulkan};
use crate::descriptor::SingleDescriptor;
use crate::gpu::{words, Gpu};

const SHADER: &[u8] = include_bytes!("../shaders/square.comp.spv");
/// The shader's `local_size_x`.
const GROUP_SIZE: usize = 64;

/// Squares `numbers` on the first device, wrapping on overflow.
pub fn square_all(vulkan: &Vulkan, numbers: &[u32]) -> Result<Vec<u32>> {
    // The limit that every device guarantees for a dispatch is that of a `u16`.
    let groups = u16::try_from(numbers.len().div_ceil(GROUP_SIZE))
        .map_err(|_| "too many numbers for one dispatch")?;

    let needs = Requirements::new(Vulkan::VERSION).shader(&words(SHADER));
    // SAFETY: the version is the instance's.
    let gpu = unsafe { Gpu::new(vulkan, &needs) }?;
    let device = &*gpu.device;

    let buffer = gpu.host_buffer(numbers, vk::BufferUsageFlags::STORAGE_BUFFER)?;
    let whole = [vk::DescriptorBufferInfo::default().buffer(*buffer.handle).range(vk::WHOLE_SIZE)];
    let write = vk::WriteDescriptorSet::default()
        .descriptor_type(vk::DescriptorType::STORAGE_BUFFER)
        .buffer_info(&whole);
    // SAFETY: the buffer was created for storage.
    let descriptor = unsafe { SingleDescriptor::new(&gpu, vk::ShaderStageFlags::COMPUTE, write) }?;
    let layout = *descriptor.pipeline_layout;

    // SAFETY: the shader is valid, uses only that descriptor, and stays within the buffer.
    unsafe {
        let shader = gpu.shader(SHADER)?;
        let stage = vk::PipelineShaderStageCreateInfo::default().module(*shader).name(c"main");
        let stage = stage.stage(vk::ShaderStageFlags::COMPUTE);
        let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(layout);
        let created = device.create_compute_pipelines(vk::PipelineCache::null(), &[info], None);
        let pipeline = Owned::new(created.map_err(|(_, error)| error)?[0], device);
        gpu.submit(|commands| {
            let compute = vk::PipelineBindPoint::COMPUTE;
            device.cmd_bind_pipeline(commands, compute, *pipeline);
            device.cmd_bind_descriptor_sets(commands, compute, layout, 0, &[descriptor.set], &[]);
            device.cmd_dispatch(commands, groups.into(), 1, 1);
        })?;
    }
    Ok(buffer.read())
}
