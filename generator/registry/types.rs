//! Reads `<types>`.

use super::builder::Builder;
use super::commands::{bare_field, function, read_fields, read_function, unreadable};
use super::value::{self, Expression};
use super::xml::Element;
use super::{declaration, Enum, Handle, ItemId, Kind, Legacy, Mask, Struct, Value};
use crate::error::{excerpt, Result};

const PRIMITIVES: [&str; 14] = [
    "void", "char", "int", "float", "double", "size_t", "int8_t", "uint8_t", "int16_t", "uint16_t",
    "int32_t", "uint32_t", "int64_t", "uint64_t",
];

pub(super) fn read_all(builder: &mut Builder, section: Element) -> Result<()> {
    // Some releases use one of C's types without declaring it.
    for primitive in PRIMITIVES {
        builder.define(primitive, Kind::Primitive, section)?;
    }
    for element in section.children("type") {
        let name = element.item_name()?;
        if name == "VK_HEADER_VERSION" && element.allows("api", "vulkan") {
            let patch = define_body(element).unwrap_or_default();
            let patch = element.parse_number("the value", patch.trim());
            builder.patch = Some(patch.map_err(|error| error.about(&name))?);
        }
        if builder.applies(element) {
            read(builder, &name, element).map_err(|error| error.about(&name))?;
        }
    }
    Ok(())
}

fn read(builder: &mut Builder, name: &str, element: Element) -> Result<()> {
    let kind = match (element.attribute("alias"), element.attribute("category")) {
        (Some(target), _) => Kind::Alias(builder.mention(target)),
        (_, Some("include")) => Kind::Preprocessor,
        // Some releases give opaque types the category `define` too.
        (_, Some("define")) if element.c_text().0.contains("#define") => {
            read_define(builder, element)
        }
        (_, Some("define" | "basetype")) => read_base_type(builder, element)?,
        (_, Some("bitmask")) => read_mask(builder, element)?,
        (_, Some("handle")) => read_handle(builder, element)?,
        (_, Some("enum")) => {
            Kind::Enum(Enum { is_bits: name.contains("FlagBits"), ..Enum::default() })
        }
        (_, Some("funcpointer")) => read_callback(builder, element)?,
        (_, Some(category @ ("struct" | "union"))) => {
            read_struct(builder, name, element, category == "union")?
        }
        _ if name.ends_with(".h") => Kind::Preprocessor,
        _ => Kind::Foreign,
    };
    let id = builder.define(name, kind, element)?;
    builder.item(id).legacy = read_legacy(element);
    let required = read_requirements(builder, element);
    builder.item(id).needs.extend(required);
    Ok(())
}

/// Returns the types that this one needs in the C header, besides those of its fields.
fn read_requirements(builder: &mut Builder, element: Element) -> Vec<ItemId> {
    match element.attribute("category") {
        // A bitmask's `requires` names its `FlagBits` type, sometimes wrongly, so it is ignored.
        Some("bitmask") => {
            element.children("type").map(|integer| builder.mention(&integer.text())).collect()
        }
        Some("struct" | "union" | "handle" | "enum" | "basetype" | "funcpointer") => {
            builder.mention_all(element, "requires")
        }
        _ => Vec::new(),
    }
}

pub(super) fn read_legacy(element: Element) -> Option<Legacy> {
    match element.attribute("deprecated")? {
        "false" => None,
        "aliased" if element.attribute("alias").is_some() => Some(Legacy::OldSpelling),
        _ => Some(Legacy::Superseded { by: None, since: None }),
    }
}

/// Returns the replacement text of a `#define`, unless it is commented out.
fn define_body(element: Element) -> Option<String> {
    let (text, name_end) = element.c_text();
    let (before, _) = text[..name_end].rsplit_once("#define")?;
    let body = text[name_end..].split("//").next()?;
    (!before.trim_end().ends_with("//")).then(|| body.to_owned())
}

/// Reads a `#define`. Only numbers are kept; macros with parameters exist as support code.
fn read_define(builder: &mut Builder, element: Element) -> Kind {
    let Some(body) = define_body(element) else { return Kind::Preprocessor };
    if element.item_name().is_ok_and(|name| name == "VK_NULL_HANDLE") {
        return Kind::Preprocessor;
    }
    match value::parse(&body) {
        Ok(Expression::Value(value @ Value::Integer { .. })) => Kind::Constant(value),
        Ok(Expression::Call(name, arguments)) if name.starts_with("VK_MAKE_") => {
            let version = read_version(builder, &arguments);
            // The first releases state their number nowhere else.
            if let (Some([.., patch]), Ok("VK_API_VERSION")) =
                (version, element.item_name().as_deref())
            {
                builder.patch.get_or_insert(patch);
            }
            version.map_or(Kind::Preprocessor, |version| Kind::Constant(Value::Version(version)))
        }
        _ => Kind::Preprocessor,
    }
}

fn read_version(builder: &Builder, arguments: &[&str]) -> Option<[u32; 4]> {
    let number =
        |argument: &&str| match builder.lookup(argument).map(|id| &builder.registry[id].kind) {
            Some(Kind::Constant(Value::Integer { value, .. })) => u32::try_from(*value).ok(),
            _ => argument.parse().ok(),
        };
    match arguments.iter().map(number).collect::<Option<Vec<u32>>>()?[..] {
        [major, minor, patch] => Some([0, major, minor, patch]),
        [variant, major, minor, patch] => Some([variant, major, minor, patch]),
        _ => None,
    }
}

/// Returns whether the element's text is `struct Name;`.
fn declares_struct(element: Element) -> bool {
    let (text, name_end) = element.c_text();
    text[..name_end].split_whitespace().rev().nth(1) == Some("struct")
        && text[name_end..].trim() == ";"
}

/// Reads the `typedef` that holds the `<name>`. Metal's types have a second one, for Objective-C.
fn read_base_type(builder: &mut Builder, element: Element) -> Result<Kind> {
    if declares_struct(element) {
        return Ok(Kind::Opaque);
    }
    let (text, name_end) = element.c_text();
    let end = text[name_end..].find(';').map_or(text.len(), |offset| name_end + offset);
    let typedef =
        text[..name_end].rfind("typedef").map(|start| &text[start + "typedef".len()..end]);
    let Some(declaration) = typedef.and_then(|typedef| declaration::parse(typedef).ok()) else {
        return Ok(Kind::Foreign);
    };
    if declaration.pointers.is_empty()
        && (declaration.has_struct_keyword || declaration.base == "void")
    {
        return Ok(Kind::Opaque);
    }
    let mut ty = bare_field(builder, &declaration, element)?.ty;
    if declaration.has_struct_keyword && declaration.base == declaration.name {
        ty.base = builder.mention("void");
    } else if declaration.has_struct_keyword {
        builder.define(declaration.base, Kind::Foreign, element)?;
    }
    Ok(Kind::Typedef(ty))
}

fn read_mask(builder: &mut Builder, element: Element) -> Result<Kind> {
    let is_wide = match &*element.child("type").map(Element::text).unwrap_or_default() {
        "VkFlags" | "uint32_t" => false,
        "VkFlags64" | "uint64_t" => true,
        other => {
            return Err(element
                .error(format!("flags must be VkFlags or VkFlags64, not `{}`", excerpt(other))))
        }
    };
    let bits = element.attribute("bitvalues").or(element.attribute("requires"));
    Ok(Kind::Mask(Mask { is_wide, bits: bits.map(|bits| builder.mention(bits)) }))
}

fn read_handle(builder: &mut Builder, element: Element) -> Result<Kind> {
    let dispatchable = match &*element.child("type").map(Element::text).unwrap_or_default() {
        "VK_DEFINE_HANDLE" => true,
        "VK_DEFINE_NON_DISPATCHABLE_HANDLE" => false,
        other => {
            return Err(
                element.error(format!("`{}` is not a macro that defines a handle", excerpt(other)))
            )
        }
    };
    let object_type = element.attribute("objtypeenum").map(|name| builder.mention(name));
    Ok(Kind::Handle(Handle {
        dispatchable,
        parents: builder.mention_all(element, "parent"),
        object_type,
    }))
}

fn read_callback(builder: &mut Builder, element: Element) -> Result<Kind> {
    if element.child("proto").is_some() {
        return read_function(builder, element).map(Kind::Callback);
    }
    let (text, _) = element.c_text();
    let (result, params) = declaration::parse_function_pointer(&text)
        .map_err(|cause| unreadable(element, &text, &cause))?;
    let result = bare_field(builder, &result, element)?.ty;
    let params =
        params.iter().map(|param| bare_field(builder, param, element)).collect::<Result<_>>()?;
    function(builder, element, result, params).map(Kind::Callback)
}

fn read_struct(
    builder: &mut Builder,
    name: &str,
    element: Element,
    is_union: bool,
) -> Result<Kind> {
    let members = read_fields(builder, element, "member")?;
    let mut structure_type: Option<ItemId> = None;
    for member in element.children("member").take(2) {
        structure_type = structure_type
            .or_else(|| member.list("values").next().map(|value| builder.mention(value)));
        for extender in builder.mention_all(member, "validextensionstructs") {
            let extended = builder.mention(name);
            builder.extended.push((extended, extender));
        }
    }
    let mut body = Struct {
        is_union,
        members,
        extends: builder.mention_all(element, "structextends"),
        returned_only: element.is_true("returnedonly"),
        allows_duplicates: element.is_true("allowduplicate"),
        ..Struct::default()
    };
    body.structure_type = structure_type.filter(|_| body.is_chainable());
    Ok(Kind::Struct(body))
}
