"""Works out which profile version a document follows, and explains a file that does not fit it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from itertools import islice
from typing import NamedTuple

from ...core.datasets.content import base_of
from ...core.datasets.named_profiles import profile_iris
from ...core.errors import ReadError
from ...core.limits import Limits
from ...core.objects.resource import Resource
from ...core.objects.statements import class_name, role_values
from ...core.schema.catalog import Catalog, Entry, version_key, without_bases
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ProfileInfo, load_profile
from ...core.xml import names
from ...core.xml.elements import Element, property_elements, type_names
from .general.binder import Binder
from .general.feeding import peek
from .input.document import Document

_SAMPLE_SIZE = 200
_NAME_AND_VERSION = re.compile(r"(\w+)(?:-EU)?/([0-9]{1,9}(?:\.[0-9]{1,9})*)[/#]?")


class Claim(NamedTuple):
    """What a header says about its profile."""

    candidates: list[Entry]
    """The versions at hand that could read the file, best last."""
    says: str | None
    """The profile in the header's own words."""
    is_exact: bool = False
    has_version: bool = False
    named: tuple[Entry, ...] = ()
    """The versions at hand that it names exactly."""

    def names_another_than(self, profile: ProfileInfo) -> bool:
        """Whether it names another profile for certain, not just another version."""
        root = profile.catalog.root
        meant = {root(entry).name for entry in (*self.candidates, *self.named)}
        return self.has_version and root(profile.entry).name not in meant and not self.fits(profile)

    def fits(self, profile: ProfileInfo) -> bool:
        """Whether it names just this version, or one that this one combines."""
        entries = (*self.candidates, *self.named)
        selectors = {each for entry in entries for each in (entry.selector, *entry.bases)}
        return self.is_exact and not selectors.isdisjoint((str(profile), *profile.entry.combines))


def claim_of(header: Resource | None, catalog: Catalog, exact: bool = True) -> Claim:
    """Which of the package's versions a header names, or comes nearest to."""
    if header is None:
        return Claim([], None)
    iris = profile_iris(header, catalog)
    at_hand = [entry for entry in catalog.entries if exact or not entry.needs_exact]
    entries = [entry for entry in at_hand if not entry.is_header]
    found = [e for iri in iris for e in entries if e.part_named_by(iri) is not None]
    older = {iri: e for iri in iris for e in entries if e.selector == catalog.read_as.get(iri)}
    if older:
        claim = _exact_claim(list(dict.fromkeys([*found, *older.values()])), entries)
        return claim._replace(says=next(iter(older)), is_exact=False)
    if found:
        return _exact_claim(list(dict.fromkeys(found)), entries)
    headers = {entry.name for entry in at_hand if entry.is_header}
    named = [(iri, n, v) for iri in iris for n, v in _parse(iri, catalog) if n not in headers]
    for _, name, version in named:
        if family := [entry for entry in entries if name in _names_of(entry, catalog)]:
            return _nearest(family, version)
    for iri in iris:
        # A profile of one's own, in a version that is not at hand.
        stem = _without_version(iri)
        if stem and (family := [e for e in entries if _without_version(e.iri) == stem]):
            return Claim(family[-1:], iri, has_version=True)
    if named:
        return Claim([], named[0][0])
    keywords = role_values(header, catalog.roles["keyword"])
    family = [entry for entry in entries if entry.keyword in keywords]
    if not family and (own := [e for e in at_hand if e.iri in iris]):
        return Claim(own, own[-1].selector, is_exact=True, has_version=True)
    return Claim(family, family[-1].keyword if family else next(iter(iris + keywords), None))


def _exact_claim(named: list[Entry], entries: list[Entry]) -> Claim:
    """Several profiles are read by the smallest combined version that has the most of them."""
    narrowest = without_bases(named)
    selectors = {entry.selector for entry in narrowest}

    def rank(entry: Entry) -> tuple[int, int]:
        return len(selectors.intersection(entry.combines)), -len(entry.combines)

    best = max(entries, key=rank)
    candidates = [best] if rank(best)[0] > 1 else narrowest[::-1]
    return Claim(candidates, narrowest[0].selector, True, True, tuple(named))


def _names_of(entry: Entry, catalog: Catalog) -> list[str]:
    return [entry.name, *(name for name, _ in _parse(entry.iri, catalog))]


def _nearest(family: list[Entry], version: str) -> Claim:
    """That version, or else the next newer one, or else the newest."""
    newer = [entry for entry in family if version_key(entry.version) >= version_key(version)]
    entry = newer[0] if newer else family[-1]
    says = f"{entry.keyword}@{version}"
    return Claim([entry], says, is_exact=entry.version == version, has_version=True)


def _without_version(iri: str) -> str:
    return iri.rpartition("/")[0]


def _parse(iri: str, catalog: Catalog) -> Iterator[tuple[str, str]]:
    for start in catalog.profile_iris:
        if iri.startswith(start) and (match := _NAME_AND_VERSION.fullmatch(iri, len(start))):
            yield match[1], match[2]


def mismatch(claim: Claim, profile: ProfileInfo) -> str | None:
    """Say so when a file is read with another version than its header names."""
    if claim.says is None or claim.fits(profile):
        return None
    if claim.has_version or profile.entry not in claim.candidates:
        return f"the header names {claim.says}; read as {profile}"
    return f"the header names no version of {claim.says}; read as {profile}"


class Preview(NamedTuple):
    """What must be known of a document before its objects are read."""

    root: Element
    header_blocks: list[Element]
    """The first block of the header, and those that directly follow it."""
    header: Resource | None
    """The same, without bindings."""


def preview(document: Document, catalog: Catalog, limits: Limits) -> Preview:
    """Read up to the end of the header, wherever in the file it stands."""
    header: list[Element] = []
    with closing(peek(document, limits)) as found:
        root = next(found)
        binder = Binder(None, Dialect(catalog, None), base_of(root))
        try:
            for block in found:
                if binder.joins_header(block, header):
                    header.append(block)
                elif header:
                    break
        except ReadError:
            if not header:  # Else the objects before the damage can still be streamed.
                raise
    return Preview(root, header, Binder(None, Dialect(catalog, None)).header(header))


def detect(
    document: Document, header: Resource | None, catalog: Catalog, limits: Limits, exact: bool
) -> ProfileInfo | None:
    """The version to read a document as. Its first objects decide among several."""
    candidates = claim_of(header, catalog, exact).candidates
    profiles = [load_profile(catalog, entry) for entry in reversed(candidates)]
    if len(profiles) < 2:
        return next(iter(profiles), None)
    sample: list[Element] = []
    with closing(peek(document, limits)) as found, suppress(ReadError):
        sample += islice(found, _SAMPLE_SIZE)
    return max(profiles, key=lambda profile: _fit(profile, sample))


def _fit(profile: ProfileInfo, sample: Sequence[Element]) -> tuple[int, int]:
    """How many names in the sample the profile knows, and how many in its own namespaces."""
    known = exact = 0
    for block in sample:
        for name in type_names(block):
            if info := profile.by_term.get(profile.catalog.term(name)):
                known += 1 + sum(info.find(s.name) is not None for s in property_elements(block))
                exact += name == info.name
    return known, exact


def misfit(objects: Iterable[Resource], profile: ProfileInfo) -> str | None:
    """What to say of objects that all failed to fit. None if there are only headers."""
    catalog, classes = profile.catalog, _classes(objects, profile)
    if not classes or profile.entry.is_header:
        return None
    text = f"the file has objects, and none is of a class of {profile}"
    own = [member.entry.keyword for member in profile.members]
    best = _best_fit(classes, catalog, own)
    if best is None:
        return f"{text}, or of any other profile here"
    namespaces = sorted({names.split(name)[0] for name in classes})
    unknown = [iri for iri in namespaces if not any(iri in v for v in catalog.namespaces.values())]
    is_own_name = any(info.label in map(names.local_name, classes) for info in profile.classes)
    if best in own and is_own_name and not unknown:
        return f"{text}; it has classes of these names, but not in {' or '.join(namespaces[:3])}"
    version = "another version of " if best in own and not is_own_name else ""
    text += f"; the names fit {version}{catalog.select(best).name} ({best})"
    return f"{text}, but it has no namespace {' or '.join(unknown[:3])}" if unknown else text


def other_profile(objects: Iterable[Resource], profiles: Sequence[ProfileInfo]) -> str | None:
    """The name of a profile that the objects fit better than these, if there is one."""
    catalog, own = profiles[0].catalog, [profile.entry.keyword for profile in profiles]
    best = _best_fit(_classes(objects, profiles[0]), catalog, own)
    return f"{catalog.select(best).name} ({best})" if best and best not in own else None


def _classes(objects: Iterable[Resource], profile: ProfileInfo) -> dict[str, int]:
    """How many objects are written as each class, but for headers."""
    catalog, written = profile.catalog, Counter(map(class_name, objects))
    return {n: count for n, count in written.items() if catalog.term(n) not in catalog.header_terms}


def _best_fit(classes: dict[str, int], catalog: Catalog, own: Sequence[str]) -> str | None:
    """The keyword of the profile that has the names of most objects, if that is half of them."""

    def fitting(keyword: str) -> int:
        labels = catalog.class_labels[keyword]
        return sum(count for name, count in classes.items() if names.local_name(name) in labels)

    # Of profiles that fit equally, the file's own comes first, then the narrowest.
    keywords = sorted(
        catalog.class_labels, key=lambda k: (k not in own, len(catalog.class_labels[k]))
    )
    best = max(keywords, key=fitting)
    return best if 2 * fitting(best) >= sum(classes.values()) else None
