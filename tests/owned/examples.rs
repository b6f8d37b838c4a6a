//! The examples leak nothing on lavapipe, whichever step of their set-up fails.

#[allow(dead_code)]
#[path = "../platforms/displays.rs"]
mod displays;

use crate::support::{assert_contains, cargo, root, scratch, Run};
use std::path::{Path, PathBuf};
use std::process::Command;

/// A folder with `failing_loader.c` as `libvulkan.so.1`.
struct FailingLoader {
    folder: tempfile::TempDir,
    real: String,
}

impl FailingLoader {
    fn build() -> Self {
        let (folder, mut cc) = (scratch(), Command::new("cc"));
        cc.args(["-shared", "-fPIC", "-Wall", "-Werror", "-o"])
            .arg(folder.path().join("libvulkan.so.1"));
        Run::of(cc.arg(root().join("tests/owned/failing_loader.c"))).success();
        let real = Run::of(Command::new("cc").arg("-print-file-name=libvulkan.so.1")).success();
        Self { folder, real: real.trim().to_owned() }
    }

    /// Returns a command that runs `program` under the validation layers, with nothing failing yet.
    fn command(&self, program: &Path) -> Command {
        let mut command = Command::new("timeout");
        command.arg("120").arg(program).env("VK_INSTANCE_LAYERS", "VK_LAYER_KHRONOS_validation");
        command.env("LD_LIBRARY_PATH", self.folder.path()).env("REAL_LOADER", &self.real);
        command.env("FAIL_AT", "0");
        command
    }
}

/// Makes each creating command fail in turn, until the program succeeds. Returns those commands.
///
/// The layers print to standard output, where the program's own lines start with `own_line`.
fn fail_each_step(command: &mut Command, own_line: &str) -> Vec<String> {
    let mut failed = Vec::new();
    loop {
        let run = Run::of(command.env("FAIL_AT", (failed.len() + 1).to_string()));
        let is_clean = run.stdout.lines().all(|line| line.starts_with(own_line));
        assert!(is_clean, "{}{}", run.stderr, run.stdout);
        let Some(name) = run.stderr.lines().find_map(|line| line.strip_prefix("failing ")) else {
            assert_contains(&run.success(), &[own_line]);
            return failed;
        };
        assert_eq!(run.code, Some(1), "{}", run.stderr);
        failed.push(name.to_owned());
    }
}

/// Runs a `cargo build` of one program, and returns its path.
fn built(build: &mut Command) -> PathBuf {
    let messages = Run::of(build.arg("--message-format=json")).success();
    let executable = |line| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        message["executable"].as_str().map(PathBuf::from)
    };
    messages.lines().rev().find_map(executable).unwrap()
}

#[test]
#[ignore = "needs a C compiler, a Vulkan driver and the validation layers"]
fn the_compute_example_leaks_nothing_whichever_step_fails() {
    let mut build = Command::new(env!("CARGO"));
    let program = built(build.current_dir(root()).args(["build", "--example", "compute"]));
    let loader = FailingLoader::build();
    let failed = fail_each_step(&mut loader.command(&program), "squared");
    assert_contains(&failed.join(" "), &["Device vkCreateBuffer", "Pipelines vkCreateCommandPool"]);

    // A leak would be noticed.
    for (skipped, report) in [
        ("vkDestroyBuffer", "VUID-vkDestroyDevice-device"),
        ("vkDestroyDevice", "has not been destroyed"),
        ("vkDestroyInstance", "leaked an instance"),
    ] {
        assert_contains(&Run::of(loader.command(&program).env("SKIP", skipped)).stdout, &[report]);
    }
}

#[test]
#[ignore = "builds winit, and needs Xvfb, a C compiler, a Vulkan driver and the validation layers"]
fn the_window_example_leaks_nothing_whichever_step_fails() {
    let program = built(cargo(&root().join("examples/window")).arg("build"));
    let (loader, screen) = (FailingLoader::build(), displays::Xvfb::start());
    let mut command = loader.command(&program);
    let failed = fail_each_step(screen.connect(command.args(["64x48", "32x64"])), "swapchain of");
    assert_eq!(failed[0], "vkCreateXlibSurfaceKHR");
    // The second swapchain is that of the resize.
    assert!(failed.iter().filter(|name| *name == "vkCreateSwapchainKHR").count() >= 2);
}
