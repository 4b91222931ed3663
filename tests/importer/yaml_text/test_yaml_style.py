import yaml
from hypothesis import example, given, settings, strategies as st

from cimbind.importer.yaml_text.editing import YamlText

PIECES = [*"ab :#,-?[]{}\"'\\\n\t&*!|>%@`~é\x85\u2028", "no", "1.0", "null", "word " * 12]
texts = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


def document(text):
    member = {"type": "String", "description": text, "stereotypes": [text]}
    return {"description": text, "classes": {"A": {"attributes": {"a": member, "b": {"x": text}}}}}


@settings(max_examples=100)
@given(texts, texts)
@example("word " * 30 + "end\n# no comment", "other")
@example("a\u2028b", "a\u2028b")
def test_any_text_reads_back_and_can_be_replaced_under_a_comment(first, second):
    written = YamlText().holding(document(first))
    assert yaml.safe_load(written) == document(first)
    edited = YamlText(written.replace("\n  A:", "\n  # note\n  A:")).holding(document(second))
    assert yaml.safe_load(edited) == document(second)
    assert "\n  # note\n  A:" in edited


def test_comments_outlive_an_anchor_that_is_replaced():
    text = YamlText("a: &x {k: one}  # why\nb: *x\n").holding(
        {"a": {"k": "two"}, "b": {"k": "one"}}
    )
    assert yaml.safe_load(text) == {"a": {"k": "two"}, "b": {"k": "one"}} and "# why" in text
