//! Document attributes (`:name: value` and `{name}`), and the attribute lists of blocks.

use crate::error::{Error, Result};
use std::borrow::Cow;
use std::collections::HashMap;

/// How much `{name}` references may add to one line. Without a limit, attributes that refer to one
/// another could grow exponentially.
const MAX_GROWTH: usize = 64 << 10;

/// What Asciidoctor and the specification's build define before the first line.
const PREDEFINED: [(&str, &str); 16] = [
    ("empty", ""),
    ("blank", ""),
    ("zwsp", ""),
    ("wj", ""),
    ("sp", " "),
    ("nbsp", " "),
    ("amp", "&"),
    ("lt", "&#60;"),
    ("gt", "&#62;"),
    ("asterisk", "&#42;"),
    ("vbar", "&#124;"),
    ("plus", "&#43;"),
    ("deg", "°"),
    ("refprefix", ""),
    // Selects the wording that Khronos uses for its stand-alone reference pages.
    ("isrefpage", ""),
    ("guidepath", "https://docs.vulkan.org/guide/latest/"),
];

/// The attributes in force. Their names ignore case.
pub(super) struct Attributes(HashMap<String, String>);

impl Attributes {
    pub fn new() -> Self {
        Self(PREDEFINED.iter().map(|&(name, value)| (name.into(), value.into())).collect())
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(&name.to_ascii_lowercase()).map(String::as_str)
    }

    pub fn set(&mut self, name: &str, value: String) {
        self.0.insert(name.to_ascii_lowercase(), value);
    }

    /// If the line is an entry such as `:name: value`, applies it and returns the value's length.
    pub fn assign(&mut self, line: &str) -> Result<Option<usize>> {
        let Some((name, value)) = line.strip_prefix(':').and_then(|rest| rest.split_once(':'))
        else {
            return Ok(None);
        };
        let bare_name = name.trim_matches('!');
        if bare_name.is_empty() || name_length(bare_name) != bare_name.len() {
            return Ok(None);
        }
        if bare_name == name {
            let value = protect(&self.substitute(value.trim())?);
            self.set(name, value);
        } else {
            self.0.remove(&bare_name.to_ascii_lowercase());
        }
        Ok(Some(self.get(bare_name).map_or(0, str::len)))
    }

    /// Replaces the references to known attributes.
    pub fn substitute<'t>(&self, text: &'t str) -> Result<Cow<'t, str>> {
        let mut result = String::new();
        let mut copied = 0;
        for (start, _) in text.match_indices('{') {
            let rest = &text[start + 1..];
            let (name, after) = rest.split_at(name_length(rest));
            if !after.starts_with('}') || text[..start].ends_with('\\') {
                continue;
            }
            let Some(value) = self.get(name) else { continue };
            result.push_str(&text[copied..start]);
            result.push_str(value);
            copied = text.len() - after.len() + 1;
            if result.len() > copied + MAX_GROWTH {
                return Err(Error::new("the attributes on this line expand without bound"));
            }
        }
        Ok(if copied == 0 { text.into() } else { (result + &text[copied..]).into() })
    }
}

fn name_length(text: &str) -> usize {
    text.bytes().take_while(|&b| b.is_ascii_alphanumeric() || b == b'_' || b == b'-').count()
}

/// Escapes markup characters as entities, because a value is inserted before the text is parsed.
fn protect(value: &str) -> String {
    let passed = |prefix| value.strip_prefix(prefix)?.strip_suffix(']');
    if let Some(literal) = passed("pass:[") {
        let entity = |c: char| format!("&#{};", u32::from(c));
        let protected = |c: char| if c.is_ascii_punctuation() { entity(c) } else { c.into() };
        return literal.chars().map(protected).collect();
    }
    // Unicode has no such subscripts, and this is how plain text spells the colour model.
    passed("pass:q[").unwrap_or(value).replace('|', "&#124;").replace("C~B~C~R~", "CbCr")
}

/// Splits a list such as `source,c` or `cols="1,2"` at the commas outside quotes.
pub(super) fn entries(list: &str) -> impl Iterator<Item = &str> {
    let mut quote = None;
    let mut previous = ',';
    let is_separator = move |character: char| {
        match quote {
            Some(open) if character == open && previous != '\\' => quote = None,
            None if matches!(character, '"' | '\'') && matches!(previous, '=' | ',' | ' ') => {
                quote = Some(character);
            }
            _ => {}
        }
        previous = character;
        character == ',' && quote.is_none()
    };
    list.split(is_separator).map(str::trim)
}

/// Returns the value of `name=value` in an attribute list, without its quotes.
pub(super) fn named<'l>(list: &'l str, name: &str) -> Option<&'l str> {
    let value = entries(list).find_map(|e| e.strip_prefix(name)?.trim_start().strip_prefix('='))?;
    let value = value.trim_start();
    let unquoted = |quote| value.strip_prefix(quote)?.strip_suffix(quote);
    unquoted('\'').or_else(|| unquoted('"')).or(Some(value))
}
