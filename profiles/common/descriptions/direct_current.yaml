# HVDC links and their converters.
format: 1

descriptions:
  ACDCConverter:
    A three-phase valve unit that converts between AC and DC, with its controls, reactors and
    auxiliaries.
  ACDCConverter.baseS:
    The power that the pole's per-unit values refer to. Above zero since CGMES 3.0.
  ACDCConverter.idleLoss: What the pole loses when it transfers nothing. Above zero since CGMES 3.0.
  ACDCConverter.maxUdc: The highest DC voltage it should run at. Above zero since CGMES 3.0.
  ACDCConverter.minUdc: The lowest DC voltage it should run at. Above zero since CGMES 3.0.
  ACDCConverter.numberOfValves: How many valves it has, for working out its losses.
  ACDCConverter.ratedUdc:
    The DC voltage it is built for (UdN). A bipole rated 200 kV has 400 kV between its lines. Above
    zero since CGMES 3.0.
  ACDCConverter.resistiveLoss:
    The resistance that gives the part of poleLossP which grows with the square of the DC current.
    Above zero since CGMES 3.0.
  ACDCConverter.switchingLoss:
    The factor for the part of poleLossP that is proportional to the DC current, relative to baseS.
    Above zero since CGMES 3.0.
  ACDCConverter.valveU0: The voltage lost across one conducting valve, for working out its losses.
  ACDCConverter.PccTerminal:
    "Its point of common coupling: usually the terminal of its transformer or switch nearest the AC
    grid."
  ACDCConverter.maxP: The upper bound of its active power. A capability curve takes precedence.
  ACDCConverter.minP: The lower bound of its active power. A capability curve takes precedence.
  ACDCConverter.DirectCurrentController: What controls it.
  ACDCConverter.p:
    Active power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  ACDCConverter.q:
    Reactive power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  ACDCConverter.targetPpcc:
    The active power to hold where it couples to the AC grid. Positive out of the node, as for a
    load.
  ACDCConverter.targetUdc: The DC voltage to hold. Above zero since CGMES 3.0.
  ACDCConverter.idc: The DC current (Id) that the power flow gave.
  ACDCConverter.poleLossP:
    "The pole's losses in the solution: the idle loss, plus switchingLoss times the DC current's
    size, plus resistiveLoss times its square. Above zero since CGMES 3.0."
  ACDCConverter.uc:
    The voltage between phases on the valves' AC side, as the power flow gave it. Above zero since
    CGMES 3.0.
  ACDCConverter.udc: The DC voltage (Ud) that the power flow gave. Above zero since CGMES 3.0.

  ACDCConverterDCTerminal: An end on the DC side of a converter. Its AC side has ordinary terminals.
  ACDCConverterDCTerminal.polarity:
    Its usual polarity. A converter with two has a positive and a negative one; with three, a middle
    one too.
  ACDCConverterDCTerminal.DCConductingEquipment: The converter whose end it is.

  DCPolarityKind: The polarities of a converter's DC terminals.
  DCPolarityKind.middle:
    The midpoint of a bipole or symmetric monopole, which may be earthed or have a return conductor.

  CsConverter: A current source (line-commutated) converter, whose firing angle sets its DC voltage.
  CsConverter.maxAlpha: The largest firing angle allowed. Above zero since CGMES 3.0.
  CsConverter.minAlpha: The smallest firing angle allowed. Above zero since CGMES 3.0.
  CsConverter.maxGamma: The largest extinction angle allowed. Above zero since CGMES 3.0.
  CsConverter.minGamma: The smallest extinction angle allowed. Above zero since CGMES 3.0.
  CsConverter.maxIdc: The highest DC current it should run at. Above zero since CGMES 3.0.
  CsConverter.minIdc: The lowest DC current it should run at. Above zero since CGMES 3.0.
  CsConverter.ratedIdc: The DC current it is built for (IdN). Above zero since CGMES 3.0.
  CsConverter.operatingMode: Whether it works as a rectifier or as an inverter.
  CsConverter.pPccControl: What it holds in order to control active power.
  CsConverter.targetAlpha:
    "The firing angle to hold. Since CGMES 3.0: above zero, from minAlpha to maxAlpha, and only for
    a rectifier whose taps move continuously."
  CsConverter.targetGamma:
    "The extinction angle to hold. Since CGMES 3.0: above zero, from minGamma to maxGamma, and only
    for an inverter whose taps move continuously."
  CsConverter.targetIdc: The DC current to hold. Above zero since CGMES 3.0.
  CsConverter.alpha:
    The firing angle that the power flow gave, for a rectifier usually 10 to 18. Above zero since
    CGMES 3.0.
  CsConverter.gamma:
    The extinction angle that the power flow gave, for an inverter usually 17 to 20. Above zero
    since CGMES 3.0.

  CsOperatingModeKind: The direction in which a current source converter works.
  CsOperatingModeKind.inverter: "From DC to AC: the end that receives."
  CsOperatingModeKind.rectifier: "From AC to DC: the end that sends."

  CsPpccControlKind: What a current source converter holds in order to control active power.
  CsPpccControlKind.activePower: It holds targetPpcc on the AC side.
  CsPpccControlKind.dcCurrent: It holds targetIdc.
  CsPpccControlKind.dcVoltage: It holds targetUdc.

  VsConverter:
    A voltage source converter (VSC), which controls active and reactive power separately.
  VsConverter.maxModulationIndex:
    The highest ratio of its AC voltage to its DC voltage, usually below 1.
  VsConverter.maxValveCurrent:
    The most current a valve may carry, from which its capability follows.
  VsConverter.CapabilityCurve: Its reactive limits as they vary with active power.
  VsConverter.droop:
    How far the DC voltage gives way as active power changes. In CGMES 3.0 it is D [kV/MW] * Sb /
    Ubdc, and above zero; in 2.4.15, D [kV^2/MW] * Sb / Ubdc^2.
  VsConverter.droopCompensation:
    A resistance that makes up for the voltage drop to a remote bus whose voltage it holds. Above
    zero since CGMES 3.0.
  VsConverter.pPccControl: How it controls active power or DC voltage.
  VsConverter.qPccControl: How it controls reactive power.
  VsConverter.qShare:
    Its share of reactive power when parallel converters hold one AC voltage. Not negative since
    CGMES 3.0.
  VsConverter.targetQpcc:
    The reactive power to hold where it couples to the AC grid. Positive out of the node, as for a
    load.
  VsConverter.targetUpcc:
    The voltage to hold where it couples to the AC grid. Above zero since CGMES 3.0.
  VsConverter.targetPowerFactorPcc:
    The power factor to hold where it couples to the AC grid. Above zero.
  VsConverter.targetPhasePcc: The phase angle to hold where it couples to the AC grid. Above zero.
  VsConverter.targetPWMfactor: The size of the modulation factor to apply. Above zero.
  VsConverter.delta:
    The angle between uc and uv (uf, in 2.4.15) in the solution. Not negative since CGMES 3.0.
  VsConverter.uf: The voltage at its filter bus, as the power flow gave it.
  VsConverter.uv:
    The voltage between phases on its transformer's valve side, as the power flow gave it. Above
    zero.

  VsCapabilityCurve:
    A voltage source converter's lowest (y1) and highest (y2) reactive power against its active
    power (x).
  VsCapabilityCurve.referenceVoltage: The voltage that the curve assumes.
  VsCapabilityCurve.VsConverter: The converter whose limits it gives.

  VsPpccControlKind: How a voltage source converter controls active power or DC voltage.
  VsPpccControlKind.pPcc: It holds targetPpcc.
  VsPpccControlKind.udc: It holds targetUdc, and the power follows.
  VsPpccControlKind.pPccAndUdcDroop:
    It trades targetPpcc against its own DC voltage along the droop.
  VsPpccControlKind.pPccAndUdcDroopPilot:
    It trades targetPpcc along the droop against a pilot voltage, which the stations of a
    multi-terminal grid share.
  VsPpccControlKind.pPccAndUdcDroopWithCompensation:
    It trades targetPpcc along the droop against the DC voltage of a common node, estimated with
    droopCompensation.
  VsPpccControlKind.phasePcc: It holds targetPhasePcc.

  VsQpccControlKind: How a voltage source converter controls reactive power.
  VsQpccControlKind.powerFactorPcc: It holds targetPowerFactorPcc.
  VsQpccControlKind.pulseWidthModulation:
    "It holds nothing: targetPWMfactor and targetPhasePcc set the modulation directly."
  VsQpccControlKind.reactivePcc: It holds targetQpcc.
  VsQpccControlKind.voltagePcc: It holds targetUpcc.

  DCEquipmentContainer: Holds DC nodes, and both AC and DC equipment.

  DCConverterUnit:
    "All that works as one between the AC and the DC point of coupling: converters, their
    transformers, controls and switches."
  DCConverterUnit.operationMode:
    Whether it runs as a bipole or a monopole, and how the current returns.
  DCConverterUnit.Substation: The substation it stands in.
  DCConverterUnit.DCSubstation: The converter station it stands in.
  DCConverterUnit.DCPole: The pole it is part of.
  DCConverterUnit.ACPointOfCommonCoupling: Where it meets the AC grid.
  DCConverterUnit.DCPointOfCommonCoupling: Where it meets the DC line.

  DCConverterOperatingModeKind: The ways of running an HVDC bipole.
  DCConverterOperatingModeKind.bipolar: Both poles carry current.
  DCConverterOperatingModeKind.monopolarMetallicReturn:
    One pole, with the current coming back through a conductor.
  DCConverterOperatingModeKind.monopolarGroundReturn:
    One pole, with the current coming back through the earth.

  DCLine: Holds the overhead lines and cables between converter stations.
  DCLine.Region: The sub-region it lies in.
  DCLine.DCPole: The pole it is part of.

  DCConductingEquipment: Equipment that direct current flows through, connected by DC terminals.
  DCConductingEquipment.ratedUdc: The DC voltage it is built for. Above zero.
  DCConductingEquipment.ratedCurrent:
    The most current it can carry without a time limit. Above zero.

  DCBaseTerminal:
    One end of a piece of DC equipment or of a converter's DC side. It never joins an AC node.
  DCBaseTerminal.DCNode: The node it is wired to, with no impedance between.
  DCBaseTerminal.DCTopologicalNode: The DC bus it is on.

  DCTerminal: One end of a piece of DC equipment other than a converter.
  DCTerminal.DCConductingEquipment: The equipment whose end it is.

  DCNode: A point where DC terminals meet, with no impedance between them.
  DCNode.DCEquipmentContainer: The converter unit or line that holds it.
  DCNode.DCTopologicalNode: The DC bus it is part of, which may change when switches do.

  DCTopologicalNode: "A bus on the DC side: the DC nodes that closed switches join."
  DCTopologicalNode.DCEquipmentContainer: The converter unit or line that holds it.

  DCLineSegment: A stretch of overhead line or cable for direct current.
  DCLineSegment.resistance: Its series resistance, end to end. Above zero in CGMES 3.0.
  DCLineSegment.inductance: Its series inductance, which is small beside a smoothing reactor's.
  DCLineSegment.capacitance: Its shunt capacitance, which only matters for a cable.
  DCLineSegment.length: How long the segment is.
  DCLineSegment.PerLengthParameter: Its electrical data for a unit of length.

  PerLengthDCLineParameter: The electrical data of a DC line, for a unit of length.
  PerLengthDCLineParameter.resistance: The series resistance of a unit length.
  PerLengthDCLineParameter.inductance: The series inductance of a unit length.
  PerLengthDCLineParameter.capacitance:
    The shunt capacitance of a unit length, which only matters for a cable.

  DCBusbar: A conductor that joins equipment on the DC side of a station.

  DCChopper:
    A low resistance in the DC circuit that balances the voltages, usually between both poles and
    earth.

  DCGround: A connection to earth on the DC side.
  DCGround.r: The resistance of the path to earth.
  DCGround.inductance: The inductance of the path to earth.

  DCSeriesDevice: A device in series on the DC side, usually a smoothing or filter reactor.
  DCSeriesDevice.resistance: Its resistance in series.
  DCSeriesDevice.inductance: Its inductance in series.
  DCSeriesDevice.ratedUdc: The DC voltage it is built for.

  DCShunt: A device across the DC side, usually a filter.
  DCShunt.resistance: Its resistance in shunt.
  DCShunt.capacitance: Its capacitance in shunt.
  DCShunt.ratedUdc: The DC voltage it is built for.

  DCSwitch: Any device that opens or closes a DC circuit.
  DCSwitch.open: Whether it counts as open when buses are formed.
  DCSwitch.locked: Whether it is locked in position. If open is true as well, it is locked open.

  DCBreaker: A switch that interrupts direct current.

  DCDisconnector: A switch that isolates part of a DC circuit.

  DCHighSpeedSwitch:
    A DC switch that acts within a second. It may divert current to a parallel path, but need not
    interrupt any.

  DCBypassSwitch:
    A fast switch across a valve group, which shunts it while it is taken out of service.

  DCCommutationSwitch: A fast switch that diverts load current into a parallel path.

  DCConverterParallelingSwitch:
    A fast switch in series with one of several parallel converters, which connects or removes it
    without disturbing the rest.

  DCEarthReturnTransferSwitch:
    Moves the return current from the metallic conductor to the earth. It cannot clear a fault.

  DCMetalicReturnSwitch:
    Moves the return current from the earth to the metallic conductor. It cannot clear a fault.

  DCLineParallelingSwitch:
    A switch in a pole conductor that puts lines in parallel, or goes back to one, under load.

  DCNeutralBusGroundingSwitch:
    Earths a bipole's neutral bus in the station for a while, when the electrode line is broken.

  DCNeutralBusSwitch:
    A switch in a bipole's neutral bus that, on a fault, diverts current to the electrode line,
    return conductor or earth.

  DCHarmonicFilter: Reduces the ripple on a DC line or electrode line.

  DCSmoothingReactor:
    A reactor in series with a converter, which evens out the direct current and damps its
    transients.

  DCSmoothingReactorArrester: A surge arrester across a smoothing reactor.

  DCSubstation:
    "A converter station: the converter units at one site, with their filters, reactors and
    controls."
  DCSubstation.isTapping:
    Whether it only taps the link, mostly as an inverter that is much smaller than the rectifiers.
  DCSubstation.Substation: The substation it stands in.

  DCSubstationBipole: As much of a bipole as lies in one converter station.
  DCSubstationBipole.DCSubstation: The station it lies in.

  DCSubstationPole: As much of a pole as lies in one converter station.
  DCSubstationPole.DCSubstation: The station it lies in.

  DCSystem: A whole DC link or grid, which carries power between two or more AC buses.
  DCSystem.directionKind: Whether power can go one way or both.
  DCSystem.transmissionKind: How it is laid out, such as back to back or with several terminals.

  DCSystemDirectionKind: Whether a DC system carries power one way or both.
  DCSystemDirectionKind.bidirectional:
    Both ways. With several terminals, one station that can do so is enough.
  DCSystemDirectionKind.unidirectional: One way only.

  BipolarDCSystem: A DC system with one pole above earth potential and one below.
  BipolarDCSystem.isRigid:
    Whether it lacks a neutral path between the stations, so that both poles carry the same current
    and stop together.

  DCBiPole: Two poles of opposite polarity, each of which can run alone.
  DCBiPole.BipolarDCSystem: The system it is part of.

  DCPole: The converters and lines of a DC system that share one polarity.
  DCPole.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  DCPole.normalParticipationFactor:
    Its usual weight when power is divided among a group. Above zero. When sharing, each gets its
    factor over the sum of all; by priority, the lowest number is served first.
  DCPole.DCTieCorridor: The corridor it belongs to.
  DCPole.DCLine: The line that it runs over.
  DCPole.AsymmetricMonopolarDCSystem: The asymmetric monopole whose pole it is.
  DCPole.DCBiPole: The bipole of which it is one half.
  DCPole.maxEconomicP:
    The top of its economic range, which should not be above its operating maximum.
  DCPole.minEconomicP:
    The bottom of its economic range, which must not be below its operating minimum.
  DCPole.longPF: Its weight in economic dispatch over the long term.
  DCPole.shortPF: Its weight in economic dispatch over the short term.
  DCPole.p: Its active power. Positive out of the node, as for a load.

  ACPointOfCommonCoupling: Where a converter station meets the AC grid.
  ACPointOfCommonCoupling.ConnectivityNode: The node at that place.

  DCPointOfCommonCoupling: Where a converter station meets the DC line.
  DCPointOfCommonCoupling.DCNode: The node at that place.

  DCSystemTransmissionKind: The layouts of a DC system.
  DCSystemTransmissionKind.backToBack: Both converters are at one site, with no line between.
  DCSystemTransmissionKind.twoTerminal: Two stations, joined by DC lines.
  DCSystemTransmissionKind.multiTerminal: Three or more stations, joined by DC lines.

  MonopolarDCSystem: A DC system that has a single pole.
  MonopolarDCSystem.isSymmetrical:
    Whether its two conductors have equal and opposite voltages to earth, from one converter in each
    station.
