//! Follows a path through a program's imports, aliases and modules.

use super::catalogue::Catalogue;
use super::scopes::{Binding, Program, ScopeId};
use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};

/// The longest chain of imports, and of modules above one another, that is followed.
const MAX_STEPS: usize = 64;

/// What a path stands for.
#[derive(Clone)]
pub(super) enum Meaning<'a> {
    /// Something that the sources do not define, by its full path, such as `ash::vk::Format`.
    Outside(Vec<&'a str>),
    Module(ScopeId),
    Own,
}

pub(super) struct Paths<'a> {
    pub program: &'a Program<'a>,
    pub catalogue: &'a Catalogue<'a>,
    /// What each name means in each scope. `None` while it is worked out, which ends cycles.
    names: RefCell<HashMap<(ScopeId, &'a str), Option<Meaning<'a>>>>,
    /// The same for each glob import, by its scope and its number there.
    globs: RefCell<HashMap<(ScopeId, usize), Option<Meaning<'a>>>>,
    depth: Cell<usize>,
}

impl<'a> Paths<'a> {
    pub fn new(program: &'a Program<'a>, catalogue: &'a Catalogue<'a>) -> Self {
        Self {
            program,
            catalogue,
            names: RefCell::default(),
            globs: RefCell::default(),
            depth: Cell::new(0),
        }
    }

    pub fn resolve(&self, scope: ScopeId, path: &[&'a str]) -> Meaning<'a> {
        let Some((&first, rest)) = path.split_first().filter(|_| self.depth.get() < MAX_STEPS)
        else {
            return Meaning::Own;
        };
        self.depth.set(self.depth.get() + 1);
        let start = self.first_segment(scope, first);
        let meaning = rest.iter().fold(start, |owner, segment| self.next_segment(owner, segment));
        self.depth.set(self.depth.get() - 1);
        meaning
    }

    /// Whether a glob import of some other crate could bring any name into the scope.
    pub fn has_unknown_glob(&self, scope: ScopeId) -> bool {
        let is_unknown = |path: &Vec<&str>| {
            !matches!(path[0], "std" | "core" | "alloc") && self.catalogue.root(path).is_none()
        };
        self.around(scope).any(|scope| self.reached_by_globs(scope).1.iter().any(is_unknown))
    }

    /// The scope and the blocks around it, up to its module.
    fn around(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> + '_ {
        std::iter::successors(Some(scope), |&scope| self.program.scopes[scope].outer)
    }

    fn first_segment(&self, scope: ScopeId, name: &'a str) -> Meaning<'a> {
        let scopes = &self.program.scopes;
        let module = scopes[scope].module;
        let found = match name {
            "self" => Some(Meaning::Module(module)),
            "super" => scopes[module].parent.map(Meaning::Module),
            "crate" => std::iter::successors(Some(module), |&module| scopes[module].parent)
                .take(MAX_STEPS)
                .last()
                .map(Meaning::Module),
            _ => self.around(scope).find_map(|scope| self.look_up(scope, name)),
        };
        let library = || self.program.libraries.get(name).copied().map(Meaning::Module);
        found.or_else(library).unwrap_or_else(|| Meaning::Outside(vec![name]))
    }

    fn next_segment(&self, owner: Meaning<'a>, name: &'a str) -> Meaning<'a> {
        match owner {
            Meaning::Module(module) if name == "super" => self.first_segment(module, name),
            // A name that a module lacks may come from its `include!`.
            Meaning::Module(module) => {
                self.look_up(module, name).unwrap_or_else(|| Meaning::Outside(vec!["self", name]))
            }
            Meaning::Outside(mut path) => {
                path.push(name);
                Meaning::Outside(path)
            }
            Meaning::Own => Meaning::Own,
        }
    }

    fn look_up(&self, scope: ScopeId, name: &'a str) -> Option<Meaning<'a>> {
        let here = &self.program.scopes[scope];
        if here.globs.is_empty() && !here.names.contains_key(name) {
            return None;
        }
        remembered(&self.names, (scope, name), || match here.names.get(name) {
            Some(Binding::Path(path)) => Some(self.resolve(scope, path)),
            Some(Binding::Module(module)) => Some(Meaning::Module(*module)),
            Some(Binding::Own) => Some(Meaning::Own),
            None => self.through_globs(scope, name),
        })
    }

    fn through_globs(&self, scope: ScopeId, name: &'a str) -> Option<Meaning<'a>> {
        let (modules, outside) = self.reached_by_globs(scope);
        let mut binders =
            modules.into_iter().filter(|&at| self.program.scopes[at].names.contains_key(name));
        binders.find_map(|module| self.look_up(module, name)).or_else(|| {
            let mut paths = outside.into_iter().map(|path| [path, vec![name]].concat());
            paths.find(|path| self.catalogue.has(path)).map(Meaning::Outside)
        })
    }

    /// The modules and outside paths whose names the scope imports, directly or through others.
    fn reached_by_globs(&self, scope: ScopeId) -> (Vec<ScopeId>, Vec<Vec<&'a str>>) {
        let (mut modules, mut outside) = (Vec::new(), Vec::new());
        let (mut pending, mut seen) = (vec![scope], HashSet::from([scope]));
        while let Some(scope) = pending.pop() {
            for (number, glob) in self.program.scopes[scope].globs.iter().enumerate() {
                match remembered(&self.globs, (scope, number), || Some(self.resolve(scope, glob))) {
                    Some(Meaning::Module(module)) if seen.insert(module) => {
                        modules.push(module);
                        pending.push(module);
                    }
                    Some(Meaning::Outside(path)) => outside.push(path),
                    _ => {}
                }
            }
        }
        (modules, outside)
    }
}

fn remembered<'a, Key: Copy + Eq + std::hash::Hash>(
    memory: &RefCell<HashMap<Key, Option<Meaning<'a>>>>,
    key: Key,
    work_out: impl FnOnce() -> Option<Meaning<'a>>,
) -> Option<Meaning<'a>> {
    if let Some(known) = memory.borrow().get(&key) {
        return known.clone();
    }
    memory.borrow_mut().insert(key, None);
    let meaning = work_out();
    memory.borrow_mut().insert(key, meaning.clone());
    meaning
}
