//! The rules on the value of each member or parameter.

use super::{Rules, Since};
use crate::registry::{Field, ItemId, Kind, Length, Mask, Struct};
use crate::side::docs::markdown::series;

impl Rules<'_> {
    pub(super) fn of_fields(&mut self, fields: &[Field]) {
        for field in fields {
            match (&field.rare().selector, self.kind(field)) {
                (Some(selector), Kind::Struct(union)) => self.of_union(union, selector),
                _ => self.of_field(field, None),
            }
        }
        fields.iter().for_each(|count| self.of_count(count));
        fields.iter().for_each(|array| self.of_count_in_structure(array));
    }

    /// Adds a union's rules, which are listed under the structure that has the union and its
    /// selector.
    fn of_union(&mut self, union: &Struct, selector: &str) {
        let selector = self.docs.field_code(self.id, selector);
        for member in &union.members {
            let selection = member.rare().selection.iter().copied();
            let values: Vec<String> = self.docs.links(selection, self.scope).collect();
            self.of_field(member, Some(format!("{selector} is {}", series(&values, "or"))));
        }
    }

    fn of_count(&mut self, count: &Field) {
        let is_counted = |array: &&Field| array.counted_by() == Some(&count.name);
        let arrays: Vec<&Field> = self.fields.iter().filter(is_counted).collect();
        if arrays.is_empty() || count.optional.contains(&true) || count.is_unused {
            return;
        }
        // A command's count may be 0 if its optional arrays are null.
        let is_command = matches!(self.docs.registry[self.id].kind, Kind::Command(_));
        let optional = arrays.iter().filter(|array| is_command && array.is_optional());
        let optional: Vec<String> = optional.map(|array| self.name(array)).collect();
        let condition = if optional.is_empty() {
            String::new()
        } else {
            format!("If {} is not null, ", series(&optional, "or"))
        };
        let text = format!("{condition}{} **must not** be 0.", self.name(count));
        self.add(&[&count.name, "arraylength"], text);
    }

    /// Adds the rule for an array whose length is a member of another parameter: `pInfo->count`.
    fn of_count_in_structure(&mut self, array: &Field) {
        let Some(length @ Length::Member { sibling, member }) = array.length() else { return };
        let registry = self.docs.registry;
        let structure = self.sibling(sibling).and_then(|field| registry.structure(field.ty.base));
        let count =
            structure.and_then(|body| body.members.iter().find(|field| field.name == *member));
        if count.is_some_and(|count| !count.is_optional()) && !array.no_auto_validity {
            let text = format!("{} **must not** be 0.", self.docs.length(self.id, length));
            self.add(&[&format!("{sibling}::{member}"), "arraylength"], text);
        }
    }

    /// Adds the rules for one field. For a union's member, `selected` says when it is the active
    /// one.
    pub(super) fn of_field(&mut self, field: &Field, selected: Option<String>) {
        let name = self.name(field);
        let mask = if let Kind::Mask(mask) = self.kind(field) { Some(mask) } else { None };
        if field.no_auto_validity {
            return;
        }
        if field.ty.is_plain() && mask.is_some_and(|mask| !self.has_bits(mask)) {
            return self.add(&[&field.name, "zerobitmask"], format!("{name} **must** be empty."));
        }
        if let Some(requirement) = self.requirement(field) {
            let conditions: Vec<String> =
                selected.into_iter().chain(self.conditions(field)).collect();
            let condition = if conditions.is_empty() {
                String::new()
            } else {
                format!("If {}, ", conditions.join(" and "))
            };
            let text = format!("{condition}{name} **must** {requirement}.");
            self.add(&[&field.name, "parameter"], text);
        }
        let is_input = !field.ty.is_writable() && field.ty.bounds.is_empty();
        if mask.is_some() && is_input && field.optional.last() != Some(&true) {
            let each = if field.ty.is_pointer() { "Each element of " } else { "" };
            let text = format!("{each}{name} **must not** be empty.");
            self.add(&[&field.name, "requiredbitmask"], text);
        }
    }

    fn has_bits(&self, mask: &Mask) -> bool {
        let bits = mask.bits.map(|bits| self.docs.registry.kind(bits));
        matches!(bits, Some(Kind::Enum(body)) if !body.enumerants.is_empty())
    }

    /// Returns the conditions under which an optional field, or an array with an optional count,
    /// must be valid.
    fn conditions(&self, field: &Field) -> impl Iterator<Item = String> {
        let count = field.counted_by().and_then(|count| self.sibling(count));
        let count = count.filter(|count| count.optional.contains(&true));
        let nothing = match self.kind(field) {
            _ if !field.is_optional() => None,
            _ if field.ty.is_pointer() => Some("null"),
            Kind::Handle(_) => Some("null"),
            Kind::Mask(_) => None,
            _ => Some("0"),
        };
        let is_counted = count.map(|count| format!("{} is not 0", self.name(count)));
        let is_given = nothing.map(|nothing| format!("{} is not {nothing}", self.name(field)));
        is_counted.into_iter().chain(is_given)
    }

    /// Returns what the field must be or point to, or `None` if every value is valid.
    fn requirement(&self, field: &Field) -> Option<String> {
        let (registry, ty) = (self.docs.registry, &field.ty);
        if registry.is_named(ty, "char") && field.lengths.contains(&Length::NullTerminated) {
            return Some(match field.length() {
                Some(length @ Length::Count(_)) => format!(
                    "point to {} null-terminated UTF-8 strings",
                    self.docs.length(self.id, length)
                ),
                _ => "be a null-terminated UTF-8 string".to_owned(),
            });
        }
        if ty.is_pointer() {
            return self.pointee(field);
        }
        let has_rules = match self.kind(field) {
            Kind::Callback(_) => !field.is_optional(),
            _ if registry.is_named(ty, "VkDeviceAddress") => {
                self.is_published(Since::DeviceAddresses)
            }
            _ => self.has_rules(ty.base),
        };
        let each = if ty.bounds.is_empty() { "be" } else { "have in each element" };
        has_rules.then(|| format!("{each} a valid {}", self.link(ty.base)))
    }

    fn pointee(&self, field: &Field) -> Option<String> {
        let (ty, base) = (&field.ty, self.link(field.ty.base));
        let is_untyped = self.docs.registry.is_named(ty, "void") && ty.is_single_pointer();
        let valid = if self.has_rules(ty.base) && !ty.is_writable() { "valid " } else { "" };
        let pointers = if ty.is_pointer_to_pointers() { "pointers to " } else { "" };
        let may_hold_null =
            field.optional.get(1) == Some(&true) && matches!(self.kind(field), Kind::Handle(_));
        let or_null = if may_hold_null { " or null handles" } else { "" };
        Some(match field.length().map(|length| self.docs.length(self.id, length)) {
            Some(length) if is_untyped => format!("point to {length} bytes"),
            Some(length) => format!("point to {length} {pointers}{valid}{base} values{or_null}"),
            None if ty.is_pointer_to_pointers() => "point to a pointer".to_owned(),
            None if is_untyped && !field.optional.is_empty() => return None,
            None if is_untyped => "be a valid pointer".to_owned(),
            None => format!("point to a {valid}{base}"),
        })
    }

    /// Returns whether some values of the type are invalid. The recursion ends because the registry
    /// stage has rejected cycles.
    fn has_rules(&self, id: ItemId) -> bool {
        let registry = self.docs.registry;
        match registry.kind(id) {
            Kind::Handle(_) | Kind::Enum(_) | Kind::Mask(_) | Kind::Callback(_) => {
                !registry[id].in_video
            }
            Kind::Struct(body) => body.members.iter().any(|member| {
                member.ty.is_pointer()
                    || member.no_auto_validity
                    || !member.ty.bounds.is_empty() && registry.is_named(&member.ty, "char")
                    || self.has_rules(member.ty.base)
            }),
            _ => false,
        }
    }
}
