//! A user's cargo project in a scratch folder.
//!
//! Its crates.io is a `vendor` folder of small made-up crates, so most tests need no network, and use
//! the small registry to be quick.

use crate::support::{cargo, fixture, read, scratch, write, Run};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A dependency on ash that compiles with the made-up libloading.
pub const ASH: &str = "ash = { version = \"0.38\", default-features = false }\n";

const VENDORED: &str = "[source.crates-io]\nreplace-with = \"vendored\"\n\
                        [source.vendored]\ndirectory = \"vendor\"\n[net]\noffline = true\n";
const ASH_FEATURES: &str = "[features]\nstd = []\ndebug = []\nloaded = []\nlinked = []\n";

pub struct Project(tempfile::TempDir);

pub fn manifest(name: &str, dependencies: &str) -> String {
    format!("[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2021\"\n\n[dependencies]\n{dependencies}")
}

/// Returns the command, to be run in `folder`.
pub fn vk_bindgen(folder: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vk-bindgen"));
    command.current_dir(folder).env("CARGO", env!("CARGO"));
    command
}

impl Project {
    /// Makes an empty folder, in which cargo uses the real crates.io.
    pub fn online() -> Self {
        Self(scratch())
    }

    /// Makes a folder with the made-up crates, but no manifest.
    pub fn empty() -> Self {
        let project = Self::online();
        project.write(".cargo/config.toml", VENDORED);
        // `init` must not take this crate's names for the project's.
        project.publish(
            "ash",
            "0.38.0+1.3.281",
            ASH_FEATURES,
            "// vk::ShedInfoKHR\nmacro_rules! a { () => { vk::ShedInfoKHR } }",
        );
        project.publish("ash", "0.37.3+1.3.251", ASH_FEATURES, "");
        for (name, version) in
            [("libloading", "0.8.9"), ("raw-window-handle", "0.6.2"), ("raw-window-metal", "1.1.0")]
        {
            project.publish(name, version, "", "");
        }
        project
    }

    /// Makes a library called `app`.
    pub fn new(dependencies: &str, code: &str) -> Self {
        let project = Self::empty();
        project.write("Cargo.toml", &manifest("app", dependencies));
        project.write("src/lib.rs", code);
        project
    }

    /// Adds a crate to the project's crates.io.
    pub fn publish(&self, name: &str, version: &str, dependencies: &str, code: &str) {
        let folder = format!("vendor/{name}-{version}");
        self.write(
            &format!("{folder}/Cargo.toml"),
            &manifest(name, dependencies).replace("0.1.0", version),
        );
        self.write(&format!("{folder}/src/lib.rs"), code);
        self.write(&format!("{folder}/.cargo-checksum.json"), "{\"files\":{}}");
    }

    /// Puts a package in `tools/vk-bindgen` that cargo can resolve in place of the generator.
    pub fn add_empty_generator(&self) {
        let features = "[features]\nconfig = []\ncode-pages = []\n";
        self.write("tools/vk-bindgen/Cargo.toml", &manifest("vk-bindgen", features));
        self.write("tools/vk-bindgen/src/lib.rs", "");
    }

    /// Returns the sorted names in a folder.
    pub fn file_names(&self, folder: &str) -> Vec<std::ffi::OsString> {
        let entries = self.path(folder).read_dir().unwrap();
        let mut names = Vec::from_iter(entries.map(|entry| entry.unwrap().file_name()));
        names.sort();
        names
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        write(self.path(name), text);
    }

    pub fn read(&self, name: &str) -> String {
        read(self.path(name))
    }

    /// Replaces `old`, which must be in the file.
    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "`{old}` is not in:\n{text}");
        self.write(name, &text.replacen(old, new, 1));
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(vk_bindgen(self.0.path()).args(arguments.split_whitespace()))
    }

    /// Runs `init` on the small registry, in a folder of the project.
    pub fn init_in(&self, folder: &str, flags: &str) -> Run {
        let mut command = vk_bindgen(&self.path(folder));
        command.args(["init", "--registry"]).arg(fixture("registries/small.xml"));
        Run::of(command.args(flags.split_whitespace()))
    }

    pub fn init(&self, flags: &str) -> Run {
        self.init_in(".", flags)
    }

    pub fn cargo(&self, arguments: &str) -> Run {
        Run::of(cargo(self.0.path()).args(arguments.split_whitespace()))
    }

    /// Asserts that the project compiles with the lock file as it is, and that cargo uses the patch.
    #[track_caller]
    pub fn assert_compiles(&self) {
        let run = self.cargo("check --workspace --locked");
        assert!(!run.stderr.contains("was not used"), "{}", run.stderr);
        run.success();
    }

    /// Returns the entries of the key `extension`.
    pub fn extensions(&self) -> Vec<String> {
        let text = self.read("vk-bindgen.toml");
        let list = text.split_once("\nextension = [").unwrap().1.split_once(']').unwrap().0;
        list.split('"').skip(1).step_by(2).map(str::to_owned).collect()
    }

    /// Returns every folder and file, with its content.
    fn files(&self) -> BTreeMap<PathBuf, Option<Vec<u8>>> {
        let (mut files, mut pending) = (BTreeMap::new(), vec![self.0.path().to_owned()]);
        while let Some(path) = pending.pop() {
            pending.extend(path.read_dir().into_iter().flatten().map(|it| it.unwrap().path()));
            files.insert(path.clone(), std::fs::read(path).ok());
        }
        files
    }

    /// Runs a command, and asserts that it changes nothing.
    #[track_caller]
    pub fn unchanged_by(&self, command: impl FnOnce(&Self) -> Run) -> Run {
        let (before, run, after) = (self.files(), command(self), self.files());
        let paths = before.keys().chain(after.keys());
        let changed = Vec::from_iter(paths.filter(|&path| before.get(path) != after.get(path)));
        assert!(changed.is_empty(), "{changed:?}\n{}", run.stderr);
        run
    }
}
