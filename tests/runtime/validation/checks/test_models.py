"""Faults that show only in the files of a model together."""

import re
import warnings
import zipfile
from pathlib import Path

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15 as cgmes2, v3_0 as cgmes
from tests.runtime.documents import written
from tests.runtime.grids import CIM16, block, defined, described, equipment, grid_file, save, state

EXAMPLES = Path(__file__).parents[4] / "examples/exchange"
GRID = {name: (EXAMPLES / f"{name}.xml").read_text("utf-8") for name in ("EQ", "SSH", "TP", "SV")}
ID = {name: re.search('urn:uuid:([^"]*)', text)[1] for name, text in GRID.items()}
EQ2, TP2 = "http://entsoe.eu/CIM/EquipmentCore/3/1", "http://entsoe.eu/CIM/Topology/4/1"


def check(*texts, context=(), **options):
    return cim.validate(*map(str.encode, texts), context=list(map(str.encode, context)), **options)


def faults(report):
    return [finding for finding in report.findings if finding.severity != "info"]


def gist(report):
    return sorted({(finding.severity, finding.rule) for finding in faults(report)})


def superseding(text, old):
    link = f'<md:Model.Supersedes rdf:resource="urn:uuid:{old}"/>'
    return text.replace("</md:FullModel>", link + "</md:FullModel>")


def revised(name, version):
    text = GRID[name].replace(ID[name], f"{name}-{version}", 1)
    return superseding(text.replace("version>1<", f"version>{version}<"), ID[name])


def without(text, cls):
    return re.sub(rf"<cim:{cls} .*?</cim:{cls}>", "", text, flags=re.S)


def lowered(text):
    return text.replace("maxOperatingP>1500<", "maxOperatingP>1000<")


@pytest.mark.parametrize("processes", [1, 2])
@pytest.mark.parametrize(
    "sound, broken, words",
    [
        (revised("EQ", 2), lowered(revised("EQ", 3)), "is another for the same time"),
        (revised("EQ", 3), lowered(revised("EQ", 2)), "is another for the same time"),
        (GRID["EQ"], lowered(GRID["EQ"]), "and other content"),
    ],
    ids=["newer successor", "older successor", "one identifier"],
)
def test_each_of_two_claimants_is_checked_in_any_order(sound, broken, words, processes):
    rest = GRID["SSH"], GRID["TP"], GRID["SV"]
    first = faults(check(*rest, sound, broken, complete=True))
    assert set(first) == set(
        faults(check(*rest, broken, sound, complete=True, processes=processes))
    )
    assert [f.rule for f in first if f.severity == "error"] == [
        "C:456:SSH:RotatingMachine.p:limits"
    ]
    assert len([f for f in first if words in f.message]) == 1


def test_a_chain_of_successors_is_no_fork():
    third = superseding(revised("EQ", 3), "EQ-2")
    assert gist(check(*GRID.values(), lowered(revised("EQ", 2)), third, complete=True)) == []


@pytest.mark.parametrize(
    "files, is_met",
    [
        ({"SSH": revised("SSH", 2)}, True),
        ({"EQ": revised("EQ", 2)}, True),
        ({"EQ": revised("EQ", 2).replace("T17:30", "T00:30")}, True),
        ({"EQ": revised("EQ", 2).replace("T17:30", "T18:30")}, False),
        ({"SSH": revised("SSH", 2).replace("T17:30", "T18:30")}, False),
        ({"SSH": revised("SSH", 2).replace("T17:30", "T16:30")}, False),
        ({"SSH": None, "TP": superseding(GRID["TP"], ID["SSH"])}, False),
        ({"SSH": None, "SV": superseding(GRID["SV"], ID["SSH"])}, False),
    ],
    ids=["SSH", "EQ", "earlier EQ", "later EQ", "later SSH", "earlier SSH", "TP", "SV"],
)
def test_only_a_successor_of_the_same_profile_and_time_stands_in(files, is_met):
    texts = list(filter(None, (GRID | files).values()))
    assert (("error", "required-dataset") not in gist(check(*texts, complete=True))) == is_met
    assert (cim.load(*map(str.encode, texts)).missing() == {}) == is_met


@pytest.mark.parametrize(
    "files, words",
    [
        ({"SSH": superseding(GRID["SSH"], ID["SSH"])}, "supersedes its own dataset"),
        ({"SSH": superseding(GRID["SSH"], ID["EQ"])}, "is of another profile"),
        ({"SV": superseding(GRID["SV"], "SV-2"), "2": revised("SV", 2)}, "this one in turn"),
    ],
    ids=["itself", "other profile", "circle"],
)
def test_a_claim_to_supersede_that_has_no_effect_is_a_warning(files, words):
    found = faults(check(*(GRID | files).values(), complete=True))
    assert {(f.severity, f.rule, words in f.message) for f in found} == {("warning", "metadata", 1)}


@pytest.mark.parametrize("processes", [1, 2])
def test_an_object_that_a_file_leaves_out_is_a_warning_then_an_error(tmp_path, processes):
    files = GRID | {"SSH": without(GRID["SSH"], "EnergyConsumer")}
    save(tmp_path, {f"{name}.xml": text for name, text in files.items()})
    assert gist(cim.validate(tmp_path)) == [("warning", "missing-object")]
    found = faults(cim.validate(tmp_path, complete=True, processes=processes))
    assert len(found) == GRID["EQ"].count("<cim:EnergyConsumer ")
    assert {(f.severity, Path(f.file).name, f.class_name) for f in found} == {
        ("error", "SSH.xml", "EnergyConsumer")
    }
    assert "EnergyConsumer.p" in found[0].message and found[0].object in GRID["EQ"]


def test_an_object_that_is_written_as_its_ancestor_still_needs_its_own_values():
    on = described("Equipment", "a-load", Equipment_inService="true")
    text = without(state("a"), "EnergyConsumer").replace("</rdf:RDF>", on + "</rdf:RDF>")
    (finding,) = [f for f in check(equipment("a"), text).findings if f.rule == "missing-object"]
    assert "requires EnergyConsumer.p, EnergyConsumer.q, which" in finding.message


def test_values_may_be_in_any_file_of_the_model():
    load = re.search("<cim:EnergyConsumer .*</cim:EnergyConsumer>", state("a"), re.S)[0]
    other = grid_file("more", "SSH", load, needs=["a-eq"], by="other")
    report = check(equipment("a"), without(state("a"), "EnergyConsumer"), other)
    assert ("warning", "missing-object") not in gist(report)


def test_nothing_is_asked_for_a_neighbour_or_a_boundary():
    nodes = [grid_file(kind, kind, defined("ConnectivityNode", kind)) for kind in ("EQBD", "EQ")]
    own = grid_file("own", "EQ", needs=["EQBD", "EQ"])
    report = check(grid_file("tp", "TP", needs=["own", "EQBD"]), context=[*nodes, own])
    assert ("warning", "missing-object") not in gist(report)
    report = check(state("a"), context=[equipment("a"), equipment("b")])
    assert ("warning", "missing-object") not in gist(report)


def test_a_file_that_requires_nothing_is_held_to_the_model_whose_objects_it_has():
    text = re.sub("<md:Model.DependentOn .*?/>", "", without(state("a"), "EnergyConsumer"))
    report = check(text, context=[equipment("a"), equipment("b")])
    assert [f.object for f in report.findings if f.rule == "missing-object"] == ["a-load"]


def test_the_rules_that_need_what_was_left_out_are_unchecked():
    assert check(*GRID.values()).unchecked == []
    report = check(
        GRID["EQ"], GRID["SSH"], GRID["SV"], context=[without(GRID["TP"], "ConnectivityNode")]
    )
    assert "C:600:SV:SvStatus:SV__4" not in [f.rule for f in report.findings]
    assert "C:456:SSH:NA:singleSlack" not in [f.rule for f in report.findings]
    assert not [f for f in faults(report) if f.severity == "error"] and report.unchecked


def test_files_of_two_releases_are_both_named():
    profile = "http://entsoe.eu/CIM/SteadyStateHypothesis/1/1"
    old = grid_file("ssh", profile, needs=["a-eq"], cim=CIM16)
    (finding,) = faults(check(old, context=[equipment("a")]))
    assert finding.rule == "version" and re.search("SSH@2.4.15 .* EQ@3.0", finding.message)


@pytest.mark.parametrize("processes", [1, 2])
def test_a_value_without_bindings_gives_the_verdict_of_a_typed_one(processes):
    voltages = re.findall("<cim:BaseVoltage .*?</cim:BaseVoltage>", GRID["EQ"], re.S)
    low = re.sub(r"SvVoltage.v>[\d.]+<", "SvVoltage.v>1<", GRID["SV"], count=1)
    rest = without(GRID["EQ"], "BaseVoltage"), GRID["SSH"], GRID["TP"], low
    typed, unbound = (grid_file("common", kind, *voltages) for kind in ("EQBD", "urn:common"))
    expected = faults(check(*rest, context=[typed]))
    assert "C:456:SV:SvVoltage.v:absoluteLimit" in [finding.rule for finding in expected]
    assert faults(check(*rest, context=[unbound], processes=processes)) == expected
    assert check(*GRID.values(), context=[unbound]).conforms


def test_an_object_in_a_file_with_its_boundary_belongs_to_the_profile_that_it_fits():
    def missing(*values):
        node = block(
            "TopologicalNode",
            "n",
            IdentifiedObject_name="n",
            TopologicalNode_BaseVoltage="#v",
            TopologicalNode_ConnectivityNodeContainer="#c",
        )
        eu = 'xmlns:e="http://entsoe.eu/CIM/SchemaExtension/3/1#"'
        more = "".join(
            f"<e:TopologicalNode.{name} {eu}>{text}</e:TopologicalNode.{name}>"
            for name, text in values
        )
        node = node.replace("</cim:TopologicalNode>", more + "</cim:TopologicalNode>")
        text = grid_file("all", f"{TP2} http://entsoe.eu/CIM/TopologyBoundary/3/1", node, cim=CIM16)
        return [f.property for f in check(text).findings if "missing" in f.message]

    assert missing() == missing(("boundaryPoint", "false")) == []
    ends = [
        (end + part, "NL")
        for end in ("fromEnd", "toEnd")
        for part in ("IsoCode", "Name", "NameTso")
    ]
    assert "TopologicalNode.toEndNameTso" in missing(("boundaryPoint", "true"), *ends[:-1])


@pytest.mark.parametrize("order", [1, -1])
def test_a_manifest_is_no_dataset(order):
    parts = [
        '<dcat:Catalog rdf:about="urn:uuid:list"/>',
        f'<dcat:Dataset rdf:about="urn:uuid:{ID["EQ"]}">'
        "<dcat:keyword>EQ</dcat:keyword></dcat:Dataset>",
    ]
    text = f"""<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
        xmlns:dcat="http://www.w3.org/ns/dcat#">{"".join(parts[::order])}</rdf:RDF>"""
    assert gist(check(*GRID.values(), text, complete=True)) == []
    manifest, eq = bundle = cim.load(text.encode(), GRID["EQ"].encode())
    assert (manifest.header, len(manifest)) == (None, 2)
    assert [case.datasets for case in bundle.cases()] == [[eq]]


def located(key, name, value):
    address = f"<cim:StreetAddress.{name}>{value}</cim:StreetAddress.{name}>"
    location = f"""<cim:Location rdf:ID="_{key}"><cim:Location.mainAddress rdf:nodeID="n1"/>
        </cim:Location><cim:StreetAddress rdf:nodeID="n1">{address}</cim:StreetAddress>"""
    return grid_file(
        f"gl-{key}", "http://iec.ch/TC57/ns/CIM/GeographicalLocation-EU/3.0", location, by=key
    )


@pytest.mark.parametrize("processes", [1, 2])
def test_a_blank_node_is_local_to_its_file(processes):
    texts = located("a", "postalCode", "1000"), located("b", "postalCode", "2000")
    assert not any("another" in f.message for f in check(*texts, processes=processes).findings)


def test_blank_nodes_are_loaded_apart_and_written_with_their_labels():
    texts = located("a", "postalCode", "1000").encode(), located("b", "poBox", "7").encode()
    with warnings.catch_warnings(action="ignore"):
        grid, bundle, alone = cgmes.load(*texts), cim.load(*texts), cim.load(texts[1])
    for files in (grid, bundle):
        address = files.resolve(files.resolve(cim.Ref("b")).main_address)
        assert (address.postal_code, address.po_box) == (None, "7")
    assert alone.resolve(cim.Ref("n1")).po_box == "7"
    for files in (grid.to_bundle(), bundle):
        assert written(files.datasets[1]) == written(alone.datasets[0])


def test_the_drafts_of_cim16_are_read_and_merged_with_a_warning():
    cim16, draft = "http://iec.ch/TC57/2012/CIM-schema-cim16#", "http://iec.ch/TC57/61970-45"
    line = block("Line", "line", IdentifiedObject_name="Tie")
    node = block("TopologicalNode", "node", IdentifiedObject_name="Bus")
    profiles = f"{draft}2/Equipment/3", f"{draft}6/Topology/3"
    apart = [
        grid_file(p[-5:], p, b, cim=cim16) for p, b in zip(profiles, (line, node), strict=True)
    ]
    for texts in (apart, [grid_file("all", " ".join(profiles), line, node, cim=cim16)]):
        with pytest.warns(
            cim.ReadWarning, match="61970-452/Equipment/3; read as .*@2.4.15|Topology"
        ):
            grid = cgmes2.load(*map(str.encode, texts))
        assert (grid.get("line").name, grid.get("node").name) == ("Tie", "Bus")
        assert ("warning", "version") in gist(check(*texts))
    assert gist(check(grid_file("eq", EQ2, line, cim=cim16))) == []


def test_a_rule_to_ignore_that_does_not_exist_is_a_warning():
    with pytest.warns(UserWarning, match="no rule 'datatyp' to ignore; did you mean datatype"):
        check(GRID["EQ"], ignore="datatyp")
    with warnings.catch_warnings(action="error"):
        check(GRID["EQ"], ignore=["C:NC:RA:*", "R:452:ALL:NA:cardinality", "missing-object"])


def test_an_unreadable_file_stays_listed_when_that_is_ignored(tmp_path):
    save(tmp_path, {"EQ.xml": GRID["EQ"], "cut.xml": GRID["SSH"][:500]})
    report = cim.validate(tmp_path, ignore="unreadable")
    assert report.conforms and report.unreadable == [str(tmp_path / "cut.xml")]


@pytest.mark.parametrize(
    "name, words, other_words",
    [
        ("EQBD", "fromEndIsoCode must be AL", "2 characters"),
        ("RA", "only its namespace is wrong or missing", "did you mean"),
    ],
)
def test_a_message_names_what_failed(shared, name, words, other_words):
    findings = cim.validate(shared / f"faults/sets/messages/{name}.xml").findings
    assert any(words in f.message and other_words not in f.message for f in findings)


def test_a_literal_in_another_namespace_is_called_so():
    text = re.sub('"[^"]*#(PhaseCode|RegulatingControlModeKind)', r'"urn:x#\1', GRID["EQ"], count=1)
    (finding,) = faults(check(text))
    assert "only its namespace is wrong, and it should be http://iec.ch/" in finding.message


def test_a_terminal_of_release_2_needs_a_bus_unless_it_has_a_node():
    terminals = block("Terminal", "bare"), block("Terminal", "t", Terminal_ConnectivityNode="#n")
    eq = grid_file("eq", EQ2, *terminals, cim=CIM16)
    report = check(grid_file("tp", TP2, needs=["eq"], cim=CIM16), context=[eq])
    assert [finding.object for finding in faults(report)] == ["bare"]


def test_the_collected_file_with_its_boundary(shared):
    assert cim.validate(shared / "faults/sets/single-file-with-boundary/all.xml").findings == []


@pytest.mark.parametrize("grid", ["mini-node-breaker-2.4.15", "micro-3.0", "belgovia-3.0"])
def test_a_sound_official_grid_leaves_nothing_out(shared, grid):
    report = cim.validate(shared / f"samples/grids/{grid}.zip", complete=True)
    assert "missing-object" not in [finding.rule for finding in report.findings]


def test_no_class_can_be_left_out_of_the_state_of_an_official_grid(shared):
    with zipfile.ZipFile(shared / "samples/grids/mini-3.0.zip") as archive:
        texts = {name: archive.read(name).decode("utf-8-sig") for name in archive.namelist()}
    rest = {name: cim.read(text.encode(), exact=True) for name, text in texts.items() if text}
    assert cim.Bundle(rest.values()).validate(complete=True).conforms
    left_out = []
    for name in filter(re.compile("_(SSH|TP)_").search, texts):
        for cls in sorted(set(re.findall(r"<cim:(\w+) rdf:", texts[name]))):
            spoilt = cim.read(without(texts[name], cls).encode(), exact=True)
            assert not cim.Bundle((rest | {name: spoilt}).values()).validate(complete=True).conforms
            left_out.append(cls)
    assert len(left_out) == 17
