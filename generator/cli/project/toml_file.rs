//! Edits a TOML file, and keeps its comments, layout and line endings.

use crate::error::{Error, Result};
use crate::side::config::{parse_toml, read_toml};
use std::path::{Path, PathBuf};
use toml_edit::{Array, DocumentMut, Item, RawString, Table, TableLike, Value};

pub(super) struct TomlFile {
    pub path: PathBuf,
    pub document: DocumentMut,
    has_crlf: bool,
}

impl TomlFile {
    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(path, &read_toml(path)?)
    }

    pub fn parse(path: &Path, text: &str) -> Result<Self> {
        let document = parse_toml(path, text)?.into_mut();
        Ok(Self { path: path.to_owned(), document, has_crlf: text.contains("\r\n") })
    }

    pub fn text(&self) -> String {
        let text = self.document.to_string();
        if self.has_crlf {
            text.replace("\r\n", "\n").replace('\n', "\r\n")
        } else {
            text
        }
    }

    /// Returns the item under a dotted key, such as `["patch", "crates-io"]`.
    pub fn get(&self, keys: &[&str]) -> Option<&Item> {
        keys.iter().try_fold(self.document.as_item(), |item, key| item.get(key))
    }

    /// Returns the table under a dotted key. A missing one is added at the end of the file.
    pub fn table(&mut self, keys: &[&str]) -> Result<&mut dyn TableLike> {
        // A comment that ends the file is about what stands above it, so it stays above a new table.
        let mut prefix = String::new();
        if self.get(keys).is_none() {
            prefix = raw(Some(self.document.trailing())).trim_end().to_owned();
            prefix += if prefix.is_empty() { "\n" } else { "\n\n" };
            self.document.set_trailing("");
        }
        let mut table: &mut dyn TableLike = self.document.as_table_mut();
        for key in keys {
            let mut new = Table::new();
            new.set_implicit(true);
            new.set_position(usize::MAX);
            new.decor_mut().set_prefix(&prefix);
            if !table.contains_key(key) {
                table.insert(key, Item::Table(new));
            }
            table = table.get_mut(key).and_then(Item::as_table_like_mut).ok_or_else(|| {
                Error::new(format!("`{key}` must be a table")).in_file(self.path.display())
            })?;
        }
        Ok(table)
    }
}

/// Adds a string to the array under `key`, unless it is there, in the layout of the other entries.
///
/// A lone string becomes an array first.
pub(super) fn append(table: &mut dyn TableLike, key: &str, entry: &str) {
    let item = table.entry(key).or_insert(toml_edit::value(Array::new()));
    if let Some(lone) = item.as_value_mut().filter(|value| value.is_str()) {
        let decor = lone.decor().clone();
        *lone = Array::from_iter([lone.clone().decorated("", "")]).into();
        *lone.decor_mut() = decor;
    }
    let Some(array) = item.as_array_mut() else { return };
    if array.iter().any(|value| value.as_str() == Some(entry)) {
        return;
    }
    // What stands before `]` may be a comment on the last entry, which must stay on that entry's line.
    let mut before_end = raw(Some(array.trailing())).to_owned();
    let mut indent = None;
    let has_trailing_comma = array.trailing_comma();
    if let Some(last) = array.iter_mut().last() {
        indent = raw(last.decor().prefix()).rsplit_once('\n').map(|(_, indent)| indent.to_owned());
        if !has_trailing_comma {
            before_end.insert_str(0, raw(last.decor().suffix()));
            last.decor_mut().set_suffix("");
        }
    }
    match before_end.rsplit_once('\n') {
        Some((comment, end)) => {
            let prefix = format!("{comment}\n{}", indent.as_deref().unwrap_or("    "));
            array.push_formatted(Value::from(entry).decorated(prefix, ""));
            array.set_trailing_comma(true);
            array.set_trailing(format!("\n{end}"));
        }
        None => {
            array.push(entry);
            array.set_trailing(before_end);
        }
    }
}

fn raw(text: Option<&RawString>) -> &str {
    text.and_then(RawString::as_str).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_appended_entry_follows_the_layout_and_moves_no_comment() {
        for (before, after) in [
            ("", "k = [\"b\"]\n"),
            ("k = \"a\" # why\n", "k = [\"a\", \"b\"] # why\n"),
            ("k = [\"b\"]\n", "k = [\"b\"]\n"),
            ("k = [\n]\n", "k = [\n    \"b\",\n]\n"),
            ("k = [\n  \"a\", # why\n]\n", "k = [\n  \"a\", # why\n  \"b\",\n]\n"),
            ("k = [\n\t\"a\" # why\n]\n", "k = [\n\t\"a\", # why\n\t\"b\",\n]\n"),
            ("k = [\r\n  \"a\",\r\n]\r\n", "k = [\r\n  \"a\",\r\n  \"b\",\r\n]\r\n"),
        ] {
            let mut file = TomlFile::parse(Path::new("test.toml"), before).unwrap();
            append(file.document.as_table_mut(), "k", "b");
            assert_eq!(file.text(), after);
        }
    }
}
