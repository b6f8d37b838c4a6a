//! Builds the model while the XML is read. Gives each name an index, and rejects duplicate
//! definitions.

use super::check::{Repeat, MAX_DEPTH};
use super::length::is_identifier;
use super::xml::Element;
use super::{Api, Item, ItemId, Kind, MemberRef, Registry, Source, Value};
use crate::error::{excerpt, Result};

const MAX_NAME_LEN: usize = 256;

pub(super) struct Builder<'a> {
    pub registry: Registry,
    pub in_video: bool,
    pub revived: &'a [&'a str],
    /// Every defined item, in the order of the files.
    pub defined: Vec<ItemId>,
    /// Pairs of a structure and one that extends it, from releases that predate `structextends`.
    pub extended: Vec<(ItemId, ItemId)>,
    /// Repeated definitions of values. They are compared once every alias is known.
    pub repeats: Vec<Repeat>,
    /// The features that `<deprecate>` blocks name.
    pub legacy_features: Vec<MemberRef>,
    /// `VK_HEADER_VERSION` of Vulkan, which names the release for every API.
    pub patch: Option<u32>,
}

impl<'a> Builder<'a> {
    pub fn new(source: &Source, api: Api, revived: &'a [&'a str]) -> Self {
        let video_file = source.video.as_ref().map(|video| video.name.clone()).unwrap_or_default();
        let mut registry =
            Registry { api, file: source.main.name.clone(), video_file, ..Registry::default() };
        // Reserved up front, since growing would reallocate them a dozen times.
        let expected_items = source.main.text.len() / 256;
        registry.items.reserve(expected_items);
        registry.item_ids.reserve(expected_items);
        Self {
            registry,
            in_video: false,
            revived,
            defined: Vec::new(),
            extended: Vec::new(),
            repeats: Vec::new(),
            legacy_features: Vec::new(),
            patch: None,
        }
    }

    /// Returns whether the element's `api` attribute includes the API being read.
    pub fn applies(&self, element: Element) -> bool {
        self.in_video || element.allows("api", self.registry.api.name())
    }

    /// Returns the index of `name`, adding an undefined item if the name is new.
    pub fn mention(&mut self, name: &str) -> ItemId {
        if let Some(id) = self.lookup(name) {
            return id;
        }
        let id = ItemId(self.registry.items.len() as u32);
        self.registry.items.push(Item { name: name.to_owned(), ..Item::default() });
        self.registry.item_ids.insert(name.to_owned(), id);
        id
    }

    /// Calls `mention` for each name in a comma-separated attribute. Skips entries that are not
    /// identifiers, since no later check would catch them.
    pub fn mention_all(&mut self, element: Element, attribute: &str) -> Vec<ItemId> {
        let names = element.attribute(attribute).unwrap_or_default().split([',', ' ']);
        names
            .map(str::trim_ascii)
            .filter(|name| is_identifier(name))
            .map(|name| self.mention(name))
            .collect()
    }

    pub fn lookup(&self, name: &str) -> Option<ItemId> {
        self.registry.item_ids.get(name).copied()
    }

    /// Returns the value of a constant or an enumerant that has already been read. The loop is
    /// bounded because aliases have not been checked for cycles yet.
    pub fn value_of(&self, name: &str) -> Option<Value> {
        let mut id = self.lookup(name)?;
        for _ in 0..MAX_DEPTH {
            match &self.registry[id].kind {
                Kind::Alias(target) => id = *target,
                Kind::Constant(value) => return Some(value.clone()),
                &Kind::Enumerant(value) => {
                    return Some(Value::Integer { value, bits: 32, signed: true })
                }
                _ => break,
            }
        }
        None
    }

    pub fn item(&mut self, id: ItemId) -> &mut Item {
        &mut self.registry[id]
    }

    /// Defines `name` as `element` describes it.
    pub fn define(&mut self, name: &str, kind: Kind, element: Element) -> Result<ItemId> {
        if !matches!(kind, Kind::Preprocessor) {
            check_name(name, element)?;
        }
        let id = self.mention(name);
        let in_video = self.in_video;
        let item = self.item(id);
        match (&item.kind, &kind) {
            (Kind::Undefined, _) => {}
            // vk.xml names the types that video.xml defines, and both declare C's own.
            (_, Kind::Foreign | Kind::Primitive | Kind::Preprocessor)
            | (Kind::Opaque, Kind::Opaque) => return Ok(id),
            // Khronos's scripts ignore a repeated definition, so real releases contain some.
            (Kind::Enum(_), Kind::Enum(_)) => return Ok(id),
            (Kind::Alias(first), Kind::Alias(second)) if first == second => return Ok(id),
            (Kind::Foreign, _) => {
                item.kind = kind;
                return Ok(id);
            }
            _ => {
                let file = if item.in_video && !in_video { " of video.xml" } else { "" };
                let message = format!("it is already defined on line {}{file}", item.line);
                return Err(element.error(message).about(name));
            }
        }
        item.in_video = in_video && !matches!(kind, Kind::Primitive);
        item.kind = kind;
        item.line = element.line();
        item.comment = element.prose("comment");
        self.defined.push(id);
        Ok(id)
    }
}

pub(super) fn check_name(name: &str, element: Element) -> Result<()> {
    if !is_identifier(name) {
        return Err(element.error(format!("the name `{}` is not an identifier", excerpt(name))));
    }
    if name.len() > MAX_NAME_LEN {
        return Err(element
            .error(format!("the name is longer than the limit of {MAX_NAME_LEN}"))
            .about(name));
    }
    Ok(())
}
