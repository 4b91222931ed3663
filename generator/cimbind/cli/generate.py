"""`cimbind generate`."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from cimbind.cli.options import ProfileFolders
from cimbind.cli.progress import progress
from cimbind.output.drift import Drift, diff_of, find_drift
from cimbind.problems import shown
from cimbind.settings import load_settings

_MOST_DIFF_LINES = 200


def generate(
    profiles: ProfileFolders = None,
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEYWORD@VERSION", help="Generate just this and its headers. Repeatable."
        ),
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The folder above the package.")
    ] = None,
    package: Annotated[
        str | None, typer.Option(metavar="NAME", help="The package; dots are allowed.")
    ] = None,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit 1 if out of date.")
    ] = False,
) -> None:
    """Write the Python package, RDFS and SHACL for the profiles."""
    from cimbind.model.build import load_model
    from cimbind.output.render import render_package
    from cimbind.output.staging import install

    settings = load_settings(profiles, only, out, package)
    with progress("Generating"):
        model = load_model(settings.profiles, settings.only)
        files = render_package(model, settings.package)
    folder = settings.folder
    if check:
        drift = find_drift(folder, files)
        if drift != Drift():
            _show(drift, folder, files)
            raise typer.Exit(1)
        print(f"{shown(folder)} is up to date.")
        return
    drift = install(settings.out, folder, files)
    written, removed = len(drift.changed) + len(drift.missing), len(drift.leftover)
    versions = "1 version" if len(model.profiles) == 1 else f"{len(model.profiles)} versions"
    print(f"{shown(folder)}: {versions}; {written} files written, {removed} removed.")
    for path in drift.foreign:
        print(
            f"kept {shown(folder / path)}, which is not generated; --check fails until it is moved"
        )


def _show(drift: Drift, folder: Path, files: dict[str, str]) -> None:
    for path in drift.changed:
        lines = diff_of(folder, path, files[path])
        print(*lines[:_MOST_DIFF_LINES], sep="\n")
        if lines[_MOST_DIFF_LINES:]:
            print(f"... and {len(lines) - _MOST_DIFF_LINES} more lines")
    for label, paths in (
        ("changed", drift.changed),
        ("missing", drift.missing),
        ("leftover", drift.leftover),
    ):
        for path in paths:
            print(f"{label}: {shown(folder / path)}")
    for path in drift.foreign:
        print(f"leftover: {shown(folder / path)} (not generated, so move it yourself)")
    print(f"{shown(folder)} is out of date; run cimbind generate.")
