"""The errors and warnings that this package raises."""

from typing import Literal, TypeAlias

Severity: TypeAlias = Literal["error", "warning", "info"]


class CimError(Exception):
    """The base of every error that bad data causes."""


class ReadError(CimError):
    """A file was refused."""

    def __init__(self, reason: str, file: str, line: int | None = None) -> None:
        super().__init__(reason, file, line)
        self.reason = reason
        self.file = file
        self.line = line

    def __str__(self) -> str:
        return f"{place(self.file, self.line)}: {self.reason}"


class WriteError(CimError):
    """A dataset could not be written. A file that was there before is unchanged."""


class ReadWarning(UserWarning):
    """A file was read, but not everything in it is what its profile promises."""


def place(file: str, line: int | None) -> str:
    """`file:line`, or just the file."""
    return f"{file}:{line}" if line else file


def excerpt(value: object) -> str:
    """Quote a value for a message, however long it is."""
    try:
        text = repr(value)
    except ValueError:  # Python refuses to print very long integers.
        text = type(value).__name__
    return clipped(text, 100)


def as_text(value: object) -> str:
    """Whatever was assigned in Python, as findings and graphs show it."""
    try:
        return str(value)
    except ValueError:
        return excerpt(value)


def clipped(text: str, length: int) -> str:
    """The text, cut short with dots if it is longer."""
    return text if len(text) <= length else text[: length - 3] + "..."


class TableWarning(UserWarning):
    """A table was made, but it does not hold all that its objects say."""


class GraphWarning(UserWarning):
    """A graph was built, but it changes or lacks something that its files say."""
