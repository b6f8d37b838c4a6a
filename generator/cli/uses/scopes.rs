//! The modules and blocks of a program, each with the names that it imports and defines.

use super::tokens::Tokens;
use crate::side::scan::SourceFile;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

/// Limits the nesting of blocks and the segments of a path. No real program comes near it.
const MAX_DEPTH: usize = 64;

/// An index into [`Program::scopes`].
pub(super) type ScopeId = usize;

pub(super) enum Binding<'a> {
    /// `use path as name`, `type name = path`, or the `Self` of an `impl`.
    Path(Vec<&'a str>),
    /// A module whose source was read.
    Module(ScopeId),
    /// A type or a constant of the program's own.
    Own,
}

#[derive(Default)]
pub(super) struct Scope<'a> {
    /// The scope whose names a block sees too. A module has none.
    pub outer: Option<ScopeId>,
    /// The module that it is, or is in.
    pub module: ScopeId,
    /// For a module, what `super` means.
    pub parent: Option<ScopeId>,
    pub names: HashMap<&'a str, Binding<'a>>,
    /// The paths of `use path::*`.
    pub globs: Vec<Vec<&'a str>>,
    /// For a module, the folder that holds the files of its modules.
    folder: PathBuf,
}

pub(super) struct File<'a> {
    pub tokens: Tokens<'a>,
    /// The scope of each token.
    pub scopes: Vec<ScopeId>,
    /// Each path that a `use` imports, with its token index.
    pub imports: Vec<(Vec<&'a str>, usize)>,
    /// Whether each token is part of a `use`.
    pub is_import: Vec<bool>,
}

#[derive(Default)]
pub(super) struct Program<'a> {
    pub files: Vec<File<'a>>,
    pub scopes: Vec<Scope<'a>>,
    /// The root module of each library, by the name of its package's folder.
    pub libraries: HashMap<String, ScopeId>,
    /// Each `mod name;`, until the files are linked.
    declarations: Vec<(ScopeId, &'a str)>,
}

impl<'a> Program<'a> {
    pub fn new(sources: &'a [SourceFile]) -> Self {
        let mut program = Self::default();
        let mut roots = HashMap::new();
        for source in sources {
            let path = std::path::absolute(&source.path).unwrap_or_else(|_| source.path.clone());
            let root = program.add_module(module_folder(&path), None);
            program.libraries.extend(library_name(&path).map(|name| (name, root)));
            roots.insert(path, root);
            let file = program.read(Tokens::new(&source.text), root);
            program.files.push(file);
        }
        program.link(&roots);
        program
    }

    pub fn has_word(&self, word: &str) -> bool {
        self.files.iter().any(|file| (0..file.tokens.len()).any(|at| file.tokens.text(at) == word))
    }

    fn add_module(&mut self, folder: PathBuf, parent: Option<ScopeId>) -> ScopeId {
        let module = self.scopes.len();
        self.scopes.push(Scope { module, parent, folder, ..Scope::default() });
        module
    }

    /// Finds the file of each `mod name;`. One that was not read, as generated bindings are not,
    /// leaves its name unbound, like another crate's.
    fn link(&mut self, roots: &HashMap<PathBuf, ScopeId>) {
        let mut linked = HashSet::new();
        for (parent, name) in std::mem::take(&mut self.declarations) {
            // The modules of a crate root such as `examples/demo.rs` stand beside it.
            let folders = self.scopes[parent].folder.ancestors().take(2);
            let mut files = folders.flat_map(|folder| {
                [folder.join(format!("{name}.rs")), folder.join(name).join("mod.rs")]
            });
            let Some(&child) = files.find_map(|file| roots.get(&file)) else { continue };
            self.scopes[parent].names.insert(name, Binding::Module(child));
            if linked.insert(child) {
                self.scopes[child].parent = Some(parent);
            }
        }
    }

    fn read(&mut self, tokens: Tokens<'a>, root: ScopeId) -> File<'a> {
        let is_import = vec![false; tokens.len()];
        let mut file = File { tokens, scopes: Vec::new(), imports: Vec::new(), is_import };
        // The open blocks, each with the index of its `}`.
        let mut open = vec![(root, usize::MAX)];
        let mut coming_impl = None;
        for at in 0..file.tokens.len() {
            open.retain(|&(_, end)| end >= at);
            let scope = open.last().map_or(root, |&(scope, _)| scope);
            file.scopes.push(scope);
            match file.tokens.text(at) {
                _ if file.is_import[at] => {}
                "use" => self.read_use(&mut file, at, scope),
                "impl"
                    if matches!(
                        file.tokens.before(at, 1),
                        "" | ";" | "{" | "}" | "]" | "unsafe"
                    ) =>
                {
                    coming_impl = implemented_type(&file.tokens, at);
                }
                "{" if open.len() < MAX_DEPTH => {
                    let inner = self.add_block(&file.tokens, at, scope);
                    let own_type = coming_impl.take().map(|path| ("Self", Binding::Path(path)));
                    self.scopes[inner].names.extend(own_type);
                    open.push((inner, file.tokens.partner(at).unwrap_or(usize::MAX)));
                }
                _ => self.read_definition(&file.tokens, at, scope),
            }
        }
        file
    }

    fn add_block(&mut self, tokens: &Tokens<'a>, brace: usize, outer: ScopeId) -> ScopeId {
        let module = self.scopes[outer].module;
        if tokens.before(brace, 2) == "mod" {
            let name = tokens.before(brace, 1);
            let inner = self.add_module(self.scopes[module].folder.join(name), Some(module));
            self.scopes[outer].names.insert(name, Binding::Module(inner));
            return inner;
        }
        self.scopes.push(Scope { outer: Some(outer), module, ..Scope::default() });
        self.scopes.len() - 1
    }

    fn read_definition(&mut self, tokens: &Tokens<'a>, at: usize, scope: ScopeId) {
        let Some(name) = tokens.word(at + 1) else { return };
        // What an `impl` defines is reached through `Self`, and hides nothing.
        let is_in_impl = || self.scopes[scope].names.contains_key("Self");
        let (name, binding) = match (tokens.text(at), tokens.text(at + 2)) {
            ("mod", ";") => return self.declarations.push((self.scopes[scope].module, name)),
            ("crate", "as") => (tokens.text(at + 3), Binding::Path(vec![name])),
            ("type", "=" | "<") if !is_in_impl() => {
                let target = tokens.until(at + 2, &["=", ";"]).end + 1;
                (name, Binding::Path(tokens.path(target).0))
            }
            ("struct" | "enum" | "trait", _) | ("union", "{" | "<") => (name, Binding::Own),
            ("const" | "static", ":") if !is_in_impl() => (name, Binding::Own),
            _ => return,
        };
        self.scopes[scope].names.entry(name).or_insert(binding);
    }

    fn read_use(&mut self, file: &mut File<'a>, at: usize, scope: ScopeId) {
        let tree = file.tokens.until(at + 1, &[";"]);
        // `impl Trait + use<'a>` imports nothing.
        if file.tokens.text(tree.end) != ";" || file.tokens.text(tree.start) == "<" {
            return;
        }
        file.is_import[at..tree.end].fill(true);
        let mut pending = vec![(tree, Vec::new())];
        while let Some((tree, mut path)) = pending.pop() {
            let tokens = &file.tokens;
            let end = tree.clone().find(|&at| matches!(tokens.text(at), "{" | "*" | "as"));
            let end = end.unwrap_or(tree.end);
            for word in (tree.start..end).filter_map(|at| tokens.word(at)) {
                path.extend((word != "self" || path.is_empty()).then_some(word));
            }
            path.truncate(MAX_DEPTH);
            let name = match tokens.text(end) {
                "{" => {
                    pending.extend(tokens.entries(end).map(|tree| (tree, path.clone())));
                    continue;
                }
                "*" => None,
                "as" => tokens.word(end + 1),
                _ => path.last().copied(),
            };
            file.imports.push((path.clone(), tree.start));
            match name {
                Some(name) => drop(self.scopes[scope].names.insert(name, Binding::Path(path))),
                None => self.scopes[scope].globs.push(path),
            }
        }
    }
}

/// Returns the type in `impl<…> Trait for Type`.
fn implemented_type<'a>(tokens: &Tokens<'a>, at: usize) -> Option<Vec<&'a str>> {
    let header = tokens.until(at + 1, &["{", "where", ";"]);
    let start = match header.clone().find(|&at| tokens.text(at) == "for") {
        Some(keyword) => keyword + 1,
        None if tokens.text(at + 1) == "<" => tokens.until(at + 2, &[">"]).end + 1,
        None => at + 1,
    };
    (start..header.end).find(|&at| tokens.word(at).is_some()).map(|start| tokens.path(start).0)
}

/// Returns the folder that holds the files of the modules that `file` declares.
fn module_folder(file: &Path) -> PathBuf {
    let is_mod_rs = ["lib.rs", "main.rs", "mod.rs"].iter().any(|name| file.ends_with(name));
    match file.parent() {
        Some(folder) if is_mod_rs => folder.to_owned(),
        _ => file.with_extension(""),
    }
}

/// Returns `my_engine` for `my-engine/src/lib.rs`.
fn library_name(file: &Path) -> Option<String> {
    let package = file.ancestors().nth(2).filter(|_| file.ends_with("src/lib.rs"))?;
    Some(package.file_name()?.to_str()?.replace('-', "_"))
}
