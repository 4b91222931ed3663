"""What the reference page of a version needs beside the public model."""

from __future__ import annotations

from dataclasses import dataclass

from cimbind.views.diagrams import DiagramView, diagram_views
from cimbind.views.markdown import anchors, text
from cimbind.views.public import PublicClass, PublicEnumeration, PublicProfile
from cimbind.views.python import python_name, title_of
from cimbind.views.version import used_namespaces


@dataclass(frozen=True)
class ReferenceView:
    classes: list[PublicClass]
    """In the order of the page, as are the enumerations."""
    enumerations: list[PublicEnumeration]
    links: dict[str, str]
    """To the section of each, by its term."""
    header_folders: dict[str, str]
    """By the title of each version that defines a header."""
    namespaces: dict[str, str]
    diagrams: list[DiagramView]


def reference_view(profile: PublicProfile) -> ReferenceView:
    """For the version's README.md."""
    classes = sorted(profile.classes, key=python_name)
    enumerations = sorted(profile.enumerations, key=python_name)
    # A class may share its name with one of the page's own headings.
    headings = {"Diagrams": "Diagrams", "Classes": "Classes"}
    headings |= {cls.term: python_name(cls) for cls in classes}
    headings |= {"Enumerations": "Enumerations"} | {e.term: python_name(e) for e in enumerations}
    links = {
        term: f"[{text(name)}]({anchor})"
        for (term, name), anchor in zip(headings.items(), anchors(headings.values()), strict=True)
    }
    source = profile._source
    folders = {title_of(header): header.module.replace(".", "/") for header in source.headers}
    return ReferenceView(
        classes, enumerations, links, folders, used_namespaces(source), diagram_views(source)
    )
