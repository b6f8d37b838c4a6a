//! Lists the public declarations of a generated crate, those that its macros make included.
//!
//! A private module's public items count as its parent's, since the crate re-exports them there.

use super::declaration::Declaration;
use super::sources::{Arguments, Source, Sources};
use std::collections::HashMap;
use std::ops::Range;

/// The module of helpers, which re-exports nothing.
const HIDDEN_MODULE: &str = "vk_support";
/// The one macro with a syntax of its own: `unsafe Command: …; fn CommandArgs(name: Type, …)`.
const LAYER_COMMAND_MACRO: &str = "declare_command";
/// Far above how deeply the support code nests its macros, and how many aliases follow each other.
const MAX_DEPTH: usize = 8;

pub(super) struct Declarations<'a> {
    sources: &'a Sources<'a>,
    /// By the last segment of the path.
    by_name: HashMap<&'a str, Vec<Declaration<'a>>>,
    /// The target of each type alias, by their names.
    aliases: HashMap<&'a str, &'a str>,
    /// The names of the traits that a type implements, by the type's name.
    traits: HashMap<&'a str, Vec<&'a str>>,
}

/// The context in which a list of items is read.
#[derive(Clone)]
struct Scope<'a> {
    source: &'a Source<'a>,
    /// The path of the module, type or trait.
    path: Vec<&'a str>,
    /// The folder that holds the files of its modules.
    folder: String,
    parent: Parent,
    arguments: Arguments<'a>,
    /// How many macro calls led here.
    depth: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Parent {
    Module,
    InherentImpl,
    /// A trait or an implementation of one, whose items are public without `pub`.
    Trait,
}

impl<'a> Scope<'a> {
    /// Returns the word at `at`, or the argument of the macro variable that starts there.
    fn word(&self, at: usize) -> Option<&'a str> {
        let tokens = &self.source.tokens;
        if tokens.text(at) != "$" {
            return tokens.word(at);
        }
        let variable = tokens.text(at + 1);
        self.arguments.iter().find(|&&(name, _)| name == variable).map(|&(_, word)| word)
    }

    /// Returns the segments of the path that starts at `at`.
    fn path_at(&self, at: usize) -> Vec<&'a str> {
        match self.source.tokens.text(at) {
            "$" => self.word(at).into_iter().collect(),
            _ => self.source.tokens.path(at).0,
        }
    }

    fn inside(&self, name: &'a str, parent: Parent) -> Self {
        Self { path: [&self.path[..], &[name]].concat(), parent, ..self.clone() }
    }

    fn skip_attributes(&self, mut at: usize) -> usize {
        let tokens = &self.source.tokens;
        while tokens.text(at) == "#" {
            at = tokens.after(at + 1 + usize::from(tokens.text(at + 1) == "!"));
        }
        at
    }
}

impl<'a> Declarations<'a> {
    pub fn new(sources: &'a Sources<'a>) -> Self {
        let mut all = Self {
            sources,
            by_name: HashMap::new(),
            aliases: HashMap::new(),
            traits: HashMap::new(),
        };
        if let Some(source) = sources.file("src/lib.rs") {
            let (path, folder, arguments) = (Vec::new(), "src".to_owned(), Vec::new());
            all.read_items(
                &Scope { source, path, folder, parent: Parent::Module, arguments, depth: 0 },
                0,
            );
        }
        all
    }

    /// Returns the declarations whose paths end in `path`, the shortest first.
    ///
    /// The type in `Type::name` may be an alias, and `name` may come from a trait that it implements.
    pub fn find(&self, path: &[&str]) -> Vec<&Declaration<'a>> {
        let found = self.ending_in(path);
        let [.., owner, name] = path else { return found };
        if !found.is_empty() || self.ending_in(&path[..path.len() - 1]).is_empty() {
            return found;
        }
        let types = std::iter::successors(Some(*owner), |name| self.aliases.get(name).copied());
        let owners = types.take(MAX_DEPTH).flat_map(|ty| {
            [ty].into_iter().chain(self.traits.get(ty).into_iter().flatten().copied())
        });
        let mut found = owners.skip(1).map(|owner| self.ending_in(&[owner, name]));
        found.find(|found| !found.is_empty()).unwrap_or_default()
    }

    fn ending_in(&self, path: &[&str]) -> Vec<&Declaration<'a>> {
        let named = path.last().map(|name| self.named(name));
        // A private type has methods too.
        let has_public_owner = |found: &&Declaration<'a>| match found.path.split_last() {
            Some((_, owner @ [.., name])) => self.named(name).any(|one| one.path == owner),
            _ => true,
        };
        let matching = named.into_iter().flatten().filter(|found| {
            let skipped = found.path.len().saturating_sub(path.len());
            found.path[skipped..].iter().eq(path)
        });
        let mut found: Vec<_> = matching.filter(has_public_owner).collect();
        found.sort_by_key(|found| (found.path.len(), found.kind == "re-export"));
        found
    }

    fn named(&self, name: &str) -> std::slice::Iter<'_, Declaration<'a>> {
        self.by_name.get(name).map_or(&[][..], Vec::as_slice).iter()
    }

    fn add(&mut self, scope: &Scope<'a>, name: &'a str, kind: &'static str, item: &Range<usize>) {
        self.by_name.entry(name).or_default().push(Declaration {
            path: [&scope.path[..], &[name]].concat(),
            kind,
            source: scope.source,
            start: item.start,
            head: scope.skip_attributes(item.start)..item.end,
            arguments: scope.arguments.clone(),
        });
    }

    /// Reads the items from `start` to the end of the enclosing brackets.
    fn read_items(&mut self, scope: &Scope<'a>, mut start: usize) {
        let tokens = &scope.source.tokens;
        loop {
            if (tokens.text(start), tokens.text(start + 1)) == ("$", "(") {
                // A macro's repetition, which ends in `*` or `?`.
                self.read_items(scope, start + 2);
                start = tokens.after(start + 1) + 1;
                continue;
            }
            let end = tokens.level(start).find(|&at| matches!(tokens.text(at), ";" | "{"));
            let Some(end) = end else { return };
            self.read_item(scope, start..end + 1);
            start = tokens.after(end);
        }
    }

    fn read_item(&mut self, scope: &Scope<'a>, item: Range<usize>) {
        let tokens = &scope.source.tokens;
        let (first, last) = (scope.skip_attributes(item.start), item.end - 1);
        let is_public = scope.parent == Parent::Trait
            || tokens.text(first) == "pub" && tokens.text(first + 1) != "(";
        let is_qualifier = |&at: &usize| match tokens.text(at) {
            "const" => matches!(tokens.text(at + 1), "fn" | "unsafe" | "extern"),
            text => matches!(text, "pub" | "(" | "unsafe" | "extern" | ""),
        };
        let Some(keyword) = tokens.level(first).find(|at| !is_qualifier(at)) else { return };
        let (name, is_member) = (scope.word(keyword + 1), scope.parent != Parent::Module);
        match (tokens.text(keyword), name) {
            ("impl", _) => self.read_impl(scope, keyword, last),
            ("mod", Some(name)) => self.read_module(scope, name, is_public, &item),
            ("macro_rules", _)
                if (item.start..keyword).any(|at| tokens.text(at) == "macro_export") =>
            {
                let root = Scope { path: Vec::new(), ..scope.clone() };
                self.add(&root, tokens.text(keyword + 2), "macro", &item);
            }
            (_, None) => self.read_macro_call(scope, keyword),
            _ if !is_public => {}
            ("use", _) => {
                let ends_path = |&at: &usize| matches!(tokens.text(at + 1), "," | ";" | "}");
                for name in
                    (keyword..tokens.after(last)).filter(ends_path).filter_map(|at| tokens.word(at))
                {
                    self.add(scope, name, "re-export", &item);
                }
            }
            ("fn", Some(name)) => {
                self.add(scope, name, if is_member { "method" } else { "function" }, &item)
            }
            ("const" | "static", Some(name)) => self.add(scope, name, "constant", &item),
            ("type", Some(name)) => {
                self.add(scope, name, "type alias", &item);
                let target = scope.path_at(tokens.until(keyword, &["="]).end + 1);
                self.aliases
                    .extend(target.last().filter(|_| !is_member).map(|target| (name, *target)));
            }
            ("trait", Some(name)) => {
                self.add(scope, name, "trait", &item);
                self.read_items(&scope.inside(name, Parent::Trait), last + 1);
            }
            ("struct", Some(name)) => self.read_type(scope, name, "struct", &item),
            ("union", Some(name)) => self.read_type(scope, name, "union", &item),
            ("enum", Some(name)) => self.read_type(scope, name, "enum", &item),
            _ => {}
        }
    }

    fn read_type(
        &mut self,
        scope: &Scope<'a>,
        name: &'a str,
        kind: &'static str,
        item: &Range<usize>,
    ) {
        self.add(scope, name, kind, item);
        let (tokens, inner) = (&scope.source.tokens, scope.inside(name, Parent::InherentImpl));
        for entry in tokens.entries(item.end - 1) {
            let first = scope.skip_attributes(entry.start);
            match (kind, tokens.text(first), scope.word(first + 1)) {
                ("enum", variant, _) => self.add(&inner, variant, "variant", &entry),
                (_, "pub", Some(field)) => self.add(&inner, field, "field", &entry),
                _ => {}
            }
        }
    }

    fn read_module(
        &mut self,
        scope: &Scope<'a>,
        name: &'a str,
        is_public: bool,
        item: &Range<usize>,
    ) {
        let mut inner = if is_public { scope.inside(name, Parent::Module) } else { scope.clone() };
        inner.folder = format!("{}/{name}", scope.folder);
        if is_public {
            self.add(scope, name, "module", item);
        }
        if scope.source.tokens.text(item.end - 1) == "{" {
            self.read_items(&inner, item.end);
        } else if name != HIDDEN_MODULE {
            self.read_file(&inner, &format!("{}.rs", inner.folder));
        }
    }

    fn read_file(&mut self, scope: &Scope<'a>, path: &str) {
        if let Some(source) = self.sources.file(path) {
            self.read_items(&Scope { source, ..scope.clone() }, 0);
        }
    }

    fn read_impl(&mut self, scope: &Scope<'a>, keyword: usize, brace: usize) {
        let tokens = &scope.source.tokens;
        let first = match tokens.text(keyword + 1) {
            "<" => tokens.until(keyword + 2, &[">"]).end + 1,
            _ => keyword + 1,
        };
        let first_end = tokens.until(first, &["for", "where", "{"]).end;
        let is_of_trait = tokens.text(first_end) == "for";
        let ty = scope.path_at(if is_of_trait { first_end + 1 } else { first });
        let Some(&name) = ty.last() else { return };
        if is_of_trait {
            self.traits.entry(name).or_default().extend(scope.path_at(first).last());
        }
        let mut inner =
            scope.inside(name, if is_of_trait { Parent::Trait } else { Parent::InherentImpl });
        if ty.len() > 1 {
            inner.path = ty.into_iter().filter(|&segment| segment != "super").collect();
        }
        self.read_items(&inner, brace + 1);
    }

    fn read_layer_command(&mut self, scope: &Scope<'a>, start: usize) {
        let tokens = &scope.source.tokens;
        let find = |text| tokens.level(start).find(|&at| tokens.text(at) == text);
        let (Some(keyword), Some(function), Some(open)) = (find("unsafe"), find("fn"), find("("))
        else {
            return;
        };
        self.add(scope, tokens.text(keyword + 1), "enum", &(start..function));
        let name = tokens.text(function + 1);
        self.add(scope, name, "struct", &(function..tokens.after(open)));
        let inner = scope.inside(name, Parent::InherentImpl);
        for field in tokens.entries(open) {
            self.add(&inner, tokens.text(field.start), "field", &field);
        }
    }

    /// Reads what a macro call declares, if there is one at `start`.
    fn read_macro_call(&mut self, scope: &Scope<'a>, start: usize) {
        let tokens = &scope.source.tokens;
        let (path, bang) = tokens.path(start);
        let (Some(&name), "!") = (path.last(), tokens.text(bang)) else { return };
        if let ("include", Some((file, _))) = (name, tokens.string(bang + 2)) {
            let folder = scope.source.path.rsplit_once('/').map_or("", |(folder, _)| folder);
            return self.read_file(scope, &format!("{folder}/{file}"));
        }
        if name == LAYER_COMMAND_MACRO {
            return self.read_layer_command(scope, bang + 2);
        }
        let arguments: Vec<usize> = tokens.entries(bang + 1).map(|entry| entry.start).collect();
        // Some macros take whole items, and add attributes to them.
        if let Some(&item) = arguments.iter().find(|&&at| matches!(tokens.text(at), "#" | "pub")) {
            return self.read_items(scope, item);
        }
        let words: Vec<&str> =
            arguments.iter().map(|&at| scope.word(at).unwrap_or_default()).collect();
        if let Some(expansion) =
            self.sources.expand(name, &words).filter(|_| scope.depth < MAX_DEPTH)
        {
            let (source, arguments) = (expansion.source, expansion.arguments);
            let inner = Scope { source, arguments, depth: scope.depth + 1, ..scope.clone() };
            self.read_items(&inner, expansion.body + 1);
        }
    }
}
