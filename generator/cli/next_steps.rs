//! Tells the command's user what `Cargo.toml` needs for the output that was just written.

use crate::choices::{Loader, OutputKind};
use crate::error::Result;
use crate::lower::Profile;
use crate::output::quoted;
use crate::Builder;
use std::path::Path;

/// Text for standard error. Empty if there is nothing to add, or nothing was written.
pub(crate) fn text(options: &Builder) -> Result<String> {
    let lines = match (options.output_kind()?, &options.crate_dir) {
        _ if options.check => return Ok(String::new()),
        (OutputKind::File(loader), _) => of_file(options, loader)?,
        (OutputKind::Crate, dir) => of_crate(options, dir.as_deref().unwrap_or(Path::new(".")))?,
    };
    Ok(if lines.is_empty() { lines } else { format!("Add to your Cargo.toml:\n{lines}") })
}

fn of_file(options: &Builder, loader: Loader) -> Result<String> {
    let loader = (loader == Loader::Dynamic).then_some((None, "libloading", "0.8"));
    let parts = options.chosen_parts()?.into_iter().flat_map(|part| part.record().dependencies);
    let mut needed: Vec<_> =
        parts.map(|it| (it.target, it.name, it.version)).chain(loader).collect();
    needed.sort();
    let mut lines = String::new();
    for table in needed.chunk_by(|left, right| left.0 == right.0) {
        let target = table[0].0.map(|cfg| format!("target.'cfg({cfg})'.")).unwrap_or_default();
        lines += &format!("\n[{target}dependencies]\n");
        lines.extend(table.iter().map(|(_, name, version)| format!("{name} = \"{version}\"\n")));
    }
    Ok(lines)
}

fn of_crate(options: &Builder, dir: &Path) -> Result<String> {
    let profile = Profile::of(options.chosen_compat()?);
    let (name, path) = (options.package.name(profile), quoted(&dir.to_string_lossy()));
    let entry = format!("{name} = {{ path = {path} }}");
    Ok(match profile.stands_in_for {
        Some((original, _)) if original == name => format!(
            "\n[patch.crates-io]\n{entry}\n\nIn a workspace, that goes into the root's manifest. \
             Then run this, or Cargo.lock keeps the published crate:\n\ncargo update -p {name}\n"
        ),
        Some((original, _)) => {
            format!("\n[dependencies]\n{original} = {{ package = \"{name}\", path = {path} }}\n")
        }
        None => format!("\n[dependencies]\n{entry}\n"),
    })
}
