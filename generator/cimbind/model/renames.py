"""Checks what a version says it renamed, and bridges the versions that a package leaves out."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby

from cimbind.model.profile import Profile
from cimbind.problems import did_you_mean
from cimbind.runtime.features.versions.renames import renamed
from cimbind.source.library import Library, MergedVersion
from cimbind.source.profile_file import ProfileFile


def check_renames(
    profile: Profile, file: ProfileFile, merged: MergedVersion, library: Library
) -> None:
    """Each new name must be one that the version has. A shipped rename is dropped if it is not."""
    known, renames = _names(profile), profile.spec.renames
    if known.issuperset(renames.values()):
        return
    bundled = None if file.is_bundled else library.bundled(file.selector)
    shipped = bundled.tree.section("renames") if bundled else {}
    for old, new in renames.items():
        if new in known:
            continue
        message = f"{profile.selector} has no {new}"
        if shipped.get(old) == new:  # Another patch release, or an extension that removes it.
            place = file.tree.at("renames" if "renames" in file.tree else "remove", old)
            library.problems.warn(place, f"{message}, so the shipped rename of {old} is dropped")
        else:
            hint = did_you_mean(new, sorted(known))
            library.problems.add(merged.tree.at("renames", old), message + hint)
    kept = {old: new for old, new in renames.items() if new in known}
    profile.spec = profile.spec.model_copy(update={"renames": kept})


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
            if profile and usual and declared:  # Those that were dropped do not make them its own.
                known = _names(profile)
                declared = {old: new for old, new in usual.items() if new not in known} | declared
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
    return {item.term.local for item in profile.items}
