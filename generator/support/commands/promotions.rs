/// The names of one command, newest first, each with the version or extensions that it needs.
type Promotion = &'static [(&'static CStr, vk::Depends)];

/// Returns the name under which a command can be called with this version and these extensions.
///
/// `name` may be the command's core name or any alias. `None` means that neither the version nor an
/// extension has it, although a driver may still return a pointer. A command that was never
/// promoted, or that these bindings lack, keeps its name.
#[inline]
pub fn promoted_command<'a>(
    name: &'a CStr,
    api_version: u32,
    enabled: &[&CStr],
) -> Option<&'a CStr> {
    let Some(names) = PROMOTIONS.iter().find(|names| names.iter().any(|(own, _)| *own == name))
    else {
        return Some(name);
    };
    names.iter().find(|(_, needs)| is_met(needs, api_version, enabled)).map(|&(name, _)| name)
}

#[inline]
fn is_met(needs: &vk::Depends, api_version: u32, enabled: &[&CStr]) -> bool {
    match *needs {
        vk::Depends::Version(version) => vk_support::includes_version(api_version, version),
        vk::Depends::Extension(name) => enabled.contains(&name),
        vk::Depends::All(parts) => parts.iter().all(|part| is_met(part, api_version, enabled)),
        vk::Depends::Any(parts) => parts.iter().any(|part| is_met(part, api_version, enabled)),
    }
}

impl Instance {
    /// Like [`Self::load`], but loads each command under the name that [`promoted_command`] returns.
    ///
    /// # Safety
    ///
    /// As for [`Self::load`]; the version and the extensions must be those of the instance.
    #[inline]
    pub unsafe fn load_promoted(
        static_fn: &StaticFn,
        instance: vk::Instance,
        api_version: u32,
        enabled: &[&CStr],
    ) -> Self {
        // SAFETY: `instance` is valid and belongs to `static_fn`. All names of a command have the
        // same signature, so each address fits its field.
        unsafe {
            let find = |name: &CStr| (static_fn.get_instance_proc_addr)(instance, name.as_ptr());
            Self::load_with(
                |name| {
                    vk_support::address(promoted_command(name, api_version, enabled).and_then(find))
                },
                instance,
            )
        }
    }
}

impl Device {
    /// Like [`Self::load`], but loads each command under the name that [`promoted_command`] returns.
    ///
    /// For example, `cmd_begin_rendering` then also works on Vulkan 1.2 with
    /// `VK_KHR_dynamic_rendering`.
    ///
    /// # Safety
    ///
    /// As for [`Self::load`]. The extensions must be those of the device, and the version the
    /// lower of the instance's and the physical device's.
    #[inline]
    pub unsafe fn load_promoted(
        instance_fn: &InstanceFnV1_0,
        device: vk::Device,
        api_version: u32,
        enabled: &[&CStr],
    ) -> Self {
        // SAFETY: `device` is valid and belongs to `instance_fn`. All names of a command have the
        // same signature, so each address fits its field.
        unsafe {
            let find = |name: &CStr| (instance_fn.get_device_proc_addr)(device, name.as_ptr());
            Self::load_with(
                |name| {
                    vk_support::address(promoted_command(name, api_version, enabled).and_then(find))
                },
                device,
            )
        }
    }
}
