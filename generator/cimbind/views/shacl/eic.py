"""Checks Energy Identification Codes in SHACL."""

from __future__ import annotations

from cimbind.runtime.core.values.identifiers import UUID
from cimbind.runtime.rules.conditions import EIC_ALPHABET, EIC_SHAPE, Eic
from cimbind.views.prose import turtle_string
from cimbind.views.shacl.turtle import Node, node


def _ending_in(pattern: str) -> tuple[str, str]:
    return "sh:pattern", turtle_string(f"(^|[:/#])({pattern})$")


def code_shape(eic: Eic) -> Node:
    """All but the check character, since SHACL Core has no arithmetic."""
    shape = node(_ending_in(f"{UUID.pattern.replace('?:', '')}|{eic.shape}"))
    if not eic.or_uri:
        return shape
    address = node(("sh:pattern", '"^https?://"'), ("sh:not", node(_ending_in(EIC_SHAPE))))
    return node(("sh:or", [shape, address]))


def check_character_query(eic: Eic) -> str:
    """Finds the objects that give a wrong code for the property in focus.

    The weighted sum of a right code is a multiple of 37. Each character is repeated as often as
    its weight says, and the values are added up bit by bit. That takes few function calls, and
    some engines parse the query anew, and slowly, for each focus.
    """
    repeats = "".join(f"${place + 1}" * (16 - place) for place in range(16))
    with_bit = ("".join(c for n, c in enumerate(EIC_ALPHABET) if n >> b & 1) for b in range(6))
    total = f" +\n{'':17}".join(
        f'{1 << bit} * STRLEN(REPLACE(?weighted, "[^{characters}]", ""))'
        for bit, characters in enumerate(with_bit)
    )
    return f'''"""
        SELECT $this ?value WHERE {{
            ?value $this ?target .
            BIND(REPLACE(STR(?target), "^.*[:/#]", "") AS ?code)
            BIND(REPLACE(?code, "{"(.)" * 16}",
                "{repeats}") AS ?weighted)
            BIND({total} AS ?sum)
            FILTER(isIRI(?target) && REGEX(?code, "^{eic.shape}$") && ?sum != 37 * FLOOR(?sum / 37))
        }}"""'''
