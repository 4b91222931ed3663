"""Lists the passes that make a checked model of the chosen profile versions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from cimbind import resources
from cimbind.model.combining import Combiner
from cimbind.model.derived.loosening import check_base, check_headers, check_types
from cimbind.model.derived.pruning import prune
from cimbind.model.identity import assign_identifying_properties
from cimbind.model.kinds import assign_kinds, common_kinds, share_subclasses
from cimbind.model.naming import assign_names
from cimbind.model.profile import Profile
from cimbind.model.renames import bridge_renames, check_renames
from cimbind.model.rules.compiling import compile_rules
from cimbind.model.rules.sets import fill_rule_sets
from cimbind.model.slips import (
    warn_of_invented_terms,
    warn_of_open_namespaces,
    warn_of_shared_iris,
)
from cimbind.model.types import TypeBuilder, assign_parts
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

    def base_of(self, profile: Profile) -> Profile | None:
        """The version that one extends or is a profile of. It is built here, if need be."""
        file = self.library.select(profile.selector)
        parent = next(iter(self.library.ancestry(file)[1:]), None)
        if parent is None:
            return None
        if parent in self.library.files:
            if built := next((p for p in self.profiles if p.selector == parent.selector), None):
                return built
        base = _ProfileBuilder(self.library, self.kinds).profile(parent)
        self.library.problems.raise_any()
        return base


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
    kinds = common_kinds(library)
    share_subclasses(library, kinds)
    derived = [file for file in chosen if file.is_own and library.base(file)]
    builder = _ProfileBuilder(library, kinds, derived)
    for file in chosen:
        builder.profile(file)
    asked_for = [builder.built[file] for file in chosen if only or library.is_default(file)]
    if not only:
        asked_for += map(builder.profile, _combining_bases(library, derived))
    profiles = [profile for file in library.files if (profile := builder.built.get(file))]
    bridge_renames({file: profile for file, profile in builder.built.items() if profile}, library)
    assign_identifying_properties(profiles, library, is_whole=not only)
    _check_modules(profiles, library.problems)
    library.problems.raise_any()
    _warn_of_slips(builder, profiles, library)
    asked_for += [other for p in asked_for if p for other in (*p.members, *p.carried, *p.bases)]
    needed = {h for p in asked_for if p for h in (p, *p.headers, *p.former_headers)}
    defaults = [profile.selector for profile in profiles if profile in needed]
    return Model(library, builder.kinds, profiles, defaults, library.problems.warnings)


def _combining_bases(library: Library, derived: list[ProfileFile]) -> list[ProfileFile]:
    """The combined versions whose models and rules take the files of these profiles of profiles."""
    bases = {base.selector for file in derived for base in _bases(library, file)}
    return [
        file
        for file in (library.files if bases else ())
        if file.mentions("combines")
        if not bases.isdisjoint(selector for selector, _ in file.tree.texts("combines"))
    ]


def _bases(library: Library, file: ProfileFile) -> list[ProfileFile]:
    base = library.base(file)
    return [base, *_bases(library, base)] if base else []


def _warn_of_slips(builder: _ProfileBuilder, profiles: list[Profile], library: Library) -> None:
    for file, profile in list(builder.built.items()):
        if profile is None or library.is_shipped(file):
            continue
        warn_of_open_namespaces(file, library)
        others = [other for other in profiles if other is not profile]
        # An official version, as an import writes it, has an IRI and is derived from no other.
        is_extension = profile.derived_from or "iri" not in file.tree
        if not profile.members and (parents := library.ancestry(file)[1:]):
            extended = builder.built.get(parents[0]) or build_types(library, parents[0])
            if extended:
                others.append(extended)
                if is_extension:
                    warn_of_invented_terms(profile, extended, library)
        warn_of_shared_iris(file, profile, others, library)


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
    builder = _ProfileBuilder(library, common_kinds(library))
    return builder.types(file, document) if document else None


class _ProfileBuilder:
    def __init__(
        self, library: Library, kinds: dict[str, list[str]], derived: Sequence[ProfileFile] = ()
    ) -> None:
        """`derived` are the profiles of profiles that join the combined versions of their bases."""
        self.built: dict[ProfileFile, Profile | None] = {}
        self.kinds = kinds
        self._derived = derived
        self._library = library

    def profile(self, file: ProfileFile) -> Profile | None:
        if file not in self.built:
            self.built[file] = None
            document = self._library.merged(file)
            if document and (profile := self.types(file, document)):
                self.built[file] = profile
                profile.inputs = [ancestor.path for ancestor in self._library.ancestry(file)]
                compile_rules(profile, document, self._library.problems)
                profile.inputs += [path for member in profile.members for path in member.inputs]
                fill_rule_sets(profile, document, self._library)
                check_renames(profile, file, document, self._library)
                self._assign_headers(profile, document)
                check_headers(profile, document, self._library.problems)
                if profile.derived_from and not profile.base:
                    self._point_to_profile_of(file)
        return self.built[file]

    def _point_to_profile_of(self, file: ProfileFile) -> None:
        """Errors in the files of the extended version tell nobody what to do."""
        problems = self._library.problems
        if "remove" in file.tree and any(map(self._library.is_bundled, problems.places)):
            message = "with extends, all that names a removed type must be removed too"
            hint = "with profile_of, it is taken along"
            problems.add(file.tree.at("remove"), f"{message}; {hint}")

    def types(self, file: ProfileFile, document: MergedVersion) -> Profile | None:
        profile, problems = self._start(document), self._library.problems
        origin, base = self._library.origin(file), self._library.base(file)
        profile.derived_from = origin.selector if origin else None
        profile.base = self.profile(base) if base else None
        if (base and not profile.base) or not check_base(profile, file, document, problems):
            return None
        before = problems.count
        TypeBuilder(profile, document, self._library).build()
        assign_parts(profile)
        if profile.base and problems.count == before and not document.broken:
            check_types(profile, problems)
            prune(profile, document, problems)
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
            profile.members += named.members or [*reversed(named.bases), named]
            profile.carried += named.carried
        profile.carried += self._named(profile, document, "carries")
        profile.members = self._with_derived(profile.members)
        profile.carried = [
            p for p in self._with_derived(profile.carried) if p not in profile.members
        ]
        Combiner(profile, problems).build()

    def _with_derived(self, versions: list[Profile]) -> list[Profile]:
        """Each version once, followed by the profiles of it."""
        derived = sorted(filter(None, map(self.profile, self._derived)), key=lambda p: len(p.bases))
        found = [[each, *(p for p in derived if each in p.bases)] for each in versions]
        return list(dict.fromkeys(each for group in found for each in group))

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
