"""Checks where references lead, and lists those that lead to nothing given."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from itertools import chain, compress
from typing import Any, NamedTuple

from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import Severity, as_text
from ...core.objects.resource import Resource, address_of
from ...core.objects.statements import held_values
from ...core.schema.hierarchy import Hierarchy
from ...core.schema.profile import PropertyInfo
from ...core.values.identifiers import SCHEME
from ...core.xml import names
from ...rules.tree import REFERENCE, TARGET_CLASS
from ..findings import Findings, Reason, UncheckedCounts
from ..index.case import CheckedCase, LoadedDataset
from ..index.dataset_index import Group
from ..index.edges import as_tuple
from ..report import Unresolved

_ABOUT = "rdf:about"
_ABSENT = Reason(
    "the target of 1 reference is in none of the files given, so its class is unknown",
    "the targets of {} references are in none of the files given, so their class is unknown",
)
_UNDEFINED = Reason(
    "1 object is described, but defined in none of the files given",
    "{} objects are described, but defined in none of the files given",
)


def check_references(
    loaded: LoadedDataset, named: NamedProfiles, case: CheckedCase, findings: Findings
) -> None:
    """Each reference, and each rdf:about, leads to an object of the right class."""
    severity: Severity | None = None
    if case.is_complete:
        severity = "error"
    elif case.has_all_required_by(loaded.number):
        severity = "warning"
    checker = _ReferenceChecker(case, severity, findings)
    for listing in loaded.listings:
        group = listing.group
        if group.info is None:
            continue
        for prop in named.declared(group.info):
            if prop.target:
                wanted = named.target(group.info, prop)
                checker.check_targets(group, prop, wanted, group.info.profile.hierarchy)
        if listing.described:
            checker.check_definitions(group, listing.described)


def count_unresolved(unresolved: Iterable[Unresolved]) -> UncheckedCounts:
    """Each reference to nothing leaves its check open once."""
    counts = UncheckedCounts()
    for each in unresolved:
        counts[each.rule, _UNDEFINED if each.property == _ABOUT else _ABSENT] += len(each.targets)
    return counts


class _Rows(NamedTuple):
    """Some references that the objects of a group make."""

    pick: Callable[[list[Any]], list[Any]]
    """Takes from a column of the group the entry of each reference's object."""
    targets: list[str]


class _ReferenceChecker:
    """`severity` is that of a reference to nothing; None where a file may yet be to come."""

    def __init__(self, case: CheckedCase, severity: Severity | None, findings: Findings) -> None:
        self._case = case
        self._types = case.cross_index.types
        self._severity: Severity | None = severity
        self._findings = findings

    def check_targets(
        self, group: Group, prop: PropertyInfo, wanted: str, hierarchy: Hierarchy
    ) -> None:
        if group.has_single_values(prop):
            targets = group.distinct(prop) - {None}
        else:
            values = chain.from_iterable(filter(None, group.cells(prop)))
            targets = {key for key in values if isinstance(key, str)}
        combinations = set(map(self._types.get, targets))
        if None in combinations:
            absent = targets.difference(self._types)
            self._report_absent(group, _referring(group, prop, absent), absent, prop)
        wrong = {c: misfit for c in combinations if c and (misfit := _misfit(c, wanted, hierarchy))}
        if wrong:
            is_final = self._case.definitions.has_final_class
            misled = {
                key
                for key in targets
                if (misfit := wrong.get(self._types.get(key, ())))
                if not misfit.is_ancestor or is_final(key)
            }
            pick, keys = _referring(group, prop, misled)
            for obj, key in zip(pick(group.objects), keys, strict=True):
                found = names.local_name(wrong[self._types[key]].cls)
                message = f"refers to the {found} {key}, which is no {names.local_name(wanted)}"
                self._findings.add(TARGET_CLASS, obj, f"{prop.label} {message}", prop.label)

    def check_definitions(self, group: Group, described: list[str]) -> None:
        undefined = self._case.definitions.undefined
        if absent := undefined and undefined.intersection(described):
            self._report_absent(group, _among(group.ids, absent), absent, None)

    def _report_absent(
        self, group: Group, rows: _Rows, absent: set[str], prop: PropertyInfo | None
    ) -> None:
        label = prop.label if prop else _ABOUT
        pick, keys = rows
        class_name = group.info.label if group.info else ""
        self._findings.list_unresolved(class_name, label, pick(group.ids), pick(group.lines), keys)
        meant = self._but_for_case(absent)
        if not meant and self._severity is None:
            return
        for obj, key in zip(pick(group.objects), keys, strict=True):
            severity = self._severity
            if key in meant:
                ending = f"differs only in case from the identifier {meant[key]}"
                # Its target is then left without a referrer that it must have.
                severity = "error" if prop and prop.mult_from.lower else severity or "warning"
            elif _is_reference_data(key, obj, prop):
                continue
            else:
                ending = "none of the files given for this case defines"
            if severity:
                message = f"{label} refers to {key}, which {ending}"
                self._findings.add(REFERENCE, obj, message, label, severity=severity)

    def _but_for_case(self, absent: set[str]) -> dict[str, str]:
        """The identifier that was meant, for each key that is one but for its capitals."""
        capitalised, found = self._case.by_lower_case, {}
        all_absent = "".join(absent)
        if not capitalised and all_absent == all_absent.lower():
            return {}
        for key in absent:
            lower = key.lower()
            meant = lower if lower != key and lower in self._types else capitalised.get(lower, key)
            if meant != key:
                found[key] = meant
        return found


def _among(keys: list[Any], targets: Collection[str]) -> _Rows:
    is_picked = list(map(targets.__contains__, keys))

    def pick(column: list[Any]) -> list[Any]:
        return list(compress(column, is_picked))

    return _Rows(pick, pick(keys))


def _referring(group: Group, prop: PropertyInfo, targets: Collection[str]) -> _Rows:
    """Each reference to one of the targets."""
    if group.has_single_values(prop):
        if len(targets) == len(group.distinct(prop)):  # All of them, and no object has none.
            return _Rows(lambda column: column, group.cells(prop))
        return _among(group.cells(prop), targets)
    pairs = [
        (row, key)
        for row, cell in enumerate(group.cells(prop))
        for key in as_tuple(cell)
        if isinstance(key, str) and key in targets
    ]
    return _Rows(lambda column: [column[row] for row, _ in pairs], [key for _, key in pairs])


class _Misfit(NamedTuple):
    cls: str
    is_ancestor: bool
    """If so, it rules a target out only where the file that defines it was given."""


def _misfit(classes: tuple[str, ...], wanted: str, hierarchy: Hierarchy) -> _Misfit | None:
    """A class of the target that rules it out. If another is right, the fault is the target's."""
    if any(wanted in hierarchy.lineage(cls) for cls in classes):
        return None
    if other := next((c for c in reversed(classes) if not hierarchy.may_be(c, wanted)), None):
        return _Misfit(other, False)
    if all(cls in hierarchy.parents for cls in classes):
        return _Misfit(max(classes, key=lambda cls: len(hierarchy.lineage(cls))), True)
    return None


def _is_reference_data(key: str, obj: Resource, prop: PropertyInfo | None) -> bool:
    """An address, which no exchange holds; unlike a local identifier with a colon, as in #_a:b."""
    if not SCHEME.match(key):
        return False
    spellings = map(as_text, held_values(obj, prop)) if prop else [address_of(obj)]
    return f"#_{key}" not in spellings
