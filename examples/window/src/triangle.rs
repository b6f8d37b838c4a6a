//! The render pass and the pipeline, which serve a window of any size.

use std::io::Cursor;

use crate::gpu::{Gpu, Guard};
use crate::vulkan::{util, vk};
use crate::Result;

const VERTEX_SHADER: &[u8] = include_bytes!("../../shaders/triangle.vert.spv");
const FRAGMENT_SHADER: &[u8] = include_bytes!("../../shaders/triangle.frag.spv");
const BACKGROUND: [f32; 4] = [0.05, 0.05, 0.05, 1.0];

pub struct Triangle {
    pub render_pass: Guard<vk::RenderPass>,
    pipeline: Guard<vk::Pipeline>,
    _layout: Guard<vk::PipelineLayout>,
}

impl Triangle {
    pub fn new(gpu: &Gpu, format: vk::Format) -> Result<Self> {
        let (device, render_pass) = (&gpu.device, create_render_pass(gpu, format)?);
        // SAFETY: an empty layout is valid.
        let layout = unsafe { gpu.own(device.create_pipeline_layout(&Default::default(), None)?) };
        let (vertex, fragment) = (shader(gpu, VERTEX_SHADER)?, shader(gpu, FRAGMENT_SHADER)?);
        let main = vk::PipelineShaderStageCreateInfo::default().name(c"main");
        let stages = [
            main.stage(vk::ShaderStageFlags::VERTEX).module(*vertex),
            main.stage(vk::ShaderStageFlags::FRAGMENT).module(*fragment),
        ];
        let vertex_input = vk::PipelineVertexInputStateCreateInfo::default();
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        let viewport =
            vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
        let set_when_drawing = [vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR];
        let dynamic =
            vk::PipelineDynamicStateCreateInfo::default().dynamic_states(&set_when_drawing);
        let rasterization = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
        let multisample = vk::PipelineMultisampleStateCreateInfo::default()
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let overwrite = [vk::PipelineColorBlendAttachmentState::default()
            .color_write_mask(vk::ColorComponentFlags::RGBA)];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&overwrite);
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&vertex_input)
            .input_assembly_state(&assembly)
            .viewport_state(&viewport)
            .dynamic_state(&dynamic)
            .rasterization_state(&rasterization)
            .multisample_state(&multisample)
            .color_blend_state(&blend)
            .layout(*layout)
            .render_pass(*render_pass);
        // SAFETY: the shaders use no resources, and write the pass's one attachment.
        unsafe {
            let made = device.create_graphics_pipelines(vk::PipelineCache::null(), &[info], None);
            let pipeline = gpu.own(made.map_err(|(_, error)| error)?[0]);
            Ok(Self { render_pass, pipeline, _layout: layout })
        }
    }

    /// # Safety
    ///
    /// `commands` must be recording, and `target` be a framebuffer of this pass and of `extent`.
    pub unsafe fn record(
        &self,
        commands: vk::CommandBuffer,
        target: vk::Framebuffer,
        extent: vk::Extent2D,
    ) {
        let (device, area) = (self.pipeline.owner(), vk::Rect2D::default().extent(extent));
        let clear = [vk::ClearValue { color: vk::ClearColorValue { float32: BACKGROUND } }];
        let begin = vk::RenderPassBeginInfo::default()
            .render_pass(*self.render_pass)
            .framebuffer(target)
            .render_area(area)
            .clear_values(&clear);
        let viewport = vk::Viewport::default()
            .width(extent.width as f32)
            .height(extent.height as f32)
            .max_depth(1.0);
        // SAFETY: `commands` is recording, and `target` suits the pass and the area.
        unsafe {
            device.cmd_begin_render_pass(commands, &begin, vk::SubpassContents::INLINE);
            device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::GRAPHICS, *self.pipeline);
            device.cmd_set_viewport(commands, 0, &[viewport]);
            device.cmd_set_scissor(commands, 0, &[area]);
            device.cmd_draw(commands, 3, 1, 0, 0);
            device.cmd_end_render_pass(commands);
        }
    }
}

fn shader(gpu: &Gpu, spirv: &[u8]) -> Result<Guard<vk::ShaderModule>> {
    let code = util::read_spv(&mut Cursor::new(spirv))?;
    let info = vk::ShaderModuleCreateInfo::default().code(&code);
    // SAFETY: both shaders are valid SPIR-V.
    Ok(unsafe { gpu.own(gpu.device.create_shader_module(&info, None)?) })
}

fn create_render_pass(gpu: &Gpu, format: vk::Format) -> Result<Guard<vk::RenderPass>> {
    let attachments = [vk::AttachmentDescription::default()
        .format(format)
        .samples(vk::SampleCountFlags::TYPE_1)
        .load_op(vk::AttachmentLoadOp::CLEAR)
        .store_op(vk::AttachmentStoreOp::STORE)
        .final_layout(vk::ImageLayout::PRESENT_SRC_KHR)];
    let colour =
        [vk::AttachmentReference::default().layout(vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL)];
    let subpasses = [vk::SubpassDescription::default().color_attachments(&colour)];
    // The change of layout must wait until the image is acquired, which this stage waits for.
    let after_acquiring = [vk::SubpassDependency::default()
        .src_subpass(vk::SUBPASS_EXTERNAL)
        .src_stage_mask(vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT)
        .dst_stage_mask(vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT)
        .dst_access_mask(vk::AccessFlags::COLOR_ATTACHMENT_WRITE)];
    let info = vk::RenderPassCreateInfo::default()
        .attachments(&attachments)
        .subpasses(&subpasses)
        .dependencies(&after_acquiring);
    // SAFETY: the subpass refers to the one attachment.
    Ok(unsafe { gpu.own(gpu.device.create_render_pass(&info, None)?) })
}
