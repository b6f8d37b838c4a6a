/// Why [`Plan::create_device`] failed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum CreateError {
    /// A structure in the create info's chain must not be passed together with another.
    Conflict {
        /// The structure in the chain, such as `VkPhysicalDeviceTimelineSemaphoreFeatures`.
        structure: &'static str,
        /// The other, such as the plan's `VkPhysicalDeviceVulkan12Features`.
        with: &'static str,
    },
    /// The create info's `p_next` chain forms a loop.
    EndlessChain,
    /// An extension or a feature in the create info cannot be added to the plan.
    Unmet(Unmet),
    /// `vkCreateDevice` failed.
    Vulkan(vk::Result),
}

/// A structure of features in the caller's chain.
struct Chained {
    name: &'static str,
    table: &'static FeatureTable,
    features: Vec<&'static str>,
}

fn core_features() -> &'static FeatureTable {
    FeatureTable::named(<vk::PhysicalDeviceFeatures as Features>::NAME)
}

impl Plan {
    /// Creates the device with what the plan enables, and with the queues, extensions, features and
    /// chain of `info`. Device layers are left out, since Vulkan no longer allows them.
    ///
    /// The features in `info` and its chain are checked against the device, and the extensions
    /// that they need are enabled.
    ///
    /// Promoted commands are loaded under the name that the device has. So
    /// `get_semaphore_counter_value` works on Vulkan 1.1 with `VK_KHR_timeline_semaphore` too.
    ///
    /// # Safety
    ///
    /// `instance` must be the one passed to [`Requirements::check`], must still be alive, and must
    /// have [`Self::instance_extensions`] enabled. `info` and `allocator` must be valid for
    /// `vkCreateDevice`, except for what the plan adds.
    pub unsafe fn create_device(
        &self,
        instance: &Instance,
        info: &vk::DeviceCreateInfo<'_>,
        allocator: Option<&vk::AllocationCallbacks<'_>>,
    ) -> Result<Device, CreateError> {
        // SAFETY: `merge` has the same conditions as this function.
        let (enabled, chained) = unsafe { self.merge(instance, info) }?;
        let is_set = |name: &str| enabled.has_feature(name);
        let tables = enabled.structures().into_iter();
        let mut structures: Vec<RawStructure> = tables
            .filter(|table| table.structure_type.is_some())
            .map(|table| table.build(&is_set))
            .collect();
        let has_features_2 = chained.iter().any(|theirs| theirs.table == core_features());
        let mut core = (!has_features_2).then(|| core_features().build(&is_set));
        let names: Vec<&CStr> = enabled.extensions.iter().map(CString::as_c_str).collect();
        let pointers: Vec<*const c_char> = names.iter().map(|name| name.as_ptr()).collect();
        #[allow(deprecated)]
        let info = vk::DeviceCreateInfo {
            p_next: RawStructure::chain(&mut structures, info.p_next as *mut c_void),
            enabled_layer_count: 0,
            pp_enabled_layer_names: core::ptr::null(),
            enabled_extension_count: pointers.len() as u32,
            pp_enabled_extension_names: vk_support::null_if_empty(&pointers),
            p_enabled_features: core.as_mut().map_or(core::ptr::null(), |core| core.start().cast()),
            ..*info
        };
        let (commands, mut handle) = (instance.fp_v1_0(), vk::Device::null());
        let allocator = vk_support::optional(allocator);
        // SAFETY: the caller's part of `info` is valid, the plan's part was checked against the
        // device, and it lives until this function returns.
        unsafe {
            let code =
                (commands.create_device)(self.physical_device, &info, allocator, &mut handle);
            code.result().map_err(CreateError::Vulkan)?;
            Ok(Device::load_promoted(commands, handle, self.api_version, &names))
        }
    }

    /// Adds the extensions and features of `info` to the plan's. Also returns the structures of
    /// features in its chain.
    ///
    /// # Safety
    ///
    /// As for `create_device`.
    unsafe fn merge(
        &self,
        instance: &Instance,
        info: &vk::DeviceCreateInfo<'_>,
    ) -> Result<(Enabled, Vec<Chained>), CreateError> {
        // SAFETY: the instance is alive and is the plan's, and the pointers in `info` are valid.
        let (device, chained, core) = unsafe {
            let device = DeviceInfo::new(instance, self.physical_device, self.instance_version)?;
            (device, Chained::read_all(info.p_next.cast())?, info.p_enabled_features.as_ref())
        };
        let mut solver = Solver { enabled: self.enabled.clone(), ..Solver::new(&device) };
        let names = (0..info.enabled_extension_count as usize).map(|index| {
            // SAFETY: a valid `info` points to `enabled_extension_count` C strings.
            unsafe { CStr::from_ptr(*info.pp_enabled_extension_names.add(index)) }
        });
        solver.named = names.clone().map(CString::from).collect();
        let outcome = solver.all(names, Solver::keep_extension);
        let mut causes = to_causes(outcome, "VkDeviceCreateInfo::ppEnabledExtensionNames");
        let outcome =
            solver.all(core.into_iter().flat_map(enabled_features), Solver::enable_feature);
        causes.extend(to_causes(outcome, "VkDeviceCreateInfo::pEnabledFeatures"));
        causes.extend(solver.accept_chain(&chained));
        causes.extend(solver.meet_waiting_usages());
        let their_tables: Vec<_> = chained.iter().map(|theirs| theirs.table).collect();
        causes.extend(solver.enable_mandatory_features(&their_tables));

        let mut ours = solver.enabled.structures();
        ours.extend(core.map(|_| core_features()));
        Chained::check_conflicts(&chained, &ours)?;
        device.to_result(causes)?;
        Ok((solver.enabled, chained))
    }
}

impl Solver<'_> {
    /// Enables an extension that the create info names, even if the device does not list it, since
    /// a layer may provide it.
    fn keep_extension(&mut self, name: &CStr) -> Outcome {
        if !self.device.has_extension(name) && !self.enabled.has_extension(name) {
            self.enabled.extensions.push(name.into());
        }
        self.enable_extension(name)
    }

    /// Checks the features in the caller's chain, and enables what they need.
    fn accept_chain(&mut self, chained: &[Chained]) -> Vec<Cause> {
        let (mut causes, mut accepted) = (Vec::new(), Vec::new());
        for theirs in chained {
            for &name in &theirs.features {
                match self.attempt(|solver| solver.accept_feature(theirs.table, name)) {
                    Ok(()) => accepted.push((name, theirs.name)),
                    failure => causes.extend(to_causes(failure, theirs.name)),
                }
            }
        }
        // Done last, because a later structure of the chain may set an implied feature.
        for (name, structure) in accepted {
            causes.extend(to_causes(self.enable_implied_features(name), structure));
        }
        causes
    }

    /// Records a feature that the caller sets in `table`, and enables that structure's extension.
    fn accept_feature(&mut self, table: &'static FeatureTable, name: &'static str) -> Outcome {
        if !self.has_all_features_of(table) {
            self.provide(&table.provided_by).map_err(feature_problem(name))?;
            self.device.require_feature(table, name).map_err(feature_problem(name))?;
        }
        self.check_exclusions(Item::Feature(name))?;
        // The program never asked the plan for an inferred feature, so it may set that one itself.
        if self.enabled.inferred_features.contains(&name) {
            self.enabled.features.retain(|&(enabled, _)| enabled != name);
        }
        self.enabled.features.push((name, None));
        Ok(())
    }
}

impl Chained {
    /// Returns the structures of features in a chain.
    ///
    /// # Safety
    ///
    /// `next` must be null, or the start of a chain of live structures.
    unsafe fn read_all(mut next: *const Header) -> Result<Vec<Self>, CreateError> {
        let (mut chained, mut seen) = (Vec::new(), Vec::new());
        while !next.is_null() {
            if seen.contains(&next) {
                return Err(CreateError::EndlessChain);
            }
            seen.push(next);
            // SAFETY: `next` is not null, so it points to a live structure of the chain.
            unsafe {
                chained.extend(Self::read(next));
                next = (*next).next.cast();
            }
        }
        Ok(chained)
    }

    /// Reads one structure of a chain, if it is a structure of features.
    ///
    /// # Safety
    ///
    /// `header` must point to the structure that its `sType` names.
    unsafe fn read(header: *const Header) -> Option<Self> {
        // SAFETY: the table is chosen by the structure's own `sType`. `VkPhysicalDeviceFeatures2`
        // has its features right after the header.
        unsafe {
            let (name, table, start) = match (*header).structure_type {
                FEATURES_2 => ("VkPhysicalDeviceFeatures2", core_features(), header.add(1)),
                other => {
                    let table =
                        FEATURE_TABLES.iter().find(|table| table.structure_type == Some(other))?;
                    (table.name, table, header)
                }
            };
            Some(Self { name, table, features: table.read(start.cast()) })
        }
    }

    /// Fails if a structure in `chained` shares a feature with another structure, set or not.
    fn check_conflicts(chained: &[Self], ours: &[&FeatureTable]) -> Result<(), CreateError> {
        for (index, theirs) in chained.iter().enumerate() {
            let earlier = chained[..index].iter().map(|earlier| (earlier.name, earlier.table));
            let mut others = ours.iter().map(|&table| (table.name, table)).chain(earlier);
            let is_theirs = |feature| theirs.table.features.contains(feature);
            if let Some((with, _)) = others.find(|(_, other)| other.features.iter().any(is_theirs))
            {
                return Err(CreateError::Conflict { structure: theirs.name, with });
            }
        }
        Ok(())
    }
}

impl From<Unmet> for CreateError {
    fn from(unmet: Unmet) -> Self {
        Self::Unmet(unmet)
    }
}

impl fmt::Display for CreateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Conflict { structure, with } => write!(
                f,
                "{structure} in the create info's chain conflicts with the {with} that the device \
                 is created with; pass its features to Requirements::features instead"
            ),
            Self::EndlessChain => f.write_str("the create info's p_next chain forms a loop"),
            Self::Unmet(unmet) => write!(f, "{unmet}"),
            Self::Vulkan(code) => write!(f, "vkCreateDevice failed: {code}"),
        }
    }
}

impl core::error::Error for CreateError {}
