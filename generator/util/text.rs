//! Reads text files in any Unicode encoding and with any line endings.

use crate::error::{Error, Result};
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The maximum size of an input file, about twenty times that of the registry.
pub(crate) const MAX_BYTES: u64 = 64 << 20;

/// What to do with a file that is not valid UTF-8, UTF-16 or UTF-32.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Legacy {
    /// Decode it as Windows-1252, which covers ISO 8859-1. This suits files that declare that
    /// encoding, and files in which only the ASCII matters.
    Western,
    /// Decode it in the code page that it declares.
    #[cfg(feature = "code-pages")]
    Declared(&'static encoding_rs::Encoding),
    /// Fail, because the code page cannot be known.
    Refuse,
}

/// Reads a file's bytes. Fails if there are more than [`MAX_BYTES`].
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let failed = |cause| Error::io("read the file", path, &cause);
    let file = File::open(path).map_err(failed)?;
    let size = file.metadata().map_err(failed)?.len();
    if size > MAX_BYTES {
        return Err(too_large().in_file(path.display()));
    }
    // A pipe or a device has no size to check beforehand.
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(failed)?;
    if bytes.len() as u64 > MAX_BYTES {
        return Err(too_large().in_file(path.display()));
    }
    Ok(bytes)
}

fn too_large() -> Error {
    Error::new(format!("the file is larger than the limit of {} MiB", MAX_BYTES >> 20))
}

/// Reads a text file, removes its byte-order mark and converts its line endings to `\n`.
pub(crate) fn read(path: &Path, legacy: Legacy) -> Result<String> {
    decode(read_bytes(path)?, legacy).map_err(|error| error.in_file(path.display()))
}

/// Decodes text, removes its byte-order mark and converts its line endings to `\n`.
///
/// Bytes that are valid Unicode override a declared encoding, because editors leave the declaration
/// unchanged when they convert a file.
pub(crate) fn decode(bytes: Vec<u8>, legacy: Legacy) -> Result<String> {
    let mut text = match bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => utf32(bytes, u32::from_le_bytes)?,
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => utf32(bytes, u32::from_be_bytes)?,
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => single_bytes(bytes, legacy)?,
    };
    let marks = text.len() - text.trim_start_matches('\u{FEFF}').len();
    text.drain(..marks);
    Ok(if text.contains('\r') { normalize_line_endings(text) } else { text })
}

/// Converts `\r\n` and `\r` to `\n`. Works in place, so that a large file is not copied.
fn normalize_line_endings(text: String) -> String {
    let (mut bytes, mut follows_return) = (text.into_bytes(), false);
    bytes.retain_mut(|byte| {
        let is_second_half = follows_return && *byte == b'\n';
        follows_return = *byte == b'\r';
        if follows_return {
            *byte = b'\n';
        }
        !is_second_half
    });
    String::from_utf8(bytes).expect("only ASCII was changed")
}

/// Returns the line number of the position just after `before`, counted from 1.
pub(crate) fn line_after(before: &[u8]) -> u32 {
    before.iter().filter(|&&byte| byte == b'\n').count() as u32 + 1
}

/// Collects decoded characters. Fails at a `None`, which marks an invalid one, or if the text grows
/// past [`MAX_BYTES`].
fn join(characters: impl Iterator<Item = Option<char>>, encoding: &str) -> Result<String> {
    let mut text = String::new();
    for character in characters {
        let Some(character) = character else {
            let message = format!("the file starts as {encoding} but is cut off or damaged");
            return Err(Error::new(message).at_line(line_after(text.as_bytes())));
        };
        if text.len() as u64 >= MAX_BYTES {
            return Err(too_large());
        }
        text.push(character);
    }
    Ok(text)
}

fn utf16(bytes: Vec<u8>, unit: fn([u8; 2]) -> u16) -> Result<String> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let trailing_byte = (bytes.len() % 2 == 1).then_some(None);
    join(char::decode_utf16(units).map(|decoded| decoded.ok()).chain(trailing_byte), "UTF-16")
}

fn utf32(bytes: Vec<u8>, unit: fn([u8; 4]) -> u32) -> Result<String> {
    join(bytes.chunks(4).map(|four| char::from_u32(unit(four.try_into().ok()?))), "UTF-32")
}

fn single_bytes(bytes: Vec<u8>, legacy: Legacy) -> Result<String> {
    let invalid = match String::from_utf8(bytes) {
        Ok(text) => return Ok(text),
        Err(invalid) => invalid,
    };
    let bytes = invalid.as_bytes();
    match legacy {
        Legacy::Western => {
            return join(bytes.iter().map(|&byte| Some(windows_1252(byte))), "Windows-1252")
        }
        #[cfg(feature = "code-pages")]
        Legacy::Declared(encoding) => return in_code_page(bytes, encoding),
        Legacy::Refuse => {}
    }
    let offset = invalid.utf8_error().valid_up_to();
    let message = match invalid.utf8_error().error_len() {
        None => "the file ends inside a character; it is cut off, or not UTF-8".to_owned(),
        Some(_) => format!(
            "byte 0x{:02X} is not UTF-8, and the file's code page is not known; save it as UTF-8",
            bytes[offset]
        ),
    };
    Err(Error::new(message).at_line(line_after(&bytes[..offset])))
}

#[cfg(feature = "code-pages")]
fn in_code_page(bytes: &[u8], encoding: &'static encoding_rs::Encoding) -> Result<String> {
    use encoding_rs::DecoderResult;
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let longest = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(longest.unwrap_or(usize::MAX).min(MAX_BYTES as usize));
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true).0 {
        DecoderResult::InputEmpty => Ok(text),
        DecoderResult::OutputFull => Err(too_large()),
        DecoderResult::Malformed(..) => {
            let name = encoding.name();
            let message =
                format!("the file declares {name}, but this line is not; save it as UTF-8");
            Err(Error::new(message).at_line(line_after(text.as_bytes())))
        }
    }
}

fn windows_1252(byte: u8) -> char {
    const FROM_0X80: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8D}', 'Ž',
        '\u{8F}', '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9D}',
        'ž', 'Ÿ',
    ];
    FROM_0X80.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(char::from(byte))
}
