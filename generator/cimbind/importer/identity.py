"""Works out which profile and version a vocabulary describes."""

from __future__ import annotations

import re

from cimbind.importer.plain import Plain
from cimbind.importer.vocabulary import Node, Vocabulary, split
from cimbind.source.library import Library

_IRI = re.compile(r'[A-Za-z][A-Za-z0-9+.-]*:[^\s<>"{}|\\^`]*')
_UUID = re.compile("^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$")
_NUMBER = r"[0-9]+(?:\.[0-9]+)*"
_VERSIONED_IRI = re.compile(r"([^/:#]+?)(?:-EU)?[/:]v?([0-9]+(?:[./][0-9]+)*)[/#]?$")
_RELEASE = re.compile(r"(?<![A-Za-z])v([0-9]+(?:[._-][0-9]+)+)")


def identify(vocabulary: Vocabulary, library: Library) -> Plain:
    """The keys at the top of the YAML file."""
    ontology = next(iter(vocabulary.of_kind("Ontology")), None)
    stated = ontology or _version_class(vocabulary)
    iri = next(filter(_IRI.fullmatch, stated.all("versionIRI")), None)
    match = _VERSIONED_IRI.search(iri or "")
    name = _name(vocabulary, match[1] if match and ontology else None)
    version = _version(vocabulary, stated, match[2].replace("/", ".") if match else None, ontology)
    info = stated.one("versionInfo") if ontology else None
    if info and not f"{info}.".startswith(f"{version}."):
        vocabulary.warn(stated, f"versionInfo says {info} and the IRI {version}; the IRI holds")
        info = None
    if iri is None:
        iri = f"urn:cimbind:{name}/{version}"
        vocabulary.warn(None, f"no version IRI is stated; wrote {iri}, which you may correct")
    known = (file.keyword for file in library.files if file.name == name)
    keyword = _word(
        stated.one("keyword") or next(known, None) or re.sub("[^A-Z]", "", name) or name
    )
    if keyword != stated.one("keyword"):
        vocabulary.warn(None, f"no usable keyword is stated; took {keyword}")
    found = {
        "format": "1",
        "name": name,
        "keyword": keyword,
        "version": version,
        "iri": iri,
        "title": stated.one("title"),
        "description": stated.one("description"),
        "publisher": stated.one("publisher"),
        "version_info": info,
        "prior_version": next(filter(_IRI.fullmatch, stated.all("priorVersion")), None),
        "identifier": _UUID.sub(r"urn:uuid:\g<0>", stated.one("identifier") or ""),
        "conforms_to": sorted(stated.all("conformsTo")),
    }
    return {key: value for key, value in found.items() if value}


def _version_class(vocabulary: Vocabulary) -> Node:
    """The older dialect has no owl:Ontology, but a class whose attributes have fixed values."""
    found = Node("", 1)
    roles = {
        "keyword": "shortName",
        "versionIRI": "(entsoe|europeanProfile)URI.*",
        "versionInfo": "entsoeUML",
    }
    for node in sorted(vocabulary.of_kind("Property"), key=lambda node: node.name):
        for role, pattern in roles.items():
            if re.fullmatch(pattern, node.name):
                found.values.setdefault(role, []).extend(node.all("isFixed"))
    return found


def _name(vocabulary: Vocabulary, from_iri: str | None) -> str:
    packages = [split(node.iri)[1].removeprefix("Package_") for node in vocabulary.packages]
    profiles = [name.removesuffix("Profile") for name in packages if name.endswith("Profile")]
    if from_iri and not (len(packages) == len(profiles) == 1):
        return _word(from_iri)
    return _word(min(profiles, key=len, default=None) or vocabulary.path.stem.partition("-")[0])


def _word(text: str) -> str:
    word = re.sub("[^A-Za-z0-9_]", "", text)
    return word if word[:1].isalpha() else f"X{word}"


def _version(
    vocabulary: Vocabulary, stated: Node, from_iri: str | None, ontology: Node | None
) -> str:
    info = stated.one("versionInfo") or ""
    if ontology and (from_iri or re.fullmatch(_NUMBER, info)):
        return from_iri or info
    # The older IRIs count each profile's own editions, and people know the release instead.
    if release := _RELEASE.search(info):
        return re.sub("[_-]", ".", release[1])
    release = _RELEASE.search(vocabulary.path.stem)
    version = re.sub("[_-]", ".", release[1]) if release else from_iri or "1.0"
    version = re.sub(r"^(\d+\.\d+)\.0$", r"\1", version)
    vocabulary.warn(None, f"no version is stated; took {version}")
    return version
