import json

import pytest

from tests.changes.versions import attribute, version, write_profiles

PATCH = (
    "remove: [Tree.height, Unused.a, Unused.b, Unused.c, Unused.d, Unused.e, Unused.f]\n"
    + attribute("note: {type: String, mult: 0..1}, crop: {mult: 0..*}")
    + 'rules: {"a|b": {description: "<b>*x*</b> \\u202e", class: Tree, required: age}}'
)


@pytest.fixture
def diff(cli, tmp_path):
    folder = write_profiles(tmp_path / "own", version("1.1", PATCH))
    return lambda *more: cli("diff", "ORCH@1.0", "ORCH", "--profiles", folder, *more)


def test_text(diff):
    status, out, _ = diff()
    assert status == 1
    assert out.splitlines() == [
        "Properties",
        "  ~ Tree.crop: multiplicity changed from 0..1 to 0..* [breaks code]",
        "  - Tree.height: removed, Float 0..1 [breaks data and code]",
        "  + Tree.note: added, String 0..1",
        "",
        "Literals",
        "  - Unused: removed, 6 literals: a, b, c, d, e, f [breaks code]",
        "",
        "Rules",
        "  + a|b: added, (error) <b>*x*</b> \\u202e [breaks data]",
        "",
        "ORCH@1.0 to ORCH@1.1: 10 changes, 2 breaking data and 8 code.",
    ]


def test_markdown_keeps_text_as_text(diff):
    lines = diff("--format", "markdown").out.splitlines()
    assert lines[0] == "# ORCH@1.0 to ORCH@1.1"
    assert "| `Tree.height` | removed, Float 0..1 | **data and code** |" in lines
    assert lines[-1] == r"| a\|b | added, (error) \<b\>\*x\*\</b\> \\u202e | **data** |"


def test_json(diff):
    found = json.loads(diff("--format", "json").out)
    changes = found.pop("changes")
    assert found == {"old": "ORCH@1.0", "new": "ORCH@1.1", "breaks_data": True, "breaks_code": True}
    assert len(changes) == 10
    assert changes[0] == {
        "kind": "property",
        "name": "Tree.crop",
        "change": "multiplicity",
        "old": "0..1",
        "new": "0..*",
        "breaks_data": False,
        "breaks_code": True,
    }


def test_no_difference_is_status_0(cli):
    assert cli("diff", "SAR@2.4", "SAR@2.4") == (0, "SAR@2.4 to SAR@2.4: no changes.\n", "")


def test_an_unknown_version_is_status_2(cli):
    status, out, err = cli("diff", "SAR@2.4", "SAR@9")
    assert (status, out) == (2, "")
    assert "no profile SAR@9 is at hand; there is SAR@2.2, SAR@2.4" in err


def test_broken_yaml_is_status_2_with_its_place(cli, tmp_path):
    write_profiles(tmp_path / "own", version("1.1", "renames: {Tree.age: Tree.yeers}"))
    status, _, err = cli("diff", "ORCH@1.0", "ORCH@1.1", "--profiles", "own")
    assert status == 2
    assert "1.yaml:5: ORCH@1.1 has no Tree.yeers" in err


def test_a_release_is_no_version(cli):
    status, _, err = cli("diff", "NC@2.2", "NC@2.3.2")
    assert status == 2 and "NC@2.2 is a release; name one of its versions: " in err
