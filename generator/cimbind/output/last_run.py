"""Takes over from the last run whatever would come out the same again.

The package on disk is the memory. Its record has a seal for each version and for each module: one
digest of the tool, of what went in and of what came out. If today's input and the files on disk
give that seal, they are what the tool would make again. An edit to any of them breaks the seal, and
so does a merge that takes them from different branches.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from importlib.metadata import version
from pathlib import Path

from cimbind import resources
from cimbind.output import black_runner
from cimbind.output.ownership import Record, digest_of, read_record, text_of
from cimbind.output.templating.templates import CUT
from cimbind.views.prose import LINE_LENGTH

_RENDERING_LAYERS = ("source", "model", "views", "output", "runtime")


class LastRun:
    """What was generated into `folder`. Without a folder, or with `force`, nothing is reused."""

    def __init__(
        self, folder: Path | None = None, *, force: bool = False, is_check: bool = False
    ) -> None:
        self._folder = folder or Path()
        self._record = record = read_record(folder) if folder else Record()
        self.formatter, self.renderer = _installed_formatter(), _installed_renderer()
        self._trusts_modules = not force and record.formatter == self.formatter
        self._trusts_versions = self._trusts_modules and record.renderer == self.renderer
        if is_check:  # Other tools are no drift as long as they give the same files.
            self.formatter = record.formatter or self.formatter
            self.renderer = record.renderer or self.renderer
        self.module_seals: dict[str, str] = {}
        self.version_seals: dict[str, str] = {}

    def formatted(self, drafts: Mapping[str, str], show: Callable[[str], None]) -> dict[str, str]:
        """The text of each module after Black. `show` is told of the progress."""
        texts, changed = {}, {}
        for path, draft in drafts.items():
            seal = self._record.formatted.get(path) if self._trusts_modules else None
            text = text_of(self._folder / path) if seal else ""
            if seal == _seal(self.formatter, draft, text):
                texts[path] = text
            else:
                changed[path] = draft.split(CUT)
        texts |= black_runner.format_modules(changed, show)
        for path, text in texts.items():
            self.module_seals[path] = _seal(self.formatter, drafts[path], text)
        return texts

    def version_files(self, folder: str, inputs: str) -> dict[str, str] | None:
        """The files in a version's folder, if they were made from these inputs and are intact."""
        if not self._trusts_versions:
            return None
        paths = [path for path in self._record.files if path.startswith(f"{folder}/")]
        files = {path: text_of(self._folder / path) for path in paths}
        seals = {p: str(self._record.formatted[p]) for p in paths if p in self._record.formatted}
        if self._record.rendered.get(folder) != self._version_seal(inputs, files, seals):
            return None
        self.module_seals |= seals
        return files

    def seal_version(self, folder: str, inputs: str, package: Mapping[str, str]) -> None:
        """Note what a version's files, among all those of the package, were made from."""
        files = {path: text for path, text in package.items() if path.startswith(f"{folder}/")}
        self.version_seals[folder] = self._version_seal(inputs, files, self.module_seals)

    def _version_seal(self, inputs: str, files: Mapping[str, str], seals: Mapping[str, str]) -> str:
        made = (each for path in sorted(files) for each in (path, files[path], seals.get(path, "")))
        return _seal(self.renderer, self.formatter, inputs, *made)


def digest_of_files(folder: Path, pattern: str) -> str:
    """One digest of the names and texts of these files, wherever the folder is."""
    files = {file.relative_to(folder).as_posix(): file for file in folder.glob(pattern)}
    return _seal(*(each for name in sorted(files) for each in (name, text_of(files[name]))))


def _installed_formatter() -> str:
    """Changes with Black, and with the way in which cimbind calls it."""
    calling = f"{LINE_LENGTH} {text_of(Path(black_runner.__file__))}"
    return f"black {version('black')} {digest_of(calling.encode())[:8]}"


def _installed_renderer() -> str:
    """Changes with cimbind's templates, and with any code of its own that rendering runs."""
    patterns = ("*.py", *(f"{layer}/**/*.py" for layer in _RENDERING_LAYERS))
    code = (digest_of_files(resources.RUNTIME.parent, pattern) for pattern in patterns)
    return _seal(*code, digest_of_files(resources.TEMPLATES, "**/*.jinja"))


def _seal(*texts: str) -> str:
    joined = "".join(f"{len(text)} {text}" for text in texts)
    return digest_of(joined.encode(errors="surrogatepass"))[:32]
