"""A program written against one release keeps working in every later one."""

from pathlib import Path

import pytest

from tests.promises.surface import LISTS


def pinned(name):
    return by_field(Path(__file__).with_name(f"{name}.txt").read_text().splitlines())


def by_field(lines):
    """Each field and each optional parameter as a line of its own, since more may come."""
    found = set()
    for line in lines:
        head, *fields = line.split("; ")
        if "=" in head and head.endswith(")"):
            head, fields = by_parameter(head)
        found |= {head, *(f"{head}; {field}" for field in fields)}
    return found


def by_parameter(signature):
    """The signature with its required parameters, and the optional ones with their places."""
    name, _, listed = signature[:-1].partition("(")
    required, optional, is_keyword_only = [], [], False
    for place, parameter in enumerate(listed.split(", ")):
        is_keyword_only |= parameter.startswith("*")
        if "=" in parameter:
            optional.append(parameter if is_keyword_only else f"{place}: {parameter}")
        else:
            required.append(parameter)
    if required[-1:] == ["*"]:
        required.pop()
    return f"{name}({', '.join(required)})", optional


@pytest.mark.parametrize(
    "later, keeps_the_promise",
    [
        ("f(a, b=1, *, c=2, d=3)", True),
        ("f(a, b=1, d=3, *, c=2)", True),
        ("f(a, d=3, b=1, *, c=2)", False),
        ("f(a, b=1, *, d, c=2)", False),
        ("f(a, b=1, *, c=3)", False),
        ("f(a, *, b=1, c=2)", False),
    ],
)
def test_a_signature_may_only_gain_what_is_optional(later, keeps_the_promise):
    assert (by_field(["f(a, b=1, *, c=2)"]) <= by_field([later])) == keeps_the_promise


@pytest.mark.parametrize("name", LISTS)
def test_nothing_released_has_changed_or_gone(name):
    assert sorted(pinned(name) - by_field(LISTS[name]())) == []


@pytest.mark.parametrize("name", LISTS)
def test_nothing_has_become_public_unnoticed(name):
    assert (
        sorted(by_field(LISTS[name]()) - pinned(name)) == []
    ), f"if meant, add these to {name}.txt"


def test_the_manual_names_every_flag(root):
    manual = (root / "docs/commands.md").read_text("utf-8")
    flags = {line.split()[1] for line in pinned("commands") if " --" in line}
    assert [flag for flag in sorted(flags) if f"`{flag}" not in manual] == []
