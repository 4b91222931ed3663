"""Validates files, sharing them among processes.

Each process keeps the datasets it read. Only what rules look up across files travels.
"""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from ..cimxml.reading.files import Options, read
from ..cimxml.reading.input.document import Document
from ..cimxml.reading.input.sources import Readable, archive_around, documents
from ..core.collector import paused_collector
from ..core.errors import CimError, ReadError
from ..core.limits import Limits
from ..core.schema.catalog import Catalog
from ..core.schema.profile import load_profile
from .checks.clashes import record_of
from .findings import Record, Result
from .index.headings import Heading
from .index.scope import Held, Member
from .index.summary import Summary
from .options import ValidationOptions
from .report import Report
from .validator import check_cases, shared_terms
from .verdict import Records, assemble, records_wanted

if TYPE_CHECKING:
    from multiprocessing.connection import Connection


@dataclass(frozen=True)
class Job:
    """What to validate. It can be sent to another process."""

    package: str
    sources: Sequence[Readable]
    context: Sequence[Readable]
    profile: str | None
    limits: Limits
    options: ValidationOptions

    @property
    def can_be_shared(self) -> bool:
        """An open file or a pipe can be read by one process only."""
        return all(isinstance(s, bytes) or _is_on_disk(s) for s in (*self.sources, *self.context))

    def documents(self) -> Iterator[tuple[Document | ReadError, bool]]:
        """Each document, and whether it is checked.

        Given `day` to check and `day/grid` as context, the longer path decides for `day/grid/x`.
        """
        checked, context = _real_paths(self.sources), _real_paths(self.context)
        for sources, is_checked in ((self.sources, True), (self.context, False)):
            seen: set[str] = set()
            for source in sources:
                for found in documents(source, self.limits, seen):
                    if isinstance(source, str | os.PathLike):
                        name = found.file if isinstance(found, ReadError) else found.name
                        by_checked, by_context = _nearness(name, checked), _nearness(name, context)
                        if by_checked and by_context and is_checked != (by_checked >= by_context):
                            continue
                    yield found, is_checked


def _real_paths(sources: Sequence[Readable]) -> set[str]:
    return {os.path.realpath(s) for s in sources if isinstance(s, str | os.PathLike)}


def _nearness(name: str, paths: set[str]) -> int:
    """The length of the longest of the paths that leads to a document, or 0."""
    path = os.path.realpath(name)
    while path not in paths:
        if path == (path := os.path.dirname(path)):
            return 0
    return len(path)


def _is_on_disk(source: Readable) -> bool:
    if not isinstance(source, str | os.PathLike):
        return False
    return (
        os.path.isfile(source) or os.path.isdir(source) or bool(archive_around(os.fspath(source)))
    )


class Outcome(NamedTuple):
    """What came of the files of one process, by their numbers."""

    results: list[Result]
    headings: dict[int, Heading]
    failures: dict[int, ReadError]


class Share:
    """The files that one process holds, each under its number among all files."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._held: dict[int, Held] = {}
        self._failures: dict[int, ReadError] = {}

    def read(self, claim: Callable[[int], bool]) -> Iterator[str]:
        """Read the files that this process can claim, and yield their names."""
        job = self._job
        catalog: Catalog = import_module(f"{job.package}._catalog").CATALOG
        pinned = load_profile(catalog, catalog.select(job.profile)) if job.profile else None
        for number, (document, is_checked) in enumerate(job.documents()):
            if not claim(number):
                continue
            options = Options(
                catalog, pinned if is_checked else None, False, job.limits, quiet=True
            )
            try:
                if isinstance(document, ReadError):
                    raise document
                dataset = read(document, options)
            except ReadError as error:
                self._failures[number] = error
                yield error.file
                continue
            self._held[number] = Held(number, dataset, is_checked)
            yield document.name

    def wanted(self) -> set[str]:
        """The properties that the checks of its files look up in others."""
        checked = (each for each in self._held.values() if each.member.heading.is_checked)
        profiles = {each.dataset.profile for each in checked}
        return {term for profile in profiles if profile for term in shared_terms(profile)}

    def summaries(self, terms: set[str]) -> dict[int, Member]:
        """Its files, as the other processes need to know them."""
        return {
            number: each.member._replace(source=Summary(each.index, terms))
            for number, each in self._held.items()
        }

    def check(self, others: dict[int, Member]) -> Outcome:
        """Check its files, given what the other processes hold."""
        results = check_cases(self._held, others, self._job.options.complete)
        headings = {number: each.member.heading for number, each in self._held.items()}
        return Outcome(results, headings, self._failures)

    def records(self, wanted: set[tuple[int, str]]) -> dict[tuple[int, str], Record]:
        """Those of the records that are in its files."""
        return {(n, key): record_of(self._held[n], key) for n, key in wanted if n in self._held}


def validate_files(job: Job, processes: int, on_file: Callable[[str], None]) -> Report:
    """Read and check the files of a job."""
    with paused_collector():
        if processes > 1 and job.can_be_shared:
            outcomes, records = _in_processes(job, processes, on_file)
        else:
            share = Share(job)
            for name in share.read(lambda number: True):
                on_file(name)
            outcomes = [share.check({})]
            records = share.records(records_wanted(outcomes[0].results))
        results = [result for outcome in outcomes for result in outcome.results]
        results.sort(key=lambda result: result.number)
        headings = {n: each for outcome in outcomes for n, each in outcome.headings.items()}
        failures = {n: each for outcome in outcomes for n, each in outcome.failures.items()}
        errors = [failures[number] for number in sorted(failures)]
        return assemble(results, headings, records, errors, job.options)


def _in_processes(
    job: Job, count: int, on_file: Callable[[str], None]
) -> tuple[list[Outcome], Records]:
    import multiprocessing

    # Forking is unsafe in a caller that has threads, such as one that shows progress.
    context = multiprocessing.get_context("spawn")
    next_number = context.Value("q", 0)
    pipes: list[Any] = []
    workers = []
    try:
        for _ in range(count):
            ours, theirs = context.Pipe()
            worker = context.Process(target=_work, args=(job, next_number, theirs), daemon=True)
            with _deaf_to_interrupts():
                worker.start()
            theirs.close()
            pipes.append(ours)
            workers.append(worker)
        return _direct(pipes, on_file)
    except (EOFError, ConnectionError):
        raise CimError(
            "a validating process stopped early; it may have run out of memory"
        ) from None
    finally:
        for worker in workers:
            worker.terminate()
            worker.join()


def _direct(pipes: list[Any], on_file: Callable[[str], None]) -> tuple[list[Outcome], Records]:
    """The parent's side of the exchange with `_work`."""
    from multiprocessing.connection import wait

    reading, terms = list(pipes), set()
    while reading:
        ready: list[Any] = wait(reading)
        for pipe in ready:
            message = pipe.recv()
            if isinstance(message, str):
                on_file(message)
            else:
                terms |= message
                reading.remove(pipe)
    for pipe in pipes:
        pipe.send(terms)
    summaries = [pipe.recv_bytes() for pipe in pipes]
    for place, pipe in enumerate(pipes):
        pipe.send(summaries[:place] + summaries[place + 1 :])
    outcomes: list[Outcome] = [pipe.recv() for pipe in pipes]
    wanted = records_wanted(result for outcome in outcomes for result in outcome.results)
    for pipe in pipes:
        pipe.send(wanted)
    return outcomes, {key: record for pipe in pipes for key, record in pipe.recv().items()}


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """A process started here ignores Ctrl-C from its first moment; the parent stops it."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _work(job: Job, next_number: Any, pipe: Connection) -> None:
    import pickle

    def claim(number: int) -> bool:
        with next_number.get_lock():
            is_free: bool = next_number.value == number
            next_number.value += is_free
            return is_free

    share = Share(job)
    with paused_collector():
        for name in share.read(claim):
            pipe.send(name)
        pipe.send(share.wanted())
        pipe.send_bytes(pickle.dumps(share.summaries(pipe.recv())))
        others = {n: member for part in pipe.recv() for n, member in pickle.loads(part).items()}
        pipe.send(share.check(others))
        pipe.send(share.records(pipe.recv()))
