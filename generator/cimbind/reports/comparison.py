"""What `cimbind compare` prints."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from cimbind.reports.values import Names, shown
from cimbind.runtime.core.display import counted

_MARKS = {"added": "+", "removed": "-", "changed": "~"}


def two_files(comparison: Any) -> Iterator[str]:
    """The lines for two datasets."""
    if comparison.header:
        yield "  header (not counted)"
        yield from (_value_line(value, "changed", shown) for value in comparison.header)
    yield from _changes(comparison.changes, shown)
    yield _tally(comparison.changes) or "The objects are the same."


def two_exchanges(cim: Any, comparisons: list[Any], names: Names) -> Iterator[str]:
    """The lines for two bundles. Each export has new headers, so those are left out."""

    def by_name(value: object) -> str:
        cls, name = names.of(value.id) if isinstance(value, cim.Ref) else (None, None)
        return f"{cls} {shown(name)} {value}" if name else shown(value)

    for each in comparisons:
        dataset = each.old or each.new
        versions = " ".join(dataset.profiles) or "no bindings"
        if each.old and each.new:
            outcome = _tally(each.changes) or "the same"
            yield f"{versions}: {each.old.source} -> {each.new.source}: {outcome}"
            yield from _changes(each.changes, by_name)
        else:
            side, size = "A" if each.old else "B", counted(len(dataset), "object")
            yield f"{versions}: {dataset.source}: only in {side}, with {size}"
    pairs = [each for each in comparisons if each.old and each.new]
    outcome = _tally(change for each in pairs for change in each.changes)
    alone = len(comparisons) - len(pairs)
    rest = f"; {counted(alone, 'file')} without a partner" if alone else ""
    outcome = outcome or ("no object differs" if pairs else "nothing was compared")
    yield f"{counted(len(pairs), 'pair')} of files: {outcome}{rest}."


def _changes(changes: list[Any], show: Callable[[object], str]) -> Iterator[str]:
    for change in changes:
        name = f" {shown(change.object_name)}" if change.object_name else ""
        yield f"{_MARKS[change.kind]} {change.class_name} {change.object}{name}"
        yield from (_value_line(value, change.kind, show) for value in change.values)


def _value_line(value: Any, kind: str, show: Callable[[object], str]) -> str:
    sides = (value.old, value.new) if kind == "changed" else (value.old or value.new,)
    texts = (", ".join(map(show, side)) or "(none)" for side in sides)
    return f"    {value.property}: {' -> '.join(texts)}"


def _tally(changes: Iterable[Any]) -> str:
    counts = Counter(change.kind for change in changes)
    return ", ".join(f"{counts[kind]:,} {kind}" for kind in _MARKS) if counts else ""
