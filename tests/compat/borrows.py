"""Finds which lifetimes of a function are the same one.

Each `&` and each lifetime argument of a signature is a place, counted from the left.
`fn timings(self: Info<'a>, frames: &'a mut [Frame<'_>]) -> Info<'a>` has four places, and the
pattern `[0, 0, 1, 0]`: places with one number have one lifetime.
"""

from collections.abc import Iterator
from itertools import combinations

from rustdoc import Json
from signatures import lifetimes, variant

#: A lifetime's name, or `None` where it is elided.
Place = str | None


def pattern(crate: Json, signature: Json, owner: Json | None) -> list[int]:
    """The pattern of a function. `owner` is the type that `Self` stands for."""
    own = _named(list(_Places(crate, []).of(owner)), "Self")
    places = _Places(crate, own)
    inputs = _named([place for _, ty in signature["inputs"] for place in places.of(ty)], "input")
    # An elided lifetime of the result is that of `&self`, or else of the only reference.
    names = inputs + [place or inputs[0] for place in places.of(signature["output"])]
    return [names.index(name) for name in names]


def ties(numbers: list[int]) -> set[tuple[int, int]]:
    """The pairs of places that have one lifetime."""
    return {(a, b) for a, b in combinations(range(len(numbers)), 2) if numbers[a] == numbers[b]}


def spell(numbers: list[int]) -> str:
    """`'a 'a 'b 'a` for the pattern of this module's example."""
    order = sorted(set(numbers))
    return " ".join(f"'{chr(ord('a') + order.index(number))}" for number in numbers)


def _named(places: list[Place], prefix: str) -> list[str]:
    return [place or f"{prefix} {index}" for index, place in enumerate(places)]


class _Places:
    def __init__(self, crate: Json, of_self: list[str]) -> None:
        self.crate = crate
        self.of_self = of_self

    def of(self, node: Json | str | None) -> Iterator[Place]:
        """The places of a type. Function pointers and bounds have lifetimes of their own."""
        kind, inner = variant(node or "unit")
        match kind:
            case "generic" if inner == "Self":
                yield from self.of_self
            case "borrowed_ref":
                yield _place(inner["lifetime"])
                yield from self.of(inner["type"])
            case "raw_pointer" | "array":
                yield from self.of(inner["type"])
            case "slice":
                yield from self.of(inner)
            case "tuple":
                for element in inner:
                    yield from self.of(element)
            case "resolved_path":
                yield from self._of_path(inner)

    def _of_path(self, path: Json) -> Iterator[Place]:
        given = (path["args"] or {}).get("angle_bracketed", {}).get("args", [])
        arguments = [variant(argument) for argument in given]
        written = [_place(name) for kind, name in arguments if kind == "lifetime"]
        yield from written or [None] * self._declared_lifetimes(path)
        for kind, argument in arguments:
            if kind == "type":
                yield from self.of(argument)

    def _declared_lifetimes(self, path: Json) -> int:
        item = self.crate["index"].get(str(path["id"]))
        return len(lifetimes(variant(item["inner"])[1]["generics"])) if item else 0


def _place(lifetime: str | None) -> Place:
    return None if lifetime == "'_" else lifetime
