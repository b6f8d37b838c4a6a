//! Rasterization order attachment access, under its EXT names and under their ARM aliases.

use std::ffi::CStr;

use vk_bindings::requirements::Requirements;
use vk_bindings::{arm, ext, vk};

use crate::common::{Result, Vulkan};
use crate::descriptor::SingleDescriptor;
use crate::draw::canvas::{Canvas, Pixel};
use crate::draw::pipeline::PipelineRecipe;
use crate::gpu::Gpu;
use crate::validation::validated;

const SIZE: u32 = 64;
const LAYERS: u32 = 4;
/// Layer `n` turns red into `3 * red + n`, and each band of columns is under one more layer.
const RED_BY_BAND: [u8; LAYERS as usize] = [1, 5, 18, 58];

/// One vendor's names for the same things.
struct Spelling {
    extension: &'static CStr,
    features: vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT<'static>,
    subpass_flags: vk::SubpassDescriptionFlags,
    blend_flags: vk::PipelineColorBlendStateCreateFlags,
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn primitives_read_what_earlier_ones_wrote_with_the_ext_names() -> Result<()> {
    check_layers(&Spelling {
        extension: ext::rasterization_order_attachment_access::NAME,
        features: vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT::default(),
        subpass_flags: vk::SubpassDescriptionFlags::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_EXT,
        blend_flags:
            vk::PipelineColorBlendStateCreateFlags::RASTERIZATION_ORDER_ATTACHMENT_ACCESS_EXT,
    })
}

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn primitives_read_what_earlier_ones_wrote_with_the_arm_names() -> Result<()> {
    check_layers(&Spelling {
        extension: arm::rasterization_order_attachment_access::NAME,
        features: vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM::default(),
        subpass_flags: vk::SubpassDescriptionFlags::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_ARM,
        blend_flags:
            vk::PipelineColorBlendStateCreateFlags::RASTERIZATION_ORDER_ATTACHMENT_ACCESS_ARM,
    })
}

fn check_layers(spelling: &Spelling) -> Result<()> {
    let pixels = validated(|vulkan| draw_layers(&create_gpu(vulkan, spelling)?, spelling))?;
    assert_eq!(pixels.len(), (SIZE * SIZE) as usize);
    for (index, pixel) in (0..).zip(pixels) {
        let (column, row) = (index % SIZE, index / SIZE);
        let red = RED_BY_BAND[(column * LAYERS / SIZE) as usize];
        assert_eq!(pixel, [red, 0, 0, 255], "at ({column}, {row})");
    }
    Ok(())
}

fn create_gpu<'vulkan>(vulkan: &'vulkan Vulkan, spelling: &Spelling) -> Result<Gpu<'vulkan>> {
    let needs = Requirements::new(Vulkan::VERSION)
        .extension(spelling.extension)
        .features(spelling.features.rasterization_order_color_attachment_access(true));
    // SAFETY: the version is the instance's.
    unsafe { Gpu::new(vulkan, &needs) }
}

/// Draws overlapping triangles in one call, with no barrier between them.
fn draw_layers(gpu: &Gpu<'_>, spelling: &Spelling) -> Result<Vec<Pixel>> {
    // The one layout in which an image is both read and written.
    let general = vk::ImageLayout::GENERAL;
    let attachment = [vk::AttachmentReference::default().layout(general)];
    let subpass = vk::SubpassDescription::default()
        .flags(spelling.subpass_flags)
        .input_attachments(&attachment)
        .color_attachments(&attachment);
    // SAFETY: the feature that the flags need is enabled.
    let canvas = unsafe { Canvas::new(gpu, SIZE, subpass) }?;

    let image = [vk::DescriptorImageInfo::default().image_view(*canvas.view).image_layout(general)];
    let write = vk::WriteDescriptorSet::default()
        .descriptor_type(vk::DescriptorType::INPUT_ATTACHMENT)
        .image_info(&image);
    // SAFETY: the canvas can be an input attachment.
    let descriptor = unsafe { SingleDescriptor::new(gpu, vk::ShaderStageFlags::FRAGMENT, write) }?;
    let layout = *descriptor.pipeline_layout;

    let recipe = PipelineRecipe {
        vertex_shader: include_bytes!("shaders/layers.vert.spv"),
        fragment_shader: include_bytes!("shaders/layers.frag.spv"),
        layout,
        rasterization: vk::PipelineRasterizationStateCreateInfo::default(),
        blend_flags: spelling.blend_flags,
    };
    // SAFETY: the shaders use only that descriptor, and the flags order their reads and writes.
    unsafe {
        let pipeline = recipe.build(&canvas)?;
        canvas.draw(|commands| {
            let (device, graphics) = (&gpu.device, vk::PipelineBindPoint::GRAPHICS);
            device.cmd_bind_pipeline(commands, graphics, *pipeline);
            device.cmd_bind_descriptor_sets(commands, graphics, layout, 0, &[descriptor.set], &[]);
            device.cmd_draw(commands, 3, LAYERS, 0, 0);
        })
    }
}
