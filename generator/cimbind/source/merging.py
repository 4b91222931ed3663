"""Lays a version over the one it extends and over what it takes from common/."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping

from cimbind.problems import Place, Problems, did_you_mean
from cimbind.source.fields import CUSTOM
from cimbind.source.format import MEMBER_SECTIONS, TYPE_SECTIONS
from cimbind.source.tree import Map, Seq

_OF_ONE_FILE = ("format", "extends", "inherit_rules", "remove", "use")
_OF_ONE_VERSION = ("iri", "other_iris", "version_info", "prior_version", "identifier", "renames")
_OF_ONE_PUBLISHER = ("publisher", "license", "rights")
_OF_ONE_PROFILE = ("title", "introduction")
_RULES = ("rules", "rule_sets")
_OFFICIAL = "official"
_FALSE = ("false", "no", "off", "n", "f", "0")
"""What the check of the format takes for false."""


def local(name: str) -> str:
    return name.rpartition(":")[2]


def inherits_rules(tree: Mapping[str, object]) -> bool:
    """Whether a file takes the rules of the version that it extends."""
    return str(tree.get("inherit_rules")).lower() not in _FALSE


def overlay(base: Map, patch: Map, problems: Problems, path: tuple[str, ...] = ()) -> Map:
    """Merge mappings key by key. A rule, a list or a text is replaced whole."""
    merged = base.without()
    merged.place = patch.place
    for key, value in patch.items():
        old, here = merged.get(key), (*path, key)
        if here[::2] == ("enumerations", "literals") and len(here) == 3:
            old, value = _as_map(old, problems), _as_map(value, problems)
        short = _short_form(here)
        if value is None and (isinstance(old, Map) or short) and old and short != "name":
            continue  # Naming a definition again takes nothing from it.
        if short and old and value:
            old, value = _spelled(old, short, base, key), _spelled(value, short, patch, key)
        if isinstance(value, Map) and path != ("rules",):
            value = overlay(
                old if isinstance(old, Map) else Map(value.place), value, problems, here
            )
        merged.put(key, value, patch.places[key])
    return merged


def _short_form(path: tuple[str, ...]) -> str | None:
    """The key that a plain text at this place stands for."""
    match path:
        case ("enumerations", _, "literals", _):
            return "code"
        case ("classes", _, "associations", _, "inverse"):
            return "name"
    return None


def _spelled(value: object, short: str, owner: Map, key: str) -> object:
    if not isinstance(value, str):
        return value
    found = Map(owner.places[key])
    found.put(short, value, found.place)
    return found


def _as_map(value: object, problems: Problems) -> object:
    if not isinstance(value, Seq) or not value or not all(isinstance(item, str) for item in value):
        return value
    found = Map(value.places[0])
    for name, place in zip(value, value.places, strict=True):
        if name in found:
            problems.add(place, f"{name} is repeated")
        found.put(name, None, place)
    return found


class Merger:
    def __init__(self, common: Map, problems: Problems) -> None:
        self._common = common
        self._problems = problems

    def merge(self, own: Map, extended: Map | None, profiled: Map | None = None) -> Map:
        """`profiled` is the version that the result is a profile of.

        What is removed of that one stays in the result, listed under `remove`, since the model
        knows best what depends on it. Its rules are left to the model too.
        """
        base = Map(own.place)
        if extended:
            base = extended.without(*self._not_inherited(own, extended))
            self._take_those_changed(base, own)
        put_off = extended.texts("remove") if extended and "profile_of" not in own else []
        for name, place in own.texts("remove"):
            if profiled and self._has(profiled, name, extended if "extends" in own else None):
                put_off.append((name, place))
            else:
                self._remove(base, name, place, profiled)
        for name, place in own.texts("use"):
            self._use(base, name, place, set())
        for key, definition in own.section("enumerations").items():
            if isinstance(definition, Map) and isinstance(definition.get("only"), Seq):
                self._take_literals(base, key, definition)
        merged = overlay(base, own, self._problems)
        if profiled and put_off:
            merged.put("remove", Seq(put_off), put_off[-1][1])
        return merged

    def _not_inherited(self, own: Map, extended: Map) -> Iterator[str]:
        yield from _OF_ONE_FILE
        if "profile_of" in own:
            yield from ("name", "keyword", "version", "keep", *_RULES, *_OF_ONE_VERSION)
        elif own.get("version") not in (None, extended.get("version")):
            yield from _OF_ONE_VERSION
        if not inherits_rules(own):
            yield from (*_RULES, "external")
        if self.is_derived(own, extended):
            yield from _OF_ONE_PROFILE
            before = self._publisher(extended.get("iri"))
            if before == _OFFICIAL or before != self._publisher(
                own.get("iri", extended.get("iri"))
            ):
                yield from _OF_ONE_PUBLISHER

    def is_derived(self, own: Map, extended: Map) -> bool:
        """Whether a file makes another profile, or another's version, of what it extends."""
        if own.get("keyword") not in (None, extended.get("keyword")):
            return True
        iri = own.get("iri")
        return bool(iri) and self._publisher(iri) != self._publisher(extended.get("iri"))

    def _publisher(self, iri: object) -> str:
        """What tells the IRIs of one publisher from those of another."""
        conventions = self._common.section("conventions")
        official = (*conventions.section("profile_iris"), *conventions.section("imports"))
        if str(iri).startswith(official):
            return _OFFICIAL
        return re.split("[:/]+", f"{iri}:")[1]

    def _has(self, profiled: Map, name: str, extended: Map | None) -> bool:
        """Whether a name is one of the base's, and not of a profile of it that is extended."""
        if extended and name in extended.section("rules"):
            return False
        parts = self._common.section("conventions").section("datatype_parts")
        return _find(self.with_referred_types(profiled, parts), name) is not None

    def referred_only(self, merged: Map) -> list[str]:
        """The keys of the types that a version has from common/ by referring to them."""
        parts = self._common.section("conventions").section("datatype_parts")
        whole = self.with_referred_types(merged, parts)
        return [k for s in TYPE_SECTIONS for k in whole.section(s) if k not in merged.section(s)]

    def _take_those_changed(self, base: Map, own: Map) -> None:
        """Such types belong to the extended version too, so a change must not replace them."""
        named = {local(key) for section in TYPE_SECTIONS for key in own.section(section)}
        named |= {local(name.partition(".")[0]) for name, _ in own.texts("remove")}
        for key in self.referred_only(base):
            if local(key) in named:
                self._take(base, key, TYPE_SECTIONS)

    def with_referred_types(self, merged: Map, datatype_parts: dict[str, str]) -> Map:
        """Add from common/ each type that is referred to and not defined."""
        merged = merged.without()
        defined: set[str] = set()
        searched: set[tuple[str, str]] = set()
        while True:
            new = Map(merged.place)
            for section in TYPE_SECTIONS:
                entries = merged.section(section)
                new[section] = entries.subset(k for k in entries if (section, k) not in searched)
                searched.update((section, key) for key in new[section])
                defined.update(map(local, new[section]))
            wanted = dict.fromkeys(references(new, datatype_parts))
            taken = [
                self._take(merged, n, TYPE_SECTIONS) for n in wanted if local(n) not in defined
            ]
            if not any(taken):
                return merged

    def _take(self, into: Map, name: str, sections: tuple[str, ...]) -> bool:
        for section in sections:
            entries = self._common.section(section)
            if key := find_key(entries, name, exact=section == "rules"):
                target = into.section(section).without()
                target.put(key, entries[key], entries.places[key])
                into.put(section, target, into.places.get(section, into.place))
                return True
        return False

    def _use(self, base: Map, name: str, place: Place, groups: set[str]) -> None:
        known = self._common.section("groups")
        if name in known:
            for member, where in known.texts(name) if name not in groups else ():
                self._use(base, member, where, groups | {name})
        elif not self._take(base, name, (*TYPE_SECTIONS, "rules")):
            choices = (
                k for s in (*TYPE_SECTIONS, "rules", "groups") for k in self._common.section(s)
            )
            self._problems.add(place, f"common/ has no {name}{did_you_mean(name, choices)}")

    def _take_literals(self, base: Map, key: str, own: Map) -> None:
        if not self._take(base, key, ("enumerations",)) or key not in base["enumerations"]:
            hint = did_you_mean(key, self._common.section("enumerations"))
            self._problems.add(own.places["only"], f"common/ has no enumeration {key}{hint}")
            return
        definition = base["enumerations"].section(key).without()
        literals = definition.section("literals")
        for name, place in own.texts("only"):
            if name not in literals:
                self._problems.add(
                    place, f"{key} has no literal {name}{did_you_mean(name, literals)}"
                )
        definition["literals"] = literals.subset(n for n, _ in own.texts("only") if n in literals)
        base["enumerations"][key] = definition

    def _remove(self, base: Map, name: str, place: Place, profiled: Map | None) -> None:
        if (path := _find(base, name)) is None:
            hint = did_you_mean(name, _removable(base))
            what = "base" if profiled else "extended version"
            self._problems.add(place, f"the {what} has no {name} to remove{hint}")
            return
        node = base
        for key in path[:-1]:  # The mappings on the way are shared with the extended version.
            node[key] = node[key].without()
            node = node[key]
        del node[path[-1]], node.places[path[-1]]


def _find(tree: Map, name: str) -> tuple[str, ...] | None:
    """The keys that lead to a rule, a type or a `Type.member`."""
    owner, _, member = name.partition(".")
    for section in ("rules", *TYPE_SECTIONS):
        entries = tree.section(section)
        if key := find_key(entries, name, exact=section == "rules"):
            return section, key
        if section != "rules" and (key := find_key(entries, owner)):
            for part in MEMBER_SECTIONS:
                if found := find_key(entries.section(key).section(part), member):
                    return section, key, part, found
    return None


def find_key(entries: Collection[str], name: str, exact: bool = False) -> str | None:
    """The key that a name means, which may have a prefix where the name has none."""
    if name in entries:
        return name
    return None if exact else next((key for key in entries if local(key) == name), None)


def _removable(base: Map) -> Iterator[str]:
    yield from base.section("rules")
    for section in TYPE_SECTIONS:
        for key in (entries := base.section(section)):
            yield local(key)
            for part in MEMBER_SECTIONS:
                yield from (f"{local(key)}.{local(m)}" for m in entries.section(key).section(part))


def references(merged: Map, datatype_parts: dict[str, str]) -> Iterator[str]:
    for section in ("classes", "datatypes"):
        for key in (entries := merged.section(section)):
            definition = entries.section(key)
            found = [definition.get("parent"), definition.get("value")]
            # Any section will do: a misspelt one is reported later, and read as what was meant.
            for part, members in definition.items():
                if not isinstance(members, Map) or part.startswith(CUSTOM):
                    continue
                for member in members.values():
                    if isinstance(member, Map):
                        found += member.get("type"), member.get("to")
            yield from (name for name in found if isinstance(name, str))
            yield from (name for part, name in datatype_parts.items() if definition.get(part))
