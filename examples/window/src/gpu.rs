//! A surface for a window, and a device that can present to it.

use std::rc::Rc;

use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle};
use winit::window::Window;

use crate::vulkan::owned::{Destroy, Owned, WithParent};
use crate::vulkan::requirements::{Plan, Requirements};
use crate::vulkan::{self, khr, vk, window, Entry};
use crate::Result;

const VERSION: u32 = vk::API_VERSION_1_1;

// Each guard keeps alive what its handle was made from, so that is destroyed later.
type Instance = Rc<Owned<vulkan::Instance, Entry>>;
type Device = Rc<Owned<vulkan::Device, Instance>>;
type Surface = Owned<vk::SurfaceKHR, WithParent<khr::surface::Instance, (Instance, Rc<Window>)>>;
pub type Guard<T> = Owned<T, Device>;

/// A device with one queue, and the window that it draws in.
pub struct Gpu {
    pub device: Device,
    pub swapchains: khr::swapchain::Device,
    pub physical_device: vk::PhysicalDevice,
    pub queue_family: u32,
    pub queue: vk::Queue,
    pub surface: Surface,
    pub window: Rc<Window>,
}

impl Gpu {
    pub fn new(window: Rc<Window>) -> Result<Self> {
        let (display, handle) =
            (window.display_handle()?.as_raw(), window.window_handle()?.as_raw());
        let instance = create_instance(display)?;
        let commands = khr::surface::Instance::new(instance.owner(), &instance);
        let owner = WithParent(commands, (instance.clone(), window.clone()));
        // SAFETY: the instance has the window's extensions, and the plan and queue family are its own.
        unsafe {
            let raw = window::create_surface(instance.owner(), &instance, display, handle, None)?;
            let surface = Owned::new(raw, owner);
            let (physical_device, plan, queue_family) = choose_device(&instance, &surface)?;
            let queues = [vk::DeviceQueueCreateInfo::default()
                .queue_family_index(queue_family)
                .queue_priorities(&[1.0])];
            let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
            let device =
                Rc::new(Owned::device(plan.create_device(&instance, &info, None)?, instance));
            let swapchains = khr::swapchain::Device::new(device.owner(), &device);
            let queue = device.get_device_queue(queue_family, 0);
            Ok(Self { device, swapchains, physical_device, queue_family, queue, surface, window })
        }
    }

    /// # Safety
    ///
    /// `handle` must be a new object of this device, and not be in use when its guard is dropped.
    pub unsafe fn own<T: Destroy<vulkan::Device>>(&self, handle: T) -> Guard<T> {
        // SAFETY: nothing else destroys a new object, and the `Rc` keeps its device alive.
        unsafe { Owned::new(handle, self.device.clone()) }
    }

    /// Waits until no object is in use, so that any may be destroyed.
    pub fn wait_idle(&self) {
        // A lost device fails to wait, and its objects must be destroyed all the same.
        // SAFETY: only this thread uses the queue.
        let _ = unsafe { self.device.device_wait_idle() };
    }
}

fn create_instance(display: RawDisplayHandle) -> Result<Instance> {
    // SAFETY: the system's Vulkan loader is trusted to initialise soundly.
    let entry = unsafe { Entry::load() }?;
    let mut extensions = window::enumerate_required_extensions(display)?.to_vec();
    let mut flags = vk::InstanceCreateFlags::empty();
    // SAFETY: the query has no preconditions.
    let available = unsafe { entry.enumerate_instance_extension_properties(None) }?;
    // The loader hides drivers such as MoltenVK from programs that do not ask for them.
    let portability = khr::portability_enumeration::NAME;
    if available.iter().any(|it| it.extension_name_as_c_str() == Ok(portability)) {
        extensions.push(portability.as_ptr());
        flags |= vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR;
    }
    let application = vk::ApplicationInfo::default().api_version(VERSION);
    let info = vk::InstanceCreateInfo::default()
        .flags(flags)
        .application_info(&application)
        .enabled_extension_names(&extensions);
    // SAFETY: the names are C strings, and whatever is made from the instance holds the `Rc`.
    Ok(Rc::new(unsafe { Owned::instance(entry.create_instance(&info, None)?, entry) }))
}

/// Returns the first device, and its first queue family, that can draw and present to `surface`.
fn choose_device(
    instance: &Instance,
    surface: &Surface,
) -> Result<(vk::PhysicalDevice, Plan, u32)> {
    let needs = Requirements::new(VERSION).extension(khr::swapchain::NAME);
    // SAFETY: every handle comes from this instance.
    unsafe {
        for device in instance.enumerate_physical_devices()? {
            let Ok(plan) = needs.check(instance, device) else { continue };
            let families = instance.get_physical_device_queue_family_properties(device);
            for (index, family) in (0..).zip(families) {
                let presents = surface
                    .owner()
                    .get_physical_device_surface_support(device, index, **surface)?;
                if presents && family.queue_flags.contains(vk::QueueFlags::GRAPHICS) {
                    return Ok((device, plan, index));
                }
            }
        }
    }
    Err("no Vulkan device can present to this window".into())
}
