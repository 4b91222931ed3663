"""Renders every file of a generated package, in memory."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from cimbind import resources
from cimbind.model.build import Model
from cimbind.output.formatting import Formatter
from cimbind.output.ownership import MANIFEST, MARK
from cimbind.output.record import record_of
from cimbind.output.templates import Templates
from cimbind.output.version_files import Subject, version_files
from cimbind.views.package import package_view


def render_package(
    model: Model,
    package: str,
    formatter: Formatter | None = None,
    show: Callable[[str], None] = lambda text: None,
) -> dict[str, str]:
    """The text of each file, by its path inside the package. `show` is told of the progress."""
    formatter = formatter or Formatter()
    templates = Templates()
    drafts = dict(_package_files(templates, model))
    for number, profile in enumerate(model.profiles, 1):
        show(f"{profile.selector}, version {number} of {len(model.profiles)}")
        drafts |= version_files(templates, Subject(model, profile, package))
    modules = {path: text for path, text in drafts.items() if path.endswith(".py")}
    files = drafts | formatter.format(modules, show) | dict(_copied_files())
    return files | {MANIFEST: record_of(model, package, files, formatter)}


def _package_files(templates: Templates, model: Model) -> Iterator[tuple[str, str]]:
    view = package_view(model)
    for name in ("__init__.py", "_catalog.py", "_kinds.py", "_properties.py"):
        yield name, templates.fill(f"python/package/{name}", view=view)
    for family in view.families:
        yield f"{family.module}/__init__.py", templates.fill("python/family.py", view=family)
    yield "NOTICE", templates.fill("reference/NOTICE", view=view)


def _copied_files() -> Iterator[tuple[str, str]]:
    yield "py.typed", f"# {MARK}\n"
    yield "LICENSE", f"# {MARK}\n{resources.license_text()}"
    for file in sorted(resources.RUNTIME.rglob("*.py")):
        path = file.relative_to(resources.RUNTIME).as_posix()
        yield f"_runtime/{path}", f"# {MARK}\n{file.read_text('utf-8')}"
