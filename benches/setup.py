"""What a project costs after `vk-bindgen init`: an edit that uses a new name, and an idle `update`."""

import itertools
import re
from functools import partial
from pathlib import Path

from builds import ASH, EDITS_A_ROUND
from measure import ROOT, Command, Cost, Job, Row, interleaved, run
from packages import GENERATOR, PROGRAM, Packages, replaced

COPIES = 16
EDITED_LINE = "    let instance = create_instance(&entry)?;\n"
SCAN = "`build.rs` by scan"


def core_names() -> list[str]:
    """Returns structures of Vulkan 1.0 to 1.2 that the program does not use."""
    versions = re.findall(r'<feature [^>]*number="1\.[012]".*?</feature>', (ROOT / "vk.xml").read_text(), re.DOTALL)
    names = re.findall(r'<type name="Vk(\w+CreateInfo)"', "".join(it for it in versions if "VKSC_" not in it.split(">")[0]))
    return [name for name in dict.fromkeys(names) if name not in PROGRAM]


def add_large_program(package: Path, has_own_bindings: bool) -> None:
    """Adds the binary `large`, which runs many copies of the small program, each in a module."""
    folder = package / "src/bin/large"
    folder.mkdir(parents=True)
    module = replaced(PROGRAM, "fn main()", "pub fn main()") + ("use crate::ash;\n" if has_own_bindings else "")
    root = 'mod ash { include!(concat!(env!("OUT_DIR"), "/vulkan.rs")); }\n' if has_own_bindings else ""
    for number in range(COPIES):
        (folder / f"copy{number}.rs").write_text(module)
        root += f"mod copy{number};\n"
    calls = "".join(f"copy{number}::main().unwrap();\n" for number in range(COPIES))
    (folder / "main.rs").write_text(f"{root}fn main() {{\n{calls}}}\n")


def with_new_name(package: Path, is_large: bool, command: str) -> Job:
    """Returns a job that makes the program use another core structure, and runs cargo."""
    file, binary = (package / "src/bin/large/copy0.rs", "large") if is_large else (package / "src/main.rs", package.name)
    original, names = file.read_text(), itertools.cycle(core_names())

    def job() -> Cost:
        # No warning may come of it, since printing one would slow the peer down.
        use = f"    let _ = std::hint::black_box(vk::{next(names)}::default());\n"
        file.write_text(replaced(original, EDITED_LINE, EDITED_LINE + use))
        return run(["cargo", command, "--bin", binary], package)

    return job


def new_name_rows(packages: Packages, rounds: int) -> list[Row]:
    ways = {
        ASH: packages.user("names-on-ash", 'ash = "0.38"', PROGRAM),
        "`init`": packages.after_init("names-init", 'ash = "0.38"', PROGRAM),
        "`init --build-script`": packages.after_init("names-at-build-time", 'ash = "0.38"', PROGRAM, "--build-script", ROOT),
        SCAN: packages.with_build_script("names-by-scan", '.scan("src")'),
    }
    for way, package in ways.items():
        add_large_program(package, way == SCAN)
    cases = list(itertools.product((False, True), ("check", "build")))
    jobs = {case: {way: with_new_name(package, *case) for way, package in ways.items()} for case in cases}
    rows = []
    for is_large, command in cases:
        # The first run builds the dependencies, and the second is the first that is incremental.
        interleaved(jobs[is_large, command], 2)
        costs = interleaved(jobs[is_large, command], rounds * EDITS_A_ROUND)
        lines = len(PROGRAM.splitlines()) * (COPIES if is_large else 1)
        for way in list(ways)[1:]:
            work = f"`cargo {command}` after a new name in {lines:,} lines, {way}"
            rows.append(Row(work, costs[way].seconds * 1e3, costs[ASH].seconds * 1e3, ASH, "ms", None if way == SCAN else 1.1))
    return rows


def update_row(packages: Packages, rounds: int) -> Row:
    metadata: Command = ["cargo", "metadata", "--format-version=1", "--all-features"]
    jobs = {"update": partial(run, [GENERATOR, "update"], packages.init_with_wgpu), "metadata": partial(run, metadata, packages.init_with_wgpu)}
    costs = interleaved(jobs, rounds * EDITS_A_ROUND)
    return Row("`update` with nothing to do, with wgpu", costs["update"].seconds, costs["metadata"].seconds + 1, "`cargo metadata` + 1 s", "s", 1)


def rows(packages: Packages, rounds: int) -> list[Row]:
    return [*new_name_rows(packages, rounds), update_row(packages, rounds)]
