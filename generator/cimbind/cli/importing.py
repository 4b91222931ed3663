"""`cimbind import`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Annotated

import typer

from cimbind.cli.common.progress import progress
from cimbind.problems import UserError, shown


def import_rdfs(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", help="The folder of a release, or single files."),
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder of profiles to write to.")],
    no_descriptions: Annotated[
        bool, typer.Option("--no-descriptions", help="Leave out the comments of the source.")
    ] = False,
    verbose: Annotated[
        bool, typer.Option("--verbose", help="List every warning, and not one of each kind.")
    ] = False,
) -> None:
    """Turn RDFS, OWL, CIMTool or LinkML into YAML. Importing again keeps what you added."""
    from cimbind.importer.notes import folded
    from cimbind.importer.run import import_files
    from cimbind.model.build import load_model

    selectors, incomplete, warnings = [], [], []
    files = import_files(paths, out, descriptions=not no_descriptions)
    while True:
        with progress("Importing"):  # It ends before each file's lines, which it would overwrite.
            imported = next(files, None)
        if imported is None:
            break
        warnings += imported.warnings
        print(f"{imported.selector}: {shown(imported.path)} {imported.outcome}", flush=True)
        selectors.append(imported.selector)
        if not imported.is_whole:
            incomplete.append(imported.selector)
    lines = list(map(str, warnings)) if verbose else folded(warnings)
    for line in lines:
        print(f"warning: {line}", file=sys.stderr)
    if len(lines) < len(warnings):
        print(f"{len(warnings)} warnings in all; --verbose lists them.", file=sys.stderr)
    try:
        load_model([out], selectors)
    except UserError as error:
        print(f"The files need your hand before they generate: {error}", file=sys.stderr)
        raise typer.Exit(1) from None
    if incomplete:
        where = ", ".join(incomplete)
        print(f"Classes or properties were left out of {where}; see above.", file=sys.stderr)
        raise typer.Exit(1)
