//! Tables of function pointers, and what wrappers call.

use super::{chains, extensions, structures, values, Content, File, Home, Need, When};

const BUILD_INFO: &str = "VkAccelerationStructureBuildGeometryInfoKHR";

pub(super) static FILES: &[&File] = &[
    &TABLES,
    &CALLS,
    &PROMOTIONS,
    &RAW_PTR,
    &LOOP_CHECK,
    &BUILDS,
    &FLOAT_CALLS,
    &EXTENSION_DISPATCHERS,
];

pub(crate) static TABLES: File = File {
    methods: &["clone", "has_command", "load_with"],
    ..File::new(include_str!("tables.rs"), Home::Hidden, When::Has(Content::Commands))
};

pub(crate) static CALLS: File = File {
    needs: &[Need::File(&structures::STRUCTS)],
    ..File::new(include_str!("calls.rs"), Home::Hidden, When::Has(Content::Commands))
};

pub(crate) static PROMOTIONS: File = File {
    needs: &[
        Need::Content(Content::Commands),
        Need::File(&extensions::DEPENDS),
        Need::File(&values::VERSION_ORDER),
    ],
    exports: &["promoted_command"],
    named_by: &["load_promoted"],
    methods: &["load_promoted"],
    ..File::new(include_str!("promotions.rs"), Home::Dispatch, When::Unscanned)
};

pub(crate) static RAW_PTR: File = File {
    needs: &[Need::Content(Content::Commands)],
    exports: &["RawPtr"],
    named_by: &["as_raw_ptr"],
    ..File::new(include_str!("raw_ptr.rs"), Home::Dispatch, When::Unscanned)
};

pub(crate) static LOOP_CHECK: File = File {
    needs: &[Need::File(&chains::CHAIN)],
    ..File::new(include_str!("loop_check.rs"), Home::Hidden, When::Needed)
};

pub(crate) static BUILDS: File = File {
    needs: &[
        Need::GatedLike(BUILD_INFO),
        Need::Fields(BUILD_INFO, &["ty", "geometry_count", "p_geometries", "pp_geometries"]),
    ],
    ..File::new(include_str!("builds.rs"), Home::Hidden, When::Needed)
};

pub(crate) static FLOAT_CALLS: File =
    File::new(include_str!("float_calls.rs"), Home::Hidden, When::Needed);

pub(crate) static EXTENSION_DISPATCHERS: File = File {
    methods: &["device", "fp", "instance", "new"],
    ..File::new(
        include_str!("extension_dispatchers.rs"),
        Home::Hidden,
        When::Has(Content::Commands),
    )
};
