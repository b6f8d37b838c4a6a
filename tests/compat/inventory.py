#!/usr/bin/env python3
"""Writes the inventory of ash 0.38, from which the generator knows what an add-on must supply.

Exit status: 0 on success, 1 if `--check` finds the file out of date, 2 if ash cannot be documented.
"""

import argparse
import re
import sys
from pathlib import Path

import rustdoc
from interface import ash_listing
from listing import Item, Listing
from signatures import CLOSE, OPEN

FILE = Path(__file__).resolve().parents[2] / "generator/lower/add_on/ash-0.38.txt"
HEADER = """\
# The names that ash 0.38 has. Written by tests/compat/inventory.py; inventory.rs explains the format.
"""
# The registry has `uint64_t` where ash has the union for an acceleration structure's reference.
SIZES = {"1": "u8 i8 c_char", "2": "u16 i16", "4": "u32 i32 f32 c_int c_uint", "8": f"u64 i64 f64 {OPEN}vk::AccelerationStructureReferenceKHR{CLOSE}", "z": "usize"}
DISPATCHERS = ("Entry", "Instance", "Device")
NAME = f"{OPEN}([^{CLOSE}<]*)[^{CLOSE}]*{CLOSE}"


def shape_letter(rust_type: str) -> str:
    """Classifies the type of a field or parameter."""
    if rust_type.startswith(("*", "core::option::Option", "unsafe extern")):
        return "p"
    if rust_type.startswith("["):
        return "a"
    return next((letter for letter, names in SIZES.items() if rust_type in names.split()), "n")


def parameters(function_type: str) -> list[str]:
    """Returns the parameters' types. Those of a `PFN_*` type are not nested in parentheses."""
    inner = function_type.partition("(")[2].partition(")")[0]
    return inner.split(", ") if inner else []


def is_plain_field(name: str, field: Item) -> bool:
    """Leaves out the lifetime marker and the storage of bit-fields."""
    return not name.startswith(("_marker", "_bitfield", "__bindgen")) and "Packed24_8" not in field.signature


def inventory(ash: Listing) -> str:
    """Returns the text of the file."""
    members: dict[str, set[str]] = {}
    shapes: dict[str, str] = {}
    for key, item in ash.items.items():
        if key.startswith(("type ", "value ")) and not item.path.endswith(("::NAME", "::SPEC_VERSION", "Fn")):
            members.setdefault(item.path, set())
            debug = f"impl <{OPEN}{item.path}{CLOSE} as core::fmt::Debug>"
            if item.path.startswith("vk::") and item.kind in ("struct", "union") and debug not in ash.items:
                members[item.path].add("!Debug")
            if "::PFN_" in item.path:
                shapes[item.path] = "".join(map(shape_letter, parameters(item.meaning)))
    for item in ash.items.values():
        if found := re.fullmatch(f"<{NAME} as {OPEN}vk::(Extends\\w+){CLOSE}>", item.path):
            members[found[1]].add(found[2])
        elif found := re.fullmatch(f"{NAME}(?:::|\\.)(\\w+)", item.path):
            owner, name = found.groups()
            is_in_vk = owner.startswith("vk::")
            if is_in_vk and item.kind == "field" and is_plain_field(name, item):
                shapes[owner] = shapes.get(owner, "") + shape_letter(item.signature)
            elif item.kind == "associated constant" or item.kind == "method" and not is_in_vk and owner.endswith(DISPATCHERS):
                members[owner].add(name)
    lines = ([path, *([f"={shapes[path]}"] if path in shapes else []), *sorted(members[path])] for path in sorted(members))
    return HEADER + "".join(" ".join(words) + "\n" for words in lines)


def main() -> int:
    """Runs the command line and returns its exit status."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="compare with the file instead of writing it")
    arguments = parser.parse_args()
    try:
        text = inventory(ash_listing())
    except rustdoc.ToolError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    if not arguments.check:
        FILE.write_bytes(text.encode())
    elif FILE.read_bytes() != text.encode():
        print(f"{FILE} differs from the published ash; run {Path(__file__).name}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
