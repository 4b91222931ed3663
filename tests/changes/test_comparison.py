import itertools

import pytest

from cimbind.changes.change import Breaks
from cimbind.changes.comparison import compare_versions
from cimbind.model.build import load_model
from tests.changes.versions import CASES, DATASET, attribute, version, write_profiles


def changes(model, old, new):
    return compare_versions(model, model.select(old), model.select(new)).changes


def listed(found):
    """Without the primitives, which come and go with the properties that use them."""
    return [
        f"{c.name} | {c.aspect} | {' '.join(flag.name.lower() for flag in c.breaks)}".strip()
        for c in found
        if c.kind != "primitive"
    ]


def keyword(case):
    return f"V{list(CASES).index(case)}"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Each case is a profile of its own, so that no other case's renames lie on its way."""
    texts = [
        f"keyword: {keyword(name)}\nname: {keyword(name)}\n" + version(f"2.{n}", case.patch)
        for n, (name, case) in enumerate(CASES.items())
    ]
    return write_profiles(tmp_path_factory.mktemp("cases"), *texts)


@pytest.fixture(scope="module")
def model(folder):
    return load_model([folder])


@pytest.mark.parametrize("case", CASES)
def test_each_kind_of_change(model, case):
    assert listed(changes(model, "ORCH", keyword(case))) == CASES[case].changes


def test_data_is_marked_as_broken_exactly_where_the_validator_finds_it_so(
    model, folder, bindings_from
):
    cim = bindings_from(folder)
    marked, found = set(), set()
    for case in CASES:
        if any(Breaks.DATA in change.breaks for change in changes(model, "ORCH", keyword(case))):
            marked.add(case)
        report = cim.validate(DATASET, profile=keyword(case))
        if not report.conforms or any(f.rule == "extra-data" for f in report.findings):
            found.add(case)
    # No validator sees that a number now means a thousand times as much.
    assert marked == found | {"unit changed"}


@pytest.mark.parametrize("case", CASES)
def test_the_way_back_swaps_added_and_removed(model, case):
    def count(old, new, aspect):
        return sum(c.aspect == aspect and c.kind != "property" for c in changes(model, old, new))

    new = keyword(case)
    assert count("ORCH", new, "added") == count(new, "ORCH", "removed")
    assert count("ORCH", new, "removed") == count(new, "ORCH", "added")
    assert count("ORCH", new, "name") == count(new, "ORCH", "name")


def test_renames_are_followed_across_versions_and_backwards(tmp_path):
    def renaming(old, new):
        patch = f"remove: Tree.{old}\nrenames: {{Tree.{old}: Tree.{new}}}\n"
        return patch + attribute(f"{new}: {{type: Float, mult: 0..1}}")

    later = version("1.2", renaming("height", "size")), version(
        "1.10", renaming("size", "span"), "1.2"
    )
    model = load_model([write_profiles(tmp_path, *later)])
    (up,), (down,) = changes(model, "ORCH@1.0", "ORCH"), changes(model, "ORCH", "ORCH@1.0")
    assert (up.aspect, up.old, up.new) == ("name", "Tree.height", "Tree.span")
    assert (down.aspect, down.old, down.new) == ("name", "Tree.span", "Tree.height")


def test_a_new_property_may_take_the_name_of_a_renamed_one(tmp_path):
    patch = "renames: {Tree.height: Tree.size}\n" + attribute("size: {type: Float, mult: 0..1}")
    model = load_model([write_profiles(tmp_path, version("1.1", patch))])
    assert listed(changes(model, "ORCH@1.0", "ORCH@1.1")) == [
        "Tree.height | added |",
        "Tree.size | name | data code",
    ]


@pytest.fixture(scope="module")
def shipped():
    return load_model(only=["CO@1.0", "CO@2.3", "SAR@2.4", "SAR@2.5", "AE@2.0", "AE@2.4", "GD@1.1"])


def test_shipped_versions_differ_from_each_other_and_not_from_themselves(shipped):
    for old, new in itertools.product(shipped.profiles, repeat=2):
        assert bool(compare_versions(shipped, old, new).changes) == (old is not new)


def test_another_spelling_of_a_namespace_is_one_change(shipped):
    found = listed(changes(shipped, "CO@1.0", "CO@2.3"))
    assert found[:2] == ["cim | IRI | data", "nc | IRI | data"]
    assert not [line for line in found if line.startswith("ContingencyEquipment")]
    assert "Contingency.normalMustStudy | name | data code" in found


def test_a_header_bears_what_breaks_between_its_versions(shipped):
    found = listed(changes(shipped, "SAR@2.4", "SAR@2.5"))
    assert "DM | version | data code" in found
    assert "DH | removed | code" in found  # It is still read, as a former header.
    assert "PowerFlowResult.TopologicalNode | added |" in found
