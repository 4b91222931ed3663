"""Finds the releases that common/ declares, and the versions that each holds."""

from __future__ import annotations

from cimbind.problems import UserError, did_you_mean
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.library import Library
from cimbind.source.profile_file import ProfileFile


def release_names(library: Library) -> list[str]:
    """All releases, oldest first within each series."""

    def order(name: str) -> tuple[str, tuple[int, ...]]:
        series, _, number = name.partition("@")
        return series, version_key(number)

    return sorted(library.common.releases, key=order)


def release_files(library: Library, name: str) -> list[ProfileFile]:
    """The versions of a release. Those that are not at hand are reported."""
    files: list[ProfileFile] = []
    for selector, place in library.common_tree.section("releases").section(name).texts("versions"):
        file = library.find(selector)
        if file is None:
            library.problems.add(place, f"{name}: {library.unknown(selector)}")
        elif file in files:
            library.problems.add(place, f"{name} lists {selector} twice")
        else:
            files.append(file)
    return files


def select_files(library: Library, selector: str) -> list[ProfileFile]:
    """One version, or all those of a release. A name without a number is the newest."""
    file = library.find(selector)
    if file and (file.selector not in library.common.releases or not file.tree.get("combines")):
        return [file]
    if file:  # A release may have a combined version of its own name.
        return [file, *release_files(library, file.selector)]
    series, _, number = selector.partition("@")
    names = release_names(library)
    in_series = [name for name in names if name.lower().startswith(f"{series.lower()}@")]
    matches = [name for name in in_series if number in ("", name.partition("@")[2])]
    if matches:
        return release_files(library, matches[-1])
    library.problems.raise_any()  # The file that was meant may be one that is broken.
    if in_series:
        raise UserError(f"no release {selector} is at hand; there is {', '.join(in_series)}")
    message = library.unknown(selector)
    raise UserError(message if ";" in message else message + did_you_mean(selector, names))
