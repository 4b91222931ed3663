format: 1
name: RemedialAction
keyword: RA
version: "2.4"
iri: https://ap-voc.cim4.eu/RemedialAction/2.4
title: Remedial action Vocabulary
description: The measures that operators can take to keep the grid secure.
publisher: ENTSO-E
version_info: 2.4.0
prior_version: https://ap-voc.cim4.eu/RemedialAction/2.3
identifier: urn:uuid:57fcfe0e-258c-45f2-b2ed-ff5b6a9859bc
conforms_to:
  - file://CIM17-2_CGMES31v01_PROF-20v02_NC24v18_MS10v03_DES10v01.eap
  - file://iec61970cim17v40_iec61968cim13v13a_iec62325cim03v17a.eap
  - urn:iso:std:iec:61970-301:ed-7:amd1
  - urn:iso:std:iec:61970-401:draft:ed-1
  - urn:iso:std:iec:61970-501:draft:ed-2
  - urn:iso:std:iec:61970-600-2:ed-1

headers: [DM@3.0]
former_headers: [DH@2.3]

use:
  - header-primitives
  - DateTime
  - ReactivePower
  - Seconds
  - Currency
  - iec-452
  - nc-codes
  - R:NC:ALL:NA:serialization
  - C:600:ALL:NA:FBOD4
  - RA:PropertyReference:listed

classes:
  nc:ContingencyWithRemedialAction:
    attributes:
      combinationConstraintKind: {type: ElementCombinationConstraintKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
      RemedialAction: {to: RemedialAction, mult: 1..1, from: 0..*}
  nc:FunctionInputVariable: {abstract: true, parent: IdentifiedObject}
  nc:GateInputPin:
    abstract: true
    parent: FunctionInputVariable
    attributes:
      absoluteValue: {type: Boolean, mult: 1..1}
      duration: {type: Duration, mult: 1..1}
      isValuePreFault: {type: Boolean, mult: 0..1}
      logicKind: {type: LogicalOperatorsKind, mult: 0..1}
      negate: {type: Boolean, mult: 1..1}
      thresholdPercentage: {type: PerCent, mult: 0..1}
      thresholdValue: {type: Float, mult: 0..1}
    associations:
      Gate: {to: Gate, mult: 1..1, from: 1..*}
  nc:PinContingency:
    parent: GateInputPin
    associations:
      Contingency: {to: Contingency, mult: 1..1, from: 0..*}
  nc:PinDCTerminal:
    parent: GateInputPin
    attributes:
      kind: {type: PinDCTerminalKind, mult: 1..1}
    associations:
      DCTerminal: {to: DCTerminal, mult: 0..1, from: 0..*}
  nc:PinEquipment:
    parent: GateInputPin
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
      PropertyReference: {to: PropertyReference, mult: 1..1, from: 0..*}
  nc:PinEquipmentTripping:
    parent: GateInputPin
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
  nc:PinGate:
    parent: GateInputPin
    associations:
      GateOutput: {to: Gate, mult: 1..1, from: 0..*}
  nc:PinMeasurement:
    parent: GateInputPin
    associations:
      Measurement: {to: Measurement, mult: 0..1, from: 0..*}
      MeasurementCalculator: {to: MeasurementCalculator, mult: 0..1, from: 0..*}
  nc:PinOperationalLimit:
    parent: GateInputPin
    associations:
      OperationalLimit:
        to: OperationalLimit
        mult: 1..1
        from: 0..*
        inverse: PinOperationallLimit
  nc:PinPowerTransferCorridor:
    parent: GateInputPin
    attributes:
      kind: {type: PinPowerTransferCorridorKind, mult: 1..1}
    associations:
      PowerTransferCorridor: {to: PowerTransferCorridor, mult: 1..1, from: 0..*}
  nc:PinTerminal:
    parent: GateInputPin
    attributes:
      kind: {type: PinTerminalKind, mult: 1..1}
    associations:
      Terminal: {to: Terminal, mult: 1..1, from: 0..*}
  nc:Gate:
    parent: IdentifiedObject
    attributes:
      kind: {type: GateLogicKind, mult: 1..1}
  nc:GridStateAlteration:
    abstract: true
    parent: IdentifiedObject
    attributes:
      maximumPerDay: {type: Integer, mult: 0..1}
      minimumActivation: {type: Duration, mult: 0..1}
      normalEnabled: {type: Boolean, mult: 0..1}
      timePerStage: {type: Duration, mult: 0..1}
    associations:
      GridStateAlterationCollection: {to: GridStateAlterationCollection, mult: 0..1, from: 0..*}
      GridStateAlterationRemedialAction:
        to: GridStateAlterationRemedialAction
        mult: 0..1
        from: 1..*
      PropertyReference: {to: PropertyReference, mult: 1..1, from: 0..*}
  nc:InServiceAction:
    parent: GridStateAlteration
    associations:
      Equipment: {to: Equipment, mult: 1..1, from: 0..*}
  nc:RegulatingControlAction:
    parent: GridStateAlteration
    associations:
      RegulatingControl: {to: RegulatingControl, mult: 1..1, from: 0..*}
  nc:SetPointAction: {abstract: true, parent: GridStateAlteration}
  nc:ACDCConverterAction:
    parent: SetPointAction
    associations:
      ACDCConverter: {to: ACDCConverter, mult: 1..1, from: 0..*, inverse: DCConverterAction}
  nc:BatteryUnitAction:
    parent: SetPointAction
    associations:
      BatteryUnit: {to: BatteryUnit, mult: 1..1, from: 0..*}
  nc:BiddingZoneAction:
    parent: SetPointAction
    associations:
      BiddingZone: {to: BiddingZone, mult: 1..1, from: 0..*}
  nc:ControlFunctionBlockAction:
    parent: SetPointAction
    associations:
      ControlFunctionBlock: {to: ControlFunctionBlock, mult: 1..1, from: 0..*}
  nc:EnergySourceModification:
    parent: SetPointAction
    associations:
      EnergySource: {to: EnergySource, mult: 1..1, from: 0..*, inverse: EnergySourceAction}
  nc:EquipmentControllerAction:
    parent: SetPointAction
    associations:
      EquipmentController: {to: EquipmentController, mult: 1..1, from: 0..*}
  nc:EquivalentInjectionAction:
    parent: SetPointAction
    associations:
      EquivalentInjection: {to: EquivalentInjection, mult: 1..1, from: 0..*}
  nc:ExternalNetworkInjectionAction:
    parent: SetPointAction
    associations:
      ExternalNetworkInjection: {to: ExternalNetworkInjection, mult: 1..1, from: 0..*}
  nc:LoadAction:
    parent: SetPointAction
    associations:
      EnergyConsumer: {to: EnergyConsumer, mult: 1..1, from: 0..*}
  nc:PowerElectronicsConnectionAction:
    parent: SetPointAction
    associations:
      PowerElectronicsConnection: {to: PowerElectronicsConnection, mult: 1..1, from: 0..*}
  nc:RotatingMachineAction:
    parent: SetPointAction
    associations:
      RotatingMachine: {to: RotatingMachine, mult: 1..1, from: 0..*}
  nc:ShuntCompensatorModification:
    parent: SetPointAction
    associations:
      ShuntCompensator:
        to: ShuntCompensator
        mult: 1..1
        from: 0..*
        inverse: ShuntCompensatorAction
  nc:StaticVarCompensatorAction:
    parent: SetPointAction
    associations:
      StaticVarCompensator: {to: StaticVarCompensator, mult: 1..1, from: 0..*}
  nc:TapPositionAction:
    parent: GridStateAlteration
    associations:
      TapChanger: {to: TapChanger, mult: 1..1, from: 0..*}
  nc:TopologyAction:
    parent: GridStateAlteration
    associations:
      Switch: {to: Switch, mult: 1..1, from: 0..*}
  nc:GridStateAlterationCollection: {parent: IdentifiedObject}
  nc:MeasurementCalculator:
    parent: IdentifiedObject
    attributes:
      kind: {type: CalculationKind, mult: 1..1}
  nc:MeasurementCalculatorInput:
    parent: IdentifiedObject
    attributes:
      absoluteValue: {type: Boolean, mult: 1..1}
      order: {type: Integer, mult: 1..1}
    associations:
      Measurement: {to: Measurement, mult: 1..1, from: 0..*}
      MeasurementCalculator: {to: MeasurementCalculator, mult: 1..1, from: 1..*}
  nc:PowerShiftKeyStrategy:
    parent: IdentifiedObject
    stereotypes: Description
    associations:
      PowerRemedialAction: {to: PowerRemedialAction, mult: 1..1, from: 0..*}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}
  nc:RemedialActionScheme:
    parent: PowerSystemResource
    attributes:
      kind: {type: RemedialActionSchemeKind, mult: 1..1}
      normalArmed: {type: Boolean, mult: 1..1}
      normallyInService: {type: Boolean, mult: 0..1}
    associations:
      GateArmed: {to: Gate, mult: 0..1, from: 0..*}
      SchemeRemedialAction: {to: SchemeRemedialAction, mult: 0..1, from: 1..1}
  nc:StageTrigger:
    parent: PowerSystemResource
    attributes:
      normalArmed: {type: Boolean, mult: 1..1}
      priority: {type: Integer, mult: 1..1}
    associations:
      GateArmed: {to: Gate, mult: 0..1, from: 0..*, inverse: StageTriggerArmed}
      GateComCondition: {to: Gate, mult: 0..1, from: 0..*, inverse: StageTriggerCom}
      GateTrigger: {to: Gate, mult: 0..1, from: 0..*}
      Stage: {to: Stage, mult: 1..1, from: 1..*}
  nc:RangeConstraint:
    abstract: true
    parent: IdentifiedObject
    attributes:
      direction: {type: RelativeDirectionKind, mult: 1..1}
      normalValue: {type: Float, mult: 0..1}
      valueKind: {type: ValueOffsetKind, mult: 1..1}
    associations:
      GridStateAlteration: {to: GridStateAlteration, mult: 1..1, from: 0..*}
  nc:IntertemporalPropertyRange: {parent: RangeConstraint}
  nc:StaticPropertyRange:
    parent: RangeConstraint
    associations:
      PropertyReference:
        to: PropertyReference
        mult: 1..1
        from: 0..*
        stereotypes: not NC
        inverse: {stereotypes: not NC}
  nc:RemedialAction:
    abstract: true
    parent: IdentifiedObject
    attributes:
      impactThresholdMargin: {type: PerCent, mult: 0..1}
      isCrossBorderRelevant: {type: Boolean, mult: 1..1}
      isManual: {type: Boolean, mult: 0..1}
      kind: {type: RemedialActionKind, mult: 1..1}
      normalAvailable: {type: Boolean, mult: 1..1}
      penaltyFactor: {type: Float, mult: 0..1}
      timeToImplement: {type: Duration, mult: 0..1}
    associations:
      AppointedToRegion: {to: Region, mult: 1..1, from: 0..*}
      RemedialActionSystemOperator: {to: SystemOperator, mult: 0..1, from: 0..*}
  nc:AvailabilityRemedialAction: {parent: RemedialAction}
  nc:GridStateAlterationRemedialAction:
    parent: RemedialAction
    attributes:
      isActivationRestricted: {type: Boolean, mult: 1..1}
  nc:PowerRemedialAction:
    abstract: true
    parent: RemedialAction
    associations:
      BiddingZone: {to: BiddingZone, mult: 0..1, from: 0..*}
      BiddingZoneBorder: {to: BiddingZoneBorder, mult: 0..1, from: 0..*}
  nc:CountertradeRemedialAction:
    parent: PowerRemedialAction
    attributes:
      maxEconomicPMargin: {type: PerCent, mult: 0..1}
      minEconomicPMargin: {type: PerCent, mult: 0..1}
  nc:RedispatchRemedialAction: {parent: PowerRemedialAction}
  nc:SchemeRemedialAction: {parent: RemedialAction}
  nc:RemedialActionGroup: {parent: IdentifiedObject}
  nc:Stage:
    parent: IdentifiedObject
    attributes:
      priority: {type: Integer, mult: 1..1}
    associations:
      GridStateAlterationCollection:
        to: GridStateAlterationCollection
        mult: 0..1
        from: 0..*
        inverse: StageAction
      RemedialActionScheme:
        to: RemedialActionScheme
        mult: 1..1
        from: 1..*
        inverse: {stereotypes: ofAggregate}
  nc:TriggerCondition:
    parent: IdentifiedObject
    stereotypes: deprecated
    associations:
      GateTrigger: {to: Gate, mult: 1..1, from: 0..*}
      RemedialActionScheme: {to: RemedialActionScheme, mult: 1..1, from: 0..*}
  nc:PTCActivePowerSupport:
    attributes:
      maximum: {type: ActivePower, mult: 1..1}
      normal: {type: ActivePower, mult: 1..1}
    associations:
      PowerTransferCorridor: {to: PowerTransferCorridor, mult: 1..1, from: 0..*}
      RemedialActionScheme: {to: RemedialActionScheme, mult: 1..1, from: 0..*}
  nc:RemedialActionDependency:
    attributes:
      kind: {type: RemedialActionDependencyKind, mult: 1..1}
      mRID: {type: String, mult: 1..1}
      normalEnabled: {type: Boolean, mult: 0..1}
    associations:
      DependingRemedialActionGroup:
        to: RemedialActionGroup
        mult: 0..1
        from: 0..*
        inverse: RemedialAction
      RemedialAction: {to: RemedialAction, mult: 0..1, from: 0..*, inverse: DependentRemedialAction}
  Substation: {stereotypes: Description}
  ACDCConverter: {abstract: true}
  BatteryUnit: {abstract: true}
  nc:BiddingZone: {abstract: true}
  nc:BiddingZoneBorder: {abstract: true}
  Contingency: {abstract: true}
  nc:ControlFunctionBlock: {abstract: true}
  DCTerminal: {abstract: true}
  EnergyConsumer: {abstract: true}
  EnergySource: {abstract: true}
  Equipment: {abstract: true}
  nc:EquipmentController: {abstract: true}
  EquivalentInjection: {abstract: true}
  ExternalNetworkInjection: {abstract: true}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  Measurement: {abstract: true}
  OperationalLimit: {abstract: true}
  PowerElectronicsConnection: {abstract: true}
  nc:PowerTransferCorridor: {abstract: true}
  nc:PropertyReference: {abstract: true}
  nc:Region: {abstract: true}
  RegulatingControl: {abstract: true}
  RotatingMachine: {abstract: true}
  ShuntCompensator: {abstract: true}
  StaticVarCompensator: {abstract: true}
  Switch: {abstract: true}
  nc:SystemOperator: {abstract: true}
  TapChanger: {abstract: true}
  Terminal: {abstract: true}

enumerations:
  nc:CalculationKind:
    literals: [division, multiplication, squareRoot, summation]
  nc:ElementCombinationConstraintKind:
    literals: [considered, excluded, included]
  nc:GateLogicKind:
    literals: [and, nand, nor, not, or, xnor, xor]
  nc:LogicalOperatorsKind:
    literals: [equals, greaterThan, greaterThanOrEquals, lessThan, lessThanOrEquals, notEqual]
  nc:PinDCTerminalKind:
    literals: [current, voltage]
  nc:PinPowerTransferCorridorKind:
    literals: [activePower, reactivePower]
  nc:PinTerminalKind:
    literals: [activePower, apparentPower, current, reactivePower, voltageAngle, voltageMagnitude]
  nc:RelativeDirectionKind:
    literals: [down, none, up, upAndDown]
  nc:RemedialActionDependencyKind:
    literals: [balanced, exclusive, inclusive, none, restrictive]
  nc:RemedialActionKind:
    literals: [curative, preventive]
  nc:RemedialActionSchemeKind:
    literals: [rasp, sips]
  UnitMultiplier: {only: [M, none]}
  UnitSymbol: {only: [VAr, W, none, s]}
  nc:ValueOffsetKind:
    literals: [absolute, incremental, incrementalPercentage]

rules:
  C:NC:RA:GridStateAlteration:associations:
    description: An alteration must belong to either a remedial action or a collection, not both.
    class: GridStateAlteration
    exactly_one: [GridStateAlterationRemedialAction, GridStateAlterationCollection]
    digest: da6d8957888e f99c97cac027
  C:NC:RA:GateInputPin.logicKind:required:
    description: A pin of this kind needs logicKind.
    class: [PinMeasurement, PinOperationalLimit, PinPowerTransferCorridor, PinDCTerminal]
    required: logicKind
    digest: 68fa4726dfa4
  # The list of allowed properties is published apart, so only a wrong form is an error.
  C:NC:RA:GridStateAlteration.PropertyReference:value:
    description: PropertyReference must end in the name of a property, as Class.attribute.
    class: GridStateAlteration
    pattern: &property-name
      of: PropertyReference
      matches: "[/#][A-Z][A-Za-z0-9]*[.][A-Za-z][A-Za-z0-9]*$"
      example: https://energy.referencedata.eu/PropertyReference/RotatingMachine.p
    digest: 130ae688bdb9 8f416752d84f
  C:NC:RA:PinEquipment.PropertyReference:value:
    description: PropertyReference must end in the name of a property, as Class.attribute.
    class: PinEquipment
    pattern: *property-name
    digest: 1902552751f7 31a2da948a7d
  C:NC:RA:StaticPropertyRange.PropertyReference:value:
    description: PropertyReference must end in the name of a property, as Class.attribute.
    class: StaticPropertyRange
    pattern: *property-name
    digest: 48e5f2c5e07c 6e2a9c301f23
