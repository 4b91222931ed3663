"""Renders every file of a generated package, in memory."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import PurePosixPath

from cimbind import resources
from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.output.formatting import format_all
from cimbind.output.ownership import MANIFEST, MARK
from cimbind.output.record import record_of
from cimbind.output.templates import CUT, fill
from cimbind.output.version_cache import VersionCache
from cimbind.output.version_files import VERSION_FILES, Subject
from cimbind.views.package import package_view


def render_package(
    model: Model, package: str, show: Callable[[str], None] = lambda text: None
) -> dict[str, str]:
    """The text of each file, by its path inside the package. `show` is told of the progress."""
    cache = VersionCache(model.library, package)
    known = {profile: cache.get(profile) for profile in model.profiles}
    fresh: dict[Profile, dict[str, str]] = {}
    for number, profile in enumerate(model.profiles, 1):
        if known[profile] is None:
            show(f"{profile.selector}, version {number} of {len(model.profiles)}")
            fresh[profile] = _version_files(Subject(profile, model.library.conventions, package))
    drafts = dict(_package_files(model))
    for version_drafts in fresh.values():
        drafts |= version_drafts
    files = _formatted(drafts, show) | dict(_copied_files())
    for profile, paths in fresh.items():
        cache.put(profile, {path: files[path] for path in paths})
    for version_files in known.values():
        files |= version_files or {}
    return files | {MANIFEST: record_of(model, package, files)}


def _formatted(drafts: dict[str, str], show: Callable[[str], None]) -> dict[str, str]:
    modules = {path: text.split(CUT) for path, text in drafts.items() if path.endswith(".py")}
    distinct = list({piece: None for pieces in modules.values() for piece in pieces})
    texts = format_all(distinct, lambda done: show(f"formatting, {done / len(distinct):.0%}"))
    return drafts | {
        path: "\n\n".join(texts[piece] for piece in pieces) for path, pieces in modules.items()
    }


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
