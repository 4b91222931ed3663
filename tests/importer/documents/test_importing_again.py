from tests.importer.rdfs import association, attribute, cls, enumeration

WIDGET = (cls("Widget"), attribute("Widget.size"), attribute("Widget.colour"))
RULES = """
# Agreed in the working group.
rules:
  size-given: &given  # for now
    class: Widget
    required: size
  size-given-too: *given
"""


def test_the_same_rdfs_leaves_an_edited_file_as_it_is(imported):
    result = imported(*WIDGET)
    result.edit("format: 1", "# Ours.\nformat: 1")
    result.edit("size: {type: String,", "size: {python: extent,   type: String,")
    result.edit("headers: [DM@3.0]", "headers: DM@2.4")
    result.edit("iec-452, ", "")
    result.edit("\nclasses:", RULES + "\nclasses:")
    edited = result.text
    assert imported(*WIDGET).warnings == ""
    assert result.text == edited


def test_a_changed_rdfs_changes_only_the_lines_it_must(imported):
    result = imported(*WIDGET)
    result.edit(
        "size: {type: String, mult: 0..1}", "size: {type: String, mult: 0..1, python: x}  # s"
    )
    result.edit("      colour:", "      # Going away?\n      colour:")
    result.edit("\nclasses:", RULES + "\nclasses:")
    before = result.text
    again = imported(WIDGET[0], attribute("Widget.size", mult="1"), attribute("Widget.mass"))
    assert again.text == before.replace("0..1, python", "1..1, python").replace(
        "      # Going away?\n      colour: {type: String, mult: 0..1}\n",
        "      mass: {type: String, mult: 0..1}\n      # Going away?\n",
    )
    assert "Widget.size had mult: 0..1, and now has 1..1" in again.warnings
    assert "took out Widget.colour" in again.warnings


def test_a_marked_line_holds_against_the_rdfs(imported):
    result = imported(*WIDGET)
    result.edit("size: {type: String, mult: 0..1}", "size: {type: Float, mult: 1}  # keep: erratum")
    result.edit("classes:\n", "classes:\n  Extra: {}  # keep\n")
    edited = result.text
    assert imported(*WIDGET).text == edited


def test_additions_in_a_namespace_of_their_own_stay(imported):
    result = imported(*WIDGET)
    result.edit("headers:", "namespaces: {my: 'https://my.example/#'}\nheaders:")
    result.edit("      colour:", "      my:note: {type: String, mult: 0..1}\n      colour:")
    result.edit(
        "classes:\n", "classes:\n  my:Part:\n    attributes:\n      a: {type: Float, mult: 1}\n"
    )
    edited = result.text
    assert imported(*WIDGET).text == edited


def test_an_addition_to_a_common_class_leaves_it_whole(imported):
    blocks = [cls("IdentifiedObject", stereotype=None), cls("Widget", "IdentifiedObject")]
    for name, mult in (("mRID", "1"), ("name", "0..1"), ("description", "0..1")):
        blocks.append(attribute(f"IdentifiedObject.{name}", mult=mult))
    result = imported(*blocks)
    result.edit("use: [", "use: [IdentifiedObject, ")
    addition = "  IdentifiedObject:\n    attributes:\n      tag: {type: String, mult: 1}  # keep\n"
    result.edit("classes:\n", "classes:\n" + addition)
    names = [prop.name for prop in imported(*blocks).profile.properties]
    assert names == ["mRID", "name", "description", "tag"]


def test_descriptions_and_codes_stay_also_on_common_types(imported):
    blocks = (
        cls("Widget", more="<rdfs:comment>Theirs.</rdfs:comment>"),
        enumeration("Kind", "a", "b"),
    )
    blocks += (enumeration("UnitMultiplier", "k"), association("Widget.Next", "Widget.Widget"))
    result = imported(*blocks)
    result.edit("Theirs.", "Ours.")
    result.edit("[a, b]", "{a: 1, b: ~}")
    result.edit("{only: [k]}", "{only: [k], literals: {k: {python: kilo}}}")
    result.edit("from: 0..*", "from: 0..*, inverse: {description: Back.}")
    edited = result.text
    assert imported(*blocks).text == edited


def test_a_new_name_does_not_take_the_place_of_an_old_one(imported):
    imported(*WIDGET)
    profile = imported(*WIDGET, attribute("Widget.Size")).profile
    assert [prop.python for prop in profile.properties] == ["size", "colour", "size_2"]


def test_a_file_from_another_editor_keeps_its_content(imported):
    result = imported(*WIDGET)
    result.path.write_bytes((result.text + RULES).replace("\n", "\r\n").encode("utf-16"))
    assert RULES in imported(*WIDGET, cls("Part")).text
