"""A program written against one release keeps working in every later one."""

from pathlib import Path

import pytest

from tests.promises.surface import LISTS


def pinned(name):
    return set(Path(__file__).with_name(f"{name}.txt").read_text().splitlines())


@pytest.mark.parametrize("name", LISTS)
def test_nothing_released_has_changed_or_gone(name):
    assert sorted(pinned(name) - set(LISTS[name]())) == []


@pytest.mark.parametrize("name", LISTS)
def test_nothing_has_become_public_unnoticed(name):
    assert sorted(set(LISTS[name]()) - pinned(name)) == [], f"if meant, add these to {name}.txt"


def test_the_manual_names_every_flag(root):
    manual = (root / "docs/commands.md").read_text("utf-8")
    flags = {line.split()[1] for line in pinned("commands") if " --" in line}
    assert [flag for flag in sorted(flags) if f"`{flag}" not in manual] == []
