"""The statements that fit no cell."""

from __future__ import annotations

from dataclasses import replace

from ....cimxml.inheritance import Inherited, Surroundings
from ....cimxml.xml_literals import markup_in
from ....core.objects.decoding import written_value
from ....core.objects.resource import Resource
from ....core.objects.round_trip import source_blocks
from ....core.objects.statements import Statement, class_label, class_names, statements_of
from ....core.xml import names
from ....core.xml.elements import Element, nested_block
from ....validation.remarks import Remark, Tally
from ..columns import EXTRAS, Cells

STRUCTURE = "table:structure", "has markup or attributes of its own, and is set aside as XML"
_OF_A_VALUE = {names.RESOURCE, names.NODE_ID, names.DATATYPE, names.LANG}


class Extras:
    """The statements that were set aside, and the findings about them."""

    def __init__(self, tally: Tally, fate: str, root: Element) -> None:
        self.rows: list[tuple[str | None, ...]] = []
        self._tally = tally
        self._fate = fate
        self._surroundings = Surroundings(root)
        self.file_language = self._surroundings.root.language

    def statements_of(self, obj: Resource) -> list[Statement]:
        """An object's statements. The objects nested in it will inherit its language."""
        for block in source_blocks(obj.__as_read__):
            self._surroundings.note(block)
        return statements_of(obj)

    def language(self, obj: Resource, statement: Statement) -> str | None:
        """The language of a text, be it its own or that of an element around it."""
        prop, attributes = statement.prop, statement.source.attributes if statement.source else {}
        is_text = prop is None or (prop.codec and prop.codec.pattern is None)
        if not is_text or not attributes.keys() <= {names.LANG} or statement.language is not None:
            return statement.language
        return self._around(obj, statement).language or None

    def _around(self, obj: Resource, statement: Statement) -> Inherited:
        blocks, surroundings = source_blocks(obj.__as_read__), self._surroundings
        return surroundings.inside(blocks[statement.block]) if blocks else surroundings.root

    def add(self, obj: Resource, statement: Statement, rule: str, reason: str) -> None:
        """Set one statement aside, for a reason."""
        label, line = class_label(obj), statement.source.line if statement.source else obj.__line__
        remark = Remark(rule, f"{reason}; {self._fate}")
        self._tally.add(
            remark, label, names.local_name(statement.name), obj.id, line or obj.__line__
        )
        self._keep(obj, label, statement)

    def add_untyped(self, obj: Resource) -> None:
        """Set aside all that an object without bindings says."""
        label = class_label(obj)
        reason = "the class has no bindings" if class_names(obj) else "the block names no class"
        remark = Remark("table:unknown-class", f"{reason}; {self._fate}")
        self._tally.add(remark, label, None, obj.id, obj.__line__)
        statements = self.statements_of(obj)
        for statement in statements:
            if is_structure(statement):
                self.add(obj, statement, *STRUCTURE)
            else:
                self._keep(obj, label, statement)
        if not statements:
            self.rows.append((obj.id, label, None, None, None))

    def take(self) -> Cells:
        """The cells gathered since the last call."""
        rows, self.rows = self.rows, []
        return [[row[place] for row in rows] for place in range(len(EXTRAS.columns))]

    def _keep(self, obj: Resource, label: str, statement: Statement) -> None:
        if statement.source and is_structure(statement):
            holder = Element("", {}, children=(replace(statement.source, notes=(), tail=""),))
            text = markup_in(holder, self._around(obj, statement))
        else:
            text = _text(statement)
        language = self.language(obj, statement)
        self.rows.append((obj.id, label, names.to_iri(statement.name), language, text))


def _text(statement: Statement) -> str:
    if statement.source:
        return str(written_value(statement.source))
    if statement.text is None and statement.prop and statement.prop.codec:
        return statement.prop.codec.format(statement.value)
    return statement.text or str(statement.value)


def is_structure(statement: Statement) -> bool:
    """Whether a statement says more than one text or reference can."""
    source = statement.source
    if source is None:
        return False
    if source.children and (names.RESOURCE in source.attributes or not nested_block(source)):
        return True
    return not source.attributes.keys() <= _OF_A_VALUE
