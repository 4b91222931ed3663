"""Writes the record of what was generated, by what, and from what."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping

from cimbind import __version__
from cimbind.model.build import Model
from cimbind.output.formatting import Formatter
from cimbind.output.ownership import MARK, digest_of, has_mark


def record_of(model: Model, package: str, files: Mapping[str, str], formatter: Formatter) -> str:
    """The text of cimbind.json."""
    library = model.library
    paths = {*library.common_files, *(path for p in model.profiles for path in p.inputs)}
    inputs = {f"{library.labels[path]} sha256:{_digest(library.tree_of(path))}" for path in paths}
    record: dict[str, object] = {
        "note": MARK,
        "format": 1,
        "generator": f"cimbind {__version__}",
        "package": package,
        "profiles": [profile.selector for profile in model.profiles],
        "inputs": sorted(inputs),
        "files": sorted(files),
        "formatter": formatter.name,
        "formatted": dict(sorted(formatter.seals.items())),
    }
    if unmarked := sorted(path for path, text in files.items() if not has_mark(text)):
        record["unmarked"] = {path: digest_of(files[path].encode()) for path in unmarked}
    return json.dumps(record, indent=2) + "\n"


def _digest(tree: object) -> str:
    """Of what a file says, so that a comment or a YAML formatter causes no drift."""
    return hashlib.sha256(json.dumps(tree).encode()).hexdigest()
