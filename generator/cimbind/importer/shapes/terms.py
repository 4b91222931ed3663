"""Finds the classes and properties that a shape names in a profile, and spells them for YAML."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from cimbind.importer.shapes.shape import RDF_TYPE, Iri, UntranslatableError, Value
from cimbind.model.profile import Class, Profile, Property
from cimbind.source.merging import local

_LEAST_LIKENESS = 0.85


class RulePath(NamedTuple):
    """A SHACL path in the rule language."""

    text: str
    last: Property | None = None
    """The property of its last step, if that goes forwards."""
    is_single: bool = False
    """Whether the multiplicities let it lead to one value at most."""
    ends_in_type: bool = False
    """Whether the official path goes on to `rdf:type`."""
    referrer: Class | None = None
    """The class of the objects that it ends in, if its last step goes backwards."""


class ProfileTerms:
    """Names are matched without their namespace, which shapes often spell in another way."""

    def __init__(self, profile: Profile, warn: Callable[[str], None]) -> None:
        self._profile = profile
        self._warn = warn
        self._classes = {cls.term.local: cls for cls in profile.classes}
        self._properties = {prop.term.local: prop for prop in profile.properties}
        self._elements: dict[Class, set[Class]] = {cls: set() for cls in profile.classes}
        for cls in profile.classes:
            if cls.is_element or cls.stand_in_for:
                for ancestor in cls.lineage:
                    self._elements[ancestor].add(cls)

    def target_classes(self, targets: Sequence[Value]) -> list[Class]:
        """The targets that a file of this profile can hold."""
        names = sorted({_iri(target).local for target in targets})
        found = [self._classes[name] for name in names if name in self._classes]
        if not found:
            found = [self._repaired_class(name) for name in names]
        elements = [cls for cls in found if cls in self._elements[cls]]
        if not elements:
            raise UntranslatableError(f"Its target {names[0]} is abstract, so it never applies.")
        return elements

    def _repaired_class(self, name: str) -> Class:
        meant = _only_match(name, list(self._classes))
        if meant is None:
            raise UntranslatableError(f"The profile has no class {name}.")
        self._warn(f"took the class {name} for {meant}")
        return self._classes[meant]

    def subject(self, classes: list[Class]) -> tuple[list[str], bool]:
        """The fewest names for exactly these classes, and whether subclasses must be left out."""
        wanted = set(classes)
        if any(not self._elements[cls] <= wanted for cls in classes):
            return [cls.name for cls in classes], True
        return [cls.name for cls in classes if wanted.isdisjoint(cls.lineage[1:])], False

    def class_list(self, values: Sequence[Value]) -> tuple[list[str], bool]:
        """Classes of any profile, and whether they have subclasses that are not listed."""
        hierarchy = self._profile.hierarchy
        names = list(dict.fromkeys(_iri(value).local for value in values))
        known = [cls for cls in hierarchy.parents if local(cls) in names]
        if unknown := [name for name in names if name not in map(local, known)]:
            raise UntranslatableError(f"No profile has the class {unknown[0]}.")
        kinds = {local(kind) for cls in known for kind in hierarchy.kinds_of(cls)}
        return names, not kinds <= set(names)

    def path(self, value: Value, classes: list[Class]) -> RulePath:
        """Translate a path that starts at objects of these classes."""
        if isinstance(value, dict) and isinstance(routes := _only(value, "alternativePath"), list):
            paths = [self.path(route, classes) for route in routes]
            if not paths or any(path.ends_in_type for path in paths):
                raise UntranslatableError("The rule language has no such path.")
            return RulePath("|".join(path.text for path in paths), paths[0].last)
        steps = value if isinstance(value, list) else [value]
        ends_in_type = steps[-1:] == [RDF_TYPE]
        if ends_in_type:
            steps = steps[:-1]
        if not steps:
            raise UntranslatableError("It tests the class of its own subject.")
        texts, last, is_single = [], None, True
        for step in steps:
            if isinstance(step, dict):
                prop = self._backward(_iri(_only(step, "inversePath")))
                texts.append(f"^{prop.term.local}")
                reached, last, is_single = prop.owner, None, False
                classes = [reached] if isinstance(reached, Class) else []
            else:
                last = self._forward(_iri(step), classes)
                texts.append(_spelled(last, classes))
                is_single = is_single and last.mult.upper == 1
                classes = [last.type] if isinstance(last.type, Class) else []
        referrer = classes[0] if classes and last is None else None
        return RulePath("/".join(texts), last, is_single, ends_in_type, referrer)

    def _backward(self, iri: Iri) -> Property:
        if iri.local not in self._properties:
            raise UntranslatableError(f"The profile has no property {iri.local}.")
        return self._properties[iri.local]

    def _forward(self, iri: Iri, classes: list[Class]) -> Property:
        prop = self._properties.get(iri.local)
        if prop and isinstance(owner := prop.owner, Class):
            if any(owner in cls.lineage or cls in owner.lineage for cls in classes):
                return prop
        own = {p.term.local: p for cls in classes for p in cls.all_properties}
        name = iri.local.rpartition(".")[2]
        same_name = [key for key, p in own.items() if p.name.lower() == name.lower()]
        if len(same_name) == 1:
            meant: str | None = same_name[0]
        else:
            by_name = {p.name: key for key, p in own.items()}
            meant = by_name.get(_only_match(name, list(by_name)) or "")
        if meant is None:
            raise UntranslatableError(f"Its subject has no property {iri.local} in this profile.")
        self._warn(f"took the property {iri.local} for {meant}")
        return own[meant]


def _spelled(prop: Property, classes: list[Class]) -> str:
    """Without its class, where that leaves no doubt."""
    namesakes = {p for cls in classes for p in cls.all_properties if p.name == prop.name}
    return prop.name if namesakes == {prop} else prop.term.local


def _only_match(name: str, choices: list[str]) -> str | None:
    """The choice that a misspelt name stands for, if just one comes near."""
    matches = [choice for choice in choices if choice.lower() == name.lower()]
    matches = matches or [choice for choice in choices if choice in _with_two_swapped(name)]
    matches = matches or get_close_matches(name, choices, 2, _LEAST_LIKENESS)
    return matches[0] if len(matches) == 1 else None


def _with_two_swapped(name: str) -> list[str]:
    return [name[:i] + name[i + 1] + name[i] + name[i + 2 :] for i in range(len(name) - 1)]


def _only(shape: dict[str, list[Value]], parameter: str) -> Value | None:
    values = shape.get(parameter, [])
    return values[0] if len(values) == 1 else None


def _iri(value: Value | None) -> Iri:
    if not isinstance(value, Iri):
        raise UntranslatableError("The rule language has no such path or class.")
    if value == RDF_TYPE:
        raise UntranslatableError("It is about the dataset as a whole.")
    return value
