"""ENTSO-E's grids as merged models, against ElementTree and pypowsybl."""

import runpy
import shutil
import zipfile
from datetime import datetime
from decimal import Decimal
from xml.etree import ElementTree

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15, v3_0
from tests.adoption.programs import python
from tests.runtime.documents import RDF, content

pytestmark = pytest.mark.filterwarnings("ignore::cimprofiles.ReadWarning")

GRIDS = ["belgovia-3.0", "micro-3.0", "mini-3.0", "svedala-3.0", "micro-2.4.15"]
GRIDS += ["mini-bus-branch-2.4.15", "mini-node-breaker-2.4.15"]


def files_in(archive):
    with zipfile.ZipFile(archive) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def stated(files):
    """By identifier and property, the texts in the files that give values."""
    found = {}
    for name, data in files.items():
        if "_DY_" in name or name.endswith("Belgovia_SSH_1.xml"):
            continue
        for node in list(ElementTree.fromstring(data))[1:]:
            key = (node.get(f"{{{RDF}}}ID") or node.get(f"{{{RDF}}}about")).lstrip("#_")
            values = found.setdefault(key, {})
            for child in node:
                text = child.get(f"{{{RDF}}}resource") or child.text or ""
                values.setdefault(child.tag.rpartition("}")[2], set()).add(text)
    return found


def as_read(text, value):
    if isinstance(value, cim.Ref):
        return cim.Ref(text)
    if isinstance(value, cim.Enumeration):
        return type(value)(text.rpartition(".")[2])
    parsers = {bool: "true".__eq__, datetime: datetime.fromisoformat, Decimal: Decimal}
    return parsers.get(type(value), type(value))(text)


@pytest.mark.parametrize("name", GRIDS)
def test_every_value_is_there_and_is_written_back(name, shared, tmp_path):
    files = files_in(source := shared / f"samples/grids/{name}.zip")
    grid = (v3_0 if "3.0" in name else v2_4_15).load(source)
    expected = stated(files)
    assert {obj.id for obj in grid} == expected.keys()
    for obj in grid:
        held = {}
        for prop in obj.__cim__.properties:
            value = getattr(obj, prop.field)
            if value not in (None, []):
                held[prop.label] = set(value) if prop.many else {value}
        for extra in cim.extras(obj):
            held.setdefault(extra.property.rpartition("#")[2], set()).add(extra.value)
        assert held.keys() == expected[obj.id].keys(), obj
        for label, values in held.items():
            assert {as_read(text, next(iter(values))) for text in expected[obj.id][label]} == values

    grid.write(tmp_path / "out")
    for member, data in files.items():
        (tmp_path / member).write_bytes(data)
        with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit) as exit:
            patch.setattr("sys.argv", ["", str(tmp_path / member), str(tmp_path / "out" / member)])
            runpy.run_path(str(shared / "tools/same_content.py"), run_name="__main__")
        assert not exit.value.code, member


def test_belgovia_has_the_superseding_values_in_either_order(shared):
    files = files_in(shared / "samples/grids/belgovia-3.0.zip")
    old, new = (stated({"": data}) for name, data in sorted(files.items()) if "SSH" in name)
    key, label = next((k, p) for k in new for p in new[k] if new[k][p] != old[k].get(p))
    for order in (list(files.values()), list(files.values())[::-1]):
        obj = v3_0.load(*order).get(key)
        (value,) = (getattr(obj, p.field) for p in obj.__cim__.properties if p.label == label)
        assert {as_read(text, value) for text in new[key][label]} == {value}


def test_pypowsybl_sees_the_edits(shared, tmp_path):
    import pypowsybl

    source = shared / "samples/grids/micro-2.4.15.zip"
    grid, before = v2_4_15.load(source), files_in(source)

    def differing(name):
        grid.write(tmp_path / name)
        after = files_in(tmp_path / name)
        return {
            n.partition("_BC_")[2][:-7] for n in before if content(before[n]) != content(after[n])
        }

    def named(cls, name):
        return next(obj for obj in grid.all(cls) if obj.name.startswith(name))

    load, line = named(v2_4_15.EnergyConsumer, "BE-Load_1"), named(v2_4_15.ACLineSegment, "NL-Line")
    load.p = 12.5
    assert differing("p.zip") == {"BE_SSH"}
    line.r0 = 9.25
    assert differing("r0.zip") == {"BE_SSH", "NL_EQ"}
    switch = next(each for each in grid.all(v2_4_15.Breaker) if not each.open)
    switch.open = True
    (terminal,) = grid.referrers(load, v2_4_15.Terminal)
    added = v2_4_15.EnergyConsumer(
        mrid="added",
        name="Added",
        p=3,
        q=1,
        equipment_container=load.equipment_container,
    )
    its_terminal = v2_4_15.Terminal(
        mrid="added-terminal",
        name="Added",
        sequence_number=1,
        connected=True,
        conducting_equipment=cim.Ref.to(added),
        topological_node=terminal.topological_node,
    )
    grid.add(added, its_terminal, into="MicroGridTestConfiguration_BC_BE_EQ_V2.xml")
    gone = named(v2_4_15.EnergyConsumer, "NL-Load")
    grid.remove(gone, *grid.referrers(gone, v2_4_15.Terminal))
    assert differing("all.zip") == {"BE_EQ", "BE_SSH", "NL_EQ", "NL_SSH", "BE_TP", "NL_TP"}

    network = pypowsybl.network.load(tmp_path / "all.zip")
    loads = network.get_loads()["p0"]
    assert (loads[load.id], loads["added"], gone.id in loads) == (12.5, 3, False)
    assert network.get_switches()["open"][switch.id]
    assert v2_4_15.load(tmp_path / "all.zip").get(line.id).r0 == 9.25


PROGRAM = """
import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_2 as co

day = cim.load("TC1.zip")
grid = cgmes.load(day)
for element in day.all(co.ContingencyEquipment):
    line = grid.resolve(element.equipment, cgmes.ACLineSegment)
    print(line.name, line.r, line.r0, line.in_service)
    for terminal in grid.referrers(line, cgmes.Terminal):
        print(terminal.connected, [flow.p for flow in grid.referrers(terminal, cgmes.SvPowerFlow)])

grid.all(cgmes.EnergyConsumer)[0].p = 12.5
grid.write("out")
"""


def test_a_typed_program_gets_from_a_contingency_to_its_line(shared, root, tmp_path):
    shutil.copy(shared / "samples/TC1.zip", tmp_path)
    (tmp_path / "program.py").write_text(PROGRAM)
    lines = python("program.py", cwd=tmp_path).splitlines()
    assert len(lines) == 6 and not any("None" in line for line in lines)
    assert len(list(tmp_path.glob("out/CGM/**/*.xml"))) == 12
    python("-m", "mypy", "--strict", "program.py", cwd=tmp_path, MYPYPATH=root / "generated")
