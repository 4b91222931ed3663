# The properties that a PropertyReference may name: those that any of ENTSO-E's shapes list.
# The list is reference data and grows apart from the profiles, so another name is only a warning.
format: 1

rules:
  RA:PropertyReference:listed:
    description: &listed PropertyReference should name a property of the reference data.
    severity: warning
    checks:
      - class: GridStateAlteration
        pattern: &property
          of: PropertyReference
          matches: "^https?://energy[.]referencedata[.]eu/PropertyReference[/#]"
          example: https://energy.referencedata.eu/PropertyReference/RotatingMachine.p
          followed_by:
            [ACDCConverter.p, ACDCConverter.q, ACDCConverter.targetPpcc, ACDCConverter.targetUdc,
            ACDCTerminal.connected, ACEmulationControlFunction.gain,
            ACEmulationControlFunction.referenceP, ACEmulationControlFunction.timeConstant,
            ActivePowerControlFunction.targetValue, ActivePowerLimit.value,
            ApparentPowerLimit.value, AreaDispatchableUnit.enabled, AreaDispatchableUnit.p,
            AssessedElement.appointedMargin, AssessedElement.coordinatedValidationAdjustment,
            AssessedElement.coordinatedValidationAdjustmentJustification,
            AssessedElement.criticalElementContingencyJustification,
            AssessedElement.criticalElementJustification, AssessedElement.enabled,
            AssessedElement.individualValidationAdjustment,
            AssessedElement.individualValidationAdjustmentJustification,
            AssessedElement.individualValidationAdjustmentShare, AssessedElement.maxFlow,
            AssessedElement.maxMarginAdjustment, AssessedElement.positiveVirtualMargin,
            AssessedElement.scannedThresholdMargin,
            AssessedElement.targetRemainingAvailableMarginJustification,
            AssessedElementWithContingency.enabled, AssessedElementWithRemedialAction.enabled,
            AsynchronousMachine.asynchronousMachineType, AutomationFunction.enabled,
            BaseCaseCurrentLimit.value, BatteryUnit.batteryState, BatteryUnit.storedE,
            BiddingZone.netPosition, BiddingZoneBorder.alreadyAllocatedCapacity,
            BiddingZoneBorder.alreadyAllocatedFlow, BiddingZoneBorder.availableTransferCapacity,
            BiddingZoneBorder.netTransferCapacity, BiddingZoneBorder.totalTransferCapacity,
            BiddingZoneBorder.transmissionReliabilityMargin, CircuitShare.contributionFactor,
            CompensatorController.mode, Contingency.mustStudy, Contingency.probability,
            ContingencyWithRemedialAction.enabled, ControlArea.netInterchange,
            ControlArea.pTolerance, CrossBorderRelevance.enabled, CsConverter.operatingMode,
            CsConverter.pPccControl, CsConverter.targetAlpha, CsConverter.targetGamma,
            CsConverter.targetIdc, CurrentControlFunction.targetValue,
            CurrentDroopControlFunction.targetValueCapacitive,
            CurrentDroopControlFunction.targetValueInductive, CurrentDroopOverride.enabled,
            CurrentDroopOverride.targetValueCapacitiveI, CurrentDroopOverride.targetValueInductiveI,
            CurrentLimit.value, DCCurrentControlFunction.targetValue, DCPole.maxEconomicP,
            DCPole.minEconomicP, DCPole.p, DCPole.participationFactor, DCSwitch.locked,
            DCSwitch.open, DCTieCorridor.p, DCTieCorridor.q, DCVoltageControlFunction.targetValue,
            DirectCurrentEquipmentController.mode, EnergyBlockOrder.p,
            EnergyBlockOrder.participationFactor, EnergyBlockOrder.sequence, EnergyConsumer.p,
            EnergyConsumer.participationFactor, EnergyConsumer.q, EnergyGroup.p,
            EnergyGroup.participationFactor, EnergySource.activePower, EnergySource.reactivePower,
            EnergySource.voltageAngle, EnergySource.voltageMagnitude, Equipment.inService,
            Equipment.networkAnalysisEnabled, EquivalentInjection.p, EquivalentInjection.q,
            EquivalentInjection.regulationStatus, EquivalentInjection.regulationTarget,
            ExternalNetworkInjection.p, ExternalNetworkInjection.q,
            ExternalNetworkInjection.referencePriority, FACTSEquipment.q,
            FrequencyControlFunction.frequencyBias, FrequencyControlFunction.targetValue,
            FuelStorage.energyStorage, FunctionBlock.enabled, GeneratingUnit.costCurrency,
            GeneratingUnit.isRamping, GeneratingUnit.mustRun, GeneratingUnit.mustRunP,
            GeneratingUnit.mustRunQ, GeneratingUnit.normalPF, GeneratingUnit.participationFactor,
            GeneratingUnit.shutdownCost, GeneratingUnit.startupCost, GeneratingUnit.warmStartupCost,
            GridStateAlteration.enabled, GridStateAlteration.participationFactor,
            HydroPump.participationFactor, IdentifiedObject.mRID,
            ImpedanceControlFunction.targetValue, InfeedLimit.valueA, InfeedLimit.valueW,
            InjectionController.mode, PTCActivePowerSupport.value, PhaseControlFunction.targetValue,
            PowerCapacity.maxInterchange, PowerCapacity.minImportP, PowerCapacity.minInterchange,
            PowerCapacity.netACInterchange, PowerCapacity.netACInterchangeTolerance,
            PowerCapacity.netDCInterchange, PowerCapacity.regulatingDownAllocation,
            PowerCapacity.regulatingUpAllocation, PowerElectronicsConnection.p,
            PowerElectronicsConnection.q, PowerElectronicsUnit.p,
            PowerElectronicsUnit.participationFactor, PowerFactorControlFunction.targetValue,
            PowerRemedialAction.maxRegulatingDown, PowerRemedialAction.maxRegulatingUp,
            PowerShiftKeyStrategy.enabled, PowerShiftKeyStrategy.participationFactor,
            PowerTransferCorridor.enabled, RangeConstraint.value,
            ReactivePowerControlFunction.targetValue, RegulatingCondEq.controlEnabled,
            RegulatingControl.discrete, RegulatingControl.enabled,
            RegulatingControl.maxAllowedTargetValue, RegulatingControl.minAllowedTargetValue,
            RegulatingControl.targetDeadband, RegulatingControl.targetValue,
            RegulatingControl.targetValueUnitMultiplier, RemedialAction.available,
            RemedialActionDependency.enabled, RemedialActionGroup.maxRegulatingDown,
            RemedialActionGroup.maxRegulatingUp, RemedialActionScheme.armed,
            RemedialActionScheme.inService, Reservoir.energyStorage, RotatingMachine.p,
            RotatingMachine.q, RotatingMachineController.mode, SSSCController.mode,
            ScheduleResource.p, ScheduleResource.participationFactor, SchedulingArea.p,
            SchedulingArea.participationFactor, ShuntCompensator.sections, StageTrigger.armed,
            StageTrigger.inService, StaticVarCompensator.q, SubstationController.mode,
            Switch.locked, Switch.open, SynchronousMachine.operatingMode,
            SynchronousMachine.referencePriority, TCSCController.mode, TapChanger.controlEnabled,
            TapChanger.step, ThyristorControlledSeriesCompensator.compensationZ,
            ThyristorControlledSeriesCompensator.currentSection, VoltageAngleLimit.value,
            VoltageControlFunction.targetValue, VoltageInjectionControlFunction.targetValue,
            VoltageLimit.value, VsConverter.droop, VsConverter.droopCompensation,
            VsConverter.pPccControl, VsConverter.qPccControl, VsConverter.qShare,
            VsConverter.targetPWMfactor, VsConverter.targetPhasePcc,
            VsConverter.targetPowerFactorPcc, VsConverter.targetQpcc, VsConverter.targetUpcc]
      - {class: PinEquipment, pattern: *property}
      - {class: StaticPropertyRange, pattern: *property}
  ER:PropertyReference:listed:
    description: *listed
    severity: warning
    class: FunctionOutputVariable
    pattern: *property
