//! Parses a crate version by cargo's rules.

use crate::error::{excerpt, Error, Result};

/// A semantic version such as `1.2.0-beta.1+1.4.360`.
pub(crate) struct CrateVersion<'a> {
    /// Major, minor and patch.
    pub numbers: [u64; 3],
    pub pre_release: Option<&'a str>,
}

impl<'a> CrateVersion<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let invalid = |reason: &str| {
            Error::new(format!(
                "`{}` is not a crate version such as 0.1.0: {reason}",
                excerpt(text)
            ))
        };
        let (rest, build) = split(text, '+');
        let (numbers, pre_release) = split(rest, '-');
        let parsed: Option<Vec<u64>> = numbers.split('.').map(|part| part.parse().ok()).collect();
        let Some(&[major, minor, patch]) = parsed.as_deref() else {
            return Err(invalid("it must start with three numbers"));
        };
        let labels = |text: Option<&'a str>| text.into_iter().flat_map(|text| text.split('.'));
        if !labels(pre_release).chain(labels(build)).all(is_label) {
            return Err(invalid("after `-` or `+`, each part needs letters, digits or `-`"));
        }
        if numbers.split('.').chain(labels(pre_release)).any(has_leading_zero) {
            return Err(invalid("a number must not start with 0"));
        }
        Ok(Self { numbers: [major, minor, patch], pre_release })
    }
}

fn split(text: &str, separator: char) -> (&str, Option<&str>) {
    text.split_once(separator).map_or((text, None), |(first, rest)| (first, Some(rest)))
}

fn is_label(part: &str) -> bool {
    !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
}

fn has_leading_zero(part: &str) -> bool {
    part.len() > 1 && part.starts_with('0') && part.bytes().all(|byte| byte.is_ascii_digit())
}
