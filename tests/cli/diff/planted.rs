//! Whatever is changed in a registry, the bump is "none" exactly if the generated code is the same.

use crate::cli;
use crate::support::{fixture, read, root, scratch, write};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The attributes that are planted on an element with that tag.
const ATTRIBUTES: [(&str, &[&str]); 6] = [
    ("type", &[r#"allowduplicate="true""#, r#"returnedonly="true""#, r#"comment="x""#]),
    (
        "member",
        &[
            r#"optional="true""#,
            r#"noautovalidity="true""#,
            r#"deprecated="unused""#,
            r#"limittype="min""#,
        ],
    ),
    ("param", &[r#"optional="true""#, r#"externsync="true""#]),
    ("enum", &[r#"comment="x""#, r#"deprecated="true""#]),
    ("command", &[r#"queues="VK_QUEUE_COMPUTE_BIT""#]),
    ("extension", &[r#"ratified="vulkan""#, r#"provisional="true""#, r#"obsoletedby="""#]),
];

/// One edit of the registry's text.
#[derive(Clone, Debug)]
struct Change {
    /// The element's tag, and the attribute that changes or else what is done to the element.
    kind: String,
    range: Range<usize>,
    replacement: String,
}

/// Lists each removal of an attribute or an element, each swap of two elements, and each planted attribute.
fn changes(xml: &str) -> Vec<Change> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let mut changes = Vec::new();
    for element in document.root_element().descendants().skip(1).filter(|node| node.is_element()) {
        let (tag, range) = (element.tag_name().name(), element.range());
        let mut add = |what: &str, range, replacement| {
            changes.push(Change { kind: format!("{tag} {what}"), range, replacement });
        };
        for attribute in element.attributes() {
            add(attribute.name(), attribute.range(), String::new());
        }
        add("removed", range.clone(), String::new());
        if let Some(next) = element.next_sibling_element().filter(|next| next.has_tag_name(tag)) {
            let swapped = [&xml[next.range()], &xml[range.clone()]].concat();
            add("swapped", range.start..next.range().end, swapped);
        }
        let planted = ATTRIBUTES.iter().filter(|entry| entry.0 == tag).flat_map(|entry| entry.1);
        let after_tag = range.start + 1 + tag.len();
        for attribute in planted {
            add(attribute, after_tag..after_tag, format!(" {attribute}"));
        }
    }
    changes
}

/// The lines of the crate's code and of its cargo features. `None` if the registry is refused.
fn code(registry: &Path) -> Option<BTreeMap<PathBuf, Vec<String>>> {
    let folder = scratch();
    let options = vk_bindgen::builder().registry(registry).crate_dir(folder.path()).no_docs();
    options.generate().ok()?;
    let lines = |text: &str| {
        let is_code =
            |line: &&str| !line.starts_with("//") && !line.contains("const HEADER_VERSION");
        text.lines().filter(is_code).map(str::to_owned).collect()
    };
    let manifest = read(folder.path().join("Cargo.toml"));
    let mut files = BTreeMap::from([(PathBuf::new(), lines(manifest.split_once("[lib]")?.1))]);
    let mut pending = vec![folder.path().join("src")];
    while let Some(path) = pending.pop() {
        match std::fs::read_dir(&path) {
            Ok(entries) => pending.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => {
                drop(files.insert(path.strip_prefix(&folder).ok()?.to_owned(), lines(&read(&path))))
            }
        }
    }
    Some(files)
}

struct Original {
    folder: PathBuf,
    xml: String,
    code: BTreeMap<PathBuf, Vec<String>>,
    /// How often each bump was given.
    bumps: RefCell<BTreeMap<String, usize>>,
}

impl Original {
    fn new(folder: PathBuf) -> Self {
        let (xml, code) = (read(folder.join("vk.xml")), code(&folder).unwrap());
        Self { folder, xml, code, bumps: RefCell::default() }
    }

    fn check(&self, change: &Change) {
        let (folder, mut xml) = (scratch(), self.xml.clone());
        xml.replace_range(change.range.clone(), &change.replacement);
        write(folder.path().join("vk.xml"), xml);
        write(folder.path().join("video.xml"), read(self.folder.join("video.xml")));
        let Some(code) = code(folder.path()) else { return };
        let report = cli!("diff", self.folder, folder.path(), "--json").json();
        let bump = report["bump"].as_str().unwrap();
        let line = self.xml[..change.range.start].lines().count();
        assert_eq!(
            bump == "none",
            code == self.code,
            "{bump} for `{}` on line {line}",
            change.kind
        );
        *self.bumps.borrow_mut().entry(bump.to_owned()).or_default() += 1;
    }

    fn assert_every_bump_was_given(&self) {
        println!("{:?}", self.bumps.borrow());
        assert_eq!(self.bumps.borrow().len(), 3, "{:?}", self.bumps);
    }
}

#[test]
fn the_bump_is_none_only_for_the_same_code() {
    let original = Original::new(fixture("small"));
    let config = Config {
        cases: 48,
        rng_seed: RngSeed::Fixed(23),
        failure_persistence: None,
        ..Config::default()
    };
    let changes = select(changes(&original.xml)).no_shrink();
    let result = TestRunner::new(config).run(&changes, |change| {
        original.check(&change);
        Ok(())
    });
    result.unwrap();
    original.assert_every_bump_was_given();
}

#[test]
#[ignore = "takes minutes"]
fn sweep_every_planted_change_of_the_small_registry() {
    let original = Original::new(fixture("small"));
    changes(&original.xml).iter().for_each(|change| original.check(change));
    original.assert_every_bump_was_given();
}

/// These reach the crate only through what the small registry lacks: formats, limits, features and SPIR-V.
#[test]
#[ignore = "takes minutes"]
fn sweep_planted_changes_of_the_device_facts() {
    const KINDS: [&str; 10] = [
        "type allowduplicate",
        "member limittype",
        "member featurelink",
        "format blockSize",
        "component removed",
        "enable removed",
        "feature removed",
        "extension promotedto",
        "require depends",
        "command queues",
    ];
    let original = Original::new(root().to_owned());
    let all = changes(&original.xml);
    for kind in KINDS {
        let of_kind: Vec<&Change> = all.iter().filter(|change| change.kind == kind).collect();
        original.check(of_kind[of_kind.len() / 2]);
    }
    println!("{:?}", original.bumps.borrow());
    assert!(original.bumps.borrow().contains_key("minor"));
}
