/// Returns the folder of the SDK's loader for the target, from the variables that a build script gets.
///
/// An SDK has loaders only for the system that it is installed on. Android's loader comes with the
/// NDK.
pub fn sdk_library_folder(variable: impl Fn(&str) -> Option<String>) -> Option<String> {
    let sdk = variable("VULKAN_SDK").filter(|sdk| !sdk.is_empty())?;
    let (system, arch) = (variable("CARGO_CFG_TARGET_OS")?, variable("CARGO_CFG_TARGET_ARCH")?);
    let is_arm_host = variable("HOST").is_some_and(|host| host.starts_with("aarch64"));
    let folder = match (system.as_str(), arch.as_str()) {
        ("android", _) => return None,
        _ if variable("CARGO_CFG_TARGET_ENV").as_deref() == Some("ohos") => return None,
        ("windows", "x86") => "Lib32",
        // Each SDK for Windows has its own architecture in `Lib`, and the other beside it.
        ("windows", "aarch64") if !is_arm_host => "Lib-ARM64",
        ("windows", "x86_64") if is_arm_host => "Lib-x64",
        ("windows", _) => "Lib",
        // The SDK for Linux has its loader there since 1.4.350.
        _ if std::path::Path::new(&sdk).join("lib/VulkanLoader/lib").is_dir() => {
            "lib/VulkanLoader/lib"
        }
        _ => "lib",
    };
    Some(format!("{sdk}/{folder}"))
}
