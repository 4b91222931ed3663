"""The view of a generated package as a whole."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.source.format import Conventions
from cimbind.views.prose import python_literal
from cimbind.views.python import title_of


@dataclass(frozen=True)
class FamilyView:
    module: str
    doc: str


@dataclass(frozen=True)
class PackageView:
    entries: list[str]
    """The call that makes each entry of the catalog."""
    families: list[FamilyView]
    namespaces: dict[str, list[str]]
    conventions: Conventions
    releases: dict[str, list[str]]
    """Those of which the package has a version that is no header."""
    kinds: dict[str, list[str]]
    properties: list[str]
    classes: dict[str, list[str]]
    """By the keyword of their profile."""
    rules: list[str]
    credits: list[str]


def package_view(model: Model) -> PackageView:
    """The files at the top of the package."""
    versions: dict[str, list[str]] = {}
    for profile in model.profiles:
        family, version = profile.module.split(".")
        versions.setdefault(family, []).append(version)
    return PackageView(
        entries=[_entry(profile, model) for profile in model.profiles],
        families=[
            FamilyView(family, f"One module for each version: {', '.join(modules)}.")
            for family, modules in versions.items()
        ],
        namespaces=model.library.common.namespaces,
        conventions=model.library.conventions,
        releases={
            name: release.versions
            for name, release in model.library.common.releases.items()
            if any(p.selector in release.versions and not p.is_header for p in model.profiles)
        },
        kinds=model.kinds,
        properties=sorted({prop.term.local for p in model.profiles for prop in p.properties}),
        classes=_concrete_classes(model),
        rules=sorted({rule.id for profile in model.profiles for rule in profile.all_rules}),
        credits=[_credit(profile) for profile in model.profiles],
    )


def _concrete_classes(model: Model) -> dict[str, list[str]]:
    found: dict[str, set[str]] = {}
    for profile in model.profiles:
        if not profile.members:
            labels = found.setdefault(profile.spec.keyword, set())
            labels.update(cls.term.local for cls in profile.classes if not cls.abstract)
    return {keyword: sorted(labels) for keyword, labels in sorted(found.items())}


def _entry(profile: Profile, model: Model) -> str:
    spec = profile.spec
    given = (spec.keyword, spec.version, spec.name, profile.module, profile.data_iri)
    keywords: dict[str, object] = {
        "is_header": profile.is_header,
        "needs_exact": profile.selector not in model.default_versions,
        "other_iris": tuple((iri, part or "") for iri, part in spec.other_iris.items()),
        "combines": tuple(member.selector for member in profile.members),
        "carries": tuple(other.selector for other in profile.carried),
        "bases": tuple(base.selector for base in profile.bases),
        "rule_sets": tuple((name, each.description) for name, each in profile.rule_sets.items()),
    }
    arguments = list(map(python_literal, given))
    arguments += [f"{name}={python_literal(value)}" for name, value in keywords.items() if value]
    return f"Entry({', '.join(arguments)})"


def _credit(profile: Profile) -> str:
    title, publisher = title_of(profile), profile.spec.publisher
    line = f"{title}, by {publisher}" if publisher else title
    if profile.derived_from:
        line += f", derived from {profile.derived_from}"
    return " ".join(line.split())
