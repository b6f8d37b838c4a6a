//! Writes the documentation of each item, as Markdown for rustdoc and the terminal.

pub(crate) mod c_declaration;
mod command_page;
mod extension_page;
mod implicit;
mod links;
pub(crate) mod markdown;
mod members;
mod prose;
#[cfg(feature = "spec")]
pub(crate) mod spec;
mod type_page;
mod wrapper_notes;

pub(crate) use links::LinkScope;
pub(crate) use prose::Prose;

use crate::lower::RustApi;
use crate::registry::{ItemId, PerItem, ProviderId, Registry};
use crate::select::Selection;
use links::Targets;
use std::collections::HashMap;
use std::sync::OnceLock;

/// What the specification says about one type, command or constant, as Markdown.
#[derive(Debug)]
#[cfg_attr(not(feature = "spec"), allow(dead_code))]
pub(crate) struct ItemText {
    /// One line, without a full stop.
    pub summary: String,
    /// The prose that is not in the other fields. Headings start at `##`.
    pub description: String,
    /// The C name and text of each member, parameter or enumerant that has any, in the registry's
    /// order.
    pub members: Vec<(String, String)>,
    /// The explicit valid usage.
    pub valid_usage: Vec<Rule>,
}

/// One valid usage statement.
#[derive(Clone, Debug)]
pub(crate) struct Rule {
    /// The identifier that validation layers print, such as `VUID-vkCmdDraw-None-02700`.
    pub vuid: String,
    /// Markdown, of several lines when the rule holds a list.
    pub text: String,
}

pub(crate) struct Docs<'a> {
    registry: &'a Registry,
    selection: &'a Selection,
    targets: Targets,
    /// For each type, the selected types and commands that use it.
    users: PerItem<Vec<ItemId>>,
    /// For each version or extension, the extensions that it is the successor of.
    predecessors: HashMap<ProviderId, Vec<ProviderId>>,
    prose: Option<&'a Prose>,
    /// A cache of the specification's text for each type, which its members and setters share.
    rendered: PerItem<OnceLock<Option<Box<ItemText>>>>,
}

impl<'a> Docs<'a> {
    pub fn new(
        registry: &'a Registry,
        selection: &'a Selection,
        api: &RustApi,
        prose: Option<&'a Prose>,
    ) -> Self {
        let mut users = PerItem::<Vec<ItemId>>::new(registry);
        for id in selection.iter(registry) {
            for (ty, _) in registry[id].types() {
                let users = &mut users[registry.resolve(ty.base)];
                if users.last() != Some(&id) {
                    users.push(id);
                }
            }
        }
        let mut predecessors = HashMap::<_, Vec<_>>::new();
        for (id, extension) in registry.extensions() {
            let names = [&extension.promoted_to, &extension.deprecated_by, &extension.obsoleted_by];
            for successor in names.into_iter().flatten().filter_map(|name| registry.provider(name))
            {
                predecessors.entry(successor).or_default().push(id);
            }
        }
        Self {
            registry,
            selection,
            targets: Targets::new(registry, api),
            users,
            predecessors,
            prose,
            rendered: PerItem::new(registry),
        }
    }

    /// Returns the specification's text for a type or a constant.
    fn text_of(&self, id: ItemId) -> Option<&ItemText> {
        let prose = self.prose?;
        self.rendered[id]
            .get_or_init(|| prose.item(self, id, LinkScope::of(self.registry, id)).map(Box::new))
            .as_deref()
    }
}

impl ItemText {
    fn member(&self, c_name: &str) -> Option<&str> {
        self.members.iter().find(|(name, _)| name == c_name).map(|(_, text)| text.as_str())
    }
}
