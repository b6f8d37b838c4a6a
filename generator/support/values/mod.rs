//! Support code for versions, enums, flags, handles and formats.

use super::{Content, File, Home, Need, When};

pub(super) static FILES: &[&File] = &[
    &VERSIONS,
    &ENUMS,
    &FLAGS,
    &HANDLES,
    &FORMAT,
    &RESULT_METHODS,
    &RGBA,
    &EXTENT_TO_3D,
    &EXTENT_TO_RECT,
    &VERSION_ORDER,
    &FLAG_ITER,
    &NEWTYPES,
];

pub(crate) static VERSIONS: File = File {
    exports: &[
        "make_api_version",
        "api_version_variant",
        "api_version_major",
        "api_version_minor",
        "api_version_patch",
        "make_version",
        "version_major",
        "version_minor",
        "version_patch",
    ],
    ..File::new(include_str!("versions.rs"), Home::Vk, When::Always)
};

pub(crate) static ENUMS: File = File {
    needs: &[Need::File(&NEWTYPES)],
    ..File::new(include_str!("enums.rs"), Home::Hidden, When::Has(Content::Enums))
};

pub(crate) static FLAGS: File = File {
    needs: &[Need::File(&NEWTYPES)],
    ..File::new(include_str!("flags.rs"), Home::Hidden, When::Has(Content::Flags))
};

pub(crate) static HANDLES: File = File {
    needs: &[Need::File(&NEWTYPES)],
    brings: &["VkInstance", "VkObjectType"],
    named_by: &["Handle", "define_handle", "handle_nondispatchable"],
    ..File::new(include_str!("handles.rs"), Home::Hidden, When::Has(Content::Handles))
};

pub(crate) static FORMAT: File = File {
    needs: &[
        Need::Item("VkFormat"),
        Need::Item("VkImageAspectFlags"),
        Need::Content(Content::FormatFacts),
    ],
    exports: &["FormatInfo", "FormatComponent", "FormatPlane"],
    named_by: &[
        "aspects",
        "block_extent",
        "block_size",
        "components",
        "compression",
        "facts",
        "planes",
    ],
    ..File::new(include_str!("format.rs"), Home::Vk, When::Has(Content::FormatFacts))
};

pub(crate) static RESULT_METHODS: File = File {
    needs: &[Need::Item("VkResult"), Need::Content(Content::ResultMeanings)],
    named_by: &["VkResult", "prelude"],
    ..File::new(include_str!("result_methods.rs"), Home::Vk, When::Has(Content::ResultMeanings))
};

pub(crate) static RGBA: File = File {
    needs: &[Need::Item("VkColorComponentFlags")],
    ..File::new(include_str!("rgba.rs"), Home::Vk, When::Always)
};

pub(crate) static EXTENT_TO_3D: File = File {
    needs: &[
        Need::Fields("VkExtent2D", &["width", "height"]),
        Need::Fields("VkExtent3D", &["width", "height", "depth"]),
    ],
    ..File::new(include_str!("extent_to_3d.rs"), Home::Vk, When::Always)
};

pub(crate) static EXTENT_TO_RECT: File = File {
    needs: &[
        Need::Fields("VkExtent2D", &["width", "height"]),
        Need::Fields("VkRect2D", &["offset", "extent"]),
    ],
    ..File::new(include_str!("extent_to_rect.rs"), Home::Vk, When::Always)
};

pub(crate) static VERSION_ORDER: File =
    File::new(include_str!("version_order.rs"), Home::Hidden, When::Needed);

pub(crate) static FLAG_ITER: File = File {
    exports: &["FlagIter"],
    ..File::new(include_str!("flag_iter.rs"), Home::Vk, When::Has(Content::Flags))
};

pub(crate) static NEWTYPES: File =
    File::new(include_str!("newtypes.rs"), Home::Hidden, When::Needed);
