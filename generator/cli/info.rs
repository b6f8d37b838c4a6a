//! `info`: the page of whatever a name, a VUID or a value stands for.

use super::{json, terminal};
use crate::docs::markdown::{bullets, Page};
use crate::docs::{c_declaration, Docs, Place, Prose};
use crate::error::{excerpt, Error, Result};
use crate::lower::{names, Dispatcher, RustApi};
use crate::pipeline::Selected;
use crate::registry::{ItemId, Kind, ProviderId};
use crate::select::Gate;
use crate::suggest::did_you_mean;
use crate::Builder;
use serde_json::{json, Value};

#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Provider(ProviderId),
    Item(ItemId),
}

pub(super) fn run(query: &str, options: &Builder, as_json: bool) -> Result<String> {
    let selected = super::select(options)?;
    let api = selected.lower(&selected.features())?;
    let prose = selected.prose(options)?;
    prose
        .iter()
        .flat_map(|prose| &prose.warning)
        .for_each(|warning| super::report("warning", warning));
    let info = Info {
        selected: &selected,
        api: &api,
        docs: selected.docs(&api, prose.as_ref()),
        prose: prose.as_ref(),
    };

    let query = query.trim();
    let (value, mut page) = if query.starts_with("VUID-") {
        info.rule(query)?
    } else if let Some(number) = parse_number(query) {
        info.enumerants(number)?
    } else {
        info.named(query.trim_start_matches("ash::").trim_start_matches("vk_bindings::"))?
    };
    if prose.is_some() {
        page += "\n\nAdapted from the Vulkan specification, Copyright The Khronos Group Inc. and others, licensed CC-BY-4.0.";
    }
    Ok(if as_json {
        json::pretty(&value)
    } else {
        terminal::render(&page, terminal::Style::of_stdout())
    })
}

fn parse_number(text: &str) -> Option<i128> {
    text.strip_prefix("0x")
        .map_or_else(|| text.parse().ok(), |digits| i128::from_str_radix(digits, 16).ok())
}

struct Info<'a> {
    selected: &'a Selected,
    api: &'a RustApi,
    docs: Docs<'a>,
    prose: Option<&'a Prose>,
}

impl Info<'_> {
    fn rule(&self, vuid: &str) -> Result<(Value, String)> {
        let registry = &self.selected.registry;
        let owner = vuid
            .split('-')
            .nth(1)
            .and_then(|name| registry.find(name))
            .map(|id| registry.resolve(id));
        let rules = owner.map(|owner| self.docs.all_rules(owner)).unwrap_or_default();
        let own = owner.zip(rules.iter().find(|rule| rule.vuid == vuid));
        let own = own.map(|(owner, rule)| (registry[owner].name.as_str(), rule.clone()));
        let Some((name, rule)) = own.or_else(|| self.prose?.rule(&self.docs, vuid)) else {
            let is_explicit = vuid.ends_with(|last: char| last.is_ascii_digit());
            let hint = if is_explicit && self.prose.is_none() {
                "; a numbered rule is in the specification's prose, so give --spec".to_owned()
            } else {
                did_you_mean(vuid, rules.iter().map(|rule| rule.vuid.as_str()))
            };
            return Err(Error::new(format!("there is no rule `{}`{hint}", excerpt(vuid))));
        };
        let value = json!({ "vuid": vuid, "item": name, "text": terminal::render(&rule.text, terminal::Style::UNWRAPPED).trim() });
        Ok((value, format!("# {vuid}\n\n{}\n\nA rule of `{name}`.", rule.text)))
    }

    fn enumerants(&self, number: i128) -> Result<(Value, String)> {
        let Selected { registry, selection, .. } = self.selected;
        let found: Vec<ItemId> = selection
            .iter(registry)
            .filter(|&id| matches!(registry.kind(id), Kind::Enumerant(value) if *value == number))
            .collect();
        if found.is_empty() {
            return Err(Error::new(format!(
                "no enumerant of registry {} has the value {number}",
                registry.release
            )));
        }
        let list = bullets(found.iter().map(|&id| {
            format!("`{}`, `{}`", registry[id].name, self.docs.path(id).unwrap_or_default())
        }));
        let value =
            found.iter().map(|&id| json::item(registry, selection, &self.docs, id)).collect();
        Ok((value, format!("# Enumerants with the value {number}\n\n{list}")))
    }

    /// Each C name and each Rust path, with what it stands for.
    fn names(&self) -> Vec<(String, Subject)> {
        let Selected { registry, selection, .. } = self.selected;
        let mut all = Vec::new();
        for id in selection.listed.keys().copied() {
            all.push((registry[id].name.clone(), Subject::Provider(id)));
        }
        for id in selection
            .iter(registry)
            .filter(|&id| !matches!(registry[id].kind, Kind::Primitive | Kind::Preprocessor))
        {
            let pointer =
                registry.command(id).map(|_| format!("vk::{}", names::of_item(registry, id)));
            all.extend(
                [Some(registry[id].name.clone()), self.docs.path(id), pointer]
                    .into_iter()
                    .flatten()
                    .map(|name| (name, Subject::Item(id))),
            );
        }
        for item in self.api.structs.iter() {
            all.extend(
                item.chain
                    .iter()
                    .map(|chain| (format!("vk::{}", chain.name), Subject::Item(item.head.source))),
            );
        }
        for id in
            selection.iter(registry).filter(|&id| matches!(registry[id].kind, Kind::Preprocessor))
        {
            let names =
                names::of_macro(&registry[id].name).map(|rust| [registry[id].name.clone(), rust]);
            all.extend(names.into_iter().flatten().map(|name| (name, Subject::Item(id))));
        }
        let methods = |prefix: &str, dispatcher: &Dispatcher| {
            let mut methods = Vec::new();
            for slot in dispatcher.tables.iter().flat_map(|table| &table.slots) {
                for method in slot.wrappers.iter().map(|wrapper| &wrapper.name).chain([&slot.field])
                {
                    let path = format!("{prefix}{}::{method}", dispatcher.level.dispatcher());
                    methods.push((path, Subject::Item(slot.source)));
                }
            }
            methods
        };
        all.extend(self.api.core.iter().flat_map(|dispatcher| methods("", dispatcher)));
        for module in &self.api.modules {
            let path = format!("{}::{}", module.vendor, module.name);
            let prefix = format!("{path}::");
            all.extend(
                module.dispatchers.iter().flat_map(|dispatcher| methods(&prefix, dispatcher)),
            );
            all.extend(
                ["", "::NAME", "::SPEC_VERSION", "::EXTENSION"].map(|constant| {
                    (format!("{path}{constant}"), Subject::Provider(module.source))
                }),
            );
        }
        all
    }

    fn named(&self, query: &str) -> Result<(Value, String)> {
        let Selected { registry, selection, .. } = self.selected;
        let (all, tail) = (self.names(), format!("::{query}"));
        let mut found: Vec<&(String, Subject)> =
            all.iter().filter(|(name, _)| name == query || name.ends_with(&tail)).collect();
        // The shortest path wins: `cmd_set_cull_mode` is the core's before it is an extension's.
        found.sort_by_key(|(name, _)| name.matches("::").count());
        let Some(&&(_, subject)) = found.first() else {
            if let Some(apis) = registry.unsupported.get(query) {
                return Err(Error::new(format!(
                    "{} is not part of this API; the registry marks it `{}`",
                    excerpt(query),
                    excerpt(apis)
                )));
            }
            let last_parts = all.iter().map(|(name, _)| {
                if query.contains("::") {
                    name
                } else {
                    name.rsplit("::").next().unwrap_or(name)
                }
            });
            return Err(Error::new(format!(
                "registry {} has nothing called `{}`{}",
                registry.release,
                excerpt(query),
                did_you_mean(query, last_parts)
            )));
        };
        let mut others: Vec<&str> = found
            .iter()
            .filter(|other| other.1 != subject && other.0 != found[0].0)
            .map(|other| other.0.as_str())
            .collect();
        others.dedup();
        if !others.is_empty() {
            super::report("note", &format!("the name also fits {}", excerpt(&others.join(", "))));
        }
        Ok(match subject {
            Subject::Provider(id) => (
                json::provider(registry, selection, id),
                format!("# {}\n\n{}", registry[id].name, self.docs.extension(id, &Gate::new())),
            ),
            Subject::Item(id) => {
                (json::item(registry, selection, &self.docs, id), self.item_page(id))
            }
        })
    }

    fn item_page(&self, id: ItemId) -> String {
        let (registry, docs) = (&self.selected.registry, &self.docs);
        if let Some(rust) = names::of_macro(&registry[id].name) {
            return format!("# {}\n\nA C macro. In Rust: `{rust}`", registry[id].name);
        }
        let mut page = Page::default();
        page.block(&format!(
            "# {}\n\nIn Rust: `{}`",
            registry[id].name,
            docs.path(id).unwrap_or_default()
        ));
        match &registry[id].kind {
            _ if registry.command(id).is_some() => {
                let dispatchers = self
                    .api
                    .core
                    .iter()
                    .chain(self.api.modules.iter().flat_map(|module| &module.dispatchers));
                let slot = dispatchers
                    .flat_map(|dispatcher| &dispatcher.tables)
                    .flat_map(|table| &table.slots)
                    .find(|slot| slot.source == id);
                page.block(&docs.command(
                    id,
                    Place::CORE,
                    slot.map(|slot| &slot.wrappers[0]),
                    &Gate::new(),
                ));
            }
            _ if registry[id].owner.is_some() => page.block(&docs.enumerant(id)),
            // Flags and their bits are one type in Rust, with one page.
            Kind::Enum(crate::registry::Enum { mask: Some(mask), .. }) => {
                self.type_page(&mut page, *mask)
            }
            Kind::Alias(_) => {
                page.block(&format!(
                    "```c\n{}\n```",
                    c_declaration::declaration(registry, &self.selected.selection, id)
                ));
                page.block(&self.item_page(registry.resolve(id)));
            }
            _ => self.type_page(&mut page, id),
        }
        page.finish()
    }

    /// With the members and values, which rustdoc shows below the page.
    fn type_page(&self, page: &mut Page, id: ItemId) {
        let (registry, docs) = (&self.selected.registry, &self.docs);
        page.block(&docs.type_page(id, &Gate::new()));
        page.section(
            "Members",
            &bullets((0..registry[id].fields().len()).map(|index| docs.member(id, index))),
        );
        let values = self
            .api
            .enums
            .iter()
            .filter(|item| item.head.source == id)
            .flat_map(|item| &item.values);
        let entry = |value: &crate::lower::Enumerant| {
            format!("**{}:** {}", value.name, docs.enumerant(value.source))
        };
        page.section("Values", &bullets(values.map(entry)));
    }
}
