"""The files that each profile version gets. To add one, add an entry here."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import PurePosixPath

from cimbind.model.build import Model
from cimbind.model.profile import Profile
from cimbind.output.templating.templates import Templates
from cimbind.views.public import PublicProfile
from cimbind.views.publishing import public_profile
from cimbind.views.python import function_names, used_enumerations
from cimbind.views.reference import reference_view
from cimbind.views.shacl.shapes import set_shapes_view, shapes_view
from cimbind.views.steps import defined_elsewhere, steps_back
from cimbind.views.version import definition_view, interface_view, rule_sets_view, rules_view


@dataclass(frozen=True)
class Subject:
    """The version that a file is about."""

    model: Model
    profile: Profile
    package: str

    @cached_property
    def public(self) -> PublicProfile:
        return public_profile(self.model, self.profile)


@dataclass(frozen=True)
class VersionFile:
    """One file in a version's folder."""

    template: str
    """Its path in templates/, without `.jinja`. The file gets the same name."""
    names: Callable[[Subject], dict[str, object]] = lambda subject: {}
    """What its template gets beside `profile` and `package`. Users are promised none of it."""
    is_wanted: Callable[[Profile], bool] = lambda profile: True


def _default_namespace(of: Subject) -> dict[str, object]:
    prefix = of.model.library.conventions.default_prefix
    return {"default_prefix": prefix, "default_namespace": of.profile.namespaces[prefix]}


VERSION_FILES = (
    VersionFile(
        "python/version/__init__.py",
        lambda of: {"view": interface_view(of.profile, of.model.library.conventions.roles)},
    ),
    VersionFile("python/version/_profile.py", lambda of: {"view": definition_view(of.profile)}),
    VersionFile("python/version/_rules.py", lambda of: {"view": rules_view(of.profile)}),
    VersionFile(
        "python/version/_rule_sets.py",
        lambda of: {"view": rule_sets_view(of.profile)},
        is_wanted=lambda profile: bool(profile.rule_sets),
    ),
    VersionFile(
        "python/version/_classes.py",
        lambda of: {"used_enumerations": used_enumerations(of.profile)},
        is_wanted=lambda profile: bool(profile.classes),
    ),
    VersionFile(
        "python/version/views.py",
        lambda of: {
            "used_enumerations": used_enumerations(of.profile),
            "steps_back": steps_back(of.profile),
            "defined_elsewhere": defined_elsewhere(of.profile),
        },
        is_wanted=lambda profile: bool(profile.classes),
    ),
    VersionFile(
        "python/version/_enumerations.py", is_wanted=lambda profile: bool(profile.enumerations)
    ),
    VersionFile(
        "python/version/_serializers.py",
        lambda of: {"function_names": function_names(of.profile)},
        is_wanted=lambda profile: any(profile.properties),
    ),
    VersionFile("rdfs/vocabulary.rdf", _default_namespace),
    VersionFile("shacl/shapes.ttl", lambda of: {"view": shapes_view(of.profile)}),
    VersionFile("reference/README.md", lambda of: {"view": reference_view(of.public)}),
)


def version_files(templates: Templates, subject: Subject) -> dict[str, str]:
    """The draft of each of a version's files, by its path inside the package."""
    folder = subject.profile.module.replace(".", "/")
    fill = partial(templates.fill, profile=subject.public, package=subject.package)
    files = {
        f"{folder}/{PurePosixPath(file.template).name}": fill(file.template, **file.names(subject))
        for file in VERSION_FILES
        if file.is_wanted(subject.profile)
    }
    for name in subject.profile.rule_sets:
        view = set_shapes_view(subject.profile, name)
        files[f"{folder}/shapes-{name}.ttl"] = fill("shacl/shapes.ttl", view=view)
    return files


def output_text(templates: Templates, template: str, subject: Subject) -> str:
    """One of a project's own outputs for one version."""
    name = templates.output_template(template)
    return templates.render(name, profile=subject.public, package=subject.package, cut="")
