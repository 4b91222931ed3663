"""Which columns the table of a class has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import count
from typing import Any, NamedTuple

from ...core.schema.profile import ClassInfo, PropertyInfo
from ...core.xml import names

ID = "id"
CLASS = "class"
OWN_NAME = "name"
NAME_ENDING = "_name"
"""Makes the heading of a column of names from that of its identifiers."""
LISTS = "_lists"
"""The sheet that holds the choices of a blank workbook's drop-downs."""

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


def table_names(labels: Sequence[str]) -> list[str]:
    """Two namespaces may each have a class of one name, and file systems ignore its case."""
    taken, chosen = {EXTRAS.name}, []
    for label in labels:
        choices = (f"{label}_{number}" if number > 1 else label for number in count(1))
        chosen.append(next(name for name in choices if name.lower() not in taken))
        taken.add(chosen[-1].lower())
    return chosen


def column_names(properties: Sequence[str]) -> list[str]:
    """For the XML names of a class's properties, the shortest names that tell them apart."""
    chosen = list(map(names.short_name, properties))
    for longer in (names.local_name, names.to_iri):
        # SQL and Excel do not tell capitals from small letters.
        uses = Counter(name.lower() for name in (ID, CLASS, *chosen))
        chosen = [
            longer(prop) if uses[name.lower()] > 1 else name
            for name, prop in zip(chosen, properties, strict=True)
        ]
    return table_names(chosen)


def column_of(prop: PropertyInfo, name: str | None = None) -> Column:
    """The column of a property."""
    kind = prop.codec.name if prop.codec else "string"
    return Column(name or names.short_name(prop.name), kind, prop)


def table_of(infos: Sequence[ClassInfo], name: str | None = None) -> Table:
    """The table for objects of these classes, named after the first."""
    fixed = [ID, CLASS] if len(infos) > 1 or infos[0].keeps_concrete_class else [ID]
    properties = list({prop.term: prop for info in infos for prop in info.properties}.values())
    chosen = column_names([prop.name for prop in properties])
    columns = map(column_of, properties, chosen)
    iri = names.to_iri(infos[0].name)
    return Table(name or infos[0].label, (*map(Column, fixed), *columns), iri)
