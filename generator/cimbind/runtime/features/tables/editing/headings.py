"""Which property each column stands for, and which class each sheet."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import NamedTuple

from ....core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ....core.xml import names
from ..columns import CLASS, ID, NAME_ENDING, table_of
from ..reading.sheets import SheetColumn, folded, split_unit


class Meaning(NamedTuple):
    """What a heading says."""

    prop: PropertyInfo
    is_name: bool = False
    """Whether the column has the names of the property's targets."""
    unit: str | None = None


class _Spellings(NamedTuple):
    exact: dict[str, Meaning]
    loose: dict[str, Meaning | None]
    """None where two properties would share a spelling."""


@cache
def _spellings(info: ClassInfo) -> _Spellings:
    exact: dict[str, Meaning] = {}
    loose: dict[str, Meaning | None] = {}
    derived: dict[str, Meaning] = {}
    for column in table_of([info]).columns:
        if (prop := column.prop) is None:
            continue
        short, meaning = names.short_name(prop.name), Meaning(prop)
        exact[column.name] = exact[names.to_iri(prop.name)] = meaning
        for key in set(map(folded, (short, prop.field, prop.label, info.label + short))):
            loose[key] = None if key in loose else meaning
        if prop.target:
            exact.setdefault(column.name + NAME_ENDING, Meaning(prop, True))
            for name in (short, prop.label):
                derived[folded(name + NAME_ENDING)] = Meaning(prop, True)
            derived[folded(short + ID)] = meaning
        if unit := column.unit:
            derived[folded(short + unit)] = derived[folded(f"{short} in {unit}")] = meaning
    return _Spellings(exact, {**derived, **loose})


def meaning_of(heading: str, info: ClassInfo) -> Meaning | None:
    """A CIM or Python name in any case, perhaps with its class, its prefix or a unit."""
    exact, loose = _spellings(info)
    name, unit = split_unit(heading)
    found = exact.get(name) or loose.get(folded(re.sub(r"^\w+:", "", name)))
    return found and found._replace(unit=unit)


def headings_of(infos: Iterable[ClassInfo]) -> list[str]:
    """The names that an export would give the columns."""
    return [column.name for info in infos for column in table_of([info]).columns]


def is_export(columns: Sequence[SheetColumn], info: ClassInfo) -> bool:
    """Whether a sheet has every column of an export, so that its rows came from a file."""
    return {split_unit(column.heading)[0] for column in columns} >= set(headings_of([info]))


def column_called(columns: Sequence[SheetColumn], *wanted: str) -> SheetColumn | None:
    """The first column with one of these names."""
    keys = set(map(folded, wanted))
    return next((each for each in columns if folded(split_unit(each.heading)[0]) in keys), None)


@dataclass(eq=False)
class ColumnMap:
    """How the columns of a sheet fit one class."""

    values: dict[PropertyInfo, SheetColumn] = field(default_factory=dict)
    units: dict[PropertyInfo, str | None] = field(default_factory=dict)
    names: dict[PropertyInfo, SheetColumn] = field(default_factory=dict)
    repeated: list[tuple[SheetColumn, SheetColumn]] = field(default_factory=list)
    inverse_roles: list[SheetColumn] = field(default_factory=list)
    others: list[SheetColumn] = field(default_factory=list)

    @classmethod
    def of(cls, columns: Iterable[SheetColumn], info: ClassInfo) -> ColumnMap:
        """Sort the columns."""
        layout = cls()
        for column in columns:
            meaning = meaning_of(column.heading, info)
            if meaning is None:
                layout.others.append(column)
                continue
            group = layout.names if meaning.is_name else layout.values
            if (first := group.setdefault(meaning.prop, column)) is not column:
                layout.repeated.append((first, column))
            elif not meaning.is_name:
                layout.units[meaning.prop] = meaning.unit
        return layout

    @property
    def columns(self) -> list[SheetColumn]:
        return [*self.values.values(), *self.names.values()]


class Dependent(NamedTuple):
    """A class whose objects each belong to one of another, and may share its row."""

    info: ClassInfo
    link: PropertyInfo
    layout: ColumnMap


def dependents_in(columns: Sequence[SheetColumn], owner: ClassInfo) -> list[Dependent]:
    """The classes that columns belong to which the owner lacks. None is chosen from equals."""
    found: list[Dependent] = []
    while columns:
        fitting = [
            Dependent(info, link, layout)
            for info, link in _dependents(owner)
            if (layout := ColumnMap.of(columns, info)).columns
            if link not in layout.values and link not in layout.names
        ]
        fitting.sort(key=lambda each: len(each.layout.others))
        if not fitting or (fitting[1:] and fitting[0].layout.others == fitting[1].layout.others):
            break
        found.append(fitting[0])
        columns = fitting[0].layout.others
    return found


@cache
def _dependents(owner: ClassInfo) -> list[tuple[ClassInfo, PropertyInfo]]:
    found = []
    for info in concrete_classes(owner.profile):
        links = [p for p in info.properties if p.target in owner.lineage and p.mult.lower]
        if len(links) == 1 and not links[0].many and not info.described and info is not owner:
            found.append((info, links[0]))
    return found


def inverse_role(heading: str, owner: ClassInfo) -> tuple[ClassInfo, PropertyInfo] | None:
    """For the far end of a reference that objects of another file make: their class, and it."""
    return _inverse_roles(owner).get(folded(split_unit(heading)[0]))


@cache
def _inverse_roles(owner: ClassInfo) -> dict[str, tuple[ClassInfo, PropertyInfo]]:
    profile = owner.profile
    links = {
        prop.term: (info, prop)
        for info in reversed(profile.classes)
        for prop in (info.properties if info.described else ())
        if prop.target in owner.lineage and not prop.many
    }
    if not links:
        return {}
    # Only the generated views have the names of the far ends.
    view = getattr(import_module(f"{profile.module}.views"), owner.cls.__name__, object)
    terms = {
        name: getattr(role, "term", "") for c in view.__mro__ for name, role in vars(c).items()
    }
    return {
        folded(name): links[profile.term(term)]
        for name, term in terms.items()
        if term and profile.term(term) in links
    }


def concrete_classes(profile: ProfileInfo) -> list[ClassInfo]:
    """The classes that a row may have."""
    return [info for info in profile.classes if not info.abstract and not info.is_header]


class Kind(NamedTuple):
    """A class, and what an abstract one is written as."""

    info: ClassInfo
    concrete: str | None = None


def kinds_called(name: str, profile: ProfileInfo) -> list[Kind]:
    """Two namespaces may each have a class of the name. An export calls the second `Name_2`."""
    kinds = _kinds(profile)
    name = name.rpartition(":")[2]
    return kinds.get(folded(name)) or kinds.get(folded(re.sub("_[0-9]$", "", name)), [])


@cache
def _kinds(profile: ProfileInfo) -> dict[str, list[Kind]]:
    kinds = [Kind(info) for info in profile.classes if not info.is_header]
    kinds += [Kind(info, concrete) for info, concrete in profile.concrete_names]
    found: dict[str, list[Kind]] = {}
    for kind in kinds:
        found.setdefault(folded(kind.concrete or kind.info.label), []).append(kind)
    return found


def best_fits(columns: Sequence[SheetColumn], infos: Iterable[ClassInfo]) -> list[ClassInfo]:
    """The classes that explain the most columns, and of those the ones that need least help."""

    def fit(info: ClassInfo) -> tuple[int, int]:
        others = ColumnMap.of(columns, info).others
        dependents = dependents_in(others, info) if len(others) < len(columns) else []
        return len(dependents[-1].layout.others if dependents else others), len(others)

    fits = {info: fit(info) for info in infos}
    best = min(fits.values(), default=None)
    return [info for info in fits if fits[info] == best]


def without_keys(columns: Sequence[SheetColumn]) -> list[SheetColumn]:
    """The columns that hold values."""
    keys = column_called(columns, ID, "rdf:ID"), column_called(columns, CLASS)
    return [column for column in columns if column not in keys]
