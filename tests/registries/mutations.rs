//! However the small registry is damaged, the result is a clean error or Rust that parses.

use crate::sample::small;
use crate::support;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use std::cell::Cell;
use std::ops::Range;

/// Words that sit on the edges of what is allowed.
const ODD_WORDS: [&str; 20] = [
    "",
    "0",
    "-1",
    "31",
    "64",
    "4294967296",
    "0.5",
    "_",
    "Vk",
    "VK_",
    "vk",
    "self",
    "Self",
    "type",
    "void",
    "VkFlagBits",
    "a b",
    "é",
    "(",
    "&quot;",
];
const ODD_SUFFIXES: [&str; 6] = ["*", "* const*", "[2]", "[3][0]", ":1", ":32"];
const ATTRIBUTES: [&str; 8] =
    ["alias", "len", "extends", "stride", "depends", "validstructs", "structextends", "api"];

#[derive(Clone, Debug)]
enum Mutation {
    DropLine(Index),
    CopyLine {
        from: Index,
        to: Index,
    },
    /// Puts one of the registry's own words in the place of another.
    SwapWord {
        at: Index,
        from: Index,
    },
    OddWord {
        at: Index,
        word: Index,
    },
    /// Renames a word wherever it stands, which keeps references whole.
    Rename {
        at: Index,
        word: Index,
    },
    Declarator {
        at: Index,
        suffix: Index,
    },
    AddAttribute {
        at: Index,
        name: Index,
        from: Index,
    },
    DropBytes {
        at: Index,
        count: usize,
    },
}

fn mutation() -> impl Strategy<Value = Mutation> {
    let index = any::<Index>;
    prop_oneof![
        index().prop_map(Mutation::DropLine),
        (index(), index()).prop_map(|(from, to)| Mutation::CopyLine { from, to }),
        (index(), index()).prop_map(|(at, from)| Mutation::SwapWord { at, from }),
        (index(), index()).prop_map(|(at, word)| Mutation::OddWord { at, word }),
        (index(), index()).prop_map(|(at, word)| Mutation::Rename { at, word }),
        (index(), index()).prop_map(|(at, suffix)| Mutation::Declarator { at, suffix }),
        (index(), index(), index()).prop_map(|(at, name, from)| Mutation::AddAttribute {
            at,
            name,
            from
        }),
        (index(), 1..20usize).prop_map(|(at, count)| Mutation::DropBytes { at, count }),
    ]
}

/// The values of attributes, and the texts of `<type>` and `<name>`.
fn words(xml: &str) -> Vec<Range<usize>> {
    let after = |open: &'static str, close: char| {
        xml.match_indices(open).filter_map(move |(at, _)| {
            let start = at + open.len();
            Some(start..start + xml[start..].find(close)?)
        })
    };
    after("=\"", '"').chain(after("<type>", '<')).chain(after("<name>", '<')).collect()
}

fn end_of_one(xml: &str, patterns: &[&str], index: &Index) -> usize {
    let found = patterns.iter().flat_map(|pattern| xml.match_indices(pattern));
    *index.get(&found.map(|(at, text)| at + text.len()).collect::<Vec<_>>())
}

fn apply(mut xml: String, mutation: &Mutation) -> String {
    let (words, original) = (words(&xml), xml.clone());
    let word = |index: &Index| &original[index.get(&words).clone()];
    let mut lines: Vec<&str> = original.split_inclusive('\n').collect();
    match mutation {
        Mutation::DropLine(at) => {
            lines.remove(at.index(lines.len()));
            xml = lines.concat();
        }
        Mutation::CopyLine { from, to } => {
            lines.insert(to.index(lines.len()), *from.get(&lines));
            xml = lines.concat();
        }
        Mutation::SwapWord { at, from } => xml.replace_range(at.get(&words).clone(), word(from)),
        Mutation::OddWord { at, word } => {
            xml.replace_range(at.get(&words).clone(), word.get::<&str>(&ODD_WORDS))
        }
        Mutation::Rename { at, word: new } => {
            for (open, close) in [('"', '"'), ('>', '<')] {
                let enclosed = |word| format!("{open}{word}{close}");
                xml = xml.replace(&enclosed(word(at)), &enclosed(*new.get(&ODD_WORDS)));
            }
        }
        Mutation::Declarator { at, suffix } => {
            let suffix = *suffix.get(&ODD_SUFFIXES);
            let anchor = if suffix.starts_with('*') { "</type>" } else { "</name>" };
            xml.insert_str(end_of_one(&original, &[anchor], at), suffix);
        }
        Mutation::AddAttribute { at, name, from } => {
            let tags = ["<member", "<param", "<type ", "<enum ", "<command ", "<require"];
            let attribute = format!(" {}=\"{}\" ", name.get(&ATTRIBUTES), word(from));
            xml.insert_str(end_of_one(&original, &tags, at), &attribute);
        }
        Mutation::DropBytes { at, count } => {
            let (bytes, start) = (original.as_bytes(), at.index(original.len()));
            let rest = bytes.get(start + count..).unwrap_or_default();
            xml = String::from_utf8_lossy(&[&bytes[..start], rest].concat()).into_owned();
        }
    }
    xml
}

#[test]
fn a_mutated_registry_gives_a_clean_error_or_rust() {
    // PROPTEST_CASES asks for a longer search.
    let cases = std::env::var("PROPTEST_CASES").map_or(200, |cases| cases.parse().unwrap());
    let config =
        Config { cases, failure_persistence: None, max_shrink_iters: 50, ..Config::default() };
    let seeded = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let (folder, accepted) = (support::scratch(), Cell::new(0));
    let cases_of = (prop::collection::vec(mutation(), 1..3), any::<bool>());
    let outcome =
        TestRunner::new_with_rng(config, seeded).run(&cases_of, |(mutations, is_whole)| {
            let mut sample = small().with_video();
            sample.xml = mutations.iter().fold(sample.xml, apply);
            let builder = vk_bindgen::builder().registry(sample.save(folder.path()));
            let builder = if is_whole { builder } else { builder.extension("VK_*_grafting") };
            match builder.generate() {
                Ok(bindings) => {
                    accepted.set(accepted.get() + 1);
                    prop_assert_eq!(
                        syn::parse_file(&bindings.to_string()).err().map(|error| error.to_string()),
                        None
                    );
                }
                // With a selection, the fault may be that the extension is gone, which has no line.
                Err(error) => prop_assert!(
                    !is_whole || error.file().is_some() && error.line() > Some(0),
                    "{error}"
                ),
            }
            Ok(())
        });
    if let Err(proptest::test_runner::TestError::Fail(cause, (mutations, _))) = &outcome {
        let clean = small().with_video().xml;
        let mutated = mutations.iter().fold(clean.clone(), apply);
        panic!("{cause}\n{}", similar::TextDiff::from_lines(&clean, &mutated).unified_diff());
    }
    outcome.unwrap();
    assert!((cases / 5..cases * 4 / 5).contains(&accepted.get()), "{accepted:?} were accepted");
}
