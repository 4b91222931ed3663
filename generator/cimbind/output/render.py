"""Renders every file of a generated package, in memory."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import PurePosixPath

from cimbind import resources
from cimbind.model.build import Model
from cimbind.output.formatting import Formatter
from cimbind.output.ownership import MANIFEST, MARK
from cimbind.output.record import record_of
from cimbind.output.templates import fill
from cimbind.output.version_files import VERSION_FILES, Subject
from cimbind.views.package import package_view


def render_package(
    model: Model,
    package: str,
    formatter: Formatter | None = None,
    show: Callable[[str], None] = lambda text: None,
) -> dict[str, str]:
    """The text of each file, by its path inside the package. `show` is told of the progress."""
    formatter = formatter or Formatter()
    drafts = dict(_package_files(model))
    for number, profile in enumerate(model.profiles, 1):
        show(f"{profile.selector}, version {number} of {len(model.profiles)}")
        drafts |= _version_files(Subject(profile, model.library.conventions, package))
    modules = {path: text for path, text in drafts.items() if path.endswith(".py")}
    files = drafts | formatter.format(modules, show) | dict(_copied_files())
    return files | {MANIFEST: record_of(model, package, files, formatter)}


def _package_files(model: Model) -> Iterator[tuple[str, str]]:
    view = package_view(model)
    for name in ("__init__.py", "_catalog.py", "_kinds.py", "_properties.py"):
        yield name, fill(f"python/package/{name}", view)
    for family in view.families:
        yield f"{family.module}/__init__.py", fill("python/family.py", family)
    yield "NOTICE", fill("reference/NOTICE", view)


def _copied_files() -> Iterator[tuple[str, str]]:
    yield "py.typed", f"# {MARK}\n"
    yield "LICENSE", f"# {MARK}\n{resources.license_text()}"
    for file in sorted(resources.RUNTIME.rglob("*.py")):
        path = file.relative_to(resources.RUNTIME).as_posix()
        yield f"_runtime/{path}", f"# {MARK}\n{file.read_text('utf-8')}"


def _version_files(subject: Subject) -> dict[str, str]:
    folder = subject.profile.module.replace(".", "/")
    return {
        f"{folder}/{PurePosixPath(file.template).name}": fill(file.template, file.view(subject))
        for file in VERSION_FILES
        if file.is_wanted(subject.profile)
    }
