"""What a dataset says of itself, as far as the checks of other datasets need it."""

from __future__ import annotations

from contextlib import suppress
from datetime import UTC, datetime
from typing import NamedTuple

from ...core.datasets.content import Content
from ...core.datasets.named_profiles import NamedProfiles, profile_iris
from ...core.errors import as_text, place
from ...core.objects.decoding import Invalid
from ...core.objects.statements import class_names, statements_of
from ...core.xml import names
from .dataset_index import Index
from .summary import HeaderSummary


class Heading(NamedTuple):
    """It is small, so every process gets that of every file."""

    id: str
    """Empty if there is no header."""
    profiles: tuple[str, ...]
    """The versions that it is checked by, as KEYWORD@version."""
    kinds: frozenset[str]
    """Its profiles, whatever their versions."""
    is_snapshot: bool
    """Whether it gives the state at one moment, which no other moment shares."""
    is_difference: bool
    """If so, it holds no objects until it is applied."""
    is_checked: bool
    file: str | None
    line: int | None
    objects: int
    requires: tuple[str, ...]
    supersedes: tuple[str, ...]
    author: str | None
    version: str | None
    time: datetime | None
    """The moment that it is for, or the start of its period if that is later."""
    end: datetime | None
    header: HeaderSummary
    """The header's class and values, for the rules that follow one header to another."""

    def place(self, line: int | None) -> str:
        """A line of the dataset, for a message about another one."""
        return place(self.file, line) if self.file else f"the dataset {self.id}".strip()

    @property
    def state(self) -> object:
        return self.time, self.end, self.version

    def differs_in_time_or_version(self, other: Heading) -> bool:
        """Whether the two may be successive states of one dataset."""
        is_same_kind = not self.kinds.isdisjoint(other.kinds)
        return is_same_kind and self.state != other.state

    def ends_before(self, time: datetime | None) -> bool:
        """Whether its period is over at a later time."""
        return bool(time and self.end and self.end <= time and self.time != time)


def heading_of(dataset: Content, is_checked: bool) -> Heading:
    """Sum up a dataset's header."""
    catalog, header = dataset.catalog, dataset.header
    named = NamedProfiles(dataset.profile, header).profiles if dataset.profile else []
    kinds = frozenset([profile.entry.name for profile in named] or profile_iris(header, catalog))
    said = HeaderTexts(dataset)
    times = said.time("moment"), said.time("start")
    return Heading(
        id=as_text(header.id) if header else "",
        profiles=tuple(map(str, named)),
        kinds=kinds,
        is_snapshot=not kinds.isdisjoint(catalog.snapshots),
        is_difference=bool(header) and catalog.is_difference(class_names(header)),
        is_checked=is_checked,
        file=dataset.source,
        line=header.__line__ if header else None,
        objects=len(dataset.objects),
        requires=tuple(dataset.required_datasets()),
        supersedes=tuple(dataset.superseded_datasets()),
        author=said.text("author"),
        version=said.text("version"),
        time=max(filter(None, times), default=None),
        end=said.time("end"),
        header=HeaderSummary(Index(catalog, [header] if header else [], is_header=True)),
    )


class HeaderTexts:
    """The values of a header by the parts that they play, with or without bindings."""

    def __init__(self, dataset: Content) -> None:
        self._roles = dataset.catalog.roles
        self._texts: dict[str, str] = {}
        for statement in statements_of(dataset.header) if dataset.header else ():
            value = statement.value
            if text := as_text(value.written if isinstance(value, Invalid) else value).strip():
                self._texts.setdefault(names.short_name(statement.name), text)

    def text(self, role: str) -> str | None:
        """Of the preferred property that has a value."""
        return next(filter(None, map(self._texts.get, self._roles.get(role, ()))), None)

    def time(self, role: str) -> datetime | None:
        """A time without a zone is taken as UTC."""
        with suppress(ValueError):
            time = datetime.fromisoformat(self.text(role) or "")
            return time if time.tzinfo else time.replace(tzinfo=UTC)
        return None
