"""Runs Black on just the modules that changed.

The package on disk is the memory. Its record has a seal for each module: one digest of the draft
that the template gave and the text that Black made of it. If today's draft and the file on disk
give that seal, the file is what Black would make again. Any edit to either breaks the seal.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from importlib.metadata import version
from pathlib import Path

from cimbind.output import black_runner
from cimbind.output.ownership import Record, digest_of, read_record, text_of
from cimbind.output.templates import CUT
from cimbind.views.prose import LINE_LENGTH


class Formatter:
    """Formats the modules of the package in `folder`. Without one it formats them all."""

    def __init__(
        self, folder: Path | None = None, *, force: bool = False, is_check: bool = False
    ) -> None:
        record = read_record(folder) if folder else Record()
        installed = _installed_formatter()
        self._folder = folder
        self._recorded = record.formatted if record.formatter == installed and not force else {}
        # Another release of Black is no drift as long as it gives the same files.
        self.name = record.formatter if is_check and record.formatter else installed
        self.seals: dict[str, str] = {}

    def format(self, drafts: Mapping[str, str], show: Callable[[str], None]) -> dict[str, str]:
        """The formatted text of each module. `show` is told of the progress."""
        texts, changed = {}, {}
        for path, draft in drafts.items():
            text = text_of(self._folder / path) if self._folder and path in self._recorded else ""
            if text and self._recorded[path] == _seal(draft, text):
                texts[path] = text
            else:
                changed[path] = draft.split(CUT)
        texts |= black_runner.format_modules(changed, show)
        self.seals |= {path: _seal(drafts[path], text) for path, text in texts.items()}
        return texts


def _installed_formatter() -> str:
    """Changes with Black, and with the way in which cimbind calls it."""
    calling = f"{LINE_LENGTH} {text_of(Path(black_runner.__file__))}"
    return f"black {version('black')} {digest_of(calling.encode())[:8]}"


def _seal(draft: str, text: str) -> str:
    return digest_of(f"{len(draft)} {draft}{text}".encode())[:32]
