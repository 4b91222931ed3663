"""Puts together the YAML of each official rule of a profile version."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any

from cimbind.importer.notes import ImportNote, note
from cimbind.importer.plain import as_tree
from cimbind.importer.shapes.belonging import shapes_of
from cimbind.importer.shapes.reading import ShapesFile
from cimbind.importer.shapes.shape import NamedShape, UntranslatableError, digest_of
from cimbind.importer.shapes.terms import ProfileTerms
from cimbind.importer.shapes.translation import ShapeTranslator, one_or_list
from cimbind.model.profile import Profile
from cimbind.model.rules.compiling import compile_rule
from cimbind.model.rules.paths import Resolver
from cimbind.problems import Place, UserError, shown

_SEVERITIES = {"Warning": "warning", "Info": "info"}

# A file whose name says so is for several profiles together. One file alone could fail its rules.
_FOR_A_WHOLE_MODEL = re.compile("solved|cross-?profile", re.IGNORECASE)


@dataclass
class OfficialRules:
    """The named rules that a release has for one profile version."""

    rules: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The YAML of each, translated or not, in the order of their names."""
    untranslated: dict[str, str] = field(default_factory=dict)
    """Those that are still to be declared, each with the reason."""
    digests: dict[str, str] = field(default_factory=dict)
    """For every rule, the digest of its official shapes and queries."""
    warnings: list[ImportNote] = field(default_factory=list)


def official_rules(files: list[ShapesFile], profile: Profile) -> OfficialRules:
    """Translate the shapes that belong to a version. The profile is not changed."""
    by_name: dict[str, list[tuple[ShapesFile, NamedShape]]] = {}
    for file, shape in shapes_of(files, profile):
        by_name.setdefault(shape.name, []).append((file, shape))
    found = OfficialRules()
    repairs: list[str] = []
    terms, resolver = ProfileTerms(profile, repairs.append), Resolver(profile)
    for name, shapes in sorted(by_name.items()):
        path = shapes[0][0].path
        found.digests[name] = digest_of(shape for _, shape in shapes)
        repairs.clear()
        try:
            rule = _translated(shapes, terms)
            _try_to_compile(resolver, name, rule, Place(path, 1))
        except UntranslatableError as error:
            found.untranslated[name] = str(error)
            found.rules[name] = {"to_declare": str(error), "digest": found.digests[name]}
        else:
            found.rules[name] = rule
            found.warnings += [
                note("{}: {}", name, text).at(shown(path)) for text in dict.fromkeys(repairs)
            ]
    return found


def _translated(shapes: list[tuple[ShapesFile, NamedShape]], terms: ProfileTerms) -> dict[str, Any]:
    if any("sparql" in shape.constraints or "target" in shape.targets for _, shape in shapes):
        raise UntranslatableError("It needs SPARQL.")
    if any(_FOR_A_WHOLE_MODEL.search(file.path.name) for file, _ in shapes):
        raise UntranslatableError("It is for the files of a whole model, not for one file.")
    active = [shape for _, shape in shapes if shape.targets and not shape.is_deactivated]
    if not active:
        raise UntranslatableError("Its official shape has no target, or is switched off.")
    # The order in which a parser gives shapes is arbitrary, and the YAML must not change with it.
    checks = {repr(check): check for check in (_check(shape, terms) for shape in active)}
    ordered = [checks[key] for key in sorted(checks)]
    rule = ordered[0] if len(ordered) == 1 else {"checks": ordered}
    return {**rule, "imported": "true"}


def _check(shape: NamedShape, terms: ProfileTerms) -> dict[str, Any]:
    if list(shape.targets) != ["targetClass"]:
        raise UntranslatableError("Its target is not a class.")
    classes = terms.target_classes(shape.targets["targetClass"])
    names, is_exact = terms.subject(classes)
    check: dict[str, Any] = {"class": one_or_list(names)}
    if is_exact:
        check["exact"] = "true"
    check |= ShapeTranslator(terms, classes).test(shape.constraints)
    if shape.severity in _SEVERITIES:
        check["severity"] = _SEVERITIES[shape.severity]
    return check


def _try_to_compile(resolver: Resolver, name: str, rule: dict[str, Any], place: Place) -> None:
    try:
        compile_rule(resolver, name, as_tree(rule, place))
    except UserError as error:
        first_problem = str(error).splitlines()[1].removeprefix(f"{place}: ")
        raise UntranslatableError(f"It does not fit the profile: {first_problem}") from None
