"""`cimbind generate`."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from cimbind.cli.options import ProfileFolders
from cimbind.cli.progress import progress
from cimbind.output.drift import Drift, diff_of, find_drift, is_reformatted
from cimbind.output.ownership import MANIFEST
from cimbind.problems import shown
from cimbind.runtime.core.collector import paused_collector
from cimbind.runtime.core.display import counted, printable
from cimbind.settings import load_settings

_MOST_DIFFS = 10
_MOST_DIFF_LINES = 100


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
    force: Annotated[
        bool, typer.Option("--force", help="Format every module, not just those that changed.")
    ] = False,
) -> None:
    """Write the Python package, RDFS and SHACL for the profiles."""
    from cimbind.model.build import load_model
    from cimbind.output.formatting import Formatter
    from cimbind.output.render import render_package
    from cimbind.output.staging import install

    settings = load_settings(profiles, only, out, package)
    folder = settings.folder
    formatter = Formatter(folder, force=force, is_check=check)
    with progress("Generating") as show, paused_collector():
        model = load_model(settings.profiles, settings.only)
        files = render_package(model, settings.package, formatter, show)
    if check:
        drift = find_drift(folder, files)
        if drift != Drift():
            print(*map(printable, _report(drift, folder, files)), sep="\n")
            raise typer.Exit(1)
        print(f"{shown(folder)} is up to date.")
        return
    drift = install(settings.out, folder, files)
    versions = counted(len(model.profiles), "version")
    written = counted(len(drift.changed) + len(drift.missing), "file")
    print(f"{shown(folder)}: {versions}; {written} written, {len(drift.leftover)} removed.")
    for path in drift.foreign:
        where = printable(shown(folder / path))
        print(f"kept {where}, which is not generated; --check fails until it is moved")


def _report(drift: Drift, folder: Path, files: dict[str, str]) -> Iterator[str]:
    sample = sorted(drift.changed, key=MANIFEST.__eq__)[:_MOST_DIFFS]
    for path in sample:
        lines = diff_of(folder, path, files[path])
        yield from lines[:_MOST_DIFF_LINES]
        if rest := lines[_MOST_DIFF_LINES:]:
            yield f"... and {counted(len(rest), 'more line')}"
    for label, paths, note in (
        ("changed", drift.changed, ""),
        ("missing", drift.missing, ""),
        ("leftover", drift.leftover, ""),
        ("leftover", drift.foreign, " (not generated, so move it yourself)"),
        ("in the way", drift.blocked, " (not generated, so move it yourself)"),
    ):
        yield from (f"{label}: {shown(folder / path)}{note}" for path in paths)
    if any(is_reformatted(folder, path, files[path]) for path in sample):
        yield "Some modules differ in layout or comments only; keep formatters out of this folder."
    is_generators_job = drift.changed or drift.missing or drift.leftover
    yield f"{shown(folder)} is out of date{'; run cimbind generate' if is_generators_job else ''}."
