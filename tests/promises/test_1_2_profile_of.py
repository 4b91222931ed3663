"""A national equipment profile stands in for the official one."""

import io
import shutil

import pytest

import cimprofiles

NATIONAL = """
format: 1
profile_of: EQ@3.0
name: NordicEquipment
keyword: NEQ
version: "1.0"
iri: https://example.org/NordicEquipment/1.0
namespaces: {nordic: "https://example.org/nordic#"}
remove: [ACDCConverter, DCConductingEquipment, DCEquipmentContainer, Equipment.aggregate,
  PhaseCode.XY]
classes:
  Substation:
    attributes:
      nordic:priceArea: {type: String, mult: 1..1}
  Equipment:
    associations:
      EquipmentContainer: {mult: 1..1}
  nordic:Cable: {parent: ACLineSegment}
rules:
  nordic:price-area:
    class: Substation
    pattern: {of: priceArea, matches: "^NO[1-5]$", example: NO1}
"""
RESERVE = """
format: 1
extends: CGMES@3.0
rules:
  house:named-line:
    class: ACLineSegment
    in: EQ
    needs: [EQ, TP]
    not: {has: {of: name, in: forbidden}}
"""
NEQ = "https://example.org/NordicEquipment/1.0"
EQ = "http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0"
SC = "http://iec.ch/TC57/ns/CIM/ShortCircuit-EU/3.0"


@pytest.fixture(scope="module")
def cim(bindings_from):
    return bindings_from(NATIONAL, RESERVE)


@pytest.fixture(scope="module")
def cgmes(cim):
    return __import__(cim.profiles()["CGMES@3.0"], fromlist=["load"])


@pytest.fixture(scope="module")
def national(cim, cgmes, root, tmp_path_factory):
    """The example grid, with an equipment file that names NEQ, EQ and SC."""
    folder, out = tmp_path_factory.mktemp("converted"), tmp_path_factory.mktemp("national")
    for name in ("SSH", "TP", "SV"):
        shutil.copy(root / f"examples/exchange/{name}.xml", folder)
    moved, report = cim.read(root / "examples/exchange/EQ.xml").to_version("NEQ@1.0")
    assert {finding.property for finding in report.findings} == {"Substation.priceArea"}
    moved.write(folder / "EQ.xml")
    with pytest.warns(cim.ReadWarning, match="priceArea is missing"):
        grid = cgmes.load(folder)
    for substation in grid.all(cgmes.Substation):
        substation.price_area = "NO1"
    grid.write(out)
    return out


@pytest.fixture(
    params=[[NEQ, EQ, SC], [NEQ, SC], [NEQ, EQ], [NEQ]], ids=["all", "SC", "EQ", "alone"]
)
def folder(request, cim, national, tmp_path):
    """The same under each header that such a file may have."""
    shutil.copytree(national, tmp_path / "grid")
    dataset = cim.read(national / "EQ.xml")
    dataset.header.profile = request.param
    dataset.write(tmp_path / "grid/EQ.xml")
    return tmp_path / "grid"


def edit(path, old, new, count=1):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, count), "utf-8")


def found(report):
    return [(f.rule, f.message) for f in report.findings if f.severity != "info"]


def test_its_files_check_merge_and_write_with_the_official_ones(cim, cgmes, folder, tmp_path):
    assert found(cim.validate(folder)) == []
    grid = cgmes.load(folder)
    assert {each.price_area for each in grid.all(cgmes.Substation)} == {"NO1"}
    assert all(each.connected and each.topological_node for each in grid.all(cgmes.Terminal))
    grid.all(cgmes.Substation)[0].price_area = "SE3"
    grid.write(tmp_path / "out")
    assert [rule for rule, _ in found(cim.validate(tmp_path / "out"))] == ["nordic:price-area"]


def test_its_files_get_the_rules_that_cross_profiles(cim, cgmes, folder):
    grid = cgmes.load(folder)
    grid.all(cgmes.ACLineSegment)[0].name = "forbidden"
    assert [rule for rule, _ in found(grid.validate())] == ["house:named-line"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("</rdf:RDF>", '<cim:DCNode rdf:ID="_dc"/></rdf:RDF>', "leaves out the class DCNode"),
        (
            "</cim:ACLineSegment>",
            "<cim:Equipment.aggregate>true</cim:Equipment.aggregate></cim:ACLineSegment>",
            "NEQ@1.0 leaves out the property Equipment.aggregate",
        ),
        (
            "</cim:Terminal>",
            '<cim:Terminal.phases rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.XY"/>'
            "</cim:Terminal>",
            "not a literal of PhaseCode",
        ),
    ],
)
def test_what_it_leaves_out_is_an_error(cim, folder, old, new, message):
    edit(folder / "EQ.xml", old, new)
    errors = [f.message for f in cim.validate(folder).findings if f.severity == "error"]
    assert sum(message in error for error in errors) == 1, errors


def test_official_files_are_still_checked_as_official(cim, cgmes, root):
    files = [root / f"examples/exchange/{name}.xml" for name in ("EQ", "SSH", "TP", "SV")]
    assert found(cim.validate(*files)) == []
    assert NEQ not in cgmes.example().header.profile


def as_cables(folder):
    for name in ("EQ", "SSH"):
        text = (folder / f"{name}.xml").read_text("utf-8")
        text = text.replace("cim:ACLineSegment ", "nordic:Cable ")
        text = text.replace("/cim:ACLineSegment>", "/nordic:Cable>")
        if "xmlns:nordic" not in text:
            text = text.replace("<rdf:RDF", '<rdf:RDF xmlns:nordic="https://example.org/nordic#"')
        (folder / f"{name}.xml").write_text(text, "utf-8")


def test_a_subclass_of_its_own_is_checked_by_the_other_profiles(cim, national, tmp_path):
    folder = shutil.copytree(national, tmp_path / "grid")
    edit(folder / "EQ.xml", "<cim:ACLineSegment.r0>", "<cim:ACLineSegment.r0>abc")
    as_line = found(cim.validate(folder))
    as_cables(folder)
    assert found(cim.validate(folder)) == as_line and "r0 is 'abc" in as_line[0][1]


def test_it_converts_to_the_base(cim, cgmes, folder):
    as_cables(folder)
    assert found(cim.validate(folder)) == []
    cables = cgmes.load(folder).all(cgmes.Cable)
    assert cables and all(cable.in_service for cable in cables)
    moved, report = cim.read(folder / "EQ.xml").to_version("EQ@3.0")
    assert set(moved.header.profile) - {SC} == {EQ} and report.conforms
    assert {"Substation.priceArea"} <= {finding.property for finding in report.findings}
    moved.write(folder / "EQ.xml")
    official = cimprofiles.load(folder / "EQ.xml")
    assert official.validate().conforms
    assert type(official.get(cables[0].id)).__name__ == "ACLineSegment"
    assert "NO1" in (folder / "EQ.xml").read_text("utf-8")


def test_its_example_is_valid_for_the_base(cim):
    neq = __import__(cim.profiles()["NEQ@1.0"], fromlist=["example"])
    example, written = neq.example(), io.BytesIO()
    assert example.header.profile == [NEQ, EQ]
    assert example.all(neq.Substation)[0].price_area == "NO1"
    example.write(written)
    assert cimprofiles.read(written.getvalue(), exact=True).validate().conforms
