"""Makes the public model of a version from the internal one."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cache
from types import MappingProxyType
from typing import Any

from cimbind.model.build import Model
from cimbind.model.naming import snake_case
from cimbind.model.profile import (
    COMPOUND,
    Class,
    Datatype,
    EnumerationType,
    Item,
    NamedRule,
    Profile,
    Property,
    RuleSet,
)
from cimbind.runtime.core.values.literals import format_float
from cimbind.runtime.rules.tree import Rule
from cimbind.views.public import (
    PropertyKind,
    PublicCheck,
    PublicClass,
    PublicDatatype,
    PublicEnumeration,
    PublicInverse,
    PublicLiteral,
    PublicNode,
    PublicOmission,
    PublicPrimitive,
    PublicProfile,
    PublicProperty,
    PublicRule,
    PublicRuleSet,
    field_names,
)

_AS_IN_YAML = (
    *("name", "keyword", "version", "iri", "title", "description", "introduction", "publisher"),
    *("license", "rights", "version_info", "prior_version", "identifier", "conforms_to"),
)


def public_profile(model: Model, profile: Profile) -> PublicProfile:
    """What templates see of a version."""
    items = _Items(profile)
    ancestry = model.library.ancestry(model.library.select(profile.selector))
    return PublicProfile(
        **{key: _frozen(getattr(profile.spec, key)) for key in _AS_IN_YAML},
        base=next((file.selector for file in ancestry[1:]), None),
        derived_from=profile.derived_from,
        headers=tuple(header.selector for header in profile.headers),
        combines=tuple(member.selector for member in profile.members),
        namespaces=_namespaces(profile),
        classes=tuple(items.made[cls] for cls in profile.classes),
        enumerations=tuple(items.made[item] for item in profile.enumerations),
        datatypes=tuple(items.made[item] for item in profile.datatypes),
        primitives=tuple(items.made[item] for item in profile.primitives),
        rules=tuple(map(_rule, profile.rules)),
        rule_sets=tuple(map(_rule_set, profile.rule_sets.values())),
        _extra=_frozen(profile.spec.custom),
        _source=profile,
        _model=model,
    )


@cache
def node_name(kind: type) -> str:
    """What the model calls a class of the rule tree."""
    return snake_case(kind.__name__)


class _Items:
    """Makes each item once, since a class shares its properties with its subclasses."""

    def __init__(self, profile: Profile) -> None:
        self.made: dict[Item, Any] = {}
        self._inverses: dict[Item, list[PublicInverse]] = {}
        for prop in (*profile.properties, *(p for d in profile.datatypes for p in d.properties)):
            self.made[prop] = self._property(prop)
        for cls in profile.classes:
            self.made[cls] = self._class(cls)
        for enumeration in profile.enumerations:
            self.made[enumeration] = self._enumeration(enumeration)
        for datatype in profile.datatypes:
            self.made[datatype] = self._datatype(datatype)
        for primitive in profile.primitives:
            self.made[primitive] = PublicPrimitive(**self._shared(primitive), xsd=primitive.xsd)

    def _shared(self, item: Item) -> dict[str, Any]:
        return {
            "name": item.name,
            "term": str(item.term),
            "iri": item.term.iri,
            "description": item.description,
            "stereotypes": tuple(item.stereotypes),
            "_extra": item.custom and _frozen(item.custom),
            "_source": item,
            "_others": self.made,
        }

    def _class(self, cls: Class) -> PublicClass:
        parent: PublicClass | None = self.made[cls.parent] if cls.parent else None
        own = tuple(self.made[prop] for prop in cls.properties)
        return PublicClass(
            **self._shared(cls),
            parent=parent.name if parent else None,
            parent_term=parent.term if parent else None,
            abstract=cls.abstract,
            compound=COMPOUND in cls.stereotypes,
            header=cls.is_header,
            described=cls.is_described,
            stands_in_for=tuple(map(str, cls.stand_in_for)),
            properties=own,
            all_properties=parent.all_properties + own if parent else own,
            inverses=tuple(self._inverses.get(cls, ())),
        )

    def _property(self, prop: Property) -> PublicProperty:
        primitive = prop.primitive
        made = PublicProperty(
            **self._shared(prop),
            owner=prop.owner.name,
            kind=_kind(prop),
            type=prop.type.name,
            type_term=str(prop.type.term),
            xsd=primitive.xsd if primitive else None,
            min=prop.mult.lower,
            max=prop.mult.upper,
            unit=prop.unit,
            range=prop.range,
            fixed=prop.fixed,
            part=prop.part,
            profiles=tuple(prop.keywords),
            inverse=self._inverse(prop, prop.inverse) if prop.inverse else None,
        )
        if prop.inverse:
            self.made[prop.inverse] = made
        return made

    def _inverse(self, prop: Property, role: Item) -> PublicInverse:
        made = PublicInverse(
            **self._shared(role),
            type=prop.owner.name,
            type_term=str(prop.owner.term),
            min=prop.mult_from.lower,
            max=prop.mult_from.upper,
        )
        self._inverses.setdefault(prop.type, []).append(made)
        return made

    def _enumeration(self, enumeration: EnumerationType) -> PublicEnumeration:
        literals = [
            PublicLiteral(**self._shared(literal), code=literal.code)
            for literal in enumeration.literals
        ]
        return PublicEnumeration(**self._shared(enumeration), literals=tuple(literals))

    def _datatype(self, datatype: Datatype) -> PublicDatatype:
        fixed = {prop.name: prop.fixed for prop in datatype.properties}
        return PublicDatatype(
            **self._shared(datatype),
            unit=fixed.get("unit"),
            multiplier=fixed.get("multiplier"),
            properties=tuple(self.made[prop] for prop in datatype.properties),
        )


def _kind(prop: Property) -> PropertyKind:
    if isinstance(prop.type, Class):
        return "association" if prop.inverse else "compound"
    return "enumeration" if isinstance(prop.type, EnumerationType) else "attribute"


def _namespaces(profile: Profile) -> Mapping[str, str]:
    properties = [*profile.properties, *(p for d in profile.datatypes for p in d.properties)]
    items = [*profile.types, *properties, *(prop.inverse for prop in properties if prop.inverse)]
    prefixes = {item.term.prefix for item in items}
    prefixes |= {term.prefix for cls in profile.classes for term in cls.stand_in_for}
    for check in profile.checks:
        terms = [*check.classes, *check.constants(), *(step.property for _, step in check.steps())]
        prefixes |= {term.partition(":")[0] for term in (*terms, check.having) if term}
    return MappingProxyType({prefix: profile.namespaces[prefix] for prefix in sorted(prefixes)})


def _rule(rule: NamedRule) -> PublicRule:
    return PublicRule(
        id=rule.id,
        description=rule.description,
        how=rule.how,
        note=rule.note,
        built_in=tuple(rule.built_in),
        checks=tuple(map(_check, rule.checks)),
        _extra=_frozen(rule.custom),
    )


def _rule_set(rule_set: RuleSet) -> PublicRuleSet:
    left_out = sorted(rule_set.left_out.items())
    return PublicRuleSet(
        name=rule_set.name,
        description=rule_set.description,
        rules=tuple(map(_rule, rule_set.rules)),
        left_out=tuple(PublicOmission(id=id, reason=reason) for id, reason in left_out),
    )


def _check(check: Rule) -> PublicCheck:
    return PublicCheck(**{name: _frozen(getattr(check, name)) for name in field_names(PublicCheck)})


def _frozen(value: Any) -> Any:
    """A value of the YAML or of a rule's tree, in a form that nothing can change."""
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float):
        return value if math.isfinite(value) else format_float(value)  # JSON has no infinity.
    if isinstance(value, list | tuple):
        return tuple(map(_frozen, value))
    if isinstance(value, dict):
        return MappingProxyType({key: _frozen(item) for key, item in value.items()})
    kind: type = type(value)
    keys = {name: _frozen(getattr(value, name)) for name in field_names(kind)}
    return PublicNode(node=node_name(kind), _extra=MappingProxyType(keys))
