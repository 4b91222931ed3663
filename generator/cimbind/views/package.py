"""The view of a generated package as a whole."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.runtime.core.catalog import Entry
from cimbind.source.format import Conventions
from cimbind.views.python import title_of


@dataclass(frozen=True)
class FamilyView:
    module: str
    doc: str


@dataclass(frozen=True)
class PackageView:
    entries: list[Entry]
    families: list[FamilyView]
    namespaces: dict[str, list[str]]
    conventions: Conventions
    kinds: dict[str, list[str]]
    credits: list[str]


def package_view(model: Model) -> PackageView:
    """The files at the top of the package."""
    versions: dict[str, list[str]] = {}
    for profile in model.profiles:
        family, version = profile.module.split(".")
        versions.setdefault(family, []).append(version)
    return PackageView(
        entries=[
            Entry(p.spec.keyword, p.spec.version, p.spec.name, p.module, p.data_iri, p.is_header)
            for p in model.profiles
        ],
        families=[
            FamilyView(family, f"One module for each version: {', '.join(modules)}.")
            for family, modules in versions.items()
        ],
        namespaces=model.library.common.namespaces,
        conventions=model.library.conventions,
        kinds=model.kinds,
        credits=[_credit(profile) for profile in model.profiles],
    )


def _credit(profile: Profile) -> str:
    title, publisher = title_of(profile), profile.spec.publisher
    line = f"{title}, by {publisher}" if publisher else title
    return " ".join(line.split())
