"""The rules of the grid model on ENTSO-E's own grids, as they are and with faults planted."""

from collections import Counter

import pytest

import cimprofiles as cim
from tests.runtime.validation.planting import both_reports, files_of, spoilt, tally
from tests.runtime.validation.rule_cases import EVERY_RULE, shipped_model

FAULTS = 60
"""In each round."""
ROUNDS = {"micro": 2, "mini": 1, "belgovia": 2}
if EVERY_RULE:
    ROUNDS = {"micro": 25, "mini": 25, "belgovia": 25, "svedala": 5}

COUNTRY_CODES = {
    "C:301:EQ:BoundaryPoint.fromEndIsoCode:valueValidity": 8,
    "C:301:EQ:BoundaryPoint.toEndIsoCode:valueValidity": 8,
}
REAL_FAULTS = {
    "belgovia-3.0": COUNTRY_CODES,
    "micro-2.4.15": {"R:452:ALL:NA:cardinality": 3},
    "micro-3.0": {"R:452:ALL:NA:uniqueIdentifier": 1},
    "mini-3.0": {},
    "mini-bus-branch-2.4.15": {},
    "mini-node-breaker-2.4.15": {},
    "svedala-3.0": COUNTRY_CODES | {"R:452:ALL:NA:uniqueIdentifier": 1},
}


@pytest.mark.parametrize("grid", REAL_FAULTS)
def test_an_official_grid_has_only_its_known_faults(shared, grid):
    findings = cim.validate(shared / "samples" / "grids" / f"{grid}.zip").findings
    assert Counter(f.rule for f in findings if f.severity == "error") == REAL_FAULTS[grid]


def test_each_official_rule_is_checked_but_for_one_that_no_file_can_break(shared):
    lines = (shared / "releases" / "cgmes-3.0-rule-needs.tsv").read_text("utf-8").splitlines()
    official = {line.split("\t")[0] for line in lines[1:]}
    model = shipped_model()
    selectors = ["CGMES@3.0", *model.library.common.releases["CGMES@3.0"].versions]
    ways = {(rule.id, rule.how) for each in selectors for rule in model.select(each).rules}
    checked = {id for id, how in ways if how in ("checked", "built in", "covered")}
    kept_by_the_writer = {id for id, how in ways if how == "upheld"}
    assert official - checked - kept_by_the_writer == {"C:301:OP:AccumulatorValue.value:valueRange"}
    assert [id for id, how in ways if how == "to declare"] == []


def test_we_find_what_cimoxide_finds_of_planted_faults(shared, tmp_path):
    """It runs some rules only on a solved model, and others only on one that is not."""
    cimoxide = pytest.importorskip("cimoxide")
    found, missed = Counter(), Counter()
    for grid, rounds in ROUNDS.items():
        for is_solved in (True, False):
            texts = files_of(shared / "samples" / "grids" / f"{grid}-3.0.zip", is_solved)
            unspoilt = both_reports(cimoxide, texts, tmp_path / f"{grid}-{is_solved}")
            for seed in (f"{grid}-{is_solved}-{number}" for number in range(rounds)):
                reports = both_reports(cimoxide, spoilt(texts, seed, FAULTS), tmp_path / seed)
                found_here, missed_here = tally(reports, unspoilt)
                found += found_here
                missed += missed_here
    named = [rule for rule in found if ":" in rule]
    for title, rules in (("all", list(found)), ("named", named)):
        total, lost = (sum(counts[rule] for rule in rules) for counts in (found, missed))
        print(f"{title}: cimoxide finds {total} under {len(rules)} rules, and we miss {lost}")
        assert total > 100 and lost <= 0.02 * total, missed
    print(dict(missed))
