//! Reads `<enums>` blocks, and `<enum>` wherever it stands.

use super::builder::Builder;
use super::check::Repeat;
use super::types::read_legacy;
use super::value::{self, fits, Expression};
use super::xml::Element;
use super::{Enum, ItemId, Kind, Legacy, Value};
use crate::error::{excerpt, Result};

const FIRST_EXTENSION_VALUE: i128 = 1_000_000_000;
const VALUES_PER_EXTENSION: i128 = 1000;

pub(super) fn read_block(builder: &mut Builder, block: Element) -> Result<()> {
    if !builder.applies(block) {
        return Ok(());
    }
    let owner = match block.attribute("type") {
        Some(kind @ ("enum" | "bitmask")) => Some(open_enum(builder, block, kind == "bitmask")?),
        Some("constants") => None,
        _ => {
            let named = block.attribute("name").and_then(|name| builder.lookup(name));
            named.filter(|&id| matches!(builder.registry[id].kind, Kind::Enum(_)))
        }
    };
    for element in block.children("enum") {
        if builder.applies(element) {
            read(builder, element, owner, None)?;
        }
    }
    if let Some(Kind::Enum(body)) = owner.map(|owner| &mut builder.item(owner).kind) {
        body.own = body.enumerants.len();
    }
    Ok(())
}

fn open_enum(builder: &mut Builder, block: Element, is_bits: bool) -> Result<ItemId> {
    let name = block.required("name")?;
    let is_wide = match block.number("bitwidth").map_err(|error| error.about(name))? {
        None | Some(32) => false,
        Some(64) => true,
        Some(other) => {
            return Err(block.error(format!("`bitwidth` is {other}, not 32 or 64")).about(name))
        }
    };
    let id = builder.mention(name);
    if matches!(builder.registry[id].kind, Kind::Undefined) {
        builder.define(name, Kind::Enum(Enum::default()), block)?;
    }
    if let Kind::Enum(body) = &mut builder.item(id).kind {
        body.is_bits |= is_bits;
        body.is_wide = is_wide;
    }
    Ok(id)
}

/// Reads an `<enum>` that defines a value or refers to one. `extension` is the number of the
/// enclosing extension.
pub(super) fn read(
    builder: &mut Builder,
    element: Element,
    owner: Option<ItemId>,
    extension: Option<u32>,
) -> Result<ItemId> {
    let name = element.required("name")?;
    let owner = owner.or_else(|| element.attribute("extends").map(|name| builder.mention(name)));
    let kind = read_kind(builder, element, owner.is_some(), extension)
        .map_err(|error| error.about(name))?;
    let id = builder.mention(name);
    let Some(kind) = kind else { return Ok(id) };

    if !matches!(builder.registry[id].kind, Kind::Undefined) {
        let (line, in_video) = (element.line(), builder.in_video);
        builder.repeats.push(Repeat { id, kind, owner, line, in_video });
        return Ok(id);
    }
    let legacy = match read_legacy(element) {
        Some(Legacy::OldSpelling) if !matches!(kind, Kind::Alias(_)) => {
            let by = builder.mention_all(element, "alias").first().copied();
            Some(Legacy::Superseded { by, since: None })
        }
        legacy => legacy,
    };
    builder.define(name, kind, element)?;
    builder.item(id).legacy = legacy;
    if let Some(owner) = owner {
        add_enumerant(builder, owner, id);
    }
    Ok(id)
}

/// Adds `enumerant` to the enum `owner`. If `owner` is not an enum, a later check reports it.
pub(super) fn add_enumerant(builder: &mut Builder, mut owner: ItemId, enumerant: ItemId) {
    builder.item(enumerant).owner = Some(owner);
    if let Kind::Alias(target) = builder.registry[owner].kind {
        owner = target;
    }
    if let Kind::Enum(body) = &mut builder.item(owner).kind {
        body.enumerants.push(enumerant);
    }
}

/// Reads the value or the alias that an `<enum>` defines. Returns `None` if it only refers to one.
fn read_kind(
    builder: &mut Builder,
    element: Element,
    is_enumerant: bool,
    extension: Option<u32>,
) -> Result<Option<Kind>> {
    let value = if let Some(text) = element.attribute("value") {
        let bad = |cause: &str| element.error(format!("the value `{}` {cause}", excerpt(text)));
        match value::evaluate(text, &|name| builder.value_of(name)).map_err(|cause| bad(&cause))? {
            Expression::Value(value) => value,
            // Releases that predate `alias` write an alias this way.
            Expression::Name(target) => return Ok(Some(Kind::Alias(builder.mention(target)))),
            Expression::Call(..) => return Err(bad("is not a number")),
        }
    } else if let Some(position) = element.number("bitpos")? {
        if position >= 64 {
            return Err(element.error(format!("`bitpos` {position} overflows 64 bits")));
        }
        Value::Integer {
            value: 1 << position,
            bits: if position < 32 { 32 } else { 64 },
            signed: false,
        }
    } else if let Some(offset) = element.number("offset")? {
        let number = element.number("extnumber")?.or(extension);
        let number = number
            .ok_or_else(|| element.error("`offset` needs an `extnumber` outside an extension"))?;
        let magnitude = FIRST_EXTENSION_VALUE
            + (i128::from(number) - 1) * VALUES_PER_EXTENSION
            + i128::from(offset);
        let value = if element.attribute("dir") == Some("-") { -magnitude } else { magnitude };
        Value::Integer { value, bits: 64, signed: true }
    } else {
        // Beside a value, `alias` has no effect in C.
        return Ok(element.attribute("alias").map(|target| Kind::Alias(builder.mention(target))));
    };
    match value {
        Value::Integer { value, .. } if is_enumerant => Ok(Some(Kind::Enumerant(value))),
        _ if is_enumerant => Err(element.error("the value of an enumerant must be an integer")),
        value => with_declared_type(value, element).map(|value| Some(Kind::Constant(value))),
    }
}

fn with_declared_type(value: Value, element: Element) -> Result<Value> {
    let declared = element.attribute("type").unwrap_or_default();
    let signed = declared.starts_with("int");
    let bits = match (declared.trim_start_matches('u'), &value) {
        ("int8_t", _) => 8,
        ("int16_t", _) => 16,
        ("int32_t", _) => 32,
        ("int64_t", _) => 64,
        ("float", Value::Integer { value, .. }) => return Ok(Value::Float(*value as f32)),
        ("float", Value::Text(_)) => return Err(element.error("the value is not a number")),
        _ => return Ok(value),
    };
    let Value::Integer { value: number, .. } = &value else {
        return Err(
            element.error(format!("the value of a {} must be an integer", excerpt(declared)))
        );
    };
    if !fits(*number, bits, signed) {
        return Err(element.error(format!("the value {number} overflows {declared}")));
    }
    Ok(Value::Integer { value: *number, bits, signed })
}
