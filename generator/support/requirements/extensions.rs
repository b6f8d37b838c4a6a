const PORTABILITY_SUBSET: &CStr = c"VK_KHR_portability_subset";
/// A device without the portability subset has every feature of this structure.
const PORTABILITY_FEATURES: &str = "VkPhysicalDevicePortabilitySubsetFeaturesKHR";
/// A device without the portability subset accepts any stride, as if this limit were 1.
const PORTABILITY_LIMIT: &str = "minVertexInputBindingStrideAlignment";

impl Solver<'_> {
    /// Enables the portability subset if the device lists it, as Vulkan demands.
    fn enable_portability_subset(&mut self) -> Vec<Cause> {
        if !self.device.has_extension(PORTABILITY_SUBSET) {
            return Vec::new();
        }
        to_causes(self.enable_extension(PORTABILITY_SUBSET), "the device")
    }

    /// Meets the need for an extension that the program names.
    fn meet_extension(&mut self, name: &CStr) -> Outcome {
        match KnownExtension::find(name) {
            _ if self.device.has_extension(name) => self.enable_extension(name),
            Some(known) if known.is_instance => Err(vec![Problem::InstanceExtension(known.name)]),
            Some(known) if self.is_core(known) => {
                // Where the version made the extension optional, a feature says whether it is there.
                self.all(Self::features_replacing(name), Self::enable_feature)
                    .map_err(|reasons| vec![Problem::Extension { name: name.into(), reasons }])
            }
            _ => self.enable_extension(name),
        }
    }

    fn is_core(&self, extension: &KnownExtension) -> bool {
        extension.core_since.is_some_and(|version| self.device.has_version(version))
    }

    /// Enables this extension, never a successor, and what it depends on.
    fn enable_extension(&mut self, name: &CStr) -> Outcome {
        let failure = |reasons| vec![Problem::Extension { name: name.into(), reasons }];
        if self.enabled.has_extension(name) {
            return Ok(());
        }
        if !self.device.has_extension(name) {
            return Err(failure(Vec::new()));
        }
        self.check_exclusions(Item::Extension(name))?;
        let depends = KnownExtension::find(name).map_or(ALWAYS, |known| known.depends);
        self.attempt(|solver| {
            // Add it first, since its dependencies may lead back to it.
            solver.enabled.extensions.push(name.into());
            solver.satisfy(&depends, Self::meet_dependency).map_err(failure)
        })
    }

    /// Enables a dependency. If the device does not list it, what it was promoted to is accepted.
    fn meet_dependency(&mut self, name: &'static CStr) -> Outcome {
        match KnownExtension::find(name) {
            // Even if a successor is enabled, since the validation layers look for this name.
            _ if self.device.has_extension(name) => self.enable_extension(name),
            Some(known) if known.is_instance => self.rely_on_instance(known),
            Some(known) if self.is_core(known) => Ok(()),
            _ => self.enable_extension(self.provider_of(name)),
        }
    }

    /// Records that the plan needs an instance extension, or fails if the instance is known to lack
    /// it. That is known only for those in `PROBES`.
    fn rely_on_instance(&mut self, extension: &KnownExtension) -> Outcome {
        if extension.core_since.is_some_and(|version| self.device.instance_version >= version) {
            return Ok(());
        }
        if self.device.instance_lacks(extension.name) {
            return Err(vec![Problem::InstanceExtension(extension.name)]);
        }
        if !self.enabled.instance_extensions.contains(&extension.name) {
            self.enabled.instance_extensions.push(extension.name);
        }
        Ok(())
    }
}
