/// Exports a `Layer` from a `cdylib`, under the names that Vulkan's loaders look for.
///
/// Call it once, where the module `layer` is in scope: `layer::export!(MyLayer);`. A name that the
/// loader would refuse, or a command of the layer's own extensions without a hook, is a compile
/// error.
macro_rules! vk_layer_export {
    ($layer:ty) => {
        const _: () = {
            use ::core::ffi::c_char;
            use layer::vk;

            layer::check_description::<$layer>();

            impl layer::Exported for $layer {
                #[inline]
                fn objects() -> &'static layer::Objects<Self> {
                    static OBJECTS: layer::Objects<$layer> = layer::Objects::empty();
                    &OBJECTS
                }
            }

            layer::export! {
                @functions $layer:
                vkNegotiateLoaderLayerInterfaceVersion = negotiate(
                    interface: *mut layer::NegotiateLayerInterface
                ) -> vk::Result;
                vkGetInstanceProcAddr = get_instance_proc_addr(
                    instance: vk::Instance, name: *const c_char
                ) -> vk::PFN_vkVoidFunction;
                vkGetDeviceProcAddr = get_device_proc_addr(
                    device: vk::Device, name: *const c_char
                ) -> vk::PFN_vkVoidFunction;
                vkEnumerateInstanceLayerProperties = enumerate_instance_layer_properties(
                    count: *mut u32, properties: *mut vk::LayerProperties
                ) -> vk::Result;
                vkEnumerateDeviceLayerProperties = enumerate_device_layer_properties(
                    physical_device: vk::PhysicalDevice,
                    count: *mut u32, properties: *mut vk::LayerProperties
                ) -> vk::Result;
                vkEnumerateInstanceExtensionProperties = enumerate_instance_extension_properties(
                    layer_name: *const c_char,
                    count: *mut u32, properties: *mut vk::ExtensionProperties
                ) -> vk::Result;
                vkEnumerateDeviceExtensionProperties = enumerate_device_extension_properties(
                    physical_device: vk::PhysicalDevice, layer_name: *const c_char,
                    count: *mut u32, properties: *mut vk::ExtensionProperties
                ) -> vk::Result;
                vk_layerFilterInstanceExtensions = filter_instance_extensions(
                    chain: &layer::InstanceExtensionsChain, layer_name: *const c_char,
                    count: *mut u32, properties: *mut vk::ExtensionProperties
                ) -> vk::Result;
            }
        };
    };
    (@functions $layer:ty: $($name:ident = $function:ident($($param:ident: $ty:ty),*) -> $result:ty;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name($($param: $ty),*) -> $result {
            // SAFETY: the caller passes valid arguments for the exported command, which is all that
            // the entry point requires.
            unsafe { layer::EntryPoints::<$layer>::$function($($param),*) }
        }
    )*};
}
