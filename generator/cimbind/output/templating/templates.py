"""Finds and fills the Jinja templates, and tells a mistake in one by its file and line."""

from __future__ import annotations

import ast
import re
import traceback
from collections.abc import Callable
from difflib import get_close_matches
from functools import cache
from pathlib import Path

import jinja2
from jinja2 import nodes
from jinja2.loaders import split_template_path

from cimbind import resources
from cimbind.output.ownership import MARK
from cimbind.output.templating.sandbox import Sandbox
from cimbind.problems import Place, UserError, did_you_mean, shown

CUT = "\0"
"""Where a template parts a Python module, so that Black can work on the pieces side by side."""

_BUNDLED = "cimbind/"
"""How a template names the bundled one, though the user's folder has one of that name."""
_OUTPUTS = "outputs"
_ENDING = ".jinja"


class Templates:
    """Those in the user's folder, if there is one, and else the bundled ones."""

    def __init__(self, folder: Path | None = None) -> None:
        if folder and not folder.is_dir():
            raise UserError(f"{shown(folder)}: there is no such folder of templates")
        self._folder = folder
        self._loader = _Loader(folder)
        self._sandbox = _sandbox(self._loader) if folder else _bundled_sandbox()
        self._checked: set[str] = set()
        self._check_places()

    def fill(self, template: str, **names: object) -> str:
        """The text of one of the package's templates, given by its path without `.jinja`."""
        text = self.render(template + _ENDING, **names)
        if template.endswith(".py") and (file := self._loader.own_file(template + _ENDING)):
            _check_python(text.replace(CUT, ""), file)
        return text

    def render(self, name: str, **names: object) -> str:
        """The text of a template, given by its whole name."""
        try:
            self._check_blocks(name)
            return self._sandbox.get_template(name).render(names)
        except UserError:
            raise
        except Exception as error:  # A template can raise whatever Python can.
            raise UserError(f"{self._place_of(error, name)}: {_reason(error)}") from error

    def output_template(self, template: str) -> str:
        """The whole name of the template that an output asks for."""
        for name in (template, template + _ENDING):
            if self._loader.own_file(name):
                return name
        bundled = sorted(file.stem for file in (resources.TEMPLATES / _OUTPUTS).glob(f"*{_ENDING}"))
        short = template.removeprefix(f"{_OUTPUTS}/").removesuffix(_ENDING)
        if short in bundled:
            return f"{_OUTPUTS}/{short}{_ENDING}"
        where = f"in {shown(self._folder)}" if self._folder else "(no folder of templates is set)"
        hint = did_you_mean(template, [*bundled, *self._own_names()])
        hint = hint or f"; the bundled ones are {', '.join(bundled)}"
        raise UserError(f"there is no template {template} {where}{hint}")

    def _own_names(self) -> list[str]:
        if not self._folder:
            return []
        files = sorted(self._folder.rglob(f"*{_ENDING}"))
        return [file.relative_to(self._folder).as_posix() for file in files if file.is_file()]

    def _check_places(self) -> None:
        """A file that is meant to change the package, but lies elsewhere, would have no effect."""
        texts = {name: self._source(name) for name in self._own_names()}
        extends = re.compile(rf"""{{%[-+]?\s*extends\s+["']{_BUNDLED}(?!{_OUTPUTS}/)([^"']+)""")
        for name, text in texts.items():
            found = extends.search(text)
            is_used = any(name in other for each, other in texts.items() if each != name)
            if found and found[1] != name and not is_used and _bundled_file(found[1]):
                place = Place(self._loader.file(name), text.count("\n", 0, found.start()) + 1)
                raise UserError(f"{place}: to take effect, this file must be at {found[1]}")

    def _check_blocks(self, name: str) -> None:
        """Jinja passes over a block that the extended template lacks, such as a misspelt one."""
        if name in self._checked or not self._loader.own_file(name):
            return
        self._checked.add(name)
        tree = self._parse(name)
        offered: set[str] = set()
        chain = [name]
        while parent := _extended(self._parse(chain[-1])):
            if parent.value in chain:
                place = Place(self._loader.file(chain[-1]), parent.lineno)
                hint = f"; did you mean {_BUNDLED}{name}?" if _bundled_file(name) else ""
                raise UserError(f"{place}: the template extends itself{hint}")
            if not (self._loader.own_file(parent.value) or _bundled_file(parent.value)):
                return  # Rendering says so.
            chain.append(parent.value)
            offered |= {block.name for block in self._parse(parent.value).find_all(nodes.Block)}
            self._check_blocks(parent.value)
        for block in tree.body if len(chain) > 1 else ():
            if isinstance(block, nodes.Block) and block.name not in offered:
                hint = did_you_mean(block.name, offered)
                hint = hint or f"; it has {', '.join(sorted(offered)) or 'none'}"
                place = Place(self._loader.file(name), block.lineno)
                raise UserError(f"{place}: {chain[1]} has no block {block.name}{hint}")

    def _source(self, name: str) -> str:
        return self._loader.get_source(self._sandbox, name)[0]

    def _parse(self, name: str) -> nodes.Template:
        return self._sandbox.parse(self._source(name), name, str(self._loader.file(name)))

    def _place_of(self, error: Exception, name: str) -> Place:
        """The innermost line of the user's, else of a bundled template. Jinja gives them frames."""
        frames = traceback.walk_tb(error.__traceback__)
        places = [Place(Path(frame.f_code.co_filename), line) for frame, line in frames]
        if isinstance(error, jinja2.TemplateSyntaxError) and error.filename:
            places.append(Place(Path(error.filename), error.lineno))
        own = [place for place in places if place.file in self._loader.own_files]
        bundled = [place for place in places if place.file.is_relative_to(resources.TEMPLATES)]
        return (own or bundled or [Place(self._loader.file(name), 1)])[-1]


class _Loader(jinja2.BaseLoader):
    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self.own_files: set[Path] = set()
        """Those of the user's that were asked for."""

    def own_file(self, name: str) -> Path | None:
        """The user's file of this name, if there is one."""
        file = _file_in(self._folder, name) if self._folder else None
        if not file or not self._folder or name.startswith(_BUNDLED):
            return None
        if not file.resolve().is_relative_to(self._folder.resolve()):
            raise UserError(f"{shown(file)}: a link may not lead out of the folder of templates")
        self.own_files.add(file)
        return file

    def file(self, name: str) -> Path:
        if file := self.own_file(name) or _bundled_file(name):
            return file
        raise jinja2.TemplateNotFound(name)

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        file = self.file(template)
        data = file.read_bytes()
        try:
            return data.decode("utf-8-sig"), str(file), lambda: True
        except UnicodeDecodeError as error:
            place = Place(file, data.count(b"\n", 0, error.start) + 1)
            raise UserError(f"{place}: a template must be in UTF-8") from None


def _file_in(folder: Path, name: str) -> Path | None:
    try:
        parts = split_template_path(name)
    except jinja2.TemplateNotFound:
        return None
    file = folder.joinpath(*parts)
    # With a colon, a part could name another drive on Windows.
    return file if ":" not in name and file.is_file() else None


def _bundled_file(name: str) -> Path | None:
    return _file_in(resources.TEMPLATES, name.removeprefix(_BUNDLED))


def _sandbox(loader: _Loader) -> Sandbox:
    sandbox = Sandbox(loader)
    sandbox.globals.update(mark=MARK, cut=CUT)
    return sandbox


@cache
def _bundled_sandbox() -> Sandbox:
    """Shared, so that a process compiles each template once."""
    return _sandbox(_Loader(None))


def _extended(tree: nodes.Template) -> nodes.Const | None:
    found = tree.find(nodes.Extends)
    return found.template if found and isinstance(found.template, nodes.Const) else None


def _reason(error: Exception) -> str:
    if isinstance(error, jinja2.TemplateNotFound):
        files = resources.TEMPLATES.rglob(f"*{_ENDING}")
        names = [_BUNDLED + file.relative_to(resources.TEMPLATES).as_posix() for file in files]
        return f"there is no template {error.name}{did_you_mean(str(error.name), names)}"
    if isinstance(error, jinja2.TemplateError) and error.message:
        return error.message
    if isinstance(error, RecursionError):
        return "the template calls or includes itself without end"
    return str(error) or type(error).__name__


def _check_python(module: str, template: Path) -> None:
    """Black would name a line of a file that is never written, so find the template's."""
    try:
        ast.parse(module)
    except SyntaxError as error:
        wrong = (error.text or "").strip()
        lines = [line.strip() for line in template.read_text("utf-8-sig").split("\n")]
        nearest = get_close_matches(wrong, lines, 1, 0)
        place = Place(template, lines.index(nearest[0]) + 1)
        raise UserError(f"{place}: this gives invalid Python ({error.msg}): {wrong}") from None
