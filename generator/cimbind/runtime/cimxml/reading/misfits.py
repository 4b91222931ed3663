"""Explains a file that has objects, none of which is of the profile it was read as."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from ...core import names
from ...core.resource import Resource
from ...core.schema import ProfileInfo
from ...core.statements import class_name


def misfit(objects: Iterable[Resource], profile: ProfileInfo) -> str | None:
    """What to say of objects that all failed to fit. None if there are only headers."""
    catalog = profile.catalog
    written = Counter(map(class_name, objects))
    classes = {
        n: count for n, count in written.items() if catalog.term(n) not in catalog.header_terms
    }
    if not classes or profile.entry.is_header:
        return None
    total = sum(classes.values())
    text = f"the file has objects, and none is of a class of {profile}"

    def fitting(keyword: str) -> int:
        labels = catalog.class_labels[keyword]
        return sum(count for name, count in classes.items() if names.local_name(name) in labels)

    own = [member.entry.keyword for member in profile.members]
    # Of profiles that fit equally, the file's own comes first, then the narrowest.
    keywords = sorted(
        catalog.class_labels, key=lambda k: (k not in own, len(catalog.class_labels[k]))
    )
    best = max(keywords, key=fitting)
    if 2 * fitting(best) < total:
        return f"{text}, or of any other profile here"
    namespaces = sorted({names.split(name)[0] for name in classes})
    unknown = [iri for iri in namespaces if not any(iri in v for v in catalog.namespaces.values())]
    is_own_name = any(info.label in map(names.local_name, classes) for info in profile.classes)
    version = "another version of " if best in own and not is_own_name else ""
    text += f"; the names fit {version}{catalog.select(best).name} ({best})"
    return f"{text}, but it has no namespace {' or '.join(unknown[:3])}" if unknown else text
