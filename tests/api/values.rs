//! Structures, flags and names as ordinary values: constants, sets, equality and hashing.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::ffi::{CStr, CString};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use vk_bindings::vk::{self, BufferUsageFlags as Usage};

#[test]
fn a_structure_is_built_in_a_constant() {
    const USAGE: Usage = Usage::TRANSFER_DST.union(Usage::VERTEX_BUFFER);
    const BUFFER: vk::BufferCreateInfo =
        vk::BufferCreateInfo::DEFAULT.size(64).usage(USAGE).queue_family_indices(&[0, 1]);
    const APPLICATION: vk::ApplicationInfo = vk::ApplicationInfo::DEFAULT.application_name(c"demo");
    const COMPUTE: vk::ComputePipelineCreateInfo = vk::ComputePipelineCreateInfo::DEFAULT;
    const LAYER: Result<vk::LayerProperties, vk::CStrTooLargeForStaticArray> =
        vk::LayerProperties::DEFAULT.layer_name(c"layer");
    assert_eq!(
        (BUFFER.s_type, BUFFER.queue_family_index_count),
        (vk::StructureType::BUFFER_CREATE_INFO, 2)
    );
    assert_eq!(BUFFER.usage, Usage::TRANSFER_DST | Usage::VERTEX_BUFFER);
    // SAFETY: the string is a literal.
    assert_eq!(unsafe { APPLICATION.application_name_as_c_str() }, Some(c"demo"));
    assert_eq!(COMPUTE.stage.s_type, vk::StructureType::PIPELINE_SHADER_STAGE_CREATE_INFO);
    assert_eq!(LAYER.unwrap().layer_name_as_c_str(), Ok(c"layer"));
}

#[test]
fn a_formats_facts_are_constants() {
    const TEXEL: [u8; vk::Format::R16G16B16A16_SFLOAT.block_size().unwrap() as usize] = [0; 8];
    const ASPECTS: vk::ImageAspectFlags = vk::Format::D24_UNORM_S8_UINT.aspects();
    assert_eq!(
        (TEXEL.len(), ASPECTS),
        (8, vk::ImageAspectFlags::DEPTH | vk::ImageAspectFlags::STENCIL)
    );
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}

#[test]
fn floats_compare_by_their_bits_and_p_next_by_its_address() {
    let sampler = |bias| vk::SamplerCreateInfo::default().mip_lod_bias(bias);
    assert_eq!(sampler(f32::NAN), sampler(f32::NAN));
    assert_ne!(sampler(0.0), sampler(-0.0));
    let [mut first, mut second] = [vk::SamplerReductionModeCreateInfo::default(); 2];
    let chained = sampler(1.0).push_next(&mut first);
    assert_eq!(chained, chained.mip_lod_bias(1.0));
    assert_ne!(chained, sampler(1.0).push_next(&mut second));
}

#[test]
fn the_unused_part_of_a_structure_never_counts() {
    let named = |name| vk::ExtensionProperties::default().extension_name(name).unwrap();
    let renamed = named(c"a longer name").extension_name(c"short").unwrap();
    assert_eq!((renamed, hash(renamed)), (named(c"short"), hash(named(c"short"))));
    assert_ne!(renamed, named(c"shorter"));

    let heaps = [1, 2].map(|size| vk::MemoryHeap::default().size(size));
    let memory = |heaps| vk::PhysicalDeviceMemoryProperties::default().memory_heaps(heaps);
    let shortened = memory(&heaps).memory_heaps(&heaps[..1]);
    assert_eq!((shortened, hash(shortened)), (memory(&heaps[..1]), hash(memory(&heaps[..1]))));
    assert_ne!(shortened, memory(&heaps[1..]));

    // SAFETY: the type is four bytes, of which its one bit-field takes the lowest bit.
    let flags = |bytes: u32| unsafe {
        std::mem::transmute::<u32, vk::native::StdVideoEncodeH264ReferenceInfoFlags>(bytes)
    };
    assert_ne!(flags(0), flags(1));
    // SAFETY: the type is four bytes, of which its bit-fields take the lowest four bits.
    let flags = |bytes: u32| unsafe {
        std::mem::transmute::<u32, vk::native::StdVideoDecodeH264ReferenceInfoFlags>(bytes)
    };
    assert_eq!(flags(0xFFFF_FFF1), flags(1));
}

/// Two values that are made from the same bytes but for one.
fn assert_consistent<T: Eq + Hash>(bytes: &[u8], index: usize) {
    let mut other = bytes.to_vec();
    other[index % size_of::<T>()] ^= 1;
    assert!(size_of::<T>() <= bytes.len());
    // SAFETY: the types hold only numbers, and a pointer that is not followed.
    let [one, same, other] =
        [bytes, bytes, &other].map(|bytes| unsafe { bytes.as_ptr().cast::<T>().read_unaligned() });
    assert!(one == same && hash(&one) == hash(&same));
    assert_eq!(one.eq(&other), other.eq(&one));
    assert!(one != other || hash(&one) == hash(&other));
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(16), failure_persistence: None, ..Config::default() })]

    /// Mostly zeroes, so that strings end and counts are small.
    #[test]
    fn equal_structures_hash_alike(bytes in prop::collection::vec(prop_oneof![6 => Just(0_u8), 1 => any::<u8>()], 1024), index in 0..1024_usize) {
        assert_consistent::<vk::SamplerCreateInfo>(&bytes, index);
        assert_consistent::<vk::PhysicalDeviceProperties2>(&bytes, index);
        assert_consistent::<vk::PhysicalDeviceMemoryProperties>(&bytes, index);
        assert_consistent::<vk::PhysicalDeviceGroupProperties>(&bytes, index);
        assert_consistent::<vk::TransformMatrixKHR>(&bytes, index);
        assert_consistent::<vk::ImageMemoryBarrier2>(&bytes, index);
    }

    #[test]
    fn flags_are_sets_of_their_bits(one: u64, other: u64) {
        let [left, right] = [one, other].map(vk::AccessFlags2::from_raw);
        assert_eq!([left.union(right), left.intersection(right), left.difference(right)], [left | right, left & right, left & !right]);
        let bits: Vec<u64> = (0..64).map(|index| 1 << index).filter(|bit| one & bit != 0).collect();
        assert_eq!(left.iter().map(vk::AccessFlags2::as_raw).collect::<Vec<_>>(), bits);
        assert_eq!((left.iter().len(), left.iter().collect()), (bits.len(), left));
        let narrow = Usage::from_raw(other as u32);
        assert_eq!(narrow.iter().collect::<Usage>(), narrow);
    }
}

#[test]
fn names_go_where_pointers_went() {
    let owned = [CString::new("VK_KHR_surface").unwrap()];
    let mut names: vk::Names = owned.iter().collect();
    names.extend([c"VK_EXT_debug_utils"]);
    let info = vk::InstanceCreateInfo::default().enabled_extension_names(&names);
    // SAFETY: the list has two names.
    let last = unsafe { CStr::from_ptr(*info.pp_enabled_extension_names.add(1)) };
    assert_eq!((info.enabled_extension_count, last), (2, c"VK_EXT_debug_utils"));
    assert_eq!(format!("{names:?}"), r#"["VK_KHR_surface", "VK_EXT_debug_utils"]"#);
    assert!(vk::Names::from([c"a", c"b"]).c_strs().eq([c"a", c"b"]));
}

#[test]
fn unions_and_video_types_are_send_and_sync() {
    fn shared<T: Send + Sync>(_: T) -> usize {
        size_of::<T>()
    }
    assert_eq!(shared(vk::DeviceOrHostAddressKHR::DEFAULT), 8);
    assert_eq!(shared(vk::DescriptorDataEXT::DEFAULT), 8);
    assert_ne!(shared(vk::native::StdVideoH264SequenceParameterSet::DEFAULT), 0);
}
