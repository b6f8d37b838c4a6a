//! The page of a type or a constant, and the parts that a command's page shares with it.

use super::markdown::{bullets, code, fact, khronos_page, rules, sentence, series, Page};
use super::{c_declaration, Docs, ItemText, LinkScope};
use crate::lower::Head;
use crate::registry::{ItemId, Kind, Legacy, ProviderId};
use crate::select::Gate;

/// The maximum number of related items to list. `VkDevice` is used by hundreds of commands.
const MAX_USERS: usize = 24;

/// Formats the line that names the cargo features that enable an item.
pub(super) fn feature_fact(gate: &Gate) -> Option<String> {
    let names: Vec<String> = gate.iter().map(|name| code(name)).collect();
    (!names.is_empty()).then(|| format!("**Cargo feature:** {}", series(&names, "or")))
}

impl Docs<'_> {
    /// Returns the documentation of an item of `vk` or `vk::native`.
    pub fn item(&self, head: &Head) -> String {
        let (registry, id) = (self.registry, head.source);
        let scope = LinkScope::of(registry, id);
        let one_line = |text: String| {
            let mut page = Page::default();
            page.block(&text);
            page.block(&feature_fact(&head.gate).unwrap_or_default());
            page.finish()
        };
        match registry.kind(id) {
            _ if head.c_names.is_empty() => {
                one_line(format!("Another name for {}.", self.link(id, scope)))
            }
            Kind::Command(_) if self.targets.has_wrapper(id) => one_line(format!(
                "A pointer to `{}`, which {} wraps.",
                registry[id].name,
                self.link(id, scope)
            )),
            Kind::Command(_) => self.command(id, scope, None, &head.gate),
            Kind::Enumerant(_) => one_line(self.enumerant(id)),
            _ => self.type_page(id, &head.gate),
        }
    }

    pub fn type_page(&self, id: ItemId, gate: &Gate) -> String {
        let (registry, scope) = (self.registry, LinkScope::of(self.registry, id));
        let item = &registry[id];
        // Flags are described under their bits.
        let bits = if let Kind::Mask(mask) = &item.kind { mask.bits } else { None };
        let text = bits.and_then(|bits| self.text_of(bits)).or_else(|| self.text_of(id));

        let mut page = Page::default();
        page.block(&self.summary(id, text, scope));
        page.block(&self.legacy_note(id, scope).unwrap_or_default());
        let mut facts = self.common_facts(id, scope);
        facts.extend(self.relations(id, scope));
        facts.extend(feature_fact(gate));
        page.block(&bullets(facts));
        page.block(&c_declaration::block(registry, self.selection, id));
        page.block(text.map_or("", |text| &text.description));
        if text.is_none() {
            page.block(&self.feature_note(id, scope).unwrap_or_default());
        }
        page.section("Valid usage", &text.map(|text| rules(&text.valid_usage)).unwrap_or_default());
        page.section("Valid usage (implicit)", &rules(&self.implicit_rules(id, scope)));
        let extenders = self.extenders(id);
        if extenders.len() > MAX_USERS {
            page.section("Extended by", &bullets(self.links(extenders, scope)));
        }
        let is_khronos = !item.in_video
            && !matches!(item.kind, Kind::Foreign)
            && !item.name.ends_with("_EXTENSION_NAME")
            && !item.name.ends_with("_SPEC_VERSION");
        if is_khronos {
            self.see_also(&mut page, id, scope);
        }
        page.finish()
    }

    pub(super) fn summary(&self, id: ItemId, text: Option<&ItemText>, scope: LinkScope) -> String {
        let item = &self.registry[id];
        if let Some(text) = text.filter(|text| !text.summary.is_empty()) {
            return format!("{}.", text.summary);
        }
        let noun = match &item.kind {
            Kind::Alias(_) => {
                return format!(
                    "`{}`, another name for {}.",
                    item.name,
                    self.link(self.registry.resolve(id), scope)
                )
            }
            Kind::Struct(body) if body.is_union => "union",
            Kind::Struct(_) => "structure",
            Kind::Enum(body) if !body.is_bits => "enum",
            Kind::Enum(_) | Kind::Mask(_) => "flags",
            Kind::Handle(_) => "handle",
            Kind::Callback(_) => "callback",
            Kind::Command(_) => "command",
            Kind::Constant(_) => "constant",
            Kind::Foreign | Kind::Opaque => "platform type",
            _ => "type",
        };
        let comment = item
            .comment
            .as_deref()
            .map(|comment| format!(" {}", sentence(comment)))
            .unwrap_or_default();
        format!("The {noun} `{}`.{comment}", item.name)
    }

    pub(super) fn legacy_note(&self, id: ItemId, scope: LinkScope) -> Option<String> {
        Some(match self.registry[id].legacy? {
            Legacy::OldSpelling => {
                format!("**Old spelling:** use {}.", self.link(self.registry.resolve(id), scope))
            }
            Legacy::Superseded { by, since } => {
                let since = since
                    .map(|since| format!(" since {}", self.provider_link(since, scope)))
                    .unwrap_or_default();
                let by = by
                    .map(|by| format!("; {} replaces it", self.link(by, scope)))
                    .unwrap_or_default();
                format!("**Legacy**{since}{by}.")
            }
        })
    }

    pub(super) fn common_facts(&self, id: ItemId, scope: LinkScope) -> Vec<String> {
        let item = &self.registry[id];
        let providers = self.provided_by(id, scope);
        let aliases = self.links(item.aliases.iter().copied(), scope);
        [fact("Provided by", providers), fact("Aliases", aliases)].into_iter().flatten().collect()
    }

    /// Returns a link to each version or extension that provides the item, with any condition.
    pub(super) fn provided_by(&self, id: ItemId, scope: LinkScope) -> Vec<String> {
        let describe = |&provider: &ProviderId| {
            let link = self.provider_link(provider, scope);
            let Some(condition) = self.registry[provider].condition_for(id) else { return link };
            let text = condition.spell(" and ", " or ", &|name| self.provider_named(name, scope));
            if condition.terms().len() > 1 {
                format!("{link} with ({text})")
            } else {
                format!("{link} with {text}")
            }
        };
        self.registry[id].providers.iter().map(describe).collect()
    }

    fn extenders(&self, id: ItemId) -> Vec<ItemId> {
        let Kind::Struct(body) = &self.registry[id].kind else { return Vec::new() };
        body.extended_by.iter().copied().filter(|&id| self.selection.items[id]).collect()
    }

    fn relations(&self, id: ItemId, scope: LinkScope) -> Vec<String> {
        let links = |label, ids: &[ItemId]| fact(label, self.links(ids.iter().copied(), scope));
        let facts = match &self.registry[id].kind {
            Kind::Struct(body) => {
                let extenders = self.extenders(id);
                let direction =
                    body.returned_only.then(|| "**Filled in by:** the implementation".to_owned());
                // A long list here would push the declaration off the screen.
                let extended_by = if extenders.len() > MAX_USERS {
                    Some(format!("**Extended by:** {} structures, listed below", extenders.len()))
                } else {
                    links("Extended by", &extenders)
                };
                vec![links("Extends", &body.extends), extended_by, direction]
            }
            Kind::Handle(handle) => vec![
                links("Parent", &handle.parents),
                links("Object type", handle.object_type.as_slice()),
            ],
            _ => Vec::new(),
        };
        facts.into_iter().flatten().collect()
    }

    /// Returns a note on how to use the item, if it is a feature structure.
    fn feature_note(&self, id: ItemId, scope: LinkScope) -> Option<String> {
        let named = |name| self.registry.find(name);
        let (query, create) = (named("VkPhysicalDeviceFeatures2")?, named("VkDeviceCreateInfo")?);
        let Kind::Struct(body) = &self.registry[id].kind else { return None };
        let [query_link, create_link, command] =
            [query, create, named("vkGetPhysicalDeviceFeatures2")?].map(|id| self.link(id, scope));
        (body.extends.contains(&query) && body.extends.contains(&create)).then(|| {
            format!(
                "To query which of these features a device supports, add this structure to the `p_next` chain of {query_link} and call {command}. \
                 To enable features, set them to `true` and add it to the chain of {create_link}."
            )
        })
    }

    pub(super) fn see_also(&self, page: &mut Page, id: ItemId, scope: LinkScope) {
        let (registry, target) = (self.registry, self.registry.resolve(id));
        let used = registry[target]
            .types()
            .map(|(ty, _)| ty.base)
            .filter(|&base| !matches!(registry[base].kind, Kind::Primitive));
        let bits = if let Kind::Mask(mask) = &registry[id].kind { mask.bits } else { None };
        let users = bits.into_iter().chain([id]).flat_map(|id| &self.users[id]).copied();
        let mut related: Vec<String> = Vec::new();
        for link in self.links(used.chain(users.clone().take(MAX_USERS)), scope) {
            if !related.contains(&link) {
                related.push(link);
            }
        }
        let more = users
            .count()
            .checked_sub(MAX_USERS)
            .filter(|&more| more > 0)
            .map(|more| format!(" and {more} more"));
        page.block("# See also");
        page.block(&(related.join(", ") + &more.unwrap_or_default()));
        page.block(&khronos_page(&registry[id].name));
    }
}
