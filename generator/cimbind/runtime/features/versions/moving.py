"""Moves one dataset to another version."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache, partial, reduce
from operator import add
from typing import NamedTuple

from ...cimxml.reading.detection import claim_of
from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import Parts, bind, redeclared, with_prefixes
from ...core.collector import paused_collector
from ...core.datasets.content import Content
from ...core.display import counted
from ...core.objects.resource import Resource
from ...core.objects.round_trip import Spelling
from ...core.objects.statements import class_names
from ...core.schema.catalog import version_key
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.xml import names
from ...validation.remarks import Tally
from ...validation.report import Finding
from .header import moved_header
from .objects import Mover, Unplaced
from .renames import Renames
from .routes import Route


class Moved(NamedTuple):
    dataset: Content
    remarks: list[Finding]
    """What has no place in the new version."""


class MoveOptions(NamedTuple):
    header: Mapping[str, object]
    drop_unknown: bool
    is_thorough: bool
    """Whether the sender and the dependencies also go where the new header wants them."""


def move(dataset: Content, route: Route, options: MoveOptions) -> Moved:
    """The dataset in another version."""
    dialect = _dialect(dataset, route.named[0] if route.whole is dataset.profile else route.whole)
    envelope, tally = redeclared(dataset.envelope, dialect), Tally(dataset.source)
    binder = Binder(route.whole, dialect, envelope.base)
    leftovers = Unplaced(tally, options.drop_unknown)
    steps = (Renames(old, new, _first_version(dataset, old, new)) for old, new in route.pairs)
    mover = Mover(route, reduce(add, steps), dialect, envelope.base, tally, leftovers)
    objects: list[Resource] = []
    with paused_collector():
        parts, copier = Parts(dataset), _Copier(mover, route.whole)
        gains_mrid = cache(partial(_gains_mrid, route))
        before_header = set(map(id, dataset.objects[: envelope.header_position]))
        envelope.header_position = 0
        for obj in parts.wholes:
            if not parts.has_parts(obj) and (twin := copier.copy(obj)):
                new = [twin]
            else:
                classes = class_names(obj)
                blocks = [mover.block(block, obj.id, classes) for block in parts.blocks(obj)]
                new = bind(binder, list(filter(None, blocks))) if all(blocks) else []
            if new and (mrid := gains_mrid(obj.__cim__, new[0].__cim__)):
                if getattr(new[0], mrid.field) is None:
                    setattr(new[0], mrid.field, new[0].id)
            objects += new
            if id(obj) in before_header:
                envelope.header_position = len(objects)
    moved = replace(dataset, profile=route.whole, envelope=envelope, objects=objects)
    if dataset.header:
        head = moved_header(dataset, moved, route, leftovers, options.header, options.is_thorough)
        moved = replace(moved, header=binder.header(head))
    return Moved(moved, tally.findings() + _total(leftovers, dataset))


def _total(leftovers: Unplaced, dataset: Content) -> list[Finding]:
    if not (leftovers.objects or leftovers.values):
        return []
    amount = f"{counted(leftovers.objects, 'object')} and {counted(leftovers.values, 'value')}"
    message = f"left out {amount} in all"
    return [Finding(rule="version:dropped", severity="info", message=message, file=dataset.source)]


def _gains_mrid(route: Route, old: ClassInfo | None, new: ClassInfo | None) -> PropertyInfo | None:
    """The mRID, where only the new version requires it. It just repeats the identifier."""

    def is_required(info: ClassInfo, profiles: Iterable[ProfileInfo]) -> bool:
        own = (profile.by_term.get(info.term) for profile in profiles)
        return any(each and each.mrid and each.mrid.is_required for each in own)

    if old and new and not is_required(old, (source for source, _ in route.pairs)):
        return new.mrid if is_required(new, route.named) else None
    return None


def _first_version(dataset: Content, source: ProfileInfo, target: ProfileInfo) -> str:
    """A file that was read with the next newer version still has the names of its own."""
    claim, bound = claim_of(dataset.header, source.catalog), source.entry.version
    says = re.search(r"@([0-9]+(?:\.[0-9]+)*)$", claim.says or "")
    if says and [entry.name for entry in claim.candidates] == [source.entry.name]:
        if version_key(says[1]) < version_key(bound) <= version_key(target.entry.version):
            return says[1]
    return bound


def _dialect(dataset: Content, target: ProfileInfo) -> Dialect:
    """The target's own prefixes and namespaces, and the file's for everything else."""
    catalog, old = target.catalog, dataset.dialect.declared
    infos = [info for info in target.classes if not info.is_header] + target.headers
    terms = [info.name for info in infos] + [p.name for info in infos for p in info.properties]
    used = {names.split(term)[0] for term in terms}
    families = set(map(catalog.usual_spelling, old.values()))
    own = [
        (prefix, iri)
        for owner in (target, *(info.profile for info in target.headers))
        for prefix, iri in owner.namespaces.items()
        if iri in used or catalog.usual_spelling(iri) in families
    ]
    declared = with_prefixes(catalog, {"rdf": names.RDF}, [*own, *old.items()])
    return Dialect(catalog, target, declared.items())


class _Copier:
    """The quick way, for an ordinary object whose fields the new class has with the same types."""

    def __init__(self, mover: Mover, target: ProfileInfo) -> None:
        self._mover = mover
        self._target = target
        self._plans: dict[ClassInfo, tuple[ClassInfo, list[str], list[str]] | None] = {}

    def copy(self, obj: Resource) -> Resource | None:
        old, as_read = obj.__cim__, obj.__as_read__
        if old is None or not isinstance(as_read, Spelling) or as_read.extras:
            return None
        if old not in self._plans:
            self._plans[old] = self._plan(old)
        if (plan := self._plans[old]) is None:
            return None
        new, shared, others = plan
        if any(getattr(obj, field) not in (None, []) for field in others):
            return None
        twin: Resource = object.__new__(new.cls)
        twin.id, twin.__as_read__, twin.__line__ = obj.id, as_read, obj.__line__
        for prop in new.properties:
            setattr(twin, prop.field, [] if prop.many else None)
        for field in shared:
            setattr(twin, field, getattr(obj, field))
        return twin

    def _plan(self, old: ClassInfo) -> tuple[ClassInfo, list[str], list[str]] | None:
        target = self._target
        if self._mover.ancestor_in_base(old.name):
            return None
        new = target.by_term.get(target.catalog.term(self._mover.class_name(old.name)))
        if new is None or any(info.abstract or info.keeps_concrete_class for info in (old, new)):
            return None
        shared = [
            prop.field
            for prop in old.properties
            if (twin := self._mover.property(new, prop.name))
            and (twin.field, twin.codec) == (prop.field, prop.codec)
            and not (prop.many or twin.many or prop.enumeration or twin.enumeration)
        ]
        return new, shared, [prop.field for prop in old.properties if prop.field not in shared]
