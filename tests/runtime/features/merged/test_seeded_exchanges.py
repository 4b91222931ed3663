"""Made-up exchanges of several hours, operators, versions and successors, under any names."""

import dataclasses
import os
import random
import re
from collections import Counter

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from tests.runtime.documents import zipped
from tests.runtime.grids import block, defined, described, grid_file

pytestmark = pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")

# The larger ones have a fork that a solution names, and an old EQ that a later hour fills up.
SEEDS = sorted({*range(int(os.environ.get("CIMBIND_SEEDS", 20))), 35, 43, 140})


@dataclasses.dataclass
class Sent:
    """A dataset, and what the test knows of it without asking the package."""

    key: str
    profile: str
    hour: int
    supersedes: list[str]
    values: dict[tuple[str, str], float]
    text: str


class Day:
    """Each dataset gives values of its own, so a merged value tells where it came from."""

    def __init__(self, seed):
        self.rnd = rnd = random.Random(seed)
        self.sent = []
        voltage = defined("BaseVoltage", "kv", BaseVoltage_nominalVoltage=400)
        self.boundary = self.send("EQBD", [voltage], {}, by="common")
        self.areas = ["north", "south", "west"][: rnd.randint(1, 3)]
        self.equipment = {area: self.eq(area) for area in self.areas}
        self.latest_state = {}
        for hour in range(rnd.randint(1, 3)):
            solved = [self.own_model(area, hour) for area in self.areas]
            if len(self.areas) > 1 and rnd.random() < 0.5:
                self.merged_solution(solved, hour)
        missing = rnd.sample(self.sent, min(rnd.choice([0, 0, 1, 2, 4]), len(self.sent) - 1))
        self.sent = [each for each in self.sent if each not in missing]
        if rnd.random() < 0.2:
            self.sent.append(rnd.choice(self.sent))

    def send(self, profile, blocks, values, hour=0, supersedes=(), **header):
        key = f"{self.rnd.getrandbits(32):08x}-{profile}-{hour}"
        text = grid_file(key, profile, *blocks, hour=hour, supersedes=supersedes, **header)
        self.sent.append(Sent(key, profile, hour, list(supersedes), values, text))
        return key

    def eq(self, area, **header):
        r = len(self.sent)
        blocks = [
            defined("ACLineSegment", f"{area}-line", ACLineSegment_r=r, ACLineSegment_x=9),
            defined("EnergyConsumer", f"{area}-load"),
            defined("Terminal", f"{area}-end", Terminal_ConductingEquipment=f"#{area}-load"),
        ]
        values = {(f"{area}-line", "r"): r}
        return self.send("EQ", blocks, values, needs=[self.boundary], **{"by": area} | header)

    def ssh(self, area, **header):
        p, on = len(self.sent), self.rnd.choice(["true", "false"])
        q = {"EnergyConsumer_q": 1} if self.rnd.random() < 0.8 else {}
        blocks = [
            described("EnergyConsumer", f"{area}-load", EnergyConsumer_p=p, **q),
            described("Terminal", f"{area}-end", ACDCTerminal_connected="true"),
            described("Equipment", f"{area}-line", Equipment_inService=on),
        ]
        needs, values = [self.equipment[area]], {(f"{area}-load", "p"): p}
        return self.send("SSH", blocks, values, needs=needs, **{"by": area} | header)

    def sv(self, areas, **header):
        p, blocks = len(self.sent), []
        for area in areas:
            flow = {"SvPowerFlow_p": p, "SvPowerFlow_q": 0, "SvPowerFlow_Terminal": f"#{area}-end"}
            blocks.append(block("SvPowerFlow", f"{area}-flow{p}", **flow))
        return self.send("SV", blocks, {(f"{area}-flow{p}", "p"): p for area in areas}, **header)

    def own_model(self, area, hour):
        rnd, at = self.rnd, {"hour": hour}
        if rnd.random() < 0.25:
            old = [self.equipment[area]] * rnd.randint(0, 1)
            self.equipment[area] = self.eq(area, supersedes=old, version=hour + 2, **at)
        previous = [self.latest_state[area]] if hour and rnd.random() < 0.3 else []
        states = [self.ssh(area, supersedes=previous, **at)]
        for version in range(2, rnd.choice([2, 2, 3, 4])):  # Chains, forks and plain new versions.
            old = [rnd.choice(states)] if rnd.random() < 0.8 else []
            states.append(self.ssh(area, supersedes=old, version=rnd.choice([2, version]), **at))
        if rnd.random() < 0.05:  # No header tells this one from a part of the same case.
            self.ssh(area, by="stranger", **at)
        self.latest_state[area] = state = rnd.choice(states)
        blocks = [
            defined("TopologicalNode", f"{area}-bus", TopologicalNode_BaseVoltage="#kv"),
            described("Terminal", f"{area}-end", Terminal_TopologicalNode=f"#{area}-bus"),
        ]
        topology = self.send("TP", blocks, {}, needs=[state], by=area, **at)
        for version in range(1, rnd.choice([1, 2, 2, 3])):
            self.sv([area], needs=[topology], by=area, version=version, **at)
        return area, state, topology

    def merged_solution(self, solved, hour):
        needs = [topology for _, _, topology in solved]
        if self.rnd.random() < 0.5:
            needs += [self.ssh(a, supersedes=[old], version=9, hour=hour) for a, old, _ in solved]
        self.sv(self.areas, needs=needs, by="centre", hour=hour)

    def shuffled(self):
        """A bundle of the files in a new order, and the dataset behind each new name."""
        names = [f"f{number:03}.xml" for number in self.rnd.sample(range(1000), len(self.sent))]
        files = dict(zip(names, self.rnd.sample(self.sent, len(self.sent)), strict=True))
        return cim.load(zipped({name: each.text for name, each in files.items()})), files


def values_of(bundle):
    """The merged objects, or None if the files are refused."""
    try:
        return {obj.id: obj for obj in cgmes.load(bundle)}
    except cim.CimError:
        return None


def outcome(day):
    bundle, files = day.shuffled()

    def unnamed(text):
        return re.sub(r"<bytes>/(f\d+\.xml)", lambda name: files[name[1]].key, text)

    findings = Counter(unnamed(repr(each)) for each in bundle.validate(complete=True).findings)
    cases = [([each.header.id for each in case], values_of(case)) for case in bundle.cases()]
    return findings, [(sorted(keys), values) for keys, values in cases], values_of(bundle)


@pytest.mark.parametrize("seed", SEEDS)
def test_names_and_order_change_no_finding_case_or_value(seed):
    day = Day(seed)
    findings, cases, whole = outcome(day)
    assert findings and cases
    other = outcome(day)
    assert other[0] == findings
    assert other[1:] == (cases, whole)


@pytest.mark.parametrize("seed", SEEDS)
def test_each_case_merges_unless_its_values_conflict(seed):
    day = Day(seed)
    bundle, sent = day.shuffled()[0], {each.key: each for each in day.sent}
    replaced = {old for each in day.sent for old in each.supersedes}
    unused, hours = sent.keys() - replaced, []
    for case in bundle.cases():
        members = [sent[dataset.header.id] for dataset in case]
        unused -= {each.key for each in members}
        moments = {each.hour for each in members if each.profile in ("SSH", "TP", "SV")}
        assert len(moments) <= 1
        hours += moments
        stated = {item for each in members for item in each.values.items()}
        if len(dict(stated)) < len(stated):
            assert any("urn:stranger" in each.text for each in members)
            with pytest.raises(cim.CimError, match="neither file supersedes the other"):
                cgmes.load(case)
            continue
        grid = cgmes.load(case)
        assert {(at, getattr(grid.get(at[0]), at[1])) for at, _ in stated} == stated
        ends = [flow.terminal for flow in grid.all(cgmes.SvPowerFlow)]
        assert len(ends) == len(set(ends)), "two solutions are in one model"
    assert not unused
    assert hours == sorted(hours)
