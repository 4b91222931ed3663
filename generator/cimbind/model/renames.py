"""Checks what a version says it renamed, and bridges the versions that a package leaves out."""

from __future__ import annotations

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
    skipped: dict[str, list[ProfileFile]] = {}
    for file in library.files:
        if file not in built:
            if file.is_bundled:
                skipped.setdefault(file.keyword, []).append(file)
            continue
        profile = built[file]
        between = [f for f in skipped.pop(file.keyword, []) if f.tree.section("renames")]
        if between:
            steps = [*(dict(f.tree["renames"]) for f in between), profile.spec.renames]
            composed = {old: renamed(old, steps) for step in steps for old in step}
            known = _names(profile)
            renames = {old: new for old, new in composed.items() if new in known and new != old}
            profile.spec = profile.spec.model_copy(update={"renames": renames})
            profile.inputs += [f.path for f in between]


def _names(profile: Profile) -> set[str]:
    literals = [literal for enumeration in profile.enumerations for literal in enumeration.literals]
    return {item.term.local for item in (*profile.types, *profile.properties, *literals)}
