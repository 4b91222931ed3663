"""What release 1.2 promises of `cimbind import`."""

from pathlib import Path

SCHEMA = """\
id: https://example.org/Pumps/1.0
name: Pumps
classes:
  Pump:
    attributes:
      kind: {range: PumpKind, required: true}
enums:
  PumpKind:
    permissible_values: {screw: {}, piston: {}, vane: {}}
"""


def test_warnings_are_folded_unless_verbose(cli):
    Path("pumps.yaml").write_text(SCHEMA)
    status, out, folded = cli("import", "pumps.yaml", "--out", "mine")
    assert status == 0 and out == f"P@1.0: {Path('mine/pumps/1.0.yaml')} written\n"
    assert folded.count("the literal") == 1 and "2 more" in folded
    assert cli("import", "pumps.yaml", "--out", "mine", "--verbose").err.count("the literal") == 3


def test_an_unknown_form_gives_status_2_and_writes_nothing(cli):
    Path("pumps.csv").write_text("class,attribute\n")
    assert cli("import", "pumps.csv", "--out", "mine").status == 2
    assert not Path("mine").exists()
