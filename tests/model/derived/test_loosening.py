import pytest

from cimbind.problems import UserError


def machine(section, definition):
    return f"classes: {{Machine: {{{section}: {{{definition}}}}}}}"


@pytest.mark.parametrize(
    ("changes", "what"),
    [
        (machine("attributes", "tag: {mult: 0..1}"), "Machine.tag has the multiplicity 1..1"),
        (machine("attributes", "colour: {mult: 0..2}"), "colour has the multiplicity 0..1"),
        (machine("attributes", "tag: {type: Float}"), "Machine.tag has the type String"),
        (machine("attributes", "tag: {term: Machine.label}"), "name this property cim:Machine.tag"),
        (machine("attributes", "tag: {stereotypes: withdrawn}"), "Machine.tag is required"),
        (machine("associations", "Site: {to: Note}"), "Machine.Site leads to Site"),
        ("classes: {Point: {associations: {Curve: {from: 0..*}}}}", "has from: 1..*"),
        ("classes: {Machine: {abstract: false}}", "Machine is abstract"),
        ("classes: {Pump: {parent: ~}}", "the parent of Pump is Machine"),
        ("classes: {Pump: {stereotypes: Description}}", "does not have the stereotype"),
        ("enumerations: {Colour: {literals: [blue]}}", "Colour has no literal blue"),
        ("datatypes: {Flow: {value: String}}", "Flow has another value"),
        ("primitives: {Float: {xsd: string}}", "Float is written as float"),
        ("remove: [Machine.tag]", "each Machine needs tag"),
        ("remove: [Fan.Duct]", "the rule ducted needs it"),
        ("remove: [Machine.colour, Machine.Note]", "the rule marked needs it"),
        ("remove: [String]", "each Machine needs tag"),
        ("remove: [flowing]", "the rule flowing always applies"),
        ("inherit_rules: false", "its rules always apply"),
    ],
)
def test_loosening_is_one_error_on_its_line(derived, changes, what):
    with pytest.raises(UserError) as error:
        derived(changes)
    (line,) = str(error.value).splitlines()[1:]
    assert "local.yaml:8: this loosens P@1: " in line and what in line


def test_a_rule_of_the_base_is_not_replaced(derived):
    with pytest.raises(UserError, match=r"local.yaml:8: flowing is a rule of P@1"):
        derived("rules: {flowing: {class: Pump, range: {of: flow, min: -1}}}")


def test_tightening_is_allowed(derived):
    model = derived("""
        remove: [Colour.red, Pump.flow]
        classes:
          Pump: {abstract: true}
          Machine:
            attributes: {aliases: {mult: 1..2}, own:rank: {type: Float, mult: 1..1}}
            associations: {Site: {from: 0..5}}
          Log:
            associations: {Machine: {to: Fan}}
        rules:
          later: {class: Fan, required: colour}
        """)
    profile = model.select("LP")
    assert {each.term.local for each in profile.left_out} == {"Colour.red", "Pump.flow"}
    assert [rule.how for rule in profile.rules if rule.id == "later"] == ["checked"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("keyword: LP", "keyword: P", "4: the keyword must differ"),
        ("name: LocalPlant", "name: Plant", "3: the name must differ"),
        ("local.example/Plant", "acme.example/Plant", "6: the IRI must differ"),
        ("keyword: LP\n", "", "2: profile_of needs keys of its own: keyword"),
        ("P@1", "P", "2: profile_of needs one version"),
        ("P@1", "[P@1]", "2: profile_of needs one version"),
        ("P@1", "P@2", "2: no profile P@2 is at hand; there is P@1"),
        ("format: 1", "format: 1\nextends: P@1", "3: a file has either profile_of or extends"),
        ("{own:", "{cim:", "7: this loosens P@1: the prefix cim means https://acme.example/ns#"),
        ("profile_of: P@1", "extends: P@1\nkeep: [Pump]", "3: keep needs profile_of"),
    ],
)
def test_it_stands_beside_one_base(derived, old, new, message):
    with pytest.raises(UserError, match=f"local.yaml:{message}"):
        derived("", head=derived.head.replace(old, new))
