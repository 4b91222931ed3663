"""Faults that show only in a whole exchange, or in what a file says of itself."""

import re
import warnings
from datetime import UTC, datetime

import pytest

import cimprofiles as cim
from cimprofiles.contingency import v2_3 as co
from cimprofiles.remedial_action import v2_4 as ra
from cimprofiles.security_analysis_result import v2_4 as sar
from tests.runtime.grids import block, defined, described, grid_file, save
from tests.runtime.validation.mutation import xml_of

IDENTIFIER, REFERENCE = "R:452:ALL:NA:uniqueIdentifier", "C:600:ALL:NA:FBOD4"
EQ = grid_file("eq", "EQ", defined("Line", "line"), defined("ACLineSegment", "cable"))


def contingencies(key="co", needs="eq", equipment="cable", must_study=True):
    trip = co.OrdinaryContingency(mrid="ab-trip", normal_must_study=must_study)
    element = co.ContingencyEquipment(
        mrid="element",
        contingency=cim.Ref.to(trip),
        equipment=cim.Ref(equipment),
        contingent_status=co.ContingencyEquipmentStatusKind.outOfService,
    )
    dataset = co.example()
    dataset.remove(*dataset)
    dataset.add(trip, element)
    dataset.header.id = dataset.header.identifier = key
    dataset.header.requires = [cim.Ref(f"urn:uuid:{needs}")]
    return xml_of(dataset)


CO = contingencies()


ON = described("Equipment", "cable", Equipment_inService="true")


def ssh(*blocks):
    return grid_file("ssh", "SSH", *blocks, needs=["eq"])


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


@pytest.fixture
def check(tmp_path, monkeypatch):
    """Validate texts as a.xml, b.xml and so on, with the equipment as context."""
    monkeypatch.chdir(tmp_path)

    def run(*texts, context=EQ, **options):
        files = {f"{name}.xml": text for name, text in zip("abc", texts, strict=False)}
        save(tmp_path, files | {"eq.xml": context or ""})
        return cim.validate(*files, context=["eq.xml"] if context else [], **options)

    return run


def gist(report):
    return [(f.file, f.severity, f.rule) for f in report.findings]


def test_a_sound_exchange_is_complete_and_strictly_right(check):
    on = described("Equipment", "cable", Equipment_inService="true")
    report = check(CO, ssh(on), complete=True, strict=True)
    assert (report.findings, report.unresolved, report.conforms) == ([], [], True)


@pytest.mark.parametrize(
    "text, prop",
    [
        (contingencies(equipment="nothing"), "ContingencyEquipment.Equipment"),
        (ssh(described("Equipment", "nothing", Equipment_inService="true")), "rdf:about"),
    ],
)
def test_a_reference_to_nothing_is_listed_then_a_warning_then_an_error(check, text, prop):
    alone = check(text, context=None)
    (listed,) = alone.unresolved
    assert (listed.file, listed.property, listed.targets) == ("a.xml", prop, ["nothing"])
    assert listed.lines == [line_of(text, f'_{listed.objects[0]}">')] and alone.findings == []
    lines = grid_file("eq", "EQ", defined("Line", "line"))
    assert gist(check(text, context=lines)) == [("a.xml", "warning", REFERENCE)]
    assert gist(check(text, context=lines, complete=True)) == [("a.xml", "error", REFERENCE)]
    assert check(text, context=grid_file("eq", "EQ", needs=["boundary"])).findings == []


def test_an_address_of_reference_data_is_no_reference_to_nothing(check):
    report = check(contingencies(equipment="https://example.org/code/1"), complete=True)
    assert report.findings == [] and len(report.unresolved) == 1


def test_a_local_identifier_with_a_colon_is_no_address(check):
    text = contingencies(equipment="nothing").replace("#_nothing", "#_BE:line")
    assert gist(check(text, complete=True)) == [("a.xml", "error", REFERENCE)]


def test_a_missing_required_dataset_is_an_error_in_a_complete_exchange(check):
    text = contingencies(needs="absent")
    assert check(text).conforms
    assert gist(check(text, complete=True)) == [("a.xml", "error", "required-dataset")]


def test_a_built_in_check_is_ignored_under_either_of_its_names(check):
    for rule in ("reference", REFERENCE, ["C:600:*"]):
        report = check(contingencies(equipment="nothing"), complete=True, ignore=rule)
        assert (report.findings, report.ignored) == ([], {REFERENCE: 1})


def test_datasets_in_memory_take_the_same_keywords():
    dataset = cim.read(CO.encode())
    for each in (dataset, cim.Bundle([dataset])):
        assert each.validate(strict=True).conforms and not each.validate(complete=True).conforms
        assert each.validate(complete=True, ignore=["reference", "required-*"]).conforms


@pytest.mark.parametrize("processes", [1, 2])
def test_an_object_of_two_classes_is_an_error_with_both_places(check, processes):
    values = {"Equipment_inService": "true", "Switch_open": "true", "Switch_locked": "false"}
    text = ssh(described("Breaker", "cable", **values))
    (finding,) = check(text, processes=processes).findings
    assert (finding.severity, finding.line) == ("error", line_of(text, "<cim:Breaker"))
    assert f"the ACLineSegment at eq.xml:{line_of(EQ, '<cim:ACLineSegment')}" in finding.message


def test_a_clash_leaves_a_sound_reference_alone(check):
    results = sar.example()
    result = results.all(sar.BaseCasePowerFlowResult)[0]
    results.remove(*(obj for obj in results if obj is not result))
    result.id = "ab-trip"
    assert gist(check(CO, xml_of(results)))[0][1:] == ("error", IDENTIFIER)
    assert "target-class" not in [f.rule for f in check(CO, xml_of(results)).findings]


def test_an_object_defined_twice_is_an_error_if_the_values_differ(check):
    trip, element = check(CO, contingencies("other", must_study=False)).findings
    assert (trip.file, trip.severity, element.severity) == ("b.xml", "error", "warning")
    assert f"a.xml:{line_of(CO, '<nc:Ordinary')}, with another value for " in trip.message
    assert trip.message.endswith("Contingency.normalMustStudy")


def test_a_state_file_should_not_define_its_equipment_again(check):
    (finding,) = check(ssh(block("Equipment", "cable", Equipment_inService="true"))).findings[-1:]
    assert (finding.file, finding.severity) == ("a.xml", "warning")
    assert f"the first is at eq.xml:{line_of(EQ, '<cim:ACLineSegment')}" in finding.message


@pytest.mark.parametrize("key", ["co", "next"])
@pytest.mark.parametrize(
    "old, new", [(">1.0.0<", ">1.0.1<"), ("startDate>2026-01-15", "startDate>2026-01-16")]
)
def test_another_version_or_time_repeats_identifiers_rightly(check, key, old, new):
    assert check(CO, contingencies(key, must_study=False).replace(old, new)).findings == []


def test_a_dataset_has_an_identifier_of_its_own(check):
    (twin,) = check(CO, CO).findings
    assert (twin.file, twin.severity) == ("b.xml", "warning") and "at a.xml:" in twin.message
    (other_kind,) = check(CO, ssh(ON).replace("uuid:ssh", "uuid:co")).findings
    assert "another dataset has the same identifier" in other_kind.message
    (like_object,) = check(contingencies("element")).findings
    assert f"ContingencyEquipment at a.xml:{line_of(CO, '<cim:Contin')}" in like_object.message


@pytest.mark.parametrize(
    "old, new, why",
    [
        ('rdf:ID="_', 'rdf:ID="#_', "starts with '#'; RDF parsers refuse 2 identifiers"),
        ("ab-trip", "a trip", "holds ' '; RDF parsers refuse 1 identifier"),
        ("_ab-trip|ab-trip", "1-trip", "starts with '1'"),
        ('rdf:ID="_element"', 'rdf:about="http://a b#_element"', "is no IRI"),
    ],
)
def test_an_identifier_that_rdf_parsers_refuse_is_one_warning(check, old, new, why):
    (finding,) = check(re.sub(old, new, CO)).findings
    assert finding.severity == "warning" and why in finding.message


def test_a_reference_in_other_capitals_is_named_and_its_target_is_not(check):
    text = CO.replace("#_ab-trip", "#_AB-trip")
    (finding,) = [
        f for f in check(text).findings if f.rule in (REFERENCE, "R:452:ALL:NA:cardinality")
    ]
    assert (finding.object, finding.severity) == ("element", "error")
    assert finding.message.endswith(
        "AB-trip, which differs only in case from the identifier ab-trip"
    )


@pytest.mark.parametrize(
    "old, new, advice",
    [
        ("Contingency/2.3", "AssessedElement/2.4", "the names fit Contingency (CO)"),
        ("ns(/nc)?#", "other#", "(CO), but it has no namespace"),
        ("(OrdinaryContingency|ContingencyEquipment)(?=[ >])", "Thing", "any other profile"),
    ],
)
def test_a_file_with_no_object_of_its_profile_is_an_error(check, old, new, advice):
    text = re.sub(old, new, CO).replace("rdf-syntax-other#", "rdf-syntax-ns#")
    (error,) = [f for f in check(text).findings if f.severity == "error"]
    assert error.rule == "header" and advice in error.message
    for reader in (cim.read, cim.stream):
        with pytest.warns(cim.ReadWarning, match=re.escape(advice)):
            list(reader(text.encode()))
        with pytest.raises(cim.ReadError, match="none is of a class"):
            list(reader(text.encode(), strict=True))


def test_a_file_whose_objects_mostly_fit_another_profile_gets_a_warning(check):
    on = described("Equipment", "cable", Equipment_inService="true")
    flows = [block("SvPowerFlow", f"flow{number}", SvPowerFlow_p=1) for number in range(2)]
    assert "header" not in [f.rule for f in check(ssh(on, flows[0])).findings]
    (finding,) = [f for f in check(ssh(on, *flows)).findings if f.rule == "header"]
    assert finding.severity == "warning"
    assert re.match(r"2 of 3 objects .* the names fit StateVariables \(SV\)", finding.message)


def test_a_finding_says_that_it_comes_from_another_version(check):
    text = CO.replace("Contingency/2.3", "Contingency/9.0").replace(">true<", ">yes<")
    version, error = check(text).findings
    assert version.message == "the header names CO@9.0; read as CO@2.3"
    assert error.message.endswith("; checked against CO@2.3, though the header names CO@9.0")


def test_a_property_that_is_not_on_the_list_gets_the_nearest_name():
    dataset = ra.example()
    address = "https://energy.referencedata.eu/PropertyReference/TapChanger.steps"
    dataset.all(ra.TapPositionAction)[0].property_reference = cim.Ref(address)
    (finding,) = dataset.validate().findings
    assert finding.severity == "warning" and "did you mean TapChanger.step?" in finding.message


@pytest.mark.parametrize(
    "old, new, severity, words",
    [
        (
            "<dcat:key",
            "<dcat:endDate>2026-01-15T12:30:00+01:00</dcat:endDate><dcat:key",
            "warning",
            "before the start",
        ),
        ("identifier>co<", "identifier>other<", "warning", "differs from rdf:about"),
        (
            "<dcat:key",
            '<dcterms:description xml:lang="de">x</dcterms:description><dcat:key',
            "warning",
            "xml:lang='de'",
        ),
        (
            "<dcat:key",
            "<dcterms:description>x</dcterms:description><dcat:key",
            "warning",
            "no xml:lang",
        ),
        ("<prov:generatedAtTime>.*", "", "warning", "generatedAtTime is required"),
        ('<(dcterms:requires) rdf:resource="(.*)"/>', r"<\1>\2</\1>", "info", "given as text"),
    ],
)
def test_what_a_header_says_must_hang_together(check, old, new, severity, words):
    (finding,) = check(re.sub(old, new, CO)).findings
    assert (finding.rule, finding.severity) == ("metadata", severity) and words in finding.message


def test_a_header_made_in_python_is_in_english_and_may_end_when_it_starts():
    dataset = co.example()
    dataset.header.description, dataset.header.end_date = "Text", dataset.header.start_date
    assert (
        dataset.validate().findings == cim.read(xml_of(dataset).encode()).validate().findings == []
    )


def test_new_knows_when_a_dataset_is_issued_unless_it_must_be_repeatable():
    assert abs(sar.new().header.issued - datetime.now(UTC)).total_seconds() < 60
    assert sar.new(id="same").header.issued is None
    then = datetime(2026, 1, 1, tzinfo=UTC)
    assert sar.new(id="same", generated_at_time=then).header.issued == then


def test_a_namespace_that_is_only_declared_or_only_a_value_gets_no_note(check):
    old = "http://iec.ch/TC57/CIM100#"
    assert check(CO.replace('"https://cim.ucaiug.io/ns#Cont', f'"{old}Cont')).findings == []
    unused = CO.replace("xmlns:cim=", 'xmlns:e="http://entsoe.eu/ns/Metadata-European#" xmlns:cim=')
    assert check(unused).findings == []
    assert gist(check(CO.replace("https://cim.ucaiug.io/ns#", old)))[0][1:] == ("info", "namespace")


def test_the_examples_of_a_release_do_not_clash():
    from cimprofiles.grid_disturbance import v1_1 as gd
    from cimprofiles.power_schedule import v2_4 as ps
    from cimprofiles.remedial_action_schedule import v2_4 as ras

    assert cim.Bundle(each.example() for each in (gd, ps, ra, ras, sar)).validate().findings == []


FAULTS = {
    "header-names-wrong-profile": [("error", "fit Contingency")],
    "all-objects-in-unknown-namespace": [("error", "fit Contingency")],
    "dangling-reference-CO + dangling-reference-EQ": [("warning", "refers to 00000063")],
    "ssh-describes-undefined-object + ssh-base-EQ": [("warning", "refers to 00000005")],
    "ssh-calls-line-a-breaker + ssh-base-EQ": [("error", "ssh-base-EQ.xml:12")],
    "defined-twice-CO-b + defined-twice-CO-a": [("error", "defined-twice-CO-a.xml:16")],
    "ssh-redefines-with-rdfID + ssh-base-EQ": [("warning", "ssh-base-EQ.xml:12")],
    "same-dataset-id-SAR + defined-twice-CO-a": [("warning", "defined-twice-CO-a.xml:4")],
    "dataset-id-is-object-id": [("warning", "dataset-id-is-object-id.xml:16")],
    "id-clash-other-class-SAR + defined-twice-CO-a": [("error", "defined-twice-CO-a.xml:16")],
    "superseded-SSH_1 + superseding-SSH_2": [],
    "ssh-without-mrid": [],
    "ssh-inservice-on-concrete-class": [("error", "inService is 'maybe'")],
    "cgmes24-core-only-EQ": [],
    "cgmes24-dy-energy-consumer": [],
    "eq-with-short-circuit-bad-r0": [("error", "r0 is 'three'")],
    "boundary-base-voltage": [],
    "as-2.4-read-as-2.3": [("error", "checked against AS@2.3")],
    "er-2.4.2-external-network-injection": [],
    "RA-PropertyReference-not-in-list": [("warning", "did you mean RotatingMachine.p?")],
    "id-starts-with-digit": [("warning", "refuse 1 identifier")],
    "id-starts-with-hash": [("warning", "refuse 1 identifier")],
    "id-with-space": [("warning", "refuse 1 identifier")],
    "uuid-in-upper-case": [("error", "only in case")],
}
"""For the first file, with the second as context: findings that it must get."""


@pytest.mark.parametrize("names", FAULTS)
def test_the_collected_faults_of_exchanges(shared, names):
    first, *context = (shared / f"faults/exchange/{name}.xml" for name in names.split(" + "))
    report, expected = cim.validate(first, context=context), FAULTS[names]
    assert report.conforms == all(severity != "error" for severity, _ in expected)
    for severity, words in expected:
        assert any(f.severity == severity and words in f.message for f in report.findings)
    assert not any("did you mean ACLine" in f.message for f in report.findings)


def test_the_collected_faults_that_concern_reading(shared):
    from cimprofiles.cgmes import v3_0 as cgmes
    from cimprofiles.steady_state_hypothesis import v3_0 as state

    folder = shared / "faults/exchange"
    pair = [folder / "superseded-SSH_1.xml", folder / "superseding-SSH_2.xml"]
    line = cim.Ref("00000001-0000-4000-8000-000000000000")
    assert [cim.load(*files).resolve(line).in_service for files in (pair, pair[::-1])] == [
        False
    ] * 2
    boundary = cgmes.load(folder / "boundary-base-voltage.xml")
    assert boundary.resolve(line, cgmes.BaseVoltage).nominal_voltage == 220
    with warnings.catch_warnings(action="ignore"):
        concrete = cim.load(folder / "ssh-inservice-on-concrete-class.xml")
    assert len(concrete.all(state.Equipment)) == 2


def test_the_collected_headers(shared):
    for file in (shared / "faults/header").iterdir():
        severities = {finding.severity for finding in cim.validate(file).findings}
        expected = {"control-CO": set(), "header-iris-as-text": {"warning", "info"}}
        assert severities == expected.get(file.stem, {"warning"}), file.name
