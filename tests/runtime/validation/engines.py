"""Asks our validator and pySHACL the same question: which objects break which rules."""

import importlib
import warnings
from functools import cache
from pathlib import Path

import pyshacl
from rdflib import RDF, SH, Graph
from rdflib.plugins.sparql import prepareQuery

from cimbind.runtime.core.values.iris import iri_of
from tests.runtime.validation.notation import profile_of, rule_book

PYTHON_ONLY = (
    "identifier",
    "extra-data",
    "header",
    "metadata",
    "version",
    "namespace",
    "probability",
    "uuid",
    "rdf-id",
)
DATASET = "the dataset"
SEVERITIES = {SH.Violation: "error", SH.Warning: "warning", SH.Info: "info"}


def shapes_path(package, selector):
    module = importlib.import_module(profile_of(package, selector).module)
    return Path(module.__file__).with_name("shapes.ttl")


@cache
def parsed(*paths):
    graph = Graph()
    for path in paths:
        graph.parse(path, format="turtle")
    return graph


_prepared = cache(prepareQuery)


def shacl_results(graph, shapes):
    """Run pySHACL. It would spend most of its time parsing the same few queries again."""

    def query(text, *more, **options):
        return Graph.query(graph, _prepared(text), *more, **options)

    graph.query = query
    _, results, _ = pyshacl.validate(graph, shacl_graph=shapes, inplace=True)
    report = results.value(None, RDF.type, SH.ValidationReport)
    return [
        dict(results.predicate_objects(result)) for result in results.objects(report, SH.result)
    ]


def shacl_violations(graph, shapes):
    found = set()
    for result in shacl_results(graph, shapes):
        shape = result[SH.sourceShape]
        # These shapes have one focus for many objects.
        names_its_object = "-check-character" in shape or shape.endswith("#finite-number")
        subject = result[SH.value if names_its_object else SH.focusNode]
        severity = SEVERITIES[result[SH.resultSeverity]]
        if subject.endswith("#dataset"):
            subject = DATASET
        found.add((str(shapes.value(shape, SH.name)), str(subject), severity))
    return found


def python_violations(report, profile):
    skipped = {rule_book(profile).built_in.get(name, name) for name in PYTHON_ONLY}
    skipped.add("finite-number")  # It has a shape only where a rule gives it an official name.
    return {
        (finding.rule, iri_of(finding.object) if finding.object else DATASET, finding.severity)
        for finding in report.findings
        if finding.rule not in skipped
    }


def compare_engines(package, selector, scenes, only=()):
    """Require agreement on all scenes, on all rules or `only` some, and give what was found.

    A graph does not tell context from data, so what the shapes find in the context is set aside.
    """
    profile = profile_of(package, selector)
    ours = set().union(*(python_violations(scene.validate(), profile) for scene in scenes))
    datasets = [d for scene in scenes for d in (scene.dataset, *scene.context)]
    with warnings.catch_warnings(action="ignore", category=package.GraphWarning):
        graph = package.Bundle(datasets).to_graph()  # Mutations make faulty identifiers.
    shapes = parsed(shapes_path(package, selector))
    theirs = shacl_violations(graph, _shapes_of(only, shapes) if only else shapes)
    reach_out = {rule.id for rule in rule_book(profile).rules if rule.anywhere}
    context = [dataset for scene in scenes for dataset in scene.context]
    elsewhere = {iri_of(obj.id) for d in context for obj in (*d, d.header) if obj}
    left_out = _crossing_rules(profile)
    ours = {each for each in ours if each[0] not in left_out and (not only or each[0] in only)}
    if len(scenes) > 1:  # Nor does it tell one file from another.
        elsewhere.add(DATASET)
    ours, theirs = (
        {
            violation
            for violation in found
            if violation[1] not in elsewhere or violation[0] in reach_out
        }
        for found in (ours, theirs)
    )
    assert ours == theirs, "\n".join(
        f"only {'Python' if odd in ours else 'pySHACL'}: {odd}\n{_about(graph, odd[1])}"
        for odd in sorted(ours ^ theirs)[:5]
    )
    return ours


def _shapes_of(rules, shapes):
    """The shapes of some rules, and those that tell which files are given."""
    found = Graph()
    for shape in shapes.subjects(RDF.type, SH.NodeShape):
        named = [shape, *shapes.objects(shape, SH.property)]
        names = {str(name) for each in named for name in shapes.objects(each, SH.name)}
        if not names.isdisjoint(rules) or "#lacks-" in shape:
            found += shapes.cbd(shape)
    return found


def _crossing_rules(profile):
    """The rules that only a version which combines this one has."""
    catalog = profile.catalog
    entries = [entry for entry in catalog.entries if str(profile) in entry.combines]
    books = (importlib.import_module(f"{catalog.package}.{e.module}._rules").RULES for e in entries)
    own = {rule.id for rule in rule_book(profile).rules}
    return {rule.id for book in books for rule in book.rules} - own


def _about(graph, iri):
    triples = (t for t in graph if iri in (str(t[0]), str(t[2])))
    return "".join(f"    {' '.join(x.n3(graph.namespace_manager) for x in t)}\n" for t in triples)
