"""Checks what a profile of a profile leaves out of its base, or allows less of."""

from __future__ import annotations

from ...core.datasets.named_profiles import NamedProfiles
from ...core.objects.statements import class_names
from ...core.schema.profile import ClassInfo, ProfileInfo, PropertyInfo
from ...core.xml import names
from ...rules.tree import CARDINALITY, DATATYPE, LEFT_OUT
from ..findings import Findings
from ..index.dataset_index import Group
from ..index.edges import as_tuple


def check_tightened(group: Group, named: NamedProfiles, findings: Findings) -> None:
    """Other data outside a profile is allowed, but this was left out on purpose."""
    for profile in named.profiles:
        if not profile.entry.bases:
            continue
        own = profile.by_term.get(group.info.term) if group.info else None
        if own is None or own.keeps_concrete_class:
            _check_classes(group, profile, named, findings)
        if own and group.info:
            _check_properties(group, group.info, profile, named, findings)
        if own and group.info and named.is_combined:
            for prop in own.properties:
                _check_values(group, group.info.by_term[prop.term], prop, findings)


def _check_classes(
    group: Group, profile: ProfileInfo, named: NamedProfiles, findings: Findings
) -> None:
    for obj in group.objects:
        for name in class_names(obj)[:1]:
            term = profile.catalog.term(name)
            if term not in profile.by_term and any(term in b.by_term for b in profile.bases):
                if not any(_defines(other, term) for other in named.profiles):
                    message = f"{profile} leaves out the class {names.local_name(name)}"
                    findings.add(LEFT_OUT, obj, message)


def _defines(profile: ProfileInfo, term: str) -> bool:
    info = profile.by_term.get(term)
    return info is not None and not (info.abstract or info.described)


def _check_properties(
    group: Group, info: ClassInfo, profile: ProfileInfo, named: NamedProfiles, findings: Findings
) -> None:
    declared = {prop.term for prop in named.declared(info)}
    in_bases = {
        term
        for base in profile.bases
        for cls in base.classes
        if cls.term in info.lineage
        for term in cls.by_term
    }
    for term in sorted(in_bases - declared):
        label = names.local_name(term)
        for obj, _ in group.having(term):
            findings.add(LEFT_OUT, obj, f"{profile} leaves out the property {label}", label)


def _check_values(group: Group, wide: PropertyInfo, own: PropertyInfo, findings: Findings) -> None:
    """The field of a combined class takes all that the base does."""
    lacking = {each.value for each in wide.enumeration or ()}
    lacking -= {each.value for each in own.enumeration or ()}
    if not lacking and (own.mult.upper, max(own.mult.lower, 1)) == (wide.mult.upper, 1):
        return
    for obj, cell in group.having(wide.term):
        values = as_tuple(cell)
        if wide.mult.allows(len(values)) and not own.mult.allows(len(values)):
            count = "1 value" if len(values) == 1 else f"{len(values)} values"
            message = f"{own.label} has {count}, but its multiplicity is {own.mult}"
            findings.add(CARDINALITY, obj, message, own.label)
        for literal in (str(value).rpartition("#")[2].partition(".")[2] for value in values):
            if literal in lacking:
                message = f"{own.label} is {literal!r}, not {own.expected}"
                findings.add(DATATYPE, obj, message, own.label)
