/// What to enable on one physical device so that it meets some [`Requirements`].
#[derive(Clone, Debug)]
pub struct Plan {
    physical_device: vk::PhysicalDevice,
    instance_version: u32,
    api_version: u32,
    enabled: Enabled,
    groups: Vec<Requirements>,
    /// One for each of `groups`.
    outcomes: Vec<Result<(), Unmet>>,
}

impl Plan {
    /// Returns the device that was checked.
    pub fn physical_device(&self) -> vk::PhysicalDevice {
        self.physical_device
    }

    /// Returns the lower of the program's and the device's version, without a patch number.
    pub fn api_version(&self) -> u32 {
        self.api_version
    }

    /// Returns the device extensions that it enables.
    pub fn extensions(&self) -> impl Iterator<Item = &CStr> {
        self.enabled.extensions.iter().map(CString::as_c_str)
    }

    /// Returns the instance extensions that the plan depends on.
    ///
    /// The instance must have been created with them.
    pub fn instance_extensions(&self) -> impl Iterator<Item = &'static CStr> + '_ {
        self.enabled.instance_extensions.iter().copied()
    }

    /// Returns the specification's names of the features that it enables, such as `shaderInt8`.
    pub fn features(&self) -> impl Iterator<Item = &'static str> + '_ {
        self.enabled.features.iter().map(|&(name, _)| name)
    }

    /// Returns whether it enables the device extension of that name.
    pub fn has_extension(&self, name: &CStr) -> bool {
        self.enabled.has_extension(name)
    }

    /// Returns whether it enables every feature that is set in `features`, in whichever structure.
    pub fn has_features<T: Features>(&self, features: T) -> bool {
        enabled_features(&features).iter().all(|name| self.enabled.has_feature(name))
    }

    /// Returns whether an optional group that equals `group` is enabled.
    pub fn includes(&self, group: &Requirements) -> bool {
        self.groups.iter().zip(&self.outcomes).any(|(own, outcome)| own == group && outcome.is_ok())
    }

    /// Returns a result for each optional group, in the order they were added: `Ok` if it is
    /// enabled.
    ///
    /// The groups inside a group come right after it.
    pub fn optional(&self) -> &[Result<(), Unmet>] {
        &self.outcomes
    }
}
