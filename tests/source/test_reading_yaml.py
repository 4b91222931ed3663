"""YAML as people type it, and what they are told when it is wrong."""

import random
import re

import pytest

from cimbind.model.build import load_model
from cimbind.output.render import render_package
from cimbind.problems import UserError

HEAD = """\
format: 1
name: Garden
keyword: GA
version: 2.10
iri: https://example.org/Garden/2.10
"""
GARDEN = HEAD + """\
classes:
  Bed:
    parent: IdentifiedObject
    description: Où l'on sème.
    attributes:
      on: {type: Boolean, mult: 1}
      no: {type: Answer, mult: 0..n}
      null: {type: Seconds, mult: 0..1}
    associations:
      y: {to: Bed, mult: 0..*, from: 0..1}
enumerations:
  Answer:
    literals: {on: 008, no: , none: -1, null: {code: 010}, y: }
rules:
  short:
    class: Bed
    when: {has: {of: no, in: [on, y]}}
    range: {of: null, max: 5}
"""


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def load(text):
        (tmp_path / "garden.yaml").write_bytes(text if isinstance(text, bytes) else text.encode())
        return load_model([tmp_path])

    return load


@pytest.fixture
def errors(load):
    def errors(text):
        with pytest.raises(UserError) as caught:
            load(text)
        return str(caught.value).splitlines()[1:]

    return errors


@pytest.mark.parametrize(
    "data",
    [
        GARDEN.encode(),
        GARDEN.encode("utf-8-sig"),
        GARDEN.encode("utf-16"),
        GARDEN.replace("\n", "\r\n").encode(),
        GARDEN.replace("\n", "  \n").encode(),
        f"---\n{GARDEN}...\n".encode(),
    ],
)
def test_names_and_numbers_mean_what_was_typed(load, data):
    profile = load(data).select("GA")
    bed = profile.classes[-1]
    assert profile.selector == "GA@2.10"
    assert bed.description == "Où l'on sème."
    assert [(p.name, str(p.mult)) for p in bed.properties] == [
        ("on", "1..1"),
        ("no", "0..*"),
        ("null", "0..1"),
        ("y", "0..*"),
    ]
    codes = {literal.name: literal.code for literal in bed.properties[1].type.literals}
    assert codes == {"on": 8, "no": None, "none": -1, "null": 10, "y": None}


def test_all_errors_come_together_with_their_lines(errors):
    text = HEAD + """\
classes:
  Bed:
    abstrct: true
    attributes:
      size: {type: Flaot, mult: 1..1}
      depth: {type: Float, mult: 0-1}
      depth: {type: Float, mult: 0..1}
      valueVA: {type: Float, mult: 0..1}
      value_va: {type: Float, mult: 0..1}
      width: {type: Float}
  Hen: {parent: Egg}
  Egg: {parent: Hen, bare: perhaps}
"""
    assert errors(text) == [
        "garden.yaml:8: unknown key abstrct; did you mean abstract?",
        "garden.yaml:10: unknown type Flaot; did you mean Float?",
        "garden.yaml:11: 0-1 is not a multiplicity such as 1, 0..1 or 1..*; did you mean 0..1?",
        "garden.yaml:12: depth is repeated; it is on line 11 too",
        "garden.yaml:14: cim:Bed.value_va and cim:Bed.valueVA (garden.yaml:13) are both value_va"
        " in Python; give one of them another name with the key python",
        "garden.yaml:15: width needs the key mult",
        "garden.yaml:17: bare must be true or false, not 'perhaps'",
        "garden.yaml:17: inheritance runs in a cycle: Egg > Hen > Egg",
    ]


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("format: 1", "format: 2", 1, "format 2 is unknown"),
        ("format: 1\n", "", 1, "the file needs the key format"),
        ("keyword: GA\n", "", 1, "the file needs the key keyword"),
        ("keyword: GA", "keywrd: GA", 3, "did you mean keyword?"),
        ("version: 2.10", "version: v2", 4, "version must be a version such as 2.4"),
        ("version: 2.10", "extends: SAR", 4, "extends needs a version"),
        ("iri: https://example.org/Garden/2.10", "iri: a b", 5, "iri must be an absolute IRI"),
        (
            "classes:",
            "extends: SAR@9\nclasses:",
            6,
            "no profile SAR@9 is at hand; there is SAR@2.2, SAR@2.4",
        ),
        ("classes:", "use: [iec452]\nclasses:", 6, "did you mean iec-452?"),
        ("classes:", "headers: [SAR@2.4]\nclasses:", 6, "SAR@2.4 defines no header"),
        ("  Bed:", "  A bed: {}\n  Bed:", 7, "'A bed' is not a name"),
        ("  Bed:", "  ncc:Pot: {}\n  Bed:", 7, "unknown prefix ncc; did you mean nc?"),
        ("    attributes:", "    atributes:", 10, "did you mean attributes?"),
        ("    parent:", "\tparent:", 8, "not valid YAML"),
        ("Où l'on sème.", '"\\0"', 9, "a character XML cannot hold"),
        ("Où l'on sème.", "\x01", 9, "not valid YAML"),
        ("Où l'on sème.", "*nothing", 9, "no anchor nothing"),
        ("mult: 1}", "mult: 2..1}", 11, "allows no value"),
        ("mult: 1}", "mult: *}", 11, "not valid YAML"),
        ("mult: 1}", "mult: 1, description: wet, not dry}", 11, "text with a comma needs quotes"),
        ("type: Boolean", "type: Bed", 11, "belongs under associations"),
        ("to: Bed", "to: Answer", 15, "Answer is not a class"),
        ("on: 008", "on: eight", 18, "must be a whole number"),
        ("max: 5}\n", "max: 5}\n---\na: b\n", 25, "one document"),
    ],
)
def test_a_mistake_is_reported_once_where_it_is(errors, old, new, line, message):
    assert old in GARDEN
    (error,) = errors(GARDEN.replace(old, new))
    assert error.startswith(f"garden.yaml:{line}: ")
    assert message in error


def test_a_legacy_code_page_is_not_guessed(errors):
    assert errors(GARDEN.encode("cp1252")) == [
        "garden.yaml:9: the text is not UTF-8; save the file in that encoding"
    ]


@pytest.mark.parametrize("text", ["", "{}", "- a", "text"])
def test_a_file_that_is_no_profile_is_named(errors, text):
    (error,) = errors(text)
    assert error.startswith("garden.yaml:1: ")


def test_aliases_cannot_blow_up(errors):
    levels = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    (error,) = errors(HEAD + "a0: &a0 [x]\n" + levels)
    assert "too large" in error


def test_one_version_in_two_files_is_an_error(errors, tmp_path):
    (tmp_path / "copy.yaml").write_text(GARDEN, "utf-8")
    assert errors(GARDEN) == ["garden.yaml:4: GA@2.10 is defined in copy.yaml too"]


def test_any_slip_gives_a_package_or_errors_with_lines(load):
    words = list(re.finditer(r"[\w.*']+", GARDEN))
    others = [
        "",
        "[]",
        "{}",
        "[a, b]",
        "{a: b}",
        "[[a]]",
        "a:b",
        "Bed",
        "Answer",
        "-1",
        '"a b"',
        "é",
    ]
    refused = 0
    for seed in range(40):
        rnd = random.Random(seed)
        word = rnd.choice(words)
        try:
            model = load(GARDEN[: word.start()] + rnd.choice(others) + GARDEN[word.end() :])
        except UserError as error:
            refused += 1
            assert all(re.match(r"garden\.yaml:\d+: ", e) for e in str(error).splitlines()[1:])
        else:
            assert "__init__.py" in render_package(model, "garden")
    assert refused > 20


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("format", "```yaml\nformat", "1: ``` is the fence of a Markdown block"),
        ("Où", "@home", "9: a value cannot start with @; put it in quotes"),
        ("  Bed:", "\tBed:", "7: column 1 has a tab in the indentation"),
        ("    parent", "  \tparent", "8: column 3 has a tab in the indentation"),
        (
            "    parent",
            "\xa0\xa0\xa0\xa0parent",
            "8: column 1 has a no-break space (U+00A0) in the",
        ),
        ("name: ", "name:\xa0", "2: column 6 has a no-break space (U+00A0) after a key"),
        ("name: ", "name\u202f: ", "2: column 5 has a narrow no-break space (U+202F) after a key"),
        ("classes:", "classes:\xa0", "6: column 9 has a no-break space (U+00A0) after a key"),
        ("type: B", "type:\xa0B", "11: column 17 has a no-break space (U+00A0) after a key"),
        ("Boolean, ", "Boolean,\xa0", "11: column 26 has a no-break space (U+00A0) before a key"),
        ("Object", "Object\u200b", "8: column 29 has a zero width space (U+200B) after a value"),
        ("2.10\niri", "“2.10”\niri", "4: column 10 has a left double quotation mark (U+201C)"),
        (
            "Garden\n",
            "Garden\x07\n",
            "2: the line has a control character (U+0007)",
        ),
    ],
)
def test_a_character_that_looks_like_another_is_named(errors, old, new, said):
    first = errors(GARDEN.replace(old, new, 1))[0]
    assert first.replace("not valid YAML: ", "").startswith(f"garden.yaml:{said}")


def test_such_a_character_may_stand_in_a_description(load):
    description = "Note:\xa0où l'on sème."
    profile = load(GARDEN.replace("Où l'on sème.", description)).select("GA")
    assert profile.classes[-1].description == description
