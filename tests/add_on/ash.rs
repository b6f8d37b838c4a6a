//! Compiles code against a crate named `ash`, which is built once for all tests.

use crate::support::{cargo, write, Run};
use serde_json::Value;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use vk_bindgen::{builder, Builder};

pub fn add_on() -> Builder {
    builder().add_to("ash-0.38")
}

pub fn text(options: Builder) -> String {
    options.generate().unwrap().to_string()
}

/// A compiled library named `ash`.
pub struct Ash(PathBuf);

impl Ash {
    pub fn published() -> &'static Self {
        static BUILT: OnceLock<Ash> = OnceLock::new();
        BUILT.get_or_init(|| Self::build("published-ash", "\"=0.38.0\""))
    }

    /// The stand-in for Vulkan 1.4 and `extensions`.
    pub fn stand_in(name: &str, extensions: &str) -> Self {
        let options = builder().compat("ash-0.38").api_version(1, 4).extension(extensions);
        options.no_docs().crate_dir(folder(name).join("ash")).generate().unwrap();
        Self::build(name, "{ path = \"ash\" }")
    }

    fn build(name: &str, dependency: &str) -> Self {
        let folder = folder(name);
        write(folder.join("src/lib.rs"), "");
        let manifest = format!("[package]\nname = \"{name}\"\nedition = \"2021\"\n[workspace]\n");
        write(folder.join("Cargo.toml"), format!("{manifest}[dependencies]\nash = {dependency}\n"));
        let messages = Run::of(cargo(&folder).args(["build", "--message-format=json"])).success();
        let messages = messages.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
        let built = messages.rev().find(|it| it["target"]["name"] == "ash").unwrap();
        Self(built["filenames"][0].as_str().unwrap().into())
    }

    /// Returns `tool`, which takes rustc's flags, ready to compile `file` with warnings denied.
    pub fn compiler(&self, tool: &str, file: &Path, edition: &str) -> Command {
        let mut command = Command::new(tool);
        command.current_dir(file.parent().unwrap()).arg(file);
        command.args(["--edition", edition, "-Dwarnings", "-L"]).arg(self.0.parent().unwrap());
        command.arg("--extern").arg(format!("ash={}", self.0.display()));
        command
    }

    /// Checks a `no_std` library of `code` and of the add-on as `mod newer`.
    pub fn check(&self, tool: &str, add_on: &str, code: &str, edition: &str) -> Run {
        let folder = crate::support::scratch();
        write(folder.path().join("newer.rs"), add_on);
        let file =
            write(folder.path().join("lib.rs"), format!("#![no_std]\npub mod newer;\n{code}"));
        let mut command = self.compiler(tool, &file, edition);
        Run::of(command.args(["--crate-type=lib", "--emit=metadata"]))
    }

    /// Builds `main` beside the add-ons, each a module of that name, and returns what it prints.
    #[track_caller]
    pub fn run(&self, add_ons: &[(&str, &str)], main: &str) -> String {
        let folder = crate::support::scratch();
        let mut main = main.to_owned();
        for (name, text) in add_ons {
            write(folder.path().join(format!("{name}.rs")), text);
            main += &format!("mod {name};\n");
        }
        let file = write(folder.path().join("main.rs"), main);
        // A stand-in has the new values itself, so a program's import of the prelude is unused there.
        Run::of(self.compiler("rustc", &file, "2021").arg("-Aunused-imports")).success();
        Run::of(&mut Command::new(folder.path().join("main"))).success()
    }
}

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}
