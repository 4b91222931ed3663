"""`diff` says that a changed rule breaks data only where an old file may now fail."""

import pytest

from cimbind.changes.change import Breaks
from cimbind.changes.comparison import compare_versions
from cimbind.model.build import load_model
from tests.changes.versions import version, write_profiles

ONE = "class: Tree, values: {of: tag, in: [a]}"
TWO = "class: Tree, values: {of: tag, in: [a, b]}"
LESS = "class: Tree, compare: {of: age, less_than: height}"
AT_MOST = "class: Tree, compare: {of: age, at_most: height}"
PLANTS = "class: [Plant, Tree], length: {of: label, max: 9}"
WAITING = "to_declare: It needs SPARQL., digest: aaa"

CASES = {
    "a value is added": (ONE, TWO, "check", False),
    "a value is taken away": (TWO, ONE, "check", True),
    "equal values are now allowed": (LESS, AT_MOST, "check", False),
    "equal values are now refused": (AT_MOST, LESS, "check", True),
    "subclasses are left out": (PLANTS, f"{PLANTS}, exact: true", "check", False),
    "subclasses are taken in": (f"{PLANTS}, exact: true", PLANTS, "check", True),
    "a rule is declared at last": (WAITING, LESS, "check", True),
    "a rule is to be declared anew": (LESS, WAITING, "check", False),
    "the official query changes": (WAITING, WAITING.replace("aaa", "bbb"), "digest", False),
}


@pytest.mark.parametrize(("old", "new", "aspect", "breaks_data"), CASES.values(), ids=CASES)
def test_a_changed_rule(tmp_path, old, new, aspect, breaks_data):
    texts = [version(n, f"rules: {{r: {{{rule}}}}}") for n, rule in (("2.0", old), ("3.0", new))]
    model = load_model([write_profiles(tmp_path, *texts)])
    (change,) = compare_versions(model, model.select("ORCH@2.0"), model.select("ORCH@3.0")).changes
    assert (change.name, change.aspect, Breaks.DATA in change.breaks) == ("r", aspect, breaks_data)
