"""Checks what a version says it renamed, and bridges the versions that a package leaves out."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby

from cimbind.model.profile import Profile
from cimbind.problems import Problems, did_you_mean
from cimbind.runtime.features.versions.renames import renamed
from cimbind.source.library import Library, MergedVersion
from cimbind.source.profile_file import ProfileFile


def check_renames(profile: Profile, merged: MergedVersion, problems: Problems) -> None:
    """Each new name must be one that the version has."""
    known = _names(profile)
    for old, new in profile.spec.renames.items():
        if new not in known:
            message = f"{profile.selector} has no {new}{did_you_mean(new, sorted(known))}"
            problems.add(merged.tree.at("renames", old), message)


def bridge_renames(built: dict[ProfileFile, Profile], library: Library) -> None:
    """Give each version the renames of the bundled ones that are left out just before it."""
    for _, family in groupby(library.files, key=lambda file: file.keyword):
        previous: Profile | None = None
        passed: list[ProfileFile] = []
        files = list(family)
        last = max((place for place, file in enumerate(files) if file in built), default=-1)
        for file in files[: last + 1]:
            profile = built.get(file)
            bundled = library.bundled(file.selector)
            usual = bundled.tree.section("renames") if bundled else None
            declared = profile.spec.renames if profile else {}
            if bundled and usual and not declared:  # Left out, or a user's own import of it.
                passed.append(bundled)
            elif bundled and declared and declared != usual:
                passed = []  # A user's own renames start from whichever version they had before.
            if profile:
                if passed:
                    _take_over(profile, passed, previous)
                previous, passed = profile, []


def _take_over(profile: Profile, passed: list[ProfileFile], previous: Profile | None) -> None:
    steps: list[Mapping[str, str]] = [file.tree["renames"] for file in passed]
    steps.append(profile.spec.renames)
    olds = [old for step in steps for old in step]
    if previous:  # Its names alone, so that each new name has one way back.
        olds = sorted(_names(previous))
    known = _names(profile)
    composed = {old: renamed(old, steps) for old in olds}
    renames = {old: new for old, new in composed.items() if new in known and new != old}
    profile.spec = profile.spec.model_copy(update={"renames": renames})
    profile.inputs += [file.path for file in passed]


def _names(profile: Profile) -> set[str]:
    literals = [literal for enumeration in profile.enumerations for literal in enumeration.literals]
    return {item.term.local for item in (*profile.types, *profile.properties, *literals)}
