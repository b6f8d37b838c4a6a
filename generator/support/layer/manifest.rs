/// Returns the JSON manifest of an explicit layer, which is loaded only when it is enabled by name.
///
/// `library_path` is absolute, or starts with `./` to be relative to the manifest. A bare file name
/// is looked up in the system's library search path.
pub fn explicit_manifest<L: Layer>(library_path: &str) -> String {
    manifest::<L>(library_path, Vec::new())
}

/// Returns the JSON manifest of an implicit layer, which every application loads.
///
/// Setting the environment variable `disable_variable` turns it off. If there is an
/// `enable_variable`, the layer is loaded only when that is set to `1`. `library_path` is as for
/// [`explicit_manifest`].
///
/// # Panics
///
/// Panics if `disable_variable` is empty, since the loader requires one.
pub fn implicit_manifest<L: Layer>(
    library_path: &str,
    disable_variable: &str,
    enable_variable: Option<&str>,
) -> String {
    assert!(!disable_variable.is_empty(), "an implicit layer needs a variable that disables it");
    let setting = |variable| format!(r#"{{ {}: "1" }}"#, json_string(variable));
    let mut members = Vec::from([("disable_environment", setting(disable_variable))]);
    members.extend(enable_variable.map(|variable| ("enable_environment", setting(variable))));
    if !L::HIDDEN_INSTANCE_EXTENSIONS.is_empty() {
        let functions =
            r#"{ "vkEnumerateInstanceExtensionProperties": "vk_layerFilterInstanceExtensions" }"#;
        members.push(("pre_instance_functions", functions.into()));
    }
    manifest::<L>(library_path, members)
}

/// Returns a manifest with the common members, followed by `more`, whose values are already JSON.
fn manifest<L: Layer>(library_path: &str, more: Vec<(&str, String)>) -> String {
    let (major, minor, patch) = (
        vk::api_version_major(L::API_VERSION),
        vk::api_version_minor(L::API_VERSION),
        vk::api_version_patch(L::API_VERSION),
    );
    let mut members = Vec::from([
        ("name", json_name(L::NAME)),
        ("type", json_string("GLOBAL")),
        ("library_path", json_string(library_path)),
        ("api_version", format!(r#""{major}.{minor}.{patch}""#)),
        ("implementation_version", format!(r#""{}""#, L::VERSION)),
        ("description", json_string(L::DESCRIPTION)),
    ]);
    for (key, extensions) in [
        ("instance_extensions", L::INSTANCE_EXTENSIONS),
        ("device_extensions", L::DEVICE_EXTENSIONS),
    ] {
        if !extensions.is_empty() {
            members.push((key, json_array(extensions.iter().map(json_extension))));
        }
    }
    members.extend(more);
    let lines: Vec<_> =
        members.iter().map(|(key, value)| format!("    \"{key}\": {value}")).collect();
    let layer = lines.join(",\n");
    format!("{{\n  \"file_format_version\": \"1.1.2\",\n  \"layer\": {{\n{layer}\n  }}\n}}\n")
}

fn json_extension(extension: &Extension) -> String {
    format!(
        r#"{{ "name": {}, "spec_version": "{}", "entrypoints": {} }}"#,
        json_name(extension.name),
        extension.spec_version,
        json_array(extension.commands.iter().map(|name| json_name(name))),
    )
}

fn json_array(values: impl Iterator<Item = String>) -> String {
    format!("[{}]", values.collect::<Vec<_>>().join(", "))
}

fn json_name(name: &CStr) -> String {
    json_string(&name.to_string_lossy())
}

fn json_string(text: &str) -> String {
    let escape = |character| match character {
        '"' | '\\' => format!("\\{character}"),
        '\0'..='\x1f' => format!("\\u{:04x}", u32::from(character)),
        _ => String::from(character),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
