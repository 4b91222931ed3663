"""Gives Python names to definitions whose derived ones collide.

The name stays with what has it already, then with what is inherited, then with the shorter term,
then with the first in the alphabet.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from typing import NamedTuple

from cimbind.importer.notes import ImportNote, note
from cimbind.importer.plain import KeyPath, Plain, members
from cimbind.model.naming import class_name, field_name, literal_name
from cimbind.source.merging import find_key, local


class _NameClaim(NamedTuple):
    path: KeyPath
    entry: Plain
    term: str
    """Without its prefix."""
    prefix: str


def settle_collisions(
    document: Plain, default_prefix: str, established: set[KeyPath]
) -> list[ImportNote]:
    """Write `python:` where it is needed, and say where. `established` were imported before."""
    notes = []

    def settle(claims: Iterable[_NameClaim], derive: Callable[[str], str], taken: Plain) -> Plain:
        def rank(claim: _NameClaim) -> tuple[object, ...]:
            is_new = claim.path not in established
            return "python" not in claim.entry, is_new, len(claim.term), claim.path[-1].count(":")

        for claim in sorted(claims, key=lambda claim: (rank(claim), claim.path[-1])):
            name = claim.entry.get("python") or derive(local(claim.path[-1]))
            if name in taken and "python" not in claim.entry:
                name = claim.entry["python"] = _free_name(claim, taken[name], derive, taken)
                notes.append(
                    note("{} collides with another name, so it is {} in Python", claim.term, name)
                )
            taken[name] = claim
        return taken

    def prefix_of(key: str, usual: str) -> str:
        return key.rpartition(":")[0] or usual

    types = [
        _NameClaim((section, key), entry, local(key), prefix_of(key, default_prefix))
        for section in ("enumerations", "classes")
        for key, entry in document[section].items()
    ]
    settle(types, class_name, {})
    fields: Plain = {}
    for owner in types:  # Parents come before their subclasses.
        lead = "" if owner.entry.get("bare") else f"{owner.term}."
        claims = [
            _NameClaim(
                (*owner.path, part, key),
                member,
                key if part == "literals" else member.get("term") or lead + local(key),
                prefix_of(key, owner.prefix),
            )
            for part, key, member in members(owner.entry)
        ]
        parent = owner.entry.get("parent", "").removeprefix(f"{default_prefix}:")
        inherited = fields.get(find_key(fields, parent) or "", {})
        derive = field_name if owner.path[0] == "classes" else literal_name
        fields[owner.path[1]] = settle(claims, derive, dict(inherited))
    return notes


def _free_name(
    claim: _NameClaim, holder: _NameClaim, derive: Callable[[str], str], taken: Plain
) -> str:
    """The name led by what sets it apart, its class or its prefix; failing that, with a number."""
    name = local(claim.path[-1])
    owner = claim.term.rpartition(".")[0]
    if owner and owner != holder.term.rpartition(".")[0]:
        name = f"{owner}_{name}"
    elif claim.prefix != holder.prefix:
        name = claim.prefix + ("" if derive is class_name else "_") + name
    choices = itertools.chain([name], (f"{name}_{n}" for n in itertools.count(2)))
    return next(choice for choice in map(derive, choices) if choice not in taken)
