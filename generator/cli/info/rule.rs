//! Explains valid usage rules, alone or as a validation message names them.

use super::message::Violation;
use super::valid_usage::{linked_features, printable, to_markdown, RuleFile};
use super::{Answer, Info};
use crate::cli::terminal;
use crate::error::{excerpt, Error, Result};
use crate::lower::names;
use crate::registry::{Field, ItemId};
use crate::side::docs::markdown::{bullets, code, escape, fact, khronos_page, khronos_url, Page};
use crate::side::docs::{c_declaration, Rule};
use crate::util::suggest::did_you_mean;
use serde_json::{json, Value};

/// A rule's text as Markdown, and where it came from.
struct Found {
    text: String,
    source: String,
    /// The features that the text links to, if it came as HTML.
    linked_features: Vec<String>,
    /// `None` for a message's quotation, and for a checkout that does not state its release.
    release: Option<String>,
}

impl Info<'_> {
    /// Explains a single rule. If its text is not found, the page of its item is shown too.
    pub(super) fn rule(&self, violation: &Violation) -> Result<Answer> {
        let (owner, found) = (self.owner(violation), self.find_rule(violation));
        let is_item =
            violation.page().is_some_and(|page| page.to_ascii_lowercase().starts_with("vk"));
        if is_item && owner.is_none() && found.is_none() {
            let registry = &self.selected.registry;
            let page = violation.page().unwrap_or_default();
            let hint =
                did_you_mean(page, registry.order.iter().map(|&id| registry[id].name.as_str()));
            let (id, page) = (excerpt(violation.id), excerpt(page));
            return Err(Error::new(format!(
                "there is no rule `{id}`: registry {} has no `{page}`{hint}",
                registry.release
            )));
        }
        Ok(self.explain(violation, found, true))
    }

    pub(super) fn message(&self, violations: &[Violation]) -> Result<Answer> {
        // The pages of several items would bury the rules that were found.
        let with_page = violations.len() == 1;
        let explain = |violation| self.explain(violation, self.find_rule(violation), with_page);
        let (json, pages): (Vec<_>, Vec<_>) =
            violations.iter().map(explain).map(|answer| (answer.json, answer.page)).unzip();
        Ok(Answer { json: json.into(), page: pages.join("\n\n") })
    }

    /// Returns the item whose rule it is or, for one of the layers' own checks, the command that failed it.
    fn owner(&self, violation: &Violation) -> Option<ItemId> {
        let registry = &self.selected.registry;
        registry.find(violation.page().or(violation.command)?).map(|id| registry.resolve(id))
    }

    /// Finds a rule's text. It tries `--spec`, the rules derived from the registry, an installed
    /// `validusage.json` and the message's own quotation, in that order.
    fn find_rule(&self, violation: &Violation) -> Option<Found> {
        let (vuid, page, registry) = (violation.id, violation.page()?, &self.selected.registry);
        let owner = self.owner(violation);
        let in_file = || {
            let (html, file) = self.rule_files.rule(page, vuid)?;
            Some(Found {
                text: self.markdown(owner, html),
                source: source(file),
                linked_features: linked_features(html),
                release: Some(file.release.clone()),
            })
        };
        let in_checkout = || {
            let prose = self.prose?;
            let own = owner.and_then(|owner| {
                self.docs.all_rules(owner).into_iter().find(|rule| rule.vuid == vuid)
            });
            let rule =
                own.or_else(|| prose.rule(&self.docs, vuid)).filter(|_| is_numbered(vuid))?;
            let release = prose.release();
            let of_release =
                release.as_ref().map(|release| format!(", release {release}")).unwrap_or_default();
            Some(Found {
                text: rule.text,
                source: format!("the specification's sources{of_release}"),
                linked_features: Vec::new(),
                release,
            })
        };
        let derived = || {
            let rule = self.docs.all_rules(owner?).into_iter().find(|rule| rule.vuid == vuid)?;
            let release = registry.release.clone();
            Some(Found {
                text: rule.text,
                source: format!("registry {release}"),
                linked_features: Vec::new(),
                release: Some(release),
            })
        };
        let quoted = || {
            let text = self.quotation(owner, violation.quotation?);
            Some(Found {
                text,
                source: "the message".to_owned(),
                linked_features: Vec::new(),
                release: None,
            })
        };
        let given = self.rule_files.given().and_then(|_| in_file());
        given.or_else(in_checkout).or_else(derived).or_else(in_file).or_else(quoted)
    }

    fn explain(&self, violation: &Violation, found: Option<Found>, with_page: bool) -> Answer {
        let (registry, owner) = (&self.selected.registry, self.owner(violation));
        let item = owner.map(|id| registry[id].name.as_str()).or(violation.page());
        let rust_name = owner.and_then(|id| self.docs.path(id));
        let url = item.map(khronos_url);
        let plain = |found: &Found| {
            terminal::render(&found.text, terminal::Style::UNWRAPPED).trim().to_owned()
        };
        let features = found.as_ref().map_or_else(Vec::new, |found| {
            self.features_of_rule(&plain(found), &found.linked_features)
        });

        let mut page = Page::default();
        page.block(&format!("# {}", escape(violation.id)));
        page.block(
            &found
                .as_ref()
                .map_or_else(|| self.missing_text_note(violation), |found| found.text.clone()),
        );
        let in_rust =
            rust_name.as_ref().map(|name| format!(", in Rust `{name}`")).unwrap_or_default();
        let label = if violation.is_vuid() { "A rule of" } else { "Reported for" };
        let facts = [
            fact(label, item.map(|item| format!("{}{in_rust}", code(item)))),
            fact("About", owner.and_then(|owner| self.describe_field(owner, violation.field()?))),
            fact("Text from", found.as_ref().map(|found| found.source.clone())),
            item.map(khronos_page),
        ];
        page.block(&bullets(facts.into_iter().flatten()));
        self.add_enabling_sections(&mut page, &features);
        match owner.filter(|_| found.is_none() && violation.is_vuid()) {
            Some(owner) if with_page => page.block(&self.item_page(owner)),
            Some(owner) => {
                page.block(&format!("`vk-bindgen info {}` shows its page.", registry[owner].name))
            }
            None => {}
        }
        let json = json!({
            "vuid": violation.id,
            "item": item,
            "rust_name": rust_name,
            "text": found.as_ref().map(plain),
            "release": found.and_then(|found| found.release),
            "url": url,
            "features": features.iter().map(|feature| self.feature_json(feature)).collect::<Value>(),
        });
        Answer { json, page: page.finish() }
    }

    /// Returns what is shown in place of a rule's text.
    fn missing_text_note(&self, violation: &Violation) -> String {
        if !violation.is_vuid() {
            return "This check is the validation layers' own. The specification has no rule for it, so there is no more text than the message.".to_owned();
        }
        let mut searched: Vec<String> = self.rule_files.all().map(source).collect();
        searched.extend(self.prose.map(|_| "the specification's sources".to_owned()));
        let rules =
            self.owner(violation).map(|owner| self.docs.all_rules(owner)).unwrap_or_default();
        let near = did_you_mean(
            violation.id,
            rules.iter().map(|rule| rule.vuid.as_str()).filter(|_| !is_numbered(violation.id)),
        );
        let advice = "`--spec` takes a Vulkan-Docs checkout, or the `validusage.json` of the SDK that your layers came with.";
        match &searched[..] {
            [] => format!("The text of this rule is not in the registry{} {advice}", ended(near)),
            _ => format!(
                "This rule is not in {}{} It may be of another release: {advice}",
                searched.join(", nor in "),
                ended(near)
            ),
        }
    }

    fn find_field(&self, owner: ItemId, c_name: &str) -> Option<&Field> {
        self.selected.registry[owner].fields().iter().find(|field| field.name == c_name)
    }

    /// Formats the Rust name and the C declaration of a member or parameter.
    fn describe_field(&self, owner: ItemId, c_name: &str) -> Option<String> {
        let field = self.find_field(owner, c_name)?;
        let declaration = c_declaration::field(&self.selected.registry, field);
        Some(format!("`{}`, in C {}", self.rust_field(owner, field), code(&declaration)))
    }

    /// Returns the numbered rules of an item, if `--spec` names a `validusage.json`.
    pub(super) fn rules_in_given_file(&self, id: ItemId) -> Vec<Rule> {
        let name = &self.selected.registry[id].name;
        let rules = self.rule_files.given().into_iter().flat_map(|file| file.rules(name));
        let numbered = rules.filter(|(vuid, _)| is_numbered(vuid));
        numbered
            .map(|(vuid, html)| Rule { vuid: printable(vuid), text: self.markdown(Some(id), html) })
            .collect()
    }

    fn markdown(&self, owner: Option<ItemId>, html: &str) -> String {
        to_markdown(html, &|c_name| {
            self.rust_item(c_name).or_else(|| self.rust_member(owner, c_name))
        })
    }

    /// Converts a message's plain text to Markdown, with Rust names. A member's name is translated only if it
    /// is in camel case, since one like `usage` may be plain English.
    fn quotation(&self, owner: Option<ItemId>, text: &str) -> String {
        let is_name = |character: char| character.is_ascii_alphanumeric() || character == '_';
        let translate = |piece: &str| {
            let word = piece.trim_end_matches(|last| !is_name(last));
            let is_camel =
                word.starts_with(char::is_lowercase) && word.contains(char::is_uppercase);
            let rust =
                self.rust_item(word).or_else(|| self.rust_member(owner, word).filter(|_| is_camel));
            rust.map_or_else(|| escape(piece), |rust| code(&rust) + &escape(&piece[word.len()..]))
        };
        printable(text).split_inclusive(|character| !is_name(character)).map(translate).collect()
    }

    /// Returns an item's Rust path, without `vk::`.
    fn rust_item(&self, c_name: &str) -> Option<String> {
        let path = self.docs.path(self.selected.registry.find(c_name)?)?;
        Some(path.strip_prefix("vk::").unwrap_or(&path).to_owned())
    }

    /// Returns the Rust name of a member of any structure, or of a parameter of `owner`.
    fn rust_member(&self, owner: Option<ItemId>, c_name: &str) -> Option<String> {
        let own =
            owner.and_then(|owner| Some(self.rust_field(owner, self.find_field(owner, c_name)?)));
        let all = || self.all_members().map(|member| self.field(member).name.as_str()).collect();
        own.or_else(|| {
            self.c_member_names.get_or_init(all).contains(c_name).then(|| names::of_field(c_name))
        })
    }
}

/// Whether the rule is explicit. Its VUID then ends in a number, where an implicit one's ends in a word.
fn is_numbered(vuid: &str) -> bool {
    vuid.rsplit('-').next().is_some_and(|last| last.bytes().all(|byte| byte.is_ascii_digit()))
}

fn source(file: &RuleFile) -> String {
    format!("release {}, {}", escape(&file.release), code(&printable(&file.path.to_string_lossy())))
}

/// Returns the end of a sentence: the suggestion, which has its own question mark, or else a full stop.
fn ended(suggestion: String) -> String {
    if suggestion.is_empty() {
        ".".to_owned()
    } else {
        escape(&suggestion)
    }
}
