//! Derives the implicit valid usage of a structure or a command, under the official VUIDs.

mod commands;
mod fields;
mod parents;

use super::markdown::series;
use super::{Docs, LinkScope, Rule};
use crate::registry::{Field, ItemId, Kind, Struct};

/// Kinds of rule whose VUIDs exist only from some release on, which the registry does not record.
/// Each value is that release's `VK_HEADER_VERSION`.
#[derive(Clone, Copy)]
enum Since {
    DistantParents = 262,
    QueueCount = 317,
    DeviceAddresses = 324,
    Suspended = 330,
}

impl Docs<'_> {
    pub fn implicit_rules(&self, id: ItemId, scope: LinkScope) -> Vec<Rule> {
        let item = &self.registry[id];
        let mut rules = Rules { docs: self, id, scope, fields: item.fields(), found: Vec::new() };
        match &item.kind {
            Kind::Struct(body) if !item.in_video => rules.of_struct(body),
            Kind::Command(function) => rules.of_command(function),
            _ => {}
        }
        rules.found
    }
}

struct Rules<'a> {
    docs: &'a Docs<'a>,
    id: ItemId,
    scope: LinkScope,
    fields: &'a [Field],
    found: Vec<Rule>,
}

impl<'a> Rules<'a> {
    fn add(&mut self, suffix: &[&str], text: String) {
        let vuid = format!("VUID-{}-{}", self.docs.registry[self.id].name, suffix.join("-"));
        self.found.push(Rule { vuid, text });
    }

    fn name(&self, field: &Field) -> String {
        self.docs.field_code(self.id, &field.name)
    }

    fn link(&self, id: ItemId) -> String {
        self.docs.link(id, self.scope)
    }

    fn kind(&self, field: &Field) -> &'a Kind {
        self.docs.registry.kind(field.ty.base)
    }

    fn is_published(&self, since: Since) -> bool {
        self.docs.registry.header_version >= since as u32
    }

    fn sibling(&self, name: &str) -> Option<&'a Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    fn of_struct(&mut self, body: &Struct) {
        if let Some(structure_type) = body.structure_type {
            let text = format!("`s_type` **must** be {}.", self.link(structure_type));
            self.add(&["sType", "sType"], text);
            self.of_chain(body);
        } else if body.is_chainable() && body.members[1].ty.base == self.id {
            let text = "`s_type` **must** be the type of the actual structure that this header belongs to.";
            self.add(&["sType", "sType"], text.into());
            self.of_field(&body.members[1], None);
        }
        if !body.returned_only && !body.is_union {
            self.of_fields(if body.is_chainable() { &self.fields[2..] } else { self.fields });
            self.of_handles();
        }
    }

    fn of_chain(&mut self, body: &Struct) {
        if !body.extends.is_empty() || body.members[1].no_auto_validity {
            return;
        }
        if body.extended_by.is_empty() {
            return self.add(&["pNext", "pNext"], "`p_next` **must** be null.".into());
        }
        let selected = body.extended_by.iter().copied().filter(|&id| self.docs.selection.items[id]);
        let mut allowed: Vec<String> = selected.clone().map(|id| self.link(id)).collect();
        if allowed.len() < body.extended_by.len() {
            allowed.push("another extending structure that is not in these bindings".into());
        }
        self.add(
            &["pNext", "pNext"],
            format!("Each structure in the `p_next` chain **must** be {}.", series(&allowed, "or")),
        );
        let repeatable = selected.filter(|&id| {
            self.docs.registry.structure(id).is_some_and(|extender| extender.allows_duplicates)
        });
        let repeatable: Vec<String> = repeatable.map(|id| self.link(id)).collect();
        let but = if repeatable.is_empty() {
            String::new()
        } else {
            format!(", except for {}", series(&repeatable, "and"))
        };
        self.add(
            &["sType", "unique"],
            format!("The chain **must not** contain two structures of the same type{but}."),
        );
    }
}
