//! Lowers each selected item by its kind.

use super::types::integer;
use super::{
    collisions, enums, names, structs, Constant, ConstantValue, FunctionType, Handle, Head,
    Lowering, RustApi, Ty, TypeAlias,
};
use crate::error::Result;
use crate::registry::{Function, Kind, Value};
use std::collections::HashMap;

pub(super) fn lower_all(lowering: &Lowering, api: &mut RustApi) -> Result<()> {
    let registry = lowering.registry;
    let mut twins = HashMap::new();
    for id in lowering.selection.iter(registry).filter(|&id| registry[id].owner.is_none()) {
        let head = lowering.head(id);
        let alias = |head, target| TypeAlias { head, target, borrows: lowering.borrows[id] };
        match &registry[id].kind {
            Kind::Undefined | Kind::Preprocessor | Kind::Primitive | Kind::Enumerant(_) => {}
            Kind::Opaque => api.aliases.push(alias(head, Ty::Builtin("c_void"))),
            Kind::Foreign => {
                let known = lowering.foreign_types.get(&registry[id].name);
                api.aliases.push(alias(
                    head,
                    known.map_or(Ty::Builtin("c_void"), |rust| Ty::Source(rust.to_owned())),
                ));
            }
            Kind::Typedef(ty) => api.aliases.push(alias(head, lowering.ty(ty))),
            Kind::Handle(handle) => {
                let object_type = handle.object_type.and_then(|value| lowering.value_of(value));
                let object_type = object_type.or(lowering.is_selected("VkObjectType").then_some(0));
                api.handles.push(Handle {
                    head,
                    is_dispatchable: handle.dispatchable,
                    object_type,
                });
            }
            Kind::Mask(_) | Kind::Enum(_) => enums::lower(lowering, head, api)?,
            Kind::Struct(body) => api.structs.push(structs::lower(lowering, head, body)?),
            Kind::Callback(_) if registry.command_behind(id).is_some() => {}
            Kind::Callback(function) => {
                api.function_types.push(function_type(lowering, head, function, true)?)
            }
            Kind::Command(function) => {
                api.function_types.push(function_type(lowering, head, function, false)?)
            }
            Kind::Constant(value) => lower_constant(lowering, head, value, api),
            // Vulkan SC has some commands only under an extension's name.
            Kind::Alias(_) if !lowering.selection.items[registry.resolve(id)] => {
                if let Some(function) = registry.command(id) {
                    api.function_types.push(function_type(lowering, head, function, false)?)
                }
            }
            Kind::Alias(_) => lower_alias(lowering, head, api, &mut twins),
        }
    }
    collisions::check_items(registry, lowering.profile, api)
}

/// Lowers an alias of any kind.
///
/// `VkXFlagsKHR` and `VkXFlagBitsKHR` become one alias. To find the first of such a pair, `twins`
/// maps Rust names to indices in `api.aliases`.
fn lower_alias(
    lowering: &Lowering,
    head: Head,
    api: &mut RustApi,
    twins: &mut HashMap<String, usize>,
) {
    let (registry, borrows) = (lowering.registry, lowering.borrows[head.source]);
    let target = registry.resolve(head.source);
    match &registry[target].kind {
        Kind::Constant(value) => return lower_constant(lowering, head, value, api),
        Kind::Preprocessor | Kind::Enumerant(_) => return,
        Kind::Mask(_) | Kind::Enum(_) if head.name == lowering.names[target] => return,
        Kind::Mask(_) | Kind::Enum(_) => {
            let twin = twins.get(&head.name).map(|&index| &mut api.aliases[index]);
            if let Some(twin) = twin.filter(|twin| twin.target == lowering.named(target)) {
                twin.head.c_names.extend(head.c_names);
                if head.gate.is_empty() || twin.head.gate.is_empty() {
                    twin.head.gate.clear();
                } else {
                    twin.head.gate.extend(head.gate);
                    twin.head.gate.sort();
                    twin.head.gate.dedup();
                }
                return;
            }
            twins.insert(head.name.clone(), api.aliases.len());
        }
        _ => {}
    }
    api.aliases.push(TypeAlias { head, target: lowering.named(target), borrows });
}

fn lower_constant(lowering: &Lowering, head: Head, value: &Value, api: &mut RustApi) {
    let target = lowering.registry.resolve(head.source);
    let ty = Ty::Builtin(match *value {
        Value::Integer { .. } if lowering.is_array_bound[target] && !head.is_native => "usize",
        Value::Integer { bits, signed, .. } => integer(bits, signed),
        Value::Float(_) => "f32",
        Value::Text(_) => "CStr",
        Value::Version(_) => "u32",
    });
    let is_alias =
        target != head.source && names::is_native(lowering.registry, target) == head.is_native;
    if is_alias && head.name == lowering.names[target] {
        return;
    }
    let value = if is_alias {
        ConstantValue::Same(lowering.names[target].clone())
    } else {
        ConstantValue::Literal(value.clone())
    };
    let short_name = names::of_extension_constant(lowering.registry, head.source)
        .filter(|name| *name != head.name);
    let short = short_name.map(|name| Constant {
        head: Head { name, c_names: Vec::new(), ..head.clone() },
        ty: ty.clone(),
        value: ConstantValue::Same(head.name.clone()),
    });
    api.constants.push(Constant { head, ty, value });
    api.constants.extend(short);
}

fn function_type(
    lowering: &Lowering,
    head: Head,
    function: &Function,
    is_callback: bool,
) -> Result<FunctionType> {
    let params: Vec<_> = function
        .params
        .iter()
        .map(|param| (names::of_field(&param.name), lowering.param_ty(&param.ty)))
        .collect();
    collisions::check_fields(
        lowering.registry,
        head.source,
        params.iter().map(|(name, _)| name.as_str()),
    )?;
    let has_floats = lowering.has_floats(function);
    Ok(FunctionType {
        head,
        is_callback,
        has_floats,
        params,
        result: lowering.result_ty(&function.result),
    })
}
