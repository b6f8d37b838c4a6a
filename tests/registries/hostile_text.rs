//! Nothing in a registry can become code, markup or a path.

use crate::sample::{assert_compiles, small, Sample};
use crate::support::{self, assert_contains, assert_lacks, Run};
use proc_macro2::{TokenStream, TokenTree};
use pulldown_cmark::{Event, Options, Parser, Tag};

/// Tries each way out of a string, a comment, a code span and a line.
const HOSTILE: &str = "x\"#; */ injected!(); /* /* \\\r\n\n```\ninjected!()\n```\n~~~\ninjected!()\n~~~\n\n    injected!()\n\n` \
    <script>injected</script> [injected] [a](injected) https://injected.example \u{202E}\u{1B}[2J {0}\n[injected]";

fn as_xml(text: &str) -> String {
    // XML has no way to write an escape character, so its eight-bit form stands in.
    text.replace('\u{1B}', "\u{9B}").chars().map(|c| format!("&#{};", u32::from(c))).collect()
}

/// As rustdoc reads a comment: without the margin that its lines share.
fn unindented(comment: &str) -> String {
    let lines = || comment.lines().map(str::trim_end);
    let margins =
        lines().filter(|line| !line.is_empty()).map(|line| line.len() - line.trim_start().len());
    let margin = margins.min().unwrap_or(0);
    lines().flat_map(|line| [line.get(margin..).unwrap_or_default(), "\n"]).collect()
}

/// Asserts that `injected` is no identifier, and gathers the documentation.
fn gather_docs(tokens: TokenStream, docs: &mut Vec<String>) {
    let mut page = String::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) => match syn::parse2::<syn::MetaNameValue>(group.stream()) {
                Ok(syn::MetaNameValue {
                    path,
                    value: syn::Expr::Lit(syn::ExprLit { lit: syn::Lit::Str(line), .. }),
                    ..
                }) if path.is_ident("doc") => {
                    page += &unindented(&line.value());
                }
                _ => gather_docs(group.stream(), docs),
            },
            TokenTree::Ident(name) => {
                assert_ne!(name, "injected");
                docs.extend(page.contains("injected").then(|| page.clone()));
                page.clear();
            }
            _ => {}
        }
    }
}

fn assert_only_text(output: &str) {
    assert_lacks(output, &["\u{202E}", "\u{9B}", "\r"]);
    let mut docs = Vec::new();
    gather_docs(output.parse().unwrap(), &mut docs);
    for page in docs {
        for (event, range) in Parser::new_ext(&page, Options::all()).into_offset_iter() {
            let source = &page[range];
            let is_markup = match event {
                Event::Start(Tag::CodeBlock(_)) => !source.starts_with("```c\n"),
                Event::Html(_) | Event::InlineHtml(_) => true,
                Event::Start(Tag::Link { dest_url, .. }) => dest_url.contains("injected"),
                _ => false,
            };
            let is_hostile = source.contains("injected") || source.contains("script>");
            assert!(!(is_markup && is_hostile), "{page}");
        }
    }
}

/// Each attribute value and each text of `xml` replaced in turn, but for places that are alike.
fn with_each_text_hostile(xml: &str) -> Vec<String> {
    let (mut seen, mut variants) = (std::collections::HashSet::new(), Vec::new());
    for (open, close) in [("=\"", '"'), (">", '<')] {
        for (at, _) in xml.match_indices(open).filter(|&(at, _)| at > xml.find("<reg").unwrap()) {
            let start = at + open.len();
            let Some(length) = xml[start..].find(close) else { continue };
            let line = &xml[xml[..start].rfind('\n').unwrap()..start];
            let shape: String = line.split('"').step_by(2).collect();
            if !xml[start..start + length].trim().is_empty() && seen.insert(shape) {
                variants.push([&xml[..start], &as_xml(HOSTILE), &xml[start + length..]].concat());
            }
        }
    }
    variants
}

#[test]
fn any_text_is_refused_or_stays_text() {
    let (folder, sample) = (support::scratch(), small().with_video());
    let in_main = with_each_text_hostile(&sample.xml).into_iter();
    let in_video = with_each_text_hostile(sample.video.as_ref().unwrap()).into_iter();
    let in_main = in_main.map(|xml| Sample { xml, ..sample.clone() });
    let in_video = in_video.map(|video| Sample { video: Some(video), ..sample.clone() });
    let (mut refused, mut quoted) = (0, 0);
    for variant in in_main.chain(in_video) {
        let messages = match vk_bindgen::builder().registry(variant.save(folder.path())).generate()
        {
            Ok(bindings) => {
                let output = bindings.to_string();
                if output.contains("injected") {
                    assert_only_text(&output);
                    quoted += 1;
                }
                bindings.warnings().concat()
            }
            Err(error) => {
                refused += 1;
                error.to_string()
            }
        };
        assert!(!messages.contains(|c: char| c.is_control() || c == '\u{202E}'), "{messages:?}");
    }
    assert!(refused > 40 && quoted > 10, "{refused} refused, {quoted} quoted");
}

#[test]
fn a_name_that_is_no_identifier_is_refused() {
    for (old, new) in [
        ("VkYield", "VkA; fn b() {}"),
        ("VK_FRUIT_APPLE", "VK_FRUIT_ÄPFEL"),
        ("vkPlantTrees", "9lives"),
        ("isSealed", "a, pub b"),
        ("VK_KHR_shed", "VK_../../outside_shed"),
        ("VK_VERSION_1_0", "VK VERSION"),
    ] {
        let run = small().with_each(old, new).generate(&[]);
        assert!(
            run.stderr.contains("identifier") || run.stderr.contains("C declaration"),
            "{}",
            run.stderr
        );
        run.refusal(&["vk.xml:"]);
    }
}

#[test]
fn a_string_constant_cannot_end_early() {
    for inner in ["a&quot;; fn injected() {} //", "a\\", "a&#10;b"] {
        let sample = small().with("&quot;VK_KHR_shed&quot;", &format!("&quot;{inner}&quot;"));
        sample.assert_refused(inner, &["VK_KHR_SHED_EXTENSION_NAME: ", "not a plain string"]);
    }
}

fn with_hostile_prose() -> Sample {
    let prose = [
        "The Wall Team",
        "All went well",
        "Keeps until winter",
        "What the sign says",
        "the spade",
        "devtools",
        "8-bit",
    ];
    let sample = prose.iter().fold(small(), |sample, old| sample.with(old, &as_xml(HOSTILE)));
    sample
        .with("A piece of land, as in “café garden”", &as_xml("```\ninjected!()"))
        .with("Équipe Gärten", &as_xml("<img src=injected> @injected/../x\")"))
        .with(r#"platform="shed""#, &format!(r#"platform="{}""#, as_xml("../\"]\n[injected]")))
        .requiring(
            r#"<enum name="VK_MOTTO" value="&quot;*/ ``` &lt;script> injected &#x202E;&quot;"/>"#,
        )
}

#[test]
fn hostile_prose_compiles_and_keeps_its_words() {
    let output = with_hostile_prose().output(&[]);
    assert_only_text(&output);
    assert_compiles(&output, "pub use bindings::vk::MOTTO;");
    assert_contains(&output, &[r"\<script\>injected\</script\>"]);
}

#[test]
fn rustdoc_finds_no_html_no_link_and_no_test_in_hostile_prose() {
    let folder = support::scratch();
    support::write(folder.path().join("bindings.rs"), with_hostile_prose().output(&[]));
    support::write(folder.path().join("lib.rs"), "pub mod b { include!(\"bindings.rs\"); }");
    let rustdoc = |flags: &[&str]| {
        let mut rustdoc = std::process::Command::new("rustdoc");
        Run::of(rustdoc.current_dir(&folder).args(["--edition=2021", "lib.rs"]).args(flags))
            .success()
    };
    rustdoc(&["-Dwarnings"]);
    let page = support::read(folder.path().join("doc/lib/b/vk/struct.Plot.html"));
    assert_contains(&page, &["&lt;script&gt;injected"]);
    assert_lacks(&page, &["<script>injected", "href=\"injected", "href=\"https://injected"]);
    assert_lacks(
        &rustdoc(&["--test", "--test-args=--list"]),
        &["Plot", "espalier", "Fruit", "MOTTO"],
    );
}

#[test]
fn hostile_prose_reaches_neither_the_manifest_nor_a_path() {
    let written = |sample: Sample| {
        let folder = support::scratch();
        sample.generate(&["--crate", folder.path().join("a/b").to_str().unwrap()]).success();
        crate::writes::contents(folder.path())
    };
    let (hostile, clean) = (written(with_hostile_prose()), written(small()));
    assert!(hostile.keys().eq(clean.keys()), "{:?}", hostile.keys());
    assert_eq!(hostile["a/b/Cargo.toml"], clean["a/b/Cargo.toml"]);
}
