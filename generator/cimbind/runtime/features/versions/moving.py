"""Moves a dataset to another version, and says what that left to do."""

from __future__ import annotations

import re
from dataclasses import replace

from ...cimxml.reading.detection import claim_of
from ...cimxml.reading.general.binder import Binder
from ...cimxml.rebuilding import Parts, bind, redeclared, refuse_difference, with_prefixes
from ...core.collector import paused_collector
from ...core.datasets.content import Content
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import CimError
from ...core.objects.resource import Resource
from ...core.objects.round_trip import Spelling
from ...core.objects.statements import class_names
from ...core.schema.catalog import version_key
from ...core.schema.dialect import Dialect
from ...core.schema.profile import ClassInfo, ProfileInfo, load_profile
from ...core.xml import names
from ...validation.processes import validate_alone
from ...validation.remarks import Tally
from ...validation.report import Report
from .header import moved_header
from .objects import Mover
from .renames import Renames


def to_version(dataset: Content, selector: str) -> tuple[Content, Report]:
    """The dataset in another version, with what was kept aside and the errors there."""
    refuse_difference(dataset)
    catalog = dataset.catalog
    target = load_profile(catalog, catalog.select(selector))
    source = _source_for(dataset, target)
    assert dataset.profile
    # A file of several profiles stays one, with another version in the place of one of them.
    whole = target if source is dataset.profile else dataset.profile
    dialect = _dialect(dataset, target)
    envelope, tally = redeclared(dataset.envelope, dialect), Tally(dataset.source)
    binder = Binder(whole, dialect, envelope.base)
    renames = Renames(source, target, _first_version(dataset, source, target))
    mover = Mover(source, target, whole, renames, dialect, envelope.base, tally)
    objects: list[Resource] = []
    with paused_collector():
        parts, copier = Parts(dataset), _Copier(mover, whole)
        before_header = set(map(id, dataset.objects[: envelope.header_position]))
        envelope.header_position = 0
        for obj in parts.wholes:
            if not parts.has_parts(obj) and (twin := copier.copy(obj)):
                objects.append(twin)
            else:
                classes = class_names(obj)
                objects += bind(
                    binder, [mover.block(b, obj.id, classes) for b in parts.blocks(obj)]
                )
            if id(obj) in before_header:
                envelope.header_position = len(objects)
    header = dataset.header and binder.header(moved_header(dataset, source, target, dialect, tally))
    moved = Content(whole, envelope, header, objects, dataset.source, dataset.folder)
    checked = validate_alone(moved)
    errors = [finding for finding in checked.findings if finding.severity == "error"]
    return moved, replace(checked, findings=tally.findings() + errors)


def _source_for(dataset: Content, target: ProfileInfo) -> ProfileInfo:
    """The version of the dataset that the target is to replace."""
    source, name = dataset.profile, dataset.source or "this dataset"
    if source is None:
        raise CimError(f"{name} has no bindings; name the profile to read it with")
    named, root = [source], dataset.catalog.root
    if target is not source and target in source.members:
        named = NamedProfiles(source, dataset.header).profiles
    for each in named:
        if root(each.entry).name == root(target.entry).name:
            return each
    raise CimError(f"{name} is {' and '.join(map(str, named))}, and {target} is another profile")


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
