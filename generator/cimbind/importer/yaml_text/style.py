"""Lays out a document as YAML in the style of the bundled profiles."""

from __future__ import annotations

import re
import textwrap
from typing import Any

import yaml

from cimbind.importer.plain import KeyPath, Plain
from cimbind.source.format import MEMBER_SECTIONS, TYPE_SECTIONS

WIDTH = 100
_PARAGRAPHS = (
    ("format", "extends", "inherit_rules", "name", "keyword", "version", "iri", "other_iris")
    + (
        "title",
        "description",
        "publisher",
        "version_info",
        "prior_version",
        "identifier",
        "conforms_to",
    ),
    ("namespaces", "tags", "headers", "former_headers", "header_optional"),
    ("use",),
    ("remove", "renames"),
    *((key,) for key in (*reversed(TYPE_SECTIONS), "external", "rules")),
)
_FILE_ORDER = [key for paragraph in _PARAGRAPHS for key in paragraph]
_ENTRY_ORDER = (
    *("abstract", "parent", "bare", "xsd", "value", "unit", "multiplier", "type", "to", "mult"),
    *("from", "fixed", "name", "term", "code", "python", "stereotypes", "description", "inverse"),
    *("only", *MEMBER_SECTIONS),
)
_NOT_TEXT = (
    *("format", "abstract", "bare", "code", "inherit_rules", "header_optional"),
    *("imported", "exact"),
)
_NUMBERS = ("min", "max", "above", "below")
_RESOLVER = yaml.resolver.Resolver()


def in_order(value: Plain, path: KeyPath) -> list[str]:
    """The keys of a mapping: those of the format in their usual order, names as they come."""
    is_definition = path[:1] in [(s,) for s in TYPE_SECTIONS] and len(path) in (2, 4, 5)
    order = _ENTRY_ORDER if is_definition else () if path else _FILE_ORDER
    return sorted(value, key=lambda key: order.index(key) if key in order else len(order))


def starts_paragraph(key: str, previous: str) -> bool:
    return not any(key in paragraph and previous in paragraph for paragraph in _PARAGRAPHS)


def entry_lines(path: KeyPath, value: Any, indent: int) -> list[str]:
    """One key with its value: on one line if that fits and reads well, else as a block."""
    head, inner = f"{' ' * indent}{_scalar(path[-1], False)}:", " " * (indent + 2)
    flow = _flow(value, path, False)
    if (len(head) + len(flow) < WIDTH and not _needs_block(value, path)) or not value:
        return [f"{head} {flow}"]
    if (
        path[0] == "rules"
        and isinstance(value, dict | list)
        and len(inner + flow) <= WIDTH
        and path[1:]
    ):
        return [head, inner + flow]
    if isinstance(value, dict):
        keys = in_order(value, path)
        return [head, *(s for k in keys for s in entry_lines((*path, k), value[k], indent + 2))]
    if path[0] == "rules" and _is_list_of_texts(value):
        return [head, *_filled([_flow(item, path, True) for item in value], inner)]
    if isinstance(value, list):
        return [head, *(line for item in value for line in _item_lines(path, item, indent + 2))]
    folded = _folded(value, WIDTH - len(inner))
    return [f"{head} >-", *(s and inner + s for s in folded)] if folded else [f"{head} {flow}"]


def _is_list_of_texts(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def _filled(items: list[str], indent: str) -> list[str]:
    """A list in brackets, with as many items on each line as fit."""
    lines = [f"{indent}[{items[0]}"]
    for item in items[1:]:
        if len(f"{lines[-1]}, {item},") <= WIDTH:
            lines[-1] += f", {item}"
        else:
            lines[-1] += ","
            lines.append(f"{indent} {item}")
    lines[-1] += "]"
    return lines


def _item_lines(path: KeyPath, item: Any, indent: int) -> list[str]:
    """One item of a list: on one line, unless it is a mapping that does not fit."""
    dash = f"{' ' * indent}- "
    line = dash + _flow(item, path, False)
    if len(line) <= WIDTH or not isinstance(item, dict):
        return [line]
    first, *rest = (s for key in item for s in entry_lines((*path, key), item[key], indent + 2))
    return [dash + first.lstrip(), *rest]


def _needs_block(value: Any, path: KeyPath) -> bool:
    if isinstance(value, dict) and path[0] == "rules":
        return len(path) == 1
    if isinstance(value, dict):
        return len(path) in (1, 3) or (
            len(path) == 2 and not value.keys().isdisjoint(MEMBER_SECTIONS)
        )
    return isinstance(value, str) and "\n" in value


def _flow(value: Any, path: KeyPath, is_inside: bool) -> str:
    if isinstance(value, dict):
        pairs = (
            f"{_scalar(key, True)}: {_flow(value[key], (*path, key), True)}"
            for key in in_order(value, path)
        )
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(_flow(item, path, True) for item in value)}]"
    if value is None:
        return "~"
    is_typed = path[-1] in _NOT_TEXT and re.fullmatch("true|false|-?[0-9]+", value)
    is_number = path[-1] in _NUMBERS and re.fullmatch(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?", value)
    return str(value) if is_typed or is_number else _scalar(value, is_inside)


def _scalar(text: str, is_inside: bool) -> str:
    """Quoted where any YAML parser would take it for something other than this text."""
    unsafe = r"^\W|\s$|:( |$)| #|^(?i:[yn]|[0-9]+(\.[0-9]*)?(e[-+]?[0-9]+)?|0o[0-7]+)$" + (
        r"|[,?\[\]{}]" if is_inside else ""
    )
    is_plain = text and text.isprintable() and not re.search(unsafe, text)
    if is_plain and _RESOLVER.resolve(yaml.ScalarNode, text, (True, False)).endswith(":str"):  # type: ignore[no-untyped-call]
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=2**30).rstrip("\n")


def _folded(text: str, width: int) -> list[str]:
    """The lines of a folded scalar, or none if it could not hold the text exactly."""
    paragraphs = text.split("\n")
    is_tidy = all(p.isprintable() and p == " ".join(p.split()) for p in paragraphs)
    if not is_tidy or text != text.strip() or " " not in text:
        return []
    lines: list[str] = []
    for paragraph in paragraphs:
        lines += [""] if lines else []
        lines += textwrap.wrap(paragraph, width, break_long_words=False, break_on_hyphens=False)
    return lines
