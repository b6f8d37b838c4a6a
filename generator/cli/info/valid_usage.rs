//! Reads `validusage.json`, the list of all rules that comes with an SDK and with Vulkan-Headers.

use crate::error::{excerpt, Error, Result};
use crate::side::docs::markdown::{code, escape};
use crate::side::docs::spec;
use crate::util::text::{self, Legacy};
use crate::Builder;
use serde_json::Value;
use std::cell::{Cell, OnceCell};
use std::path::{Path, PathBuf};

const FILE_NAME: &str = "validusage.json";
const SYSTEM_FOLDER: &str = "/usr/share/vulkan/registry";

pub(super) struct RuleFile {
    pub path: PathBuf,
    /// Such as `1.3.239`.
    pub release: String,
    /// For each reference page, for each condition, a list of rules.
    pages: Value,
}

/// The file that `--spec` names, or else those that are installed.
pub(super) struct RuleFiles {
    given: Option<RuleFile>,
    /// Each is read when it is first needed.
    installed: Vec<(PathBuf, OnceCell<Option<RuleFile>>)>,
    was_quoted: Cell<bool>,
}

impl RuleFiles {
    pub fn new(options: &Builder) -> Result<Self> {
        let is_checkout = |spec: &&Path| spec.join("chapters").is_dir();
        let spec = options.spec.as_deref().filter(|spec| !is_checkout(spec));
        let given =
            spec.and_then(|spec| if spec.is_dir() { find_in(spec) } else { Some(spec.to_owned()) });
        let registry = options.registry.as_deref().and_then(|path| {
            if path.is_dir() {
                Some(path)
            } else {
                path.parent()
            }
        });
        let sdk = std::env::var_os("VULKAN_SDK").filter(|sdk| !sdk.is_empty()).map(PathBuf::from);
        let folders = [registry, sdk.as_deref(), Some(Path::new(SYSTEM_FOLDER))];
        let mut paths: Vec<PathBuf> = match options.spec {
            Some(_) => Vec::new(),
            None => folders.into_iter().flatten().filter_map(find_in).collect(),
        };
        paths.dedup();
        Ok(Self {
            given: given.map(RuleFile::read).transpose()?,
            installed: paths.into_iter().map(|path| (path, OnceCell::new())).collect(),
            was_quoted: Cell::new(false),
        })
    }

    pub fn given(&self) -> Option<&RuleFile> {
        self.given.as_ref()
    }

    /// Returns the given file, or the installed ones.
    ///
    /// An installed file that cannot be read gives only a warning, since the user did not name it.
    pub fn all(&self) -> impl Iterator<Item = &RuleFile> {
        let warn = |error: Error| crate::cli::report("warning", &error.to_string());
        let installed = self.installed.iter().filter_map(move |(path, file)| {
            file.get_or_init(|| RuleFile::read(path.clone()).map_err(warn).ok()).as_ref()
        });
        self.given.iter().chain(installed)
    }

    /// Returns the rule's HTML, and the first file that has it.
    pub fn rule(&self, page: &str, vuid: &str) -> Option<(&str, &RuleFile)> {
        let found = self.all().find_map(|file| Some((file.rule(page, vuid)?, file)));
        found.inspect(|_| self.was_quoted.set(true))
    }

    /// Whether the output contains text of the specification, which then needs its credit.
    pub fn was_quoted(&self) -> bool {
        self.given.is_some() || self.was_quoted.get()
    }
}

fn find_in(folder: &Path) -> Option<PathBuf> {
    let mut paths = crate::registry::FOLDERS.iter().map(|inner| folder.join(inner).join(FILE_NAME));
    paths.find(|path| path.is_file())
}

impl RuleFile {
    fn read(path: PathBuf) -> Result<Self> {
        let refuse = |cause: &str| {
            Error::new(format!("this is not a {FILE_NAME}: {cause}")).in_file(path.display())
        };
        let mut whole: Value = serde_json::from_str(&text::read(&path, Legacy::Refuse)?)
            .map_err(|cause| refuse(&cause.to_string()))?;
        let pages = whole.get_mut("validation").map(Value::take).filter(Value::is_object);
        let pages = pages.ok_or_else(|| refuse("it has no `validation` object"))?;
        let release = excerpt(whole["version info"]["api version"].as_str().unwrap_or("unknown"));
        Ok(Self { path, release, pages })
    }

    /// Returns the rule's HTML.
    ///
    /// A VUID may keep the old name of a promoted item, so its rule may be on another page than
    /// `page`.
    fn rule(&self, page: &str, vuid: &str) -> Option<&str> {
        let others = self.pages.as_object().into_iter().flat_map(|pages| pages.keys());
        let pages = [page]
            .into_iter()
            .chain(others.map(String::as_str).filter(|other| page.starts_with(other)));
        pages.flat_map(|page| self.rules(page)).find(|rule| rule.0 == vuid).map(|rule| rule.1)
    }

    /// Returns the identifier and the HTML of each rule of a reference page.
    pub fn rules(&self, page: &str) -> impl Iterator<Item = (&str, &str)> + use<'_> {
        let lists =
            self.pages[page].as_object().into_iter().flat_map(|conditions| conditions.values());
        let rules = lists.filter_map(Value::as_array).flatten();
        rules.filter_map(|rule| Some((rule["vuid"].as_str()?, rule["text"].as_str()?)))
    }
}

/// Converts a rule's HTML to Markdown. `rust_name` translates the text of each `<code>` and `<a>`.
pub(super) fn to_markdown(html: &str, rust_name: &dyn Fn(&str) -> Option<String>) -> String {
    let (mut markdown, mut lists) = (String::new(), 0_usize);
    for (index, piece) in html.split('<').enumerate() {
        let (element, text) = piece.split_once('>').filter(|_| index > 0).unwrap_or(("", piece));
        let name = element.split(' ').next().unwrap_or_default();
        match name {
            "ul" | "ol" => lists += 1,
            "/ul" | "/ol" => lists = lists.saturating_sub(1),
            "li" => {
                markdown =
                    format!("{}\n{}- ", markdown.trim_end(), "  ".repeat(lists.clamp(1, 8) - 1))
            }
            "sup" => markdown.push('^'),
            "sub" => markdown.push_str("\\_"),
            _ => {}
        }
        let text = printable(&with_formulas(&without_entities(text)));
        match rust_name(&text).filter(|_| matches!(name, "code" | "a")) {
            Some(rust) => markdown += &code(&rust),
            None if name == "code" && !text.is_empty() => markdown += &code(&text),
            None if markdown.ends_with(' ') => markdown += &escape(text.trim_start()),
            None => markdown += &escape(&text),
        }
    }
    // A member follows its structure as in `A`::`b`, which reads better as one span.
    markdown.replace("`::`", "::").replace("``", "").trim().to_owned()
}

/// Returns the names of the features that a rule's HTML links to.
///
/// Older releases name a feature only in the link, and describe it in the text.
pub(super) fn linked_features(html: &str) -> Vec<String> {
    let anchors = html.split("#features-").skip(1).filter_map(|rest| rest.split('"').next());
    anchors.map(str::to_owned).collect()
}

/// Returns the text on one line, without control characters that a terminal would act on.
pub(super) fn printable(text: &str) -> String {
    let shown = |character: char| match character {
        _ if character.is_whitespace() => " ".to_owned(),
        '\u{200B}' => String::new(),
        _ => excerpt(character.encode_utf8(&mut [0; 4])),
    };
    text.chars().map(shown).collect()
}

/// Turns the LaTeX between `\(` and `\)` into text.
fn with_formulas(text: &str) -> String {
    let converted = |piece: &str| match piece.split_once("\\)") {
        Some((latex, rest)) => spec::formula(latex) + rest,
        None => format!("\\({piece}"),
    };
    after_each(text, "\\(", converted)
}

/// Splits `text` at each `mark`, and joins it again with `convert` applied to every piece but the first.
fn after_each(text: &str, mark: &str, convert: impl Fn(&str) -> String) -> String {
    let mut pieces = text.split(mark);
    pieces.next().map(str::to_owned).into_iter().chain(pieces.map(convert)).collect()
}

fn without_entities(text: &str) -> String {
    after_each(text, "&", |piece| {
        let piece = format!("&{piece}");
        spec::entity(&piece)
            .map_or(piece.clone(), |(character, length)| format!("{character}{}", &piece[length..]))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn html_becomes_markdown_with_rust_names() {
        let html = " Each <a href=\"#VkPear\">VkPear</a>::<code>a-&gt;b</code> <strong class=\"purple\">must</strong> \
                    weigh 2<sup>3</sup> &#43; \\(\\alpha\\) *:\n<div><ul>\n<li>\n<p>ripe &amp; &odd;</p>\n</li></ul></div>";
        let rust_name = |name: &str| (name == "VkPear").then(|| "Pear".to_owned());
        assert_eq!(
            to_markdown(html, &rust_name),
            "Each `Pear::a->b` must weigh 2^3 + α \\*:\n- ripe \\& \\&odd;"
        );
    }
}
