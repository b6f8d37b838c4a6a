//! A device with one queue, which destroys the objects created from it.

mod memory;
mod shader;
mod submit;

use std::cell::RefCell;

use vk_bindings::requirements::{Plan, Requirements};
use vk_bindings::{vk, Device, Instance};

use crate::common::{Result, Vulkan};

pub use shader::words;

type Destructor = Box<dyn FnOnce(&Device)>;

pub struct Gpu<'vulkan> {
    pub device: Device,
    pub plan: Plan,
    instance: &'vulkan Instance,
    queue_family: u32,
    destructors: RefCell<Vec<Destructor>>,
}

impl<'vulkan> Gpu<'vulkan> {
    /// Creates a device that meets `needs` on the first physical device.
    ///
    /// # Safety
    ///
    /// `needs` must have the version of `vulkan`, and need no instance extension that it lacks.
    pub unsafe fn new(vulkan: &'vulkan Vulkan, needs: &Requirements) -> Result<Self> {
        let (instance, physical_device) = (&vulkan.instance, vulkan.physical_devices()?[0]);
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
        // SAFETY: the caller's promise.
        let plan = unsafe { needs.check(instance, physical_device) }?;
        // SAFETY: the plan is for this instance, and the queue family exists.
        let device = unsafe { plan.create_device(instance, &info, None) }?;
        Ok(Self { device, plan, instance, queue_family, destructors: RefCell::default() })
    }

    /// Has `handle` destroyed just before the device, so that an early return leaks nothing.
    ///
    /// # Safety
    ///
    /// `handle` must come from this device, and nothing else may destroy it.
    pub unsafe fn own<H: Copy + 'static>(
        &self,
        handle: H,
        destroy: unsafe fn(&Device, H, Option<&vk::AllocationCallbacks<'_>>),
    ) -> H {
        // SAFETY: this runs once, when the device is idle.
        let destructor = move |device: &Device| unsafe { destroy(device, handle, None) };
        self.destructors.borrow_mut().push(Box::new(destructor));
        handle
    }
}

impl Drop for Gpu<'_> {
    fn drop(&mut self) {
        // A lost device fails to wait, and must be destroyed all the same.
        // SAFETY: nothing else uses the queue.
        let _ = unsafe { self.device.device_wait_idle() };
        for destructor in self.destructors.take().into_iter().rev() {
            destructor(&self.device);
        }
        // SAFETY: the device is idle and its objects are gone.
        unsafe { self.device.destroy_device(None) };
    }
}
