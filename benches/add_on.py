"""The size of an add-on, and how long it takes to build on the published ash."""

from measure import Row, interleaved, run
from packages import GENERATOR, Packages, rebuild

ONE_EXTENSION = ["--extension", "VK_KHR_unified_image_layouts"]


def add_on_rows(packages: Packages, rounds: int) -> list[Row]:
    selections = {"one-extension": ONE_EXTENSION, "whole-add-on": []}
    crates = {name: packages.generate(name, "--add-to", "ash-0.38", "--crate-name", name, *flags) for name, flags in selections.items()}
    user = packages.user("on-add-ons", "".join(f'{name} = {{ path = "{crate}" }}\n' for name, crate in crates.items()))
    # ash comes first in each round, so the add-ons find it built.
    costs = interleaved({name: rebuild(user, name, "build") for name in ["ash", *crates]}, rounds)

    file = packages.folder / "one-extension.rs"
    run([GENERATOR, "generate", "--add-to", "ash-0.38", *ONE_EXTENSION, "--out", file])
    ash = costs["ash"].seconds
    return [
        Row("An add-on with two structures, documented", len(file.read_text().splitlines()), 500, "the limit", "lines", 1),
        Row("Debug build, that add-on", costs["one-extension"].seconds, ash, "ash 0.38", "s", 0.02),
        Row("Debug build, an add-on of all that ash lacks", costs["whole-add-on"].seconds, ash, "ash 0.38", "s", 0.35),
    ]
