from pathlib import Path

import pytest

from tests.importer.rdfs import attribute, cls, primitive, vocabulary

GOOD = vocabulary(cls("Widget"), attribute("Widget.size"), primitive("String"))


@pytest.fixture
def run(cli):
    Path("good.rdf").write_text(GOOD)
    return lambda *more: cli("import", "good.rdf", *more, "--out", "out")


def test_it_says_what_became_of_each_file(run):
    path = Path("out/widgets/1.0.yaml")
    assert run() == (0, f"W@1.0: {path} written\n", "")
    assert run() == (0, f"W@1.0: {path} unchanged\n", "")


@pytest.mark.parametrize(
    "text, message",
    [
        (GOOD[:-20], "bad.rdf:5: not well-formed XML"),
        ("", "bad.rdf is empty"),
        ("<html><p>x</p></html>", "bad.rdf is not a profile in a form that can be imported"),
        ("<?xml version='1.0' encoding='nope'?><rdf:RDF/>", "bad.rdf:1: not"),
        (vocabulary('<rdf:Description rdf:ID="1 2"/>'), "bad.rdf:3: not RDF/XML"),
        (None, "bad.rdf: No such file"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_one_bad_file_stops_all_writing(run, text, message):
    if text is not None:
        Path("bad.rdf").write_text(text)
    status, _, error = run("bad.rdf")
    assert status == 2 and message in error
    assert not Path("out").exists()


@pytest.mark.parametrize(
    "text",
    ["rules: [unclosed", "format: 1\nkeyword: OTHER\nversion: '1.0'\n"],
    ids=["broken", "other"],
)
def test_a_file_in_the_way_is_left_alone(run, text):
    path = Path("out/widgets/1.0.yaml")
    path.parent.mkdir(parents=True)
    path.write_text(text)
    status, _, error = run()
    assert status == 2 and str(path) in error
    assert path.read_text() == text


def test_a_bundled_version_keeps_its_rules(cli, root):
    rdfs = root / "generated/cimprofiles/contingency/v1_0/vocabulary.rdf"
    status, _, warnings = cli("import", rdfs, "--out", "out")
    assert status == 0 and "CO@1.0 is bundled" in warnings
    assert ":ordinaryContingency:" in Path("out/contingency/1.0.yaml").read_text()


def test_an_own_rule_that_names_what_is_gone_is_kept_and_reported(run):
    run()
    path = Path("out/widgets/1.0.yaml")
    path.write_text(path.read_text() + "rules:\n  mine: {class: Widget, required: size}\n")
    Path("good.rdf").write_text(vocabulary(cls("Widget")))
    status, _, error = run()
    assert status == 1 and f"{path}:" in error.splitlines()[-1]
    assert "mine: {class: Widget, required: size}" in path.read_text()
