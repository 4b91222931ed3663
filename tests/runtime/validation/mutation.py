"""Damages valid datasets at random, in the ways that files go wrong."""

import io
import random
import re
import uuid
from xml.etree import ElementTree as ET

from cimbind.runtime.core.values.identifiers import UUID
from tests.runtime.validation.notation import (
    RDF,
    Scene,
    literal,
    profile_of,
    read,
    statement,
    usual_value,
)

ODD_TEXTS = [
    *("", " ", "0", "-0", "-1", "1", "7", "1E3", ".5", "12,5", "1_000", "INF", "-INF", "NaN"),
    *("true", "false", "yes", " 1 ", "P1Y", "-PT0.5S", "PT", "01.03.2026", "2026-02-30T00:00:00Z"),
    *("2026-03-01T24:00:00Z", "2026-03-01T12:00:00", "2026-03-01T12:00:00.123456789+01:00"),
    *("2026-03-01", "2026-03-01Z", "24:00:00", "--02-29", "x" * 129, "é" * 128, "x" * 257),
]
ODD_TARGETS = [
    *("", "#_a+b c", "https://example.org/Thing.size", "#urn:entsoe:10X1001A1001A094"),
    *("urn:eic:10X1001A1001A095", "https://example.org/EIC/10Y1001C--00059P", "#_10Y1001C--00059Q"),
]


def xml_of(dataset):
    dataset.write(file := io.BytesIO())
    return file.getvalue().decode()


def mutant(package, selector, xml, seed):
    """A copy with its own identifiers, and about one change for each object."""
    dice = random.Random(f"{selector}/{seed}")
    renamed = re.sub(UUID, lambda old: str(uuid.uuid5(uuid.UUID(old[0]), str(seed))), xml)
    mutator = _Mutator(profile_of(package, selector), ET.fromstring(renamed), dice)
    for _ in range(dice.randint(1, 2 * len(mutator.root))):
        mutator.change()
    return Scene(read(package, mutator.root, selector))


class _Mutator:
    def __init__(self, profile, root, dice):
        self.root = root
        self._dice = dice
        self._classes = {info.name: info for info in profile.classes if not info.is_header}
        self._infos = self._classes | {info.name: info for info in profile.headers}
        self._infos |= {name: info for (info, _), name in profile.concrete_names.items()}
        self._header = root[0] if profile.headers else None
        self._targets = [
            obj.get(RDF + "about") or "#" + obj.get(RDF + "ID")
            for obj in root
            if obj is not self._header
        ]

    def change(self):
        obj = self._dice.choice(self.root)
        changes = [self._add, self._add, self._add, self._drop, self._replace, self._replace]
        if obj is not self._header and len(self.root) > 1:
            changes += [self._dice.choice([self._retype, self.root.remove])]
        self._dice.choice(changes)(obj)

    def _retype(self, obj):
        obj.tag = self._dice.choice(list(self._classes))

    def _drop(self, obj):
        if len(obj):
            obj.remove(self._dice.choice(obj))

    def _add(self, obj):
        if properties := self._infos[obj.tag].properties:
            prop = self._dice.choice(properties)
            statement(obj, prop.name, self._value(prop))

    def _replace(self, obj):
        old = self._dice.choice(obj) if len(obj) else None
        if old is not None and (prop := self._infos[obj.tag].find(old.tag)):
            obj.remove(old)
            statement(obj, prop.name, self._value(prop))

    def _value(self, prop):
        choose, luck = self._dice.choice, self._dice.random()
        if luck < 0.1:
            return choose([choose(ODD_TEXTS), f"<{choose(ODD_TARGETS)}>"])
        if prop.enumeration:
            return literal(prop, choose([*(m.value for m in prop.enumeration), "unheardOf"]))
        if luck < 0.4:
            return usual_value(prop, str(uuid.UUID(int=self._dice.getrandbits(128))))
        if prop.target or prop.codec.name == "iri":
            return f"<{choose(self._targets if self._targets and luck < 0.8 else ODD_TARGETS)}>"
        return choose(ODD_TEXTS)
