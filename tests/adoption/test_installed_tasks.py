"""From an empty folder to CIMXML with the installed wheel: import, generate, fill in a workbook."""

import openpyxl

from tests.adoption import test_installed
from tests.adoption.programs import bare_python
from tests.importer.dialects.samples import CIMTOOL, as_xml
from tests.output.folders import write

site, cimbind = test_installed.site, test_installed.cimbind

SETTINGS = """\
[tool.cimbind]
profiles = ["profiles"]
templates = "templates"
package = "water"

[[tool.cimbind.outputs]]
template = "classes.txt"
path = "{name}.txt"
"""
TEMPLATE = "{{ profile.classes | rejectattr('abstract') | map(attribute='name') | join(' ') }}\n"
READ_BACK = """
from water.pumps import v1_0 as pumps
[pump] = pumps.read("pumps.xml", strict=True).all(pumps.Pump)
print(pump.flow)
"""


def test_a_cimtool_profile_gives_a_template_its_classes_and_a_workbook_its_meaning(
    cimbind, tmp_path
):
    write(tmp_path / "Pumps.owl", as_xml(CIMTOOL))
    cimbind("import", "Pumps.owl", "--out", "profiles", cwd=tmp_path)

    write(tmp_path / "pyproject.toml", SETTINGS)
    write(tmp_path / "templates/classes.txt.jinja", TEMPLATE)
    cimbind("generate", cwd=tmp_path)
    assert (tmp_path / "Pumps.txt").read_text("utf-8") == "Pump Station\n"

    workbook = openpyxl.Workbook()
    workbook.active.title = "Pump"
    workbook.active.append(["flow"])
    workbook.active.append([2.5])
    workbook.save(tmp_path / "pumps.xlsx")
    options = "--bindings", "water", "--profile", "Pumps"
    cimbind("convert", "pumps.xlsx", "pumps.xml", *options, cwd=tmp_path)
    assert bare_python(READ_BACK, path=tmp_path / "generated", cwd=tmp_path) == "2.5\n"
