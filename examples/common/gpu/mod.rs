//! A device with one queue, which destroys the objects created from it.

mod memory;
mod shader;
mod submit;

use std::cell::RefCell;
use std::ffi::CStr;

use vk_bindings::{vk, Device, Instance};

use crate::common::{Result, Vulkan};

/// Spelled out because the extension is provisional, so bindings may leave it out.
const PORTABILITY_SUBSET: &CStr = c"VK_KHR_portability_subset";

type Destructor = Box<dyn FnOnce(&Device)>;

pub struct Gpu<'vulkan> {
    pub device: Device,
    instance: &'vulkan Instance,
    physical_device: vk::PhysicalDevice,
    queue_family: u32,
    destructors: RefCell<Vec<Destructor>>,
}

impl<'vulkan> Gpu<'vulkan> {
    /// Creates a device with `extensions`, and with the features and the chain of `info`.
    ///
    /// # Safety
    ///
    /// `physical_device` must come from `vulkan`, and the rest be valid for `vkCreateDevice`.
    pub unsafe fn new(
        vulkan: &'vulkan Vulkan,
        physical_device: vk::PhysicalDevice,
        extensions: &[&CStr],
        info: vk::DeviceCreateInfo<'_>,
    ) -> Result<Self> {
        let instance = &vulkan.instance;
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

        let mut names: Vec<_> = extensions.iter().map(|name| name.as_ptr()).collect();
        // A device that offers this extension requires it.
        // SAFETY: the physical device comes from this instance.
        if unsafe { offers_extension(vulkan, physical_device, PORTABILITY_SUBSET) }? {
            names.push(PORTABILITY_SUBSET.as_ptr());
        }

        let info = info.queue_create_infos(&queues).enabled_extension_names(&names);
        // SAFETY: the queue family exists, and the caller vouches for the rest.
        let device = unsafe { instance.create_device(physical_device, &info, None) }?;
        Ok(Self {
            device,
            instance,
            physical_device,
            queue_family,
            destructors: RefCell::default(),
        })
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

/// # Safety
///
/// `physical_device` must come from `vulkan`.
pub unsafe fn offers_extension(
    vulkan: &Vulkan,
    physical_device: vk::PhysicalDevice,
    name: &CStr,
) -> Result<bool> {
    // SAFETY: the physical device comes from this instance.
    let offered =
        unsafe { vulkan.instance.enumerate_device_extension_properties(physical_device) }?;
    Ok(offered.iter().any(|offer| offer.extension_name_as_c_str().ok() == Some(name)))
}
