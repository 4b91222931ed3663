# Contingencies, assessed elements, results and sensitivities.
format: 1

descriptions:
  Contingency:
    An event that threatens the system, usually an outage of one or more elements. Its effect is
    studied.
  Contingency.mustStudy: Whether the analysis has to include it.
  Contingency.normalMustStudy:
    Whether it usually has to be studied. It applies where mustStudy is absent.
  Contingency.probability: How likely it is, in the conditions that are forecast.
  Contingency.normalProbability:
    How likely it is in normal conditions. It applies where probability is absent.
  Contingency.EquipmentOperator: Who operates the equipment that is lost.
  Contingency.SimulationEvents: The events by which it is simulated.
  Contingency.StudiedInRegion: The regions whose analysis includes it.
  Contingency.AssessedElement: The elements to watch while it is simulated.
  Contingency.ContingencyOwner: The operator that answers for it.
  Contingency.RemedialAction: The curative actions that may follow it.

  ExceptionalContingency: Several losses at once that share a cause.
  ExceptionalContingency.kind: The condition that makes it worth studying.

  ContingencyConditionKind: The conditions that make an exceptional contingency worth studying.
  ContingencyConditionKind.design: "Lasting: the way the equipment is built."
  ContingencyConditionKind.geographicalLocation: "Lasting: where the equipment stands."
  ContingencyConditionKind.environmental:
    "Passing: the weather or the surroundings, such as a storm."
  ContingencyConditionKind.malfunction: "Passing: age or a defect that makes failure likelier."
  ContingencyConditionKind.operational: "Passing: the way the grid is being run."

  SimulationEvents: What is set up or made to happen in the course of a simulation.

  AssessedElement: A part of the grid whose limits the analysis watches.
  AssessedElement.ConductingEquipment: The equipment to watch.
  AssessedElement.Line: The line to watch.
  AssessedElement.DCTieCorridor: The DC corridor to watch.
  AssessedElement.OperationalLimit: The limit that it is judged against.
  AssessedElement.OverlappingZone: The zone that groups it with other overlapping elements.
  AssessedElement.enabled: Whether it is assessed.
  AssessedElement.normalEnabled: Whether it is usually assessed.
  AssessedElement.exclusionReason: Why no region secures it.
  AssessedElement.flowReliabilityMargin:
    The share of its maximum flow that is kept back for errors in the forecast.
  AssessedElement.isCombinableWithContingency:
    Whether it may be paired with contingencies beyond the pairs that are listed. If absent, it may.
  AssessedElement.isCombinableWithRemedialAction:
    Whether it may be paired with remedial actions beyond the pairs that are listed. If absent, it
    may.
  AssessedElement.maxMarginAdjustment:
    By how much its maximum flow may be exceeded at most, as a share of that flow.
  AssessedElement.appointedMargin:
    For a region that treats it as conservative, the share of its remaining margin that the region
    may use. By default 10 at most.
  AssessedElement.normalAppointedMargin:
    For a region that treats it as conservative, the share of its remaining margin that the region
    may usually use. By default 10 at most.
  AssessedElement.maxFlow:
    The most that may flow on it. Where a contingency makes it critical, the value takes remedial
    actions into account.
  AssessedElement.normalMaxFlow:
    The most that may usually flow on it. Where a contingency makes it critical, the value takes
    remedial actions into account.
  AssessedElement.positiveVirtualMargin:
    How far all its limits are raised, since the operator can relieve that much with actions that
    are not cross-border relevant.
  AssessedElement.normalPositiveVirtualMargin:
    How far all its limits are usually raised, since the operator can relieve that much with actions
    that are not cross-border relevant.
  AssessedElement.scannedThresholdMargin:
    "How much the optimisation may add to a scanned element's overload: with 5, the default, 110%
    may become 115%."
  AssessedElement.normalScannedThresholdMargin:
    "How much the optimisation may usually add to a scanned element's overload: with 5, the default,
    110% may become 115%."
  AssessedElement.targetRemainingAvailableMargin:
    The remaining available margin (RAM) to aim for, as a share of its maximum flow.
  AssessedElement.targetRemainingAvailableMarginJustification:
    Why that margin is aimed for. Only for reports.
  AssessedElement.normalTargetRemainingAvailableMarginJustification:
    Why that margin is usually aimed for. Only for reports.
  AssessedElement.isCritical: Whether it limits the exchange of power.
  AssessedElement.isCriticalForCapacityCalculation:
    Whether capacity calculation takes it into account.
  AssessedElement.isCrossBorderRelevant: Whether it matters across borders.
  AssessedElement.insideCapacityMargin:
    The share of its maximum flow that is open to cross-zonal trade inside the coordination area.
  AssessedElement.outsideCapacityMargin:
    The share of its maximum flow that is open to cross-zonal trade outside the coordination area.
  AssessedElement.coordinatedValidationAdjustment:
    "CVA: what the capacity calculator takes off the remaining available margin, for security.
    Positive."
  AssessedElement.normalCoordinatedValidationAdjustment:
    "CVA: what the capacity calculator usually takes off the remaining available margin, for
    security. Positive."
  AssessedElement.coordinatedValidationAdjustmentJustification:
    The capacity calculator's reason for the CVA. Only for reports.
  AssessedElement.normalCoordinatedValidationAdjustmentJustification:
    The capacity calculator's reason for the usual CVA. Only for reports.
  AssessedElement.individualValidationAdjustment:
    "IVA: what an operator's own validation takes off the remaining available margin, for security.
    Positive."
  AssessedElement.normalIndividualValidationAdjustment:
    "IVA: what an operator's own validation usually takes off the remaining available margin, for
    security. Positive."
  AssessedElement.individualValidationAdjustmentJustification:
    The operator's reason for the IVA. Only for reports.
  AssessedElement.normalIndividualValidationAdjustmentJustification:
    The operator's reason for the usual IVA. Only for reports.
  AssessedElement.individualValidationAdjustmentShare:
    How much of the IVA really comes off the margin, as the capacity calculator finds. Above zero,
    and at most the IVA.
  AssessedElement.normalIndividualValidationAdjustmentShare:
    How much of the IVA usually comes off the margin, as the capacity calculator finds. Above zero,
    and at most the IVA.
  AssessedElement.criticalElement: Whether it is critical, monitored, both, or to be validated.
  AssessedElement.criticalElementContingency:
    Whether it is critical, monitored, both, or to be validated.
  AssessedElement.criticalElementJustification:
    Why it is classed as it is, such as critical or monitored. Only for reports.
  AssessedElement.criticalElementContingencyJustification:
    Why it is classed as it is, such as critical or monitored. Only for reports.
  AssessedElement.normalCriticalElementJustification:
    Why it is usually classed as it is, such as critical or monitored. Only for reports.
  AssessedElement.normalCriticalElementContingencyJustification:
    Why it is usually classed as it is, such as critical or monitored. Only for reports.
  AssessedElement.inBaseCase:
    Whether it is also watched when no contingency applies. An overload there limits the
    optimisation.
  AssessedElement.AssessedSystemOperator: The operator that watches it.
  AssessedElement.AssessedTerminal: The one end to watch.
  AssessedElement.SecuredForRegion: The region that must relieve its violations.
  AssessedElement.ScannedForRegion: The region that looks for its violations.
  AssessedElement.ConservativeForRegion: The region that treats it as conservative.
  AssessedElement.NativeRegion: The region it belongs to.
  AssessedElement.AssessedPowerTransferCorridor: The corridor to watch.

  CriticalElementKind: The parts that an assessed element can play.
  CriticalElementKind.critical: The methodology counts it as critical.
  CriticalElementKind.criticalAndMonitored: "Critical, and watched under contingency: a CNEC."
  CriticalElementKind.monitored: Watched under contingency.
  CriticalElementKind.validation: To be assessed as the methodology lays down.

  CriticalElementContingencyKind: The parts that an assessed element can play under contingency.
  CriticalElementContingencyKind.critical: The methodology counts it as critical.
  CriticalElementContingencyKind.criticalAndMonitored:
    "Critical, and watched under contingency: a CNEC."
  CriticalElementContingencyKind.monitored: Watched under contingency.
  CriticalElementContingencyKind.validation: To be assessed as the methodology lays down.

  SecuredExclusionReasonKind: Why an assessed element is not secured.
  SecuredExclusionReasonKind.capacityCalculationRegion:
    The capacity calculation region has left it out.
  SecuredExclusionReasonKind.nonNativeCapacityCalculationRegion:
    Another region than its own secures it.
  SecuredExclusionReasonKind.systemOperator: The operator has left it out.

  AssessedElementWithContingency: Pairs an assessed element with a contingency.
  AssessedElementWithContingency.combinationConstraintKind:
    If included, the element is assessed for this contingency only; if excluded, not for this one.
    The kind considered is not allowed here.
  AssessedElementWithContingency.enabled: Whether the pairing is in force.
  AssessedElementWithContingency.normalEnabled: Whether the pairing is usually in force.
  AssessedElementWithContingency.AssessedElement: The element of the pair.
  AssessedElementWithContingency.Contingency: The contingency of the pair.
  AssessedElementWithContingency.mRID: The identifier that stays with the object, usually a UUID.

  AssessedElementWithRemedialAction: Pairs an assessed element with a remedial action.
  AssessedElementWithRemedialAction.combinationConstraintKind:
    If included, the action is assessed for this element only; if excluded, it is not used for it;
    if considered, it may be.
  AssessedElementWithRemedialAction.enabled: Whether the pairing is in force.
  AssessedElementWithRemedialAction.normalEnabled: Whether the pairing is usually in force.
  AssessedElementWithRemedialAction.AssessedElement: The element of the pair.
  AssessedElementWithRemedialAction.RemedialAction: The remedial action of the pair.
  AssessedElementWithRemedialAction.mRID: The identifier that stays with the object, usually a UUID.

  ElementCombinationConstraintKind: What a pairing demands.
  ElementCombinationConstraintKind.considered: The two may go together.
  ElementCombinationConstraintKind.excluded: The two are kept apart.
  ElementCombinationConstraintKind.included: The one is used only with the other.

  CrossBorderRelevance: Pairs an assessed element with a bidding zone border that it affects.
  CrossBorderRelevance.enabled: Whether the pairing is in force.
  CrossBorderRelevance.normalEnabled: Whether the pairing is usually in force.
  CrossBorderRelevance.AssessedElement: The element of the pair.
  CrossBorderRelevance.BiddingZoneBorder: The border of the pair.
  CrossBorderRelevance.mRID: The identifier that stays with the object, usually a UUID.

  PowerFlowResult: What a power flow gave at one place and time.
  PowerFlowResult.value: "The loading, in percent of the limit: 110 for 1100 A against 1000 A."
  PowerFlowResult.PowerTransferCorridor: The corridor that it is for.
  PowerFlowResult.TopologicalNode: The bus that it is for.
  PowerFlowResult.absoluteValue: The quantity that the limit bounds, in the limit's own unit.
  PowerFlowResult.atTime: The moment that was studied.
  PowerFlowResult.isViolation: Whether the limit is exceeded.
  PowerFlowResult.valueW: Active power, positive when it leaves the node.
  PowerFlowResult.valueVA: The apparent power that flows at the terminal.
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
  RemedialActionApplied.mRID: The identifier that stays with the object, usually a UUID.
  RemedialActionApplied.PowerFlowResult: The result that it led to.
  RemedialActionApplied.RemedialAction: The action that was in force.
  RemedialActionApplied.StageForRemedialActionScheme: For a scheme, the step that was in force.

  SensitivityMatrix: How strongly each of some controls affects each of some watched quantities.
  SensitivityMatrix.kind: How its factors were worked out, such as from zone to slack.

  SensitivityMatrixKind: The ways of working out a sensitivity matrix.
  SensitivityMatrixKind.zoneToSlack: For a shift of power from a zone to the slack node.

  SensitivityFactor: "One entry of a matrix: how strongly one control affects one watched quantity."
  SensitivityFactor.value: The change in the watched quantity for a change in the control.
  SensitivityFactor.ControllableQuantity: What is changed.
  SensitivityFactor.ObservableQuantity: What responds.
  SensitivityFactor.SensitivityMatrix: The matrix it is an entry of.

  ControllableQuantity: A set point of an alteration or remedial action, whose effect is worked out.
  ControllableQuantity.value:
    The size of the change, or a number that stands for it where it has none, as with switching. For
    a flag, 1 is true and 0 false.
  ControllableQuantity.GridStateAlteration: The alteration that makes the change.
  ControllableQuantity.RemedialAction: The action that makes the change.

  ObservableQuantity: A flow or voltage at an assessed element, with or without a contingency.
  ObservableQuantity.observableQuantityKind: Which quantity is watched.
  ObservableQuantity.AssessedElement: Where it is watched.
  ObservableQuantity.Contingency: The contingency under which it is watched.

  ObservableQuantityKind: The quantities whose sensitivity can be given.

  OrdinaryContingency: The loss of one branch or injection.

  OutOfRangeContingency:
    Several unrelated losses at once, or a loss of more generation than the reference incident.

  ContingencyElement: One of the changes that make up a contingency.
  ContingencyElement.Contingency: The contingency it is part of.

  ContingencyEquipment: A piece of equipment that a contingency switches in or out.
  ContingencyEquipment.contingentStatus: The state it is in during the contingency.
  ContingencyEquipment.Equipment: The equipment in the grid model.

  ContingencyEquipmentStatusKind: Whether a contingency switches equipment in or out.
