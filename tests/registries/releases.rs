//! Real releases generate and compile with warnings denied.

use crate::sample::{assert_compiles, generate};
use crate::support::{self, assert_contains, Run};

const EXTENSION: &str = "VK_AMD_rasterization_order";
const IN_EVERY_RELEASE: &str =
    "pub use bindings::{khr::swapchain::Device, vk::{Flags, InstanceCreateInfo}};";

/// `lost` is what the release's one known defect costs.
fn assert_release_compiles(release: &str, lost: Option<&str>) {
    let folder = support::release(release);
    let run = generate(&folder, &[]);
    assert_eq!(run.stderr.lines().count(), lost.iter().count(), "{}", run.stderr);
    assert_contains(&run.stderr, lost.as_slice());
    let whole = run.success();
    assert_contains(&whole, &[&format!("// Registry: Vulkan {release}\n")]);
    assert_compiles(&whole, IN_EVERY_RELEASE);

    let one = generate(&folder, &["--extension", EXTENSION]).success();
    assert_compiles(&one, "pub use bindings::vk::PipelineRasterizationStateRasterizationOrderAMD;");
}

/// The first release with Vulkan SC has an alias into a disabled extension.
#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn the_first_vulkan_sc() {
    let run = generate(&support::release("1.3.241"), &["--api", "vulkansc", "--no-docs"]);
    assert_compiles(&run.success(), "pub use bindings::vk::PipelineOfflineCreateInfo;");
}

/// Generates one release whole and checks it with warnings denied.
fn compile_release(git_tag: &str) -> Run {
    let folder = support::scratch();
    support::extract_registry(git_tag, folder.path());
    let run = generate(folder.path(), &["--no-docs"]);
    if run.code != Some(0) {
        return run;
    }
    support::check(&run.stdout, IN_EVERY_RELEASE, "2021")
}

/// The variable `RELEASES` narrows it to the git tags that contain its text, such as `1.3.2`.
#[test]
#[ignore = "a sweep of every release, which needs VULKAN_DOCS; see docs/registries.md"]
fn sweep_every_release() {
    let filter = std::env::var("RELEASES").unwrap_or_default();
    let mut git_tags = support::release_tags();
    git_tags.retain(|git_tag| git_tag.contains(&filter));
    assert!(!git_tags.is_empty(), "no git tag contains `{filter}`");
    let mut failed = Vec::new();
    for git_tag in &git_tags {
        let run = compile_release(git_tag);
        if run.code == Some(0) {
            println!("{git_tag} compiles");
        } else {
            println!("{git_tag} FAILS\n{:.1500}", run.stderr);
            failed.push(git_tag);
        }
    }
    println!("{} of {} releases compile", git_tags.len() - failed.len(), git_tags.len());
    assert!(failed.is_empty(), "{failed:?}");
}

macro_rules! releases {
    ($($name:ident: $release:literal, $lost:expr;)*) => {$(
        #[test]
        #[ignore = "needs ../shared or VULKAN_DOCS"]
        fn $name() {
            assert_release_compiles($release, $lost);
        }
    )*};
}

releases! {
    v1_0_12: "1.0.12", None;
    v1_0_41: "1.0.41", None;
    v1_0_66: "1.0.66", Some("left out: VkPhysicalDeviceExternalMemoryHostPropertiesEXT\n");
    v1_1_70: "1.1.70", None;
    v1_1_106: "1.1.106", None;
    v1_2_135: "1.2.135", None;
    v1_2_175: "1.2.175", Some("left out: VkVideoDecodeH264ProfileEXT, ");
    v1_2_203: "1.2.203", None;
    v1_3_224: "1.3.224", None;
    v1_3_236: "1.3.236", None;
    v1_3_238: "1.3.238", None;
    v1_3_241: "1.3.241", None;
    v1_3_258: "1.3.258", Some("StdVideoH265ShortTermRefPicsSps");
    v1_3_266: "1.3.266", None;
    v1_3_281: "1.3.281", None;
    v1_3_300: "1.3.300", None;
    v1_4_319: "1.4.319", None;
    v1_4_330: "1.4.330", None;
    v1_4_339: "1.4.339", None;
    v1_4_360: "1.4.360", None;
}
