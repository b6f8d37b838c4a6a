//! Parses `len` and `altlen`, in C or in the LaTeX of releases that have no `altlen`.

use std::fmt;

/// How many elements a pointer or a fixed array holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Length {
    NullTerminated,
    One,
    /// The value of another field of the same structure or command, called a sibling.
    Count(String),
    /// A member of the structure that a sibling points to.
    Member {
        sibling: String,
        member: String,
    },
    /// A sibling's value divided by a number.
    Quotient {
        sibling: String,
        divisor: u32,
        rounds_up: bool,
    },
    /// A multiple of a constant.
    Multiple {
        factor: u32,
        constant: String,
    },
    /// Anything else. Such a pointer stays raw.
    Other(String),
}

/// Parses a comma-separated list, which has one length for each level of pointer.
pub(crate) fn parse_list(text: &str) -> Vec<Length> {
    text.split(',').map(str::trim).filter(|entry| !entry.is_empty()).map(parse).collect()
}

fn parse(text: &str) -> Length {
    match text {
        "null-terminated" => Length::NullTerminated,
        "1" => Length::One,
        _ if is_identifier(text) => Length::Count(text.to_owned()),
        _ => formula(&to_c(text), text.contains("\\lceil"))
            .unwrap_or_else(|| Length::Other(text.to_owned())),
    }
}

/// Drops white space and markup, and spells the operators as C does.
fn to_c(text: &str) -> String {
    const MARKUP: [&str; 13] = [
        "latexmath:[",
        "ename:",
        "\\lceil",
        "\\rceil",
        "\\mathit",
        "\\mathtt",
        "\\textrm",
        "\\",
        "$",
        "{",
        "}",
        "]",
        " ",
    ];
    let operators = text.replace("\\over", "/").replace("\\times", "*").replace("::", "->");
    MARKUP.iter().fold(operators, |text, markup| text.replace(markup, ""))
}

fn formula(text: &str, has_ceiling: bool) -> Option<Length> {
    let name = |text: &str| is_identifier(text).then(|| text.to_owned());
    let number = |text: &str| text.parse().ok().filter(|number| (1..=4096u32).contains(number));
    if let Some((sibling, member)) = text.split_once("->") {
        return Some(Length::Member { sibling: name(sibling)?, member: name(member)? });
    }
    if let Some((factor, constant)) = text.split_once('*') {
        return Some(Length::Multiple { factor: number(factor)?, constant: name(constant)? });
    }
    let (dividend, divisor) = text.split_once('/')?;
    let divisor = number(divisor)?;
    let rounded =
        dividend.strip_prefix('(').and_then(|sum| sum.strip_suffix(&format!("+{})", divisor - 1)));
    let sibling = name(rounded.unwrap_or(dividend))?;
    Some(Length::Quotient { sibling, divisor, rounds_up: has_ceiling || rounded.is_some() })
}

/// Returns whether `text` has the form of an identifier in both C and Rust.
pub(crate) fn is_identifier(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && text.bytes().next().is_some_and(|first| !first.is_ascii_digit())
        && text.bytes().any(|byte| byte.is_ascii_alphabetic())
}

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NullTerminated => f.write_str("null-terminated"),
            Self::One => f.write_str("1"),
            Self::Count(text) | Self::Other(text) => f.write_str(text),
            Self::Member { sibling, member } => write!(f, "{sibling}->{member}"),
            Self::Quotient { sibling, divisor, rounds_up: false } => {
                write!(f, "{sibling} / {divisor}")
            }
            Self::Quotient { sibling, divisor, .. } => {
                write!(f, "({sibling} + {}) / {divisor}", divisor - 1)
            }
            Self::Multiple { factor, constant } => write!(f, "{factor} * {constant}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_length_gives_the_same() {
        for (old, new) in [
            (r"latexmath:[$codeSize \over 4$]", "codeSize / 4"),
            (r"latexmath:[\lceil{\mathit{samples} \over 32}\rceil]", "(samples + 31) / 32"),
            (r"latexmath:[2 \times \mathtt{VK\_UUID\_SIZE}]", "2 * VK_UUID_SIZE"),
            ("2*ename:VK_UUID_SIZE", "2 * VK_UUID_SIZE"),
            ("pInfo::count", "pInfo->count"),
        ] {
            assert_eq!(parse(old), parse(new));
            assert_eq!(parse(old).to_string(), new);
            assert!(!matches!(parse(old), Length::Other(_)));
        }
    }

    #[test]
    fn what_is_not_understood_is_kept_as_text() {
        for text in ["*_layers_minus1 + 1", "size / 0", "(a + 1) / 32"] {
            assert_eq!(parse(text), Length::Other(text.to_owned()));
        }
    }
}
