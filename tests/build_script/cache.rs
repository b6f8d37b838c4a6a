//! A build script's cache never serves stale output.

use crate::project::{manifest, Project};
use crate::support::{
    assert_contains, assert_lacks, cargo, fixture, read, root, scratch, write, Run,
};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// What the command prints for a scan, with and without the variables of a build script.
fn assert_same_as_uncached(folder: &Path, flags: &[&str]) -> String {
    let run = |variables: &[(&str, &Path)]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_vk-bindgen"));
        command.args(["generate", "--registry", "vk.xml", "--scan", "src"]).args(flags);
        let run = Run::of(command.current_dir(folder).envs(variables.iter().copied()));
        (run.stderr.clone(), run.success())
    };
    let out_dir = folder.join("out");
    let cached =
        run(&[("OUT_DIR", &out_dir), ("HOST", Path::new("a")), ("TARGET", Path::new("a"))]);
    assert!(cached == run(&[]));
    cached.1
}

fn small_program() -> tempfile::TempDir {
    let folder = scratch();
    write(folder.path().join("vk.xml"), read(fixture("registries/small.xml")));
    write(folder.path().join("src/main.rs"), "khr::shed::SPEC_VERSION");
    folder
}

fn cache_in(folder: &Path) -> PathBuf {
    let mut files = fs::read_dir(folder.join("out")).unwrap();
    files.next().unwrap().unwrap().path()
}

#[test]
fn edits_options_and_the_registry_all_count() {
    let scratch = small_program();
    let folder = scratch.path();
    let mut outputs = vec![assert_same_as_uncached(folder, &[])];
    assert_eq!(assert_same_as_uncached(folder, &[]), outputs[0]);
    outputs.push(assert_same_as_uncached(folder, &["--no-docs"]));

    write(folder.join("src/more.rs"), "Entry");
    outputs.push(assert_same_as_uncached(folder, &[]));

    // Neither the size nor the time of the file gives this edit away.
    let registry = folder.join("vk.xml");
    let time = fs::metadata(&registry).unwrap().modified().unwrap();
    write(&registry, read(&registry).replace("VK_KHR_shed", "VK_KHR_shod"));
    fs::File::options().write(true).open(&registry).unwrap().set_modified(time).unwrap();
    outputs.push(assert_same_as_uncached(folder, &[]));

    assert_eq!(std::collections::HashSet::<String>::from_iter(outputs).len(), 4);
}

#[test]
fn a_damaged_cache_is_replaced() {
    let scratch = small_program();
    assert_same_as_uncached(scratch.path(), &[]);
    let (cache, whole) = (cache_in(scratch.path()), read(cache_in(scratch.path())));
    let changed = whole.replace("SPEC_VERSION: u32", "SPEC_VERSION: u16");
    assert_ne!(changed, whole);
    for damaged in [changed.as_bytes(), &whole.as_bytes()[..whole.len() / 2], b"", b"\xFF\n"] {
        write(&cache, damaged);
        assert_same_as_uncached(scratch.path(), &[]);
        assert_eq!(read(&cache).len(), whole.len());
    }
}

#[test]
fn a_cache_is_used_only_with_the_time_that_its_generator_gave_it() {
    let scratch = small_program();
    assert_same_as_uncached(scratch.path(), &[]);
    let cache = cache_in(scratch.path());
    let time = || cache.metadata().unwrap().modified().unwrap();
    let marked = time();
    // A run that reuses the cache adds this word to it, and a new run would drop the other.
    for word in ["first_word", "second_word"] {
        write(scratch.path().join("src/more.rs"), word);
        assert_same_as_uncached(scratch.path(), &[]);
    }
    assert_contains(&read(&cache), &["first_word", "second_word"]);

    // Some tools give every file the same time, which must not pass for the mark.
    let linked = fs::metadata(env!("CARGO_BIN_EXE_vk-bindgen")).unwrap().modified().unwrap();
    fs::File::options().write(true).open(&cache).unwrap().set_modified(linked).unwrap();
    assert_same_as_uncached(scratch.path(), &[]);
    assert_lacks(&read(&cache), &["first_word"]);
    assert_eq!(time(), marked);
}

#[test]
#[ignore = "compiles the generator"]
fn two_clean_builds_leave_the_same_bytes_in_out_dir() {
    let project = Project::new("reproducible", ".registry(\"vk.xml\").scan(\"src\")");
    project.write("vk.xml", read(fixture("registries/small.xml")));
    project.write_main("let (_one, _two) = (khr::shed::NAME, vk::Plot::default());");
    let clean_build = || {
        let files = fs::read_dir(project.out_dir()).unwrap().map(|file| file.unwrap().path());
        let files = BTreeMap::from_iter(files.map(|path| (path.clone(), read(path))));
        Run::of(cargo(project.path()).args(["clean", "-p", "reproducible"])).success();
        files
    };
    let first = clean_build();
    assert_eq!(first.len(), 4);
    assert!(first == clean_build());
}

#[test]
#[ignore = "compiles the generator twice"]
fn a_generator_that_changes_under_one_version_regenerates_both_files() {
    let generator = scratch();
    let parts = ["Cargo.toml", "generator", "vk.xml", "video.xml", "LICENSE-MIT", "LICENSE-APACHE"];
    Run::of(Command::new("cp").current_dir(root()).arg("-R").args(parts).arg(generator.path()))
        .success();
    let own_manifest = read(root().join("Cargo.toml"));
    let without_bindings = own_manifest.lines().filter(|line| !line.contains("\"generated\""));
    write(generator.path().join("Cargo.toml"), Vec::from_iter(without_bindings).join("\n"));

    let project = Project::new("changed-generator", ".scan(\"src\").no_docs()");
    project.write("Cargo.toml", manifest("changed-generator", generator.path()));
    project.write_main("let _ = vk::Viewport::default();");
    assert_lacks(&project.bindings(), &["// Patched"]);

    let provenance = generator.path().join("generator/output/provenance.rs");
    write(&provenance, read(&provenance).replace("\"Registry: ", "\"Patched: "));
    assert_contains(&project.bindings(), &["// Patched"]);
    assert_contains(&read(project.out_dir().join("vulkan.editor.rs")), &["// Patched"]);
}
