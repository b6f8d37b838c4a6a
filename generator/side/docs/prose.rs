//! Loads the specification's text for a selection, and links the names in it.

use super::{Docs, ItemText, LinkScope};
use crate::error::Result;
use crate::registry::{ItemId, ProviderId, Registry};
use crate::select::Selection;
use std::path::{Path, PathBuf};

/// A Vulkan-Docs checkout, read for one selection.
pub(crate) struct Prose {
    #[cfg(feature = "spec")]
    spec: super::spec::Spec,
    /// The members of all structures, which the prose often names without their owner.
    #[cfg(feature = "spec")]
    members: std::collections::HashSet<String>,
    pub files: Vec<PathBuf>,
    pub copyright_holders: Vec<String>,
    pub warning: Option<String>,
}

#[cfg(feature = "spec")]
impl Prose {
    pub fn load(folder: &Path, registry: &Registry, selection: &Selection) -> Result<Self> {
        let present = registry.provider_names().filter(|(_, id)| selection.present.contains(id));
        let spec = super::spec::Spec::load(folder, &present.map(|(name, _)| name).collect())?;

        // If the checkout does not state its release, a different set of extensions shows a mismatch.
        let lacks_a_page = registry.extensions().any(|(id, _)| !spec.has_page(&registry[id].name));
        let is_unknown = |name: &str| {
            registry.provider(name).is_none() && !registry.unsupported.contains_key(name)
        };
        let is_other_release = match spec.release() {
            Some(patch) => !registry.release.ends_with(&format!(".{patch}")),
            None => lacks_a_page || spec.extensions().any(is_unknown),
        };
        let warning = is_other_release.then(|| {
            format!(
                "{}: the specification's release differs from registry {}; items that it lacks are documented from the registry alone",
                folder.display(),
                registry.release
            )
        });
        let structs = registry
            .order
            .iter()
            .filter(|&&id| !registry[id].in_video)
            .filter_map(|&id| registry.structure(id));
        Ok(Self {
            members: structs
                .flat_map(|body| &body.members)
                .map(|member| member.name.clone())
                .collect(),
            files: spec.files().to_vec(),
            copyright_holders: spec.copyright_holders(),
            warning,
            spec,
        })
    }

    pub(super) fn item(&self, docs: &Docs, id: ItemId, scope: LinkScope) -> Option<ItemText> {
        let item = &docs.registry[id];
        let members: Vec<&str> = match &item.kind {
            crate::registry::Kind::Enum(body) => {
                body.enumerants.iter().map(|&id| docs.registry[id].name.as_str()).collect()
            }
            _ => item.fields().iter().map(|field| field.name.as_str()).collect(),
        };
        self.spec.item(&item.name, &members, &Linker { docs, scope })
    }

    /// Finds a valid usage rule by its VUID, on any reference page.
    pub fn rule(&self, docs: &Docs, vuid: &str) -> Option<super::Rule> {
        self.spec.rule(vuid, &Linker { docs, scope: LinkScope::VK })
    }

    /// Returns the checkout's release, such as `1.4.360`, if it states one.
    pub fn release(&self) -> Option<String> {
        let versions =
            (0..).take_while(|minor| self.spec.has_page(&format!("VK_API_VERSION_1_{minor}")));
        Some(format!("1.{}.{}", versions.last().unwrap_or(0), self.spec.release()?))
    }

    pub(super) fn extension(&self, docs: &Docs, id: ProviderId) -> Option<String> {
        self.spec.extension(&docs.registry[id].name, &Linker { docs, scope: LinkScope::VENDOR })
    }
}

#[cfg(feature = "spec")]
struct Linker<'a> {
    docs: &'a Docs<'a>,
    scope: LinkScope,
}

#[cfg(feature = "spec")]
impl super::spec::Links for Linker<'_> {
    fn item(&self, c_name: &str) -> Option<String> {
        let link = match self.docs.registry.find(c_name) {
            Some(id) => self.docs.link(id, self.scope),
            None => self.docs.provider_link(self.docs.registry.provider(c_name)?, self.scope),
        };
        // Prose may go on with `(` or `:`, which would change the meaning of a bare `[name]`.
        Some(if link.ends_with(']') { link + "[]" } else { link })
    }

    fn member(&self, owner: &str, member: &str) -> Option<String> {
        let registry = self.docs.registry;
        let has_member = |&owner: &ItemId| {
            registry[registry.resolve(owner)].fields().iter().any(|field| field.name == member)
        };
        match registry.find(owner).filter(has_member) {
            Some(owner) => Some(self.docs.field_code(owner, member)),
            None => self
                .docs
                .prose?
                .members
                .contains(member)
                .then(|| format!("`{}`", crate::lower::names::of_field(member))),
        }
    }
}

#[cfg(not(feature = "spec"))]
impl Prose {
    pub fn load(folder: &Path, _: &Registry, _: &Selection) -> Result<Self> {
        Err(crate::Error::new("reading the specification needs vk-bindgen's cargo feature `spec`")
            .in_file(folder.display()))
    }

    pub(super) fn item(&self, _: &Docs, _: ItemId, _: LinkScope) -> Option<ItemText> {
        None
    }

    pub(super) fn extension(&self, _: &Docs, _: ProviderId) -> Option<String> {
        None
    }
}
