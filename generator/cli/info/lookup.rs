//! Finds what a name stands for: in the registry, then in the generated code, and then as a part of names.

use super::member::{IsSame, Member};
use super::{generated, Answer, Info};
use crate::cli::report;
use crate::error::{excerpt, Error, Result};
use crate::lower::{names, Dispatcher};
use crate::pipeline::Selected;
use crate::registry::{ItemId, Kind, ProviderId};
use crate::side::docs::markdown::{bullets, code, escape, Page};
use crate::util::suggest::did_you_mean;
use serde_json::json;
use std::collections::HashSet;

/// The prefixes that are stripped from a Rust path.
const CRATES: [&str; 3] = ["ash::", "vk_bindings::", "crate::"];
/// A shorter substring would match too many names to be useful.
const MIN_PART_LENGTH: usize = 3;
/// How many matches of one kind a page lists.
const MAX_LISTED: usize = 40;
/// The kinds that people look for most, which a list of matches starts with.
const KINDS: [&str; 7] = ["extension", "command", "struct", "handle", "enum", "flags", "enumerant"];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Target {
    Provider(ProviderId),
    Item(ItemId),
}

/// A C name or a Rust path, with what it stands for.
type Name = (String, Target);

/// A name that contains what was typed.
struct Match {
    kind: &'static str,
    name: String,
    rust_name: Option<String>,
}

impl Info<'_> {
    pub(super) fn named(&self, query: &str) -> Result<Answer> {
        let path = query.trim_matches('`').trim_end_matches("()").trim_end_matches('!');
        let query = CRATES.iter().find_map(|name| path.strip_prefix(name)).unwrap_or(path);
        let all = self.names();
        let in_registry = |is_same: IsSame| {
            self.best(&matching(&all, query, is_same), &self.members_named(query, &all, is_same))
        };
        let in_code = || generated::find(self.options, query, path.starts_with("ash::"));
        // `ash::Device` is not `vk::Device`, although a bare `Device` may be either.
        let is_at_root = query != path && matches!(query, "Instance" | "Device");
        // Generating the code takes a while, so a plain word is first tried as a part of names.
        let is_word = !path.contains("::") && !path.contains(char::is_uppercase);
        let found = is_at_root
            .then(in_code)
            .flatten()
            .or_else(|| in_registry(<str as PartialEq>::eq))
            .or_else(|| in_registry(str::eq_ignore_ascii_case))
            .or_else(|| (!is_word).then(in_code).flatten());
        if let Some(answer) = found {
            return Ok(answer);
        }
        let registry = &self.selected.registry;
        if let Some(apis) = registry.unsupported.get(query) {
            let (query, apis) = (excerpt(query), excerpt(apis));
            return Err(Error::new(format!(
                "{query} is not part of this API; the registry marks it `{apis}`"
            )));
        }
        let found = self.partial(query, &all).or_else(|| is_word.then(in_code).flatten());
        found.ok_or_else(|| self.not_found(query, &all))
    }

    /// Returns the page of the best match, and prints a note about the others. An item wins over a member.
    fn best(&self, found: &[&Name], members: &[Member]) -> Option<Answer> {
        let Some((name, target)) = found.first() else {
            return (!members.is_empty()).then(|| self.members(members));
        };
        let others = found.iter().filter(|other| other.1 != *target && other.0 != *name);
        let mut others: Vec<String> = others.map(|other| other.0.clone()).collect();
        others.dedup();
        others.extend(members.first().map(|&member| self.member_path(member)));
        if !others.is_empty() {
            report("note", &format!("the name also matches {}", excerpt(&others.join(", "))));
        }
        Some(match *target {
            Target::Provider(id) => self.provider(id),
            Target::Item(id) => self.item(id),
        })
    }

    fn not_found(&self, query: &str, all: &[Name]) -> Error {
        let registry = &self.selected.registry;
        if query.split_whitespace().count() > 4 {
            return Error::new("this text has no VUID; if it is a validation message, paste all of it, with the identifier at its start or the link at its end");
        }
        let members: Vec<String> = self
            .all_members()
            .flat_map(|member| self.member_names(member, query.contains("::")))
            .collect();
        let names = all
            .iter()
            .map(|(name, _)| if query.contains("::") { name } else { last_segment(name) });
        let hint = did_you_mean(query, names.chain(members.iter().map(String::as_str)));
        Error::new(format!(
            "registry {} has nothing called `{}`{hint}",
            registry.release,
            excerpt(query)
        ))
    }

    /// Returns a page of the names that contain `query`, or `None` if there are none.
    fn partial(&self, query: &str, all: &[Name]) -> Option<Answer> {
        let matches = self.matches(query, all);
        let mut kinds: Vec<&str> = matches.iter().map(|found| found.kind).collect();
        kinds.dedup();
        let mut page = Page::default();
        page.block(&format!("# Names that contain “{}”", escape(&excerpt(query))));
        for kind in kinds {
            let of_kind = matches.iter().filter(|found| found.kind == kind);
            let entry = |found: &Match| match &found.rust_name {
                Some(rust) => format!("{}, `{rust}`", code(&found.name)),
                None => code(&found.name),
            };
            let more = of_kind.clone().count().checked_sub(MAX_LISTED).filter(|&more| more > 0);
            let more = more.map(|more| format!("and {more} more, which `--json` lists"));
            page.section(&heading(kind), &bullets(of_kind.take(MAX_LISTED).map(entry).chain(more)));
        }
        let entry = |found: &Match| json!({ "name": found.name, "rust_name": found.rust_name, "kind": found.kind });
        (!matches.is_empty())
            .then(|| Answer { json: matches.iter().map(entry).collect(), page: page.finish() })
    }

    /// Returns the names that contain every word of `query`, sorted by kind, with members last.
    fn matches(&self, query: &str, all: &[Name]) -> Vec<Match> {
        let registry = &self.selected.registry;
        let words: Vec<String> = query.split_whitespace().map(normalized).collect();
        if words.concat().len() < MIN_PART_LENGTH {
            return Vec::new();
        }
        let contains = |name: &str| {
            let name = normalized(name);
            words.iter().all(|word| name.contains(word))
        };
        let mut seen = HashSet::new();
        // `Device::` and `khr::swapchain::` are in every method's path, and say nothing of it.
        let found = all.iter().filter(|(name, target)| {
            contains(if query.contains("::") { name } else { last_segment(name) })
                && seen.insert(*target)
        });
        let described = found.map(|&(_, target)| match target {
            Target::Provider(id) => {
                let module = registry[id].extension().map(|_| names::of_module(&registry[id]));
                let kind = if module.is_some() { "extension" } else { "version" };
                Match {
                    kind,
                    name: registry[id].name.clone(),
                    rust_name: module.map(|(vendor, name)| format!("{vendor}::{name}")),
                }
            }
            Target::Item(id) => Match {
                kind: registry.kind(id).noun(),
                name: registry[id].name.clone(),
                rust_name: self.docs.path(id),
            },
        });
        let mut matches: Vec<Match> = described.collect();
        matches.sort_by_key(|found| {
            (KINDS.iter().position(|&kind| kind == found.kind).unwrap_or(KINDS.len()), found.kind)
        });
        let members = self.all_members().filter(|&member| contains(&self.field(member).name));
        matches.extend(members.map(|member| Match {
            kind: "member",
            name: format!("{}::{}", registry[member.owner].name, self.field(member).name),
            rust_name: Some(self.member_path(member)),
        }));
        matches
    }

    fn names(&self) -> Vec<Name> {
        let Selected { registry, selection, .. } = self.selected;
        let providers =
            selection.listed.keys().map(|&id| (registry[id].name.clone(), Target::Provider(id)));
        let mut all: Vec<Name> = providers.collect();
        for id in selection.iter(registry) {
            all.extend(self.item_names(id).into_iter().map(|name| (name, Target::Item(id))));
        }
        // A constant may have a second Rust name, such as `EXT_MESH_SHADER_NAME`.
        let constants = self.api.constants.iter().map(|constant| &constant.head);
        let constants = constants.filter(|head| !head.is_native);
        all.extend(constants.map(|head| (format!("vk::{}", head.name), Target::Item(head.source))));
        for item in &self.api.structs {
            let chain = item.chain.iter().map(|chain| format!("vk::{}", chain.name));
            all.extend(chain.map(|name| (name, Target::Item(item.head.source))));
        }
        all.extend(self.api.core.iter().flat_map(|dispatcher| methods("", dispatcher)));
        for module in &self.api.modules {
            let path = format!("{}::{}", module.vendor, module.name);
            let prefix = format!("{path}::");
            all.extend(
                module.dispatchers.iter().flat_map(|dispatcher| methods(&prefix, dispatcher)),
            );
            let own = ["", "::NAME", "::SPEC_VERSION", "::EXTENSION"]
                .map(|constant| format!("{path}{constant}"));
            let short = registry[module.source].name.strip_prefix("VK_").map(str::to_owned);
            all.extend(
                own.into_iter().chain(short).map(|name| (name, Target::Provider(module.source))),
            );
        }
        all
    }

    fn item_names(&self, id: ItemId) -> Vec<String> {
        let registry = &self.selected.registry;
        let c_name = registry[id].name.clone();
        match registry[id].kind {
            Kind::Primitive => Vec::new(),
            Kind::Preprocessor => {
                names::of_macro(&c_name).map_or(Vec::new(), |rust| vec![c_name, rust])
            }
            _ => {
                let pointer =
                    registry.command(id).map(|_| format!("vk::{}", names::of_item(registry, id)));
                [Some(c_name), self.docs.path(id), pointer].into_iter().flatten().collect()
            }
        }
    }

    /// Finds `usage`, or `ImageCreateInfo::usage` with any name of the structure or command before it.
    fn members_named(&self, query: &str, all: &[Name], is_same: IsSame) -> Vec<Member> {
        let registry = &self.selected.registry;
        let Some((owner, name)) = ["::", ".", "->"].iter().find_map(|mark| query.rsplit_once(mark))
        else {
            return self
                .all_members()
                .filter(|&member| self.is_member_named(member, query, is_same))
                .collect();
        };
        let owners =
            matching(all, owner, is_same).into_iter().filter_map(|(_, target)| match target {
                Target::Item(id) => Some(registry.resolve(*id)),
                Target::Provider(_) => None,
            });
        let mut members = owners.flat_map(|owner| self.members_of(owner));
        members.find(|&member| self.is_member_named(member, name, is_same)).into_iter().collect()
    }
}

/// Returns the names that are `query`, or end in `::query`. The shortest path comes first, so that
/// `cmd_set_cull_mode` finds the core's method before an extension's.
fn matching<'a>(all: &'a [Name], query: &str, is_same: IsSame) -> Vec<&'a Name> {
    let matches = |(name, _): &&Name| {
        let split = name.len().checked_sub(query.len()).and_then(|at| name.split_at_checked(at));
        split.is_some_and(|(path, tail)| {
            (path.is_empty() || path.ends_with("::")) && is_same(tail, query)
        })
    };
    let mut found: Vec<&Name> = all.iter().filter(matches).collect();
    found.sort_by_key(|(name, _)| name.matches("::").count());
    found
}

fn methods(prefix: &str, dispatcher: &Dispatcher) -> Vec<Name> {
    let mut methods = Vec::new();
    for slot in dispatcher.tables.iter().flat_map(|table| &table.slots) {
        for method in slot.wrappers.iter().map(|wrapper| &wrapper.name).chain([&slot.field]) {
            let path = format!("{prefix}{}::{method}", dispatcher.level.dispatcher());
            methods.push((path, Target::Item(slot.source)));
        }
    }
    methods
}

fn last_segment(path: &str) -> &str {
    path.rsplit("::").next().unwrap_or(path)
}

/// Returns the name in lower case without underscores, so that `mesh_shader` matches `MeshShader`.
fn normalized(name: &str) -> String {
    name.replace('_', "").to_lowercase()
}

fn heading(kind: &str) -> String {
    let plural = if kind.ends_with('s') { "" } else { "s" };
    format!("{}{}{plural}", kind[..1].to_uppercase(), &kind[1..])
}
