"""Validates files, sharing them among processes.

Each process keeps the datasets it read. Only what rules look up across files travels.
"""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from ..cimxml.reading.files import Options, read
from ..cimxml.reading.input.document import Document
from ..cimxml.reading.input.sources import Readable, archive_around, documents
from ..core.collector import paused_collector
from ..core.datasets.content import Content
from ..core.errors import CimError, ReadError
from ..core.limits import DEFAULT_LIMITS, Limits
from ..core.schema.catalog import catalog_of
from ..core.schema.profile import load_profile
from ..exchange.blank_nodes import localised, shared_labels
from ..exchange.headers import DatasetHeader, digest_of, tied
from .checks.clashes import record_of
from .findings import Result, name_of
from .index.case import LoadedDataset, Member
from .index.cross_index import Summary
from .index.omissions import added_terms
from .options import ValidationOptions, check_set_names, rule_sets_for, warn_of_unknown_rules
from .report import Report
from .validator import check_cases, exchange_of, shared_terms
from .verdict import Listed, ObjectAnswers, ObjectQuestions, assemble, summarise

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

Given: TypeAlias = "Readable | Content | ReadError"
"""Something to read, a dataset that is in memory, or the error that reading one gave."""


@dataclass(frozen=True)
class Job:
    """What to validate. It can be sent to another process."""

    package: str
    sources: Sequence[Given]
    context: Sequence[Given]
    profile: str | None
    limits: Limits
    options: ValidationOptions

    @property
    def can_be_shared(self) -> bool:
        """An open file, a pipe or a dataset in memory can be read by one process only."""
        return all(isinstance(s, bytes) or _is_on_disk(s) for s in (*self.sources, *self.context))

    def documents(self) -> Iterator[tuple[Document | Content | ReadError, bool]]:
        """Each document, and whether it is checked.

        Given `day` to check and `day/grid` as context, the longer path decides for `day/grid/x`.
        """
        checked, context = _real_paths(self.sources), _real_paths(self.context)
        for sources, is_checked in ((self.sources, True), (self.context, False)):
            seen: set[str] = set()
            for source in sources:
                if isinstance(source, Content | ReadError):
                    yield source, is_checked
                    continue
                for found in documents(source, self.limits, seen):
                    if isinstance(source, str | os.PathLike):
                        name = found.file if isinstance(found, ReadError) else found.name
                        by_checked, by_context = _nearness(name, checked), _nearness(name, context)
                        if by_checked and by_context and is_checked != (by_checked >= by_context):
                            continue
                    yield found, is_checked


def _real_paths(sources: Sequence[Given]) -> set[str]:
    return {os.path.realpath(s) for s in sources if isinstance(s, str | os.PathLike)}


def _nearness(name: str, paths: set[str]) -> int:
    """The length of the longest of the paths that leads to a document, or 0."""
    path = os.path.realpath(name)
    while path not in paths:
        if path == (path := os.path.dirname(path)):
            return 0
    return len(path)


def _is_on_disk(source: Given) -> bool:
    if not isinstance(source, str | os.PathLike):
        return False
    return (
        os.path.isfile(source) or os.path.isdir(source) or bool(archive_around(os.fspath(source)))
    )


class Outcome(NamedTuple):
    """What came of the files of one process, by their numbers."""

    results: list[Result]
    listed: Listed
    failures: dict[int, ReadError]


class Share:
    """The files that one process holds, each under its number among all files."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._loaded: dict[int, LoadedDataset] = {}
        self._failures: dict[int, ReadError] = {}

    def read(self, claim: Callable[[int], bool]) -> Iterator[str]:
        """Read the files that this process can claim, and yield their names."""
        job = self._job
        catalog = catalog_of(job.package)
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
                dataset = document if isinstance(document, Content) else read(document, options)
            except ReadError as error:
                self._failures[number] = error
                yield error.file
                continue
            self._loaded[number] = LoadedDataset(number, dataset, is_checked)
            if not isinstance(document, Content):
                yield document.name

    def wanted(self) -> set[str]:
        """The properties that the checks of its files look up in others."""
        checked = (each for each in self._loaded.values() if each.member.is_checked)
        profiles = {each.dataset.profile for each in checked}
        sets = self._job.options.rules
        terms = {term for profile in profiles if profile for term in shared_terms(profile, sets)}
        every = {each.dataset.profile for each in self._loaded.values()}
        return terms.union(*(added_terms(profile) for profile in every if profile))

    def headers(self) -> dict[int, DatasetHeader]:
        """Those of its files."""
        return {number: each.member.header for number, each in self._loaded.items()}

    def settle(self, headers: Mapping[int, DatasetHeader]) -> None:
        """Set its files apart from all others, given the headers of all."""
        labels = shared_labels(header.node_labels for header in headers.values())
        alike = tied(headers)
        for number, each in self._loaded.items():
            if (dataset := localised(each.dataset, labels)) is not each.dataset:
                each = self._loaded[number] = LoadedDataset(number, dataset, each.member.is_checked)
            if number in alike:
                each.member = each.member._replace(digest=digest_of(dataset))

    def summaries(self, terms: set[str]) -> dict[int, Member]:
        """Its files, as the other processes need to know them."""
        return {
            number: each.member._replace(source=Summary(each.index, terms))
            for number, each in self._loaded.items()
        }

    def check(self, others: dict[int, Member]) -> Outcome:
        """Check its files, given what the other processes hold."""
        own = {number: each.member for number, each in self._loaded.items()}
        given = dict(sorted((others | own).items()))
        exchange = exchange_of(given)
        results = check_cases(self._loaded, given, exchange, self._job.options)
        listed = {
            number: (member.header, summarise(exchange, number, member.is_checked))
            for number, member in own.items()
        }
        return Outcome(results, listed, self._failures)

    def answers(self, questions: ObjectQuestions) -> ObjectAnswers:
        """To the questions that are about its files."""
        loaded, catalog = self._loaded, catalog_of(self._job.package)
        return ObjectAnswers(
            {(n, key): record_of(loaded[n], key) for n, key in questions.records if n in loaded},
            {
                (n, key): name_of(loaded[n].index.by_id[key], catalog)
                for n, key in questions.names
                if n in loaded
            },
        )


def validate_files(
    job: Job, processes: int = 1, on_file: Callable[[str], None] | None = None
) -> Report:
    """Read and check the files of a job. `on_file` hears the name of each once it is read."""
    on_file = on_file or (lambda name: None)
    catalog = catalog_of(job.package)
    check_set_names(job.options, catalog)
    warn_of_unknown_rules(job.options, catalog)
    with paused_collector():  # What the checks build is freed before the collector could visit it.
        report = _report_on(job, processes, on_file)
    return replace(report, rule_sets=rule_sets_for(report, job.options, catalog))


def validate_alone(dataset: Content) -> Report:
    """Check one dataset in memory."""
    job = Job(dataset.catalog.package, [dataset], (), None, DEFAULT_LIMITS, ValidationOptions())
    return validate_files(job)


def _report_on(job: Job, processes: int, on_file: Callable[[str], None]) -> Report:
    if processes > 1 and job.can_be_shared:
        outcomes, answers = _in_processes(job, processes, on_file)
    else:
        share = Share(job)
        for name in share.read(lambda number: True):
            on_file(name)
        share.settle(share.headers())
        outcomes = [share.check({})]
        answers = share.answers(ObjectQuestions.of(outcomes[0].results))
    results = [result for outcome in outcomes for result in outcome.results]
    results.sort(key=lambda result: result.number)
    listed = {n: each for outcome in outcomes for n, each in outcome.listed.items()}
    failures = {n: each for outcome in outcomes for n, each in outcome.failures.items()}
    errors = [failures[number] for number in sorted(failures)]
    return assemble(results, listed, answers, errors, job.options)


def _in_processes(
    job: Job, count: int, on_file: Callable[[str], None]
) -> tuple[list[Outcome], ObjectAnswers]:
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


def _direct(
    pipes: list[Any], on_file: Callable[[str], None]
) -> tuple[list[Outcome], ObjectAnswers]:
    """The parent's side of the exchange with `_work`."""
    from multiprocessing.connection import wait

    reading, terms = list(pipes), set()
    headers: dict[int, DatasetHeader] = {}
    while reading:
        ready: list[Any] = wait(reading)
        for pipe in ready:
            message = pipe.recv()
            if isinstance(message, str):
                on_file(message)
            else:
                terms |= message[0]
                headers |= message[1]
                reading.remove(pipe)
    for pipe in pipes:
        pipe.send((terms, headers))
    summaries = [pipe.recv_bytes() for pipe in pipes]
    for place, pipe in enumerate(pipes):
        pipe.send(summaries[:place] + summaries[place + 1 :])
    outcomes: list[Outcome] = [pipe.recv() for pipe in pipes]
    questions = ObjectQuestions.of([result for outcome in outcomes for result in outcome.results])
    for pipe in pipes:
        pipe.send(questions)
    answers = ObjectAnswers({}, {})
    for pipe in pipes:
        records, names = pipe.recv()
        answers.records.update(records)
        answers.names.update(names)
    return outcomes, answers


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
        terms, headers = pipe.recv()
        share.settle(headers)
        pipe.send_bytes(pickle.dumps(share.summaries(terms)))
        others = {n: member for part in pipe.recv() for n, member in pickle.loads(part).items()}
        pipe.send(share.check(others))
        pipe.send(share.answers(pipe.recv()))
