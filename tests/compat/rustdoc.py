"""Gets rustdoc's JSON for a crate named `ash`, without writing to that crate's folder."""

import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any

Json = dict[str, Any]

PUBLISHED_ASH = 'version = "=0.38.0"'

# Hidden items count because programs can name them. Lints are other checks' business.
RUSTDOC_FLAGS = "-Zunstable-options --output-format json --document-hidden-items --cap-lints allow"


class ToolError(Exception):
    """A Rust tool could not do its job."""


def local_ash(folder: Path) -> str:
    """The dependency specification of the crate in `folder`."""
    return f"path = {json.dumps(str(folder.resolve()), ensure_ascii=False)}"


def work_folder() -> Path:
    """Where builds and the cached listing go."""
    default = Path(tempfile.gettempdir()) / "vk-bindgen-target"
    return Path(os.environ.get("CARGO_TARGET_DIR") or default).resolve() / "ash-interface"


def version() -> str:
    """The version of rustdoc, on which its output depends."""
    return _run(["rustdoc", "--version"], Path(tempfile.gettempdir()))


def package(source: str) -> Json:
    """What `cargo metadata` says of the `ash` that the specification `source` selects."""
    with tempfile.TemporaryDirectory() as folder:
        _write_dependent(Path(folder), source, [])
        metadata = json.loads(_run(["cargo", "metadata", "--format-version=1"], Path(folder)))
    packages: list[Json] = metadata["packages"]
    return next(entry for entry in packages if entry["name"] == "ash")


def document(source: str, target: Path) -> Json:
    """Documents the `ash` that `source` selects, with all of its features."""
    output = target / "doc" / "ash.json"
    output.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        _write_dependent(Path(folder), source, list(package(source)["features"]))
        cargo = ["cargo", "rustdoc", "--package=ash", "--lib", f"--target-dir={target}"]
        _run([*cargo, "--", *RUSTDOC_FLAGS.split()], Path(folder))
    crate: Json = json.loads(output.read_bytes())
    return crate


def _write_dependent(folder: Path, source: str, features: list[str]) -> None:
    (folder / "lib.rs").touch()
    (folder / "Cargo.toml").write_text(
        '[package]\nname = "dependent"\nedition = "2021"\n'
        '[lib]\npath = "lib.rs"\n'
        "[workspace]\n"
        f"[dependencies]\nash = {{ {source}, features = {json.dumps(features)} }}\n",
        encoding="utf-8",
    )


def _run(command: list[str], folder: Path) -> str:
    # JSON output is unstable; the variable unlocks it on a stable toolchain.
    environment = {**os.environ, "RUSTC_BOOTSTRAP": "1"}
    result = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=False
    )
    if result.returncode != 0:
        raise ToolError(f"`{' '.join(command)}` failed:\n{result.stderr}")
    return result.stdout
