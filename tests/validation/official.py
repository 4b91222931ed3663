"""Runs ENTSO-E's own shapes under pySHACL."""

from functools import cache

from rdflib import SH, Graph

from tests.validation.engines import shacl_results


@cache
def _shapes(files):
    shapes = Graph()
    for file in files:
        # SPARQL cannot group by the path that SHACL puts in place of the variable.
        text = file.read_text("utf-8-sig").replace("GROUP BY $this $PATH", "GROUP BY $this")
        shapes.parse(data=text, format="turtle")
    return shapes


def official_results(graph, files):
    """The name of the shape and the result, for each that is more than information."""
    shapes = _shapes(tuple(files))
    for result in shacl_results(graph, shapes):
        if result[SH.resultSeverity] != SH.Info:
            shape = result[SH.sourceShape]
            yield str(shapes.value(shape, SH.name) or shape.split("#")[-1]), result
