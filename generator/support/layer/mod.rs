//! The part `layer`. Its files make one module, together with the generated commands.

use super::{commands, values, File, Home, Need, When};
use crate::choices::Part;

const HOME: Home = Home::Part(Part::Layer);

pub(super) static FILES: &[&File] = &[
    &IMPORTS,
    &DESCRIPTION,
    &HOOK,
    &COMMAND,
    &CREATE_INSTANCE,
    &CREATE_DEVICE,
    &NEXT_INSTANCE,
    &NEXT_DEVICE,
    &MANIFEST,
    &ENTRY_POINTS,
    &ENUMERATE,
    &OBJECTS,
    &DISPATCH_MAP,
    &HANDLE_MAP,
    &LOADER,
    &EXPORT_MACRO,
    &COMMAND_MACRO,
];

/// The files that hold one macro each, with the name that users call it by.
pub(crate) static MACROS: [(&File, &str); 2] =
    [(&EXPORT_MACRO, "export"), (&COMMAND_MACRO, "declare_command")];

/// What the part needs of the rest of the output. Every other file needs this one.
pub(crate) static IMPORTS: File = File {
    needs: &[
        Need::File(&commands::PROMOTIONS),
        Need::File(&values::RESULT_METHODS),
        Need::Item("VK_SUCCESS"),
        Need::Item("VK_INCOMPLETE"),
        Need::Item("VK_ERROR_EXTENSION_NOT_PRESENT"),
        Need::Item("VK_ERROR_INITIALIZATION_FAILED"),
        Need::Item("VK_ERROR_LAYER_NOT_PRESENT"),
        Need::Item("vkAllocateCommandBuffers"),
        Need::Item("vkCreateDevice"),
        Need::Item("vkCreateInstance"),
        Need::Item("vkDestroyDevice"),
        Need::Item("vkDestroyInstance"),
        Need::Item("vkEnumerateDeviceExtensionProperties"),
        Need::Item("vkGetDeviceQueue"),
        Need::Item("vkGetPhysicalDeviceProperties"),
        Need::Fields("VkApplicationInfo", &["api_version"]),
        Need::Fields("VkCommandBufferAllocateInfo", &["command_buffer_count"]),
        Need::Fields(
            "VkDeviceCreateInfo",
            &["p_next", "enabled_extension_count", "pp_enabled_extension_names"],
        ),
        Need::Fields("VkExtensionProperties", &["extension_name", "spec_version"]),
        Need::Fields(
            "VkInstanceCreateInfo",
            &[
                "p_next",
                "p_application_info",
                "enabled_extension_count",
                "pp_enabled_extension_names",
            ],
        ),
        Need::Fields(
            "VkLayerProperties",
            &["layer_name", "spec_version", "implementation_version", "description"],
        ),
        Need::Fields("VkPhysicalDeviceProperties", &["api_version"]),
    ],
    ..File::new(include_str!("imports.rs"), HOME, When::Always)
};
static NEEDS: [Need; 1] = [Need::File(&IMPORTS)];

static DESCRIPTION: File =
    file(include_str!("description.rs"), &["Layer", "Extension", "check_description"]);
static HOOK: File = file(include_str!("hook.rs"), &["Hook", "Call", "intercept"]);
static COMMAND: File = file(include_str!("command.rs"), &["Command", "Level", "VoidFunction"]);
static CREATE_INSTANCE: File = file(include_str!("create_instance.rs"), &["CreateInstance"]);
static CREATE_DEVICE: File = file(include_str!("create_device.rs"), &["CreateDevice"]);
static NEXT_INSTANCE: File = file(include_str!("next_instance.rs"), &["NextInstance"]);
static NEXT_DEVICE: File = file(include_str!("next_device.rs"), &["NextDevice"]);
static MANIFEST: File =
    file(include_str!("manifest.rs"), &["explicit_manifest", "implicit_manifest"]);
static ENTRY_POINTS: File = file(include_str!("entry_points.rs"), &["EntryPoints"]);
static ENUMERATE: File = file(include_str!("enumerate.rs"), &[]);
static OBJECTS: File = file(include_str!("objects.rs"), &["Exported", "Objects", "Object"]);
static DISPATCH_MAP: File = file(include_str!("dispatch_map.rs"), &[]);
static HANDLE_MAP: File = file(include_str!("handle_map.rs"), &[]);
static LOADER: File =
    file(include_str!("loader.rs"), &["NegotiateLayerInterface", "InstanceExtensionsChain"]);
static EXPORT_MACRO: File = file(include_str!("export_macro.rs"), &[]);
static COMMAND_MACRO: File = file(include_str!("command_macro.rs"), &[]);

const fn file(source: &'static str, exports: &'static [&'static str]) -> File {
    File { needs: &NEEDS, exports, ..File::new(source, HOME, When::Always) }
}
