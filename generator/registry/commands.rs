//! Reads `<commands>`, and the members and parameters that types share with them.

use super::builder::{check_name, Builder};
use super::declaration::{self, Declaration};
use super::xml::{one_line, split_list, Element};
use super::{device, length, Bound, CType, Field, Function, Kind, Length, RareFacts};
use crate::error::{excerpt, Result};

/// The maximum number of members or parameters. The registry needs 120.
const MAX_FIELDS: usize = 1024;

pub(super) fn read_all(builder: &mut Builder, section: Element) -> Result<()> {
    for element in section.children("command") {
        if !builder.applies(element) {
            continue;
        }
        let name = element.item_name()?;
        let kind = match element.attribute("alias") {
            Some(target) => Kind::Alias(builder.mention(target)),
            None => {
                Kind::Command(read_function(builder, element).map_err(|error| error.about(&name))?)
            }
        };
        builder.define(&name, kind, element)?;
    }
    Ok(())
}

/// Reads a `<proto>` and its `<param>`s.
pub(super) fn read_function(builder: &mut Builder, element: Element) -> Result<Box<Function>> {
    let proto = element.child("proto").ok_or_else(|| element.error("it has no <proto>"))?;
    let result = read_field(builder, proto)?.ty;
    let params = read_fields(builder, element, "param")?;
    function(builder, element, result, params)
}

pub(super) fn function(
    builder: &mut Builder,
    element: Element,
    result: CType,
    params: Vec<Field>,
) -> Result<Box<Function>> {
    if !result.bounds.is_empty() || params.iter().any(|param| param.bits.is_some()) {
        return Err(element.error("a function can neither return an array nor take a bit-field"));
    }
    let words = |attribute| element.list(attribute).filter_map(one_line).collect();
    let implicit =
        element.children("implicitexternsyncparams").flat_map(|list| list.children("param"));
    Ok(Box::new(Function {
        result,
        params,
        success_codes: builder.mention_all(element, "successcodes"),
        error_codes: builder.mention_all(element, "errorcodes"),
        queues: element.list("queues").filter_map(queue_name).collect(),
        render_pass: element.prose("renderpass"),
        video_coding: element.prose("videocoding"),
        buffer_levels: words("cmdbufferlevel"),
        tasks: words("tasks"),
        allows_no_queues: element.is_true("allownoqueues"),
        implicit_sync: implicit.filter_map(|param| one_line(&param.text())).collect(),
    }))
}

/// Normalises a queue type: both `graphics` and `VK_QUEUE_GRAPHICS_BIT` become `graphics`.
fn queue_name(text: &str) -> Option<String> {
    let name = text.strip_prefix("VK_QUEUE_").and_then(|flag| flag.split("_BIT").next());
    one_line(&name.unwrap_or(text).to_lowercase().replace('_', " "))
}

pub(super) fn read_fields(
    builder: &mut Builder,
    parent: Element,
    element_name: &'static str,
) -> Result<Vec<Field>> {
    let mut fields: Vec<Field> =
        Vec::with_capacity(parent.children(element_name).take(MAX_FIELDS).count());
    for element in parent.children(element_name) {
        if !builder.applies(element) {
            continue;
        }
        let field = read_field(builder, element)?;
        if fields.iter().any(|earlier| earlier.name == field.name) {
            return Err(element.error(format!("`{}` is declared twice", field.name)));
        }
        if fields.len() == MAX_FIELDS {
            return Err(element.error(format!(
                "it has more members or parameters than the limit of {MAX_FIELDS}"
            )));
        }
        fields.push(field);
    }
    Ok(fields)
}

fn read_field(builder: &mut Builder, element: Element) -> Result<Field> {
    let (text, _) = element.c_text();
    let declaration =
        declaration::parse(&text).map_err(|cause| unreadable(element, &text, &cause))?;
    // Early releases write `<name>color[4]</name>`. Any other text in a name is refused, not parsed as C.
    if let Some(name) = element.child("name").filter(|name| name.text() != declaration.name) {
        check_name(name.text().split('[').next().unwrap_or_default(), element)?;
    }
    let mut field = bare_field(builder, &declaration, element)?;
    field.comment = element.child("comment").and_then(|comment| one_line(&comment.text()));
    let mut rare = RareFacts::default();
    for (key, value) in element.attributes() {
        match key {
            "len" if field.lengths.is_empty() => field.lengths = read_lengths(value),
            "altlen" => field.lengths = read_lengths(value),
            "optional" => field.optional = split_list(value).map(|entry| entry == "true").collect(),
            "noautovalidity" => field.no_auto_validity = value == "true",
            "deprecated" => {
                field.is_legacy = value != "false";
                field.is_unused = matches!(value, "unused" | "ignored");
            }
            "limittype" => field.limit = Some(device::read_limit(value)),
            "featurelink" => rare.feature_link = one_line(value),
            "stride" => rare.stride = one_line(value),
            "objecttype" => rare.object_type = one_line(value),
            "selector" => rare.selector = one_line(value),
            "selection" => rare.selection = builder.mention_all(element, key),
            "validstructs" => rare.valid_structs = builder.mention_all(element, key),
            "externsync" => rare.extern_sync = one_line(value).filter(|sync| sync != "false"),
            _ => {}
        }
    }
    let alias = element.child("name").and_then(|name| name.attribute("alias"));
    rare.alias = alias.and_then(|path| device::read_member_path(builder, path));
    field.rare = (rare != RareFacts::default()).then(|| Box::new(rare));
    Ok(field)
}

/// Parses `len` or `altlen`. An unrecognised length is quoted in the documentation, so it is
/// cleaned like a comment.
fn read_lengths(text: &str) -> Vec<Length> {
    let mut lengths = length::parse_list(text);
    for length in &mut lengths {
        if let Length::Other(text) = length {
            *text = one_line(text).unwrap_or_default();
        }
    }
    lengths
}

pub(super) fn unreadable(element: Element, text: &str, cause: &str) -> crate::Error {
    let text = excerpt(&one_line(text).unwrap_or_default());
    element.error(format!("cannot read the C declaration `{text}`: {cause}"))
}

/// Creates a field from its C declaration alone, without reading any attributes.
pub(super) fn bare_field(
    builder: &mut Builder,
    declaration: &Declaration,
    element: Element,
) -> Result<Field> {
    check_name(declaration.name, element)?;
    let mut bounds = Vec::new();
    for &bound in &declaration.bounds {
        bounds.push(if length::is_identifier(bound) {
            Bound::Constant(builder.mention(bound))
        } else {
            Bound::Literal(element.parse_number("the array bound", bound)?)
        });
    }
    let base = builder.mention(declaration.base);
    Ok(Field {
        name: declaration.name.to_owned(),
        line: element.line(),
        ty: CType {
            base,
            pointers: declaration.pointers.clone(),
            bounds,
            is_const: declaration.is_const,
        },
        bits: declaration.bits.map(|bits| element.parse_number("the width", bits)).transpose()?,
        lengths: Vec::new(),
        optional: Vec::new(),
        no_auto_validity: false,
        is_unused: false,
        is_legacy: false,
        limit: None,
        comment: None,
        rare: None,
    })
}
