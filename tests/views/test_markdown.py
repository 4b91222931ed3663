from hypothesis import example, given, settings, strategies as st
from markdown_it import MarkdownIt

from cimbind.views.markdown import anchors, code, table, text

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])

pieces = st.sampled_from(
    [
        *"\\`*_[]()<>|&~$#!-+=.: \n1a",
        "<b>",
        "&amp;",
        "[a](b)",
        "```",
        "~~",
        "---",
        "12) ",
        "http://",
    ]
)
texts = st.lists(pieces, min_size=1, max_size=8).map("".join).filter(str.strip)


def shown(source):
    """The kinds of block, and the text of each paragraph or cell, which must hold no markup."""
    tokens = PARSER.parse(source)
    runs = [token.children for token in tokens if token.type == "inline"]
    assert {child.type for run in runs for child in run} <= {"text", "code_inline"}
    blocks = [token.tag for token in tokens if token.nesting == 1]
    return blocks, ["".join(child.content for child in run) for run in runs]


@settings(max_examples=300)
@given(texts)
@example("1. one")
@example("a\\|b")
@example("ends in \\")
def test_text_stays_text_in_a_paragraph_and_in_a_table(words):
    line = " ".join(words.split())
    assert shown(text(words)) == (["p"], [line])
    assert shown(table("AB", [[text(words), code(words)]]))[1] == ["A", "B", line, line]


def test_a_bare_address_makes_no_link():
    assert text("https://a.example/b_c www.example.org") == (
        r"https\://a.example/b\_c www\.example.org"
    )


def test_a_table_leaves_out_empty_columns():
    assert table("ABC", [["1", "", ""], ["2", "", "3"]]) == (
        "| A | C |\n|---|---|\n| 1 |  |\n| 2 | 3 |"
    )
    assert table("ABC", []) == ""


def test_headings_that_differ_in_case_get_their_own_anchors():
    assert anchors(["Rules", "Ab", "AB", "ab"]) == ["#rules", "#ab", "#ab-1", "#ab-2"]
