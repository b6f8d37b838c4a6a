//! A user's package around generated bindings. The tests of the part `bytemuck` use it too.

use crate::support::{assert_contains, cargo, scratch, write, Run};
use std::path::Path;
use vk_bindgen::Builder;

/// A line that must not compile: the error's code, the line, and a line like it that compiles.
pub type Misuse = (&'static str, &'static str, &'static str);

/// A program that reaches its bindings as `bindings`.
pub struct Project {
    folder: tempfile::TempDir,
    /// What `main.rs` starts with, on its first line.
    head: &'static str,
}

impl Project {
    pub fn on_file(options: Builder) -> Self {
        let project = Self::new("mod bindings { include!(\"../bindings.rs\"); }", "");
        write(
            project.path().join("bindings.rs"),
            options.no_docs().generate().unwrap().to_string(),
        );
        project
    }

    /// `package` is the crate's name, and `features` are the only ones that are turned on.
    pub fn on_crate(options: Builder, package: &str, features: &[&str]) -> Self {
        let dependency = format!(
            "bindings = {{ path = 'bindings', package = '{package}', default-features = false, \
             features = {features:?} }}"
        );
        let project = Self::new("", &dependency);
        options.no_docs().crate_dir(project.path().join("bindings")).generate().unwrap();
        project
    }

    fn new(head: &'static str, dependency: &str) -> Self {
        let folder = scratch();
        // Projects share a build folder, so each program needs a name of its own.
        let name = folder.path().file_name().unwrap().to_str().unwrap().replace('.', "user");
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2021'\n[dependencies]\nbytemuck = '1'\n{dependency}"
        );
        write(folder.path().join("Cargo.toml"), manifest);
        Self { folder, head }
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    /// Runs `cargo check` or `cargo run` with `code` as the program.
    pub fn cargo(&self, subcommand: &str, code: &str) -> Run {
        write(self.path().join("src/main.rs"), format!("{}\n{code}", self.head));
        Run::of(cargo(self.path()).args([subcommand, "-q", "--offline", "--message-format=short"]))
    }

    /// Runs a program that must compile without a warning, and returns what it printed.
    #[track_caller]
    pub fn run(&self, code: &str) -> String {
        let run = self.cargo("run", code);
        assert_eq!(run.stderr, "");
        run.success()
    }

    /// Asserts that each wrong line raises its error, and that the right lines compile. `prelude` is one line.
    pub fn assert_refuses(&self, prelude: &str, cases: &[Misuse]) {
        let program = |pick: fn(&Misuse) -> &'static str| {
            let lines: Vec<&str> = cases.iter().map(pick).collect();
            format!("{prelude} fn main() {{}}\n{}", lines.join("\n"))
        };
        let errors = self.cargo("check", &program(|case| case.1)).stderr;
        for (line, (code, ..)) in (3..).zip(cases) {
            let start = format!("src/main.rs:{line}:");
            let is_there = |error: &str| {
                error.replace('\\', "/").starts_with(&start) && error.contains(&format!("[{code}]"))
            };
            assert!(errors.lines().any(is_there), "line {line} lacks {code}:\n{errors}");
        }
        assert_contains(&errors, &["could not compile"]);
        self.cargo("check", &program(|case| case.2)).success();
    }
}
