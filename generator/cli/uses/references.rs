//! Finds each reference that a program makes to an item, an extension or a command.

use super::calls::Calls;
use super::paths::{Paths, Resolution};
use super::receivers::Receivers;
use super::scopes::{File, Program};
use super::symbols::{Symbol, SymbolTable};
use super::uncertainty::Uncertainty;
use crate::registry::ProviderId;
use std::collections::HashSet;

/// Functions that take a command's name only to ask whether it is available.
const AVAILABILITY_QUERIES: [&str; 2] = ["has_command", "promoted_command"];

#[derive(Clone, Copy)]
pub(super) struct Reference {
    pub symbol: Symbol,
    /// The index of the source file.
    pub file: usize,
    pub line: u32,
    pub is_import: bool,
    pub uncertainty: Option<Uncertainty>,
}

pub(super) fn find(program: &Program, symbols: &SymbolTable) -> Vec<Reference> {
    let paths = Paths::new(program, symbols);
    let mut finder = Finder {
        paths: &paths,
        references: Vec::new(),
        roots: HashSet::new(),
        dispatchers: HashSet::new(),
    };
    for file_index in 0..program.files.len() {
        finder.read_paths(file_index);
        finder.read_strings(file_index);
    }
    // Which method a call means depends on the modules that any file names.
    let receivers = Receivers::new(&paths, std::mem::take(&mut finder.roots));
    let module = |reference: &Reference| match reference.symbol {
        Symbol::Module(extension) => Some(extension),
        _ => None,
    };
    let modules = finder.references.iter().filter_map(module).collect();
    let files = finder.references.iter().map(|reference| reference.file).collect();
    let calls =
        Calls { receivers, modules, dispatchers: std::mem::take(&mut finder.dispatchers), files };
    for file_index in 0..program.files.len() {
        finder.read_calls(file_index, &calls);
    }
    finder
        .references
        .sort_by_key(|reference| (reference.is_import, reference.file, reference.line));
    finder.references
}

/// A path that a macro continues with one of its arguments, as in `vk::Format::$name`.
#[derive(PartialEq)]
struct Stem<'a> {
    path: Vec<&'a str>,
    /// The segment after the argument: `Device` in `khr::$name::Device`.
    next: Option<&'a str>,
}

struct Finder<'a> {
    paths: &'a Paths<'a>,
    references: Vec<Reference>,
    /// What comes before `vk` and the vendors' modules in the paths read so far.
    roots: HashSet<Vec<&'a str>>,
    /// Each `Instance` and `Device` of an extension in the paths read so far.
    dispatchers: HashSet<(ProviderId, &'a str)>,
}

impl<'a> Finder<'a> {
    fn file(&self, file_index: usize) -> &'a File<'a> {
        &self.paths.program.files[file_index]
    }

    fn add(
        &mut self,
        file_index: usize,
        at: usize,
        symbol: Symbol,
        uncertainty: Option<Uncertainty>,
    ) {
        let (file, registry) = (self.file(file_index), self.paths.symbols.registry);
        let allowed = file.tokens.is_allowed(at).then_some(Uncertainty::Allowed);
        self.references.push(Reference {
            symbol,
            file: file_index,
            line: file.tokens.line(at),
            is_import: file.is_import[at],
            uncertainty: allowed.or(uncertainty).or(Uncertainty::about(registry, symbol)),
        });
    }

    fn add_path(
        &mut self,
        file_index: usize,
        at: usize,
        path: &[&'a str],
        uncertainty: Option<Uncertainty>,
    ) {
        let symbols = self.paths.symbols;
        self.dispatchers.extend(symbols.extension_dispatcher(path));
        for symbol in symbols.resolve(path) {
            self.add(file_index, at, symbol, uncertainty);
            self.roots.extend(symbols.root(path).map(<[_]>::to_vec));
        }
    }

    /// Resolves the path at `at` to a full path. Returns `None` for what the sources define themselves.
    fn external_path(
        &self,
        file: &'a File<'a>,
        at: usize,
        path: &[&'a str],
    ) -> Option<Vec<&'a str>> {
        match self.paths.resolve(file.scopes[at], path) {
            Resolution::External(path) => Some(path),
            Resolution::Module(_) | Resolution::Own => None,
        }
    }

    fn read_paths(&mut self, file_index: usize) {
        let (file, tokens) = (self.file(file_index), &self.file(file_index).tokens);
        for (path, at) in &file.imports {
            let full = self.external_path(file, *at, path).unwrap_or_default();
            self.add_path(file_index, *at, &full, None);
        }
        let mut stems = Vec::new();
        for at in (0..tokens.len()).filter(|&at| tokens.starts_path(at) && !file.is_import[at]) {
            let (written, end) = tokens.path(at);
            let is_stem = tokens.text(end) == "::" && tokens.text(end + 1) == "$";
            // A variable may have the name of an imported module.
            let is_variable = written.len() == 1 && !written[0].starts_with(char::is_uppercase);
            let Some(full) =
                self.external_path(file, at, &written).filter(|_| is_stem || !is_variable)
            else {
                continue;
            };
            if is_stem && self.paths.symbols.root(&full).is_some() {
                let next = tokens.word(end + 4).filter(|_| tokens.text(end + 3) == "::");
                let stem = Stem { path: full.clone(), next };
                if !stems.contains(&stem) {
                    stems.push(stem);
                }
            }
            self.add_path(
                file_index,
                at,
                &full,
                tokens.ends_pattern(end).then_some(Uncertainty::Pattern),
            );
            if full == written {
                self.read_unbound(file_index, at, &written);
            }
        }
        self.read_macro_arguments(file_index, &stems);
    }

    /// Adds a name that the sources never import, if a glob import of another crate may bring it in
    /// from `vk`.
    fn read_unbound(&mut self, file_index: usize, at: usize, written: &[&'a str]) {
        let path = [&["vk"], written].concat();
        let scope = self.file(file_index).scopes[at];
        if self.paths.symbols.has(&path[..2]) && self.paths.has_unknown_glob(scope) {
            self.add_path(file_index, at, &path, Some(Uncertainty::UnknownGlob));
        }
    }

    /// Adds the symbols that the arguments of the file's macro calls would name after one of
    /// `stems`.
    fn read_macro_arguments(&mut self, file_index: usize, stems: &[Stem<'a>]) {
        let (tokens, symbols) = (&self.file(file_index).tokens, self.paths.symbols);
        let mut macro_end = 0;
        for at in 0..tokens.len() {
            if tokens.text(at) == "!" && tokens.word(at.wrapping_sub(1)).is_some() {
                macro_end = macro_end.max(tokens.partner(at + 1).unwrap_or(0));
            }
            for stem in stems.iter().filter(|_| at < macro_end && tokens.starts_path(at)) {
                let mut path = [&stem.path, &[tokens.text(at)][..]].concat();
                let known = symbols.resolve(&stem.path).len();
                for symbol in symbols.resolve(&path).into_iter().skip(known) {
                    self.add(file_index, at, symbol, Some(Uncertainty::MacroArgument));
                }
                path.extend(stem.next);
                self.dispatchers.extend(symbols.extension_dispatcher(&path));
            }
        }
    }

    /// Adds the strings that are exactly an extension's or a command's name. A log message that
    /// contains one does not count.
    fn read_strings(&mut self, file_index: usize) {
        let (tokens, registry) = (&self.file(file_index).tokens, self.paths.symbols.registry);
        for at in 0..tokens.len() {
            let Some((text, is_c_string)) = tokens.string(at) else { continue };
            if let Some(id) =
                registry.provider(text).filter(|&id| registry[id].extension().is_some())
            {
                self.add(file_index, at, Symbol::Name(id), None);
            } else if let Some(id) =
                registry.find(text).filter(|&id| registry.command(id).is_some())
            {
                let is_loaded =
                    is_c_string && !AVAILABILITY_QUERIES.contains(&tokens.before(at, 2));
                self.add(
                    file_index,
                    at,
                    Symbol::Item(id),
                    (!is_loaded).then_some(Uncertainty::CommandName),
                );
            }
        }
    }

    fn read_calls(&mut self, file_index: usize, calls: &Calls<'a>) {
        let (file, symbols) = (self.file(file_index), self.paths.symbols);
        let tokens = &file.tokens;
        for at in 0..tokens.len() {
            let found = if tokens.before(at, 1) == "." {
                calls.after_dot(symbols, file, file_index, at)
            } else if tokens.starts_path(at) && tokens.text(at + 1) == "::" {
                let path = self.external_path(file, at, &tokens.path(at).0);
                calls.by_core_path(symbols, &path.unwrap_or_default())
            } else if SymbolTable::is_table(tokens.text(at)) && tokens.text(at + 1) == "{" {
                let names = tokens.entries(at + 1).map(|entry| tokens.text(entry.start));
                names.flat_map(|name| calls.in_pattern(symbols, tokens.text(at), name)).collect()
            } else {
                continue;
            };
            for (call, uncertainty) in found {
                self.add(file_index, at, Symbol::Call(call), uncertainty);
            }
        }
    }
}
