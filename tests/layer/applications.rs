//! Layers under the real loader, with real applications.

use crate::displays::Xvfb;
use crate::support::{assert_contains, assert_lacks, cargo, read, root, scratch, write, Run};
use crate::{cli, library};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const EXAMPLE: &str = "VK_LAYER_EXAMPLE_statistics";
const VALIDATION: &str = "VK_LAYER_KHRONOS_validation";
const OVERLAY: &str = "VK_LAYER_MESA_overlay";

/// The example's folder, which has its explicit manifest, and its implicit one under `share`.
static INSTALLED: LazyLock<PathBuf> = LazyLock::new(|| {
    let folder = library::example().parent().unwrap();
    let source = root().join("examples/layer/src/bin/manifest.rs");
    let manifests = library::manifests(folder, &source, "statistics_layer", &["", "--implicit"]);
    write(folder.join("statistics.json"), &manifests[0]);
    let implicit = write(folder.join("share/vulkan/implicit_layer.d/it.json"), &manifests[1]);
    let copy = implicit.with_file_name(library::example().file_name().unwrap());
    std::fs::copy(library::example(), copy).unwrap();
    folder.to_owned()
});

fn manifest_of(layer: &str) -> PathBuf {
    let installed = Path::new("/usr/share/vulkan/explicit_layer.d");
    match layer {
        VALIDATION => installed.join("VkLayer_khronos_validation.json"),
        OVERLAY => installed.join("VkLayer_MESA_overlay.json"),
        _ => INSTALLED.join("statistics.json"),
    }
}

/// Returns a command under `layers`, the first of which is nearest to the application.
fn under(layers: &[&str], program: impl AsRef<std::ffi::OsStr>) -> Command {
    // Some loaders order the layers of `VK_INSTANCE_LAYERS` by where they found them.
    let manifests = layers.iter().map(|name| manifest_of(name));
    let mut command = Command::new(program);
    command.env("VK_LAYER_PATH", std::env::join_paths(manifests).unwrap());
    command.env("VK_INSTANCE_LAYERS", layers.join(":")).env("VK_LOADER_DEBUG", "layer");
    command
}

/// Runs it, and checks that the loader chained `layers` in that order and that nothing was invalid.
fn run(display: &Xvfb, layers: &[&str], command: &mut Command) -> Run {
    let run = Run::of(display.connect(command));
    assert_eq!(run.code, Some(0), "{layers:?}\n{}", run.stderr);
    let (_, chain) = run.stderr.split_once("vkCreateDevice layer callstack").expect("no chain");
    let (chain, _) = chain.split_once("<Device>").unwrap();
    let mut chained: Vec<&str> = chain.split_whitespace().collect();
    chained.retain(|word| [EXAMPLE, VALIDATION, OVERLAY].contains(word));
    assert_eq!(chained, layers);
    for output in [&run.stdout, &run.stderr] {
        assert!(!output.contains("Validation Error"), "{layers:?}\n{output:.3000}");
    }
    run
}

const CHAINS: [&[&str]; 5] = [
    &[EXAMPLE],
    &[EXAMPLE, VALIDATION],
    &[VALIDATION, EXAMPLE],
    &[EXAMPLE, OVERLAY],
    &[OVERLAY, EXAMPLE],
];

fn count(report: &str, label: &str) -> u64 {
    let mut counts = report.lines().filter_map(|line| line.strip_prefix(label));
    counts.next().unwrap_or_else(|| panic!("no `{label}` in:\n{report}")).parse().unwrap()
}

#[test]
#[ignore = "needs vkcube, Xvfb, a driver, and the validation and overlay layers"]
fn vkcube_runs_under_the_example_alone_and_beside_other_layers() {
    let display = Xvfb::start();
    let counts = CHAINS.map(|layers| {
        let report = run(&display, layers, under(layers, "vkcube").args(["--c", "30"])).stderr;
        assert_eq!(count(&report, "frames: "), 30, "{layers:?}");
        (count(&report, "draws: "), count(&report, "allocated bytes: "))
    });
    let [alone, above_validation, below_validation, above_overlay, below_overlay] = counts;
    assert!(alone.0 > 0 && alone.1 > 0);
    assert_eq!([above_validation, below_validation, above_overlay], [alone; 3]);
    // From below, the overlay's own work is seen too.
    assert!(below_overlay.0 > alone.0 && below_overlay.1 > alone.1);
}

#[test]
#[ignore = "needs vulkaninfo, Xvfb, a driver, and the validation and overlay layers"]
fn vulkaninfo_runs_under_the_example_alone_and_beside_other_layers() {
    let display = Xvfb::start();
    for layers in CHAINS {
        let run = run(&display, layers, &mut under(layers, "vulkaninfo"));
        assert_contains(&run.stdout, &[EXAMPLE, "Counts presents", "VK_KHR_swapchain"]);
        assert_eq!(count(&run.stderr, "frames: "), 0);
    }
}

/// LLP_LAYER_9.
#[test]
#[ignore = "needs vkcube, Xvfb and a driver"]
fn the_implicit_example_follows_its_variables() {
    let display = Xvfb::start();
    let report = |variables: &[&str]| {
        let mut vkcube = Command::new("vkcube");
        vkcube.args(["--c", "3"]).env("XDG_DATA_HOME", INSTALLED.join("share"));
        let run = Run::of(display.connect(vkcube.envs(variables.iter().map(|name| (name, "1")))));
        assert_eq!(run.code, Some(0), "{}", run.stderr);
        run.stderr
    };
    assert_eq!(count(&report(&["STATISTICS"]), "frames: "), 3);
    assert_lacks(&report(&[]), &["frames:"]);
    assert_lacks(&report(&["STATISTICS", "DISABLE_STATISTICS"]), &["frames:"]);
}

#[test]
#[ignore = "needs vulkaninfo and a driver"]
fn the_loader_shows_what_an_implicit_layer_offers_and_hides() {
    let (scratch, source) = (scratch(), root().join("tests/layer/fixtures"));
    let folder = scratch.path().join("vulkan/implicit_layer.d");
    library::build(&folder, &source.join("editor.rs"), "editor");
    let manifest = library::manifests(&folder, &source.join("editor_manifest.rs"), "editor", &[""]);
    write(folder.join("editor.json"), &manifest[0]);
    let vulkaninfo = |variable: &str| {
        let mut command = Command::new("vulkaninfo");
        Run::of(
            command.env("XDG_DATA_HOME", scratch.path()).env(variable, "1").env_remove("DISPLAY"),
        )
    };
    let (offered, hidden) =
        ("VK_EXAMPLE_offered ", ["VK_KHR_xlib_surface ", "VK_KHR_maintenance3 "]);

    let without = vulkaninfo("DISABLE_EDITOR").success();
    assert_contains(&without, &hidden);
    let with = vulkaninfo("UNRELATED").success();
    assert_lacks(&with, &hidden);
    let device_extensions =
        |report: &str| report.split_once("\nDevice Extensions").unwrap().1.to_owned();
    assert_contains(&device_extensions(&with), &[offered]);
    assert_lacks(&device_extensions(&without), &[offered]);

    // An error after forwarding must not make the loader free anything twice.
    for variable in ["REFUSE_INSTANCE", "REFUSE_DEVICE"] {
        let run = vulkaninfo(variable);
        assert_eq!(run.code, Some(1), "{}", run.stderr);
        assert_contains(&run.stderr, &["ERROR_TOO_MANY_OBJECTS"]);
    }
}

#[test]
#[ignore = "needs a driver, the validation layer and glslangValidator"]
fn the_driver_tests_pass_under_the_example() {
    let mut tests = Command::new(env!("CARGO"));
    tests.current_dir(root()).args(["test", "--quiet", "--test", "driver", "--"]);
    // Debian's driver is too old for the tests of Vulkan 1.4.
    tests.args(["--ignored", "--skip", "sweep_", "--skip", "vulkan_1_4::"]);
    let run =
        Run::of(tests.env("VK_ADD_LAYER_PATH", &*INSTALLED).env("VK_INSTANCE_LAYERS", EXAMPLE));
    // The triangle is one draw.
    assert_contains(&run.stderr, &["frames: 0\ndraws: 1\n"]);
    run.success();
}

#[test]
#[ignore = "a sweep; needs vkcube, vulkaninfo, Xvfb, a driver and the validation layer"]
fn sweep_a_layer_with_a_hook_for_every_command() {
    let (display, folder) = (Xvfb::start(), scratch());
    let commands = read(root().join("generated/src/layer/commands.rs"));
    let hooks = commands.lines().filter_map(|line| {
        let (name, level) = line.strip_prefix("    unsafe ")?.split_once(": vk::")?;
        let state = if level.starts_with("Device") { "u8" } else { "()" };
        Some(format!("Hook::new(trace::<{state}, commands::{name}>),\n"))
    });
    let minimal = include_str!("fixtures/minimal.rs").split("fn wait").next().unwrap();
    let source = minimal.replace("Hook::new(wait)", &hooks.collect::<String>())
        + r#"
        pub mod bindings { include!(concat!(env!("OUT_DIR"), "/vulkan.rs")); }
        fn trace<S, C: layer::Command>(_: &S, call: Call<C>) -> C::Output {
            eprintln!("hooked {:?}", call.name());
            call.forward()
        }
        const _: vk::Result = vk::Result::SUCCESS;"#;
    library::build(folder.path(), &write(folder.path().join("all.rs"), source), "all");
    let printer = r#"fn main() {
        print!("{}", all::bindings::layer::explicit_manifest::<all::Minimal>("./liball.so"));
    }"#;
    let printer = write(folder.path().join("printer.rs"), printer);
    let manifest = &library::manifests(folder.path(), &printer, "all", &[""])[0];
    let manifests = [write(folder.path().join("all.json"), manifest), manifest_of(VALIDATION)];
    for (program, arguments, hooked, calls) in [
        ("vkcube", &["--c", "30"][..], "vkQueuePresentKHR", 30..31),
        ("vulkaninfo", &[], "vkGetPhysicalDeviceProperties2", 1..1000),
    ] {
        let mut command = under(&[VALIDATION], program);
        command.args(arguments).env("VK_LAYER_PATH", std::env::join_paths(&manifests).unwrap());
        command.env("VK_INSTANCE_LAYERS", format!("VK_LAYER_TEST_minimal:{VALIDATION}"));
        let trace = run(&display, &[VALIDATION], &mut command).stderr;
        assert!(calls.contains(&trace.matches(&format!("hooked \"{hooked}")).count()), "{program}");
    }
}

/// Returns the page's code blocks in that language.
fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

/// Runs the lines of a code block in a shell, with our `vk-bindgen` and this cargo.
fn shell(display: &Xvfb, folder: &Path, lines: &str) -> Run {
    let programs = [env!("CARGO_BIN_EXE_vk-bindgen"), env!("CARGO")];
    let mut path = programs.map(|program| Path::new(program).parent().unwrap().to_owned()).to_vec();
    path.extend(std::env::split_paths(&std::env::var_os("PATH").unwrap()));
    let mut shell = Command::new("sh");
    shell.current_dir(folder).args(["-ec", lines]).env("PATH", std::env::join_paths(path).unwrap());
    let run = Run::of(display.connect(shell.env_remove("CARGO_TARGET_DIR")));
    assert_eq!(run.code, Some(0), "{lines}\n{}", run.stderr);
    run
}

#[test]
#[ignore = "needs vkcube, Xvfb and a driver"]
fn the_page_on_layers_leads_from_an_empty_crate_to_vkcube() {
    let (page, display, scratch) = (read(root().join("docs/layers.md")), Xvfb::start(), scratch());
    let (commands, code) = (blocks(&page, "sh"), blocks(&page, "rust"));
    shell(&display, scratch.path(), commands[0]);
    let package = scratch.path().join("frames");
    let manifest = read(package.join("Cargo.toml"));
    write(package.join("Cargo.toml"), format!("{manifest}\n{}", blocks(&page, "toml")[0]));
    write(package.join("src/lib.rs"), code[0]);
    write(package.join("src/bin/manifest.rs"), code[1]);
    let report = shell(&display, &package, commands[1]).stderr;
    assert_eq!(count(&report, "frames: "), 30);
    assert_lacks(&report, &["warning"]);

    // The later blocks are items that would stand in such a layer.
    let module = |(index, block)| format!("mod block{index} {{ use super::*; {block} }}\n");
    let modules: String = code[2..].iter().enumerate().map(module).collect();
    write(package.join("src/lib.rs"), format!("#![allow(dead_code)]\n{}{modules}", code[0]));
    cli!("update", package).success();
    Run::of(cargo(&package).args(["check", "--lib"])).success();
}
