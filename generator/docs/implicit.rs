//! Derives the implicit valid usage of a structure or a command, under the official VUIDs.

use super::markdown::{escape, series};
use super::{Docs, Place, Rule};
use crate::registry::{Field, Function, ItemId, Kind, Length, Struct};

/// Deeper than any chain of parents, in case they form a cycle.
const MOST_ANCESTORS: usize = 16;

impl Docs<'_> {
    pub fn implicit_rules(&self, id: ItemId, place: Place) -> Vec<Rule> {
        let item = &self.registry[id];
        let mut rules = Rules { docs: self, id, place, fields: item.fields(), found: Vec::new() };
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
    place: Place,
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
        self.docs.link(id, self.place)
    }

    fn kind(&self, field: &Field) -> &'a Kind {
        self.docs.registry.kind(field.ty.base)
    }

    fn of_struct(&mut self, body: &Struct) {
        if let Some(tag) = body.tag {
            self.add(&["sType", "sType"], format!("`s_type` **must** be {}.", self.link(tag)));
            self.of_chain(body);
        }
        if !body.returned_only {
            self.of_fields(if body.is_chainable() { &self.fields[2..] } else { self.fields });
            self.common_parent(&self.handles());
        }
    }

    fn of_chain(&mut self, body: &Struct) {
        if !body.extends.is_empty() || body.members[1].no_auto_validity {
            return;
        }
        if body.extended_by.is_empty() {
            return self.add(&["pNext", "pNext"], "`p_next` **must** be null.".into());
        }
        let held = body.extended_by.iter().copied().filter(|&id| self.docs.selection.items[id]);
        let mut allowed: Vec<String> = held.clone().map(|id| self.link(id)).collect();
        if allowed.len() < body.extended_by.len() {
            allowed
                .push("a structure that extends this one and that these bindings leave out".into());
        }
        self.add(
            &["pNext", "pNext"],
            format!("Each structure in the `p_next` chain **must** be {}.", series(&allowed, "or")),
        );
        let repeatable = held.filter(|&id| {
            self.docs.registry.structure(id).is_some_and(|extender| extender.allows_duplicates)
        });
        let repeatable: Vec<String> = repeatable.map(|id| self.link(id)).collect();
        let but = if repeatable.is_empty() {
            String::new()
        } else {
            format!(", but for {}", series(&repeatable, "and"))
        };
        self.add(
            &["sType", "unique"],
            format!("The chain **must not** hold one type of structure twice{but}."),
        );
    }

    fn of_command(&mut self, function: &Function) {
        self.of_fields(self.fields);
        let registry = self.docs.registry;
        let queues: Vec<String> = function.queues.iter().map(|queue| escape(queue)).collect();
        let first = self.fields.first();
        if let Some(buffer) = first.filter(|first| {
            registry.is_named(&first.ty, "VkCommandBuffer")
                && registry[self.id].name.starts_with("vkCmd")
        }) {
            let name = self.name(buffer);
            self.add(&[&buffer.name, "recording"], format!("{name} **must** be recording."));
            self.add(
                &[&buffer.name, "cmdpool"],
                format!(
                    "The pool of {name} **must** be for a queue with {} operations.",
                    series(&queues, "or")
                ),
            );
            for (suffix, scope, allowed) in [
                ("renderpass", "a render pass", function.render_pass.as_deref()),
                (
                    "videocoding",
                    "a video coding scope",
                    function
                        .video_coding
                        .as_deref()
                        .or(registry.find("vkCmdBeginVideoCodingKHR").map(|_| "outside")),
                ),
            ] {
                if let Some(side @ ("inside" | "outside")) = allowed {
                    self.add(
                        &[suffix],
                        format!("The command **must** be recorded {side} {scope}."),
                    );
                }
            }
            if let [level] = &function.buffer_levels[..] {
                self.add(
                    &["bufferlevel"],
                    format!("{name} **must** be a {} command buffer.", escape(level)),
                );
            }
        } else if let Some(queue) =
            first.filter(|first| registry.is_named(&first.ty, "VkQueue") && !queues.is_empty())
        {
            self.add(
                &["queuetype"],
                format!(
                    "{} **must** support {} operations.",
                    self.name(queue),
                    series(&queues, "or")
                ),
            );
        }
        self.parents();
    }

    fn of_fields(&mut self, fields: &[Field]) {
        for field in fields.iter().filter(|field| !field.no_auto_validity) {
            match (&field.rare().selector, self.kind(field)) {
                // The rules of a union that has a selector stand with the structure that holds both.
                (Some(selector), Kind::Struct(union)) => {
                    for variant in union.members.iter().filter(|variant| !variant.no_auto_validity)
                    {
                        let values: Vec<String> =
                            self.docs.links(variant.rare().selection.clone(), self.place).collect();
                        let selected = format!(
                            "{} is {}",
                            self.docs.field_code(self.id, selector),
                            series(&values, "or")
                        );
                        self.of_field(variant, Some(selected));
                    }
                }
                _ if field.rare().selection.is_empty() => self.of_field(field, None),
                _ => {}
            }
        }
        for count in fields {
            self.of_count(count);
        }
        for array in fields.iter().filter(|array| !array.no_auto_validity) {
            if let Some(length @ Length::Member { sibling, member }) = array.length() {
                let pointee = fields
                    .iter()
                    .find(|field| field.name == *sibling)
                    .map(|field| self.docs.registry.resolve(field.ty.base));
                let count = pointee.and_then(|pointee| {
                    self.docs.registry[pointee].fields().iter().find(|field| field.name == *member)
                });
                if count.is_some_and(|count| !count.is_optional()) {
                    self.add(
                        &[&format!("{sibling}::{member}"), "arraylength"],
                        format!("{} **must not** be 0.", self.docs.length(self.id, length)),
                    );
                }
            }
        }
    }

    fn of_count(&mut self, count: &Field) {
        let arrays: Vec<&Field> = self
            .fields
            .iter()
            .filter(|array| array.counted_by() == Some(&count.name) && array.ty.is_pointer())
            .collect();
        if arrays.is_empty()
            || count.no_auto_validity
            || count.ty.is_pointer() && count.optional.contains(&true)
        {
            return;
        }
        let name = self.name(count);
        if !count.is_optional() {
            self.add(&[&count.name, "arraylength"], format!("{name} **must not** be 0."));
        } else if arrays.len() > 1
            && arrays.iter().any(|array| array.is_optional())
            && arrays.iter().all(|array| !array.no_auto_validity)
            && matches!(self.docs.registry[self.id].kind, Kind::Command(_))
        {
            self.add(
                &[&count.name, "arraylength"],
                format!("{name} **must not** be 0 if an optional array is given."),
            );
        }
    }

    fn of_field(&mut self, field: &Field, condition: Option<String>) {
        let name = self.name(field);
        if field.ty.is_plain() {
            if let Kind::Mask(mask) = self.kind(field) {
                let has_bits = mask.bits.is_some_and(|bits| matches!(self.docs.registry.kind(bits), Kind::Enum(body) if !body.enumerants.is_empty()));
                if !has_bits {
                    return self
                        .add(&[&field.name, "zerobitmask"], format!("{name} **must** be empty."));
                }
            }
        }
        if let Some(requirement) = self.requirement(field) {
            let mut conditions: Vec<String> = condition.into_iter().collect();
            let count = field
                .counted_by()
                .and_then(|count| self.fields.iter().find(|other| other.name == count));
            conditions.extend(
                count
                    .filter(|count| count.optional.contains(&true))
                    .map(|count| format!("{} is not 0", self.name(count))),
            );
            if field.is_optional()
                && (field.ty.is_pointer()
                    || matches!(self.kind(field), Kind::Handle(_) | Kind::Enum(_)))
            {
                conditions.push(format!(
                    "{name} is not {}",
                    if matches!(self.kind(field), Kind::Enum(_)) && field.ty.is_plain() {
                        "0"
                    } else {
                        "null"
                    }
                ));
            }
            let condition = if conditions.is_empty() {
                String::new()
            } else {
                format!("If {}, ", conditions.join(" and "))
            };
            self.add(
                &[&field.name, "parameter"],
                format!("{condition}{name} **must** {requirement}."),
            );
        }
        let is_input = !field.ty.is_writable() && field.ty.bounds.is_empty();
        if matches!(self.kind(field), Kind::Mask(_))
            && is_input
            && field.optional.last() != Some(&true)
        {
            let subject =
                if field.ty.is_pointer() { format!("Each element of {name}") } else { name };
            self.add(
                &[&field.name, "requiredbitmask"],
                format!("{subject} **must not** be empty."),
            );
        }
    }

    /// What the field must be or point to; `None` when every value will do.
    fn requirement(&self, field: &Field) -> Option<String> {
        let (registry, ty) = (self.docs.registry, &field.ty);
        let is_void = registry.is_named(ty, "void");
        let has_rules = self.has_rules(ty.base, 0);
        if registry.is_named(ty, "char") && field.lengths.contains(&Length::NullTerminated) {
            return Some(match field.length() {
                Some(length @ Length::Count(_)) => format!(
                    "point to {} null-terminated UTF-8 strings",
                    self.docs.length(self.id, length)
                ),
                _ => "be a null-terminated UTF-8 string".to_owned(),
            });
        }
        if !ty.is_pointer() {
            let is_skipped_callback =
                matches!(self.kind(field), Kind::Callback(_)) && field.is_optional();
            let each = if ty.bounds.is_empty() { "be" } else { "have in each element" };
            return (has_rules && !is_skipped_callback)
                .then(|| format!("{each} a valid {}", self.link(ty.base)));
        }
        let valid = if has_rules && !ty.is_writable() { "valid " } else { "" };
        let pointers = if ty.pointers.len() > 1 { "pointers to " } else { "" };
        let nullable = if field.optional.get(1) == Some(&true)
            && matches!(self.kind(field), Kind::Handle(_))
        {
            " or null handles"
        } else {
            ""
        };
        Some(match field.length() {
            Some(length) if is_void && pointers.is_empty() => {
                format!("point to {} bytes", self.docs.length(self.id, length))
            }
            Some(length) => format!(
                "point to {} {pointers}{valid}{} values{nullable}",
                self.docs.length(self.id, length),
                self.link(ty.base)
            ),
            None if ty.pointers.len() > 1 => "point to a pointer".to_owned(),
            None if is_void => "be a valid pointer".to_owned(),
            None => format!("point to a {valid}{}", self.link(ty.base)),
        })
        .filter(|_| {
            !(is_void && field.length().is_none() && ty.pointers.len() == 1 && field.is_optional())
        })
    }

    /// Whether some values of the type are invalid.
    fn has_rules(&self, id: ItemId, depth: usize) -> bool {
        match self.docs.registry.kind(id) {
            Kind::Handle(_) | Kind::Enum(_) | Kind::Mask(_) | Kind::Callback(_) => {
                !self.docs.registry[id].in_video
            }
            Kind::Struct(body) if !body.returned_only || body.is_chainable() => {
                body.members.iter().any(|member| {
                    member.ty.is_pointer()
                        || member.no_auto_validity
                        || !member.ty.bounds.is_empty()
                            && self.docs.registry.is_named(&member.ty, "char")
                        || depth < MOST_ANCESTORS && self.has_rules(member.ty.base, depth + 1)
                })
            }
            _ => false,
        }
    }

    /// The fields that pass handles in.
    fn handles(&self) -> Vec<&'a Field> {
        self.fields
            .iter()
            .filter(|field| matches!(self.kind(field), Kind::Handle(_)) && !field.ty.is_writable())
            .collect()
    }

    fn ancestors(&self, field: &Field) -> Vec<ItemId> {
        let registry = self.docs.registry;
        let parent = |&id: &ItemId| match registry.kind(id) {
            Kind::Handle(handle) => handle.parents.first().map(|&parent| registry.resolve(parent)),
            _ => None,
        };
        std::iter::successors(Some(field.ty.base), parent).skip(1).take(MOST_ANCESTORS).collect()
    }

    /// A handle must belong to the nearest of its ancestors that is a parameter too.
    fn parents(&mut self) {
        let (registry, handles) = (self.docs.registry, self.handles());
        let mut orphans = Vec::new();
        for &handle in &handles {
            let of_type = |ancestor: &ItemId| {
                handles.iter().find(|other| registry.resolve(other.ty.base) == *ancestor)
            };
            match self.ancestors(handle).first().and_then(of_type) {
                Some(parent) => {
                    let subject = if handle.ty.is_pointer() { "Each handle in " } else { "" };
                    self.add(
                        &[&handle.name, "parent"],
                        format!(
                            "{subject}{} **must** belong to {}, unless it is null.",
                            self.name(handle),
                            self.name(parent)
                        ),
                    );
                }
                None => orphans.push(handle),
            }
        }
        self.common_parent(&orphans);
    }

    fn common_parent(&mut self, handles: &[&Field]) {
        let lines: Vec<Vec<ItemId>> = handles.iter().map(|handle| self.ancestors(handle)).collect();
        let [first, others @ ..] = &lines[..] else { return };
        let common =
            first.iter().find(|ancestor| others.iter().all(|line| line.contains(ancestor)));
        if let Some(&common) = common.filter(|_| !others.is_empty()) {
            let names: Vec<String> = handles.iter().map(|handle| self.name(handle)).collect();
            self.add(
                &["commonparent"],
                format!(
                    "The handles in {} that are used **must** belong to one {}.",
                    series(&names, "and"),
                    self.link(common)
                ),
            );
        }
    }
}
