//! Formats an item as Khronos's C header declares it.

use crate::registry::{Bound, CType, Field, Function, ItemId, Kind, Registry, Value};
use crate::select::Selection;

/// An enum with more values is truncated. All its constants are listed on the same page anyway.
const MAX_VALUES: usize = 24;

/// Returns the declaration in a code block, or an empty string for a type from another header.
pub(super) fn block(registry: &Registry, selection: &Selection, id: ItemId) -> String {
    let mut text = declaration(registry, selection, id);
    if text.is_empty() {
        return text;
    }
    if matches!(registry[id].kind, Kind::Struct(_) | Kind::Handle(_)) {
        for &alias in &registry[id].aliases {
            let provider =
                registry[alias].providers.first().map_or("", |&provider| &registry[provider].name);
            text += &format!(
                "\n\n// Provided by {provider}\n{}",
                declaration(registry, selection, alias)
            );
        }
    }
    format!("```c\n{text}\n```")
}

pub(crate) fn declaration(registry: &Registry, selection: &Selection, id: ItemId) -> String {
    let name = &registry[id].name;
    match (&registry[id].kind, registry.kind(id)) {
        (_, Kind::Command(function)) => format!(
            "{} {name}({});",
            type_name(registry, &function.result),
            parameters(registry, function)
        ),
        (Kind::Alias(target), Kind::Constant(_) | Kind::Enumerant(_)) => {
            format!("#define {name} {}", registry[*target].name)
        }
        (Kind::Alias(target), _) => format!("typedef {} {name};", registry[*target].name),
        (Kind::Typedef(ty), _) => {
            format!("typedef {} {name}{};", type_name(registry, ty), bounds(registry, ty))
        }
        (Kind::Handle(handle), _) if handle.dispatchable => format!("VK_DEFINE_HANDLE({name})"),
        (Kind::Handle(_), _) => format!("VK_DEFINE_NON_DISPATCHABLE_HANDLE({name})"),
        (Kind::Mask(mask), _) => {
            let bits = mask
                .bits
                .map(|bits| declaration(registry, selection, bits))
                .filter(|bits| !bits.is_empty());
            let flags = if mask.is_wide { "VkFlags64" } else { "VkFlags" };
            format!("{}typedef {flags} {name};", bits.map_or(String::new(), |bits| bits + "\n"))
        }
        (Kind::Enum(body), _) => enumeration(registry, selection, name, body),
        (Kind::Struct(body), _) => {
            let keyword = if body.is_union { "union" } else { "struct" };
            let members: String = body
                .members
                .iter()
                .map(|member| ["    ", &field(registry, member), ";\n"].concat())
                .collect();
            format!("typedef {keyword} {name} {{\n{members}}} {name};")
        }
        (Kind::Callback(function), _) => {
            format!(
                "typedef {} (VKAPI_PTR *{name})({});",
                type_name(registry, &function.result),
                parameters(registry, function)
            )
        }
        (Kind::Constant(value), _) => format!("#define {name} {}", constant(value)),
        _ => String::new(),
    }
}

fn enumeration(
    registry: &Registry,
    selection: &Selection,
    name: &str,
    body: &crate::registry::Enum,
) -> String {
    let selected = body.enumerants.iter().filter(|&&id| selection.items[id]);
    let values: Vec<(&str, i128)> = selected
        .filter_map(|&id| match registry[id].kind {
            Kind::Enumerant(value) => Some((registry[id].name.as_str(), value)),
            _ => None,
        })
        .collect();
    let shown = if values.len() > MAX_VALUES { &values[..MAX_VALUES / 2] } else { &values };
    let line = |(value_name, value): &(&str, i128)| match (body.is_wide, body.is_bits) {
        (true, _) => format!("static const {name} {value_name} = {value:#010X}ULL;\n"),
        (_, true) => format!("    {value_name} = {value:#010X},\n"),
        _ => format!("    {value_name} = {value},\n"),
    };
    let mut lines: String = shown.iter().map(line).collect();
    if shown.len() < values.len() {
        lines += &format!("    // and {} more\n", values.len() - shown.len());
    }
    match body.is_wide {
        true => format!("typedef VkFlags64 {name};\n{}", lines.trim_end()),
        false if lines.is_empty() => lines,
        false => format!("typedef enum {name} {{\n{lines}}} {name};"),
    }
}

pub(crate) fn constant(value: &Value) -> String {
    match value {
        Value::Integer { value, bits: bits @ (32 | 64), signed: false }
            if (1 << bits) - value < 16 =>
        {
            format!("(~{}U{})", (1 << bits) - 1 - value, if *bits == 64 { "LL" } else { "" })
        }
        Value::Integer { value, .. } => value.to_string(),
        Value::Float(value) => format!("{value:?}F"),
        Value::Text(text) => format!("\"{}\"", text.escape_debug()),
        Value::Version([variant, major, minor, patch]) => {
            format!("VK_MAKE_API_VERSION({variant}, {major}, {minor}, {patch})")
        }
    }
}

fn parameters(registry: &Registry, function: &Function) -> String {
    if function.params.is_empty() {
        return "void".to_owned();
    }
    function
        .params
        .iter()
        .map(|param| ["\n    ", &field(registry, param)].concat())
        .collect::<Vec<_>>()
        .join(",")
}

pub(crate) fn field(registry: &Registry, field: &Field) -> String {
    let bits = field.bits.map_or(String::new(), |bits| format!(":{bits}"));
    [&type_name(registry, &field.ty), " ", &field.name, &bounds(registry, &field.ty), &bits]
        .concat()
}

fn type_name(registry: &Registry, ty: &CType) -> String {
    let mut text = [if ty.is_const { "const " } else { "" }, &registry[ty.base].name].concat();
    for (level, &is_const) in ty.pointers.iter().enumerate() {
        text += if level > 0 && is_const { " const*" } else { "*" };
    }
    text
}

fn bounds(registry: &Registry, ty: &CType) -> String {
    let bound = |bound: &Bound| match *bound {
        Bound::Literal(size) => format!("[{size}]"),
        Bound::Constant(id) => format!("[{}]", registry[id].name),
    };
    ty.bounds.iter().map(bound).collect()
}
