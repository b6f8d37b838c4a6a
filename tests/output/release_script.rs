//! Runs the release script of docs/publishing.md against scratch repositories.
#![cfg(unix)]

use crate::cli;
use crate::support::{assert_contains, cargo, fixture, read, root, scratch, write, Run};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

/// Packaging makes all the checks of publishing, and uploads nothing.
const CARGO_THAT_ONLY_PACKAGES: &str = r#"#!/bin/sh
if [ "$1" = publish ]; then shift; set -- package --no-verify "$@"; fi
exec "$REAL_CARGO" "$@"
"#;

/// The workflow's one step of several lines.
fn script() -> String {
    let page = read(root().join("docs/publishing.md"));
    let (_, step) = page.split_once("run: |\n").unwrap();
    step.split_once("```").unwrap().0.to_owned()
}

fn git(folder: &Path, arguments: &str) -> String {
    let identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"];
    Run::of(Command::new("git").current_dir(folder).args(identity).args(arguments.split(' ')))
        .success()
}

fn write_registry(folder: &Path, text: &str) {
    write(folder.join("vk.xml"), text);
    write(folder.join("video.xml"), read(fixture("small/video.xml")));
}

/// `temp/work`, with version 1.2.0 and its Cargo.lock committed and pushed to `temp/remote`.
fn create_repository(temp: &Path, is_workspace: bool) {
    git(temp, "init --bare remote");
    git(temp, "clone remote work");
    let (work, dir) = (temp.join("work"), temp.join("work/vk-bindings"));
    write_registry(&work.join("registry"), &read(fixture("small/vk.xml")));
    cli!(
        "generate",
        "--registry",
        fixture("small"),
        "--crate",
        dir,
        "--crate-name",
        "my-vulkan",
        "--crate-version",
        "1.2.0"
    )
    .success();
    if is_workspace {
        write(
            work.join("Cargo.toml"),
            "[workspace]\nmembers = [\"vk-bindings\"]\nresolver = \"2\"\n",
        );
    }
    Run::of(cargo(&dir).arg("generate-lockfile")).success();
    for command in ["add .", "commit -m Start", "push -u origin HEAD"] {
        git(&work, command);
    }
    let shim = write(temp.join("bin/cargo"), CARGO_THAT_ONLY_PACKAGES);
    std::fs::set_permissions(shim, std::fs::Permissions::from_mode(0o755)).unwrap();
    std::os::unix::fs::symlink(env!("CARGO_BIN_EXE_vk-bindgen"), temp.join("bin/vk-bindgen"))
        .unwrap();
}

/// Runs the script as GitHub does, with `registry` as Khronos's newest.
fn follow(temp: &Path, registry: &str) -> Run {
    write_registry(&temp.join("docs/xml"), registry);
    let path = format!("{}/bin:{}", temp.display(), std::env::var("PATH").unwrap());
    let mut bash = Command::new("bash");
    bash.current_dir(temp.join("work")).args(["-e", "-c", &script()]);
    bash.env("PATH", path).env("RUNNER_TEMP", temp).env("REAL_CARGO", env!("CARGO"));
    Run::of(bash.env("CARGO_TARGET_DIR", temp.join("target")))
}

#[test]
#[ignore = "needs git, bash and jq"]
fn the_documented_workflow_releases_each_change_once() {
    let round = r#"<enum value="1" name="VK_SHAPE_ROUND"/>"#;
    let added = read(fixture("small/vk.xml"))
        .replace(round, &format!(r#"{round}<enum value="2" name="VK_SHAPE_FLAT"/>"#));
    let renamed = added.replace("VK_SHAPE_FLAT", "VK_SHAPE_LEVEL");
    for is_workspace in [false, true] {
        let folder = scratch();
        let temp = folder.path();
        create_repository(temp, is_workspace);
        for registry in [&added, &added, &renamed] {
            follow(temp, registry).success();
        }
        assert_eq!(follow(temp, "<registry").code, Some(2));
        assert_eq!(
            git(&temp.join("remote"), "log --all --format=%s"),
            "Release 2.0.0\nRelease 1.3.0\nStart\n"
        );
        assert_eq!(git(&temp.join("work"), "status --porcelain"), "");
        assert!(temp.join("target/package/my-vulkan-2.0.0+1.0.7.crate").exists());
        assert_contains(
            &read(temp.join("work/CHANGELOG.md")),
            &["**2.0.0**", "**1.3.0**", "VK_SHAPE_FLAT"],
        );
    }
}
