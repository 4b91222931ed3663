"""Errors and warnings about what the generator is given."""

import os
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path
from typing import Literal, NamedTuple


class UserError(Exception):
    """The job cannot be done, for a reason that the message gives in full."""


class Place(NamedTuple):
    """A line of a file."""

    file: Path
    line: int

    def __str__(self) -> str:
        return f"{shown(self.file)}:{self.line}"


class ProfileWarning(NamedTuple):
    """Something in a profile that is probably not meant, but does not stop generation."""

    place: Place
    message: str
    level: Literal["warning", "note"] = "warning"
    """A note only tells what a line brought about."""

    def __str__(self) -> str:
        return f"{self.place}: {self.level}: {self.message}"


class Problems:
    """Gathers errors and warnings, so that one run reports them all."""

    def __init__(self) -> None:
        self._found: set[tuple[Place, str]] = set()
        self._suspects: set[tuple[Place, str]] = set()
        self._warnings: set[ProfileWarning] = set()
        self.count = 0
        """How many errors were added, counting repeats."""

    def add(self, place: Place, message: str) -> None:
        """Note an error. The same one twice counts once in the list."""
        self._found.add((place, message))
        self.count += 1

    def warn(self, place: Place, message: str) -> None:
        """Note a warning. The same one twice counts once."""
        self._warnings.add(ProfileWarning(place, message))

    def note(self, place: Place, message: str) -> None:
        """Tell, among the warnings, what a line brought about."""
        self._warnings.add(ProfileWarning(place, message, "note"))

    @property
    def warnings(self) -> list[ProfileWarning]:
        """In the order of files and lines."""
        return sorted(self._warnings)

    @property
    def places(self) -> list[Place]:
        """Where the errors are."""
        return [place for place, _ in self._found]

    @property
    def messages(self) -> list[str]:
        """What the errors say."""
        return [message for _, message in self._found]

    def suspect(self, place: Place, message: str) -> None:
        """Note a likely cause, which is listed only if its file turns out to have an error."""
        self._suspects.add((place, message))

    def raise_any(self) -> None:
        """Stop with all the errors, if there are any."""
        if self._found:
            files = {place.file for place, _ in self._found}
            causes = sorted(suspect for suspect in self._suspects if suspect[0].file in files)
            lines = [f"{place}: {message}" for place, message in (*causes, *sorted(self._found))]
            total = "1 error" if len(self._found) == 1 else f"{len(self._found)} errors"
            raise UserError("\n".join([f"{total} in the profiles", *lines]))


def shown(path: Path) -> str:
    """A path as short as it can be said from the working folder."""
    absolute = Path(os.path.abspath(path))
    return str(absolute.relative_to(Path.cwd()) if absolute.is_relative_to(Path.cwd()) else path)


def nearest(wrong: str, choices: Iterable[str]) -> str | None:
    """The choice that a misspelt name most likely meant."""
    by_lower = {choice.lower(): choice for choice in choices}
    matches = get_close_matches(wrong.lower(), by_lower, 1, 0.7)
    return by_lower[matches[0]] if matches else None


def did_you_mean(wrong: str, choices: Iterable[str]) -> str:
    """A hint to append to a message, or an empty text."""
    near = nearest(wrong, choices)
    return f"; did you mean {near}?" if near else ""
