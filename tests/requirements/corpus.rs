//! The GLSL shaders of `shaders/`, compiled with glslang.
//!
//! Comments at the top of each say what it needs:
//!
//! - `features`: all that its plan enables on a device that has everything, or `none`
//! - `vulkan`: the first version that it compiles for, if that is not 1.0
//! - `glslang`: a major version of glslang that compiles it, if 12 does not
//!
//! The variable `GLSLANG` names another compiler than `glslangValidator`.
#![allow(dead_code, reason = "each test target uses only some of it")]

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{LazyLock, Mutex, PoisonError};
use std::{env, fs};

/// What `glslang --version` prints, which starts like `Glslang Version: 11:12.0.0`.
static GLSLANG_VERSION: LazyLock<String> = LazyLock::new(|| {
    let output = glslang().arg("--version").output().expect("install glslang-tools");
    String::from_utf8(output.stdout).unwrap()
});

pub struct Shader {
    pub name: String,
    path: PathBuf,
    source: String,
}

fn glslang() -> Command {
    Command::new(env::var_os("GLSLANG").unwrap_or_else(|| OsString::from("glslangValidator")))
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/requirements/shaders")
}

/// Returns the shaders that this glslang compiles, and prints the names of the others.
pub fn all() -> Vec<Shader> {
    let version = GLSLANG_VERSION.split([':', '.']).nth(2).unwrap();
    let version: u32 = version.parse().unwrap();
    let names: BTreeSet<_> =
        fs::read_dir(folder()).unwrap().map(|file| file.unwrap().file_name()).collect();
    let mut shaders: Vec<_> =
        names.iter().map(|name| Shader::named(name.to_str().unwrap())).collect();
    shaders.retain(|shader| {
        let needed = shader.header("glslang").map_or(0, |major| major.parse().unwrap());
        if needed > version {
            println!("{} is left out: it needs glslang {needed}", shader.name);
        }
        needed <= version
    });
    assert!(shaders.len() > 70);
    shaders
}

impl Shader {
    pub fn named(name: &str) -> Self {
        let path = folder().join(name);
        Self { name: name.into(), source: fs::read_to_string(&path).expect(name), path }
    }

    fn header(&self, key: &str) -> Option<&str> {
        self.source.lines().find_map(|line| line.strip_prefix(&format!("// {key}: ")))
    }

    /// Returns glslang's name of its stage, such as `comp`.
    pub fn stage(&self) -> &str {
        self.name.rsplit('.').next().unwrap()
    }

    pub fn features(&self) -> BTreeSet<&str> {
        self.header("features")
            .expect(&self.name)
            .split(' ')
            .filter(|&name| name != "none")
            .collect()
    }

    /// Returns the minor number of the first Vulkan that it compiles for.
    pub fn first_minor(&self) -> u32 {
        self.header("vulkan").map_or(0, |version| version["1.".len()..].parse().unwrap())
    }

    /// Compiles it for Vulkan 1.`minor`. The result is cached, since glslang is slow to start.
    pub fn compile(&self, minor: u32) -> Vec<u32> {
        static CACHE_LOCK: Mutex<()> = Mutex::new(());
        let mut key = DefaultHasher::new();
        (&*GLSLANG_VERSION, &self.source, minor).hash(&mut key);
        let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("corpus");
        let compiled = cache.join(format!("{}.{:x}.spv", self.name, key.finish()));

        let _lock = CACHE_LOCK.lock().unwrap_or_else(PoisonError::into_inner);
        if !compiled.exists() {
            fs::create_dir_all(cache).unwrap();
            let mut command = glslang();
            command.args(["--target-env", &format!("vulkan1.{minor}"), "-o"]);
            let output = command.arg(&compiled).arg(&self.path).output().unwrap();
            assert!(output.status.success(), "{}: {output:?}", self.name);
        }
        crate::assembler::words(&fs::read(compiled).unwrap())
    }
}
