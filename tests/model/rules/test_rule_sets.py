"""Sets of rules on request, in a user's profiles."""

import textwrap

import pytest

from cimbind.model.build import load_model
from cimbind.problems import UserError

NEW = """
    format: 1
    name: Orchard
    keyword: OR
    version: "2.0"
    iri: https://example.org/orchard/2.0
    classes:
      Tree:
        attributes: {height: {type: Float, mult: 0..1}, age: {type: Integer, mult: 0..1}}
      Hedge:
        attributes: {height: {type: Float, mult: 0..1}}
    rules:
      height: {class: Tree, range: {of: height, above: 0}}
      age: {class: Tree, range: {of: age, min: 0}}
      hedge: {class: Hedge, required: height}
    """
OLD = """
    format: 1
    name: Orchard
    keyword: OR
    version: "1.0"
    iri: https://example.org/orchard/1.0
    classes:
      Tree:
        attributes: {size: {type: Float, mult: 0..1}, age: {type: Integer, mult: 0..1}}
    rules:
      young: {set: house, class: Tree, range: {of: age, max: 50}}
    rule_sets:
      later:
        severity: warning
        take: {OR@2.0: ~}
        variants: {height: {terms: {height: size}}}
        leave_out: {hedge: There are no hedges.}
    """
NATIONAL = """
    format: 1
    profile_of: OR@1.0
    name: Garden
    keyword: GA
    version: "1.0"
    iri: https://example.org/garden/1.0
    remove: [Tree.size]
    """


def model_of(folder, *texts, only=()):
    for number, text in enumerate(texts):
        (folder / f"{number}.yaml").write_text(textwrap.dedent(text), "utf-8")
    return load_model([folder], only)


def ids(profile, name):
    return [rule.id for rule in profile.rule_sets[name].rules]


def test_each_set_runs_only_when_it_is_named(bindings_from):
    package = bindings_from(NEW, OLD, only=["OR@1.0"])
    old = __import__(package.profiles("OR@1.0")["OR@1.0"], fromlist=["Tree"])
    dataset = old.example()
    dataset.add(old.Tree(id="a", size=-1.0, age=99))

    def found(*sets):
        return {(f.rule, f.severity) for f in dataset.validate(rules=sets).findings} - before

    before = {(f.rule, f.severity) for f in dataset.validate().findings}
    assert found("house") == {("young", "error")}
    assert found("later") == {("height", "warning")}
    assert found("later", "house") == {("young", "error"), ("height", "warning")}
    shapes = old.SHACL_PATH.with_name("shapes-house.ttl").read_text("utf-8")
    assert '"young"' in shapes and '"young"' not in old.SHACL_PATH.read_text("utf-8")
    assert "There are no hedges." in old.SHACL_PATH.with_name("README.md").read_text("utf-8")


@pytest.mark.parametrize(
    "right, wrong, message",
    [
        ("hedge: There are no hedges.", "", r"1.yaml:15: hedge does not fit OR@1.0: unknown class"),
        ("height: size", "height: sise", r"1.yaml:16: height does not fit .*did you mean size"),
        (
            "{hedge: T",
            "{hedges: a, hedge: T",
            r"1.yaml:17: no version under take has a rule hedges",
        ),
        ("OR@2.0: ~", "OR@3.0: ~", r"1.yaml:15: no profile OR@3.0"),
        ("set: house", "set: ../House", r"1.yaml:11: set must be a name of small letters"),
        ("class: Tree, range: {of: age, max: 50}", "built_in: datatype", "datatype always runs"),
    ],
)
def test_a_slip_in_a_set_is_an_error_at_its_line(tmp_path, right, wrong, message):
    with pytest.raises(UserError, match=message):
        model_of(tmp_path, NEW, OLD.replace(right, wrong))


def test_a_profile_of_a_profile_has_the_sets_of_its_base(tmp_path):
    garden = model_of(tmp_path, NEW, OLD, NATIONAL).select("GA@1.0")
    assert (ids(garden, "house"), ids(garden, "later")) == (["young"], ["age"])


def test_a_bundled_set_gives_way_to_a_users_changes_and_takes_their_rules(tmp_path):
    without = "{format: 1, extends: EQ@2.4.15, remove: [ACLineSegment.x]}"
    newer = "{format: 1, extends: EQ@3.0, rules: {new: {class: Clamp, required: name}}}"
    rule = "{set: quality, class: Line, required: name}"
    own = f"format: 1\nextends: CGMES@2.4.15\nrules:\n  own: {rule}"
    cgmes = model_of(tmp_path, without, newer, own, only=["CGMES@2.4.15"]).select("CGMES@2.4.15")
    quality = cgmes.rule_sets["quality"]
    assert "no property x" in quality.left_out["C:452:EQ:ACLineSegment.x:valueRange"]
    assert {"own", "C:452:EQ:ACLineSegment.r:valueRange"} < set(ids(cgmes, "quality"))
    assert "new" not in [*quality.left_out, *ids(cgmes, "quality")]
