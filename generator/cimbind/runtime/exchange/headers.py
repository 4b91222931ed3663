"""What a dataset says of itself, as far as that decides which others it goes with."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from typing import NamedTuple

from ..cimxml.reading.detection import claim_of
from ..core.datasets.content import Content
from ..core.datasets.named_profiles import NamedProfiles, profile_iris
from ..core.errors import as_text, place
from ..core.objects.decoding import Invalid
from ..core.objects.statements import class_names, role_values, statements_of
from ..core.values.identifiers import key_of
from ..core.xml import names

_SAMPLE_SIZE = 100
_NO_TIME = datetime.min.replace(tzinfo=UTC)


class DatasetHeader(NamedTuple):
    """The facts in a header, whichever version of the header states them."""

    id: str
    """Empty if there is no header."""
    profiles: tuple[str, ...]
    """The versions that it was read as, such as `KEYWORD@1.0`."""
    kinds: tuple[str, ...]
    """The names of its profiles, with the one that defines its objects first."""
    is_snapshot: bool
    """Whether it gives the state at one moment, which no other moment shares."""
    is_difference: bool
    """If so, it holds no objects until it is applied."""
    file: str | None
    line: int | None
    objects: int
    sample: tuple[str, ...]
    """Some identifiers of its objects, to see whether another dataset is about the same ones."""
    node_labels: frozenset[str]
    """The labels of its blank nodes."""
    is_manifest: bool
    """If so, it only lists datasets."""
    requires: tuple[str, ...]
    supersedes: tuple[str, ...]
    author: str | None
    version: str | None
    created: datetime | None
    moment: datetime | None
    """The scenario time."""
    time: datetime | None
    """The scenario time, or the start of its period if that is later."""
    end: datetime | None

    def place(self, line: int | None) -> str:
        """A line of the dataset, for a message about another one."""
        return place(self.file, line) if self.file else f"the dataset {self.id}".strip()

    @property
    def state(self) -> object:
        return self.time, self.end, self.version

    @property
    def edition(self) -> tuple[tuple[str, ...], datetime]:
        """Sorts an older version before a newer one, and 9 before 10."""
        parts = tuple(part.zfill(20) for part in (self.version or "").split("."))
        return parts, self.created or _NO_TIME

    @property
    def sort_key(self) -> tuple[object, ...]:
        """All that it says but for the file's name, so that no order depends on that."""
        times = self.time or _NO_TIME, self.edition, self.end or _NO_TIME
        links = tuple(sorted(self.requires)), tuple(sorted(self.supersedes))
        return *times, self.id, self.kinds, self.author or "", *links, self.objects

    def shares_a_profile(self, other: DatasetHeader) -> bool:
        """Whether some profile is one of both, in whichever versions."""
        return any(kind in other.kinds for kind in self.kinds)

    def can_succeed(self, old: DatasetHeader) -> bool:
        """Whether it is of the other's main profile. A header that names none may be of any."""
        return not (self.kinds and old.kinds) or old.kinds[0] in self.kinds

    def differs_in_time_or_version(self, other: DatasetHeader) -> bool:
        """Whether the two may be successive states of one dataset."""
        return self.shares_a_profile(other) and self.state != other.state

    def ends_before(self, time: datetime | None) -> bool:
        """Whether its period is over at a later time."""
        return bool(time and self.end and self.end <= time and self.time != time)

    def starts_after(self, time: datetime | None) -> bool:
        """Whether it is for a later time."""
        return bool(time and self.time and self.time > time)


def header_of(dataset: Content) -> DatasetHeader:
    """Sum up a dataset's header."""
    catalog, header = dataset.catalog, dataset.header
    named = NamedProfiles(dataset.profile, header).profiles if dataset.profile else []
    kinds = tuple(catalog.root(profile.entry).name for profile in named) or _kinds_claimed(dataset)
    said = HeaderTexts(dataset)
    step = max(1, len(dataset.objects) // _SAMPLE_SIZE)
    return DatasetHeader(
        id=as_text(header.id) if header else "",
        profiles=tuple(map(str, named)),
        kinds=kinds,
        is_snapshot=any(kind in catalog.snapshots for kind in kinds),
        is_difference=bool(header) and catalog.is_difference(class_names(header)),
        file=dataset.source,
        line=header.__line__ if header else None,
        objects=len(dataset.objects),
        sample=tuple(as_text(obj.id) for obj in dataset.objects[::step]),
        node_labels=dataset.envelope.node_labels,
        is_manifest=dataset.envelope.is_manifest,
        requires=_datasets_named(dataset, "requires"),
        supersedes=_datasets_named(dataset, "supersedes"),
        author=said.text("author"),
        version=said.text("version"),
        created=said.time("created"),
        moment=said.time("moment"),
        time=max(filter(None, map(said.time, ("moment", "start"))), default=None),
        end=said.time("end"),
    )


def _datasets_named(dataset: Content, role: str) -> tuple[str, ...]:
    texts = role_values(dataset.header, dataset.catalog.roles[role]) if dataset.header else []
    return tuple(dict.fromkeys(key_of(text) for text in texts if text))


def _kinds_claimed(dataset: Content) -> tuple[str, ...]:
    """The profiles of a dataset that was read without bindings."""
    catalog = dataset.catalog
    claim = claim_of(dataset.header, catalog)
    if not claim.candidates:
        return tuple(sorted(profile_iris(dataset.header, catalog)))
    best = claim.candidates[-1]
    members = [entry for entry in map(catalog.select, best.combines) if entry in claim.named]
    return tuple(catalog.root(entry).name for entry in members or [best])


def tied(headers: Mapping[int, DatasetHeader]) -> set[int]:
    """The datasets that only their objects can tell from another."""
    counts = Counter(header.sort_key for header in headers.values())
    return {number for number, header in headers.items() if counts[header.sort_key] > 1}


def digest_of(dataset: Content) -> str:
    """The same for datasets whose objects say the same, in any order."""
    texts = []
    for obj in dataset.objects:
        values = sorted((each.name, _text_of(each.value)) for each in statements_of(obj))
        texts.append(ascii((as_text(obj.id), class_names(obj), values)))
    return digest("\n".join(sorted(texts)))


def digest(text: str) -> str:
    """The SHA-256 of an ASCII text."""
    from hashlib import sha256  # It loads OpenSSL, which few exchanges need.

    return sha256(text.encode()).hexdigest()


def _text_of(value: object) -> str:
    return as_text(value.written if isinstance(value, Invalid) else value).strip()


class HeaderTexts:
    """The values of a header by the parts that they play, with or without bindings."""

    def __init__(self, dataset: Content) -> None:
        self._roles = dataset.catalog.roles
        self._texts: dict[str, str] = {}
        for statement in statements_of(dataset.header) if dataset.header else ():
            if text := _text_of(statement.value):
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
