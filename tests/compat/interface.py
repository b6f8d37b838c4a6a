#!/usr/bin/env python3
"""Holds a stand-in for ash against every public item of ash 0.38.

Paths, signatures, lifetimes and deprecation are compared.
Exit status: 0 if enough items match, 1 if too few do, 2 if a crate cannot be documented.
Neither the values of constants nor the input that macros take are compared.
"""

import argparse
import hashlib
import json
import os
import re
import sys
from collections import Counter
from dataclasses import asdict, dataclass
from pathlib import Path

import borrows
import rustdoc
from listing import EXHAUSTIVE, Item, Listing, list_items, without_lifetimes
from signatures import CLOSE, OPEN

OWN_NAME = re.compile(f"{OPEN}[^{CLOSE}]*{CLOSE}")


@dataclass(frozen=True, order=True)
class Miss:
    """An item of ash that the stand-in lacks, or has in another form."""

    path: str
    kind: str
    theirs: str
    ours: str

    def __str__(self) -> str:
        return f"{self.path}\t{self.kind}\tash: {self.theirs}\tours: {self.ours}"


def ash_listing() -> Listing:
    """The published crate's items, cached until rustdoc or these scripts change."""
    digest = hashlib.sha256(rustdoc.version().encode())
    for script in sorted(Path(__file__).parent.glob("*.py")):
        digest.update(script.read_bytes())
    cache = rustdoc.work_folder() / f"ash-{digest.hexdigest()[:16]}.json"
    if cache.exists():
        stored = json.loads(cache.read_bytes())
        return Listing({key: Item(**item) for key, item in stored["items"].items()})

    listing = list_items(rustdoc.document(rustdoc.PUBLISHED_ASH, rustdoc.work_folder() / "ash"))
    listing.items = {k: item for k, item in listing.items.items() if item.kind != "blanket impl"}
    partial = cache.with_suffix(f".{os.getpid()}")
    partial.write_text(json.dumps(asdict(listing)), encoding="utf-8")
    partial.replace(cache)
    return listing


def stand_in_listing(folder: Path) -> Listing:
    """The items of the crate in `folder`."""
    target = rustdoc.work_folder() / "stand-in"
    return list_items(rustdoc.document(rustdoc.local_ash(folder), target))


def find_misses(ash: Listing, stand_in: Listing) -> list[Miss]:
    """The items of `ash` that `stand_in` does not match, sorted by path."""
    owners = {without_lifetimes(k): without_lifetimes(v) for k, v in stand_in.meanings.items()}
    misses = []
    for key, theirs in ash.items.items():
        ours = stand_in.items.get(_translate(key, owners))
        if ours is None or not _matches(theirs, ours, stand_in.meanings):
            described = _describe(ours, theirs, theirs.kind) if ours else "absent"
            path = _plain(without_lifetimes(theirs.path))
            misses.append(Miss(path, theirs.kind, _describe(theirs, ours, theirs.kind), described))
    return sorted(misses)


def _translate(text: str, meanings: dict[str, str]) -> str:
    """Replaces the names of ash's types by what those names mean in the stand-in."""
    return OWN_NAME.sub(lambda name: meanings.get(name[0], name[0]), text)


def _matches(theirs: Item, ours: Item, meanings: dict[str, str]) -> bool:
    if theirs.is_deprecated != ours.is_deprecated:
        return False
    if theirs.kind == "type alias":
        return _translate(theirs.meaning, meanings) == ours.meaning
    # A further member breaks exhaustive code. One that is lacking is a miss of its own.
    return (
        _translate(theirs.signature, meanings) == ours.signature
        and _translate(theirs.meaning, meanings) == ours.meaning
        and theirs.lifetimes == ours.lifetimes
        and set(theirs.promises) <= set(ours.promises)
        and (EXHAUSTIVE not in theirs.promises or set(ours.members) <= set(theirs.members))
    )


def _describe(item: Item, other: Item | None, kind: str) -> str:
    is_alias = kind == "type alias"
    notes = ["deprecated"] * item.is_deprecated + ([] if is_alias else item.promises)
    if other and not is_alias:
        notes += [f"with {name}" for name in item.members if name not in other.members]
    if other and item.lifetimes != other.lifetimes:
        notes.append(f"lifetimes {borrows.spell(item.lifetimes)}")
    text = _plain(item.meaning if is_alias and item.meaning else item.signature)
    return text + (f" [{', '.join(notes)}]" if notes else "")


def _plain(text: str) -> str:
    text = text.replace(f"<'_>{CLOSE}<'static", "<'static")
    return text.replace(OPEN, "").replace(CLOSE, "")


def _print_totals(ash: Listing, misses: list[Miss]) -> None:
    totals = Counter(item.kind for item in ash.items.values())
    missed = Counter(miss.kind for miss in misses)
    rows = [(kind, totals[kind], missed[kind]) for kind in sorted(totals)]
    print(f"{'kind':<20}{'items':>8}{'missed':>8}")
    for kind, total, count in [*rows, ("all", len(ash.items), len(misses))]:
        print(f"{kind:<20}{total:>8}{count:>8}")


def main() -> int:
    """Runs the command line and returns its exit status."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stand_in", type=Path, metavar="STAND_IN_DIR")
    parser.add_argument("--minimum", type=float, default=99.5, help="percentage that must match")
    parser.add_argument("--misses", type=Path, metavar="FILE", help="write the misses here instead")
    arguments = parser.parse_args()

    try:
        stand_in = stand_in_listing(arguments.stand_in)
        ash = ash_listing()
        misses = find_misses(ash, stand_in)
        lines = "".join(f"{miss}\n" for miss in misses)
        if arguments.misses:
            arguments.misses.write_text(lines, encoding="utf-8")
        else:
            print(lines, end="")
    except (rustdoc.ToolError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2

    _print_totals(ash, misses)
    percentage = 100 * (len(ash.items) - len(misses)) / len(ash.items)
    print(f"{percentage:.3f}% match; the minimum is {arguments.minimum}%")
    return 0 if percentage >= arguments.minimum else 1


if __name__ == "__main__":
    sys.exit(main())
