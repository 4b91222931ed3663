"""Which dataset a case takes where several come close."""

import re
import warnings
from collections import Counter
from datetime import UTC, datetime

import pytest

import cimprofiles as cim
from tests.runtime.grids import defined, described, grid_file

CONTINGENCY = "https://ap.cim4.eu/Contingency/2.3"


def loaded(*files):
    with warnings.catch_warnings(action="ignore"):
        return cim.load(*map(str.encode, files))


def cases(*files):
    """The identifiers in each case, which must be the same in the other order."""
    forward, backward = (
        [" ".join(sorted(each.header.id for each in case)) for case in loaded(*order).cases()]
        for order in (files, files[::-1])
    )
    assert forward == backward
    return forward


def eq(key="eq", version=1, **header):
    text = grid_file(key, "EQ", defined("Line", "line"), **header)
    return text.replace("version>1<", f"version>{version}<")


def ssh(key, *needs, **header):
    on = described("Equipment", "line", Equipment_inService="true")
    return grid_file(key, "SSH", on, needs=needs, **header)


def dataset(key, profile, *needs, **header):
    return grid_file(key, profile, needs=needs, **header)


def period(key, start, end=None, version=1, holds="trip", **header):
    """A contingency list that holds from half past one hour until half past another."""
    text = grid_file(key, CONTINGENCY, defined("Contingency", holds), **header)
    dates = "".join(
        f'<d:{name} xmlns:d="http://www.w3.org/ns/dcat#">2026-01-15T{hour:02}:30:00Z</d:{name}>'
        for name, hour in (("startDate", start), ("endDate", end))
        if hour is not None
    )
    text = re.sub("<md:Model.scenarioTime>.*", dates, text)
    return text.replace("version>1<", f"version>{version}<")


STATE = eq(), ssh("ssh", "eq", hour=5)


def taken(*lists):
    """The list that goes with two states at 05:30. Each of the others needs just one case."""
    found = cases(*STATE, ssh("again", "eq", hour=5), *lists)
    counts = Counter(key for case in found if "eq" in case for key in case.split())
    (key,) = (key for key in counts.keys() - {"eq", "ssh", "again"} if counts[key] == 2)
    return key


def test_a_dataset_of_the_past_is_preferred_to_a_nearer_one_of_the_future():
    assert taken(period("past", 1), period("future", 6)) == "past"


def test_of_two_on_one_side_the_nearer_is_taken():
    assert taken(period("far", 1), period("near", 4)) == "near"
    assert taken(period("far", 9), period("near", 6)) == "near"


def test_a_dataset_holds_from_its_very_start_until_just_before_its_end():
    assert taken(period("before", 1), period("now", 5)) == "now"
    assert taken(period("ended", 1, 5), period("next", 6, 9)) == "next"


def test_a_period_of_one_moment_holds_at_that_moment():
    assert taken(period("now", 5, 5), period("next", 6, 6)) == "now"


def test_periods_that_only_touch_are_two_cases_even_without_shared_objects():
    assert cases(period("a", 1, 5), period("b", 5, 9, holds="other")) == ["a", "b"]
    assert cases(period("a", 1, 6), period("b", 5, 9, holds="other")) == ["a b"]


@pytest.mark.parametrize("older, newer", [(1, 2), (9, 10), ("1.9.0", "1.10.0")])
def test_of_two_versions_for_one_time_the_newer_is_taken(older, newer):
    lists = period("z-old", 1, version=older), period("a-new", 1, version=newer)
    found = cases(*STATE, ssh("ssh6", "eq", hour=6), *lists)
    assert {"a-new eq ssh", "a-new eq ssh6"} < set(found) and len(found) == 3


def test_two_solutions_on_the_same_files_are_one_case_only_if_their_authors_differ():
    base = eq(), dataset("tp", "TP", "eq")
    mine = dataset("mine", "SV", "tp")
    assert cases(*base, mine, dataset("again", "SV", "tp")) == ["again eq tp", "eq mine tp"]
    assert cases(*base, mine, dataset("theirs", "SV", "tp", by="other")) == ["eq mine theirs tp"]


def test_a_merged_solution_is_apart_from_an_operators_own_whoever_made_it():
    base = eq(), dataset("tp", "TP", "eq"), dataset("tp2", "TP", by="other")
    for author in ("operator", "centre"):
        merged = dataset("merged", "SV", "tp", "tp2", by=author)
        found = cases(*base, dataset("own", "SV", "tp"), merged)
        assert sorted(found) == ["eq merged tp tp2", "eq own tp tp2"]


def test_an_absent_model_does_not_make_its_operator_a_part_of_another():
    files = dataset("bd", "EQBD"), eq(), ssh("ssh", "eq", "bd")
    assert cases(*files, dataset("far", "SSH", "absent", "bd", by="other")) == ["bd eq far ssh"]


def test_states_that_require_nothing_are_apart_only_if_they_share_objects():
    assert cases(dataset("a", "SSH"), dataset("b", "SSH")) == ["a b"]
    assert cases(ssh("a"), ssh("b")) == ["a", "b"]


def test_a_successor_takes_over_at_its_own_time_and_not_before():
    old = period("old", 1)
    assert taken(old, period("new", 6, supersedes=["old"])) == "old"
    assert taken(old, period("new", 5, supersedes=["old"])) == "new"
    for_other_grid = period("new", 4, needs=["eq2"], supersedes=["old"])
    found = cases(*STATE, ssh("again", "eq", hour=5), eq("eq2", version=2), old, for_other_grid)
    assert len([case for case in found if "old" in case]) == 1


def test_each_of_two_successors_gets_a_case_and_a_named_one_stands_throughout():
    files = [eq(), *(ssh(key, "eq", supersedes=["ssh"], by=key) for key in "ab")]
    files.append(dataset("tp", "TP", "ssh"))
    for origin in ([], [ssh("ssh", "eq")]):
        assert cases(*files, *origin) == ["a eq tp", "b eq tp"]
        solved = cases(*files, *origin, dataset("sv", "SV", "tp", "a"))
        assert solved == ["a eq sv tp", "b eq tp"]


def test_a_dataset_may_be_superseded_by_two_parts():
    parts = [grid_file(key, "EQ", defined("Line", key), supersedes=["eq"]) for key in "ab"]
    assert cases(eq(), *parts) == ["a b"]


def test_a_file_that_is_given_twice_makes_no_second_case():
    assert cases(*STATE, *STATE) == ["eq ssh"]
    assert cases(*STATE, STATE[1].replace(">true<", ">false<")) == ["eq ssh"] * 2


def test_a_file_does_not_bring_another_hour_into_a_case():
    later = dataset("tp", "TP", "eq", hour=6), period("list", 5, needs=["tp"])
    deep = (
        dataset("bd", "EQBD"),
        ssh("ssh", "eq", "bd", "list0", hour=5),
        period("list0", 0, holds="x"),
    )
    assert cases(eq(), *deep, *later)[0] == "bd eq list0 ssh"


def test_cases_come_in_order_of_time_and_never_have_that_of_a_base():
    def hours(*files):
        return [case.time.astimezone(UTC) for case in loaded(*files).cases()]

    def at(*numbers):
        return [datetime(2026, 1, 15, hour, 30, tzinfo=UTC) for hour in numbers]

    assert hours(eq(hour=23), ssh("a", "eq", hour=7), ssh("b", "eq", hour=3)) == at(3, 7)
    assert hours(dataset("bd", "EQBD", hour=23), eq(needs=["bd"], hour=2)) == at(2)
    assert hours(*STATE, period("a", 9, 9), period("b", 8, 8)) == at(8, 9)
    assert hours(*STATE, period("a", 1), period("b", 1, version=2)) == at(5, 5)
