//! Rewrites the library's messages for the command line.

/// Returns a message as the command prints it: `` `Builder::api_version` `` becomes `--api-version`, and
/// `` `Builder::foreign_type("A", "B")` `` becomes `` `--foreign-type A=B` ``.
pub(super) fn naming_flags(message: &str) -> String {
    let flag =
        |method: &str| format!("--{}", method.replace("crate_dir", "crate").replace('_', "-"));
    let mut pieces = message.split("`Builder::");
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (call, rest) = piece.split_once('`').unwrap_or((piece, ""));
        text += &match call.split_once('(') {
            None => flag(call),
            Some((method, values)) => {
                format!("`{} {}`", flag(method), values.replace(['"', ')'], "").replace(", ", "="))
            }
        };
        text += rest;
    }
    text
}
