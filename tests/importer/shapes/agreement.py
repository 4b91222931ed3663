"""Runs derived cases through our validator and through pySHACL with the shapes imported from."""

from rdflib import SH, Graph

from cimbind.runtime.core.values.iris import iri_of
from tests.runtime.validation.derived_cases import derived_cases, scenes_of, wrong_verdicts
from tests.runtime.validation.engines import parsed, shacl_results
from tests.runtime.validation.notation import profile_of

_TARGETS = (SH.targetClass, SH.targetNode, SH.targetSubjectsOf, SH.target)


def only_these_rules(paths, ids):
    """The shapes of some files, in which just those of the rules have a target."""
    shapes = Graph()
    for path in paths:
        shapes += parsed(path)
    wanted = {shape for shape, name in shapes.subject_objects(SH.name) if str(name) in ids}
    for parent, shape in list(shapes.subject_objects(SH.property)):
        if shape not in wanted and (shape, SH.name, None) in shapes:
            shapes.remove((parent, SH.property, shape))
    kept = wanted | {parent for shape in wanted for parent in shapes.subjects(SH.property, shape)}
    for predicate in _TARGETS:
        for shape in set(shapes.subjects(predicate)) - kept:
            shapes.remove((shape, predicate, None))
    return shapes


def disagreements(package, selector, paths, ids):
    """The rules that lack a verdict's case, and the cases that either engine gets wrong."""
    profile = profile_of(package, selector)
    cases = derived_cases(profile, ids)
    needed = {(id, verdict) for id in ids for verdict in ("passes", "fails")}
    scenes = scenes_of(cases, package, profile)
    ours = {(f.rule, iri_of(f.object)) for s in scenes for f in s.validate().findings if f.object}
    shapes = only_these_rules(paths, ids)
    graph = package.Bundle([scene.dataset for scene in scenes]).to_graph()
    theirs = {
        (str(shapes.value(result[SH.sourceShape], SH.name)), str(result[SH.focusNode]))
        for result in shacl_results(graph, shapes)
    }
    found = {
        "no case": sorted(needed - {(case.rule, case.verdict) for case in cases}),
        "Python": wrong_verdicts(cases, ours),
        "pySHACL": wrong_verdicts(cases, theirs),
    }
    return {key: wrong for key, wrong in found.items() if wrong}
