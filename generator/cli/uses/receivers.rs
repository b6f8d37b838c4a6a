//! Finds out what a method is called on, as far as the types written in the sources show it.
//!
//! This infers no types. It follows a variable to its declaration, a field to the fields of that
//! name, and a call to the function's result type.

use super::paths::{Paths, Resolution};
use super::scopes::File;
use super::symbols::{Symbol, SymbolTable};
use crate::registry::ProviderId;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

/// How many declarations and calls one receiver is followed through.
const MAX_STEPS: usize = 16;
/// How many tokens before its use a variable's declaration is looked for.
const MAX_FUNCTION_TOKENS: usize = 20_000;
/// Methods that keep the type: `device.clone()` has the same commands as `device`.
const TRANSPARENT: [&str; 12] = [
    "as_deref", "as_mut", "as_ref", "borrow", "clone", "context", "expect", "fp", "lock",
    "map_err", "ok_or", "unwrap",
];
/// Methods that give a collection's elements, whose type is named inside the collection's.
const ELEMENT_GETTERS: [&str; 8] =
    ["cloned", "copied", "first", "into_iter", "iter", "iter_mut", "last", "values"];
/// The commands that return the core's `Instance` and `Device`.
const CONSTRUCTORS: [&str; 2] = ["create_instance", "create_device"];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Receiver {
    /// An `Entry`, `Instance` or `Device` of that extension or, for `None`, of the core.
    Dispatcher(Option<ProviderId>),
    /// A type that the sources define.
    Own,
    /// A type of another crate.
    Foreign,
}

/// The types that something may have; empty if the sources do not tell.
type Candidates = HashSet<Receiver>;

pub(super) struct Receivers<'a> {
    paths: &'a Paths<'a>,
    /// The paths under which the program has its bindings, such as `["ash"]`.
    roots: HashSet<Vec<&'a str>>,
    fields: HashMap<&'a str, Candidates>,
    results: HashMap<&'a str, Candidates>,
    /// The program's own methods, each with its number of arguments.
    methods: HashSet<(&'a str, usize)>,
}

impl<'a> Receivers<'a> {
    pub fn new(paths: &'a Paths<'a>, mut roots: HashSet<Vec<&'a str>>) -> Self {
        roots.extend([vec!["ash"], vec!["vk_bindings"], vec!["self"]]);
        let mut receivers = Self {
            paths,
            roots,
            fields: HashMap::new(),
            results: HashMap::new(),
            methods: HashSet::new(),
        };
        for file in &paths.program.files {
            for at in 0..file.tokens.len() {
                match (file.tokens.text(at), file.tokens.word(at + 1)) {
                    ("struct", Some(_)) => receivers.add_fields(file, at),
                    ("fn", Some(name)) => receivers.add_function(file, name, at),
                    _ => {}
                }
            }
        }
        receivers
    }

    fn add_fields(&mut self, file: &'a File<'a>, keyword: usize) {
        let tokens = &file.tokens;
        for field in tokens.entries(tokens.until(keyword, &["{", ";"]).end) {
            if let Some(colon) = field.clone().find(|&at| tokens.text(at) == ":") {
                let candidates = self.of_type(file, colon..field.end);
                self.fields.entry(tokens.before(colon, 1)).or_default().extend(candidates);
            }
        }
    }

    fn add_function(&mut self, file: &'a File<'a>, name: &'a str, keyword: usize) {
        let tokens = &file.tokens;
        let open = tokens.until(keyword, &["(", ";"]).end;
        if tokens
            .entries(open)
            .next()
            .is_some_and(|mut first| first.any(|at| tokens.text(at) == "self"))
        {
            self.methods.insert((name, tokens.entries(open).count() - 1));
        }
        let candidates = self.of_type(file, tokens.until(tokens.after(open), &["{", ";", "where"]));
        self.results.entry(name).or_default().extend(candidates);
    }

    /// Whether the sources define a method that a call with that many arguments could mean.
    pub fn is_own_method(&self, name: &str, arguments: usize) -> bool {
        self.methods.contains(&(name, arguments))
    }

    /// Returns the extension of the dispatcher that a full path names or starts with. The core's
    /// dispatcher is `Some(None)`.
    pub fn dispatcher(&self, path: &[&'a str]) -> Option<Option<ProviderId>> {
        let module = SymbolTable::dispatcher_module(path)?;
        match self.paths.symbols.resolve(module)[..] {
            [Symbol::Module(extension)] => Some(Some(extension)),
            _ => {
                // An add-on has a newer version's commands in a module such as `v1_4`.
                let is_versioned = module.last().is_some_and(|name| name.starts_with("v1_"));
                (module.is_empty() || is_versioned || self.roots.contains(module)).then_some(None)
            }
        }
    }

    /// Returns every type that the tokens name, so that `Option<Arc<Device>>` counts as a `Device`.
    fn of_type(&self, file: &'a File<'a>, ty: Range<usize>) -> Candidates {
        let starts = ty.filter(|&at| file.tokens.starts_path(at));
        starts.filter_map(|at| self.of_path(file, at, &file.tokens.path(at).0)).collect()
    }

    fn of_path(&self, file: &'a File<'a>, at: usize, path: &[&'a str]) -> Option<Receiver> {
        let Resolution::External(path) = self.paths.resolve(file.scopes[at], path) else {
            return Some(Receiver::Own);
        };
        // A single name is a type parameter or from the prelude, and a type of `std` is only a container.
        let is_foreign =
            path.len() > 1 && !matches!(path[0], "std" | "core" | "alloc" | "self" | "super");
        self.dispatcher(&path).map(Receiver::Dispatcher).or(is_foreign.then_some(Receiver::Foreign))
    }

    /// Returns the types that the expression which ends before `end` may have.
    pub fn of_expression(&self, file: &'a File<'a>, end: usize) -> Candidates {
        let (mut end, mut is_element) = (end, false);
        for _ in 0..MAX_STEPS {
            match end.checked_sub(1).map(|last| self.step(file, last)) {
                Some(Step::Follow(next)) => end = next,
                Some(Step::ElementOf(next)) => (end, is_element) = (next, true),
                Some(Step::Found(mut candidates)) => {
                    // The type of a collection says nothing about its elements, unless it names a dispatcher.
                    candidates
                        .retain(|found| !is_element || matches!(found, Receiver::Dispatcher(_)));
                    return candidates;
                }
                None => break,
            }
        }
        Candidates::new()
    }

    fn step(&self, file: &'a File<'a>, last: usize) -> Step {
        let tokens = &file.tokens;
        match tokens.text(last) {
            "?" | "}" => Step::Follow(last),
            "]" => tokens.partner(last).map_or(Step::unknown(), Step::ElementOf),
            ")" => tokens
                .partner(last)
                .and_then(|open| open.checked_sub(1))
                .map_or(Step::unknown(), |name| self.call(file, name)),
            field if tokens.before(last, 1) == "." => {
                Step::Found(self.fields.get(field).cloned().unwrap_or_default())
            }
            "self" => Step::Found(self.of_path(file, last, &["Self"]).into_iter().collect()),
            _ if tokens.starts_path(last) => self.variable(file, last),
            _ => Step::unknown(),
        }
    }

    fn call(&self, file: &'a File<'a>, name_at: usize) -> Step {
        let (tokens, name) = (&file.tokens, file.tokens.text(name_at));
        let mut candidates = self.results.get(name).cloned().unwrap_or_default();
        match tokens.before(name_at, 1) {
            "." if TRANSPARENT.contains(&name) => return Step::Follow(name_at - 1),
            "." if ELEMENT_GETTERS.contains(&name) && candidates.is_empty() => {
                return Step::ElementOf(name_at - 1)
            }
            "." if CONSTRUCTORS.contains(&name) || name.starts_with("fp_v") => {
                candidates.insert(Receiver::Dispatcher(None));
            }
            "::" => {
                let start = (0..name_at).rev().take(MAX_STEPS).find(|&at| tokens.starts_path(at));
                let owner = start.and_then(|at| self.of_path(file, at, &tokens.path(at).0));
                if let Some(dispatcher @ Receiver::Dispatcher(_)) = owner {
                    candidates = Candidates::from([dispatcher]);
                }
            }
            _ => {}
        }
        Step::Found(candidates)
    }

    /// Goes back to where the function declares the variable.
    fn variable(&self, file: &'a File<'a>, used_at: usize) -> Step {
        let (tokens, name) = (&file.tokens, file.tokens.text(used_at));
        let earlier = (0..used_at).rev().take(MAX_FUNCTION_TOKENS);
        let in_function =
            earlier.take_while(|&at| tokens.text(at) != "fn" || tokens.word(at + 1).is_none());
        let mut occurrences =
            in_function.filter(|&at| tokens.text(at) == name && tokens.starts_path(at));
        occurrences.find_map(|at| self.declaration(file, at, used_at)).unwrap_or(Step::unknown())
    }

    /// Returns where the value of the variable at `at` comes from, if it is declared there and
    /// still visible at `used_at`.
    fn declaration(&self, file: &'a File<'a>, at: usize, used_at: usize) -> Option<Step> {
        let tokens = &file.tokens;
        if !self.paths.enclosing(file.scopes[used_at]).any(|scope| scope == file.scopes[at]) {
            return None;
        }
        let initialiser = |start: usize, ends: &[&str]| {
            let end = tokens.until(start, ends).end;
            // In `let device = device.clone()`, the second is an earlier variable.
            (end <= used_at).then_some(Step::Follow(end))
        };
        match (tokens.before(at, 1), tokens.text(at + 1), tokens.text(at + 2)) {
            (_, ":", _) => {
                let ty = tokens.until(at + 2, &[",", "=", ";", "|"]);
                Some(Step::Found(self.of_type(file, ty)))
            }
            ("let" | "mut", "=", _) => initialiser(at + 2, &[";"]),
            // `if let Some(name) = …`
            (_, ")", "=") => initialiser(at + 3, &["{", "else", ";"]),
            ("for", "in", _) => {
                let body = tokens.until(at + 2, &["{"]).end;
                (body..tokens.after(body)).contains(&used_at).then_some(Step::ElementOf(body))
            }
            ("|" | "ref" | "for", ..) | (_, "|" | "=>", _) | (_, ")", "=>") => {
                Some(Step::unknown())
            }
            _ => None,
        }
    }
}

enum Step {
    Found(Candidates),
    /// Continue with the expression that ends before this token index.
    Follow(usize),
    /// Like `Follow`, where that expression is a collection and the receiver one of its elements.
    ElementOf(usize),
}

impl Step {
    fn unknown() -> Self {
        Self::Found(Candidates::new())
    }
}
