import pytest

from cimbind.model.build import load_model
from cimbind.problems import UserError

PROFILE = """
format: 1
name: Readings
keyword: R
version: "1"
iri: urn:readings
namespaces: {acme: "https://acme.example/ns#"}
classes:
  acme:Reading:
    attributes:
      hour: {type: Integer, mult: 1}
      value: {type: Float, mult: 1}
"""


def load(folder, entry, **options):
    (folder / "common").mkdir(exist_ok=True)
    (folder / "common/own.yaml").write_text(f"format: 1\nconventions:\n  identified_by: {entry}")
    (folder / "1.yaml").write_text(PROFILE)
    return load_model([folder], **options)


def test_a_user_adds_an_entry(tmp_path):
    model = load(tmp_path, "{acme:Reading: [acme:Reading.hour]}")
    assert [prop.name for prop in model.select("R").classes[0].identified_by] == ["hour"]
    assert model.library.conventions.roles and not model.warnings


@pytest.mark.parametrize(
    ("names", "message"),
    [
        ("[acme:Reading.hours]", "has no acme:Reading.hours in R@1; did you mean acme:Reading.h"),
        ("[acne:Reading.hour]", "has no acne:Reading.hour"),
        ("[hour]", "must be a name with a prefix"),
        ("[]", "at least 1 item"),
    ],
)
def test_a_wrong_property_is_an_error(tmp_path, names, message):
    with pytest.raises(UserError, match=f"own.yaml:3: .*{message}"):
        load(tmp_path, f"{{acme:Reading: {names}}}")


def test_an_unknown_class_is_a_warning_unless_versions_were_left_out(tmp_path):
    entry = "{acme:Readng: [acme:Reading.hour]}"
    (warning,) = load(tmp_path, entry).warnings
    assert str(warning).endswith(
        "own.yaml:3: warning: no version here has the class acme:Readng; did you mean acme:Reading?"
    )
    assert not load(tmp_path, entry, only=["R"]).warnings
