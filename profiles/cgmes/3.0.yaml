format: 1
name: CGMES
keyword: CGMES
version: "3.0"
iri: urn:cimbind:CGMES/3.0
description: A grid model as one set of objects, each with the fields of all these profiles.
publisher: ENTSO-E

# A profile that defines objects stands before those that describe them.
combines: [EQ@3.0, EQBD@3.0, SC@3.0, OP@3.0, SSH@3.0, TP@3.0, SV@3.0, DL@3.0, GL@3.0]
carries: [DY@1.0]

# The official rules that look into several profiles.
rules:
  C:301:EQ:ACLineSegment:baseVoltage:
    description: Both ends of a line segment should have the same nominal voltage.
    severity: warning
    in: EQ
    class: ACLineSegment
    count:
      of: ^Terminal.ConductingEquipment/TopologicalNode/BaseVoltage/nominalVoltage
      mult: 0..1
    digest: ea94ab79e1c6
  C:301:EQ:CsConverter.maxAlpha:valueRangeTypical:
    description: The maxAlpha of a rectifier is typically at most 18 degrees.
    severity: warning
    in: SSH
    class: CsConverter
    when: {has: {of: operatingMode, in: rectifier}}
    range: {of: maxAlpha, max: 18}
    digest: 3ae9399727e8
  C:301:EQ:CsConverter.maxGamma:valueRangeTypical:
    description: The maxGamma of an inverter is typically at most 20 degrees.
    severity: warning
    in: SSH
    class: CsConverter
    when: {has: {of: operatingMode, in: inverter}}
    range: {of: maxGamma, max: 20}
    digest: 149632f3ca3a
  C:301:EQ:PowerTransformerEnd:secondWindingValues:
    description: The second end of a two-winding transformer must have no zero sequence impedance.
    in: SC
    class: PowerTransformerEnd
    when:
      has: {of: endNumber, in: 2}
      not: {has: {of: PowerTransformer/^PowerTransformerEnd.PowerTransformer/endNumber, in: 3}}
    all: [values: {of: r0, in: 0}, values: {of: x0, in: 0}]
    digest: c44d3b39b7e4
  C:301:EQBD:BoundaryPoint.isExcludedFromAreaInterchange:requiredTieFlow:
    checks:
      - description: A boundary point that is excluded from area interchange must have no tie flow.
        class: BoundaryPoint
        when: {has: {of: isExcludedFromAreaInterchange, in: true}}
        forbidden: ConnectivityNode/^Terminal.ConnectivityNode/^TieFlow.Terminal
      - description: A boundary point that a branch connects to must have a tie flow.
        class: BoundaryPoint
        when:
          not: {has: {of: isExcludedFromAreaInterchange, in: true}}
          refers:
            of: ConnectivityNode/^Terminal.ConnectivityNode/ConductingEquipment
            to: [ACLineSegment, EquivalentBranch, PowerTransformer, SeriesCompensator, Switch]
        required: ConnectivityNode/^Terminal.ConnectivityNode/^TieFlow.Terminal
    digest: 46957d9188a4
  C:301:SC:MutualCoupling:terminalsAssignment:
    description: The terminals of a mutual coupling must belong to two different AC line segments.
    in: SC
    class: MutualCoupling
    refers_only:
      of: First_Terminal/ConductingEquipment|Second_Terminal/ConductingEquipment
      to: ACLineSegment
    holds: First_Terminal/ConductingEquipment != Second_Terminal/ConductingEquipment
    digest: d4cb4a27a564
  C:301:SSH:BatteryUnit.storedE:valueRangePair:
    description: storedE must be less than ratedE.
    in: SSH
    class: BatteryUnit
    compare: {of: storedE, less_than: ratedE}
    digest: cd42f1c20149
  C:301:SSH:ControlArea:netInterchangeCalculation:
    description: >-
      netInterchange should be the sum of the equivalent injections at the area's tie flows.
    severity: warning
    in: SSH
    class: ControlArea
    when: {has: {of: type, in: Interchange}}
    holds: >-
      netInterchange = sum(^TieFlow.ControlArea
      /Terminal[ConnectivityNode/^BoundaryPoint.ConnectivityNode]
      /ConductingEquipment/EquivalentInjection.p)
    digest: 5f38053aca71
  C:301:SSH:CsConverter.targetAlpha:applicability:
    description: targetAlpha applies only to a rectifier whose transformer has a continuous control.
    severity: warning
    in: SSH
    class: CsConverter
    when: {present: targetAlpha}
    values: {of: operatingMode, in: rectifier}
    has: {of: PccTerminal/^RegulatingControl.Terminal/discrete, in: false}
    digest: c7a388d9af52
  C:301:SSH:CsConverter.targetAlpha:valueRangePairTo:
    description: targetAlpha must be from minAlpha to maxAlpha.
    in: SSH
    class: CsConverter
    all:
      - compare: {of: targetAlpha, at_most: maxAlpha}
      - compare: {of: minAlpha, at_most: targetAlpha}
    digest: 14777d8b1cf4
  C:301:SSH:CsConverter.targetGamma:applicability:
    description: targetGamma applies only to an inverter whose transformer has a continuous control.
    severity: warning
    in: SSH
    class: CsConverter
    when: {present: targetGamma}
    values: {of: operatingMode, in: inverter}
    has: {of: PccTerminal/^RegulatingControl.Terminal/discrete, in: false}
    digest: e2629cfd6456
  C:301:SSH:CsConverter.targetGamma:valueRangePairTo:
    description: targetGamma must be from minGamma to maxGamma.
    in: SSH
    class: CsConverter
    all:
      - compare: {of: targetGamma, at_most: maxGamma}
      - compare: {of: minGamma, at_most: targetGamma}
    digest: fbd07a0a82f9
  C:301:SSH:RegulatingControl:requiredAttributes:
    description: A control of the power factor must have a least and a greatest allowed target.
    in: SSH
    class: RegulatingControl
    when: {has: {of: mode, in: powerFactor}}
    required: [minAllowedTargetValue, maxAllowedTargetValue]
    digest: 4a8c9b003556
  C:301:SSH:ShuntCompensator.sections:valueLinear:
    description: sections must be from 0 to maximumSections.
    in: SSH
    class: LinearShuntCompensator
    range: {of: sections, min: 0}
    compare: {of: sections, at_most: maximumSections}
    digest: 431718e879e4
  C:301:SSH:ShuntCompensator.sections:valueNonLinear:
    description: sections must be the sectionNumber of one of the compensator's points.
    in: SSH
    class: NonlinearShuntCompensator
    when: {present: ^NonlinearShuntCompensatorPoint.NonlinearShuntCompensator}
    holds: sections in ^NonlinearShuntCompensatorPoint.NonlinearShuntCompensator/sectionNumber
    digest: 776c271c5ca8
  C:301:SSH:TapChanger.step:valueRangePairTo:
    description: step must be from lowStep to highStep.
    in: SSH
    class: TapChanger
    all:
      - compare: {of: step, at_most: highStep}
      - compare: {of: lowStep, at_most: step}
    digest: 39ef91099659
  C:301:SSH:TapChanger.step:valueType:
    description: Under a discrete control, step must be a whole number.
    in: SSH
    class: TapChanger
    when: {has: {of: TapChangerControl/discrete, in: true}}
    holds: step = floor(step)
    digest: 37c0a05673be
  C:301:SV:CsConverter.alpha:valueRangeTypical:
    description: The alpha of a rectifier is typically from 10 to 18 degrees.
    severity: warning
    in: SV
    class: CsConverter
    when: {has: {of: operatingMode, in: rectifier}}
    range: {of: alpha, min: 10, max: 18}
    digest: 7637a57a1cbe
  C:301:SV:CsConverter.gamma:valueRangeTypical:
    description: The gamma of an inverter is typically from 17 to 20 degrees.
    severity: warning
    in: SV
    class: CsConverter
    when: {has: {of: operatingMode, in: inverter}}
    range: {of: gamma, min: 17, max: 20}
    digest: 9888db27931e
  C:301:SV:CsConverter.minAlpha:valueRangeTypical:
    description: The minAlpha of a rectifier is typically from 10 degrees to its maxAlpha.
    severity: warning
    in: SSH
    class: CsConverter
    when: {has: {of: operatingMode, in: rectifier}}
    range: {of: minAlpha, min: 10}
    compare: {of: minAlpha, at_most: maxAlpha}
    digest: 00c09d10cc65
  C:301:SV:CsConverter.minGamma:valueRangeTypical:
    description: The minGamma of an inverter is typically from 17 degrees to its maxGamma.
    severity: warning
    in: SSH
    class: CsConverter
    when: {has: {of: operatingMode, in: inverter}}
    range: {of: minGamma, min: 17}
    compare: {of: minGamma, at_most: maxGamma}
    digest: e2bad7fcd32e
  C:301:SV:SvTapStep.position:valueRange:
    description: A tap position must be from lowStep to highStep.
    in: SV
    class: SvTapStep
    holds: TapChanger/lowStep <= position <= TapChanger/highStep
    digest: cf4b3840e01b
  C:301:TP:Terminal.phases:consistencyTopologicalNode:
    checks:
      - description: If one terminal of a topological node has the phases ABCN or N, all must.
        in: TP
        class: TopologicalNode
        when: {has: {of: ^Terminal.TopologicalNode/phases, in: [ABCN, N]}}
        holds: >-
          count(^Terminal.TopologicalNode[phases in ABCN, N])
          = count(^Terminal.TopologicalNode)
      - description: If one terminal of a topological node has the phases ABC, all must.
        in: TP
        class: TopologicalNode
        when: {has: {of: ^Terminal.TopologicalNode/phases, in: ABC}}
        values: {of: ^Terminal.TopologicalNode/phases, in: [ABC, ABCN, N]}
    digest: 12656ede44f4
  C:452:EQ:RegulatingControl.targetValue:tapChanger:
    description: >-
      The target of an active voltage control must be within the reach of its tap changer.
    in: SSH
    class: RatioTapChanger
    when:
      all:
        - has: {of: controlEnabled, in: true}
        - has: {of: TapChangerControl/enabled, in: true}
        - has: {of: TapChangerControl/mode, in: voltage}
    holds: >-
      (1 - 0.01 * stepVoltageIncrement * (neutralStep - lowStep))
      * TapChangerControl/Terminal/ConnectivityNode/ConnectivityNodeContainer
      /VoltageLevel.BaseVoltage/nominalVoltage
      <= TapChangerControl/targetValue <=
      (1 + 0.01 * stepVoltageIncrement * (highStep - neutralStep))
      * TapChangerControl/Terminal/ConnectivityNode/ConnectivityNodeContainer
      /VoltageLevel.BaseVoltage/nominalVoltage
    digest: 1d156c10bf23
  C:452:EQ:RegulatingControl:samePoint:
    description: The enabled controls of one mode at a topological node must have the same target.
    checks:
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = voltage][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = voltage][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = activePower][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = activePower][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = reactivePower][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = reactivePower][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = currentFlow][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = currentFlow][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = admittance][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = admittance][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = timeScheduled][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = timeScheduled][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = temperature][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = temperature][enabled = true]/targetValue)
      - in: TP
        class: TopologicalNode
        holds: >-
          min(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = powerFactor][enabled = true]/targetValue)
          = max(^Terminal.TopologicalNode/^RegulatingControl.Terminal
          [mode = powerFactor][enabled = true]/targetValue)
    digest: 1d6bcd4fb12b
  C:452:OP:Measurement.Terminal:requiredCases:
    checks:
      - description: A measurement of a tap or switch position must have no terminal.
        in: OP
        class: Measurement
        when: {has: {of: measurementType, in: [TapPosition, SwitchPosition]}}
        forbidden: Terminal
      - description: A measurement on conducting equipment must name one of its terminals.
        in: OP
        class: Measurement
        when:
          not: {has: {of: measurementType, in: [TapPosition, SwitchPosition]}}
          present: PowerSystemResource/^Terminal.ConductingEquipment
        required: Terminal
        holds: Terminal in PowerSystemResource/^Terminal.ConductingEquipment
    digest: 88008179336a
  C:456:SSH:EquivalentInjection.p:limits:
    description: The injected power -p must be from minP to maxP.
    in: SSH
    class: EquivalentInjection
    holds: minP <= -p <= maxP
    digest: 2214d8edb95f
  C:456:SSH:EquivalentInjection.q:limits:
    description: The injected power -q must be from minQ to maxQ.
    in: SSH
    class: EquivalentInjection
    holds: minQ <= -q <= maxQ
    digest: 3d42b3d1533a
  C:456:SSH:EquivalentInjection:regulation:
    checks:
      - description: An injection that can regulate must have regulationStatus and regulationTarget.
        in: SSH
        class: EquivalentInjection
        when: {has: {of: regulationCapability, in: true}}
        required: [regulationStatus, regulationTarget]
      - description: An injection that cannot regulate must have no regulationStatus or target.
        in: SSH
        class: EquivalentInjection
        when: {has: {of: regulationCapability, in: false}}
        forbidden: [regulationStatus, regulationTarget]
    digest: da0616d1f660
  C:456:SSH:ExternalNetworkInjection.p:limits:
    description: The injected power -p must be from minP to maxP.
    in: SSH
    class: ExternalNetworkInjection
    holds: minP <= -p <= maxP
    digest: d39c423e86a8
  C:456:SSH:ExternalNetworkInjection.q:limits:
    description: The injected power -q must be from minQ to maxQ.
    in: SSH
    class: ExternalNetworkInjection
    holds: minQ <= -q <= maxQ
    digest: a5848b4e6512
  C:456:SSH:NA:angleReference:
    checks:
      - description: A machine with referencePriority 1 must be at an island's angle reference.
        in: SSH
        class: SynchronousMachine
        when: {has: {of: referencePriority, in: 1}}
        required: >-
          ^Terminal.ConductingEquipment/ConnectivityNode/TopologicalNode
          /^TopologicalIsland.AngleRefTopologicalNode
      - description: At most one machine with referencePriority 1 may be at an angle reference.
        in: SV
        class: TopologicalIsland
        holds: >-
          count(AngleRefTopologicalNode/^ConnectivityNode.TopologicalNode/^Terminal.ConnectivityNode
          /ConductingEquipment[SynchronousMachine.referencePriority = 1]) <= 1
    digest: c332b63df8e6
  C:456:SSH:RegulatingControl.targetValue:value:
    description: The target of a voltage control must be above 0.
    in: SSH
    class: RegulatingControl
    when: {has: {of: mode, in: voltage}}
    range: {of: targetValue, above: 0}
    digest: 949e626640f8
  C:456:SSH:RotatingMachine.p:limits:
    description: The output -p of a machine in service must be within its unit's operating limits.
    in: SSH
    class: RotatingMachine
    when: {has: {of: inService, in: true}}
    holds: GeneratingUnit/minOperatingP <= -p <= GeneratingUnit/maxOperatingP
    digest: a55ec955fa3d
  C:456:SSH:RotatingMachine.q:limits:
    description: The output -q of a machine in service without a curve must be from minQ to maxQ.
    in: SSH
    class: SynchronousMachine
    when: {has: {of: inService, in: true}, absent: InitialReactiveCapabilityCurve}
    holds: minQ <= -q <= maxQ
    digest: eb5fa98c7760
  C:456:SSH:RotatingMachine:pAndQcapabilityCurve:
    description: >-
      The outputs -p and -q of a machine in service must be within the extremes of its curve.
    in: SSH
    class: SynchronousMachine
    when: {not: {has: {of: inService, in: false}}}
    holds:
      - >-
        min(InitialReactiveCapabilityCurve/^CurveData.Curve/xvalue) <= -p
        <= max(InitialReactiveCapabilityCurve/^CurveData.Curve/xvalue)
      - >-
        min(InitialReactiveCapabilityCurve/^CurveData.Curve/y1value) <= -q
        <= max(InitialReactiveCapabilityCurve/^CurveData.Curve/y2value)
    digest: 8f2443179a81
  C:456:SSH:ShuntCompensator.sections:value:
    description: Under an enabled discrete control, sections must be a whole number.
    in: SSH
    class: ShuntCompensator
    when:
      all:
        - has: {of: RegulatingControl/enabled, in: true}
        - has: {of: RegulatingControl/discrete, in: true}
    holds: sections = floor(sections)
    digest: 0c6cf875b411
  C:456:SSH:SynchronousMachine.operatingMode:matchType:
    description: The type of a machine must allow its operatingMode.
    checks:
      - in: SSH
        class: SynchronousMachine
        when: {has: {of: operatingMode, in: generator}}
        values:
          of: type
          in: [generator, generatorOrMotor, generatorOrCondenser, generatorOrCondenserOrMotor]
      - class: SynchronousMachine
        when: {has: {of: operatingMode, in: motor}}
        values:
          of: type
          in: [motor, generatorOrMotor, motorOrCondenser, generatorOrCondenserOrMotor]
      - class: SynchronousMachine
        when: {has: {of: operatingMode, in: condenser}}
        values:
          of: type
          in: [condenser, generatorOrCondenser, motorOrCondenser, generatorOrCondenserOrMotor]
    digest: 102af7e37391
  C:456:SSH:TapChanger.step:value:
    description: Under an enabled discrete control, step must be a whole number.
    in: SSH
    class: TapChanger
    when:
      all:
        - has: {of: TapChangerControl/enabled, in: true}
        - has: {of: TapChangerControl/discrete, in: true}
    holds: step = floor(step)
    digest: 80f923485e68
  C:456:SV:SvPowerFlow.p:synchronousMachine:
    description: >-
      The solved active power of a machine should be within its curve, or else its unit's limits.
    severity: warning
    in: EQ
    class: SynchronousMachine
    when: {present: InitialReactiveCapabilityCurve}
    holds: >-
      min(InitialReactiveCapabilityCurve/^CurveData.Curve/xvalue)
      <= -^Terminal.ConductingEquipment/^SvPowerFlow.Terminal/p
      <= max(InitialReactiveCapabilityCurve/^CurveData.Curve/xvalue)
    otherwise:
      holds: >-
        GeneratingUnit/minOperatingP <= -^Terminal.ConductingEquipment/^SvPowerFlow.Terminal/p
        <= GeneratingUnit/maxOperatingP
    digest: 02958f80ad09
  C:456:SV:SvPowerFlow.q:synchronousMachine:
    description: >-
      The solved reactive power of a machine should be within its curve, or else its minQ and maxQ.
    severity: warning
    in: EQ
    class: SynchronousMachine
    when: {present: InitialReactiveCapabilityCurve}
    holds: >-
      min(InitialReactiveCapabilityCurve/^CurveData.Curve/y1value)
      <= -^Terminal.ConductingEquipment/^SvPowerFlow.Terminal/q
      <= max(InitialReactiveCapabilityCurve/^CurveData.Curve/y2value)
    otherwise:
      holds: minQ <= -^Terminal.ConductingEquipment/^SvPowerFlow.Terminal/q <= maxQ
    digest: 4ead22f1f18d
  C:456:SV:SvShuntCompensatorSections.sections:value:
    description: Under an enabled discrete control, sections must be a whole number.
    in: SV
    class: SvShuntCompensatorSections
    when:
      all:
        - has: {of: ShuntCompensator/RegulatingControl/enabled, in: true}
        - has: {of: ShuntCompensator/RegulatingControl/discrete, in: true}
    holds: sections = floor(sections)
    digest: e4ea65916203
  C:456:SV:SvSwitch:instance:
    description: In a solved model, each switch must have an SvSwitch.
    in: EQ
    class: Switch
    required: ^SvSwitch.Switch
    digest: f3f905d06440
  C:456:SV:SvTapStep.position:value:
    description: Under an enabled discrete control, a tap position must be a whole number.
    in: SV
    class: SvTapStep
    when:
      all:
        - has: {of: TapChanger/TapChangerControl/enabled, in: true}
        - has: {of: TapChanger/TapChangerControl/discrete, in: true}
    holds: position = floor(position)
    digest: ac868b5de331
  C:456:SV:SvVoltage.v:absoluteLimit:
    description: An energised node without voltage limits must be above 0.4 of its nominal voltage.
    in: SV
    class: SvVoltage
    when:
      present: TopologicalNode/^TopologicalIsland.TopologicalNodes
      absent: >-
        TopologicalNode/^ConnectivityNode.TopologicalNode/^Terminal.ConnectivityNode
        /^OperationalLimitSet.Terminal/^OperationalLimit.OperationalLimitSet
        /VoltageLimit.normalValue
    holds: v > 0.4 * TopologicalNode/BaseVoltage/nominalVoltage
    digest: 2b700af088d3
  C:456:SV:SvVoltage.v:limits:
    description: The voltage of an energised node must be within its low and high voltage limits.
    in: SV
    class: SvVoltage
    when: {present: TopologicalNode/^TopologicalIsland.TopologicalNodes}
    holds: >-
      max(TopologicalNode/^ConnectivityNode.TopologicalNode/^Terminal.ConnectivityNode
      /^OperationalLimitSet.Terminal
      /^OperationalLimit.OperationalLimitSet[OperationalLimitType/kind = lowVoltage]
      /VoltageLimit.value)
      <= v <=
      min(TopologicalNode/^ConnectivityNode.TopologicalNode/^Terminal.ConnectivityNode
      /^OperationalLimitSet.Terminal
      /^OperationalLimit.OperationalLimitSet[OperationalLimitType/kind = highVoltage]
      /VoltageLimit.value)
    digest: d8de43ba8b34
  C:456:TP:Terminal:switch:
    description: The two terminals of a retained switch must not be at the same topological node.
    in: EQ
    class: Switch
    when: {has: {of: retained, in: true}}
    unique:
      - ^Terminal.ConductingEquipment/TopologicalNode
      - ^Terminal.ConductingEquipment/ConnectivityNode/TopologicalNode
    digest: c5760920161c
  C:600:EQ:ACLineSegment:BaseVoltageDiff:
    description: >-
      The nominal voltages at the ends of a line segment must not differ by more than 10 %.
    in: EQ
    class: ACLineSegment
    holds: >-
      max(^Terminal.ConductingEquipment/TopologicalNode/BaseVoltage/nominalVoltage)
      <= 1.1 * min(^Terminal.ConductingEquipment/TopologicalNode/BaseVoltage/nominalVoltage)
    digest: 9fc0f377412a
  C:600:EQ:BoundaryPoint:bppl1Bppl2:
    description: A boundary point that a branch connects to must have an equivalent injection.
    class: BoundaryPoint
    when:
      refers:
        of: ConnectivityNode/^Terminal.ConnectivityNode/ConductingEquipment
        to: [ACLineSegment, EquivalentBranch, PowerTransformer, SeriesCompensator, Switch]
    refers:
      of: ConnectivityNode/^Terminal.ConnectivityNode/ConductingEquipment
      to: EquivalentInjection
    digest: f05bb5f0f3c9
  C:600:EQ:BoundaryPoint:bppl3:
    description: No branch in the files given connects to this boundary point.
    severity: info
    needs: EQ
    class: BoundaryPoint
    refers:
      of: ConnectivityNode/^Terminal.ConnectivityNode/ConductingEquipment
      to: [ACLineSegment, EquivalentBranch, PowerTransformer, SeriesCompensator, Switch]
    digest: 51a94f9101c7
  C:600:EQ:RegulatingControl:point:
    description: An enabled control and its equipment must be in the same topological island.
    in: SSH
    class: RegulatingControl
    when: {has: {of: enabled, in: true}}
    holds: >-
      Terminal/ConnectivityNode/TopologicalNode/^TopologicalIsland.TopologicalNodes
      = ^RegulatingCondEq.RegulatingControl/^Terminal.ConductingEquipment
      /ConnectivityNode/TopologicalNode/^TopologicalIsland.TopologicalNodes
      | ^TapChanger.TapChangerControl/RatioTapChanger.TransformerEnd/Terminal
      /ConnectivityNode/TopologicalNode/^TopologicalIsland.TopologicalNodes
      | ^TapChanger.TapChangerControl/PhaseTapChanger.TransformerEnd/Terminal
      /ConnectivityNode/TopologicalNode/^TopologicalIsland.TopologicalNodes
    digest: 44f7759d6f20
  C:600:EQ:Terminal:EXCH8TopologicalNode:
    description: The terminal of a regulating control must have a topological node.
    in: EQ
    class: RegulatingControl
    when: {present: Terminal}
    required: Terminal/TopologicalNode
    digest: 13a68c9d36a7
  C:600:SV:SvShuntCompensatorSections.sections:SV__4:
    description: >-
      A shunt compensator that does not regulate must be solved with the sections that it was given.
    in: SSH
    class: ShuntCompensator
    when:
      has: {of: ^SvStatus.ConductingEquipment/inService, in: true}
      at_least_one:
        - has: {of: controlEnabled, in: false}
        - has: {of: RegulatingControl/enabled, in: false}
    holds: sections = ^SvShuntCompensatorSections.ShuntCompensator/sections
    digest: f4acf3813a17
  C:600:SV:SvShuntCompensatorSections:SV__4:
    description: An energised shunt compensator must have an SvShuntCompensatorSections.
    in: EQ
    class: ShuntCompensator
    when:
      has: {of: ^SvStatus.ConductingEquipment/inService, in: true}
      present: >-
        ^Terminal.ConductingEquipment/ConnectivityNode/TopologicalNode
        /^TopologicalIsland.TopologicalNodes
    required: ^SvShuntCompensatorSections.ShuntCompensator
    digest: 877fe01e65ff
  C:600:SV:SvStatus:SV__4:
    description: Conducting equipment in a topological island must have an SvStatus.
    in: EQ
    class: ConductingEquipment
    when:
      absent: ^SvStatus.ConductingEquipment
      present: >-
        ^Terminal.ConductingEquipment/ConnectivityNode/TopologicalNode
        /^TopologicalIsland.TopologicalNodes
    required: ^SvStatus.ConductingEquipment
    digest: 4f31687aebfc
  C:600:SV:SvSwitch:SV__4:
    description: An energised retained switch must have an SvSwitch.
    in: EQ
    class: Switch
    when:
      all:
        - has: {of: retained, in: true}
        - has: {of: ^SvStatus.ConductingEquipment/inService, in: true}
      present: >-
        ^Terminal.ConductingEquipment/ConnectivityNode/TopologicalNode
        /^TopologicalIsland.TopologicalNodes
    required: ^SvSwitch.Switch
    digest: e9fd951a9d0b
  C:600:SV:SvTapStep.position:SV__4:
    description: A tap changer that does not regulate must be solved at the step that it was given.
    in: SSH
    class: [RatioTapChanger, PhaseTapChanger]
    when:
      has:
        of: >-
          RatioTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer
          /^SvStatus.ConductingEquipment/inService
          | PhaseTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer
          /^SvStatus.ConductingEquipment/inService
        in: true
      at_least_one:
        - has: {of: controlEnabled, in: false}
        - has: {of: TapChangerControl/enabled, in: false}
    holds: step = ^SvTapStep.TapChanger/position
    digest: 7ba9a79e243f
  C:600:SV:SvTapStep:SV__4:
    description: The tap changer of an energised transformer must have an SvTapStep.
    in: EQ
    class: [RatioTapChanger, PhaseTapChanger]
    when:
      has:
        of: >-
          RatioTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer
          /^SvStatus.ConductingEquipment/inService
          | PhaseTapChanger.TransformerEnd/PowerTransformerEnd.PowerTransformer
          /^SvStatus.ConductingEquipment/inService
        in: true
      present: >-
        RatioTapChanger.TransformerEnd/Terminal/ConnectivityNode/TopologicalNode
        /^TopologicalIsland.TopologicalNodes
        | PhaseTapChanger.TransformerEnd/Terminal/ConnectivityNode/TopologicalNode
        /^TopologicalIsland.TopologicalNodes
    required: ^SvTapStep.TapChanger
    digest: 0407cb20d566
  C:600:SV:SvVoltage:SV__4:
    description: A node in a topological island must have an SvVoltage.
    in: TP
    class: TopologicalNode
    when: {present: ^TopologicalIsland.TopologicalNodes}
    required: ^SvVoltage.TopologicalNode
    digest: 6a50e6c1109a
  R:456:SV:SvPowerFlow:instance:
    description: An energised injection or shunt must have an SvPowerFlow at its terminal.
    in: EQ
    class: [EnergyConsumer, EnergySource, EquivalentInjection, ExternalNetworkInjection,
      PowerElectronicsConnection, RotatingMachine, ShuntCompensator, StaticVarCompensator]
    when:
      has: {of: ^SvStatus.ConductingEquipment/inService, in: true}
      present: >-
        ^Terminal.ConductingEquipment/ConnectivityNode/TopologicalNode
        /^TopologicalIsland.TopologicalNodes
    required: ^Terminal.ConductingEquipment/^SvPowerFlow.Terminal
    digest: 76e8be1d1699
