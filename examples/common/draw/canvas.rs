//! A square image to draw on and read back.

use vk_bindings::{owned::Owned, vk};

use crate::common::Result;
use crate::gpu::{Gpu, Guard};

/// Red, green, blue and alpha.
pub type Pixel = [u8; 4];

/// What the canvas holds before anything is drawn.
pub const BACKGROUND: Pixel = [0, 0, 0, 255];

const FORMAT: vk::Format = vk::Format::R8G8B8A8_UNORM;
const USAGE: vk::ImageUsageFlags = vk::ImageUsageFlags::COLOR_ATTACHMENT
    .union(vk::ImageUsageFlags::INPUT_ATTACHMENT)
    .union(vk::ImageUsageFlags::TRANSFER_SRC);

pub struct Canvas<'gpu> {
    pub gpu: &'gpu Gpu<'gpu>,
    pub extent: vk::Extent2D,
    pub view: Guard<'gpu, vk::ImageView>,
    pub render_pass: Guard<'gpu, vk::RenderPass>,
    image: Guard<'gpu, vk::Image>,
    _memory: Guard<'gpu, vk::DeviceMemory>,
}

impl<'gpu> Canvas<'gpu> {
    /// # Safety
    ///
    /// `size` must be from 1 to 4096, and `subpass` valid with the canvas as the only attachment.
    pub unsafe fn new(
        gpu: &'gpu Gpu<'gpu>,
        size: u32,
        subpass: vk::SubpassDescription<'_>,
    ) -> Result<Self> {
        let (device, extent) = (&*gpu.device, vk::Extent2D { width: size, height: size });
        let image_info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(FORMAT)
            .extent(extent.into())
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(USAGE);
        let colour = vk::ImageSubresourceRange::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .level_count(1)
            .layer_count(1);
        let view_info = vk::ImageViewCreateInfo::default()
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(FORMAT)
            .subresource_range(colour);

        // SAFETY: every device supports this format at this size, and the subpass is valid.
        unsafe {
            let image = Owned::new(device.create_image(&image_info, None)?, device);
            let requirements = device.get_image_memory_requirements(*image);
            let memory = gpu.allocate(requirements, vk::MemoryPropertyFlags::DEVICE_LOCAL)?;
            device.bind_image_memory(*image, *memory, 0)?;
            let view =
                Owned::new(device.create_image_view(&view_info.image(*image), None)?, device);
            let render_pass = create_render_pass(gpu, subpass)?;
            Ok(Self { gpu, extent, view, render_pass, image, _memory: memory })
        }
    }

    /// Clears the canvas, runs the commands that `record` records and returns the rows, top first.
    ///
    /// # Safety
    ///
    /// The commands must be valid within the canvas's subpass.
    pub unsafe fn draw(&self, record: impl FnOnce(vk::CommandBuffer)) -> Result<Vec<Pixel>> {
        let device = &self.gpu.device;
        let vk::Extent2D { width, height } = self.extent;
        let blank = vec![0; (width * height) as usize];
        let pixels = self.gpu.host_buffer(&blank, vk::BufferUsageFlags::TRANSFER_DST)?;

        let framebuffer = self.create_framebuffer()?;
        let float32 = BACKGROUND.map(|channel| f32::from(channel) / 255.0);
        let clear_values = [vk::ClearValue { color: vk::ClearColorValue { float32 } }];
        let begin_info = vk::RenderPassBeginInfo::default()
            .render_pass(*self.render_pass)
            .framebuffer(*framebuffer)
            .render_area(vk::Rect2D::default().extent(self.extent))
            .clear_values(&clear_values);
        let colour = vk::ImageSubresourceLayers::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .layer_count(1);
        let whole = vk::BufferImageCopy::default()
            .image_subresource(colour)
            .image_extent(vk::Extent3D { width, height, depth: 1 });

        // SAFETY: the render pass leaves the image ready to copy, and the buffer can hold it.
        unsafe {
            self.gpu.submit(|commands| {
                device.cmd_begin_render_pass(commands, &begin_info, vk::SubpassContents::INLINE);
                record(commands);
                device.cmd_end_render_pass(commands);
                let (image, layout) = (*self.image, vk::ImageLayout::TRANSFER_SRC_OPTIMAL);
                device.cmd_copy_image_to_buffer(commands, image, layout, *pixels.handle, &[whole]);
            })?;
        }
        Ok(pixels.read().into_iter().map(u32::to_ne_bytes).collect())
    }

    fn create_framebuffer(&self) -> Result<Guard<'gpu, vk::Framebuffer>> {
        let (device, views) = (&*self.gpu.device, [*self.view]);
        let info = vk::FramebufferCreateInfo::default()
            .render_pass(*self.render_pass)
            .attachments(&views)
            .width(self.extent.width)
            .height(self.extent.height)
            .layers(1);
        // SAFETY: the view matches the render pass, and the framebuffer is new.
        Ok(unsafe { Owned::new(device.create_framebuffer(&info, None)?, device) })
    }
}

/// # Safety
///
/// `subpass` must be valid with one colour image as the only attachment.
unsafe fn create_render_pass<'gpu>(
    gpu: &'gpu Gpu<'_>,
    subpass: vk::SubpassDescription<'_>,
) -> Result<Guard<'gpu, vk::RenderPass>> {
    let attachments = [vk::AttachmentDescription::default()
        .format(FORMAT)
        .samples(vk::SampleCountFlags::TYPE_1)
        .load_op(vk::AttachmentLoadOp::CLEAR)
        .store_op(vk::AttachmentStoreOp::STORE)
        .final_layout(vk::ImageLayout::TRANSFER_SRC_OPTIMAL)];
    let subpasses = [subpass];
    let before_the_copy = [vk::SubpassDependency::default()
        .src_subpass(0)
        .src_stage_mask(vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT)
        .src_access_mask(vk::AccessFlags::COLOR_ATTACHMENT_WRITE)
        .dst_subpass(vk::SUBPASS_EXTERNAL)
        .dst_stage_mask(vk::PipelineStageFlags::TRANSFER)
        .dst_access_mask(vk::AccessFlags::TRANSFER_READ)];
    let info = vk::RenderPassCreateInfo::default()
        .attachments(&attachments)
        .subpasses(&subpasses)
        .dependencies(&before_the_copy);
    // SAFETY: the subpass is valid, and the render pass is new.
    Ok(unsafe { Owned::new(gpu.device.create_render_pass(&info, None)?, &*gpu.device) })
}
