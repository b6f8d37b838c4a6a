//! The part `window`, in each kind of output.

pub mod example;
mod program;

use crate::cross::cargo_for;
use crate::support::{assert_contains, cargo, release, root, scratch, write, Run};
use std::path::Path;
use vk_bindgen::{builder, Builder, Compat, Part};
use vk_bindings as bindings;

/// A call reads `sType(first member, second member, allocator) = surface`.
const REPORT: &str = "\
xlib: VK_KHR_surface VK_KHR_xlib_surface; 1000004000(11, 12, 99) = 7; unsupported; in use
xcb: VK_KHR_surface VK_KHR_xcb_surface; 1000005000(21, 22, 99) = 7; unsupported; in use
wayland: VK_KHR_surface VK_KHR_wayland_surface; 1000006000(31, 32, 99) = 7; unsupported; in use
win32: VK_KHR_surface VK_KHR_win32_surface; 1000009000(41, 42, 99) = 7; unsupported; in use
android: VK_KHR_surface VK_KHR_android_surface; 1000008000(51, (), 99) = 7; unsupported; in use
ohos: VK_KHR_surface VK_OHOS_surface; 1000685000(61, (), 99) = 7; unsupported; in use
xlib without a display: VK_KHR_surface VK_KHR_xlib_surface; unusable; unsupported; unusable
xcb without a connection: VK_KHR_surface VK_KHR_xcb_surface; unusable; unsupported; unusable
win32 without hinstance: VK_KHR_surface VK_KHR_win32_surface; unusable; unsupported; unusable
wayland with an xcb window: VK_KHR_surface VK_KHR_wayland_surface; unusable; unsupported; unusable
appkit with an xcb window: VK_KHR_surface VK_EXT_metal_surface; unsupported; unsupported; unsupported
uikit with an xcb window: VK_KHR_surface VK_EXT_metal_surface; unsupported; unsupported; unsupported
drm: unsupported; unsupported; unsupported; unsupported
";

/// Returns the report of bindings that lack the extensions with these words in their names.
fn report_without(platforms: &[&str]) -> String {
    let line = |line: &str| match line.split_once(": ").unwrap() {
        (label, rest) if platforms.iter().any(|platform| rest.contains(platform)) => {
            format!("{label}: {}\n", ["unsupported"; 4].join("; "))
        }
        _ => format!("{line}\n"),
    };
    REPORT.lines().map(line).collect()
}

/// A package with `program.rs` in it.
struct Project(tempfile::TempDir);

impl Project {
    fn new() -> Self {
        let folder = scratch();
        write(folder.path().join("src/program.rs"), include_str!("program.rs"));
        Self(folder)
    }

    fn scanned(&self) -> Builder {
        builder().scan(self.0.path().join("src/program.rs"))
    }

    fn run_on_file(&self, options: Builder) -> String {
        let bindings = options.with(Part::Window).no_docs().generate().unwrap();
        write(self.0.path().join("src/bindings.rs"), bindings.to_string());
        self.run("mod bindings { include!(\"bindings.rs\"); }", "")
    }

    /// `settings` are those of the dependency on the crate.
    fn run_on_crate(&self, options: Builder, settings: &str) -> String {
        options.crate_dir(self.0.path().join("vulkan")).no_docs().generate().unwrap();
        self.run("use vulkan as bindings;", &format!("vulkan = {{ path = 'vulkan', {settings} }}"))
    }

    fn run(&self, import: &str, dependency: &str) -> String {
        let main = "mod program;\nfn main() { print!(\"{}\", program::report()); }";
        write(self.0.path().join("src/main.rs"), format!("{import}\n{main}"));
        let package = "[package]\nname = 'surfaces'\nedition = '2024'\n[dependencies]";
        write(
            self.0.path().join("Cargo.toml"),
            format!("{package}\nraw-window-handle = '0.6'\n{dependency}"),
        );
        let run = Run::of(cargo(self.0.path()).args(["run", "--quiet"]));
        assert!(!run.stderr.contains("warning"), "{}", run.stderr);
        run.success()
    }
}

#[test]
fn each_handle_reaches_its_command_or_gives_an_error() {
    assert_eq!(program::report(), REPORT);
}

#[test]
#[ignore = "builds a program several times"]
fn in_a_single_file() {
    let project = Project::new();
    assert_eq!(project.run_on_file(project.scanned()), REPORT);
    assert_eq!(project.run_on_file(builder().extension("VK_KHR_swapchain")), REPORT);
}

#[test]
#[ignore = "builds a program several times"]
fn in_a_crate() {
    let (project, core) = (Project::new(), || builder().api_version(1, 0));
    let feature = "package = 'vk-bindings', features = ['window']";
    assert_eq!(project.run_on_crate(core().with(Part::Window), "package = 'vk-bindings'"), REPORT);
    assert_eq!(
        project.run_on_crate(builder(), &format!("{feature}, default-features = false")),
        REPORT
    );
    assert_eq!(project.run_on_crate(project.scanned(), feature), REPORT);
    let stand_in = core().compat(Compat::Ash038);
    assert_eq!(project.run_on_crate(stand_in, "package = 'ash', features = ['window']"), REPORT);
}

#[test]
#[ignore = "builds a program several times"]
fn an_excluded_platform_is_an_error_value() {
    let project = Project::new();
    let options = project.scanned().exclude("VK_KHR_xlib_surface").exclude("VK_EXT_metal_surface");
    assert_eq!(project.run_on_file(options), report_without(&["xlib_surface", "metal_surface"]));
    let none = builder().api_version(1, 0).exclude("VK_*_*_surface").exclude("VK_OHOS_surface");
    assert_eq!(project.run_on_file(none), report_without(&["VK_KHR_surface"]));
}

#[test]
#[ignore = "needs ../shared or VULKAN_DOCS"]
fn a_platform_that_the_registry_lacks_is_an_error_value() {
    let project = Project::new();
    let report = project.run_on_file(project.scanned().registry(release("1.0.41")));
    assert_eq!(report, report_without(&["VK_OHOS_surface", "metal_surface"]));
}

fn assert_type_checks(target: &str, libraries: &str, package: &Path, arguments: &[&str]) -> String {
    let run = Run::of(cargo_for(target, libraries, "check", package).args(arguments));
    assert!(run.code == Some(0) && !run.stderr.contains("warning:"), "{target}: {}", run.stderr);
    run.stderr
}

#[test]
#[ignore = "a sweep that checks std for five targets; see docs/development.md"]
fn sweep_the_window_code_type_checks_for_other_systems() {
    let folder = scratch();
    builder().api_version(1, 0).crate_dir(folder.path()).generate().unwrap();
    assert!(folder.path().join("src/window.rs").exists());
    for (target, libraries) in [
        ("aarch64-apple-darwin", "std"),
        ("aarch64-apple-ios", "std"),
        ("aarch64-unknown-linux-ohos", "core,alloc"),
        ("armv7-linux-androideabi", "core,alloc"),
        ("i686-pc-windows-msvc", "core,alloc"),
    ] {
        let only_window = ["--no-default-features", "--features=window"];
        let log = assert_type_checks(target, libraries, folder.path(), &only_window);
        assert_contains(&log, &[" vk-bindings v"]);
    }
    assert_type_checks("aarch64-apple-darwin", "std", &root().join("examples/window"), &[]);
}
