//! The page of an extension.

use super::markdown::{bullets, code, escape, fact, khronos_page, Page};
use super::type_page::feature_fact;
use super::{Docs, LinkScope};
use crate::registry::{Depends, Extension, ItemId, Kind, Level, ProviderId};
use crate::select::Gate;
use std::collections::BTreeSet;

const SCOPE: LinkScope = LinkScope::VENDOR;

impl Docs<'_> {
    pub fn extension(&self, id: ProviderId, gate: &Gate) -> String {
        let provider = &self.registry[id];
        let mut page = Page::default();
        let Some(extension) = provider.extension() else {
            page.block(&format!("The items that {} adds to the core API.", provider.title()));
            self.new_items(&mut page, id);
            return page.finish();
        };
        let kind =
            if extension.level == Some(Level::Instance) { "an instance" } else { "a device" };
        page.block(&format!("`{}`, {kind} extension.", provider.name));
        page.block(&bullets(
            self.extension_facts(id, extension).into_iter().chain(feature_fact(gate)),
        ));

        // The lists of new items go between the appendix's description and its other sections.
        let prose = self.prose.and_then(|prose| prose.extension(self, id)).unwrap_or_default();
        let (description, rest) = prose.split_at(first_heading(&prose));
        page.section("Description", description.trim());
        self.new_items(&mut page, id);
        page.block(rest);
        page.block("# See also");
        page.block(&self.related_extensions(id).join(", "));
        page.block(&khronos_page(&provider.name));
        page.finish()
    }

    fn extension_facts(&self, id: ProviderId, extension: &Extension) -> Vec<String> {
        let named = |name: &str| self.provider_named(name, SCOPE);
        let successor = |label: &str, name: &Option<String>| match name.as_deref()? {
            "" => Some(format!("**{label}** without a replacement")),
            name => Some(format!("**{label} by:** {}", named(name))),
        };
        let depends = self.registry[id]
            .depends
            .as_ref()
            .map(|depends| depends.spell(" and ", " or ", &named));
        let facts = [
            fact("Registered extension number", [extension.number.to_string()]),
            fact("Revision", [extension.revision.to_string()]),
            fact(
                "Ratification status",
                [if extension.ratified { "Ratified" } else { "Not ratified" }.to_owned()],
            ),
            extension
                .provisional
                .then(|| "**Provisional:** it may still change incompatibly".to_owned()),
            fact("Requires", depends.or_else(|| Some("Vulkan 1.0".to_owned()))),
            fact("Promoted to", extension.promoted_to.as_deref().map(named)),
            successor("Deprecated", &extension.deprecated_by),
            successor("Obsoleted", &extension.obsoleted_by),
            fact("Platform", extension.platform.as_deref().map(code)),
            fact("Special use", extension.special_use.iter().map(|name| special_use(name))),
            fact(
                "Contact",
                extension
                    .contact
                    .split(',')
                    .map(str::trim)
                    .filter(|one| !one.is_empty())
                    .map(|one| contact(one, &self.registry[id].name)),
            ),
        ];
        facts.into_iter().flatten().collect()
    }

    fn new_items(&self, page: &mut Page, id: ProviderId) {
        let registry = self.registry;
        let listed = self.selection.allowed().listed.get(&id).map_or(&[][..], Vec::as_slice);
        let section = |page: &mut Page, title: &str, is_kind: fn(&Kind) -> bool| {
            let items = listed.iter().copied().filter(|&item| is_kind(registry.kind(item)));
            page.section(title, &self.grouped(items));
        };
        section(page, "New object types", |kind| matches!(kind, Kind::Handle(_)));
        section(page, "New commands", |kind| matches!(kind, Kind::Command(_)));
        section(
            page,
            "New structures",
            |kind| matches!(kind, Kind::Struct(body) if !body.is_union),
        );
        section(page, "New unions", |kind| matches!(kind, Kind::Struct(body) if body.is_union));
        section(page, "New callbacks", |kind| matches!(kind, Kind::Callback(_)));
        section(page, "New enums", |kind| matches!(kind, Kind::Enum(body) if !body.is_bits));
        section(page, "New flags", |kind| {
            matches!(
                kind,
                Kind::Mask(_) | Kind::Enum(crate::registry::Enum { is_bits: true, mask: None, .. })
            )
        });
        section(page, "New base types", |kind| matches!(kind, Kind::Typedef(_) | Kind::Opaque));
        section(page, "New constants", |kind| {
            matches!(kind, Kind::Constant(_) | Kind::Enumerant(_))
        });
    }

    /// Lists the items, with structures and enumerants grouped by the type that they extend.
    fn grouped(&self, items: impl Iterator<Item = ItemId>) -> String {
        let mut groups: Vec<(&[ItemId], Vec<ItemId>)> = vec![(&[], Vec::new())];
        for item in items {
            let extended = self
                .registry
                .structure(item)
                .map_or(self.registry[item].owner.as_slice(), |body| &body.extends);
            match groups.iter_mut().find(|(known, _)| *known == extended) {
                Some((_, members)) => members.push(item),
                None => groups.push((extended, vec![item])),
            }
        }
        let list = |members: Vec<ItemId>| bullets(self.links(members, SCOPE));
        let group = |(extended, members): (&[ItemId], Vec<ItemId>)| match extended {
            [] => list(members),
            _ => bullets([format!(
                "Extending {}:\n{}",
                self.links(extended.to_vec(), SCOPE).collect::<Vec<_>>().join(", "),
                list(members)
            )]),
        };
        groups.into_iter().map(group).collect()
    }

    /// Returns links to the extension's predecessors, and to the extensions named in the conditions
    /// of its `<require>` blocks.
    fn related_extensions(&self, id: ProviderId) -> Vec<String> {
        let registry = self.registry;
        let blocks = registry[id].blocks.iter().filter(|block| !block.items.is_empty());
        let terms = blocks.flat_map(|block| &block.condition).flat_map(Depends::terms);
        let related: BTreeSet<ProviderId> = terms
            .filter_map(|name| registry.provider(name))
            .filter(|&other| registry[other].extension().is_some())
            .chain(self.predecessors.get(&id).into_iter().flatten().copied())
            .collect();
        related.into_iter().map(|other| self.provider_link(other, SCOPE)).collect()
    }
}

/// Returns the offset of the first top-level heading outside a code block.
fn first_heading(markdown: &str) -> usize {
    let (mut offset, mut in_code) = (0, false);
    for line in markdown.split_inclusive('\n') {
        in_code ^= line.trim_start().starts_with("```");
        if !in_code && line.starts_with("# ") {
            break;
        }
        offset += line.len();
    }
    offset
}

fn special_use(name: &str) -> String {
    match name {
        "cadsupport" => "CAD applications".to_owned(),
        "d3demulation" => "emulating Direct3D".to_owned(),
        "devtools" => "developer tools".to_owned(),
        "glemulation" => "emulating OpenGL".to_owned(),
        other => escape(other),
    }
}

/// Formats `Name @handle`, linking the handle to a new GitHub issue addressed to that person.
fn contact(text: &str, extension: &str) -> String {
    let is_handle = |handle: &str| {
        !handle.is_empty()
            && handle.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
    };
    match text.rsplit_once(" @").filter(|(_, handle)| is_handle(handle)) {
        Some((name, handle)) => format!(
            "{} [@{handle}](https://github.com/KhronosGroup/Vulkan-Docs/issues/new?body=%5B{extension}%5D%20@{handle})",
            escape(name)
        ),
        None => escape(text),
    }
}
