"""Spells a profile's terms, paths and value types in SHACL."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from cimbind.model.profile import Class, EnumerationType, Profile, Property, Term
from cimbind.runtime.core.values.iris import XSD, datatype_of
from cimbind.runtime.core.xml.names import RDF
from cimbind.runtime.rules.tree import Step
from cimbind.views.prose import turtle_string
from cimbind.views.shacl.turtle import Node, Object, node

_STANDARD = {
    "rdf": RDF,
    "xsd": XSD,
    "sh": "http://www.w3.org/ns/shacl#",
    "owl": "http://www.w3.org/2002/07/owl#",
}
_is_local_name = re.compile(r"[A-Za-z0-9_]([\w.-]*[\w-])?").fullmatch


class Prefixes:
    """Shortens IRIs, and remembers which prefixes that took."""

    def __init__(self, own: str) -> None:
        self.declared = {"": own, **_STANDARD}
        self._by_namespace = {namespace: prefix for prefix, namespace in self.declared.items()}

    def short(self, prefix: str, namespace: str, local: str) -> str:
        """A prefixed name, or the whole IRI where Turtle allows none."""
        if not _is_local_name(local):
            return f"<{namespace}{local}>"
        known = self._by_namespace.get(namespace)
        if known is None:
            choices = (prefix + (f"_{number}" if number > 1 else "") for number in range(1, 999))
            known = next(choice for choice in choices if choice not in self.declared)
            self.declared[known], self._by_namespace[namespace] = namespace, known
        return f"{known}:{local}"


class Terms:
    """Spells the terms of one profile."""

    def __init__(self, profile: Profile, prefixes: Prefixes, subject: Profile) -> None:
        """`subject` is the version whose shapes are made; `profile` is that, or its header."""
        self.profile = profile
        derived = (each for each in (subject, *subject.bases, *subject.members) if each.base)
        self.base_iris = {each.data_iri: each.bases[-1].data_iri for each in derived}
        self.prefixes = prefixes
        # The rules of a base may still name a property that the profile leaves out.
        owners = (*reversed(profile.bases), profile)
        self.properties = {str(prop.term): prop for each in owners for prop in each.properties}
        self.defined_classes = {
            str(cls.term)
            for member in profile.members or [profile]
            for cls in member.classes
            if not (cls.abstract or cls.is_described)
        }
        """An object that is written as one of these is taken not to be of a subclass."""
        self._subclasses: dict[Class, list[Class]] = {}
        for cls in profile.classes:
            for ancestor in cls.lineage:
                self._subclasses.setdefault(ancestor, []).append(cls)

    def own(self, term: Term) -> str:
        """A term in the profile's own namespace."""
        return self.prefixes.short(term.prefix, term.namespace, term.local)

    def namespaces(self, term: Term) -> list[str]:
        """Every spelling of a term's namespace, its own first."""
        return list(
            dict.fromkeys([term.namespace, *self.profile.spellings.get(term.namespace, ())])
        )

    def spellings(self, prefixed: str) -> list[Object]:
        """A term in every spelling of its namespace, since other files keep their own."""
        term = self.profile.term(prefixed)
        return [self.prefixes.short(term.prefix, iri, term.local) for iri in self.namespaces(term)]

    def predicates(self, prefixed: str) -> list[Object]:
        """The ways in which a graph may name a property."""
        prop = self.properties.get(prefixed)
        return [self.own(prop.term)] if prop else self.spellings(prefixed)

    def path(self, routes: Iterable[Sequence[Step]], *then: str) -> Object:
        """A SHACL path along the routes, each followed by the predicates in `then`."""
        sequences: list[Object] = []
        for route in routes:
            steps = [self._step(step) for step in route] + list(then)
            sequences.append(steps if len(steps) > 1 else steps[0])
        return _alternatives(sequences)

    def _step(self, step: Step) -> Object:
        predicates = self.predicates(step.property)
        return _alternatives(
            [node(("sh:inversePath", p)) if step.is_inverse else p for p in predicates]
        )

    def targets(self, classes: Iterable[Class], exact: bool = False) -> list[tuple[str, Object]]:
        """Data names no superclass, so every class that an object may be written as is listed."""
        if not exact:
            classes = dict.fromkeys(sub for cls in classes for sub in self._subclasses[cls])
        terms = (term for cls in classes for term in (cls.term, *cls.stand_in_for))
        return [("sh:targetClass", self.own(term)) for term in terms]

    def class_pattern(self, classes: Iterable[str]) -> str:
        """A pattern for the IRIs of classes, which is far shorter than a list of all spellings."""
        by_namespace: dict[tuple[str, ...], list[str]] = {}
        for prefix, terms in groupby(sorted(classes), lambda term: term.partition(":")[0]):
            iris = tuple(self.namespaces(self.profile.term(f"{prefix}:")))
            by_namespace.setdefault(iris, []).extend(term[len(prefix) + 1 :] for term in terms)
        choices = (
            f"({'|'.join(re.sub(r'[.?*+()$]', _escaped, iri) for iri in iris)})({'|'.join(names)})"
            for iris, names in by_namespace.items()
        )
        return turtle_string(f"^({'|'.join(choices)})$")

    def valid(self, prop: Property) -> Node:
        """What a value of the property's type is."""
        if isinstance(prop.type, EnumerationType):
            return node(("sh:in", [self.own(literal.term) for literal in prop.type.literals]))
        xsd = prop.primitive.xsd if prop.primitive else "iri"
        if xsd == "iri":
            return node(("sh:nodeKind", "sh:IRI"))
        if xsd in ("string", "langString"):
            return node(
                ("sh:or", [node(("sh:datatype", t)) for t in ("xsd:string", "rdf:langString")])
            )
        zone = [("sh:pattern", '"(Z|[-+][0-9]{2}:[0-9]{2})$"')] if xsd == "dateTimeStamp" else []
        return node(("sh:datatype", datatype_of(xsd).replace(XSD, "xsd:")), *zone)


def _escaped(match: re.Match[str]) -> str:
    return f"[{match[0]}]"


def _alternatives(paths: list[Object]) -> Object:
    return paths[0] if len(paths) == 1 else node(("sh:alternativePath", paths))
