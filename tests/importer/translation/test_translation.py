import pytest

from tests.importer.rdfs import association, attribute, cls, enumeration, primitive, role

WIDGET = cls("Widget")
COMMENT = "<rdfs:comment>{}</rdfs:comment>"


def test_the_yaml_is_what_a_person_would_write(imported):
    result = imported(
        cls("Owner", stereotype=None),
        cls("acme:Gadget", "Widget"),
        cls("Widget", more=COMMENT.format("A thing.")),
        attribute("Widget.size", "Size", "1"),
        attribute("acme:Widget.scale", "UnitMultiplier"),
        association("Widget.Owner", "Owner.Widgets", "1", "1..n"),
        enumeration("Size", "small", "no", "008"),
        enumeration("UnitMultiplier", "k", "M"),
    )
    assert result.warnings == ""
    assert result.text == """\
format: 1
name: Widgets
keyword: W
version: "1.0"
iri: https://ap-voc.cim4.eu/Widgets/1.0
version_info: "1.0"

namespaces:
  acme: https://acme.example/ns#
headers: [DM@3.0]
former_headers: [DH@2.3]

use: [String, iec-452, R:NC:ALL:wasAttributedTo:usage, R:NC:ALL:NA:serialization]

classes:
  Widget:
    description: A thing.
    attributes:
      size: {type: Size, mult: 1..1}
      acme:scale: {type: UnitMultiplier, mult: 0..1}
    associations:
      Owner: {to: Owner, mult: 1..1, from: 1..*, inverse: Widgets}
  acme:Gadget: {parent: Widget}
  Owner: {abstract: true}

enumerations:
  Size:
    literals: [small, "no", "008"]
  UnitMultiplier: {only: [k, M]}
"""
    assert [literal.code for literal in result.profile.enumerations[0].literals] == [3, 6]


@pytest.mark.parametrize(
    "block, warning, written",
    [
        (attribute("Widget.a", domain=None), "Widget.a has no domain; took Widget", " a: {type"),
        (attribute("Thing.a", domain=None), "Thing.a has no domain; left out", "Widget: {}"),
        (attribute("Widget.a ", "String "), "took stray spaces out", " a: {type: String,"),
        (attribute("Widget.a", mult=None), "no readable multiplicity", "mult: 0..1"),
        (attribute("Widget.a", mult="2..1"), "allows no value", "mult: 0..1"),
        (attribute("Widget.a", "Nothing"), "the unknown type Nothing; left out", "Widget: {}"),
        (attribute("Widget.größe"), "is not a usable name; left out", "Widget: {}"),
        (cls("Part", "Whole"), "Whole is not defined", "Whole: {abstract: true}"),
        (cls("Part", "String"), "cannot be the parent of Part", "Part: {}"),
        (primitive("Colour"), "the primitive Colour is unknown", "Colour: {xsd: string}"),
        (enumeration("Kind"), "Kind has no literal", "Kind: {xsd: iri}"),
        (role("Widget.Next", "Widget", "1", None, "Yes"), "has no inverse role", "from: 0..*"),
        (role("Widget.Last", "Widget", "1", None, "No"), "of no role in use", "Widget: {}"),
        (
            role("Widget.Parts", "Widget", "0..n", "Widget.Whole", None)
            + role("Widget.Whole", "Widget", "0..1", "Widget.Parts", None),
            "neither end has AssociationUsed; took Widget.Whole",
            "Whole: {to: Widget, mult: 0..1, from: 0..*, inverse: Parts}",
        ),
        (
            cls("Part", more=COMMENT.format("&lt;b&gt;Area&lt;/b&gt; in m&amp;#178;, a &lt; b")),
            "took markup out of the comment of Part",
            "Area in m², a < b",
        ),
        ('<rdf:Description rdf:about="#x" rdfs:label="x"/>', "x is no class", "Widget: {}"),
    ],
    ids=lambda value: value[:30],
)
def test_a_fault_gives_a_warning_with_its_line_and_a_sound_profile(
    imported, block, warning, written
):
    result = imported(WIDGET, block)
    assert any(w.startswith("w.rdf:4: ") and warning in w for w in result.warnings.splitlines())
    assert written in result.text
    assert "Widget" in [c.name for c in result.profile.classes]


def test_the_version_comes_from_the_iri(imported):
    result = imported(WIDGET, version="1.1", info="2.2.4")
    assert "versionInfo says 2.2.4 and the IRI 1.1" in result.warnings
    assert result.profile.spec.version == "1.1" and "2.2.4" not in result.text


def test_what_has_no_place_in_yaml_is_named(imported):
    result = imported(cls("Widget", more="<rdfs:seeAlso>x</rdfs:seeAlso>"))
    assert result.warnings == "w.rdf: not carried over: seeAlso"


def test_descriptions_can_be_left_out(imported):
    block = cls("Widget", more=COMMENT.format("A thing."))
    assert "A thing" not in imported(block, descriptions=False).text


def test_the_older_dialect_wraps_fixed_values(imported):
    block = attribute("Widget.a", more='<cims:isFixed rdfs:Literal="M"/>')
    assert "a: {type: String, mult: 0..1, fixed: M}" in imported(WIDGET, block).text


def test_two_spellings_of_a_namespace_both_stay(imported):
    old = "http://iec.ch/TC57/CIM100#Part"
    classes = imported(WIDGET, cls(old, "Widget")).profile.classes
    assert [c.term.iri for c in classes] == ["https://cim.ucaiug.io/ns#Widget", old]


def test_a_common_enumeration_can_gain_literals(imported):
    result = imported(WIDGET, enumeration("UnitMultiplier", "k", "M", "ronna"))
    (units,) = result.profile.enumerations
    assert {lit.name: lit.code for lit in units.literals} == {"k": 3, "M": 6, "ronna": None}


def test_collisions_are_settled_whatever_the_order_of_the_file(imported):
    blocks = [
        *(WIDGET, cls("acme:Widget"), cls("Part", "Widget")),
        *map(attribute, ["Widget.name", "acme:Widget.name", "Part.name", "Widget.Name"]),
        enumeration("Kind", "a-b", "a_b"),
    ]
    for order in (blocks, blocks[::-1]):
        result = imported(*order)
        profile = result.profile
        items = (*profile.classes, *profile.properties, *profile.enumerations[0].literals)
        assert {str(item.term): item.python for item in items} == {
            "cim:Widget": "Widget",
            "acme:Widget": "AcmeWidget",
            "cim:Part": "Part",
            "cim:Widget.Name": "name",
            "cim:Widget.name": "name_2",
            "acme:Widget.name": "acme_name",
            "cim:Part.name": "part_name",
            "cim:Kind.a-b": "a_b",
            "cim:Kind.a_b": "a_b_2",
        }
        result.path.unlink()
