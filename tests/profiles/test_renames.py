"""The renames of the shipped versions, with and without the versions in between."""

import pytest

import cimprofiles as cim
from cimbind.model.build import load_model
from cimprofiles.state_instruction_schedule import v2_2 as sis

ACCEPTANCE, RESPONSE = "RemedialActionScheduleAcceptance", "RemedialActionScheduleResponse"


def test_a_dataset_moves_from_2_2_to_2_4_and_back():
    schedule = sis.GLSKSchedule(mrid="keys", interpolation_kind=None)
    dataset = sis.new([schedule])
    moved, report = dataset.to_version("SIS@2.4")
    assert type(moved.get("keys")).__name__ == "PowerShiftKeySchedule"
    assert "version:class" not in [finding.rule for finding in report.findings]
    assert type(moved.to_version("SIS@2.2")[0].get("keys")) is sis.GLSKSchedule


def test_no_rename_brings_a_name_that_the_version_before_lacks():
    selectors = [s for s in cim.profiles() if s.split("@")[0] not in ("DY", "EQ")]
    profiles = load_model(only=selectors).profiles
    checked = 0
    for before, after in zip(profiles, profiles[1:], strict=False):
        names = {item.term.local for item in (*before.types, *before.properties)}
        assert (after.selector, after.spec.renames.keys() - names) == (after.selector, set())
        checked += len(after.spec.renames)
    assert checked > 40


@pytest.mark.parametrize("only", [["RAS@1.0", "RAS@2.4"], ["RAS@2.4"]])
def test_a_package_without_the_versions_between_has_their_renames(only):
    renames = load_model(only=only).select("RAS@2.4").spec.renames
    assert renames[f"{ACCEPTANCE}.SystemOperator"] == f"{RESPONSE}.RespondingEntity"
    assert renames["AcceptanceKind"] == f"{RESPONSE}Kind"
    assert renames[ACCEPTANCE] == RESPONSE


def test_the_way_back_over_a_gap_is_not_ambiguous():
    renames = load_model(only=["RAS@1.0", "RAS@2.4"]).select("RAS@2.4").spec.renames
    assert len(set(renames.values())) == len(renames) > 5


def test_a_users_own_renames_for_a_bundled_version_stay_as_they_are(tmp_path):
    own = f"format: 1\nextends: RAS@2.4\nrenames: {{AcceptanceKind: {RESPONSE}Kind}}\n"
    (tmp_path / "ras.yaml").write_text(own)
    renames = load_model([tmp_path], ["RAS@1.0", "RAS@2.4"]).select("RAS@2.4").spec.renames
    assert renames["AcceptanceKind"] == f"{RESPONSE}Kind"
