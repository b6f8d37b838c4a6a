//! Each kind of handle is destroyed by the right command, exactly once.

use crate::driver::{self, callbacks, calls, load, ALLOCATOR, PARENT};
use crate::support::{read, root};
use std::collections::BTreeSet;
use vk_bindings::owned::{Owned, WithAllocator};
use vk_bindings::vk::{self, Handle};
use vk_bindings::{amd, arm, ext, fuchsia, intel, khr, nv, nvx, Device};

/// Checks each handle on a driver that has only the named command, and returns those names.
macro_rules! check {
    ($($owner:ty: $handle:ident => $command:ident,)*) => {[$({
        let name = stringify!($command);
        let owner = load!($owner, $command: driver::destroy::<vk::$handle>);
        // SAFETY: the fake driver accepts any handle.
        let (plain, with_callbacks) = unsafe {
            let with_callbacks = WithAllocator(&owner, callbacks());
            (Owned::new(vk::$handle::from_raw(7), &owner), Owned::new(vk::$handle::from_raw(8), with_callbacks))
        };
        assert!(calls().is_empty(), "{name}");
        drop((plain, with_callbacks));
        let call = |raw, allocator| format!("{}({PARENT}, {raw}, {allocator})", stringify!($handle));
        assert_eq!(calls(), [call(7, 0), call(8, ALLOCATOR)], "{name}");
        name
    }),*]};
}

/// The commands with other parameters, which `guards.rs` and the tests below call.
const OTHERS: [&str; 4] =
    ["vkDestroyInstance", "vkDestroyDevice", "vkFreeCommandBuffers", "vkFreeDescriptorSets"];

#[test]
fn every_destroying_command_of_the_registry_is_called_once_by_its_guard() {
    let checked = check! {
        Device: DeviceMemory => vkFreeMemory,
        Device: Fence => vkDestroyFence,
        Device: Semaphore => vkDestroySemaphore,
        Device: QueryPool => vkDestroyQueryPool,
        Device: Buffer => vkDestroyBuffer,
        Device: Image => vkDestroyImage,
        Device: ImageView => vkDestroyImageView,
        Device: CommandPool => vkDestroyCommandPool,
        Device: Event => vkDestroyEvent,
        Device: BufferView => vkDestroyBufferView,
        Device: ShaderModule => vkDestroyShaderModule,
        Device: PipelineCache => vkDestroyPipelineCache,
        Device: Pipeline => vkDestroyPipeline,
        Device: PipelineLayout => vkDestroyPipelineLayout,
        Device: Sampler => vkDestroySampler,
        Device: DescriptorSetLayout => vkDestroyDescriptorSetLayout,
        Device: DescriptorPool => vkDestroyDescriptorPool,
        Device: Framebuffer => vkDestroyFramebuffer,
        Device: RenderPass => vkDestroyRenderPass,
        Device: DescriptorUpdateTemplate => vkDestroyDescriptorUpdateTemplate,
        Device: SamplerYcbcrConversion => vkDestroySamplerYcbcrConversion,
        Device: PrivateDataSlot => vkDestroyPrivateDataSlot,
        Device: RenderPass => vkDestroyRenderPass,
        Device: Framebuffer => vkDestroyFramebuffer,
        khr::surface::Instance: SurfaceKHR => vkDestroySurfaceKHR,
        khr::swapchain::Device: SwapchainKHR => vkDestroySwapchainKHR,
        ext::debug_report::Instance: DebugReportCallbackEXT => vkDestroyDebugReportCallbackEXT,
        khr::video_queue::Device: VideoSessionKHR => vkDestroyVideoSessionKHR,
        khr::video_queue::Device: VideoSessionParametersKHR => vkDestroyVideoSessionParametersKHR,
        nvx::binary_import::Device: CuModuleNVX => vkDestroyCuModuleNVX,
        nvx::binary_import::Device: CuFunctionNVX => vkDestroyCuFunctionNVX,
        khr::descriptor_update_template::Device: DescriptorUpdateTemplate => vkDestroyDescriptorUpdateTemplateKHR,
        ext::debug_utils::Instance: DebugUtilsMessengerEXT => vkDestroyDebugUtilsMessengerEXT,
        amd::gpa_interface::Device: GpaSessionAMD => vkDestroyGpaSessionAMD,
        khr::acceleration_structure::Device: AccelerationStructureKHR => vkDestroyAccelerationStructureKHR,
        khr::sampler_ycbcr_conversion::Device: SamplerYcbcrConversion => vkDestroySamplerYcbcrConversionKHR,
        ext::validation_cache::Device: ValidationCacheEXT => vkDestroyValidationCacheEXT,
        nv::ray_tracing::Device: AccelerationStructureNV => vkDestroyAccelerationStructureNV,
        khr::deferred_host_operations::Device: DeferredOperationKHR => vkDestroyDeferredOperationKHR,
        nv::device_generated_commands::Device: IndirectCommandsLayoutNV => vkDestroyIndirectCommandsLayoutNV,
        ext::private_data::Device: PrivateDataSlot => vkDestroyPrivateDataSlotEXT,
        nv::cuda_kernel_launch::Device: CudaModuleNV => vkDestroyCudaModuleNV,
        nv::cuda_kernel_launch::Device: CudaFunctionNV => vkDestroyCudaFunctionNV,
        fuchsia::buffer_collection::Device: BufferCollectionFUCHSIA => vkDestroyBufferCollectionFUCHSIA,
        ext::opacity_micromap::Device: MicromapEXT => vkDestroyMicromapEXT,
        arm::tensors::Device: TensorARM => vkDestroyTensorARM,
        arm::tensors::Device: TensorViewARM => vkDestroyTensorViewARM,
        nv::optical_flow::Device: OpticalFlowSessionNV => vkDestroyOpticalFlowSessionNV,
        ext::shader_object::Device: ShaderEXT => vkDestroyShaderEXT,
        khr::pipeline_binary::Device: PipelineBinaryKHR => vkDestroyPipelineBinaryKHR,
        arm::data_graph::Device: DataGraphPipelineSessionARM => vkDestroyDataGraphPipelineSessionARM,
        nv::external_compute_queue::Device: ExternalComputeQueueNV => vkDestroyExternalComputeQueueNV,
        ext::device_generated_commands::Device: IndirectCommandsLayoutEXT => vkDestroyIndirectCommandsLayoutEXT,
        ext::device_generated_commands::Device: IndirectExecutionSetEXT => vkDestroyIndirectExecutionSetEXT,
        arm::shader_instrumentation::Device: ShaderInstrumentationARM => vkDestroyShaderInstrumentationARM,
    };
    let checked: BTreeSet<String> = checked.into_iter().chain(OTHERS).map(String::from).collect();
    assert_eq!(checked, destroying_commands());
}

/// Returns the `vkDestroy*` and `vkFree*` commands of Vulkan's versions and extensions in `vk.xml`.
fn destroying_commands() -> BTreeSet<String> {
    let text = read(root().join("vk.xml"));
    let registry = roxmltree::Document::parse(&text).unwrap();
    let providers = registry.descendants().filter(|node| {
        let apis = node.attribute("supported").or(node.attribute("api")).unwrap_or_default();
        matches!(node.tag_name().name(), "feature" | "extension")
            && apis.split(',').any(|api| api == "vulkan")
    });
    let names = providers.flat_map(|node| node.descendants()).filter_map(|it| it.attribute("name"));
    let destroys = |name: &&str| name.starts_with("vkDestroy") || name.starts_with("vkFree");
    names.filter(destroys).map(String::from).collect()
}

#[test]
fn a_performance_configuration_is_released() {
    let owner = load!(intel::performance_query::Device, vkReleasePerformanceConfigurationINTEL: driver::release::<vk::PerformanceConfigurationINTEL>);
    // SAFETY: the fake driver accepts any handle.
    drop(unsafe { Owned::new(vk::PerformanceConfigurationINTEL::from_raw(7), &owner) });
    assert_eq!(calls(), [format!("PerformanceConfigurationINTEL({PARENT}, 7)")]);
}

#[test]
fn a_null_handle_does_not_reach_a_command_that_forbids_it() {
    let owner =
        load!(nvx::binary_import::Device, vkDestroyCuModuleNVX: driver::destroy::<vk::CuModuleNVX>);
    // SAFETY: a null handle needs no destroying.
    drop(unsafe { Owned::new([vk::CuModuleNVX::null(), vk::CuModuleNVX::from_raw(7)], &owner) });
    assert_eq!(calls(), [format!("CuModuleNVX({PARENT}, 7, 0)")]);
}
