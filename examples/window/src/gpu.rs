//! A surface for a window, and a device that can present to it.

use std::ffi::CStr;

use raw_window_handle::{HasDisplayHandle, HasWindowHandle};
use winit::window::Window;

use crate::vulkan::{khr, vk, window, Device, Entry, Instance};
use crate::Result;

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
        if has_extension(&offered, khr::portability_enumeration::NAME) {
            extensions.push(khr::portability_enumeration::NAME.as_ptr());
            flags |= vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR;
        }
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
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
    fn find_queue_family(&self) -> Result<(vk::PhysicalDevice, u32)> {
        // SAFETY: every handle comes from this instance.
        unsafe {
            for device in self.instance.enumerate_physical_devices()? {
                let families = self.instance.get_physical_device_queue_family_properties(device);
                for (index, family) in (0..).zip(families) {
                    let presents = self.commands.get_physical_device_surface_support(
                        device,
                        index,
                        self.handle,
                    )?;
                    if presents && family.queue_flags.contains(vk::QueueFlags::GRAPHICS) {
                        return Ok((device, index));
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
        let (physical_device, queue_family) = surface.find_queue_family()?;
        let mut extensions = vec![khr::swapchain::NAME.as_ptr()];
        // SAFETY: the physical device comes from this instance.
        let offered = unsafe { instance.enumerate_device_extension_properties(physical_device) }?;
        // A device that offers this extension requires it.
        if has_extension(&offered, khr::portability_subset::NAME) {
            extensions.push(khr::portability_subset::NAME.as_ptr());
        }
        let queues = [vk::DeviceQueueCreateInfo::default()
            .queue_family_index(queue_family)
            .queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default()
            .queue_create_infos(&queues)
            .enabled_extension_names(&extensions);

        // SAFETY: the queue family exists, and a device that can present has `VK_KHR_swapchain`.
        unsafe {
            let device = instance.create_device(physical_device, &info, None)?;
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

fn has_extension(offered: &[vk::ExtensionProperties], name: &CStr) -> bool {
    offered.iter().any(|offer| offer.extension_name_as_c_str() == Ok(name))
}
