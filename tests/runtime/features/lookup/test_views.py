import copy
import dataclasses
import pickle
import sys

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15, v3_0 as cgmes
from cimprofiles.cgmes.v3_0 import views
from cimprofiles.contingency import v2_3 as co
from cimprofiles.security_analysis_result import v2_5 as sar
from cimprofiles.steady_state_hypothesis import v3_0 as ssh
from tests.runtime.grids import equipment, state

pytestmark = pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")


@pytest.fixture
def day(root):
    return cim.load(root / "examples/exchange")


@pytest.fixture
def grid(day):
    return cgmes.load(day)


@pytest.fixture(params=["merged", "bundle"])
def whole(request, day):
    return cgmes.load(day) if request.param == "merged" else day


def line_in(holder):
    return holder.view(holder.find("Alder-Birch", cgmes.ACLineSegment))


def files(*texts):
    return cim.load(*(text.encode() for text in texts))


def test_a_view_has_the_values_of_all_files_and_leads_both_ways(whole):
    line = line_in(whole)
    assert isinstance(line, views.ACLineSegment) and isinstance(line, cim.View)
    assert (line.r, line.r0, line.in_service, line.description) == (2.4, 7.2, True, None)
    assert [t.sv_power_flow.p for t in line.terminals] == [616.71, -611.14]
    assert {t.topological_node.base_voltage.nominal_voltage for t in line.terminals} == {400.0}
    assert [t.conducting_equipment for t in line.terminals] == [line, line]
    assert {"terminals", "in_service", "id"} <= set(dir(line))


def test_a_contingency_leads_to_its_whole_line_and_back(day):
    result = day.view(day.all(sar.ContingencyPowerFlowResult)[0])
    (element,) = result.contingency.contingency_element
    assert element.equipment == line_in(day) and element.equipment.in_service is True
    assert isinstance(element.equipment, views.ACLineSegment)
    assert element.equipment.contingency_equipment == [element]
    assert result in result.contingency.contingency_power_flow_result


def test_an_object_of_another_file_leads_into_the_merged_grid(day, grid):
    element = day.all(co.ContingencyEquipment)[0]
    assert grid.view(element).equipment == line_in(grid)
    assert grid.view(element.equipment, cgmes.Conductor) == line_in(grid)


def test_a_literal_is_of_the_version_that_the_view_is_in(day):
    record = day.all(ssh.SynchronousMachine)[0]
    assert day.view(record).operating_mode is ssh.SynchronousMachineOperatingMode.generator
    machine = day.view(record, cgmes.SynchronousMachine)
    assert machine.operating_mode is cgmes.SynchronousMachineOperatingMode.generator
    assert machine == day.view(record) and hash(machine) == hash(day.view(record))


def test_views_follow_edits(whole):
    line = line_in(whole)
    first, second = line.terminals
    other = whole.find("Cedar-Elm", cgmes.ACLineSegment)
    whole.get(line.id).r = 9.0
    whole.get(first.id).conducting_equipment = cim.Ref.to(other)
    assert line.r == 9.0 and line.terminals == [second] and first in whole.view(other).terminals
    holder = whole.datasets[1] if isinstance(whole, cim.Bundle) else whole
    holder.remove(whole.get(second.id))
    assert line.terminals == []
    holder.add(
        cgmes.Terminal(mrid="t", name="t", conducting_equipment=cim.Ref.to(line), sequence_number=1)
    )
    assert [terminal.id for terminal in line.terminals] == ["t"]


def test_a_step_to_nothing_is_named(day, root):
    alone = cim.load(root / "examples/exchange/CO.xml")
    element = alone.view(alone.all(co.ContingencyEquipment)[0])
    with pytest.raises(LookupError, match="equipment of ContingencyEquipment .* none of the files"):
        _ = element.equipment
    with pytest.raises(LookupError, match="'Loss of Alder-Birch' .* has no simulation_events"):
        _ = element.contingency.simulation_events
    line = line_in(cgmes.load(root / "examples/exchange/EQ.xml"))
    with pytest.raises(LookupError, match="Terminal .* has no sv_power_flow"):
        _ = line.terminals[0].sv_power_flow
    with pytest.raises(AttributeError, match="no field or role terminal$"):
        _ = line.terminal
    with pytest.raises(LookupError, match="ACLineSegment 'Alder-Birch' .* is no Breaker"):
        day.view(line_in(day), cgmes.Breaker)
    with pytest.raises(LookupError, match="no reference"):
        day.view(None, cgmes.Breaker)
    with pytest.raises(TypeError, match="find.. takes a name"):
        day.view("Alder-Birch")


def test_a_view_cannot_be_assigned_to(grid):
    with pytest.raises(AttributeError, match="change its object"):
        line_in(grid).r = 1.0


@pytest.mark.parametrize("order", [1, -1])
def test_two_hours_are_not_mixed_and_a_successor_counts(order):
    later = state("north", "later", p=6, hour=1)
    day = files(*[equipment("north"), state("north"), later][::order])
    load = day.view(day.find("north-load"))
    with pytest.raises(cim.CimError, match=r"has p \d.0 in .* but \d.0 in .*cases\(\)"):
        _ = load.p
    assert load.q == 1
    assert [hour.view(hour.find("north-load")).p for hour in day.cases()] == [5, 6]
    assert {day.view(record).p for record in day.all(ssh.EnergyConsumer)} == {5, 6}
    again = state("north", "again", p=7, supersedes=["north-ssh"])
    day = files(*[equipment("north"), state("north"), again][::order])
    assert day.view(day.find("north-load")).p == 7


def test_an_untyped_object_has_a_view_without_fields():
    dataset = cim.read(equipment("north").encode())
    view = dataset.view(dataset.find("north-load"))
    assert (
        dir(view) == ["id"] and repr(view) == "<View of EnergyConsumer 'north-load' (north-load)>"
    )


def test_what_has_been_walked_can_still_be_copied(day):
    assert line_in(day).terminals
    for twin in (copy.deepcopy(day), pickle.loads(pickle.dumps(day))):
        twin.datasets[1].remove(twin.get(line_in(day).terminals[0].id))
        assert (len(line_in(twin).terminals), len(line_in(day).terminals)) == (1, 2)


def test_loading_imports_no_views(bindings_from):
    package = bindings_from(only=["CO@2.3"])
    name = package.profiles()["CO@2.3"]
    example = __import__(name, fromlist=["example"]).example()
    assert f"{name}.views" not in sys.modules
    example.view(next(iter(example)))
    assert f"{name}.views" in sys.modules


def or_none(view, name):
    try:
        return getattr(view, name)
    except LookupError:
        return None


def ids(found):
    return [each.id for each in (found if isinstance(found, list) else [found] * bool(found))]


def inverse_roles(view):
    declared = {name: role for cls in type(view).__mro__ for name, role in vars(cls).items()}
    return {name: role for name, role in declared.items() if hasattr(role, "many")}


def check_steps(grid, holder, obj):
    """The view in `holder` against what `resolve` and `referrers` give in the merged grid."""
    view = holder.view(cim.Ref(obj.id), type(obj))
    for field in dataclasses.fields(obj):
        held = getattr(obj, field.name)
        if "to" in field.metadata:
            targets = [holder.resolve(ref) for ref in (held if isinstance(held, list) else [held])]
            assert ids(or_none(view, field.name)) == (ids(targets) if all(targets) else [])
        elif "term" in field.metadata:
            assert getattr(view, field.name) == held, (view, field.name)
    said = [
        (field.metadata["term"], other.id)
        for other in grid.referrers(obj)
        for field in dataclasses.fields(other)
        if "to" in field.metadata
        if obj.id in ids(getattr(other, field.name))
    ]
    for name, role in inverse_roles(view).items():
        expected = sorted(key for term, key in said if term == role.term)
        is_ambiguous = len(expected) > 1 and not role.many
        assert sorted(ids(or_none(view, name))) == ([] if is_ambiguous else expected), (view, name)


@pytest.mark.parametrize(
    "name",
    [
        "belgovia-3.0",
        "micro-2.4.15",
        "micro-3.0",
        "mini-3.0",
        "mini-bus-branch-2.4.15",
        "mini-node-breaker-2.4.15",
        "svedala-3.0",
    ],
)
def test_each_step_equals_what_resolve_and_referrers_give(shared, name):
    day = cim.load(shared / f"samples/grids/{name}.zip")
    grid = (cgmes if name.endswith("3.0") else v2_4_15).load(day)
    objects = [obj for obj in grid if not isinstance(obj, cim.Untyped)]
    for obj in objects[:: max(1, len(objects) // 500)]:
        check_steps(grid, grid, obj)
        check_steps(grid, day, obj)


def test_an_object_from_elsewhere_brings_none_of_its_values(day, grid):
    hours = files(equipment("north"), state("north"), state("north", "later", p=6, hour=1))
    first = hours.all(ssh.EnergyConsumer)[0]
    for load in (first, hours.view(first)):
        assert [hour.view(load).p for hour in hours.cases()] == [5, 6]
    line = day.find("Alder-Birch", cgmes.ACLineSegment)
    grid.get(line.id).r = 9.0
    assert (grid.view(line).r, day.view(line).r) == (9.0, 2.4)
    assert day.view(grid.get(line.id)).r == 2.4


def test_the_second_object_with_an_identifier_shows_its_own_values():
    (dataset,) = files(state("north"))
    first = dataset.all(ssh.EnergyConsumer)[0]
    dataset.add(second := ssh.EnergyConsumer(mrid="other", p=6.0, q=1.0, in_service=True))
    second.id = first.id
    assert [dataset.view(load).p for load in (first, second)] == [5, 6]


def test_a_query_that_is_given_the_wrong_thing_says_what_to_give(grid):
    with pytest.raises(TypeError, match="not Ref; resolve"):
        grid.get(cim.Ref("a"))
    with pytest.raises(TypeError, match="find.. takes a name or an id, not str"):
        grid.referrers("Alder-Birch")
