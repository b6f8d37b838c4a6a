//! The pages of types, commands, constants and values.

use super::{Answer, Info};
use crate::cli::json;
use crate::error::{Error, Result};
use crate::lower::names;
use crate::pipeline::Selected;
use crate::registry::{ItemId, Kind};
use crate::select::Gate;
use crate::side::docs::markdown::{bullets, rules, Page};
use crate::side::docs::{c_declaration, LinkScope};

impl Info<'_> {
    pub(super) fn item(&self, id: ItemId) -> Answer {
        let Selected { registry, selection, .. } = self.selected;
        Answer { json: json::item(registry, selection, &self.docs, id), page: self.item_page(id) }
    }

    pub(super) fn enumerants(&self, number: i128) -> Result<Answer> {
        let Selected { registry, selection, .. } = self.selected;
        let found: Vec<ItemId> = selection
            .iter(registry)
            .filter(|&id| matches!(registry.kind(id), Kind::Enumerant(value) if *value == number))
            .collect();
        if found.is_empty() {
            return Err(Error::new(format!(
                "no enumerant of registry {} has the value {number}",
                registry.release
            )));
        }
        let list = bullets(found.iter().map(|&id| {
            format!("`{}`, `{}`", registry[id].name, self.docs.path(id).unwrap_or_default())
        }));
        let json =
            found.iter().map(|&id| json::item(registry, selection, &self.docs, id)).collect();
        Ok(Answer { json, page: format!("# Enumerants with the value {number}\n\n{list}") })
    }

    pub(super) fn item_page(&self, id: ItemId) -> String {
        let (registry, docs) = (&self.selected.registry, &self.docs);
        if let Some(rust) = names::of_macro(&registry[id].name) {
            return format!("# {}\n\nA C macro. In Rust: `{rust}`", registry[id].name);
        }
        let mut page = Page::default();
        page.block(&format!(
            "# {}\n\nIn Rust: `{}`",
            registry[id].name,
            docs.path(id).unwrap_or_default()
        ));
        match &registry[id].kind {
            _ if registry.command(id).is_some() => {
                let dispatchers = self
                    .api
                    .core
                    .iter()
                    .chain(self.api.modules.iter().flat_map(|module| &module.dispatchers));
                let slot = dispatchers
                    .flat_map(|dispatcher| &dispatcher.tables)
                    .flat_map(|table| &table.slots)
                    .find(|slot| slot.source == id);
                page.block(&docs.command(
                    id,
                    LinkScope::CORE,
                    slot.map(|slot| &slot.wrappers[0]),
                    &Gate::new(),
                ));
            }
            _ if registry[id].owner.is_some() => page.block(&docs.enumerant(id)),
            // Flags and their bits are one type in Rust, with one page.
            Kind::Enum(crate::registry::Enum { mask: Some(mask), .. }) => {
                self.type_page(&mut page, *mask)
            }
            Kind::Alias(_) => {
                page.block(&format!(
                    "```c\n{}\n```",
                    c_declaration::declaration(registry, &self.selected.selection, id)
                ));
                page.block(&self.item_page(registry.resolve(id)));
            }
            _ => self.type_page(&mut page, id),
        }
        page.section("Valid usage", &rules(&self.rules_in_given_file(id)));
        page.finish()
    }

    /// Adds a type's page, followed by its members and values, which rustdoc would list by itself.
    fn type_page(&self, page: &mut Page, id: ItemId) {
        let (registry, docs) = (&self.selected.registry, &self.docs);
        page.block(&docs.type_page(id, &Gate::new()));
        page.section(
            "Members",
            &bullets((0..registry[id].fields().len()).map(|index| docs.member(id, index))),
        );
        let values = self
            .api
            .enums
            .iter()
            .filter(|item| item.head.source == id)
            .flat_map(|item| &item.values);
        let entry = |value: &crate::lower::Enumerant| {
            format!("**{}:** {}", value.name, docs.enumerant(value.source))
        };
        page.section("Values", &bullets(values.map(entry)));
    }
}
