"""The building blocks of the YAML format."""

import re
from functools import cache
from typing import Annotated, Any, TypeAlias

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    StringConstraints,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)

from cimbind.problems import nearest
from cimbind.source.tree import Map

CUSTOM = "x-"
"""How the keys start that mean nothing to cimbind, and are carried to the templates."""

_PREFIX = r"[A-Za-z][A-Za-z0-9_-]*"
_LOCAL = r"[A-Za-z_][A-Za-z0-9_-]*"

PATTERNS = {
    f"^{_PREFIX}$": "a prefix such as nc",
    f"^({_PREFIX}:)?{_LOCAL}$": "a name such as Thing or nc:Thing",
    rf"^{_LOCAL}(\.{_LOCAL})*$": "a name such as Thing.size",
    rf"^{_PREFIX}:{_LOCAL}(\.{_LOCAL})*$": "a name with a prefix, such as nc:Thing.size",
    r"^[A-Za-z0-9_][A-Za-z0-9_.+-]*$": "a literal of letters, digits and _ . + -",
    r"^[A-Za-z][A-Za-z0-9_]*$": "a name of letters, digits and _",
    r"^[a-z][a-z0-9-]*$": "a name of small letters, digits and -",
    r"^[0-9]+(\.[0-9]+)*$": "a version such as 2.4",
    r"^[A-Za-z][A-Za-z0-9_]*@[0-9]+(\.[0-9]+)*$": "a name with a number, such as NAME@2.4",
    r'^[A-Za-z][A-Za-z0-9+.-]*:[^\s<>"{}|\\^`]*$': "an absolute IRI",
}
"""Each pattern, with what to call it in an error."""
_prefix, _name, _term, _prefixed, _literal, _word, _set, _version, _selector, _iri = PATTERNS

Prefix: TypeAlias = Annotated[str, StringConstraints(pattern=_prefix)]
Name: TypeAlias = Annotated[str, StringConstraints(pattern=_name)]
TermName: TypeAlias = Annotated[str, StringConstraints(pattern=_term)]
PrefixedName: TypeAlias = Annotated[str, StringConstraints(pattern=_prefixed)]
LiteralName: TypeAlias = Annotated[str, StringConstraints(pattern=_literal)]
Word: TypeAlias = Annotated[str, StringConstraints(pattern=_word)]
SetName: TypeAlias = Annotated[str, StringConstraints(pattern=_set)]
Selector: TypeAlias = Annotated[str, StringConstraints(pattern=_selector)]
Iri: TypeAlias = Annotated[str, StringConstraints(pattern=_iri)]

# An editor's YAML parser makes numbers and booleans of what stays text here.
Version: TypeAlias = Annotated[
    str,
    StringConstraints(pattern=_version),
    WithJsonSchema({"type": ["string", "number"], "pattern": _version}),
]
Scalar: TypeAlias = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
MULTIPLICITY = r"^([0-9]+|[*n]|[0-9]+\.\.([0-9]+|[*n]))$"
Mult: TypeAlias = Annotated[
    str, WithJsonSchema({"type": ["string", "integer"], "pattern": MULTIPLICITY})
]


def is_term(name: str, namespace: object) -> bool:
    """Whether a name and its namespace are well formed."""
    is_iri = isinstance(namespace, str) and re.fullmatch(_iri, namespace)
    return bool(is_iri and re.fullmatch(_name, name))


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


Texts: TypeAlias = Annotated[
    list[str], BeforeValidator(_as_list, json_schema_input_type=list[str] | str)
]
Scalars: TypeAlias = Annotated[
    list[Scalar], BeforeValidator(_as_list, json_schema_input_type=list[Scalar] | Scalar)
]


class Spec(BaseModel):
    """A mapping in the YAML. A key without a value counts as absent."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, defer_build=True)

    @classmethod
    def from_short_form(cls, value: object) -> object:
        return value

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any, info: ValidationInfo) -> Any:
        """Report unknown keys here, where the right ones are at hand, and carry on."""
        if not isinstance(data, Map):
            return {} if data is None else cls.from_short_form(data)
        known = _keys_of(cls)
        found = {}
        for key, value in data.items():
            is_custom = key.startswith(CUSTOM) and issubclass(cls, CustomizableSpec)
            if key not in known and not is_custom and info.context:
                near = nearest(key, known)
                hint = (
                    f"; did you mean {near}?" if near else f"; the keys here are {', '.join(known)}"
                )
                if value is None and " " in key:
                    hint = "; text with a comma needs quotes inside { }"
                info.context.add(data.places[key], f"unknown key {key}{hint}")
                if near is None or near in data:
                    continue
                key = near
            if value is not None:
                found[key] = value
        return found


class CustomizableSpec(Spec):
    """A mapping that may have keys of the user's own."""

    model_config = ConfigDict(
        extra="allow",
        json_schema_extra={"additionalProperties": False, "patternProperties": {f"^{CUSTOM}": {}}},
    )

    @property
    def custom(self) -> dict[str, object]:
        """The user's keys, with their `x-`. A value is text, or a list or mapping of values."""
        return self.model_extra or {}


@cache
def _keys_of(spec: type[Spec]) -> list[str]:
    return [field.alias or name for name, field in spec.model_fields.items()]
