//! Packed versions.

use vk_bindings::vk;

#[test]
fn each_part_has_its_own_bits() {
    let parts = |version| {
        [
            vk::api_version_variant,
            vk::api_version_major,
            vk::api_version_minor,
            vk::api_version_patch,
        ]
        .map(|part| part(version))
    };
    assert_eq!(parts(vk::make_api_version(1, 2, 3, 4)), [1, 2, 3, 4]);
    assert_eq!(parts(u32::MAX), [7, 127, 1023, 4095]);
}

#[test]
fn the_constants_are_those_of_the_release() {
    assert_eq!([vk::API_VERSION_1_0, vk::API_VERSION_1_4], [0x40_0000, 0x40_4000]);
    assert_eq!(vk::HEADER_VERSION, 366);
    assert_eq!(vk::HEADER_VERSION_COMPLETE, vk::make_api_version(0, 1, 4, 366));
}
