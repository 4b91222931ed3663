format: 1
name: CGMES
keyword: CGMES
version: "2.4.15"
iri: urn:cimbind:CGMES/2.4.15
description: A grid model as one set of objects, each with the fields of all these profiles.
publisher: ENTSO-E

# A profile that defines objects stands before those that describe them.
combines: [EQ@2.4.15, EQ_BD@2.4.15, SSH@2.4.15, TP@2.4.15, TP_BD@2.4.15, SV@2.4.15, DL@2.4.15,
  GL@2.4.15]
carries: [DY@2.4.15]

# The set goes on in dynamics/2.4.15.yaml and file_header/2.4.15.yaml.
rule_sets:
  quality:
    description: >-
      These are rules of CGMES 3.0, as warnings. They are not official for CGMES 2.4.15, and they
      are not ENTSO-E's QoCDC rules.
    severity: warning
    take:
      EQ@3.0: EQ
      SC@3.0: EQ
      OP@3.0: EQ
      EQBD@3.0: EQ_BD
      SSH@3.0: SSH
      TP@3.0: TP
      SV@3.0: SV
      DL@3.0: DL
      GL@3.0: GL
      CGMES@3.0: ~

    variants:
      # Other names.
      C:301:EQ:*Limit.normalValue:valueRange: {terms: {normalValue: value}}
      C:301:EQ:LimitKind.*: {terms: {kind: limitType}}
      C:301:SV:VsConverter.uv:valueRange: {terms: {uv: uf}}
      C:456:SV:SvVoltage.v:*:
        terms:
          kind: limitType
          VoltageLimit.normalValue: VoltageLimit.value
          ^ConnectivityNode.TopologicalNode/^Terminal.ConnectivityNode: ^Terminal.TopologicalNode
      C:456:SV:SvVoltage.v:limits:
        when:
          present:
            - TopologicalNode/^TopologicalIsland.TopologicalNodes
            - >-
              TopologicalNode/^Terminal.TopologicalNode/^OperationalLimitSet.Terminal
              /^OperationalLimit.OperationalLimitSet/VoltageLimit.value

      # Other files.
      C:301:SSH:EnergySource.voltage*: {in: EQ}
      C:301:SSH:*Limit.value:valueRange: {in: EQ}

      # An SV file often does not name its SSH file. The EQ file is of one model with both.
      C:456:SV:SvTapStep.position:value:
        in: EQ
        class: TapChanger
        terms:
          TapChanger/TapChangerControl: TapChangerControl
          position: ^SvTapStep.TapChanger/position
      C:456:SV:SvShuntCompensatorSections.sections:value:
        in: EQ
        class: ShuntCompensator
        terms:
          ShuntCompensator/RegulatingControl: RegulatingControl
          sections: ^SvShuntCompensatorSections.ShuntCompensator/sections

      # Each terminal names its topological node, and a bus-branch model has no connectivity nodes.
      C:456:SSH:NA:angleReference:
        checks:
          - description: A machine with referencePriority 1 must be at an island's angle reference.
            in: SSH
            class: SynchronousMachine
            when: {has: {of: referencePriority, in: 1}}
            required: >-
              ^Terminal.ConductingEquipment/TopologicalNode
              /^TopologicalIsland.AngleRefTopologicalNode
          - description: At most one machine with referencePriority 1 may be at an angle reference.
            in: TP
            class: TopologicalNode
            when: {present: ^TopologicalIsland.AngleRefTopologicalNode}
            holds: >-
              count(^Terminal.TopologicalNode
              /ConductingEquipment[SynchronousMachine.referencePriority = 1]) <= 1
      C:600:EQ:RegulatingControl:point: {terms: {ConnectivityNode/TopologicalNode: TopologicalNode}}
      C:452:EQ:RegulatingControl.targetValue:tapChanger:
        terms:
          ConnectivityNode/ConnectivityNodeContainer/VoltageLevel.BaseVoltage:
            TopologicalNode/BaseVoltage
      # Models of both kinds may meet at a boundary node, whose container is a line.
      C:600:EQ:Terminal:EXCH8ConnectivityNode:
        description: In a node-breaker part of a model, a terminal must have a connectivity node.
        when:
          present: TopologicalNode/^Terminal.TopologicalNode/ConnectivityNode
          not: {refers: {of: TopologicalNode/ConnectivityNodeContainer, to: Line}}
      C:301:EQ:RegulatingControl:terminalConnectivityNode:
        when:
          present: Terminal/TopologicalNode/^Terminal.TopologicalNode/ConnectivityNode
          not: {refers: {of: Terminal/TopologicalNode/ConnectivityNodeContainer, to: Line}}

      # Equipment has no inService, and few have an SvStatus. It is in service if it is connected.
      C:456:SSH:RotatingMachine*: {terms: {inService: ^Terminal.ConductingEquipment/connected}}
      C:600:SV:SvShuntCompensatorSections*: &connected
        terms:
          ^SvStatus.ConductingEquipment/inService: ^Terminal.ConductingEquipment/connected
          ConnectivityNode/TopologicalNode: TopologicalNode
      C:600:SV:SvTapStep*: *connected
      R:456:SV:SvPowerFlow:instance: *connected
      C:456:SV:SvPowerFlow.?:synchronousMachine:
        terms: {^Terminal.ConductingEquipment: "^Terminal.ConductingEquipment[connected = true]"}

      # A boundary point is a connectivity node in EQ_BD, and a topological node in TP_BD.
      C:301:EQBD:BoundaryPoint.*: {class: ConnectivityNode}
      C:301:EQ:BoundaryPoint.*: {class: TopologicalNode, in: TP_BD}
      C:600:EQ:BoundaryPoint:*:
        class: TopologicalNode
        in: TP_BD
        terms: {ConnectivityNode/^Terminal.ConnectivityNode: ^Terminal.TopologicalNode}
      C:301:SSH:ControlArea:netInterchangeCalculation:
        terms:
          Terminal[ConnectivityNode/^BoundaryPoint.ConnectivityNode]: Terminal

      # The part of a rule for which this release has the terms.
      C:301:EQ:DCConductingEquipment.ratedUdc:valueRange:
        class: ~
        range: ~
        checks:
          - {class: DCSeriesDevice, range: {of: ratedUdc, above: 0}}
          - {class: DCShunt, range: {of: ratedUdc, above: 0}}
      C:301:EQ:Length:valueRange:
        checks:
          - {class: ACLineSegment, range: {of: length, min: 0}}
          - {class: DCLineSegment, range: {of: length, min: 0}}
      C:301:EQ:LimitKind.patl:numberOfLimitType:
        checks:
          - description: A set must have only one limit of a type of the kind patl.
            class: OperationalLimitType
            when: {has: {of: limitType, in: patl}}
            unique: ^OperationalLimit.OperationalLimitType/OperationalLimitSet
      C:452:EQ:OperationalLimitSet:limits:
        checks:
          - description: The terminal of a limit set must belong to its conducting equipment.
            class: OperationalLimitSet
            when: {refers: {of: Equipment, to: ConductingEquipment}}
            count: {of: Equipment|Terminal/Terminal.ConductingEquipment, mult: 1}
      C:600:GL:NA:position: {forbidden: ~}

    leave_out:
      C:301:*:BatteryUnit.*: &no-class CGMES 2.4.15 does not have the class.
      C:301:EQ:PowerElectronicsConnection.*: *no-class
      C:452:EQ:AuxilaryEquipment:containment: *no-class
      C:452:EQ:Clamp:*: *no-class
      C:452:EQ:Cut:containment: *no-class
      C:452:EQ:Fuse:containment: *no-class
      C:452:EQ:Jumper:containment: *no-class
      C:*:SV:SvSwitch:*: *no-class

      C:301:EQ:OperationalLimitType.*:usage: &no-property CGMES 2.4.15 does not have the property.
      C:301:EQBD:BoundaryPoint.isExcludedFromAreaInterchange:requiredTieFlow: *no-property
      C:301:SSH:RegulatingControl:requiredAttributes: *no-property
      C:301:SSH:VsConverter.targetPWMfactor:valueRange: *no-property
      C:301:SSH:VsConverter.targetPhasePcc:valueRange: *no-property
      C:301:SSH:VsConverter.targetPowerFactorPcc:valueRange: *no-property
      C:301:SSH:VsPpccControlKind.phasePcc:*: *no-property
      C:301:SSH:VsQpccControlKind.powerFactorPcc:*: *no-property
      C:301:SSH:VsQpccControlKind.pulseWidthModulation:*: *no-property
      C:600:EQ:EquivalentInjection.regulationCapability:notHvdc:
        CGMES 2.4.15 does not say whether a boundary point is for direct current.

      C:600:SV:SvStatus:SV__4: CGMES 2.4.15 tells by the terminals whether equipment is in service.
      C:456:SSH:EnergySource:EnergySourcePQ:
        In CGMES 2.4.15 these values describe the equipment, and are no input of a power flow.
      C:600:ALL:NA:GENC4: Many CGMES 2.4.15 models have no UUIDs, and each object would get a note.
      C:301:OP:AccumulatorValue.value:valueRange: It has no tests in CGMES 3.0.

      C:*:IdentifiedObject.name:stringLength: &always CGMES 2.4.15 is always checked for this.
      C:*:IdentifiedObject.description:stringLength: *always
      C:600:ALL:NA:FBOD4: *always
      C:600:ALL:NA:GENC1: *always
      C:600:ALL:NA:HGEN2: *always
