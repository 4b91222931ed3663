format: 1
name: Operation
keyword: OP
version: "3.0"
iri: http://iec.ch/TC57/ns/CIM/Operation-EU/3.0
title: Operation Vocabulary
description: Measurements and controls.
publisher: ENTSO-E
version_info: 3.0.0
prior_version: http://entsoe.eu/CIM/EquipmentOperation/3/1
identifier: urn:uuid:b603c770-6469-45da-a569-551394116c97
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
  IdentifiedObject:
    abstract: true
    attributes:
      description: {type: String, mult: 0..1}
      mRID: {type: String, mult: 1..1}
      name: {type: String, mult: 1..1}
  ACDCTerminal: {abstract: true, parent: IdentifiedObject}
  IOPoint: {abstract: true, parent: IdentifiedObject}
  Control:
    abstract: true
    parent: IOPoint
    attributes:
      controlType: {type: String, mult: 1..1}
      operationInProgress: {type: Boolean, mult: 0..1}
      timeStamp: {type: DateTime, mult: 0..1}
      unitMultiplier: {type: UnitMultiplier, mult: 0..1}
      unitSymbol: {type: UnitSymbol, mult: 0..1}
    associations:
      PowerSystemResource: {to: PowerSystemResource, mult: 0..1, from: 0..*, inverse: Controls}
  AccumulatorReset:
    parent: Control
    associations:
      AccumulatorValue: {to: AccumulatorValue, mult: 1..1, from: 0..1}
  AnalogControl:
    abstract: true
    parent: Control
    attributes:
      maxValue: {type: Float, mult: 1..1}
      minValue: {type: Float, mult: 1..1}
    associations:
      AnalogValue: {to: AnalogValue, mult: 1..1, from: 0..1}
  RaiseLowerCommand:
    parent: AnalogControl
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 0..1, from: 0..*, inverse: RaiseLowerCommands}
  SetPoint:
    parent: AnalogControl
    attributes:
      normalValue: {type: Float, mult: 1..1}
      value: {type: Float, mult: 1..1}
  Command:
    parent: Control
    attributes:
      normalValue: {type: Integer, mult: 1..1}
      value: {type: Integer, mult: 1..1}
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 0..1, from: 0..*, inverse: Commands}
      DiscreteValue: {to: DiscreteValue, mult: 1..1, from: 0..1}
  MeasurementValue:
    abstract: true
    parent: IOPoint
    attributes:
      timeStamp: {type: DateTime, mult: 0..1}
      sensorAccuracy: {type: PerCent, mult: 0..1}
    associations:
      MeasurementValueSource:
        to: MeasurementValueSource
        mult: 1..1
        from: 0..*
        inverse: MeasurementValues
  AccumulatorValue:
    parent: MeasurementValue
    associations:
      Accumulator: {to: Accumulator, mult: 1..1, from: 0..*, inverse: AccumulatorValues}
  AnalogValue:
    parent: MeasurementValue
    associations:
      Analog: {to: Analog, mult: 1..1, from: 0..*, inverse: AnalogValues}
  DiscreteValue:
    parent: MeasurementValue
    associations:
      Discrete: {to: Discrete, mult: 1..1, from: 0..*, inverse: DiscreteValues}
  StringMeasurementValue:
    parent: MeasurementValue
    associations:
      StringMeasurement:
        to: StringMeasurement
        mult: 1..1
        from: 0..*
        inverse: StringMeasurementValues
  Limit: {abstract: true, parent: IdentifiedObject}
  AccumulatorLimit:
    parent: Limit
    attributes:
      value: {type: Integer, mult: 1..1}
    associations:
      LimitSet: {to: AccumulatorLimitSet, mult: 1..1, from: 1..*, inverse: Limits}
  AnalogLimit:
    parent: Limit
    attributes:
      value: {type: Float, mult: 1..1}
    associations:
      LimitSet: {to: AnalogLimitSet, mult: 1..1, from: 0..*, inverse: Limits}
  LimitSet:
    abstract: true
    parent: IdentifiedObject
    attributes:
      isPercentageLimits: {type: Boolean, mult: 0..1}
  AccumulatorLimitSet:
    parent: LimitSet
    associations:
      Measurements: {to: Accumulator, mult: 1..*, from: 0..*, inverse: LimitSets}
  AnalogLimitSet:
    parent: LimitSet
    associations:
      Measurements: {to: Analog, mult: 1..*, from: 0..*, inverse: LimitSets}
  Measurement:
    abstract: true
    parent: IdentifiedObject
    attributes:
      measurementType: {type: String, mult: 1..1}
      phases: {type: PhaseCode, mult: 0..1}
      unitMultiplier: {type: UnitMultiplier, mult: 1..1}
      unitSymbol: {type: UnitSymbol, mult: 1..1}
    associations:
      Terminal: {to: ACDCTerminal, mult: 0..1, from: 0..*, inverse: Measurements}
      PowerSystemResource: {to: PowerSystemResource, mult: 1..1, from: 0..*, inverse: Measurements}
  Accumulator: {parent: Measurement}
  Analog:
    parent: Measurement
    attributes:
      positiveFlowIn: {type: Boolean, mult: 0..1}
  Discrete:
    parent: Measurement
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 0..1, from: 0..*, inverse: Discretes}
  StringMeasurement: {parent: Measurement}
  MeasurementValueSource: {parent: IdentifiedObject}
  ValueAliasSet: {parent: IdentifiedObject}
  ValueToAlias:
    parent: IdentifiedObject
    attributes:
      value: {type: Integer, mult: 1..1}
    associations:
      ValueAliasSet: {to: ValueAliasSet, mult: 1..1, from: 1..*, inverse: Values}
  Quality61850:
    abstract: true
    attributes:
      badReference: {type: Boolean, mult: 0..1}
      estimatorReplaced: {type: Boolean, mult: 0..1}
      failure: {type: Boolean, mult: 0..1}
      oldData: {type: Boolean, mult: 0..1}
      operatorBlocked: {type: Boolean, mult: 0..1}
      oscillatory: {type: Boolean, mult: 0..1}
      outOfRange: {type: Boolean, mult: 0..1}
      overFlow: {type: Boolean, mult: 0..1}
      source: {type: Source, mult: 0..1}
      suspect: {type: Boolean, mult: 0..1}
      test: {type: Boolean, mult: 0..1}
      validity: {type: Validity, mult: 0..1}
  MeasurementValueQuality:
    parent: Quality61850
    associations:
      MeasurementValue: {to: MeasurementValue, mult: 1..1, from: 0..1}
  Terminal: {abstract: true, parent: ACDCTerminal}
  PowerSystemResource: {abstract: true, parent: IdentifiedObject}

enumerations:
  Source:
    literals: [PROCESS, DEFAULTED, SUBSTITUTED]
  Validity:
    literals: [GOOD, QUESTIONABLE, INVALID]

rules:
  C:301:OP:AccumulatorLimit.value:valueRange:
    {class: AccumulatorLimit, range: {of: value, above: 0}, imported: true}
  C:301:OP:AccumulatorValue.value:valueRange:
    guidance: The Operation profile has no AccumulatorValue.value, so no file of it holds one.
    digest: 7c0df9055255
  C:452:OP:Measurement.measurementType:accumulatorValues:
    class: Accumulator
    values: {of: measurementType, in: [ApparentEnergy, ReactiveEnergy, ActiveEnergy]}
    imported: true
  C:452:OP:Measurement.measurementType:analogValues:
    class: Analog
    values:
      of: measurementType
      in:
        [ThreePhasePower, ThreePhaseActivePower, ThreePhaseReactivePower, LineCurrent, PhaseVoltage,
         Voltage, Angle, Frequency, TapPosition]
    imported: true
  C:452:OP:Measurement.measurementType:discreteValues:
    {class: Discrete, values: {of: measurementType, in: SwitchPosition}, imported: true}
  C:452:OP:Measurement.unitSymbol:accumulatorValues:
    {class: Accumulator, values: {of: unitSymbol, in: [VAh, VArh, Wh]}, imported: true}
  C:452:OP:Measurement.unitSymbol:analogValues:
    {class: Analog, values: {of: unitSymbol, in: [W, deg, VA, A, VAr, V, Hz]}, imported: true}
  C:452:OP:Measurement.unitSymbol:discreteValues:
    {class: Discrete, values: {of: unitSymbol, in: none}, imported: true}
  C:452:OP:MeasurementValueSource:name:
    {class: MeasurementValueSource, values: {of: name, in: [ICCP, SCADA]}, imported: true}
