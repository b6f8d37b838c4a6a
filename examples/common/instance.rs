//! Loads Vulkan and creates an instance, or says what to install.

use std::ffi::CStr;

use vk_bindings::{khr, owned::Owned, vk, Entry, Instance};

use super::Result;

const WHAT_TO_INSTALL: &str = "\
Install a Vulkan loader and a driver:
  Debian, Ubuntu  apt install libvulkan1 mesa-vulkan-drivers (works without a GPU)
  Fedora          dnf install vulkan-loader mesa-vulkan-drivers
  Windows         the graphics driver of your GPU's vendor
  macOS           the Vulkan SDK, which includes MoltenVK";

pub struct Vulkan {
    pub instance: Owned<Instance, Entry>,
    #[allow(dead_code, reason = "not every program calls its commands")]
    pub entry: Entry,
}

impl Vulkan {
    /// The version that the examples are written for.
    pub const VERSION: u32 = vk::API_VERSION_1_1;

    pub fn new() -> Result<Self> {
        // SAFETY: the default create info points to nothing.
        unsafe { Self::with(Self::VERSION, &[], vk::InstanceCreateInfo::default()) }
    }

    /// Creates an instance of `version` with `extensions`, and with the layers and the chain of `info`.
    ///
    /// # Safety
    ///
    /// These must be valid for `vkCreateInstance`.
    pub unsafe fn with(
        version: u32,
        extensions: &[&CStr],
        info: vk::InstanceCreateInfo<'_>,
    ) -> Result<Self> {
        // SAFETY: the system's Vulkan loader is trusted to initialise soundly.
        let entry = unsafe { Entry::load() }
            .map_err(|error| format!("no Vulkan loader: {error}\n{WHAT_TO_INSTALL}"))?;

        let mut names = vk::Names::from(extensions);
        let mut flags = info.flags;
        // The loader hides drivers such as MoltenVK from programs that do not ask for them.
        let portability = khr::portability_enumeration::NAME;
        // SAFETY: the query has no preconditions.
        let available = unsafe { entry.enumerate_instance_extension_properties(None) }?;
        if available.iter().any(|it| it.extension_name_as_c_str().ok() == Some(portability)) {
            names.push(portability);
            flags |= vk::InstanceCreateFlags::ENUMERATE_PORTABILITY_KHR;
        }

        let application = vk::ApplicationInfo::default().api_version(version);
        let info = info.flags(flags).application_info(&application).enabled_extension_names(&names);
        // SAFETY: `with` requires valid extensions and `info`. What is created from the instance
        // borrows it, and so is dropped first.
        match unsafe { entry.create_instance(&info, None) } {
            Ok(new) => Ok(Self { instance: unsafe { Owned::instance(new, entry.clone()) }, entry }),
            Err(vk::Result::ERROR_INCOMPATIBLE_DRIVER) => {
                Err(format!("no Vulkan driver\n{WHAT_TO_INSTALL}").into())
            }
            Err(error) => Err(format!("cannot create a Vulkan instance: {error}").into()),
        }
    }

    /// Returns the devices, of which there is at least one.
    pub fn physical_devices(&self) -> Result<Vec<vk::PhysicalDevice>> {
        // SAFETY: the instance is alive.
        match unsafe { self.instance.enumerate_physical_devices() } {
            Ok(devices) if !devices.is_empty() => Ok(devices),
            // The loader reports this error when it has drivers and none finds its hardware.
            Ok(_) | Err(vk::Result::ERROR_INITIALIZATION_FAILED) => {
                Err(format!("no Vulkan device\n{WHAT_TO_INSTALL}").into())
            }
            Err(error) => Err(error.into()),
        }
    }
}
