"""Tests the interface check on copies of ash. Run: python3 tests/compat/test_interface.py"""

import re
import shutil
import tempfile
import unittest
from pathlib import Path

import rustdoc
from interface import ash_listing, find_misses, stand_in_listing

#: A file under `src`, a regular expression, and what replaces each of its matches.
Edit = tuple[str, str, str]

DEFINITIONS = "vk/definitions.rs"

#: Edits that no program notices.
HARMLESS: list[Edit] = [
    # A renamed structure with an alias left, on which its `impl` blocks now stand.
    (
        DEFINITIONS,
        r"(?s)pub struct ClearRect (\{.*?\})",
        r"pub struct Wipe \1 pub type ClearRect = Wipe;",
    ),
    (DEFINITIONS, r"\bSubmitInfo\b", "Batch"),
    (DEFINITIONS, r"\Z", "#[doc(hidden)] pub type SubmitInfo<'b> = Batch<'b>;"),
    (DEFINITIONS, r"\bExtendsFenceCreateInfo\b", "ExtendsFence"),
    (DEFINITIONS, r"\Z", "pub use self::ExtendsFence as ExtendsFenceCreateInfo;"),
    (DEFINITIONS, r"<T: (ExtendsFence \+ \?Sized)>(.*)T\) -> Self", r"<N>\2N) -> Self where N: \1"),
    (DEFINITIONS, r"pub fn x\(mut self, x: i32\)", "pub const fn x(self, left: core::ffi::c_int)"),
    (DEFINITIONS, r"\[u8; UUID_SIZE\]", "[u8; 2 * 8]"),
    # Elided lifetimes, written out.
    ("device.rs", r"fp_v1_0\(&self\) -> &", "fp_v1_0<'s>(&'s self) -> &'s "),
    (
        DEFINITIONS,
        r"fn bindings\(mut self, bindings: &'a \[(\w+)<'a>\]\) -> Self",
        r"fn bindings(self, bindings: &'a [\1<'a>]) -> DescriptorSetLayoutCreateInfo<'a>",
    ),
    ("device.rs", r"\bvk::DeviceSize\b", "u64"),
    ("vk/macros.rs", r"BitOr for", "BitOr<Self> for"),
    ("lib.rs", r"\Z", "pub use entry::MissingEntryPoint;"),
]

#: Edits that some program notices, by the one miss that each must cause.
BREAKING: dict[str, Edit] = {
    "Device::device_wait_idle": ("device.rs", r"pub (unsafe fn device_wait_idle)", r"\1"),
    "Device::cmd_set_line_width": ("device.rs", r"line_width: f32", "line_width: f64"),
    "Device::queue_wait_idle": ("device.rs", r"unsafe (fn queue_wait_idle)", r"\1"),
    "vk::version_patch": (DEFINITIONS, r"const (fn version_patch)", r"\1"),
    "vk::XYColorEXT": (DEFINITIONS, r"pub struct XYColorEXT \{", r"\g<0> pub z: f32,"),
    "vk::Offset2D.x": (DEFINITIONS, r"(pub struct Offset2D \{\s*pub x: )i32", r"\1i64"),
    "vk::PFN_vkCmdDraw": ("vk/features.rs", r"pub (type PFN_vkCmdDraw )", r"pub(crate) \1"),
    "vk::GetLatencyMarkerInfoNV::timings": (
        DEFINITIONS,
        r"(timings: &'a mut \[\w+)<'_>",
        r"\1<'a>",
    ),
    "vk::DeviceQueueCreateInfo::queue_priorities": (DEFINITIONS, r"(priorities: &)'a ", r"\1"),
    "Device::fp_v1_1": ("device.rs", r"fp_v1_1\(&self\) -> &", "fp_v1_1<'s>(&self) -> &'s "),
    "vk::DeviceCreateInfo::enabled_layer_names": (
        DEFINITIONS,
        r"#\[deprecated[^\]]*\]((?:\s*#\[[^\]]*\])*\s*pub fn enabled_layer_names)",
        r"\1",
    ),
    "vk::Offset2D.y": (
        DEFINITIONS,
        r"(pub struct Offset2D \{[^}]*)pub y",
        r"\1#[deprecated] pub y",
    ),
    "<vk::SubmitInfo as core::marker::Send>": (
        DEFINITIONS,
        r"unsafe impl Send for Batch<'_> \{\}",
        "",
    ),
}


def missed_paths(edits: list[Edit]) -> list[str]:
    """The misses of an edited copy of ash. rustdoc checks no function body, so none is adapted."""
    original = Path(rustdoc.package(rustdoc.PUBLISHED_ASH)["manifest_path"]).parent
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copytree(original, Path(folder) / "ash"))
        for name, pattern, replacement in edits:
            file = copy / "src" / name
            text, count = re.subn(pattern, replacement, file.read_text(encoding="utf-8"))
            assert count > 0, f"nothing in {name} matches {pattern}"
            file.write_text(text, encoding="utf-8")
        return [miss.path for miss in find_misses(ash_listing(), stand_in_listing(copy))]


class InterfaceTest(unittest.TestCase):
    maxDiff = None

    def test_a_copy_has_no_misses(self) -> None:
        self.assertEqual(missed_paths([]), [])

    def test_only_breaking_edits_are_misses(self) -> None:
        self.assertEqual(missed_paths([*HARMLESS, *BREAKING.values()]), sorted(BREAKING))


if __name__ == "__main__":
    unittest.main()
