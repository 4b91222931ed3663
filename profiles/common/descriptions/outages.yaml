# Planned outages, disturbances and projects.
format: 1

descriptions:
  AvailabilitySchedule:
    A planned outage, or another change in availability, of equipment that shares its periods and
    its cause.
  AvailabilitySchedule.cancelledDateTime: When it was called off.
  AvailabilitySchedule.isCancelled: Whether it is called off.
  AvailabilitySchedule.causeKind: Why it is needed.
  AvailabilitySchedule.causeDescription:
    Why it is needed, in words or by a reference, above all where the kind is other.
  AvailabilitySchedule.maxRestitutionDuration:
    The longest it takes to put the equipment back in service, start-up included.
  AvailabilitySchedule.daytimeRestitutionDuration:
    How long it takes by day to put the equipment back in service, start-up included.
  AvailabilitySchedule.eveningRestitutionDuration:
    How long it takes outside office hours to put the equipment back in service, start-up included.
  AvailabilitySchedule.weekendRestitutionDuration:
    How long it takes on weekends and holidays to put the equipment back in service, start-up
    included.
  AvailabilitySchedule.priority:
    "Its rank among the schedules: 1 comes first, then 2. With 0 it does not matter."
  AvailabilitySchedule.PlannedSchedule: When it is meant to apply.
  AvailabilitySchedule.ActualSchedule: When it really applied, for reports afterwards.
  AvailabilitySchedule.DependentOnSchedule:
    A schedule that it depends on, such as another operator's.
  AvailabilitySchedule.PrioritySchedule:
    The schedule that ranks highest, and alone holds unless it is called off.
  AvailabilitySchedule.GridStateAlterationCollection: The changes to the grid that go with it.
  AvailabilitySchedule.RemedialAction: The remedial action that calls it off.

  AvailabilityScheduleCauseKind: The reasons for a planned change in availability.
  AvailabilityScheduleCauseKind.environmentalCondition:
    The weather or the surroundings, which may call for exceptional limits.
  AvailabilityScheduleCauseKind.functionalControl: A check that it works, switching it in and out.
  AvailabilityScheduleCauseKind.refurbishment: Rebuilding it, to a higher or a lower rating.
  AvailabilityScheduleCauseKind.worksInProximity: Work on something nearby.

  AvailabilityPowerSystemFunction:
    Something whose availability a schedule changes. It names the cause, and leaves out what a power
    flow shows to follow.
  AvailabilityPowerSystemFunction.kind: Whether it is in service, out of service or under test.
  AvailabilityPowerSystemFunction.AvailabilityGroup:
    The group that ties it to other operators' parts of the same schedule.
  AvailabilityPowerSystemFunction.AvailabilitySchedule: The schedule it is part of.

  AvailabilityFunctionKind: The states that a schedule can put something in.
  AvailabilityFunctionKind.underTesting: It is being tested, and may come and go unplanned.

  AvailabilityGroup: Ties together what one schedule affects at different operators.

  AvailabilityEquipment: Puts one piece of equipment in or out of service by a schedule.
  AvailabilityEquipment.Equipment: The equipment that is affected.

  AvailabilityContainer:
    Puts all that a container holds, such as a line or a bay, in or out of service by a schedule.
  AvailabilityContainer.EquipmentContainer: The container that is affected.

  AvailabilityEnabled: Enables or disables an alteration or an assessed element by a schedule.
  AvailabilityEnabled.enabled: True to enable the alteration or the assessment, false to disable it.
  AvailabilityEnabled.AssessedElement: The element that is enabled or disabled.
  AvailabilityEnabled.GridStateAlteration: The alteration that is enabled or disabled.

  AvailabilityExceptionalLimit:
    Gives a limit another value during a schedule, as when equipment is derated.
  AvailabilityExceptionalLimit.value: What the limit is meanwhile, in its own unit.
  AvailabilityExceptionalLimit.OperationalLimit: The limit that is changed.

  AvailabilityRemedialActionScheme: Puts a protection scheme in or out of service by a schedule.
  AvailabilityRemedialActionScheme.RemedialActionScheme: The scheme that is affected.

  GridDisturbance: One event in which faults made breakers open.

  Fault:
    An abnormal condition, such as a short circuit, from failed equipment or an outside cause such
    as a falling tree.
  Fault.sequenceNumber:
    Its place in time among the faults of the disturbance. The primary fault is 1.
  Fault.repairTime:
    How long the repair took, with fault-finding and waiting for parts, but without delays by
    choice. Only for permanent faults. Zero if it is left unrepaired on purpose.
  Fault.faultKind: Its most significant type, or the last if it developed.
  Fault.kind: How the phases are connected by it.
  Fault.phases: The phases it affects.
  Fault.occurredDateTime: When it began.
  Fault.duration: How long it lasted.
  Fault.category: Whether equipment, people or the state of the system gave rise to it.
  Fault.isDirectlyEarthed: True for a directly earthed system, false for a compensated one.
  Fault.isIntermittent: Whether it kept coming back.
  Fault.isPermanent: Whether it stays until someone removes it.
  Fault.GridDisturbance: The disturbance it is part of.
  Fault.SystemOperator: The operator in whose area it lies.
  Fault.BaseVoltage: The voltage level at which it lies.
  Fault.FaultyEquipment: The equipment that failed.
  Fault.Location: Where it happened.

  FaultCategoryKind: What a fault arises from.
  FaultCategoryKind.technical: A defect in the equipment.
  FaultCategoryKind.operational: A person's passing mistake.
  FaultCategoryKind.system:
    The system left its normal range, as with an overload or a low frequency.

  PhaseConnectedFaultKind: The ways in which a fault connects phases and ground.
  PhaseConnectedFaultKind.lineToGround: Each of the phases to earth, but not to each other.
  PhaseConnectedFaultKind.lineToLine: The phases to each other, but not to earth.
  PhaseConnectedFaultKind.lineToLineToGround: The phases to each other and to earth.
  PhaseConnectedFaultKind.lineOpen: A conductor is broken.

  FaultKind: The types of fault.
  FaultKind.functional: The component did not do its main job.
  FaultKind.undesiredFunction:
    A breaker, disconnector or control system worked, with an unwanted result.
  FaultKind.other: Such as overheating, a bad contact or geomagnetic currents.
  FaultKind.lineToGround: Each of the phases to earth, but not to each other.
  FaultKind.lineToLine: The phases to each other, but not to earth.
  FaultKind.lineToLineToGround: The phases to each other and to earth.
  FaultKind.lineOpen: A conductor is broken.

  FaultCause: Ties a fault to something that may have caused it.
  FaultCause.certaintyLevel: How sure the reporter is.
  FaultCause.mRID: The identifier that stays with the object, usually a UUID.
  FaultCause.Fault: The fault that is explained.
  FaultCause.FaultCauseType: The kind of cause.

  CertaintyLevelKind: Degrees of confidence in a cause.
  CertaintyLevelKind.high: Certain, or the likeliest cause, perhaps by an expert's finding.
  CertaintyLevelKind.medium: Very likely, but short of proof.
  CertaintyLevelKind.low: Only an idea of what it could be.

  FaultCauseType: A kind of cause, such as lightning.

  FaultOutage: Ties a fault to an outage that followed.
  FaultOutage.isMainFault: Whether this fault is the outage's chief one.
  FaultOutage.mRID: The identifier that stays with the object, usually a UUID.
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

  TripKind: The ways in which breakers open.
  TripKind.automatic: Protection tripped them. Also where faulty reclosing gear made no attempt.
  TripKind.automaticWithUnsuccessfulAutomaticReclosing:
    Protection tripped them, and reclosing was tried and failed.
  TripKind.manual: A person opened them.

  AutoReclosingKind:
    The ways in which breakers close again after a trip. If one end is closed by hand, it counts as
    manual.

  SystemUnitKind: Parts of the grid that lie between breakers, named for their main component.
  SystemUnitKind.svc: A static var compensator.
  SystemUnitKind.facts: A flexible AC transmission device.

  Interruption: A loss of supply at one point of delivery.
  Interruption.startDateTime: When it began.
  Interruption.duration: How long it lasted.
  Interruption.energyNotDelivered: An estimate of the energy that did not pass the point.
  Interruption.energyNotSupplied: An estimate of the energy that consumers went without.
  Interruption.interruptedPower: An estimate of the flow through the point when supply was lost.
  Interruption.InterruptedDeliveryEquipment: The point of delivery.
  Interruption.Outage: The outage behind it.

  PowerSystemProject:
    A planned change to the grid, with its state and the dates on which it enters the model.
  PowerSystemProject.inPlan: From when it is being planned, and alternatives are weighed.
  PowerSystemProject.inBuild:
    "From when it is being built: the alternative is chosen, and procurement has begun."
  PowerSystemProject.committed: From when its changes are part of the as-built model.
  PowerSystemProject.commissioned:
    From when its equipment may be energised. Its changes are then final.
  PowerSystemProject.cancelled: From when it is given up.
  PowerSystemProject.officialExpectedCommissioning:
    The date of commissioning that has been announced.
  PowerSystemProject.priority:
    "Its rank among rival projects: 1 comes first, then 2. With 0 it does not matter."
  PowerSystemProject.AvailabilitySchedule: The outages that go with it.
  PowerSystemProject.DependentOnProject: The one project that it depends on.
  PowerSystemProject.DifferenceModel: Its changes to the model.
  PowerSystemProject.PriorityProject: The project to which it is an alternative.
  PowerSystemProject.ProjectGroup: The group it is part of.
  PowerSystemProject.ShadowProject: A project with the same changes on another timeline.

  PowerSystemProjectGroup: Projects that are listed together, such as the phases of a larger one.
  PowerSystemProjectGroup.description: Free text for people.
  PowerSystemProjectGroup.identifier: The text by which it is known without doubt.
  PowerSystemProjectGroup.title: A name for people.

  Resource: Something that one party publishes or looks after.
  Resource.accessRights: Who may see it, or how confidential it is.
  Resource.conformsTo: A standard that it follows.
  Resource.creator: Who made it.
  Resource.description: Free text for people.
  Resource.identifier: The text by which it is known without doubt.
  Resource.title: A name for people.
  Resource.hasVersion: A particular version of it.
  Resource.isVersionOf: What it is a version or an adaptation of.
  Resource.issued: When it was formally released.
  Resource.keyword: A word by which to find it.
  Resource.license: The terms on which it may be used.
  Resource.modified: When it was last changed.
  Resource.publisher: Who released it.
  Resource.rights: A statement of the rights in it, such as copyright.
  Resource.rightsHolder: Who holds the rights in it.
  Resource.version: The name or number of this version.
  Resource.versionNotes: What changed since the version before.

  nc:DifferenceModel: The changes that a project makes to the model.
