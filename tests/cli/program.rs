//! Programs for the commands to read.

use crate::cli;
use crate::support::{scratch, write};
use serde_json::Value;
use tempfile::TempDir;

/// A folder with these files.
pub fn program(files: &[(&str, &str)]) -> TempDir {
    let folder = scratch();
    for (name, text) in files {
        write(folder.path().join(name), text);
    }
    folder
}

pub fn report(files: &[(&str, &str)]) -> Value {
    cli!("uses", program(files).path(), "--json").json()
}

/// One key of each entry of a JSON array.
pub fn column<'a>(entries: &'a Value, key: &str) -> Vec<&'a str> {
    entries.as_array().unwrap().iter().map(|entry| entry[key].as_str().unwrap()).collect()
}

/// The version and the extensions, and after a `?` what stays doubtful.
pub fn summary(report: &Value) -> String {
    let mut words = vec![report["api_version"].as_str().unwrap().to_owned()];
    let extensions = report["extensions"].as_array().unwrap().iter();
    words.extend(extensions.map(|name| name.as_str().unwrap().to_owned()));
    words.extend(column(&report["doubtful"], "needs").iter().map(|needs| format!("?{needs}")));
    words.dedup();
    words.join(" ").replace("VK_", "")
}
