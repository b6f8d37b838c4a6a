//! A generated program that calls every setter that borrows, and prints every structure.
//!
//! The setters are read from the output. What they must do is read from the XML, apart from the generator.

use crate::support::{fixture, read, root, run_program};
use roxmltree::{Document, Node};
use std::collections::HashMap;
use std::fmt::Write;

/// A member as the registry has it, under a name that ignores case and underscores.
struct Member {
    name: String,
    length: Option<String>,
    /// The divisor of a length such as `codeSize / 4`.
    factor: usize,
    may_be_null: bool,
}

/// A setter whose parameter starts with `&'a`.
struct Setter {
    name: String,
    parameter: String,
    field: String,
}

fn plain(name: &str) -> String {
    name.replace('_', "").to_lowercase()
}

fn member(node: Node) -> Member {
    let name = node.children().find(|child| child.has_tag_name("name")).unwrap().text().unwrap();
    let length = node.attribute("altlen").or(node.attribute("len")).unwrap_or_default();
    let length = length.split(',').next().unwrap();
    let (length, factor) = length.split_once(" / ").unwrap_or((length, "1"));
    Member {
        name: plain(name),
        length: Some(plain(length)).filter(|length| !length.is_empty()),
        factor: factor.parse().unwrap(),
        may_be_null: node.has_attribute("noautovalidity")
            || node.attribute("optional").is_some_and(|optional| optional.starts_with("true")),
    }
}

fn members_by_structure() -> HashMap<String, Vec<Member>> {
    let text = read(root().join("vk.xml"));
    let document = Document::parse(&text).unwrap();
    let is_member =
        |node: &Node| node.has_tag_name("member") && node.attribute("api") != Some("vulkansc");
    let structures =
        document.descendants().filter(|node| node.attribute("category") == Some("struct"));
    let entry = |node: Node| {
        (
            node.attribute("name").unwrap()[2..].to_owned(),
            node.children().filter(is_member).map(member).collect(),
        )
    };
    structures.map(entry).collect()
}

/// Each union's members that point to a typed value, by their Rust names.
fn union_pointers() -> Vec<(String, String)> {
    let text = read(root().join("vk.xml"));
    let document = Document::parse(&text).unwrap();
    let mut pointers = Vec::new();
    for union in document.descendants().filter(|node| node.attribute("category") == Some("union")) {
        for member in union.children().filter(|node| node.has_tag_name("member")) {
            let words: Vec<&str> =
                member.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect();
            if words.concat().contains('*') && !words.contains(&"void") && !words.contains(&"char")
            {
                let name = heck::AsSnakeCase(words[words.len() - 1]).to_string();
                pointers.push((union.attribute("name").unwrap()[2..].to_owned(), name));
            }
        }
    }
    assert!(pointers.len() >= 22, "{pointers:?}");
    pointers
}

/// The text of each structure of `vk`, from its name to the next structure, on one line.
fn structures(bindings: &str) -> Vec<String> {
    let module = bindings.split_once("pub mod vk {").unwrap().1;
    let module = module.split("\n}\n").next().unwrap();
    let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    module
        .split("\n    pub struct ")
        .skip(1)
        .map(one_line)
        .filter(|text| text.contains("vk_struct!"))
        .collect()
}

fn fields(structure: &str) -> Vec<(&str, &str)> {
    let body = structure.split_once(" { ").unwrap().1.split(" }").next().unwrap();
    body.split("pub ").skip(1).filter_map(|field| field.split_once(": ")).collect()
}

fn setters(structure: &str) -> Vec<Setter> {
    let setter = |method: &str| {
        let (name, rest) = method.split_once('(')?;
        let (parameter, body) = rest.split_once(": &'a ")?.1.split_once(") -> Self {")?;
        let field = body.split("; self }").next()?.rsplit_once(" = ")?.0.rsplit("self.").next()?;
        Some(Setter {
            name: name.to_owned(),
            parameter: parameter.to_owned(),
            field: field.to_owned(),
        })
    };
    let ends = [" pub mod ", " pub unsafe trait ", " pub union "];
    let own = ends.iter().fold(structure, |text, end| text.split(end).next().unwrap());
    own.split("pub const fn ").skip(1).filter_map(setter).collect()
}

impl Setter {
    fn access(&self) -> &str {
        if self.parameter.starts_with("mut ") {
            "&mut"
        } else {
            "&"
        }
    }

    fn is_slice(&self) -> bool {
        self.parameter.trim_start_matches("mut ").starts_with('[') && !self.parameter.contains(';')
    }

    fn maker(&self) -> &str {
        if self.parameter.starts_with("[&") {
            "references"
        } else {
            "zeroes"
        }
    }
}

fn check_slice(
    ty: &str,
    setter: &Setter,
    all: &[Setter],
    members: &[Member],
    fields: &[(&str, &str)],
) -> String {
    let member_of = |setter: &Setter| {
        members.iter().find(|member| member.name == plain(&setter.field)).unwrap()
    };
    let (own, Setter { name, field, .. }, access) = (member_of(setter), setter, setter.access());
    let count = fields.iter().map(|field| field.0).find(|&field| Some(plain(field)) == own.length);
    let Some(count) = count else {
        return format!("slices!({ty}::{name}({access}), {field}, , None, {});", setter.maker());
    };
    let is_sibling = |other: &&Setter| {
        other.is_slice() && other.field != *field && member_of(other).length == own.length
    };
    let siblings: Vec<&Setter> = all.iter().filter(is_sibling).collect();
    let stays = own.may_be_null
        && siblings.is_empty()
        && ["descriptor_count", "swapchain_count"].contains(&count);
    let rule = format!("Some(Count {{ factor: {}, stays: {stays} }})", own.factor);
    let mut checks =
        format!("slices!({ty}::{name}({access}), {field}, {count}, {rule}, {});", setter.maker());
    for other in siblings.iter().filter(|_| own.may_be_null) {
        let (other_name, other_access, maker) = (&other.name, other.access(), other.maker());
        write!(
            checks,
            "beside!({ty}::{name}({access}), {other_name}({other_access}), {count}, {maker});"
        )
        .unwrap();
    }
    checks
}

fn check_printing(ty: &str, fields: &[(&str, &str)]) -> String {
    // Arrays of text and arrays with a count print only a part.
    let is_whole = |(name, ty): &&(&str, &str)| {
        *name != "_marker" && (!ty.starts_with('[') || ty.starts_with("[f32"))
    };
    let printed =
        fields.iter().filter(is_whole).map(|(name, _)| format!("(\"{name}\", &value.{name})"));
    let printed = printed.collect::<Vec<_>>().join(", ");
    format!("let value: {ty} = patterned(); assert_prints(&value, &[{printed}]); assert_same(&{ty}::DEFAULT, &{ty}::default());")
}

#[test]
fn every_setter_keeps_the_registrys_rules_and_every_field_prints() {
    let bindings = vk_bindgen::builder().no_docs().generate().unwrap().to_string();
    let (members, mut checks, mut borrowing) = (members_by_structure(), Vec::new(), 0);
    for structure in structures(&bindings) {
        let ty = structure.split([' ', '<']).next().unwrap();
        let Some(members) = members.get(ty) else { continue };
        let (fields, setters) = (fields(&structure), setters(&structure));
        let mut body = check_printing(ty, &fields);
        for setter @ Setter { name, field, .. } in &setters {
            body += &match setter.parameter.as_str() {
                "CStr" => format!("text!({ty}::{name}, {field});"),
                _ if setter.is_slice() => check_slice(ty, setter, &setters, members, &fields),
                _ => format!("reference!({ty}::{name}({}), {field});", setter.access()),
            };
        }
        borrowing += setters.len();
        checks.push(format!("|| {{ {body} }},\n"));
    }
    for (union, field) in union_pointers() {
        // A union without a lifetime is set through the structure that holds it.
        let constructor = format!("this.{field} = ");
        let text = bindings.split_once(&format!("pub union {union}")).unwrap().1;
        if text.starts_with('<') {
            let before =
                text.split_once(&constructor).unwrap().0.rsplit_once("pub const fn ").unwrap().1;
            let (name, parameter) = before.split_once('(').unwrap();
            let access = if parameter.contains("&'a mut ") { "&mut" } else { "&" };
            checks.push(format!("|| constructor!({union}::{name}({access}), {field}),\n"));
            borrowing += 1;
        } else {
            assert!(bindings.contains(&format!(".{field} = ")), "nothing sets {union}.{field}");
        }
    }
    let in_output =
        bindings.lines().filter(|line| line.contains(": &'a ") && !line.contains("next")).count();
    // The few others are in the support code, which has its own tests.
    assert!(
        borrowing > 400 && borrowing + 20 > in_output,
        "{borrowing} of {in_output} were recognised"
    );
    let program = format!(
        "#[allow(deprecated, unused)] mod program {{ use super::bindings; {}\npub const CHECKS: &[fn()] = &[{}]; }}\n\
         fn main() {{ program::CHECKS.iter().for_each(|check| check()); print!(\"{{}}\", program::CHECKS.len()); }}",
        read(fixture("every_structure.rs")),
        checks.concat()
    );
    assert!(checks.len() > 1400, "only {} structures were recognised", checks.len());
    assert_eq!(run_program(&bindings, &program), checks.len().to_string());
}
