//! Listing the layer, offering extensions, and hiding them.

use crate::fake_loader::{typed, Instance, Options};
use crate::fake_next::{self, take_log};
use crate::probe::{self, Probe};
use std::ffi::{c_char, c_void, CStr};
use std::ptr;
use vk_bindings::layer::Layer;
use vk_bindings::prelude::VkResult;
use vk_bindings::vk;

type Extensions = *mut vk::ExtensionProperties;

// What Android's loader calls in place of reading a manifest.
extern "system" {
    fn vkEnumerateInstanceLayerProperties(_: *mut u32, _: *mut vk::LayerProperties) -> vk::Result;
    fn vkEnumerateDeviceLayerProperties(
        _: vk::PhysicalDevice,
        _: *mut u32,
        _: *mut vk::LayerProperties,
    ) -> vk::Result;
    fn vkEnumerateInstanceExtensionProperties(
        _: *const c_char,
        _: *mut u32,
        _: Extensions,
    ) -> vk::Result;
    fn vkEnumerateDeviceExtensionProperties(
        _: vk::PhysicalDevice,
        _: *const c_char,
        _: *mut u32,
        _: Extensions,
    ) -> vk::Result;
}

fn read<T: Clone + Default>(list: impl Fn(*mut u32, *mut T) -> vk::Result) -> VkResult<Vec<T>> {
    let mut count = 0;
    list(&mut count, ptr::null_mut()).result()?;
    let mut items = vec![T::default(); count as usize];
    list(&mut count, items.as_mut_ptr()).result_with_success(items)
}

/// Returns each extension as its name and revision.
fn names(list: impl Fn(*mut u32, Extensions) -> vk::Result) -> VkResult<String> {
    let name = |it: vk::ExtensionProperties| {
        format!("{}:{}", it.extension_name_as_c_str().unwrap().to_string_lossy(), it.spec_version)
    };
    Ok(read(list)?.into_iter().map(name).collect::<Vec<_>>().join(" "))
}

fn device_extensions(device: vk::PhysicalDevice, layer: Option<&CStr>) -> VkResult<String> {
    let layer = layer.map_or(ptr::null(), CStr::as_ptr);
    names(|count, array| unsafe {
        vkEnumerateDeviceExtensionProperties(device, layer, count, array)
    })
}

#[test]
fn the_layer_lists_itself_without_a_manifest() {
    let null = vk::PhysicalDevice::null();
    for layers in [
        read(|count, array| unsafe { vkEnumerateInstanceLayerProperties(count, array) }),
        read(|count, array| unsafe { vkEnumerateDeviceLayerProperties(null, count, array) }),
    ] {
        let [layer] = layers.unwrap()[..] else { panic!("not one layer") };
        assert_eq!(layer.layer_name_as_c_str().unwrap(), Probe::NAME);
        assert_eq!(layer.description_as_c_str().unwrap().to_str(), Ok(Probe::DESCRIPTION));
        assert_eq!(layer.spec_version, vk::HEADER_VERSION_COMPLETE);
        assert_eq!(layer.implementation_version, 7);
    }
}

/// LLP_LAYER_15.
#[test]
fn instance_extensions_are_listed_for_the_layers_name_alone() {
    let list = |layer| {
        names(|count, array| unsafe { vkEnumerateInstanceExtensionProperties(layer, count, array) })
    };
    assert_eq!(list(Probe::NAME.as_ptr()).unwrap(), "VK_EXAMPLE_answer:2");
    for layer in [ptr::null(), c"VK_LAYER_OTHER_one".as_ptr()] {
        assert_eq!(list(layer), Err(vk::Result::ERROR_LAYER_NOT_PRESENT));
    }
}

/// LLP_LAYER_16.
#[test]
fn device_extensions_are_listed_for_the_layers_name_and_other_names_go_down() {
    let (instance, null) = (probe::instance(), vk::PhysicalDevice::null());
    for device in [instance.physical_device, null] {
        let own = device_extensions(device, Some(Probe::NAME));
        assert_eq!(own.unwrap(), "VK_EXAMPLE_marker:3 VK_EXAMPLE_shared:1");
    }
    let other = Some(c"VK_LAYER_OTHER_one");
    assert_eq!(device_extensions(instance.physical_device, other).unwrap(), "VK_OTHER_extension:0");
    assert_eq!(device_extensions(null, other), Err(vk::Result::ERROR_LAYER_NOT_PRESENT));
}

#[test]
fn a_short_array_gets_what_fits() {
    let (null, name) = (vk::PhysicalDevice::null(), Probe::NAME.as_ptr());
    for (room, written, expected) in [
        (0, 0, vk::Result::INCOMPLETE),
        (1, 1, vk::Result::INCOMPLETE),
        (3, 2, vk::Result::SUCCESS),
    ] {
        let (mut count, mut array) = (room, [vk::ExtensionProperties::default(); 3]);
        let result = unsafe {
            vkEnumerateDeviceExtensionProperties(null, name, &mut count, &raw mut array[0])
        };
        let filled = array.iter().filter(|extension| extension.spec_version != 0).count();
        assert_eq!((result, count, filled), (expected, written, written as usize));
    }
}

#[test]
fn a_hidden_device_extension_is_not_listed_and_cannot_be_enabled() {
    let instance = probe::instance();
    let listed = unsafe {
        instance.commands.enumerate_device_extension_properties(instance.physical_device)
    };
    let listed = listed.unwrap();
    let listed: Vec<_> = listed.iter().map(|it| it.extension_name_as_c_str().unwrap()).collect();
    let mut expected = fake_next::DEVICE_EXTENSIONS.to_vec();
    expected.retain(|&name| name != c"VK_KHR_maintenance1");
    assert_eq!(listed, expected);

    let refusal = instance.device(Options::with(&[c"VK_KHR_maintenance1"])).err();
    assert_eq!((refusal, take_log()), (Some(vk::Result::ERROR_EXTENSION_NOT_PRESENT), vec![]));
}

#[test]
fn a_hidden_instance_extension_is_not_listed_and_cannot_be_enabled() {
    type Next = unsafe extern "system" fn(usize, *const c_char, *mut u32, Extensions) -> vk::Result;
    #[repr(C)]
    struct Chain([u32; 3], Next, usize);
    extern "system" {
        fn vk_layerFilterInstanceExtensions(
            chain: *const c_void,
            _: *const c_char,
            _: *mut u32,
            _: Extensions,
        ) -> vk::Result;
    }
    unsafe extern "system" fn next(
        link: usize,
        _: *const c_char,
        count: *mut u32,
        array: Extensions,
    ) -> vk::Result {
        assert_eq!(link, 64);
        fake_next::list(&[c"VK_KHR_display", c"VK_KHR_display_more"], count, array)
    }
    let chain = Chain([1, 1, size_of::<Chain>() as u32], next, 64);
    let listed = names(|count, array| unsafe {
        vk_layerFilterInstanceExtensions((&raw const chain).cast(), ptr::null(), count, array)
    });
    assert_eq!(listed.unwrap(), "VK_KHR_display_more:0");

    let refusal = Instance::new(&[probe::interface()], Options::with(&[c"VK_KHR_display"])).err();
    assert_eq!((refusal, take_log()), (Some(vk::Result::ERROR_EXTENSION_NOT_PRESENT), vec![]));
}

/// LLP_LAYER_2 and LLP_LAYER_18.
#[test]
fn an_own_device_extension_has_its_commands_once_it_is_enabled() {
    let (instance, name) = (probe::instance(), c"vkSetMarkerEXAMPLE");
    let with =
        instance.device(Options::with(&[c"VK_EXAMPLE_marker", c"VK_EXAMPLE_shared"])).unwrap();
    // The next layer is asked only for the extension that it has too.
    assert_eq!(take_log(), ["create device [VK_EXAMPLE_shared]"]);
    assert!(probe::device(&instance, &[]).find(name).is_none());
    for function in [with.find(name), instance.find(name)] {
        assert_eq!(typed::<extern "system" fn(vk::Queue, u32) -> u32>(function)(with.queue, 5), 5);
    }
}

/// LLP_LAYER_18.
#[test]
fn an_own_instance_extension_has_its_commands_once_it_is_enabled() {
    let (without, name) = (probe::instance(), c"vkGetPhysicalDeviceAnswerEXAMPLE");
    assert!(without.find(name).is_none() && without.find_for_physical_device(name).is_none());
    let with =
        Instance::new(&[probe::interface()], Options::with(&[c"VK_EXAMPLE_answer"])).unwrap();
    for function in [with.find(name), with.find_for_physical_device(name)] {
        let answer: extern "system" fn(vk::PhysicalDevice) -> u32 = typed(function);
        assert_eq!(answer(with.physical_device), 42);
    }
}
