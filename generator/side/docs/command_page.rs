//! The page of a command.

use super::markdown::{bullets, code, escape, fact, rules, Page};
use super::type_page::feature_fact;
use super::{c_declaration, wrapper_notes, Docs, ItemText, LinkScope};
use crate::lower::{Form, Outcome, Role, Slot, Wrapper};
use crate::registry::{Function, ItemId};
use crate::select::Gate;

impl Docs<'_> {
    pub fn wrapper(&self, slot: &Slot, wrapper: &Wrapper, scope: LinkScope) -> String {
        if wrapper.form != Form::Main {
            return wrapper_notes::page_of_other_form(slot, wrapper);
        }
        let mut page = Page::default();
        page.block(&self.command(slot.source, scope, Some(wrapper), &Gate::new()));
        page.section("Other forms", &wrapper_notes::other_forms(&slot.wrappers));
        page.finish()
    }

    pub fn command(
        &self,
        id: ItemId,
        scope: LinkScope,
        wrapper: Option<&Wrapper>,
        gate: &Gate,
    ) -> String {
        let (registry, target) = (self.registry, self.registry.resolve(id));
        let Some(function) = registry.command(id) else { return String::new() };
        let text = self.prose.and_then(|prose| prose.item(self, target, scope));
        let text = text.as_ref();

        let mut page = Page::default();
        page.block(&self.summary(id, text, scope));
        page.block(&self.legacy_note(id, scope).unwrap_or_default());
        let mut facts = self.common_facts(id, scope);
        facts.extend(fact(
            "Alias of",
            (target != id && text.is_some()).then(|| self.link(target, scope)),
        ));
        facts.extend(self.command_facts(function, scope));
        facts.extend(feature_fact(gate));
        page.block(&bullets(facts));
        page.block(&c_declaration::block(registry, self.selection, id));
        page.block(text.map_or("", |text| &text.description));
        page.section("Parameters", &self.parameters(target, function, wrapper, text, scope));
        if let Some(wrapper) = wrapper {
            page.section("Result", &self.result_note(function, wrapper));
            page.section("Panics", &wrapper_notes::panics(wrapper));
        }

        page.section(
            "Safety",
            "The caller must follow the specification's valid usage for this command.",
        );
        let mut implicit = self.implicit_rules(target, scope);
        if let Some(wrapper) = wrapper {
            page.block(&wrapper_notes::cautions(wrapper));
            let c_names: Vec<&str> =
                function.params.iter().map(|param| param.name.as_str()).collect();
            wrapper_notes::mark_ensured_rules(&mut implicit, wrapper, &c_names);
        }
        for (title, list) in [
            ("Host synchronisation", self.synchronisation(target, function)),
            ("Valid usage", text.map(|text| rules(&text.valid_usage)).unwrap_or_default()),
            ("Valid usage (implicit)", rules(&implicit)),
        ] {
            if !list.is_empty() {
                page.block(&format!("## {title}"));
                page.block(&list);
            }
        }
        self.see_also(&mut page, id, scope);
        match wrapper {
            Some(wrapper) => wrapper_notes::reword(&page.finish(), wrapper),
            None => page.finish(),
        }
    }

    /// Returns all valid usage rules of a type or a command, explicit ones first.
    pub fn all_rules(&self, id: ItemId) -> Vec<super::Rule> {
        let explicit = self.text_of(id).map(|text| text.valid_usage.clone()).unwrap_or_default();
        [explicit, self.implicit_rules(id, LinkScope::VK)].concat()
    }

    fn command_facts(&self, function: &Function, scope: LinkScope) -> impl Iterator<Item = String> {
        let words = |label, words: &[String]| fact(label, words.iter().map(|word| escape(word)));
        let position = |label, allowed: &Option<String>| {
            fact(
                label,
                allowed.iter().map(|side| escape(&side.replace("both", "inside or outside"))),
            )
        };
        [
            fact("Success codes", self.links(function.success_codes.iter().copied(), scope)),
            fact("Error codes", self.links(function.error_codes.iter().copied(), scope)),
            words("Queue types", &function.queues),
            words("Command buffer levels", &function.buffer_levels),
            position("Render pass", &function.render_pass),
            position("Video coding", &function.video_coding),
        ]
        .into_iter()
        .flatten()
    }

    fn parameters(
        &self,
        id: ItemId,
        function: &Function,
        wrapper: Option<&Wrapper>,
        text: Option<&ItemText>,
        scope: LinkScope,
    ) -> String {
        bullets(function.params.iter().enumerate().filter_map(|(index, param)| {
            let own = wrapper.map(|wrapper| (&wrapper.params[index], wrapper));
            if own.is_some_and(|(own, _)| !wrapper_notes::is_taken(own)) {
                // The specification's sentence still tells what is returned.
                let is_returned = own.is_some_and(|(own, _)| own.role.is_returned());
                return text.filter(|_| is_returned)?.member(&param.name).map(str::to_owned);
            }
            let note = own.and_then(|(own, wrapper)| wrapper_notes::of_param(own, wrapper));
            if let Some(prose) = text.and_then(|text| text.member(&param.name)) {
                return Some(format!("{prose} {}", note.unwrap_or_default()).trim_end().to_owned());
            }
            let facts = note.unwrap_or_else(|| self.field_facts(id, param, scope));
            (!facts.is_empty()).then(|| format!("{}: {facts}", self.field_code(id, &param.name)))
        }))
    }

    fn result_note(&self, function: &Function, wrapper: &Wrapper) -> String {
        let has_role =
            |test: fn(&Role) -> bool| wrapper.params.iter().any(|param| test(&param.role));
        match &wrapper.outcome {
            _ if has_role(|role| matches!(role, Role::Counter { .. })) => {
                format!(
                    "Writes into the slice that you provide. Call [`Self::{0}_len`] first to learn the length that it needs. \
                     Extra elements are left unchanged; [`Self::{0}_into`] also returns the number written.",
                    wrapper.name
                )
            }
            Outcome::Checked if has_role(|role| *role == Role::List) => "Returns the whole list, or `Err(INCOMPLETE)` if the list keeps growing between retries.".into(),
            Outcome::Queued => "Returns the entries that have arrived since the last call. Later entries stay queued for the next call.".into(),
            Outcome::Checked if function.success_codes.len() > 1 => "Returns `Ok` only for `SUCCESS`. The other success codes are returned as `Err`.".into(),
            Outcome::Flagged { yes, no } => format!("The `bool` is `true` for `{yes}` and `false` for `{no}`. Every other code is returned as `Err`."),
            Outcome::Partial => "For any code other than `SUCCESS`, the `Err` also contains the handles. You must destroy those that are not null.".into(),
            _ => String::new(),
        }
    }

    fn synchronisation(&self, id: ItemId, function: &Function) -> String {
        let explicit = function.params.iter().filter_map(|param| {
            let (sync, name) =
                (param.rare().extern_sync.as_deref()?, self.field_code(id, &param.name));
            let is_conditional = sync.starts_with("maybe");
            let subject = match sync.trim_start_matches("maybe").trim_start_matches(':') {
                "" | "true" => name,
                paths => code(paths),
            };
            Some(format!(
                "No other thread may use {subject} during the call{}.",
                if is_conditional { ", unless the specification says otherwise" } else { "" }
            ))
        });
        let implicit = function.implicit_sync.iter().map(|text| {
            let word = |word: &str| match word.split_once(':') {
                Some(("pname", name)) => self.field_code(id, name),
                Some((_, name)) if !name.is_empty() => code(name),
                _ => escape(word),
            };
            format!(
                "No other thread may use {} during the call.",
                text.split(' ').map(word).collect::<Vec<_>>().join(" ")
            )
        });
        let pool = (!function.buffer_levels.is_empty()).then(|| {
            "No other thread may use the command buffer's pool during the call.".to_owned()
        });
        bullets(explicit.chain(implicit).chain(pool))
    }
}
