//! A triangle with a red, a green and a blue corner.

use vk_bindings::requirements::Requirements;
use vk_bindings::{amd, owned::Owned, vk};

use super::canvas::{Canvas, Pixel};
use super::pipeline::PipelineRecipe;
use crate::common::{Result, Vulkan};
use crate::gpu::{words, Gpu};

/// The picture's width and height.
pub const SIZE: u32 = 512;

const VERTEX_SHADER: &[u8] = include_bytes!("../../shaders/triangle.vert.spv");
const FRAGMENT_SHADER: &[u8] = include_bytes!("../../shaders/triangle.frag.spv");

/// Draws on the first device. Returns the pixels, and the rasterization order that was asked for.
pub fn render(vulkan: &Vulkan) -> Result<(Vec<Pixel>, vk::RasterizationOrderAMD)> {
    let relaxed = Requirements::new(Vulkan::VERSION).extension(amd::rasterization_order::NAME);
    let needs = Requirements::new(Vulkan::VERSION)
        .shader(&words(VERTEX_SHADER))
        .shader(&words(FRAGMENT_SHADER))
        .optional(relaxed.clone());
    // SAFETY: the version is the instance's.
    let gpu = unsafe { Gpu::new(vulkan, &needs) }?;

    let mut order = vk::RasterizationOrderAMD::STRICT;
    let mut rasterization = vk::Chain::new(vk::PipelineRasterizationStateCreateInfo::DEFAULT);
    if gpu.plan.includes(&relaxed) {
        // Nothing overlaps, so the picture is the same in any order.
        order = vk::RasterizationOrderAMD::RELAXED;
        let order_info = vk::PipelineRasterizationStateRasterizationOrderAMD::DEFAULT;
        rasterization.insert(order_info.rasterization_order(order));
    }

    // SAFETY: the state chains only what the device has enabled.
    Ok((unsafe { draw(&gpu, *rasterization.root()) }?, order))
}

/// # Safety
///
/// `rasterization` must be valid for `gpu`.
unsafe fn draw(
    gpu: &Gpu<'_>,
    rasterization: vk::PipelineRasterizationStateCreateInfo<'_>,
) -> Result<Vec<Pixel>> {
    let device = &*gpu.device;
    let colour =
        [vk::AttachmentReference::default().layout(vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL)];
    let subpass = vk::SubpassDescription::default().color_attachments(&colour);

    // SAFETY: the shaders are valid, use no resources and write the one colour attachment.
    unsafe {
        let canvas = Canvas::new(gpu, SIZE, subpass)?;
        let layout = Owned::new(device.create_pipeline_layout(&Default::default(), None)?, device);
        let recipe = PipelineRecipe {
            vertex_shader: VERTEX_SHADER,
            fragment_shader: FRAGMENT_SHADER,
            layout: *layout,
            rasterization,
            blend_flags: vk::PipelineColorBlendStateCreateFlags::empty(),
        };
        let pipeline = recipe.build(&canvas)?;
        canvas.draw(|commands| {
            device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::GRAPHICS, *pipeline);
            device.cmd_draw(commands, 3, 1, 0, 0);
        })
    }
}
