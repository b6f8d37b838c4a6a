//! A crate is written soundly among kills, links and other programs.

use crate::support::{self, Run};
use crate::writes::{contents, registry, write_to, NARROW};
use std::fs;
use std::os::unix::fs::{symlink, MetadataExt};
use std::path::Path;
use std::process::Command;

fn command(folder: &Path, flags: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_vk-bindgen"));
    command.args(["generate", "--registry"]).arg(registry()).arg("--crate").arg(folder).args(flags);
    command
}

#[test]
#[ignore = "needs a C compiler"]
fn a_kill_at_any_step_leaves_no_mixed_crate_that_compiles() {
    let tools = support::scratch();
    let killer = tools.path().join("killer.so");
    let source = support::fixture("kill_at_step.c");
    Run::of(Command::new("cc").args(["-shared", "-fPIC", "-o"]).arg(&killer).arg(source)).success();

    for has_old in [true, false] {
        let prepare = |folder: &Path| {
            if has_old {
                write_to("--crate", folder, &[]).success();
                support::write(folder.join("src/mine.rs"), "// mine");
            }
        };
        let files = |folder: &Path| {
            let mut all = if folder.exists() { contents(folder) } else { Default::default() };
            all.retain(|name, _| folder.join(name).is_file());
            all
        };
        let whole = support::scratch();
        let folder = whole.path().join("vendor/crate");
        prepare(&folder);
        let old = files(&folder);
        write_to("--crate", &folder, &NARROW).success();
        let new = files(&folder);

        let mut kills = 0;
        loop {
            let scratch = support::scratch();
            let folder = scratch.path().join("vendor/crate");
            prepare(&folder);
            let mut command = command(&folder, &NARROW);
            command.env("LD_PRELOAD", &killer).env("KILL_AT_STEP", (kills + 1).to_string());
            if Run::of(&mut command).code == Some(0) {
                break;
            }
            kills += 1;
            let left = files(&folder);
            let is_whole = [&old, &new].iter().any(|whole| {
                let has_file = |(name, text)| left.get(name) == Some(text);
                whole.iter().all(has_file) && whole.get("src/lib.rs") == left.get("src/lib.rs")
            });
            let says_so = || left["src/lib.rs"].contains("\ncompile_error!");
            assert!(is_whole || says_so(), "mixed in silence by a kill at step {kills}");
            write_to("--crate", &folder, &NARROW).success();
            assert!(files(scratch.path()) == files(whole.path()), "litter of step {kills}");
        }
        assert!(kills > 20, "only {kills} steps were seen");
    }
}

#[test]
fn the_folder_and_its_unchanged_files_stay_the_same_ones() {
    let scratch = support::scratch();
    let folder = scratch.path().join("crate");
    write_to("--crate", &folder, &[]).success();
    support::write(folder.join("notes.txt"), "mine");
    let identities = || {
        ["", "src", "src/vk", "LICENSE-MIT", "notes.txt"]
            .map(|name| fs::metadata(folder.join(name)).unwrap().ino())
    };
    let before = identities();
    Run::of(command(Path::new("."), &NARROW).current_dir(&folder)).success();
    assert!(!folder.join("src/acme.rs").exists());
    assert_eq!(identities(), before);
    assert_eq!(fs::read_dir(scratch.path()).unwrap().count(), 1);
}

#[test]
fn links_to_the_folder_and_inside_it_stay_links() {
    let scratch = support::scratch();
    let [folder, link, outside] = ["crate", "link", "lib.rs"].map(|name| scratch.path().join(name));
    write_to("--crate", &folder, &[]).success();
    symlink("crate", &link).unwrap();
    write_to("--crate", &link, &NARROW).success();
    assert!(link.is_symlink() && !folder.join("src/acme.rs").exists());

    fs::rename(folder.join("src/lib.rs"), &outside).unwrap();
    symlink(&outside, folder.join("src/lib.rs")).unwrap();
    write_to("--crate", &link, &[]).success();
    assert!(folder.join("src/lib.rs").is_symlink());
    support::assert_contains(&support::read(outside), &["mod acme"]);
}

#[test]
fn runs_at_the_same_time_leave_the_crate_of_one() {
    let scratch = support::scratch();
    let folder = scratch.path().join("crate");
    let selections = [&[][..], &NARROW];
    let results = selections.map(|flags| {
        write_to("--crate", &folder, flags).success();
        support::write(folder.join("notes.txt"), "mine");
        contents(scratch.path())
    });
    std::thread::scope(|scope| {
        for flags in selections.repeat(4) {
            scope.spawn(|| write_to("--crate", &folder, flags).success());
        }
    });
    assert!(results.contains(&contents(scratch.path())));
}

#[test]
fn what_another_program_saves_meanwhile_is_kept() {
    let scratch = support::scratch();
    let folder = scratch.path().join("crate");
    write_to("--crate", &folder, &[]).success();
    let mut saved = 0;
    std::thread::scope(|scope| {
        let runs = scope.spawn(|| {
            for flags in [&NARROW, &[][..]].repeat(4) {
                write_to("--crate", &folder, flags).success();
            }
        });
        while !runs.is_finished() {
            support::write(folder.join(format!("note-{saved}")), "mine");
            saved += 1;
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
    });
    write_to("--crate", &folder, &[]).success();
    let kept = (0..saved).filter(|number| folder.join(format!("note-{number}")).exists());
    assert_eq!(kept.count(), saved);
}

#[test]
fn a_file_that_a_link_leads_to_is_not_ours_to_replace() {
    let scratch = support::scratch();
    let (folder, readme) = (scratch.path().join("crate"), scratch.path().join("README.md"));
    write_to("--crate", &folder, &[]).success();
    support::write(&readme, "mine");
    fs::remove_file(folder.join("README.md")).unwrap();
    symlink("../README.md", folder.join("README.md")).unwrap();
    write_to("--crate", &folder, &NARROW).refusal(&["README.md", "it is a link"]);
    assert_eq!(support::read(readme), "mine");
}
