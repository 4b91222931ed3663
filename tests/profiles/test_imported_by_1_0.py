"""CGMES as cimbind 1.0.0 imported it, before any of it was bundled. Never edit that folder."""

from pathlib import Path

from cimbind.model.build import load_model

FOLDER = Path(__file__).with_name("imported_by_1_0")


def test_it_generates_its_own_versions_and_no_bundled_one(bindings_from):
    package = bindings_from(FOLDER)
    assert set(package.profiles()) == {"FH@1", "GL@3.0", "TP@2.4.15"}


def test_a_keyword_alone_is_still_the_users_newest_version():
    model = load_model([FOLDER], ["TP"])
    assert model.default_versions == ["FH@1", "TP@2.4.15"]
    assert model.select("TP").inputs == [FOLDER / "topology.yaml"]
    assert load_model(only=["TP"]).select("TP").selector == "TP@3.0"
