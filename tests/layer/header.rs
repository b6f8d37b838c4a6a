//! Compares the loader's structures in the support code with `vk_layer.h`.

use crate::support::{scratch, write, Run};
use std::mem::offset_of;
use std::process::Command;

/// The support file itself, since its items are private in the output.
#[allow(dead_code)]
mod loader {
    use super::offset_of;
    use std::ffi::{c_char, c_void};
    use vk_bindings::vk;

    type Ptr = *const c_void;

    include!("../../generator/support/layer/loader.rs");

    macro_rules! members {
        ($c:literal = $rust:ty: $($c_member:literal = $member:ident),*) => {
            vec![$(
                (format!("offsetof({}, {})", $c, $c_member), offset_of!($rust, $member)),
                (format!("sizeof((({} *)0)->{})", $c, $c_member), size_of_member(|it: &$rust| &it.$member)),
            )*]
        };
    }

    fn size_of_member<S, T>(_: fn(&S) -> &T) -> usize {
        size_of::<T>()
    }

    /// Returns C expressions, each with the value that it has in Rust.
    pub fn facts() -> Vec<(String, usize)> {
        let values = [
            ("CURRENT_LOADER_LAYER_INTERFACE_VERSION", INTERFACE_VERSION as usize),
            ("LAYER_NEGOTIATE_INTERFACE_STRUCT", NEGOTIATE_INTERFACE_STRUCT as usize),
            ("VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO", LOADER_INSTANCE_CREATE_INFO as usize),
            ("VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO", LOADER_DEVICE_CREATE_INFO as usize),
            ("VK_LAYER_LINK_INFO", LAYER_LINK_INFO as usize),
            ("VK_LOADER_DATA_CALLBACK", LOADER_DATA_CALLBACK as usize),
            ("sizeof(VkNegotiateLayerInterface)", size_of::<NegotiateLayerInterface>()),
            ("sizeof(VkLayerInstanceLink)", size_of::<InstanceLink>()),
            ("sizeof(VkLayerDeviceLink)", size_of::<DeviceLink>()),
            ("sizeof(VkLayerDeviceCreateInfo)", size_of::<LayerCreateInfo<Ptr>>()),
            // Its union also has a member of two pointers, which layers do not read.
            ("sizeof(VkLayerInstanceCreateInfo)", size_of::<LayerCreateInfo<[Ptr; 2]>>()),
            (
                "sizeof(VkEnumerateInstanceExtensionPropertiesChain)",
                size_of::<InstanceExtensionsChain>(),
            ),
        ];
        [
            values.map(|(expression, value)| (expression.to_owned(), value)).into(),
            members!("VkNegotiateLayerInterface" = NegotiateLayerInterface:
                "sType" = s_type, "pNext" = p_next, "loaderLayerInterfaceVersion" = interface_version,
                "pfnGetInstanceProcAddr" = get_instance_proc_addr,
                "pfnGetDeviceProcAddr" = get_device_proc_addr,
                "pfnGetPhysicalDeviceProcAddr" = get_physical_device_proc_addr),
            members!("VkLayerInstanceLink" = InstanceLink:
                "pNext" = p_next, "pfnNextGetInstanceProcAddr" = get_instance_proc_addr,
                "pfnNextGetPhysicalDeviceProcAddr" = get_physical_device_proc_addr),
            members!("VkLayerDeviceLink" = DeviceLink:
                "pNext" = p_next, "pfnNextGetInstanceProcAddr" = get_instance_proc_addr,
                "pfnNextGetDeviceProcAddr" = get_device_proc_addr),
            members!("VkLayerInstanceCreateInfo" = LayerCreateInfo<*const InstanceLink>:
                "sType" = s_type, "pNext" = p_next, "function" = function, "u.pLayerInfo" = value),
            members!("VkLayerInstanceCreateInfo" = LayerCreateInfo<Option<SetLoaderData<vk::Instance>>>:
                "u.pfnSetInstanceLoaderData" = value),
            members!("VkLayerDeviceCreateInfo" = LayerCreateInfo<*const DeviceLink>:
                "sType" = s_type, "pNext" = p_next, "function" = function, "u.pLayerInfo" = value),
            members!("VkLayerDeviceCreateInfo" = LayerCreateInfo<Option<SetLoaderData<vk::Device>>>:
                "u.pfnSetDeviceLoaderData" = value),
            members!("VkEnumerateInstanceExtensionPropertiesChain" = InstanceExtensionsChain:
                "header" = header, "pfnNextLayer" = next_layer, "pNextLink" = next_link),
        ]
        .concat()
    }
}

/// Compiles a C file that asserts each fact.
fn compile(facts: &[(String, usize)]) -> Run {
    let mut source = "#include <stddef.h>\n#include <vulkan/vk_layer.h>\n".to_owned();
    for (expression, value) in facts {
        source += &format!("_Static_assert({expression} == {value}, \"{expression}\");\n");
    }
    let (folder, mut cc) = (scratch(), Command::new("cc"));
    if let Some(sdk) = std::env::var_os("VULKAN_SDK") {
        cc.arg("-I").arg(std::path::Path::new(&sdk).join("include"));
    }
    Run::of(cc.arg("-fsyntax-only").arg(write(folder.path().join("facts.c"), source)))
}

#[test]
#[ignore = "needs a C compiler and the Vulkan headers"]
fn the_loaders_structures_have_the_layout_of_the_header() {
    let mut facts = loader::facts();
    compile(&facts).success();

    let (expression, value) = facts.pop().unwrap();
    let wrong = compile(&[(expression.clone(), value + 1)]);
    assert!(wrong.code != Some(0) && wrong.stderr.contains(&expression), "{}", wrong.stderr);
}
