import ast

import black
import rdflib
from hypothesis import example, given, settings, strategies as st

from cimbind.views.prose import docstring, python_literal, turtle_string, unit_of

pieces = st.sampled_from(
    ['"', '"""', "\\", "'", " ", "\n", "\n\n", "\t", "\r", "\x85", "word " * 9]
)
texts = st.lists(pieces | st.text(max_size=3), min_size=1).map("".join)


@settings(max_examples=150)
@given(texts)
@example('"')
@example("ends in \\")
def test_a_docstring_holds_the_words_before_and_after_black(text):
    source = f"class A:\n    {docstring(text, 4)}\n"
    for variant in (source, black.format_str(source, mode=black.Mode())):
        assert ast.get_docstring(ast.parse(variant).body[0], clean=False).split() == text.split()


def test_a_docstring_shows_what_cannot_be_seen_and_keeps_what_can():
    newer_than_python = "\U0001fa77"
    assert docstring(f"a\u202eb é {newer_than_python}", 0) == (
        f'"""a\\u202eb é {newer_than_python}"""'
    )


@given(texts)
@example("\\xe9 \\é \\\\u202e \ud800")
def test_a_python_literal_holds_the_value(text):
    value = {text: [text, 1]}
    assert ast.literal_eval(python_literal(value).encode().decode()) == value


def test_a_python_literal_does_not_ask_which_characters_python_knows():
    # Python 3.12 is the first to know the pink heart, and none knows U+0378.
    assert python_literal(["é \U0001fa77 \u0378", "a\u202e\n"]) == (
        "['é \U0001fa77 \u0378', 'a\\u202e\\n']"
    )


@given(texts)
def test_a_turtle_string_holds_the_text(text):
    graph = rdflib.Graph().parse(data=f"<urn:a> <urn:b> {turtle_string(text)} .", format="turtle")
    assert list(map(str, graph.objects())) == [text]


def test_units_read_as_people_write_them():
    pairs = [("W", "M"), ("A", "none"), ("none", "none"), (None, "k"), ("s", None)]
    assert [unit_of(*pair) for pair in pairs] == ["MW", "A", None, None, "s"]
