//! The commands and their flags.

use super::release::refuse_number;
use crate::error::Result;
use crate::side::config;
use crate::{Builder, Part};
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;

const SELECTION: &str = "Selection (none means everything)";

const EXAMPLES: &str = "\
Examples:
  vk-bindgen init
  vk-bindgen generate --extension VK_AMD_rasterization_order
  vk-bindgen generate --crate vk-bindings
  vk-bindgen info vkCmdDraw
  vk-bindgen list --extension 'VK_KHR_*surface'
  vk-bindgen diff old/vk.xml embedded
  vk-bindgen uses src --api-version 1.2

Exit status: 0 success, 1 `--check` found a difference or `uses` a newer
item than --api-version, 2 bad input or usage.";

const INIT_EXAMPLES: &str = "\
Examples:
  vk-bindgen init
  vk-bindgen init --with window,requirements --extension VK_KHR_swapchain
  vk-bindgen init --standalone
  vk-bindgen init --build-script ../vk-bindgen";

const GENERATE_EXAMPLES: &str = "\
Examples:
  vk-bindgen generate --api-version 1.3 --extension VK_KHR_swapchain --out src/vulkan.rs
  vk-bindgen generate --scan src --loader dynamic --out src/vulkan.rs
  vk-bindgen generate --registry $VULKAN_SDK --crate vk-bindings --check
  vk-bindgen generate --add-to ash-0.38 --extension VK_KHR_maintenance7 --out src/newer.rs";

const INFO_EXAMPLES: &str = "\
Examples:
  vk-bindgen info VK_AMD_rasterization_order --json
  vk-bindgen info cmd_draw --spec Vulkan-Docs
  vk-bindgen info VUID-vkCmdDraw-renderpass
  vk-bindgen info samplerAnisotropy
  vk-bindgen info 1.3
  vk-bindgen info 1000018000
  cargo run 2>&1 | vk-bindgen info";

const USES_EXAMPLES: &str = "\
Examples:
  vk-bindgen uses src
  vk-bindgen uses Cargo.toml --json
  vk-bindgen uses src --api-version 1.2

Where the program checks for support at run time, write `// vk-bindgen: allow`
at the end of the line, or above the statement or function.";

/// Generates Rust bindings, extension metadata and documentation from the Vulkan registry
#[derive(Parser)]
#[command(name = "vk-bindgen", after_help = EXAMPLES)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Set a cargo project up with bindings that replace ash
    #[command(after_help = INIT_EXAMPLES)]
    Init(Box<Init>),
    /// Add the extensions that have come into use to vk-bindgen.toml, and regenerate
    #[command(after_help = "Example:\n  vk-bindgen update --check")]
    Update {
        /// A folder of the project
        #[arg(default_value = ".")]
        dir: PathBuf,
        /// Write nothing; exit with status 1 if an update is due
        #[arg(long)]
        check: bool,
    },
    /// Write bindings as one file or as a crate
    #[command(after_help = GENERATE_EXAMPLES)]
    Generate(Box<Generate>),
    /// Explain a name, a version, a value or a validation message
    #[command(after_help = INFO_EXAMPLES)]
    Info {
        /// A C or Rust name or a part of one, a version, an enumerant's value, a VUID or a whole
        /// validation message [default: standard input]
        #[arg(allow_negative_numbers = true)]
        name: Vec<String>,
        /// Print JSON
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        spec: Spec,
        #[command(flatten)]
        foreign_types: ForeignTypes,
    },
    /// List the extensions that a selection holds, and why
    #[command(
        after_help = "Example:\n  vk-bindgen list --api-version 1.1 --extension VK_KHR_swapchain"
    )]
    List {
        /// Print JSON
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        input: Input,
        #[command(flatten)]
        spec: Spec,
        #[command(flatten, next_help_heading = SELECTION)]
        selection: Selection,
        #[command(flatten)]
        flavour: Flavour,
    },
    /// Compare two registries as a changelog, with the version bump that the bindings need
    #[command(after_help = "Example:\n  vk-bindgen diff embedded new/vk.xml --api-version 1.3")]
    Diff(Diff),
    /// Tell the core version and the extensions that Rust sources rely on
    #[command(after_help = USES_EXAMPLES)]
    Uses(Uses),
    /// Print a completion script
    #[command(after_help = "Example:\n  source <(vk-bindgen completions bash)")]
    Completions {
        /// The shell that it is for
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub(super) struct Input {
    /// A vk.xml, or an SDK or checkout that holds one [default: the embedded registry]
    #[arg(long, value_name = "PATH")]
    registry: Option<PathBuf>,
    /// The API to read
    #[arg(long, value_parser = ["vulkan", "vulkansc"], default_value = "vulkan")]
    api: String,
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub(super) struct Spec {
    /// A Vulkan-Docs checkout, for the specification's prose; `info` also takes a validusage.json
    #[arg(long, value_name = "PATH")]
    spec: Option<PathBuf>,
}

#[derive(Args)]
pub(super) struct Selection {
    /// The core API up to this version
    #[arg(long, value_name = "X.Y", value_parser = parse_version)]
    api_version: Option<(u32, u32)>,
    /// An extension and what it needs; repeatable, takes comma lists and * patterns
    #[arg(long, value_name = "NAME")]
    extension: Vec<String>,
    /// Leave extensions out; takes the same forms
    #[arg(long, value_name = "NAME")]
    exclude: Vec<String>,
    /// Only what the Rust sources under PATH use; a Cargo.toml adds its dependencies; repeatable
    #[arg(long, value_name = "PATH")]
    scan: Vec<PathBuf>,
    #[command(flatten)]
    foreign_types: ForeignTypes,
}

#[derive(Args)]
pub(super) struct ForeignTypes {
    /// The Rust type of a foreign C type that is held by value; repeatable
    #[arg(long, value_name = "C_NAME=TYPE", value_parser = parse_foreign_type)]
    foreign_type: Vec<(String, String)>,
}

#[derive(Args)]
pub(super) struct Flavour {
    /// Stand in for another crate
    #[arg(long, value_parser = ["ash-0.38"])]
    compat: Option<String>,
    /// Write only what that published crate lacks, on its types
    #[arg(long, value_name = "CRATE", value_parser = ["ash-0.38"])]
    add_to: Option<String>,
    #[command(flatten)]
    parts: Parts,
}

#[derive(Args)]
struct Parts {
    #[arg(long, value_name = "PART", help = parts_help())]
    with: Vec<String>,
}

#[derive(Args)]
pub(super) struct Init {
    /// A folder of the project: its root, or any member of its workspace
    #[arg(default_value = ".")]
    pub dir: PathBuf,
    /// Where the bindings go, relative to DIR [default: patches/ash or vk-bindings, in the workspace's root]
    #[arg(long = "crate", value_name = "FOLDER")]
    crate_dir: Option<PathBuf>,
    /// Depend on the corrected bindings, `vk-bindings`, instead of patching ash
    #[arg(long)]
    pub standalone: bool,
    /// Generate at build time, with the vk-bindgen at this path or git URL
    #[arg(long, value_name = "SOURCE")]
    pub build_script: Option<String>,
    #[command(flatten)]
    parts: Parts,
    /// Leave the documentation out
    #[arg(long)]
    no_docs: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    spec: Spec,
    #[command(
        flatten,
        next_help_heading = "Selection (default: the newest version, and the extensions in use)"
    )]
    selection: Selection,
}

#[derive(Args)]
pub(super) struct Diff {
    /// A vk.xml, a folder that holds one, or `embedded`
    pub old: PathBuf,
    /// The same for the newer side
    pub new: PathBuf,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// The crate's current version, to print its next one
    #[arg(long, value_name = "CURRENT")]
    crate_version: Option<String>,
    /// The API to read
    #[arg(long, value_parser = ["vulkan", "vulkansc"], default_value = "vulkan")]
    api: String,
    #[command(flatten, next_help_heading = SELECTION)]
    selection: Selection,
    #[command(flatten)]
    flavour: Flavour,
}

#[derive(Args)]
pub(super) struct Uses {
    /// A Rust file or a folder of them; a Cargo.toml adds the dependencies that use ash or the bindings
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Exit with status 1 if the sources rely on a newer core version
    #[arg(long, value_name = "X.Y", value_parser = parse_version)]
    api_version: Option<(u32, u32)>,
    /// The name under which dependencies use the bindings [default: vk-bindings]
    #[arg(long, value_name = "NAME")]
    crate_name: Option<String>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    foreign_types: ForeignTypes,
}

#[derive(Args)]
pub(super) struct Generate {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    spec: Spec,
    #[command(flatten, next_help_heading = SELECTION)]
    selection: Selection,
    #[command(flatten)]
    output: Output,
}

#[derive(Args)]
#[command(next_help_heading = "Output (one file to standard output by default)")]
struct Output {
    /// Write one file; `-` is standard output
    #[arg(short, long, value_name = "FILE.rs")]
    out: Option<PathBuf>,
    /// Write a whole crate
    #[arg(long = "crate", value_name = "DIR")]
    crate_dir: Option<PathBuf>,
    /// The crate's name [default: vk-bindings]
    #[arg(long, value_name = "NAME")]
    crate_name: Option<String>,
    /// The crate's version, which gets the registry's as build metadata [default: 0.1.0]
    #[arg(long, value_name = "VERSION")]
    crate_version: Option<String>,
    /// The crate's repository
    #[arg(long, value_name = "URL")]
    crate_repository: Option<String>,
    /// An author of the crate; repeatable
    #[arg(long, value_name = "AUTHOR")]
    crate_author: Vec<String>,
    /// How a single file finds Vulkan [default: none]
    #[arg(long, value_parser = ["none", "dynamic", "linked"])]
    loader: Option<String>,
    #[command(flatten)]
    flavour: Flavour,
    /// Leave the documentation out
    #[arg(long)]
    no_docs: bool,
    /// Write nothing; report what would change
    #[arg(long)]
    check: bool,
}

pub(super) fn parse_version(text: &str) -> std::result::Result<(u32, u32), &'static str> {
    config::parse_version(text).ok_or("expected a version such as 1.3")
}

fn parts_help() -> String {
    let names = Part::ALL.map(Part::name).join(", ");
    format!("An optional part: {names}; repeatable, takes comma lists")
}

fn parse_foreign_type(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (name, rust) =
        text.split_once('=').ok_or("expected a C name and a Rust type, such as my_id_t=u32")?;
    Ok((name.trim().to_owned(), rust.trim().to_owned()))
}

impl Input {
    pub fn builder(&self) -> Result<Builder> {
        let builder = crate::builder().api(&self.api);
        let Some(path) = &self.registry else { return Ok(builder) };
        refuse_number(path)?;
        Ok(builder.registry(path))
    }
}

impl Spec {
    pub fn apply(&self, builder: Builder) -> Builder {
        self.spec.iter().fold(builder, Builder::spec)
    }
}

impl Selection {
    pub fn apply(&self, mut builder: Builder) -> Builder {
        if let Some((major, minor)) = self.api_version {
            builder = builder.api_version(major, minor);
        }
        builder = self.extension.iter().fold(builder, Builder::extension);
        builder = self.exclude.iter().fold(builder, Builder::exclude);
        builder = self.scan.iter().fold(builder, Builder::scan);
        self.foreign_types.apply(builder)
    }
}

impl ForeignTypes {
    pub fn apply(&self, builder: Builder) -> Builder {
        self.foreign_type
            .iter()
            .fold(builder, |builder, (name, rust)| builder.foreign_type(name, rust))
    }
}

impl Flavour {
    pub fn apply(&self, builder: Builder) -> Builder {
        let builder = self.compat.iter().fold(builder, Builder::compat);
        let builder = self.add_to.iter().fold(builder, Builder::add_to);
        self.parts.with.iter().fold(builder, Builder::with)
    }
}

impl Init {
    /// Returns the options that the flags give, with paths relative to the current folder.
    pub fn builder(&self) -> Result<Builder> {
        let mut builder = self.selection.apply(self.spec.apply(self.input.builder()?));
        builder.crate_dir = self.crate_dir.as_ref().map(|folder| self.dir.join(folder));
        builder.no_docs = self.no_docs;
        Ok(self.parts.with.iter().fold(builder, Builder::with))
    }
}

impl Diff {
    pub fn builder(&self) -> Result<Builder> {
        refuse_number(&self.old)?;
        refuse_number(&self.new)?;
        let builder = self.flavour.apply(self.selection.apply(crate::builder().api(&self.api)));
        Ok(self.crate_version.iter().fold(builder, Builder::crate_version))
    }
}

impl Uses {
    pub fn builder(&self) -> Result<Builder> {
        let mut builder = self.paths.iter().fold(self.input.builder()?, Builder::scan);
        builder.request.api_version = self.api_version;
        Ok(self.foreign_types.apply(self.crate_name.iter().fold(builder, Builder::crate_name)))
    }
}

impl Generate {
    pub fn builder(&self) -> Result<Builder> {
        let output = &self.output;
        let mut builder = self.selection.apply(self.spec.apply(self.input.builder()?));
        builder =
            output.out.iter().filter(|out| out.as_os_str() != "-").fold(builder, Builder::out);
        builder = output.crate_dir.iter().fold(builder, Builder::crate_dir);
        builder = output.crate_name.iter().fold(builder, Builder::crate_name);
        builder = output.crate_version.iter().fold(builder, Builder::crate_version);
        builder = output.crate_repository.iter().fold(builder, Builder::crate_repository);
        builder = output.crate_author.iter().fold(builder, Builder::crate_author);
        builder = output.loader.iter().fold(builder, Builder::loader);
        builder = output.flavour.apply(builder);
        builder.no_docs = output.no_docs;
        builder.check = output.check;
        Ok(builder)
    }
}
