//! The JSON of extensions and items.

use crate::registry::{
    Depends, Field, ItemId, Kind, Level, ProviderId, Registry, Value as Constant,
};
use crate::select::Selection;
use crate::side::docs::{c_declaration, Docs};
use serde_json::{json, Value};

pub(super) fn pretty(value: &Value) -> String {
    format!("{value:#}\n")
}

pub(super) fn merged(mut object: Value, more: Value) -> Value {
    if let (Some(object), Value::Object(more)) = (object.as_object_mut(), more) {
        object.extend(more);
    }
    object
}

/// Describes an extension with the keys of the generated `Extension` record. A version has only a
/// name and a kind.
pub(super) fn record(registry: &Registry, id: ProviderId) -> Value {
    let provider = &registry[id];
    let Some(extension) = provider.extension() else {
        return json!({ "name": provider.name, "kind": "version" });
    };
    json!({
        "name": provider.name,
        "number": extension.number,
        "revision": extension.revision,
        "kind": if extension.level == Some(Level::Instance) { "instance" } else { "device" },
        "author": extension.author,
        "contact": extension.contact,
        "ratified": extension.ratified,
        "provisional": extension.provisional,
        "platform": extension.platform,
        "special_use": extension.special_use,
        "depends": provider.depends.as_ref().map(depends),
        "promoted_to": extension.promoted_to,
        "deprecated_by": extension.deprecated_by,
        "obsoleted_by": extension.obsoleted_by,
    })
}

pub(super) fn depends(expression: &Depends) -> Value {
    match expression {
        Depends::Name(name) | Depends::Feature(name) => json!(name),
        Depends::All(parts) => json!({ "all": parts.iter().map(depends).collect::<Value>() }),
        Depends::Any(parts) => json!({ "any": parts.iter().map(depends).collect::<Value>() }),
    }
}

/// Returns the [`record`] of an extension or version, with the C names of the items that it adds.
pub(super) fn provider(registry: &Registry, selection: &Selection, id: ProviderId) -> Value {
    let names = |kinds: &[&str]| -> Value {
        let listed = selection.listed.get(&id).into_iter().flatten();
        listed
            .filter(|&&item| kinds.contains(&registry.kind(item).noun()))
            .map(|&item| registry[item].name.as_str())
            .collect()
    };
    let items = json!({
        "structs": names(&["struct", "union"]),
        "enums": names(&["enum", "flags"]),
        "constants": names(&["constant", "enumerant"]),
        "commands": names(&["command"]),
        "handles": names(&["handle"]),
    });
    merged(record(registry, id), items)
}

pub(super) fn item(registry: &Registry, selection: &Selection, docs: &Docs, id: ItemId) -> Value {
    let (item, target) = (&registry[id], registry.resolve(id));
    let name = |id: &ItemId| registry[*id].name.as_str();
    let names = |ids: &[ItemId]| ids.iter().map(name).collect::<Value>();
    let fields =
        || registry[target].fields().iter().map(|one| field(registry, one)).collect::<Value>();
    let value = |id: ItemId| match registry.kind(id) {
        Kind::Enumerant(value) | Kind::Constant(Constant::Integer { value, .. }) => json!(value),
        Kind::Constant(Constant::Float(value)) => json!(value),
        Kind::Constant(Constant::Text(text)) => json!(text),
        Kind::Constant(other) => json!(c_declaration::constant(other)),
        _ => Value::Null,
    };
    let values = |id: ItemId| match registry.kind(id) {
        Kind::Enum(body) => {
            let selected = body.enumerants.iter().filter(|&&id| selection.items[id]);
            selected.map(|id| json!({ "name": name(id), "value": value(*id) })).collect()
        }
        _ => json!([]),
    };
    let details = match registry.kind(id) {
        Kind::Struct(body) => json!({
            "members": fields(),
            "s_type": body.structure_type.as_ref().map(name),
            "extends": names(&body.extends),
            "extended_by": names(&body.extended_by),
        }),
        Kind::Command(function) | Kind::Callback(function) => json!({
            "parameters": fields(),
            "success_codes": names(&function.success_codes),
            "error_codes": names(&function.error_codes),
            "queues": function.queues,
        }),
        Kind::Enum(_) => json!({ "values": values(id) }),
        Kind::Mask(mask) => json!({ "values": values(mask.bits.unwrap_or(id)) }),
        Kind::Enumerant(_) => json!({ "value": value(id), "enum": item.owner.as_ref().map(name) }),
        Kind::Constant(_) => json!({ "value": value(id) }),
        _ => json!({}),
    };
    let as_macro = crate::lower::names::of_macro(&item.name);
    let common = json!({
        "name": item.name,
        "kind": if as_macro.is_some() { "macro" } else { registry.kind(id).noun() },
        "rust_name": as_macro.or_else(|| docs.path(id)),
        "provided_by": item.providers.iter().map(|&provider| registry[provider].name.as_str()).collect::<Value>(),
        "alias_of": (target != id).then(|| name(&target)),
        "aliases": names(&item.aliases),
    });
    merged(common, details)
}

pub(super) fn field(registry: &Registry, field: &Field) -> Value {
    json!({
        "name": field.name,
        "declaration": c_declaration::field(registry, field),
        "optional": field.is_optional(),
        "length": field.length().map(ToString::to_string),
    })
}
