//! `FeatureStructure`: features by name.

use vk_bindings::vk::{self, FeatureStructure};

#[test]
fn the_core_features_are_named_from_the_first_to_the_last() {
    let features = vk::PhysicalDeviceFeatures::default();
    assert_eq!((features.members().count(), features.enabled().count()), (55, 0));
    let features = features.inherited_queries(true).robust_buffer_access(true);
    assert_eq!(Vec::from_iter(features.enabled()), ["robustBufferAccess", "inheritedQueries"]);
}

#[test]
fn s_type_and_p_next_are_no_features() {
    let access = vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {
        p_next: usize::MAX as _,
        // A driver should write 1, but C takes any other number for true as well.
        rasterization_order_depth_attachment_access: 2,
        ..Default::default()
    };
    assert_eq!(
        Vec::from_iter(access.members()),
        [
            ("rasterizationOrderColorAttachmentAccess", false),
            ("rasterizationOrderDepthAttachmentAccess", true),
            ("rasterizationOrderStencilAttachmentAccess", false),
        ]
    );
}

#[test]
fn missing_from_names_what_is_wanted_and_not_supported() {
    let none = vk::PhysicalDeviceVulkan13Features::default();
    let wanted = none.dynamic_rendering(true).synchronization2(true).maintenance4(true);
    let supported = none.dynamic_rendering(true).private_data(true);
    assert_eq!(
        Vec::from_iter(wanted.missing_from(&supported)),
        ["synchronization2", "maintenance4"]
    );
    assert_eq!(wanted.missing_from(&wanted).count(), 0);
    assert_eq!(none.missing_from(&supported).count(), 0);
}
