/// `vkGetPhysicalDeviceFeatures2` or `vkGetPhysicalDeviceProperties2`.
type Query = unsafe extern "system" fn(vk::PhysicalDevice, *mut c_void);

const QUERY_EXTENSION: &CStr = c"VK_KHR_get_physical_device_properties2";

/// The instance extensions that were promoted to Vulkan 1.1, each with one of its commands.
///
/// A program for Vulkan 1.0 may need one without knowing, as a dependency of a feature's extension.
/// Vulkan cannot list an instance's enabled extensions, but finds the command only if its extension
/// is enabled.
const PROBES: [(&CStr, &CStr); 5] = [
    (QUERY_EXTENSION, c"vkGetPhysicalDeviceFeatures2KHR"),
    (c"VK_KHR_device_group_creation", c"vkEnumeratePhysicalDeviceGroupsKHR"),
    (c"VK_KHR_external_fence_capabilities", c"vkGetPhysicalDeviceExternalFencePropertiesKHR"),
    (c"VK_KHR_external_memory_capabilities", c"vkGetPhysicalDeviceExternalBufferPropertiesKHR"),
    (
        c"VK_KHR_external_semaphore_capabilities",
        c"vkGetPhysicalDeviceExternalSemaphorePropertiesKHR",
    ),
];

/// The query commands, which an `Instance` stores because it cannot look commands up later.
#[derive(Clone, Copy, Default)]
pub(super) struct Queries {
    /// The command of Vulkan 1.1, then its `KHR` alias, which Vulkan 1.0 may call.
    features: [Option<Query>; 2],
    properties: [Option<Query>; 2],
    /// For each of `PROBES`, whether the instance has it.
    has_extension: [bool; PROBES.len()],
}

impl Queries {
    /// Looks the commands up with `find`.
    ///
    /// # Safety
    ///
    /// `find` must return the named command's address, or null.
    pub(super) unsafe fn load(find: &mut dyn FnMut(&CStr) -> *const c_void) -> Self {
        let has_extension = PROBES.map(|(_, command)| !find(command).is_null());
        // SAFETY: `find` gives null, which is `None`, or a command with the signature of `Query`.
        let mut load =
            |name| unsafe { core::mem::transmute::<*const c_void, Option<Query>>(find(name)) };
        Self {
            features: [c"vkGetPhysicalDeviceFeatures2", c"vkGetPhysicalDeviceFeatures2KHR"]
                .map(&mut load),
            properties: [c"vkGetPhysicalDeviceProperties2", c"vkGetPhysicalDeviceProperties2KHR"]
                .map(&mut load),
            has_extension,
        }
    }
}

/// What a physical device supports. Structures with an `sType` are queried when they are needed.
struct DeviceInfo {
    physical_device: vk::PhysicalDevice,
    instance_version: u32,
    /// The lower of the instance's and the device's version, without a patch number.
    api_version: u32,
    features: vk::PhysicalDeviceFeatures,
    properties: vk::PhysicalDeviceProperties,
    extensions: Vec<CString>,
    queries: Queries,
}

impl DeviceInfo {
    /// Queries the device's extensions, and its features and properties of Vulkan 1.0.
    ///
    /// # Safety
    ///
    /// `physical_device` must come from `instance`, which must have `instance_version` and stay
    /// alive for as long as the result is used.
    unsafe fn new(
        instance: &Instance,
        physical_device: vk::PhysicalDevice,
        instance_version: u32,
    ) -> Result<Self, Unmet> {
        let commands = instance.fp_v1_0();
        let mut features = vk::PhysicalDeviceFeatures::default();
        let mut properties = vk::PhysicalDeviceProperties::default();
        // SAFETY: `physical_device` belongs to the live instance, and the outputs are local.
        let listed = unsafe {
            (commands.get_physical_device_features)(physical_device, &mut features);
            (commands.get_physical_device_properties)(physical_device, &mut properties);
            let (enumerate, no_layer) =
                (commands.enumerate_device_extension_properties, core::ptr::null());
            vk_support::list(|count, items| enumerate(physical_device, no_layer, count, items))
        };
        // Vulkan reads an `apiVersion` of 0 as 1.0.
        let instance_version = instance_version.max(make_api_version(0, 1, 0, 0));
        let lower = instance_version.min(properties.api_version);
        let api_version = lower - vk::api_version_patch(lower);
        let names = listed.iter().flatten().map(|extension| to_c_string(&extension.extension_name));
        let info = Self {
            physical_device,
            instance_version,
            api_version,
            features,
            properties,
            extensions: names.collect(),
            queries: instance.queries,
        };
        let failure = listed.map(drop).map_err(|code| vec![Problem::ExtensionList(code)]);
        info.to_result(to_causes(failure, "Requirements::check"))?;
        Ok(info)
    }

    /// Returns `causes` as this device's `Unmet`, or `Ok` if there are none.
    fn to_result(&self, causes: Vec<Cause>) -> Result<(), Unmet> {
        if causes.is_empty() {
            return Ok(());
        }
        let device_name = to_c_string(&self.properties.device_name).to_string_lossy().into();
        Err(Unmet { device_name, causes })
    }

    fn has_version(&self, wanted: u32) -> bool {
        vk_support::includes_version(self.api_version, wanted)
    }

    fn has_extension(&self, name: &CStr) -> bool {
        self.extensions.iter().any(|offered| **offered == *name)
    }

    /// Returns whether the instance is known not to have an extension.
    fn instance_lacks(&self, name: &CStr) -> bool {
        let mut probes = PROBES.iter().zip(self.queries.has_extension);
        probes.any(|(&(extension, _), is_there)| extension == name && !is_there)
    }

    /// Checks that the device supports a feature. If it reports false, the error has no reasons.
    fn require_feature(&self, table: &'static FeatureTable, name: &str) -> Outcome {
        self.features(table)?.contains(&name).then_some(()).ok_or_else(Vec::new)
    }

    /// Queries the supported features of a structure, which the device must know.
    fn features(&self, table: &'static FeatureTable) -> Result<Vec<&'static str>, Problems> {
        if table.structure_type.is_none() {
            return Ok(enabled_features(&self.features));
        }
        let mut chain = vec![Self::root(FEATURES_2, size_of_val(&self.features))];
        let tables = table.parent.map(FeatureTable::named).into_iter().chain([table]);
        chain.extend(tables.map(|table| table.build(&|_| false)));
        let filled = self.fill(self.queries.features, &mut chain)?;
        // SAFETY: the last structure was built from this table.
        Ok(unsafe { table.read(filled) })
    }

    /// Queries the value of a limit, whose structure the device must know.
    fn limit(&self, member: Member) -> Result<Value, Problems> {
        if member.table.structure_type.is_none() {
            let whole = LimitTable::named(<vk::PhysicalDeviceProperties as Properties>::NAME);
            let offset = whole.member(member.name).expect("it is nested in there").offset;
            let start = core::ptr::from_ref(&self.properties).cast();
            // SAFETY: `start` points to a `PhysicalDeviceProperties`, whose table gave `offset`.
            return Ok(unsafe { Member { offset, ..member }.read(start) });
        }
        let mut chain = [
            Self::root(PROPERTIES_2, size_of_val(&self.properties)),
            RawStructure::new(member.table.structure_type, member.table.members().1),
        ];
        let filled = self.fill(self.queries.properties, &mut chain)?;
        // SAFETY: the last structure was built from the member's table.
        Ok(unsafe { member.read(filled) })
    }

    fn root(structure_type: i32, content_size: usize) -> RawStructure {
        RawStructure::new(Some(structure_type), size_of::<Header>() + content_size)
    }

    /// Has the driver fill a chain, and returns its last structure.
    fn fill(
        &self,
        [core, khr]: [Option<Query>; 2],
        chain: &mut [RawStructure],
    ) -> Result<*const u8, Problems> {
        let callable = core.filter(|_| self.has_version(make_api_version(0, 1, 1, 0))).or(khr);
        let query = callable.ok_or_else(|| vec![Problem::InstanceExtension(QUERY_EXTENSION)])?;
        // SAFETY: the instance outlives `self`, and each structure has its `sType` and full size.
        unsafe { query(self.physical_device, RawStructure::chain(chain, core::ptr::null_mut())) };
        Ok(chain[chain.len() - 1].start())
    }
}
