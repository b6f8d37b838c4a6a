//! A swapchain, and all else that depends on the window's size.

use std::rc::Rc;

use crate::gpu::Gpu;
use crate::vulkan::vk;
use crate::Result;

pub struct Swapchain {
    gpu: Rc<Gpu>,
    pub handle: vk::SwapchainKHR,
    pub extent: vk::Extent2D,
    pub images: Vec<Image>,
}

#[derive(Default)]
pub struct Image {
    view: vk::ImageView,
    pub framebuffer: vk::Framebuffer,
    /// One for each image, because only acquiring an image again shows that its wait is over.
    pub drawn: vk::Semaphore,
}

/// An sRGB format if the surface has one, and otherwise its first.
pub fn choose_format(gpu: &Gpu) -> Result<vk::SurfaceFormatKHR> {
    let Gpu { surface, physical_device, .. } = gpu;
    // SAFETY: both handles come from the surface's instance.
    let formats = unsafe {
        surface.commands.get_physical_device_surface_formats(*physical_device, surface.handle)
    }?;
    let srgb = [vk::Format::B8G8R8A8_SRGB, vk::Format::R8G8B8A8_SRGB];
    let best = formats.iter().find(|offer| srgb.contains(&offer.format)).or(formats.first());
    Ok(*best.ok_or("the surface has no format")?)
}

impl Swapchain {
    /// Gives `None` while the window has no area, as when it is minimised.
    pub fn new(
        gpu: &Rc<Gpu>,
        format: vk::SurfaceFormatKHR,
        render_pass: vk::RenderPass,
        old: Option<Self>,
    ) -> Result<Option<Self>> {
        let Some(info) = describe(gpu, format)? else { return Ok(None) };
        let info =
            info.old_swapchain(old.as_ref().map_or(vk::SwapchainKHR::null(), |old| old.handle));
        // SAFETY: the surface allows these settings, and `old` is its only other swapchain.
        let handle = unsafe { gpu.swapchains.create_swapchain(&info, None) }?;
        let mut new =
            Self { gpu: gpu.clone(), handle, extent: info.image_extent, images: Vec::new() };
        // SAFETY: the swapchain is alive.
        for image in unsafe { gpu.swapchains.get_swapchain_images(handle) }? {
            new.add(image, format.format, render_pass)?;
        }
        Ok(Some(new))
    }

    fn add(&mut self, image: vk::Image, format: vk::Format, pass: vk::RenderPass) -> Result<()> {
        let (device, index) = (&self.gpu.device, self.images.len());
        // Stored first, so that `drop` destroys whatever was made before an error.
        self.images.push(Image::default());
        let made = &mut self.images[index];
        let whole = vk::ImageSubresourceRange::default()
            .aspect_mask(vk::ImageAspectFlags::COLOR)
            .level_count(1)
            .layer_count(1);
        let view = vk::ImageViewCreateInfo::default()
            .image(image)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(format)
            .subresource_range(whole);
        // SAFETY: the image has this format and extent, and the pass has one such attachment.
        unsafe {
            made.view = device.create_image_view(&view, None)?;
            let attachments = [made.view];
            let framebuffer = vk::FramebufferCreateInfo::default()
                .render_pass(pass)
                .attachments(&attachments)
                .width(self.extent.width)
                .height(self.extent.height)
                .layers(1);
            made.framebuffer = device.create_framebuffer(&framebuffer, None)?;
            made.drawn = device.create_semaphore(&vk::SemaphoreCreateInfo::default(), None)?;
        }
        Ok(())
    }
}

impl Drop for Swapchain {
    fn drop(&mut self) {
        self.gpu.finish();
        // SAFETY: the device is idle, and destroying a null handle does nothing.
        unsafe {
            for image in &self.images {
                self.gpu.device.destroy_semaphore(image.drawn, None);
                self.gpu.device.destroy_framebuffer(image.framebuffer, None);
                self.gpu.device.destroy_image_view(image.view, None);
            }
            self.gpu.swapchains.destroy_swapchain(self.handle, None);
        }
    }
}

/// Settings that the surface allows at this moment.
fn describe(
    gpu: &Gpu,
    format: vk::SurfaceFormatKHR,
) -> Result<Option<vk::SwapchainCreateInfoKHR<'static>>> {
    let Gpu { surface, physical_device, .. } = gpu;
    // SAFETY: both handles come from the surface's instance.
    let limits = unsafe {
        surface.commands.get_physical_device_surface_capabilities(*physical_device, surface.handle)
    }?;
    let (size, min, max) =
        (surface.window.inner_size(), limits.min_image_extent, limits.max_image_extent);
    let extent = match limits.current_extent.width {
        // The surface takes the swapchain's size, as on Wayland.
        u32::MAX => vk::Extent2D {
            width: size.width.clamp(min.width, max.width),
            height: size.height.clamp(min.height, max.height),
        },
        _ => limits.current_extent,
    };
    let most_images = if limits.max_image_count == 0 { u32::MAX } else { limits.max_image_count };
    // The lowest bit, which is `OPAQUE` wherever that is offered.
    let alpha = 1 << limits.supported_composite_alpha.as_raw().trailing_zeros();
    let info = vk::SwapchainCreateInfoKHR::default()
        .surface(surface.handle)
        .min_image_count((limits.min_image_count + 1).min(most_images))
        .image_format(format.format)
        .image_color_space(format.color_space)
        .image_extent(extent)
        .image_array_layers(1)
        .image_usage(vk::ImageUsageFlags::COLOR_ATTACHMENT)
        .pre_transform(limits.current_transform)
        .composite_alpha(vk::CompositeAlphaFlagsKHR::from_raw(alpha))
        .present_mode(vk::PresentModeKHR::FIFO)
        .clipped(true);
    Ok((extent.width > 0 && extent.height > 0).then_some(info))
}
