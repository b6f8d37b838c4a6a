/// The registry's record of an extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extension {
    /// The name by which it is enabled.
    pub name: &'static CStr,
    /// Its registered number.
    pub number: u32,
    /// The revision that these bindings have.
    pub revision: u32,
    /// Whether it extends the instance or the device.
    pub kind: ExtensionKind,
    /// The vendor that wrote it.
    pub author: &'static str,
    /// Whom to ask about it.
    pub contact: &'static str,
    /// Whether Khronos has ratified it.
    pub ratified: bool,
    /// Whether it may still change incompatibly.
    pub provisional: bool,
    /// The platform that it is for, such as `win32`.
    pub platform: Option<&'static str>,
    /// What it is reserved for, such as `debugging`.
    pub special_use: &'static [&'static str],
    /// The versions and extensions that it needs.
    pub depends: Option<Depends>,
    /// The version or extension that it was promoted to.
    pub promoted_to: Option<&'static str>,
    /// The packed version in which it became core, directly or through another extension.
    pub core_since: Option<u32>,
    /// What should be used instead; empty if it is deprecated without a successor.
    pub deprecated_by: Option<&'static str>,
    /// What it must not be used with; empty if it is obsolete without a successor.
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
