//! Tells someone who gives a release number in place of a registry how to fetch that release.

use crate::error::{Error, Result};
use std::path::Path;

const REPOSITORY: &str = "KhronosGroup/Vulkan-Docs";
/// The patch number of the first release whose git tag has a number rather than a date. Patch numbers
/// keep rising from one version to the next.
const FIRST_NUMBERED: u32 = 33;
const FIRST_IN_XML_FOLDER: u32 = 72;
const FIRST_WITH_VIDEO: u32 = 203;

/// Refuses a path such as `1.3.280` or an SDK's `v1.3.280.1`, unless a file or folder has that name.
pub(super) fn refuse_number(path: &Path) -> Result<()> {
    let text = path.to_str().unwrap_or_default();
    let parts = text.trim_start_matches(['v', 'V']).split('.').map(|part| part.parse::<u32>().ok());
    let advice = match parts.collect::<Option<Vec<u32>>>().as_deref() {
        _ if path.exists() => return Ok(()),
        Some([1, minor] | [1, minor, 0]) => {
            format!("For the core API of that version, give --api-version 1.{minor}.")
        }
        Some(&[1, minor, patch] | &[1, minor, patch, _]) => fetch(text, minor, patch),
        _ => return Ok(()),
    };
    Err(Error::new(format!(
        "`{text}` is not a file or a folder, and vk-bindgen downloads nothing. {advice}"
    )))
}

/// Returns instructions to fetch the release into a folder named as typed, so that the same command then works.
fn fetch(folder: &str, minor: u32, patch: u32) -> String {
    if patch < FIRST_NUMBERED {
        return format!("Releases before 1.0.{FIRST_NUMBERED} are tagged by date: see https://github.com/{REPOSITORY}/tags");
    }
    let git_tag = format!("v1.{minor}.{patch}{}", if minor == 0 { "-core" } else { "" });
    let inner = if patch < FIRST_IN_XML_FOLDER { "src/spec" } else { "xml" };
    let files = ["vk.xml"].into_iter().chain((patch >= FIRST_WITH_VIDEO).then_some("video.xml"));
    let command = |file| {
        format!("\n  curl --fail --create-dirs -o {folder}/{file} https://raw.githubusercontent.com/{REPOSITORY}/{git_tag}/{inner}/{file}")
    };
    format!(
        "Fetch that release from Khronos, then run this again:{}",
        files.map(command).collect::<String>()
    )
}
