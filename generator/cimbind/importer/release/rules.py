"""Gives each version the rules that the SHACL of its release has for it."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from cimbind.importer.notes import ImportNote, listed, note
from cimbind.importer.release.versions import OfficialVersion
from cimbind.importer.shapes import (
    OfficialRules,
    ShapesFile,
    official_rules,
    read_shapes,
    rule_names,
)
from cimbind.model.profile import Profile


class ReleaseRules:
    """The SHACL among the given paths. A file goes with the vocabularies that lie nearest to it."""

    def __init__(self, files: Sequence[Path], release: list[OfficialVersion]) -> None:
        folders = {version.vocabulary.path.parent for version in release}
        nearest: dict[Path, list[Path]] = {}
        for file in files:
            depths = {folder: _shared_depth(folder, file) for folder in folders}
            for folder in folders:
                if depths[folder] == max(depths.values()):
                    nearest.setdefault(folder, []).append(file)
        read = read_shapes(files)
        self._shapes: dict[Path, list[ShapesFile]] = {
            folder: [shapes for shapes in read if shapes.path in near]
            for folder, near in nearest.items()
        }
        self._untaken = rule_names(read)

    def official(self, version: OfficialVersion, profile: Profile | None) -> OfficialRules | None:
        """The named rules of a version; None if no SHACL came with it."""
        shapes = self._shapes.get(version.vocabulary.path.parent)
        if shapes is None or profile is None:
            return None
        if not shapes and not version.vocabulary.is_rdfs:  # Its SHACL is there for multiplicities.
            return None
        official = official_rules(shapes, profile)
        self._untaken -= official.rules.keys()
        warnings = version.vocabulary.warnings
        warnings += [warning for warning in official.warnings if warning not in warnings]
        return official

    def untaken(self) -> list[ImportNote]:
        """A warning about the rules that no version has taken, if there are any."""
        if not self._untaken:
            return []
        return [
            note("these rules belong to no version that was imported: {}", listed(self._untaken))
        ]


def _shared_depth(folder: Path, file: Path) -> int:
    return len(os.path.commonprefix([folder.resolve().parts, file.resolve().parts]))
