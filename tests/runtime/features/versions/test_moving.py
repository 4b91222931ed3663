import zipfile
from collections import Counter
from importlib import import_module
from xml.etree import ElementTree

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v2_3 as co
from tests.runtime.documents import (
    CIM100,
    CLEAN,
    IN_BLOCKS,
    NAME,
    NC,
    NESTED,
    PROBABILITY,
    UCA,
    changed,
    line_of,
    network_code,
    read,
    written,
)


def version(number, cls, prop, literals, renames=""):
    return f"""
    format: 1
    name: Probe
    keyword: PR
    version: "{number}"
    iri: https://example.org/Probe/{number}
    headers: [DM@2.4]
    renames: {{{renames}}}
    classes:
      nc:{cls}:
        attributes:
          {prop}: {{type: Float, mult: 0..1}}
          state: {{type: State, mult: 0..1}}
    enumerations:
      nc:State:
        literals: [{literals}]
    """


@pytest.fixture(scope="module")
def probe(bindings_from):
    return bindings_from(
        version("1.0", "Gauge", "level", "up, lost"),
        version("2.0", "Meter", "level", "running", "Gauge: Meter, State.up: State.running"),
        version("10.0", "Meter", "height", "running", "Meter.level: Meter.height"),
    )


def gauge(number, literal="up"):
    block = f"""<nc:Gauge rdf:ID="_g"><nc:Gauge.level>1.50</nc:Gauge.level>
        <nc:Gauge.state rdf:resource="{NC}State.{literal}"/></nc:Gauge>"""
    return network_code(f"https://example.org/Probe/{number}", block).encode()


def warnings_of(report):
    return [(f.rule, f.property) for f in report.findings if f.severity == "warning"]


def test_renames_are_chained_forwards_and_backwards(probe):
    old = probe.read(gauge("1.0"))
    new, report = old.to_version("PR")
    meter = probe.read(written(new)).get("g")
    assert (new.profile, type(meter).__name__) == ("PR@10.0", "Meter")
    assert (meter.height, meter.state.value, report.findings) == (1.5, "running", [])
    assert b">1.50<" in written(new)
    assert new.to_version("PR@1.0")[0] == old


def test_a_literal_that_is_gone_is_kept_and_reported(probe):
    new, report = probe.read(gauge("1.0", "lost")).to_version("PR@2.0")
    assert warnings_of(report) == [("version:value", "Meter.state")]
    assert not report.conforms
    assert b"State.lost" in written(new)


@pytest.mark.parametrize("text", [CLEAN, NESTED, IN_BLOCKS], ids=["clean", "nested", "blocks"])
def test_namespaces_header_and_renames_move(text):
    old = read(text)
    output = written(old.to_version("CO@2.3")[0])
    new = read(output)
    (trip,) = new.all(co.OrdinaryContingency)
    assert (trip.normal_must_study, trip.normal_probability) == (True, 0.5)
    assert new.get("element").contingent_status.value == "outOfService"
    assert (type(new.header).__name__, new.header.id) == ("Dataset", "model")
    assert new.header.conforms_to == ["https://ap.cim4.eu/Contingency/2.3"]
    assert (new.header.requires, new.header.version) == ([cim.Ref("grid")], "1")
    assert CIM100.encode() not in output and b"entsoe.eu/ns/csa" not in output
    assert written(old) == written(read(text))


def test_what_does_not_carry_over_is_kept_and_nothing_is_made_up():
    vendor = "<x:Contingency.probability>9</x:Contingency.probability>"
    text = changed(
        PROBABILITY, vendor, "</rdf:RDF>", f'<x:Note rdf:ID="_n">{NAME}</x:Note></rdf:RDF>'
    )
    new, report = read(text).to_version("CO@2.3")
    assert warnings_of(report) == [
        ("version:property", "creator"),
        ("version:property", "wasAttributedTo"),
        ("version:property", "Contingency.AssessedElement"),
        ("version:property", "Contingency.probability"),
        ("version:class", None),
    ]
    assert report.findings[3].line == line_of(vendor, text)
    assert ("urn:vendor#Contingency.probability", "9") in cim.extras(new.get("trip"))
    assert cim.extras(new.get("n")) == [(f"{UCA}IdentifiedObject.name", "Störung A & B")]
    assert new.get("trip").normal_probability is new.header.title is None
    assert "title" in [
        finding.property for finding in report.findings if finding.severity == "error"
    ]


def test_there_and_back_says_the_same():
    old = read(CLEAN)
    back, report = read(written(old.to_version("CO@2.3")[0])).to_version("CO@1.0")
    assert (back, report.findings) == (old, [])


def test_the_quick_way_gives_what_the_general_way_does(cli, monkeypatch):
    dataset = read(cli("example", "SAR@2.4").out)
    quick = dataset.to_version("SAR@2.5")
    copier = import_module("cimprofiles._runtime.features.versions.moving")._Copier
    monkeypatch.setattr(copier, "copy", lambda self, obj: None)
    general = dataset.to_version("SAR@2.5")
    assert (written(quick[0]), quick[1]) == (written(general[0]), general[1])


@pytest.mark.parametrize(
    ("text", "selector", "reason"),
    [
        (CLEAN, "SAR@2.5", "SAR@2.5 is another profile"),
        (CLEAN, "CO@9", "has no profile CO@9"),
        (network_code("urn:other"), "CO", "has no bindings"),
    ],
)
def test_a_move_that_means_nothing_is_refused(text, selector, reason):
    with pytest.raises(cim.CimError, match=reason):
        read(text).to_version(selector)


def test_files_read_with_a_nearest_version_move_and_keep_every_statement(shared):
    def shape(text):
        return Counter(len(block) for block in ElementTree.fromstring(text))

    with zipfile.ZipFile(shared / "samples/TC1.zip") as archive:
        texts = [archive.read(n) for n in archive.namelist() if "ELIA_" in n and n.endswith(".xml")]
    moved = [(text, old) for text in texts if (old := read(text)).profile]
    assert len(moved) >= 8
    for text, old in moved:
        new, _ = old.to_version(old.profile.partition("@")[0])
        report = cim.validate(written(new))
        assert not [f for f in report.findings if f.rule in ("version", "namespace", "header")]
        assert read(written(new)).profile == new.profile
        assert shape(written(new)) == shape(text)
