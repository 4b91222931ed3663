"""The JSON of `info` and `show`, as released in 1.2.0. Keys may be added."""

import json


def keys(facts):
    return {name: set(held[0]) for name, held in facts.items() if isinstance(held, list)}


def has_all(found, pinned):
    return all(found[name] >= set(names.split()) for name, names in pinned.items())


def test_the_json_of_info(cli, root, tmp_path):
    (tmp_path / "broken.xml").write_text("<a")
    outcome = cli("info", root / "examples/exchange/SV.xml", "broken.xml", "--format", "json")
    pinned = {
        "files": "file id profiles time sender bytes objects classes",
        "unreadable": "file line reason",
        "cases": "time files",
        "missing": "id required_by",
    }
    assert has_all(keys(json.loads(outcome.out)), pinned)


def test_the_json_of_show(cli, root):
    line = "Alder-Birch", "--class", "ACLineSegment"
    facts = json.loads(cli("show", root / "examples/exchange", *line, "--format", "json").out)
    assert (facts["class"], facts["name"], facts["id"][:8]) == (line[2], line[0], "cc0e250c")
    pinned = {
        "records": "class file line",
        "values": "property value unit target file line is_replaced",
        "referrers": "id class name property file line",
    }
    assert has_all(keys(facts), pinned)
