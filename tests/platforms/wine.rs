//! The examples, built for Windows and run on lavapipe through Wine.

use crate::cross::{built, cargo_for};
use crate::displays::Xvfb;
use crate::support::{assert_contains, root, scratch, write, Run};
use crate::window::example::{assert_shows_only, SIZES};
use std::process::Command;

const TARGET: &str = "x86_64-pc-windows-gnu";

/// Rust's `std` seeds its hash maps with this function, which Wine 8 lacks.
const BCRYPTPRIMITIVES: &str = "
unsigned char SystemFunction036(void*, unsigned long);
__declspec(dllexport) int ProcessPrng(void* bytes, unsigned long long size) { return SystemFunction036(bytes, size); }
";

/// A fresh Windows installation, with a screen.
struct Wine {
    folder: tempfile::TempDir,
    screen: Xvfb,
}

impl Wine {
    fn start() -> Self {
        let folder = scratch();
        write(folder.path().join("prng.c"), BCRYPTPRIMITIVES);
        let mut gcc = Command::new("x86_64-w64-mingw32-gcc");
        gcc.args(["-shared", "-o", "bcryptprimitives.dll", "prng.c", "-ladvapi32"]);
        Run::of(gcc.current_dir(folder.path())).success();
        Self { folder, screen: Xvfb::start() }
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new("timeout");
        self.screen.connect(&mut command).args(["300", program]).current_dir(self.folder.path());
        command.env("WINEPREFIX", self.folder.path().join("prefix")).env("WINEDEBUG", "-all");
        // Otherwise Wine offers to download Mono and Gecko.
        command.env("WINEDLLOVERRIDES", "mscoree,mshtml=");
        command
    }

    fn run(&self, program: &str, arguments: &[&str]) -> String {
        let output =
            Run::of(self.command("wine").arg(built(TARGET, program)).args(arguments)).success();
        println!("{program}:\n{output:.600}");
        output
    }
}

impl Drop for Wine {
    fn drop(&mut self) {
        Run::of(self.command("wineserver").arg("--wait"));
    }
}

#[test]
#[ignore = "a sweep that builds std for Windows, and needs Wine; see docs/development.md"]
fn sweep_the_examples_on_windows() {
    Run::of(cargo_for(TARGET, "std", "build", root()).arg("--examples")).success();
    Run::of(&mut cargo_for(TARGET, "std", "build", &root().join("examples/window"))).success();
    let wine = Wine::start();

    assert_contains(&wine.run("examples/device_report.exe", &[]), &["llvmpipe"]);
    assert_contains(&wine.run("examples/compute.exe", &[]), &["squared"]);
    wine.run("examples/triangle.exe", &["triangle.png"]);
    let png = std::fs::File::open(wine.folder.path().join("triangle.png")).unwrap();
    let mut png = png::Decoder::new(png).read_info().unwrap();
    let mut pixels = vec![0; png.output_buffer_size()];
    let size = png.next_frame(&mut pixels).unwrap();
    let near_the_top = size.line_size * (size.height as usize / 5) + size.line_size / 2;
    assert!(
        matches!(pixels[near_the_top..][..3], [200..=255, 0..100, 0..100]),
        "the top corner is red"
    );

    assert_shows_only(&wine.run("window-example.exe", &SIZES), &SIZES);
}
