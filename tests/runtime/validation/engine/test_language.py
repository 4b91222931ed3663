"""Every construct of the rule language means the same in Python and in SHACL."""

import random

import pytest
import yaml

from cimbind.runtime.rules.conditions import Range
from cimbind.source import rule_format
from tests.runtime.validation.engines import compare_engines
from tests.runtime.validation.mutation import ODD_TEXTS
from tests.runtime.validation.notation import scene
from tests.runtime.validation.orchard import ORCHARD
from tests.runtime.validation.rule_cases import cases_in, with_wrong_verdict

PROFILE = ORCHARD.read_text("utf-8")
RULES = yaml.safe_load(PROFILE)["rules"]
CASES = yaml.safe_load(ORCHARD.with_name("language_cases.yaml").read_text("utf-8"))

CERTAIN = [
    {"present": "age"},
    {"absent": "Row"},
    {"count": {"of": "season", "mult": "1"}},
    {"has": {"of": "season", "in": "spring"}},
    {"has": {"of": "label", "in": "ab"}},
    {"has": {"of": "height", "in": [1, 9]}},
    {"values": {"of": "season", "in": "spring"}},
    {"length": {"of": "label", "max": 2}},
    {"range": {"of": "height", "min": 2}},
    {"compare": {"of": "age", "less_than": "height"}},
    {"holds": "2 * age >= height"},
]
UNCERTAIN = [
    {"present": "Row/width"},
    {"absent": "Row/Next/Warden"},
    {"count": {"of": "Warden|Row/Warden", "mult": "1..2"}},
    {"count": {"of": "Row/^Tree.Row", "mult": "2"}},
    {"has": {"of": "Row/season", "in": "spring"}},
    {"range": {"of": "Row/width", "max": 1}},
    {"refers": {"of": "Pump", "to": "Breaker"}},
    {"refers_only": {"of": "Pump", "to": "Breaker"}},
    {"includes": {"of": "Warden", "all_of": "Row/Warden"}},
    {"holds": "height > Row/width"},
    {"holds": "sum(Row[Next/season = spring]/width) < 2"},
    {"unique": "Row/Warden"},
]


def keys_in(value):
    if isinstance(value, dict):
        return set(value).union(*map(keys_in, value.values()))
    return set().union(*map(keys_in, value)) if isinstance(value, list) else set()


def test_the_profile_uses_every_key_and_each_rule_has_cases():
    specs = [spec for name, spec in vars(rule_format).items() if name.endswith("Spec")]
    for other in (rule_format.LeafSpec, rule_format.RuleSetSpec, rule_format.VariantSpec):
        specs.remove(other)
    keys = {field.alias or name for spec in specs for name, field in spec.model_fields.items()}
    assert keys - keys_in(list(RULES.values())) == {
        "built_in",
        "upheld_by",
        "guidance",
        "to_declare",
        "covered_by",
        "needs",
        "set",
    }
    assert [rule for rule in CASES if {"passes", "fails"} <= set(CASES[rule])] == list(RULES)


@pytest.mark.parametrize("rule", CASES)
def test_cases_get_their_verdicts(orchard, rule):
    assert with_wrong_verdict(cases_in({rule: CASES[rule]}), orchard, "ORC") == ""


@pytest.mark.parametrize(
    ("bound", "verdicts"),
    [("min", [0, 1, 1]), ("above", [0, 0, 1]), ("max", [1, 1, 0]), ("below", [1, 0, 0])],
)
def test_only_min_and_max_include_their_bound(bound, verdicts):
    assert [Range(**{bound: 5}).holds(number) for number in (4, 5, 6)] == verdicts


def test_pyshacl_agrees_on_the_cases(orchard):
    found = compare_engines(orchard, "ORC", [c.scene(orchard, "ORC") for c in cases_in(CASES)])
    for case in cases_in({"dataset": CASES["dataset"]}):
        found |= compare_engines(orchard, "ORC", [case.scene(orchard, "ORC")])
    assert {rule for rule, _, _ in found} >= set(RULES)
    assert {severity for _, _, severity in found} == {"error", "warning", "info"}


def test_pyshacl_agrees_on_which_texts_are_values_of_each_type(orchard):
    fields = ("day", "clock", "instant", "stamp", "feast", "span", "address", "name", "saying")
    texts = [f"Almanac {field}='{text}'" for field in fields for text in ODD_TEXTS]
    assert compare_engines(orchard, "ORC", [scene(orchard, "ORC", text) for text in texts])


def random_test(dice, depth, leaves):
    if depth == 0:
        return dice.choice(leaves)
    key = dice.choice(["not", "not", "all", "at_least_one", "exactly_one", "at_most_one"])
    leaves = CERTAIN if key in ("exactly_one", "at_most_one") else leaves
    parts = [random_test(dice, dice.randrange(depth), leaves) for _ in range(dice.randint(1, 3))]
    return {key: parts[0] if key == "not" else parts}


def random_rule(dice):
    then, when, otherwise = (
        random_test(dice, dice.randrange(3), CERTAIN + UNCERTAIN) for _ in "..."
    )
    conditions = dice.choice([{}, {"when": when}, {"when": when, "otherwise": otherwise}])
    return {"class": "Tree", **then, **conditions}


def random_orchard(dice):
    def some(words):
        return " ".join(word for word in words.split() if dice.random() < 0.35)

    tree = "age=1 season=spring season=summer label=ab label=abc height=1 height=3 height=x "
    tree += "Row=@a Row=@b Row=@elsewhere Warden=@v Warden=@w Pump=@p Pump=@q Pump=@r Pump=@gone"
    row = "width=1 width=2 season=spring Warden=@v Warden=@w Next=@a Next=@elsewhere"
    trees = [f"Tree {some(tree)}" for _ in range(3)]
    pumps = ["p=cim:Breaker", "q=cim17:Disconnector", "r=cim:Equipment"]
    return " ; ".join([*trees, f"a=Row {some(row)}", f"b=Row {some(row)}", *pumps])


def test_pyshacl_agrees_on_random_rules_and_data(bindings_from):
    dice = random.Random(1)
    rules = {f"rule{number}": random_rule(dice) for number in range(40)}
    text = PROFILE[: PROFILE.index("\nrules:")] + "\n" + yaml.dump({"rules": rules}, Dumper=_Plain)
    package = bindings_from(text)
    scenes = [scene(package, "ORC", random_orchard(dice)) for _ in range(6)]
    assert len({rule for rule, _, _ in compare_engines(package, "ORC", scenes)}) > 25


class _Plain(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True
