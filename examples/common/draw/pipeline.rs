//! A graphics pipeline that draws triangles without vertex buffers.

use vk_bindings::{owned::Owned, vk};

use super::canvas::Canvas;
use crate::common::Result;
use crate::gpu::Guard;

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
    pub unsafe fn build<'gpu>(&self, canvas: &Canvas<'gpu>) -> Result<Guard<'gpu, vk::Pipeline>> {
        let (gpu, device) = (canvas.gpu, &*canvas.gpu.device);
        // SAFETY: a valid recipe has valid shaders.
        let (vertex, fragment) =
            unsafe { (gpu.shader(self.vertex_shader)?, gpu.shader(self.fragment_shader)?) };
        let main = vk::PipelineShaderStageCreateInfo::default().name(c"main");
        let stages = [
            main.stage(vk::ShaderStageFlags::VERTEX).module(*vertex),
            main.stage(vk::ShaderStageFlags::FRAGMENT).module(*fragment),
        ];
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
            .render_pass(*canvas.render_pass);
        // SAFETY: the recipe suits the subpass, and the pipeline is new.
        unsafe {
            let made = device.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None);
            Ok(Owned::new(made.map_err(|(_, error)| error)?[0], device))
        }
    }
}
