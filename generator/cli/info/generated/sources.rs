//! The files of a generated crate as tokens, and its macros.

use crate::cli::uses::Tokens;
use crate::output::Files;
use std::collections::HashMap;

pub(super) struct Source<'a> {
    /// Such as `src/vk.rs`.
    pub path: &'a str,
    pub text: &'a str,
    pub tokens: Tokens<'a>,
}

pub(super) struct Sources<'a> {
    files: HashMap<&'a str, Source<'a>>,
    /// The file of each `macro_rules!`, and the index of the brace that opens its rules.
    macros: HashMap<&'a str, (&'a str, usize)>,
}

/// Each variable of a macro, with the first word of the argument that it stands for.
pub(super) type Arguments<'a> = Vec<(&'a str, &'a str)>;

/// The rule of a macro that one call selects.
pub(super) struct Expansion<'a> {
    pub source: &'a Source<'a>,
    /// The index of the brace that opens the rule's body.
    pub body: usize,
    pub arguments: Arguments<'a>,
}

impl<'a> Sources<'a> {
    pub fn new(crate_files: &'a Files) -> Self {
        let (mut files, mut macros) = (HashMap::new(), HashMap::new());
        for (path, text) in crate_files.iter().filter(|(path, _)| path.ends_with(".rs")) {
            let tokens = Tokens::new(text);
            for at in (0..tokens.len()).filter(|&at| tokens.text(at) == "macro_rules") {
                macros.insert(tokens.text(at + 2), (path.as_str(), at + 3));
            }
            files.insert(path.as_str(), Source { path, text, tokens });
        }
        Self { files, macros }
    }

    pub fn file(&self, path: &str) -> Option<&Source<'a>> {
        self.files.get(path)
    }

    /// Finds the first rule of the macro that takes these arguments, each given by its first word.
    ///
    /// This suffices for the support code's macros, whose arguments are separated by commas.
    pub fn expand(&'a self, name: &str, words: &[&'a str]) -> Option<Expansion<'a>> {
        let &(path, rules) = self.macros.get(name)?;
        let source = self.file(path)?;
        let tokens = &source.tokens;
        let mut arrows = tokens.level(rules + 1).filter(|&at| tokens.text(at) == "=>");
        arrows.find_map(|arrow| {
            let pattern = tokens.partner(arrow - 1)?;
            let entries: Vec<usize> = tokens.entries(pattern).map(|entry| entry.start).collect();
            let repeats =
                (pattern..arrow).any(|at| (tokens.text(at), tokens.text(at + 1)) == ("$", "("));
            if entries.len() != words.len() && !repeats {
                return None;
            }
            let mut arguments = Arguments::new();
            for (at, &word) in entries.into_iter().zip(words) {
                match tokens.text(at) {
                    "$" => arguments.push((tokens.text(at + 1), word)),
                    _ if tokens.word(at).is_some_and(|keyword| keyword != word) => return None,
                    _ => {}
                }
            }
            Some(Expansion { source, body: arrow + 1, arguments })
        })
    }
}
