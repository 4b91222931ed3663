"""Moves a dataset to another version, and says what that left to do."""

from __future__ import annotations

import re
from dataclasses import replace

from .. import names
from ..catalog import version_key
from ..collector import paused_collector
from ..dataset import Dataset
from ..dialect import Dialect
from ..errors import CimError
from ..facts import class_names
from ..origin import Form
from ..reading.binder import Binder
from ..reading.detection import claim_of
from ..rebuilding import Parts, bind, redeclared, refuse_difference, with_prefixes
from ..report import Report
from ..resource import Resource
from ..schema import ClassInfo, Profile
from ..tally import Tally
from .header import moved_header
from .objects import Mover
from .renames import Renames


def to_version(dataset: Dataset, selector: str) -> tuple[Dataset, Report]:
    refuse_difference(dataset)
    catalog, source = dataset._layout.dialect.catalog, dataset._profile
    target, name = catalog.load(catalog.select(selector)), dataset.source or "this dataset"
    if source is None:
        raise CimError(f"{name} has no bindings; name the profile to read it with")
    if source.entry.name != target.entry.name:
        raise CimError(f"{name} is {source}, and {target} is another profile")
    dialect = _dialect(dataset, target)
    layout, tally = redeclared(dataset._layout, dialect), Tally(dataset.source)
    binder = Binder(target, dialect, layout.base)
    renames = Renames(_first_version(dataset, source, target), target)
    mover = Mover(source, target, renames, dialect, layout.base, tally)
    objects: list[Resource] = []
    with paused_collector():
        parts, copier = Parts(dataset), _Copier(mover, target)
        before_header = set(map(id, dataset._objects[: layout.header_position]))
        layout.header_position = 0
        for obj in parts.wholes:
            if not parts.has_parts(obj) and (twin := copier.copy(obj)):
                objects.append(twin)
            else:
                classes = class_names(obj)
                objects += bind(
                    binder, [mover.block(b, obj.id, classes) for b in parts.blocks(obj)]
                )
            if id(obj) in before_header:
                layout.header_position = len(objects)
    header = dataset.header and binder.header(moved_header(dataset, target, dialect, tally))
    moved = Dataset(target, layout, header, objects, dataset.source)
    checked = moved.validate()
    errors = [finding for finding in checked.findings if finding.severity == "error"]
    return moved, replace(checked, findings=tally.findings() + errors)


def _first_version(dataset: Dataset, source: Profile, target: Profile) -> str:
    """A file that was read with the next newer version still has the names of its own."""
    claim, bound = claim_of(dataset.header, source.catalog), source.entry.version
    says = re.search(r"@([0-9]+(?:\.[0-9]+)*)$", claim.says or "")
    if says and claim.candidates == [source.entry]:
        if version_key(says[1]) < version_key(bound) <= version_key(target.entry.version):
            return says[1]
    return bound


def _dialect(dataset: Dataset, target: Profile) -> Dialect:
    """The target's own prefixes and namespaces, and the file's for everything else."""
    catalog, old = target.catalog, dataset._layout.dialect.declared
    infos = [info for info in target.classes if not info.is_header] + target.headers
    terms = [info.name for info in infos] + [p.name for info in infos for p in info.properties]
    used = {names.split(term)[0] for term in terms}
    families = set(map(catalog.family, old.values()))
    own = [
        (prefix, iri)
        for owner in (target, *(info.profile for info in target.headers))
        for prefix, iri in owner.namespaces.items()
        if iri in used or catalog.family(iri) in families
    ]
    declared = with_prefixes(catalog, {"rdf": names.RDF}, [*own, *old.items()])
    return Dialect(catalog, target, declared.items())


class _Copier:
    """The quick way, for an ordinary object whose fields the new class has with the same types."""

    def __init__(self, mover: Mover, target: Profile) -> None:
        self._mover = mover
        self._target = target
        self._plans: dict[ClassInfo, tuple[ClassInfo, list[str], list[str]] | None] = {}

    def copy(self, obj: Resource) -> Resource | None:
        old, origin = obj.__cim__, obj._origin
        if old is None or not isinstance(origin, Form) or origin.extras:
            return None
        if old not in self._plans:
            self._plans[old] = self._plan(old)
        if (plan := self._plans[old]) is None:
            return None
        new, shared, others = plan
        if any(getattr(obj, field) not in (None, []) for field in others):
            return None
        twin: Resource = object.__new__(new.cls)
        twin.id, twin._origin, twin._line = obj.id, origin, obj._line
        for prop in new.properties:
            setattr(twin, prop.field, [] if prop.many else None)
        for field in shared:
            setattr(twin, field, getattr(obj, field))
        return twin

    def _plan(self, old: ClassInfo) -> tuple[ClassInfo, list[str], list[str]] | None:
        target = self._target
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
