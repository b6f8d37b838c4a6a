//! Follows a path through a program's imports, aliases and modules.

use super::scopes::{Binding, Program, ScopeId};
use super::symbols::SymbolTable;
use std::cell::{Cell, RefCell};
use std::collections::{HashMap, HashSet};

/// The longest chain of imports, and of modules above one another, that is followed.
const MAX_STEPS: usize = 64;

/// What a path resolves to.
#[derive(Clone)]
pub(super) enum Resolution<'a> {
    /// Something that the sources do not define, by its full path, such as `ash::vk::Format`.
    External(Vec<&'a str>),
    Module(ScopeId),
    Own,
}

pub(super) struct Paths<'a> {
    pub program: &'a Program<'a>,
    pub symbols: &'a SymbolTable<'a>,
    /// What each name means in each scope. `None` while it is being resolved, which ends cycles.
    names: RefCell<HashMap<(ScopeId, &'a str), Option<Resolution<'a>>>>,
    /// The same for each glob import, by its scope and its index there.
    globs: RefCell<HashMap<(ScopeId, usize), Option<Resolution<'a>>>>,
    depth: Cell<usize>,
}

impl<'a> Paths<'a> {
    pub fn new(program: &'a Program<'a>, symbols: &'a SymbolTable<'a>) -> Self {
        Self {
            program,
            symbols,
            names: RefCell::default(),
            globs: RefCell::default(),
            depth: Cell::new(0),
        }
    }

    pub fn resolve(&self, scope: ScopeId, path: &[&'a str]) -> Resolution<'a> {
        let Some((&first, rest)) = path.split_first().filter(|_| self.depth.get() < MAX_STEPS)
        else {
            return Resolution::Own;
        };
        self.depth.set(self.depth.get() + 1);
        let start = self.first_segment(scope, first);
        let resolution =
            rest.iter().fold(start, |owner, segment| self.next_segment(owner, segment));
        self.depth.set(self.depth.get() - 1);
        resolution
    }

    /// Whether a glob import of some other crate could bring any name into the scope.
    pub fn has_unknown_glob(&self, scope: ScopeId) -> bool {
        let is_unknown = |path: &Vec<&str>| {
            !matches!(path[0], "std" | "core" | "alloc") && self.symbols.root(path).is_none()
        };
        self.enclosing(scope).any(|scope| self.reached_by_globs(scope).1.iter().any(is_unknown))
    }

    /// Returns the scope and the blocks enclosing it, up to its module.
    pub fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> + '_ {
        std::iter::successors(Some(scope), |&scope| self.program.scopes[scope].outer)
    }

    fn first_segment(&self, scope: ScopeId, name: &'a str) -> Resolution<'a> {
        let scopes = &self.program.scopes;
        let module = scopes[scope].module;
        let found = match name {
            "self" => Some(Resolution::Module(module)),
            "super" => scopes[module].parent.map(Resolution::Module),
            "crate" => std::iter::successors(Some(module), |&module| scopes[module].parent)
                .take(MAX_STEPS)
                .last()
                .map(Resolution::Module),
            _ => self.enclosing(scope).find_map(|scope| self.look_up(scope, name)),
        };
        let library = || self.program.libraries.get(name).copied().map(Resolution::Module);
        found.or_else(library).unwrap_or_else(|| Resolution::External(vec![name]))
    }

    fn next_segment(&self, owner: Resolution<'a>, name: &'a str) -> Resolution<'a> {
        match owner {
            Resolution::Module(module) if name == "super" => self.first_segment(module, name),
            // A name that a module lacks may come from its `include!`.
            Resolution::Module(module) => self
                .look_up(module, name)
                .unwrap_or_else(|| Resolution::External(vec!["self", name])),
            Resolution::External(mut path) => {
                path.push(name);
                Resolution::External(path)
            }
            Resolution::Own => Resolution::Own,
        }
    }

    fn look_up(&self, scope: ScopeId, name: &'a str) -> Option<Resolution<'a>> {
        let here = &self.program.scopes[scope];
        if here.globs.is_empty() && !here.names.contains_key(name) {
            return None;
        }
        memoized(&self.names, (scope, name), || match here.names.get(name) {
            Some(Binding::Path(path)) => Some(self.resolve(scope, path)),
            Some(Binding::Module(module)) => Some(Resolution::Module(*module)),
            Some(Binding::Own) => Some(Resolution::Own),
            None => self.through_globs(scope, name),
        })
    }

    fn through_globs(&self, scope: ScopeId, name: &'a str) -> Option<Resolution<'a>> {
        let (modules, external) = self.reached_by_globs(scope);
        let mut binders =
            modules.into_iter().filter(|&at| self.program.scopes[at].names.contains_key(name));
        binders.find_map(|module| self.look_up(module, name)).or_else(|| {
            let mut paths = external.into_iter().map(|path| [path, vec![name]].concat());
            paths.find(|path| self.symbols.has(path)).map(Resolution::External)
        })
    }

    /// Returns the modules and external paths whose names the scope imports, directly or through others.
    fn reached_by_globs(&self, scope: ScopeId) -> (Vec<ScopeId>, Vec<Vec<&'a str>>) {
        let (mut modules, mut external) = (Vec::new(), Vec::new());
        let (mut pending, mut seen) = (vec![scope], HashSet::from([scope]));
        while let Some(scope) = pending.pop() {
            for (index, glob) in self.program.scopes[scope].globs.iter().enumerate() {
                match memoized(&self.globs, (scope, index), || Some(self.resolve(scope, glob))) {
                    Some(Resolution::Module(module)) if seen.insert(module) => {
                        modules.push(module);
                        pending.push(module);
                    }
                    Some(Resolution::External(path)) => external.push(path),
                    _ => {}
                }
            }
        }
        (modules, external)
    }
}

fn memoized<'a, Key: Copy + Eq + std::hash::Hash>(
    cache: &RefCell<HashMap<Key, Option<Resolution<'a>>>>,
    key: Key,
    compute: impl FnOnce() -> Option<Resolution<'a>>,
) -> Option<Resolution<'a>> {
    if let Some(known) = cache.borrow().get(&key) {
        return known.clone();
    }
    cache.borrow_mut().insert(key, None);
    let resolution = compute();
    cache.borrow_mut().insert(key, resolution.clone());
    resolution
}
