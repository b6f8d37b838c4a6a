/// What a program needs of a device: extensions, features, limits and shaders.
///
/// ```ignore
/// let plan = Requirements::new(vk::API_VERSION_1_1)
///     .extension(khr::swapchain::NAME)
///     .features(vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true))
///     .shader(&spirv)
///     .check(&instance, physical_device)?;
/// let device = plan.create_device(&instance, &queues_info, None)?;
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Requirements {
    api_version: u32,
    /// Each need, with the method, structure or shader that asked for it.
    needs: Vec<(Need, String)>,
    shader_count: usize,
    optional: Vec<Requirements>,
}

#[derive(Clone, Debug, PartialEq)]
enum Need {
    Extension(CString),
    Feature(&'static str),
    UnknownFeature(String),
    Limit(Member, Value),
    SpirvVersion(u8, u8),
    SpirvExtension(String),
    Capability(u32),
    Usage(Usage),
    ReadableShader(ShaderError),
}

/// A structure of device features, which [`Requirements::features`] takes.
///
/// # Safety
///
/// Only these bindings may implement it, because they read the structure through their own table of
/// its layout.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a structure of features",
    note = "of a `PhysicalDeviceFeatures2`, pass `.features` and each chained structure by itself"
)]
pub unsafe trait Features: Copy {
    #[doc(hidden)]
    const NAME: &'static str;
}

/// A structure of device properties or limits, which [`Requirements::properties`] takes.
///
/// # Safety
///
/// Only these bindings may implement it, because they read the structure through their own table of
/// its layout.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a structure of limits",
    note = "of a `PhysicalDeviceProperties2`, pass `.properties` and each chained structure by itself"
)]
pub unsafe trait Properties: Copy {
    #[doc(hidden)]
    const NAME: &'static str;
}

impl Requirements {
    /// Creates an empty set of requirements. `api_version` is the one in the instance's
    /// `ApplicationInfo`.
    ///
    /// This is not a minimum version: on an older device, the plan uses equivalent extensions. To
    /// reject older devices, pass a `PhysicalDeviceProperties` with an `api_version` to
    /// [`Self::properties`].
    pub fn new(api_version: u32) -> Self {
        Self { api_version, needs: Vec::new(), shader_count: 0, optional: Vec::new() }
    }

    /// Requires a device extension and those that it depends on, but none of its features.
    ///
    /// If the device does not list it, a Vulkan version that it was promoted to is accepted.
    pub fn extension(mut self, name: &CStr) -> Self {
        self.add(Need::Extension(name.into()), "Requirements::extension");
        self
    }

    /// Requires the features that are set in `wanted`. Its `p_next` is not followed.
    ///
    /// Which structure names a feature does not matter: the plan uses one that the device knows,
    /// and enables that structure's extension if necessary.
    pub fn features<T: Features>(mut self, wanted: T) -> Self {
        for name in enabled_features(&wanted) {
            self.add(Need::Feature(name), T::NAME);
        }
        self
    }

    /// Requires a feature by the specification's name, such as `timelineSemaphore`.
    ///
    /// Where two features share a member's name, one has a suffix, as `meshShaderNV` does.
    pub fn named_feature(mut self, name: &str) -> Self {
        let need = find_feature(name).map_or(Need::UnknownFeature(name.into()), Need::Feature);
        self.add(need, "Requirements::named_feature");
        self
    }

    /// Requires limits at least as good as those in `wanted`. Members that are zero are ignored.
    ///
    /// Limits are only compared, so this enables no extension. `p_next` is not followed.
    pub fn properties<T: Properties>(mut self, wanted: T) -> Self {
        let (members, size) = LimitTable::named(T::NAME).members();
        debug_assert_eq!(size, size_of::<T>(), "the size of {}", T::NAME);
        for member in members {
            // SAFETY: `Properties` is implemented only where the table `T::NAME` has the layout of
            // `T`.
            let value = unsafe { member.read(core::ptr::from_ref(&wanted).cast()) };
            if !value.is_zero() {
                self.add(Need::Limit(member, value), T::NAME);
            }
        }
        self
    }

    /// Requires what a SPIR-V module needs: its version, capabilities and extensions, and the
    /// features for its stages, instructions, resources and block layouts.
    ///
    /// This covers every entry point. It does not validate the module, or check sizes and counts.
    /// A module that cannot be read makes [`Self::check`] fail. Errors number the shaders from 1.
    pub fn shader(mut self, code: &[u32]) -> Self {
        self.shader_count += 1;
        let asked_by = format!("shader {}", self.shader_count);
        match ShaderInfo::read(code) {
            Ok(ShaderInfo { version: (major, minor), capabilities, extensions, usages }) => {
                let needs = core::iter::once(Need::SpirvVersion(major, minor))
                    .chain(extensions.into_iter().map(Need::SpirvExtension))
                    .chain(capabilities.into_iter().map(Need::Capability))
                    .chain(usages.into_iter().map(Need::Usage));
                needs.for_each(|need| self.add(need, &asked_by));
            }
            Err(error) => self.add(Need::ReadableShader(error), &asked_by),
        }
        self
    }

    /// Adds an optional group of requirements, which is enabled only if the device meets all of
    /// them.
    ///
    /// Of two groups that exclude each other, the earlier wins. The group's own `api_version` is
    /// not used. [`Plan::includes`] and [`Plan::optional`] tell whether it was enabled.
    pub fn optional(mut self, group: Self) -> Self {
        self.optional.push(group);
        self
    }

    /// Returns a plan of what to enable on `physical_device`, or an error that lists all it lacks.
    ///
    /// # Safety
    ///
    /// `instance` must be alive and have been created with the version given to [`Self::new`].
    /// `physical_device` must come from it.
    pub unsafe fn check(
        &self,
        instance: &Instance,
        physical_device: vk::PhysicalDevice,
    ) -> Result<Plan, Unmet> {
        // SAFETY: the caller guarantees that `physical_device` comes from the live `instance`,
        // which has this version. `device` is dropped before this function returns.
        let device = unsafe { DeviceInfo::new(instance, physical_device, self.api_version) }?;
        let mut solver = Solver::new(&device);
        let mut causes = solver.enable_portability_subset();
        causes.extend(solver.meet_group(self));
        device.to_result(causes)?;

        let (mut groups, mut outcomes) = (Vec::new(), Vec::new());
        self.try_optional(&mut solver, &Ok(()), &mut |group, outcome| {
            groups.push(group.clone());
            outcomes.push(outcome.clone());
        });
        Ok(Plan {
            physical_device,
            instance_version: self.api_version,
            api_version: device.api_version,
            enabled: solver.enabled,
            groups,
            outcomes,
        })
    }

    /// Tries each optional group, and then the groups inside it, which fail if their parent failed.
    fn try_optional(
        &self,
        solver: &mut Solver<'_>,
        own_outcome: &Result<(), Unmet>,
        record: &mut dyn FnMut(&Self, &Result<(), Unmet>),
    ) {
        for group in &self.optional {
            let outcome = own_outcome.clone().and_then(|()| {
                solver.attempt(|solver| solver.device.to_result(solver.meet_group(group)))
            });
            record(group, &outcome);
            group.try_optional(solver, &outcome, record);
        }
    }

    fn add(&mut self, need: Need, asked_by: &str) {
        self.needs.push((need, asked_by.into()));
    }
}

/// Returns the features that are set in `structure`.
fn enabled_features<T: Features>(structure: &T) -> Vec<&'static str> {
    // SAFETY: `Features` is implemented only where the table `T::NAME` has the layout of `T`.
    unsafe { FeatureTable::named(T::NAME).read(core::ptr::from_ref(structure).cast()) }
}
