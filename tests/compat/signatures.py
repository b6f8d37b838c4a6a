"""Writes rustdoc's types as text that is equal wherever a program cannot tell them apart.

The crate's own types and traits stand in brackets, as in `&⟦vk::SubmitInfo<'_>⟧`, so that the
comparison can replace each with whatever that path means in the other crate.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from rustdoc import Json

OPEN, CLOSE = "⟦", "⟧"

# `c_char`, `c_long` and `c_ulong` are left as they are: they differ between platforms.
C_PRIMITIVES = {
    "c_schar": "i8",
    "c_uchar": "u8",
    "c_short": "i16",
    "c_ushort": "u16",
    "c_int": "i32",
    "c_uint": "u32",
    "c_longlong": "i64",
    "c_ulonglong": "u64",
    "c_float": "f32",
    "c_double": "f64",
}

# rustdoc does not say what another crate's alias stands for.
FOREIGN_ALIASES = {
    "core::fmt::Result": "core::result::Result<(), core::fmt::Error>",
    "std::io::error::Result": "core::result::Result<{}, std::io::error::Error>",
}

# Traits whose parameter defaults to `Self`, so that `BitOr` and `BitOr<Self>` are one trait.
BINARY_OPERATORS = ("core::ops::bit::", "core::ops::arith::", "core::cmp::Partial")


def variant(tagged: Json | str) -> tuple[str, Any]:
    """The tag and the content of one of rustdoc's enums."""
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def angled(parts: Iterable[str]) -> str:
    """`<a, b>`, or nothing for no parts."""
    text = ", ".join(parts)
    return f"<{text}>" if text else ""


def lifetimes(generics: Json) -> list[str]:
    """The names of the declared lifetimes."""
    return [param["name"] for param in generics["params"] if "lifetime" in param["kind"]]


def parameters(generics: Json) -> list[Json]:
    """The declared type and const parameters, less those that `impl Trait` brings in."""
    return [
        param
        for param in generics["params"]
        if "lifetime" not in param["kind"] and not param["kind"].get("type", {}).get("is_synthetic")
    ]


def marked(path: str, generics: Json) -> str:
    """The bracketed form of `path`, which shows how many lifetimes it takes."""
    return OPEN + path + angled("'_" for _ in lifetimes(generics)) + CLOSE


@dataclass(frozen=True)
class Scope:
    """Renders types at one place in a crate."""

    crate: Json
    #: The one path by which each of the crate's types and traits is written, by id.
    homes: dict[int, str]
    #: What `Self` and each generic parameter stand for here.
    bindings: dict[str, str] = field(default_factory=dict)
    parameter_count: int = 0

    def declaring(self, generics: Json) -> "Scope":
        """The scope inside an item, whose parameters are named by position."""
        declared = parameters(generics)
        names = {p["name"]: f"T{n}" for n, p in enumerate(declared, self.parameter_count)}
        count = self.parameter_count + len(declared)
        return replace(self, bindings=self.bindings | names, parameter_count=count)

    def binding(self, name: str, meaning: str) -> "Scope":
        """This scope with one more name."""
        return replace(self, bindings=self.bindings | {name: meaning})

    def type(self, node: Json | str | None) -> str:
        """A type, with every alias expanded."""
        if node is None:
            return "()"
        kind, inner = variant(node)
        match kind:
            case "primitive":
                return str(inner)
            case "generic":
                return self.bindings.get(inner) or str(inner)
            case "resolved_path":
                return self.path(inner)
            case "borrowed_ref":
                lifetime = "'static " if self._is_static(inner["lifetime"]) else ""
                return f"&{lifetime}{'mut ' * inner['is_mutable']}{self.type(inner['type'])}"
            case "raw_pointer":
                return f"*{'mut' if inner['is_mutable'] else 'const'} {self.type(inner['type'])}"
            case "slice":
                return f"[{self.type(inner)}]"
            case "array":
                # rustdoc has evaluated every length that is not a generic parameter.
                length = self.bindings.get(inner["len"], inner["len"])
                return f"[{self.type(inner['type'])}; {length}]"
            case "tuple":
                return f"({', '.join(map(self.type, inner))}{',' * (len(inner) == 1)})"
            case "function_pointer":
                return self.function(inner["header"], inner["sig"])
            case "impl_trait":
                return "impl " + " + ".join(self.bounds(inner))
            case "dyn_trait":
                return "dyn " + " + ".join(sorted(self.path(t["trait"]) for t in inner["traits"]))
            case "qualified_path":
                return f"<{self.type(inner['self_type'])}>::{inner['name']}"
        raise ValueError(f"unknown kind of type in rustdoc's output: {kind}")

    def function(self, header: Json, signature: Json, generics: str = "") -> str:
        """A function or a pointer to one, without `const`."""
        abi = variant(header["abi"])[0]
        qualifiers = "async " * header["is_async"] + "unsafe " * header["is_unsafe"]
        qualifiers += "" if abi == "Rust" else f'extern "{abi.lower()}" '
        inputs = ["self: " * (name == "self") + self.type(ty) for name, ty in signature["inputs"]]
        return f"{qualifiers}fn{generics}({', '.join(inputs)}){self._returns(signature['output'])}"

    def path(self, node: Json) -> str:
        """A named type or trait with its arguments."""
        style, given = variant(node["args"] or {"none": {}})
        if style == "parenthesized":
            inputs = ", ".join(map(self.type, given["inputs"]))
            return f"{self._foreign_path(node)}({inputs}){self._returns(given['output'])}"

        arguments = [variant(argument) for argument in given.get("args", [])]
        static = [self._is_static(name) for kind, name in arguments if kind == "lifetime"]
        types = [self._argument(*argument) for argument in arguments if argument[0] != "lifetime"]
        types += sorted(map(self._constraint, given.get("constraints", [])))

        item = self.crate["index"].get(str(node["id"]))
        if item is None or item["crate_id"] != 0:
            return self._foreign(self._foreign_path(node), types)
        kind, definition = variant(item["inner"])
        if kind == "type_alias":
            return self._expand(definition, static, types)
        name = marked(self.homes.get(node["id"], item["name"]), definition["generics"])
        return name + angled(["'static"] * any(static) + types)

    def bounds(self, nodes: list[Json]) -> list[str]:
        """Bounds in a fixed order."""
        texts = set()
        for kind, inner in map(variant, nodes):
            if kind == "trait_bound":
                texts.add("?" * (inner["modifier"] == "maybe") + self.path(inner["trait"]))
            elif kind == "outlives":
                texts.add("'static" if self._is_static(inner) else "'_")
        return sorted(texts)

    def parameter_list(self, generics: Json) -> str:
        """The parameters that a caller can spell out, with their defaults."""
        texts = []
        for param in parameters(generics):
            default = param["kind"].get("type", {}).get("default")
            texts.append(
                self.bindings[param["name"]] + (f" = {self.type(default)}" * bool(default))
            )
        return angled(texts)

    def where(self, *declarations: Json) -> str:
        """All bounds as one clause, whether they were written inline or after `where`."""
        bounded = []
        for generics in declarations:
            for param in parameters(generics):
                if "type" in param["kind"]:
                    bounded.append((self.bindings[param["name"]], param["kind"]["type"]["bounds"]))
            for kind, inner in map(variant, generics["where_predicates"]):
                if kind == "bound_predicate":
                    bounded.append((self.type(inner["type"]), inner["bounds"]))
        clauses = {f"{ty}: {bound}" for ty, nodes in bounded for bound in self.bounds(nodes)}
        return f" where {', '.join(sorted(clauses))}" if clauses else ""

    def _is_static(self, lifetime: str | None) -> bool:
        return self.bindings.get(lifetime or "", lifetime) == "'static"

    def _returns(self, node: Json | None) -> str:
        output = self.type(node)
        return "" if output == "()" else f" -> {output}"

    def _argument(self, kind: str, inner: Json) -> str:
        if kind == "const":
            return str(inner["value"] or self.bindings.get(inner["expr"], inner["expr"]))
        return self.type(inner)

    def _constraint(self, node: Json) -> str:
        kind, inner = variant(node["binding"])
        if kind == "equality":
            return f"{node['name']} = {self._argument(*variant(inner))}"
        return f"{node['name']}: {' + '.join(self.bounds(inner))}"

    def _expand(self, alias: Json, static: list[bool], types: list[str]) -> str:
        generics = alias["generics"]
        given = zip(lifetimes(generics), static, strict=False)  # They may be elided.
        fixed = {name: "'static" for name, is_static in given if is_static}
        scope = Scope(self.crate, self.homes, fixed)
        for position, param in enumerate(parameters(generics)):
            if position < len(types):
                scope = scope.binding(param["name"], types[position])
            else:
                scope = scope.binding(param["name"], scope.type(param["kind"]["type"]["default"]))
        return scope.type(alias["type"])

    def _foreign_path(self, node: Json) -> str:
        summary = self.crate["paths"].get(str(node["id"]))
        return "::".join(summary["path"]) if summary else str(node["path"])

    def _foreign(self, path: str, types: list[str]) -> str:
        name = path.rpartition("::")[2]
        if name.startswith("c_") and path.startswith(("core::ffi::", "std::os::raw::")):
            return C_PRIMITIVES.get(name, name)
        if path in FOREIGN_ALIASES:
            return FOREIGN_ALIASES[path].format(*types)
        if path.startswith(BINARY_OPERATORS) and types == [self.bindings.get("Self")]:
            return path
        return path + angled(types)
