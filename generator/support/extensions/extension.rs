/// The registry's record of an extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extension {
    /// The name to enable, such as `VK_KHR_swapchain`.
    pub name: &'static CStr,
    /// The extension's number in the registry.
    pub number: u32,
    /// The revision that these bindings have.
    pub revision: u32,
    /// Whether it extends the instance or the device.
    pub kind: ExtensionKind,
    /// The author's vendor tag, such as `KHR`.
    pub author: &'static str,
    /// The contact person, from the registry.
    pub contact: &'static str,
    /// Whether Khronos has ratified it.
    pub ratified: bool,
    /// Whether it may still change incompatibly.
    pub provisional: bool,
    /// The platform that it is for, such as `win32`.
    pub platform: Option<&'static str>,
    /// The special uses that the extension is meant for, such as `debugging`.
    pub special_use: &'static [&'static str],
    /// The versions and extensions that it needs.
    pub depends: Option<Depends>,
    /// The version or extension that it was promoted to.
    pub promoted_to: Option<&'static str>,
    /// The packed version in which it became core, directly or through another extension.
    pub core_since: Option<u32>,
    /// The version or extension that deprecates this one; empty if there is no successor.
    pub deprecated_by: Option<&'static str>,
    /// The version or extension that made this one obsolete; empty if there is no successor.
    pub obsoleted_by: Option<&'static str>,
}

/// Where an extension is enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ExtensionKind {
    /// When the instance is created.
    Instance,
    /// When the device is created.
    Device,
}

impl Extension {
    /// Returns the extension of that name, if these bindings have it.
    #[inline]
    pub fn find(name: &CStr) -> Option<&'static Self> {
        EXTENSIONS.iter().find(|extension| extension.name == name)
    }
}
