//! The crate's error type, and helpers for its messages.
//!
//! A message or a warning names an option by its method, as in `` `Builder::api_version` ``.
//! The command turns that into the flag in `cli/flag_names.rs`.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::sync::Arc;

/// The result of anything that reads input or writes output.
pub type Result<T> = std::result::Result<T, Error>;

/// An error from reading input or writing output, with the file, line and item if they are known.
///
/// `Debug` prints the same sentence as `Display`, so the error reads well when `main` returns it.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

/// The category of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An option has an invalid value, or conflicts with another option.
    Options,
    /// A file or folder cannot be read or written. `source()` is the [`std::io::Error`].
    Io,
    /// The registry is malformed, or defines something that cannot be expressed in Rust.
    Registry,
    /// A version or extension is unknown, or conflicts with the rest of the selection.
    Selection,
    /// The specification's sources are damaged or missing.
    Specification,
    /// There are no sources to scan, or cargo cannot list them.
    Scan,
    /// Writing would replace a file that vk-bindgen did not generate.
    Output,
}

/// Wraps an I/O error so that [`Error`] can be `Eq`, `Clone` and `UnwindSafe`.
struct Cause(AssertUnwindSafe<std::io::Error>);

impl PartialEq for Cause {
    fn eq(&self, other: &Self) -> bool {
        self.0.kind() == other.0.kind()
    }
}

impl Eq for Cause {}

#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: Option<ErrorKind>,
    cause: Option<Arc<Cause>>,
    message: String,
    file: Option<String>,
    line: Option<u32>,
    item: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        let message = message.into();
        Self(Box::new(Details {
            kind: None,
            cause: None,
            message,
            file: None,
            line: None,
            item: None,
        }))
    }

    pub(crate) fn io(action: &str, path: &Path, cause: &std::io::Error) -> Self {
        let copy = match cause.raw_os_error() {
            Some(code) => std::io::Error::from_raw_os_error(code),
            None => std::io::Error::new(cause.kind(), cause.to_string()),
        };
        let mut error = Self::new(format!("cannot {action}: {cause}")).in_file(path.display());
        error.0.cause = Some(Arc::new(Cause(AssertUnwindSafe(copy))));
        error.of_kind(ErrorKind::Io)
    }

    /// Sets the kind, unless it is already set. The caller of each stage does this for all the
    /// stage's errors.
    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind.get_or_insert(kind);
        self
    }

    /// Sets the file, unless it is already set. The same goes for the line and the item.
    pub(crate) fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| file.to_string());
        self
    }

    pub(crate) fn at_line(mut self, line: u32) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    pub(crate) fn about(mut self, item: &str) -> Self {
        self.0.item.get_or_insert_with(|| item.to_owned());
        self
    }

    /// Returns the error's category.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind.unwrap_or(ErrorKind::Options)
    }

    /// Returns the message, without the file, line and item.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Returns the file in which the error was found.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// Returns the line on which the error was found, counted from 1.
    pub fn line(&self) -> Option<u32> {
        self.0.line
    }

    /// Returns the C name of the registry item that the error concerns.
    pub fn item(&self) -> Option<&str> {
        self.0.item.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.file(), self.line()) {
            (Some(file), Some(line)) => write!(f, "{file}:{line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        if let Some(item) = self.item() {
            write!(f, "{}: ", excerpt(item))?;
        }
        f.write_str(self.message())
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&self.0.cause.as_ref()?.0 .0)
    }
}

/// Sets the kind of a `Result`'s error, unless it is already set.
pub(crate) trait OfKind {
    fn of_kind(self, kind: ErrorKind) -> Self;
}

impl<T> OfKind for Result<T> {
    fn of_kind(self, kind: ErrorKind) -> Self {
        self.map_err(|error| error.of_kind(kind))
    }
}

/// Prepares input for quoting in a message: truncates it and escapes its control characters.
pub(crate) fn excerpt(text: &str) -> String {
    const MAX_CHARACTERS: usize = 160;
    let mut shown = String::new();
    for (index, character) in text.chars().enumerate() {
        if index == MAX_CHARACTERS {
            shown.push('…');
            break;
        }
        let is_bidi_control =
            matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if character.is_control() || is_bidi_control {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}
