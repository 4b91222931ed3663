"""The names of the files that the data commands write."""

from collections.abc import Sequence
from pathlib import Path

from cimbind.problems import UserError
from cimbind.runtime.cimxml.reading.input.document import XML_ENDINGS


def check_ending(path: Path, endings: Sequence[str] = XML_ENDINGS) -> str:
    """The ending of a name in small letters; an error if it is not one of these."""
    ending = path.suffix.lower()
    if ending not in endings:
        raise UserError(f"{path}: the name must end in one of {', '.join(endings)}")
    return ending
