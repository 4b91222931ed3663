"""Which columns the table of a class has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...core.schema.profile import ClassInfo, PropertyInfo
from ...core.xml import names

ID = "id"
CLASS = "class"

Cells = list[list[Any]]
"""The values of some rows, column by column."""


class Column(NamedTuple):
    """A property, or the identifier or class of each object."""

    name: str
    type: str = "string"
    """The name of a codec. References and enumerations are strings."""
    prop: PropertyInfo | None = None

    @property
    def many(self) -> bool:
        return bool(self.prop and self.prop.many)

    @property
    def is_instant(self) -> bool:
        return self.type in ("dateTime", "dateTimeStamp")

    @property
    def unit(self) -> str | None:
        """The unit with its multiplier, such as `MW`."""
        if self.prop is None or self.prop.unit in (None, "none"):
            return None
        multiplier = self.prop.multiplier
        return f"{'' if multiplier in (None, 'none') else multiplier}{self.prop.unit}"


class Table(NamedTuple):
    """The name and columns of a table, and the IRI of its class."""

    name: str
    columns: tuple[Column, ...]
    iri: str | None = None


EXTRAS = Table("_extras", tuple(map(Column, (ID, CLASS, "property", "language", "value"))))
"""One row for each statement that the other tables do not hold."""


def table_of(infos: Sequence[ClassInfo], name: str | None = None) -> Table:
    """The table for objects of these classes, named after the first."""
    fixed = [ID, CLASS] if len(infos) > 1 or infos[0].keeps_concrete_class else [ID]
    properties = list({prop.term: prop for info in infos for prop in info.properties}.values())
    chosen = [names.short_name(prop.name) for prop in properties]
    for longer in (names.local_name, names.to_iri):
        # SQL and Excel do not tell capitals from small letters.
        uses = Counter(name.lower() for name in (ID, CLASS, *chosen))
        chosen = [
            longer(prop.name) if uses[name.lower()] > 1 else name
            for name, prop in zip(chosen, properties, strict=True)
        ]
    columns = [
        Column(name, prop.codec.name if prop.codec else "string", prop)
        for name, prop in zip(chosen, properties, strict=True)
    ]
    iri = names.to_iri(infos[0].name)
    return Table(name or infos[0].label, (*map(Column, fixed), *columns), iri)
