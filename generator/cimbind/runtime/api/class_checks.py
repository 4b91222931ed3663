"""Refuses a class of the wrong version, since a query of a bundle would then miss objects."""

from __future__ import annotations

from ..core.datasets.content import check_class
from ..core.datasets.named_profiles import NamedProfiles, profile_iris
from ..core.objects.resource import Resource
from ..core.schema.catalog import Entry
from ..core.schema.profile import ClassInfo, ProfileInfo
from .dataset import Dataset


def check_version(cls: type[Resource], datasets: list[Dataset]) -> None:
    """Refuse a class whose objects are here only as those of another version."""
    if not (isinstance(cls, type) and issubclass(cls, Resource)):
        raise TypeError(f"{cls!r} is not a class of this package")
    info = cls.__cim__
    if info is None:
        return
    own, profiles = info.profile.entry, [dataset._profile for dataset in datasets]
    if info.profile not in profiles:
        for profile in profiles:
            if profile and profile.entry.name == own.name:
                check_class(profile, cls)
        held = [profile for profile in profiles if profile]
        if own.combines and not any(str(profile) in own.combines for profile in held):
            names = {info.profile.catalog.select(member).name for member in own.combines}
            if other := next((each for each in held if each.entry.name in names), None):
                check_class(other, cls)
        if own.needs_exact and any(_is_untyped(dataset, own) for dataset in datasets):
            check_class(None, cls)


def check_not_combined(cls: type[Resource], datasets: list[Dataset]) -> None:
    """Refuse a class of which some objects are read by a combined version, and others not."""
    info = cls.__cim__
    if info is None:
        return
    for profile in {dataset._profile for dataset in datasets if dataset._profile}:
        for combined, member in ((profile, info.profile), (info.profile, profile)):
            if str(member) in combined.entry.combines and _may_hide(profile, info, datasets):
                raise TypeError(
                    f"{cls.__name__} is a class of {info.profile.module}, but some of its objects"
                    f" here are {profile}; use {combined.module}.load() to get them all"
                )


def _may_hide(profile: ProfileInfo, info: ClassInfo, datasets: list[Dataset]) -> bool:
    """Whether files of this version hold what the other version would read as this class."""
    if info.term not in profile.by_term:
        return False
    if not profile.entry.combines:
        return any(d.all(profile.by_term[info.term].cls) for d in datasets if d._profile is profile)
    return any(
        info.profile in NamedProfiles(profile, dataset.header).profiles
        for dataset in datasets
        if dataset._profile is profile
    )


def _is_untyped(dataset: Dataset, entry: Entry) -> bool:
    """Whether a file names this version, but was read without bindings."""
    if dataset._profile:
        return False
    iris = profile_iris(dataset.header, dataset._content().catalog)
    return any(entry.part_named_by(iri) is not None for iri in iris)
