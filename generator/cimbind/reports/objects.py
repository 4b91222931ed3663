"""What `cimbind show` says of one object: its values in all files, its targets and referrers."""

import dataclasses
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from cimbind.reports.excerpts import find_excerpts, lines_of
from cimbind.reports.values import Names, as_json, class_of, local_name, shown
from cimbind.runtime.core.errors import place
from cimbind.runtime.core.limits import Limits
from cimbind.runtime.validation.report import Finding
from cimbind.runtime.validation.report.folding import grouped
from cimbind.runtime.validation.report.inventory import ShortPaths
from cimbind.terminal import columns

_REFERRERS_LISTED = 20


class _Said(NamedTuple):
    """One value of one record."""

    property: str
    value: Any
    unit: str | None


def describe(
    cim: Any, bundle: Any, key: str, paths: Sequence[Path], limits: Limits
) -> dict[str, Any]:
    """All that there is to say, as JSON has it."""
    names = Names(cim, bundle)
    in_force = {id(dataset) for case in bundle.cases() for dataset in case}
    holders = {id(record): dataset for dataset in bundle if (record := dataset.get(key))}
    records = [(holders[id(record)], record) for record in bundle.records(key)]
    lines = _lines(cim, records, paths, limits)
    values = [
        {
            "property": said.property,
            "value": said.value.id if isinstance(said.value, cim.Ref) else as_json(said.value),
            "unit": said.unit,
            "target": _object(said.value.id, names) if isinstance(said.value, cim.Ref) else None,
            "file": dataset.source,
            "line": line,
            "is_replaced": id(dataset) not in in_force,
        }
        for dataset, record in records
        for said, line in zip(_statements(cim, record), lines[id(record)], strict=True)
    ]
    referrers = [
        _object(record.id, names)
        | {"property": said.property, "file": dataset.source, "line": _line(record)}
        for dataset in bundle
        if id(dataset) in in_force
        for record in dataset.referrers(records[0][1])
        for said in _statements(cim, record)
        if isinstance(said.value, cim.Ref) and said.value.id == key
    ]
    described = [
        {"class": class_of(record), "file": dataset.source, "line": _line(record)}
        for dataset, record in records
    ]
    return _object(key, names) | {"records": described, "values": values, "referrers": referrers}


def _object(key: str, names: Names) -> dict[str, Any]:
    cls, name = names.of(key)
    return {"id": key, "class": cls, "name": name}


def _line(record: Any) -> int | None:
    return getattr(record, "__line__", None)


def _statements(cim: Any, record: Any) -> Iterator[_Said]:
    for field in dataclasses.fields(record):
        held = getattr(record, field.name)
        if "term" in field.metadata and held is not None:
            parts = (field.metadata.get(part) for part in ("multiplier", "unit"))
            unit = "".join(part for part in parts if part and part != "none") or None
            for value in held if isinstance(held, list) else [held]:
                yield _Said(local_name(field.metadata["term"]), value, unit)
    for extra in cim.extras(record):
        yield _Said(local_name(extra.property), extra.value, None)


def _lines(
    cim: Any, records: list[tuple[Any, Any]], paths: Sequence[Path], limits: Limits
) -> dict[int, list[int | None]]:
    """The line of each value of each record, or else the line where the record starts."""
    places = [
        Finding(rule="", severity="info", message="", file=d.source, line=_line(r), object=r.id)
        for d, r in records
    ]
    excerpts = {id(start): excerpt for start, excerpt in find_excerpts(places, paths, limits)}
    found: dict[int, list[int | None]] = {}
    for (_, record), start in zip(records, places, strict=True):
        properties = [said.property for said in _statements(cim, record)]
        excerpt = excerpts.get(id(start))
        left = {name: iter(lines_of(excerpt, name) if excerpt else ()) for name in properties}
        found[id(record)] = [next(left[name], start.line) for name in properties]
    return found


def render_object(described: dict[str, Any]) -> Iterator[str]:
    """The lines for a person."""
    values, referrers = described["values"], described["referrers"]
    paths = ShortPaths([each["file"] for each in (*described["records"], *referrers)])

    def where(each: dict[str, Any]) -> str:
        replaced = " (replaced)" if each.get("is_replaced") else ""
        return place(paths.path(each["file"]), each["line"]) + replaced

    yield f"{_label(described)}, in {', '.join(map(where, described['records']))}"
    rows = [(where(each), each["property"], _value(each)) for each in values]
    yield from (f"  {line}" for line in columns(rows))
    for name, alike in grouped(referrers, lambda each: str(each["property"])).items():
        yield from ("", f"Referred to by {name}:")
        listed = [(where(each), _label(each)) for each in alike[:_REFERRERS_LISTED]]
        yield from (f"  {line}" for line in columns(listed))
        if rest := alike[_REFERRERS_LISTED:]:
            yield f"  and {len(rest):,} more; --format json lists all"


def _value(said: dict[str, Any]) -> str:
    if target := said["target"]:
        return _label(target) if target["class"] else f"{target['id']} (in none of the files)"
    return " ".join(filter(None, (shown(said["value"]), said["unit"])))


def _label(obj: dict[str, Any]) -> str:
    return " ".join(filter(None, (obj["class"], obj["name"] and shown(obj["name"]), obj["id"])))
