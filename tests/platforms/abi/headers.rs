//! Lists what Khronos's C headers declare. The registry has no say in this list.

use crate::support::{scratch, write, Run};
use std::path::{Path, PathBuf};
use std::process::Command;

/// Turns on every platform whose own headers are installed, or that needs none.
pub const INCLUDES: &str = include_str!("includes.h");

/// Macros that are not constants of the API.
const SWITCHES: [&str; 3] = ["VK_VERSION_", "VK_USE_", "VK_NULL_HANDLE"];

/// An installed Vulkan SDK, or the system's development package.
pub struct Sdk(PathBuf);

impl Sdk {
    pub fn find() -> Self {
        Self(std::env::var_os("VULKAN_SDK").map_or_else(|| "/usr".into(), PathBuf::from))
    }

    pub fn registry(&self) -> PathBuf {
        self.0.join("share/vulkan/registry")
    }

    pub fn compiler(&self, source: &Path) -> Command {
        let mut compiler = Command::new(std::env::var_os("CC").unwrap_or_else(|| "cc".into()));
        compiler.arg("-I").arg(self.0.join("include")).arg(source);
        compiler
    }

    pub fn declarations(&self) -> Vec<Declaration> {
        let folder = scratch();
        let source = write(folder.path().join("includes.c"), INCLUDES);
        parse(&Run::of(self.compiler(&source).args(["-E", "-dD"])).success())
    }
}

pub enum Declaration {
    Type { name: String },
    Member { owner: String, name: String, shape: Shape },
    Enumerant { owner: String, name: String },
    Constant { name: String },
}

pub enum Shape {
    BitField,
    Plain { dimensions: usize, is_number: bool },
}

/// Khronos writes one declaration to a line, which the preprocessor keeps.
fn parse(preprocessed: &str) -> Vec<Declaration> {
    let (mut declarations, mut open_type) = (Vec::new(), None);
    for line in lines_of_khronos(preprocessed) {
        let words: Vec<_> = line.split([' ', '*', ';', ',']).filter(|w| !w.is_empty()).collect();
        let declaration = match (open_type, &words[..]) {
            (_, []) => None,
            (_, ["#define", name, _, ..]) => constant(name),
            (_, ["typedef", "struct" | "union" | "enum", name, "{"]) => {
                open_type = Some(*name);
                Some(Declaration::Type { name: name.to_string() })
            }
            (_, ["}", ..]) => open_type.take().and(None),
            (Some(owner), &[name, "=", ..]) | (None, &["static", "const", owner, name, ..]) => {
                enumerant(owner, name)
            }
            (Some(owner), _) => Some(member(owner, line, &words)),
            (None, ["typedef", .., name]) if is_api_type(name) && !line.contains('(') => {
                Some(Declaration::Type { name: name.to_string() })
            }
            _ => None,
        };
        declarations.extend(declaration);
    }
    declarations
}

/// Follows the preprocessor's markers, which read `# 12 "path"`.
fn lines_of_khronos(preprocessed: &str) -> impl Iterator<Item = &str> {
    let mut is_khronos = false;
    preprocessed.lines().filter(move |line| {
        let Some(marker) = line.strip_prefix("# ") else { return is_khronos };
        is_khronos = marker.contains("/vulkan_");
        false
    })
}

fn is_api_type(name: &str) -> bool {
    name.starts_with("Vk") || name.starts_with("StdVideo")
}

fn constant(name: &str) -> Option<Declaration> {
    // Each extension defines its own name, which has lower-case letters, as 1.
    let is_extension = name != name.to_uppercase() && !name.ends_with(char::is_uppercase);
    let is_constant = name.starts_with("STD_VIDEO_") || name.starts_with("VK_") && !is_extension;
    let is_switch = SWITCHES.iter().any(|start| name.starts_with(start));
    (is_constant && !is_switch && !name.contains('('))
        .then(|| Declaration::Constant { name: name.to_owned() })
}

/// `…_MAX_ENUM` only makes a C enum 32 bits wide.
fn enumerant(owner: &str, name: &str) -> Option<Declaration> {
    (!name.contains("_MAX_ENUM"))
        .then(|| Declaration::Enumerant { owner: owner.to_owned(), name: name.to_owned() })
}

fn member(owner: &str, line: &str, words: &[&str]) -> Declaration {
    let declarator = line.split(['[', ':', ';']).next().unwrap().trim_end();
    let name = declarator.rsplit([' ', '*']).next().unwrap().to_owned();
    let is_integer = words[0].contains("int") && words[0].ends_with("_t");
    let is_number = is_integer || ["float", "double", "size_t", "int"].contains(&words[0]);
    let shape = if line.contains(':') {
        Shape::BitField
    } else {
        let dimensions = line.matches('[').count();
        Shape::Plain { dimensions, is_number: is_number && !line.contains('*') }
    };
    Declaration::Member { owner: owner.to_owned(), name, shape }
}
