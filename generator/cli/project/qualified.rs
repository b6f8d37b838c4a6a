//! Finds the names that sources take from certain modules, such as `surface` in `khr::surface`.
//!
//! Most Vulkan names are recognised alone. But `display` and `Window` are also everyday words.

use std::collections::HashSet;

#[derive(Default)]
pub(super) struct QualifiedNames {
    /// Each module with a name that follows it, or that is in the braces after it.
    paths: HashSet<(String, String)>,
    /// The modules from which any name may be taken, because of a glob import, an `as` or a macro.
    open: HashSet<String>,
}

impl QualifiedNames {
    /// Adds the names that `source` takes from one of `modules`.
    pub fn add_source(&mut self, source: &str, modules: &HashSet<String>) {
        let builds_paths = source.contains("::$");
        let mut rest = source;
        while let Some((word, after)) = next_word(rest) {
            rest = after;
            if !modules.contains(word) {
                continue;
            }
            let after = after.trim_start();
            let is_open = match after.strip_prefix("::").map(str::trim_start) {
                Some(path) => self.add_path(word, path),
                None => builds_paths || is_renaming(after),
            };
            if is_open {
                self.open.insert(word.to_owned());
            }
        }
    }

    /// Adds the names that follow `module::`, and returns whether the path may take any others too.
    fn add_path(&mut self, module: &str, path: &str) -> bool {
        let mut names = match path.chars().next() {
            Some('*' | '$') => return true,
            Some('{') => braces(path),
            _ => path.split(|next| !is_in_word(next)).next().unwrap_or_default(),
        };
        let mut is_open = names.split(['{', ',']).any(|entry| entry.trim().starts_with(['*', '$']));
        while let Some((name, after)) = next_word(names) {
            is_open |= name == "self" && is_renaming(after.trim_start());
            self.paths.insert((module.to_owned(), name.to_owned()));
            names = after;
        }
        is_open
    }

    pub fn has(&self, module: &str, name: &str) -> bool {
        self.paths.contains(&(module.to_owned(), name.to_owned()))
    }

    /// Returns whether any word of the sources may be a name from `module`.
    pub fn is_open(&self, module: &str) -> bool {
        self.open.contains(module)
    }
}

fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// Returns the first word of `text`, and what follows it.
fn next_word(text: &str) -> Option<(&str, &str)> {
    let text = &text[text.find(is_in_word)?..];
    Some(text.split_at(text.find(|next| !is_in_word(next)).unwrap_or(text.len())))
}

fn is_renaming(text: &str) -> bool {
    let name = text.strip_prefix("as").filter(|rest| rest.starts_with(char::is_whitespace));
    name.is_some_and(|name| name.trim_start().starts_with(is_in_word))
}

/// Returns `text`, which starts with `{`, up to the matching `}`.
fn braces(text: &str) -> &str {
    let mut depth = 0;
    let end = text.find(|character| {
        depth += i32::from(character == '{') - i32::from(character == '}');
        depth == 0
    });
    &text[..end.unwrap_or(text.len())]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_counts_in_a_path_or_where_the_path_cannot_be_told() {
        for (source, has, is_open) in [
            ("khr::display::NAME", true, false),
            ("use ash::{khr :: {surface::{self}, display}, vk};", true, false),
            ("use ash::{khr::{surface::*}, x}; let display = khr::swapchain;", false, false),
            ("for khr in display { khr as *const u8 }", false, false),
            ("use ash::khr::*;", false, true),
            ("use ash::khr::{surface, *};", false, true),
            ("use ash::khr as k;", false, true),
            ("use ash::khr::{self as k};", false, true),
            ("($name:ident) => { khr::$name::NAME }", false, true),
            ("($a:ident, $b:ident) => { ash::$a::$b::NAME } load!(khr, display)", false, true),
        ] {
            let mut names = QualifiedNames::default();
            names.add_source(source, &HashSet::from(["khr".to_owned()]));
            assert_eq!(
                (names.has("khr", "display"), names.is_open("khr")),
                (has, is_open),
                "{source}"
            );
        }
    }
}
