"""Renders every file of a generated package, in memory."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import jinja2

from cimbind import resources
from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.output.formatting import format_all
from cimbind.output.ownership import MANIFEST, MARK
from cimbind.output.record import record_of
from cimbind.runtime.core.literals import escape_attribute, escape_text
from cimbind.views import python, version
from cimbind.views.imports import Imports
from cimbind.views.package import package_view
from cimbind.views.prose import docstring, python_literal
from cimbind.views.rdfs import vocabulary_view
from cimbind.views.reference import reference_view
from cimbind.views.shacl import shapes_view

Content = str | list[str]
"""A file's text, or the pieces of a Python module, which Black formats one by one."""


def render_package(model: Model, package: str) -> dict[str, str]:
    """The text of each file, by its path inside the package."""
    renderer = _Renderer(model, package)
    contents = dict(renderer.package())
    for profile in model.profiles:
        folder = profile.module.replace(".", "/")
        contents |= {f"{folder}/{name}": content for name, content in renderer.version(profile)}
    files = _formatted(contents)
    return files | {MANIFEST: record_of(model, package, files)}


def _formatted(contents: dict[str, Content]) -> dict[str, str]:
    modules = {path: pieces for path, pieces in contents.items() if isinstance(pieces, list)}
    texts = format_all([piece for pieces in modules.values() for piece in pieces])
    return {
        path: content if isinstance(content, str) else "\n\n".join(texts[p] for p in content)
        for path, content in contents.items()
    }


@cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(resources.TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    templates.globals["mark"] = MARK
    templates.filters.update(
        docstring=docstring,
        python=python_literal,
        xml_text=escape_text,
        xml_attribute=escape_attribute,
    )
    return templates


class _Renderer:
    def __init__(self, model: Model, package: str) -> None:
        self._model = model
        self._package = package

    def _render(self, template: str, view: object, **more: object) -> str:
        return _templates().get_template(f"{template}.jinja").render(view=view, **more)

    def package(self) -> Iterator[tuple[str, Content]]:
        view = package_view(self._model)
        for name in ("__init__", "_catalog", "_kinds"):
            yield f"{name}.py", [self._render(f"python/package/{name}.py", view)]
        for family in view.families:
            yield f"{family.module}/__init__.py", [self._render("python/family.py", family)]
        yield "py.typed", f"# {MARK}\n"
        yield "NOTICE", self._render("reference/NOTICE", view)
        yield "LICENSE", f"# {MARK}\n{resources.license_text()}"
        for file in sorted(resources.RUNTIME.rglob("*.py")):
            path = file.relative_to(resources.RUNTIME).as_posix()
            yield f"_runtime/{path}", f"# {MARK}\n{file.read_text('utf-8')}"

    def version(self, profile: Profile) -> Iterator[tuple[str, Content]]:
        conventions = self._model.library.conventions
        interface = version.interface_view(profile, conventions.roles)
        yield "__init__.py", [self._render("python/version/__init__.py", interface)]
        yield "_profile.py", [
            self._render("python/version/_profile.py", version.definition_view(profile))
        ]
        yield "_rules.py", [self._render("python/version/_rules.py", version.rules_view(profile))]
        if profile.classes:
            imports = Imports(lazy_annotations=True)
            pieces = [
                self._render("python/class.py", python.class_view(c, imports))
                for c in profile.classes
            ]
            yield "_classes.py", [self._head(profile, "classes", imports), *pieces]
        if profile.enumerations:
            imports = Imports()
            views = [python.enumeration_view(e, imports) for e in profile.enumerations]
            pieces = [self._render("python/enumeration.py", view) for view in views]
            yield "_enumerations.py", [self._head(profile, "enumerations", imports), *pieces]
        vocabulary = vocabulary_view(profile, conventions.default_prefix)
        yield "vocabulary.rdf", self._render("rdfs/vocabulary.rdf", vocabulary)
        yield "shapes.ttl", self._render("shacl/shapes.ttl", shapes_view(profile))
        yield "README.md", self._render(
            "reference/README.md", reference_view(profile, self._package)
        )

    def _head(self, profile: Profile, what: str, imports: Imports) -> str:
        return self._render(
            "python/head.py", imports, doc=f"The {what} of {python.title_of(profile)}."
        )
