//! The part `requirements`. Its files make one module, together with the generated tables.
//!
//! `spirv/` finds what a shader module needs. It uses nothing else of the part, so that the fuzz
//! target can include it alone.

use super::{commands, extensions, File, Home, Need, When};
use crate::choices::Part;

pub(super) static FILES: &[&File] = &[
    &IMPORTS,
    &BUILDER,
    &PLAN,
    &CREATE,
    &UNMET,
    &VALUES,
    &SPIRV_PARSE,
    &SPIRV_NUMBERS,
    &SPIRV_MODULE,
    &SPIRV_USAGE,
    &SPIRV_STAGES,
    &SPIRV_INSTRUCTIONS,
    &SPIRV_RESOURCES,
    &SPIRV_LAYOUT,
    &PHYSICAL_DEVICE,
    &SOLVER,
    &EXTENSIONS,
    &FEATURES,
    &SHADERS,
    &STRUCTURES,
    &TABLES,
];

/// What the part needs of the rest of the output. Every other file needs this one.
static IMPORTS: File = File {
    needs: &[
        Need::File(&commands::PROMOTIONS),
        Need::File(&extensions::RESOLVER),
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
static SPIRV_PARSE: File = file(include_str!("spirv/parse.rs"), &["ShaderError"]);
static SPIRV_NUMBERS: File = file(include_str!("spirv/numbers.rs"), &[]);
static SPIRV_MODULE: File = file(include_str!("spirv/module.rs"), &[]);
static SPIRV_USAGE: File = file(include_str!("spirv/usage.rs"), &[]);
static SPIRV_STAGES: File = file(include_str!("spirv/stages.rs"), &[]);
static SPIRV_INSTRUCTIONS: File = file(include_str!("spirv/instructions.rs"), &[]);
static SPIRV_RESOURCES: File = file(include_str!("spirv/resources.rs"), &[]);
static SPIRV_LAYOUT: File = file(include_str!("spirv/layout.rs"), &[]);
static PHYSICAL_DEVICE: File = file(include_str!("physical_device.rs"), &[]);
static SOLVER: File = file(include_str!("solver.rs"), &[]);
static EXTENSIONS: File = file(include_str!("extensions.rs"), &[]);
static FEATURES: File = file(include_str!("features.rs"), &[]);
static SHADERS: File = file(include_str!("shaders.rs"), &[]);
static STRUCTURES: File = file(include_str!("structures.rs"), &[]);
static TABLES: File = file(include_str!("tables.rs"), &[]);

const fn file(source: &'static str, exports: &'static [&'static str]) -> File {
    File {
        needs: &NEEDS,
        exports,
        ..File::new(source, Home::Part(Part::Requirements), When::Always)
    }
}
