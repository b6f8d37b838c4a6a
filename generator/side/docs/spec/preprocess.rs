//! Resolves conditionals, includes, comments and attributes, and hands the lines to the index.

use super::attributes::{self, Attributes};
use super::blocks::{verbatim_delimiter, DECLARATION, OMITTED};
use super::checkout::{Checkout, Region, Source};
use super::index::{self, Collector, Index};
use crate::error::{excerpt, Error, Result};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// The most bytes that may be read and written in total, several times what the specification
/// needs.
const MAX_WORK: usize = 192 << 20;
/// What each line and each include adds to that count besides its bytes, so that endless empty ones
/// reach the limit too.
const LINE_WORK: usize = 16;
const INCLUDE_WORK: usize = 2048;
const MAX_INCLUDE_DEPTH: usize = 64;
/// A delimiter that only groups blocks and, unlike `--`, does not end a reference block.
const NESTED_OPEN_BLOCK: &str = "________";

/// Reads the whole checkout for the versions and extensions in `defined`.
pub(super) fn run(checkout: &mut Checkout, defined: &HashSet<&str>) -> Result<Index> {
    let documents = checkout.documents()?;
    let mut preprocessor = Preprocessor {
        checkout,
        defined,
        attributes: Attributes::new(),
        collector: Collector::default(),
        including: Vec::new(),
        included: HashSet::new(),
        verbatim: None,
        after_open_style: false,
        open_listing: None,
        in_formula: false,
        work: 0,
    };
    for document in documents {
        if !preprocessor.included.contains(&document.relative) {
            preprocessor.verbatim = None;
            preprocessor.open_listing = None;
            preprocessor.collector.start_document(&document.relative);
            preprocessor.region(&document, document.whole())?;
            preprocessor.collector.end_document();
        }
    }
    Ok(preprocessor.collector.finish())
}

struct Preprocessor<'a> {
    checkout: &'a mut Checkout,
    defined: &'a HashSet<&'a str>,
    attributes: Attributes,
    collector: Collector,
    /// The file and first line of each region being read, outermost first.
    including: Vec<(PathBuf, u32)>,
    /// The files that were read as a whole.
    included: HashSet<PathBuf>,
    /// The delimiter that ends the listing, formula or comment being read.
    verbatim: Option<String>,
    after_open_style: bool,
    /// The delimiter of the listing that is read as an open block.
    open_listing: Option<String>,
    /// Whether the last line ended inside `latexmath:[…]`, where braces are not references.
    in_formula: bool,
    work: usize,
}

/// The conditionals that are open in one region.
#[derive(Default)]
struct Conditionals {
    open: usize,
    /// How many of them hide the text: the outermost false one, and all inside it.
    hiding: usize,
}

impl Conditionals {
    fn enter(&mut self, holds: bool) {
        self.open += 1;
        self.hiding += usize::from(self.hiding > 0 || !holds);
    }

    fn leave(&mut self) {
        self.open = self.open.saturating_sub(1);
        self.hiding = self.hiding.saturating_sub(1);
    }
}

impl Preprocessor<'_> {
    fn region(&mut self, source: &Source, region: Region) -> Result<()> {
        if region.first_line == 1 {
            self.included.insert(source.relative.clone());
        }
        self.including.push((source.relative.clone(), region.first_line));
        let mut conditionals = Conditionals::default();
        // A selection can hold a type without the extension that guards its reference block, so
        // hidden blocks are read too, with the conditionals around them set aside.
        let mut set_aside: Option<Conditionals> = None;
        for (line, number) in source.text[region.bytes].lines().zip(region.first_line..) {
            let line = line.trim_end();
            if conditionals.hiding > 0 && index::opens_page(line) && self.collector.expect_hidden()
            {
                set_aside = Some(std::mem::take(&mut conditionals));
            }
            let leaves_guard = conditionals.open == 0 && line.starts_with("endif::");
            if let Some(outer) = set_aside.take_if(|_| leaves_guard) {
                self.collector.discard_page();
                conditionals = outer;
            }
            self.line(line, source, &mut conditionals)
                .map_err(|error| error.in_file(source.shown.display()).at_line(number))?;
            if let Some(outer) = set_aside.take_if(|_| !self.collector.is_in_page()) {
                let inner = std::mem::replace(&mut conditionals, outer);
                (0..inner.open).for_each(|_| conditionals.enter(false));
            }
        }
        self.including.pop();
        Ok(())
    }

    fn line(&mut self, line: &str, source: &Source, conditionals: &mut Conditionals) -> Result<()> {
        self.spend(line.len() + LINE_WORK)?;
        let mut line = line;
        match directive(line) {
            Some((keyword @ ("ifdef" | "ifndef"), names, content)) => {
                let holds = self.is_defined(names) == (keyword == "ifdef");
                if content.is_empty() {
                    conditionals.enter(holds);
                }
                if content.is_empty() || !holds {
                    return Ok(());
                }
                line = content;
            }
            Some(("ifeval", ..)) => {
                conditionals.enter(true);
                return Ok(());
            }
            Some(("endif", ..)) => {
                conditionals.leave();
                return Ok(());
            }
            _ => {}
        }
        if conditionals.hiding > 0 {
            return Ok(());
        }
        match directive(line) {
            Some(("include", target, options)) if self.verbatim.as_deref() != Some("////") => {
                self.include(target, options, source)
            }
            _ => self.text(line),
        }
    }

    /// Evaluates the names of an `ifdef`. A comma means any of them, and a plus means all.
    fn is_defined(&self, names: &str) -> bool {
        let is_set = |name| self.defined.contains(name) || self.attributes.get(name).is_some();
        names.split(',').any(|all| all.split('+').map(str::trim).all(is_set))
    }

    fn spend(&mut self, work: usize) -> Result<()> {
        self.work += work;
        if self.work > MAX_WORK {
            let limit = MAX_WORK >> 20;
            return Err(Error::new(format!("the text expands beyond the limit of {limit} MiB")));
        }
        Ok(())
    }

    fn include(&mut self, target: &str, options: &str, from: &Source) -> Result<()> {
        self.spend(INCLUDE_WORK)?;
        let target = self.attributes.substitute(target)?;
        self.spend(target.len())?;
        let found = match include_path(&target, &from.relative) {
            Some(path) => self.checkout.source(&path)?,
            None => None,
        };
        let Some(source) = found else {
            self.collector.push(placeholder(&target));
            return Ok(());
        };
        let tags = attributes::named(options, "tag").or_else(|| attributes::named(options, "tags"));
        let Some(tags) = tags else { return self.included_region(&source, source.whole()) };
        for region in tags.split([';', ',']).flat_map(|tag| source.tagged(tag)) {
            self.spend(INCLUDE_WORK)?;
            self.included_region(&source, region.clone())?;
        }
        Ok(())
    }

    fn included_region(&mut self, source: &Source, region: Region) -> Result<()> {
        let is_same =
            |(path, line): &(PathBuf, u32)| *line == region.first_line && *path == source.relative;
        if self.including.iter().any(is_same) {
            let name = excerpt(&source.relative.to_string_lossy());
            return Err(Error::new(format!("the includes form a cycle through `{name}`")));
        }
        if self.including.len() >= MAX_INCLUDE_DEPTH {
            return Err(Error::new(format!("includes nest deeper than {MAX_INCLUDE_DEPTH}")));
        }
        self.region(source, region)
    }

    fn text(&mut self, line: &str) -> Result<()> {
        if let Some(delimiter) = &self.verbatim {
            if delimiter != "////" && !line.starts_with("// tag::") && !line.starts_with("// end::")
            {
                self.collector.push_verbatim(line);
            }
            self.verbatim.take_if(|delimiter| delimiter == line);
            return Ok(());
        }
        if line == "////" {
            self.verbatim = Some(line.to_owned());
        }
        if line.starts_with("//") {
            return Ok(());
        }
        if let Some(length) = self.attributes.assign(line)? {
            return self.spend(length);
        }
        let after_open_style = std::mem::replace(&mut self.after_open_style, line == "[open]");
        if let Some(delimiter) = verbatim_delimiter(line) {
            // `[open]` makes an ordinary block of a listing, so that open blocks can nest.
            if after_open_style || self.open_listing.as_deref() == Some(line) {
                self.open_listing = after_open_style.then(|| line.to_owned());
                self.collector.push(NESTED_OPEN_BLOCK);
            } else {
                self.verbatim = Some(delimiter.to_owned());
                self.collector.push_verbatim(line);
            }
            return Ok(());
        }
        if index::opens_page(line) {
            let name = attributes::named(line.trim_matches(['[', ']']), "refpage");
            self.attributes.set("refpage", name.unwrap_or_default().to_owned());
        }
        self.prose(line)
    }

    fn prose(&mut self, line: &str) -> Result<()> {
        const FORMULA: &str = "latexmath:[";
        self.in_formula &= !line.is_empty();
        let mut result = String::new();
        let mut rest = line;
        if !self.in_formula && !line.contains('{') && !line.contains(FORMULA) {
            self.collector.push(line);
            return Ok(());
        }
        while !rest.is_empty() {
            let boundary = if self.in_formula { rest.find(']') } else { rest.find(FORMULA) };
            let (part, after) = rest.split_at(boundary.unwrap_or(rest.len()));
            let part =
                if self.in_formula { part.into() } else { self.attributes.substitute(part)? };
            self.spend(part.len())?;
            result.push_str(&part);
            self.in_formula ^= boundary.is_some();
            rest = after;
        }
        // A line that became empty by substitution is dropped, or it would end its paragraph.
        if line.is_empty() || !result.trim().is_empty() {
            self.collector.push(&result);
        }
        Ok(())
    }
}

/// Splits `keyword::target[content]`.
fn directive(line: &str) -> Option<(&str, &str, &str)> {
    if !line.starts_with(['i', 'e']) {
        return None;
    }
    let (keyword, rest) = line.strip_suffix(']')?.split_once("::")?;
    let (target, content) = rest.split_once('[')?;
    Some((keyword, target, content))
}

/// Resolves an include's path, or returns `None` for a file that the specification's build
/// generates.
fn include_path(target: &str, from: &Path) -> Option<PathBuf> {
    match target.strip_prefix('{').and_then(|rest| rest.split_once("}/")) {
        Some((folder @ ("chapters" | "appendices" | "config"), rest)) => {
            Some(Path::new(folder).join(rest))
        }
        Some(_) => None,
        None => Some(from.parent()?.join(target)),
    }
}

/// Returns the line that replaces a file that is not in the checkout.
fn placeholder(target: &str) -> &'static str {
    let is_in = |folder| target.split('/').any(|part| part == folder);
    if is_in("api") {
        DECLARATION
    } else if is_in("validity") || is_in("meta") || is_in("interfaces") {
        // Our pages derive the same facts from the registry.
        ""
    } else {
        OMITTED
    }
}
