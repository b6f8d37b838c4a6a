//! The small registry, and the edits from which each test makes its case.

use crate::support::{self, assert_contains, Run};
use std::ffi::OsStr;
use std::path::{Path, PathBuf};

#[derive(Clone)]
pub struct Sample {
    pub xml: String,
    pub video: Option<String>,
}

pub fn small() -> Sample {
    Sample { xml: support::read(support::fixture("registries/small.xml")), video: None }
}

/// A structure of members that are written as `T name`, `T* name` or `T name[2]`.
pub fn structure(name: &str, members: &[&str]) -> String {
    let member = |declaration: &&str| {
        let (ty, rest) = declaration.split_once(' ').unwrap();
        let (base, stars) = ty.split_at(ty.find('*').unwrap_or(ty.len()));
        let (name, suffix) = rest.split_at(rest.find(['[', ':']).unwrap_or(rest.len()));
        format!("<member><type>{base}</type>{stars} <name>{name}</name>{suffix}</member>")
    };
    let members: String = members.iter().map(member).collect();
    format!("<type category=\"struct\" name=\"{name}\">{members}</type>\n")
}

impl Sample {
    /// Replaces the only occurrence of `old`.
    #[track_caller]
    pub fn with(mut self, old: &str, new: &str) -> Self {
        assert_eq!(self.xml.matches(old).count(), 1, "`{old}` should occur once");
        self.xml = self.xml.replace(old, new);
        self
    }

    #[track_caller]
    pub fn with_each(mut self, old: &str, new: &str) -> Self {
        assert_contains(&self.xml, &[old]);
        self.xml = self.xml.replace(old, new);
        self
    }

    /// Drops every attribute of that name.
    #[track_caller]
    pub fn without(mut self, attribute: &str) -> Self {
        let start = format!(" {attribute}=\"");
        assert_contains(&self.xml, &[&start]);
        while let Some((before, rest)) = self.xml.split_once(&start) {
            self.xml = [before, rest.split_once('"').unwrap().1].concat();
        }
        self
    }

    /// Puts `xml` in front of the only occurrence of `anchor`.
    #[track_caller]
    pub fn before(self, anchor: &str, xml: &str) -> Self {
        self.with(anchor, &format!("{xml}{anchor}"))
    }

    pub fn defining(self, types: &str) -> Self {
        self.before("</types>", &format!("{types}\n"))
    }

    /// Adds entries to what `VK_ACME_espalier` requires.
    pub fn requiring(self, entries: &str) -> Self {
        self.before(r#"<enum value="1" name="VK_ACME_ESPALIER_SPEC"#, &format!("{entries}\n"))
    }

    /// Adds a structure to `VK_ACME_espalier`.
    pub fn adding(self, name: &str, members: &[&str]) -> Self {
        self.defining(&structure(name, members)).requiring(&format!(r#"<type name="{name}"/>"#))
    }

    /// Adds a structure that holds a video type, and the `video.xml` that defines it.
    pub fn with_video(mut self) -> Self {
        self.video = Some(support::read(support::fixture("registries/small-video.xml")));
        self.defining(r#"<type requires="bud.h" name="StdVideoBudInfo"/>"#)
            .adding("VkBudACME", &["StdVideoBudInfo info"])
    }

    #[track_caller]
    pub fn with_in_video(mut self, old: &str, new: &str) -> Self {
        let video = Sample { xml: self.video.unwrap(), video: None }.with(old, new);
        self.video = Some(video.xml);
        self
    }

    pub fn save(&self, folder: &Path) -> PathBuf {
        if let Some(video) = &self.video {
            support::write(folder.join("video.xml"), video);
        }
        support::write(folder.join("vk.xml"), &self.xml)
    }

    pub fn generate(&self, flags: &[&str]) -> Run {
        let folder = support::scratch();
        generate(&self.save(folder.path()), flags)
    }

    /// What a run without warnings writes.
    #[track_caller]
    pub fn output(&self, flags: &[&str]) -> String {
        let run = self.generate(flags);
        assert_eq!(run.stderr, "");
        run.success()
    }

    /// The output and the one warning.
    #[track_caller]
    pub fn warned(&self, flags: &[&str]) -> (String, String) {
        let run = self.generate(flags);
        let warning = run.stderr.clone();
        assert!(warning.starts_with("warning: ") && warning.lines().count() == 1, "{warning}");
        (run.success(), warning)
    }

    #[track_caller]
    pub fn assert_same_as(&self, other: &Self) {
        assert_same(&self.output(&[]), &other.output(&[]));
    }

    /// `vk.xml:12: `, for the first line that has `text`.
    #[track_caller]
    pub fn location_of(&self, text: &str) -> String {
        let index = self.xml.lines().position(|line| line.contains(text));
        format!("vk.xml:{}: ", index.expect("the text is in the registry") + 1)
    }

    /// Asserts a refusal that has `words` and points to the first line that has `culprit`.
    #[track_caller]
    pub fn assert_refused(&self, culprit: &str, words: &[&str]) {
        let (folder, location) = (support::scratch(), self.location_of(culprit));
        assert_file_refused(&self.save(folder.path()), &[&[location.as_str()], words].concat());
    }
}

pub fn generate(registry: &Path, flags: &[&str]) -> Run {
    let mut arguments: Vec<&dyn AsRef<OsStr>> = vec![&"generate", &"--registry", &registry];
    arguments.extend(flags.iter().map(|flag| flag as &dyn AsRef<OsStr>));
    support::vk_bindgen(&arguments)
}

/// Asserts exit 2, a message of one line with `words`, and that the earlier output is whole.
#[track_caller]
pub fn assert_file_refused(registry: &Path, words: &[&str]) {
    let folder = support::scratch();
    let out = support::write(folder.path().join("vulkan.rs"), "// earlier");
    let run = generate(registry, &["--out", out.to_str().unwrap()]);
    assert!(run.stderr.lines().count() == 1 && run.stderr.len() < 1000, "{:.2000}", run.stderr);
    run.refusal(words);
    assert_eq!(support::read(out), "// earlier");
}

/// Fails with the lines that differ, since the whole of two outputs is too much to read.
#[track_caller]
pub fn assert_same(found: &str, expected: &str) {
    let difference = || similar::TextDiff::from_lines(expected, found).unified_diff().to_string();
    assert!(found == expected, "{:.3000}", difference());
}

#[track_caller]
pub fn assert_compiles(bindings: &str, code: &str) {
    support::check(bindings, code, "2021").success();
}
