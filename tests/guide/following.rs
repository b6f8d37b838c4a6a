//! Does what the guide says, block by block, outside the checkout.

#[allow(dead_code)]
#[path = "../platforms/displays.rs"]
mod displays;

use crate::support::{assert_contains, cargo_at, read, scratch, write, Run};
use crate::{blocks, files};
use displays::{wait_until, Process, Xvfb};
use std::fs::File;
use std::path::Path;
use std::process::Command;

/// Returns a command that runs `line` in `folder`, with this build of vk-bindgen on the path.
fn shell(folder: &Path, line: &str) -> Command {
    let bin = Path::new(env!("CARGO_BIN_EXE_vk-bindgen")).parent().unwrap();
    let mut shell = cargo_at("sh", folder);
    shell.env("PATH", format!("{}:{}", bin.display(), std::env::var("PATH").unwrap()));
    shell.env("CARGO_TERM_QUIET", "true").env_remove("COLUMNS");
    shell.env("VK_LAYER_ENABLES", "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT");
    shell.args(["-c", line]);
    shell
}

#[test]
#[ignore = "builds winit, and needs glslang, Xvfb, xdotool, a Vulkan driver and the validation layers"]
fn following_the_guide_gives_what_it_shows() {
    let (blocks, scratch) = (blocks(), scratch());
    let (mut folder, mut printed) = (scratch.path().to_owned(), String::new());
    let (mut outputs, mut windows) = (0, 0);
    for (index, block) in blocks.iter().enumerate() {
        match block.language.as_str() {
            "sh" => {
                for line in block.text.lines() {
                    if let Some(inner) = line.strip_prefix("cd ") {
                        folder.push(inner);
                        use_the_oldest_rust(&folder.join("Cargo.toml"));
                    } else if line == "cargo run --bin triangle" {
                        assert_draws_in_a_window(&folder, line);
                        windows += 1;
                    } else {
                        let run = Run::of(&mut shell(&folder, line));
                        // Neither the compiler nor the layers have anything to say.
                        assert!(line != "cargo run" || run.stderr.is_empty(), "{}", run.stderr);
                        printed = run.success();
                    }
                }
            }
            "text" => {
                let shown: Vec<&str> = block.text.lines().filter(|line| *line != "…").collect();
                assert_contains(&printed, &shown);
                outputs += 1;
            }
            "diff" => {
                let [old, new] = [0, 1].map(|line| &block.text.lines().nth(line).unwrap()[1..]);
                let main = folder.join("src/main.rs");
                write(&main, read(&main).replace(old, new));
            }
            _ => {
                for (file, text) in files(&blocks[..=index]) {
                    write(folder.join(file), text);
                }
            }
        }
    }
    assert_eq!((outputs, windows), (2, 1));
}

/// Makes cargo choose the dependencies that `examples/window` has, so that they are built only once.
fn use_the_oldest_rust(manifest: &Path) {
    write(manifest, read(manifest).replace("[package]", "[package]\nrust-version = \"1.85\""));
}

fn assert_draws_in_a_window(folder: &Path, line: &str) {
    Run::of(&mut shell(folder, "cargo build")).success();
    let (screen, log) = (Xvfb::start(), folder.join("log"));
    let mut command = shell(folder, &format!("exec {line} 2>&1"));
    let mut program =
        Process::start(screen.connect(&mut command).stdout(File::create(&log).unwrap()));

    wait_until("the triangle appears", || screen.shows_the_triangle(800, 600));
    screen.xdotool("search --name Hello windowsize 900 300 windowfocus --sync");
    wait_until("the triangle has the new size", || screen.shows_the_triangle(900, 300));
    screen.xdotool("key Escape");
    assert!(program.0.wait().unwrap().success());
    assert_eq!(read(log), "");
}
