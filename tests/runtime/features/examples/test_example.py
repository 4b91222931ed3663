import importlib

import pytest

import cimprofiles as cim
from tests.runtime.validation.notation import profile_of
from tests.runtime.validation.orchard import ORCHARD

LANGUAGE = ORCHARD.read_text("utf-8")


def example_of(package, selector):
    return importlib.import_module(package.profiles()[selector]).example()


def missing_classes(package, selector):
    dataset = example_of(package, selector)
    assert dataset.validate().findings == []
    classes = profile_of(package, selector).members[0].classes
    wanted = {i.label for i in classes if not (i.abstract or i.is_header or i.compound)}
    return wanted - {type(obj).__name__ for obj in dataset}


@pytest.mark.parametrize("selector", cim.profiles())
def test_an_example_has_every_concrete_class_and_no_finding(selector):
    assert missing_classes(cim, selector) == set()


def test_the_command_prints_the_same_valid_file_each_time(cli):
    first = cli("example", "RAS@1.0")
    assert first == cli("example", "RAS@1.0")
    assert cim.read(first.out.encode(), strict=True).validate().findings == []


def test_an_unknown_profile_is_a_plain_error(cli):
    status, out, err = cli("example", "SAR@9")
    assert (status, out) == (2, "")
    assert "SAR@2.4" in err


def test_required_references_lead_to_objects_of_the_example():
    dataset = example_of(cim, "AE@2.0")
    links = [obj for obj in dataset if hasattr(obj, "assessed_element")]
    assert len(links) == 2
    assert all(dataset.resolve(link.assessed_element) for link in links)


RULES = """
rules:
  text: {class: Tree, required: label, length: {of: label, min: 20}}
  numbers: {class: Tree, count: {of: height, mult: 2}}
  range: {class: Tree, required: price, range: {of: price, above: 0.1, below: 0.2}}
  choice: {class: Tree, exactly_one: [age, isPruned], has: {of: season, in: autumn}}
  pattern:
    class: Tree
    required: origin
    pattern: {of: origin, matches: "/seed$", example: "https://example.org/seed"}
  far: {class: Sapling, has: {of: Row/season, in: summer}, required: Row/Warden}
  includes: {class: Sapling, includes: {of: Warden, all_of: Row/Warden}}
  second-way: {class: Row, at_least_one: [^nc:Survey.Tree, width]}
  formula: {class: Row, required: width, holds: 2 * width + 1 = 9}
  two-rows: {dataset: true, holds: count(Row) >= 2}
  impossible: {class: Almanac, required: day, forbidden: day}
"""


def test_rules_are_met_and_only_an_impossible_class_is_left_out(bindings_from):
    package = bindings_from(LANGUAGE.partition("\nrules:")[0] + RULES)
    assert missing_classes(package, "ORC@1.0") == {"Almanac"}
