"""A YAML file of a profile version, which is parsed only when its content is needed."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from cimbind.source.tree import Map

_IDENTITY = re.compile(rb'^(name|keyword|version): "?([\w.]+)"?\r?$', re.MULTILINE)
_HEAD_SIZE = 2000


@dataclass(frozen=True, eq=False)
class ProfileFile:
    keyword: str
    version: str
    name: str
    """Empty where the file leaves it to the version that it extends."""
    path: Path
    read: Callable[[], Map]
    is_own: bool = True
    """Whether it is in a folder that the user named, which may be the bundled one."""
    is_bundled: bool = False

    @cached_property
    def tree(self) -> Map:
        return self.read()

    @property
    def parent_key(self) -> str:
        """The key under which it may name the version that it starts from."""
        return "profile_of" if "profile_of" in self.tree else "extends"

    def mentions(self, word: str) -> bool:
        """Whether its text has a word, which is far quicker to tell than what it declares."""
        return self.is_own or word.encode() in self.path.read_bytes()

    @property
    def selector(self) -> str:
        return f"{self.keyword}@{self.version}"


def stated_identity(path: Path) -> tuple[str, str, str] | None:
    """The keyword, version and name, if the first lines of a file state them in the usual way."""
    with path.open("rb") as file:
        head = file.read(_HEAD_SIZE).rpartition(b"\n")[0]
    found = {key.decode(): value.decode() for key, value in _IDENTITY.findall(head)}
    if len(found) < 3 or not re.fullmatch(r"[0-9]+(\.[0-9]+)*", found["version"]):
        return None
    return found["keyword"], found["version"], found["name"]
