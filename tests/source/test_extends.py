import textwrap

import pytest

from cimbind.model.build import load_model
from cimbind.problems import UserError
from cimbind.runtime.core.schema.profile import Multiplicity

BASE = """
format: 1
name: Widgets
keyword: W
version: "1.0"
iri: https://acme.example/Widgets/1.0
version_info: 1.0.3
classes:
  Widget:
    parent: IdentifiedObject
    attributes:
      size: {type: Size, mult: 0..1, description: How big.}
      power: {type: ActivePower, mult: 0..1}
    associations:
      Part: {to: Part, mult: 0..1, inverse: Wholes}
  Part: {}
enumerations:
  Size: {literals: [small, large]}
  UnitSymbol: {only: [W, V]}
rules:
  sized: {class: Widget, required: size}
"""
NEXT = 'format: 1\nextends: W@1.0\nversion: "1.1"\niri: https://acme.example/Widgets/1.1\n'
VENDOR = """
format: 1
extends: CO@2.3
namespaces: {acme: "https://acme.example/ns#"}
classes:
  Contingency:
    attributes:
      acme:priority: {type: Integer, mult: 0..1}
  acme:StormContingency:
    parent: ExceptionalContingency
    attributes:
      windSpeed: {type: Float, mult: 1..1}
"""


@pytest.fixture
def extended(tmp_path):
    def load(changes, head=NEXT):
        (tmp_path / "1.0.yaml").write_text(BASE)
        (tmp_path / "1.1.yaml").write_text(head + textwrap.dedent(changes))
        return load_model([tmp_path])

    return load


def terms(profile):
    literals = [literal for e in profile.enumerations for literal in e.literals]
    return {item.term.local: item for item in (*profile.types, *profile.properties, *literals)}


def test_a_version_lists_only_what_it_adds_changes_and_removes(extended):
    model = extended("""
        remove: [Widget.power, Size.small, UnitSymbol]
        classes:
          Widget:
            parent: ~
            attributes:
              size: {mult: 1}
        enumerations:
          Size: {literals: [huge]}
        """)
    old, new = terms(model.select("W@1.0")), terms(model.select("W@1.1"))
    assert new.keys() == {"Widget", "Widget.size", "Widget.Part", "Part", "Size"} | {
        "Size.large",
        "Size.huge",
    }
    assert (new["Widget.size"].mult, new["Widget.size"].description) == ((1, 1), "How big.")
    assert old["Widget.size"].mult == Multiplicity(0, 1) and "Size.huge" not in old
    assert [rule.id for rule in model.select("W@1.1").rules] == ["sized"]
    assert model.select("W@1.1").spec.version_info is None


def test_a_rule_is_replaced_whole(extended):
    rule = extended("rules: {sized: {class: Widget, forbidden: power}}").select("W").spec.rules
    assert (rule["sized"].required, rule["sized"].forbidden) == ([], ["power"])


def test_short_forms_merge_like_long_ones(extended):
    new = terms(extended("""
        classes:
          Widget:
            associations:
              Part: {inverse: {stereotypes: ofAggregate}}
        enumerations:
          UnitSymbol: {literals: {W: {python: watt}}}
        """).select("W"))
    assert new["Widget.Part"].inverse.name == "Wholes"
    assert (new["UnitSymbol.W"].python, new["UnitSymbol.W"].code) == ("watt", 38)


def test_naming_something_again_takes_nothing_from_it(extended):
    model = extended("classes:\n  Widget:\n  Part:\n    attributes:\nenumerations:\nrules:\n")
    assert terms(model.select("W@1.1")).keys() == terms(model.select("W@1.0")).keys()
    assert [rule.id for rule in model.select("W@1.1").rules] == ["sized"]


def test_a_listed_literal_keeps_its_code(extended):
    new = terms(extended("enumerations: {UnitSymbol: {literals: [W, knots]}}").select("W"))
    assert (new["UnitSymbol.W"].code, new["UnitSymbol.knots"].code) == (38, None)


@pytest.mark.parametrize(
    "changes, message",
    [
        (
            "remove: Widget.sise",
            "1.1.yaml:5: .* no Widget.sise to remove; did you mean Widget.size",
        ),
        ("remove: Widget.size", r"1.0.yaml:\d+: .*size"),
        ("remove: Part", r"1.0.yaml:\d+: unknown type Part"),
        (
            "classes: {Widget: {attributes: {mass: {mult: 1}}}}",
            "1.1.yaml:5: mass needs the key type",
        ),
        ("renames: {Widget.old: Widget.sise}", "1.1.yaml:5: .*did you mean Widget.size"),
    ],
)
def test_a_change_that_does_not_fit_is_an_error(extended, changes, message):
    with pytest.raises(UserError, match=message):
        extended(changes)


@pytest.mark.parametrize(
    "head, message",
    [
        (NEXT.replace("W@1.0", "W@0.9"), "no profile W@0.9 is at hand; there is W@1.0"),
        (NEXT.partition("iri")[0], "1.1.yaml:1: the file needs the key iri"),
    ],
)
def test_a_version_needs_its_base_and_an_iri_of_its_own(extended, head, message):
    with pytest.raises(UserError, match=message):
        extended("", head)


def test_a_member_that_comes_from_common_can_be_changed_and_removed(extended):
    new = terms(extended("""
        remove: IdentifiedObject.description
        classes:
          IdentifiedObject:
            attributes:
              name: {mult: 1}
        """).select("W"))
    assert new["IdentifiedObject.name"].mult == (1, 1) and new["IdentifiedObject"].abstract
    assert "IdentifiedObject.mRID" in new and "IdentifiedObject.description" not in new


def test_a_type_is_changed_under_its_name_without_prefix(tmp_path):
    text = "format: 1\nextends: CO@2.3\nclasses: {OrdinaryContingency: {abstract: true}}"
    (tmp_path / "co.yaml").write_text(text)
    with pytest.raises(UserError, match="co.yaml:3: .*nc:OrdinaryContingency"):
        load_model([tmp_path])


def test_a_vendor_extends_a_bundled_version_in_its_own_namespace(bindings_from, tmp_path):
    package = bindings_from(VENDOR)
    co = __import__(f"{package.__name__}.contingency.v2_3", fromlist=["new"])
    dataset = co.example()
    dataset.add(co.StormContingency(mrid="s", normal_must_study=True, wind_speed=31.5, priority=2))
    dataset.write(tmp_path / "co.xml")
    assert "<acme:Contingency.priority>2<" in (tmp_path / "co.xml").read_text()
    again = package.read(tmp_path / "co.xml")
    assert again.profile == "CO@2.3" and again.get("s").wind_speed == 31.5
    assert "s" in {finding.object for finding in again.validate().findings}  # It has no element.
