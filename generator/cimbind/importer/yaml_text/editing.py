"""Changes a YAML text to hold a new document, keeping its comments and what has not changed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from cimbind.importer.plain import KeyPath, Plain
from cimbind.importer.yaml_text.style import entry_lines, in_order, starts_paragraph
from cimbind.source.tree import LOADER


class _KeyLines(NamedTuple):
    """A key of a block mapping, by line numbers."""

    lead: int
    """Where the comments and empty lines above it start."""
    start: int
    end: int
    indent: int
    value: yaml.Node


class YamlText:
    def __init__(self, text: str = "") -> None:
        self._lines = text.splitlines()
        self._root = yaml.compose(text, LOADER)
        self._comments: dict[int, str] = {}
        self._content: set[int] = set()
        code_ends: dict[int, int] = {}
        for token in yaml.scan(text, LOADER):
            start, end = token.start_mark, token.end_mark
            if (start.line, start.column) != (end.line, end.column):
                last = end.line - (end.column == 0)
                self._content.update(range(start.line, last + 1))
                code_ends |= dict.fromkeys(range(start.line, end.line), len(text))
                code_ends[end.line] = end.column
        for number, line in enumerate(self._lines):
            if "#" in (rest := line[code_ends.get(number, 0) :]):
                self._comments[number] = rest[rest.index("#") :]

    def _entries(self, node: yaml.Node | None, start: int, end: int) -> dict[str, _KeyLines]:
        if not isinstance(node, yaml.MappingNode) or node.flow_style:
            return {}
        marks = [key.start_mark for key, _ in node.value]
        if marks[0].line < start or marks[-1].line >= end:  # An alias leads elsewhere.
            return {}
        found = {}
        for (key, value), following in zip(
            node.value, [*(m.line for m in marks[1:]), end], strict=True
        ):
            mark = key.start_mark
            last = max(n for n in range(mark.line, following) if n in self._content)
            found[key.value] = _KeyLines(start, mark.line, last + 1, mark.column, value)
            start = last + 1
        return found

    def marked(self, word: str) -> Iterator[KeyPath]:
        """The keys whose line ends in a comment that starts with the word."""

        def search(
            node: yaml.Node | None, start: int, end: int, path: KeyPath
        ) -> Iterator[KeyPath]:
            for key, entry in self._entries(node, start, end).items():
                if re.match(rf"#\s*{word}\b", self._comments.get(entry.start, "")):
                    yield (*path, key)
                else:
                    yield from search(entry.value, entry.start + 1, entry.end, (*path, key))

        return search(self._root, 0, len(self._lines), ())

    def holding(self, document: Plain) -> str:
        entries = self._entries(self._root, 0, len(self._lines))
        tail = self._lines[max((entry.end for entry in entries.values()), default=0) :]
        text = "\n".join([*self._mapping(entries, document, ()), *(tail if entries else ())]) + "\n"
        if entries and not _reads_as(text, document):  # An anchor went with what was replaced.
            return "".join(f"{line}\n" for line in self._comments.values()) + YamlText().holding(
                document
            )
        return text

    def _mapping(self, entries: dict[str, _KeyLines], value: Plain, path: KeyPath) -> list[str]:
        keys = list(entries)
        wanted = in_order(value, path)
        for before, key in zip([None, *wanted], wanted, strict=False):
            if key not in entries:
                keys.insert(keys.index(before) + 1 if before else 0, key)
        indent = next((entry.indent for entry in entries.values()), 0)
        lines: list[str] = []
        for before, key in zip(["", *keys], keys, strict=False):
            if key not in entries:
                lines += [""] if lines and not path and starts_paragraph(key, before) else []
                lines += entry_lines((*path, key), value[key], indent)
            elif key in value:
                lines += self._lines[entries[key].lead : entries[key].start]
                lines += self._entry(entries[key], value[key], (*path, key))
            else:
                lines += self._comments_in(entries[key].lead, entries[key].end, indent)
        return lines

    def _entry(self, entry: _KeyLines, value: Any, path: KeyPath) -> list[str]:
        if _value_of(entry.value) == value:
            return self._lines[entry.start : entry.end]
        inner = self._entries(entry.value, entry.start + 1, entry.end)
        if inner and value and isinstance(value, dict):
            return [self._lines[entry.start], *self._mapping(inner, value, path)]
        first, *rest = entry_lines(path, value, entry.indent)
        if entry.start in self._comments:
            first += f"  {self._comments[entry.start]}"
        return [*self._comments_in(entry.start + 1, entry.end, entry.indent), first, *rest]

    def _comments_in(self, start: int, end: int, indent: int) -> list[str]:
        return [" " * indent + self._comments[n] for n in range(start, end) if n in self._comments]


def _value_of(node: Any) -> Any:
    if isinstance(node, yaml.MappingNode):
        return {key.value: _value_of(value) for key, value in node.value}
    if isinstance(node, yaml.ScalarNode):
        return node.value if node.style or node.value not in ("", "~") else None
    return [_value_of(item) for item in node.value]


def _reads_as(text: str, document: Plain) -> bool:
    try:
        return bool(_value_of(yaml.compose(text, LOADER)) == document)
    except yaml.YAMLError:
        return False
