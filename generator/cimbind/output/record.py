"""Writes the record of what was generated, by what, and from what."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from cimbind import __version__
from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.output.last_run import LastRun
from cimbind.output.ownership import MARK, digest_of, has_mark


class Inputs:
    """The YAML files of a model, each as its name and a digest."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._line = cache(self._line_of)

    def of_package(self) -> list[str]:
        paths = [path for profile in self.model.profiles for path in profile.inputs]
        return sorted({*map(self._line, (*self.model.library.common_files, *paths))})

    def of_version(self, profile: Profile) -> list[object]:
        """All that a version's files depend on, with the order in which files override others."""
        involved = [profile]
        for each in involved:
            others = (*each.headers, *each.former_headers, *each.members, *each.carried)
            others += tuple(each.bases)
            involved += [other for other in dict.fromkeys(others) if other not in involved]
        # A copy of a bundled file counts once, so that it is the same however cimbind is installed.
        common = dict.fromkeys(map(self._line, reversed(self.model.library.common_files)))
        own = [list(dict.fromkeys(map(self._line, each.inputs))) for each in involved]
        # Which renames a version has depends on which others are generated.
        return [list(common), own, profile.spec.renames]

    def _line_of(self, path: Path) -> str:
        """The digest is of what a file says, so that a comment or a formatter causes no drift."""
        library = self.model.library
        digest = hashlib.sha256(json.dumps(library.tree_of(path)).encode()).hexdigest()
        return f"{library.labels[path]} sha256:{digest}"


def record_of(
    inputs: Inputs,
    package: str,
    files: Mapping[str, str],
    outputs: Mapping[str, str],
    last_run: LastRun,
) -> str:
    """The text of cimbind.json."""
    record: dict[str, object] = {
        "note": MARK,
        "format": 1,
        "generator": f"cimbind {__version__}",
        "package": package,
        "profiles": [profile.selector for profile in inputs.model.profiles],
        "inputs": inputs.of_package(),
        "files": sorted(files),
        "renderer": last_run.renderer,
        "rendered": dict(sorted(last_run.version_seals.items())),
        "formatter": last_run.formatter,
        "formatted": dict(sorted(last_run.module_seals.items())),
    }
    unmarked = {path: text for path, text in files.items() if not has_mark(text)}
    for key, texts in (("unmarked", unmarked), ("outputs", outputs)):
        if texts:
            record[key] = {path: digest_of(texts[path].encode()) for path in sorted(texts)}
    return json.dumps(record, indent=2) + "\n"
