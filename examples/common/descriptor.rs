//! The layouts and the set for shaders that use a single resource.

use vk_bindings::{owned::Owned, vk};

use crate::common::Result;
use crate::gpu::{Gpu, Guard};

/// One descriptor at set 0, binding 0.
pub struct SingleDescriptor<'gpu> {
    pub pipeline_layout: Guard<'gpu, vk::PipelineLayout>,
    pub set: vk::DescriptorSet,
    _set_layout: Guard<'gpu, vk::DescriptorSetLayout>,
    /// Frees the set.
    _pool: Guard<'gpu, vk::DescriptorPool>,
}

impl<'gpu> SingleDescriptor<'gpu> {
    /// Takes the descriptor's type and its resource from `write`.
    ///
    /// # Safety
    ///
    /// `write` must name one resource of `gpu`, with a type that suits it and `stage`.
    pub unsafe fn new(
        gpu: &'gpu Gpu<'_>,
        stage: vk::ShaderStageFlags,
        write: vk::WriteDescriptorSet<'_>,
    ) -> Result<Self> {
        let device = &*gpu.device;
        let bindings = [vk::DescriptorSetLayoutBinding::default()
            .descriptor_type(write.descriptor_type)
            .descriptor_count(1)
            .stage_flags(stage)];
        let sizes = [vk::DescriptorPoolSize { ty: write.descriptor_type, descriptor_count: 1 }];

        // SAFETY: every object is new, and the pool has room for the one set.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            let set_layout = Owned::new(device.create_descriptor_set_layout(&info, None)?, device);
            let set_layouts = [*set_layout];
            let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&set_layouts);
            let pipeline_layout = Owned::new(device.create_pipeline_layout(&info, None)?, device);

            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            let pool = Owned::new(device.create_descriptor_pool(&info, None)?, device);
            let info = vk::DescriptorSetAllocateInfo::default().set_layouts(&set_layouts);
            let set = device.allocate_descriptor_sets(&info.descriptor_pool(*pool))?[0];
            device.update_descriptor_sets(&[write.dst_set(set)], &[]);
            Ok(Self { pipeline_layout, set, _set_layout: set_layout, _pool: pool })
        }
    }
}
