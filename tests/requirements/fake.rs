//! A physical device that has what a test gives it, and notes how it is queried and created.
//!
//! Each fake command is `unsafe` because it relies on the arguments that the specification demands.

use crate::validity;
use crate::xml::{self, Structure};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ffi::{c_char, c_void, CStr};
use std::{ptr, slice};
use vk_bindings::requirements::{CreateError, Plan, Requirements, Unmet};
use vk_bindings::vk::{self, Handle};
use vk_bindings::{Device, Instance};

const HEADER: usize = size_of::<vk::BaseOutStructure>();

thread_local! {
    static CURRENT: RefCell<Fake> = RefCell::default();
    static FAULTS: RefCell<Vec<String>> = RefCell::default();
    static CREATED: RefCell<Created> = RefCell::default();
}

#[derive(Clone, Default)]
pub struct Fake {
    pub properties: vk::PhysicalDeviceProperties,
    pub extensions: BTreeSet<&'static str>,
    pub features: BTreeSet<&'static str>,
    /// An `sType`, an offset and the bytes that a query of properties finds there.
    pub limits: Vec<(i32, usize, Vec<u8>)>,
    /// Whether the instance lacks the extensions that Vulkan 1.1 took over.
    pub has_plain_instance: bool,
    pub enumerate_result: vk::Result,
    pub create_result: vk::Result,
    /// The lower of the program's and the device's version.
    pub used_version: u32,
}

/// What `vkCreateDevice` was given.
#[derive(Clone, Debug, Default)]
pub struct Created {
    pub extensions: Vec<String>,
    pub features: BTreeSet<&'static str>,
    pub chain: Vec<vk::StructureType>,
    pub has_enabled_features: bool,
    pub layer_count: u32,
    pub queue_families: Vec<u32>,
}

impl Created {
    /// The names of the chained structures, without `VkPhysicalDevice`.
    pub fn structures(&self) -> Vec<&'static str> {
        let known = self.chain.iter().filter_map(|&s_type| Structure::of_type(s_type));
        known.map(|structure| &structure.name["VkPhysicalDevice".len()..]).collect()
    }

    pub fn has_extension(&self, name: &str) -> bool {
        self.extensions.iter().any(|own| own == name)
    }

    #[track_caller]
    pub fn assert_is(&self, extensions: &[&str], features: &[&str]) {
        let own: BTreeSet<_> = self.extensions.iter().map(String::as_str).collect();
        assert_eq!(own, extensions.iter().copied().collect());
        assert_eq!(self.features, features.iter().copied().collect());
    }
}

pub const fn vulkan_1(minor: u32) -> u32 {
    vk::make_api_version(0, 1, minor, 0)
}

/// The requirements of a program for Vulkan 1.`minor`.
pub fn program(minor: u32) -> Program {
    Program(vulkan_1(minor), Requirements::new(vulkan_1(minor)))
}

/// Requirements, with the version that they do not tell.
#[derive(Clone)]
pub struct Program(pub u32, pub Requirements);

impl Program {
    pub fn with(self, add: impl FnOnce(Requirements) -> Requirements) -> Self {
        Self(self.0, add(self.1))
    }

    pub fn features(self, names: &[&str]) -> Self {
        self.with(|own| names.iter().fold(own, |own, name| own.named_feature(name)))
    }

    pub fn extensions(self, names: &[&str]) -> Self {
        self.with(|own| names.iter().fold(own, |own, name| own.extension(&xml::c_string(name))))
    }

    pub fn shader(self, code: &[u32]) -> Self {
        self.with(|own| own.shader(code))
    }

    pub fn optional(self, group: &Self) -> Self {
        self.with(|own| own.optional(group.1.clone()))
    }
}

impl Fake {
    /// A device of Vulkan 1.`minor` with nothing optional.
    pub fn bare(minor: u32) -> Self {
        let properties = vk::PhysicalDeviceProperties::default().api_version(vulkan_1(minor) + 7);
        Self { properties: properties.device_name(c"Fake").unwrap(), ..Self::default() }
    }

    /// A device with every extension and feature, but for the portability subset.
    pub fn full(minor: u32) -> Self {
        let mut fake = Self::bare(minor).features(&xml::features());
        fake.extensions.extend(xml::device_extensions());
        fake.without(&["VK_KHR_portability_subset"])
    }

    pub fn extensions(mut self, names: &[&'static str]) -> Self {
        self.extensions.extend(names);
        self
    }

    pub fn features(mut self, names: &[&'static str]) -> Self {
        self.features.extend(names);
        self
    }

    /// Takes extensions and features away.
    pub fn without(mut self, names: &[&str]) -> Self {
        self.extensions.retain(|own| !names.contains(own));
        self.features.retain(|own| !names.contains(own));
        self
    }

    /// Gives the member at `offset` of the structure `T` a 32-bit value.
    pub fn limit<T: vk::TaggedStructure>(mut self, offset: usize, value: u32) -> Self {
        self.limits.push((T::STRUCTURE_TYPE.as_raw(), offset, value.to_ne_bytes().into()));
        self
    }

    #[track_caller]
    pub fn check(&self, program: &Program) -> Result<Plan, Unmet> {
        let used_version = program.0.min(self.properties.api_version);
        CURRENT.set(Self { used_version, ..self.clone() });
        // SAFETY: the fake takes any handle.
        let plan = unsafe { program.1.check(&instance(), vk::PhysicalDevice::from_raw(1)) };
        assert_eq!(FAULTS.take(), [""; 0]);
        plan
    }

    /// The lines of the causes.
    #[track_caller]
    pub fn causes(&self, program: &Program) -> Vec<String> {
        let unmet = self.check(program).expect_err("the device should not do");
        unmet.causes.iter().map(ToString::to_string).collect()
    }

    /// Creates a device that must be possible and valid.
    #[track_caller]
    pub fn create(&self, program: &Program) -> Created {
        let plan = self.check(program).unwrap_or_else(|unmet| panic!("{unmet}"));
        create(&plan, &vk::DeviceCreateInfo::default()).unwrap().1
    }
}

/// Creates a device on the fake that was checked last, and checks the call against Vulkan's rules.
#[track_caller]
pub fn create(plan: &Plan, info: &vk::DeviceCreateInfo) -> Result<(Device, Created), CreateError> {
    // SAFETY: the tests' create infos point to live structures.
    let device = unsafe { plan.create_device(&instance(), info, None) }?;
    let created = CREATED.take();
    assert_eq!(FAULTS.take(), [""; 0]);
    assert_eq!(
        CURRENT.with_borrow(|fake| validity::faults(fake, &created)),
        [""; 0],
        "{created:#?}"
    );
    Ok((device, created))
}

fn instance() -> Instance {
    let has_khr = CURRENT.with_borrow(|fake| !fake.has_plain_instance);
    let find = |name: &CStr| match name.to_str().unwrap() {
        "vkGetPhysicalDeviceFeatures" => get_features as *const c_void,
        "vkGetPhysicalDeviceProperties" => get_properties as _,
        "vkGetPhysicalDeviceFeatures2" | "vkGetPhysicalDeviceProperties2" => query::<true> as _,
        "vkGetPhysicalDeviceFeatures2KHR" | "vkGetPhysicalDeviceProperties2KHR" if has_khr => {
            query::<false> as _
        }
        // Only looked for, never called.
        other if other.ends_with("KHR") && has_khr => get_features as _,
        "vkEnumerateDeviceExtensionProperties" => enumerate as _,
        "vkCreateDevice" => create_device as _,
        "vkGetDeviceProcAddr" => get_device_proc_addr as _,
        _ => ptr::null(),
    };
    // SAFETY: each function has the signature of its command.
    unsafe { Instance::load_with(find, vk::Instance::from_raw(1)) }
}

/// A panic cannot leave a C function, so a fault is noted and the test asserts afterwards.
fn fault(text: String) {
    FAULTS.with_borrow_mut(|faults| faults.push(text));
}

unsafe fn write_features(fake: &Fake, structure: &Structure, first: *mut u32) {
    for (index, name) in structure.features.iter().enumerate() {
        first.add(index).write(fake.features.contains(name).into());
    }
}

unsafe fn read_features(structure: &Structure, first: *const u32) -> Vec<&'static str> {
    let values = slice::from_raw_parts(first, structure.features.len());
    structure
        .features
        .iter()
        .zip(values)
        .filter(|(_, &value)| value != 0)
        .map(|(name, _)| *name)
        .collect()
}

unsafe extern "system" fn get_features(_: vk::PhysicalDevice, out: *mut u32) {
    CURRENT.with_borrow(|fake| {
        write_features(fake, Structure::named("VkPhysicalDeviceFeatures"), out)
    });
}

unsafe extern "system" fn get_properties(
    _: vk::PhysicalDevice,
    out: *mut vk::PhysicalDeviceProperties,
) {
    out.write(CURRENT.with_borrow(|fake| fake.properties));
}

unsafe extern "system" fn query<const IS_CORE: bool>(
    _: vk::PhysicalDevice,
    root: *mut vk::BaseOutStructure,
) {
    CURRENT.with_borrow(|fake| {
        if IS_CORE && fake.used_version < vulkan_1(1) {
            fault("a query of Vulkan 1.1 was called on Vulkan 1.0".into());
        }
        // Written so that a root that is too small shows under a memory checker.
        match (*root).s_type {
            vk::StructureType::PHYSICAL_DEVICE_FEATURES_2 => {
                get_features(Handle::from_raw(1), root.byte_add(HEADER).cast());
            }
            _ => get_properties(Handle::from_raw(1), root.byte_add(HEADER).cast()),
        }
        let mut next = (*root).p_next;
        while !next.is_null() {
            fill(fake, next);
            next = (*next).p_next;
        }
    });
}

unsafe fn fill(fake: &Fake, out: *mut vk::BaseOutStructure) {
    let is_known =
        |own: &&Structure| own.is_known(fake.used_version, |name| fake.extensions.contains(name));
    let Some(structure) = Structure::of_type((*out).s_type).filter(is_known) else {
        return fault(format!("{:?} was queried, which the device does not know", (*out).s_type));
    };
    write_features(fake, structure, out.byte_add(HEADER).cast());
    for (_, offset, bytes) in fake.limits.iter().filter(|limit| limit.0 == structure.s_type) {
        out.cast::<u8>().add(*offset).copy_from(bytes.as_ptr(), bytes.len());
    }
}

unsafe extern "system" fn enumerate(
    _: vk::PhysicalDevice,
    _layer: *const c_char,
    count: *mut u32,
    out: *mut vk::ExtensionProperties,
) -> vk::Result {
    CURRENT.with_borrow(|fake| {
        count.write(fake.extensions.len() as u32);
        for (index, name) in fake.extensions.iter().enumerate().filter(|_| !out.is_null()) {
            out.add(index).write(vk::ExtensionProperties::default());
            out.add(index).cast::<u8>().copy_from(name.as_ptr(), name.len());
        }
        fake.enumerate_result
    })
}

unsafe extern "system" fn create_device(
    _: vk::PhysicalDevice,
    info: &vk::DeviceCreateInfo,
    _allocator: *const c_void,
    out: *mut vk::Device,
) -> vk::Result {
    let core = Structure::named("VkPhysicalDeviceFeatures");
    let name = |index| {
        CStr::from_ptr(*info.pp_enabled_extension_names.add(index)).to_string_lossy().into()
    };
    let family = |index| (*info.p_queue_create_infos.add(index)).queue_family_index;
    let mut created = Created {
        extensions: (0..info.enabled_extension_count as usize).map(name).collect(),
        queue_families: (0..info.queue_create_info_count as usize).map(family).collect(),
        has_enabled_features: !info.p_enabled_features.is_null(),
        #[allow(deprecated)]
        layer_count: info.enabled_layer_count,
        ..Created::default()
    };
    if created.has_enabled_features {
        created.features.extend(read_features(core, info.p_enabled_features.cast()));
    }
    let mut next = info.p_next.cast::<vk::BaseInStructure>();
    while !next.is_null() {
        let s_type = (*next).s_type;
        let is_core = s_type == vk::StructureType::PHYSICAL_DEVICE_FEATURES_2;
        if let Some(structure) = if is_core { Some(core) } else { Structure::of_type(s_type) } {
            created.features.extend(read_features(structure, next.byte_add(HEADER).cast()));
        }
        created.chain.push(s_type);
        next = (*next).p_next;
    }
    CREATED.set(created);
    out.write(vk::Device::from_raw(2));
    CURRENT.with_borrow(|fake| fake.create_result)
}

/// Has both names of one promoted command, which answer with different values.
unsafe extern "system" fn get_device_proc_addr(
    _: vk::Device,
    name: *const c_char,
) -> *const c_void {
    unsafe extern "system" fn counter<const VALUE: u64>(
        _: vk::Device,
        _: vk::Semaphore,
        out: *mut u64,
    ) -> vk::Result {
        out.write(VALUE);
        vk::Result::SUCCESS
    }
    match CStr::from_ptr(name).to_bytes() {
        b"vkGetSemaphoreCounterValue" => counter::<CORE_COUNTER> as _,
        b"vkGetSemaphoreCounterValueKHR" => counter::<KHR_COUNTER> as _,
        _ => ptr::null(),
    }
}

pub const CORE_COUNTER: u64 = 12;
pub const KHR_COUNTER: u64 = 11;
