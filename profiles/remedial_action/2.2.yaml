format: 1
extends: RA@2.3
name: RemedialAction
keyword: RA
version: "2.2"
iri: http://entsoe.eu/ns/CIM/RemedialAction-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/RemedialAction-EU/2.1
identifier: urn:uuid:57fcfe0e-258c-45f2-b2ed-ff5b6a9859bc
conforms_to:
  - file://CGMES-30v25_501-20v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

namespaces:
  cim: http://iec.ch/TC57/CIM100#
  nc: http://entsoe.eu/ns/nc#
  profcim: http://iec.ch/TC57/ns/CIM/prof-cim#
headers: [DH@2.2]

remove:
  - nc:RemedialActionDependencyKind.balanced
  - nc:PinOperationalLimit
  - nc:InServiceAction
  - nc:PowerShiftKeyStrategy
  - nc:BiddingZoneBorder
  - OperationalLimit
  - nc:RemedialActionScheme.SchemeRemedialAction
  - nc:PowerRemedialAction.BiddingZoneBorder
  - nc:CountertradeRemedialAction.maxEconomicPMargin
  - nc:CountertradeRemedialAction.minEconomicPMargin
  - C:NC:RA:GridStateAlteration:associations
  - C:NC:RA:GridStateAlteration.PropertyReference:value
  - C:NC:RA:PinEquipment.PropertyReference:value
  - C:NC:RA:StaticPropertyRange.PropertyReference:value
  - RA:PropertyReference:listed

classes:
  GeneratingUnit: {stereotypes: Description}
  nc:PinTerminalLimit:
    parent: GateInputPin
    attributes:
      kind: {type: PinTerminalLimitKind, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  nc:RemedialActionScheme:
    associations:
      ArmedRemedialAction: {to: SchemeRemedialAction, mult: 0..1, from: 0..1}
  nc:PowerRemedialAction:
    associations:
      BiddingZone: {mult: 1..1}
  nc:CountertradeRemedialAction:
    attributes:
      gLSKStrategy: {type: GLSKStrategyKind, mult: 1..1}
      shiftMethod: {type: ShiftMethodKind, mult: 1..1}
      maxEconomicP: {type: ActivePower, mult: 0..1}
      minEconomicP: {type: ActivePower, mult: 0..1}
  nc:StageTrigger: {parent: IdentifiedObject}
  Line: {stereotypes: Description}
  nc:PowerTransferCorridor:
    associations:
      ObservingTerminal: {to: Terminal, mult: 0..1, from: 0..*}
  nc:SolarRadiationDependencyCurve: {}

enumerations:
  nc:GLSKStrategyKind:
    literals:
      - explicitInstruction
      - explicitSchedule
      - generatorFlat
      - loadFlat
      - generatorPmax
      - proportionalForGenerator
      - proportionalForLoad
      - proportionalForGeneratorAndLoad
      - proportionalForRemainingCapacity
  nc:ShiftMethodKind:
    literals: [shared, priority]
  nc:PinTerminalLimitKind:
    literals: [voltageLimit, currentLimit, activePowerLimit, voltageAngleLimit, apparentPowerLimit]
  nc:DependencyKind:
    literals: [exclusive, inclusive, restrictive, none]
