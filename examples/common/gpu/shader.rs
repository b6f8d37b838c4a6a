//! Shader stages from embedded SPIR-V.

use vk_bindings::{vk, Device};

use super::Gpu;
use crate::common::Result;

/// Copies little-endian SPIR-V, because `include_bytes!` does not align its bytes to words.
pub fn words(spirv: &[u8]) -> Vec<u32> {
    let word = |bytes: &[u8]| u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
    spirv.chunks_exact(4).map(word).collect()
}

impl Gpu<'_> {
    /// The stage that runs the `main` of `spirv`.
    ///
    /// # Safety
    ///
    /// `spirv` must be valid, little-endian SPIR-V.
    pub unsafe fn shader_stage(
        &self,
        stage: vk::ShaderStageFlags,
        spirv: &[u8],
    ) -> Result<vk::PipelineShaderStageCreateInfo<'static>> {
        let words = words(spirv);
        let info = vk::ShaderModuleCreateInfo::default().code(&words);
        // SAFETY: the caller vouches for the code, and the module is new.
        let module = unsafe {
            self.own(self.device.create_shader_module(&info, None)?, Device::destroy_shader_module)
        };
        Ok(vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main"))
    }
}
