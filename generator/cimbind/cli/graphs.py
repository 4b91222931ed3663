"""Writes RDF for a package from a release that could only build an rdflib graph."""

from pathlib import Path
from typing import Any

from cimbind.problems import UserError
from cimbind.runtime.core.errors import WriteError
from cimbind.runtime.core.values.iris import escape_iri
from cimbind.runtime.features.rdf.syntaxes import writing
from cimbind.runtime.features.rdf.terms import Literal, Term


def write_graph(graph: Any, target: Path) -> None:
    """Write the triples in sorted order. Such a graph has no blank nodes."""
    try:
        with writing(target) as output:
            output.declare({prefix: str(iri) for prefix, iri in sorted(graph.namespaces())})
            for subject in sorted(set(graph.subjects()), key=str):
                pairs = [
                    (escape_iri(str(p)), _term(o)) for p, o in graph.predicate_objects(subject)
                ]
                output.write((escape_iri(str(subject)), *pair) for pair in sorted(pairs, key=str))
    except WriteError as error:
        raise UserError(str(error)) from None


def _term(term: Any) -> Term:
    if not hasattr(term, "datatype"):
        return escape_iri(str(term))
    return Literal(str(term), term.datatype and escape_iri(str(term.datatype)), term.language)
