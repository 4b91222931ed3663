"""The shapes are valid SHACL."""

from collections import Counter
from pathlib import Path

import pyshacl
from rdflib import RDF, SH, BNode, Graph, Literal, URIRef
from rdflib.collection import Collection

import cimprofiles as cim
from tests.runtime.validation.engine.test_language import RULES
from tests.runtime.validation.engines import parsed, shacl_results, shapes_path

SHACL_FOR_SHACL = Path(pyshacl.__file__).parent / "assets" / "shacl-shacl.ttl"
NESTS_ONE = (SH.property, SH.node, SH["not"], SH.qualifiedValueShape)
NESTS_A_LIST = (SH["and"], SH["or"], SH.xone)
EXAMPLE = URIRef("https://example.org/term")


class Sample:
    """One shape of each form. Checking thousands that differ only in names would take minutes.

    SHACL-for-SHACL checks each shape by its own statements and the kind of shapes that it nests.
    So a nested shape is sampled by itself, and a stand-in of its kind takes its place.
    """

    def __init__(self, graphs):
        self.graph = Graph()
        self._seen = set()
        for graph in graphs:
            for shape in graph.subjects(RDF.type, SH.NodeShape):
                self._take(graph, shape)

    def _take(self, graph, shape):
        pairs = [(p, self._form(graph, p, o)) for p, o in graph.predicate_objects(shape)]
        form = frozenset((pair, min(count, 2)) for pair, count in Counter(pairs).items())
        if form not in self._seen:
            self._seen.add(form)
            self._node([pair for pair, count in form for _ in range(count)])
        return ((SH.path, "IRI"),) if (shape, SH.path, None) in graph else ((SH.name, Literal("")),)

    def _form(self, graph, predicate, value):
        if predicate in NESTS_ONE:
            return self._take(graph, value)
        if (value, RDF.first, None) in graph:
            inner = SH.node if predicate in NESTS_A_LIST else None
            items = Counter(self._form(graph, inner, item) for item in graph.items(value))
            # Up to two members of each form tell as much as any number.
            return Members(sorted((items & Counter(2 * list(items))).elements(), key=repr))
        if isinstance(value, BNode):
            return tuple((p, self._form(graph, p, o)) for p, o in graph.predicate_objects(value))
        if isinstance(value, Literal):
            return Literal("1", datatype=value.datatype, lang=value.language)
        return value if value.startswith(str(SH)) else "IRI"

    def _node(self, form):
        if isinstance(form, Members):
            return Collection(self.graph, BNode(), list(map(self._node, form))).uri
        if isinstance(form, tuple | list):
            node = BNode()
            for predicate, value in form:
                self.graph.add((node, predicate, self._node(value)))
            return node
        return form if isinstance(form, Literal | URIRef) else EXAMPLE + str(len(self.graph))


class Members(tuple):
    """The form of an RDF list."""


def faults_in(graphs):
    return shacl_results(Sample(graphs).graph, parsed(SHACL_FOR_SHACL))


def test_the_shapes_conform_to_shacl_for_shacl(orchard):
    paths = [shapes_path(orchard, "ORC"), *(shapes_path(cim, s) for s in cim.profiles())]
    assert faults_in(map(parsed, paths)) == []


def test_pyshacl_can_check_shapes_with_compound_paths_before_it_uses_them():
    shapes = parsed(shapes_path(cim, "CO@1.0"))
    assert pyshacl.validate(Graph(), shacl_graph=shapes, meta_shacl=True)[0]


def test_a_malformed_shape_would_be_noticed():
    text = shapes_path(cim, "DM@2.4").read_text("utf-8")
    head, _, tail = text.rpartition("sh:maxCount 1")
    assert faults_in([Graph().parse(data=f'{head}sh:maxCount "one"{tail}', format="turtle")])


def test_only_formulas_and_the_check_character_need_more_than_shacl_core(orchard):
    shapes = parsed(shapes_path(orchard, "ORC"))
    with_sparql = {
        str(name)
        for shape, name in shapes.subject_objects(SH.name)
        if (None, SH.sparql, None) in shapes.cbd(shape)
    }
    assert with_sparql == {
        id for id, rule in RULES.items() if rule.keys() & {"holds", "unique", "eic"}
    }
