import random
import re

import pytest

import cimprofiles as cim
from tests.runtime.grids import block, equipment, grid_file, state


def flow(key, terminal, p):
    return block(
        "SvPowerFlow", key, SvPowerFlow_p=p, SvPowerFlow_q=0, SvPowerFlow_Terminal=terminal
    )


def solution(*flows):
    return grid_file("sv", "SV", *flows)


def files(*texts):
    return cim.load(*(text.encode() for text in texts))


def changes(old, new, **options):
    (comparison,) = files(old).compare(files(new), **options)
    return [(each.kind, each.object, *each.values) for each in comparison.changes]


def test_flows_are_paired_by_their_terminal_though_identifiers_shift():
    old = solution(flow("1", "#a", 1.0), flow("2", "#b", 2.0))
    new = solution(flow("2", "#a", 1.0), flow("3", "#b", 2.5))
    assert changes(old, new) == [("changed", "2", ("SvPowerFlow.p", [2.0], [2.5]))]
    (before,), (after,) = files(old), files(new)
    assert sorted(each.kind for each in before.compare(after).changes) == [
        "added",
        "changed",
        "removed",
    ]


def test_the_difference_model_still_leads_to_the_new_file():
    old, new = files(solution(flow("1", "#a", 1.0))), files(solution(flow("2", "#a", 1.0)))
    (comparison,) = old.compare(new)
    assert comparison.is_equal
    assert comparison.old.apply(comparison.to_difference()).compare(comparison.new).is_equal


def test_objects_that_no_values_tell_apart_go_by_identifier():
    twins = flow("1", "#a", 1.0), flow("2", "#a", 2.0)
    assert changes(solution(*twins), solution(*twins[::-1])) == []
    assert [each[:2] for each in changes(solution(*twins), solution(twins[0]))] == [
        ("removed", "2")
    ]
    moved = changes(solution(twins[0]), solution(flow("1", "#b", 1.0)))
    assert [each[:2] for each in moved] == [("changed", "1")]


@pytest.mark.parametrize("p, count", [(1.2, 0), (1.0, 0), (1.201, 1), (0.999, 1), ("NaN", 1)])
def test_a_tolerance_includes_its_bound(p, count):
    old, new = solution(flow("1", "#a", 1.1)), solution(flow("1", "#a", p))
    assert len(changes(old, new, tolerance=0.1)) == count


def test_a_tolerance_hides_no_whole_number_and_cannot_be_negative():
    old = equipment("north")
    assert len(changes(old, old.replace("Number>1<", "Number>2<"), tolerance=5)) == 1
    with pytest.raises(ValueError, match="0 or more"):
        changes(old, old, tolerance=-1)


def day_of(date, hours, p):
    """Two areas of one sender, and one of another."""
    senders = {"north": "one", "south": "one", "east": "other"}
    texts = [
        state(area, f"{date}-{hour}", p=p + hour, hour=hour, by=sender).replace("-15T", f"-{date}T")
        for area, sender in senders.items()
        for hour in hours
    ]
    random.Random(p).shuffle(texts)
    return files(*texts)


@pytest.mark.parametrize("date", [15, 16])
def test_files_are_paired_by_profile_sender_and_hour(date):
    comparisons = day_of(15, [1, 2, 3], 10).compare(day_of(date, [1, 3], 20))
    assert [each.old.time.hour for each in comparisons if each.new is None] == [2, 2, 2]
    paired = [change for each in comparisons if each.new for change in each.changes]
    assert [(c.kind, c.values[0].new[0] - c.values[0].old[0]) for c in paired] == [
        ("changed", 10)
    ] * 6
    alone = next(each for each in comparisons if each.new is None)
    assert not alone.is_equal and {change.kind for change in alone.changes} == {"removed"}
    with pytest.raises(cim.CimError, match="only one side"):
        alone.to_difference()


def test_another_senders_file_is_paired_only_if_it_is_about_the_same_objects():
    old = files(state("north", by="one"))
    assert [each.is_equal for each in old.compare(files(state("north", by="One")))] == [True]
    apart = old.compare(files(state("south", by="other")))
    assert [(bool(each.old), bool(each.new)) for each in apart] == [(True, False), (False, True)]


def test_objects_go_by_the_name_in_their_defining_file():
    old = files(equipment("north"), state("north"), solution(flow("1", "#north-terminal", 1)))
    new = files(equipment("north"), state("north", p=6), solution(flow("2", "#north-terminal", 2)))
    names = {change.object_name for each in old.compare(new) for change in each.changes}
    assert names == {"north-load", "north-terminal"}


def test_two_exports_of_one_grid_differ_in_the_load_and_what_it_moved(shared, tmp_path, cli):
    pypowsybl = pytest.importorskip("pypowsybl")
    for name, more in (("a", 0), ("b", 25)):
        network = pypowsybl.network.load(shared / "samples/grids/micro-3.0.zip")
        load = network.get_loads().sort_index().iloc[0]
        network.update_loads(id=load.name, p0=load.p0 + more)
        pypowsybl.loadflow.run_ac(network, pypowsybl.loadflow.Parameters(distributed_slack=False))
        network.save(tmp_path / f"{name}.zip", "CGMES")
    comparisons = cim.load(tmp_path / "a.zip").compare(cim.load(tmp_path / "b.zip"))
    found = [change for each in comparisons for change in each.changes]
    assert {change.kind for change in found} == {"changed"}
    inputs = [change for change in found if not change.class_name.startswith("Sv")]
    assert [(change.object, change.object_name) for change in inputs] == [(load.name, load["name"])]
    assert {"SvPowerFlow", "SvVoltage"} <= {change.class_name for change in found}
    outcome = cli("compare", "a.zip", "b.zip", "--tolerance", "20")
    assert outcome.status == 1 and f'"{load["name"]}"' in outcome.out
    assert 1 < int(re.findall(r"(\d+) changed", outcome.out)[-1]) < len(found)


@pytest.mark.parametrize("date", [15, 16])
def test_the_odd_hours_of_two_series_are_not_each_others_partners(date):
    def hours(old, new):
        comparisons = day_of(15, old, 10).compare(day_of(date, new, 20))
        return {tuple(d and d.time.hour for d in (c.old, c.new)) for c in comparisons}

    assert hours([1, 2, 3], [2, 3, 4]) == {(1, None), (2, 2), (3, 3), (None, 4)}
    assert hours([1], [4]) == {(1, 4)}


@pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")
@pytest.mark.parametrize(
    "name, old, new, count",
    [
        ("Meter_reading", "1.1", "1.2", 0),
        ("Meter_reading", "1", "1.1E0", 0),
        ("Meter_reading", "1.1", "2.2", 1),
        ("Meter_reading", "1", "2", 1),
        ("Meter_reading", "1.1", "none", 1),
        ("IdentifiedObject_name", "1.1", "1.2", 1),
    ],
)
def test_a_tolerance_holds_for_floats_without_bindings(name, old, new, count):
    old, new = (solution(block("Meter", "m", **{name: value})) for value in (old, new))
    assert len(changes(old, new, tolerance=1)) == count
