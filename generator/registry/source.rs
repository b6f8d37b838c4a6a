//! Finds a registry's files and decodes them.

use super::xml::{self, Parsed};
use crate::error::{Error, Result};
use crate::util::text::{self, Legacy};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// Where SDKs, distributions and Khronos's repositories keep `vk.xml`.
pub(crate) const FOLDERS: [&str; 8] = [
    "",
    "registry",
    "xml",
    "src/spec",
    "share/vulkan/registry",
    "vulkan/registry",
    "x86_64/share/vulkan/registry",
    "macOS/share/vulkan/registry",
];

/// The text of a registry.
pub(crate) struct Source {
    pub(super) main: File,
    pub(super) video: Option<File>,
    /// The files that were read.
    pub paths: Vec<PathBuf>,
}

/// A decoded file that is within the parser's limits.
pub(super) struct File {
    pub name: String,
    pub text: Cow<'static, str>,
}

impl File {
    pub fn parse(&self) -> Result<Parsed<'_>> {
        Parsed::registry(&self.text).map_err(|error| error.in_file(&self.name))
    }
}

impl Source {
    /// Returns the registry that is embedded in the generator.
    pub fn embedded() -> Self {
        let file =
            |name: &str, text| File { name: format!("embedded {name}"), text: Cow::Borrowed(text) };
        Self {
            main: file("vk.xml", include_str!("../../vk.xml")),
            video: Some(file("video.xml", include_str!("../../video.xml"))),
            paths: Vec::new(),
        }
    }

    /// Returns the `vk.xml` that `path` names or contains, then the `video.xml` beside it if any.
    pub fn locate(path: &Path) -> Result<Vec<PathBuf>> {
        let main = if path.is_dir() { find_in(path)? } else { path.to_owned() };
        let video = Some(main.with_file_name("video.xml"));
        let video = video.filter(|video| video.is_file() && *video != main);
        Ok([main].into_iter().chain(video).collect())
    }

    /// Reads `path`, a `vk.xml` or a folder that holds one, and the `video.xml` beside it.
    pub fn open(path: &Path) -> Result<Self> {
        let paths = Self::locate(path)?;
        let main = read(&paths[0])?;
        let video = paths.get(1).map(|video| read(video)).transpose()?;
        Ok(Self { main, video, paths })
    }
}

fn find_in(folder: &Path) -> Result<PathBuf> {
    let mut candidates = FOLDERS.iter().map(|inner| folder.join(inner).join("vk.xml"));
    candidates.find(|path| path.is_file()).ok_or_else(|| {
        let folders = FOLDERS[1..].join(", ");
        Error::new(format!("there is no vk.xml in this folder, nor in {folders} below it"))
            .in_file(folder.display())
    })
}

fn read(path: &Path) -> Result<File> {
    let bytes = text::read_bytes(path)?;
    let legacy = declared_code_page(&bytes);
    let text = text::decode(bytes, legacy).map_err(|error| error.in_file(path.display()))?;
    xml::check(&text).map_err(|error| error.in_file(path.display()))?;
    Ok(File { name: path.display().to_string(), text: Cow::Owned(text) })
}

fn declared_code_page(bytes: &[u8]) -> Legacy {
    const WESTERN: [&str; 5] = ["iso88591", "latin1", "l1", "windows1252", "cp1252"];
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]).to_lowercase();
    // A file with a byte-order mark does not match here, so the mark wins over the declaration.
    let declaration = start.strip_prefix("<?xml").and_then(|rest| rest.split('>').next());
    let label =
        declaration.and_then(|text| text.split_once("encoding")?.1.split(['"', '\'']).nth(1));
    let label = label.unwrap_or_default().trim();
    if WESTERN.contains(&label.replace(['-', '_'], "").as_str()) {
        return Legacy::Western;
    }
    #[cfg(feature = "code-pages")]
    if let Some(encoding) = code_page(label) {
        return Legacy::Declared(encoding);
    }
    Legacy::Refuse
}

/// Looks up a code page by its label. Returns `None` for Unicode and ASCII labels, because the
/// result is only used for a file whose bytes are neither.
#[cfg(feature = "code-pages")]
fn code_page(label: &str) -> Option<&'static encoding_rs::Encoding> {
    // Windows' numbers for the East Asian code pages are not among encoding_rs's labels.
    let label = match label {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        _ if label.contains("ascii") => return None,
        other => other,
    };
    encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())
        .filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_embedded_files_are_within_the_limits() {
        let source = Source::embedded();
        for file in [source.main, source.video.unwrap()] {
            xml::check(&file.text).unwrap();
        }
    }
}
