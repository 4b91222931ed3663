"""Small CGMES files for tests."""

from cimprofiles.cgmes import v3_0
from tests.runtime.documents import CIM100, DECLARATION, END, RDF

CIM16 = "http://iec.ch/TC57/2013/CIM-schema-cim16#"
NAMES = {
    "EQ": "CoreEquipment",
    "EQBD": "EquipmentBoundary",
    "SC": "ShortCircuit",
    "SSH": "SteadyStateHypothesis",
    "TP": "Topology",
    "SV": "StateVariables",
}


def block(cls, key, attribute="ID", **values):
    """`Switch_open="true"` is a value, and `Terminal_ConductingEquipment="#a"` a reference."""
    lines = [f'  <cim:{cls} rdf:{attribute}="{"_" if attribute == "ID" else "#_"}{key}">']
    for name, value in values.items():
        tag = "cim:" + name.replace("_", ".")
        if str(value).startswith("#"):
            lines.append(f'    <{tag} rdf:resource="#_{value[1:]}"/>')
        else:
            lines.append(f"    <{tag}>{value}</{tag}>")
    return "\n".join([*lines, f"  </cim:{cls}>\n"])


def defined(cls, key, **values):
    return block(cls, key, IdentifiedObject_mRID=key, IdentifiedObject_name=key, **values)


def described(cls, key, **values):
    return block(cls, key, "about", **values)


def grid_file(
    key, profiles, *blocks, needs=(), supersedes=(), cim=CIM100, hour=0, by="operator", version=1
):
    iris = [
        f"http://iec.ch/TC57/ns/CIM/{NAMES[name]}-EU/3.0" if name in NAMES else name
        for name in profiles.split()
    ]
    header = [f"<md:Model.profile>{iri}</md:Model.profile>" for iri in iris]
    header += [f'<md:Model.DependentOn rdf:resource="urn:uuid:{each}"/>' for each in needs]
    header += [f'<md:Model.Supersedes rdf:resource="urn:uuid:{each}"/>' for each in supersedes]
    return f"""{DECLARATION}<rdf:RDF xmlns:rdf="{RDF}" xmlns:cim="{cim}"
    xmlns:md="http://iec.ch/TC57/61970-552/ModelDescription/1#">
  <md:FullModel rdf:about="urn:uuid:{key}">
    <md:Model.created>2026-01-14T18:00:00Z</md:Model.created>
    <md:Model.scenarioTime>2026-01-15T{hour:02}:30:00Z</md:Model.scenarioTime>
    <md:Model.description>Made up</md:Model.description>
    <md:Model.modelingAuthoritySet>urn:{by}</md:Model.modelingAuthoritySet>
    <md:Model.version>{version}</md:Model.version>
    {"".join(header)}
  </md:FullModel>
{"".join(blocks)}{END}"""


SERIES = {"ACLineSegment_r": "1.0", "ACLineSegment_x": 10, "ACLineSegment_bch": 0}
ZERO_SEQUENCE = {
    "ACLineSegment_r0": 3,
    "ACLineSegment_x0": 30,
    "ACLineSegment_b0ch": 0,
    "ACLineSegment_g0ch": 0,
    "ACLineSegment_shortCircuitEndTemperature": 160,
}


def equipment(area):
    return grid_file(
        f"{area}-eq",
        "EQ SC",
        defined("ACLineSegment", f"{area}-line", **SERIES, **ZERO_SEQUENCE),
        defined("EnergyConsumer", f"{area}-load"),
        defined(
            "Terminal",
            f"{area}-terminal",
            Terminal_ConductingEquipment=f"#{area}-load",
            ACDCTerminal_sequenceNumber=1,
        ),
    )


def state(area, key="ssh", p=5, **header):
    on = {"Equipment_inService": "true"}
    return grid_file(
        f"{area}-{key}",
        "SSH",
        described("Equipment", f"{area}-line", **on),
        described("EnergyConsumer", f"{area}-load", EnergyConsumer_p=p, EnergyConsumer_q=1, **on),
        described("Terminal", f"{area}-terminal", ACDCTerminal_connected="true"),
        needs=[f"{area}-eq"],
        **header,
    )


def two_areas():
    return {
        f"{area}_{profile}.xml": text(area)
        for area in ("north", "south")
        for profile, text in (("EQ", equipment), ("SSH", state))
    }


def load(*texts):
    return v3_0.load(*(text.encode() for text in texts))


def save(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return folder
