from pathlib import Path

import pytest

from cimbind.settings import Settings, load_settings
from tests.output.folders import snapshot, write

TABLE = """\
[tool.cimbind]
profiles = ["own"]
only = ["CO"]
out = "src"
package = "app.cim"
"""


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("text", ["", "tool = 1", "[tool.black]"])
def test_defaults(text, tmp_path):
    write("pyproject.toml", text)
    assert load_settings() == Settings([], [], Path("generated"), "cimprofiles", root=tmp_path)


def test_paths_start_from_the_nearest_pyproject(tmp_path, monkeypatch):
    write("pyproject.toml", "\ufeff" + TABLE.replace("\n", "\r\n"))
    write("docs/deep/page.md", "")
    monkeypatch.chdir("docs/deep")
    expected = Settings([tmp_path / "own"], ["CO"], tmp_path / "src", "app.cim", root=tmp_path)
    assert load_settings() == expected
    assert load_settings().folder == tmp_path / "src/app/cim"


def test_a_project_inside_another_does_not_take_its_settings(monkeypatch):
    write("pyproject.toml", TABLE)
    write("inner/pyproject.toml", "")
    monkeypatch.chdir("inner")
    assert load_settings().package == "cimprofiles"


def test_each_flag_replaces_its_own_setting(tmp_path):
    write("pyproject.toml", TABLE)
    settings = load_settings(only=["SAR"], out=Path("lib"))
    assert settings == Settings([tmp_path / "own"], ["SAR"], Path("lib"), "app.cim", root=tmp_path)


def test_all_errors_are_reported_with_their_lines(cli):
    write(
        "pyproject.toml",
        '[tool.other]\nonly = 1\n[tool.cimbind]\n# only = ["CO"]\nlayout = 1\nout = ["src"]\n'
        'only = "CO"\nprofile = []\nprofiles = [1]\npackage = "my-app"\n',
    )
    status, _, err = cli("generate")
    assert status == 2
    assert err.replace(" [tool.cimbind]", "").splitlines() == [
        "error: pyproject.toml:5: has no setting layout;"
        " there is profiles, only, out, package, ignore, parts, file_header, templates, outputs",
        "pyproject.toml:6: out must be a string",
        "pyproject.toml:7: only must be a list of strings",
        "pyproject.toml:8: has no setting profile; did you mean profiles?",
        "pyproject.toml:9: profiles must be a list of strings",
        "pyproject.toml:10: package 'my-app' is not a name that Python can import, such as"
        " myapp.cim",
    ]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"[tool.cimbind]\nout = ", "pyproject.toml: Invalid value"),
        (b"# caf\xe9", "pyproject.toml: 'utf-8' codec"),
        (b"[tool]\ncimbind = 1", "must be a table"),
        (b'[tool.cimbind]\nout = "a\\u0000"', "pyproject.toml:2: "),
        (b'[tool.cimbind]\nprofiles = ["nowhere"]', "nowhere is not a folder"),
    ],
)
def test_bad_settings_stop_the_run(cli, data, message):
    Path("pyproject.toml").write_bytes(data)
    status, _, err = cli("generate")
    assert status == 2 and message in err
    assert list(snapshot(".")) == ["pyproject.toml"]


@pytest.mark.parametrize("name", ["", "a..b", "../up", "/top", "app.class", "2cim", "my-app"])
def test_the_package_must_be_importable(cli, name):
    status, _, err = cli("generate", "--package", name)
    assert status == 2 and "not a name that Python can import" in err
    assert snapshot(".") == {}


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ('parts = ["cimxlm"]', "2: [tool.cimbind] parts names 'cimxlm', which is no part; did you"),
        ("parts = []", "2: [tool.cimbind] parts is empty"),
        ("[[tool.cimbind.outputs]]\nonly = []", "3: only is empty"),
        ('outputs = ["sql"]', "2: write each output as a table"),
        ("[tool.cimbind.outputs]", "2: write each output as a table"),
        ('[[tool.cimbind.outputs]]\ntemplate = "sql"', "2: [[tool.cimbind.outputs]] needs path"),
        ('[[tool.cimbind.outputs]]\n\npth = "a"', "4: [[tool.cimbind.outputs]] has no setting pth"),
        ('\noutputs = [{template = 1, path = "a"}]', "3: [[tool.cimbind.outputs]] template must"),
    ],
)
def test_mistakes_in_parts_and_outputs(cli, text, error):
    write("pyproject.toml", f"[tool.cimbind]\n{text}\n")
    status, _, err = cli("generate")
    assert status == 2 and f"pyproject.toml:{error}" in err


def test_an_unknown_part_is_refused_as_a_flag_too(cli):
    assert "--part names 'all', which is no part; there is cl" in cli("generate", "--part=all").err


@pytest.mark.parametrize("name", ["tool.cimbnd", "tool.CimBind", "tools.cimbind", "cimbind"])
@pytest.mark.parametrize("table", ["[{}]\nonly = ['CO']", "[[{}.outputs]]\npath = 'a'"])
def test_a_misspelled_table_is_not_passed_over(cli, name, table):
    write("pyproject.toml", "[tool.cimgen]\nout = 'a'\n" + table.format(name))
    (warning,) = load_settings().warnings
    assert warning == f"pyproject.toml:3: [{name}] is not read; did you mean [tool.cimbind]?"
    assert f"warning: {warning}" in cli("generate", "--profiles", "nowhere").err
    write("pyproject.toml", TABLE + table.format(name))
    assert (load_settings().warnings, load_settings().package) == ([], "app.cim")
