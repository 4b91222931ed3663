"""A mistake in a template is told by file and line, and a template reaches only the model."""

import os
from pathlib import Path

import pytest

from tests.output.folders import FARM, write

SETTINGS = """
[tool.cimbind]
profiles = ["profiles"]
templates = "ours"

[[tool.cimbind.outputs]]
template = "list.txt"
path = "list.txt"
"""
CLASSES = "python/version/_classes.py.jinja"
EXTENDS = f'{{% extends "cimbind/{CLASSES}" %}}\n'


@pytest.fixture
def generate(cli, small_library):
    """Generates with these templates, after a first line."""
    write("pyproject.toml", SETTINGS)
    write("profiles/farm.yaml", FARM)

    def run(output="", **others):
        write("ours/list.txt.jinja", f"First line\n{output}")
        for name, text in others.items():
            write(f"ours/{name}", text)
        return cli("generate")

    return run


def refusal(outcome):
    assert outcome.status == 2
    assert not Path("generated").exists() and not Path("list.txt").exists()
    return outcome.err.strip().removeprefix("error: ").replace(os.sep, "/")


@pytest.mark.parametrize(
    "line, reason",
    [
        ("{{ profil }}", "'profil' is undefined"),
        ("{{ profile.clases }}", "a profile has no clases; did you mean classes?"),
        ("{% if profile.classes[0].abstrct %}{% endif %}", "did you mean abstract?"),
        ("{{ profile.classes | selectattr('nme') | list }}", "a class has no nme"),
        ("{{ profile['x-owner'] }}", "a profile has no x-owner"),
        ("{{ [nothing] }}", "'nothing' is undefined"),
        ("{{ [nothing] | python }}", "'nothing' is undefined"),
        ("{{ {'a': nothing} | json }}", "'nothing' is undefined"),
        ("{{ nothing | markdown }}", "'nothing' is undefined"),
        ("{{ nothing | ancestors }}", "'nothing' is undefined"),
        ("{{ 'Barn' | ancestors }}", "the filter takes a class, not text"),
        ("{{ 'a' | snake }}", "No filter named 'snake'"),
        ("{{ [1, 2] | random }}", "No filter named 'random'"),
        ("{% if true %}", "Unexpected end of template"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ '|a|\\n|b|c|' | markdown_table }}", "1 headings, and a row with 2 cells"),
        ("{% include 'other.jinja' %}", "there is no template other.jinja"),
        ("{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}", "itself without end"),
    ],
)
def test_a_mistake_gives_file_and_line_and_writes_nothing(generate, line, reason):
    place, _, said = refusal(generate(line)).partition(": ")
    assert place == "ours/list.txt.jinja:2" and reason in said


def test_the_place_is_in_the_included_file(generate):
    outcome = generate("{% include 'part.jinja' %}", **{"part.jinja": "\n\n{{ nothing }}"})
    assert refusal(outcome).startswith("ours/part.jinja:3: ")


@pytest.mark.parametrize(
    "name, text, message",
    [
        (CLASSES, EXTENDS + "{% block class_body %}\n{{ cls.nme }}{% endblock %}", ":3: a class"),
        (CLASSES, EXTENDS + "{% block class_bdy %}{% endblock %}", ":2: cimbind/python"),
        (CLASSES, EXTENDS.replace("cimbind/", ""), ":1: the template extends itself; did you"),
        (CLASSES, EXTENDS.replace("_classes", "classes"), ":1: there is no template"),
        ("_classes.py.jinja", EXTENDS, f":1: to take effect, this file must be at {CLASSES}"),
        (
            CLASSES,
            EXTENDS + "{% block class_body %}\n    x = 1\n    def {{ cls.name }}(:\n{% endblock %}",
            ":4: this gives invalid Python",
        ),
    ],
)
def test_a_mistake_in_extending(generate, name, text, message):
    assert refusal(generate(**{name: text})).startswith(f"ours/{name}{message}")


def test_a_template_must_be_utf_8_and_may_come_from_windows(generate, cli):
    generate("{{ nothing }}")
    Path("ours/list.txt.jinja").write_bytes(b"a\r\nb\xe9\r\n")
    assert refusal(cli("generate")) == "ours/list.txt.jinja:2: a template must be in UTF-8"
    write("ours/list.txt.jinja", "\ufeff{% if true %}\r\nb\u00e9\r\n{% endif %}\r\n")
    assert cli("generate").status == 0
    assert Path("list.txt").read_bytes() == "b\u00e9\n".encode()


@pytest.mark.parametrize(
    "line",
    [
        "{{ profile._model }}",
        "{{ profile['_source'] }}",
        "{{ profile | attr('_source') }}",
        "{{ '{0._source}'.format(profile) }}",
        "{{ profile.classes | map(attribute='_source') | join }}",
        "{{ profile.name.__class__ }}",
        "{{ cycler.__init__ }}",
        "{{ profile.classes.append(1) }}",
        "{{ profile.namespaces.clear() }}",
        "{% include '../pyproject.toml' %}",
        "{% include 'cimbind/../pyproject.toml' %}",
    ],
)
def test_a_template_reaches_and_changes_nothing_else(generate, line):
    assert refusal(generate(line)).startswith("ours/list.txt.jinja:2: ")


def test_it_calls_no_method_of_what_our_own_templates_are_given(generate):
    name = "python/package/_catalog.py.jinja"
    outcome = generate(**{name: "{{ view.conventions.model_dump() }}"})
    assert "unsafe" in refusal(outcome)


def test_a_link_cannot_bring_in_a_file_from_elsewhere(generate, symlinks):
    Path("ours").mkdir()
    Path("ours/link").symlink_to("../pyproject.toml")
    assert "may not lead out" in refusal(generate("{% include 'link' %}"))


def test_a_folder_can_change_a_bundled_output(generate):
    write("pyproject.toml", SETTINGS.replace('template = "list.txt"', 'template = "sql"'))
    ours = "{% include 'cimbind/outputs/sql.jinja' %}\nCOMMIT;"
    assert generate(**{"outputs/sql.jinja": ours}).status == 0
    assert Path("list.txt").read_text().endswith(");\nCOMMIT;")
