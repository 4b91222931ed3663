import json
import os
import subprocess
import sys
from pathlib import Path

import pyoxigraph as ox
import pytest
from hypothesis import given, settings, strategies as st

import cimprofiles as cim
from cimprofiles._runtime.cimxml.reading import files
from cimprofiles._runtime.core.values.iris import iri_of
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.documents import CLEAN, NAME, changed, read, written, zipped

ENDINGS = [".nt", ".ttl", ".jsonld"]
WITH_BLANKS = changed(NAME, '<x:a rdf:parseType="Resource"><x:b x:c="1"/></x:a>')


def triples(path):
    return set(ox.parse(path=path))


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_folder_or_zip_gives_the_graph_of_all_its_files(cli, ending):
    members = {"a.xml": CLEAN.encode(), "b.xml": written(sar.example())}
    Path("day.zip").write_bytes(zipped(members))
    Path("day").mkdir()
    for name, data in members.items():
        Path("day", name).write_bytes(data)
    assert cli("convert", "day.zip", f"zip{ending}") == (0, "", "")
    assert cli("convert", "day", f"folder{ending}") == (0, "", "")
    bundle = cim.load("day")
    assert cim.write_rdf(f"bundle{ending}", bundle).files == [d.source for d in bundle]
    assert len({Path(name + ending).read_bytes() for name in ("zip", "folder", "bundle")}) == 1
    expected = ox.parse(bundle.to_graph().serialize(format="nt"), ox.RdfFormat.N_TRIPLES)
    assert triples(f"zip{ending}") == set(expected) != set()


def test_the_bytes_are_the_same_on_every_run(tmp_path):
    (tmp_path / "a.xml").write_text(WITH_BLANKS, "utf-8")
    program = f"""
import os, cimprofiles as cim
for ending in {ENDINGS}: cim.write_rdf(os.environ["PYTHONHASHSEED"] + ending, "a.xml")"""
    for seed in "12":
        environment = os.environ | {"PYTHONHASHSEED": seed}
        subprocess.run([sys.executable, "-c", program], cwd=tmp_path, env=environment, check=True)
    for ending in ENDINGS:
        assert (tmp_path / f"1{ending}").read_bytes() == (tmp_path / f"2{ending}").read_bytes()


def test_json_ld_is_strict_json_with_the_prefixes_of_the_profile(tmp_path):
    dataset = sar.example()
    dataset.all(sar.PowerFlowResult)[0].value_a = float("nan")
    cim.write_rdf(tmp_path / "a.jsonld", dataset)
    data = json.loads((tmp_path / "a.jsonld").read_bytes(), parse_constant=pytest.fail)
    assert data["@context"]["nc"] == "https://cim4.eu/ns/nc#"
    values = [node.get("nc:PowerFlowResult.valueA") for node in data["@graph"]]
    assert {"@value": "NaN", "@type": "xsd:float"} in values


def test_a_file_is_streamed(cli, monkeypatch, tmp_path):
    Path("a.xml").write_text(CLEAN, "utf-8")
    monkeypatch.setattr(files, "read", None)
    assert cli("convert", "a.xml", "a.nt").status == 0
    monkeypatch.undo()
    assert len(triples(tmp_path / "a.nt")) == len(read(CLEAN).to_graph())


def test_a_difference_model_is_refused_and_its_graph_keeps_the_statements(cli):
    difference = read(CLEAN).compare(read(changed(">0.5<", ">0.75<"))).to_difference()
    difference.write("d.xml")
    status, _, err = cli("convert", "d.xml", "d.ttl")
    assert (status, "apply it" in err, Path("d.ttl").exists()) == (2, True, False)
    with pytest.warns(cim.GraphWarning, match="forwardDifferences holds markup"):
        graph = cim.read("d.xml").to_graph()
    assert any(">0.75</csa:Contingency.probability>" in value for value in graph.objects())


def test_a_file_that_cannot_be_read_leaves_the_old_output(cli):
    Path("day.zip").write_bytes(zipped({"a.xml": CLEAN, "b.xml": CLEAN[:-20]}))
    Path("out.nt").write_text("old")
    status, _, err = cli("convert", "day.zip", "out.nt")
    assert (status, "day.zip/b.xml" in err, Path("out.nt").read_text()) == (2, True, "old")


PIECES = st.sampled_from(
    ["a:", "//", "[", "]", "[::1]", "%", "%4", "%41", "#", "@", ":", ":8", "?"]
)


@settings(max_examples=400)
@given(st.sampled_from(["", "a:", "a://"]), st.lists(PIECES | st.text(max_size=2), max_size=6))
def test_any_identifier_gives_an_iri_that_oxigraph_takes(start, pieces):
    key = start + "".join(pieces)
    iri = ox.NamedNode(iri_of(key)).value
    assert iri_of(iri) == iri


@pytest.mark.parametrize("iri", ["http://u:p@[::1]:80/ä?a=b%20c#d/e?", "urn:entsoe:10X-A", "a:"])
def test_a_valid_iri_stays_as_it_is(iri):
    assert iri_of(iri) == iri
