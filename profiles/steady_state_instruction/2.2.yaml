format: 1
extends: SSI@2.3
name: SteadyStateInstruction
keyword: SSI
version: "2.2"
iri: http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.2
version_info: 2.2.0
prior_version: http://entsoe.eu/ns/CIM/SteadyStateInstruction-EU/2.1
identifier: urn:uuid:6d01969f-38fd-460d-b260-b839a8123319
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

use: [String]

remove:
  - Money
  - nc:DCControlModeKind.acVoltage
  - nc:DCControlModeKind.damping
  - nc:DCControlModeKind.frequency
  - nc:DCControlModeKind.islanded
  - nc:DCControlModeKind.sstiDamping
  - nc:ACEmulationControlFunction
  - nc:AutomationFunction
  - nc:CrossBorderRelevance
  - DCSwitch
  - nc:DirectCurrentEquipmentController
  - nc:FrequencyControlFunction
  - nc:PowerCapacity
  - nc:PowerShiftKeyStrategy
  - nc:SchedulingArea
  - nc:AreaDispatchableUnit.p
  - nc:AssessedElement.appointedMargin
  - nc:AssessedElement.coordinatedValidationAdjustment
  - nc:AssessedElement.coordinatedValidationAdjustmentJustification
  - nc:AssessedElement.criticalElementContingencyJustification
  - nc:AssessedElement.individualValidationAdjustment
  - nc:AssessedElement.individualValidationAdjustmentJustification
  - nc:AssessedElement.individualValidationAdjustmentShare
  - nc:AssessedElement.targetRemainingAvailableMarginJustification
  - nc:CurrentDroopOverride.targetValueCapacitiveI
  - nc:CurrentDroopOverride.targetValueInductiveI
  - nc:DCPole.p
  - nc:DCPole.participationFactor
  - nc:EnergyBlockOrder.p
  - nc:EnergyBlockOrder.sequence
  - nc:EnergyGroup.p
  - GeneratingUnit.nc:mustRun
  - GeneratingUnit.nc:mustRunP
  - GeneratingUnit.nc:mustRunQ
  - GeneratingUnit.startupCost
  - GeneratingUnit.nc:warmStartupCost
  - PowerElectronicsUnit.nc:p
  - nc:ThyristorControlledSeriesCompensator.compensationZ
  - nc:ThyristorControlledSeriesCompensator.currentSection
  - nc:ScheduleResource.p
  - nc:StageTrigger.inService

classes:
  nc:BiddingZone:
    attributes:
      netACInterchange: {type: ActivePower, mult: 0..1}
      netACInterchangeTolerance: {type: Float, mult: 0..1}
      netDCInterchange: {type: ActivePower, mult: 0..1}
      regulatingUpAllocation: {type: ActivePower, mult: 0..1}
      maxInterchange: {type: ActivePower, mult: 0..1}
      minImportP: {type: ActivePower, mult: 0..1}
      minInterchange: {type: ActivePower, mult: 0..1}
      regulatingDownAllocation: {type: ActivePower, mult: 0..1}
  Contingency: {abstract: false}
  nc:CurrentDroopOverride:
    attributes:
      targetValueInductive: {type: CurrentFlow, mult: 1..1}
      targetValueCapacitive: {type: CurrentFlow, mult: 1..1}
  nc:DCPole:
    attributes:
      longPF: {type: Float, mult: 0..1}
      shortPF: {type: Float, mult: 0..1}
  nc:DCSwitch:
    stereotypes: Description
    attributes:
      open: {type: Boolean, mult: 1..1, stereotypes: not NC}
      locked: {type: Boolean, mult: 0..1, stereotypes: not NC}
  nc:DirectCurrentController:
    stereotypes: Description
    attributes:
      mode: {type: DCControlModeKind, mult: 1..1}
  Equipment: {abstract: false}
  nc:FunctionBlock: {abstract: false}
  nc:GridStateAlteration: {abstract: false}
  nc:RangeConstraint: {abstract: false}
  nc:ThyristorControlledSeriesCompensator:
    stereotypes: Description
    attributes:
      compensationImpedance: {type: Impedance, mult: 1..1}
      currentSectionNumber: {type: Integer, mult: 1..1}
  nc:PowerRemedialAction:
    attributes:
      maxRegulatingDown: {mult: 1..1}
      maxRegulatingUp: {mult: 1..1}
  nc:RemedialActionGroup:
    attributes:
      maxRegulatingDown: {mult: 1..1}
      maxRegulatingUp: {mult: 1..1}
