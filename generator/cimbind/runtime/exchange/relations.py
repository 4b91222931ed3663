"""What validation asks about one dataset and the others. Reading and writing need none of it."""

from __future__ import annotations

from collections.abc import Iterable

from .dependencies import Exchange


def predecessors(exchange: Exchange, number: int) -> list[int]:
    """The datasets given that its header supersedes with effect."""
    olds = (
        old for key in exchange.headers[number].supersedes for old in exchange.by_id.get(key, ())
    )
    return [old for old in olds if number in exchange.successors(old)]


def void_claims(exchange: Exchange, number: int) -> list[int]:
    """The datasets given that its header supersedes to no effect, itself among them."""
    header = exchange.headers[number]
    if header.is_difference or number in exchange.passed_over:
        return []
    olds = (exchange.by_id[key] for key in header.supersedes if key in exchange.by_id)
    return [old[-1] for old in olds if all(number not in exchange.successors(n) for n in old)]


def built_on(exchange: Exchange, number: int, among: Iterable[int]) -> list[int]:
    """Those that it builds on. If it requires none, those that it shares objects with."""
    others = [other for other in among if other != number]
    if exchange.headers[number].requires:
        return [other for other in others if other in exchange.as_in_force(number)]
    return [
        other
        for other in others
        if number not in exchange.as_in_force(other) and exchange.share_objects(number, other)
    ]


def same_model(exchange: Exchange, number: int, among: Iterable[int]) -> list[int]:
    """The datasets that may be of one operator's model with this one."""
    bases = exchange.as_in_force(number)
    # All operators build on the boundary. Only a base that shares objects marks a model.
    own = {number} | {base for base in bases if exchange.share_objects(number, base)}

    def has_own_objects(other: int) -> bool:
        return other in own or any(exchange.share_objects(other, each) for each in own)

    return [
        other
        for other in among
        if other in bases
        or not exchange.required(other)
        or any(map(has_own_objects, exchange.as_in_force(other)))
    ]
