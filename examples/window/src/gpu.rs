//! A surface for a window, and a device that can present to it.

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::window::Window;

use crate::vulkan::requirements::{Plan, Requirements};
use crate::vulkan::{khr, vk, window, Device, Entry, Instance};
use crate::Result;

const VERSION: u32 = vk::API_VERSION_1_1;

/// A window, an instance, and the surface that joins them.
pub struct Surface {
    pub handle: vk::SurfaceKHR,
    pub commands: khr::surface::Instance,
    pub instance: Instance,
    pub window: Window,
    /// Keeps the loader in memory.
    _entry: Entry,
}

impl Surface {
    pub fn new(window: Window) -> Result<Self> {
        let (display, handle) =
            (window.display_handle()?.as_raw(), window.window_handle()?.as_raw());
        // SAFETY: the system's Vulkan loader is trusted to initialise soundly.
        let entry = unsafe { Entry::load() }?;

        let mut extensions = window::enumerate_required_extensions(display)?.to_vec();
        let mut flags = vk::InstanceCreateFlags::empty();
        // SAFETY: the query has no preconditions.
        let offered = unsafe { entry.enumerate_instance_extension_properties(None) }?;
        // The loader hides drivers such as MoltenVK from programs that do not ask for them.
        let portability = khr::portability_enumeration::NAME;
        if offered.iter().any(|offer| offer.extension_name_as_c_str() == Ok(portability)) {
            extensions.push(portability.as_ptr());
            flags |= vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR;
        }
        let application = vk::ApplicationInfo::default().api_version(VERSION);
        let info = vk::InstanceCreateInfo::default()
            .flags(flags)
            .application_info(&application)
            .enabled_extension_names(&extensions);

        // SAFETY: the instance has the window's extensions, and the window outlives the surface.
        unsafe {
            let instance = entry.create_instance(&info, None)?;
            let handle = window::create_surface(&entry, &instance, display, handle, None)
                .inspect_err(|_| instance.destroy_instance(None))?;
            let commands = khr::surface::Instance::new(&entry, &instance);
            Ok(Self { handle, commands, instance, window, _entry: entry })
        }
    }

    /// The first device, and its first queue family, that can draw and present here.
    fn choose_device(&self) -> Result<(vk::PhysicalDevice, Plan, u32)> {
        let needs = Requirements::new(VERSION).extension(khr::swapchain::NAME);
        // SAFETY: every handle comes from this instance.
        unsafe {
            for device in self.instance.enumerate_physical_devices()? {
                let Ok(plan) = needs.check(&self.instance, device) else { continue };
                let families = self.instance.get_physical_device_queue_family_properties(device);
                for (index, family) in (0..).zip(families) {
                    let presents = self.commands.get_physical_device_surface_support(
                        device,
                        index,
                        self.handle,
                    )?;
                    if presents && family.queue_flags.contains(vk::QueueFlags::GRAPHICS) {
                        return Ok((device, plan, index));
                    }
                }
            }
        }
        Err("no Vulkan device can present to this window".into())
    }
}

impl Drop for Surface {
    fn drop(&mut self) {
        // SAFETY: a `Gpu` destroys its device before it drops its surface.
        unsafe {
            self.commands.destroy_surface(self.handle, None);
            self.instance.destroy_instance(None);
        }
    }
}

/// A device with one queue. Objects made from it hold an `Rc` of it, so it is destroyed last.
pub struct Gpu {
    pub device: Device,
    pub swapchains: khr::swapchain::Device,
    pub physical_device: vk::PhysicalDevice,
    pub queue_family: u32,
    pub queue: vk::Queue,
    pub surface: Surface,
}

impl Gpu {
    pub fn new(surface: Surface) -> Result<Self> {
        let instance = &surface.instance;
        let (physical_device, plan, queue_family) = surface.choose_device()?;
        let queues = [vk::DeviceQueueCreateInfo::default()
            .queue_family_index(queue_family)
            .queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);

        // SAFETY: the plan is of this instance, and the queue family exists.
        unsafe {
            let device = plan.create_device(instance, &info, None)?;
            let swapchains = khr::swapchain::Device::new(instance, &device);
            let queue = device.get_device_queue(queue_family, 0);
            Ok(Self { device, swapchains, physical_device, queue_family, queue, surface })
        }
    }

    /// Waits until no object is in use, so that any may be destroyed.
    pub fn finish(&self) {
        // A lost device fails to wait, and its objects must be destroyed all the same.
        // SAFETY: only this thread uses the queue.
        let _ = unsafe { self.device.device_wait_idle() };
    }
}

impl Drop for Gpu {
    fn drop(&mut self) {
        // SAFETY: the device's objects are gone, since each held on to this `Gpu`.
        unsafe { self.device.destroy_device(None) };
    }
}
