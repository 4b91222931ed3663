import textwrap

import pytest

from cimbind.model.build import load_model

BASE = """
format: 1
name: Plant
keyword: P
version: "1"
iri: https://acme.example/Plant/1
namespaces: {cim: "https://acme.example/ns#"}
headers: []
classes:
  Site: {}
  Note: {}
  Machine:
    abstract: true
    attributes:
      tag: {type: String, mult: 1..1}
      colour: {type: Colour, mult: 0..1}
      aliases: {type: String, mult: 0..*}
    associations:
      Site: {to: Site, mult: 1..1}
      Note: {to: Note, mult: 0..1}
  Pump:
    parent: Machine
    attributes:
      flow: {type: Flow, mult: 0..1}
  BigPump: {parent: Pump}
  Fan:
    parent: Machine
    associations:
      Duct: {to: Duct, mult: 0..1}
  Duct: {}
  Log:
    associations:
      Machine: {to: Machine, mult: 1..1}
  Curve: {}
  Point:
    associations:
      Curve: {to: Curve, mult: 1..1, from: 1..*}
enumerations:
  Colour: {literals: [red, green]}
datatypes:
  Flow: {value: Float}
rules:
  flowing: {class: Pump, range: {of: flow, min: 0}}
  ducted: {class: Fan, required: Duct}
  marked: {class: [Pump, Fan], at_least_one: [colour, Note]}
  noted: {class: Site, count: {of: ^Machine.Site/Note, mult: 0..1}}
  later: {to_declare: Not yet.}
"""
HEAD = """\
format: 1
profile_of: P@1
name: LocalPlant
keyword: LP
version: "1"
iri: https://local.example/Plant/1
namespaces: {own: "https://local.example/ns#"}
"""


@pytest.fixture
def derived(tmp_path, small_library):
    """The model of a profile of P@1. What a test adds to its file starts on line 8."""

    def load(changes, head=HEAD, **others):
        texts = {"base": BASE, "local": head + textwrap.dedent(changes).lstrip(), **others}
        for name, text in texts.items():
            (tmp_path / f"{name}.yaml").write_text(textwrap.dedent(text))
        return load_model([tmp_path])

    load.head = HEAD
    return load
