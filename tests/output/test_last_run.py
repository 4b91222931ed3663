"""Only what changed is made again, and the result is always that of making everything."""

import json
import random
import shutil
from pathlib import Path

import pytest

from cimbind import resources
from cimbind.output import black_runner, last_run, render
from tests.output.folders import FARM, replace_in, snapshot, write

pytestmark = pytest.mark.usefixtures("with_black")

EXPECTED = {"x=1": "x = 1\n", "y='é'": 'y = "é"\n'}
NEXT = 'format: 1\nextends: FARM@1.0\nversion: "2.0"\niri: https://example.org/Farm/2.0\n'
PACKAGE = Path("generated/cimprofiles")
RECORD = PACKAGE / "cimbind.json"
SEED, ROUNDS = 0, 1


@pytest.fixture
def in_processes(monkeypatch):
    monkeypatch.setattr(black_runner, "_CHARACTERS_PER_SHARE", 1)
    monkeypatch.setattr(black_runner, "usable_cores", lambda: 2)


def test_other_processes_give_the_same_texts(in_processes, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("black.py", "raise SystemExit('a file of the project was imported')")
    monkeypatch.setattr(black_runner, "_black", None)
    assert list(black_runner.blackened(list(EXPECTED))) == list(EXPECTED.values())


def test_a_process_that_does_not_start_is_done_without(in_processes, monkeypatch):
    monkeypatch.setattr("sys.executable", "absent")
    assert list(black_runner.blackened(list(EXPECTED))) == list(EXPECTED.values())


@pytest.fixture
def formatted(cli, small_library, monkeypatch):
    """A generated project. Runs `generate`, and gives its status and what Black was given."""
    write("profiles/farm.yaml", FARM)
    write("profiles/next.yaml", NEXT)
    write("pyproject.toml", '[tool.cimbind]\nprofiles = ["profiles"]\n')
    assert cli("generate").status == 0
    given, format_modules = [], black_runner.format_modules

    def watch(modules, show):
        given.extend(modules)
        return format_modules(modules, show)

    monkeypatch.setattr(black_runner, "format_modules", watch)

    def run(*flags):
        given.clear()
        return cli("generate", *flags).status, list(given)

    return run


def test_only_what_changed_is_formatted(formatted):
    assert formatted() == formatted("--check") == (0, [])
    replace_in("profiles/next.yaml", "Farm/2.0", "Farm/two")
    assert formatted("--check") == (1, ["_catalog.py"])
    assert formatted() == (0, ["_catalog.py"])
    replace_in(PACKAGE / "farm/v1_0/_classes.py", "hay", "straw")
    assert formatted("--check") == (1, ["farm/v1_0/_classes.py"])
    assert formatted("--force") == (0, formatted("--force", "--check")[1])
    assert sorted(formatted("--force")[1]) == list(json.loads(RECORD.read_text())["formatted"])


def test_another_black_formats_everything_and_is_drift_only_if_it_differs(formatted, monkeypatch):
    everything = formatted("--force")
    monkeypatch.setattr(last_run, "version", lambda name: "26.99")
    assert formatted("--check") == everything
    with monkeypatch.context() as patch:
        patch.setattr(black_runner, "_black", str.strip)
        assert formatted("--check")[0] == 1
    assert formatted() == everything
    assert formatted("--check") == (0, [])


def test_the_home_folder_is_left_alone(formatted, monkeypatch):
    for name in ("HOME", "XDG_CACHE_HOME", "CIMBIND_CACHE_DIR"):
        monkeypatch.setenv(name, str(Path("home").absolute()))
    assert formatted("--force")[0] == 0
    assert not Path("home").exists()


def test_only_the_versions_that_depend_on_an_edit_are_rendered(formatted, monkeypatch):
    rendered, version_files = [], render.version_files

    def watch(templates, subject):
        rendered.append(subject.profile.selector)
        return version_files(templates, subject)

    def after(file, old, new):
        rendered.clear()
        replace_in(file, old, new)
        assert formatted()[0] == 0
        return rendered

    monkeypatch.setattr(render, "version_files", watch)
    assert after("profiles/farm.yaml", "classes:", "# A comment\nclasses:") == []
    assert after("profiles/next.yaml", "Farm/2.0", "Farm/two") == ["FARM@2.0"]
    assert after("profiles/farm.yaml", "height", "width") == ["FARM@1.0", "FARM@2.0"]
    assert after(PACKAGE / "farm/v1_0/shapes.ttl", "maxCount 1", "maxCount 2") == ["FARM@1.0"]


def test_another_cimbind_is_drift_only_if_it_differs(formatted, monkeypatch, tmp_path):
    monkeypatch.setattr(last_run, "_installed_renderer", lambda: "another")
    assert formatted("--check")[0] == 0
    version_files = render.version_files

    def changed(*given):
        return {path: text + "\n# New\n" for path, text in version_files(*given).items()}

    monkeypatch.setattr(render, "version_files", changed)
    assert formatted("--check")[0] == 1


@pytest.mark.parametrize("resource", ["RUNTIME", "TEMPLATES"])
def test_an_edit_to_cimbind_itself_is_noticed(formatted, monkeypatch, tmp_path, resource):
    copy = tmp_path / "cimbind"
    shutil.copytree(resources.RUNTIME.parent, copy, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(resources.TEMPLATES, copy / "templates", dirs_exist_ok=True)
    monkeypatch.setattr(resources, resource, copy / resource.lower())
    before = RECORD.read_text()
    assert formatted() == (0, []) and RECORD.read_text() == before
    edited = "views/version.py" if resource == "RUNTIME" else "templates/python/family.py.jinja"
    write(copy / edited, "")
    formatted()
    assert json.loads(RECORD.read_text())["rendered"] != json.loads(before)["rendered"]


def test_a_merge_cannot_keep_what_an_older_cimbind_made(formatted, monkeypatch):
    """One branch upgraded cimbind. The other changed a version, and its lines won the merge."""
    older, newer = snapshot(PACKAGE), render.version_files
    monkeypatch.setattr(last_run, "_installed_renderer", lambda: "newer")
    monkeypatch.setattr(
        render,
        "version_files",
        lambda *given: {path: text.replace("hay", "straw") for path, text in newer(*given).items()},
    )
    formatted()
    record, theirs = json.loads(RECORD.read_text()), json.loads(older["cimbind.json"])
    for path in (path for path in theirs["files"] if path.startswith("farm/v2_0/")):
        (PACKAGE / path).write_bytes(older[path])
        if path in theirs["formatted"]:
            record["formatted"][path] = theirs["formatted"][path]
    record["rendered"]["farm/v2_0"] = theirs["rendered"]["farm/v2_0"]
    write(RECORD, json.dumps(record, indent=2) + "\n")
    assert formatted("--check")[0] == 1


HEAD = FARM.replace("Farm", "Head").replace("FARM", "HEAD").replace("Barn", "md:FullModel")
EXTENDS = '{% extends "cimbind/python/version/_classes.py.jinja" %}\n'
SETTINGS = '[tool.cimbind]\nprofiles = ["profiles"]\ntemplates = "own"\n'
OUTPUT = '[[tool.cimbind.outputs]]\ntemplate = "list"\npath = "lists/{keyword}-{version}.txt"\n'
STATES = {
    "profiles/farm.yaml": [
        FARM.replace("[]", "[HEAD]"),
        FARM.replace("[]", "[HEAD]").replace("height", "width"),
        FARM,
    ],
    "profiles/head.yaml": [HEAD, HEAD.replace("0..1", "1..1")],
    "profiles/next.yaml": [NEXT, NEXT + "description: The next.\n", None],
    "profiles/common/more.yaml": [None, "format: 1\ndescriptions: {Barn.height: To the ridge.}\n"],
    "own/list.jinja": ["{{ profile.iri }}\n", "{{ profile.name }}\n"],
    "own/note.txt": ["one", "two"],
    "own/python/version/_classes.py.jinja": [
        None,
        EXTENDS + '{% block class_body %}\n    # {% include "note.txt" %}\n\n{% endblock %}\n',
    ],
    "pyproject.toml": [
        SETTINGS + 'parts = ["rdfs"]\n' + OUTPUT,
        SETTINGS + 'parts = ["docs"]\n' + OUTPUT,
        SETTINGS + 'parts = ["rdfs"]\nfile_header = "Ours"\n',
    ],
}


def edit_an_input(chance, name):
    path = Path(name)
    now = path.read_text() if path.exists() else None
    text = chance.choice([other for other in STATES[name] if other != now])
    path.unlink() if text is None else write(path, text)


def edit_a_file(chance, earlier):
    files = [path for path in sorted(PACKAGE.rglob("*.*")) if "_runtime" not in path.parts]
    file = chance.choice([*files, *sorted(Path("lists").glob("*")), RECORD, RECORD])
    if file.exists():
        lines = file.read_text().split("\n")
        at = chance.randrange(len(lines))
        spoilt = [[], [lines[at]] * 2, [lines[at].replace("a", "b").replace("1", "2")]]
        lines[at : at + 1] = chance.choice(spoilt)
        file.unlink() if chance.random() < 0.2 else write(file, "\n".join(lines))


def merge_carelessly(chance, earlier):
    """Take one version's files, and some lines of the record, from an earlier state."""
    theirs, folder = chance.choice(earlier), chance.choice(["farm/v1_0/", "farm/v2_0/", "head/"])
    for path, data in theirs.items():
        if path.startswith(folder) and data is not None:
            write(PACKAGE / path, data.decode())
    if RECORD.exists():
        lines = {line.partition(":")[0]: line for line in theirs[RECORD.name].decode().split("\n")}
        merged = [
            lines.get(line.partition(":")[0], line) if folder[:-1] in line else line
            for line in RECORD.read_text().split("\n")
        ]
        write(RECORD, "\n".join(merged))


def test_the_quick_run_and_force_agree_after_any_edits(cli, small_library, monkeypatch):
    monkeypatch.setattr(black_runner, "_black", lambda piece: piece.strip() + "\n")
    chance, earlier, statuses = random.Random(SEED), [], set()
    for path, texts in STATES.items():
        if texts[0]:
            write(path, texts[0])
    assert cli("generate").status == 0
    # Every input has its turn, and some steps edit none.
    for step in chance.sample([*STATES, None, None, None] * ROUNDS, (len(STATES) + 3) * ROUNDS):
        earlier.append(snapshot(PACKAGE))
        if step:
            edit_an_input(chance, step)
        if not step or chance.random() < 0.5:
            chance.choice([edit_a_file, merge_carelessly])(chance, earlier)
        quick = cli("generate", "--check")
        assert quick == cli("generate", "--check", "--force"), step
        statuses.add(quick.status)
        if (outcome := cli("generate")).status:  # Without a record, an output is the user's.
            assert "in the way" in outcome.err and quick.status == 1
            shutil.rmtree("lists")
            assert cli("generate").status == 0
        assert "0 files written, 0 removed" in cli("generate", "--force").out, step
    assert 1 in statuses and 2 not in statuses
