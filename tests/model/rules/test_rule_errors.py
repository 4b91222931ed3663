"""A faulty rule is refused with its line and the reason."""

import pytest

from cimbind.model.build import load_model
from cimbind.problems import UserError
from tests.runtime.validation.orchard import ORCHARD

PROFILE = ORCHARD.read_text("utf-8").partition("\nrules:")[0]

FAULTS = {
    "covered_by: heder": "no check heder is built in; did you mean header?",
    "class: Tree, holds: age": "age: expected one of = != < <= > >= in at the end",
    "class: Tree, holds: age < (1": "expected ) at the end",
    "class: Tree, holds: age < 1 1": "expected the end before 1",
    "class: Tree, holds: age / 2 < 1": "there is no division",
    "class: Tree, holds: __import__(os) = 1": "unknown function __import__",
    "class: Tree, holds: heigth < 1": "no property heigth is known here; did you mean height?",
    "class: Tree, holds: 1 < 2": "1 < 2 compares constants",
    "class: Tree, holds: age < 1e999": "a number in a formula is too large",
    f"class: Tree, holds: age < {'(' * 999}1": "30 operators and brackets at most",
    "class: Tree, holds: age = age": "compares something with itself",
    "class: Tree, holds: label < 1": "label is not a number",
    "class: Tree, holds: sum(label) = 1": "label is not a number",
    "class: Tree, holds: sum(1) = age": "sum needs a path",
    "class: Tree, holds: Row = season": "lead to different types",
    "class: Tree, holds: age in 3": "in needs a path of its own on its right",
    "class: Almanac, holds: day = instant": "day is not a number, a boolean, text",
    "class: Tree, holds: 'count(Row[season = sumer]) = 1'": "did you mean summer?",
    "class: Tree, holds: 'count(Row[width > big]) = 1'": "width is compared with a number",
    "class: Tree, holds: 'count(Row[width != 1]) = 1'": "in square brackets, use one of",
    "class: Tree, holds: 'count(Row[width]|Row/Next) = 1'": "can have only one route here",
    "class: Tree, required: 'Row[width]'": "only the paths under holds and unique",
    "class: Tree, unique: label": "unique needs one route to some objects",
    "class: Tree, utc: age": "age is not a date and time",
    "dataset: true, required: age": "a check of the dataset takes only holds and unique",
    "dataset: true, holds: count(Tre) = 1": "unknown class Tre; did you mean Tree?",
    "class: Tree, in: EQ, required: age": "are for a version that combines others",
    "description: Nothing else.": "needs one of: tests, built_in, upheld_by, guidance",
    "class: Tree, required: age, guidance: Why.": "needs one of: tests",
    "guidance: Why., severity: info": "only a rule with tests has a severity",
    "built_in: cardinalty": "no check cardinalty is built in; did you mean cardinality?",
    "built_in: datatype": "the check datatype already reports as first",
    "required: age": "needs either the key class or the key having",
    "class: Tree, having: Tree.age, required: age": "needs either the key class or the key having",
    "class: Tree": "no test is given here",
    "class: Tree, required: age, when: {}": "no test is given here",
    "class: Tre, required: age": "unknown class Tre; did you mean Tree?",
    "class: Tree, requierd: age": "unknown key requierd; did you mean required?",
    "class: Tree, required: age, severity: fatal": "severity: input should be",
    "class: Tree, required: age, otherwise: price": "otherwise needs the key when",
    "class: Tree, required: age, anywhere: true": "anywhere needs the key having",
    "having: colour, required: age": "no property colour is known here",
    "having: y:Tree.colour, required: age": "y:Tree.colour needs a known prefix",
    "class: Tree, required: heigth": "no property heigth is known here; did you mean height?",
    "class: Tree, required: width": "no property width is known here",
    "class: Tree, required: nc:Weather.wind": "list a property of another profile under external",
    "class: Tree, required: ^Row.Next": "no property Row.Next leads here",
    "class: Tree, required: age/width": "Tree.age is no association, so no step can follow it",
    "class: Tree, required: Row/": "has an empty step",
    "class: Tree, required: age|label": "lead to different types",
    "class: Tree, required: age|Row": "lead to different types",
    "class: Tree, count: {of: Row, mult: 3..1}": "3..1",
    "class: Tree, count: {of: Row}": "count needs the key mult",
    "class: Tree, length: {of: age, max: 3}": "age is not text",
    "class: Tree, length: {of: label}": "length needs min or max",
    "class: Tree, length: {of: label, min: 3, max: 2}": "no length lies between min and max",
    "class: Tree, range: {of: label, min: 0}": "label is not a number",
    "class: Tree, range: {of: age}": "range needs min, max, above or below",
    "class: Tree, range: {of: age, above: 1, max: 1}": "no number lies in this range",
    "class: Tree, range: {of: age, min: low}": "min must be a number",
    "class: Tree, values: {of: season, in: sumer}": "no literal sumer; did you mean summer?",
    "class: Tree, values: {of: age, in: old}": "old is not a whole number",
    "class: Tree, values: {of: Row, in: first}": "Row is a reference, and first is not an IRI",
    "class: Tree, has: {of: Soil/nc:Soil.kind, in: loam}": "loam needs a known prefix",
    "class: Tree, pattern: {of: label, matches: '('}": "not a regular expression",
    "class: Tree, pattern: {of: age, matches: a}": "age is not text or a reference",
    "class: Tree, pattern: {of: label, matches: a, example: b}": "the example b does not match",
    "class: Tree, refers: {of: age, to: Row}": "age is no association",
    "class: Tree, refers: {of: Pump, to: Braker}": "unknown class Braker; did you mean Breaker?",
    "class: Tree, includes: {of: Row/Warden, all_of: Warden}": "needs a single property",
    "class: Tree, includes: {of: Warden, all_of: age}": "lead to different types",
    "class: Tree, exactly_one: [age, Row/width]": "cannot look at the target of a reference",
    "class: Tree, compare: {of: age}": "compare needs one of less_than, at_most, equals",
    "class: Tree, compare: {of: age, at_most: Row/width}": "a single property of the profile",
    "class: Tree, compare: {of: age, at_most: label}": "label is not a number",
    "class: Tree, compare: {of: age, equals: season}": "lead to different types",
    "class: Tree, compare: {of: age, equals: age}": "age is compared with itself",
    "having: Tree.age, exact: true, required: price": "exact needs the key class",
    "to_declare: Why., class: Tree, required: age": "needs one of: tests",
    "eic: {type: X}": "eic needs either the key of or the key references_to",
    "eic: {type: X, of: Tree.Warden}, class: Tree": "eic stands alone",
    "eic: {type: X, of: Tree.age}": "Tree.age is not a reference",
    "eic: {type: party, of: Tree.Warden}": "type: string should match",
    "checks: [{class: Tree}]": "no test is given here",
}
HEAD = f"{PROFILE}\nrules:\n  first: {{built_in: datatype}}\n"


def errors_in(folder, text):
    (folder / "orchard.yaml").write_text(text, "utf-8")
    with pytest.raises(UserError) as raised:
        load_model([folder])
    return str(raised.value).splitlines()[1:]


@pytest.fixture(scope="module")
def errors(tmp_path_factory):
    rules = "".join(f"  rule{number}: {{{fault}}}\n" for number, fault in enumerate(FAULTS))
    return errors_in(tmp_path_factory.mktemp("faults"), HEAD + rules)


@pytest.mark.parametrize("fault", FAULTS)
def test_one_run_reports_each_fault_once_on_its_line(errors, fault):
    line = HEAD.count("\n") + 1 + list(FAULTS).index(fault)
    (error,) = [error for error in errors if f"orchard.yaml:{line}: " in error]
    assert FAULTS[fault] in error


def test_a_fault_deep_in_a_rule_has_its_own_line(tmp_path):
    rule = "  deep:\n    class: Tree\n    required: age\n    when:\n      at_least_one:\n"
    (error,) = errors_in(tmp_path, f"{HEAD}{rule}        - Row\n        - not: prize\n")
    line = (HEAD + rule).count("\n") + 2
    assert f"orchard.yaml:{line}: no property prize" in error


def test_an_external_property_needs_a_prefix(tmp_path):
    (error,) = errors_in(tmp_path, PROFILE.replace("nc:Survey.Tree", "Survey.Tree"))
    assert "Survey.Tree needs a known prefix" in error
