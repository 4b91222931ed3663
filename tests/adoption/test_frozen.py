"""A freezer such as PyInstaller follows the imports in the bytecode, as modulefinder does."""

import shutil
from modulefinder import ModuleFinder
from pathlib import Path

from tests.adoption.programs import bare_python

PROGRAM = """
import vendored as cim

dataset = cim.read("CO.xml", exact=True)
print(len(dataset) > 0, dataset.validate().conforms)
"""


def test_a_program_runs_on_just_the_modules_that_imports_lead_to(cli, root, tmp_path):
    assert cli("generate", "--only", "CO@2.3", "--out", ".", "--package", "vendored").status == 0
    shutil.copy(root / "examples/exchange/CO.xml", tmp_path)
    Path("app.py").write_text(PROGRAM)
    finder = ModuleFinder([str(tmp_path)])
    finder.run_script("app.py")
    found = {Path(module.__file__) for module in finder.modules.values() if module.__file__}
    for file in set((tmp_path / "vendored").rglob("*.py")) - found:
        file.unlink()
    assert bare_python(PROGRAM, path=tmp_path, cwd=tmp_path) == "True True\n"
