//! Decides the setters and getters of a structure, and the constructors of a union.

use super::exceptions::{self, MemberException};
use super::{
    names, Field, FieldShape, Lowering, Method, MethodKind, SliceSetter, Struct, Ty, WhenEmpty,
};
use crate::registry::{self, Length};

pub(super) fn lower_all(
    lowering: &Lowering,
    body: &registry::Struct,
    lowered: &Struct,
    field_names: &[String],
) -> Vec<Method> {
    let setters = Setters {
        lowering,
        body,
        field_names,
        owner: &lowering.registry[lowered.head.source].name,
    };
    let skipped = if body.is_chainable() { 2 } else { 0 };
    let mut methods = Vec::new();
    for field in &lowered.fields {
        let Some(index) = field.member.filter(|&index| index >= skipped) else { continue };
        let Some((setter, companion)) = setters.kinds(&body.members[index], field) else {
            continue;
        };
        // A union gets a constructor only where that ties its lifetime to a pointee.
        if body.is_union && !(lowered.borrows && matches!(setter, MethodKind::Reference { .. })) {
            continue;
        }
        let name = setters.name(&field.name, &body.members[index]);
        let method = |name, kind| Method {
            name,
            member: index,
            field: field.name.clone(),
            kind,
            is_deprecated: field.is_deprecated,
        };
        methods.push(method(name.clone(), setter));
        methods.extend(companion.map(|(suffix, kind)| method(format!("{name}_{suffix}"), kind)));
        if lowered.borrows {
            methods.extend(setters.of_union_pointers(index, field));
        }
    }
    if lowering.is_trimmed(lowered.head.source) {
        methods.retain(|method| lowering.is_wanted(&method.name));
    }
    methods
}

struct Setters<'a> {
    lowering: &'a Lowering<'a>,
    body: &'a registry::Struct,
    field_names: &'a [String],
    owner: &'a str,
}

/// A second method of a member: its suffix and its kind.
type Companion = (&'static str, MethodKind);

impl Setters<'_> {
    /// Returns the field's name without `p_` or `pp_`, unless that would give two members one setter.
    fn name(&self, field: &str, member: &registry::Field) -> String {
        if !member.ty.is_pointer() {
            return field.to_owned();
        }
        let stem = names::without_pointer_prefix(field);
        let has = |name: &str| name != field && self.field_names.iter().any(|other| other == name);
        if has(&stem) {
            field.to_owned()
        } else if has(&format!("p_{stem}")) {
            format!("{stem}_ptrs")
        } else {
            stem
        }
    }

    /// Returns a setter for each pointer in the member at `index`, if that is a union without a
    /// lifetime. The structure's own lifetime then keeps the pointee alive.
    fn of_union_pointers(&self, index: usize, field: &Field) -> Vec<Method> {
        let (lowering, ty) = (self.lowering, &self.body.members[index].ty);
        let id = lowering.registry.resolve(ty.base);
        let Some(union) = lowering.registry.structure(id).filter(|body| {
            body.is_union
                && ty.is_plain()
                && !lowering.borrows[id]
                && !lowering.registry[id].in_video
        }) else {
            return Vec::new();
        };
        let setter = |member: &registry::Field| {
            let Ty::Pointer { is_mutable, to } = lowering.ty(&member.ty) else { return None };
            let inner = lowering.field_name(id, &member.name);
            self.points_to_one(member).then(|| Method {
                name: format!("{}_{}", field.name, names::without_pointer_prefix(&inner)),
                member: index,
                field: format!("{}.{inner}", field.name),
                kind: MethodKind::Reference { to: *to, is_mutable },
                is_deprecated: field.is_deprecated,
            })
        };
        union.members.iter().filter_map(setter).collect()
    }

    /// Returns whether the member points to a single value whose layout is known.
    fn points_to_one(&self, member: &registry::Field) -> bool {
        matches!(member.length(), None | Some(Length::One))
            && member.ty.is_single_pointer()
            && !self.lowering.is_opaque(&member.ty)
    }

    /// Returns the kind of the member's setter, and its second method if it has one. Returns `None`
    /// if the support code has the setter.
    fn kinds(
        &self,
        member: &registry::Field,
        field: &Field,
    ) -> Option<(MethodKind, Option<Companion>)> {
        let exception = exceptions::of_member(self.owner, &member.name);
        match (exception, &field.ty) {
            (Some(MemberException::HandWritten), _) => return None,
            (Some(MemberException::AlsoSlice(count)), Ty::Pointer { is_mutable, to }) => {
                let count = self.lowering.count_of(self.body, count);
                let (element, is_mutable) = ((**to).clone(), *is_mutable);
                let one = MethodKind::Reference { to: element.clone(), is_mutable };
                let many = SliceSetter {
                    element,
                    of_references: false,
                    is_mutable,
                    count: count.map(|index| (self.field_names[index].clone(), 1)),
                    siblings: Vec::new(),
                    when_empty: count.map_or(WhenEmpty::KeepsCount, |_| WhenEmpty::ZeroesIfWasSet),
                };
                return Some((one, Some(("slice", MethodKind::Slice(many)))));
            }
            _ => {}
        }
        let setter = match (&field.shape, &field.ty) {
            (FieldShape::Text, _) => {
                return Some((MethodKind::FixedText, Some(("as_c_str", MethodKind::ReadFixedText))))
            }
            (FieldShape::Filled(count), ty) => {
                let getter =
                    MethodKind::ReadFixedSlice { element: ty.element(), count: count.clone() };
                return Some((
                    MethodKind::FixedSlice { element: ty.element(), count: count.clone() },
                    Some(("as_slice", getter)),
                ));
            }
            (_, ty) if ty.is_text() && member.counted_by().is_none() => {
                return Some((MethodKind::Text, Some(("as_c_str", MethodKind::ReadText))));
            }
            (_, Ty::Pointer { is_mutable, to }) => {
                let is_single = matches!(**to, Ty::Array { .. }) || self.points_to_one(member);
                if is_single || exception == Some(MemberException::Borrowed) {
                    MethodKind::Reference { to: (**to).clone(), is_mutable: *is_mutable }
                } else {
                    self.slice(member, &field.ty)
                        .map_or_else(|| MethodKind::Value(field.ty.clone()), MethodKind::Slice)
                }
            }
            _ if member.ty.is_plain() && self.lowering.is_bool(&member.ty) => MethodKind::Bool,
            (_, ty) => self.handle(member).unwrap_or_else(|| MethodKind::Value(ty.clone())),
        };
        Some((setter, None))
    }

    /// Returns the setter for an integer that holds a handle of any type, if the member is one.
    fn handle(&self, member: &registry::Field) -> Option<MethodKind> {
        let sibling = member.rare().object_type.as_ref()?;
        let is_object_type = |other: &registry::Field| {
            other.name == *sibling && self.lowering.registry.is_named(&other.ty, "VkObjectType")
        };
        let index = self.body.members.iter().position(is_object_type)?;
        Some(MethodKind::Handle { type_field: self.field_names[index].clone() })
    }

    /// Returns the setter that takes a slice, if the member is an array whose length the rules
    /// know.
    fn slice(&self, member: &registry::Field, ty: &Ty) -> Option<SliceSetter> {
        let lowering = self.lowering;
        if member.ty.is_single_pointer()
            && lowering.is_opaque(&member.ty)
            && !lowering.registry.is_named(&member.ty, "void")
        {
            return None;
        }
        let count = match member.length()? {
            Length::Count(sibling) => Some((lowering.count_of(self.body, Some(sibling))?, 1)),
            Length::Quotient { sibling, divisor, rounds_up: false } => {
                Some((lowering.count_of(self.body, Some(sibling))?, *divisor))
            }
            // No count to set: the length follows from a member such as `rasterizationSamples`.
            Length::Quotient { .. } => None,
            _ => return None,
        };
        let of_references = member.ty.is_pointer_to_const_pointers()
            && member.lengths.get(1) == Some(&Length::One)
            && !lowering.is_opaque(&member.ty);
        let siblings = count.map(|(index, _)| self.siblings(member, index)).unwrap_or_default();
        Some(SliceSetter {
            element: if of_references { ty.element().element() } else { ty.element() },
            of_references,
            is_mutable: member.ty.is_writable(),
            count: count.map(|(index, factor)| (self.field_names[index].clone(), factor)),
            when_empty: count.map_or(WhenEmpty::KeepsCount, |(index, _)| {
                self.when_empty(member, &self.body.members[index], &siblings)
            }),
            siblings: siblings.iter().map(|&index| self.field_names[index].clone()).collect(),
        })
    }

    /// Returns the indices of the other arrays whose length is the member at index `count`.
    fn siblings(&self, array: &registry::Field, count: usize) -> Vec<usize> {
        let members = &self.body.members;
        let is_sibling = |other: &registry::Field| {
            other.name != array.name
                && other.ty.is_pointer()
                && other.ty.bounds.is_empty()
                && other.counted_by() == Some(&members[count].name)
        };
        (0..members.len()).filter(|&index| is_sibling(&members[index])).collect()
    }

    fn when_empty(
        &self,
        array: &registry::Field,
        count: &registry::Field,
        siblings: &[usize],
    ) -> WhenEmpty {
        let may_be_null = |array: &registry::Field| array.is_optional() || array.no_auto_validity;
        let stands_alone = exceptions::COUNTS_WITH_OWN_MEANING.contains(&count.name.as_str());
        let are_alternatives = siblings.iter().all(|&index| may_be_null(&self.body.members[index]));
        match (siblings.is_empty(), stands_alone) {
            _ if !may_be_null(array) => WhenEmpty::ZeroesCount,
            (true, true) => WhenEmpty::KeepsCount,
            (false, false) if are_alternatives => WhenEmpty::ZeroesUnlessShared,
            _ => WhenEmpty::ZeroesIfWasSet,
        }
    }
}
