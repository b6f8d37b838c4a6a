"""The example layer: a hooked call beside a minimal layer in C, and the build of its bindings."""

import statistics
import subprocess
from pathlib import Path

from builds import ASH
from measure import ROOT, Row, interleaved, run
from packages import GENERATOR, Packages, rebuild

SOURCES = ROOT / "benches/layer_sources"
EXAMPLE = ROOT / "examples/layer/src"
CALLS = 5_000_000


def example_library(folder: Path) -> Path:
    """Builds the example as `cargo build --release` does, but with the generator that is already built."""
    run([GENERATOR, "generate", "--scan", EXAMPLE, "--with=layer", "--out", folder / "vulkan.rs"])
    flags = ["--edition=2021", "-Copt-level=3", "--crate-type=cdylib", "-o", "ours.so"]
    run(["rustc", *flags, EXAMPLE / "lib.rs"], folder, {"OUT_DIR": str(folder)})
    return folder / "ours.so"


def call_rows(folder: Path, rounds: int) -> list[Row]:
    folder.mkdir()
    run(["cc", "-O3", "-pthread", "-shared", "-fPIC", "-Wl,-Bsymbolic", SOURCES / "peer.c", "-o", "peer.so"], folder)
    run(["cc", "-O2", "-pthread", SOURCES / "caller.c", "-ldl", "-o", "caller"], folder)
    libraries = [example_library(folder), folder / "peer.so"]

    def nanoseconds(library: Path, threads: int) -> float:
        return float(subprocess.check_output([folder / "caller", library, str(threads), str(CALLS)], stderr=subprocess.DEVNULL))

    rows = []
    for threads, label in [(1, "one thread"), (2, "two threads")]:
        samples = [[nanoseconds(library, threads) for library in libraries] for _ in range(3 * rounds)]
        ours, peer = (statistics.median(column) for column in zip(*samples))
        rows.append(Row(f"A hooked call in the example layer, {label}", ours, peer, "a layer in C", "ns", 1))
    return rows


def build_row(packages: Packages, rounds: int) -> Row:
    crate = packages.generate("layer", "--scan", EXAMPLE, "--with=layer")
    jobs = {
        "ours": rebuild(packages.user_of("on-layer", crate), "vk-bindings", "build"),
        "ash": rebuild(packages.on_ash, "ash", "build"),
    }
    costs = interleaved(jobs, rounds)
    return Row("Debug build, `--scan` of the example layer", costs["ours"].seconds, costs["ash"].seconds, ASH, "s", 0.35)


def rows(packages: Packages, rounds: int) -> list[Row]:
    """Needs a C compiler and the Vulkan headers."""
    return [*call_rows(packages.folder / "layer-calls", rounds), build_row(packages, rounds)]
