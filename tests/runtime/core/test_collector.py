"""Bulk work skips the garbage collector, and still leaves no garbage for ever."""

import gc
import sys
import weakref

import pytest

from cimprofiles._runtime.core import collector


class Cycle:
    def __init__(self, size):
        self.parts = [[self] for _ in range(size)]


@pytest.fixture(autouse=True)
def fresh(monkeypatch):
    monkeypatch.setattr(collector, "_OLD_GENERATION", collector._OldGeneration())


def bulk_work(size=60_000):
    with collector.paused_collector():
        return Cycle(size)


def test_what_it_made_is_not_visited():
    gc.collect()
    before = gc.get_stats()
    kept = bulk_work()
    assert gc.get_stats() == before
    assert any(each is kept for each in gc.get_objects(generation=2))


def test_results_that_were_dropped_do_not_pile_up():
    size = sys.getallocatedblocks() // 10 + 60_000
    results = [weakref.ref(bulk_work(size)) for _ in range(7)]
    assert results[0]() is None


def test_what_the_program_froze_stays_frozen():
    gc.freeze()
    try:
        frozen = gc.get_freeze_count()
        bulk_work()
        assert gc.get_freeze_count() == pytest.approx(frozen, abs=100)
    finally:
        gc.unfreeze()
