//! What a build says when the program or its build script has a mistake, and when it has none.

use crate::project::{build_script, manifest, Project, INCLUDE, SCAN};
use crate::support::{assert_contains, assert_lacks, read, root, Run};

/// Neither the package's build script nor its code has a warning.
fn assert_quiet(run: Run, package: &str) {
    assert_lacks(&run.stderr, &[&format!("warning: {package}@"), &format!("warning: `{package}`")]);
    run.success();
}

#[test]
#[ignore = "compiles the generator"]
fn a_misspelt_name_gets_the_right_one_and_a_correct_program_no_warning() {
    let project = Project::new("misspelt", SCAN);
    project.write("src/main.rs", read(root().join("examples/build-script/src/main.rs")));
    let correct = project.check();
    assert_quiet(correct, "misspelt");

    for (code, meant) in [
        ("vk::Format::R8G8B8A8_UNROM", "R8G8B8A8_UNORM"),
        ("vk::ImageLayout::PRESENT_SRC", "PRESENT_SRC_KHR"),
        ("vk::SwapchainCreateInfo::default()", "SwapchainCreateInfoKHR"),
        ("|entry: Entry| entry.create_instanse(todo!(), None)", "create_instance"),
        ("vk::ImageCreateInfo::default().mip_levles(1)", "mip_levels"),
        ("{ use khr::swapchian; }", "swapchain"),
        ("vulkan::window::create_surface", ".with(Part::Window)"),
    ] {
        project.write_main(&format!("let _ = {code};"));
        assert_contains(&project.check().stderr, &[meant]);
    }
}

#[test]
#[ignore = "compiles the generator"]
fn a_crate_of_the_workspace_that_is_not_scanned_is_named() {
    let project = Project::new("unused", "");
    project.write("Cargo.toml", "[workspace]\nmembers = [\"app\", \"gpu\"]\nresolver = \"2\"\n");
    project.write("gpu/Cargo.toml", manifest("gpu", root()));
    project.write("gpu/build.rs", build_script(SCAN));
    project.write("gpu/src/lib.rs", format!("{INCLUDE}pub use vulkan::{{vk, Device}};\npub const F: vk::Filter = vk::Filter::LINEAR;"));
    let package = "[package]\nname = \"app\"\nversion = \"0.0.0\"\nedition = \"2021\"\n";
    project.write("app/Cargo.toml", format!("{package}[dependencies]\ngpu.path = \"../gpu\"\n"));
    let with_call = |call: &str| {
        let main = format!(
            "fn main() {{ let _ = (gpu::vk::Filter::LINEAR, |_device: gpu::Device| {call}); }}"
        );
        project.write("app/src/main.rs", main);
        project.check()
    };

    let unscanned = with_call("unsafe { _device.device_wait_idle() }");
    assert_contains(
        &unscanned.stderr,
        &["../app uses `device_wait_idle`,", ".scan(\"../app/src\")"],
    );
    assert_quiet(with_call("()"), "gpu");

    project.write("gpu/build.rs", build_script(&format!("{SCAN}.scan(\"../app/src\")")));
    assert_quiet(with_call("unsafe { _device.device_wait_idle() }"), "gpu");
}

#[test]
#[ignore = "compiles the generator"]
fn the_linked_loader_is_looked_for_in_the_sdk() {
    let project =
        Project::new("linked", ".scan(\"src\").no_docs().loader(vk_bindgen::Loader::Linked)");
    project.write_main("let _ = Entry::linked();");
    for sdk in ["/one/sdk", "/another/sdk"] {
        let report = project.script_report(&[("VULKAN_SDK", sdk)]);
        assert_contains(
            &report["linked_paths"].to_string().to_lowercase(),
            &[&format!("{sdk}/lib")],
        );
    }
}
