//! `update`: adds the extensions in use to `vk-bindgen.toml`, and writes the bindings.

use super::backup::Backup;
use super::extensions::Missing;
use super::generation::Project;
use super::paths;
use super::report::Report;
use super::workspace::find_upwards;
use crate::cli::check_report;
use crate::error::{Error, Result};
use crate::output;
use crate::side::config::{Config, FILE_NAME};
use crate::Builder;
use std::path::Path;

pub(crate) fn update(dir: &Path) -> Result<Report> {
    with_config(dir, |config| {
        let Some(project) = Project::open(&config)? else { return regenerate(config.options) };
        let (mut backup, mut report) = (Backup::default(), Report::default());
        let graph = project.resolve(&mut backup)?;
        project.finish(&graph, backup, &mut report)?;
        Ok(report)
    })
}

/// Reports what [`update`] would change, and writes nothing.
pub(crate) fn check(dir: &Path) -> Result<Report> {
    with_config(dir, |config| {
        let Some(project) = Project::open(&config)? else {
            return regenerate(config.options.check());
        };
        let mut report = Report::default();
        let (workspace, has_crate) = (&project.workspace, project.has_crate());
        let graph = if has_crate { workspace.resolve_locked()? } else { None };
        match graph.filter(|_| !project.is_patch() || workspace.locked_ash().is_none()) {
            Some(graph) => {
                for Missing { extension, reason } in project.missing(&graph)? {
                    report.due +=
                        &format!("not in {}: {extension} ({reason})\n", config.path.display());
                }
            }
            None if has_crate => {
                report.due = format!("out of date: {}\n", workspace.lock_file().display())
            }
            None => report.due = format!("missing: {}\n", project.crate_dir.display()),
        }
        // A scan runs cargo, which would bring the lock file up to date.
        if has_crate && (report.due.is_empty() || config.options.scanned.is_empty()) {
            let files = project.files(&config.options, &mut report.warnings)?;
            report.due += &check_report::text(&output::compare_crate(&project.crate_dir, &files)?);
        }
        report.done.push(conclusion(&report.due, &project.crate_dir));
        Ok(report)
    })
}

/// Returns the last line of `update --check`.
fn conclusion(due: &str, destination: &Path) -> String {
    if due.is_empty() {
        format!("{} is up to date", destination.display())
    } else {
        "Run `vk-bindgen update`".to_owned()
    }
}

fn with_config(dir: &Path, command: impl FnOnce(Config) -> Result<Report>) -> Result<Report> {
    let path = find_upwards(dir, FILE_NAME)?.ok_or_else(|| {
        Error::new(format!(
            "there is no {FILE_NAME} in this folder or above it; run `vk-bindgen init`"
        ))
        .in_file(paths::absolute(dir).display())
    })?;
    let config = Config::read(&path)?;
    command(config.clone()).map_err(|error| config.locate(error))
}

/// Runs `generate` with the file's options, for a single file or an add-on.
fn regenerate(options: Builder) -> Result<Report> {
    let destination = options.out.clone().or(options.crate_dir.clone()).unwrap_or_default();
    let bindings = options.clone().generate()?;
    let due = check_report::text(bindings.differences());
    let done = if options.check {
        conclusion(&due, &destination)
    } else {
        format!("Wrote {}", destination.display())
    };
    Ok(Report { done: vec![done], due, warnings: bindings.warnings().to_vec() })
}
