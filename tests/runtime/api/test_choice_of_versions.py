"""`load` reads a file as what it names, and `read` as what 1.0.0 read it."""

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_2 as co22, v2_3 as co23
from cimprofiles.core_equipment import v3_0 as eq
from cimprofiles.steady_state_hypothesis import v3_0 as ssh
from tests.runtime.documents import changed, content, network_code, read, written
from tests.runtime.grids import (
    CIM16,
    SERIES,
    defined,
    described,
    equipment,
    grid_file,
    state,
)

OLD_CONTINGENCIES = written(co22.example())


def findings(text):
    """The findings about the objects of a file, by built-in checks."""
    report = cim.validate(text.encode())
    own = [f for f in report.findings if f.class_name not in (None, "FullModel")]
    own = [f for f in own if f.rule == "datatype" or f.rule.startswith("R:452:ALL:")]
    return [(finding.severity, finding.message) for finding in own]


def test_read_keeps_to_the_first_release():
    with pytest.warns(cim.ReadWarning, match=r"names CO@2.2; read as CO@2.3; load\(\) and exact"):
        dataset = cim.read(OLD_CONTINGENCIES)
    assert dataset.all(co23.Contingency)
    with pytest.raises(TypeError, match="exact=True"):
        dataset.all(co22.Contingency)
    grid = cim.read_all(equipment("a").encode())
    assert {type(obj) for obj in grid.datasets[0]} == {cim.Untyped}
    for holder in (grid, grid.datasets[0]):
        with pytest.raises(TypeError, match="exact=True"):
            holder.all(eq.Terminal)


@pytest.mark.filterwarnings("error")
def test_load_and_exact_use_every_version():
    datasets = [
        *cim.load(OLD_CONTINGENCIES),
        *cim.read_all(OLD_CONTINGENCIES, exact=True),
        cim.read(OLD_CONTINGENCIES, exact=True),
        cim.stream(OLD_CONTINGENCIES, exact=True).head,
    ]
    assert [dataset.profile for dataset in datasets] == ["CO@2.2"] * 4
    assert "version" not in {finding.rule for finding in cim.validate(OLD_CONTINGENCIES).findings}


def test_a_version_that_is_not_here_reads_as_its_neighbour():
    with pytest.warns(cim.ReadWarning, match="names CO@2.1; read as CO@2.2$"):
        cim.load(OLD_CONTINGENCIES.replace(b"Contingency-EU/2.2", b"Contingency-EU/2.1"))


def test_versions_that_were_asked_for_are_always_chosen(bindings_from):
    assert bindings_from(only=["CO@2.2", "CO@2.3"]).read(OLD_CONTINGENCIES).profile == "CO@2.2"


def test_a_file_with_several_profiles_has_the_combined_classes():
    dataset = cim.read(equipment("a").encode(), exact=True, strict=True)
    assert (dataset.profile, dataset.all(cgmes.ACLineSegment)[0].r0) == ("CGMES@3.0", 3)
    assert findings(equipment("a")) == []


def test_it_is_checked_by_each_of_them():
    assert findings(changed("r0>3<", "r0>three<", text=equipment("a"))) == [
        ("error", "ACLineSegment.r0 is 'three', not a number such as 12.5")
    ]
    for name, value in (("r0", 3), ("x", 10)):
        element = f"<cim:ACLineSegment.{name}>{value}</cim:ACLineSegment.{name}>"
        text = changed(element, "", text=equipment("a"))
        assert findings(text) == [("error", f"ACLineSegment.{name} is required, but missing")]
        with pytest.raises(cim.ReadError, match=f"{name} is missing"):
            cim.load(text.encode(), strict=True)


def test_and_by_no_others():
    stray = "<cim:EnergyConsumer.p>much</cim:EnergyConsumer.p></cim:EnergyConsumer>"
    text = changed("</cim:EnergyConsumer>", stray, text=equipment("a"))
    text = changed("</rdf:RDF>", described("SvVoltage", "v") + "</rdf:RDF>", text=text)
    assert findings(text) == [
        ("info", "EnergyConsumer.p is not a property of EQ@3.0 or SC@3.0, so it was not checked"),
        ("info", "SvVoltage is not a class of EQ@3.0 or SC@3.0, so it was not checked"),
    ]


def test_a_property_of_another_profile_is_not_taken_for_a_slip():
    line = defined("ACLineSegment", "a", **SERIES, ACLineSegment_b0ch=0, ACLineSegment_bchh=0)
    found = findings(grid_file("e", "EQ", line))
    assert [(severity, "did you mean" in text) for severity, text in found] == [
        ("info", False),
        ("warning", True),
    ]


def test_a_bundle_never_gives_just_some_of_a_class():
    alone = grid_file("e", "EQ", defined("ACLineSegment", "b", **SERIES))
    bundle = cim.load(equipment("a").encode(), alone.encode(), state("a").encode())
    for cls in (eq.ACLineSegment, cgmes.ACLineSegment):
        with pytest.raises(TypeError, match=r"cgmes.v3_0.load\(\)"):
            bundle.all(cls)
    assert len(bundle.all(ssh.EnergyConsumer)) == 1


def test_a_described_object_needs_no_mrid_and_may_name_its_concrete_class():
    text = state("a").replace("cim:Equipment ", "cim:PowerTransformer ")
    text = text.replace("</cim:Equipment>", "</cim:PowerTransformer>")
    dataset = cim.read(text.encode(), exact=True, strict=True)
    assert [each.concrete_class for each in dataset.all(ssh.Equipment)] == [
        "PowerTransformer",
        None,
    ]
    assert content(written(dataset)) == content(text)
    assert findings(text) == findings(state("a")) == []
    assert findings(text.replace("true</cim:Equipment.in", "maybe</cim:Equipment.in", 1)) == [
        ("error", "Equipment.inService is 'maybe', not true or false")
    ]


def test_a_described_object_may_be_written_as_an_abstract_class():
    consumer = described("EnergyConsumer", "a", EnergyConsumer_LoadDynamics="#b")
    assert findings(grid_file("d", "http://entsoe.eu/CIM/Dynamics/3/1", consumer, cim=CIM16)) == []


@pytest.mark.parametrize(
    ("parts", "missing"),
    [
        ("Core", set()),
        ("Core ShortCircuit", {"r0", "x0", "b0ch", "g0ch", "shortCircuitEndTemperature"}),
    ],
)
def test_an_optional_part_is_required_only_where_it_is_named(parts, missing):
    iris = " ".join(f"http://entsoe.eu/CIM/Equipment{part}/3/1" for part in parts.split())
    text = grid_file("e", iris, defined("ACLineSegment", "a", **SERIES), cim=CIM16)
    assert set(findings(text)) == {
        ("error", f"ACLineSegment.{name} is required, but missing") for name in missing
    }
    assert read(text, exact=True).profile == "EQ@2.4.15"


def test_a_withdrawn_property_is_not_required():
    injection = defined("ExternalNetworkInjection", "a")
    text = network_code("https://ap.cim4.eu/EquipmentReliability/2.4", injection)
    report = cim.validate(text.encode())
    assert [f for f in report.findings if f.object == "a" and f.severity == "error"] == []
