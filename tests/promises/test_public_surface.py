"""A program written against one release keeps working in every later one."""

from pathlib import Path

import pytest

from tests.promises.surface import LISTS


def pinned(name):
    return by_field(Path(__file__).with_name(f"{name}.txt").read_text().splitlines())


def by_field(lines):
    """Each field of a class as a line of its own, since a class may gain one."""
    found = set()
    for line in lines:
        head, *fields = line.split("; ")
        found |= {head, *(f"{head}; {field}" for field in fields)}
    return found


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
