"""Decides which shapes belong to a profile version.

A file belongs to the profile whose keyword is in its ontology header, or whose name is in its file
name. In a file for the whole release, each shape goes by the scope in its name and by its targets.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from cimbind.importer.shapes.reading import ShapesFile
from cimbind.importer.shapes.shape import Iri, NamedShape
from cimbind.model.profile import Profile

_EVERY_PROFILE = "ALL"
_WORDS_FOR_EVERY_PROFILE = {"All", "Common"}


def shapes_of(
    files: Iterable[ShapesFile], profile: Profile
) -> Iterator[tuple[ShapesFile, NamedShape]]:
    """The shapes that are meant for a version, each with its file."""
    for file in files:
        if _is_own_file(file, profile):
            yield from ((file, shape) for shape in file.shapes)
        elif _is_for_every_profile(file):
            yield from ((file, shape) for shape in file.shapes if _applies(shape, profile))


def _words(name: str) -> list[str]:
    return re.findall("[A-Z]+(?![a-z])|[A-Z]?[a-z]+", name)


def _is_own_file(file: ShapesFile, profile: Profile) -> bool:
    if file.keywords:
        return profile.spec.keyword in file.keywords
    # A file name may drop the first word of the profile's name, or add the word Profile.
    words = _words(profile.spec.name)
    names = {profile.spec.name, "".join(words[1:])} if len(words) == 2 else {profile.spec.name}
    parts = {part.removesuffix("Profile") for part in re.split(r"[-_. ]", file.path.stem)}
    return not names.isdisjoint(parts)


def _is_for_every_profile(file: ShapesFile) -> bool:
    if file.keywords:
        return False
    if _WORDS_FOR_EVERY_PROFILE.intersection(_words(file.path.stem)):
        return True
    return all(_EVERY_PROFILE in _scopes(shape) for shape in file.shapes)


def _scopes(shape: NamedShape) -> list[str]:
    """The fields of a name such as C:301:EQ:Switch:numberOfTerminals that may hold a keyword."""
    return shape.name.split(":")[1:3]


def _applies(shape: NamedShape, profile: Profile) -> bool:
    if _EVERY_PROFILE not in _scopes(shape):
        return profile.spec.keyword in _scopes(shape)
    targets = [*shape.targets.get("targetClass", ()), *shape.targets.get("targetSubjectsOf", ())]
    if not targets:
        return not profile.is_header  # It is about the dataset as a whole.
    known = {item.term.local for item in (*profile.classes, *profile.properties)}
    return any(isinstance(target, Iri) and target.local in known for target in targets)
