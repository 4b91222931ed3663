"""The set quality, which brings the rules of CGMES 3.0 to CGMES 2.4.15."""

import re
from collections import Counter, defaultdict

import pytest

import cimprofiles as cim
from cimprofiles.cgmes import v2_4_15 as cgmes
from tests.runtime.validation.engines import parsed, shacl_violations
from tests.runtime.validation.notation import scene
from tests.runtime.validation.planting import evened, spoilt_alike, texts_in
from tests.runtime.validation.rule_cases import EVERY_RULE, shipped_model

ROUNDS, FAULTS = (60 if EVERY_RULE else 10), 20
VARIANTS = {
    "C:301:EQ:CurrentLimit.normalValue:valueRange": ("CurrentLimit value=?", 1, -1),
    "C:301:SSH:VoltageLimit.value:valueRange": ("VoltageLimit value=?", 1, -1),
    "C:301:SV:VsConverter.uv:valueRange": ("VsConverter uf=?", 1, 0),
    "C:301:EQ:Length:valueRange": ("DCLineSegment length=?", 0, -1),
    "C:301:EQ:DCConductingEquipment.ratedUdc:valueRange": ("DCShunt ratedUdc=?", 1, 0),
    "C:301:EQ:BoundaryPoint.toEndIsoCode:valueValidity": (
        "TopologicalNode toEndIsoCode=?",
        "BE",
        "XX",
    ),
    "C:301:EQ:LimitKind.patl:allowedType": (
        "VoltageLimit OperationalLimitType=@t ; t=OperationalLimitType limitType=?",
        "highVoltage",
        "patl",
    ),
    "C:456:SSH:RotatingMachine.p:limits": (
        "m=SynchronousMachine p=-900 GeneratingUnit=@u"
        " ; u=GeneratingUnit minOperatingP=0 maxOperatingP=100"
        " ; Terminal ConductingEquipment=@m connected=?",
        "false",
        "true",
    ),
    "C:456:SV:SvPowerFlow.p:synchronousMachine": (
        "m=SynchronousMachine GeneratingUnit=@u"
        " ; u=GeneratingUnit minOperatingP=10 maxOperatingP=100"
        " ; t=Terminal ConductingEquipment=@m connected=? ; SvPowerFlow Terminal=@t p=0",
        "false",
        "true",
    ),
    "C:456:SV:SvTapStep.position:value": (
        "r=RatioTapChanger TapChangerControl=@c ; c=TapChangerControl enabled=true discrete=true"
        " ; SvTapStep TapChanger=@r position=?",
        2,
        2.5,
    ),
    "C:456:SV:SvShuntCompensatorSections.sections:value": (
        "s=LinearShuntCompensator RegulatingControl=@c"
        " ; c=RegulatingControl enabled=true discrete=true"
        " ; SvShuntCompensatorSections ShuntCompensator=@s sections=?",
        2,
        2.5,
    ),
    "C:456:SSH:NA:angleReference": (
        "n=TopologicalNode ; TopologicalIsland AngleRefTopologicalNode=@n"
        " ; a=SynchronousMachine referencePriority=1 ; b=SynchronousMachine referencePriority=?"
        " ; Terminal ConductingEquipment=@a TopologicalNode=@n"
        " ; Terminal ConductingEquipment=@b TopologicalNode=@n",
        0,
        1,
    ),
    "C:301:SSH:ControlArea:netInterchangeCalculation": (
        "a=ControlArea type=Interchange netInterchange=? ; TieFlow ControlArea=@a Terminal=@t"
        " ; t=Terminal ConductingEquipment=@i ; i=EquivalentInjection p=5",
        5,
        6,
    ),
    "C:600:EQ:Terminal:EXCH8ConnectivityNode": (
        "Terminal TopologicalNode=@n ConnectivityNode=? ; c=ConnectivityNode ; v=VoltageLevel"
        " ; n=TopologicalNode ConnectivityNodeContainer=@v"
        " ; Terminal TopologicalNode=@n ConnectivityNode=@c",
        "@c",
        "-",
    ),
    "C:301:ALL:Float:specialValues": ("ACLineSegment bch=?", 1, "NaN"),
}
"""For each rule a scene, and a value with which it passes and one with which it fails."""


def grid(shared, name):
    return shared / "samples" / "grids" / f"{name}.zip"


def test_each_rule_of_3_0_is_taken_or_left_out_with_a_reason_or_runs_anyway():
    model = shipped_model()
    new, old = (
        [model.select(each) for each in (name, *model.library.common.releases[name].versions)]
        for name in ("CGMES@3.0", "CGMES@2.4.15")
    )
    sets = [profile.rule_sets["quality"] for profile in old if profile.rule_sets]
    taken = {rule.id for profile in old for rule in profile.all_rules}
    left_out = {id: reason for each in sets for id, reason in each.left_out.items()}
    assert {rule.id for profile in new for rule in profile.rules} == taken | left_out.keys()
    assert not taken & left_out.keys() and not any("not fit" in r for r in left_out.values())
    severities = {c.severity for each in sets for rule in each.rules for c in rule.checks}
    assert severities == {"warning", "info"}


def test_a_variant_passes_and_fails_alike_in_python_and_in_shacl():
    scenes = {
        (rule, value): scene(cim, "CGMES@2.4.15", text.replace("?", str(value)), f"{rule}{value}")
        for rule, (text, *values) in VARIANTS.items()
        for value in values
    }
    failing = {(rule, values[-1]) for rule, values in VARIANTS.items()}
    in_python = {
        key
        for key, staged in scenes.items()
        for f in staged.dataset.validate(rules="quality").findings
        if (f.rule, f.object, f.severity) == (key[0], staged.subject, "warning")
    }
    assert in_python == failing
    graph = cim.Bundle(staged.dataset for staged in scenes.values()).to_graph()
    found = shacl_violations(graph, parsed(cgmes.SHACL_PATH.with_name("shapes-quality.ttl")))
    in_shacl = {k for k, s in scenes.items() if (k[0], f"urn:uuid:{s.subject}", "warning") in found}
    assert in_shacl == failing


@pytest.mark.parametrize("name", ["micro", "mini-bus-branch", "mini-node-breaker"])
def test_the_set_only_adds_warnings_and_notes(shared, name):
    path = grid(shared, f"{name}-2.4.15")
    without, with_set = cim.validate(path), cim.validate(path, rules=["quality"])
    added = Counter(with_set.findings) - Counter(without.findings)
    assert Counter(with_set.findings) == Counter(without.findings) + added
    assert added and "error" not in {finding.severity for finding in added}


def test_several_processes_find_the_same(shared):
    path = grid(shared, "micro-2.4.15")
    assert cim.validate(path, rules="quality", processes=2) == cim.validate(path, rules="quality")


def objects_by_rule(texts):
    """Only the rules that 3.0 has beyond its model, which 2.4.15 lacks without the set."""
    found = defaultdict(set)
    for f in cim.validate(*(text.encode() for text in texts.values()), rules="quality").findings:
        if re.match(r"C:|R:456", f.rule) and not re.match(r"C:452:ALL|.*FBOD4", f.rule):
            found[f.rule].add(f.object)
    return found


def optional_attributes(selector):
    members = shipped_model().select(selector).members
    return {str(p.term) for m in members for p in m.properties if p.primitive and not p.mult.lower}


@pytest.mark.parametrize("is_evened", [True, False] if EVERY_RULE else [True])
def test_the_same_faults_are_found_in_both_releases_of_a_grid(shared, is_evened):
    """An edit may be a fault in only one grid, where only that one has some optional value.

    A rule is also compared by number, since a variant may report on another object.
    """
    grids = [texts_in(grid(shared, n)) for n in ("mini-3.0", "mini-node-breaker-2.4.15")]
    if is_evened:
        grids = evened(
            *grids, optional_attributes("CGMES@3.0") & optional_attributes("CGMES@2.4.15")
        )
    before_new, before_old = map(objects_by_rule, grids)
    found, missed = Counter(), Counter()
    for seed in range(ROUNDS):
        new, old = map(objects_by_rule, spoilt_alike(*grids, seed, FAULTS))
        for rule, objects in new.items():
            caused = objects - before_new[rule]
            alike = max(len(caused & old[rule]), len(old[rule] - before_old[rule]))
            found[rule] += len(caused)
            missed[rule] += max(len(caused) - alike, 0)
    print(f"3.0 finds {found.total()} under {len(+found)} rules; missed: {+missed}")
    assert found.total() > 40 and missed.total() <= 0.1 * found.total(), +missed
