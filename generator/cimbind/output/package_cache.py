"""Remembers whole packages, so that no YAML is parsed while no input has changed."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator

from cimbind import resources
from cimbind.model.build import load_model
from cimbind.output.cache import FileSets, digest, generator_digest
from cimbind.output.render import render_package
from cimbind.settings import Settings
from cimbind.source.library import yaml_files

_MOST_PACKAGES = 4


def package_files(settings: Settings, show: Callable[[str], None]) -> dict[str, str]:
    """The text of each file, by its path inside the package. `show` is told of the progress."""
    known, key = FileSets("packages", _MOST_PACKAGES), digest(*_inputs(settings))
    if files := known.get(key):
        return files
    model = load_model(settings.profiles, settings.only)
    files = render_package(model, settings.package, show)
    if key == digest(*_inputs(settings)):  # Else a file was edited meanwhile.
        known.put(key, files)
    return files


def _inputs(settings: Settings) -> Iterator[str]:
    yield generator_digest()
    yield resources.license_text()
    yield repr((settings.package, settings.only))
    for folder in (resources.PROFILES, *settings.profiles):
        yield str(folder.resolve())
        for path in yaml_files(folder):
            yield f"{path.relative_to(folder)} {hashlib.sha256(path.read_bytes()).hexdigest()}"
