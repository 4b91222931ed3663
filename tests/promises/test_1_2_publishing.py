"""What release 1.2.0 promises of publishing. Never edit this to make it pass."""

from pathlib import Path

import cimprofiles as cim
from cimprofiles.cgmes import v3_0 as cgmes
from cimprofiles.security_analysis_result import v2_5 as sar

EXCHANGE = Path(__file__).resolve().parents[2] / "examples/exchange"


def test_new_takes_like_and_depends_on():
    outages = cim.read(EXCHANGE / "CO.xml")
    header = sar.new([], like=outages, depends_on=[outages], title="Results").header
    assert (header.publisher, header.title) == (outages.header.publisher, "Results")
    assert header.requires == [cim.Ref.to(outages.header)]


def test_models_and_bundles_write_revisions(tmp_path):
    for number, held in enumerate((cgmes.load(EXCHANGE), cgmes.load(EXCHANGE).to_bundle())):
        next(obj for obj in held.all(cim.Resource) if getattr(obj, "p", None)).p += 1
        held.write(tmp_path / str(number), revise=True)
        new = cim.load(tmp_path / str(number))
        assert [each.header.version for each in new] == [1, 2, 2, 2]
        assert new.missing() == {}


def test_a_bundle_moves_to_a_release(cli):
    moved, report = cim.load(EXCHANGE).to_version("NC@2.2", header={}, drop_unknown=True)
    assert {"CO@2.2", "SAR@2.2", "SSH@3.0"} <= {each.profile for each in moved}
    assert {"version:file", "version:dropped"} <= {each.rule for each in report.findings}
    moved.write("old.zip")
    cli("convert", "old.zip", "new.zip", "--to=NC@2.4.2", "--header=title=T", "--drop-unknown")
    assert cim.read("new.zip/SAR.xml").header.title == "T"


def test_an_extra_is_removed():
    (pylon,) = cim.read(
        b'<RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:x="urn:x#">'
        b"<x:Pylon><x:a>1</x:a><x:b>2</x:b></x:Pylon></RDF>"
    )
    cim.remove_extra(pylon, cim.extras(pylon)[0])
    cim.remove_extra(pylon, "urn:x#b")
    assert cim.extras(pylon) == []
