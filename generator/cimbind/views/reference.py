"""The view of a profile version as a reference page. Every string in it is Markdown already."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.model.profile import COMPOUND, Class, Enumeration, NamedRule, Profile, Property
from cimbind.runtime.core.schema.profile import CONCRETE_CLASS
from cimbind.runtime.core.values.literals import CODECS
from cimbind.runtime.rules.tree import Rule
from cimbind.views.diagrams import DiagramView, diagram_views
from cimbind.views.markdown import anchors, code, paragraphs, table, text
from cimbind.views.python import title_of
from cimbind.views.version import used_namespaces


@dataclass(frozen=True)
class Section:
    heading: str
    paragraphs: list[str]


@dataclass(frozen=True)
class ReferenceView:
    title: str
    paragraphs: list[str]
    family: str
    version: str
    facts: list[tuple[str, str]]
    namespaces: list[str]
    diagrams: list[tuple[str, DiagramView]]
    """Each with links to the classes that it shows."""
    class_table: str
    classes: list[Section]
    enumerations: list[Section]
    rule_table: str


def reference_view(profile: Profile, package: str) -> ReferenceView:
    """The version's README.md."""
    page = _Page(profile)
    family, version = profile.module.split(".")
    return ReferenceView(
        title=text(f"{title_of(profile)} ({profile.spec.keyword})"),
        paragraphs=paragraphs(profile.spec.description),
        family=f"{package}.{family}",
        version=version,
        facts=[(name, value) for name, value in page.facts().items() if value],
        namespaces=[
            f"{code(prefix)} {code(iri)}" for prefix, iri in used_namespaces(profile).items()
        ],
        diagrams=[(page.links(view.classes), view) for view in diagram_views(profile)],
        class_table=table(("Class", "Kind", "Parent", "Description"), map(page.row, page.classes)),
        classes=[page.class_section(cls) for cls in page.classes],
        enumerations=[_enumeration_section(e) for e in page.enumerations],
        rule_table=table(("Rule", "How it is checked"), map(page.rule_row, profile.rules)),
    )


class _Page:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self.classes = sorted(profile.classes, key=lambda cls: cls.python)
        self.enumerations = sorted(profile.enumerations, key=lambda e: e.python)
        # A class may share its name with one of the page's own headings.
        headings: list[str | Class | Enumeration] = ["Diagrams", "Classes", *self.classes]
        headings += ["Enumerations", *self.enumerations] if self.enumerations else []
        names = [item if isinstance(item, str) else item.python for item in headings]
        self._links = {
            item: f"[{text(name)}]({anchor})"
            for item, name, anchor in zip(headings, names, anchors(names), strict=True)
        }
        self._by_term = {str(cls.term): cls for cls in self.classes}
        self._children: dict[Class | None, list[Class]] = {}
        for cls in self.classes:
            self._children.setdefault(cls.parent, []).append(cls)

    def links(self, classes: list[Class]) -> str:
        return ", ".join(self._links[cls] for cls in classes)

    def facts(self) -> dict[str, str]:
        profile = self._profile
        return {
            "Selected as": code(profile.selector),
            "Publisher": text(profile.spec.publisher),
            "Version IRI": code(profile.spec.iri),
            "Headers": ", ".join(
                f"[{text(title_of(header))}](../../{header.module.replace('.', '/')}/README.md)"
                for header in profile.headers
            ),
        }

    def row(self, cls: Class) -> list[str]:
        summary = "".join(paragraphs(cls.description)[:1])
        return [self._links[cls], _kind(cls), self.links(cls.lineage[1:2]), summary]

    def class_section(self, cls: Class) -> Section:
        facts = [f"{code(cls.term)}, {_kind(cls)}."]
        if cls.parent:
            facts.append(f"Inherits the properties of {self.links(cls.lineage[1:])}.")
        if cls in self._children:
            facts.append(f"Subclasses: {self.links(self._children[cls])}.")
        if cls.stand_in_for:
            facts.append(
                f"Objects of its kinds in other profiles, such as {code(cls.stand_in_for[0])}, read"
                f" as this class and keep their own in {code(CONCRETE_CLASS)}."
            )
        heads = ("Property", "Python", "Type", "Multiplicity", "Unit", "Profiles", "Description")
        properties = table(heads, map(self._property_row, cls.properties))
        parts = [*paragraphs(cls.description), " ".join(facts), properties]
        return Section(text(cls.python), list(filter(None, parts)))

    def _property_row(self, prop: Property) -> list[str]:
        has_usual_term = prop.term.prefix == prop.owner.term.prefix
        name, mult = prop.name if has_usual_term else f"{prop.term.prefix}:{prop.name}", prop.mult
        if isinstance(prop.type, Class):
            kind = f"→ {self._links[prop.type]}"
        elif isinstance(prop.type, Enumeration):
            kind = self._links[prop.type]
        else:
            assert prop.primitive
            python = CODECS[prop.primitive.xsd].python.__name__
            kind = f"{text(prop.type.name)} ({code(python)})"
        is_bounded = isinstance(prop.type, Class) and prop.mult_from != (0, None)
        return [
            text(name),
            code(prop.python),
            kind,
            code(mult) + (f", from {code(prop.mult_from)}" if is_bounded else ""),
            text(", ".join(filter(None, (prop.unit, prop.range)))),
            text(", ".join(prop.keywords)),
            text(prop.description),
        ]

    def rule_row(self, rule: NamedRule) -> list[str]:
        said = [rule.description, *(check.message for check in rule.checks)]
        lines = dict.fromkeys(filter(None, (code(rule.id), *map(text, said))))
        return ["<br>".join(lines), self._how(rule)]

    def _how(self, rule: NamedRule) -> str:
        match rule.how:
            case "guidance":
                return f"Not checked. {text(rule.note)}"
            case "to declare":
                return f"Not checked: still to be declared. {text(rule.note)}"
            case "upheld":
                return "Kept by the reader and writer."
            case "covered":
                return f"By the built-in check {code(rule.note)}, under that check's name."
            case "built in":
                return f"By the built-in check {', '.join(map(code, rule.built_in))}."
        subjects: dict[str, dict[str, None]] = {}
        for check in rule.checks:
            subjects.setdefault(check.severity, {}).update(dict.fromkeys(self._subjects(check)))
        parts = [f"{severity} on {', '.join(names)}" for severity, names in subjects.items()]
        if not parts:
            return "Nothing in this profile falls under it."
        return f"In Python and SHACL: {'; '.join(parts)}."

    def _subjects(self, check: Rule) -> list[str]:
        if check.dataset:
            return ["the dataset"]
        if check.having:
            return [code(check.having.partition(":")[2])]
        note = " (without subclasses)" if check.exact else ""
        return [
            (self._links[self._by_term[name]] if name in self._by_term else code(name)) + note
            for name in check.classes
        ]


def _kind(cls: Class) -> str:
    if COMPOUND in cls.stereotypes:
        return "compound"
    return "abstract" if cls.abstract else "header" if cls.is_header else "concrete"


def _enumeration_section(enumeration: Enumeration) -> Section:
    rows = [
        [
            text(literal.name),
            code(literal.python),
            "" if literal.code is None else str(literal.code),
            text(literal.description),
        ]
        for literal in enumeration.literals
    ]
    parts = [
        *paragraphs(enumeration.description),
        f"{code(enumeration.term)}.",
        table(("Literal", "Python", "Code", "Description"), rows),
    ]
    return Section(text(enumeration.python), list(filter(None, parts)))
