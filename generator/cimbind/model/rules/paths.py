"""Resolves the paths and class names in rules against a profile."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from cimbind.model.profile import Class, Profile, Property
from cimbind.problems import did_you_mean
from cimbind.source.merging import local


class RuleError(Exception):
    """A rule cannot mean anything in its profile."""

    def __init__(self, message: str, name: str = "") -> None:
        super().__init__(message)
        self.name = name
        """The name that was not found, if that is the error."""


class ResolvedPath(NamedTuple):
    """A path with every step as a prefixed property."""

    text: str
    last: Property | None
    """The property whose values it ends in; None if that is unknown or the last step goes back."""
    ends_in_objects: bool

    @property
    def is_external(self) -> bool:
        """Whether it ends in a property of another profile, whose type is unknown."""
        return self.last is None and not self.ends_in_objects

    @property
    def is_one_property(self) -> bool:
        """Whether it is one step forwards, by a property of the profile."""
        return self.last is not None and self.text == str(self.last.term)

    @property
    def xsd(self) -> str | None:
        """The XSD type of its values, if they are literals."""
        if self.is_external:
            return "string"  # Without bindings, every value is text.
        return self.last.primitive.xsd if self.last and self.last.primitive else None

    def is_like(self, other: ResolvedPath) -> bool:
        """Whether the two may lead to the same values."""
        if self.ends_in_objects or other.ends_in_objects:
            return all(path.ends_in_objects or path.is_external for path in (self, other))
        return (self.last and self.last.type) is (other.last and other.last.type)


class Resolver:
    """Looks up the names in the rules of one profile."""

    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        self._external = profile.spec.external
        self._classes: dict[str, Class] = {}
        for cls in profile.classes:
            self._classes.setdefault(cls.name, cls)
            self._classes.setdefault(str(cls.term), cls)
        self._properties: dict[str, list[Property]] = {}
        for prop in profile.properties:
            self._properties.setdefault(prop.term.local, []).append(prop)
            self._properties.setdefault(str(prop.term), []).append(prop)

    def known_term(self, prefixed: str) -> str:
        """The name itself, if it is well formed and its prefix is known."""
        prefix, colon, _ = prefixed.partition(":")
        if not colon or prefix not in self.profile.namespaces or not _is_name(prefixed):
            raise RuleError(f"{prefixed} needs a known prefix and a name, as in nc:Thing.size")
        return prefixed

    def own_class(self, name: str) -> Class:
        """A class of the profile."""
        if name not in self._classes:
            hint = did_you_mean(name, (cls.name for cls in self.profile.classes))
            raise RuleError(f"unknown class {name}{hint}", name)
        return self._classes[name]

    def classes_named(self, name: str) -> list[str]:
        """The classes, of this or another profile, that go by a name."""
        known = self.profile.hierarchy.parents
        found = [cls for cls in known if name in (cls, local(cls))]
        if not found:
            hint = did_you_mean(name, map(local, known)) or "; add it to kinds in common/"
            raise RuleError(f"unknown class {name}{hint}", name)
        return found

    def kinds_of(self, name: str) -> list[str]:
        """A class of this or another profile, with its subclasses."""
        hierarchy = self.profile.hierarchy
        return [kind for cls in self.classes_named(name) for kind in hierarchy.kinds_of(cls)]

    def ancestors(self, classes: Collection[str]) -> tuple[str, ...]:
        """The classes above these that are not among them."""
        lineages = map(self.profile.hierarchy.lineage, classes)
        return tuple(sorted({cls for lineage in lineages for cls in lineage}.difference(classes)))

    def having(self, name: str) -> tuple[str, Property | None]:
        """A property that need not be in the profile, if it has a prefix."""
        if prop := self._qualified(name):
            return str(prop.term), prop
        if ":" not in name:
            raise self._unknown(name, [prop.term.local for prop in self.profile.properties])
        return self.known_term(name), None

    def path(self, text: str, start: list[Class], having: str | None) -> ResolvedPath:
        """Resolve a path that starts at the subject of a check."""
        resolved = [self._route(route, start, having) for route in text.split("|")]
        if not all(map(resolved[0].is_like, resolved)):
            raise RuleError(f"the routes of {text} lead to different types")
        return resolved[0]._replace(text="|".join(route.text for route in resolved))

    def _route(self, text: str, classes: list[Class], having: str | None) -> ResolvedPath:
        steps = []
        prop: Property | None = None
        is_inverse = False
        for number, step in enumerate(part.strip() for part in text.split("/")):
            if prop and not is_inverse and not isinstance(prop.type, Class):
                raise RuleError(f"{prop.term.local} is no association, so no step can follow it")
            name, is_inverse = step.removeprefix("^"), step.startswith("^")
            if not name:
                raise RuleError(f"the path {text!r} has an empty step")
            mark = "^" if is_inverse else ""
            if name in self._external or (
                number == 0 and name == having and not self._qualified(name)
            ):
                prop, classes = None, []
                steps.append(mark + self.known_term(name))
                continue
            prop = self._backward(name, classes) if is_inverse else self._forward(name, classes)
            reached = prop.owner if is_inverse else prop.type
            classes = [reached] if isinstance(reached, Class) else []
            steps.append(mark + str(prop.term))
        return ResolvedPath(
            "/".join(steps), None if is_inverse else prop, is_inverse or bool(classes)
        )

    def _qualified(self, name: str) -> Property | None:
        return next(iter(self._properties.get(name, ())), None)

    def _related(self, one: Class, other: Class) -> bool:
        return one in other.lineage or other in one.lineage

    def _forward(self, name: str, classes: list[Class]) -> Property:
        def is_near(prop: Property) -> bool:
            owner = prop.owner
            return isinstance(owner, Class) and (
                not classes or any(self._related(owner, cls) for cls in classes)
            )

        inherited = [prop for cls in classes for prop in cls.all_properties]
        found = {p.term: p for p in inherited if p.name == name}
        if not found:
            found = {p.term: p for p in self._properties.get(name, ()) if is_near(p)}
        if len(found) > 1:
            raise RuleError(
                f"{name} could be {' or '.join(map(str, found))}; write the one you mean"
            )
        if not found:
            near = filter(is_near, self.profile.properties)
            raise self._unknown(name, [p.name for p in inherited] + [p.term.local for p in near])
        return next(iter(found.values()))

    def _backward(self, name: str, classes: list[Class]) -> Property:
        def leads_here(prop: Property) -> bool:
            target = prop.type
            if not isinstance(target, Class):
                return False
            return not classes or any(self._may_lead_to(target, cls) for cls in classes)

        found = next(filter(leads_here, self._properties.get(name, ())), None)
        if found is None:
            near = filter(leads_here, self.profile.properties)
            raise self._unknown(name, [prop.term.local for prop in near], "leads here")
        return found

    def _may_lead_to(self, target: Class, cls: Class) -> bool:
        return self.profile.hierarchy.may_be(str(cls.term), str(target.term))

    def _unknown(self, name: str, choices: list[str], where: str = "is known here") -> RuleError:
        hint = did_you_mean(name, choices + self._external)
        if not hint and ":" in name:
            hint = "; list a property of another profile under external"
        return RuleError(f"no property {name} {where}{hint}", name)


def _is_name(prefixed: str) -> bool:
    name = local(prefixed)
    return name.isascii() and all(part.replace("-", "_").isidentifier() for part in name.split("."))
