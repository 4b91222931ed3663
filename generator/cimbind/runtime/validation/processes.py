"""Validates files, sharing them among processes.

Each process keeps the datasets it read. Only what rules look up across files travels.
"""

from __future__ import annotations

import signal
import threading
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from ..cimxml.reading.files import Options, read
from ..core.catalog import Catalog
from ..core.collector import paused_collector
from ..core.content import Content
from ..core.errors import CimError, ReadError, ReadWarning
from ..core.schema import load_profile
from .cross_index import CrossIndex, Heading, Source, Summary
from .findings import UncheckedCounts
from .index import Index
from .job import Job
from .report import Finding, Report
from .validator import assemble, check_dataset, headings_of, index_of, shared_terms

if TYPE_CHECKING:
    from multiprocessing.connection import Connection


class Outcome(NamedTuple):
    """What came of one file."""

    number: int
    file: str
    result: tuple[list[Finding], UncheckedCounts] | ReadError


class Share:
    """The files that one process holds, each under its number among all files."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._read: dict[int, tuple[Content, Index]] = {}
        self._checked: list[int] = []
        self._failures: list[Outcome] = []

    def read(self, claim: Callable[[int], bool]) -> Iterator[str]:
        """Read the files that this process can claim, and yield their names."""
        job = self._job
        catalog: Catalog = import_module(f"{job.package}._catalog").CATALOG
        pinned = load_profile(catalog, catalog.select(job.profile)) if job.profile else None
        for number, (document, is_checked) in enumerate(job.documents()):
            if not claim(number):
                continue
            options = Options(catalog, pinned if is_checked else None, False, job.limits)
            try:
                if isinstance(document, ReadError):
                    raise document
                with warnings.catch_warnings(action="ignore", category=ReadWarning):
                    dataset = read(document, options)
            except ReadError as error:
                self._failures.append(Outcome(number, error.file, error))
                yield error.file
                continue
            self._read[number] = dataset, index_of(dataset)
            if is_checked:
                self._checked.append(number)
            yield document.name

    def wanted(self) -> set[str]:
        profiles = {self._read[number][0].profile for number in self._checked}
        return {term for profile in profiles if profile for term in shared_terms(profile)}

    def headers(self) -> list[Heading]:
        """What the headers of its files say."""
        return headings_of(dataset for dataset, _ in self._read.values())

    def summaries(self, terms: set[str]) -> dict[int, Source]:
        return {
            number: Summary(index.types, {term: index.edges(term) for term in terms})
            for number, (_, index) in self._read.items()
        }

    def check(self, others: dict[int, Source], headers: list[Heading]) -> list[Outcome]:
        """Check its files, given what the other processes hold."""
        sources = others | {number: index for number, (_, index) in self._read.items()}
        cross_index = CrossIndex([sources[number] for number in sorted(sources)], headers)
        outcomes = list(self._failures)
        for number in self._checked:
            dataset, index = self._read[number]
            findings = check_dataset(dataset, index, cross_index)
            outcomes.append(Outcome(number, dataset.source or "", (findings.found, findings.open)))
        return outcomes


def validate_files(job: Job, processes: int, on_file: Callable[[str], None]) -> Report:
    """Read and check the files of a job."""
    if processes > 1 and job.can_be_shared:
        outcomes = _in_processes(job, processes, on_file)
    else:
        share = Share(job)
        with paused_collector():
            for name in share.read(lambda number: True):
                on_file(name)
            outcomes = share.check({}, share.headers())
    outcomes.sort(key=lambda outcome: outcome.number)
    return assemble(
        [result for _, _, result in outcomes if not isinstance(result, ReadError)],
        [result for _, _, result in outcomes if isinstance(result, ReadError)],
        [file for _, file, result in outcomes if not isinstance(result, ReadError)],
    )


def _in_processes(job: Job, count: int, on_file: Callable[[str], None]) -> list[Outcome]:
    import multiprocessing
    from multiprocessing.connection import wait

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
        reading, terms, headers = list(pipes), set(), []
        while reading:
            ready: list[Any] = wait(reading)
            for pipe in ready:
                message = pipe.recv()
                if isinstance(message, str):
                    on_file(message)
                else:
                    terms |= message[0]
                    headers += message[1]
                    reading.remove(pipe)
        for pipe in pipes:
            pipe.send(terms)
        summaries = [pipe.recv_bytes() for pipe in pipes]
        for place, pipe in enumerate(pipes):
            pipe.send((summaries[:place] + summaries[place + 1 :], headers))
        return [outcome for pipe in pipes for outcome in pipe.recv()]
    except (EOFError, ConnectionError):
        raise CimError(
            "a validating process stopped early; it may have run out of memory"
        ) from None
    finally:
        for worker in workers:
            worker.terminate()
            worker.join()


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
        pipe.send((share.wanted(), share.headers()))
        pipe.send_bytes(pickle.dumps(share.summaries(pipe.recv())))
        summaries, headers = pipe.recv()
        others = {n: summary for part in summaries for n, summary in pickle.loads(part).items()}
        pipe.send(share.check(others, headers))
