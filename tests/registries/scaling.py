#!/usr/bin/env python3
"""Measure what the limits cost, and how time and memory grow with the registry.

    cargo build --release
    python3 tests/registries/scaling.py target/release/vk-bindgen

Prints the two Markdown tables under "Large registries" in docs/performance.md. Each figure is the
best of three runs; the memory comes from GNU time, which must be installed. Exit status 1 means
that a refusal took a second or 200 MB, or that ten times the registry cost over fifteen times the
time or the memory.
"""

import argparse
import copy
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
MAX_BYTES = 64 << 20
NAME = re.compile(r"\b(?:Vk|VK_|vk|PFN_vk)[A-Za-z0-9_]+")
# The copies share what the generator knows by name.
SHARED = re.compile(
    r"Vk(Flags|Flags64|Bool32|Result|StructureType|ObjectType|Instance|PhysicalDevice|Device)"
    r"|VK_(SUCCESS|INCOMPLETE|DEFINE_\w+|(BASE_|COMPUTE_|GRAPHICS_)?VERSION_\d_\d)"
)


class Cost(NamedTuple):
    """What one run took."""

    seconds: float
    megabytes: float


def measure(binary: Path, registry: Path, flags: list[str], refusal: str | None = None) -> Cost:
    """Generate from `registry`. The run must succeed, or fail with the words `refusal`."""
    report = registry.with_name("peak-memory")
    # A child of this script would start out with the script's own peak memory.
    command = ["time", "--format=%M", f"--output={report}", str(binary), "generate"]
    costs = []
    for _ in range(3):
        start = time.perf_counter()
        run = subprocess.run(
            [*command, "--registry", str(registry), *flags],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            check=False,
        )
        seconds = time.perf_counter() - start
        if run.returncode != (2 if refusal else 0) or (refusal or "") not in run.stderr:
            sys.exit(f"unexpected exit status {run.returncode}: {run.stderr[:500]}")
        costs.append(Cost(seconds, int(report.read_text().split()[-1]) * 1024 / 1e6))
    return min(costs)


def past_each_limit(real: str) -> Iterator[tuple[str, bytes, str]]:
    """Yield a title, the real registry pushed past a limit, and words of the refusal."""
    room = MAX_BYTES - len(real.encode()) - 200_000

    def ending_in(xml: str) -> bytes:
        return real.replace("</registry>", f"{xml}</registry>").encode()

    def depending_on(depends: str) -> bytes:
        extension = f'<extension name="VK_A_b" number="9999" depends="{depends}"/>'
        return ending_in(f"<extensions>{extension}</extensions>")

    yield "File size", ending_in(" " * MAX_BYTES), "64 MiB"
    western = b'<?xml version="1.0" encoding="windows-1252"?>'
    yield "File size, once decoded", western + b"\x80" * room, "64 MiB"
    yield "XML nesting, 64 MiB of it", ending_in("<a>" * (room // 3)), "nest deeper"
    late = ending_in("\r\n" * (room // 2) + "<a>" * 100)
    yield "XML nesting, after 64 MiB of CRLF", late, "nest deeper"
    yield "Attributes of one element", ending_in("<a" + " b=''" * (room // 5) + "/>"), "256"
    yield "Tags and attributes", ending_in("<a/>" * (room // 4)), "5000000"
    doubling = "".join(f'<!ENTITY e{n + 1} "&e{n};&e{n};">' for n in range(60))
    doctype = f'<!DOCTYPE registry [<!ENTITY e0 "ha">{doubling}]><registry>&e60;'
    yield "Entities, doubling 60 times", real.replace("<registry>", doctype).encode(), "entity"
    yield "`depends` nesting, 64 MiB of it", depending_on("(" * room), "nests deeper"
    yield "`depends` terms, 64 MiB of them", depending_on("A+" * (room // 2) + "A"), "more terms"
    yield "Array bound", real.replace("</name>[4]", "</name>[4000000000]").encode(), "1048576"


def renamed(element: ElementTree.Element, mark: str) -> ElementTree.Element:
    """Copy `element` with `mark` in every Vulkan name: `VkCopyaImage`, `VK_COPYA_IMAGE_TYPE_2D`."""

    def rename(match: re.Match[str]) -> str:
        name = match[0]
        if SHARED.fullmatch(name):
            return name
        if re.match(r"VK_[A-Z0-9]+_\w*[a-z]", name) and not name.startswith("VK_FORMAT_"):
            return f"{name}_{mark.lower()}"  # An extension keeps its vendor.
        if name.startswith("VK_"):
            return f"VK_{mark.upper()}_{name[3:]}"
        return re.sub("^(PFN_vk|Vk|vk)", rf"\1{mark}", name)

    twin = copy.deepcopy(element)
    for node in twin.iter():
        node.attrib = {key: NAME.sub(rename, value) for key, value in node.attrib.items()}
        node.text = node.text and NAME.sub(rename, node.text)
        node.tail = node.tail and NAME.sub(rename, node.tail)
    return twin


def is_defined_once(element: ElementTree.Element) -> bool:
    """Whether the copies must not define this type or command again."""
    name = element.get("name") or element.findtext("name") or element.findtext("proto/name") or ""
    return not NAME.fullmatch(name) or SHARED.fullmatch(name) is not None


def multiplied(real: str, times: int) -> bytes:
    """The registry with `times` copies of every type, value, command, extension and format."""
    root = ElementTree.fromstring(real)
    originals = list(copy.deepcopy(root))
    for number in range(1, times):
        for index, section in enumerate(originals):
            if section.tag in ("tags", "platforms"):
                continue
            twin = renamed(section, f"Copy{chr(ord('a') + number)}")
            if twin.tag == "types":
                twin[:] = [item for item in twin if not is_defined_once(item)]
            for tag, key in [("extension", "number"), ("enum", "extnumber")]:
                for node in twin.iterfind(f".//{tag}[@{key}]"):
                    node.set(key, str(int(node.attrib[key]) + 1000 * number))
            if twin.tag == "feature":
                # A version exists once, so the copy's blocks join the original's.
                root[index].extend(twin)
            else:
                root.append(twin)
    xml: bytes = ElementTree.tostring(root, encoding="utf-8")
    return xml


def report_limits(binary: Path, registry: Path, real: str) -> bool:
    """Print the table of refusals, and tell whether all are within bounds."""
    print("| Past the limit on | Seconds | MB |\n|---|---|---|")
    holds = True
    for title, content, refusal in past_each_limit(real):
        registry.write_bytes(content)
        cost = measure(binary, registry, [], refusal)
        print(f"| {title} | {cost.seconds:.2f} | {cost.megabytes:.0f} |", flush=True)
        holds &= cost.seconds < 1 and cost.megabytes < 200
    return holds


def report_growth(binary: Path, registry: Path, real: str) -> bool:
    """Print the table of growth, and tell whether it is linear."""
    small, large = registry, registry.with_name("tenfold.xml")
    small.write_bytes(multiplied(real, 1))
    large.write_bytes(multiplied(real, 10))
    sizes = " | ".join(f"{path.stat().st_size / 1e6:.1f} MB of XML" for path in (small, large))
    print(f"\n| Selection | {sizes} | Time | Memory |\n|---|---|---|---|---|")
    holds = True
    for title, flags in [
        ("One extension", ["--extension", "VK_AMD_rasterization_order"]),
        ("Everything, `--no-docs`", ["--no-docs"]),
        ("Everything", []),
    ]:
        one, ten = measure(binary, small, flags), measure(binary, large, flags)
        ratios = [larger / smaller for smaller, larger in zip(one, ten)]
        cells = [f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB" for cost in (one, ten)]
        cells += [f"{ratio:.1f}×" for ratio in ratios]
        print(f"| {title} | {' | '.join(cells)} |", flush=True)
        holds &= max(ratios) <= 15
    return holds


def main() -> int:
    """Print both tables, and return the exit status."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", type=Path, help="a release build of vk-bindgen")
    binary = parser.parse_args().binary.resolve()
    real = (ROOT / "vk.xml").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(ROOT / "video.xml", folder)
        registry = Path(folder) / "vk.xml"
        results = [report(binary, registry, real) for report in (report_limits, report_growth)]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
