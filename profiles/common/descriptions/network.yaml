# What the grid is built of: containers, nodes, terminals, lines and switches.
format: 1

descriptions:
  IdentifiedObject: Anything with a lasting identifier and perhaps a name.
  IdentifiedObject.mRID: The identifier that stays with the object, usually a UUID.
  IdentifiedObject.name: What people call it. It need not be unique.
  IdentifiedObject.description: Free text for people.
  IdentifiedObject.energyIdentCodeEic: Its Energy Identification Code (EIC), of 16 characters.
  IdentifiedObject.shortName: A name for people, of at most 12 characters.
  IdentifiedObject.aliasName:
    Another name for people, which need not be unique. A Name object is preferred.
  IdentifiedObject.ObjectType: The kind of object that it is registered as.

  PowerSystemResource:
    "Any part of the power system: a device, a container of devices, or an area. It may have
    measurements."

  Equipment: A physical device in the grid.
  Equipment.aggregate:
    Whether it stands for several devices merged into one, such as parallel transformers. Not for
    the Equivalent classes.
  Equipment.EquipmentContainer: The bay, voltage level, substation or line that holds it.
  Equipment.normallyInService:
    Whether it is usually available. If false, calculations act as if it were not there.
  Equipment.inService:
    Whether it is available, which need not mean energised. If false, calculations act as if it were
    not there.
  Equipment.networkAnalysisEnabled:
    Whether grid calculations take it into account. If absent, they do.
  Equipment.Circuit: The circuit it is a member of.
  Equipment.AggregatedEquipment: The merged equipment that stands for this detailed one.
  Equipment.UnplannedOutage: The outage in which it tripped.

  ConductingEquipment: AC equipment that current flows through, connected by terminals.
  ConductingEquipment.BaseVoltage:
    Its nominal voltage. Only given if it has just one and lies in no voltage level; never for a
    transformer.

  ConnectivityNodeContainer: Anything that can hold nodes.

  EquipmentContainer: Anything that can hold equipment, such as a substation, bay or line.

  GeographicalRegion: The largest division of a model by geography, often a country.

  SubGeographicalRegion: A part of a geographical region, which holds substations and lines.
  SubGeographicalRegion.Region: The larger region it lies in.

  Substation: A site where bulk power is switched or transformed, not made or used.
  Substation.Region: The sub-region it lies in.
  Substation.SchedulingArea: The scheduling area it lies in.

  VoltageLevel: The switchgear of a substation that works at one voltage.
  VoltageLevel.highVoltageLimit:
    The highest voltage allowed on all that it holds. A VoltageLimit, if there is one, takes
    precedence.
  VoltageLevel.lowVoltageLimit:
    The lowest voltage allowed on all that it holds. A VoltageLimit, if there is one, takes
    precedence.
  VoltageLevel.BaseVoltage: The nominal voltage of all that it holds.
  VoltageLevel.Substation: The site it is part of.

  Bay: A module of a substation, such as the switches, relays and meters of one feeder.
  Bay.VoltageLevel: The switchgear it is part of.

  Line: Holds the parts of a transmission line that lie outside substations.
  Line.Region: The sub-region it lies in.
  Line.ACTieCorridor: The corridor of tie lines it belongs to.
  Line.SchedulingArea: The scheduling area it lies in.

  BaseVoltage: A nominal voltage level of the grid.
  BaseVoltage.nominalVoltage:
    The voltage that per-unit values refer to, such as 400. Above zero since CGMES 3.0.

  ACDCTerminal: One end of a piece of AC or DC equipment.
  ACDCTerminal.sequenceNumber:
    Which end of the equipment it is, counting from 1. A branch starts at end 1.
  ACDCTerminal.BusNameMarker: What gives a name to the bus at this end.
  ACDCTerminal.connected:
    In a bus-branch model, whether this end is joined to its bus. A line may be open at one end
    only.

  Terminal: One end of a piece of AC equipment.
  Terminal.phases:
    The phases it normally carries. If absent, all three; in CGMES 3.0, N for earthing equipment.
  Terminal.ConductingEquipment: The equipment whose end it is.
  Terminal.ConnectivityNode: The node it is wired to, with no impedance between.
  Terminal.TopologicalNode: The bus it is on. With this, a model can do without connectivity nodes.

  ConnectivityNode: A point where AC terminals meet, with no impedance between them.
  ConnectivityNode.ConnectivityNodeContainer: The voltage level, bay or line that holds it.
  ConnectivityNode.TopologicalNode: The bus it is part of, which may change when switches do.
  ConnectivityNode.boundaryPoint: Whether the models of two operators meet at this node.
  ConnectivityNode.fromEndIsoCode:
    The country on the From side of the boundary, as two letters of ISO 3166.
  ConnectivityNode.toEndIsoCode:
    The country on the To side of the boundary, as two letters of ISO 3166.
  ConnectivityNode.fromEndName:
    For a boundary point, the substation on the From side of its tie line, or the element on that
    side if it lies in a substation. At most 32 characters.
  ConnectivityNode.toEndName:
    For a boundary point, the substation on the To side of its tie line, or the element on that side
    if it lies in a substation. At most 32 characters.
  ConnectivityNode.fromEndNameTso:
    The TSO on the From side of a boundary point. At most 32 characters.
  ConnectivityNode.toEndNameTso: The TSO on the To side of a boundary point. At most 32 characters.

  TopologicalNode:
    "A bus: the nodes that closed switches join at present. In a planning model it is drawn by
    hand."
  TopologicalNode.BaseVoltage: The nominal voltage of the bus.
  TopologicalNode.ConnectivityNodeContainer: The voltage level or other container that holds it.
  TopologicalNode.ReportingGroup: The group under which reports list it.
  TopologicalNode.boundaryPoint: Whether the models of two operators meet at this node.
  TopologicalNode.fromEndIsoCode:
    The country on the From side of the boundary, as two letters of ISO 3166.
  TopologicalNode.toEndIsoCode:
    The country on the To side of the boundary, as two letters of ISO 3166.
  TopologicalNode.fromEndName:
    For a boundary point, the substation on the From side of its tie line, or the element on that
    side if it lies in a substation. At most 32 characters.
  TopologicalNode.toEndName:
    For a boundary point, the substation on the To side of its tie line, or the element on that side
    if it lies in a substation. At most 32 characters.
  TopologicalNode.fromEndNameTso:
    The TSO on the From side of a boundary point. At most 32 characters.
  TopologicalNode.toEndNameTso: The TSO on the To side of a boundary point. At most 32 characters.

  BoundaryPoint: A place where the models of different parties join, as they have agreed it.
  BoundaryPoint.fromEndIsoCode:
    The country on the From side of the boundary, as two letters of ISO 3166.
  BoundaryPoint.toEndIsoCode:
    The country on the To side of the boundary, as two letters of ISO 3166.
  BoundaryPoint.fromEndName:
    The substation on the From side of its tie line, or the element on that side if it lies in a
    substation. At most 64 characters.
  BoundaryPoint.toEndName:
    The substation on the To side of its tie line, or the element on that side if it lies in a
    substation. At most 64 characters.
  BoundaryPoint.fromEndNameTso: The operator on the From side. At most 64 characters.
  BoundaryPoint.toEndNameTso: The operator on the To side. At most 64 characters.
  BoundaryPoint.isDirectCurrent:
    Whether it is where a DC link couples to the grid. If absent, the link is AC.
  BoundaryPoint.isExcludedFromAreaInterchange:
    Whether its flow is left out of the areas' interchange, so that it has no tie flows. If false or
    absent, each side needs a TieFlow.
  BoundaryPoint.ConnectivityNode: The node at which the models join.

  BusNameMarker: Gives a lasting name to whichever bus its terminals end up on.
  BusNameMarker.priority:
    "Which marker names a bus that has several: 1 comes first, then 2. With 0 it does not matter."
  BusNameMarker.ReportingGroup: The group under which reports list the bus.

  ReportingGroup: Any set of buses that are reported together.

  Connector:
    A conductor without impedance that joins equipment inside a substation. It has one terminal.

  BusbarSection:
    A stretch of busbar, taken to have no impedance. It has one terminal, however much is wired to
    it.
  BusbarSection.ipMax:
    The highest peak fault current that it withstands mechanically (Ipmax). For short circuits by
    IEC 60909.

  Junction: A joint between pieces of equipment, without resistance.

  Conductor: Wires or cables of one electrical kind that carry current from one place to another.
  Conductor.length: How long the segment is.

  ACLineSegment:
    A stretch of AC overhead line or cable. Its impedances and admittances are for its whole length.
  ACLineSegment.r:
    Series resistance in the positive sequence, end to end. Not negative in CGMES 3.0.
  ACLineSegment.x: Series reactance in the positive sequence, end to end.
  ACLineSegment.bch:
    Total charging susceptance in the positive sequence, spread evenly along the line.
  ACLineSegment.gch: Total shunt conductance in the positive sequence, spread evenly along the line.
  ACLineSegment.r0: Series resistance in the zero sequence, end to end.
  ACLineSegment.x0: Series reactance in the zero sequence, end to end.
  ACLineSegment.b0ch: Total charging susceptance in the zero sequence, spread evenly along the line.
  ACLineSegment.g0ch: Total shunt conductance in the zero sequence, spread evenly along the line.
  ACLineSegment.shortCircuitEndTemperature:
    How hot it may be when a fault ends. For minimum fault currents by IEC 60909.

  MutualCoupling: The coupling between two lines in the zero sequence.
  MutualCoupling.r0: The resistive part of the mutual impedance, in the zero sequence.
  MutualCoupling.x0: The reactive part of the mutual impedance, in the zero sequence.
  MutualCoupling.b0ch: Total mutual charging susceptance in the zero sequence, spread evenly.
  MutualCoupling.g0ch: Total mutual shunt conductance in the zero sequence, spread evenly.
  MutualCoupling.distance11:
    Where the coupling begins on the first line, measured from its terminal 1.
  MutualCoupling.distance12:
    Where the coupling ends on the first line, measured from its terminal 1.
  MutualCoupling.distance21:
    Where the coupling begins on the second line, measured from its terminal 1.
  MutualCoupling.distance22:
    Where the coupling ends on the second line, measured from its terminal 1.
  MutualCoupling.First_Terminal: The end of the first line that distances count from.
  MutualCoupling.Second_Terminal:
    The end of the second line that distances count from. It is on another segment than the first.

  Clamp:
    A tap onto a line segment, where equipment connects without cutting the line. It has one
    terminal.
  Clamp.lengthFromTerminal1: How far along the segment it sits, from the segment's terminal 1.
  Clamp.ACLineSegment: The segment it taps.

  Cut:
    A break in a line segment, modelled as a switch that is normally open. Its terminal 1 faces the
    segment's terminal 1.
  Cut.lengthFromTerminal1: How far along the segment it sits, from the segment's terminal 1.
  Cut.ACLineSegment: The segment it divides.

  SeriesCompensator:
    A capacitor or reactor in series, or a line without charging. It has two terminals.
  SeriesCompensator.r: Its resistance in the positive sequence.
  SeriesCompensator.x: Its reactance in the positive sequence.
  SeriesCompensator.r0: Its resistance in the zero sequence.
  SeriesCompensator.x0: Its reactance in the zero sequence.
  SeriesCompensator.varistorPresent:
    Whether a metal oxide varistor across it guards against overvoltage.
  SeriesCompensator.varistorRatedCurrent:
    The most current that the varistor is built to take for a set time. Only given if there is a
    varistor. Above zero since CGMES 3.0.
  SeriesCompensator.varistorVoltageThreshold:
    The DC voltage above which the varistor conducts. Only given if there is one.

  Switch:
    Any device that opens or closes a circuit. It has two terminals, whose connected flags do not
    decide whether it conducts.
  Switch.normalOpen: Whether it is usually open. It applies when its position is not measured.
  Switch.ratedCurrent:
    The most current it can carry without a time limit. Above zero since CGMES 3.0.
  Switch.retained:
    Whether it stays a branch when nodes are merged into buses, so that its flow is calculated.
  Switch.open: Whether it counts as open when buses are formed.
  Switch.locked: Whether it is locked in position. If open is true as well, it is locked open.

  ProtectedSwitch: A switch that protection can operate.

  Breaker: A switch that can close and interrupt fault current as well as load current.

  DisconnectingCircuitBreaker: A breaker that also isolates, so that it needs no disconnectors.

  LoadBreakSwitch: A switch that can close and interrupt normal load current.

  Disconnector:
    A switch for isolating or rerouting, which only operates when next to no current flows.

  GroundDisconnector: "An earthing switch: it separates a circuit from earth, by hand or by motor."

  Fuse: A link that melts on overcurrent. It counts as a switch.

  Jumper: A short link without impedance, which can be taken out by hand when the circuit is dead.

  Ground: A point at which equipment is earthed. A model may have many.

  EarthFaultCompensator:
    A device in the path to earth that limits earth fault current. With one terminal, its other side
    is solidly earthed.
  EarthFaultCompensator.r: Its rated resistance.

  GroundingImpedance: An earthing device whose impedance cannot be adjusted.
  GroundingImpedance.x: Its fixed reactance.

  PetersenCoil:
    An adjustable earthing coil that cancels the capacitive current of a single-phase fault.
  PetersenCoil.mode: How it is tuned.
  PetersenCoil.nominalU: The voltage it is built for.
  PetersenCoil.offsetCurrent:
    How far from resonance its controller holds it, to either side. Usually up to 60 A.
  PetersenCoil.positionCurrent: The control current that sets its position, usually 20 to 200 mA.
  PetersenCoil.xGroundMax: The highest reactance it can be set to.
  PetersenCoil.xGroundMin: The lowest reactance it can be set to.
  PetersenCoil.xGroundNominal:
    "Its reactance at the working point, usually overcompensated: nominal voltage over position
    current."

  PetersenCoilModeKind: The ways of tuning a Petersen coil.
  PetersenCoilModeKind.fixed: It stays in one position.
  PetersenCoilModeKind.manual: It is tuned by hand.
  PetersenCoilModeKind.automaticPositioning: A controller tunes it.

  AuxiliaryEquipment:
    A device that supports primary equipment and is attached at one of its terminals.
  AuxiliaryEquipment.Terminal: Where on the primary equipment it is attached.

  Sensor: A device that turns a measured quantity into a signal for display, control or recording.

  CurrentTransformer: An instrument transformer that scales current down for meters and protection.

  PotentialTransformer: A voltage transformer, which scales voltage down for meters and protection.

  PostLineSensor: Measures both current and voltage, mostly on overhead distribution lines.

  FaultIndicator:
    Shows that fault current has passed, to help crews find the fault. It trips nothing.

  SurgeArrester: A shunt device that protects nearby equipment from lightning and switching surges.

  WaveTrap: Blocks power line carrier signals, and lets the power frequency pass.

  EquivalentNetwork:
    Holds what stands for a reduced grid, with its inner nodes but not those at its edge.

  EquivalentEquipment: Stands for a part of the grid that has been reduced away.
  EquivalentEquipment.EquivalentNetwork: The reduced grid it is part of.

  EquivalentBranch: An impedance between two nodes that stands for a reduced part of the grid.
  EquivalentBranch.r: Its series resistance in the positive sequence.
  EquivalentBranch.x: Its series reactance in the positive sequence.
  EquivalentBranch.r21:
    Resistance from end 2 to end 1, for the power flow of an asymmetric branch. If absent, the same
    as r.
  EquivalentBranch.x21:
    Reactance from end 2 to end 1, for the power flow of an asymmetric branch. If absent, the same
    as x.
  EquivalentBranch.positiveR12:
    Resistance from end 1 to end 2 in the positive sequence. For short circuits by IEC 60909.
  EquivalentBranch.positiveR21:
    Resistance from end 2 to end 1 in the positive sequence. For short circuits by IEC 60909.
  EquivalentBranch.positiveX12:
    Reactance from end 1 to end 2 in the positive sequence. For short circuits by IEC 60909.
  EquivalentBranch.positiveX21:
    Reactance from end 2 to end 1 in the positive sequence. For short circuits by IEC 60909.
  EquivalentBranch.negativeR12:
    Resistance from end 1 to end 2 in the negative sequence. For short circuits by IEC 60909.
  EquivalentBranch.negativeR21:
    Resistance from end 2 to end 1 in the negative sequence. For short circuits by IEC 60909.
  EquivalentBranch.negativeX12:
    Reactance from end 1 to end 2 in the negative sequence. For short circuits by IEC 60909.
  EquivalentBranch.negativeX21:
    Reactance from end 2 to end 1 in the negative sequence. For short circuits by IEC 60909.
  EquivalentBranch.zeroR12:
    Resistance from end 1 to end 2 in the zero sequence. For short circuits by IEC 60909.
  EquivalentBranch.zeroR21:
    Resistance from end 2 to end 1 in the zero sequence. For short circuits by IEC 60909.
  EquivalentBranch.zeroX12:
    Reactance from end 1 to end 2 in the zero sequence. For short circuits by IEC 60909.
  EquivalentBranch.zeroX21:
    Reactance from end 2 to end 1 in the zero sequence. For short circuits by IEC 60909.

  EquivalentShunt: An admittance to earth that stands for a reduced part of the grid.
  EquivalentShunt.b: Its susceptance in the positive sequence.
  EquivalentShunt.g: Its conductance in the positive sequence.

  EquivalentInjection:
    Generation or load that stands for a reduced part of the grid. It can only regulate the voltage
    at its own node.
  EquivalentInjection.maxP: The upper bound of its active power.
  EquivalentInjection.minP: The lower bound of its active power.
  EquivalentInjection.maxQ:
    The upper bound of its reactive power in a power flow. A capability curve may be given instead.
  EquivalentInjection.minQ:
    The lower bound of its reactive power in a power flow. A capability curve may be given instead.
  EquivalentInjection.r: The resistance of the extended Ward equivalent, in the positive sequence.
  EquivalentInjection.r0: The resistance of the extended Ward equivalent, in the zero sequence.
  EquivalentInjection.r2: The resistance of the extended Ward equivalent, in the negative sequence.
  EquivalentInjection.x: The reactance of the extended Ward equivalent, in the positive sequence.
  EquivalentInjection.x0: The reactance of the extended Ward equivalent, in the zero sequence.
  EquivalentInjection.x2: The reactance of the extended Ward equivalent, in the negative sequence.
  EquivalentInjection.regulationCapability:
    Whether it is able to hold the voltage at its node. Only then may it have a capability curve.
  EquivalentInjection.regulationStatus: Whether it is holding the voltage now.
  EquivalentInjection.regulationTarget: The voltage to hold. Above zero since CGMES 3.0.
  EquivalentInjection.ReactiveCapabilityCurve: Its reactive limits as they vary with active power.
  EquivalentInjection.InjectionController: What controls it.
  EquivalentInjection.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  EquivalentInjection.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  ExternalNetworkInjection: The grid beyond the model, as a network feeder of IEC 60909.
  ExternalNetworkInjection.governorSCD:
    "Its frequency bias: the power it adds for each unit that the frequency falls. Positive means
    more infeed at lower frequency."
  ExternalNetworkInjection.ikSecond:
    Whether the initial fault current and power were calculated by the IEC method. Only for the
    superposition method.
  ExternalNetworkInjection.maxInitialSymShCCurrent:
    The highest initial symmetrical fault current (Ik") that it feeds. For short circuits by IEC
    60909.
  ExternalNetworkInjection.minInitialSymShCCurrent:
    The lowest initial symmetrical fault current (Ik") that it feeds. For short circuits by IEC
    60909.
  ExternalNetworkInjection.maxP: The upper bound of its active power.
  ExternalNetworkInjection.minP: The lower bound of its active power.
  ExternalNetworkInjection.maxQ:
    The upper bound of its reactive power, for power flows and not for short circuits.
  ExternalNetworkInjection.minQ:
    The lower bound of its reactive power, for power flows and not for short circuits.
  ExternalNetworkInjection.maxR0ToX0Ratio:
    The feeder's highest R/X in the zero sequence. For short circuits by IEC 60909.
  ExternalNetworkInjection.minR0ToX0Ratio:
    The feeder's lowest R/X in the zero sequence. For short circuits by IEC 60909.
  ExternalNetworkInjection.maxR1ToX1Ratio:
    The feeder's highest R/X in the positive sequence. For short circuits by IEC 60909.
  ExternalNetworkInjection.minR1ToX1Ratio:
    The feeder's lowest R/X in the positive sequence. For short circuits by IEC 60909.
  ExternalNetworkInjection.maxZ0ToZ1Ratio:
    The feeder's highest zero-sequence impedance over its positive-sequence one. For short circuits
    by IEC 60909.
  ExternalNetworkInjection.minZ0ToZ1Ratio:
    The feeder's lowest zero-sequence impedance over its positive-sequence one. For short circuits
    by IEC 60909.
  ExternalNetworkInjection.voltageFactor:
    The factor c with which its fault current and power were calculated. Only for the superposition
    method.
  ExternalNetworkInjection.EquivalentGeneratingUnit: The equivalent unit it belongs to.
  ExternalNetworkInjection.referencePriority:
    "Its rank when the angle reference is chosen: 1 comes first, then 2. With 0, the default, it
    does not matter."
  ExternalNetworkInjection.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.
  ExternalNetworkInjection.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  Feeder:
    Distribution equipment that is grouped for organisation's sake. It need not match how things are
    connected now.
  Feeder.NamingSecondarySubstation:
    The secondary substations that it normally supplies, for naming them.
  Feeder.NormalEnergizedSubstation: The substations that it normally supplies.
  Feeder.NormalEnergizingSubstation:
    The substation that normally supplies it, and after which it is named.
  Feeder.SubSchedulingArea: The sub-area it lies in.

  SecondarySubstation:
    A distribution substation between a primary one and the customers. Power may flow either way.
  SecondarySubstation.PrimarySubstation: The substation that supplies it.
  SecondarySubstation.SubSchedulingArea: The sub-area it is connected in.

  Installation:
    The wiring, switchboards and protection of a site, through which its loads and sources connect.
    It makes and uses no energy itself.
  Installation.EdgeSchedulingArea: The local area it is scheduled in.
  Installation.EnergyConnection: The load or source that connects through it.

  PointOfCommonCoupling:
    A place where sources or loads meet and share one voltage, and at which the parties' duties are
    defined.

  EnergyExchangePoint:
    Where the grids of two operators meet, and their agreement on exchange applies.

  GridConnectionPoint:
    Where a customer's site meets an operator's grid, and the connection agreement applies.

  Name:
    A further name or identifier for an object. References between objects use the mRID, never this.
  Name.name: The text of the name.
  Name.language: The language of the name, as a tag of BCP 47 such as en-US.
  Name.NamingAuthority: Who gives out this name.
  Name.IdentifiedObject: The object that is called so.
  Name.UniqueIdentifiedObject: The object for which it is an alternative identifier.
  Name.NameType: What sort of name it is.
  Name.mRID: The identifier that stays with the object, usually a UUID.

  NameType: A sort of name, such as those that one IT system uses.
  NameType.name: What this sort is called.
  NameType.description: Free text for people.
  NameType.NamingAuthority: Who looks after this sort of name.
  NameType.mRID: The identifier that stays with the object, usually a UUID.

  NamingAuthority: An organisation or system that gives out names and looks after them.
  NamingAuthority.name: What it is called.
  NamingAuthority.description: Free text for people.
  NamingAuthority.mRID: The identifier that stays with the object, usually a UUID.

  ObjectType: Says what an object really is, when it is written as a more general class.
  ObjectType.type: The more specific class, such as Meter for an EndDevice.
