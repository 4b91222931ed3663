"""Asks our validator and pySHACL the same question: which objects break which rules."""

import importlib
from functools import cache
from pathlib import Path

import pyshacl
from rdflib import RDF, SH, Graph
from rdflib.plugins.sparql import prepareQuery

from cimbind.runtime.core.iris import iri_of
from tests.validation.notation import profile_of, rule_book

PYTHON_ONLY = ("identifier", "extra-data", "header", "metadata", "version", "namespace")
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
        # The shape for an EIC's check character has the property as its focus.
        is_about_code = (shape, SH.targetNode, None) in shapes
        subject = result[SH.value if is_about_code else SH.focusNode]
        severity = SEVERITIES[result[SH.resultSeverity]]
        found.add((str(shapes.value(shape, SH.name)), str(subject), severity))
    return found


def python_violations(report, profile):
    skipped = {rule_book(profile).built_in.get(name, name) for name in PYTHON_ONLY}
    return {
        (finding.rule, iri_of(finding.object), finding.severity)
        for finding in report.findings
        if finding.rule not in skipped
    }


def compare_engines(package, selector, scenes):
    """Require agreement on all scenes, and give what was found.

    A graph does not tell context from data, so what the shapes find in the context is set aside.
    """
    profile = profile_of(package, selector)
    ours = set().union(*(python_violations(scene.validate(), profile) for scene in scenes))
    datasets = [d for scene in scenes for d in (scene.dataset, *scene.context)]
    graph = package.Bundle(datasets).to_graph()
    theirs = shacl_violations(graph, parsed(shapes_path(package, selector)))
    reach_out = {rule.id for rule in rule_book(profile).rules if rule.anywhere}
    elsewhere = {iri_of(obj.id) for scene in scenes for d in scene.context for obj in d}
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


def _about(graph, iri):
    triples = (t for t in graph if iri in (str(t[0]), str(t[2])))
    return "".join(f"    {' '.join(x.n3(graph.namespace_manager) for x in t)}\n" for t in triples)
