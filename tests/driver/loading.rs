//! Opening the loader or a driver, and how long it stays open.

use std::path::PathBuf;
use std::process::Command;

use vk_bindings::{vk, Entry, Instance};

use crate::common::Result;

/// Counts the physical devices, and destroys the instance.
///
/// # Safety
///
/// Nothing may use `instance` afterwards.
unsafe fn count_devices_and_destroy(instance: Instance) -> Result<usize> {
    // SAFETY: the instance is alive until its last use here.
    unsafe {
        let devices = instance.enumerate_physical_devices();
        instance.destroy_instance(None);
        Ok(devices?.len())
    }
}

/// Other tests would keep the library open, so this one runs itself again, alone in a process.
#[test]
#[ignore = "needs a Vulkan driver"]
fn an_instance_outlives_its_entry() -> Result<()> {
    const ALONE: &str = "VK_BINDGEN_TEST_IS_ALONE";
    if std::env::var_os(ALONE).is_none() {
        let arguments = ["--ignored", "--exact", "loading::an_instance_outlives_its_entry"];
        let run =
            Command::new(std::env::current_exe()?).args(arguments).env(ALONE, "1").output()?;
        assert!(String::from_utf8_lossy(&run.stdout).contains(" 1 passed"), "{run:?}");
        return Ok(());
    }
    // SAFETY: the system's loader is trusted, and the default structure is valid.
    unsafe {
        let instance = Entry::load()?.create_instance(&vk::InstanceCreateInfo::DEFAULT, None)?;
        assert!(count_devices_and_destroy(instance)? > 0);
    }
    Ok(())
}

fn lavapipe() -> Result<PathBuf> {
    let of_system = format!("/usr/share/vulkan/icd.d/lvp_icd.{}.json", std::env::consts::ARCH);
    let manifest = std::env::var("VK_DRIVER_FILES").unwrap_or(of_system);
    let manifest: serde_json::Value = serde_json::from_slice(&std::fs::read(manifest)?)?;
    Ok(manifest["ICD"]["library_path"].as_str().ok_or("the manifest names no library")?.into())
}

#[test]
#[ignore = "needs Mesa's lavapipe"]
fn a_driver_opens_without_the_loader() -> Result<()> {
    let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_1);
    let info = vk::InstanceCreateInfo::default().application_info(&application);
    // SAFETY: the system's driver is trusted, and the structures are complete.
    unsafe {
        let instance = Entry::load_from(lavapipe()?)?.create_instance(&info, None)?;
        assert_eq!(count_devices_and_destroy(instance)?, 1);
    }
    Ok(())
}

#[test]
#[ignore = "needs Linux's C library"]
fn a_failure_says_what_is_wrong_with_the_library() {
    // SAFETY: the one library that opens is already in the process.
    let failure = |path| unsafe { Entry::load_from(path) }.err().unwrap().to_string();
    let missing = failure("libabsent.so");
    assert!(missing.contains("libabsent.so") && missing.contains("No such file"), "{missing}");
    assert!(failure("libc.so.6").contains("not a Vulkan loader or driver"));
}
