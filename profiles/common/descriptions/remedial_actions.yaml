# Remedial actions, schemes, their schedules and their impact.
format: 1

descriptions:
  RemedialAction: A measure that relieves a violated limit.
  RemedialAction.impactThresholdMargin:
    It should only be used if it relieves a violation by more than this.
  RemedialAction.isCrossBorderRelevant: Whether it matters across borders.
  RemedialAction.isManual:
    Whether a person carries it out. If false, it is automatic, as a SIPS always is.
  RemedialAction.kind:
    Whether it is taken before a contingency or after. Only a curative one is paired with
    contingencies, and it must be.
  RemedialAction.available:
    Whether it may be proposed and used, as in optimisation and coordination.
  RemedialAction.normalAvailable: Whether it may usually be proposed and used.
  RemedialAction.penaltyFactor:
    A weight on its use in the optimisation, such as for its effect on losses. Above zero. Below 1
    its effect on the solution is negative, above 1 positive; 1, the default, is neutral. Usually
    0.8 to 1.1.
  RemedialAction.timeToImplement: How long it takes to carry out.
  RemedialAction.AppointedToRegion: The region that it is assigned to.
  RemedialAction.RemedialActionSystemOperator: Who carries it out.

  RemedialActionKind: Whether an action is taken before a contingency or after.
  RemedialActionKind.curative:
    Taken right after the contingency, while a passing overload is still allowed.
  RemedialActionKind.preventive: Taken in advance, so that the grid withstands any single loss.

  RemedialActionGroup: Remedial actions that can be used together.
  RemedialActionGroup.maxRegulatingDown: The most that they can together lower active power, net.
  RemedialActionGroup.maxRegulatingUp: The most that they can together raise active power, net.

  RemedialActionDependency:
    Ties a remedial action to others, such as those of another operator that belong to the same
    scheme.
  RemedialActionDependency.kind: How the actions are tied.
  RemedialActionDependency.enabled: Whether the dependency is in force.
  RemedialActionDependency.normalEnabled: Whether the dependency is usually in force.
  RemedialActionDependency.DependingRemedialActionGroup: The group of actions that it depends on.
  RemedialActionDependency.RemedialAction: The action that depends on the others.
  RemedialActionDependency.mRID: The identifier that stays with the object, usually a UUID.

  RemedialActionDependencyKind: The ways in which remedial actions are tied.
  RemedialActionDependencyKind.exclusive: At most one of them may be chosen at a time.
  RemedialActionDependencyKind.inclusive: If one is chosen, all must be.
  RemedialActionDependencyKind.restrictive:
    Which of them applies depends on the model, such as a simple or a detailed one of a DC link.
  RemedialActionDependencyKind.none: They are independent, but should be judged together.
  RemedialActionDependencyKind.balanced:
    Their changes of power must cancel out between the areas. Only for power remedial actions.

  DependencyKind: The ways in which remedial actions are tied.
  DependencyKind.exclusive: At most one of them may be chosen at a time.
  DependencyKind.inclusive: If one is chosen, all must be.
  DependencyKind.restrictive:
    Which of them applies depends on the model, such as a simple or a detailed one of a DC link.
  DependencyKind.none: They are independent, but should be judged together.

  ContingencyWithRemedialAction:
    Pairs a contingency with a curative remedial action. Never for a preventive one.
  ContingencyWithRemedialAction.combinationConstraintKind:
    If included, the action is for this contingency only; if excluded, it is not used for it; if
    considered, it may be.
  ContingencyWithRemedialAction.enabled: Whether the pairing is in force.
  ContingencyWithRemedialAction.normalEnabled: Whether the pairing is usually in force.
  ContingencyWithRemedialAction.Contingency: The contingency that calls for the action.
  ContingencyWithRemedialAction.RemedialAction: The action of the pair.
  ContingencyWithRemedialAction.mRID: The identifier that stays with the object, usually a UUID.

  AvailabilityRemedialAction: Cancels or moves a planned outage, or another availability schedule.

  PowerRemedialAction: A remedial action that changes power schedules.
  PowerRemedialAction.BiddingZone: The zone in which it is taken.
  PowerRemedialAction.BiddingZoneBorder: The border on which it is taken.
  PowerRemedialAction.maxRegulatingDown: The most that it can lower active power, net.
  PowerRemedialAction.maxRegulatingUp: The most that it can raise active power, net.

  RedispatchRemedialAction: Relieves a violation by changing the schedules of units.

  CountertradeRemedialAction:
    Relieves congestion by trading power, without knowing where in the bidding zone it is activated.
  CountertradeRemedialAction.gLSKStrategy: How the power is shared out within the zone.
  CountertradeRemedialAction.shiftMethod: Whether the units share the change or take it in turn.
  CountertradeRemedialAction.maxEconomicP:
    The top of its economic range, which should not be above its operating maximum.
  CountertradeRemedialAction.minEconomicP:
    The bottom of its economic range, which must not be below its operating minimum.
  CountertradeRemedialAction.maxEconomicPMargin:
    "How high the shift may take a unit, as a share of its maximum: 90 stops a 100 MW unit at 90
    MW."
  CountertradeRemedialAction.minEconomicPMargin:
    "How low the shift may take a unit, relative to its minimum: 90 stops a unit whose minimum is 10
    MW at 11 MW."

  GridStateAlterationRemedialAction:
    A remedial action made of one or more changes to the grid's state.
  GridStateAlterationRemedialAction.isActivationRestricted:
    Whether it needs all its alterations to be available, that is, neither out of service nor hit by
    the contingency. A disabled one does not block it.

  GridStateAlterationCollection: Changes to the grid that are applied as a set.

  GridStateAlteration: One change to the grid that a remedial action makes.
  GridStateAlteration.maximumPerDay: How often in a day it may be made.
  GridStateAlteration.minimumActivation: The shortest time between two uses of it.
  GridStateAlteration.enabled: Whether it may be used, as an operator or a signal has set it.
  GridStateAlteration.normalEnabled: Whether it may be used when nothing else says so.
  GridStateAlteration.timePerStage:
    How long each stage takes, such as a tap step or a MW. Times the number of stages, it adds to
    timeToImplement.
  GridStateAlteration.GridStateAlterationCollection: The set it is part of.
  GridStateAlteration.GridStateAlterationRemedialAction: The remedial action it is part of.
  GridStateAlteration.PropertyReference: The property that it changes.
  GridStateAlteration.participationFactor:
    Its share of the remedial action's power. With 0 it takes no part, and the shares of one action
    add up to 100. By priority, the lowest number is served first.

  TopologyAction: Opens or closes a switch.
  TopologyAction.Switch: The switch to operate.

  TapPositionAction: Moves a tap changer.
  TapPositionAction.TapChanger: The tap changer to move.

  InServiceAction: Puts equipment into service or takes it out.
  InServiceAction.Equipment: The equipment whose state changes.

  RegulatingControlAction: Changes the target of a regulation.
  RegulatingControlAction.RegulatingControl: The regulation to change.

  SetPointAction: Changes a set point of a device or an area.

  ACDCConverterAction: Changes a set point of an HVDC converter.
  ACDCConverterAction.ACDCConverter: The converter to adjust.

  BatteryUnitAction: Changes a set point of a battery.
  BatteryUnitAction.BatteryUnit: The battery to adjust.

  BiddingZoneAction: Changes a set point of a whole bidding zone.
  BiddingZoneAction.BiddingZone: The zone to adjust.

  ControlFunctionBlockAction: Changes the targets of a control function.
  ControlFunctionBlockAction.ControlFunctionBlock: The function to adjust.

  EnergySourceModification: Changes a set point of an energy source.
  EnergySourceModification.EnergySource: The source to adjust.

  EquipmentControllerAction: Changes a setting of a controller.
  EquipmentControllerAction.EquipmentController: The controller to adjust.

  EquivalentInjectionAction: Changes a set point of an equivalent injection.
  EquivalentInjectionAction.EquivalentInjection: The equivalent to adjust.

  ExternalNetworkInjectionAction: Changes a set point of what stands for an outside grid.
  ExternalNetworkInjectionAction.ExternalNetworkInjection: The injection to adjust.

  LoadAction: Changes a set point of a load.
  LoadAction.EnergyConsumer: The load to adjust.

  PowerElectronicsConnectionAction:
    Changes a set point of a converter that connects generation, storage or load.
  PowerElectronicsConnectionAction.PowerElectronicsConnection: The connection to adjust.

  RotatingMachineAction: Changes a set point of a generator or a motor.
  RotatingMachineAction.RotatingMachine: The machine to adjust.

  ShuntCompensatorModification: Changes a set point of a shunt capacitor or reactor.
  ShuntCompensatorModification.ShuntCompensator: The bank to adjust.

  StaticVarCompensatorAction: Changes a set point of an SVC.
  StaticVarCompensatorAction.StaticVarCompensator: The SVC to adjust.

  RangeConstraint: Bounds how far an alteration may change its property.
  RangeConstraint.direction: The side on which it bounds the property.
  RangeConstraint.value:
    The bound, in the property's own terms; for a flag, 1 is true and 0 false. An increment is above
    zero. As a percentage, 100 is the whole, and in release 2.2 the most.
  RangeConstraint.normalValue:
    The usual bound, in the property's own terms; for a flag, 1 is true and 0 false. An increment is
    above zero. As a percentage, 100 is the whole, and in release 2.2 the most.
  RangeConstraint.valueKind: Whether the bound is a value itself, or a change from the present one.
  RangeConstraint.GridStateAlteration: The alteration that it bounds.

  StaticPropertyRange:
    "The lowest or highest value that a property may be given. For a flag it is absolute: direction
    none only allows this value, and upAndDown either."
  StaticPropertyRange.PropertyReference: The property that it bounds.

  IntertemporalPropertyRange:
    The most that a property may change from one time step to the next, or in a unit of time, in one
    direction. Not for flags.

  RelativeDirectionKind: The directions in which a value can change.
  RelativeDirectionKind.up: Above the present value.
  RelativeDirectionKind.down: Below the present value.
  RelativeDirectionKind.upAndDown: Both ways, by the same amount.
  RelativeDirectionKind.none: Neither way.

  ValueOffsetKind: Whether a value replaces another or adds to it.
  ValueOffsetKind.absolute: It takes the place of the property's value.
  ValueOffsetKind.incremental: It is added to the property's value.
  ValueOffsetKind.incrementalPercentage: It is added as a percentage of the property's value.

  SchemeRemedialAction:
    A remedial action that arms a scheme, which then acts by itself when its conditions are met.
  SchemeRemedialAction.RemedialActionScheme: The scheme that it arms.

  RemedialActionScheme:
    A protection scheme for the system (SPS or SIPS), whose stages act when they are triggered.
  RemedialActionScheme.kind: Whether measurements trigger it, or calculation and people.
  RemedialActionScheme.armed: Whether it is ready to act, as an operator or a signal has set it.
  RemedialActionScheme.normalArmed: Whether it is usually ready to act.
  RemedialActionScheme.inService:
    Whether it is working. If false, calculations act as if it were not there.
  RemedialActionScheme.normallyInService:
    Whether it is usually working. If false, calculations act as if it were not there.
  RemedialActionScheme.GateArmed: The logic that arms it.
  RemedialActionScheme.ArmedRemedialAction: The remedial action that arms it.
  RemedialActionScheme.SchemeRemedialAction: The remedial action that stands for it.

  RemedialActionSchemeKind: What sets a scheme off.
  RemedialActionSchemeKind.rasp: A plan, set off by calculation or by hand.
  RemedialActionSchemeKind.sips:
    A system integrity protection scheme, set off by measurements in the field.

  TriggerCondition: What must hold for a scheme to be set off.
  TriggerCondition.GateTrigger: The logic that states the condition.
  TriggerCondition.RemedialActionScheme: The scheme that it sets off.

  Stage: One step in a scheme of remedial actions.
  Stage.priority:
    "Its turn: 1 must act before 2, and so on. With 0, the default, it does not matter."
  Stage.GridStateAlterationCollection: The changes that it makes.
  Stage.RemedialActionScheme: The scheme it is a step of.

  StageTrigger: Sets off one stage of a scheme when a condition is met.
  StageTrigger.armed:
    Whether it is ready to act, as an operator or a signal has set it. If given, it overrides the
    other states.
  StageTrigger.normalArmed: Whether it is ready to act when nothing else says so.
  StageTrigger.inService: Whether it is working.
  StageTrigger.priority: "Its turn: 1 fires first, then 2. With 0, the default, it does not matter."
  StageTrigger.GateArmed: The logic that arms it.
  StageTrigger.GateComCondition: The logic that states a condition on communication.
  StageTrigger.GateTrigger: The logic that fires it.
  StageTrigger.Stage: The stage that it sets off.

  PTCActivePowerSupport: How much a scheme lets a corridor carry in addition.
  PTCActivePowerSupport.maximum:
    The most support it can give, usually bounded by how much may be disconnected.
  PTCActivePowerSupport.normal: The support expected of it when it is enabled.
  PTCActivePowerSupport.value: The support that it gives now.
  PTCActivePowerSupport.PowerTransferCorridor: The corridor that is supported.
  PTCActivePowerSupport.RemedialActionScheme: The scheme that gives the support.

  Gate: Combines true-or-false inputs into one output.
  Gate.kind: How it combines them, such as and, or, not.

  GateLogicKind: The ways in which a gate combines its inputs.
  GateLogicKind.nand: True unless every input is true.
  GateLogicKind.nor: True only if no input is true.
  GateLogicKind.not: The opposite of its one input.
  GateLogicKind.xor: True if the inputs are not all the same.
  GateLogicKind.xnor: True if the inputs are all the same.

  GateInputPin:
    "One input of a gate: a condition, such as a comparison with a threshold, that is true or
    false."
  GateInputPin.absoluteValue: Whether the size of the value is used. If false, the complex value is.
  GateInputPin.duration:
    How long the condition must hold before it counts. If absent, no time at all.
  GateInputPin.logicKind: The comparison that is made, such as greater than.
  GateInputPin.negate: Whether the result is turned into its opposite.
  GateInputPin.thresholdValue: What the input is compared with.
  GateInputPin.thresholdPercentage:
    What the input's relative departure from thresholdValue is compared with.
  GateInputPin.isValuePreFault:
    Whether the value from before the fault is used. If false or absent, the one after it is.
  GateInputPin.Gate: The gate that it feeds.

  LogicalOperatorsKind: The ways of comparing two values.

  PinContingency: An input that depends on a contingency.
  PinContingency.Contingency: The contingency that it looks for.

  PinTerminal: An input that compares a quantity at a terminal.
  PinTerminal.kind: Which quantity it compares.
  PinTerminal.Terminal: Where the quantity is taken.

  PinTerminalKind: The quantities at a terminal that a gate can compare.

  PinDCTerminal: An input that compares a quantity at a DC terminal.
  PinDCTerminal.kind: Which quantity it compares.
  PinDCTerminal.DCTerminal: Where the quantity is taken.

  PinDCTerminalKind: The quantities at a DC terminal that a gate can compare.

  PinEquipment: An input that compares a property of some equipment.
  PinEquipment.Equipment: The equipment that it looks at.
  PinEquipment.PropertyReference: The property that it compares.

  PinEquipmentTripping:
    An input that is true if equipment was in service before the fault and is out after it.
  PinEquipmentTripping.Equipment: The equipment whose trip it looks for.

  PinGate: An input that comes from another gate.
  PinGate.GateOutput: The gate whose result it takes.

  PinMeasurement: An input that compares a measurement, or a value calculated from several.
  PinMeasurement.Measurement: The measurement that it compares.
  PinMeasurement.MeasurementCalculator: The calculation whose result it compares.

  PinOperationalLimit: An input that compares with a limit at a terminal.
  PinOperationalLimit.OperationalLimit: The limit that it compares with.

  PinTerminalLimit: An input that compares with a kind of limit at a terminal.
  PinTerminalLimit.kind: Which kind of limit it uses.
  PinTerminalLimit.Terminal: Where the limit applies.

  PinTerminalLimitKind: The kinds of limit that a gate can compare with.

  PinPowerTransferCorridor: An input that compares the flow through a corridor.
  PinPowerTransferCorridor.kind: Whether it compares active or reactive power.
  PinPowerTransferCorridor.PowerTransferCorridor: The corridor whose flow it takes.

  PinPowerTransferCorridorKind: The flows through a corridor that a gate can compare.

  MeasurementCalculator: Works out one value from measurements.
  MeasurementCalculator.kind: The arithmetic that it does on its inputs.

  MeasurementCalculatorInput:
    "One operand of a calculation: an analog, discrete or counted measurement."
  MeasurementCalculatorInput.absoluteValue:
    Whether the size of the value is used. If false, the complex value is.
  MeasurementCalculatorInput.order:
    Its place among the operands, counting from 1. With 0, the default, it does not matter.
  MeasurementCalculatorInput.Measurement: Where its value comes from.
  MeasurementCalculatorInput.MeasurementCalculator: The calculation that it goes into.

  CalculationKind: The arithmetic that can be done on measurements.
  CalculationKind.squareRoot: The root of its one input.

  RemedialActionSchedule: A plan to apply one remedial action.
  RemedialActionSchedule.AssignedRegion: The region that it is given to.
  RemedialActionSchedule.ProposingEntity: The security coordinator that puts it forward.
  RemedialActionSchedule.RemedialActionScheduleGroup: The group it is part of.
  RemedialActionSchedule.statusKind: How far its coordination has come.
  RemedialActionSchedule.statusReason: Why it has that status, in free text.
  RemedialActionSchedule.totalCost: What it costs in all.
  RemedialActionSchedule.totalCostCurrency: The currency that the cost is in.
  RemedialActionSchedule.Contingency: For a curative action, the contingency that calls for it.
  RemedialActionSchedule.RemedialAction: The action to apply.
  RemedialActionSchedule.RelevantRegion: The region it concerns.
  RemedialActionSchedule.ImpactedSystemOperator: The operators whose grids it affects.

  RemedialActionScheduleStatusKind: The stages in the coordination of a schedule.
  RemedialActionScheduleStatusKind.previouslyAgreed: It was agreed at an earlier time.
  RemedialActionScheduleStatusKind.agreementValidated: The agreement to it has been confirmed.
  RemedialActionScheduleStatusKind.rejectionValidated: Its rejection has been confirmed.
  RemedialActionScheduleStatusKind.implemented: It was ordered, and has been carried out.

  RemedialActionScheduleGroup:
    "Two or more schedules that belong together: for one remedial action, or proposing another in
    its place.
    In release 2.2, their actions are all activated at the same time."

  RemedialActionScheduleDependency: Ties two schedules to each other.
  RemedialActionScheduleDependency.kind: How they are tied.
  RemedialActionScheduleDependency.ProposedRemedialActionSchedule: The schedule that is put forward.
  RemedialActionScheduleDependency.ReplacedRemedialActionSchedule:
    The schedule whose place it takes.
  RemedialActionScheduleDependency.RemedialActionScheduleGroup: The group that it belongs to.
  RemedialActionScheduleDependency.mRID: The identifier that stays with the object, usually a UUID.

  RemedialActionScheduleDependencyKind: The ways in which schedules are tied.
  RemedialActionScheduleDependencyKind.exclusive: At most one of them may be chosen at a time.
  RemedialActionScheduleDependencyKind.inclusive: If one is chosen, all must be.
  RemedialActionScheduleDependencyKind.none: They are independent, but should be judged together.

  RemedialActionScheduleAcceptance: One operator's answer to a schedule.
  RemedialActionScheduleAcceptance.RespondingEntity: The operator that answers.
  RemedialActionScheduleAcceptance.kind: What the operator answers to the schedule.
  RemedialActionScheduleAcceptance.RemedialActionSchedule: The schedule that is answered.
  RemedialActionScheduleAcceptance.SystemOperator: The operator that answers.
  RemedialActionScheduleAcceptance.mRID: The identifier that stays with the object, usually a UUID.

  RemedialActionScheduleResponse:
    One operator's answer to a schedule, with its reason for a refusal.
  RemedialActionScheduleResponse.kind: What the operator answers to the schedule.
  RemedialActionScheduleResponse.rejectionReasonKind: Why it refuses.
  RemedialActionScheduleResponse.rejectionReason:
    Why it refuses, in words. Only where the kind of reason is other.
  RemedialActionScheduleResponse.RemedialActionSchedule: The schedule that is answered.
  RemedialActionScheduleResponse.RespondingEntity: The operator that answers.
  RemedialActionScheduleResponse.mRID: The identifier that stays with the object, usually a UUID.

  AcceptanceKind: An operator's possible answers to a schedule.
  AcceptanceKind.waiting: No answer has come yet.
  AcceptanceKind.timeout: No answer came in time.

  RemedialActionScheduleAcceptanceKind: An operator's possible answers to a schedule.
  RemedialActionScheduleAcceptanceKind.timeout: No answer came in time.
  RemedialActionScheduleAcceptanceKind.waiting: No answer has come yet.

  RemedialActionScheduleResponseKind: An operator's possible answers to a schedule.
  RemedialActionScheduleResponseKind.timeout: No answer came in time.
  RemedialActionScheduleResponseKind.waiting: No answer has come yet.

  RejectionReasonKind: An operator's possible reasons for refusing a schedule.
  RejectionReasonKind.madeAlternative: Another action has been proposed instead.
  RejectionReasonKind.noTimeToImplement: It could not be carried out soon enough.
  RejectionReasonKind.notAvailable: What it acts on is not available.
  RejectionReasonKind.securityLimit: It would violate a limit.
  RejectionReasonKind.other: The reason is more involved, or is not known.

  ProposingRemedialActionScheduleShare:
    The part of a schedule's cost that falls on an operator who proposes it.
  ProposingRemedialActionScheduleShare.costSharingFactor:
    "Its weight: it pays the cost times this, over the sum of all the weights."
  ProposingRemedialActionScheduleShare.ProposingEntity: The operator that proposes and pays.
  ProposingRemedialActionScheduleShare.RemedialActionSchedule: The schedule whose cost is shared.
  ProposingRemedialActionScheduleShare.mRID:
    The identifier that stays with the object, usually a UUID.

  RemedialActionCost: What a scheduled action costs, item by item.
  RemedialActionCost.costAllocationTime: The time that the cost is booked to.
  RemedialActionCost.kind: How final the figures are.
  RemedialActionCost.operationalCost:
    The direct cost of running the unit as asked, such as its fuel.
  RemedialActionCost.opportunityCost: The earnings that are lost through the action.
  RemedialActionCost.otherCost: Whatever fits none of the other items.
  RemedialActionCost.processingFee: The charge for handling the action.
  RemedialActionCost.savedFuelCost: What is saved on fuel that is not burnt.
  RemedialActionCost.shutdownCost: What it costs to stop a unit for the action.
  RemedialActionCost.startupCost:
    What it costs to set the action going, such as by starting a generator.
  RemedialActionCost.RemedialActionSchedule: The schedule that costs this.
  RemedialActionCost.mRID: The identifier that stays with the object, usually a UUID.

  CostSettledKind: How final a cost is.
  CostSettledKind.final: It is not expected to change again.

  GridStateIntensity: How strongly a change to the grid is applied over time.
  GridStateIntensity.parameterType: The IRI of the property that the values set.
  GridStateIntensity.valueKind: Whether the values replace the present one or add to it.
  GridStateIntensity.GridStateAlteration: The change that is applied.
  GridStateIntensity.IrregularIntervalSchedule: The values over time.

  GridStateIntensitySchedule: The values that an alteration gives its property over time.
  GridStateIntensitySchedule.valueKind: Whether the values replace the present one or add to it.
  GridStateIntensitySchedule.GridStateAlteration: The change that is applied.

  PowerScheduleAction: A change of power schedules, as part of a scheduled remedial action.
  PowerScheduleAction.currency: The currency of its price.
  PowerScheduleAction.energyPrice: What its energy costs.
  PowerScheduleAction.PowerBidSchedule: The bid that it calls on.
  PowerScheduleAction.PowerSchedule: The power over time that goes with it.
  PowerScheduleAction.RemedialActionSchedule: The scheduled action it is part of.

  RedispatchScheduleAction: Changes the schedule of a market resource, to make the grid secure.
  RedispatchScheduleAction.ScheduleResource: The resource that is redispatched.

  CountertradeScheduleAction: Changes power schedules by generation and load shift keys.

  ImpactAssessmentMatrix: Says which operators each remedial action or schedule affects.

  CalculationBasedImpactAssessmentMatrix:
    The impact of schedules, found by calculating impact factors and comparing them with a
    threshold.

  ListBasedImpactAssessmentMatrix:
    The impact of remedial actions, as the operators have agreed it among themselves.

  ConnectingImpactAssessmentMatrix:
    Says which operators are the connecting ones for each remedial action, as the CSA methodology
    defines that.

  OutcomeValue: "One entry of an impact matrix: whether one operator is affected."
  OutcomeValue.outcome: Whether the operator is affected.
  OutcomeValue.ImpactAssessmentMatrix: The matrix it is an entry of.
  OutcomeValue.ImpactedSystemOperator: The operator that it is about.
  OutcomeValue.mRID: The identifier that stays with the object, usually a UUID.

  OutcomeImpactAssessmentKind: Whether an operator is affected.
  OutcomeImpactAssessmentKind.undecided: Not settled. Only in a list-based matrix.

  RemedialActionOutcomeValue:
    An entry of an impact matrix for a remedial action, or for a group of them.
  RemedialActionOutcomeValue.impactQuantity:
    The size of change, up or down, at which the action affects equipment that the operator watches.
  RemedialActionOutcomeValue.RemedialAction: The action that it is about.
  RemedialActionOutcomeValue.RemedialActionGroup: The group that it is about.

  RemedialActionScheduleOutcomeValue: An entry of an impact matrix for a schedule.
  RemedialActionScheduleOutcomeValue.RemedialActionSchedule: The schedule that it is about.

  RemedialActionImpact:
    What has been agreed with one operator about whether a remedial action affects it.
  RemedialActionImpact.impactQuantity:
    The size of change, up or down, at which the action affects equipment that the operator watches.
  RemedialActionImpact.kind: What has been agreed.
  RemedialActionImpact.AssessingSystemOperator: The affected operator, which states the impact.
  RemedialActionImpact.RemedialAction: The action that it is about.
  RemedialActionImpact.RemedialActionGroup: The group that it is about.
  RemedialActionImpact.mRID: The identifier that stays with the object, usually a UUID.

  ImpactAgreementKind: What operators have agreed about an action's impact.
  ImpactAgreementKind.always: It affects the operator however slightly it is used.
  ImpactAgreementKind.never: It does not affect the operator at all.
  ImpactAgreementKind.noAgreement: They have not agreed.

  QualitativeRemedialActionImpact:
    An impact that is assumed, not calculated, once the action reaches the impact quantity.

  QuantitativeRemedialActionImpact:
    An impact whose quantity was calculated offline, as that which takes a watched element over its
    threshold.
  QuantitativeRemedialActionImpact.SensitivityArea:
    The area whose equipment is watched for that threshold.

  OwnerRemedialActionAssessment:
    The view of an action's owner on how it affects a neighbouring operator.
  OwnerRemedialActionAssessment.ImpactedSystemOperator:
    The operator that the owner finds to be affected.
  OwnerRemedialActionAssessment.RemedialActionImpact: The impact that the owner has judged.
  OwnerRemedialActionAssessment.mRID: The identifier that stays with the object, usually a UUID.
