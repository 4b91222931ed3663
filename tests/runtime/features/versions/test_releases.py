"""A release as the target of a move."""

import io
from collections import Counter
from pathlib import Path

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.equipment import v2_4_15 as eq2
from tests.runtime.grids import CIM16, block, grid_file

pytestmark = pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")

EXCHANGE = Path(__file__).resolve().parents[4] / "examples/exchange"
SENDER = {"title": "TC1", "wasGeneratedBy": "urn:x:g", "is_version_of": "urn:x:s"}
FLAGS = [f"--header={name}={value}" for name, value in SENDER.items()]
CORE = "http://entsoe.eu/CIM/EquipmentCore/3/1"
VOLTAGE = block("BaseVoltage", "v", IdentifiedObject_name="v", BaseVoltage_nominalVoltage=400)


def written(dataset):
    dataset.write(file := io.BytesIO())
    return file.getvalue().decode()


def old_equipment(*blocks):
    return cim.read(grid_file("eq", CORE, *blocks, cim=CIM16).encode(), exact=True)


def errors(report):
    return Counter((f.object, f.property) for f in report.findings if f.severity == "error")


@pytest.mark.parametrize(("release", "unknown"), [("NC@2.3.2", 0), ("NC@2.4.2", 2)])
def test_tc1_moves_in_one_command(cli, shared, release, unknown):
    source = shared / "samples/TC1.zip"
    result = cli("convert", source, "new.zip", "--to", release, *FLAGS)
    assert (result.status, result.err.count("it is copied")) == (1, 14)
    old, new = cim.load(source), cim.load("new.zip")
    assert sum(each.profile.endswith("@2.2") for each in new if each.profile) == 0
    assert [(d.header.id, d.sender, len(d)) for d in new] == [
        (d.header.id, d.sender, len(d)) for d in old
    ]
    before, after = old.validate(), new.validate()
    assert [d.requires for d in after.datasets] == [d.requires for d in before.datasets]
    added = [prop for _, prop in (errors(after) - errors(before)).elements()]
    assert added == ["GridStateAlterationRemedialAction.isActivationRestricted"] * unknown
    assert "R:NC:ALL:NA:serialization" not in {f.rule for f in after.findings}


def test_what_only_the_sender_knows_is_asked_for_once(shared):
    day = cim.load(shared / "samples/TC1.zip")
    asked = [f.message for f in day.to_version("NC")[1].findings if f.property == "title"]
    assert asked == ["16 headers lack title, which is required; give it as --header title=VALUE"]
    moved, _ = day.to_version("NC", header={"publisher": "urn:x:p"})
    assert Counter(each.sender for each in moved)["urn:x:p"] == 16


def test_a_value_for_several_headers_replaces_none_of_their_own():
    day = cim.load(EXCHANGE)
    (outages,) = (each for each in day if each.profile == "CO@2.3")
    outages.header.title = None
    moved, report = day.to_version("NC@2.4.2", header={"title": "Given"})
    titles = [each.header.title for each in moved if hasattr(each.header, "title")]
    assert (titles.count("Given"), len(titles), outages.header.title) == (1, 2, None)
    assert "title stays as it was in 1 header that had one" in [f.message for f in report.findings]


def test_an_older_release_keeps_the_dependencies():
    day = cim.load(EXCHANGE)
    for release in ("NC@2.2", "NC@2.3.2", "CGMES@2.4.15"):
        moved = cim.load(*(written(each).encode() for each in day.to_version(release)[0]))
        assert [set(d.requires) for d in moved.validate().datasets] == [
            set(d.requires) for d in day.validate().datasets
        ]


@pytest.mark.parametrize("target", ["EQ@3.0", "CGMES@3.0"])
def test_equipment_moves_to_3_0_with_names_literals_and_the_mrid(target):
    kind = (
        '<e:OperationalLimitType.limitType xmlns:e="{0}" rdf:resource="{0}LimitTypeKind.tatl"/>'
    ).format("http://entsoe.eu/CIM/SchemaExtension/3/1#")
    limit_type = block("OperationalLimitType", "t").replace("  </cim:", f"{kind}</cim:")
    old = old_equipment(VOLTAGE, limit_type, block("CurrentLimit", "c", CurrentLimit_value=5))
    before = written(old)
    moved, report = old.to_version(target)
    new = cim.read(written(moved).encode(), exact=True)
    assert (new.profile, new.get("v").mrid, new.get("c").normal_value) == ("EQ@3.0", "v", 5)
    assert new.get("t").kind.value == "tatl"
    assert not [f for f in report.findings if f.rule.startswith("version:") or f.object == "v"]
    assert written(old) == before


def test_parts_become_profiles_and_profiles_parts():
    moved, _ = eq2.example().to_version("CGMES@3.0")
    assert moved.profiles == ("EQ@3.0", "SC@3.0", "OP@3.0") and len(moved.header.profile) == 3
    back, _ = moved.to_version("CGMES@2.4.15")
    assert sorted(back.header.profile) == sorted(eq2.example().header.profile)


def test_a_sound_file_keeps_its_official_iris():
    for dataset in (cgmes.read(EXCHANGE / "EQ.xml"), cgmes.read(EXCHANGE / "SSH.xml")):
        moved, report = dataset.to_version("CGMES@3.0")
        assert (moved, report.findings) == (dataset, [])


def test_drop_unknown_says_how_much_it_left_out(cli):
    unit = block("GeneratingUnit", "g", GeneratingUnit_initialP=1)
    old_equipment(VOLTAGE, unit, block("PerLengthDCLineParameter", "p")).write("old.xml")
    assert "it is kept" in cli("convert", "old.xml", "kept.xml", "--to=CGMES@3.0").err
    result = cli("convert", "old.xml", "new.xml", "--to=CGMES@3.0", "--drop-unknown")
    assert "left out 1 object and 1 value in all" in result.err
    for name, is_there in (("kept.xml", True), ("new.xml", False)):
        text = Path(name).read_text("utf-8")
        assert ("initialP" in text, "PerLength" in text) == (is_there, is_there)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--to=NC@9"], "no release NC@9; it has NC@2.2, NC@2.3.2, NC@2.4.2"),
        (["--to=RA@2.4"], "no version for any of these"),
        (["--to=NC", "--header=titel=x"], "did you mean title"),
        (["--to=NC", "--header=issued=today"], "issued must be"),
        (["--to=NC", "--header=identifier=x"], "keeps its identifier"),
        (["--drop-unknown"], "--drop-unknown needs --to"),
    ],
)
def test_a_move_that_cannot_be_done_writes_nothing(cli, arguments, message):
    result = cli("convert", EXCHANGE, "out.zip", *arguments)
    assert (result.status, message in result.err, Path("out.zip").exists()) == (2, True, False)


def test_a_folder_moves_to_a_folder_and_the_rest_is_listed_by_kind(cli, shared):
    result = cli("convert", shared / "samples/grids/micro-2.4.15.zip", "new", "--to=CGMES@3.0")
    assert result.err.count("Equipment.inService is required") == 1
    assert "mRID" not in result.err and "TP_BD@2.4.15" in result.err
    assert len(cim.load("new")) == 14


def test_dynamics_takes_its_new_names_though_its_number_goes_down():
    iri, governor = "http://entsoe.eu/CIM/Dynamics/3/1", block("GovHydro4", "g", GovHydro4_qn1=1)
    old = cim.read(grid_file("dy", iri, governor, cim=CIM16).encode(), exact=True)
    moved, _ = old.to_version("CGMES@3.0")
    assert "GovHydro4.qnl" in written(moved) and "GovHydro4.qn1" not in written(moved)
