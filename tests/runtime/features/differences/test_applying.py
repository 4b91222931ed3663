import subprocess
import sys
import zipfile
from importlib import import_module

import pytest
from hypothesis import given, settings, strategies as st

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
    content,
    document,
    line_of,
    network_code,
    read,
    written,
)

DM = "http://iec.ch/TC57/61970-552/DifferenceModel/1#"
DOUBLED = PROBABILITY.replace("0.5", "1")
TO_LINE = '<cim:ContingencyEquipment.Equipment rdf:resource="#_line"/>'
TO_CABLE = TO_LINE.replace("line", "cable")


def about(key, *statements):
    return f'<rdf:Description rdf:about="#_{key}">\n{"".join(statements)}\n</rdf:Description>\n'


def difference(reverse="", forward="", preconditions="", supersedes="model"):
    return document(f"""<dm:DifferenceModel xmlns:dm="{DM}" rdf:about="urn:uuid:next">
        <md:Model.Supersedes rdf:resource="urn:uuid:{supersedes}"/>
        <dm:preconditions rdf:parseType="Statements">{preconditions}</dm:preconditions>
        <dm:reverseDifferences rdf:parseType="Statements">{reverse}</dm:reverseDifferences>
        <dm:forwardDifferences rdf:parseType="Statements">{forward}</dm:forwardDifferences>
        </dm:DifferenceModel>""")


DOUBLING = difference(about("trip", PROBABILITY), about("trip", DOUBLED))


def objects_of(text):
    return {path: n for path, n in content(text).items() if "FullModel" not in str(path[2:3])}


def same_content(shared, first, second):
    command = [sys.executable, shared / "tools/same_content.py", first, second]
    return subprocess.run(command, capture_output=True).returncode == 0


def test_official_difference_models_are_written_back_the_same(shared, tmp_path):
    paths = sorted((shared / "samples/difference").glob("*diff.xml"))
    assert len(paths) == 4
    for path in paths:
        cim.read(path).write(tmp_path / "out.xml")
        assert same_content(shared, path, tmp_path / "out.xml"), path


def test_the_official_difference_applies_and_is_undone(shared):
    folder = shared / "samples/difference"
    base, model = cim.read(folder / "FullGrid_OP.xml"), cim.read(folder / "FullGrid_OP_diff.xml")
    result = base.apply(model)
    assert [change.values for change in base.compare(result).changes] == [
        [("IdentifiedObject.description", ["SET_PNT_1"], ["SET_PNT_1 test"])],
        [("AnalogLimit.value", ["99"], ["100"])],
    ]
    assert result.header.id == model.header.id
    restored = read(written(result)).apply(model, reverse=True)
    assert restored.header.id == base.header.id
    assert objects_of(written(restored)) == objects_of((folder / "FullGrid_OP.xml").read_bytes())


@pytest.mark.parametrize(
    ("base", "model"),
    [("EQ_BD_2", "MicroGrid-BD-MAS-diff"), ("NL_GL_001", "MicroGrid-NL-MAS-GL_diff")],
)
def test_official_differences_that_add_and_remove_objects_are_undone(shared, base, model):
    with zipfile.ZipFile(shared / "samples/TC1.zip") as archive:
        (text,) = [archive.read(n) for n in archive.namelist() if n.endswith(f"{base}.xml")]
    model = cim.read(shared / f"samples/difference/{model}.xml")
    result = read(written(read(text).apply(model)))
    assert "added" in [change.kind for change in read(text).compare(result).changes]
    assert objects_of(written(result.apply(model, reverse=True))) == objects_of(text)


PROPERTIES = {
    "csa:Contingency.probability": [">0.5", ">1.2345678", ">1.2345671", ">NaN", ">12,5", ">"],
    "cim:IdentifiedObject.name": [">a", "> a ", ">&lt;&#13;", ">", ' xml:lang="de">a'],
    "cim:Contingency.mustStudy": [">true", ">false"],
    "csa:Contingency.AssessedElement": [f' rdf:resource="#_{key}">' for key in "abx"],
    "cim:ContingencyEquipment.contingentStatus": [
        f' rdf:resource="{CIM100}ContingencyEquipmentStatusKind.{literal}">'
        for literal in ("inService", "outOfService", "unheardOf")
    ],
    "x:colour": [">red", ">1.00000001", ">1.0", "><x:Shade><x:depth>2</x:depth></x:Shade>"],
}
STATEMENTS = [f"<{name}{rest}</{name}>" for name, rests in PROPERTIES.items() for rest in rests]
CLASSES = ["csa:OrdinaryContingency", "cim:ContingencyEquipment", "x:Thing", "rdf:Description"]
BODIES = st.tuples(
    st.sampled_from(CLASSES), st.lists(st.sampled_from(STATEMENTS), max_size=5, unique=True)
)


@st.composite
def pairs(draw):
    """Two sets of objects, of which the second keeps, changes, drops and adds some."""
    old = draw(st.dictionaries(st.sampled_from("abcde"), BODIES, max_size=4))
    new = {
        key: (kind, draw(BODIES)[1] if draw(st.booleans()) else statements)
        for key, (kind, statements) in old.items()
        if draw(st.integers(0, 3))
    }
    return old, new | draw(st.dictionaries(st.sampled_from("abcde"), BODIES, max_size=2))


def as_file(objects, header):
    blocks = [
        f'<{kind} rdf:about="#_{key}">{"".join(statements)}</{kind}>'
        for key, (kind, statements) in objects.items()
        if statements or kind != "rdf:Description"
    ]
    return document(header, *blocks)


@settings(max_examples=100)
@given(
    pairs(), st.sampled_from([HEADER, HEADER.replace(CO_IRI, "urn:x").replace(">CO<", "><"), ""])
)
def test_applying_the_comparison_of_two_datasets_to_the_first_gives_the_second(pair, header):
    old_text, new_text = as_file(pair[0], header), as_file(pair[1], header.replace("model", "next"))
    old, new = read(old_text), read(new_text.replace(CIM100, UCA))

    model = read(written(old.compare(new, exact=True).to_difference()))
    result = written(old.apply(model))
    assert objects_of(result) == objects_of(new_text)
    assert objects_of(written(read(result).apply(model, reverse=True))) == objects_of(old_text)

    model = old.compare(new).to_difference()
    assert old.apply(model).compare(new).is_equal
    assert new.apply(model, reverse=True).compare(old).is_equal
    assert written(old) == written(read(old_text))


def test_the_result_keeps_the_order_spelling_and_unknown_data_of_the_base():
    base = changed(
        CIM100, UCA, ">true<", ">1<", NAME, NAME + "<!-- why --><x:colour>red</x:colour>"
    )
    expected = written(read(base.replace(">0.5<", ">1<")))
    result = written(read(base).apply(read(DOUBLING)))
    assert result.partition(b"</md:FullModel>")[2] == expected.partition(b"</md:FullModel>")[2]


def test_the_result_is_typed_and_shares_nothing_with_the_base():
    base = read(CLEAN)
    result = base.apply(read(difference(about("element", TO_LINE), about("element", TO_CABLE))))
    assert result.get("element").equipment == cim.Ref("cable")
    result.get("trip").assessed_element.clear()
    assert written(base) == written(read(CLEAN))


@pytest.mark.parametrize("base", [NESTED, IN_BLOCKS], ids=["nested", "blocks"])
def test_objects_in_any_shape_are_edited(base):
    for model, expected in [
        (DOUBLING, changed(">0.5<", ">1<")),
        (difference(ELEMENT), document(HEADER, TRIP)),
        (difference(TRIP), document(HEADER, ELEMENT)),
    ]:
        assert read(written(read(base).apply(read(model)))).compare(read(expected)).is_equal


def test_the_result_supersedes_the_base_in_its_own_kind_of_header():
    old, new = read(CLEAN), read(changed(">0.5<", ">1<"))
    new.revise()
    assert old.apply(read(written(old.compare(new).to_difference()))) == new
    base = read(network_code("https://ap.cim4.eu/SecurityAnalysisResult/2.5"))
    assert base.apply(read(difference())).header.replaces == [cim.Ref("model")]


def test_a_file_edited_in_place_gets_a_difference_with_an_identifier_of_its_own():
    old, new = read(CLEAN), read(changed(">0.5<", ">1<"))
    model = old.compare(new).to_difference()
    result = old.apply(model)
    assert result.header.identifier == f"urn:uuid:{model.header.id}" != old.header.identifier
    assert written(model) == written(old.compare(new).to_difference())
    assert new.apply(model, reverse=True) == old


def test_a_header_that_is_not_first_keeps_its_place():
    result = written(read(document(ELEMENT, HEADER, TRIP)).apply(read(difference(ELEMENT))))
    assert result.index(b"<md:FullModel") < result.index(b"<csa:OrdinaryContingency")


def test_a_reverse_statement_needs_only_seven_digits():
    assert read(changed(">0.5<", ">0.50000001<")).apply(read(DOUBLING)).get("trip").probability == 1


def test_a_property_may_be_removed_under_its_class():
    removal = f'<csa:OrdinaryContingency rdf:about="#_trip">{NAME}</csa:OrdinaryContingency>'
    assert read(CLEAN).apply(read(difference(removal))).compare(read(changed(NAME, ""))).is_equal


@pytest.mark.parametrize(
    ("model", "conflict"),
    [
        (difference(supersedes="other"), "supersedes other, but the base is model"),
        (
            difference(about("trip", DOUBLED)),
            "a reverse statement does not hold: OrdinaryContingency trip should have"
            " Contingency.probability '1', but has '0.5'",
        ),
        (difference(about("absent", NAME)), "object absent is not in the base"),
        (difference(preconditions=about("trip", DOUBLED)), "a precondition does not hold"),
        (difference(TRIP.replace("Ordinary", "Exceptional")), "is no ExceptionalContingency"),
        (difference(forward=TRIP), "trip is to be added, but the base has it already"),
        (difference(TRIP.replace(NAME, "")), "the base also has its IdentifiedObject.name"),
    ],
)
def test_what_does_not_hold_is_named(model, conflict):
    with pytest.raises(cim.ApplyError) as caught:
        read(CLEAN).apply(read(model))
    (found,) = caught.value.conflicts
    assert conflict in found


def test_a_conflict_has_its_line(tmp_path):
    (tmp_path / "d.xml").write_text(DOUBLING, "utf-8")
    with pytest.raises(cim.ApplyError, match=f"d.xml:{line_of(DOUBLED, DOUBLING)}: a forward"):
        read(CLEAN).apply(cim.read(tmp_path / "d.xml"), reverse=True)


def test_preconditions_speak_of_the_state_before_the_difference():
    old, new = about("trip", PROBABILITY), about("trip", DOUBLED)
    model = read(difference(old, new, preconditions=old))
    result = read(CLEAN).apply(model)
    assert result.apply(model, reverse=True).compare(read(CLEAN)).is_equal
    with pytest.raises(cim.ApplyError, match="precondition"):
        result.apply(read(difference(old, new, preconditions=new)), reverse=True)


@pytest.mark.parametrize(
    ("model", "reason"),
    [
        (CLEAN, "is not a difference model"),
        (DOUBLING.replace("</rdf:RDF>", TRIP + "</rdf:RDF>"), "trip outside its difference model"),
        (DOUBLING.replace("forwardDifferences", "forward"), "dm:forward is no known list"),
    ],
)
def test_what_is_no_usable_difference_model_is_refused(model, reason):
    with pytest.raises(cim.CimError, match=reason):
        read(CLEAN).apply(read(model))


def test_compounds_made_in_python_count_as_parts_of_their_object(bindings_from):
    package = bindings_from("""
        format: 1
        name: Post
        keyword: PO
        version: "1.0"
        iri: https://example.org/Post/1.0
        headers: [DM@2.4]
        classes:
          Address:
            stereotypes: Compound
            attributes:
              town: {type: String, mult: 0..1}
          Site:
            attributes:
              address: {type: Address, mult: 0..1}
        """)
    post = import_module(package.profiles()["PO@1.0"])

    def site_in(town):
        address = post.Address(id="address", town=town)
        return post.new([post.Site(id="site", address=package.Ref.to(address)), address])

    old, new = site_in("Ulm"), site_in("Graz")
    assert old.compare(package.read(written(old))).is_equal
    (change,) = old.compare(new).changes
    assert change.object == "site"
    result = old.apply(package.read(written(old.compare(new).to_difference())))
    assert (len(result), result.resolve(result.get("site").address).town) == (2, "Graz")
