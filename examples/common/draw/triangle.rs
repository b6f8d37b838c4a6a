//! A triangle with a red, a green and a blue corner.

use vk_bindings::requirements::Requirements;
use vk_bindings::{amd, vk, Device};

use super::canvas::{Canvas, Pixel};
use super::pipeline::PipelineRecipe;
use crate::common::{Result, Vulkan};
use crate::gpu::Gpu;

/// The picture's width and height.
pub const SIZE: u32 = 512;

/// Draws on the first device. Returns the pixels, and the rasterization order that was asked for.
pub fn render(vulkan: &Vulkan) -> Result<(Vec<Pixel>, vk::RasterizationOrderAMD)> {
    let relaxed = Requirements::new(Vulkan::VERSION).extension(amd::rasterization_order::NAME);
    let needs = Requirements::new(Vulkan::VERSION).optional(relaxed.clone());
    // SAFETY: the version is the instance's.
    let gpu = unsafe { Gpu::new(vulkan, &needs) }?;

    let mut order = vk::RasterizationOrderAMD::STRICT;
    let mut rasterization = vk::PipelineRasterizationStateCreateInfo::default();
    let mut order_info;
    if gpu.plan.includes(&relaxed) {
        // Nothing overlaps, so the picture is the same in any order.
        order = vk::RasterizationOrderAMD::RELAXED;
        order_info = vk::PipelineRasterizationStateRasterizationOrderAMD::default()
            .rasterization_order(order);
        rasterization = rasterization.push_next(&mut order_info);
    }

    // SAFETY: the state chains only what the device has enabled.
    Ok((unsafe { draw(&gpu, rasterization) }?, order))
}

/// # Safety
///
/// `rasterization` must be valid for `gpu`.
unsafe fn draw(
    gpu: &Gpu<'_>,
    rasterization: vk::PipelineRasterizationStateCreateInfo<'_>,
) -> Result<Vec<Pixel>> {
    let device = &gpu.device;
    let colour =
        [vk::AttachmentReference::default().layout(vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL)];
    let subpass = vk::SubpassDescription::default().color_attachments(&colour);

    // SAFETY: the shaders are valid, use no resources and write the one colour attachment.
    unsafe {
        let canvas = Canvas::new(gpu, SIZE, subpass)?;
        let layout =
            device.create_pipeline_layout(&vk::PipelineLayoutCreateInfo::default(), None)?;
        let recipe = PipelineRecipe {
            vertex_shader: include_bytes!("../../shaders/triangle.vert.spv"),
            fragment_shader: include_bytes!("../../shaders/triangle.frag.spv"),
            layout: gpu.own(layout, Device::destroy_pipeline_layout),
            rasterization,
            blend_flags: vk::PipelineColorBlendStateCreateFlags::empty(),
        };
        let pipeline = recipe.build(&canvas)?;
        canvas.draw(|commands| {
            device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::GRAPHICS, pipeline);
            device.cmd_draw(commands, 3, 1, 0, 0);
        })
    }
}
