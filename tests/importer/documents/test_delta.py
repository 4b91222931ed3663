from pathlib import Path

from hypothesis import given, settings, strategies as st

from tests.importer.models import types_of
from tests.importer.rdfs import association, attribute, cls, enumeration

MANY = [cls("Widget"), *(attribute(f"Widget.a{n}") for n in range(20))]
RULES = """
rules:
  first: {class: Widget, required: a0}
  second: {class: Widget, required: a1}
"""


def test_a_close_version_lists_its_changes_and_drops_rules_that_name_what_is_gone(imported):
    first = imported(*MANY)
    first.path.write_text(first.text + RULES)
    blocks = (MANY[0], *MANY[2:-1], attribute("Widget.a19", mult="1"), cls("Part"))
    second = imported(*blocks, version="1.1")
    assert "extends: W@1.0" in second.text
    assert second.text.endswith("""
remove: [Widget.a0, first]

classes:
  Widget:
    attributes:
      a19: {mult: 1..1}
  Part: {}
""")
    assert "removed the inherited rule first" in second.warnings
    assert {rule.id for rule in second.profile.rules} & {"first", "second"} == {"second"}
    second.edit("first]", "first, second]")
    second.edit("{mult: 1..1}", "{mult: 1..1}\n      a5: {python: fifth}")
    edited = second.text
    assert imported(*blocks, version="1.1").text == edited


def test_a_distant_version_is_written_whole(imported):
    first = imported(*MANY)
    first.path.write_text(first.text + RULES)
    second = imported(cls("Part"), version="2.0")
    assert "extends" not in second.text and "copy the rules that hold" in second.warnings


@st.composite
def versions(draw):
    def maybe(*choices):
        return draw(st.sampled_from(["", *choices]))

    common = [attribute(f"IdentifiedObject.{name}") for name in ("name", "description")]
    return [
        cls("IdentifiedObject", stereotype=None),
        *common,
        attribute("IdentifiedObject.mRID", mult=maybe("1") or "0..1"),
        cls("Part", maybe("Widget", "IdentifiedObject"), maybe("concrete"), maybe(DESCRIBED)),
        maybe(cls("Named", "IdentifiedObject")),
        maybe(cls("Extra"), cls("acme:Extra"), enumeration("Extra", "a")),
        maybe(
            attribute("Part.x"),
            attribute("Part.x", mult="1..n", more=DESCRIBED),
            attribute("acme:Part.x", domain="Part"),
            attribute("x", domain="Part"),
            association("Part.x", "Widget.Part"),
            association("Part.x", "Widget.Parts", "1", "1"),
        ),
        enumeration("Kind", "a", *draw(st.sets(st.sampled_from("bc")).map(sorted))),
        maybe(*(enumeration("UnitMultiplier", *s.split()) for s in ("k", "k M", "k M q", "q r"))),
        maybe(attribute("Widget.scale", "UnitMultiplier")),
    ]


DESCRIBED = "<cims:stereotype>Description</cims:stereotype>"


@settings(max_examples=15)
@given(versions(), versions())
def test_the_changes_give_the_same_model_as_the_whole(imported, first, second):
    for path in Path("out").rglob("*.yaml"):
        path.unlink()
    whole = types_of(imported(*MANY, *second, version="1.1").profile)
    Path("out/widgets/1.1.yaml").unlink()
    imported(*MANY, *first)
    delta = imported(*MANY, *second, version="1.1")
    assert "extends: W@1.0" in delta.text
    assert types_of(delta.profile) == whole
