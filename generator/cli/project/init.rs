//! `init`: sets a cargo project up.

use super::backup::Backup;
use super::generation::Project;
use super::report::{some_of, Report};
use super::toml_file::TomlFile;
use super::workspace::{Graph, Workspace};
use super::{config_edit, manifest, paths};
use crate::cli::arguments::Init;
use crate::error::{Error, Result};
use crate::pipeline::Selected;
use crate::side::config::{Config, FILE_NAME};
use crate::Builder;
use std::collections::BTreeSet;

pub(crate) fn init(arguments: &Init) -> Result<Report> {
    let (flags, workspace) = (arguments.builder()?, Workspace::find(&arguments.dir)?);
    let path = workspace.root.join(FILE_NAME);
    let base = if path.exists() {
        Config::read(&path)?
    } else {
        let default = if arguments.standalone { "vk-bindings" } else { "patches/ash" };
        let crate_dir = flags.crate_dir.clone().unwrap_or_else(|| workspace.root.join(default));
        config_edit::new(&path, &crate_dir, arguments.standalone, newest_version(&flags)?)?
    };
    let config = config_edit::with_flags(&base, &flags, arguments.build_script.as_deref())?;
    let refuse = |message: &str| {
        let message = format!("{message}; remove this file and its bindings to start again");
        Error::new(message).in_file(path.display())
    };
    if config.options.profile()?.adds_to.is_some() {
        return Err(refuse("it describes an add-on"));
    }
    let crate_dir =
        config.options.crate_dir.clone().ok_or_else(|| refuse("it describes a single file"))?;
    if flags.crate_dir.is_some_and(|asked| paths::absolute(&asked) != paths::absolute(&crate_dir)) {
        return Err(refuse(&format!("the bindings are already in {}", crate_dir.display())));
    }
    let project = Project { workspace, config, crate_dir };
    if arguments.standalone && project.is_patch() {
        return Err(refuse("the project already patches ash"));
    }
    set_up(project).map_err(|error| base.locate(error))
}

/// Returns the newest core version that a run without a selection has.
fn newest_version(flags: &Builder) -> Result<(u32, u32)> {
    let mut options = crate::builder().api(flags.chosen_api()?);
    options.registry.clone_from(&flags.registry);
    let Selected { registry, selection, .. } = Selected::new(&options)?;
    let versions = selection.versions.iter().filter_map(|&id| registry[id].version());
    let numbers = versions.filter(|it| !it.is_sc).map(|it| (it.major, it.minor));
    numbers.max().ok_or_else(|| Error::new("the registry has no core version"))
}

fn set_up(project: Project) -> Result<Report> {
    let (mut backup, mut report) = (Backup::default(), Report::default());
    let options = &project.config.options;
    let name = options.package.name(options.profile()?);
    edit_manifests(&project, name, &mut backup, &mut report)?;
    let mut graph = project.resolve(&mut backup)?;
    if graph.users_of(&project.crate_dir).is_empty() {
        refuse_other_ash(&project, &graph)?;
        report.done.push(add_dependency(&project, name, &mut backup)?);
        graph = project.graph()?;
    }
    if !project.is_patch() {
        report.warnings.extend(remaining_ash(&graph, name));
    }
    project.finish(&graph, backup, &mut report)?;
    Ok(report)
}

/// Makes whatever depends on ash 0.38 depend on the project's crate, which is called `name`.
fn edit_manifests(
    project: &Project,
    name: &str,
    backup: &mut Backup,
    report: &mut Report,
) -> Result<()> {
    let (workspace, dir) = (&project.workspace, &project.crate_dir);
    let root = workspace.manifest();
    let members = workspace.members.iter().filter(|_| !project.is_patch());
    for path in BTreeSet::from_iter(members.chain([&root])) {
        let (mut file, mut changes) = (TomlFile::read(path)?, Vec::new());
        if project.is_patch() && manifest::add_patch(&mut file, dir)? {
            changes.push(format!("Patched ash with {} in {}", dir.display(), path.display()));
        }
        if !project.is_patch() && manifest::replace_ash(&mut file, name, dir) {
            changes.push(format!("Replaced ash with {name} in {}", path.display()));
        }
        if *path == root && manifest::exclude(&mut file, dir, !project.is_patch())? {
            changes.push(format!("Excluded {} from the workspace", dir.display()));
        }
        if !changes.is_empty() {
            backup.write(path, &file.text())?;
            report.done.append(&mut changes);
        }
    }
    Ok(())
}

/// Fails if the project, in which nothing uses the new crate, has an ash that the crate cannot replace.
fn refuse_other_ash(project: &Project, graph: &Graph) -> Result<()> {
    for ash in graph.packages.iter().filter(|package| package.name == "ash") {
        // Beside the standalone bindings, a library may have any ash.
        let mut users = graph.dependants(ash).filter(|user| project.is_patch() || user.is_member);
        let Some(user) = users.next() else { continue };
        let problem = if ash.version.starts_with("0.38.") {
            "from a git repository or a folder, which cannot be replaced; depend on `ash = \"0.38\"`"
        } else {
            "and only ash 0.38 can be replaced; move to that version first"
        };
        let version = ash.version.split('+').next().unwrap_or_default();
        let message = format!("{} uses ash {version} {problem}", user.name);
        return Err(Error::new(message).in_file(project.workspace.manifest().display()));
    }
    Ok(())
}

/// Adds the crate to the dependencies of the current member, and returns a line that says so.
fn add_dependency(project: &Project, name: &str, backup: &mut Backup) -> Result<String> {
    let path = project.workspace.current.as_ref().ok_or_else(|| {
        Error::new("no member uses ash yet; run `vk-bindgen init` in the member that should")
            .in_file(project.workspace.manifest().display())
    })?;
    let mut file = TomlFile::read(path)?;
    let source = match project.is_patch() {
        true => "0.38".into(),
        false => manifest::path_dependency(&file, &project.crate_dir),
    };
    manifest::add_dependency(&mut file, name, source)?;
    backup.write(path, &file.text())?;
    Ok(format!("Added {name} to the dependencies in {}", path.display()))
}

/// Returns a warning if libraries stay on ash, since their types differ from the standalone bindings'.
fn remaining_ash(graph: &Graph, name: &str) -> Option<String> {
    let ashes = graph.packages.iter().filter(|package| package.name == "ash");
    let users: Vec<&str> =
        ashes.flat_map(|ash| graph.dependants(ash)).map(|it| it.name.as_str()).collect();
    (!users.is_empty()).then(|| {
        format!("ash is still used by {}, and its types are not those of {name}", some_of(&users))
    })
}
