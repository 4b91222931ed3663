# A term has the same description in every profile and version, unless one gives its own.
format: 1

descriptions:
  # Datatypes and shared enumerations
  ActivePower: Real power.
  AngleDegrees: An angle in degrees.
  ApparentPower: Voltage times current, whatever their phase.
  Currency: Currencies by their ISO 4217 letters, with its numbers as codes.
  CurrentFlow: Electric current.
  Frequency: Cycles in a second.
  Impedance: Voltage over current, whatever their phase.
  Money: A sum in some currency.
  PerCent: A share, where 100 is the whole.
  PhaseCode: A set of phases, with or without the neutral.
  PU: A value as a share of its base, where 1 is the whole.
  Reactance: The imaginary part of an impedance.
  ReactivePower: The power that swings between source and load.
  RealEnergy: Real power over time.
  Resistance: The real part of an impedance.
  Seconds: A length of time in seconds.
  UnitMultiplier: Prefixes for units. The code is the power of ten.
  UnitSymbol: Units of measure. In a name, Per stands for division.
  Voltage: Electric potential.

  # What many profiles refer to
  IdentifiedObject: Anything with a lasting identifier and perhaps a name.
  IdentifiedObject.mRID: The identifier that stays with the object, usually a UUID.
  IdentifiedObject.name: What people call it. It need not be unique.
  IdentifiedObject.description: Free text for people.
  ACDCTerminal: One end of a piece of AC or DC equipment.
  BaseVoltage: A nominal voltage level of the grid.
  ConductingEquipment: Equipment that current flows through.
  Equipment: A physical device in the grid.
  GridStateAlteration: One change to the grid that a remedial action makes.
  OperationalLimit: A bound that a flow, voltage or angle should stay within.
  PowerTransferCorridor: Circuits whose flows are watched as one.
  Region: An area in which operators coordinate.
  RemedialAction: A measure that relieves a violated limit.
  Stage: One step in a scheme of remedial actions.
  SystemOperator: A company that operates a grid.
  Terminal: One end of a piece of AC equipment.

  # Contingencies
  Contingency: An outage of one or more elements whose effect is studied.
  Contingency.mustStudy: Whether the analysis may not skip it.
  Contingency.probability: How likely it is, in percent.
  Contingency.StudiedInRegion: The regions whose analysis includes it.
  Contingency.AssessedElement: The elements to watch while it is simulated.
  Contingency.ContingencyOwner: The operator that answers for it.
  Contingency.RemedialAction: The curative actions that may follow it.
  OrdinaryContingency: The loss of one branch or injection.
  ExceptionalContingency: Several losses at once that share a cause.
  OutOfRangeContingency: Several unrelated losses at once, or a loss larger than is planned for.
  ContingencyElement: One of the changes that make up a contingency.
  ContingencyElement.Contingency: The contingency it is part of.
  ContingencyEquipment: A piece of equipment that a contingency switches in or out.
  ContingencyEquipment.contingentStatus: The state it is in during the contingency.
  ContingencyEquipment.Equipment: The equipment in the grid model.
  ContingencyEquipmentStatusKind: Whether a contingency switches equipment in or out.

  # Assessed elements
  AssessedElement: A part of the grid whose limits the analysis watches.
  AssessedElement.inBaseCase: Whether it is also watched when no contingency applies.
  AssessedElement.ConductingEquipment: The equipment to watch, at all its ends.
  AssessedElement.AssessedSystemOperator: The operator that watches it.
  AssessedElement.AssessedTerminal: The one end to watch.
  AssessedElement.SecuredForRegion: The region that must relieve its violations.
  AssessedElement.ScannedForRegion: The region that looks for its violations.
  AssessedElement.ConservativeForRegion: The region that treats it as conservative.
  AssessedElement.NativeRegion: The region it belongs to.
  AssessedElement.AssessedPowerTransferCorridor: The corridor to watch.
  AssessedElementWithContingency: Pairs an assessed element with a contingency.
  AssessedElementWithContingency.AssessedElement: The element of the pair.
  AssessedElementWithContingency.Contingency: The contingency of the pair.
  AssessedElementWithRemedialAction: Pairs an assessed element with a remedial action.
  AssessedElementWithRemedialAction.AssessedElement: The element of the pair.
  AssessedElementWithRemedialAction.RemedialAction: The remedial action of the pair.

  # Security analysis results
  PowerFlowResult: What a power flow gave at one place and time.
  PowerFlowResult.value: The loading, in percent of the limit.
  PowerFlowResult.absoluteValue: The quantity that the limit bounds, in the limit's own unit.
  PowerFlowResult.atTime: The moment that was studied.
  PowerFlowResult.isViolation: Whether the limit is exceeded.
  PowerFlowResult.valueW: Active power, positive when it leaves the node.
  PowerFlowResult.valueVA: Apparent power.
  PowerFlowResult.valueV: The voltage, which is above zero.
  PowerFlowResult.valueAngle: The angle of the voltage.
  PowerFlowResult.valueA: The current, which is never negative.
  PowerFlowResult.valueVAR: Reactive power, positive when it leaves the node.
  PowerFlowResult.ReportedByRegion: The region that found it.
  PowerFlowResult.OperationalLimit: The limit it is measured against.
  PowerFlowResult.ACDCTerminal: Where in the grid it applies.
  BaseCasePowerFlowResult: A result with no contingency applied.
  ContingencyPowerFlowResult: A result with a contingency applied.
  ContingencyPowerFlowResult.Contingency: The contingency that was simulated.
  RemedialActionApplied: Records that a result was reached with a remedial action in force.
  RemedialActionApplied.mRID: &mrid The identifier that stays with the object, usually a UUID.
  RemedialActionApplied.PowerFlowResult: The result that it led to.
  RemedialActionApplied.RemedialAction: The action that was in force.
  RemedialActionApplied.StageForRemedialActionScheme: For a scheme, the step that was in force.

  # Remedial action schedules
  RemedialActionSchedule: A plan to apply one remedial action.
  RemedialActionSchedule.statusKind: How far its coordination has come.
  RemedialActionSchedule.statusReason: Why it has that status, in free text.
  RemedialActionSchedule.totalCost: What it costs in all.
  RemedialActionSchedule.totalCostCurrency: The currency that the cost is in.
  RemedialActionSchedule.Contingency: For a curative action, the contingency that calls for it.
  RemedialActionSchedule.RemedialAction: The action to apply.
  RemedialActionSchedule.RelevantRegion: The region it concerns.
  RemedialActionSchedule.ImpactedSystemOperator: The operators whose grids it affects.
  RemedialActionScheduleAcceptance: One operator's answer to a schedule.
  RemedialActionScheduleAcceptance.kind: The answer.
  RemedialActionScheduleAcceptance.RemedialActionSchedule: The schedule that is answered.
  RemedialActionScheduleAcceptance.SystemOperator: The operator that answers.
  GridStateIntensity: How strongly a change to the grid is applied over time.
  GridStateIntensity.parameterType: The IRI of the property that the values set.
  GridStateIntensity.valueKind: Whether the values replace the present one or add to it.
  GridStateIntensity.GridStateAlteration: The change that is applied.
  GridStateIntensity.IrregularIntervalSchedule: The values over time.
  BasicIntervalSchedule: Values that change over time.
  BasicIntervalSchedule.startTime: The moment that its points count from.
  BasicIntervalSchedule.value1Multiplier: The prefix of the unit of value1.
  BasicIntervalSchedule.value1Unit: The unit of value1.
  IrregularIntervalSchedule: A schedule whose points are unevenly spaced.
  IrregularTimePoint: One point of an unevenly spaced schedule.
  IrregularTimePoint.time: How long after the schedule's start it comes.
  IrregularTimePoint.value1: The value from then on, in the schedule's unit.
  IrregularTimePoint.IntervalSchedule: The schedule it is a point of.
  AcceptanceKind: An operator's possible answers to a schedule.
  RemedialActionScheduleStatusKind: The stages in the coordination of a schedule.
  ValueOffsetKind: Whether a value replaces another or adds to it.

  # Grid disturbances
  GridDisturbance: One event in which faults made breakers open.
  Fault: A failure of one piece of equipment, such as a short circuit.
  Fault.kind: How the phases are connected by it.
  Fault.phases: The phases it affects.
  Fault.occurredDateTime: When it began.
  Fault.duration: How long it lasted.
  Fault.repairTime: How long the repair took, fault-finding included.
  Fault.sequenceNumber: Its place in time among the faults of the disturbance.
  Fault.category: Whether equipment, people or the state of the system gave rise to it.
  Fault.faultKind: Its most significant type.
  Fault.isDirectlyEarthed: True for a directly earthed system, false for a compensated one.
  Fault.isIntermittent: Whether it kept coming back.
  Fault.isPermanent: Whether it stays until someone removes it.
  Fault.GridDisturbance: The disturbance it is part of.
  Fault.SystemOperator: The operator in whose area it lies.
  Fault.BaseVoltage: The voltage level at which it lies.
  Fault.FaultyEquipment: The equipment that failed.
  Fault.Location: Where it happened.
  FaultCause: Ties a fault to something that may have caused it.
  FaultCause.certaintyLevel: How sure the reporter is.
  FaultCause.mRID: *mrid
  FaultCause.Fault: The fault that is explained.
  FaultCause.FaultCauseType: The kind of cause.
  FaultCauseType: A kind of cause, such as lightning.
  FaultOutage: Ties a fault to an outage that followed.
  FaultOutage.isMainFault: Whether this fault is the outage's chief one.
  FaultOutage.mRID: *mrid
  FaultOutage.Fault: The fault of the pair.
  FaultOutage.Outage: The outage of the pair.
  Document: A record kept in a business process.
  Outage: A record of equipment being out of service.
  Outage.Equipments: The equipment that was out.
  UnplannedOutage: An outage that nobody scheduled.
  UnplannedOutage.startDateTime: When it began.
  UnplannedOutage.duration: How long it lasted.
  UnplannedOutage.tripKind: How the breakers came to open.
  UnplannedOutage.autoReclosingKind: How the breakers came to close again.
  UnplannedOutage.systemUnitKind: What kind of unit was out.
  UnplannedOutage.reportedStartTime: The earliest start that anyone reported.
  Equipment.UnplannedOutage: The outage in which it tripped.
  Interruption: A loss of supply at one point of delivery.
  Interruption.startDateTime: When it began.
  Interruption.duration: How long it lasted.
  Interruption.energyNotDelivered: An estimate of the energy that did not pass the point.
  Interruption.energyNotSupplied: An estimate of the energy that consumers went without.
  Interruption.interruptedPower: An estimate of the flow through the point when supply was lost.
  Interruption.InterruptedDeliveryEquipment: The point of delivery.
  Interruption.Outage: The outage behind it.
  Location: A place on the map, given by one or more points.
  Location.CoordinateSystem: The system that its points are in.
  CoordinateSystem: A way to give positions on the map.
  CoordinateSystem.crsUrn: The URN of the system, such as urn:ogc:def:crs:EPSG::4326 for WGS84.
  PositionPoint: One point of a location.
  PositionPoint.xPosition: The first coordinate, as text.
  PositionPoint.yPosition: The second coordinate, as text.
  PositionPoint.zPosition: The third coordinate, as text.
  PositionPoint.Location: The location it is a point of.
  AutoReclosingKind: The ways in which breakers close again after a trip.
  CertaintyLevelKind: Degrees of confidence in a cause.
  FaultCategoryKind: What a fault arises from.
  FaultKind: The types of fault.
  PhaseConnectedFaultKind: The ways in which a fault connects phases and ground.
  SystemUnitKind: Parts of the grid that lie between breakers, named for their main component.
  TripKind: The ways in which breakers open.

  # Headers
  dcat:Dataset: The header of a file, which says what the data is and where it comes from.
  md:Model: What a header says of the data in its file.
  md:FullModel: The header of a file that holds a whole dataset.
  adms:versionNotes: What changed since the version before.
  dcat:endDate: The end of the period that the data covers.
  dcat:hasCurrentVersion: The version that is in force.
  dcat:inSeries: The series that the dataset belongs to.
  dcat:isVersionOf: The model that the dataset is a version of.
  dcat:keyword: The short name of the profile.
  dcat:nextVersion: The version after this one.
  dcat:previousVersion: The version before this one.
  dcat:startDate: The start of the period that the data covers.
  dcat:temporalResolution: The step between the times in the data.
  dcat:version: The version, for people to read.
  dcatcim:alternativeVersionOf: The dataset that this one is an alternative to.
  dcatcim:preferredVersion: The alternative that is favoured.
  dcterms:accessRights: How confidential the data is.
  dcterms:accrualPeriodicity: The time frame, such as day-ahead.
  dcterms:conformsTo: The profiles and constraints that the data follows.
  dcterms:creator: Who made the data.
  dcterms:description: Free text for people.
  dcterms:hasPart: The datasets that this one is made of.
  dcterms:identifier: The identifier of this version of the data.
  dcterms:issued: When the data was released.
  dcterms:license: The terms on which the data may be used.
  dcterms:publisher: Who released the data.
  dcterms:references: The datasets that this one points into.
  dcterms:replaces: The datasets that this one takes the place of.
  dcterms:requires: The datasets without which this one cannot be used.
  dcterms:rights: A statement of the rights in the data.
  dcterms:rightsHolder: Who holds those rights.
  dcterms:source: What the data was derived from.
  dcterms:spatial: The part of the grid that the data covers.
  dcterms:title: A name for people.
  dcterms:type: What sort of data it is.
  eumd:Model.applicationSoftware: The program that wrote the file.
  eumd:processType: The business process that the data serves.
  eumd:serviceLocation: The area that the service is given for.
  eumd:usedSettings: The settings that the data was calculated with.
  euvoc:status: The standing of the data, such as validated.
  md:Model.created: When the file was written.
  md:Model.DependentOn: The datasets without which this one cannot be used.
  md:Model.description: Free text for people.
  md:Model.modelingAuthoritySet: Who answers for the data.
  md:Model.profile: The profiles that the data follows.
  md:Model.scenarioTime: The moment that the data stands for.
  md:Model.Supersedes: The datasets that this one takes the place of.
  md:Model.version: The version, for people to read.
  md:version: A number that rises when the data changes.
  owl:versionInfo: The version, for people to read.
  prov:atLocation: The area that the data is for.
  prov:generatedAtTime: When the file was written.
  prov:wasAttributedTo: The party that the data comes from.
  prov:wasGeneratedBy: The activity that produced the data.
  prov:wasInfluencedBy: The datasets that this one depends on.
  prov:wasRevisionOf: The dataset that this one takes the place of.
  time:hasXSDDuration: How long the data is valid for.
  time:inXSDDateTimeStamp: The moment from which the data is valid.
