//! The part `requirements`. Its files make one module, together with the generated tables.

use super::{commands, File, Home, Need, When};
use crate::choices::Part;

pub(super) static FILES: &[&File] = &[
    &IMPORTS,
    &BUILDER,
    &PLAN,
    &CREATE,
    &UNMET,
    &VALUES,
    &SPIRV,
    &OFFER,
    &SOLVER,
    &EXTENSIONS,
    &FEATURES,
    &SHADERS,
    &LAYOUT,
    &TABLES,
];

/// What the part needs of the rest of the output. Every other file needs this one.
static IMPORTS: File = File {
    needs: &[
        Need::File(&commands::PROMOTIONS),
        Need::Item("vkCreateDevice"),
        Need::Item("vkEnumerateDeviceExtensionProperties"),
        Need::Item("vkGetPhysicalDeviceFeatures"),
        Need::Item("vkGetPhysicalDeviceProperties"),
        Need::Fields("VkExtensionProperties", &["extension_name"]),
        Need::Fields("VkPhysicalDeviceProperties", &["api_version", "device_name"]),
        Need::Fields(
            "VkDeviceCreateInfo",
            &[
                "p_next",
                "enabled_layer_count",
                "pp_enabled_layer_names",
                "enabled_extension_count",
                "pp_enabled_extension_names",
                "p_enabled_features",
            ],
        ),
    ],
    ..File::new(include_str!("imports.rs"), Home::Part(Part::Requirements), When::Always)
};
static NEEDS: [Need; 1] = [Need::File(&IMPORTS)];

static BUILDER: File =
    file(include_str!("builder.rs"), &["Requirements", "Features", "Properties"]);
static PLAN: File = file(include_str!("plan.rs"), &["Plan"]);
static CREATE: File = file(include_str!("create.rs"), &["CreateError"]);
static UNMET: File = file(include_str!("unmet.rs"), &["Unmet", "Cause", "Problem"]);
static VALUES: File = file(include_str!("values.rs"), &["Value", "Comparison"]);
static SPIRV: File = file(include_str!("spirv.rs"), &["ShaderError"]);
static OFFER: File = file(include_str!("offer.rs"), &[]);
static SOLVER: File = file(include_str!("solver.rs"), &[]);
static EXTENSIONS: File = file(include_str!("extensions.rs"), &[]);
static FEATURES: File = file(include_str!("features.rs"), &[]);
static SHADERS: File = file(include_str!("shaders.rs"), &[]);
static LAYOUT: File = file(include_str!("layout.rs"), &[]);
static TABLES: File = file(include_str!("tables.rs"), &[]);

const fn file(source: &'static str, exports: &'static [&'static str]) -> File {
    File {
        needs: &NEEDS,
        exports,
        ..File::new(source, Home::Part(Part::Requirements), When::Always)
    }
}
