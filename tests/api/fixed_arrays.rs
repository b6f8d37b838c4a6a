//! Strings and counted arrays that stand inside a structure.

use std::ffi::CString;
use vk_bindings::vk;

#[test]
fn a_string_reads_up_to_its_terminator() {
    let properties = vk::PhysicalDeviceProperties::default();
    assert_eq!(properties.device_name_as_c_str(), Ok(c""));
    let renamed = properties.device_name(c"a long name").unwrap().device_name(c"short").unwrap();
    assert_eq!(renamed.device_name_as_c_str(), Ok(c"short"));
}

#[test]
fn a_string_without_a_terminator_is_an_error() {
    let mut layer = vk::LayerProperties::default();
    layer.layer_name.fill(b'x' as _);
    assert!(layer.layer_name_as_c_str().is_err());
}

#[test]
fn a_string_must_fit_with_its_terminator() {
    let name = |length| {
        vk::ExtensionProperties::default()
            .extension_name(&CString::new("x".repeat(length)).unwrap())
    };
    assert_eq!(name(255).unwrap().extension_name_as_c_str().unwrap().count_bytes(), 255);
    let error: Box<dyn std::error::Error> = name(256).unwrap_err().into();
    assert_eq!(error.to_string(), "a string of 257 bytes does not fit an array of 256");
}

#[test]
fn a_counted_array_reads_as_far_as_it_is_filled() {
    let heaps = [1, 2].map(|size| vk::MemoryHeap::default().size(size));
    let memory = vk::PhysicalDeviceMemoryProperties::default().memory_heaps(&heaps);
    let sizes: Vec<_> = memory.memory_heaps_as_slice().iter().map(|heap| heap.size).collect();
    assert_eq!((memory.memory_heap_count, sizes), (2, vec![1, 2]));
    assert!(memory.memory_types_as_slice().is_empty());
    assert_eq!(vk::PipelineBinaryKeyKHR::default().key(&[7, 8]).key_as_slice(), [7, 8]);
    let identifier = vk::ShaderModuleIdentifierEXT::default().identifier(&[9]);
    assert_eq!(identifier.identifier_as_slice(), [9]);
}

#[test]
fn a_count_beyond_the_array_reads_as_the_whole_array() {
    let memory = vk::PhysicalDeviceMemoryProperties::default().memory_type_count(u32::MAX);
    assert_eq!(memory.memory_types_as_slice().len(), vk::MAX_MEMORY_TYPES);
}

#[test]
#[should_panic(expected = "longer than the structure's fixed array")]
fn a_slice_longer_than_the_array_panics() {
    let _ = vk::PipelineBinaryKeyKHR::default().key(&[0; vk::MAX_PIPELINE_BINARY_KEY_SIZE_KHR + 1]);
}
