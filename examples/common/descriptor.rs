//! The layouts and the set for shaders that use a single resource.

use vk_bindings::{vk, Device};

use crate::common::Result;
use crate::gpu::Gpu;

/// One descriptor at set 0, binding 0.
pub struct SingleDescriptor {
    pub pipeline_layout: vk::PipelineLayout,
    pub set: vk::DescriptorSet,
}

impl SingleDescriptor {
    /// Takes the descriptor's type and its resource from `write`.
    ///
    /// # Safety
    ///
    /// `write` must name one resource of `gpu`, with a type that suits it and `stage`.
    pub unsafe fn new(
        gpu: &Gpu<'_>,
        stage: vk::ShaderStageFlags,
        write: vk::WriteDescriptorSet<'_>,
    ) -> Result<Self> {
        let device = &gpu.device;
        let bindings = [vk::DescriptorSetLayoutBinding::default()
            .descriptor_type(write.descriptor_type)
            .descriptor_count(1)
            .stage_flags(stage)];
        let sizes = [vk::DescriptorPoolSize { ty: write.descriptor_type, descriptor_count: 1 }];

        // SAFETY: every object is new, and the pool has room for the one set.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            let set_layout = device.create_descriptor_set_layout(&info, None)?;
            let set_layouts = [gpu.own(set_layout, Device::destroy_descriptor_set_layout)];

            let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&set_layouts);
            let pipeline_layout = device.create_pipeline_layout(&info, None)?;
            gpu.own(pipeline_layout, Device::destroy_pipeline_layout);

            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            let pool = device.create_descriptor_pool(&info, None)?;
            let info = vk::DescriptorSetAllocateInfo::default()
                .descriptor_pool(gpu.own(pool, Device::destroy_descriptor_pool))
                .set_layouts(&set_layouts);
            let set = device.allocate_descriptor_sets(&info)?[0];

            device.update_descriptor_sets(&[write.dst_set(set)], &[]);
            Ok(Self { pipeline_layout, set })
        }
    }
}
