"""Derives passing and failing cases from compiled rules, so that none is written by hand."""

import re
import uuid
from typing import NamedTuple
from xml.etree import ElementTree as ET

from cimbind.runtime.core.values.iris import iri_of
from tests.runtime.validation.case_search import Search, Thing, Vocabulary, kind
from tests.runtime.validation.notation import RDF, Scene, literal, read, rule_book, statement


class DerivedCase(NamedTuple):
    rule: str
    verdict: str
    key: str
    """The identifier of the subject, which is the first of the things."""
    things: list[Thing]


def form_of(part):
    """What sort of constraint a rule or test is, whatever its terms and numbers."""
    match kind(part):
        case "Rule":
            return part.exact, part.severity, form_of(part.then)
        case "AllOf" | "AnyOf" | "OneAtMost":
            return kind(part), *map(form_of, part.tests)
        case "Not":
            return "Not", form_of(part.test)
        case "Every" | "Some":
            given = [key for key, value in vars(part.condition).items() if value is not None]
            is_term = getattr(part.condition, "are_terms", None)
            return kind(part), kind(part.condition), _outline(part.path), is_term, *given
        case "Count":
            return "Count", _outline(part.path), bool(part.min), part.max is None
    return kind(part), part.relation


def _outline(path):
    return re.sub("[^/^|]", "", path)


def derived_cases(profile, ids):
    """For each check of these rules: cases that pass, and cases for each way to fail."""
    checks = [rule for rule in rule_book(profile).rules if rule.id in ids and rule.is_declared]
    vocabulary = Vocabulary(profile)
    cases = []
    for number, check in enumerate(checks):
        siblings = [other for other in checks if other.id == check.id]
        for verdict, things in Search(vocabulary, check, siblings).cases():
            key = uuid.uuid5(uuid.NAMESPACE_URL, f"{check.id}/{number}/{len(cases)}")
            cases.append(DerivedCase(check.id, verdict, str(key), things))
    return cases


def scenes_of(cases, package, profile):
    """One file holds all cases but those about a header, of which a file has only one."""
    headers = {info.term for info in profile.classes if info.is_header}
    files = [[case] for case in cases if case.things[0].term in headers]
    files.append([case for case in cases if case.things[0].term not in headers])
    return [Scene(read(package, _as_xml(file), str(profile))) for file in files if file]


def wrong_verdicts(cases, failing):
    """The cases that an engine gets wrong, given the pairs of rule and IRI that it reports."""
    return [
        (case.rule, case.verdict)
        for case in cases
        if ((case.rule, iri_of(case.key)) in failing) != (case.verdict == "fails")
    ]


def _as_xml(cases):
    root = ET.Element(RDF + "RDF")
    for case in cases:
        keys = {t: uuid.uuid5(uuid.UUID(case.key), str(n)) for n, t in enumerate(case.things)}
        keys[case.things[0]] = case.key
        for thing in case.things:
            element = ET.SubElement(root, thing.name, {RDF + "about": f"urn:uuid:{keys[thing]}"})
            for prop, values in thing.values.items():
                for value in values:
                    text = f"<urn:uuid:{keys[value]}>" if value in keys else _written(prop, value)
                    statement(element, prop.name, text)
    return root


def _written(prop, value):
    if prop.enumeration:
        return literal(prop, value.partition(".")[2])
    if prop.target or prop.codec.name == "iri":
        return f"<{iri_of(value)}>"
    return str(value).lower() if isinstance(value, bool) else str(value)
