"""A version's shapes check the headers of its own files, in a graph that may have others too."""

from importlib import import_module

import pytest

import cimprofiles as cim
from cimbind.runtime.core.values.iris import iri_of
from tests.runtime.validation.engines import parsed, shacl_violations, shapes_path

WITH_EACH_HEADER = ["SAR@2.4", "SAR@2.5", "CO@1.0", "CO@2.2", "TP@3.0", "TP@2.4.15"]


def example(selector):
    module = shapes_path(cim, selector).parent
    return import_module(f"cimprofiles.{module.parent.name}.{module.name}").example()


def header_violations(selector, datasets):
    for dataset in datasets:
        for obj in list(dataset):
            dataset.remove(obj)
    return shacl_violations(cim.Bundle(datasets).to_graph(), parsed(shapes_path(cim, selector)))


@pytest.mark.parametrize("selector", WITH_EACH_HEADER)
def test_the_headers_of_other_versions_break_no_shape(selector):
    assert header_violations(selector, list(map(example, WITH_EACH_HEADER))) == set()


@pytest.mark.parametrize("names_its_version", [True, False])
def test_its_own_header_is_still_checked_among_them(names_its_version):
    own, other = example("TP@3.0"), example("TP@2.4.15")
    own.header.created = other.header.created = None
    if not names_its_version:
        own.header.profile = []
    found = header_violations("TP@3.0", [own, other])
    assert {focus for _, focus, _ in found} == {iri_of(own.header.id)}
