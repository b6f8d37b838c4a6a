//! Parses `depends` expressions: `+` is and, `,` is or, with equal precedence, from the left.

use std::fmt;

/// The maximum nesting depth. The registry needs 4.
const MAX_DEPTH: usize = 32;
/// The maximum number of terms, which bounds memory use. The registry needs 7.
const MAX_TERMS: usize = 1024;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Depends {
    /// A version or an extension.
    Name(String),
    /// A device feature, `Struct::member`. Whether it is present is only known at run time.
    Feature(String),
    All(Vec<Depends>),
    Any(Vec<Depends>),
}

impl Depends {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.matches(['+', ',']).nth(MAX_TERMS - 1).is_some() {
            return Err(format!("has more terms than the limit of {MAX_TERMS}"));
        }
        let mut rest = text;
        let (expression, _) = expression(&mut rest, 0)?;
        match rest.trim_start().chars().next() {
            None => Ok(expression),
            Some(stray) => Err(format!("has a stray `{}`", stray.escape_debug())),
        }
    }

    /// Combines `parts` with "and". Returns `None` if there are none.
    pub fn all(mut parts: Vec<Self>) -> Option<Self> {
        if parts.len() > 1 {
            Some(Self::All(parts))
        } else {
            parts.pop()
        }
    }

    /// Evaluates the expression. Device features count as present.
    pub fn holds(&self, is_present: &dyn Fn(&str) -> bool) -> bool {
        match self {
            Self::Name(name) => is_present(name),
            Self::Feature(_) => true,
            Self::All(parts) => parts.iter().all(|part| part.holds(is_present)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(is_present)),
        }
    }

    /// Returns the names in the expression, from left to right.
    pub fn terms(&self) -> Vec<&str> {
        match self {
            Self::Name(name) | Self::Feature(name) => vec![name],
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::terms).collect(),
        }
    }

    /// Formats the expression with the given operators, and parentheses around every inner group.
    pub fn spell(&self, and: &str, or: &str, name: &dyn Fn(&str) -> String) -> String {
        let (parts, operator) = match self {
            Self::Name(text) | Self::Feature(text) => return name(text),
            Self::All(parts) => (parts, and),
            Self::Any(parts) => (parts, or),
        };
        let spell_part = |part: &Self| match part {
            Self::All(_) | Self::Any(_) => format!("({})", part.spell(and, or, name)),
            _ => part.spell(and, or, name),
        };
        parts.iter().map(spell_part).collect::<Vec<_>>().join(operator)
    }
}

impl fmt::Display for Depends {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spell("+", ",", &str::to_owned))
    }
}

fn too_deep() -> String {
    format!("nests deeper than the limit of {MAX_DEPTH}")
}

fn eat(rest: &mut &str, symbol: char) -> bool {
    let Some(after) = rest.trim_start().strip_prefix(symbol) else { return false };
    *rest = after;
    true
}

/// Parses an expression, and returns it with the height of its tree. The height grows with each
/// change of operator as well as with parentheses.
fn expression(rest: &mut &str, brackets: usize) -> Result<(Depends, usize), String> {
    let (mut left, mut height) = term(rest, brackets)?;
    loop {
        let is_and = eat(rest, '+');
        if !is_and && !eat(rest, ',') {
            return Ok((left, height));
        }
        let (right, right_height) = term(rest, brackets)?;
        match (&mut left, is_and) {
            (Depends::All(parts), true) | (Depends::Any(parts), false) => parts.push(right),
            (_, true) => (left, height) = (Depends::All(vec![left, right]), height + 1),
            (_, false) => (left, height) = (Depends::Any(vec![left, right]), height + 1),
        }
        height = height.max(right_height + 1);
        if height > MAX_DEPTH {
            return Err(too_deep());
        }
    }
}

fn term(rest: &mut &str, brackets: usize) -> Result<(Depends, usize), String> {
    if eat(rest, '(') {
        if brackets == MAX_DEPTH {
            return Err(too_deep());
        }
        let inner = expression(rest, brackets + 1)?;
        return eat(rest, ')').then_some(inner).ok_or_else(|| "lacks a `)`".to_owned());
    }
    let text = rest.trim_start();
    let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != ':');
    let (name, after) = text.split_at(end.unwrap_or(text.len()));
    *rest = after;
    match name.split_once("::") {
        _ if name.is_empty() => Err("lacks a name".to_owned()),
        Some(_) => Ok((Depends::Feature(name.to_owned()), 0)),
        None => Ok((Depends::Name(name.to_owned()), 0)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_have_equal_precedence_and_associate_left() {
        for (text, spelt) in [
            ("A,B+C", "(A,B)+C"),
            ("A+B,C", "(A+B),C"),
            ("((A + B)+C)", "A+B+C"),
            ("A+(B,S::m)", "A+(B,S::m)"),
        ] {
            assert_eq!(Depends::parse(text).unwrap().to_string(), spelt);
        }
        assert!(!Depends::parse("A,B+C").unwrap().holds(&|name| name == "A"));
    }

    #[test]
    fn nonsense_and_deep_nesting_are_refused() {
        let (brackets, alternating) = ("(".repeat(100_000), "A+A,".repeat(100) + "A");
        for text in ["", "A+", "(A", "A)", "A B", "A,,B", &brackets, &alternating] {
            assert!(Depends::parse(text).is_err(), "{text:.20}");
        }
    }
}
