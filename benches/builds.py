"""How long the output takes to compile: from nothing, and after an edit."""

import itertools
import re
import shlex
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from measure import ROOT, Cost, Job, Row, interleaved, run
from packages import (
    GENERATOR,
    PROGRAM,
    WINDOWED_DEPENDENCIES,
    WINDOWED_PROGRAM,
    Packages,
    from_nothing,
    rebuild,
    replaced,
)

ASH = "ash 0.38"
COMPUTE_SOURCES = ["compute.rs", *(f"common/{name}" for name in ["mod.rs", "failure.rs", "instance.rs", "descriptor.rs", "square.rs", "gpu"])]
EDITS_A_ROUND = 3
# As for a git dependency, which cargo does not compile incrementally.
NOT_INCREMENTAL = {"CARGO_INCREMENTAL": "0"}


@dataclass(frozen=True)
class Comparison:
    """A row of the part of that name, as the two jobs that it compares."""

    part: str
    work: str
    ours: str
    peer: str
    limit: float | None


COMPARISONS = [
    Comparison("build", "Debug build, default features", "default", "ash", 0.75),
    Comparison("build", "Debug build, `all`", "all", "ash", 1),
    Comparison("build", "Debug build, `all` and every part", "parts", "ash", None),
    Comparison("build", "Debug build, Vulkan 1.3 with two extensions", "subset", "ash", 0.25),
    Comparison("build", "Debug build, `--scan` of a compute program", "scan", "ash", 0.08),
    Comparison("build", "Debug build, `--scan` of the compute example, with two parts", "scan with part", "ash", None),
    Comparison("build", "Debug build, the stand-in scanned for wgpu", "wgpu", "ash", 0.3),
    Comparison("build", "Debug build, `init` for a windowed program", "init", "ash", 0.33),
    Comparison("build", "Debug build, `init` for the same with wgpu", "init with wgpu", "ash", 0.45),
    Comparison("profiles", "`cargo check`, default features", "check", "ash check", 1),
    Comparison("profiles", "Release build, default features", "release", "ash release", 1),
    Comparison("kazan", "Debug build, default features", "default", "kazan", None),
    Comparison("cold", "Cold build of the `build.rs` example", "example", "example on ash", 1.25),
    Comparison("first", "The README's first command, from a clean clone", "first command", "ash", 3),
]
PEER_NAMES = {"kazan": "kazan 0.5"}
# Long jobs whose rows are far from their targets, or have none, are timed once.
TIMED_ONCE = {"parts", "check", "ash check", "release", "ash release", "kazan", "first command"}
PARTS = list(dict.fromkeys(comparison.part for comparison in COMPARISONS))


def job_makers(packages: Packages) -> dict[str, Callable[[], Job]]:
    def debug(label: str, crate: Path, *features: str, name: str = "vk-bindings") -> Job:
        ready = ("libloading", "raw-window-handle", "bytemuck") if "window" in features else ("libloading",)
        return rebuild(packages.user_of(f"on-{label}", crate, *features, package=name), name, "build", ready=ready)

    def for_wgpu() -> Job:
        stand_in = packages.generate("for-wgpu", "--compat", "ash-0.38", "--scan", packages.user("wgpu-user", 'wgpu = "31"'))
        return debug("wgpu", stand_in, name="ash")

    def scan_of_compute(label: str, checkout: Path, *flags: str) -> Job:
        scans = [f"--scan={checkout / 'examples' / name}" for name in COMPUTE_SOURCES]
        return debug(label, packages.generate(label, *scans, *flags))

    subset = ["--api-version", "1.3", "--extension", "VK_KHR_swapchain,VK_EXT_debug_utils"]
    return {
        "ash": lambda: rebuild(packages.on_ash, "ash", "build"),
        "default": lambda: rebuild(packages.on_crate, "vk-bindings", "build"),
        "all": lambda: debug("all", packages.whole_crate, "all", "linked"),
        "parts": lambda: debug("parts", packages.whole_crate, "all", "linked", "bytemuck", "compare", "layer", "owned", "requirements", "window"),
        "subset": lambda: debug("subset", packages.generate("subset", *subset)),
        "scan": lambda: scan_of_compute("scan", packages.released),
        "scan with part": lambda: scan_of_compute("scan-with-part", ROOT, "--with=owned,requirements"),
        "wgpu": for_wgpu,
        "init": lambda: rebuild(packages.after_init("init-windowed", WINDOWED_DEPENDENCIES, WINDOWED_PROGRAM), "ash", "build"),
        "init with wgpu": lambda: rebuild(packages.init_with_wgpu, "ash", "build"),
        "kazan": lambda: rebuild(packages.user("on-kazan", 'kazan = "0.5"'), "kazan", "build", ready=("libloading", "raw-window-handle")),
        "example": partial(cold_example, packages.folder),
        "example on ash": partial(cold_example_on_ash, packages),
        "first command": partial(first_command, packages.folder),
        "ash check": lambda: rebuild(packages.on_ash, "ash", "check"),
        "check": lambda: rebuild(packages.on_crate, "vk-bindings", "check"),
        "ash release": lambda: rebuild(packages.on_ash, "ash", "build", "--release"),
        "release": lambda: rebuild(packages.on_crate, "vk-bindings", "build", "--release"),
    }


def cold_example(work: Path) -> Job:
    example = Path(shutil.copytree(ROOT / "examples/build-script", work / "example", ignore=shutil.ignore_patterns("target")))
    manifest = example / "Cargo.toml"
    manifest.write_text(replaced(manifest.read_text(), "../..", str(ROOT)))
    return from_nothing(example, ["cargo", "build"], NOT_INCREMENTAL)


def cold_example_on_ash(packages: Packages) -> Job:
    main = (ROOT / "examples/build-script/src/main.rs").read_text()
    main = re.sub(r"mod vulkan \{.*?\}\n", "use ash as vulkan;\n", main, count=1, flags=re.DOTALL)
    return from_nothing(packages.user("example-on-ash", 'ash = "0.38"', main), ["cargo", "build"], NOT_INCREMENTAL)


def first_command(work: Path) -> Job:
    run(["git", "clone", "--quiet", ROOT, work / "clone"])
    line = re.search(r"^cargo .*", (work / "clone/README.md").read_text(), re.MULTILINE)
    if line is None:
        raise SystemExit("README.md has no line that starts with `cargo`")
    return from_nothing(work / "clone", shlex.split(line[0], comments=True), {})


def build_rows(packages: Packages, parts: list[str], rounds: int) -> list[Row]:
    """Runs each job that the `parts` need, however many rows it serves."""
    chosen = [comparison for comparison in COMPARISONS if comparison.part in parts]
    needed = {name for comparison in chosen for name in (comparison.ours, comparison.peer)}
    jobs = {name: make() for name, make in job_makers(packages).items() if name in needed}
    costs = interleaved({name: job for name, job in jobs.items() if name not in TIMED_ONCE}, rounds)
    costs |= interleaved({name: job for name, job in jobs.items() if name in TIMED_ONCE}, 1)
    rows = [Row(it.work, costs[it.ours].seconds, costs[it.peer].seconds, PEER_NAMES.get(it.peer, ASH), "s", it.limit) for it in chosen]
    if "build" in parts:
        rows.append(Row("rustc's peak memory, debug build", costs["default"].megabytes, costs["ash"].megabytes, ASH, "MB", 1))
    return rows


def after_edit(package: Path, command: str) -> Job:
    """Returns a job that changes a number in the program, and runs cargo."""
    main, numbers = package / "src/main.rs", itertools.count()
    original = main.read_text()

    def job() -> Cost:
        main.write_text(replaced(original, "0x1234_abcd", str(next(numbers))))
        return run(["cargo", command], package)

    return job


def edit_rows(packages: Packages, rounds: int) -> list[Row]:
    stand_in = packages.generate("stand-in", "--compat", "ash-0.38")
    patch = f'ash = "0.38"\n[patch.crates-io]\nash = {{ path = "{stand_in}" }}'
    by_version = '.api_version(1, 3).extension("VK_KHR_swapchain,VK_EXT_debug_utils")'
    with_add_on = packages.user("with-add-on", 'ash = "0.38"', PROGRAM + "mod newer;\n")
    run([GENERATOR, "generate", "--add-to", "ash-0.38", "--extension", "VK_KHR_unified_image_layouts", "-o", with_add_on / "src/newer.rs"])
    # Each way's package, and its targets for `cargo check` and `cargo build`.
    ways: dict[str, tuple[Path, float | None, float | None]] = {
        "a crate": (packages.on_crate, 1.1, 1.1),
        "`build.rs` by version": (packages.with_build_script("by-version", by_version), None, None),
        "`build.rs` by scan": (packages.with_build_script("by-scan", '.scan("src")'), 3.5, 2),
        "the patch": (packages.user("patched", patch, PROGRAM), 1.1, 1.1),
        "an add-on": (with_add_on, None, None),
    }
    folders = {ASH: packages.on_ash} | {way: package for way, (package, _, _) in ways.items()}
    jobs = {(way, command): after_edit(folder, command) for command in ("check", "build") for way, folder in folders.items()}
    rows = []
    for index, command in enumerate(("check", "build")):
        own = {way: jobs[way, command] for way in folders}
        # The first run builds the dependencies, and the second is the first that is incremental.
        interleaved(own, 2)
        costs = interleaved(own, rounds * EDITS_A_ROUND)
        for way, (_, *limits) in ways.items():
            ours, peer = (costs[name].seconds * 1e3 for name in (way, ASH))
            rows.append(Row(f"`cargo {command}` after an edit, {way}", ours, peer, ASH, "ms", limits[index]))
    return rows
