import json

import pytest
import yaml
from jsonschema import Draft202012Validator

from cimbind.source.editor_schema import schema_files


def validator(root, name):
    schema = json.loads((root / "schema" / name).read_text())
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def test_the_published_schemas_are_current(root):
    for name, text in schema_files().items():
        assert (root / "schema" / name).read_text() == text, "run make schema"


def test_every_bundled_file_passes_as_an_editor_reads_it(root):
    validators = {name: validator(root, f"{name}.json") for name in ("common", "profile")}
    files = list((root / "profiles").rglob("*.yaml"))
    assert files
    for file in files:
        kind = "common" if file.is_relative_to(root / "profiles/common") else "profile"
        validators[kind].validate(yaml.load(file.read_text("utf-8"), yaml.CSafeLoader))


@pytest.mark.parametrize(
    "body",
    [
        "clases: {}",
        "classes: {A: {attributes: {size: {type: Float, mult: many}}}}",
        "classes: {A: {abstract: perhaps}}",
        "rules: {R: {class: A, count: {of: size}}}",
    ],
)
def test_mistakes_are_marked(root, body):
    head = "format: 1\nname: A\nkeyword: A\nversion: 1.0\niri: urn:a\n"
    schema = validator(root, "profile.json")
    assert schema.is_valid(yaml.safe_load(head))
    assert not schema.is_valid(yaml.safe_load(head + body))
