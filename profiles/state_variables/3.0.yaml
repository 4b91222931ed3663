format: 1
name: StateVariables
keyword: SV
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/StateVariables-EU/3.0
title: State Variables Vocabulary
description: The result of a power flow.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/StateVariables/4/1
identifier: urn:uuid:767279cf-b7f6-4693-a5a1-7c7c0ead64c4
conforms_to:
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
headers: [FH@3.0]

use: [Date, iec-452, C:600:ALL:NA:FBOD4, iec-600]

classes:
  ConductingEquipment: {abstract: true}
  ACDCConverter:
    abstract: true
    parent: ConductingEquipment
    attributes:
      idc: {type: CurrentFlow, mult: 1..1}
      poleLossP: {type: ActivePower, mult: 1..1}
      uc: {type: Voltage, mult: 1..1}
      udc: {type: Voltage, mult: 1..1}
  CsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      alpha: {type: AngleDegrees, mult: 1..1}
      gamma: {type: AngleDegrees, mult: 1..1}
  VsConverter:
    parent: ACDCConverter
    stereotypes: Description
    attributes:
      delta: {type: AngleDegrees, mult: 1..1}
      uv: {type: Voltage, mult: 1..1}
  IdentifiedObject:
    abstract: true
    attributes:
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  DCTopologicalIsland:
    parent: IdentifiedObject
    associations:
      DCTopologicalNodes: {to: DCTopologicalNode, mult: 1..*, from: 0..1}
  TopologicalIsland:
    parent: IdentifiedObject
    associations:
      AngleRefTopologicalNode:
        to: TopologicalNode
        mult: 1..1
        from: 0..1
        inverse: AngleRefTopologicalIsland
      TopologicalNodes: {to: TopologicalNode, mult: 1..*, from: 0..1}
  SvInjection:
    attributes:
      pInjection: {type: ActivePower, mult: 1..1}
      qInjection: {type: ReactivePower, mult: 0..1}
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 1..1, from: 0..1}
  SvPowerFlow:
    attributes:
      p: {type: ActivePower, mult: 1..1}
      q: {type: ReactivePower, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..1}
  SvShuntCompensatorSections:
    attributes:
      sections: {type: Float, mult: 1..1}
    associations:
      ShuntCompensator: {to: ShuntCompensator, mult: 1..1, from: 0..1}
  SvStatus:
    attributes:
      inService: {type: Boolean, mult: 1..1}
    associations:
      ConductingEquipment: {to: ConductingEquipment, mult: 1..1, from: 0..1}
  SvSwitch:
    attributes:
      open: {type: Boolean, mult: 1..1}
    associations:
      Switch: {to: Switch, mult: 1..1, from: 0..*}
  SvTapStep:
    attributes:
      position: {type: Float, mult: 1..1}
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..1}
  SvVoltage:
    attributes:
      angle: {type: AngleDegrees, mult: 1..1}
      v: {type: Voltage, mult: 1..1}
    associations:
      TopologicalNode: {to: TopologicalNode, mult: 1..1, from: 0..1}
  Switch: {abstract: true, parent: ConductingEquipment}
  Terminal: {abstract: true, parent: ACDCTerminal}
  DCTopologicalNode: {abstract: true, parent: IdentifiedObject}
  ShuntCompensator: {abstract: true}
  TapChanger: {abstract: true}
  TopologicalNode: {abstract: true}

rules:
  C:301:SV:ACDCConverter.poleLossP:valueRange:
    {class: [CsConverter, VsConverter], range: {of: poleLossP, above: 0}, imported: true}
  C:301:SV:ACDCConverter.uc:valueRange:
    {class: [CsConverter, VsConverter], range: {of: uc, above: 0}, imported: true}
  C:301:SV:ACDCConverter.udc:valueRange:
    {class: [CsConverter, VsConverter], range: {of: udc, above: 0}, imported: true}
  C:301:SV:CsConverter.alpha:valueRange:
    {class: CsConverter, range: {of: alpha, above: 0}, imported: true}
  C:301:SV:CsConverter.gamma:valueRange:
    {class: CsConverter, range: {of: gamma, above: 0}, imported: true}
  C:301:SV:SvShuntCompensatorSections.sections:valueRange:
    {class: SvShuntCompensatorSections, range: {of: sections, min: 0}, imported: true}
  C:301:SV:SvVoltage.v:valueRange: {class: SvVoltage, range: {of: v, above: 0}, imported: true}
  C:301:SV:VsConverter.delta:valueRange:
    {class: VsConverter, range: {of: delta, min: 0}, imported: true}
  C:301:SV:VsConverter.uv:valueRange:
    {class: VsConverter, range: {of: uv, above: 0}, imported: true}
  C:456:SV:IdentifiedObject.name:stringLength:
    description: name must not be longer than 128 characters.
    having: cim:IdentifiedObject.name
    length: {of: cim:IdentifiedObject.name, max: 128}
    digest: c05307cd15cf
  C:456:SV:TopologicalIsland:instance:
    description: A file of state variables must have a topological island.
    dataset: true
    holds: count(TopologicalIsland) >= 1
    digest: 776fd50f5909
