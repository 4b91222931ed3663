"""Values in every spelling, and those that are kept as findings rather than guessed at."""

import json
import math
from datetime import UTC, datetime, timedelta, timezone
from pathlib import Path

import pytest

import cimprofiles as cim
from tests.runtime.documents import (
    CLEAN,
    IN_BLOCKS,
    PROBABILITY,
    TRIP,
    changed,
    content,
    line_of,
    network_code,
    read,
    written,
)

INTERRUPTION = network_code(
    "https://ap.cim4.eu/GridDisturbance/1.1",
    """<nc:Interruption rdf:ID="_it">
    <cim:IdentifiedObject.mRID>it</cim:IdentifiedObject.mRID>
    <cim:IdentifiedObject.name>Name</cim:IdentifiedObject.name>
    <nc:Interruption.startDateTime>2026-03-01T12:00:00Z</nc:Interruption.startDateTime>
    <nc:Interruption.duration>PT1H</nc:Interruption.duration>
    <nc:Interruption.interruptedPower>1.5</nc:Interruption.interruptedPower>
    <nc:Interruption.InterruptedDeliveryEquipment rdf:resource="#_line"/>
    </nc:Interruption>""",
)
USUAL = {
    "name": (INTERRUPTION, "it", ">Name<"),
    "start_date_time": (INTERRUPTION, "it", ">2026-03-01T12:00:00Z<"),
    "duration": (INTERRUPTION, "it", ">PT1H<"),
    "interrupted_power": (INTERRUPTION, "it", ">1.5<"),
    "must_study": (CLEAN, "trip", ">true<"),
    "equipment": (CLEAN, "element", '"#_line"'),
    "contingent_status": (CLEAN, "element", '.outOfService"'),
}
NOON = datetime(2026, 3, 1, 12, tzinfo=UTC)


def with_text(field, text):
    form, key, usual = USUAL[field]
    return changed(usual, usual[0] + text + usual[-1], text=form), key, line_of(usual, form)


@pytest.mark.parametrize("is_ordinary", [True, False])
@pytest.mark.parametrize(
    ("field", "text", "value"),
    [
        ("interrupted_power", "1E3", 1000.0),
        ("interrupted_power", ".5", 0.5),
        ("interrupted_power", " +5. ", 5.0),
        ("interrupted_power", "0", 0.0),
        ("interrupted_power", "-0", -0.0),
        ("interrupted_power", "INF", math.inf),
        ("interrupted_power", "-INF", -math.inf),
        ("interrupted_power", "NaN", math.nan),
        ("interrupted_power", "0.12345678901234567890123", 0.12345678901234568),
        ("must_study", "1", True),
        ("must_study", "0", False),
        ("must_study", " false\n", False),
        ("start_date_time", "2026-03-01T12:00:00Z", NOON),
        (
            "start_date_time",
            "2026-03-01T13:00:00+01:00",
            NOON.astimezone(timezone(timedelta(hours=1))),
        ),
        ("start_date_time", "2026-03-01T12:00:00", NOON.replace(tzinfo=None)),
        ("start_date_time", "2026-03-01T12:00:00.123456789Z", NOON.replace(microsecond=123456)),
        ("start_date_time", "2026-02-28T24:00:00Z", NOON.replace(hour=0)),
        ("duration", "P1Y", cim.Duration("P1Y")),
        ("duration", "PT0.5S", cim.Duration(timedelta(milliseconds=500))),
        ("name", "", ""),
        ("name", "  ", "  "),
        ("name", " a&#13;\n\tb ", " a\r\n\tb "),
    ],
)
@pytest.mark.filterwarnings("error")
def test_a_value_is_read_and_keeps_its_spelling(field, text, value, is_ordinary):
    form, key, _ = with_text(field, text)
    if not is_ordinary:
        form = changed(
            "<cim:IdentifiedObject.mRID>", "<!----><cim:IdentifiedObject.mRID>", text=form
        )
    dataset = cim.read(form.encode(), strict=True)
    streamed = next(obj for obj in cim.stream(form.encode()) if obj.id == key)
    assert repr(getattr(dataset.get(key), field)) == repr(value) == repr(getattr(streamed, field))
    assert content(written(dataset)) == content(form)


BAD = [
    ("interrupted_power", "12,5"),
    ("interrupted_power", "1_000"),
    ("interrupted_power", "nan(ind)"),
    ("interrupted_power", "inf"),
    ("interrupted_power", "١٢"),
    ("interrupted_power", ""),
    ("interrupted_power", "1<cim:b/>"),
    ("must_study", "yes"),
    ("must_study", "True"),
    ("equipment", ""),
    ("equipment", "#_"),
    ("duration", "15"),
    ("duration", "P"),
    ("start_date_time", "01.03.2026"),
    ("start_date_time", "2026-02-30T12:00:00Z"),
    ("start_date_time", "9999-12-31T24:00:00Z"),
    ("contingent_status", "broken"),
]


@pytest.mark.parametrize(("field", "text"), BAD)
def test_a_bad_value_is_none_with_a_warning_and_is_written_back(field, text):
    form, key, _ = with_text(field, text)
    with pytest.warns(cim.ReadWarning, match="read as None") as warnings:
        dataset = cim.read(form.encode())
    assert [warning.filename for warning in warnings] == [__file__]
    assert getattr(dataset.get(key), field) is None
    assert len(cim.extras(dataset.get(key))) == 1
    assert content(written(dataset)) == content(form)
    with pytest.warns(cim.ReadWarning, match="read as None"):
        assert list(cim.stream(form.encode())) == list(dataset)


@pytest.mark.parametrize(("field", "text"), BAD)
def test_a_bad_value_is_a_finding_with_file_and_line(cli, field, text):
    form, key, line = with_text(field, text)
    line -= field == "contingent_status"  # Its tag begins a line before its value.
    Path("in.xml").write_text(form, "utf-8")
    outcome = cli("validate", "in.xml", "--format", "json")
    findings = json.loads(outcome.out)["findings"]
    places = [(f["file"], f["line"], f["object"]) for f in findings if f["severity"] == "error"]
    assert outcome.status == 1
    assert ("in.xml", line, key) in places
    for strictly in (cim.read, cim.read_all, lambda *a, **k: list(cim.stream(*a, **k))):
        with pytest.raises(cim.ReadError, match=f"^in.xml:{line}: .* {key}: "):
            strictly("in.xml", strict=True)


def errors(dataset):
    return [(f.line, f.object) for f in dataset.validate().findings if f.severity == "error"]


def test_a_second_value_is_a_finding_and_the_first_one_counts():
    second = PROBABILITY.replace("0.5", "0.75")
    form = changed(PROBABILITY, f"{PROBABILITY}\n{second}")
    with pytest.warns(cim.ReadWarning, match="probability has a second value"):
        dataset = cim.read(form.encode())
    assert dataset.get("trip").probability == 0.5
    assert [extra.value for extra in cim.extras(dataset.get("trip"))] == ["0.75"]
    assert errors(dataset) == [(line_of(second, form), "trip")]
    assert content(written(dataset)) == content(form)


def test_two_objects_with_one_id_stay_two():
    twin = TRIP.replace("0.5", "0.75")
    form = changed(TRIP, TRIP + twin)
    dataset = read(form)
    assert [obj.probability for obj in list(dataset)[1:]] == [0.5, 0.75]
    assert (line_of(twin, form), "trip") in errors(dataset)
    assert content(written(dataset)) == content(form)


def test_an_mrid_that_differs_from_the_identifier_is_a_finding():
    form = changed(">trip<", ">other<")
    dataset = read(form)
    assert (dataset.get("trip").mrid, dataset.get("other")) == ("other", None)
    (finding,) = [f for f in dataset.validate().findings if "other" in f.message]
    assert (finding.file, finding.line) == ("<bytes>", line_of(TRIP, CLEAN))
    assert content(written(dataset)) == content(form)


def test_nothing_absent_is_given_a_value_and_one_warning_tells_of_all():
    must_study = "<cim:Contingency.mustStudy>true</cim:Contingency.mustStudy>"
    form = changed(must_study, "", "outOfService", "broken")
    with pytest.warns(cim.ReadWarning, match="element: .*broken.* lists them all") as warnings:
        dataset = cim.read(form.encode())
    assert len(warnings) == 1
    assert dataset.get("trip").must_study is None
    assert content(written(dataset)) == content(form)


def test_a_field_is_missing_only_if_no_block_has_it():
    with pytest.raises(cim.ReadError, match="ContingencyOwner is missing"):
        cim.read(changed("ContingencyOwner", "Other", text=IN_BLOCKS).encode(), strict=True)
