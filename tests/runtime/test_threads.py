"""The package leaves the process as it found it, however its calls overlap."""

import gc
import logging
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest

import cimprofiles as cim
from cimprofiles._runtime.core.collector import paused_collector
from tests.runtime.documents import CLEAN, NAME, changed, read, written

DATE = "http://www.w3.org/2001/XMLSchema#date"
FLAWED = changed(">0.5<", ">many<", NAME, f'<x:day rdf:datatype="{DATE}">never</x:day>').encode()


def process_state():
    logger = logging.getLogger("rdflib.term")
    return list(warnings.filters), logger.disabled, logger.level, list(logger.filters)


def test_a_pause_that_begins_as_another_ends_leaves_the_collector_on(monkeypatch):
    first = paused_collector()
    first.__enter__()

    def first_ends_just_after_the_look():
        monkeypatch.undo()
        is_enabled = gc.isenabled()
        first.__exit__(None, None, None)
        return is_enabled

    monkeypatch.setattr(gc, "isenabled", first_ends_just_after_the_look)
    with paused_collector():
        pass
    is_enabled = gc.isenabled()
    gc.enable()
    assert is_enabled


def test_a_collector_that_the_host_turned_off_stays_off():
    gc.disable()
    try:
        cim.read(CLEAN.encode())
        assert not gc.isenabled()
    finally:
        gc.enable()


@pytest.mark.filterwarnings("error")
def test_no_warning_filter_is_touched_and_nothing_is_logged(monkeypatch, caplog):
    dataset = read(FLAWED)
    dataset.to_graph()  # Importing rdflib is not under test.
    before = process_state()
    with monkeypatch.context() as patch:
        for name in ("catch_warnings", "simplefilter", "filterwarnings"):
            patch.setattr(warnings, name, None)
        assert not cim.validate(FLAWED).conforms
        assert len(dataset.to_graph()) > 10
    assert (process_state(), caplog.records) == (before, [])


def test_threads_may_share_a_dataset_that_none_of_them_changes():
    dataset, start = read(FLAWED), threading.Barrier(4)

    def results():
        graph = set(dataset.to_graph())
        return (
            dataset.get("trip"),
            dataset.validate(),
            cim.validate(FLAWED),
            written(dataset),
            graph,
        )

    def work(_):
        start.wait()
        return [results() for _ in range(5)]

    expected, before = results(), process_state()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(4))) == [[expected] * 5] * 4
    assert (process_state(), gc.isenabled()) == (before, True)
