//! A graphics pipeline that draws triangles without vertex buffers.

use vk_bindings::{vk, Device};

use super::canvas::Canvas;
use crate::common::Result;

const OVERWRITE: vk::PipelineColorBlendAttachmentState =
    vk::PipelineColorBlendAttachmentState::DEFAULT.color_write_mask(vk::ColorComponentFlags::RGBA);

/// What differs from one pipeline to the next.
pub struct PipelineRecipe<'a> {
    pub vertex_shader: &'a [u8],
    pub fragment_shader: &'a [u8],
    pub layout: vk::PipelineLayout,
    pub rasterization: vk::PipelineRasterizationStateCreateInfo<'a>,
    pub blend_flags: vk::PipelineColorBlendStateCreateFlags,
}

impl PipelineRecipe<'_> {
    /// # Safety
    ///
    /// The recipe must be valid for the device and the subpass of `canvas`.
    pub unsafe fn build(&self, canvas: &Canvas<'_>) -> Result<vk::Pipeline> {
        let gpu = canvas.gpu;
        // SAFETY: the caller vouches for the shaders.
        let stages = unsafe {
            [
                gpu.shader_stage(vk::ShaderStageFlags::VERTEX, self.vertex_shader)?,
                gpu.shader_stage(vk::ShaderStageFlags::FRAGMENT, self.fragment_shader)?,
            ]
        };
        let vertex_input = vk::PipelineVertexInputStateCreateInfo::default();
        let input_assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        let viewports = [vk::Viewport::default()
            .width(canvas.extent.width as f32)
            .height(canvas.extent.height as f32)
            .max_depth(1.0)];
        let scissors = [vk::Rect2D::default().extent(canvas.extent)];
        let viewport = vk::PipelineViewportStateCreateInfo::default()
            .viewports(&viewports)
            .scissors(&scissors);
        let rasterization = self.rasterization.line_width(1.0);
        let multisample = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let blend = vk::PipelineColorBlendStateCreateInfo::default()
            .flags(self.blend_flags)
            .attachments(&[OVERWRITE]);

        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&vertex_input)
            .input_assembly_state(&input_assembly)
            .viewport_state(&viewport)
            .rasterization_state(&rasterization)
            .multisample_state(&multisample)
            .color_blend_state(&blend)
            .layout(self.layout)
            .render_pass(canvas.render_pass);
        // SAFETY: the caller vouches for the recipe, and the pipeline is new.
        unsafe {
            let pipelines = gpu
                .device
                .create_graphics_pipelines(vk::PipelineCache::null(), &[info], None)
                .map_err(|(_, error)| error)?;
            Ok(gpu.own(pipelines[0], Device::destroy_pipeline))
        }
    }
}
