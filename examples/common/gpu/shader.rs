//! Shader modules from embedded SPIR-V.

use vk_bindings::{owned::Owned, vk};

use super::{Gpu, Guard};
use crate::common::Result;

/// Copies little-endian SPIR-V, because `include_bytes!` does not align its bytes to words.
pub fn words(spirv: &[u8]) -> Vec<u32> {
    let word = |bytes: &[u8]| u32::from_le_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]);
    spirv.chunks_exact(4).map(word).collect()
}

impl Gpu<'_> {
    /// # Safety
    ///
    /// `spirv` must be valid, little-endian SPIR-V.
    pub unsafe fn shader(&self, spirv: &[u8]) -> Result<Guard<'_, vk::ShaderModule>> {
        let (device, words) = (&*self.device, words(spirv));
        let info = vk::ShaderModuleCreateInfo::default().code(&words);
        // SAFETY: the code is valid, and the module is new.
        Ok(unsafe { Owned::new(device.create_shader_module(&info, None)?, device) })
    }
}
