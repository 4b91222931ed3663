import pytest

import cimprofiles as cim
from tests.runtime.documents import (
    CIM100,
    CLEAN,
    CO_IRI,
    ELEMENT,
    HEADER,
    IN_BLOCKS,
    NAME,
    NESTED,
    PROBABILITY,
    TRIP,
    UCA,
    changed,
    document,
    network_code,
    read,
)

WITH_AND_WITHOUT_BINDINGS = pytest.mark.parametrize(
    "header",
    [HEADER, HEADER.replace(CO_IRI, "urn:other").replace(">CO<", ">XX<")],
    ids=["typed", "untyped"],
)


def changes(old, new, **options):
    return read(old).compare(read(new), **options).changes


@WITH_AND_WITHOUT_BINDINGS
@pytest.mark.parametrize(
    ("old", "new", "is_equal"),
    [
        ("1.2345678", "1.234567", True),
        ("1.234568", "1.234567", False),
        ("-1.2345679", "-1.234567", True),
        ("0.00012345678", "1.234567E-4", True),
        ("0.99999999", "1", False),
        ("1.1", "1.1000000001", True),
        ("1.5", "-1.5", False),
    ],
)
def test_floats_compare_by_seven_digits(header, old, new, is_equal):
    a, b = (changed(HEADER, header, ">0.5<", f">{number}<") for number in (old, new))
    assert read(a).compare(read(b)).is_equal == is_equal
    assert not read(a).compare(read(b), exact=True).is_equal


@pytest.mark.parametrize(
    ("old", "new"), [("NaN", "NaN "), ("INF", "+INF"), ("0", "-0.0"), ("1E3", "1000")]
)
def test_one_number_in_two_spellings_is_exactly_equal(old, new):
    assert not changes(changed(">0.5<", f">{old}<"), changed(">0.5<", f">{new}<"), exact=True)


@WITH_AND_WITHOUT_BINDINGS
@pytest.mark.parametrize(
    "variant",
    [
        document(TRIP, ELEMENT, HEADER),
        changed("csa:", "other:", "xmlns:csa", "xmlns:other"),
        changed(CIM100, UCA, "http://entsoe.eu/ns/csa#", "https://cim4.eu/ns/nc#"),
        changed('rdf:ID="_', 'rdf:about="urn:uuid:', '"#_', '"urn:uuid:'),
        changed("#_first", "#_swap", "#_second", "#_first", "#_swap", "#_second"),
        changed(PROBABILITY, PROBABILITY * 2),
        changed("<rdf:RDF", '<rdf:RDF xml:base="urn:base"', '"#_trip', '"urn:base#trip'),
        changed("<rdf:RDF", f'<rdf:RDF xml:base="{CIM100[:-1]}"', f'"{CIM100}Cont', '"#Cont'),
        changed(NAME, "", 'ID="_trip"', 'ID="_trip" cim:IdentifiedObject.name="Störung A &amp; B"'),
        NESTED,
        IN_BLOCKS,
    ],
    ids=[
        "order",
        "prefix",
        "alias",
        "identifier",
        "values",
        "repeat",
        "base",
        "literal",
        "attribute",
        "nested",
        "blocks",
    ],
)
def test_form_makes_no_difference(header, variant):
    old = CLEAN.replace(HEADER, header)
    new = variant.replace(CO_IRI, "urn:other").replace(">CO<", ">XX<")
    new = variant if header == HEADER else new
    assert (read(new).profile is None) == (header != HEADER)
    assert changes(old, new, exact=True) == changes(new, old, exact=True) == []


def test_objects_added_removed_and_changed_come_with_their_values():
    trip = changed(">0.5<", ">2<", "#_second", "#_third", NAME, "", text=TRIP)
    extra = '<x:Note rdf:ID="_note"><x:Note.text>hello</x:Note.text></x:Note>'
    removed, edited, added = changes(CLEAN, document(HEADER, trip, extra))
    assert removed[:4] == ("removed", "element", None, "ContingencyEquipment")
    assert ("ContingencyEquipment.Equipment", [cim.Ref("line")], []) in removed.values
    assert edited.kind == "changed"
    assert sorted(edited.values) == [
        ("Contingency.AssessedElement", [cim.Ref("second")], [cim.Ref("third")]),
        ("Contingency.probability", [0.5], [2.0]),
        ("IdentifiedObject.name", ["Störung A & B"], []),
    ]
    assert added == ("added", "note", None, "Note", [("urn:vendor#Note.text", [], ["hello"])])


@pytest.mark.parametrize(
    ("old", "new", "label"),
    [
        ("csa:OrdinaryContingency", "csa:OutOfRangeContingency", "rdf:type"),
        ("cim:Contingency.must", "csa:Contingency.must", f"{UCA}Contingency.mustStudy"),
        (">0.5<", ">0,5<", "Contingency.probability"),
        (PROBABILITY, PROBABILITY + PROBABILITY.replace("0.5", "7"), "Contingency.probability"),
        (".outOfService", ".inService", "ContingencyEquipment.contingentStatus"),
        (NAME, NAME + "<x:colour></x:colour>", "urn:vendor#colour"),
        (NAME, NAME.replace("name>S", 'name xml:lang="de">S'), "IdentifiedObject.name@de"),
    ],
)
def test_what_no_field_shows_counts_too(old, new, label):
    (change,) = changes(CLEAN, changed(old, new))
    assert label in [value.property for value in change.values]


@WITH_AND_WITHOUT_BINDINGS
def test_text_that_looks_like_a_number_stays_text(header):
    def named(name, code):
        return changed(HEADER, header, "Störung A &amp; B", name, NAME[:26], f"{code}{NAME[:26]}")

    assert changes(named("1.10", ""), named("1.1", ""))
    assert changes(named("", "<x:n>12345678</x:n>"), named("", "<x:n>12345679</x:n>"))
    assert changes(named("", "<x:n>007</x:n>"), named("", "<x:n>7</x:n>"))


@pytest.mark.parametrize(
    ("new", "is_equal"),
    [
        ("2026-03-01T13:00:00+01:00", True),
        ("2026-03-01T12:00:00.000000000Z", True),
        ("2026-03-01T12:00:00.000000001Z", False),
        ("2026-03-01T12:00:00", False),
    ],
)
def test_times_compare_as_instants(new, is_equal):
    old, new = (
        network_code(
            "https://ap.cim4.eu/SecurityAnalysisResult/2.4",
            '<nc:BaseCasePowerFlowResult rdf:ID="_r">'
            f"<nc:PowerFlowResult.atTime>{time}</nc:PowerFlowResult.atTime>"
            "</nc:BaseCasePowerFlowResult>",
        )
        for time in ("2026-03-01T12:00:00Z", new)
    )
    assert (not changes(old, new)) == is_equal


def test_anonymous_objects_compare_by_content():
    def located(*parts):
        return TRIP.replace(NAME, f"<x:at><x:Address>{''.join(parts)}</x:Address></x:at>")

    town, street = "<x:town>Ulm</x:town>", "<x:street>High</x:street>"
    old = document(HEADER, ELEMENT, located(town, street), f"<x:Free>{town}{street}</x:Free>")
    new = document(HEADER, f"<x:Free>{street}{town}</x:Free>", located(street, town), ELEMENT)
    assert changes(old, new) == []
    (change,) = changes(old, new.replace(located(street, town), located(town)))
    assert (change.object, change.values[0].new) == ("trip", [{"urn:vendor#town": ["Ulm"]}])


def test_edits_in_python_are_seen():
    old, new = read(NESTED), read(NESTED)
    new.get("trip").must_study = False
    (change,) = old.compare(new).changes
    assert change.values == [("Contingency.mustStudy", [True], [False])]


def test_headers_are_listed_but_do_not_count():
    comparison = read(CLEAN).compare(read(changed(">1<", ">2<", 'uuid:model"', 'uuid:next"')))
    assert comparison.is_equal
    assert comparison.header == [("id", ["model"], ["next"]), ("version", [1], [2])]


def test_a_difference_model_is_not_compared_as_if_it_were_empty():
    difference = read(CLEAN).compare(read(CLEAN)).to_difference()
    with pytest.raises(cim.CimError, match="is a DifferenceModel; apply it"):
        difference.compare(difference)
