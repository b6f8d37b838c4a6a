//! Lowers structures and unions: their fields, their `sType` and their chains.

use super::collisions::check_fields;
use super::{
    bit_fields, comparison, exceptions, names, setters, ChainTrait, Chainable, FeatureFlags, Field,
    FieldShape, GatedName, Head, Lowering, Size, Struct, Ty,
};
use crate::error::Result;
use crate::registry::{self, Bound, CType, ItemId, Length};
use crate::support::chains::CHAINABLE;
use crate::support::structures::FEATURE_STRUCTURE;

pub(super) fn lower(lowering: &Lowering, head: Head, body: &registry::Struct) -> Result<Struct> {
    let (registry, id) = (lowering.registry, head.source);
    let is_chained = !head.is_native;
    let mut lowered = Struct {
        is_union: body.is_union,
        borrows: lowering.borrows[id],
        compared: None,
        has_raw_pointer: body.members.iter().any(|member| lowering.may_be_raw_pointer(&member.ty)),
        chainable: body
            .structure_type
            .filter(|_| is_chained && lowering.wants(&CHAINABLE))
            .map(|_| Chainable { allows_duplicates: body.allows_duplicates }),
        derives_equality: exceptions::COMPARABLE.contains(&registry[id].name.as_str()),
        has_default_constant: true,
        fields: Vec::new(),
        structure_type: body
            .structure_type
            .filter(|_| is_chained)
            .map(|value| lowering.names[value].clone()),
        methods: Vec::new(),
        bit_words: Vec::new(),
        chain: chain(lowering, id, body).filter(|_| is_chained),
        extends: Vec::new(),
        features: None,
        head,
    };
    let field_names: Vec<String> =
        body.members.iter().map(|member| lowering.field_name(id, &member.name)).collect();
    let mut index = 0;
    while let Some(member) = body.members.get(index) {
        if member.bits.is_some() {
            index = bit_fields::lower_word(lowering, body, &field_names, index, &mut lowered)?;
            continue;
        }
        let (ty, shape) =
            (member_ty(lowering, id, member), shape(lowering, body, &field_names, member));
        lowered.fields.push(Field {
            name: field_names[index].clone(),
            member: Some(index),
            is_deprecated: member.is_unused,
            ty,
            shape,
        });
        index += 1;
    }
    check_fields(registry, id, lowered.fields.iter().map(|field| field.name.as_str()))?;
    if is_chained {
        lowered.methods = setters::lower_all(lowering, body, &lowered, &field_names);
    }
    if is_chained && !body.is_union {
        lowered.features = features(lowering, id, body, &field_names);
        let selected = body
            .extends
            .iter()
            .filter(|&&base| lowering.selection.items[base] && has_chain(lowering, base));
        lowered.extends = selected.map(|&base| chain_trait(lowering, base)).collect();
    }
    lowered.compared = comparison::lower(lowering, body, &lowered);
    let accessors = lowered
        .bit_words
        .iter()
        .flat_map(|word| &word.parts)
        .flat_map(|part| [&*part.name, &*part.setter]);
    let chaining = lowered.chain.iter().flat_map(|_| ["push_next", "push_chain"]);
    check_fields(
        registry,
        id,
        lowered.methods.iter().map(|method| method.name.as_str()).chain(accessors).chain(chaining),
    )?;
    Ok(lowered)
}

fn member_ty(lowering: &Lowering, owner: ItemId, member: &registry::Field) -> Ty {
    if let Some(ty) = lowering.support_type(owner, member) {
        return ty;
    }
    let owner = &lowering.registry[owner];
    if owner.in_video {
        return lowering.ty(&member.ty);
    }
    let mutability = lowering
        .profile
        .chain_mutability
        .iter()
        .find(|entry| member.name == "pNext" && entry.0 == owner.name);
    if let Some(&(_, is_mutable)) = mutability {
        return lowering.ty(&CType { pointers: vec![!is_mutable], ..member.ty.clone() });
    }
    if lowering.profile.flattens_arrays && member.ty.bounds.len() > 1 {
        let size = member.ty.bounds.iter().map(|&bound| lowering.registry.bound(bound)).product();
        return lowering.ty(&CType { bounds: vec![Bound::Literal(size)], ..member.ty.clone() });
    }
    // A pointer to a constant number of elements is a pointer to an array.
    let ty = lowering.ty(&member.ty);
    let (Ty::Pointer { is_mutable, .. }, Some(Length::Multiple { factor, constant })) =
        (&ty, member.length())
    else {
        return ty;
    };
    let constant = lowering.selection.find(lowering.registry, constant);
    let Some(constant) = constant.filter(|&id| {
        lowering.is_array_bound[lowering.registry.resolve(id)] && !lowering.registry[id].in_video
    }) else {
        return ty;
    };
    let size = Size::Constant(*factor, lowering.names[constant].clone());
    Ty::Pointer {
        is_mutable: *is_mutable,
        to: Box::new(Ty::Array { of: Box::new(ty.element()), size }),
    }
}

fn shape(
    lowering: &Lowering,
    body: &registry::Struct,
    field_names: &[String],
    member: &registry::Field,
) -> FieldShape {
    if member.ty.is_pointer() || body.is_union {
        return FieldShape::Plain;
    }
    if lowering.contains_structure_type(member.ty.base) {
        return FieldShape::WithStructureType;
    }
    match (member.ty.bounds.len(), lowering.count_of(body, member.counted_by())) {
        (1, _) if lowering.registry.is_named(&member.ty, "char") => FieldShape::Text,
        (1, Some(count)) => FieldShape::Filled(field_names[count].clone()),
        _ => FieldShape::Plain,
    }
}

fn has_chain(lowering: &Lowering, id: ItemId) -> bool {
    let registry = lowering.registry;
    let is_named =
        |id: ItemId| lowering.is_wanted(&names::of_chain_trait(&names::of_item(registry, id)));
    let extenders = registry.structure(id).map_or(&[][..], |body| &body.extended_by);
    let is_used = || {
        (lowering.is_wanted("push_next")
            || lowering.is_wanted("push_chain")
            || lowering.wants(&CHAINABLE))
            && extenders.iter().any(|&id| lowering.selection.items[id])
            || is_named(id)
            || registry[id].aliases.iter().any(|&alias| is_named(alias))
    };
    !extenders.is_empty() && (!lowering.is_trimmed(id) || is_used())
}

fn chain(lowering: &Lowering, id: ItemId, body: &registry::Struct) -> Option<ChainTrait> {
    if body.extended_by.is_empty() || !has_chain(lowering, id) {
        return None;
    }
    let aliases =
        lowering.registry[id].aliases.iter().filter(|&&alias| lowering.selection.items[alias]);
    let aliases = aliases.map(|&alias| chain_trait(lowering, alias)).collect();
    Some(ChainTrait { name: names::of_chain_trait(&lowering.names[id]), aliases })
}

fn chain_trait(lowering: &Lowering, base: ItemId) -> GatedName {
    GatedName {
        name: names::of_chain_trait(&lowering.names[base]),
        gate: lowering.features.of_item(base),
    }
}

/// Returns the features of a `VkPhysicalDevice…Features…` structure that has nothing but booleans.
fn features(
    lowering: &Lowering,
    id: ItemId,
    body: &registry::Struct,
    field_names: &[String],
) -> Option<FeatureFlags> {
    let name = &lowering.registry[id].name;
    let first = if body.is_chainable() { 2 } else { 0 };
    let flags = &body.members[first..];
    let is_flag = |member: &registry::Field| {
        member.ty.is_plain() && member.bits.is_none() && lowering.is_bool(&member.ty)
    };
    let is_features = name.starts_with("VkPhysicalDevice")
        && name.contains("Features")
        && flags.iter().all(is_flag);
    (is_features && !flags.is_empty() && lowering.wants(&FEATURE_STRUCTURE)).then(|| FeatureFlags {
        fields: field_names[first..].to_vec(),
        c_names: flags.iter().map(|member| member.name.clone()).collect(),
    })
}
