"""Runs each command once, in an environment with the lowest declared version of each dependency."""

import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
COMMANDS = """
--help
--version
list
generate
generate --check
model SAR@2.4 --out model.json
diff SAR@2.4 SAR@2.4
import low/security_analysis_result/v2_4/vocabulary.rdf --out imported
example SAR@2.4 --bindings low > a.xml
example SAR@2.4 --bindings low --out blank.xlsx
info a.xml --bindings low
show examples/exchange Birch --class Substation
validate a.xml --bindings low
validate a.xml --bindings low --format html --out report.html
convert a.xml b.zip --bindings low
convert a.xml a.ttl --bindings low
convert a.xml a.parquet --bindings low
convert a.xml a.xlsx --bindings low
convert a.xml a.csv --bindings low
convert a.parquet from-parquet.xml --bindings low
convert a.csv from-csv.xml --bindings low
convert a.xlsx from-workbook.xml --base a.xml --bindings low
compare a.xml b.zip --out d.xml --bindings low
apply a.xml d.xml c.xml --bindings low
""".strip().splitlines()
SETTINGS = """
[tool.cimbind]
only = ["SAR@2.4", "SAR@2.5"]
out = "."
package = "low"
templates = "templates"
outputs = [
    { template = "names", path = "outputs/{keyword}-{version}.txt" },
    { template = "specification", path = "outputs/{keyword}-{version}.md" },
    { template = "sql", path = "outputs/{keyword}-{version}.sql" },
    { template = "json-schema", path = "outputs/{keyword}-{version}.json" },
    { template = "typescript", path = "outputs/{keyword}-{version}.ts" },
]
"""
TEMPLATE = "{% for cls in profile.classes %}{{ cls.name | snake_case }} {% endfor %}"


def lowest_versions() -> list[str]:
    """What users install, pinned to the lower bounds in pyproject.toml."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    declared = [*project["dependencies"], *extras["arrow"], *extras["excel"]]
    return [re.sub(r">=([^,;]+)[^;]*", r"==\1", requirement) for requirement in declared]


def prepare(folder: Path) -> None:
    """A project with a template of its own, and the sample files."""
    shutil.copytree(ROOT / "examples", folder / "examples")
    (folder / "pyproject.toml").write_text(SETTINGS, "utf-8")
    (folder / "templates").mkdir()
    (folder / "templates/names.jinja").write_text(TEMPLATE, "utf-8")


def main() -> None:
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile"]
    subprocess.run([*pip, *lowest_versions(), "--editable", ROOT], check=True)
    names = dict.fromkeys(line.split()[0] for line in COMMANDS if line[0] != "-")
    with tempfile.TemporaryDirectory() as folder:
        prepare(Path(folder))
        for line in [*COMMANDS, *(f"{name} --help" for name in names)]:
            arguments, _, output = line.partition(" > ")
            command = [sys.executable, "-I", "-m", "cimbind", *arguments.split()]
            with open(Path(folder, output or "output.txt"), "wb") as file:
                if subprocess.run(command, cwd=folder, stdout=file).returncode:
                    sys.exit(f"at the lowest versions, this fails: cimbind {line}")
    print("Every command runs with", ", ".join(lowest_versions()))


if __name__ == "__main__":
    main()
