//! Keeps the committed SPIR-V in step with its GLSL.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::Result;

const FOLDERS: [&str; 2] = ["examples/shaders", "tests/driver/shaders"];

#[test]
#[ignore = "needs a Vulkan driver and the validation layers"]
fn committed_spirv_is_what_glslang_gives() -> Result<()> {
    for folder in FOLDERS {
        let sources = sources_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder))?;
        assert!(!sources.is_empty(), "no shaders in {folder}");
        for source in sources {
            let name = source.display();
            let compiled = compile(&source)?;
            assert!(
                fs::read(format!("{name}.spv")).is_ok_and(|committed| committed == compiled),
                "stale or missing; run: glslangValidator -V {name} -o {name}.spv"
            );
        }
    }
    Ok(())
}

/// Includes the source that each `.spv` implies, so that one left without a source is noticed.
fn sources_in(folder: &Path) -> Result<BTreeSet<PathBuf>> {
    let mut sources = BTreeSet::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let is_compiled = path.extension().is_some_and(|extension| extension == "spv");
        sources.insert(if is_compiled { path.with_extension("") } else { path });
    }
    Ok(sources)
}

fn compile(source: &Path) -> Result<Vec<u8>> {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("shader.spv");
    let output = Command::new("glslangValidator")
        .arg("-V")
        .arg(source)
        .arg("-o")
        .arg(&target)
        .output()
        .map_err(|error| format!("cannot run glslangValidator (install glslang-tools): {error}"))?;
    let log = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{}: {}", source.display(), String::from_utf8_lossy(&log));
    Ok(fs::read(target)?)
}
