"""The draft of IEC 61970-501 Ed2: OWL with flags for stereotypes, and multiplicities in SHACL."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from cimbind.importer.dialects.owl import VALUE_TYPES, counts_of, read_owl
from cimbind.importer.vocabulary import RdfSubject, SourceVocabulary, split
from cimbind.problems import UserError, shown

_PACKAGE = "http://iec.ch/TC57/1999/rdf-schema-extensions-19990926#ClassCategory"


@dataclass
class _ShapeCounts:
    """The sh:minCount and sh:maxCount of all the shapes of one property."""

    lowers: list[int] = field(default_factory=list)
    uppers: list[int] = field(default_factory=list)

    def apply_to(self, node: RdfSubject) -> None:
        node.set_multiplicity(min(self.lowers, default=0), max(self.uppers, default=None))


def is_ed2(vocabulary: SourceVocabulary) -> bool:
    return any("isAbstract" in node.values for node in vocabulary.of_kind("Class"))


def read_ed2(vocabulary: SourceVocabulary, shape_files: Sequence[SourceVocabulary]) -> None:
    own = [file for file in shape_files if _keyword(file) in (None, _keyword(vocabulary))]
    counts, inverse_counts = _counts(own)
    properties = [*vocabulary.of_kind("ObjectProperty"), *vocabulary.of_kind("DatatypeProperty")]
    if properties and not any(node.iri in counts for node in properties):
        raise UserError(
            f"{shown(vocabulary.path)} has its multiplicities in a SHACL file;"
            " give that file too, or the folder of both"
        )
    _drop_own_terms(vocabulary)
    for node in vocabulary.nodes.values():
        _read_flags(node)
    classes = {node.local: node.iri for node in vocabulary.of_kind("Class")}
    for node in properties:
        # An extension's domain is written in the extension's namespace, where no such class is.
        for iri in node.take("domain"):
            node.add("domain", iri if iri in vocabulary.nodes else classes.get(split(iri)[1], iri))
        inverse = node.one("inverseOf")
        if node.iri in counts:
            counts[node.iri].apply_to(node)
            node.add("AssociationUsed", inverse and "Yes")
        elif inverse in counts:
            node.add("AssociationUsed", "No")
            functional = _ShapeCounts(uppers=[1] if node.is_a("FunctionalProperty") else [])
            inverse_counts.get(inverse or "", functional).apply_to(node)
    read_owl(vocabulary)


def _keyword(file: SourceVocabulary) -> str | None:
    return next((node.one("keyword") for node in file.of_kind("Ontology")), None)


def _drop_own_terms(vocabulary: SourceVocabulary) -> None:
    """Each file defines a package type and a parent of all enumerations for itself."""
    own = {split(node.iri)[0] for node in vocabulary.of_kind("AnnotationProperty")}
    for namespace in own:
        vocabulary.nodes.pop(f"{namespace}Enumeration", None)
        for node in vocabulary.nodes.values():
            if f"{namespace}Package" in node.all("type"):
                node.add("type", _PACKAGE)


def _read_flags(node: RdfSubject) -> None:
    """Such as isDescription, which stands for the stereotype Description."""
    keys = [key for key in node.values if key.startswith("is") and not key.startswith("issued")]
    flags = [key[2:] for key in keys if node.values[key][0].lower() in ("true", "false")]
    raised = [flag for flag in flags if node.take(f"is{flag}")[0].lower() == "true"]
    node.add(
        "stereotype", *(f for f in raised if f not in ("Abstract", "Fixed", "Const", "Unique"))
    )
    node.add("belongsToCategory", *node.take("Package"))
    if "Fixed" in raised:
        node.add("isFixed", *node.take("value"))
    if node.is_a("Class") and not node.all("oneOf") and not {"Abstract", *VALUE_TYPES} & {*raised}:
        node.add("stereotype", "concrete")


def _counts(
    files: Sequence[SourceVocabulary],
) -> tuple[dict[str, _ShapeCounts], dict[str, _ShapeCounts]]:
    """For each property that has a shape, and for each that is followed backwards by one."""
    forward: dict[str, _ShapeCounts] = {}
    backward: dict[str, _ShapeCounts] = {}
    for file in files:
        for shape in _property_shapes(file):
            path = shape.one("path") or ""
            step = [path, *file.items(path)][-1]  # A list leads into a compound.
            inverse = file.blanks[step].one("inversePath") if step in file.blanks else None
            found = (backward if inverse else forward).setdefault(inverse or step, _ShapeCounts())
            found.lowers += counts_of(file, shape, "minCount")
            found.uppers += counts_of(file, shape, "maxCount")
    return forward, backward


def _property_shapes(file: SourceVocabulary) -> Iterator[RdfSubject]:
    """Those that always hold. One with a colon in its name is a rule."""
    iris = [iri for node in file.nodes.values() for iri in node.all("property")]
    seen = set()
    for iri in iris:
        shape = file.find(iri)
        if shape and shape not in seen and ":" not in (shape.one("name") or ""):
            seen.add(shape)
            iris += file.items(shape.one("and"))
            if shape.all("path") and shape.one("deactivated") != "true":
                yield shape
    # A choice between target classes shows that the property is in use, and no more.
    for node in file.nodes.values():
        for choice in filter(None, map(file.find, file.items(node.one("or")))):
            if choice.all("class") and not {"minCount", "maxCount"} & choice.values.keys():
                yield choice
