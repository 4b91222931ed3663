"""Lists the passes that make a checked model of the chosen profile versions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cimbind import resources
from cimbind.model.combining import Combiner
from cimbind.model.identity import assign_identifying_properties
from cimbind.model.kinds import assign_kinds, common_kinds
from cimbind.model.naming import assign_names
from cimbind.model.parts import assign_parts
from cimbind.model.profile import Profile
from cimbind.model.renames import bridge_renames, check_renames
from cimbind.model.rules import compile_rules
from cimbind.model.types import TypeBuilder
from cimbind.model.units import assign_units
from cimbind.problems import Problems, ProfileWarning
from cimbind.source.library import Library, MergedVersion
from cimbind.source.profile_file import ProfileFile
from cimbind.source.releases import release_files, select_files


@dataclass(frozen=True)
class Model:
    library: Library
    kinds: dict[str, list[str]]
    profiles: list[Profile]
    """The chosen versions and the headers they need."""
    default_versions: list[str]
    """The selectors of those that `read` chooses among, unless it is given `exact=True`."""
    warnings: list[ProfileWarning]

    def select(self, selector: str) -> Profile:
        wanted = self.library.select(selector).selector
        return next(profile for profile in self.profiles if profile.selector == wanted)


def load_model(
    folders: Sequence[Path] = (), only: Sequence[str] = (), everything: bool = False
) -> Model:
    """Check and build the versions in `only`, else those in `folders`, else the bundled ones.

    `only` may name releases too.
    """
    library = Library(folders, Problems())
    chosen = [file for selector in only for file in select_files(library, selector)] or [
        file for file in library.files if file.is_own or everything or not folders
    ]
    if not only:
        _check_releases(library, chosen)
    builder = _Builder(library)
    for file in chosen:
        builder.profile(file)
    profiles = [profile for file in library.files if (profile := builder.built.get(file))]
    bridge_renames({file: profile for file, profile in builder.built.items() if profile}, library)
    assign_identifying_properties(profiles, library, is_whole=not only)
    _check_modules(profiles, library.problems)
    library.problems.raise_any()
    asked_for = [builder.built[file] for file in chosen if only or library.is_default(file)]
    asked_for += [other for p in asked_for if p for other in (*p.members, *p.carried)]
    needed = {h for p in asked_for if p for h in (p, *p.headers, *p.former_headers)}
    defaults = [profile.selector for profile in profiles if profile in needed]
    return Model(library, builder.kinds, profiles, defaults, library.problems.warnings)


def _check_releases(library: Library, chosen: list[ProfileFile]) -> None:
    """The user's releases, and the bundled ones where the bundled versions are built."""
    builds_bundled = any(file.is_bundled for file in chosen)
    for name in library.common.releases:
        declared_in = library.common_tree.at("releases", name).file.resolve()
        if builds_bundled or not declared_in.is_relative_to(resources.PROFILES):
            release_files(library, name)


def build_types(library: Library, file: ProfileFile) -> Profile | None:
    """A version with its classes and properties, but without rules and headers."""
    document = library.merged(file)
    return _Builder(library).types(document) if document else None


class _Builder:
    def __init__(self, library: Library) -> None:
        self.built: dict[ProfileFile, Profile | None] = {}
        self.kinds = common_kinds(library)
        self._library = library

    def profile(self, file: ProfileFile) -> Profile | None:
        if file not in self.built:
            self.built[file] = None
            if document := self._library.merged(file):
                self.built[file] = profile = self.types(document)
                profile.inputs = [ancestor.path for ancestor in self._library.ancestry(file)]
                compile_rules(profile, document, self._library.problems)
                profile.inputs += [path for member in profile.members for path in member.inputs]
                check_renames(profile, document, self._library.problems)
                self._assign_headers(profile, document)
        return self.built[file]

    def types(self, document: MergedVersion) -> Profile:
        profile = self._start(document)
        TypeBuilder(profile, document, self._library).build()
        assign_parts(profile)
        assign_units(profile, self._library)
        if profile.spec.combines:
            self._combine(profile, document)
        assign_names(profile, self._library.problems)
        assign_kinds(profile, self.kinds)
        return profile

    def _combine(self, profile: Profile, document: MergedVersion) -> None:
        problems = self._library.problems
        if profile.types:
            message = "a combined version has no types of its own; define them in a member"
            own = (item.place for item in profile.types if item.place.file == profile.place.file)
            problems.add(next(own, profile.place), message)
        for named in self._named(profile, document, "combines"):
            profile.members += [m for m in named.members or [named] if m not in profile.members]
            profile.carried += named.carried
        profile.carried += self._named(profile, document, "carries")
        profile.carried = [p for p in dict.fromkeys(profile.carried) if p not in profile.members]
        Combiner(profile, problems).build()

    def _named(self, profile: Profile, document: MergedVersion, key: str) -> list[Profile]:
        """The versions listed under a key."""
        found, library = [], self._library
        for selector, place in document.tree.texts(key):
            file = library.find(selector)
            if file is None:
                library.problems.add(place, library.unknown(selector))
            elif other := self.profile(file):
                found.append(other)
            elif library.merged(file):
                library.problems.add(place, f"{selector} leads back to {profile.selector}")
        return found

    def _start(self, document: MergedVersion) -> Profile:
        spec, common = document.spec, self._library.common
        data_iri = spec.iri
        for start, in_data in self._library.conventions.profile_iris.items():
            if spec.iri.startswith(start):
                data_iri = in_data + spec.iri.removeprefix(start)
        return Profile(
            spec=spec,
            place=document.tree.at("version"),
            data_iri=data_iri,
            mrid_names=self._library.conventions.roles.get("mrid", []),
            profile_names=self._library.conventions.roles.get("profile", []),
            waived_names=self._library.conventions.roles.get("waived", []),
            namespaces={prefix: iris[0] for prefix, iris in common.namespaces.items()}
            | spec.namespaces,
            spellings={iri: iris for iris in common.namespaces.values() for iri in iris},
        )

    def _assign_headers(self, profile: Profile, document: MergedVersion) -> None:
        spec, library = profile.spec, self._library
        default = [] if profile.own_headers else [library.conventions.default_header]
        if profile.members:
            default = [header.selector for member in profile.members for header in member.headers]
            default = list(dict.fromkeys(default))
        for key, selectors, found in (
            ("headers", default if spec.headers is None else spec.headers, profile.headers),
            ("former_headers", spec.former_headers, profile.former_headers),
        ):
            for selector in selectors:
                file = library.find(selector)
                header = self.profile(file) if file else None
                if file is None:
                    library.problems.add(document.tree.at(key), library.unknown(selector))
                elif header and (
                    header is profile or not header.own_headers or profile in header.headers
                ):
                    library.problems.add(
                        document.tree.at(key), f"{selector} defines no header for it"
                    )
                elif header:
                    found.append(header)


def _check_modules(profiles: list[Profile], problems: Problems) -> None:
    firsts: dict[str, Profile] = {}
    for profile in profiles:
        if (first := firsts.setdefault(profile.module, profile)) is not profile:
            message = f"{profile.selector} and {first.selector} are both {profile.module} in Python"
            problems.add(profile.place, f"{message}; give one of them another name")
