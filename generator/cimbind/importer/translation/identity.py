"""Works out which profile and version a vocabulary describes."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from pathlib import Path

from cimbind.importer.plain import Plain
from cimbind.importer.vocabulary import RdfSubject, SourceVocabulary, split
from cimbind.runtime.core.schema.catalog import version_key
from cimbind.source.library import Library

_IRI = re.compile(r'[A-Za-z][A-Za-z0-9+.-]*:[^\s<>"{}|\\^`]*')
_UUID = re.compile("^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$")
_NUMBER = r"[0-9]+(?:\.[0-9]+)*"
_VERSIONED_IRI = re.compile(r"([^/:#]+?)(?:-EU)?[/:]v?([0-9]+(?:[./][0-9]+)*)[/#]?$")
_RELEASE = re.compile(r"(?<![A-Za-z])v([0-9]+(?:[._-][0-9]+)+)")


def identify_all(vocabularies: list[SourceVocabulary], library: Library) -> list[Plain]:
    """For each, the keys at the top of its YAML file."""
    numbers = _release_numbers(vocabularies)
    names = set(map(_name, vocabularies))
    return [_identify(each, library, numbers.get(each.path.parent), names) for each in vocabularies]


def _identify(
    vocabulary: SourceVocabulary, library: Library, release: str | None, names: set[str]
) -> Plain:
    """`release` is the version for one that states none. `names` are those of the whole import."""
    ontology = _ontology(vocabulary)
    stated = ontology or _version_class(vocabulary)
    iri = _version_iri(stated)
    name = _name(vocabulary)
    version = _stated_version(vocabulary) or _guessed_version(vocabulary, release)
    info = stated.one("versionInfo") if ontology else None
    if info and not f"{info}.".startswith(f"{version}."):
        vocabulary.warn(stated, "versionInfo says {} and the IRI {}; the IRI holds", info, version)
        info = None
    if iri is None:
        iri = f"urn:cimbind:{name}/{version}"
        vocabulary.warn(None, "no version IRI is stated; wrote {}, which you may correct", iri)
    keyword = _word(stated.one("keyword") or _guessed_keyword(name, names, library))
    if keyword != stated.one("keyword"):
        vocabulary.warn(None, "no usable keyword is stated; took {}", keyword)
    found = {
        "format": "1",
        "name": name,
        "keyword": keyword,
        "version": version,
        "iri": iri,
        "other_iris": _other_iris(vocabulary, iri),
        "title": stated.one("title"),
        "description": stated.one("description"),
        "publisher": stated.one("publisher"),
        "version_info": info,
        "prior_version": next(filter(_IRI.fullmatch, stated.all("priorVersion")), None),
        "identifier": _UUID.sub(r"urn:uuid:\g<0>", stated.one("identifier") or ""),
        "conforms_to": sorted(stated.all("conformsTo")),
    }
    return {key: value for key, value in found.items() if value}


def patch_of(vocabulary: SourceVocabulary) -> tuple[int, ...]:
    """The number that tells the files of one version apart; empty if the file states none."""
    ontology = _ontology(vocabulary)
    info = ontology.one("versionInfo") if ontology else None
    return version_key(info) if info and re.fullmatch(_NUMBER, info) else ()


def _release_numbers(vocabularies: list[SourceVocabulary]) -> dict[Path, str]:
    """For each folder, the version that most of the vocabularies in it state."""
    by_folder: dict[Path, list[str | None]] = {}
    for vocabulary in vocabularies:
        by_folder.setdefault(vocabulary.path.parent, []).append(_stated_version(vocabulary))
    found = {}
    for folder, versions in by_folder.items():
        counts = Counter(filter(None, versions))
        for version, count in counts.items():
            if 2 * count > counts.total():
                found[folder] = version
    return found


def _ontology(vocabulary: SourceVocabulary) -> RdfSubject | None:
    return next(iter(vocabulary.of_kind("Ontology")), None)


def _version_iri(stated: RdfSubject) -> str | None:
    return next(filter(_IRI.fullmatch, stated.all("versionIRI")), None)


def _other_iris(vocabulary: SourceVocabulary, iri: str) -> dict[str, str | None]:
    """The older dialect has an IRI for each part of a profile, named after its stereotype."""
    stereotypes = {s.lower(): s for node in vocabulary.nodes.values() for s in node.stereotypes}
    found = {}
    for node in vocabulary.of_kind("Property"):
        if match := re.fullmatch("(?:entsoe|europeanProfile|base)URI(.*)", node.name):
            for other in filter(_IRI.fullmatch, node.all("isFixed")):
                found[other] = stereotypes.get(match[1].lower())
    return {other: found[other] for other in sorted(found) if other != iri}


def _version_class(vocabulary: SourceVocabulary) -> RdfSubject:
    """The older dialect has no owl:Ontology, but a class whose attributes have fixed values."""
    found = RdfSubject("", 1)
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


def _guessed_keyword(name: str, names: set[str], library: Library) -> str:
    """That of its other versions, or its capitals, unless another profile could have those."""
    if known := next((file.keyword for file in library.files if file.name == name), None):
        return known
    taken = {re.sub("[^A-Z]", "", other) for other in names - {name}}
    taken.update(file.keyword for file in library.files)
    capitals = re.sub("[^A-Z]", "", name)
    return capitals if capitals and capitals not in taken else name


def _name(vocabulary: SourceVocabulary) -> str:
    if vocabulary.name:
        return vocabulary.name
    ontology = _ontology(vocabulary)
    match = _VERSIONED_IRI.search(_version_iri(ontology) or "") if ontology else None
    from_iri = match[1] if match else None
    packages = [split(node.iri)[1].removeprefix("Package_") for node in vocabulary.packages]
    profiles = [name.removesuffix("Profile") for name in packages if name.endswith("Profile")]
    if from_iri and not (len(packages) == len(profiles) == 1):
        return _word(from_iri)
    return _word(min(profiles, key=len, default=None) or vocabulary.path.stem.partition("-")[0])


def name_from(*labels: str) -> str:
    """A profile's name from the first label that has Latin letters: Tank farm gives TankFarm."""
    plain = (unicodedata.normalize("NFKD", label).encode("ascii", "ignore") for label in labels)
    usable = next((text.decode() for text in plain if re.search(b"[A-Za-z]", text)), "")
    return _word(re.sub(r"[ -]+(\w)", lambda match: match[1].upper(), usable))


def _word(text: str) -> str:
    word = re.sub("[^A-Za-z0-9_]", "", text)
    return word if word[:1].isalpha() else f"X{word}"


def _version_in_iri(stated: RdfSubject) -> str | None:
    match = _VERSIONED_IRI.search(_version_iri(stated) or "")
    return match[2].replace("/", ".") if match else None


def _stated_version(vocabulary: SourceVocabulary) -> str | None:
    ontology = _ontology(vocabulary)
    stated = ontology or _version_class(vocabulary)
    info = stated.one("versionInfo") or ""
    if ontology:
        in_iri, has_number = _version_in_iri(ontology), re.fullmatch(_NUMBER, info)
        if in_iri and "." not in in_iri and has_number and not f"{info}.".startswith(f"{in_iri}."):
            return _without_patch_zero(info)  # Such an IRI counts the editions of a standard.
        if in_iri or has_number:
            return in_iri or info
    # The older IRIs count each profile's own editions, and people know the release instead.
    release = _RELEASE.search(info)
    return re.sub("[_-]", ".", release[1]) if release else None


def _guessed_version(vocabulary: SourceVocabulary, release: str | None) -> str:
    in_name = _RELEASE.search(vocabulary.path.stem)
    if in_name:
        version = re.sub("[_-]", ".", in_name[1])
    else:
        version = release or _version_in_iri(_version_class(vocabulary)) or "1.0"
    version = _without_patch_zero(version)
    vocabulary.warn(None, "no version is stated; took {}", version)
    return version


def _without_patch_zero(version: str) -> str:
    return re.sub(r"^(\d+\.\d+)\.0$", r"\1", version)
