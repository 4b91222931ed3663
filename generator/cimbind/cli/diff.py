"""`cimbind diff`."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated

import typer

from cimbind.cli.common.documents import Out, deliver
from cimbind.cli.common.options import ProfileFolders
from cimbind.settings import load_settings
from cimbind.terminal import painter


class DiffFormat(StrEnum):
    text = "text"
    markdown = "markdown"
    json = "json"


def diff(
    old: Annotated[str, typer.Argument(metavar="OLD", help="A version, as KEYWORD@VERSION.")],
    new: Annotated[str, typer.Argument(metavar="NEW", help="KEYWORD alone is the newest.")],
    format: Annotated[DiffFormat, typer.Option(help="How to print the changes.")] = DiffFormat.text,
    out: Out = None,
    profiles: ProfileFolders = None,
) -> None:
    """Show what changed between two versions of a profile, and what breaks.

    Name one of your versions twice to compare it with the bundled one of the same number.
    """
    from cimbind.changes.comparison import compare_versions
    from cimbind.changes.rendering import render_json, render_markdown, render_text
    from cimbind.model.build import load_model

    folders = load_settings(profiles).profiles
    model = load_model(folders, [old, new])
    before, after = model.select(old), model.select(new)
    file = model.library.select(old)
    if before is after and not file.is_bundled and model.library.bundled(file.selector):
        bundled = load_model(only=[file.selector]).select(file.selector)
        comparison = compare_versions(model, bundled, after)
        comparison = replace(comparison, old=f"bundled {comparison.old}")
    else:
        comparison = compare_versions(model, before, after)
    match format:
        case DiffFormat.text:
            deliver(render_text(comparison, painter(bool(out))), out)
        case DiffFormat.markdown:
            deliver(render_markdown(comparison), out)
        case DiffFormat.json:
            deliver(render_json(comparison), out)
    if comparison.changes:
        raise typer.Exit(1)
