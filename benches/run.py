#!/usr/bin/env python3
"""Measures generating and compiling beside their peers, and prints the table of docs/performance.md.

Needs Linux, git, valgrind, a C compiler, the Vulkan headers and about twenty minutes on a quiet machine.
Exit status 1 means that a target was missed.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import add_on
import builds
import layer
import report
import setup
from measure import ROOT, Command, Cost, Job, Row, interleaved, run
from packages import GENERATOR, Packages

PROBES = ROOT / "target/probes"
PARTS = ["generate", *builds.PARTS, "edit", "setup", "add-on", "layer", "size", "instructions"]


def probe(name: str) -> Path:
    run(["cargo", "build", "--release", "--bin", name, "--target-dir", PROBES], ROOT / "benches/probes")
    return PROBES / "release" / name


def generator_rows(work: Path, spec: Path | None, rounds: int) -> list[Row]:
    def fresh_crate(*flags: str | Path) -> Cost:
        shutil.rmtree(work / "fresh", ignore_errors=True)
        return run([GENERATOR, "generate", "--crate", work / "fresh", *flags])

    def row(work: str, costs: dict[str, Cost], ours: str, limit: float) -> Row:
        return Row(work, costs[ours].seconds * 1e3, costs["parse"].seconds * 1e3, "parsing alone", "ms", limit)

    parse = partial(run, [probe("parse_only"), ROOT / "vk.xml"])
    one = partial(run, [GENERATOR, "generate", "--extension", "VK_AMD_rasterization_order"])
    quick = interleaved({"parse": parse, "one": one}, 13 * rounds)
    with_spec: dict[str, Job] = {"spec": partial(fresh_crate, "--spec", spec)} if spec else {}
    costs = interleaved({"parse": parse, "whole": fresh_crate, **with_spec}, 3 * rounds)
    return [
        row("Generate one extension", quick, "one", 3),
        row("Generate the whole crate", costs, "whole", 15),
        Row("Its peak memory", costs["whole"].megabytes, 150, "the limit", "MB", 1),
        *(row("Generate the whole crate with `--spec`", costs, name, 60) for name in with_spec),
    ]


def size_rows(packages: Packages) -> list[Row]:
    def kilobytes(user: Path) -> float:
        run(["cargo", "build", "--release"], user)
        return (user / "target/release" / user.name).stat().st_size / 1e3

    ours, peer = kilobytes(packages.on_crate), kilobytes(packages.on_ash)
    return [Row("A small program's stripped release binary", ours, peer, builds.ASH, "kB", 1)]


def instruction_rows(work: Path) -> list[Row]:
    calls = probe("calls")

    def instructions(pair: str, side: str) -> float:
        command: Command = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={work}/callgrind", f"--toggle-collect=calls::{pair}_*"]
        log = subprocess.run([*command, calls, f"{pair}_{side}"], capture_output=True, text=True, check=True).stderr
        return int(re.findall(r"Collected : (\d+)", log)[0]) / 10_000

    pairs = [("Two wrapper calls", "calls"), ("Filling a chain of three structures", "fill"), ("Dropping a buffer's guard", "destroy")]
    return [Row(label, instructions(pair, "wrapped"), instructions(pair, "raw"), "raw code", "instr.", 1) for label, pair in pairs]


def measure(packages: Packages, parts: list[str], spec: Path | None, rounds: int) -> list[Row]:
    # In this order, later parts find their dependencies built.
    steps = {
        "generate": partial(generator_rows, packages.folder, spec, rounds),
        "compile": partial(builds.build_rows, packages, parts, rounds),
        "edit": partial(builds.edit_rows, packages, rounds),
        "setup": partial(setup.rows, packages, rounds),
        "add-on": partial(add_on.add_on_rows, packages, rounds),
        "layer": partial(layer.rows, packages, rounds),
        "size": partial(size_rows, packages),
        "instructions": partial(instruction_rows, packages.folder),
    }
    rows: list[Row] = []
    for name, step in steps.items():
        if name in parts or name == "compile":
            measured = step()
            print(*map(report.line, measured), sep="\n", file=sys.stderr)
            rows += measured
    return rows


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--spec", type=lambda path: Path(path).resolve(), help="a Vulkan-Docs checkout, for the row that needs one")
    parser.add_argument("--rounds", type=int, default=3, help="how often each build is timed (default: 3)")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="run these parts alone")
    parser.add_argument("--write", action="store_true", help="put the rows into docs/performance.md, and redraw its chart")
    arguments = parser.parse_args()

    run(["cargo", "build", "--release", "--target-dir", ROOT / "target"], ROOT)
    with tempfile.TemporaryDirectory() as folder:
        rows = measure(Packages(Path(folder)), arguments.only, arguments.spec, arguments.rounds)
    print(report.table(rows))
    if arguments.write:
        report.update(ROOT / "docs/performance.md", rows)
    return 0 if all(row.holds for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
