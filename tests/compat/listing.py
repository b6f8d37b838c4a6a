"""Lists a crate's public items by public path, from rustdoc's JSON."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import borrows
from rustdoc import Json
from signatures import (
    CLOSE,
    OPEN,
    Scope,
    angled,
    lifetimes,
    marked,
    parameters,
    variant,
)

NO_GENERICS: Json = {"params": [], "where_predicates": []}
DEFINITIONS = ("struct", "union", "enum", "trait")
NAMESPACES = {"constant": "value", "static": "value", "function": "value", "macro": "macro"}
AUTO_TRAITS = ("core::marker::Send", "core::marker::Sync")
COMPILER_MARKERS = ("core::marker::StructuralPartialEq", "core::clone::TrivialClone")

#: The promise that code outside the crate can spell out all members: in a literal, a `match`
#: or an `impl`.
EXHAUSTIVE = "exhaustive"


@dataclass
class Item:
    """One thing that a program can name or rely on."""

    kind: str
    path: str
    signature: str
    #: For a type's or trait's name: what it stands for.
    meaning: str = ""
    #: What a stand-in must offer too, but may offer alone, such as `const` on a function.
    promises: list[str] = field(default_factory=list)
    #: The members that exhaustive code has to spell out.
    members: list[str] = field(default_factory=list)
    #: For a function: which of its lifetimes are the same one, as `borrows.pattern` gives it.
    lifetimes: list[int] = field(default_factory=list)
    is_deprecated: bool = False


@dataclass
class Listing:
    """A crate's interface."""

    #: The items, by namespace and path.
    items: dict[str, Item] = field(default_factory=dict)
    #: What each bracketed public path stands for once aliases and re-exports are followed.
    meanings: dict[str, str] = field(default_factory=dict)


def without_lifetimes(text: str) -> str:
    """`text` without the lifetimes of bracketed names, which play no part in finding an item."""
    return re.sub(f"<['_, ]+>{CLOSE}", CLOSE, text)


def list_items(crate: Json) -> Listing:
    """Everything that `crate` makes public."""
    return _Lister(crate).run()


class _Lister:
    def __init__(self, crate: Json) -> None:
        self.crate = crate
        self.listing = Listing()
        self.public = list(self._walk(crate["root"], "", ()))
        # The shortest path is a definition's home. Its members are listed there alone.
        homes: dict[int, str] = {}
        for path, item in sorted(self.public, key=lambda pair: (pair[0].count("::"), pair[0])):
            if variant(item["inner"])[0] in DEFINITIONS:
                homes.setdefault(item["id"], path)
        self.scope = Scope(crate, homes)
        self.definitions: dict[str, Item] = {}

    def run(self) -> Listing:
        for identifier, home in self.scope.homes.items():
            self.definitions[OPEN + home + CLOSE] = self._define(home, self._item(identifier))
        for path, item in self.public:
            self._add_name(path, item)
        for identifier, home in self.scope.homes.items():
            # A type that ash returns but does not export is known by its bare name alone.
            item = self._item(identifier)
            generics = variant(item["inner"])[1]["generics"]
            self.listing.meanings.setdefault(marked(item["name"], generics), marked(home, generics))
        for item in self.crate["index"].values():
            if "impl" in item["inner"] and item["crate_id"] == 0:
                self._add_impl(item["inner"]["impl"])
        return self.listing

    def _item(self, identifier: int) -> Json:
        """An item; one of another crate appears with nothing but its kind and id."""
        item: Json | None = self.crate["index"].get(str(identifier))
        return item or {"id": identifier, "inner": {"foreign": {}}}

    def _walk(self, module: int, prefix: str, above: tuple[int, ...]) -> Iterator[tuple[str, Json]]:
        for (_, name), item in self._exports(module, ()).items():
            yield prefix + name, item
            if "module" in item["inner"] and item["id"] not in (*above, module):
                yield from self._walk(item["id"], f"{prefix}{name}::", (*above, module))

    def _exports(self, module: int, globbing: tuple[int, ...]) -> dict[tuple[str, str], Json]:
        """What a module exports, by namespace and name. Its own names shadow those of globs."""
        globbed: dict[tuple[str, str], Json] = {}
        named: dict[tuple[str, str], Json] = {}
        for item in map(self._item, self._item(module)["inner"].get("module", {}).get("items", [])):
            name, use = item.get("name"), item["inner"].get("use")
            if use and use["is_glob"]:
                if use["id"] not in globbing:
                    globbed |= self._exports(use["id"], (*globbing, module))
                continue
            if use:
                name, item = use["name"], self._item(use["id"])
            if name:
                named[NAMESPACES.get(variant(item["inner"])[0], "type"), name] = item
        return globbed | named

    def _add(self, namespace: str, item: Item, source: Json) -> None:
        item.is_deprecated = source.get("deprecation") is not None
        self.listing.items[f"{namespace} {without_lifetimes(item.path)}"] = item

    def _add_name(self, path: str, item: Json) -> None:
        kind, inner = variant(item["inner"])
        if kind in (*DEFINITIONS, "type_alias", "foreign"):
            self._add_type_name(path, item)
        elif kind == "function":
            self._add("value", _function("function", path, inner, self.scope, None), item)
        elif kind in ("constant", "static"):
            self._add("value", _constant(kind, path, inner, self.scope), item)
        else:
            # No general test tells whether two macros take the same input, so presence decides.
            self._add(NAMESPACES.get(kind, "type"), Item(kind, path, kind), item)

    def _add_type_name(self, path: str, item: Json) -> None:
        """Adds a name that, as an alias or not, has the shape of the definition it leads to."""
        kind, inner = variant(item["inner"])
        generics = inner.get("generics", NO_GENERICS)
        scope = self.scope.declaring(generics)
        arguments = angled(scope.bindings[param["name"]] for param in parameters(generics))
        if kind == "type_alias":
            head = scope.type(inner["type"])
        else:
            head = scope.path({"id": item["id"], "path": path, "args": None}) + arguments

        declared = angled("'_" for _ in lifetimes(generics)) + scope.parameter_list(generics)
        entry = Item("type alias", path, f"type{declared} = {head}", f"type{declared} = {head}")
        if head.endswith(arguments):
            head = head.removesuffix(arguments)
            self.listing.meanings[marked(path, generics)] = head
            if definition := self.definitions.get(without_lifetimes(head)):
                entry.kind = "type alias" if kind == "type_alias" else kind
                entry.signature = definition.kind + declared + definition.signature
                entry.promises, entry.members = definition.promises, definition.members
        self._add("type", entry, item)

    def _define(self, home: str, item: Json) -> Item:
        """Adds the members of a type or trait, and returns its shape."""
        kind, inner = variant(item["inner"])
        owner = OPEN + home + CLOSE
        scope = self.scope.declaring(inner["generics"])
        shape = Item(kind, home, scope.where(inner["generics"]))
        if kind == "trait":
            self._define_trait(shape, owner, inner, scope)
            return shape

        arguments = angled(scope.bindings[p["name"]] for p in parameters(inner["generics"]))
        scope = scope.binding("Self", marked(home, inner["generics"]) + arguments)
        if kind == "enum":
            complete = not inner["has_stripped_variants"]
            for member in map(self._item, inner["variants"]):
                fields, _ = self._fields(member["inner"]["variant"]["kind"])
                typed = ", ".join(f"{part['name']}: {_type_of(part, scope)}" for part in fields)
                entry = Item("variant", f"{owner}::{member['name']}", f"{{{typed}}}")
                self._add("variant", entry, member)
                shape.members.append(member["name"])
        else:
            fields, complete = self._fields(inner.get("kind") or {"plain": inner})
            for part in fields:
                entry = Item("field", f"{owner}.{part['name']}", _type_of(part, scope))
                self._add("field", entry, part)
            # A union's literal names one field only, so more of them do no harm.
            shape.members = [part["name"] for part in fields] if kind == "struct" else []

        attributes = dict(map(variant, item["attrs"]))
        if complete and "non_exhaustive" not in attributes:
            shape.promises.append(EXHAUSTIVE)
        if attributes.get("repr", {}).get("kind") in ("c", "transparent"):
            shape.promises.append("C layout")
        return shape

    def _fields(self, body: Json | str) -> tuple[list[Json], bool]:
        """The public fields, and whether there are no others."""
        style, inner = variant(body)
        if inner is None:
            return [], True
        identifiers = inner if style == "tuple" else inner["fields"]
        visible = [self._item(identifier) for identifier in identifiers if identifier is not None]
        complete = None not in inner if style == "tuple" else not inner["has_stripped_fields"]
        return visible, complete

    def _define_trait(self, shape: Item, owner: str, trait: Json, scope: Scope) -> None:
        supertraits = " + ".join(scope.bounds(trait["bounds"]))
        shape.signature += f": {supertraits}" * bool(supertraits) + " (unsafe)" * trait["is_unsafe"]
        shape.promises = [EXHAUSTIVE] + ["dyn compatible"] * trait["is_dyn_compatible"]
        for member in map(self._item, trait["items"]):
            kind, inner = variant(member["inner"])
            path = f"{owner}::{member['name']}"
            if kind == "function":
                entry = _function("trait item", path, inner, scope, None)
                provided = inner["has_body"]
            elif kind == "assoc_const":
                entry = _constant("trait item", path, inner, scope)
                provided = inner["value"] is not None
            else:
                entry = Item(
                    "trait item", path, "type: " + " + ".join(scope.bounds(inner["bounds"]))
                )
                provided = inner["type"] is not None
            if provided:
                entry.promises.append("provided")
            else:
                shape.members.append(member["name"])
            self._add("member", entry, member)

    def _add_impl(self, impl: Json) -> None:
        if impl["is_negative"] or "generic" in impl["for"]:
            return
        # A blanket impl of the crate's own trait can do the work of an explicit one.
        if impl["blanket_impl"] and impl["trait"]["id"] not in self.scope.homes:
            return
        generics = NO_GENERICS if impl["blanket_impl"] else impl["generics"]
        scope = self.scope.declaring(generics)
        owner = scope.type(impl["for"])
        scope = scope.binding("Self", owner)
        members = [self._item(identifier) for identifier in impl["items"]]
        if impl["trait"] is None:
            for member in members:
                self._add_inherent(owner, member, scope, impl)
            return

        trait = scope.path(impl["trait"])
        if trait in COMPILER_MARKERS or (impl["is_synthetic"] and trait not in AUTO_TRAITS):
            return
        associated = sorted(
            f"; type {member['name']} = {scope.type(member['inner']['assoc_type']['type'])}"
            for member in members
            if "assoc_type" in member["inner"]
        )
        kind = "blanket impl" if impl["blanket_impl"] else "trait impl"
        signature = "impl" + scope.where(generics) + "".join(associated)
        self._add("impl", Item(kind, f"<{owner} as {trait}>", signature), impl)

    def _add_inherent(self, owner: str, member: Json, scope: Scope, impl: Json) -> None:
        kind, inner = variant(member["inner"])
        path = f"{owner}::{member.get('name')}"
        if kind == "function":
            self._add("member", _function("method", path, inner, scope, impl), member)
        elif kind == "assoc_const":
            self._add("member", _constant("associated constant", path, inner, scope), member)


def _type_of(struct_field: Json, scope: Scope) -> str:
    return scope.type(struct_field["inner"]["struct_field"])


def _function(kind: str, path: str, function: Json, scope: Scope, impl: Json | None) -> Item:
    generics = function["generics"]
    scope = scope.declaring(generics)
    signature = scope.function(function["header"], function["sig"], scope.parameter_list(generics))
    promises = ["const"] * function["header"]["is_const"]
    signature += scope.where(impl["generics"] if impl else NO_GENERICS, generics)
    pattern = borrows.pattern(scope.crate, function["sig"], impl["for"] if impl else None)
    return Item(kind, path, signature, promises=promises, lifetimes=pattern)


def _constant(kind: str, path: str, constant: Json, scope: Scope) -> Item:
    # In a constant's type an elided lifetime is `'static`.
    ty = scope.binding("'static", "'_").type(constant["type"])
    return Item(kind, path, f"{'static' if kind == 'static' else 'const'}: {ty}")
