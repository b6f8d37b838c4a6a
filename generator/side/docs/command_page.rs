//! The page of a command.

use super::markdown::{bullets, code, escape, fact, rules, Page};
use super::type_page::feature_fact;
use super::{c_declaration, wrapper_notes, Docs, ItemText, Place};
use crate::lower::{Form, Outcome, Role, Slot, Wrapper};
use crate::registry::{Function, ItemId};
use crate::select::Gate;

impl Docs<'_> {
    pub fn wrapper(&self, slot: &Slot, wrapper: &Wrapper, place: Place) -> String {
        let main = &slot.wrappers[0].name;
        let summary = match wrapper.form {
            Form::Main => return self.command(slot.source, place, Some(wrapper), &Gate::new()),
            Form::Len => format!("How many elements [`Self::{main}`] has to give."),
            Form::Into
                if wrapper
                    .params
                    .iter()
                    .any(|param| matches!(param.role, Role::Counter { .. })) =>
            {
                format!("Like [`Self::{main}`], but fills the caller's structures, which may have chains, and tells how many.")
            }
            Form::Into => format!(
                "Like [`Self::{main}`], but fills the caller's structure, which may have a chain."
            ),
            Form::Variant => format!("One kind of what [`Self::{main}`] can ask for."),
        };
        let mut page = Page::default();
        page.block(&summary);
        page.section("Panics", &wrapper_notes::panics(wrapper));
        page.section("Safety", &format!("As for [`Self::{main}`]."));
        page.finish()
    }

    pub fn command(
        &self,
        id: ItemId,
        place: Place,
        wrapper: Option<&Wrapper>,
        gate: &Gate,
    ) -> String {
        let (registry, target) = (self.registry, self.registry.resolve(id));
        let Some(function) = registry.command(id) else { return String::new() };
        let text = self.prose.and_then(|prose| prose.item(self, target, place));
        let text = text.as_ref();

        let mut page = Page::default();
        page.block(&self.summary(id, text, place));
        page.block(&self.legacy_note(id, place).unwrap_or_default());
        let mut facts = self.common_facts(id, place);
        facts.extend(fact(
            "Alias of",
            (target != id && text.is_some()).then(|| self.link(target, place)),
        ));
        facts.extend(self.command_facts(function, place));
        facts.extend(feature_fact(gate));
        page.block(&bullets(facts));
        page.block(&c_declaration::block(registry, self.selection, id));
        page.block(text.map_or("", |text| &text.description));
        page.section("Parameters", &self.parameters(target, function, wrapper, text, place));
        if let Some(wrapper) = wrapper {
            page.section("Result", &self.result_note(function, wrapper));
            page.section("Panics", &wrapper_notes::panics(wrapper));
        }

        page.section(
            "Safety",
            "The caller must follow the specification's valid usage for this command.",
        );
        let mut implicit = self.implicit_rules(target, place);
        if let Some(wrapper) = wrapper {
            page.block(&wrapper_notes::cautions(wrapper));
            let c_names: Vec<&str> =
                function.params.iter().map(|param| param.name.as_str()).collect();
            wrapper_notes::mark_kept_rules(&mut implicit, wrapper, &c_names);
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
        self.see_also(&mut page, id, place);
        wrapper
            .into_iter()
            .fold(page.finish(), |page, wrapper| wrapper_notes::reword(&page, wrapper))
    }

    /// Every rule of a type or a command, the specification's first.
    pub fn all_rules(&self, id: ItemId) -> Vec<super::Rule> {
        let explicit = self.text_of(id).map(|text| text.valid_usage.clone()).unwrap_or_default();
        [explicit, self.implicit_rules(id, Place::VK)].concat()
    }

    fn command_facts(&self, function: &Function, place: Place) -> impl Iterator<Item = String> {
        let words = |label, words: &[String]| fact(label, words.iter().map(|word| escape(word)));
        let scope = |label, scope: &Option<String>| {
            fact(
                label,
                scope.iter().map(|scope| escape(&scope.replace("both", "inside or outside"))),
            )
        };
        [
            fact("Success codes", self.links(function.success_codes.iter().copied(), place)),
            fact("Error codes", self.links(function.error_codes.iter().copied(), place)),
            words("Queue types", &function.queues),
            words("Command buffer levels", &function.buffer_levels),
            scope("Render pass", &function.render_pass),
            scope("Video coding", &function.video_coding),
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
        place: Place,
    ) -> String {
        bullets(function.params.iter().enumerate().filter_map(|(index, param)| {
            let own = wrapper.map(|wrapper| (&wrapper.params[index], wrapper));
            if own.is_some_and(|(own, _)| !wrapper_notes::is_taken(own)) {
                // The specification's sentence still tells what is returned.
                let is_returned = own.is_some_and(|(own, _)| own.role.is_returned());
                return text.filter(|_| is_returned)?.member(&param.name).map(str::to_owned);
            }
            let note = own.and_then(|(own, wrapper)| wrapper_notes::of_param(own, wrapper));
            let prose = text.and_then(|text| text.member(&param.name));
            let with_note = |prose: &str| {
                format!("{prose} {}", note.as_deref().unwrap_or_default()).trim_end().to_owned()
            };
            let prose = prose.map(with_note);
            prose.or_else(|| {
                let facts = note.clone().unwrap_or_else(|| self.field_facts(id, param, place));
                (!facts.is_empty())
                    .then(|| format!("{}: {facts}", self.field_code(id, &param.name)))
            })
        }))
    }

    fn result_note(&self, function: &Function, wrapper: &Wrapper) -> String {
        let has_role =
            |test: fn(&Role) -> bool| wrapper.params.iter().any(|param| test(&param.role));
        match &wrapper.outcome {
            _ if has_role(|role| matches!(role, Role::Counter { .. })) => {
                format!(
                    "Fills the caller's structures; [`Self::{0}_len`] tells how many there are. Any that are not needed stay \
                     as they were, and [`Self::{0}_into`] tells how many were filled.",
                    wrapper.name
                )
            }
            Outcome::Checked if has_role(|role| *role == Role::List) => "The whole list, or `Err(INCOMPLETE)` if it keeps growing.".into(),
            Outcome::Queued => "What has arrived since the last call; anything later waits for the next.".into(),
            Outcome::Checked if function.success_codes.len() > 1 => "`Ok` only for `SUCCESS`; the other success codes come as `Err`.".into(),
            Outcome::Flagged { yes, no } => format!("The flag is `true` for `{yes}` and `false` for `{no}`; every other code comes as `Err`."),
            Outcome::Partial => "With any code but `SUCCESS`, the `Err` has the handles too. Those that are not null must be destroyed.".into(),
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
                "No other thread may use {subject} meanwhile{}.",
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
                "No other thread may use {} meanwhile.",
                text.split(' ').map(word).collect::<Vec<_>>().join(" ")
            )
        });
        let pool = (!function.buffer_levels.is_empty())
            .then(|| "No other thread may use the command buffer's pool meanwhile.".to_owned());
        bullets(explicit.chain(implicit).chain(pool))
    }
}
