//! Draws one frame at a time, and replaces the swapchain when it no longer fits the window.

use std::rc::Rc;

use winit::dpi::PhysicalSize;
use winit::window::Window;

use crate::gpu::{Gpu, Guard};
use crate::swapchain::{choose_format, Swapchain};
use crate::triangle::Triangle;
use crate::vulkan::{prelude::VkResult, vk};
use crate::Result;

pub struct Renderer {
    gpu: Rc<Gpu>,
    format: vk::SurfaceFormatKHR,
    swapchain: Option<Swapchain>,
    /// The window's size when the swapchain was made, or `None` once the driver asks for a new one.
    made_for: Option<PhysicalSize<u32>>,
    triangle: Triangle,
    pool: Guard<vk::CommandPool>,
    commands: vk::CommandBuffer,
    acquired: Guard<vk::Semaphore>,
    frame_done: Guard<vk::Fence>,
}

impl Renderer {
    pub fn new(window: Window) -> Result<Self> {
        let gpu = Rc::new(Gpu::new(Rc::new(window))?);
        let (device, format) = (&gpu.device, choose_format(&gpu)?);
        let pool = vk::CommandPoolCreateInfo::default().queue_family_index(gpu.queue_family);
        let one = vk::CommandBufferAllocateInfo::default().command_buffer_count(1);
        let signalled = vk::FenceCreateInfo::default().flags(vk::FenceCreateFlags::SIGNALED);
        // SAFETY: every object is new, and `drop` waits for the device before they are destroyed.
        unsafe {
            let pool = gpu.own(device.create_command_pool(&pool, None)?);
            Ok(Self {
                format,
                swapchain: None,
                made_for: None,
                triangle: Triangle::new(&gpu, format.format)?,
                commands: device.allocate_command_buffers(&one.command_pool(*pool))?[0],
                pool,
                acquired: gpu.own(device.create_semaphore(&Default::default(), None)?),
                frame_done: gpu.own(device.create_fence(&signalled, None)?),
                gpu,
            })
        }
    }

    pub fn window(&self) -> &Window {
        &self.gpu.window
    }

    /// Returns the size of the frame, if one was shown.
    pub fn draw(&mut self) -> Result<Option<vk::Extent2D>> {
        self.fit_swapchain()?;
        let Some(swapchain) = &self.swapchain else { return Ok(None) };
        match self.present(swapchain) {
            Ok(is_suboptimal) => {
                self.made_for = self.made_for.filter(|_| !is_suboptimal);
                Ok(Some(swapchain.extent))
            }
            Err(vk::Result::ERROR_OUT_OF_DATE_KHR) => {
                self.made_for = None;
                self.window().request_redraw();
                Ok(None)
            }
            Err(error) => Err(error.into()),
        }
    }

    /// Compares sizes itself, because on Wayland a resize never makes a swapchain out of date.
    fn fit_swapchain(&mut self) -> Result<()> {
        let size = self.window().inner_size();
        if self.made_for != Some(size) || self.swapchain.is_none() {
            self.gpu.wait_idle();
            let (pass, old) = (*self.triangle.render_pass, self.swapchain.take());
            self.swapchain = Swapchain::new(&self.gpu, self.format, pass, old)?;
            self.made_for = Some(size);
            if let Some(Swapchain { extent, .. }) = &self.swapchain {
                println!("swapchain of {}x{}", extent.width, extent.height);
            }
        }
        Ok(())
    }

    /// Returns whether the swapchain is suboptimal.
    fn present(&self, swapchain: &Swapchain) -> VkResult<bool> {
        let Gpu { device, swapchains, queue, .. } = &*self.gpu;
        // SAFETY: once the fence is signalled, the command buffer and `acquired` are free again.
        unsafe {
            device.wait_for_fences(&[*self.frame_done], true, u64::MAX)?;
            let (index, is_suboptimal) = swapchains.acquire_next_image(
                *swapchain.handle,
                u64::MAX,
                *self.acquired,
                vk::Fence::null(),
            )?;
            let image = &swapchain.images[index as usize];

            device.reset_command_pool(*self.pool, vk::CommandPoolResetFlags::empty())?;
            device.begin_command_buffer(self.commands, &vk::CommandBufferBeginInfo::default())?;
            self.triangle.record(self.commands, *image.framebuffer, swapchain.extent);
            device.end_command_buffer(self.commands)?;

            let (acquired, commands, drawn) = ([*self.acquired], [self.commands], [*image.drawn]);
            let submit = vk::SubmitInfo::default()
                .wait_semaphores(&acquired)
                .wait_dst_stage_mask(&[vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT])
                .command_buffers(&commands)
                .signal_semaphores(&drawn);
            // Reset no earlier, or a failure to acquire would leave the next frame waiting for ever.
            device.reset_fences(&[*self.frame_done])?;
            device.queue_submit(*queue, &[submit], *self.frame_done)?;

            let (handles, indices) = ([*swapchain.handle], [index]);
            let present = vk::PresentInfoKHR::default()
                .wait_semaphores(&drawn)
                .swapchains(&handles)
                .image_indices(&indices);
            self.window().pre_present_notify();
            Ok(swapchains.queue_present(*queue, &present)? || is_suboptimal)
        }
    }
}

impl Drop for Renderer {
    /// Runs before the fields are dropped, and so before any guard destroys its object.
    fn drop(&mut self) {
        self.gpu.wait_idle();
    }
}
