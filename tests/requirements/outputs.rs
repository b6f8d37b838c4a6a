//! The part in a single file, a scan, a crate with few features, and from old releases.

use crate::support::{
    self, assert_contains, assert_lacks, check, run_program, scratch, write, Run,
};
use crate::xml;
use heck::ToSnakeCase;
use std::fmt::Write;

/// Checks a shader and a limit on a device of Vulkan 1.0 that has nothing, and prints the causes.
const ON_AN_EMPTY_DEVICE: &str = r#"
use bindings::{requirements::Requirements, vk, Instance};
use std::ffi::{c_void, CStr};

extern "system" fn leave(_: usize, _: *mut c_void) {}
extern "system" fn list_nothing(_: usize, _: usize, _: *mut u32, _: usize) -> i32 { 0 }
extern "system" fn tell_version(_: usize, out: &mut u32) { *out = 1 << 22 }

fn main() {
    let find = |name: &CStr| match name.to_str().unwrap().strip_prefix("vk").unwrap() {
        "GetPhysicalDeviceFeatures" => leave as *const c_void,
        "GetPhysicalDeviceProperties" => tell_version as _,
        "EnumerateDeviceExtensionProperties" => list_nothing as _,
        _ => std::ptr::null(),
    };
    let needs = Requirements::new(1 << 22)
        .features(vk::PhysicalDeviceFeatures::default().wide_lines(true))
        .properties(vk::PhysicalDeviceLimits::default().max_viewports(2))
        .shader(&CODE);
    let instance = unsafe { Instance::load_with(find, vk::Instance::null()) };
    println!("{}", unsafe { needs.check(&instance, vk::PhysicalDevice::null()) }.unwrap_err());
}
"#;

fn program() -> String {
    let float64 = 10;
    let code = crate::assembler::module(0, &[float64], &[]);
    format!("const CODE: [u32; {}] = {code:?};{ON_AN_EMPTY_DEVICE}", code.len())
}

fn scanned(source: &str, registry: Option<&str>) -> String {
    let folder = scratch();
    let path = write(folder.path().join("main.rs"), source);
    let registry = registry.map_or_else(|| support::root().to_owned(), support::release);
    cli!("generate", "--registry", registry, "--with", "requirements", "--no-docs", "--scan", path)
        .success()
}

#[test]
fn a_scanned_program_runs() {
    assert_contains(
        &run_program(&scanned(&program(), None), &program()),
        &[
            "feature wideLines",
            "maxViewports: wanted at least 2",
            "Float64 cannot be used (feature shaderFloat64",
        ],
    );
}

#[test]
fn a_scan_has_the_rows_that_the_program_can_reach_and_no_others() {
    let source = r#"fn needs() -> requirements::Requirements {
        requirements::Requirements::new(0)
            .features(vk::PhysicalDeviceRobustness2FeaturesEXT::default())
            .features(vk::PhysicalDeviceVulkan13Features::default())
            .extension(khr::ray_query::NAME)
            .extension(c"VK_KHR_present_wait")
    }"#;
    let bindings = scanned(source, None);
    let reached = [
        "VK_KHR_robustness2",
        "VK_KHR_synchronization2",
        "VK_KHR_deferred_host_operations",
        "VK_KHR_present_id",
    ];
    for name in reached {
        assert_contains(&bindings, &[&format!("name: c\"{name}\"")]);
    }
    assert_lacks(
        &bindings,
        &["meshShaderQueries", "SPV_KHR_8bit_storage", "name: c\"VK_NV_", "maxMeshOutputVertices"],
    );
    check(&bindings, "", "2024").success();
}

#[test]
fn a_file_of_one_extension_gets_the_commands_that_the_part_calls() {
    let bindings =
        cli!("generate", "--extension", "VK_EXT_multi_draw", "--with", "requirements").success();
    assert_lacks(&bindings, &["crate::", "cfg(feature", "VK_KHR_ray_query\""]);
    let code = "const _: fn(bindings::requirements::Requirements) -> bindings::requirements::Requirements = \
                |needs| needs.features(bindings::vk::PhysicalDeviceMultiDrawFeaturesEXT::default());";
    check(&bindings, code, "2021").success();
}

#[test]
fn a_selection_has_the_features_that_its_shaders_can_need() {
    let generate = |version| {
        cli!("generate", "--api-version", version, "--with", "requirements", "--no-docs").success()
    };
    let row = |name| format!("name: \"VkPhysicalDevice{name}\"");
    let (maintenance4, portability) =
        (row("Maintenance4Features"), row("PortabilitySubsetFeaturesKHR"));
    assert_contains(&generate("1.3"), &[&maintenance4, &portability]);
    assert_lacks(&generate("1.2"), &[&maintenance4]);
}

#[test]
fn a_file_has_nothing_of_the_part_unless_it_is_asked_for() {
    let bindings = cli!("generate", "--api-version", "1.0", "--no-docs").success();
    assert_lacks(&bindings, &["mod requirements", "requirements::Queries"]);
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn an_old_release_gives_what_it_knows_and_says_what_it_does_not() {
    let too_old = ["does not say how it compares", "too old to say what shaders need"];
    let whole = ["maxViewports: wanted at least 2", "feature shaderFloat64"];
    for (release, expected) in
        [("1.0.12", too_old), ("1.1.106", too_old), ("1.2.175", whole), ("1.3.281", whole)]
    {
        let printed = run_program(&scanned(&program(), Some(release)), &program());
        assert_contains(&printed, &["feature wideLines: wanted true", expected[0], expected[1]]);
    }
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn an_old_release_without_links_has_the_same_features_and_limits_in_common() {
    let bindings = cli!(
        "generate",
        "--registry",
        support::release("1.3.236"),
        "--with",
        "requirements",
        "--no-docs"
    );
    assert_contains(
        &bindings.success(),
        &[
            "\"meshShaderNV\"",
            "\"bufferDeviceAddressEXT\"",
            "(\"subgroupSupportedStages\", \"supportedStages\")",
        ],
    );
}

#[test]
#[ignore = "compiles the crate"]
fn a_crate_has_the_part_without_any_vendor() {
    let folder = scratch();
    let bindings = folder.path().join("bindings");
    cli!("generate", "--crate", bindings, "--no-docs").success();
    let mut cargo = support::cargo(&bindings);
    cargo.args([
        "rustc",
        "--profile=check",
        "--no-default-features",
        "--features=requirements",
        "--",
        "-Dwarnings",
    ]);
    Run::of(&mut cargo).success();
}

/// Sets each member of each structure by the compiler's offset, and looks at what the part read.
#[test]
#[ignore = "compiles every structure"]
fn the_tables_have_the_compilers_layout() {
    let mut code = String::from(
        "use bindings::{requirements::Requirements, vk};
        fn expect<T: Default>(ask: fn(Requirements, T) -> Requirements, members: &[(usize, &str)]) {
            for (offset, name) in members {
                let mut wanted = T::default();
                unsafe { (&raw mut wanted).cast::<u8>().add(*offset).write(0x7F) };
                let read = format!(\"{:?}\", ask(Requirements::new(0), wanted));
                assert!(read.contains(name) && read.matches(\"\\\"VkPhysicalDevice\").count() == 1, \"{name}: {read}\");
                println!(\"{name}\");
            }
        }
        fn main() {",
    );
    let mut count = 0;
    for structure in xml::STRUCTURES.iter().filter(|own| own.has_limits || !own.features.is_empty())
    {
        let (ty, method) =
            (&structure.name[2..], if structure.has_limits { "properties" } else { "features" });
        write!(code, "expect::<vk::{ty}>(Requirements::{method}, &[").unwrap();
        for (index, member) in structure.members.iter().enumerate() {
            let shown = structure
                .features
                .get(index)
                .map_or(format!("::{member},"), |name| format!("(\"{name}\")"));
            write!(
                code,
                "(std::mem::offset_of!(vk::{ty}, {}), {shown:?}),",
                member.to_snake_case()
            )
            .unwrap();
            count += 1;
        }
        code.push_str("]);\n");
    }
    code.push('}');
    assert_eq!(run_program(&scanned(&code, None), &code).lines().count(), count);
    assert!(count > 1200, "{count}");
}
