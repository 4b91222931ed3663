"""`cimbind generate`."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, NamedTuple

import typer

from cimbind.cli.common.bindings import warn
from cimbind.cli.common.options import ProfileFolders
from cimbind.cli.common.progress import progress
from cimbind.output.drift import Drift, diff_of, find_drift, is_reformatted
from cimbind.output.ownership import MANIFEST
from cimbind.problems import shown
from cimbind.runtime.core.collector import paused_collector
from cimbind.runtime.core.display import counted, printable
from cimbind.settings import PART_NAMES, Settings, load_settings

_MOST_DIFFS = 10
_MOST_DIFF_LINES = 100
_PARTS = ", ".join(PART_NAMES)


class _Tree(NamedTuple):
    """A folder, the files that belong in it, and how it differs from those."""

    folder: Path
    files: Mapping[str, str]
    drift: Drift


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
    part: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help=f"Just this and what it needs: {_PARTS}. Repeatable."),
    ] = None,
    file_header: Annotated[
        str | None, typer.Option(metavar="TEXT", help="A comment for the top of each file.")
    ] = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", help="A folder of your own templates.")
    ] = None,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; exit 1 if out of date.")
    ] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Render and format everything, changed or not.")
    ] = False,
) -> None:
    """Write the Python package, RDFS and SHACL for the profiles."""
    _generate(
        load_settings(profiles, only, out, package, part, file_header, templates), check, force
    )


def _generate(settings: Settings, check: bool, force: bool) -> None:
    from cimbind.model.build import load_model
    from cimbind.output.last_run import LastRun
    from cimbind.output.render import render_package
    from cimbind.output.staging import install, installing_outputs
    from cimbind.output.user_outputs import find_output_drift, render_outputs

    for message in settings.warnings:
        warn(message)
    folder = settings.folder
    last_run = LastRun(folder, force=force, is_check=check)
    with progress("Generating") as show, paused_collector():
        model = load_model(settings.profiles, settings.only)
        outputs = render_outputs(model, settings)
        files = render_package(model, settings.package, settings.contents, outputs, last_run, show)
    for warning in model.warnings:
        print(printable(str(warning)), file=sys.stderr)
    outside = _Tree(settings.root, outputs.outside, find_output_drift(settings, outputs.outside))
    if check:
        trees = [outside, _Tree(folder, files, find_drift(folder, files))]
        if any(tree.drift != Drift() for tree in trees):
            print(*map(printable, _report(trees, folder)), sep="\n")
            raise typer.Exit(1)
        print(f"{shown(folder)} is up to date.")
        return
    with installing_outputs(*outside):
        drift = install(settings.out, folder, files)
    versions = counted(len(model.profiles), "version")
    written = sum(len(each.changed) + len(each.missing) for each in (drift, outside.drift))
    removed = len(drift.leftover) + len(outside.drift.leftover)
    print(f"{shown(folder)}: {versions}; {counted(written, 'file')} written, {removed} removed.")
    for path in drift.foreign:
        where = printable(shown(folder / path))
        print(f"kept {where}, which is not generated; --check fails until it is moved")


def _report(trees: list[_Tree], package: Path) -> Iterator[str]:
    changed = [(tree, path) for tree in trees for path in tree.drift.changed]
    sample = sorted(changed, key=lambda pair: pair[1] == MANIFEST)[:_MOST_DIFFS]
    for tree, path in sample:
        lines = diff_of(tree.folder, path, tree.files[path])
        yield from lines[:_MOST_DIFF_LINES]
        if rest := lines[_MOST_DIFF_LINES:]:
            yield f"... and {counted(len(rest), 'more line')}"
    for folder, _, drift in trees:
        for label, paths, note in (
            ("changed", drift.changed, ""),
            ("missing", drift.missing, ""),
            ("leftover", drift.leftover, ""),
            ("leftover", drift.foreign, " (not generated, so move it yourself)"),
            ("in the way", drift.blocked, " (not generated, so move it yourself)"),
        ):
            yield from (f"{label}: {shown(folder / path)}{note}" for path in paths)
    if any(is_reformatted(tree.folder, path, tree.files[path]) for tree, path in sample):
        yield "Some modules differ in layout or comments only; keep formatters out of this folder."
    is_our_job = any(drift.changed or drift.missing or drift.leftover for _, _, drift in trees)
    yield f"{shown(package)} is out of date{'; run cimbind generate' if is_our_job else ''}."
