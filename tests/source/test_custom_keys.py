import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from cimbind.model.build import load_model
from cimbind.problems import UserError

PROFILE = """
format: 1
name: Widgets
keyword: W
version: "1.0"
iri: https://acme.example/Widgets/1.0
license: CC-BY-4.0
rights: © Acme
introduction: Widgets *matter*.
x-team: {name: assets, floors: [1, 2]}
classes:
  Widget:
    x-table: WIDGET
    x-columns: {price: {type: Money}}
    attributes:
      size: {type: Size, mult: 0..1, x-column: SIZE}
    associations:
      Twin: {to: Widget, mult: 0..1, x-cascade: true}
enumerations:
  Size: {x-sorted: no, literals: {small: {x-colour: red}, large: 2}}
datatypes:
  Mass: {value: Float, x-digits: 3}
rules:
  sized: {class: Widget, required: size, x-ticket: T-1}
  coded: {eic: {type: X, of: Widget.Twin}, x-ticket: T-2}
"""


def load(folder, text=PROFILE):
    (folder / "1.0.yaml").write_text(text, "utf-8")
    return load_model([folder])


def test_custom_keys_reach_the_model_as_text(tmp_path):
    profile = load(tmp_path).select("W")
    spec, (widget,), (size,) = profile.spec, profile.classes, profile.enumerations
    assert spec.custom == {"x-team": {"name": "assets", "floors": ["1", "2"]}}
    assert (spec.license, spec.rights) == ("CC-BY-4.0", "© Acme")
    assert spec.introduction == "Widgets *matter*."
    assert widget.custom == {"x-table": "WIDGET", "x-columns": {"price": {"type": "Money"}}}
    assert [p.custom for p in widget.properties] == [{"x-column": "SIZE"}, {"x-cascade": "true"}]
    assert size.custom == {"x-sorted": "no"}
    assert [literal.custom for literal in size.literals] == [{"x-colour": "red"}, {}]
    assert [(each.name, each.custom) for each in profile.datatypes] == [("Mass", {"x-digits": "3"})]
    assert [rule.custom["x-ticket"] for rule in profile.rules] == ["T-1", "T-2"]


def test_an_extension_inherits_and_changes_them(tmp_path):
    (tmp_path / "1.1.yaml").write_text(
        "format: 1\nextends: W@1.0\nversion: 1.1\niri: urn:w\n"
        "classes: {Widget: {x-columns: ~, x-table: W2, x-new: a}}"
    )
    (widget,) = load(tmp_path).select("W@1.1").classes
    assert (widget.custom["x-table"], widget.custom["x-new"]) == ("W2", "a")


def test_they_are_refused_where_nothing_would_carry_them(tmp_path):
    with pytest.raises(UserError, match="1.0.yaml:24: unknown key x-a"):
        load(tmp_path, PROFILE.replace("required: size", "not: {absent: size, x-a: b}"))


def test_an_editor_accepts_them(root):
    schema = json.loads((root / "schema/profile.json").read_text())
    Draft202012Validator(schema).validate(yaml.safe_load(PROFILE))
