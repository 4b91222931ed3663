"""What `cimbind info` says of an exchange: its files, cases, gaps and classes."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from cimbind.reports.excerpts import can_be_read_again
from cimbind.reports.values import as_json, class_of
from cimbind.runtime.cimxml.reading.input.document import Document, refusing_damage
from cimbind.runtime.cimxml.reading.input.sources import documents
from cimbind.runtime.core.display import counted
from cimbind.runtime.core.errors import ReadError, place
from cimbind.runtime.core.limits import Limits
from cimbind.runtime.validation.report.folding import grouped
from cimbind.runtime.validation.report.inventory import ShortPaths
from cimbind.terminal import columns

_FILES_NAMED = 3


def contents_of(bundle: Any, sizes: dict[str, int]) -> dict[str, Any]:
    """All that there is to say, as JSON has it."""
    return {
        "files": [_file(dataset, sizes.get(dataset.source)) for dataset in bundle],
        "unreadable": [
            {"file": error.file, "line": error.line, "reason": error.reason}
            for error in bundle.errors
        ],
        "cases": [
            {"time": as_json(case.time), "files": [dataset.source for dataset in case]}
            for case in bundle.cases()
        ],
        "missing": [
            {"id": key, "required_by": [dataset.source for dataset in datasets]}
            for key, datasets in sorted(bundle.missing().items())
        ],
    }


def _file(dataset: Any, size: int | None) -> dict[str, Any]:
    return {
        "file": dataset.source,
        "id": dataset.header.id if dataset.header else None,
        "profiles": list(dataset.profiles),
        "time": as_json(dataset.time),
        "sender": dataset.sender,
        "bytes": size,
        "objects": len(dataset),
        "classes": dict(sorted(Counter(map(class_of, dataset)).items())),
    }


def sizes_of(paths: Iterable[Path], limits: Limits) -> dict[str, int]:
    """The bytes in each document, unpacked."""
    sizes = {}
    for path in filter(can_be_read_again, paths):
        for document in documents(path, limits):
            if isinstance(document, Document):
                with suppress(ReadError), refusing_damage(document.name), document.open() as file:
                    sizes[document.name] = sum(map(len, iter(lambda: file.read(1 << 20), b"")))
    return sizes


def render_contents(contents: dict[str, Any]) -> Iterator[str]:
    """The lines for a person."""
    files, unreadable = contents["files"], contents["unreadable"]
    paths = ShortPaths([each["file"] for each in (*files, *unreadable)])
    if files:
        yield from _files(files, paths)
    if unreadable:
        yield from ("", "Not readable:") if files else ("Not readable:",)
    for each in unreadable:
        yield f"  {place(paths.path(each['file']), each['line'])}: {each['reason']}"
    if files:
        yield from _cases(contents["cases"], [each["file"] for each in files], paths)
    if contents["missing"]:
        yield from ("", "Required, but not here:")
    for each in contents["missing"]:
        yield f"  {each['id']}, by {_some(each['required_by'], paths)}"
    yield from _classes(files)


def _files(files: list[dict[str, Any]], paths: ShortPaths) -> Iterator[str]:
    if paths.start:
        yield f"In {paths.start[:-1]}:"
    rows = [
        (
            paths.path(each["file"]),
            _versions(each),
            each["time"] or "-",
            each["sender"] or "-",
            f"{each['objects']:,}",
            "-" if each["bytes"] is None else f"{math.ceil(each['bytes'] / 1000):,} kB",
        )
        for each in files
    ]
    yield from columns([("File", "Version", "Time", "Sender", "Objects", "Size"), *rows], (4, 5))


def _versions(file: dict[str, Any]) -> str:
    return " ".join(file["profiles"]) or "no bindings"


def _cases(cases: list[dict[str, Any]], files: list[str], paths: ShortPaths) -> Iterator[str]:
    """Each case with the files that not all cases have."""
    uses = Counter(file for case in cases for file in case["files"])
    yield from ("", f"{counted(len(cases), 'case')}:")
    for case in cases:
        own = [paths.path(file) for file in case["files"] if uses[file] < len(cases)]
        size = counted(len(case["files"]), "file")
        yield f"  {case['time'] or 'No time'}: {size}{', with ' if own else ''}{', '.join(own)}"
    if unused := [paths.path(file) for file in files if file not in uses]:
        yield f"  In none, as they are replaced, repeated or no model: {', '.join(unused)}"


def _classes(files: list[dict[str, Any]]) -> Iterator[str]:
    for versions, alike in sorted(grouped(files, _versions).items()):
        counts = sum((Counter(each["classes"]) for each in alike), Counter[str]())
        if counts:
            yield from ("", f"{versions}, in {counted(len(alike), 'file')}:")
            yield from (f"{count:>10,}  {name}" for name, count in sorted(counts.items()))


def _some(files: list[str], paths: ShortPaths) -> str:
    rest = len(files) - _FILES_NAMED
    named = ", ".join(map(paths.path, files[:_FILES_NAMED]))
    return f"{named} and {rest:,} more" if rest > 0 else named
