//! Writes a crate's `Cargo.toml`.

use super::{CrateVersion, Provenance, CRATE_MARK};
use crate::choices::{Part, Parts};
use crate::error::{excerpt, Error, Result};
use crate::lower::{Profile, Published};
use crate::select::Features;
use std::collections::BTreeMap;

const DEFAULT_FEATURES: [&str; 3] = ["loaded", "debug", "std"];

/// The fields of `[package]` that the user can set.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Package {
    pub name: Option<String>,
    pub version: Option<String>,
    pub repository: Option<String>,
    pub authors: Vec<String>,
}

/// What the crate holds.
pub(crate) struct CrateShape<'a> {
    pub features: &'a Features,
    pub has_commands: bool,
    /// Whether `Entry::linked` may be used, for which a build script finds the SDK.
    pub may_link: bool,
    pub has_docs: bool,
    /// The parts whose code is written. The others still get a cargo feature, so that a manifest
    /// which names one resolves.
    pub parts: &'a Parts,
    /// The parts that no cargo feature turns off.
    pub ungated_parts: &'a Parts,
    pub default_parts: &'a Parts,
}

impl Package {
    pub fn name(&self, profile: &Profile) -> &str {
        self.name
            .as_deref()
            .or(profile.stands_in_for.map(|(name, _)| name))
            .unwrap_or("vk-bindings")
    }

    /// Returns the version, with the registry's release as build metadata unless the maintainer gave some.
    pub(super) fn version(&self, provenance: &Provenance) -> String {
        let version = self
            .version
            .as_deref()
            .or(provenance.profile.stands_in_for.map(|(_, version)| version))
            .unwrap_or("0.1.0");
        if version.contains('+') {
            version.to_owned()
        } else {
            format!("{version}+{}", provenance.registry.release)
        }
    }

    pub fn check(&self) -> Result<()> {
        let is_name = |name: &&String| {
            name.len() <= 64
                && name.starts_with(|first: char| first.is_ascii_alphabetic())
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte))
        };
        if let Some(name) = self.name.iter().find(|name| !is_name(name)) {
            return Err(Error::new(format!(
                "`{}` is not a valid crate name: use up to 64 letters, digits, `-` and `_`, a letter first",
                excerpt(name)
            )));
        }
        self.version.iter().try_for_each(|version| CrateVersion::parse(version).map(drop))
    }
}

/// Quotes `text` as a TOML string.
pub(crate) fn quoted(text: &str) -> String {
    let character = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        _ if character.is_control() => format!("\\u{:04X}", u32::from(character)),
        _ => character.to_string(),
    };
    format!("\"{}\"", text.chars().map(character).collect::<String>())
}

fn array<T: AsRef<str>>(entries: impl IntoIterator<Item = T>) -> String {
    format!(
        "[{}]",
        entries.into_iter().map(|entry| quoted(entry.as_ref())).collect::<Vec<_>>().join(", ")
    )
}

pub(super) fn text(package: &Package, provenance: &Provenance, shape: &CrateShape) -> String {
    let description = provenance.stand_in_note().unwrap_or_else(|| {
        format!(
            "{} bindings{}, generated from release {} of the Khronos registry",
            provenance.api_name(),
            provenance
                .profile
                .adds_to
                .map(|base| format!(" that {} {} lacks", base.name, base.version))
                .unwrap_or_default(),
            provenance.registry.release
        )
    });
    let mut lines = vec![
        format!("# {CRATE_MARK}\n\n[package]"),
        format!("name = {}", quoted(package.name(provenance.profile))),
        format!("version = {}", quoted(&package.version(provenance))),
        "edition = \"2021\"\nrust-version = \"1.85\"".to_owned(),
        format!("description = {}", quoted(&description)),
        format!("license = {}", quoted(provenance.licence())),
        "readme = \"README.md\"".to_owned(),
        format!("keywords = {}", array(["vulkan", "bindings", "graphics", "gpu"])),
        format!(
            "categories = {}",
            array(["api-bindings", "graphics", "no-std", "rendering::graphics-api"])
        ),
    ];
    lines.extend(package.repository.iter().map(|url| format!("repository = {}", quoted(url))));
    if !package.authors.is_empty() {
        lines.push(format!("authors = {}", array(&package.authors)));
    }
    if provenance.profile.is_patch {
        lines.push("publish = false".to_owned());
    }
    lines.push(
        "\n[package.metadata.docs.rs]\nall-features = true\n\n[lib]\ndoctest = false\ntest = false"
            .to_owned(),
    );
    match provenance.profile.adds_to {
        Some(base) => lines.extend(base_tables(base)),
        None => {
            lines.extend(dependency_tables(shape));
            lines.extend(feature_table(provenance.profile, shape));
        }
    }
    lines.join("\n") + "\n"
}

/// Returns an add-on's dependency on its base crate, and the features that it forwards.
fn base_tables(Published { name, version, features, .. }: Published) -> Vec<String> {
    let mut lines = vec![
        format!(
            "\n[dependencies]\n{name} = {{ version = {}, default-features = false }}",
            quoted(version)
        ),
        format!("\n[features]\ndefault = {}", array(DEFAULT_FEATURES)),
    ];
    lines.extend(features.iter().map(|feature| format!("{feature} = [\"{name}/{feature}\"]")));
    lines
}

fn feature_table(profile: &Profile, shape: &CrateShape) -> Vec<String> {
    let (features, mut lines) = (shape.features, Vec::new());
    let default = DEFAULT_FEATURES
        .into_iter()
        .chain(features.default.iter().map(|name| &**name))
        .chain(shape.default_parts.iter().map(|part| part.name()));
    lines.push(format!(
        "\n[features]\ndefault = {}\nstd = []\ndebug = []\nlinked = []",
        array(default)
    ));
    let dependency = profile.loader_dependency;
    lines.push(format!(
        "loaded = {}",
        array(["std"].into_iter().chain(shape.has_commands.then_some(dependency)))
    ));
    for part in Part::ALL {
        let is_gated = shape.parts.contains(&part) && !shape.ungated_parts.contains(&part);
        let dependencies = part.record().dependencies.iter().filter(|_| is_gated);
        lines.push(format!(
            "{} = {}",
            part.name(),
            array(dependencies.map(|needed| format!("dep:{}", needed.name)))
        ));
    }
    if !features.all.is_empty() {
        lines.push(format!("all = {}", array(&features.all)));
        lines.extend(features.all.iter().map(|name| format!("{name} = []")));
    }
    lines
}

/// Returns the tables of dependencies, each of which starts with an empty line.
fn dependency_tables(shape: &CrateShape) -> Vec<String> {
    let entry = |name: &str, version: &str, is_optional: bool| {
        let optional = if is_optional { ", optional = true" } else { "" };
        format!("{name} = {{ version = {}{optional} }}", quoted(version))
    };
    let mut by_target: BTreeMap<Option<&str>, Vec<String>> = BTreeMap::new();
    if shape.has_commands {
        by_target.entry(None).or_default().push(entry("libloading", "0.8", true));
    }
    for part in shape.parts {
        for needed in part.record().dependencies {
            let entry = entry(needed.name, needed.version, !shape.ungated_parts.contains(part));
            by_target.entry(needed.target).or_default().push(entry);
        }
    }
    let table = |(target, entries): (Option<&str>, Vec<String>)| {
        let target = target.map(|cfg| format!("target.'cfg({cfg})'.")).unwrap_or_default();
        format!("\n[{target}dependencies]\n{}", entries.join("\n"))
    };
    by_target.into_iter().map(table).collect()
}
