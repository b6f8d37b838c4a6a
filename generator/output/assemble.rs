//! Joins the emitted pieces into one file, or spreads them over a crate's files.

use super::manifest::{self, CrateShape, Package};
use super::{readme, Files, Provenance, CRATE_MARK};
use crate::emit::Node;
use crate::side::scan::GENERATED_MARK;

pub(crate) fn single_file(nodes: Vec<Node>, provenance: &Provenance) -> String {
    let mut text = format!(
        "// {GENERATED_MARK}. Do not edit.{}\n{}{}\n",
        provenance.add_on_mark(),
        provenance.comment(),
        provenance.single_file_note()
    );
    append(&mut text, nodes, 0, &mut None, "");
    text
}

pub(crate) fn crate_files(
    nodes: Vec<Node>,
    package: &Package,
    provenance: &Provenance,
    shape: &CrateShape,
) -> Files {
    let mut root = format!("// {CRATE_MARK}\n{}\n", provenance.comment());
    if shape.has_docs {
        root.extend(
            readme::crate_docs(provenance, shape)
                .lines()
                .map(|line| format!("//! {line}").trim_end().to_owned() + "\n"),
        );
    }
    root += "#![no_std]\n";
    if shape.has_docs && !shape.features.all.is_empty() {
        root += "// Links lead to the items of every vendor, and are checked when all of those are there.\n\
                 #![cfg_attr(not(feature = \"all\"), allow(rustdoc::broken_intra_doc_links))]\n";
    }
    root += "\n";
    let mut files = Files::new();
    append(&mut root, nodes, 0, &mut Some(&mut files), "");

    files.insert("src/lib.rs".into(), root);
    let first_line = format!("{CRATE_MARK}{}", provenance.add_on_mark());
    files.values_mut().for_each(|text| *text = text.replacen(CRATE_MARK, &first_line, 1));
    files.insert("Cargo.toml".into(), manifest::text(package, provenance, shape));
    files.insert("README.md".into(), readme::text(package, provenance, shape));
    files.insert(
        "NOTICE".into(),
        format!("{CRATE_MARK}\n\n{}\n", provenance.credits().join("\n\n")),
    );
    files.insert("LICENSE-MIT".into(), include_str!("../../LICENSE-MIT").into());
    files.insert("LICENSE-APACHE".into(), include_str!("../../LICENSE-APACHE").into());
    files.insert("rustfmt.toml".into(), format!("# {CRATE_MARK}\ndisable_all_formatting = true\n"));
    if shape.may_link {
        files.insert(
            "build.rs".into(),
            format!("// {CRATE_MARK}\n{}", crate::support::loading::BUILD_SCRIPT),
        );
    }
    files
}

/// Appends `nodes` to `text`, which is a file in `folder`. If `files` is given, a node that names a
/// file is added there instead.
fn append(
    text: &mut String,
    nodes: Vec<Node>,
    depth: usize,
    files: &mut Option<&mut Files>,
    folder: &str,
) {
    for (index, node) in nodes.into_iter().enumerate() {
        if index > 0 {
            text.push('\n');
        }
        match node {
            Node::Text(lines) => indent(text, &lines, depth),
            Node::Module { header, file: Some(file), body } if files.is_some() => {
                indent(text, &format!("{};\n", header.trim_end()), depth);
                add_file(files, &file, body);
            }
            Node::Module { header, body, .. } => {
                indent(text, &format!("{} {{\n", header.trim_end()), depth);
                append(text, body, depth + 1, files, folder);
                indent(text, "}\n", depth);
            }
            Node::Included { gate, file, body } if files.is_some() => {
                indent(text, &format!("{gate}include!(\"{}\");\n", &file[folder.len()..]), depth);
                add_file(files, &file, body);
            }
            Node::Included { body, .. } => append(text, body, depth, files, folder),
        }
    }
}

fn add_file(files: &mut Option<&mut Files>, path: &str, body: Vec<Node>) {
    let mut text = format!("// {CRATE_MARK}\n\n");
    text.reserve(
        body.iter()
            .map(|node| if let Node::Text(lines) = node { lines.len() + 1 } else { 0 })
            .sum(),
    );
    append(&mut text, body, 0, files, &path[..path.rfind('/').map_or(0, |slash| slash + 1)]);
    if let Some(files) = files {
        files.insert(format!("src/{path}"), text);
    }
}

fn indent(text: &mut String, lines: &str, depth: usize) {
    if depth == 0 {
        return text.push_str(lines);
    }
    let margin = "    ".repeat(depth);
    for line in lines.split_inclusive('\n') {
        text.extend([if line == "\n" { "" } else { &margin }, line]);
    }
}
