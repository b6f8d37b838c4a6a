//! The rows of the C compilers' tables that compile-time assertions leave out: bit-fields, the
//! values of video enums, and enumerants that lack their type's prefix.

use crate::support::{read, run_program, shared};
use heck::{ToShoutySnakeCase, ToSnakeCase};

const HOST: &str = "x86_64-unknown-linux-gnu";
const OTHERS: [&str; 3] =
    ["aarch64-apple-darwin", "i686-unknown-linux-gnu", "x86_64-pc-windows-gnu"];

/// No rule gives these their Rust names, so they are spelt out.
const UNPREFIXED: [(&str, &str); 9] = [
    (
        "VK_PIPELINE_RASTERIZATION_STATE_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT",
        "PIPELINE_RASTERIZATION_STATE_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_EXT",
    ),
    (
        "VK_PIPELINE_RASTERIZATION_STATE_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR",
        "PIPELINE_RASTERIZATION_STATE_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_KHR",
    ),
    ("VK_STENCIL_FRONT_AND_BACK", "STENCIL_FRONT_AND_BACK"),
    ("VK_COLORSPACE_SRGB_NONLINEAR_KHR", "COLORSPACE_SRGB_NONLINEAR"),
    ("VK_QUERY_SCOPE_COMMAND_BUFFER_KHR", "QUERY_SCOPE_COMMAND_BUFFER"),
    ("VK_QUERY_SCOPE_RENDER_PASS_KHR", "QUERY_SCOPE_RENDER_PASS"),
    ("VK_QUERY_SCOPE_COMMAND_KHR", "QUERY_SCOPE_COMMAND"),
    ("VK_HDR_SMPTE_ST_209450_POWER_PREFERENCE_COLOR_ACCURACY_GOOGLE", "COLOR_ACCURACY"),
    ("VK_HDR_SMPTE_ST_209450_POWER_PREFERENCE_LOW_POWER_GOOGLE", "LOW_POWER"),
];

/// Prints where a setter puts all ones, after checking that the getter reads just those bits.
const PROBE: &str = r#"
use bindings::vk;

trait Raw { fn ones() -> Self; fn raw(self) -> u32; }
impl Raw for u32 { fn ones() -> Self { !0 } fn raw(self) -> u32 { self } }
impl Raw for vk::GeometryInstanceFlagsKHR {
    fn ones() -> Self { Self::from_raw(!0) }
    fn raw(self) -> u32 { self.as_raw() }
}

fn bits<T, V: Raw>(row: &str, set: fn(&mut T, V), get: fn(&T) -> V) {
    // Bytes of the program's own, so that padding has a value too.
    let mut memory = vec![0_u64; size_of::<T>().div_ceil(8)];
    // SAFETY: the memory is large and aligned enough, and these structures are plain numbers.
    set(unsafe { &mut *memory.as_mut_ptr().cast() }, V::ones());
    let ones: Vec<_> = (0..memory.len() * 64).filter(|at| memory[at / 64] >> (at % 64) & 1 == 1).collect();
    let (offset, width) = (ones[0], ones.len());
    assert_eq!(ones[width - 1], offset + width - 1, "{row}");
    // SAFETY: the memory is initialised and as large as the structure.
    let read = |memory: &[u64]| get(unsafe { &*memory.as_ptr().cast() }).raw();
    assert_eq!(read(&memory), u32::MAX >> (32 - width), "{row}");
    assert_eq!(read(&Vec::from_iter(memory.iter().map(|word| !word))), 0, "{row}");
    println!("{row}\t{offset}\t{width}");
}

fn value(row: &str, value: i128) {
    println!("{row}\t{value}");
}
"#;

fn lacks_prefix(owner: &str, enumerant: &str) -> bool {
    let untagged = owner.trim_end_matches(|last: char| last.is_ascii_uppercase());
    let stem = untagged.replace("FlagBits", "");
    let words = stem.trim_end_matches(|last: char| last.is_ascii_digit());
    let prefix = match &stem[words.len()..] {
        "" => format!("{}_", words.to_shouty_snake_case()),
        number => format!("{}_{number}_", words.to_shouty_snake_case()),
    };
    owner != "VkResult" && !enumerant.to_uppercase().starts_with(&prefix)
}

fn columns(row: &str) -> [&str; 3] {
    let mut columns = row.split('\t');
    [(); 3].map(|()| columns.next().unwrap_or_default())
}

fn rows_of(target: &str) -> Vec<String> {
    let table = read(shared(&format!("abi/1.4.366-{target}.tsv")));
    let is_left_out = |row: &&str| match columns(row) {
        ["value", owner, name] => owner.starts_with("StdVideo") || lacks_prefix(owner, name),
        [kind, ..] => kind == "bits",
    };
    table.lines().filter(is_left_out).map(str::to_owned).collect()
}

/// The statement that prints the row as the bindings have it.
fn statement(row: &str) -> String {
    let [kind, owner, name] = columns(row);
    let label = format!("{kind}\t{owner}\t{name}");
    let rust_owner = owner.strip_prefix("Vk").map(|owner| owner.replace("FlagBits", "Flags"));
    let bits =
        |ty: String, name: String| format!("bits({label:?}, {ty}::set_{name}, {ty}::{name});");
    match (kind, rust_owner) {
        ("bits", None) => bits(format!("vk::native::{owner}"), name.to_owned()),
        ("bits", Some(owner)) => bits(format!("vk::{owner}"), name.to_snake_case()),
        (_, None) => format!("value({label:?}, vk::native::{owner}_{name}.into());"),
        (_, Some(owner)) => {
            let (_, name) = UNPREFIXED.iter().find(|(c_name, _)| *c_name == name).expect(row);
            format!("value({label:?}, vk::{owner}::{name}.as_raw().into());")
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_bindings_reproduce_every_such_row() {
    let rows = rows_of(HOST);
    let count = |start| rows.iter().filter(|row| row.starts_with(start)).count();
    assert_eq!(["bits", "value\tStdVideo", "value\tVk"].map(count), [348, 309, 9]);

    let bindings = vk_bindgen::builder().no_docs().generate().unwrap().to_string();
    let statements: Vec<_> = rows.iter().map(|row| statement(row)).collect();
    let printed =
        run_program(&bindings, &format!("{PROBE}fn main() {{\n{}\n}}", statements.join("\n")));
    assert_eq!(printed.lines().count(), rows.len());
    for (ours, row) in printed.lines().zip(&rows) {
        assert_eq!(ours, row);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn those_rows_are_the_same_on_every_target() {
    let rows = rows_of(HOST);
    assert!(!rows.is_empty());
    for target in OTHERS {
        assert_eq!(rows_of(target), rows, "{target}");
    }
}
