"""The packages that the benchmark builds. Each is made once, so that the parts share their builds."""

import shutil
from functools import cached_property
from pathlib import Path

from measure import ROOT, Cost, Job, run

GENERATOR = ROOT / "target/release/vk-bindgen"
RELEASED_COMMIT = "7737c76"
PROGRAM = (ROOT / "tests/fixtures/ash_program.rs").read_text()
WINDOWED_DEPENDENCIES = 'ash = "0.38"\nash-window = "0.13"'
WINDOWED_PROGRAM = PROGRAM + "pub use ash::khr::{surface, swapchain};\n"
# Cargo compiles a path dependency incrementally and a published one not; all count as published.
PROFILES = '[profile.dev.package."*"]\nincremental = false\n[profile.release]\nstrip = true\n'


class Packages:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def user(self, name: str, dependencies: str, main: str = "fn main() {}\n") -> Path:
        package = self.folder / name
        (package / "src").mkdir(parents=True)
        (package / "src/main.rs").write_text(main)
        head = f'[package]\nname = "{name}"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n'
        (package / "Cargo.toml").write_text(f"{head}{PROFILES}[dependencies]\n{dependencies}\n")
        run(["cargo", "fetch"], package)
        return package

    def generate(self, name: str, *flags: str | Path) -> Path:
        run([GENERATOR, "generate", "--crate", self.folder / name, *flags])
        return self.folder / name

    def user_of(self, name: str, crate: Path, *features: str, package: str = "vk-bindings") -> Path:
        """Returns the program on a crate of bindings, which it knows as `ash`."""
        return self.user(name, f'ash = {{ package = "{package}", path = "{crate}", features = {list(features)} }}', PROGRAM)

    def after_init(self, name: str, dependencies: str, main: str, *flags: str | Path) -> Path:
        package = self.user(name, dependencies, main)
        run([GENERATOR, "init", *flags], package)
        return package

    def with_build_script(self, name: str, options: str) -> Path:
        generator = f'[build-dependencies]\nvk-bindgen = {{ path = "{ROOT}", default-features = false }}'
        code = "".join(line for line in PROGRAM.splitlines(keepends=True) if not line.startswith("//!"))
        main = 'mod ash { include!(concat!(env!("OUT_DIR"), "/vulkan.rs")); }\n' + code
        package = self.user(name, f'libloading = "0.8"\n{generator}', main)
        script = (ROOT / "examples/build-script/build.rs").read_text()
        (package / "build.rs").write_text(replaced(script, '.scan("src")', options))
        return package

    @cached_property
    def whole_crate(self) -> Path:
        return self.generate("whole")

    @cached_property
    def released(self) -> Path:
        """Returns a folder with the first release's `examples`."""
        run(["git", "archive", "--prefix=released/", RELEASED_COMMIT, "examples", "-o", self.folder / "released.tar"], ROOT)
        run(["tar", "-xf", "released.tar"], self.folder)
        return self.folder / "released"

    @cached_property
    def on_ash(self) -> Path:
        return self.user("on-ash", 'ash = "0.38"', PROGRAM)

    @cached_property
    def init_with_wgpu(self) -> Path:
        return self.after_init("init-with-wgpu", f'{WINDOWED_DEPENDENCIES}\nwgpu = "31"', WINDOWED_PROGRAM)

    @cached_property
    def on_crate(self) -> Path:
        return self.user_of("on-crate", self.whole_crate)


def replaced(text: str, old: str, new: str) -> str:
    if old not in text:
        raise SystemExit(f"the benchmark expects `{old}` in:\n{text[:400]}")
    return text.replace(old, new)


def rebuild(user: Path, name: str, *command: str, ready: tuple[str, ...] = ("libloading",)) -> Job:
    """Returns a job that compiles the package `name` from nothing, with its own dependencies `ready`."""
    profile = [flag for flag in command if flag == "--release"]
    for dependency in ready:
        run(["cargo", *command, "-p", dependency], user)

    def job() -> Cost:
        run(["cargo", "clean", *profile, "-p", name], user)
        return run(["cargo", *command, "-p", name], user)

    return job


def from_nothing(folder: Path, command: list[str], env: dict[str, str]) -> Job:
    """Returns a job that starts with an empty `target`, and with every download done."""
    run(["cargo", "fetch"], folder)

    def job() -> Cost:
        shutil.rmtree(folder / "target", ignore_errors=True)
        return run(command, folder, env)

    return job
