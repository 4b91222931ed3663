"""Compares two exchanges, file by file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NoReturn

from ..core.errors import CimError
from ..core.objects.statements import class_label
from ..features.differences.comparing import compare
from ..features.differences.pairing import owner_of, pair_files
from ..features.differences.results import Change, Kind
from ..features.lookup.index import Lookup
from ..features.lookup.names import name_of
from .dataset import Comparison, Dataset


def compare_all(
    olds: list[Dataset],
    news: list[Dataset],
    lookups: Sequence[Lookup],
    exact: bool,
    tolerance: float,
) -> list[Comparison]:
    """The objects get their names from whichever files of the `lookups` have them."""
    found = []
    for left, right in pair_files([d._content() for d in olds], [d._content() for d in news]):
        old = None if left is None else olds[left]
        new = None if right is None else news[right]
        if old and new:
            differences = compare(old._content(), new._content(), exact, tolerance, True)
            comparison = Comparison(old, new, *differences)
        else:
            changes = _whole(old, "removed") + _whole(new, "added")
            comparison = Comparison(old, new, changes, [], _no_model)
        comparison.changes = [_named(change, old, new, lookups) for change in comparison.changes]
        found.append(comparison)
    return found


def _whole(dataset: Dataset | None, kind: Kind) -> list[Change]:
    return [Change(kind, obj.id, None, class_label(obj), []) for obj in dataset or ()]


def _no_model() -> NoReturn:
    raise CimError("a file that only one side has gives no difference model")


def _named(
    change: Change, old: Dataset | None, new: Dataset | None, lookups: Sequence[Lookup]
) -> Change:
    """An object without a name goes by that of its owner."""
    if change.object_name:
        return change
    holder = new if change.kind == "added" else old
    obj = holder.get(change.object) if holder else None
    for key in filter(None, (change.object, owner_of(obj) if obj else None)):
        for lookup in lookups:
            if (records := lookup.all_records(key)) and (name := name_of(records, lookup.catalog)):
                return change._replace(object_name=name)
    return change
