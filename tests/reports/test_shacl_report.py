from pathlib import Path

import pytest
from hypothesis import given, strategies as st
from rdflib import RDF, SH, Graph, URIRef

import cimprofiles as cim
from cimbind.reports.shacl import render_shacl
from cimbind.runtime.validation.report import Report, Unchecked
from tests.reports.samples import FAULTY, VALID, finding
from tests.runtime.validation.engines import parsed, shacl_results, shapes_path

REQUIRED = SH.focusNode, SH.resultSeverity, SH.sourceConstraintComponent, SH.resultMessage


def results_in(text):
    graph = Graph().parse(data=text, format="turtle")
    (report,) = graph.subjects(RDF.type, SH.ValidationReport)
    results = [dict(graph.predicate_objects(each)) for each in graph.objects(report, SH.result)]
    assert all(key in result for result in results for key in REQUIRED)
    return graph, graph.value(report, SH.conforms).value, results


def test_it_names_the_nodes_paths_and_rules_that_pyshacl_names(cli):
    Path("a.xml").write_text(FAULTY)
    graph, conforms, ours = results_in(cli("validate", "a.xml", "--format", "shacl").out)
    shapes = parsed(shapes_path(cim, "SAR@2.4"))
    with pytest.warns(cim.ReadWarning):
        data = cim.load("a.xml").to_graph()

    def summed_up(results, names):
        keys = SH.focusNode, SH.resultPath, SH.resultSeverity
        return {(*map(r.get, keys), names.value(r[SH.sourceShape], SH.name)) for r in results}

    assert conforms is False and len(ours) == 2
    assert summed_up(ours, graph) == summed_up(shacl_results(data, shapes), shapes)
    assert sorted(result[URIRef("urn:cimbind:line")].value for result in ours) == [14, 24]


def test_a_clean_file_conforms(cli):
    Path("a.xml").write_text(VALID)
    assert results_in(cli("validate", "a.xml", "--format", "shacl").out)[1:] == (True, [])


@given(st.text(st.sampled_from('a"\\\n>< #:é') | st.characters(codec="utf-8"), min_size=1))
def test_text_from_a_file_stays_text(text):
    fields = dict.fromkeys(("rule", "message", "file", "requirement"), text)
    found = [finding(**fields), finding(object=text), finding(object=f"urn:{text}", file="\udcff")]
    report = Report(findings=found, unchecked=[Unchecked(rule=text, reason=text)])
    output = "".join(render_shacl(report))
    assert output.isascii()
    assert sorted(str(r[SH.resultMessage]) for r in results_in(output)[2]) == sorted(
        [text, "wrong", "wrong"]
    )
