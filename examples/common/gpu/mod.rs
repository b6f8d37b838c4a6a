//! A device with one queue.

mod memory;
mod shader;
mod submit;

use vk_bindings::owned::Owned;
use vk_bindings::requirements::{Plan, Requirements};
use vk_bindings::{vk, Device, Instance};

use crate::common::{Result, Vulkan};

pub use shader::words;

/// A handle that is destroyed when it is dropped. That is safe at any time, because [`Gpu::submit`]
/// waits for its work.
pub type Guard<'gpu, T> = Owned<T, &'gpu Device>;

pub struct Gpu<'vulkan> {
    pub device: Owned<Device, &'vulkan Instance>,
    pub plan: Plan,
    queue_family: u32,
}

impl<'vulkan> Gpu<'vulkan> {
    /// Creates a device that meets `needs` on the first physical device.
    ///
    /// # Safety
    ///
    /// `needs` must have the version of `vulkan`, and need no instance extension that it lacks.
    pub unsafe fn new(vulkan: &'vulkan Vulkan, needs: &Requirements) -> Result<Self> {
        let (instance, physical_device) = (&*vulkan.instance, vulkan.physical_devices()?[0]);
        // SAFETY: the physical device comes from this instance.
        let families =
            unsafe { instance.get_physical_device_queue_family_properties(physical_device) };
        let wanted = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
        let queue_family = (0..)
            .zip(families)
            .find_map(|(index, family)| family.queue_flags.contains(wanted).then_some(index))
            .ok_or("the device has no queue for both graphics and compute")?;
        let queues = [vk::DeviceQueueCreateInfo::default()
            .queue_family_index(queue_family)
            .queue_priorities(&[1.0])];

        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        // SAFETY: `needs` suits the instance, and the queue family exists. The device's objects
        // borrow it, and so are dropped first.
        unsafe {
            let plan = needs.check(instance, physical_device)?;
            let device = Owned::device(plan.create_device(instance, &info, None)?, instance);
            Ok(Self { device, plan, queue_family })
        }
    }
}
