"""Runs ENTSO-E's own shapes under pySHACL."""

from functools import cache

from pyparsing import ParseException
from rdflib import SH, Graph
from rdflib.plugins.sparql.parser import parseQuery

from tests.runtime.validation.engines import shacl_results


def _parses(query):
    try:
        parseQuery(str(query))
    except ParseException:
        return False
    return True


@cache
def _parsed(file):
    """The shapes that can run, and the names of those whose query is no SPARQL."""
    # SPARQL cannot group by the path that SHACL puts in place of the variable.
    text = file.read_text("utf-8-sig").replace("GROUP BY $this $PATH", "GROUP BY $this")
    shapes, broken = Graph().parse(data=text, format="turtle"), set()
    for shape, constraint in list(shapes.subject_objects(SH.sparql)):
        if not all(map(_parses, shapes.objects(constraint, SH.select))):
            shapes.remove((shape, SH.sparql, constraint))
            broken.add(str(shapes.value(shape, SH.name)))
    return shapes, broken


def broken_queries(files):
    return {name for file in files for name in _parsed(file)[1]}


def official_results(graph, files):
    """The name of the shape, and what it and the result say, for all but mere information."""
    shapes = Graph()
    for file in files:
        shapes += _parsed(file)[0]
    for result in shacl_results(graph, shapes):
        if result[SH.resultSeverity] != SH.Info:
            shape = result[SH.sourceShape]
            said = dict(shapes.predicate_objects(shape)) | result
            if SH["in"] in said:
                said[SH["in"]] = list(shapes.items(said[SH["in"]]))
            yield str(said.get(SH.name) or shape.split("#")[-1]), said
