"""The rules that bind a reader and writer, not a file. The profiles name these tests."""

from datetime import UTC, datetime
from xml.etree import ElementTree as ET

import cimprofiles as cim
from cimprofiles.grid_disturbance import v1_1 as gd
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.validation.mutation import xml_of
from tests.runtime.validation.notation import RDF, read

RESULT = """
  <nc:BaseCasePowerFlowResult rdf:ID="_result">
    <nc:PowerFlowResult.atTime>2026-03-01T12:00:00+01:00</nc:PowerFlowResult.atTime>
    <nc:PowerFlowResult.isViolation>false</nc:PowerFlowResult.isViolation>
    <nc:PowerFlowResult.ACDCTerminal rdf:resource="#_terminal"/>{}
  </nc:BaseCasePowerFlowResult>"""


def document(body):
    namespaces = 'xmlns:nc="https://cim4.eu/ns/nc#" xmlns:x="https://example.org/ns#"'
    return f"""<rdf:RDF xmlns:rdf="{RDF[1:-1]}" {namespaces}>
  <Dataset xmlns="http://www.w3.org/ns/dcat#" rdf:about="urn:uuid:header">
    <keyword>SAR</keyword>
  </Dataset>{body}
</rdf:RDF>"""


def content(xml):
    return [
        (obj.tag, obj.attrib, sorted((s.tag, str(s.attrib), s.text) for s in obj))
        for obj in ET.fromstring(xml)
    ]


def value(name, text):
    return f"<nc:PowerFlowResult.{name}>{text}</nc:PowerFlowResult.{name}>"


def written(**values):
    """The statements of a result that was made in Python, by the role of their property."""
    noon = datetime(2026, 3, 1, 12, tzinfo=UTC)
    result = sar.BaseCasePowerFlowResult(
        at_time=noon, is_violation=False, acdc_terminal=cim.Ref("terminal"), **values
    )
    element = ET.fromstring(xml_of(sar.new([result])))[1]
    return {child.tag.rpartition(".")[2]: child for child in element}


def test_datatypes_are_not_written():
    voltage = written(value_v=400.5)["valueV"]
    assert (voltage.text, voltage.attrib, list(voltage)) == ("400.5", {}, [])


def test_what_is_read_is_written_again():
    xml = document(RESULT.format(value("valueW", "1.50E2") + value("valueA", "0")))
    assert content(xml_of(read(cim, xml, "SAR@2.4"))) == content(xml)


def test_absent_values_stay_absent():
    assert set(written()) == {"atTime", "isViolation", "ACDCTerminal"}
    dataset = read(cim, document(RESULT.format("")), "SAR@2.4")
    assert dataset.get("result").value_w is None
    assert "valueW" not in xml_of(dataset)


def test_data_outside_the_profile_is_kept():
    vendor = '<x:Solver rdf:ID="_solver"><x:Solver.rounds>4</x:Solver.rounds></x:Solver>'
    xml = document(RESULT.format("<x:Result.rank>1</x:Result.rank>") + vendor)
    dataset = read(cim, xml, "SAR@2.4")
    assert dataset.validate().conforms
    assert content(xml_of(dataset)) == content(xml)


def test_references_may_leave_the_file():
    dataset = read(cim, document(RESULT.format("")), "SAR@2.4")
    report = dataset.validate()
    assert dataset.resolve(dataset.get("result").acdc_terminal) is None
    assert report.conforms
    assert [entry.rule for entry in report.unchecked] == ["reference"]


def test_numbers_are_never_scaled():
    # The multipliers of these are k, M and none.
    statements = written(value_v=400, value_w=400, value_a=400)
    assert {statements[name].text for name in ("valueV", "valueW", "valueA")} == {"400"}
    xml = document(
        RESULT.format(value("valueV", 400) + value("valueW", 400) + value("valueA", 400))
    )
    result = read(cim, xml, "SAR@2.4").get("result")
    assert result.value_v == result.value_w == result.value_a == 400


def test_coordinates_stay_text():
    point = gd.PositionPoint(x_position="04.350", y_position="50°51'N", location=cim.Ref("place"))
    (again,) = cim.read(xml_of(gd.new([point])).encode())
    assert (again.x_position, again.y_position) == ("04.350", "50°51'N")
