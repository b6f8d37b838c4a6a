//! A swapchain, and all else that depends on the window's size.

use std::rc::Rc;

use crate::gpu::{Gpu, Guard};
use crate::vulkan::owned::{Owned, WithParent};
use crate::vulkan::{khr, vk};
use crate::Result;

/// The device must be idle when it is dropped.
pub struct Swapchain {
    /// First, so that the views are destroyed before their images.
    pub images: Vec<Image>,
    pub handle: Owned<vk::SwapchainKHR, WithParent<khr::swapchain::Device, Rc<Gpu>>>,
    pub extent: vk::Extent2D,
}

/// What is needed to draw to one image. The image itself is the swapchain's, and has no guard.
pub struct Image {
    pub framebuffer: Guard<vk::Framebuffer>,
    _view: Guard<vk::ImageView>,
    /// One for each image, because only acquiring an image again shows that its wait is over.
    pub drawn: Guard<vk::Semaphore>,
}

/// Returns an sRGB format if the surface has one, and otherwise its first.
pub fn choose_format(gpu: &Gpu) -> Result<vk::SurfaceFormatKHR> {
    let Gpu { surface, physical_device, .. } = gpu;
    // SAFETY: both handles come from the surface's instance.
    let formats = unsafe {
        surface.owner().get_physical_device_surface_formats(*physical_device, **surface)
    }?;
    let srgb = [vk::Format::B8G8R8A8_SRGB, vk::Format::R8G8B8A8_SRGB];
    let best = formats.iter().find(|it| srgb.contains(&it.format)).or(formats.first());
    Ok(*best.ok_or("the surface has no format")?)
}

impl Swapchain {
    /// Returns `None` while the window has no area, as when it is minimised.
    pub fn new(
        gpu: &Rc<Gpu>,
        format: vk::SurfaceFormatKHR,
        render_pass: vk::RenderPass,
        old: Option<Self>,
    ) -> Result<Option<Self>> {
        let Some(info) = describe(gpu, format)? else { return Ok(None) };
        let (swapchains, extent) = (&gpu.swapchains, info.image_extent);
        let info = old.as_ref().map_or(info, |old| info.old_swapchain(*old.handle));
        let owner = WithParent(swapchains.clone(), gpu.clone());
        // SAFETY: the surface allows these settings, and `old` is its only other swapchain.
        let handle = unsafe { Owned::new(swapchains.create_swapchain(&info, None)?, owner) };
        // SAFETY: the swapchain is alive.
        let images = unsafe { swapchains.get_swapchain_images(*handle) }?.into_iter();
        let images = images.map(|image| Image::new(gpu, image, format.format, extent, render_pass));
        Ok(Some(Self { images: images.collect::<Result<_>>()?, handle, extent }))
    }
}

impl Image {
    fn new(
        gpu: &Gpu,
        image: vk::Image,
        format: vk::Format,
        extent: vk::Extent2D,
        pass: vk::RenderPass,
    ) -> Result<Self> {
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
            let view = gpu.own(gpu.device.create_image_view(&view, None)?);
            let attachments = [*view];
            let framebuffer = vk::FramebufferCreateInfo::default()
                .render_pass(pass)
                .attachments(&attachments)
                .width(extent.width)
                .height(extent.height)
                .layers(1);
            let framebuffer = gpu.own(gpu.device.create_framebuffer(&framebuffer, None)?);
            let drawn = gpu.own(gpu.device.create_semaphore(&Default::default(), None)?);
            Ok(Self { framebuffer, _view: view, drawn })
        }
    }
}

/// Returns settings that the surface allows at this moment.
fn describe(
    gpu: &Gpu,
    format: vk::SurfaceFormatKHR,
) -> Result<Option<vk::SwapchainCreateInfoKHR<'static>>> {
    let Gpu { surface, physical_device, .. } = gpu;
    // SAFETY: both handles come from the surface's instance.
    let limits = unsafe {
        surface.owner().get_physical_device_surface_capabilities(*physical_device, **surface)
    }?;
    let (size, min, max) =
        (gpu.window.inner_size(), limits.min_image_extent, limits.max_image_extent);
    let extent = match limits.current_extent.width {
        // The surface takes the swapchain's size, as on Wayland.
        u32::MAX => vk::Extent2D {
            width: size.width.clamp(min.width, max.width),
            height: size.height.clamp(min.height, max.height),
        },
        _ => limits.current_extent,
    };
    let most_images = if limits.max_image_count == 0 { u32::MAX } else { limits.max_image_count };
    // The lowest bit, which is `OPAQUE` wherever that is supported.
    let alpha = 1 << limits.supported_composite_alpha.as_raw().trailing_zeros();
    let info = vk::SwapchainCreateInfoKHR::default()
        .surface(**surface)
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
