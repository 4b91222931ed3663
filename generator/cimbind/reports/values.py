"""Shows the values and names of a generated package's objects, through its public interface."""

import json
import math
import re
from datetime import date, time
from enum import Enum
from typing import Any


def shown(value: object) -> str:
    """A value as people read it."""
    if isinstance(value, str | bool):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, dict):
        return "{" + "; ".join(f"{name}: {_listed(held)}" for name, held in value.items()) + "}"
    return str(as_json(value) if isinstance(value, Enum | date | time) else value)


def _listed(values: list[Any]) -> str:
    return ", ".join(map(shown, values)) or "(none)"


def as_json(value: object) -> object:
    """What JSON has no type for is given as text."""
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, date | time):
        return value.isoformat().replace("+00:00", "Z")
    if isinstance(value, float) and not math.isfinite(value):
        return str(value).upper().replace("NAN", "NaN")
    return value if value is None or isinstance(value, str | int | float) else str(value)


def local_name(iri: str) -> str:
    return re.split("[#/:]", iri)[-1]


def class_of(obj: Any) -> str:
    """The class that an object is written as."""
    iri = getattr(obj, "class_iri", None)
    return local_name(iri) if iri else getattr(obj, "concrete_class", None) or type(obj).__name__


class Names:
    """What objects are called, in whichever file of some bundles."""

    def __init__(self, cim: Any, *bundles: Any) -> None:
        self._cim = cim
        self._bundles = bundles
        self._known: dict[str, tuple[str | None, str | None]] = {}

    def of(self, key: str) -> tuple[str | None, str | None]:
        """An object's class and name. It has no class if it is in none of the files."""
        if key not in self._known:
            records = [record for bundle in self._bundles for record in bundle.records(key)]
            name = next(filter(None, map(self._name, records)), None)
            self._known[key] = class_of(records[0]) if records else None, name
        return self._known[key]

    def _name(self, record: Any) -> str | None:
        unbound = (e.value for e in self._cim.extras(record) if e.property.endswith(".name"))
        name = getattr(record, "name", None) or next(unbound, None)
        return name if isinstance(name, str) else None
