//! Shows that the other tests would notice a validation error.

use vk_bindings::requirements::Requirements;
use vk_bindings::{owned::Owned, vk};

use crate::common::Vulkan;
use crate::gpu::Gpu;
use crate::validation::validated;

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn a_validation_error_fails_a_test_that_would_pass() {
    let outcome = validated(|vulkan| {
        let reserved_flag = vk::SemaphoreCreateFlags::from_raw(1);
        let info = vk::SemaphoreCreateInfo::default().flags(reserved_flag);
        // SAFETY: the flag is invalid on purpose, but it has no meaning, so drivers never read it.
        unsafe {
            let gpu = Gpu::new(vulkan, &Requirements::new(Vulkan::VERSION))?;
            drop(Owned::new(gpu.device.create_semaphore(&info, None)?, &gpu.device));
        }
        Ok(())
    });

    let failure = format!("{:?}", outcome.expect_err("the misuse went unnoticed"));
    assert!(failure.contains("VUID-VkSemaphoreCreateInfo-flags-zerobitmask"), "{failure}");
}
