//! Khronos's releases and specification, which the repository does not hold.
//!
//! They come from `../shared` where that has them, and otherwise from the clone of Vulkan-Docs that
//! the variable `VULKAN_DOCS` names. `.ci/run` reads a test's `#[ignore]` reason to see what it needs:
//!
//! | The reason contains | The test runs when |
//! |---|---|
//! | `../shared or VULKAN_DOCS` | either is there |
//! | only `../shared`, or only `VULKAN_DOCS` | that one is there |
//!
//! This file uses only `std`, so that unit tests can include it with `#[path]`.
#![allow(dead_code)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, PoisonError};

/// The release whose sources [`specification`] gives.
pub const SPECIFICATION_RELEASE: &str = "1.4.360";

/// Returns a path in `../shared`, for material that no clone of Vulkan-Docs has.
pub fn shared(name: &str) -> PathBuf {
    in_shared(name).unwrap_or_else(|| panic!("../shared/{name} is missing"))
}

/// Returns the folder with the `vk.xml` and any `video.xml` of a release such as `1.3.281`.
pub fn release(version: &str) -> PathBuf {
    in_shared(&format!("registries/{version}")).unwrap_or_else(|| {
        extracted(version, |folder| extract_registry(&release_tag(version), folder))
    })
}

/// Returns the specification's AsciiDoc sources, laid out as in a checkout of Vulkan-Docs.
pub fn specification() -> PathBuf {
    in_shared("spec").unwrap_or_else(|| {
        extracted(&format!("specification-{SPECIFICATION_RELEASE}"), |folder| {
            let archive = folder.join("sources.tar");
            let parts = ["appendices", "chapters", "config", "registry.adoc", "xml/registry.rnc"];
            let git_tag = release_tag(SPECIFICATION_RELEASE);
            std::fs::write(&archive, output(git().args(["archive", &git_tag]).args(parts)))
                .unwrap();
            output(Command::new("tar").arg("-xf").arg(&archive).current_dir(folder));
            std::fs::remove_file(archive).unwrap();
        })
    })
}

/// Returns the git tag of every release in the clone, oldest first.
pub fn release_tags() -> Vec<String> {
    lines(git().args(["tag", "--list", "v1.*", "--sort=version:refname"]))
}

/// Writes the `vk.xml` and `video.xml` of one of [`release_tags`] into `folder`.
pub fn extract_registry(git_tag: &str, folder: &Path) {
    let paths = ["src/spec/vk.xml", "xml/vk.xml", "xml/video.xml"];
    let found = lines(git().args(["ls-tree", "--name-only", git_tag]).args(paths));
    assert!(!found.is_empty(), "{git_tag} has no vk.xml");
    for path in found {
        let content = output(git().args(["cat-file", "blob", &format!("{git_tag}:{path}")]));
        std::fs::write(folder.join(Path::new(&path).file_name().unwrap()), content).unwrap();
    }
}

fn release_tag(version: &str) -> String {
    let names = [format!("v{version}"), format!("v{version}-core")];
    let named = lines(git().args(["tag", "--list"]).args(names)).pop();
    let found = named.or_else(|| dated_tag(version.strip_prefix("1.0.")?));
    found.unwrap_or_else(|| panic!("the clone in VULKAN_DOCS has no release {version}"))
}

/// Up to 1.0.32 a git tag gives only the date, so the version has to be read from the registry.
fn dated_tag(patch: &str) -> Option<String> {
    let definition = format!("<name>VK_HEADER_VERSION</name> {patch}<");
    lines(git().args(["tag", "--list", "v1.0-core-*"])).into_iter().find(|git_tag| {
        let registry = output(git().args(["show", &format!("{git_tag}:src/spec/vk.xml")]));
        String::from_utf8_lossy(&registry).contains(&definition)
    })
}

fn in_shared(name: &str) -> Option<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared").join(name);
    path.exists().then_some(path)
}

/// Returns a folder under `target/` that `fill` writes once. It appears whole or not at all.
fn extracted(name: &str, fill: impl FnOnce(&Path)) -> PathBuf {
    static ONE_THREAD: Mutex<()> = Mutex::new(());
    let _guard = ONE_THREAD.lock().unwrap_or_else(PoisonError::into_inner);
    let cache = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/vulkan-docs");
    let folder = cache.join(name);
    if !folder.exists() {
        let draft = cache.join(format!("{name}.{}", std::process::id()));
        std::fs::create_dir_all(&draft).unwrap();
        fill(&draft);
        // The rename fails if another process was quicker.
        if std::fs::rename(&draft, &folder).is_err() {
            std::fs::remove_dir_all(draft).unwrap();
        }
    }
    folder
}

fn git() -> Command {
    let clone = std::env::var_os("VULKAN_DOCS").filter(|path| !path.is_empty());
    let mut git = Command::new("git");
    git.arg("-C").arg(clone.expect("set VULKAN_DOCS to a clone of KhronosGroup/Vulkan-Docs"));
    git
}

fn output(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap_or_else(|cause| panic!("{command:?}: {cause}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn lines(command: &mut Command) -> Vec<String> {
    String::from_utf8(output(command)).unwrap().lines().map(str::to_owned).collect()
}
