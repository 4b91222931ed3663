"""The shipped reference pages, held against the model and the generated classes."""

import dataclasses
import importlib
import re
from collections import Counter
from pathlib import Path

import pytest

import cimprofiles
from cimbind.model.build import load_model
from cimbind.model.profile import Class
from cimbind.views.diagrams import MOST_BOXES

PACKAGE = Path(cimprofiles.__file__).parent


@pytest.fixture(scope="module")
def pages():
    return {
        profile: (PACKAGE / profile.module.replace(".", "/") / "README.md").read_text("utf-8")
        for profile in load_model().profiles
    }


def page_of(pages, selector):
    return next(page for profile, page in pages.items() if profile.selector == selector)


def sections_of(page):
    parts = re.split(r"(?m)^#{2,3} (.*)\n", page)
    return {
        name.replace("\\", ""): body for name, body in zip(parts[1::2], parts[2::2], strict=True)
    }


def test_every_field_literal_and_rule_is_listed(pages):
    for profile, page in pages.items():
        module, sections = importlib.import_module(f"cimprofiles.{profile.module}"), sections_of(
            page
        )
        for cls in profile.classes:
            listed = "".join(sections[ancestor.python] for ancestor in cls.lineage)
            for field in dataclasses.fields(getattr(module, cls.python)):
                assert f"| `{field.name}` |" in listed or "term" not in field.metadata
        for enumeration in profile.enumerations:
            for name in getattr(module, enumeration.python).__members__:
                assert f"| `{name}` |" in sections[enumeration.python]
        for rule in profile.rules:
            assert f"| `{rule.id}`" in sections["Rules"]


def test_every_link_leads_somewhere(pages):
    for profile, page in pages.items():
        anchors = {f"#{name.lower()}" for name in sections_of(page)}
        folder = PACKAGE / profile.module.replace(".", "/")
        for target in set(re.findall(r"(?<!\\)\]\((.*?)\)", page)):
            assert target in anchors or (folder / target).is_file()


def targets_of(cls):
    return {prop.type for prop in cls.properties if isinstance(prop.type, Class)}


def test_diagrams_are_small_and_together_show_every_class_parent_and_association(pages):
    for profile, page in pages.items():
        diagrams = re.findall(r"(?s)```mermaid\n(.*?)```", page)
        # A class is always drawn with all that it refers to.
        widest = max(len(targets_of(cls)) + 1 for cls in profile.classes)
        assert max(diagram.count("\n  class ") for diagram in diagrams) <= max(MOST_BOXES, widest)
        drawn = "".join(diagrams)
        assert Counter(re.findall(r"`(\w+)` --> `(\w+)`", drawn)) == Counter(
            (prop.owner.python, prop.type.python)
            for prop in profile.properties
            if isinstance(prop.type, Class)
        )
        parents = re.findall(r"class (\w+) \{\n +<<(?:abstract, )?([A-Z]\w*)>>", drawn)
        parents += [pair[::-1] for pair in re.findall(r"`(\w+)` <\|-- `(\w+)`", drawn)]
        assert sorted(parents) == sorted(
            (cls.python, cls.parent.python) for cls in profile.classes if cls.parent
        )
        assert set(re.findall(r"  class (\w+)", drawn)) == {cls.python for cls in profile.classes}


def test_a_property_has_its_python_name_type_and_unit(pages):
    page = page_of(pages, "SAR@2.4")
    assert "| valueVAR | `value_var` | ReactivePower (`float`) | `0..1` | MVAr | " in page
    assert "| ReportedByRegion | `reported_by_region` | → [Region](#region) | `0..1` |" in page
    assert "| M | `M` | 6 |" in page


@pytest.mark.parametrize(
    ("rule", "how"),
    [
        ("C:NC:SAR:PowerFlowResult:value", "In Python and SHACL: error on [PowerFlowResult]"),
        ("R:NC:ALL:Region:reference", "In Python and SHACL: warning on `PowerFlowResult."),
        ("R:452:ALL:NA:cardinality", "By the built-in check `cardinality`"),
        ("R:452:ALL:NA:exchange", "Kept by the reader and writer."),
        ("R:452:ALL:IdentifiedObject.name:rule", "Not checked. No program can tell"),
    ],
)
def test_a_rule_says_how_it_is_checked(pages, rule, how):
    [row] = [row for row in page_of(pages, "SAR@2.4").splitlines() if f"`{rule}`" in row]
    assert row.split(" | ")[1].startswith(how)
