"""The files that each profile version gets. To add one, add an entry here."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from cimbind.model.profile import Profile
from cimbind.source.format import Conventions
from cimbind.views.python import classes_view, enumerations_view
from cimbind.views.rdfs import vocabulary_view
from cimbind.views.reference import reference_view
from cimbind.views.serializers import serializers_view
from cimbind.views.shacl.shapes import shapes_view
from cimbind.views.version import definition_view, interface_view, rules_view


@dataclass(frozen=True)
class Subject:
    """What a view may be made of."""

    profile: Profile
    conventions: Conventions
    package: str


@dataclass(frozen=True)
class VersionFile:
    """One file in a version's folder."""

    template: str
    """Its path in templates/, without `.jinja`. The file gets the same name."""
    view: Callable[[Subject], object]
    is_wanted: Callable[[Profile], bool] = lambda profile: True


VERSION_FILES = (
    VersionFile(
        "python/version/__init__.py", lambda of: interface_view(of.profile, of.conventions.roles)
    ),
    VersionFile("python/version/_profile.py", lambda of: definition_view(of.profile)),
    VersionFile("python/version/_rules.py", lambda of: rules_view(of.profile)),
    VersionFile(
        "python/version/_classes.py",
        lambda of: classes_view(of.profile),
        is_wanted=lambda profile: bool(profile.classes),
    ),
    VersionFile(
        "python/version/_enumerations.py",
        lambda of: enumerations_view(of.profile),
        is_wanted=lambda profile: bool(profile.enumerations),
    ),
    VersionFile(
        "python/version/_serializers.py",
        lambda of: serializers_view(of.profile),
        is_wanted=lambda profile: any(profile.properties),
    ),
    VersionFile(
        "rdfs/vocabulary.rdf",
        lambda of: vocabulary_view(of.profile, of.conventions.default_prefix),
    ),
    VersionFile("shacl/shapes.ttl", lambda of: shapes_view(of.profile)),
    VersionFile("reference/README.md", lambda of: reference_view(of.profile, of.package)),
)
