//! Generates a project's crate at build time.

use super::Config;
use crate::error::{Error, Result};
use crate::output;
use crate::pipeline::{Content, Rendered, Selected};
use crate::side::build_script;
use std::path::Path;

/// Generates the crate that a `vk-bindgen.toml` describes into `OUT_DIR`, from a build script.
///
/// `vk-bindgen init --build-script` writes the `build.rs` that makes this call, and a `lib.rs` that
/// includes `OUT_DIR/src/lib.rs`. Cargo runs the script again only when the file changes, or a
/// registry or specification that it names. This needs the cargo feature `config`.
///
/// ```no_run
/// fn main() -> vk_bindgen::Result<()> {
///     vk_bindgen::build_from_config("../../vk-bindgen.toml")
/// }
/// ```
pub fn build_from_config(path: impl AsRef<Path>) -> Result<()> {
    let path = path.as_ref();
    let out_dir = build_script::out_dir()
        .ok_or_else(|| Error::new("`build_from_config` works only in a build script"))?;
    let config = Config::read(path)?;
    let rendered = Selected::new(&config.options).and_then(|all| all.render(&config.options));
    let Rendered { content, warnings, mut inputs, .. } =
        rendered.map_err(|error| config.locate(error))?;
    let Content::Crate(files) = content else {
        let message = "`build_from_config` needs the key `crate` instead of `out`";
        return Err(Error::new(message).in_file(path.display()));
    };
    for (name, text) in files.iter().filter(|(name, _)| name.starts_with("src/")) {
        // An included file cannot have inner attributes or inner documentation.
        let is_inner = |line: &str| line.starts_with("#![") || line.starts_with("//!");
        let lines = text.split_inclusive('\n');
        let text: String = lines.filter(|line| name != "src/lib.rs" || !is_inner(line)).collect();
        output::write_file(&out_dir.join(name), &text)?;
    }
    inputs.push(path.to_owned());
    let is_linked = std::env::var_os("CARGO_FEATURE_LINKED").is_some();
    build_script::print_directives(is_linked, &inputs, &warnings);
    Ok(())
}
