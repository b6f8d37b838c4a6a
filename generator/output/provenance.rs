//! Says what an output was made from and under which licence, with no path and no date.

use crate::lower::{Profile, Published};
use crate::registry::{Api, Registry};
use crate::select::{Request, Selection};

pub(crate) struct Provenance<'a> {
    pub registry: &'a Registry,
    pub selection: &'a Selection,
    pub request: &'a Request,
    pub profile: &'a Profile,
    /// Set when the documentation has the specification's prose: who holds its copyright.
    pub prose_holders: Option<&'a [String]>,
}

impl Provenance<'_> {
    /// Returns the licence as an SPDX expression.
    pub(super) fn licence(&self) -> &'static str {
        if self.prose_holders.is_some() {
            "(MIT OR Apache-2.0) AND CC-BY-4.0"
        } else {
            "MIT OR Apache-2.0"
        }
    }

    pub(super) fn api_name(&self) -> &'static str {
        match self.registry.api {
            Api::Vulkan => "Vulkan",
            Api::VulkanSc => "Vulkan SC",
        }
    }

    /// Describes the selection. If it names exactly one extension, adds that one's number and revision.
    pub fn summary(&self) -> String {
        let names = self.request.with_registry_names(self.registry).extensions;
        let only_name = names.first().filter(|_| names.len() == 1);
        let provider = only_name.and_then(|name| self.registry.provider(name));
        let Some((name, extension)) =
            only_name.zip(provider.and_then(|id| self.registry[id].extension()))
        else {
            return self.selection();
        };
        let (number, revision) = (extension.number, extension.revision);
        self.selection().replacen(
            name,
            &format!("{name} (number {number}, revision {revision})"),
            1,
        )
    }

    /// Describes the selection, in words that do not depend on the order of the flags.
    pub(super) fn selection(&self) -> String {
        let request = &self.request.with_registry_names(self.registry);
        let is_scanned = self.selection.before_scan.is_some();
        if self.selection.is_everything(self.registry) {
            return "everything".to_owned();
        }
        // An extension may have raised the version that was asked for.
        let selected = self.selection.versions.iter().filter_map(|&id| self.registry[id].version());
        let selected = selected.filter(|it| !it.is_sc).map(|it| (it.major, it.minor));
        let version = request.api_version.map(|asked| selected.fold(asked, Ord::max));
        let mut parts =
            Vec::from_iter(version.map(|(major, minor)| format!("Vulkan {major}.{minor}")));
        parts.extend(request.extensions.iter().cloned());
        let chosen = match (parts.join(", "), is_scanned) {
            (all, false) if all.is_empty() => "everything".to_owned(),
            (all, true) if all.is_empty() => "what scanned sources use".to_owned(),
            (named, false) => named,
            (named, true) => format!("what scanned sources use, with {named}"),
        };
        // An exclusion need not match anything, so it may hold a line break that would end the comment.
        let is_name_like = |pattern: &&String| {
            pattern.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_*".contains(&byte))
        };
        let excluded: Vec<&str> =
            request.excluded.iter().filter(is_name_like).map(String::as_str).collect();
        if excluded.is_empty() {
            chosen
        } else {
            format!("{chosen}, without {}", excluded.join(", "))
        }
    }

    pub(super) fn stand_in_note(&self) -> Option<String> {
        let (name, version) = self.profile.stands_in_for?;
        Some(format!("This is a generated stand-in for {name} {version}. It has {name}'s interface, and is not {name}'s code."))
    }

    /// Returns the end of each source file's first line. By it, a scan knows that the file uses the
    /// base crate.
    pub(super) fn add_on_mark(&self) -> String {
        self.profile
            .adds_to
            .map(|base| format!(" It is an add-on for {}.", base.name))
            .unwrap_or_default()
    }

    /// Returns what a single file needs of the crate around it, as comment lines.
    pub(super) fn single_file_note(&self) -> String {
        let note = |base: Published| {
            format!(
                "// Needs the dependency `{} = \"{}\"`, with its default feature `debug`.\n",
                base.name, base.version
            )
        };
        self.profile.adds_to.map(note).unwrap_or_default()
    }

    /// Returns sentences that credit the sources.
    pub(super) fn credits(&self) -> Vec<String> {
        let registry = "Made from the Vulkan registry, Copyright The Khronos Group Inc., licensed Apache-2.0 OR MIT.".to_owned();
        let prose = self.prose_holders.map(|holders| {
            format!(
                "The documentation is adapted from the Vulkan specification, licensed CC-BY-4.0 \
                 (<https://creativecommons.org/licenses/by/4.0/>): it was converted, rearranged and given Rust's names. \
                 Copyright {}",
                if holders.is_empty() { "The Khronos Group Inc.".to_owned() } else { crate::side::docs::markdown::escape(&holders.join("; ")) }
            )
        });
        [registry].into_iter().chain(prose).collect()
    }

    /// Returns the header of a source file.
    pub(super) fn comment(&self) -> String {
        let mut lines = vec![
            format!("Registry: {} {}", self.api_name(), self.registry.release),
            format!("Selection: {}", self.selection()),
        ];
        lines.extend(self.stand_in_note());
        lines.extend(self.credits());
        lines.push(format!("SPDX-License-Identifier: {}", self.licence()));
        lines.iter().map(|line| format!("// {line}\n")).collect()
    }
}
