//! For each declaration, the questions to put to the C compiler and to rustc.

use super::headers::{Declaration, Shape};
use heck::ToSnakeCase;
use std::collections::HashMap;

/// One question, as the arguments of the macro `probe` in each language.
pub struct Fact {
    probe: &'static str,
    label: String,
    c: String,
    rust: String,
}

impl Fact {
    fn new(probe: &'static str, subject: &str, c: String, rust: String) -> Self {
        Self { probe, label: format!("{probe} of {subject}"), c, rust }
    }

    pub fn c_statement(&self) -> String {
        format!("{}({:?}, {});\n", self.probe, self.label, self.c)
    }

    pub fn rust_row(&self) -> String {
        format!("({:?}, {}!({})),\n", self.label, self.probe, self.rust)
    }
}

pub fn facts(declarations: &[Declaration], bindings: &str) -> Vec<Fact> {
    let constants = constants_by_c_name(bindings);
    let value = |name: &str, rust| vec![Fact::new("value", name, name.to_owned(), rust)];
    let of_declaration = |declaration: &Declaration| match declaration {
        Declaration::Type { name } => {
            vec![Fact::new("layout", name, name.clone(), type_path(name))]
        }
        Declaration::Member { owner, name, shape } => member_facts(owner, name, shape),
        Declaration::Enumerant { owner, name } if is_video(owner) => {
            value(name, format!("vk::native::{owner}_{name}"))
        }
        Declaration::Enumerant { owner, name } => {
            let constant = constants.get(&**name).unwrap_or_else(|| panic!("{name} is missing"));
            value(name, format!("{}::{constant}.as_raw()", type_path(owner)))
        }
        Declaration::Constant { name } if name.contains("STD_") => {
            value(name, format!("vk::native::{name}"))
        }
        Declaration::Constant { name } => {
            value(name, format!("vk::{}", name["VK_".len()..].to_uppercase()))
        }
    };
    declarations.iter().flat_map(of_declaration).collect()
}

fn member_facts(owner: &str, name: &str, shape: &Shape) -> Vec<Fact> {
    let (ty, field) = (type_path(owner), field_name(owner, name));
    let of_part = |probe, depth| {
        let indices = "[0]".repeat(depth);
        let (c, rust) = (format!("{owner}, {name}{indices}"), format!("{ty}, {field}{indices}"));
        Fact::new(probe, &format!("{owner}.{name}{indices}"), c, rust)
    };
    match *shape {
        Shape::BitField => {
            vec![Fact { rust: format!("{ty}::set_{field}, {ty}::{field}"), ..of_part("bits", 0) }]
        }
        Shape::Plain { dimensions, is_number } => std::iter::once(of_part("offset", 0))
            .chain((0..=dimensions).map(|depth| of_part("size", depth)))
            .chain(is_number.then(|| of_part("number", dimensions)))
            .collect(),
    }
}

fn is_video(c_type: &str) -> bool {
    c_type.starts_with("StdVideo")
}

fn type_path(c_type: &str) -> String {
    match c_type.strip_prefix("Vk") {
        Some(name) => format!("vk::{}", name.replace("FlagBits", "Flags")),
        None => format!("vk::native::{c_type}"),
    }
}

fn field_name(owner: &str, member: &str) -> String {
    match member {
        "type" => "ty".to_owned(),
        _ if is_video(owner) => member.to_owned(),
        _ => member.to_snake_case(),
    }
}

/// Reads each `#[doc(alias = "C_NAME")] pub const NAME`, which spares this test the naming rules.
fn constants_by_c_name(bindings: &str) -> HashMap<&str, &str> {
    let mut constants = HashMap::new();
    for item in bindings.split("#[doc(alias").skip(1) {
        let (c_names, rest) = item.split_once(']').unwrap();
        let Some((_, constant)) = rest.split_once("pub const ") else { continue };
        let constant = constant.split(':').next().unwrap();
        constants.extend(c_names.split('"').skip(1).step_by(2).map(|name| (name, constant)));
    }
    constants
}
