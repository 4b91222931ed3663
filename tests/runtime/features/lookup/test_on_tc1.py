"""Two everyday questions, each in under ten lines that pass strict mypy."""

from tests.adoption.programs import python

LINES_OF_CONTINGENCIES = """\
import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.contingency import v2_2 as co
day = cim.load(PATH)
for contingency in map(day.view, day.all(co.Contingency)):
    for element in contingency.contingency_element:
        line = day.view(element.equipment, cgmes.ACLineSegment)
        ends = [day.view(t.connectivity_node.connectivity_node_container) for t in line.terminals]
        print(contingency.name, line.name, [getattr(end, "substation", end).name for end in ends])
"""
WORST_LOADINGS = """\
import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.security_analysis_result import v2_2 as sar
day = cim.load(PATH)
results = [result for result in day.all(sar.PowerFlowResult) if result.operational_limit]
for result in sorted(results, key=lambda result: -(result.value or 0))[:10]:
    end, limit = day.view(result.acdc_terminal, cgmes.Terminal), day.view(result).operational_limit
    level = end.topological_node.connectivity_node_container
    print(result.value, end.conducting_equipment.name, limit.name, level.name)
"""


def test_both_run_and_pass_strict_mypy(shared, root, tmp_path):
    scripts = {"lines.py": LINES_OF_CONTINGENCIES, "worst.py": WORST_LOADINGS}
    for name, text in scripts.items():
        assert len(text.splitlines()) < 10
        (tmp_path / name).write_text(text.replace("PATH", repr(str(shared / "samples/TC1.zip"))))
    printed = "".join(python(name, cwd=tmp_path) for name in scripts)
    assert printed.splitlines() == [
        "CO1 BE-Line_1 ['Anvers', 'TieLine_XZE_ST23']",
        "CO1 NL-Line_5 ['PP_Amsterdam', 'TieLine_XWI_GY11']",
        "1.8 NL-Line_5 Limits at Port 1 400.0",
    ]
    python("-m", "mypy", "--strict", *scripts, cwd=tmp_path, MYPYPATH=root / "generated")
