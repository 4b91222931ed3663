"""A rule that is still to be declared is never passed in silence."""

import pytest

from tests.runtime.validation.engines import shapes_path
from tests.runtime.validation.notation import scene
from tests.runtime.validation.orchard import ORCHARD

PROFILE = ORCHARD.read_text("utf-8").partition("\nrules:")[0]
RULES = """
rules:
  waiting: {to_declare: It needs SPARQL., digest: 0123456789ab}
  bare: {class: Row, forbidden: width}
  foreign: {class: Tree, range: {of: Row/width, max: 1}}
"""


@pytest.fixture(scope="module")
def package(bindings_from):
    return bindings_from(PROFILE + RULES)


def test_it_is_listed_once_however_many_files_and_objects_there_are(package):
    datasets = [scene(package, "ORC", "Tree ; Tree", salt).dataset for salt in "ab"]
    report = package.Bundle(datasets).validate()
    assert report.conforms
    assert [(entry.rule, entry.reason) for entry in report.unchecked] == [
        ("waiting", "is an official rule that is still to be declared")
    ]


def test_the_reference_page_gives_the_reason(package):
    page = shapes_path(package, "ORC").with_name("README.md").read_text("utf-8")
    assert "Not checked: still to be declared. It needs SPARQL." in page


def test_a_rule_by_hand_without_a_description_gives_its_name(package):
    (finding,) = scene(package, "ORC", "Row width=1").validate().findings
    assert finding.message == "bare does not hold (found 1)"


def test_a_range_passes_over_the_text_of_a_file_without_bindings(package):
    report = scene(package, "ORC", "Tree Row=@r ; r=x:Barn x:Row.width=wide").validate()
    assert "foreign" not in [finding.rule for finding in report.findings]
