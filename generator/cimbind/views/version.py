"""The view of the modules that tie one profile version together."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

from cimbind.model.profile import Class, NamedRule, Profile
from cimbind.runtime.core.datasets.headers import DERIVED_ROLES
from cimbind.runtime.core.xml.names import short_name
from cimbind.runtime.rules.tree import Rule
from cimbind.views.imports import Imports
from cimbind.views.prose import python_literal
from cimbind.views.python import RUNTIME, annotation_of, title_of


@dataclass(frozen=True)
class InterfaceView:
    """The version's `__init__`."""

    doc: str
    imports: Imports
    exports: list[str]
    header: str
    """The class of the header that `new()` makes."""
    required: list[tuple[str, str]]
    """The name and type of each header field that `new()` must be given."""
    new_doc: str
    is_combined: bool


@dataclass(frozen=True)
class DefinitionView:
    """The version's `_profile`."""

    title: str
    selector: str
    imports: Imports
    arguments: list[tuple[str, str]]


@dataclass(frozen=True)
class RulesView:
    title: str
    imports: Imports
    built_in: dict[str, str]
    external: list[str]
    rules: list[str]


@dataclass(frozen=True)
class RuleSetView:
    name: str
    built_in: dict[str, str]
    rules: list[str]


@dataclass(frozen=True)
class RuleSetsView:
    title: str
    imports: Imports
    sets: list[RuleSetView]


def _qualifier(profile: Profile, owner: Profile, imports: Imports) -> str:
    if owner is profile:
        return ""
    family, version = owner.module.split(".")
    return imports.use(f"...{family}", version, f"_{family}_{version}") + "."


def interface_view(profile: Profile, roles: dict[str, list[str]]) -> InterfaceView:
    """The version's `__init__`."""
    imports = Imports()
    exports = [imports.use("._classes", cls.python) for cls in profile.classes]
    exports += [imports.use("._enumerations", e.python) for e in profile.enumerations]
    for module, name in (
        ("api.dataset", "Dataset"),
        ("api.version", "Datasets"),
        ("api.version", "Version"),
        ("core.objects.resource", "Resource"),
    ):
        imports.use(f"{RUNTIME}.{module}", name, f"_{name}")
    imports.use("._profile", "PROFILE", "_PROFILE")
    for module, name in (("collections.abc", "Iterable"), ("pathlib", "Path"), ("typing", "Any")):
        imports.use(module, name)
    header_type, required, new_doc = "Any", [], "Start a dataset."
    for owner, header in profile.header_classes[:1]:
        header_type = _qualifier(profile, owner, imports) + header.python
        derived = {name for role in DERIVED_ROLES for name in roles.get(role, ())}
        for prop in header.all_properties:
            if prop.needs_argument and short_name(prop.term.local) not in derived:
                qualifier = "" if prop.primitive else _qualifier(profile, owner, imports)
                required.append((prop.python, annotation_of(prop, imports, qualifier)))
        new_doc = (
            "Start a dataset whose header names this profile and has a fresh identifier.\n\n"
            f"The keywords are the fields of {owner.module}.{header.python}. `like` gives the"
            " sender, the times and the like from any other header, and `depends_on` the datasets"
            " that this one builds on."
        )
    spec = profile.spec
    doc = "\n\n".join(filter(None, (f"{title_of(profile)} ({spec.keyword}).", spec.description)))
    exports += ["RDFS_PATH", "SHACL_PATH", "example", "new", "read", "stream"]
    if is_combined := bool(profile.members):
        exports.append("load")
    return InterfaceView(doc, imports, sorted(exports), header_type, required, new_doc, is_combined)


def used_namespaces(profile: Profile) -> dict[str, str]:
    """The prefixes that the version's types and rules use."""
    terms = [item.term for item in (*profile.classes, *profile.enumerations, *profile.properties)]
    terms += [kind for cls in profile.classes for kind in cls.stand_in_for]
    prefixes = {term.prefix for term in terms}
    prefixes |= {name.partition(":")[0] for name in _rule_terms(profile)}
    return {prefix: profile.namespaces[prefix] for prefix in sorted(prefixes)}


def _rule_terms(profile: Profile) -> list[str]:
    found = list(profile.spec.external)
    for rule in (check for named in profile.all_rules for check in named.checks):
        found += [step.property for _, step in rule.steps()]
        if rule.having:
            found.append(rule.having)
        found += rule.constants()
    return found


def definition_view(profile: Profile) -> DefinitionView:
    """The version's `_profile`."""
    imports = Imports()
    imports.use("..._catalog", "CATALOG")
    imports.use(f"{RUNTIME}.core.schema.profile", "ProfileInfo", "_ProfileInfo")

    def name(owner: Profile, cls: Class) -> str:
        if owner is profile:
            return imports.use("._classes", cls.python)
        return _qualifier(profile, owner, imports) + cls.python

    def listed(pairs: list[tuple[Profile, Class]]) -> str:
        return f"[{', '.join(name(*pair) for pair in pairs)}]"

    former = [(owner, cls) for owner in profile.former_headers for cls in owner.own_headers]
    stand_ins = ", ".join(
        f"{name(profile, cls)}: {python_literal(list(map(str, cls.stand_in_for)))}"
        for cls in profile.classes
        if cls.stand_in_for
    )
    known = set(profile.spec.other_iris.values())
    parts = ", ".join(
        f"{name(profile, cls)}: {python_literal(part)}"
        for cls in profile.classes
        for part in [each for each in cls.stereotypes if each in known][:1]
    )
    arguments = {
        "namespaces": python_literal(used_namespaces(profile)),
        "classes": listed([(profile, cls) for cls in profile.classes]),
        "headers": listed(profile.header_classes),
        "former_headers": former and listed(former),
        "stand_ins": stand_ins and f"{{{stand_ins}}}",
        "renames": profile.spec.renames and python_literal(profile.spec.renames),
        "parts": parts and f"{{{parts}}}",
        "header_optional": profile.spec.header_optional,
    }
    given = [(key, str(value)) for key, value in arguments.items() if value]
    return DefinitionView(title_of(profile), profile.selector, imports, given)


def rules_view(profile: Profile) -> RulesView:
    imports = Imports()
    imports.use(f"{RUNTIME}.rules.tree", "RuleBook")
    built_in, rules = _built_in(profile.rules), _checks(profile.rules, imports)
    return RulesView(title_of(profile), imports, built_in, profile.spec.external, rules)


def rule_sets_view(profile: Profile) -> RuleSetsView:
    """The version's `_rule_sets`."""
    imports = Imports()
    imports.use(f"{RUNTIME}.rules.tree", "RuleBook")
    sets = [
        RuleSetView(name, _built_in(each.rules), _checks(each.rules, imports))
        for name, each in profile.rule_sets.items()
    ]
    return RuleSetsView(title_of(profile), imports, sets)


def _built_in(rules: list[NamedRule]) -> dict[str, str]:
    return {name: rule.id for rule in rules for name in rule.built_in}


def _checks(rules: list[NamedRule], imports: Imports) -> list[str]:
    checks = [check for rule in rules for check in rule.checks]
    checks += [
        Rule(id=rule.id, message=rule.note or "", is_declared=False)
        for rule in rules
        if rule.how == "to declare"
    ]
    return [_expression(check, imports) for check in checks]


def _expression(value: object, imports: Imports) -> str:
    """Python that builds a rule or a part of one, without the arguments left at their default."""
    if isinstance(value, tuple):
        items = ", ".join(_expression(item, imports) for item in value)
        return f"({items},)" if len(value) == 1 else f"({items})"
    if isinstance(value, float) and not math.isfinite(value):
        return f"float({str(value)!r})"
    if not dataclasses.is_dataclass(value):
        return python_literal(value)
    arguments = []
    for field in dataclasses.fields(value):
        argument = getattr(value, field.name)
        if argument != field.default:
            is_positional = field.default is dataclasses.MISSING and not field.kw_only
            arguments.append(
                ("" if is_positional else f"{field.name}=") + _expression(argument, imports)
            )
    module = type(value).__module__.partition("runtime")[2]
    return f"{imports.use(RUNTIME + module, type(value).__name__)}({', '.join(arguments)})"
