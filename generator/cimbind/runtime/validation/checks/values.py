"""Checks each object by itself: its class, its values and how many it has."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import repeat

from ...cimxml.writing.blocks import why_invalid, why_not_an_element
from ...core.datasets.named_profiles import NamedProfiles
from ...core.errors import Severity, excerpt
from ...core.objects.decoding import Invalid
from ...core.objects.resource import Resource
from ...core.objects.round_trip import SourceXml, source_blocks
from ...core.objects.statements import Statement, class_names
from ...core.schema.profile import CONCRETE_CLASS, ClassInfo, PropertyInfo
from ...core.values.identifiers import Ref
from ...core.values.literals import FLOAT, IRI
from ...core.xml import names
from ...rules.tree import ABSTRACT_CLASS, CARDINALITY, DATATYPE, EXTRA_DATA, METADATA, rules_of
from ..findings import Findings, suggestion
from ..index.dataset_index import FlawedGroup, Group
from ..index.edges import as_tuple


def check_group(group: Group, named: NamedProfiles, findings: Findings) -> None:
    """Check the class, the values and their number for each object of a group."""
    info = group.info
    if info is None or not named.counterparts(info):
        _check_untyped(group, named, findings)
        return
    if info.abstract or info.keeps_concrete_class:
        _check_element_names(group, info, findings)
    declared, required = named.declared(info), named.required(info)
    for prop in info.properties:
        if prop in declared:
            _check_counts(group, prop, prop in required, named, findings)
        else:
            _report_undeclared(group, prop, named, findings)
    if group.is_plain:
        _report_extras(group, info, findings)
        return
    if isinstance(group, FlawedGroup):
        _report_bad_values(group, declared, findings)
        return
    for obj, statements in zip(group.objects, group.statements, strict=True):
        for statement in statements:
            if statement.prop is None or statement.prop in declared:
                _check_statement(obj, info, statement, findings)
        for prop in declared:
            if prop.many and getattr(obj, prop.field) is None:
                findings.add(DATATYPE, obj, f"{prop.label} is None, not a list", prop.label)
        for text, line in _stray_text(obj):
            message = f"the text {excerpt(text.strip())} stands outside any property"
            findings.add(EXTRA_DATA, obj, message, severity="warning", line=line)


def _report_bad_values(
    group: FlawedGroup, declared: Collection[PropertyInfo], findings: Findings
) -> None:
    for prop, column in group.bad_values.items():
        if prop in declared:
            texts = [str(bad.value.written) for bad in column]
            worded = {
                text: f"{prop.label} {_describe(prop, bad.value)}"
                for text, bad in dict(zip(texts, column, strict=True)).items()
            }
            messages, lines = [worded[text] for text in texts], [bad.line for bad in column]
            findings.add_each(DATATYPE, group.objects, messages, prop.label, lines)


def _report_undeclared(
    group: Group, prop: PropertyInfo, named: NamedProfiles, findings: Findings
) -> None:
    """A combined class has fields for profiles that this file's header does not name."""
    if group.distinct(prop) - {None}:
        message = f"{prop.label} is not a property of {named}, so it was not checked"
        for obj, _ in group.having(prop.term):
            findings.add(EXTRA_DATA, obj, message, prop.label, severity="info")


def _check_untyped(group: Group, named: NamedProfiles, findings: Findings) -> None:
    profile = named.profiles[0]
    classes = [info for each in named.profiles for info in each.classes]
    concrete = tuple(info.label for info in classes if not info.abstract)
    for obj in group.objects:
        written = class_names(obj)
        if not written:
            findings.add(EXTRA_DATA, obj, "has no class, so it was not checked", severity="warning")
        elif profile.catalog.term(written[0]) not in profile.catalog.header_terms:
            label = names.local_name(written[0])
            # A class that another profile defines is no slip of the pen.
            is_known = group.info or profile.catalog.term(written[0]) in profile.hierarchy.parents
            hint = "" if is_known else suggestion(label, concrete, 0.85)
            if label in concrete:
                hint = "; the class of that name is in another namespace"
            message = f"{label} is not a class of {named}, so it was not checked{hint}"
            findings.add(EXTRA_DATA, obj, message, severity="warning" if hint else "info")


def _check_element_names(group: Group, info: ClassInfo, findings: Findings) -> None:
    term = info.profile.catalog.term
    # The defining file has the concrete class. Only a rule of the profile asks for it here too.
    is_excused = info.described and ABSTRACT_CLASS not in rules_of(info.profile).built_in
    if not info.abstract and all(getattr(obj, CONCRETE_CLASS) is None for obj in group.objects):
        return
    for obj in group.objects:
        is_as_in_the_file = (
            isinstance(obj.__as_read__, SourceXml) and getattr(obj, CONCRETE_CLASS, None) is None
        )
        if is_excused and is_as_in_the_file:
            continue
        if info.term in map(term, class_names(obj)) and (problem := why_not_an_element(obj)):
            if is_as_in_the_file:  # The author of a file knows nothing of Python's fields.
                problem = f"{info.label} is abstract; use one of its subclasses"
            findings.add(ABSTRACT_CLASS, obj, problem)


def _check_counts(
    group: Group, prop: PropertyInfo, is_required: bool, named: NamedProfiles, findings: Findings
) -> None:
    if group.has_single_values(prop):
        if prop.is_required or not is_required or None not in group.cells(prop):
            return
    is_header = bool(group.info and group.info.is_header)
    for number, cell in enumerate(group.cells(prop)):
        count = len(as_tuple(cell))
        is_right = prop.mult.allows(count) if count else not is_required
        obj = group.objects[number]
        if is_right or not (count or prop in named.required_of(obj)):
            continue
        message, line = f"{prop.label} is required, but missing", None
        if count:
            values = "1 value" if count == 1 else f"{count} values"
            message = f"{prop.label} has {values}, but its multiplicity is {prop.mult}"
        if count > prop.mult.lower and not group.is_plain:
            last = [
                statement.source for statement in group.statements[number] if statement.prop is prop
            ][-1]
            line = last.line if last else None
        if is_header and not count and group.catalog.has_role(prop.name, "waived"):
            findings.add(METADATA, obj, message, prop.label, severity="warning")
        else:
            findings.add(CARDINALITY, obj, message, prop.label, line=line)


def _check_statement(
    obj: Resource, info: ClassInfo, statement: Statement, findings: Findings
) -> None:
    prop, source = statement.prop, statement.source
    if prop is None:
        if source and source.name != names.TYPE:
            message, severity = _about_extra(info, source.name)
            label = names.local_name(source.name)
            findings.add(EXTRA_DATA, obj, message, label, severity=severity, line=source.line)
    elif source is None:
        if problem := why_invalid(obj, prop, statement.value):
            findings.add(DATATYPE, obj, f"{prop.label} {problem}", prop.label)
    elif isinstance(statement.value, Invalid):
        message = f"{prop.label} {_describe(prop, statement.value)}"
        findings.add(DATATYPE, obj, message, prop.label, line=source.line)


def _describe(prop: PropertyInfo, invalid: Invalid) -> str:
    text = str(invalid.written)
    if not text.strip():
        return f"is empty, not {prop.expected}"
    wants_reference = prop.codec in (None, IRI)
    if isinstance(invalid.written, Ref) != wants_reference:
        how = "an rdf:resource attribute" if wants_reference else "the element's text"
        return f"is {excerpt(text)}, but must be {prop.expected}, given as {how}"
    if prop.codec is FLOAT and FLOAT.fits_pattern(text):
        return f"is {excerpt(text)}, which is too large for a floating-point number"
    hint = ""
    if prop.enumeration:
        prefix = names.to_iri(prop.enumeration_name)
        literals = [f"{prefix}.{member.value}" for member in prop.enumeration]
        hint = suggestion(text, literals, 0.6)
        if right := next((each for each in literals if _local(each) == _local(text.strip())), None):
            hint = f"; only its namespace is wrong, and it should be {right}"
    return f"is {excerpt(text)}, not {prop.expected}{hint}"


def _local(iri: str) -> str:
    return re.split("[#/:]", iri)[-1]


def _report_extras(group: Group, info: ClassInfo, findings: Findings) -> None:
    by_name: dict[str, tuple[list[Resource], list[int | None]]] = defaultdict(lambda: ([], []))
    for obj, spelling in group.with_extras:
        for element in spelling.extras:
            objects, lines = by_name[element.name]
            objects.append(obj)
            lines.append(element.line or obj.__line__)
    for name, (objects, lines) in by_name.items():
        message, severity = _about_extra(info, name)
        label = names.local_name(name)
        findings.add_each(EXTRA_DATA, objects, repeat(message), label, lines, severity)


def _about_extra(info: ClassInfo, name: str) -> tuple[str, Severity]:
    namespace, label = names.split(name)
    labels = [prop.label for prop in info.properties]
    hint = suggestion(label, labels)
    if hint and label in info.profile.catalog.property_labels:
        hint = ""  # A property of another profile is no slip of the pen.
    if label in labels:
        right = names.split(info.properties[labels.index(label)].name)[0]
        hint = f"; it is written in the namespace {namespace}, and the profile has it in {right}"
    message = f"{label} is not a property of {info.label} in {info.profile}{hint}"
    return message, "warning" if hint else "info"


def _stray_text(obj: Resource) -> Iterator[tuple[str, int | None]]:
    for block in source_blocks(obj.__as_read__):
        texts = [(block.text, block.line), *((s.tail, s.line) for s in block.children)]
        yield from ((text, line) for text, line in texts if text.strip())
