"""What a combined version makes of members that differ, and when it refuses them."""

from pathlib import Path

import pytest

from cimbind.model.build import load_model
from cimbind.problems import UserError
from tests.output.folders import write

START = "format: 1\nname: {0}\nkeyword: {0}\nversion: '1'\niri: urn:{0}/1\n"
TREE = "classes: {Tree: {attributes: {age: {type: Integer, mult: 1}}}}"


@pytest.fixture
def combined(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def build(first, second, both="combines: [A@1, B@1]"):
        for name, text in (("A", first), ("B", second), ("BOTH", both)):
            write(f"own/{name}.yaml", START.format(name) + text)
        return next(p for p in load_model([Path("own")], []).profiles if p.selector == "BOTH@1")

    return build


def test_a_field_of_a_file_that_may_be_absent_is_optional(combined):
    described = "{stereotypes: Description, attributes: {isPruned: {type: Boolean, mult: 1}}}"
    (tree,) = combined(TREE, f"classes: {{Tree: {described}}}").classes
    assert [(prop.python, str(prop.mult), prop.profiles) for prop in tree.properties] == [
        ("age", "1..1", ["A@1"]),
        ("is_pruned", "0..1", ["B@1"]),
    ]


def test_an_ancestor_that_one_member_leaves_out_is_put_in(combined):
    profile = combined(
        "classes: {Plant: {}, Oak: {parent: Plant}}",
        "classes: {Plant: {}, Tree: {parent: Plant}, Oak: {parent: Tree}}",
    )
    assert [cls.name for cls in profile.classes[-1].lineage] == ["Oak", "Tree", "Plant"]


@pytest.mark.parametrize(
    "first, second, both, message",
    [
        (TREE, TREE.replace("Integer", "Float"), None, "they give Tree.age different types"),
        (
            "classes: {Plant: {}, Tree: {parent: Plant}}",
            "classes: {Asset: {}, Tree: {parent: Asset}}",
            None,
            r"they disagree on the ancestors of Tree \(Asset, Plant\)",
        ),
        (TREE, TREE, "combines: [A@1, B@2]", "no profile B@2 is at hand"),
        (TREE, TREE, "combines: [A@1, B@1]\n" + TREE, "of its own"),
        (TREE, "combines: [BOTH@1]", None, "leads back to"),
    ],
)
def test_a_refusal_has_its_file_and_line(combined, first, second, both, message):
    with pytest.raises(UserError, match=rf"own/\w+\.yaml:\d+: .*{message}"):
        combined(first, second, *filter(None, [both]))


def test_only_the_release_brings_the_combined_version_and_all_its_members():
    selectors = {profile.selector for profile in load_model([], ["CGMES@3.0"]).profiles}
    assert {"CGMES@3.0", "EQ@3.0", "SV@3.0", "DY@1.0", "FH@3.0"} <= selectors
    assert not any("2.4.15" in selector for selector in selectors)
