//! Imports the prose of the Vulkan specification from a Vulkan-Docs checkout, as Markdown.
//!
//! Loading resolves conditionals, includes and attributes (`checkout`, `preprocess`,
//! `attributes`) and cuts the result into pages (`index`). A page is parsed (`blocks`, `table`,
//! `inline`, `macros`, `math`) and written (`markdown`, `spans`) only when `item` or `appendix`
//! asks for it.

mod appendix;
mod attributes;
mod blocks;
mod checkout;
mod index;
mod inline;
mod item;
mod macros;
mod markdown;
mod math;
mod preprocess;
mod spans;
mod table;

#[cfg(test)]
mod tests;

pub(crate) use {inline::entity, math::unicode as formula};

use super::{ItemText, Rule};
use crate::error::Result;
use checkout::Checkout;
use index::Index;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// Turns the C names in the prose into Rust names.
pub(crate) trait Links {
    /// Returns a link or a code span for a type, command, enumerant, constant or extension. With
    /// `None`, the C name is shown in a code span.
    fn item(&self, c_name: &str) -> Option<String>;

    /// Returns Markdown for a member or parameter of `owner`. It should show the member's name
    /// alone, because the prose names the owner where that is needed.
    fn member(&self, owner: &str, member: &str) -> Option<String>;
}

/// The specification as it reads for one selection of versions and extensions.
pub(crate) struct Spec {
    index: Index,
    files: Vec<PathBuf>,
    release: Option<u32>,
    copyright_holders: Vec<String>,
}

impl Spec {
    /// Reads the checkout in `dir`. `defined` holds the selected extensions and versions,
    /// internal ones such as `VK_BASE_VERSION_1_0` included.
    ///
    /// Fails if `dir` is not a checkout, or if includes leave it, form a cycle or expand without
    /// bound.
    pub(crate) fn load(dir: &Path, defined: &HashSet<&str>) -> Result<Spec> {
        let mut checkout = Checkout::open(dir)?;
        let index = preprocess::run(&mut checkout, defined)?;
        let copyright_holders = checkout.copyright_holders();
        let release = checkout.release();
        Ok(Spec { index, files: checkout.files(), release, copyright_holders })
    }

    /// Returns every file that was read, sorted.
    pub(crate) fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// Returns the header version, if the checkout states it.
    pub(crate) fn release(&self) -> Option<u32> {
        self.release
    }

    /// Returns whether the name has a reference block or an extension appendix.
    pub(crate) fn has_page(&self, c_name: &str) -> bool {
        self.index.pages.contains_key(c_name) || self.index.appendices.contains_key(c_name)
    }

    /// Returns the extensions that have an appendix, in arbitrary order.
    pub(crate) fn extensions(&self) -> impl Iterator<Item = &str> {
        self.index.appendices.keys().map(|name| &**name)
    }

    /// Returns the copyright holders that the files name, sorted, as plain text.
    pub(crate) fn copyright_holders(&self) -> Vec<String> {
        self.copyright_holders.clone()
    }

    /// Renders the item's reference block. `members` are the C names of its members, parameters or
    /// enumerants; text about any other name stays in the description.
    pub(crate) fn item(
        &self,
        c_name: &str,
        members: &[&str],
        links: &dyn Links,
    ) -> Option<ItemText> {
        let page = self.index.pages.get(c_name)?;
        Some(item::render(page, members, Context { owner: c_name, index: &self.index, links }))
    }

    /// Finds a rule by its VUID in any reference block, including those for SPIR-V and built-ins.
    pub(crate) fn rule(&self, vuid: &str, links: &dyn Links) -> Option<Rule> {
        let anchor = format!("[[{vuid}]]");
        let holders = self.index.pages.iter().filter(|(_, page)| page.text.contains(&anchor));
        let name = holders.map(|(name, _)| name).min()?;
        let rules = self.item(name, &[], links)?.valid_usage;
        rules.into_iter().find(|rule| rule.vuid == vuid)
    }

    /// Renders the extension's appendix: its description, then the other sections under `#`
    /// headings.
    pub(crate) fn extension(&self, name: &str, links: &dyn Links) -> Option<String> {
        let text = self.index.appendices.get(name)?;
        Some(appendix::render(text, Context { owner: name, index: &self.index, links }))
    }
}

/// What the names and cross references on one page are resolved against.
#[derive(Clone, Copy)]
struct Context<'a> {
    /// The item or extension that the page is about.
    owner: &'a str,
    index: &'a Index,
    links: &'a dyn Links,
}
