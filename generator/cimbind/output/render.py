"""Renders every file of a generated package, in memory."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path

from cimbind import resources
from cimbind.model.build import Model
from cimbind.output.last_run import LastRun, digest_of_files
from cimbind.output.ownership import MANIFEST, MARK
from cimbind.output.parts import Selection
from cimbind.output.record import Inputs, record_of
from cimbind.output.templating.comments import with_header
from cimbind.output.templating.templates import Templates
from cimbind.output.user_outputs import Outputs
from cimbind.output.version_files import Subject, version_files
from cimbind.problems import UserError
from cimbind.settings import Contents
from cimbind.views.package import package_view

_PACKAGE_MODULES = (
    "__init__.py",
    "_catalog.py",
    "_kinds.py",
    "_pairing.py",
    "_properties.py",
    "_releases.py",
)
_LAZY_MODULES = (
    "_kinds",
    "_pairing",
    "_releases",
    "_profile",
    "_properties",
    "_rule_sets",
    "_rules",
    "_serializers",
    "views",
)


def render_package(
    model: Model,
    package: str,
    contents: Contents | None = None,
    outputs: Outputs | None = None,
    last_run: LastRun | None = None,
    show: Callable[[str], None] = lambda text: None,
) -> dict[str, str]:
    """The text of each file, by its path inside the package. `show` is told of the progress."""
    outputs, last_run, inputs = outputs or Outputs(), last_run or LastRun(), Inputs(model)
    renderer = _Renderer(model, package, contents or Contents(), last_run, show)
    files = renderer.versions(inputs)
    files |= renderer.rest(files)
    taken = {path.casefold() for path in (*files, MANIFEST)}
    taken |= {parent.as_posix() for path in taken for parent in Path(path).parents}
    for path in outputs.inside:
        above = (parent.as_posix() for parent in Path(path).parents)
        if path.casefold() in taken or any(parent in (*files, MANIFEST) for parent in above):
            raise UserError(f"the output {path} clashes with a file of the package {package}")
    files |= outputs.inside
    return files | {MANIFEST: record_of(inputs, package, files, outputs.outside, last_run)}


class _Renderer:
    def __init__(
        self,
        model: Model,
        package: str,
        contents: Contents,
        last_run: LastRun,
        show: Callable[[str], None],
    ) -> None:
        self._model = model
        self._package = package
        self._contents = contents
        self._last_run = last_run
        self._show = show
        self._parts = Selection(contents.parts)
        self._templates = Templates(contents.templates)

    def versions(self, inputs: Inputs) -> dict[str, str]:
        """The files in the versions' folders. Only those whose inputs changed are rendered."""
        model, contents = self._model, self._contents
        own_templates = contents.templates and digest_of_files(contents.templates, "**/*")
        setup = [self._package, self._parts.names, contents.file_header, own_templates]
        setup.append([profile.selector for profile in model.profiles])
        files: dict[str, str] = {}
        drafts: dict[str, str] = {}
        keys = {}
        for number, profile in enumerate(model.profiles, 1):
            folder = profile.module.replace(".", "/")
            keys[folder] = json.dumps([setup, profile.selector, inputs.of_version(profile)])
            if known := self._last_run.version_files(folder, keys[folder]):
                files |= known
            else:
                self._show(f"{profile.selector}, version {number} of {len(model.profiles)}")
                drafts |= version_files(self._templates, Subject(model, profile, self._package))
        files |= self._finished(self._parts.pruned(drafts))
        for folder, key in keys.items():
            self._last_run.seal_version(folder, key, files)
        return files

    def rest(self, of_versions: dict[str, str]) -> dict[str, str]:
        """The files at the top of the package, and the runtime that they and the versions need."""
        drafts = dict(self._package_files(of_versions))
        copied, cut = self._parts.runtime(of_versions | drafts)
        if not self._parts.is_whole:
            drafts["__init__.py"], lacking = self._parts.front(drafts["__init__.py"], copied | cut)
            drafts["_parts.py"] = self._templates.fill(
                "python/package/_parts.py", parts=self._parts.names, lacking=lacking
            )
        drafts |= {path: f"# {MARK}\n{text}" for path, text in cut.items()}
        files = self._finished(drafts)
        for path, text in (copied | {"py.typed": ""}).items():
            files[path] = with_header(f"# {MARK}\n{text}", self._contents.file_header)
        # The licence and the credits are not the user's to head.
        files["LICENSE"] = f"# {MARK}\n{resources.license_text()}"
        return files | {"NOTICE": drafts["NOTICE"]}

    def _package_files(self, of_versions: Iterable[str]) -> Iterator[tuple[str, str]]:
        view = package_view(self._model)
        modules = list(filter(self._parts.has_file, _PACKAGE_MODULES))
        names = {"parts": self._parts.names, "by_name": _imported_by_name([*modules, *of_versions])}
        for name in modules:
            yield name, self._templates.fill(f"python/package/{name}", view=view, **names)
        for family in view.families:
            text = self._templates.fill("python/family.py", view=family)
            yield f"{family.module}/__init__.py", text
        yield "NOTICE", self._templates.fill("reference/NOTICE", view=view)

    def _finished(self, drafts: Mapping[str, str]) -> dict[str, str]:
        header = self._contents.file_header
        texts = {path: with_header(text, header) for path, text in drafts.items()}
        modules = {path: text for path, text in texts.items() if path.endswith(".py")}
        return texts | self._last_run.formatted(modules, self._show)


def _imported_by_name(paths: Iterable[str]) -> dict[str, list[str]]:
    """The modules that the runtime finds with `import_module`, by their package."""
    found: dict[str, list[str]] = {}
    for folder, _, name in sorted(path.rpartition("/") for path in paths):
        if (module := name.removesuffix(".py")) in _LAZY_MODULES:
            found.setdefault(folder.replace("/", "."), []).append(module)
    return found
