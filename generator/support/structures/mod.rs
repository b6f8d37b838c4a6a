//! Support code for structures and their setters.

use super::{Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[
    &STRUCTS,
    &POINTERS,
    &FIXED_ARRAYS,
    &TEXT_ERROR,
    &FEATURE_STRUCTURE,
    &LAYER_SETTING,
    &ACCELERATION_STRUCTURE_REFERENCE,
    &PRINTING,
    &COMPARE,
    &NAMES,
];

pub(crate) static STRUCTS: File =
    File::new(include_str!("structs.rs"), Home::Hidden, When::Has(Content::Structures));

pub(crate) static POINTERS: File =
    File::new(include_str!("pointers.rs"), Home::Hidden, When::Has(Content::PointerUses));

pub(crate) static FIXED_ARRAYS: File = File {
    needs: &[Need::File(&TEXT_ERROR)],
    ..File::new(include_str!("fixed_arrays.rs"), Home::Hidden, When::Has(Content::FixedArrays))
};

pub(crate) static TEXT_ERROR: File = File {
    needs: &[Need::File(&FIXED_ARRAYS)],
    exports: &["CStrTooLargeForStaticArray"],
    ..File::new(include_str!("text_error.rs"), Home::Vk, When::Needed)
};

pub(crate) static FEATURE_STRUCTURE: File = File {
    exports: &["FeatureStructure"],
    named_by: &["enabled", "members", "missing_from"],
    ..File::new(
        include_str!("feature_structure.rs"),
        Home::Vk,
        When::Has(Content::FeatureStructures),
    )
};

pub(crate) static LAYER_SETTING: File = File {
    needs: &[
        Need::GatedLike("VkLayerSettingEXT"),
        Need::File(&NAMES),
        Need::Fields("VkLayerSettingEXT", &["ty", "value_count", "p_values"]),
    ],
    ..File::new(include_str!("layer_setting.rs"), Home::Vk, When::Always)
};

pub(crate) static ACCELERATION_STRUCTURE_REFERENCE: File = File {
    needs: &[Need::Item("VkAccelerationStructureKHR")],
    exports: &["AccelerationStructureReferenceKHR"],
    ..File::new(include_str!("acceleration_structure_reference.rs"), Home::Vk, When::Always)
};

pub(crate) static PRINTING: File =
    File::new(include_str!("printing.rs"), Home::Hidden, When::Has(Content::Structures));

pub(crate) static COMPARE: File =
    File::new(include_str!("compare.rs"), Home::Hidden, When::Has(Content::Comparisons));

pub(crate) static NAMES: File = File {
    exports: &["Names"],
    ..File::new(include_str!("names.rs"), Home::Vk, When::Has(Content::NameLists))
};
