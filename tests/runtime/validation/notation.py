"""A one-line notation for small datasets, so that a rule's cases can be read at a glance.

    Fault Location=@place duration=- ; place=Location ; cim17:Breaker

Objects are separated by `;` and may have a label. The first is the one that a case is about.
A class with a prefix stands in a second file, which has no bindings. `header` is the header,
`abstract` an abstract class, and `any` a class that has the properties named.
A property is named by its role, by `prefix:name`, by `>Class` for an association to that class,
or by `>` for any association. Required ones are filled in unless given as `-`.
A last part such as `other=EQ@3.0` gives the second file bindings.
A value is text, a literal's name, `@label`, `<iri>`, or `x*129` for 129 characters.
"""

import importlib
import re
import shlex
import uuid
import warnings
from typing import Any, NamedTuple
from xml.etree import ElementTree as ET

RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
PREFIXES = {
    "cim": "https://cim.ucaiug.io/ns#",
    "cim17": "http://iec.ch/TC57/CIM100#",
    "cim16": "http://iec.ch/TC57/2013/CIM-schema-cim16#",
    "nc": "https://cim4.eu/ns/nc#",
    "nc22": "http://entsoe.eu/ns/nc#",
    "csa": "http://entsoe.eu/ns/csa#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcterms": "http://purl.org/dc/terms/",
    "md": "http://iec.ch/TC57/61970-552/ModelDescription/1#",
    "prov": "http://www.w3.org/ns/prov#",
    "x": "https://example.org/ns#",
}
TEXTS = {
    "boolean": "true",
    "integer": "1",
    "float": "2.5",
    "decimal": "2.5",
    "dateTime": "2026-03-01T12:00:00Z",
    "dateTimeStamp": "2026-03-01T12:00:00Z",
    "date": "2026-03-01",
    "time": "12:00:00",
    "gMonthDay": "--03-01",
    "duration": "PT1H",
}


class Scene(NamedTuple):
    dataset: Any
    context: tuple[Any, ...] = ()
    subject: str | None = None
    """The identifier of the first object."""

    def validate(self):
        return self.dataset.validate(context=self.context)


def profile_of(package, selector):
    return importlib.import_module(f"{package.profiles(selector).popitem()[1]}._profile").PROFILE


def read(package, source, selector=None):
    """Read XML text or a tree that is expected to have flaws."""
    data = source.encode() if isinstance(source, str) else ET.tostring(source)
    with warnings.catch_warnings(action="ignore", category=package.ReadWarning):
        return package.read(data, profile=selector, exact=True)


def scene(package, selector, text, salt=""):
    """No two scenes share an identifier, so that one graph can hold them all."""
    return _Stage(profile_of(package, selector), f"{salt}/{text}").build(package, text)


def statement(parent, name, value):
    element = ET.SubElement(parent, name)
    if value.startswith("<"):
        element.set(RDF + "resource", value[1:-1])
    else:
        element.text = value


def usual_value(prop, key):
    if prop.enumeration:
        return literal(prop, next(iter(prop.enumeration)).value)
    if prop.target or prop.codec.name == "iri":
        return f"<urn:uuid:{key}>"
    return TEXTS.get(prop.codec.name, key)


def literal(prop, name):
    return f"<{prop.enumeration_name[1:].replace('}', '')}.{name}>"


def _expand(prefixed):
    prefix, _, local = prefixed.partition(":")
    return f"{{{PREFIXES[prefix]}}}{local}"


class _Stage:
    def __init__(self, profile, salt):
        self._profile = profile
        self._salt = salt

    def build(self, package, text):
        own, other, keys = ET.Element(RDF + "RDF"), ET.Element(RDF + "RDF"), []
        text, _, bindings = text.partition(" ; other=")
        for number, part in enumerate(self._with_header(text).split(" ; ")):
            head, *words = shlex.split(part)
            label, _, cls = head.rpartition("=")
            pairs = [word.split("=", 1) for word in words]
            keys.append(key := self._key(label or number))
            about = {RDF + "about": f"urn:uuid:{key}"}
            if ":" in cls:
                self._fill(ET.SubElement(other, _expand(cls), about), None, key, pairs)
            else:
                name, info = self._class(cls, [name for name, _ in pairs])
                identifier = about if cls == "header" else {RDF + "ID": f"_{key}"}
                self._fill(ET.SubElement(own, name, identifier), info, key, pairs)
        context = read(package, other, bindings or None)
        return Scene(read(package, own, str(self._profile)), (context,), keys[0])

    def _with_header(self, text):
        """The rules of a combined version go by the profiles that headers name."""
        if not self._profile.entry.combines or "header" in text:
            return text
        named = (f"profile={member.entry.iri}" for member in self._profile.members)
        return f"{text} ; header {' '.join(named)}"

    def _key(self, label):
        return str(uuid.uuid5(uuid.NAMESPACE_URL, f"{self._salt}/{label}"))

    def _class(self, label, wanted):
        profile = self._profile
        if label == "header":
            return profile.headers[0].name, profile.headers[0]
        if label == "any":
            concrete = [i for i in profile.classes if not i.abstract and not i.is_header]
            fitting = (i for i in concrete if all(self._property(i, name) for name in wanted))
            info = next(fitting, concrete[0])
            return info.name, info
        named = [
            (info.name, info)
            for info in profile.classes
            if info.label == label or (label == "abstract" and info.abstract and not info.is_header)
        ]
        named += [(n, info) for (info, kind), n in profile.concrete_names.items() if kind == label]
        return named[0] if named else (_expand(f"x:{label}"), None)

    def _property(self, info, name):
        if ":" in name:
            return info and info.find(_expand(name))
        if name == ">":
            return next((prop for prop in info.properties if prop.target), None)
        if name.startswith(">"):
            leads_to = self._profile.hierarchy.lineage
            targets = ((p, leads_to(p.target)) for p in info.properties if p.target)
            return next(
                (p for p, to in targets if any(t.endswith(f"}}{name[1:]}") for t in to)), None
            )
        return next((p for p in info.properties if p.label.rpartition(".")[2] == name), None)

    def _fill(self, element, info, key, pairs):
        given = [self._property(info, name) for name, _ in pairs]
        for prop, (name, value) in zip(given, pairs, strict=True):
            assert prop or ":" in name, f"{info.label} has no {name}"
            if value != "-":
                statement(element, prop.name if prop else _expand(name), self._value(prop, value))
        for prop in info.properties if info else ():
            for number in range(0 if prop in given else prop.mult.lower):
                fresh = key if prop is info.mrid else self._key(f"{key}/{prop.label}/{number}")
                statement(element, prop.name, usual_value(prop, fresh))

    def _value(self, prop, value):
        if value.startswith("@"):
            return f"<#_{self._key(value[1:])}>"
        if (term := re.fullmatch(r"<(\w+):(.*)>", value)) and term[1] in PREFIXES:
            return f"<{PREFIXES[term[1]]}{term[2]}>"
        if repeated := re.fullmatch(r"(.)\*(\d+)", value):
            return repeated[1] * int(repeated[2])
        return literal(prop, value) if prop and prop.enumeration and value[:1] != "<" else value


def rule_book(profile):
    return importlib.import_module(f"{profile.module}._rules").RULES
