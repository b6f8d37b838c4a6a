//! Exactly those structures are `Pod` that clang lays out without padding on every target.

use crate::support::{read, root, shared};
use std::collections::{BTreeMap, BTreeSet};

/// For each structure and union in one of clang's tables, whether its members fill it.
fn filled(table: &str, unions: &BTreeSet<String>) -> BTreeMap<String, bool> {
    let mut sizes = BTreeMap::new();
    // By offset and size, so that the bit-fields of a word count once.
    let mut members: BTreeMap<&str, BTreeSet<(u32, u32)>> = BTreeMap::new();
    for row in table.lines().map(|line| line.split('\t').collect::<Vec<_>>()) {
        let number = |column: usize| row[column].parse::<u32>().unwrap();
        let member = match row[0] {
            "field" => (number(3), number(4)),
            "bits" => (number(3) / 32 * 4, 4),
            "type" => {
                sizes.insert(row[1], number(2));
                continue;
            }
            _ => continue,
        };
        members.entry(row[1]).or_default().insert(member);
    }
    let is_filled = |name: &str, members: &BTreeSet<(u32, u32)>| match unions.contains(name) {
        true => members.iter().all(|member| member.1 == sizes[name]),
        false => members.iter().map(|member| member.1).sum::<u32>() == sizes[name],
    };
    members.iter().map(|(&name, members)| (name.to_owned(), is_filled(name, members))).collect()
}

/// What the registry says that the tables do not.
#[derive(Default)]
struct Types {
    unions: BTreeSet<String>,
    /// The types that are a pointer, or have one as a member.
    pointers: BTreeSet<String>,
    /// The types of each type's members, or the target of an alias.
    members: BTreeMap<String, Vec<String>>,
}

impl Types {
    fn add(&mut self, xml: &str) {
        let document = roxmltree::Document::parse(xml).unwrap();
        for node in document.descendants().filter(|node| node.has_attribute("category")) {
            let inner = |tag| node.descendants().skip(1).filter(move |it| it.has_tag_name(tag));
            let name = node.attribute("name").or_else(|| inner("name").next()?.text());
            let name = name.unwrap().to_owned();
            let code = node
                .descendants()
                .filter(|it| it.is_text() && !it.parent().unwrap().has_tag_name("comment"));
            let code: String = code.filter_map(|it| it.text()).collect();
            if code.contains('*') || code.contains("VK_DEFINE_HANDLE") || name.starts_with("PFN_") {
                self.pointers.insert(name.clone());
            }
            if node.attribute("category") == Some("union") {
                self.unions.insert(name.clone());
            }
            if node.attribute("category") != Some("handle") || node.has_attribute("alias") {
                let members =
                    inner("type").filter_map(|it| it.text()).chain(node.attribute("alias"));
                self.members.insert(name, members.map(String::from).collect());
            }
        }
    }

    fn is_pod(&self, name: &str, tables: &[BTreeMap<String, bool>]) -> bool {
        !self.pointers.contains(name)
            && tables.iter().all(|filled| filled.get(name) != Some(&false))
            && self
                .members
                .get(name)
                .into_iter()
                .flatten()
                .all(|member| self.is_pod(member, tables))
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_structure_is_pod_exactly_if_clang_gives_it_no_padding_and_no_pointer() {
    let mut types = Types::default();
    types.add(&read(root().join("vk.xml")));
    types.add(&read(root().join("video.xml")));
    let paths = std::fs::read_dir(shared("abi")).unwrap().map(|entry| entry.unwrap().path());
    let current =
        paths.filter(|path| path.file_name().unwrap().to_str().unwrap().starts_with("1.4.366-"));
    let tables: Vec<_> = current.map(|path| filled(&read(path), &types.unions)).collect();
    assert_eq!(tables.len(), 4);

    let impls = read(root().join("generated/src/vk_bytemuck.rs"));
    let pods =
        impls.split("pod!(").skip(1).filter_map(|call| call.split(',').next()?.rsplit("::").next());
    let pods: BTreeSet<&str> = pods.collect();
    let structures = || tables[0].keys();
    let expected: Vec<_> = structures().filter(|name| types.is_pod(name, &tables)).collect();
    let found: Vec<_> =
        structures().filter(|name| pods.contains(name.trim_start_matches("Vk"))).collect();
    assert_eq!(found, expected);
    assert!(found.len() > 100, "{}", found.len());
}
