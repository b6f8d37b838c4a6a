//! Helpers that the integration tests share: the binary, scratch folders and the compiler.
#![allow(dead_code)]

mod material;

#[allow(unused_imports)]
pub use material::{
    extract_registry, release, release_tags, shared, specification, SPECIFICATION_RELEASE,
};
use std::ffi::OsStr;
use std::path::{Path, PathBuf, MAIN_SEPARATOR};
use std::process::{Command, Output};

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

pub fn fixture(name: &str) -> PathBuf {
    root().join("tests/fixtures").join(name)
}

/// Creates a temporary folder outside the checkout, so that cargo finds no workspace above it.
///
/// Its path is the one that child processes report. The system's temporary folder is behind a
/// symbolic link on macOS, and may have a short name such as `RUNNER~1` on Windows.
pub fn scratch() -> tempfile::TempDir {
    let real = std::env::temp_dir().canonicalize().unwrap();
    let without_verbatim_prefix = real.to_str().and_then(|path| path.strip_prefix(r"\\?\"));
    tempfile::tempdir_in(without_verbatim_prefix.map_or(real.as_path(), Path::new)).unwrap()
}

/// Returns the `file://` URL of an absolute path that needs no percent-encoding.
pub fn file_url(path: &Path) -> String {
    let path = path.display().to_string().replace(MAIN_SEPARATOR, "/");
    format!("file:///{}", path.trim_start_matches('/'))
}

pub fn write(path: impl AsRef<Path>, content: impl AsRef<[u8]>) -> PathBuf {
    let path = path.as_ref();
    std::fs::create_dir_all(path.parent().unwrap()).unwrap();
    std::fs::write(path, content).unwrap();
    path.to_owned()
}

pub fn read(path: impl AsRef<Path>) -> String {
    let path = path.as_ref();
    std::fs::read_to_string(path).unwrap_or_else(|cause| panic!("{}: {cause}", path.display()))
}

/// A finished process.
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let Output { status, stdout, stderr } = command.output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
        Self { code: status.code(), stdout: text(stdout), stderr: text(stderr) }
    }

    /// Asserts that the run succeeded, and returns its standard output.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.code, Some(0), "{:.3000}\n{:.6000}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.success()).unwrap()
    }

    /// Asserts exit 2, no output, and a message with each of `words`.
    #[track_caller]
    pub fn refusal(self, words: &[&str]) {
        assert_eq!((self.code, self.stdout.as_str()), (Some(2), ""), "{}", self.stderr);
        assert_contains(&self.stderr, words);
    }
}

/// Returns whether `text` contains `part`, counting `/` and the system's path separator as equal.
fn contains(text: &str, part: &str) -> bool {
    text.contains(part)
        || cfg!(windows) && text.replace('\\', "/").contains(&part.replace('\\', "/"))
}

#[track_caller]
pub fn assert_contains(text: &str, words: &[&str]) {
    for word in words {
        assert!(contains(text, word), "`{word}` is not in:\n{text:.4000}");
    }
}

#[track_caller]
pub fn assert_lacks(text: &str, words: &[&str]) {
    for word in words {
        assert!(!contains(text, word), "`{word}` should not be there");
    }
}

pub fn vk_bindgen(arguments: &[&dyn AsRef<OsStr>]) -> Run {
    Run::of(Command::new(env!("CARGO_BIN_EXE_vk-bindgen")).args(arguments).env_remove("COLUMNS"))
}

/// Runs the binary with anything that is a string or a path.
#[macro_export]
macro_rules! cli {
    ($($argument:expr),* $(,)?) => { $crate::support::vk_bindgen(&[$(&$argument),*]) };
}

/// Returns a cargo command that runs in `folder`, with a target folder that the tests share.
pub fn cargo(folder: &Path) -> Command {
    cargo_at(env!("CARGO"), folder)
}

/// Like [`cargo`], but with the cargo of another toolchain.
pub fn cargo_at(program: impl AsRef<OsStr>, folder: &Path) -> Command {
    let mut cargo = Command::new(program);
    cargo
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("nested"));
    cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false");
    cargo
}

fn rustc(folder: &Path, edition: &str) -> Command {
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()));
    rustc.current_dir(folder).args(["--edition", edition, "-Dwarnings", "program.rs"]);
    rustc
}

fn stage(bindings: &str, head: &str, code: &str) -> tempfile::TempDir {
    let folder = scratch();
    write(folder.path().join("bindings.rs"), bindings);
    write(
        folder.path().join("program.rs"),
        format!("{head}mod bindings {{ include!(\"bindings.rs\"); }}\n{code}"),
    );
    folder
}

/// Checks a `no_std` library of `mod bindings` and `code`, with warnings denied.
pub fn check(bindings: &str, code: &str, edition: &str) -> Run {
    let folder = stage(bindings, "#![no_std]\npub ", code);
    Run::of(rustc(folder.path(), edition).args(["--crate-type=lib", "--emit=metadata"]))
}

/// Builds a program of `mod bindings` and `code`, with warnings denied, and runs it.
#[track_caller]
pub fn run_program(bindings: &str, code: &str) -> String {
    let folder = stage(bindings, "", code);
    Run::of(&mut rustc(folder.path(), "2021")).success();
    let program = folder.path().join("program").with_extension(std::env::consts::EXE_EXTENSION);
    Run::of(&mut Command::new(program)).success()
}

/// Commits a copy of the working tree to a new repository in `folder`, and returns its URL.
pub fn git_repository(folder: &Path) -> String {
    let files = Run::of(Command::new("git").current_dir(root()).args([
        "ls-files",
        "--cached",
        "--others",
        "--exclude-standard",
    ]))
    .success();
    for file in files.lines().filter(|file| root().join(file).is_file()) {
        write(folder.join(file), std::fs::read(root().join(file)).unwrap());
    }
    let identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    for step in [&["init", "-q"][..], &["add", "."], &["commit", "-qm", "Snapshot"]] {
        Run::of(Command::new("git").current_dir(folder).args(identity).args(step)).success();
    }
    file_url(folder)
}
