"""Keeps apart the blank nodes of several files. An `rdf:nodeID` counts only within its file.

A blank node's identifier is its label, unless another dataset has the same label. Then each gets
an identifier of its own, and is still written with its label.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import Any

from ..core.datasets.content import Content
from ..core.errors import as_text
from ..core.objects.decoding import NodeLabel
from ..core.objects.resource import Resource
from ..core.objects.round_trip import SourceXml, Spelling
from ..core.schema.profile import properties_of
from ..core.values.identifiers import Ref, key_of, spelled_ref
from ..core.xml import names
from ..core.xml.elements import Element
from .headers import digest, digest_of


def with_local_blank_nodes(datasets: Sequence[Content]) -> list[Content]:
    """The datasets, with a copy in place of each that shares a label with another."""
    shared = shared_labels(dataset.envelope.node_labels for dataset in datasets)
    return [localised(dataset, shared) for dataset in datasets]


def shared_labels(labels: Iterable[Collection[str]]) -> set[str]:
    """Given the labels of each dataset, those that several have."""
    counts = Counter(label for each in labels for label in each)
    return {label for label, count in counts.items() if count > 1}


def localised(dataset: Content, shared: set[str]) -> Content:
    """The dataset itself, or a copy in which these labels stand for objects of its own."""
    labels = dataset.envelope.node_labels
    if labels.isdisjoint(shared):
        return dataset
    scope = as_text(dataset.header.id) if dataset.header else digest_of(dataset)
    suffix = digest(ascii(scope))[:12]
    renamer = _Renamer({label: f"{label}-{suffix}" for label in labels & shared})
    copy = replace(dataset.copy(), envelope=replace(dataset.envelope, node_labels=labels - shared))
    for obj in copy.objects:
        renamer.rename_in(obj)
    return copy


class _Renamer:
    def __init__(self, keys: dict[str, str]) -> None:
        self._keys = keys
        self._elements: dict[int, tuple[Element, Element]] = {}
        """A nested block is part of two objects, and must stay one element."""

    def rename_in(self, obj: Resource) -> None:
        as_read = obj.__as_read__
        if isinstance(as_read, SourceXml) and as_read.flat is None:
            key = self._keys.get(as_read.key, as_read.key)
            blocks = tuple(map(self._element, as_read.blocks))
            obj.__key__ = key if obj.__key__ == as_read.key else obj.__key__
            obj.__as_read__ = SourceXml(blocks, key, as_read.base, as_read.is_nested)
        elif isinstance(as_read, Spelling) and as_read.extras:
            obj.__as_read__ = replace(as_read, extras=tuple(map(self._element, as_read.extras)))
        for prop in properties_of(obj.__cim__):
            if prop.target:
                setattr(obj, prop.field, self._value(getattr(obj, prop.field)))

    def _value(self, value: Any) -> Any:
        if isinstance(value, list):
            return list(map(self._value, value))
        if isinstance(value, Ref) and value.id in self._keys:
            return spelled_ref(str(value), self._keys[value.id])
        return value

    def _element(self, element: Element) -> Element:
        if id(element) not in self._elements:
            attributes = dict(element.attributes)
            for name in attributes.keys() & {names.NODE_ID, names.RESOURCE}:
                if key := self._keys.get(key_of(attributes[name])):
                    attributes[name] = label = NodeLabel(attributes[name])
                    label.key = key
            children = tuple(map(self._element, element.children))
            renamed = replace(element, attributes=attributes, children=children)
            self._elements[id(element)] = element, renamed
        return self._elements[id(element)][1]
