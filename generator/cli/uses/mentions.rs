//! Finds each place where a program mentions an item, an extension or a command.

use super::calls::Calls;
use super::catalogue::{Catalogue, Subject};
use super::doubt::Doubt;
use super::paths::{Meaning, Paths};
use super::receivers::Receivers;
use super::scopes::{File, Program};
use std::collections::HashSet;

/// Functions that take a command's name to ask whether it is there.
const QUESTIONS: [&str; 2] = ["has_command", "promoted_command"];

#[derive(Clone, Copy)]
pub(super) struct Mention {
    pub subject: Subject,
    /// The number of the source file.
    pub file: usize,
    pub line: u32,
    pub is_import: bool,
    pub doubt: Option<Doubt>,
}

pub(super) fn find(program: &Program, catalogue: &Catalogue) -> Vec<Mention> {
    let paths = Paths::new(program, catalogue);
    let mut finder = Finder { paths: &paths, mentions: Vec::new(), roots: HashSet::new() };
    for number in 0..program.files.len() {
        finder.read_paths(number);
        finder.read_strings(number);
    }
    // Which method a call means depends on the modules that any file names.
    let receivers = Receivers::new(&paths, std::mem::take(&mut finder.roots));
    let module = |mention: &Mention| match mention.subject {
        Subject::Module(extension) => Some(extension),
        _ => None,
    };
    let modules = finder.mentions.iter().filter_map(module).collect();
    let files = finder.mentions.iter().map(|mention| mention.file).collect();
    let calls = Calls { receivers, modules, files };
    (0..program.files.len()).for_each(|number| finder.read_calls(number, &calls));
    finder.mentions.sort_by_key(|mention| (mention.is_import, mention.file, mention.line));
    finder.mentions
}

struct Finder<'a> {
    paths: &'a Paths<'a>,
    mentions: Vec<Mention>,
    /// What stands before `vk` and the vendors' modules in the paths read so far.
    roots: HashSet<Vec<&'a str>>,
}

impl<'a> Finder<'a> {
    fn file(&self, number: usize) -> &'a File<'a> {
        &self.paths.program.files[number]
    }

    fn add(&mut self, number: usize, at: usize, subject: Subject, doubt: Option<Doubt>) {
        let (file, registry) = (self.file(number), self.paths.catalogue.registry);
        let allowed = file.tokens.is_allowed(at).then_some(Doubt::Allowed);
        self.mentions.push(Mention {
            subject,
            file: number,
            line: file.tokens.line(at),
            is_import: file.is_import[at],
            doubt: allowed.or(doubt).or(Doubt::about(registry, subject)),
        });
    }

    fn add_path(&mut self, number: usize, at: usize, path: &[&'a str], doubt: Option<Doubt>) {
        let catalogue = self.paths.catalogue;
        for subject in catalogue.subjects(path) {
            self.add(number, at, subject, doubt);
            self.roots.extend(catalogue.root(path).map(<[_]>::to_vec));
        }
    }

    /// The full path of what the path at `at` means, unless the sources define that.
    fn outside(&self, file: &'a File<'a>, at: usize, path: &[&'a str]) -> Option<Vec<&'a str>> {
        match self.paths.resolve(file.scopes[at], path) {
            Meaning::Outside(path) => Some(path),
            Meaning::Module(_) | Meaning::Own => None,
        }
    }

    fn read_paths(&mut self, number: usize) {
        let (file, tokens) = (self.file(number), &self.file(number).tokens);
        for (path, at) in &file.imports {
            let full = self.outside(file, *at, path).unwrap_or_default();
            self.add_path(number, *at, &full, None);
        }
        // The paths that a macro continues with one of its arguments, as in `vk::Format::$name`.
        let mut stems = Vec::new();
        for at in (0..tokens.len()).filter(|&at| tokens.starts_path(at) && !file.is_import[at]) {
            let (written, end) = tokens.path(at);
            let is_stem = tokens.text(end) == "::" && tokens.text(end + 1) == "$";
            // A variable may have the name of an imported module.
            let is_variable = written.len() == 1 && !written[0].starts_with(char::is_uppercase);
            let Some(full) = self.outside(file, at, &written).filter(|_| is_stem || !is_variable)
            else {
                continue;
            };
            if is_stem && !stems.contains(&full) && self.paths.catalogue.root(&full).is_some() {
                stems.push(full.clone());
            }
            self.add_path(number, at, &full, tokens.ends_pattern(end).then_some(Doubt::Pattern));
            if full == written {
                self.read_unbound(number, at, &written);
            }
        }
        self.read_macro_arguments(number, &stems);
    }

    /// A name that the sources never import may be a type of `vk`, brought in by a glob import of
    /// another crate.
    fn read_unbound(&mut self, number: usize, at: usize, written: &[&'a str]) {
        let path = [&["vk"], written].concat();
        let scope = self.file(number).scopes[at];
        if self.paths.catalogue.has(&path[..2]) && self.paths.has_unknown_glob(scope) {
            self.add_path(number, at, &path, Some(Doubt::UnknownGlob));
        }
    }

    fn read_macro_arguments(&mut self, number: usize, stems: &[Vec<&'a str>]) {
        let (tokens, catalogue) = (&self.file(number).tokens, self.paths.catalogue);
        let mut macro_end = 0;
        for at in 0..tokens.len() {
            if tokens.text(at) == "!" && tokens.word(at.wrapping_sub(1)).is_some() {
                macro_end = macro_end.max(tokens.partner(at + 1).unwrap_or(0));
            }
            for stem in stems.iter().filter(|_| at < macro_end && tokens.starts_path(at)) {
                let subjects = catalogue.subjects(&[stem, &[tokens.text(at)][..]].concat());
                for &subject in subjects.iter().skip(catalogue.subjects(stem).len()) {
                    self.add(number, at, subject, Some(Doubt::MacroArgument));
                }
            }
        }
    }

    /// Only a string that is a name and nothing else counts, so a log message does not.
    fn read_strings(&mut self, number: usize) {
        let (tokens, registry) = (&self.file(number).tokens, self.paths.catalogue.registry);
        for at in 0..tokens.len() {
            let Some((text, is_c_string)) = tokens.string(at) else { continue };
            if let Some(id) =
                registry.provider(text).filter(|&id| registry[id].extension().is_some())
            {
                self.add(number, at, Subject::Name(id), None);
            } else if let Some(id) =
                registry.find(text).filter(|&id| registry.command(id).is_some())
            {
                let is_loaded = is_c_string && !QUESTIONS.contains(&tokens.before(at, 2));
                self.add(number, at, Subject::Item(id), (!is_loaded).then_some(Doubt::CommandName));
            }
        }
    }

    fn read_calls(&mut self, number: usize, calls: &Calls<'a>) {
        let (file, catalogue) = (self.file(number), self.paths.catalogue);
        let tokens = &file.tokens;
        for at in 0..tokens.len() {
            let found = if tokens.before(at, 1) == "." {
                calls.after_dot(catalogue, file, number, at)
            } else if tokens.starts_path(at) && tokens.text(at + 1) == "::" {
                let path = self.outside(file, at, &tokens.path(at).0);
                calls.by_core_path(catalogue, &path.unwrap_or_default())
            } else if Catalogue::is_table(tokens.text(at)) && tokens.text(at + 1) == "{" {
                let names = tokens.entries(at + 1).map(|entry| tokens.text(entry.start));
                names.flat_map(|name| calls.in_pattern(catalogue, tokens.text(at), name)).collect()
            } else {
                continue;
            };
            found
                .into_iter()
                .for_each(|(call, doubt)| self.add(number, at, Subject::Call(call), doubt));
        }
    }
}
