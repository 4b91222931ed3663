"""What release 1.2.0 promises of the merged model. Never edit a test here to make it pass."""

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes

FILES = ("EQ", "SSH", "TP", "SV")


@pytest.fixture
def texts(root):
    return {name: (root / f"examples/exchange/{name}.xml").read_bytes() for name in FILES}


def test_two_hours_are_a_cim_error_and_each_case_loads(texts):
    later = texts["SSH"].replace(b'about="urn:uuid:', b'about="urn:uuid:0', 1)
    day = cim.load(*texts.values(), later.replace(b"T17:30", b"T18:30").replace(b">450<", b">3<"))
    with pytest.raises(cim.CimError):
        cgmes.load(day)
    assert [cgmes.load(hour).all(cgmes.EnergyConsumer)[0].p for hour in day.cases()] == [450, 3]


def test_a_name_that_differs_is_a_read_warning_and_the_defining_file_counts(texts):
    name = b"<cim:IdentifiedObject.name>Other</cim:IdentifiedObject.name>"
    renamed = texts["SSH"].replace(b"</cim:EnergyConsumer>", name + b"</cim:EnergyConsumer>")
    with pytest.warns(cim.ReadWarning):
        grid = cgmes.load(renamed, texts["EQ"])
    assert grid.all(cgmes.EnergyConsumer)[0].name == "Birch load"


def test_an_into_that_cannot_be_obeyed_is_a_cim_error(root):
    grid = cgmes.load(root / "examples/exchange")
    with pytest.raises(cim.CimError):
        grid.add(cgmes.EnergyConsumer(mrid="new", name="New"), into="SV.xml")
    assert grid.get("new") is None
