//! A write leaves the old output or the new, and touches nothing of anyone else's.

use crate::sample::{generate, small};
use crate::support::{self, assert_contains, Run};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Every file below `folder` with its text, and every folder.
pub fn contents(folder: &Path) -> BTreeMap<String, String> {
    let mut all = BTreeMap::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let (name, path) = (entry.file_name().into_string().unwrap(), entry.path());
        if path.is_dir() {
            all.extend(
                contents(&path).into_iter().map(|(inner, text)| (format!("{name}/{inner}"), text)),
            );
        }
        all.insert(name, if path.is_dir() { String::new() } else { support::read(path) });
    }
    all
}

pub fn registry() -> PathBuf {
    support::fixture("registries/small.xml")
}

pub fn write_to(flag: &str, path: &Path, flags: &[&str]) -> Run {
    generate(&registry(), &[&[flag, path.to_str().unwrap()], flags].concat())
}

pub const NARROW: [&str; 2] = ["--extension", "VK_KHR_shed"];

#[test]
fn a_narrower_crate_loses_its_stale_files_and_keeps_the_users() {
    let (folder, fresh) = (support::scratch(), support::scratch());
    write_to("--crate", folder.path(), &[]).success();
    assert!(folder.path().join("src/acme.rs").exists());
    for own in ["src/mine.rs", "src/vk/notes.txt", "tests/mine.rs", "Cargo.lock"] {
        support::write(folder.path().join(own), "// mine");
        support::write(fresh.path().join(own), "// mine");
    }
    write_to("--crate", folder.path(), &NARROW).success();
    write_to("--crate", fresh.path(), &NARROW).success();
    assert!(!folder.path().join("src/acme.rs").exists());
    assert!(contents(folder.path()) == contents(fresh.path()));
}

#[test]
fn someone_elses_crate_is_refused() {
    for theirs in ["Cargo.toml", "src/lib.rs", "README.md"] {
        let folder = support::scratch();
        support::write(folder.path().join(theirs), "# theirs");
        let before = contents(folder.path());
        write_to("--crate", folder.path(), &[]).refusal(&[theirs, "someone else's crate"]);
        assert_eq!(contents(folder.path()), before);
    }
}

#[test]
fn a_file_and_a_folder_are_not_taken_for_each_other() {
    let folder = support::scratch();
    let file = support::write(folder.path().join("file"), "mine");
    write_to("--crate", &file, &[]).refusal(&["needs a folder"]);
    write_to("--out", folder.path(), &[]).refusal(&["cannot write the file"]);
    write_to("--out", &file.join("below.rs"), &[]).refusal(&["below.rs: cannot write the file"]);
    assert_eq!(contents(folder.path()), [("file".into(), "mine".into())].into());
}

#[test]
fn an_input_is_not_replaced_by_the_output() {
    let folder = support::scratch();
    let (registry, source) = (small().save(folder.path()), folder.path().join("main.rs"));
    support::write(&source, "fn main() {}");
    let before = contents(folder.path());
    let (registry_name, source_name) = (registry.to_str().unwrap(), source.to_str().unwrap());
    for out in [registry_name, source_name] {
        generate(&registry, &["--scan", source_name, "--out", out]).refusal(&[out, "this input"]);
    }
    assert!(contents(folder.path()) == before);
}

#[test]
fn bad_input_leaves_a_crate_whole() {
    let folder = support::scratch();
    write_to("--crate", folder.path(), &[]).success();
    let before = contents(folder.path());
    let sample = small().adding("VkOption", &["char x"]);
    sample.generate(&["--crate", folder.path().to_str().unwrap()]).refusal(&["VkOption"]);
    assert!(contents(folder.path()) == before);
}

#[test]
fn an_unchanged_file_is_not_touched() {
    let folder = support::scratch();
    let out = folder.path().join("vulkan.rs");
    write_to("--out", &out, &[]).success();
    fs::File::options()
        .write(true)
        .open(&out)
        .unwrap()
        .set_modified(std::time::UNIX_EPOCH)
        .unwrap();
    write_to("--out", &out, &[]).success();
    assert_eq!(fs::metadata(out).unwrap().modified().unwrap(), std::time::UNIX_EPOCH);
}

#[test]
fn what_a_running_process_has_staged_is_left_alone() {
    let folder = support::scratch();
    let name = format!(".{}-0.vk-bindgen-staged", std::process::id());
    let staged = support::write(folder.path().join(name), "half");
    write_to("--crate", folder.path(), &[]).success();
    assert_eq!(support::read(staged), "half");
}

/// These need a shell's `ulimit`, devices and `/proc`.
#[cfg(target_os = "linux")]
mod linux {
    use super::*;
    use std::os::unix::fs::{symlink, MetadataExt, PermissionsExt};
    use std::os::unix::process::CommandExt;
    use std::process::{Command, Stdio};

    const BINARY: &str = env!("CARGO_BIN_EXE_vk-bindgen");
    const TARGETS: [(&str, &str); 2] = [("--out", "a/vulkan.rs"), ("--crate", "a/crate")];

    /// Allows files of 12 KiB, as a crate's first ones are. A larger one fails, or kills the run.
    fn write_with_size_limit(flag: &str, path: &Path, is_fatal: bool) -> Run {
        let trap = if is_fatal { "" } else { "trap '' XFSZ;" };
        let script = format!("{trap} ulimit -c 0; ulimit -f 24; exec \"$@\"");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, "sh", BINARY, "generate", "--registry"]);
        Run::of(shell.arg(registry()).arg(flag).arg(path))
    }

    #[test]
    fn a_full_disk_leaves_the_old_output_or_nothing() {
        for (flag, name) in TARGETS {
            let folder = support::scratch();
            let path = folder.path().join(name);
            write_with_size_limit(flag, &path, false).refusal(&[name, "cannot write the file"]);
            assert_eq!(contents(folder.path()), BTreeMap::new());

            write_to(flag, &path, &NARROW).success();
            let before = contents(folder.path());
            write_with_size_limit(flag, &path, false).refusal(&[name, "cannot write the file"]);
            assert!(contents(folder.path()) == before);
        }
    }

    #[test]
    fn a_kill_leaves_the_old_output_and_the_next_run_tidies_up() {
        for (flag, name) in TARGETS {
            let (folder, fresh) = (support::scratch(), support::scratch());
            let path = folder.path().join(name);
            write_to(flag, &path, &NARROW).success();
            let before = contents(folder.path());
            assert_eq!(write_with_size_limit(flag, &path, true).code, None);
            let after = contents(folder.path());
            assert!(after.len() > before.len(), "the kill should come while a file is staged");
            assert!(before.iter().all(|(name, text)| after[name] == *text));

            write_to(flag, &path, &[]).success();
            write_to(flag, &fresh.path().join(name), &[]).success();
            assert!(contents(folder.path()) == contents(fresh.path()));
        }
    }

    #[test]
    fn a_read_only_folder_leaves_the_old_output() {
        const NOBODY: u32 = 65534;
        let set_mode =
            |path: &Path, mode| fs::set_permissions(path, PermissionsExt::from_mode(mode)).unwrap();
        // Permissions do not bind root, whose run gives its rights up and needs copies that it can reach.
        let tools = support::scratch();
        set_mode(tools.path(), 0o755);
        Run::of(Command::new("cp").arg(BINARY).arg(registry()).arg(tools.path())).success();
        for (flag, name, locked) in [("--out", "vulkan.rs", ""), ("--crate", "", "src/vk")] {
            let folder = support::scratch();
            let (path, locked) = (folder.path().join(name), folder.path().join(locked));
            write_to(flag, &path, &NARROW).success();
            let before = contents(folder.path());
            Run::of(Command::new("chmod").args(["-R", "a+rwX"]).arg(folder.path())).success();
            set_mode(&locked, 0o555);

            let mut command = Command::new(tools.path().join("vk-bindgen"));
            command.args(["generate", "--registry"]).arg(tools.path().join("small.xml"));
            if fs::metadata(&tools).unwrap().uid() == 0 {
                command.uid(NOBODY).gid(NOBODY);
            }
            let run = Run::of(command.arg(flag).arg(&path));
            set_mode(&locked, 0o755);
            run.refusal(&["cannot write the file"]);
            assert!(contents(folder.path()) == before);
        }
    }

    #[test]
    fn a_link_stays_a_link_and_a_file_keeps_its_mode() {
        let folder = support::scratch();
        let (link, file) = (folder.path().join("link.rs"), folder.path().join("real/file.rs"));
        symlink("real/file.rs", &link).unwrap();
        write_to("--out", &link, &NARROW).success();
        fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
        write_to("--out", &link, &[]).success();
        assert!(link.is_symlink());
        assert_contains(&support::read(&file), &["mod grafting"]);
        assert_eq!(fs::metadata(file).unwrap().mode() & 0o777, 0o640);
    }

    fn to_standard_output() -> Command {
        let mut command = Command::new(BINARY);
        command.args(["generate", "--registry"]).arg(registry());
        command
    }

    #[test]
    fn a_full_standard_output_is_an_error() {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        Run::of(to_standard_output().stdout(full)).refusal(&["cannot write to standard output"]);
    }

    #[test]
    fn a_closed_pipe_ends_quietly() {
        for flags in [&[][..], &["--out", "/dev/stdout"]] {
            let mut command = to_standard_output();
            let mut child =
                command.args(flags).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
            // The output is larger than a pipe holds, so the run is still writing after the first byte.
            std::io::Read::read_exact(&mut child.stdout.take().unwrap(), &mut [0]).unwrap();
            let output = child.wait_with_output().unwrap();
            assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
        }
    }
}
