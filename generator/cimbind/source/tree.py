"""Reads YAML into mappings, lists and strings that remember where they stood.

Every scalar stays text, so that `2.10`, `008`, `no` and `null` mean what was typed.
"""

from __future__ import annotations

import codecs
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import yaml

from cimbind.problems import Place, Problems
from cimbind.runtime.core.values.literals import find_unwritable
from cimbind.source.lookalikes import described, lookalikes

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MOST_DEPTH = 50
_MOST_NODES = 1_000_000


class Map(dict[str, Any]):
    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: object, place: Place) -> None:
        self[key] = value
        self.places[key] = place

    def subset(self, keys: Iterable[str]) -> Map:
        found = Map(self.place)
        for key in keys:
            found.put(key, self[key], self.places[key])
        return found

    def without(self, *keys: str) -> Map:
        found = Map(self.place)
        found.update(self)
        found.places = self.places.copy()
        for key in keys:
            found.pop(key, None)
            found.places.pop(key, None)
        return found

    def section(self, key: str) -> Map:
        """The mapping under a key; an empty one if there is none."""
        value = self.get(key)
        return value if isinstance(value, Map) else Map(self.places.get(key, self.place))

    def texts(self, key: str) -> list[tuple[str, Place]]:
        """The one or more strings under a key."""
        value = self.get(key)
        if isinstance(value, Seq):
            return [(v, p) for v, p in zip(value, value.places, strict=True) if isinstance(v, str)]
        return [(value, self.places[key])] if isinstance(value, str) else []

    def at(self, *path: str | int) -> Place:
        """The place of the deepest part of a path that exists."""
        node: Any = self
        place = self.place
        for part in path:
            if isinstance(node, Map) and isinstance(part, str) and part in node:
                node, place = node[part], node.places[part]
            elif isinstance(node, Seq) and isinstance(part, int) and part < len(node):
                node, place = node[part], node.places[part]
        return place


class Seq(list[Any]):
    def __init__(self, items: Sequence[tuple[object, Place]]) -> None:
        super().__init__(item for item, _ in items)
        self.places = [place for _, place in items]


def read_tree(file: Path, problems: Problems) -> Map | None:
    data = file.read_bytes()
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    tree: object = None
    suspects: list[tuple[int, str]] = []
    try:
        text = data.decode("utf-16" if is_utf16 else "utf-8-sig")
        suspects = list(lookalikes(text))
        tree = _TreeBuilder(file, problems).build(yaml.parse(text, LOADER))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        problems.add(Place(file, line), "the text is not UTF-8; save the file in that encoding")
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        character = described(chr(error.character))
        problems.add(Place(file, line), f"not valid YAML: the line has {character}; remove it")
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = dict(suspects).get(line) or _cause(error, text)
        suspects = [suspect for suspect in suspects if suspect != (line, cause)]
        problems.add(Place(file, line), f"not valid YAML: {cause}")
    else:
        if not isinstance(tree, Map):
            problems.add(Place(file, 1), "expected keys and values, starting with `format: 1`")
    for line, message in suspects:
        problems.suspect(Place(file, line), message)
    return tree if isinstance(tree, Map) else None


def _cause(error: yaml.MarkedYAMLError, text: str) -> str:
    """PyYAML's words, unless they leave out which character is meant."""
    problem, mark = str(error.problem), error.problem_mark
    if mark is None or "cannot start any token" not in problem:
        return problem
    rest = text.splitlines()[mark.line][mark.column :]
    if rest.startswith("```"):
        return "``` is the fence of a Markdown block; remove these lines"
    if rest.startswith("\t"):
        return f"column {mark.column + 1} has a tab; type a plain space"
    return f"a value cannot start with {rest[:1]}; put it in quotes"


class _TreeBuilder:
    def __init__(self, file: Path, problems: Problems) -> None:
        self._file = file
        self._problems = problems
        self._anchors: dict[str, tuple[object, int]] = {}
        self._size = 0

    def build(self, events: Iterable[Any]) -> object:
        documents: list[object] = []
        self._events = iter(events)
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                if documents:
                    raise _refusal("a file holds one document", event)
                documents.append(self._node(event, 0))
        return next(iter(documents), None)

    def _place(self, event: Any) -> Place:
        return Place(self._file, event.start_mark.line + 1)

    def _node(self, event: Any, depth: int) -> object:
        before = self._size
        self._size += 1
        if depth > _MOST_DEPTH or before > _MOST_NODES:
            raise _refusal("too large or too deeply nested", event)
        node: object
        if isinstance(event, yaml.ScalarEvent):
            node = event.value if event.style or event.value not in ("", "~") else None
            if find_unwritable(event.value):
                self._problems.add(self._place(event), "the text has a character XML cannot hold")
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _refusal(f"no anchor {event.anchor} is defined above", event)
            node, size = self._anchors[event.anchor]
            self._size += size
            return node
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Seq([(self._node(e, depth + 1), self._place(e)) for e in self._children()])
        else:
            node = self._mapping(event, depth)
        if event.anchor:
            self._anchors[event.anchor] = node, self._size - before
        return node

    def _children(self) -> Iterable[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, start: Any, depth: int) -> Map:
        found = Map(self._place(start))
        for event in self._children():
            key, place = self._node(event, depth + 1), self._place(event)
            value = self._node(next(self._events), depth + 1)
            if not isinstance(key, str):
                self._problems.add(place, "a key must be a name")
            elif key in found:
                self._problems.add(
                    place, f"{key} is repeated; it is on line {found.places[key].line} too"
                )
            else:
                found.put(key, value, place)
        return found


def _refusal(problem: str, event: Any) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=problem, problem_mark=event.start_mark)
