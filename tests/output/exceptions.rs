//! An exception holds only while its command has the expected shape; otherwise the rules stand.

use crate::support::{assert_contains, check, read, root, scratch, write};
use roxmltree::{Document, Node};
use std::ops::Range;
use vk_bindgen::builder;

/// Rewrites the text of a command's parameter, given its index from the end.
type Change = fn(&str, usize) -> String;

/// Every command that the table of exceptions names.
fn irregular_commands() -> Vec<String> {
    let table = read(root().join("generator/lower/exceptions.rs"));
    let names = table.split('"').filter(|word| word.starts_with("vk") && !word.contains(' '));
    // The support code calls the two that find the others, and is tested apart.
    names.filter(|name| !name.ends_with("ProcAddr")).map(str::to_owned).collect()
}

fn child<'a>(node: Node<'a, 'a>, element: &str) -> Option<Node<'a, 'a>> {
    node.children().find(|child| child.has_tag_name(element))
}

/// The registry with `change` made to each parameter but the first of each of `commands`.
fn changed(text: &str, commands: &[String], change: Change) -> String {
    let document = Document::parse(text).unwrap();
    let all = || child(document.root_element(), "commands").unwrap().children();
    let target = |name: &String| {
        let alias = all().find(|node| node.attribute("name") == Some(name));
        alias.map_or(name.clone(), |alias| alias.attribute("alias").unwrap().to_owned())
    };
    let targets: Vec<String> = commands.iter().map(target).collect();
    let is_target = |node: &Node| {
        let name = child(*node, "proto").and_then(|proto| child(proto, "name")?.text());
        name.is_some_and(|name| targets.iter().any(|target| target == name))
    };
    let mut edits: Vec<(Range<usize>, String)> = Vec::new();
    for command in all().filter(is_target) {
        let params: Vec<Node> =
            command.children().filter(|node| node.has_tag_name("param")).collect();
        let edit =
            |(index, param): (usize, &Node)| (param.range(), change(&text[param.range()], index));
        edits.extend(params[1..].iter().rev().enumerate().map(edit));
    }
    edits.sort_by_key(|(range, _)| std::cmp::Reverse(range.start));
    let mut text = text.to_owned();
    edits.into_iter().for_each(|(range, new)| text.replace_range(range, &new));
    text
}

fn assert_compiles(change: Change) {
    let (folder, commands) = (scratch(), irregular_commands());
    assert!(commands.len() > 30, "{commands:?}");
    let text = read(root().join("vk.xml"));
    let registry = changed(&text, &commands, change);
    assert!(registry != text);
    // Every module, and of the commands only these.
    let modules =
        text.split("<extension name=\"VK_").skip(1).map(|rest| rest.split('"').next().unwrap());
    let modules = modules.map(|name| name.to_lowercase().replacen('_', " ", 1));
    let source = commands.into_iter().chain(modules).collect::<Vec<_>>().join(" ");
    let options = builder().registry(write(folder.path().join("vk.xml"), registry)).no_docs();
    let bindings =
        options.scan(write(folder.path().join("main.rs"), source)).generate().unwrap().to_string();
    assert_contains(&bindings, &["fn set_latency_sleep_mode(", "fn create_instance("]);
    check(&bindings, "", "2021").success();
}

#[test]
fn with_no_pointer_const() {
    assert_compiles(|param, _| param.replace(">const <", "><").replace("* const*", "**"));
}

#[test]
fn with_every_pointer_const() {
    assert_compiles(|param, _| match param.contains('*') && !param.contains("const ") {
        true => param.replacen('>', ">const ", 1),
        false => param.to_owned(),
    });
}

#[test]
fn with_every_parameter_optional() {
    assert_compiles(|param, _| match param.contains("optional=") {
        true => param.replace("optional=\"false", "optional=\"true"),
        false => param.replace("<param", "<param optional=\"true\""),
    });
}

#[test]
fn with_no_parameter_optional() {
    assert_compiles(|param, _| param.replace("optional=\"true", "optional=\"false"));
}

#[test]
fn with_another_output() {
    assert_compiles(|param, index| match index {
        0 => format!("{param}<param><type>uint32_t</type>* <name>pAdded</name></param>"),
        _ => param.to_owned(),
    });
}

#[test]
fn without_the_last_parameter() {
    assert_compiles(|param, index| if index == 0 { String::new() } else { param.to_owned() });
}

#[test]
fn a_finder_of_another_shape_costs_the_wrappers_and_says_so() {
    let folder = scratch();
    let finder = ["vkGetDeviceProcAddr".to_owned()];
    let registry =
        changed(&read(root().join("vk.xml")), &finder, |param, _| param.replace(">const <", "><"));
    let options = builder().registry(write(folder.path().join("vk.xml"), registry));
    let bindings = options.extension("VK_KHR_surface").no_docs().generate().unwrap();
    assert_contains(
        &bindings.warnings().concat(),
        &["vkGetDeviceProcAddr has an unknown signature"],
    );
    check(&bindings.to_string(), "", "2021").success();
}
