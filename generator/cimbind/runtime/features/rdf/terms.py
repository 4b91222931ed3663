"""RDF terms and triples, without any library."""

from __future__ import annotations

import re
from typing import NamedTuple, TypeAlias

from ...core.xml.names import RDF

TYPE = RDF + "type"
XML_LITERAL = RDF + "XMLLiteral"
BLANK = "_:"

is_language_tag = re.compile(
    r"""
    (?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})  # The language, as BCP 47 has it.
    (?:-[a-z]{4})?                               # Its script,
    (?:-(?:[a-z]{2}|\d{3}))?                     # region,
    (?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*          # variants
    (?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*            # and extensions.
    (?:-x(?:-[a-z\d]{1,8})+)?
    |x(?:-[a-z\d]{1,8})+
    """,
    re.ASCII | re.IGNORECASE | re.VERBOSE,
).fullmatch


class Literal(NamedTuple):
    """A text with a datatype, a language or neither."""

    text: str
    datatype: str | None = None
    language: str | None = None


Node: TypeAlias = str
"""A valid IRI, or `_:` and the label of a blank node."""

Term: TypeAlias = Node | Literal
Triple: TypeAlias = tuple[Node, str, Term]
