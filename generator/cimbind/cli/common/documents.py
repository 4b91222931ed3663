"""Checks the paths given to a command, and prints or writes what it has made."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.input.document import XML_ENDINGS, is_wanted
from cimbind.runtime.cimxml.reading.input.sources import archive_around
from cimbind.runtime.cimxml.writing.targets import replacing
from cimbind.runtime.core.errors import WriteError

Out = Annotated[
    Path | None,
    typer.Option("--out", metavar="FILE", help="Write to this file, as UTF-8, and print nothing."),
]


def check_paths(inputs: Iterable[Path], out: Path | None = None) -> None:
    """Refuse an input that is not there, and an output that would replace an input."""
    for path in inputs:
        archive = None if path.exists() else archive_around(str(path))
        if not (path.exists() or archive):
            raise UserError(f"{path}: no such file or folder")
        if out and out.is_file() and _is_read(out, Path(archive or path)):
            raise UserError(f"{out} is one of the files read; give the output another name")


def _is_read(file: Path, source: Path) -> bool:
    if source.is_dir():
        return is_wanted(file.name) and file.resolve().is_relative_to(source.resolve())
    return file.samefile(source)


def deliver(texts: Iterable[str], out: Path | None) -> None:
    """A file is replaced only once the whole document is written."""
    if out is None:
        sys.stdout.writelines(texts)
        sys.stdout.flush()
        return
    try:
        with replacing(out) as file:
            file.writelines(text.encode(errors="backslashreplace") for text in texts)
    except WriteError as error:
        raise UserError(str(error)) from None


def check_ending(path: Path, endings: Sequence[str] = XML_ENDINGS) -> str:
    """The ending of a name in small letters; an error if it is not one of these."""
    ending = path.suffix.lower()
    if ending not in endings:
        raise UserError(f"{path}: the name must end in one of {', '.join(endings)}")
    return ending
