"""Which profile version a header leads to."""

import warnings

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v1_0 as co
from tests.runtime.documents import CLEAN, CO_IRI, HEADER, changed, content, document, read, written

VERSION = """
format: 1
name: Tide
keyword: TD
version: "{version}"
iri: https://ap-voc.cim4.eu/Tide/{version}
classes:
  nc:{cls}: {{}}
"""
TIDE = "https://ap.cim4.eu/Tide/"


@pytest.fixture(scope="module")
def tides(bindings_from):
    versions = {"1.0": "Ebb", "1.2": "Flood", "1.10": "Surge"}
    return bindings_from(*(VERSION.format(version=v, cls=cls) for v, cls in versions.items()))


def conforms(*iris):
    return "".join(f'<dcterms:conformsTo rdf:resource="{iri}"/>' for iri in iris)


def keyword(text):
    return f"<dcat:keyword>{text}</dcat:keyword>"


@pytest.mark.parametrize("header", ["md:FullModel", "dcat:Dataset"])
@pytest.mark.parametrize(
    ("says", "profile", "warning"),
    [
        (conforms(TIDE + "1.0"), "TD@1.0", None),
        (conforms("https://ap-voc.cim4.eu/Tide/1.0"), "TD@1.0", None),
        (conforms("http://entsoe.eu/ns/CIM/Tide-EU/1.2"), "TD@1.2", None),
        (conforms("http://entsoe.eu/ns/CIM/Tide-EU/1.10"), "TD@1.10", None),
        (f"<dcterms:Model.conformsTo> {TIDE}1.0\n</dcterms:Model.conformsTo>", "TD@1.0", None),
        (f"<md:Model.profile>{TIDE}1.0</md:Model.profile>", "TD@1.0", None),
        (
            conforms("urn:iso:std", "https://ap.cim4.eu/DocumentHeader/2.3", TIDE + "1.0"),
            "TD@1.0",
            None,
        ),
        (keyword("CO") + conforms(TIDE + "1.0"), "TD@1.0", None),
        (conforms(TIDE + "0.9"), "TD@1.0", "names TD@0.9; read as TD@1.0"),
        (conforms(TIDE + "1.3"), "TD@1.10", "names TD@1.3; read as TD@1.10"),
        (conforms(TIDE + "2.0"), "TD@1.10", "names TD@2.0; read as TD@1.10"),
        (keyword("TD"), "TD@1.2", "names no version of TD; read as TD@1.2"),
        ("<dcat:Model.keyword>TD</dcat:Model.keyword>", "TD@1.2", "names no version of TD"),
        (keyword("TD") + conforms("https://ap.cim4.eu/Moon/1.0"), None, None),
        ("", None, None),
    ],
)
def test_the_header_decides(tides, header, says, profile, warning):
    cls = {"TD@1.0": "Ebb", "TD@1.10": "Surge"}.get(profile, "Flood")
    form = document(
        f'<{header} rdf:about="urn:uuid:m">{says}</{header}>', f'<csa:{cls} rdf:ID="_f"/>'
    )
    with warnings.catch_warnings(record=True, action="always") as given:
        dataset = tides.read(form.encode())
        assert tides.stream(form.encode()).head.profile == dataset.profile == profile
    assert [warning in str(each.message) for each in given] == ([True, True] if warning else [])
    assert content(written(dataset)) == content(form)


def test_a_file_without_a_header_is_untyped_unless_pinned():
    form = changed(HEADER, "").encode()
    dataset = cim.read(form)
    assert (dataset.profile, dataset.header) == (None, None)
    assert [type(obj) for obj in dataset] == [cim.Untyped, cim.Untyped]
    assert content(written(dataset)) == content(form)
    assert list(co.read(form)) == list(co.stream(form)) == list(read(CLEAN))


def test_pinning_wins_over_the_header_and_warns():
    with pytest.warns(cim.ReadWarning, match="the header names SAR@2.4; read as CO@1.0"):
        dataset = co.read(changed(CO_IRI, "https://ap.cim4.eu/SecurityAnalysisResult/2.4").encode())
    assert list(dataset) == list(read(CLEAN))


def test_an_unknown_profile_is_refused_with_those_at_hand():
    with pytest.raises(cim.CimError, match="has no profile CO@0.1; it has CO@1.0"):
        cim.read(CLEAN.encode(), profile="CO@0.1")
