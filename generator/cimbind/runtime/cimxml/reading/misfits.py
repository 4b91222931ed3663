"""Explains a file that has objects which are not of the profile that it was read as."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from ...core import names
from ...core.catalog import Catalog
from ...core.resource import Resource
from ...core.schema import ProfileInfo
from ...core.statements import class_name


def misfit(objects: Iterable[Resource], profile: ProfileInfo) -> str | None:
    """What to say of objects that all failed to fit. None if there are only headers."""
    catalog, classes = profile.catalog, _classes(objects, profile)
    if not classes or profile.entry.is_header:
        return None
    text = f"the file has objects, and none is of a class of {profile}"
    own = [member.entry.keyword for member in profile.members]
    best = _best_fit(classes, catalog, own)
    if best is None:
        return f"{text}, or of any other profile here"
    namespaces = sorted({names.split(name)[0] for name in classes})
    unknown = [iri for iri in namespaces if not any(iri in v for v in catalog.namespaces.values())]
    is_own_name = any(info.label in map(names.local_name, classes) for info in profile.classes)
    if best in own and is_own_name and not unknown:
        return f"{text}; it has classes of these names, but not in {' or '.join(namespaces[:3])}"
    version = "another version of " if best in own and not is_own_name else ""
    text += f"; the names fit {version}{catalog.select(best).name} ({best})"
    return f"{text}, but it has no namespace {' or '.join(unknown[:3])}" if unknown else text


def other_profile(objects: Iterable[Resource], profiles: Sequence[ProfileInfo]) -> str | None:
    """The name of a profile that the objects fit better than these, if there is one."""
    catalog, own = profiles[0].catalog, [profile.entry.keyword for profile in profiles]
    best = _best_fit(_classes(objects, profiles[0]), catalog, own)
    return f"{catalog.select(best).name} ({best})" if best and best not in own else None


def _classes(objects: Iterable[Resource], profile: ProfileInfo) -> dict[str, int]:
    """How many objects are written as each class, but for headers."""
    catalog, written = profile.catalog, Counter(map(class_name, objects))
    return {n: count for n, count in written.items() if catalog.term(n) not in catalog.header_terms}


def _best_fit(classes: dict[str, int], catalog: Catalog, own: Sequence[str]) -> str | None:
    """The keyword of the profile that has the names of most objects, if that is half of them."""

    def fitting(keyword: str) -> int:
        labels = catalog.class_labels[keyword]
        return sum(count for name, count in classes.items() if names.local_name(name) in labels)

    # Of profiles that fit equally, the file's own comes first, then the narrowest.
    keywords = sorted(
        catalog.class_labels, key=lambda k: (k not in own, len(catalog.class_labels[k]))
    )
    best = max(keywords, key=fitting)
    return best if 2 * fitting(best) >= sum(classes.values()) else None
