"""What is published of ENTSO-E's grids, against its header shapes and pypowsybl.

CIMBIND_ALL_GRIDS=1 runs every grid.
"""

import dataclasses
import importlib
import os
from collections import Counter

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15, v3_0

pytestmark = pytest.mark.filterwarnings(
    "ignore::cimprofiles.ReadWarning", "ignore::DeprecationWarning"
)

GRIDS = ["belgovia-3.0", "mini-node-breaker-2.4.15"]
if os.environ.get("CIMBIND_ALL_GRIDS"):
    GRIDS += ["micro-3.0", "mini-3.0", "svedala-3.0", "micro-2.4.15", "mini-bus-branch-2.4.15"]
SHAPES = {
    v3_0: "cgmes-3.0/SHACL/*Header*.ttl",
    v2_4_15: "cgmes-2.4.15/SHACL/FileHeaderProfile.ttl",
}
TABLES = "lines 2_windings_transformers 3_windings_transformers generators loads switches"
TABLES += " shunt_compensators busbar_sections voltage_levels tie_lines operational_limits"


def network(bundle, path):
    """What pypowsybl makes of the files in force."""
    pypowsybl = pytest.importorskip("pypowsybl")
    (case,) = bundle.cases()
    case.write(path)
    # With subnetworks, it refuses ReliCapGrid for its several boundary files.
    loaded = pypowsybl.network.load(path, {"iidm.import.cgmes.cgm-with-subnetworks": "false"})
    return {name: getattr(loaded, f"get_{name}")().sort_index() for name in TABLES.split()}


def verdict(path):
    findings = cim.validate(path, complete=True).findings
    return Counter((each.severity, each.rule, each.property) for each in findings)


def header_violations(path, shapes):
    import pyshacl
    from rdflib import SH, Graph

    bundle, graph = cim.load(path), Graph()
    for dataset in bundle:
        dataset.remove(*dataset)
    for file in shapes:
        graph.parse(file)
    assert len(graph)
    report = pyshacl.validate(bundle.to_graph(), shacl_graph=graph, advanced=True)[1]
    results = report.objects(None, SH.result)
    found = (r for r in results if report.value(r, SH.resultSeverity) == SH.Violation)
    return Counter(str(report.value(result, SH.resultMessage)) for result in found)


@pytest.mark.parametrize("name", GRIDS)
def test_a_grid_revised_twice_is_as_sound_as_before(shared, tmp_path, name):
    cgmes = v3_0 if name.endswith("3.0") else v2_4_15
    path = original = shared / f"samples/grids/{name}.zip"
    before = network(cim.load(original), tmp_path / "before.zip")
    line, load = before["lines"].index[0], before["loads"].index[0]
    for number in (1, 2):
        grid = cgmes.load(path)
        grid.get(line).x *= 1.01
        grid.get(load).p += 1
        grid.write(path := tmp_path / f"{number}.zip", revise=True)
    assert verdict(path) == verdict(original)
    shapes = list((shared / "releases").glob(SHAPES[cgmes]))
    assert header_violations(path, shapes) == header_violations(original, shapes)
    after = network(cim.load(path), tmp_path / "after.zip")
    assert all(after[table].index.equals(before[table].index) for table in before)
    assert after["lines"].x[line] == pytest.approx(before["lines"].x[line] * 1.01**2)
    assert after["loads"].p0[load] == pytest.approx(before["loads"].p0[load] + 2)


def rebuilt(old, bundle, done):
    if old.header.id not in done:
        needs = filter(None, (bundle.get(ref.id) for ref in old.header.dependent_on))
        module = importlib.import_module(cim.profiles()[old.profile])
        header = {} if old.sender else {"modeling_authority_set": "urn:example:sender"}
        if len(old.profiles) > 1:  # A combined version would name all its profiles.
            header["profile"] = old.header.profile
        done[old.header.id] = new = module.new(
            map(dataclasses.replace, old),
            like=old,
            depends_on=[rebuilt(each, bundle, done) for each in needs],
            **header,
        )
        new.source = old.source
    return done[old.header.id]


@pytest.mark.parametrize("name", GRIDS)
def test_a_grid_rebuilt_with_new_is_the_same_network(shared, tmp_path, name):
    (case,) = cim.load(shared / f"samples/grids/{name}.zip").cases()
    by_id, done = {each.header.id: each for each in case}, {}
    new = cim.Bundle(rebuilt(each, by_id, done) for each in case)
    assert by_id.keys().isdisjoint(each.header.id for each in new)
    before, after = network(case, tmp_path / "old.zip"), network(new, tmp_path / "new.zip")
    assert [table for table in before if not after[table].equals(before[table])] == []
    assert len(before["lines"])
