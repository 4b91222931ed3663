"""`cimbind model`, and the schema of what it prints."""

import json
from pathlib import Path

import jsonschema
import pytest

from cimbind.views.model_schema import schema_text
from tests.output.folders import FARM, write


@pytest.fixture(scope="module")
def validator():
    return jsonschema.Draft202012Validator(json.loads(schema_text()))


def test_the_schema_is_current(root, validator):
    validator.check_schema(validator.schema)
    assert (root / "schema/model.json").read_text("utf-8") == schema_text(), "run make schema"


@pytest.mark.parametrize("selector", ["SAR@2.4", "GD@1.1", "SV@3.0", "DM@3.0"])
def test_it_passes_the_schema(cli, validator, selector):
    model = json.loads(cli("model", selector).out)
    validator.validate(model)
    del model["classes"][0]["abstract"]
    assert not validator.is_valid(model)


def test_a_rule_is_a_tree_of_valid_json(cli, validator, small_library):
    rules = "rules:\n  low: {class: Barn, values: {of: height, in: [9, INF]}}\n"
    write("profiles/farm.yaml", FARM + rules)
    assert cli("model", "FARM", "--profiles", "profiles", "--out", "model.json").out == ""
    model = json.loads(Path("model.json").read_text(), parse_constant=pytest.fail)
    validator.validate(model)
    assert model["rules"][0]["checks"][0]["then"] == {
        "node": "every",
        "path": "cim:Barn.height",
        "condition": {"node": "one_of", "values": [9, "INF"], "are_terms": False},
    }


def test_it_holds_no_python_name(cli, root):
    printed = cli("model", "AWK", "--profiles", root / "tests/adoption").out
    assert '"name": "M"' in printed and "big_m" not in printed and "class_" not in printed


def test_an_unknown_version_is_an_error(cli):
    outcome = cli("model", "CO@9")
    assert outcome.status == 2 and "CO@2.3" in outcome.err
