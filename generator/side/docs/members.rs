//! The documentation of enumerants, fields and their setters.

use super::markdown::{code, sentence, series, Page};
use super::{Docs, LinkScope};
use crate::lower::{self, BitField, FieldShape, Method, MethodKind, WhenEmpty};
use crate::registry::{Field, ItemId, Kind, Length};

impl Docs<'_> {
    pub fn enumerant(&self, id: ItemId) -> String {
        let (registry, scope) = (self.registry, LinkScope::of(self.registry, id));
        let item = &registry[id];
        let owner = item.owner.map(|owner| registry.resolve(owner));
        let prose = owner.and_then(|owner| self.text_of(owner)?.member(&item.name));
        let value = if let Kind::Enumerant(value) = registry.kind(id) { *value } else { 0 };
        let is_bits = owner
            .is_some_and(|owner| matches!(&registry[owner].kind, Kind::Enum(body) if body.is_bits));
        let definition = if is_bits {
            format!("`{} = {value:#X}`", item.name)
        } else {
            format!("`{} = {value}`", item.name)
        };
        let mut first =
            prose.map_or_else(|| definition.clone(), |prose| format!("{prose}\n\n{definition}"));
        match (&item.kind, &item.comment) {
            (Kind::Alias(_), _) if item.legacy.is_none() && prose.is_none() => {
                first += &format!(", another name for {}.", self.link(registry.resolve(id), scope));
            }
            (_, Some(comment)) if prose.is_none() => first += &format!(": {}", sentence(comment)),
            _ => {}
        }
        let mut page = Page::default();
        page.block(&first);
        page.block(&self.legacy_note(id, scope).unwrap_or_default());
        let is_added =
            owner.is_some_and(|owner| registry[owner].providers.first() != item.providers.first());
        if is_added || item.providers.iter().any(|&by| registry[by].condition_for(id).is_some()) {
            page.block(&format!("Provided by {}.", self.provided_by(id, scope).join(", ")));
        }
        page.finish()
    }

    pub fn field(&self, item: &lower::Struct, field: &lower::Field) -> String {
        match field.member {
            Some(member) => self.member(item.head.source, member),
            None if field.shape == FieldShape::Filler => {
                "Padding or alignment for the bit-fields. It holds no data.".to_owned()
            }
            None => {
                let parts = item
                    .bit_words
                    .iter()
                    .filter(|word| word.field == field.name)
                    .flat_map(|word| &word.parts);
                format!(
                    "The bit-fields {}.",
                    series(&parts.map(|part| code(&part.name)).collect::<Vec<_>>(), "and")
                )
            }
        }
    }

    pub fn bit_field(&self, item: &lower::Struct, part: &BitField) -> String {
        self.member(item.head.source, part.member)
    }

    /// Returns what the specification and the registry say about a member.
    pub fn member(&self, owner: ItemId, index: usize) -> String {
        let field = &self.registry[owner].fields()[index];
        let prose = self.text_of(owner).and_then(|text| text.member(&field.name));
        let facts = self.field_facts(owner, field, LinkScope::of(self.registry, owner));
        let mut page = Page::default();
        match prose {
            Some(prose) => {
                page.block(prose);
                page.block(&facts);
            }
            None if facts.is_empty() => page.block(&code(&field.name)),
            None => page.block(&format!("`{}`: {facts}", field.name)),
        }
        page.finish()
    }

    /// Describes what the registry records: a comment, a fixed value, a length, whether it is optional.
    pub(super) fn field_facts(&self, owner: ItemId, field: &Field, scope: LinkScope) -> String {
        let registry = self.registry;
        let name = |c_name: &str| self.field_code(owner, c_name);
        let mut facts: Vec<String> =
            field.comment.iter().map(|comment| sentence(comment)).collect();
        if field.is_unused {
            facts.push("Legacy, and no longer used.".into());
        } else if field.is_legacy {
            facts.push("Legacy.".into());
        }
        if let Some(value) = registry
            .structure(owner)
            .and_then(|body| body.structure_type)
            .filter(|_| field.name == "sType")
        {
            facts.push(format!("Always {}.", self.link(value, scope)));
        }
        facts.extend(field.bits.map(|bits| format!("A bit-field of width {bits}.")));
        facts.extend(match field.length() {
            None | Some(Length::One) => None,
            Some(Length::NullTerminated) => Some("A null-terminated string.".to_owned()),
            Some(length) => Some(format!("Its length is {}.", self.length(owner, length))),
        });
        let siblings = registry[registry.resolve(owner)].fields().iter();
        let counted: Vec<String> = siblings
            .filter(|other| other.counted_by() == Some(&field.name))
            .map(|other| name(&other.name))
            .collect();
        if !counted.is_empty() {
            facts.push(format!("The length of {}.", series(&counted, "and")));
        }
        if let Some(selector) = &field.rare().selector {
            facts.push(format!("{} tells which member is set.", name(selector)));
        }
        let selection: Vec<String> =
            self.links(field.rare().selection.iter().copied(), scope).collect();
        if !selection.is_empty() {
            facts.push(format!("Set for {}.", series(&selection, "or")));
        }
        if field.is_optional() {
            let is_pointer_like = field.ty.is_pointer()
                || matches!(registry.kind(field.ty.base), Kind::Handle(_) | Kind::Callback(_));
            facts.push(format!(
                "Optional: it may be {}.",
                if is_pointer_like { "null" } else { "0" }
            ));
        }
        facts.join(" ")
    }

    /// Formats a length as code, with Rust's names.
    pub(super) fn length(&self, owner: ItemId, length: &Length) -> String {
        let name = |c_name: &str| self.field_code(owner, c_name).replace('`', "");
        code(&match length {
            Length::Count(sibling) => name(sibling),
            Length::Member { sibling, member } => {
                format!("{}.{}", name(sibling), lower::names::of_field(member))
            }
            Length::Quotient { sibling, divisor, rounds_up } => Length::Quotient {
                sibling: name(sibling),
                divisor: *divisor,
                rounds_up: *rounds_up,
            }
            .to_string(),
            other => other.to_string(),
        })
    }

    pub fn method(&self, item: &lower::Struct, method: &Method) -> String {
        let (owner, field) = (item.head.source, &method.field);
        let action = match &method.kind {
            _ if item.is_union => format!("Creates the union with `{field}` set. The union borrows the value."),
            MethodKind::Slice(slice) => slice_setter(field, slice),
            MethodKind::Handle { type_field } => format!("Sets `{field}` and `{type_field}`."),
            MethodKind::FixedText => format!("Sets `{field}`, or fails if the string does not fit."),
            MethodKind::FixedSlice { count, .. } => return format!("Sets `{field}` and `{count}`.\n\n# Panics\n\nIf the slice is longer than the array."),
            MethodKind::ReadFixedText => return format!("Returns the string in `{field}`, or an error if it has no terminator."),
            MethodKind::ReadFixedSlice { count, .. } => return format!("Returns the first `{count}` elements of `{field}`."),
            MethodKind::ReadText => {
                return format!("Returns the string that `{field}` points to, or `None` for a null pointer.\n\n# Safety\n\nThe pointer must be null or point to a valid null-terminated string.");
            }
            _ => format!("Sets `{field}`."),
        };
        // An editor shows this where a structure is filled in, so it repeats what the member means.
        let prose = self
            .text_of(owner)
            .and_then(|text| text.member(&self.registry[owner].fields()[method.member].name));
        prose.map_or_else(|| action.clone(), |prose| format!("{action}\n\n{prose}"))
    }
}

fn slice_setter(field: &str, slice: &lower::SliceSetter) -> String {
    let Some((count, _)) = &slice.count else {
        return format!("Sets `{field}`. Its length is not checked.");
    };
    let siblings: Vec<String> = slice.siblings.iter().map(|name| code(name)).collect();
    let mut text = format!("Sets `{field}` and `{count}`.");
    if !siblings.is_empty() {
        text += &format!("\n\nThat count is shared with {}. The last setter decides it, and the lengths are not compared.", series(&siblings, "and"));
    }
    text + match (slice.when_empty, siblings.is_empty()) {
        (WhenEmpty::ZeroesCount, _) => "",
        (WhenEmpty::KeepsCount, _) => " An empty slice does not change the count.",
        (WhenEmpty::ZeroesIfWasSet, true) => {
            " An empty slice does not change a count that was set without an array."
        }
        (WhenEmpty::ZeroesIfWasSet, false) => {
            " An empty slice does not change the count, unless this was the only array that was set."
        }
        (WhenEmpty::ZeroesUnlessShared, _) => {
            " An empty slice makes it 0, unless another of the arrays is set."
        }
    }
}
