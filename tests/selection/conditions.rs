//! Holds selections against what the XML says, read here without any of the generator's code.

use crate::support::{read, root};
use roxmltree::{Document, Node};
use std::collections::{BTreeMap, BTreeSet};

type Names<'a> = BTreeSet<&'a str>;

/// The versions and extensions of one API.
pub struct Providers<'a>(BTreeMap<&'a str, Node<'a, 'a>>, &'a str);

pub fn with_providers(api: &str, test: impl FnOnce(&Providers)) {
    let text = read(root().join("vk.xml"));
    let document = Document::parse(&text).unwrap();
    let is_provider = |node: &Node| node.has_attribute("number") && is_of(*node, api);
    let nodes = document.descendants().filter(is_provider);
    test(&Providers(nodes.map(|node| (node.attribute("name").unwrap(), node)).collect(), api));
}

fn is_of(node: Node, api: &str) -> bool {
    let apis = node.attribute("api").or(node.attribute("supported"));
    apis.is_none_or(|apis| apis.split(',').any(|listed| listed == api))
}

fn terms(condition: &str) -> impl Iterator<Item = &str> {
    condition.split(['(', ')', '+', ',']).filter(|term| !term.is_empty())
}

/// Splits at the last operator outside brackets, since `+` and `,` bind alike, from the left.
fn evaluate(condition: &str, is_met: &dyn Fn(&str) -> bool) -> bool {
    let mut depth = 0;
    for (at, symbol) in condition.char_indices().rev() {
        depth += i32::from(symbol == ')') - i32::from(symbol == '(');
        if depth == 0 && matches!(symbol, '+' | ',') {
            let [left, right] =
                [&condition[..at], &condition[at + 1..]].map(|c| evaluate(c, is_met));
            return if symbol == '+' { left && right } else { left || right };
        }
    }
    match condition.strip_prefix('(') {
        Some(inner) => evaluate(&inner[..inner.len() - 1], is_met),
        None => condition.contains("::") || is_met(condition),
    }
}

impl<'a> Providers<'a> {
    fn blocks(&self, name: &str, kind: &'a str) -> impl Iterator<Item = Node<'a, 'a>> + '_ {
        self.0[name].children().filter(move |node| node.has_tag_name(kind) && is_of(*node, self.1))
    }

    fn items(&self, block: Node<'a, 'a>) -> impl Iterator<Item = &'a str> + '_ {
        let items = block.children().filter(|node| !node.has_tag_name("feature"));
        items.filter(|node| is_of(*node, self.1)).filter_map(|node| node.attribute("name"))
    }

    fn extensions(&self) -> impl Iterator<Item = &'a str> + '_ {
        self.0.iter().filter(|(_, node)| node.has_tag_name("extension")).map(|(&name, _)| name)
    }

    fn versions(&self, minor: u32) -> impl Iterator<Item = &'a str> + '_ {
        let is_held = move |node: &Node| {
            let number = node.attribute("number").unwrap().strip_prefix("1.");
            number.is_some_and(|number| number.parse::<u32>().unwrap() <= minor)
        };
        self.0.iter().filter(move |(_, node)| is_held(node)).map(|(&name, _)| name)
    }

    /// Whether `name` is among `held`, or was promoted to something that is.
    fn is_met(&self, name: &str, held: &Names) -> bool {
        let successor = self.0.get(name).and_then(|node| node.attribute("promotedto"));
        held.contains(name) || successor.is_some_and(|successor| self.is_met(successor, held))
    }

    pub fn is_core(&self, extension: &str) -> bool {
        self.is_met(extension, &self.versions(u32::MAX).collect())
    }

    /// The items of every block that is met, except the unconditional ones of absorbed extensions.
    fn provided(&self, held: &Names) -> Names<'a> {
        let mut items = Names::new();
        for &name in self.0.keys().filter(|name| self.is_met(name, held)) {
            let counts = |block: &Node| match block.attribute("depends") {
                Some(condition) => evaluate(condition, &|term| self.is_met(term, held)),
                None => held.contains(name),
            };
            items.extend(self.blocks(name, "require").filter(counts).flat_map(|at| self.items(at)));
        }
        items
    }

    /// The extensions that some block's condition names.
    pub fn in_conditions(&self) -> Vec<String> {
        let blocks = self.extensions().flat_map(|name| self.blocks(name, "require"));
        let named: Names =
            blocks.filter_map(|at| at.attribute("depends")).flat_map(terms).collect();
        self.extensions().filter(|name| named.contains(name)).map(str::to_owned).collect()
    }

    /// Asserts that `bindings` have all that `extensions` add to Vulkan 1.`minor`, and no stray value.
    pub fn assert_provided(&self, bindings: &str, minor: u32, extensions: &[String]) {
        let core: Names = self.versions(minor).collect();
        let held: Names = extensions.iter().map(String::as_str).chain(core.clone()).collect();
        let (provided, written) = (self.provided(&held), c_names(bindings));
        let of_core = self.provided(&core);
        // Headers and macros are listed too, and are no items in Rust.
        let is_lost = |name: &&&str| {
            name.to_lowercase().starts_with("vk")
                && !name.contains(['/', '.'])
                && !written.contains(**name)
        };
        let lost: Vec<_> = provided.difference(&of_core).filter(is_lost).collect();
        assert!(lost.is_empty(), "1.{minor} with {extensions:?} lacks {lost:?}");

        let conditional = self.extensions().flat_map(|name| self.blocks(name, "require"));
        let stray: Vec<&str> = conditional
            .filter(|block| block.has_attribute("depends"))
            .flat_map(|block| self.items(block))
            .filter(|name| name.contains("_STAGE_2_") || name.contains("_ACCESS_2_"))
            .filter(|name| written.contains(name) && !provided.contains(name))
            // A held alias brings its target.
            .filter(|name| !provided.iter().any(|held| stem(held) == stem(name)))
            .collect();
        assert!(stray.is_empty(), "1.{minor} with {extensions:?} has {stray:?}");
    }
}

fn stem(name: &str) -> &str {
    name.split("_BIT").next().unwrap()
}

/// The names in `#[doc(alias…)]`.
fn c_names(bindings: &str) -> Names<'_> {
    let aliases = bindings.split("#[doc(alias").skip(1).map(|rest| rest.split(']').next().unwrap());
    aliases.flat_map(|list| list.split('"').skip(1).step_by(2)).collect()
}

#[test]
fn vulkan_sc_has_the_commands_of_its_header_and_nothing_that_it_removes() {
    let bindings = vk_bindgen::builder().api("vulkansc").generate().unwrap().to_string();
    assert!(bindings.contains("// Selection: everything\n"));
    with_providers("vulkansc", |providers| {
        let removed = providers.blocks("VKSC_VERSION_1_0", "remove");
        let removed: Names = removed.flat_map(|block| providers.items(block)).collect();
        let mut written = c_names(&bindings);
        // These are macros in C, and support code here.
        written.retain(|name| !name.contains("VERSION"));
        assert_eq!(written.intersection(&removed).collect::<Vec<_>>(), [&""; 0]);

        let held: Names = providers.versions(2).chain(providers.extensions()).collect();
        let mut commands = &providers.provided(&held) - &removed;
        commands.retain(|name| name.starts_with("vk") && !name.contains('_'));
        assert_eq!(commands.len(), 280);
        let written: Names = written.into_iter().filter(|name| name.starts_with("vk")).collect();
        assert_eq!(&commands ^ &written, Names::new());
    });
}
