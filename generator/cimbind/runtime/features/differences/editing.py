"""Takes statements out of one object and puts others in, leaving the rest as it is written."""

from __future__ import annotations

from dataclasses import replace

from ...core.schema.catalog import Catalog
from ...core.xml import names
from ...core.xml.elements import Element, type_names
from .descriptions import Assertion, Description, is_class_element


class Edit:
    """What a difference model does to the objects with one identifier."""

    def __init__(
        self,
        groups: list[list[Element]],
        present: Description,
        removal: Description,
        addition: Description,
        catalog: Catalog,
    ) -> None:
        """`groups` holds the blocks of each object with the identifier; nearly always one."""
        self._groups, self._addition, self._term = groups, addition, catalog.term
        held = {assertion.exact for assertion in present.assertions}
        # Seven digits decide only for a value that is not there to the last digit.
        exact = {assertion.exact for assertion in removal.assertions}
        near = {assertion.near for assertion in removal.assertions if assertion.exact not in held}
        arriving = {assertion.exact: assertion for assertion in addition.assertions}
        self._kept: list[Assertion] = []
        self._gone: dict[int, str] = {}
        for assertion in present.assertions:
            if assertion.exact in arriving or not (
                assertion.exact in exact or assertion.near in near
            ):
                self._kept.append(assertion)
            else:
                self._gone[id(assertion.element)] = assertion.term
        self._new = [assertion for key, assertion in arriving.items() if key not in held]
        self._unlisted = [s for s in self._kept if s.exact not in exact and s.exact not in arriving]
        self._is_removal = bool(removal.classes) and not addition
        classes = {
            term: name for term, name in present.classes.items() if term not in removal.classes
        }
        self._classes = classes | addition.classes
        if self._unlisted and not self._classes:
            # Some tools put a changed property under its object's class and not rdf:Description.
            if addition or (present.is_definition and not removal.is_definition):
                self._classes = present.classes

    def orphans(self) -> list[Assertion]:
        """What would be left of an object that is removed."""
        return self._unlisted if self._is_removal and not self._classes else []

    def groups(self) -> list[list[Element]]:
        """The blocks of each object afterwards; none for one that is gone."""
        if not (self._classes or self._kept or self._new):
            return [[] for _ in self._groups] or [[]]
        if not self._groups:
            return [self._addition.blocks]
        waiting: dict[str, list[Element]] = {}
        for assertion in self._new:
            waiting.setdefault(assertion.term, []).append(assertion.element)
        groups = [[self._edited(block, waiting) for block in group] for group in self._groups]
        first = groups[0][0]
        first.children += tuple(element for found in waiting.values() for element in found)
        written = {self._term(n) for group in groups for block in group for n in type_names(block)}
        for name in (name for term, name in self._classes.items() if term not in written):
            if first.name == names.DESCRIPTION:
                first.name = name
            else:
                first.children += (Element(names.TYPE, {names.RESOURCE: names.to_iri(name)}),)
        return groups

    def _edited(self, block: Element, waiting: dict[str, list[Element]]) -> Element:
        """A new value takes the place of the first old one of its property."""
        children = []
        for child in block.children:
            if id(child) in self._gone:
                successors = waiting.pop(self._gone[id(child)], [])
                children += [replace(s, notes=child.notes) for s in successors[:1]] + successors[1:]
            elif not is_class_element(child) or self._stays(child):
                children.append(child)
        name = block.name if self._term(block.name) in self._classes else names.DESCRIPTION
        return replace(block, name=name, children=tuple(children))

    def _stays(self, class_element: Element) -> bool:
        name = names.from_iri(class_element.attributes[names.RESOURCE].strip())
        return self._term(name) in self._classes
