use ash::owned::{Owned, WithParent};
use ash::{khr, requirements::Requirements, vk};
use hello_vulkan::{read_shader, Device, Gpu, Guard, Instance, Result, VERSION};
use winit::event_loop::{ActiveEventLoop, EventLoop};
use winit::raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::{application::ApplicationHandler, dpi::PhysicalSize, event::WindowEvent};
use winit::{keyboard::NamedKey, window::Window, window::WindowId};

const FORMAT: vk::Format = vk::Format::B8G8R8A8_SRGB;
const COLOR: vk::ImageSubresourceRange = vk::ImageSubresourceRange::DEFAULT
    .aspect_mask(vk::ImageAspectFlags::COLOR)
    .level_count(1)
    .layer_count(1);

// Fields are dropped from first to last.
struct Renderer {
    swapchain: Option<Owned<vk::SwapchainKHR, WithParent<khr::swapchain::Device, Device>>>,
    extent: vk::Extent2D,
    pipeline: Guard<vk::Pipeline>,
    surface: Owned<vk::SurfaceKHR, WithParent<khr::surface::Instance, Instance>>,
    gpu: Gpu,
    window: Window,
}

impl Drop for Renderer {
    fn drop(&mut self) {
        let _ = unsafe { self.gpu.device.device_wait_idle() };
    }
}

impl Renderer {
    fn new(window: Window) -> Result<Self> {
        let (display, raw) = (window.display_handle()?.as_raw(), window.window_handle()?.as_raw());
        let features = vk::PhysicalDeviceVulkan13Features::default().dynamic_rendering(true);
        let needs = Requirements::new(VERSION)
            .extension(khr::swapchain::NAME)
            .features(features.synchronization2(true));
        unsafe {
            let gpu = Gpu::new(ash::window::enumerate_required_extensions(display)?, &needs)?;
            let (entry, instance) = (gpu.instance.owner(), &gpu.instance);
            let owner = WithParent(khr::surface::Instance::new(entry, instance), instance.clone());
            let surface = ash::window::create_surface(entry, instance, display, raw, None)?;
            let surface = Owned::new(surface, owner);
            let surfaces = surface.owner();
            if !surfaces.get_physical_device_surface_support(gpu.physical, gpu.family, *surface)? {
                return Err("this GPU cannot draw in the window".into());
            }
            let (pipeline, extent) = (create_pipeline(&gpu)?, vk::Extent2D::default());
            Ok(Self { swapchain: None, extent, pipeline, surface, gpu, window })
        }
    }
}

fn create_pipeline(gpu: &Gpu) -> Result<Guard<vk::Pipeline>> {
    let device = &gpu.device;
    let shader = |path| -> Result<Guard<vk::ShaderModule>> {
        let code = read_shader(path)?;
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        Ok(unsafe { gpu.own(device.create_shader_module(&info, None)?) })
    };
    let vertex = shader("shaders/triangle.vert.spv")?;
    let fragment = shader("shaders/triangle.frag.spv")?;
    let main = vk::PipelineShaderStageCreateInfo::default().name(c"main");
    let stages = [
        main.stage(vk::ShaderStageFlags::VERTEX).module(*vertex),
        main.stage(vk::ShaderStageFlags::FRAGMENT).module(*fragment),
    ];
    let layout = unsafe { gpu.own(device.create_pipeline_layout(&Default::default(), None)?) };

    let vertex_input = vk::PipelineVertexInputStateCreateInfo::default();
    let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
        .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
    let viewport =
        vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
    let dynamic = vk::PipelineDynamicStateCreateInfo::default()
        .dynamic_states(&[vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR]);
    let rasterization = vk::PipelineRasterizationStateCreateInfo::default().line_width(1.0);
    let multisample = vk::PipelineMultisampleStateCreateInfo::default()
        .rasterization_samples(vk::SampleCountFlags::TYPE_1);
    let overwrite = [vk::PipelineColorBlendAttachmentState::default()
        .color_write_mask(vk::ColorComponentFlags::RGBA)];
    let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&overwrite);
    let mut target = vk::PipelineRenderingCreateInfo::default().color_attachment_formats(&[FORMAT]);
    let info = vk::GraphicsPipelineCreateInfo::default()
        .stages(&stages)
        .layout(*layout)
        .vertex_input_state(&vertex_input)
        .input_assembly_state(&assembly)
        .viewport_state(&viewport)
        .dynamic_state(&dynamic)
        .rasterization_state(&rasterization)
        .multisample_state(&multisample)
        .color_blend_state(&blend)
        .push_next(&mut target);
    unsafe {
        let made = device.create_graphics_pipelines(Default::default(), &[info], None);
        Ok(gpu.own(made.map_err(|(_, error)| error)?[0]))
    }
}

impl Renderer {
    /// Replaces the swapchain if the window's size has changed.
    fn fit_swapchain(&mut self) -> Result<()> {
        let Self { gpu, surface, .. } = self;
        let limits = unsafe {
            surface.owner().get_physical_device_surface_capabilities(gpu.physical, **surface)?
        };
        let PhysicalSize { width, height } = self.window.inner_size();
        let extent = match limits.current_extent.width {
            u32::MAX => vk::Extent2D { width, height }, // Wayland lets the program choose.
            _ => limits.current_extent,
        };
        if extent == self.extent {
            return Ok(());
        }
        unsafe { gpu.device.device_wait_idle()? };
        (self.swapchain, self.extent) = (None, extent);
        if extent.width > 0 && extent.height > 0 {
            let info = vk::SwapchainCreateInfoKHR::default()
                .surface(**surface)
                .min_image_count(limits.min_image_count)
                .image_format(FORMAT)
                .image_extent(extent)
                .image_array_layers(1)
                .image_usage(vk::ImageUsageFlags::COLOR_ATTACHMENT)
                .pre_transform(limits.current_transform)
                .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
                .present_mode(vk::PresentModeKHR::FIFO);
            let swapchains = khr::swapchain::Device::new(&gpu.instance, &gpu.device);
            let owner = WithParent(swapchains, gpu.device.clone());
            self.swapchain =
                Some(unsafe { Owned::new(owner.create_swapchain(&info, None)?, owner) });
        }
        Ok(())
    }

    fn draw(&mut self) -> Result<()> {
        self.fit_swapchain()?;
        let Some(swapchain) = &self.swapchain else { return Ok(()) };
        let (gpu, swapchains, handles) = (&self.gpu, swapchain.owner(), [**swapchain]);
        unsafe {
            let images = swapchains.get_swapchain_images(handles[0])?;
            let ready = gpu.own(gpu.device.create_fence(&Default::default(), None)?);
            let (index, _) =
                swapchains.acquire_next_image(handles[0], u64::MAX, Default::default(), *ready)?;
            gpu.device.wait_for_fences(&[*ready], true, u64::MAX)?;

            // The image is the swapchain's, so only its view gets a guard.
            let image = images[index as usize];
            let info = vk::ImageViewCreateInfo::default().image(image).subresource_range(COLOR);
            let info = info.view_type(vk::ImageViewType::TYPE_2D).format(FORMAT);
            let view = gpu.own(gpu.device.create_image_view(&info, None)?);
            gpu.run(|commands| self.record(commands, image, *view))?;

            let indices = [index];
            let info = vk::PresentInfoKHR::default().swapchains(&handles).image_indices(&indices);
            swapchains.queue_present(gpu.queue, &info)?;
        }
        Ok(())
    }

    unsafe fn record(&self, commands: vk::CommandBuffer, image: vk::Image, view: vk::ImageView) {
        let (device, area) = (&self.gpu.device, vk::Rect2D::from(self.extent));
        let (width, height) = (self.extent.width as f32, self.extent.height as f32);
        let change_layout = |old, new| {
            let barrier = vk::ImageMemoryBarrier2::default().image(image).subresource_range(COLOR);
            let barriers = [barrier
                .old_layout(old)
                .new_layout(new)
                .src_stage_mask(vk::PipelineStageFlags2::COLOR_ATTACHMENT_OUTPUT)
                .src_access_mask(vk::AccessFlags2::COLOR_ATTACHMENT_WRITE)
                .dst_stage_mask(vk::PipelineStageFlags2::COLOR_ATTACHMENT_OUTPUT)
                .dst_access_mask(vk::AccessFlags2::COLOR_ATTACHMENT_WRITE)];
            let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);
            unsafe { device.cmd_pipeline_barrier2(commands, &info) };
        };
        let drawing = vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL;
        let grey = vk::ClearColorValue { float32: [0.05, 0.05, 0.05, 1.0] };
        let targets = [vk::RenderingAttachmentInfo::default()
            .image_view(view)
            .image_layout(drawing)
            .load_op(vk::AttachmentLoadOp::CLEAR)
            .clear_value(vk::ClearValue { color: grey })];
        let info = vk::RenderingInfo::default().render_area(area).layer_count(1);

        change_layout(vk::ImageLayout::UNDEFINED, drawing);
        unsafe {
            device.cmd_begin_rendering(commands, &info.color_attachments(&targets));
            device.cmd_bind_pipeline(commands, vk::PipelineBindPoint::GRAPHICS, *self.pipeline);
            let viewport = vk::Viewport::default().width(width).height(height);
            device.cmd_set_viewport(commands, 0, &[viewport]);
            device.cmd_set_scissor(commands, 0, &[area]);
            device.cmd_draw(commands, 3, 1, 0, 0);
            device.cmd_end_rendering(commands);
        }
        change_layout(drawing, vk::ImageLayout::PRESENT_SRC_KHR);
    }
}

struct App(Option<Renderer>);

impl ApplicationHandler for App {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        let attributes = Window::default_attributes().with_title("Hello, Vulkan");
        let window = events.create_window(attributes).expect("cannot open a window");
        self.0 = Some(Renderer::new(window).expect("cannot set Vulkan up"));
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(renderer) = &mut self.0 else { return };
        match event {
            WindowEvent::Resized(_) => renderer.window.request_redraw(),
            WindowEvent::RedrawRequested => match renderer.draw() {
                Err(error) if error.downcast_ref() == Some(&vk::Result::ERROR_OUT_OF_DATE_KHR) => {
                    renderer.extent = vk::Extent2D::default(); // The next frame makes a new swapchain.
                    renderer.window.request_redraw();
                }
                outcome => outcome.expect("cannot draw"),
            },
            WindowEvent::CloseRequested => events.exit(),
            WindowEvent::KeyboardInput { event, .. } if event.logical_key == NamedKey::Escape => {
                events.exit()
            }
            _ => {}
        }
    }

    fn exiting(&mut self, _: &ActiveEventLoop) {
        self.0 = None; // While the connection to the display is still open.
    }
}

fn main() -> Result<()> {
    Ok(EventLoop::new()?.run_app(&mut App(None))?)
}
