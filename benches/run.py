#!/usr/bin/env python3
"""Measures generating and compiling beside their peers, and prints the table of docs/performance.md.

Needs Linux, valgrind, a Vulkan-Docs checkout and about ten quiet minutes.
Exit status 1 means that a target was missed.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import report
from measure import Command, Cost, Row, interleaved, run

ROOT = Path(__file__).resolve().parent.parent
PROBES = ROOT / "target/probes"
GENERATOR = ROOT / "target/release/vk-bindgen"
ASH = 'ash = "0.38"'
COMPUTE_SOURCES = ["compute.rs", *(f"common/{name}" for name in "mod.rs failure.rs instance.rs descriptor.rs square.rs gpu".split())]
# Cargo compiles a path dependency incrementally and a published one not; both sides count as published.
AS_PUBLISHED = {"CARGO_INCREMENTAL": "0"}


def generator_rows(work: Path, spec: Path) -> list[Row]:
    def fresh_crate(*flags: str | Path) -> Cost:
        shutil.rmtree(work / "whole", ignore_errors=True)
        return run([GENERATOR, "generate", "--crate", work / "whole", *flags])

    parse = partial(run, [PROBES / "release/parse_only", ROOT / "vk.xml"])
    one = partial(run, [GENERATOR, "generate", "--extension", "VK_AMD_rasterization_order"])
    quick = interleaved({"parse": parse, "one": one}, 41)
    costs = interleaved({"parse": parse, "whole": fresh_crate, "spec": partial(fresh_crate, "--spec", spec)}, 11)
    return [
        Row("Generate one extension", quick["one"].seconds * 1e3, quick["parse"].seconds * 1e3, "ms", 2),
        Row("Generate the whole crate", costs["whole"].seconds * 1e3, costs["parse"].seconds * 1e3, "ms", 20),
        Row("Its peak memory, against the limit", costs["whole"].megabytes, 150, "MB", 1),
        Row("Generate the whole crate with `--spec`", costs["spec"].seconds * 1e3, costs["parse"].seconds * 1e3, "ms", 60),
    ]


def package(folder: Path, dependency: str, main: str = "fn main() {}\n") -> Path:
    (folder / "src").mkdir(parents=True)
    (folder / "src/main.rs").write_text(main)
    manifest = f'[package]\nname = "user"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n[dependencies]\n{dependency}\n'
    (folder / "Cargo.toml").write_text(manifest)
    run(["cargo", "fetch"], folder)
    return folder


def rebuild(user: Path, name: str, command: Command) -> Callable[[], Cost]:
    """A job that compiles the package `name` from nothing, with its own dependencies built."""
    profile = [flag for flag in command if flag == "--release"]
    run(["cargo", *command, "-p", "libloading"], user, AS_PUBLISHED)

    def job() -> Cost:
        run(["cargo", "clean", *profile, "-p", name], user)
        return run(["cargo", *command, "-p", name], user, AS_PUBLISHED)

    return job


def build_rows(work: Path, rounds: int) -> list[Row]:
    def generated(label: str, *flags: str | Path, name: str = "vk-bindings", features: str = "") -> Path:
        run([GENERATOR, "generate", "--crate", work / label, *flags])
        return package(work / f"{label}-user", f'{name} = {{ path = "../{label}", features = [{features}] }}')

    scans = [part for name in COMPUTE_SOURCES for part in ("--scan", ROOT / "examples" / name)]
    wgpu_user = package(work / "wgpu", 'wgpu = "31"')
    ash, default = package(work / "ash-user", ASH), generated("default")
    subset = generated("subset", "--api-version", "1.3", "--extension", "VK_KHR_swapchain,VK_EXT_debug_utils")
    jobs = {
        "all": rebuild(generated("all", features='"all", "linked"'), "vk-bindings", ["build"]),
        "subset": rebuild(subset, "vk-bindings", ["build"]),
        "scan": rebuild(generated("scan", *scans), "vk-bindings", ["build"]),
        "wgpu": rebuild(generated("stand-in", "--compat", "ash-0.38", "--scan", wgpu_user, name="ash"), "ash", ["build"]),
    }
    for label, command in [("debug", ["build"]), ("check", ["check"]), ("release", ["build", "--release"])]:
        jobs[f"ash {label}"] = rebuild(ash, "ash", command)
        jobs[label] = rebuild(default, "vk-bindings", command)
    costs = interleaved(jobs, rounds)

    def row(work: str, ours: str, peer: str, limit: float) -> Row:
        return Row(work, costs[ours].seconds, costs[peer].seconds, "s", limit)

    return [
        row("Debug build, default features", "debug", "ash debug", 0.75),
        row("Debug build, every feature", "all", "ash debug", 1),
        row("Debug build, Vulkan 1.3 with two extensions", "subset", "ash debug", 0.25),
        row("Debug build, `--scan` of the compute example", "scan", "ash debug", 0.08),
        row("Debug build, the stand-in scanned for wgpu", "wgpu", "ash debug", 0.3),
        row("`cargo check`, default features", "check", "ash check", 1),
        row("Release build, default features", "release", "ash release", 1),
        Row("rustc's peak memory, debug build", costs["debug"].megabytes, costs["ash debug"].megabytes, "MB", 1),
    ]


def cold_rows(work: Path, rounds: int) -> list[Row]:
    example = ROOT / "examples/build-script"
    on_ash = re.sub(r"mod vulkan \{.*?\}\n", "use ash as vulkan;\n", (example / "src/main.rs").read_text(), count=1, flags=re.S)
    peer = package(work / "cold-ash", ASH, on_ash)
    ours = Path(shutil.copytree(example, work / "cold-ours", ignore=shutil.ignore_patterns("target")))
    (ours / "Cargo.toml").write_text((example / "Cargo.toml").read_text().replace("../..", str(ROOT)))
    run(["cargo", "fetch"], ours)

    def cold(folder: Path) -> Cost:
        shutil.rmtree(folder / "target", ignore_errors=True)
        return run(["cargo", "build"], folder, AS_PUBLISHED)

    costs = interleaved({"ours": partial(cold, ours), "ash": partial(cold, peer)}, rounds)
    return [Row("Cold build of the `build.rs` example", costs["ours"].seconds, costs["ash"].seconds, "s", 1)]


def size_rows(work: Path) -> list[Row]:
    def kilobytes(label: str, dependency: str) -> float:
        user = package(work / label, dependency, (ROOT / "tests/fixtures/ash_program.rs").read_text())
        run(["cargo", "build", "--release"], user, {"CARGO_PROFILE_RELEASE_STRIP": "true"})
        return (user / "target/release/user").stat().st_size / 1e3

    ours = kilobytes("size-ours", f'ash = {{ package = "vk-bindings", path = "{ROOT}/generated" }}')
    return [Row("A small program's stripped release binary", ours, kilobytes("size-ash", ASH), "kB", 1)]


def instruction_rows(work: Path) -> list[Row]:
    def instructions(pair: str, side: str) -> float:
        command: Command = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={work}/callgrind", f"--toggle-collect=calls::{pair}_*"]
        log = subprocess.run([*command, PROBES / "release/calls", f"{pair}_{side}"], capture_output=True, text=True, check=True).stderr
        return int(re.findall(r"Collected : (\d+)", log)[0]) / 10_000

    pairs = [("Two wrapper calls", "calls"), ("Filling a chain of three structures", "fill")]
    return [Row(label, instructions(pair, "wrapped"), instructions(pair, "raw"), "instr.", 1) for label, pair in pairs]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--spec", type=lambda path: Path(path).resolve(), required=True, help="a Vulkan-Docs checkout")
    parser.add_argument("--rounds", type=int, default=3, help="how often each build is timed")
    parser.add_argument("--only", nargs="+", choices=["generate", "build", "cold", "size", "instructions"], help="run these parts alone")
    parser.add_argument("--chart", type=Path, help="also draw the build times as an SVG file")
    arguments = parser.parse_args()

    run(["cargo", "build", "--release", "--target-dir", ROOT / "target"], ROOT)
    run(["cargo", "build", "--release", "--target-dir", PROBES], ROOT / "benches/probes")
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        parts: dict[str, Callable[[], list[Row]]] = {
            "generate": partial(generator_rows, work, arguments.spec),
            "build": partial(build_rows, work, arguments.rounds),
            "cold": partial(cold_rows, work, arguments.rounds),
            "size": partial(size_rows, work),
            "instructions": partial(instruction_rows, work),
        }
        rows = [row for name in arguments.only or parts for row in parts[name]()]
    print(report.table(rows))
    if arguments.chart:
        arguments.chart.write_text(report.chart(rows))
    return 0 if all(row.holds for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
