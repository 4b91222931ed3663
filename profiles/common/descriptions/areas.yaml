# Areas, regions and zones, and who is responsible for them.
format: 1

descriptions:
  Organisation: A company or other body, which may have several roles.

  OrganisationRole: A part that an organisation plays.
  OrganisationRole.globalLocationNumber: Its 13-digit identifier (GLN) in the GS1 system.
  OrganisationRole.Organisation: Who plays it.

  PowerSystemOrganisationRole: A role that answers for running some part of the power system.

  SystemOperator: A company that operates a grid.

  TransmissionSystemOperator: A TSO, which operates a transmission grid.

  DistributionSystemOperator:
    A DSO, which operates the grid from below transmission down to the homes.

  ClosedDistributionSystemOperator:
    Operates the grid of a closed industrial or commercial site, with no households.

  DirectCurrentSystemOperator:
    Operates a DC pole. Often it is the operator of a control area at either end.

  LoadFrequencyControlOperator: Runs load-frequency control, to keep operation secure.

  OutagePlanningAgent: Plans when a generator, a demand facility or a grid element is available.
  OutagePlanningAgent.OutageCoordinationRegion: The region in which it plans.

  SystemOperationCoordinator:
    A role that coordinates information and effects among those who run the power system.

  SecurityCoordinator: Coordinates and optimises remedial actions, to keep the system secure.

  OutageCoordinator: Reconciles planned outages with the owners' needs and the system's security.

  CoordinatedCapacityCalculator: Works out the transmission capacity, and coordinates that work.

  EnergyAlignmentCoordinator: Brings a region's energy forecasts and schedules into agreement.

  Region: An area in which operators coordinate.
  Region.OverlappingZone: The overlapping zone that it has an effect on.

  CapacityCalculationRegion:
    A part of the system for which the capacity of bidding zones and their borders is worked out
    together.
  CapacityCalculationRegion.SecurityCoordinator: Who coordinates its security.
  CapacityCalculationRegion.CoordinatedCapacityCalculator: Who works out its capacity.

  OutageCoordinationRegion: A region whose outages one body or service plans and coordinates.
  OutageCoordinationRegion.OutageCoordinator: Who coordinates its outages.
  OutageCoordinationRegion.SecurityCoordinator: Who coordinates its security.

  EnergyCoordinationRegion:
    A region whose energy forecasts and schedules one body or service aligns.
  EnergyCoordinationRegion.EnergyAlignmentCoordinator:
    Who brings the region's forecasts and schedules into agreement.

  OverlappingZone:
    Groups the cross-border assessed elements for which the same regions cause an effect and the
    same regions feel it.

  SynchronousArea: Interconnected grids that share one frequency in the steady state.
  SynchronousArea.nominalFrequency: The frequency it is meant to run at, such as 50 Hz.

  LoadFrequencyControlBlock:
    One or more LFC areas whose TSOs answer together for load-frequency control. Metered ties bound
    it.
  LoadFrequencyControlBlock.SynchronousArea: The synchronous area it lies in.

  LoadFrequencyControlArea:
    All or part of a synchronous area, for which TSOs carry out load-frequency control. Metered ties
    bound it.
  LoadFrequencyControlArea.deficientGenerationLimit:
    The share of the average dispatch target plus average regulation that gives the limit for
    deficient generation.
  LoadFrequencyControlArea.frequencyBiasFactor:
    How much power it counts for each hertz of deviation.
  LoadFrequencyControlArea.frequencyRestorationReserveDelay:
    "How long the restoration reserve (FRR) waits: a positive multiple of the AGC cycle."
  LoadFrequencyControlArea.frequencyRestorationReserveMaxRamp:
    The fastest that the restoration reserve may be dispatched, or taken back to zero.
  LoadFrequencyControlArea.frequencyRestorationReserveThreshold:
    The threshold for dispatching the restoration reserve, and for taking it back to zero.
  LoadFrequencyControlArea.includeFrequencyBias:
    Whether its frequency bias is counted in the calculation.
  LoadFrequencyControlArea.FrequencyControlOperator: Who runs its load-frequency control.
  LoadFrequencyControlArea.LoadFrequencyControlBlock: The block it lies in.

  SubControlArea: A part of a control area that is run by itself, usually by a DSO.

  EdgeControlArea:
    A site that is controlled locally, such as a campus or a microgrid, on the grid or as an island.

  SchedulingArea:
    An area under one operator whose production and consumption are forecast, scheduled and metered.
    It holds whole substations.
  SchedulingArea.isIslandingEnabled: Whether it is able and allowed to run as an island.
  SchedulingArea.isMeteringGridArea:
    Whether all that enters and leaves it is metered for settlement.
  SchedulingArea.BiddingZone: The market zone it belongs to.
  SchedulingArea.ControlArea: The control area it belongs to.
  SchedulingArea.EnergyCoordinationRegion: The region in which its schedules are aligned.
  SchedulingArea.LoadFrequencyControlArea: The LFC area it lies in.
  SchedulingArea.SynchronousArea: The synchronous area it lies in.
  SchedulingArea.SystemOperator: Who runs it.
  SchedulingArea.type: What sort of area it is, as text.
  SchedulingArea.PartOf: The larger scheduling area it lies in.
  SchedulingArea.PowerCapacity: What it can generate, consume and exchange.
  SchedulingArea.p: The balance of its production, consumption and exchange.
  SchedulingArea.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  SchedulingArea.normalParticipationFactor:
    Its usual weight when power is divided among a group. Above zero. When sharing, each gets its
    factor over the sum of all; by priority, the lowest number is served first.

  SubSchedulingArea: A part of a scheduling area, usually run by a DSO. It may be divided further.
  SubSchedulingArea.SchedulingArea: The area it is a part of.

  EdgeSchedulingArea:
    "The smallest area that is scheduled: a site with one or more installations, such as a campus."

  SchedulingAreaExchangePoint: Pairs a scheduling area with a point at which it exchanges energy.
  SchedulingAreaExchangePoint.EnergyExchangePoint: The point of the pair.
  SchedulingAreaExchangePoint.SchedulingArea: The area of the pair.
  SchedulingAreaExchangePoint.mRID: The identifier that stays with the object, usually a UUID.

  BiddingZone:
    Scheduling areas that have one market price, and within which trade needs no capacity allocated.
  BiddingZone.isTradeEnabled:
    Whether bids and offers set its price. If false, something else does, as in a virtual zone.
  BiddingZone.CapacityCalculationRegion: The region in which its capacity is worked out.
  BiddingZone.PowerCapacity: What it can generate, consume and exchange.
  BiddingZone.netPosition: The balance of its exports and imports in a market time unit.
  BiddingZone.netACInterchange: The sum of its scheduled exchanges over AC. Positive is an import.
  BiddingZone.netACInterchangeTolerance: How far its net position over AC may be from the schedule.
  BiddingZone.netDCInterchange: The sum of its scheduled exchanges over DC. Positive is an import.
  BiddingZone.regulatingUpAllocation:
    "Balancing capacity set aside to add power: more production or DC import, or less consumption or
    DC export. Positive."
  BiddingZone.regulatingDownAllocation:
    "Balancing capacity set aside to remove power: less production or DC import, or more consumption
    or DC export. Positive."
  BiddingZone.maxInterchange:
    The highest net position, AC and DC together, that is still secure. Positive is an import.
  BiddingZone.minInterchange:
    The lowest net position, AC and DC together, that is still secure. Negative is an export.
  BiddingZone.minImportP: The least active power that it must import.

  PowerCapacity:
    The bounds and allocations for what an area, such as a bidding zone, generates, consumes and
    exchanges.
  PowerCapacity.maxInterchange:
    The highest net position, AC and DC together, that is still secure. Positive is an import.
  PowerCapacity.minInterchange:
    The lowest net position, AC and DC together, that is still secure. Negative is an export.
  PowerCapacity.minImportP: The least active power that it must import.
  PowerCapacity.netACInterchange: The sum of its scheduled exchanges over AC. Positive is an import.
  PowerCapacity.netDCInterchange: The sum of its scheduled exchanges over DC. Positive is an import.
  PowerCapacity.netACInterchangeTolerance:
    How far its net position over AC may be from the schedule.
  PowerCapacity.regulatingUpAllocation:
    "Balancing capacity set aside to add power: more production or DC import, or less consumption or
    DC export. Positive."
  PowerCapacity.regulatingDownAllocation:
    "Balancing capacity set aside to remove power: less production or DC import, or more consumption
    or DC export. Positive."

  BiddingZoneBorder:
    All the connections between two bidding zones, with their capacity. Where it has a From and a To
    zone, it stands for that direction alone.
  BiddingZoneBorder.CapacityCalculationRegion: The region in which its capacity is worked out.
  BiddingZoneBorder.BiddingZoneOne: The zone on its first side.
  BiddingZoneBorder.BiddingZoneTwo: The zone on its second side.
  BiddingZoneBorder.FromBiddingZone: The zone that the power leaves.
  BiddingZoneBorder.ToBiddingZone: The zone that the power enters.
  BiddingZoneBorder.TieCorridor: The corridor that crosses it.
  BiddingZoneBorder.alreadyAllocatedCapacity:
    "AAC: the capacity already given out, by old long-term contracts and earlier auctions."
  BiddingZoneBorder.alreadyAllocatedFlow:
    The most that may flow over all the connections between the two zones.
  BiddingZoneBorder.availableTransferCapacity:
    "ATC: the capacity still free after allocation, which is NTC less AAC."
  BiddingZoneBorder.netTransferCapacity:
    "NTC: the largest secure exchange once uncertainty is allowed for, which is TTC less TRM."
  BiddingZoneBorder.totalTransferCapacity:
    "TTC: the largest secure exchange if the future state of the grid were known exactly."
  BiddingZoneBorder.transmissionReliabilityMargin:
    "TRM: the capacity that operators must keep free so that they can help other countries."

  TieCorridor: The tie lines or DC poles between two control areas, taken together.
  TieCorridor.delayRegulatingReserve:
    "How long its imbalance waits to be corrected: a positive multiple of the AGC cycle."
  TieCorridor.maxRegulatingReserveRamp: The fastest that its regulating reserve may change.
  TieCorridor.thresholdRegulatingReserve: The threshold for using its regulating reserve.
  TieCorridor.BiddingZoneBorder: The border it crosses.
  TieCorridor.LoadFrequencyControlArea: The LFC area that controls it.

  ACTieCorridor: The AC tie lines between two control areas, taken together.

  DCTieCorridor: The DC poles between two control areas, taken together.
  DCTieCorridor.maxRegulatingReserve: The upper bound of the reserve it gives for regulation.
  DCTieCorridor.minRegulatingReserve: The lower bound of the reserve it gives for regulation.
  DCTieCorridor.rampingKind: How it moves from one scheduled value to the next.
  DCTieCorridor.SchedulingArea: The scheduling area it belongs to.
  DCTieCorridor.DirectCurrentController: What controls it.
  DCTieCorridor.p:
    Active power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.
  DCTieCorridor.q:
    Reactive power where it couples to the AC grid. Positive out of the node, as for a load. A
    simplified power flow starts from it.

  RampingPrincipleKind: The ways of moving from one scheduled value to the next.
  RampingPrincipleKind.continuous: Evenly, over the whole time between the two.
  RampingPrincipleKind.fiveMinutes: From 5 minutes before the scheduled time until 5 after.
  RampingPrincipleKind.tenMinutes: From 10 minutes before the scheduled time until 10 after.
  RampingPrincipleKind.fifteenMinutes: From 15 minutes before the scheduled time until 15 after.
  RampingPrincipleKind.maxContinuous: At the fastest rate allowed, centred on the scheduled time.

  MonitoringArea:
    "What an operator watches to assess security: its own grid and the parts of its neighbours'
    around it."
  MonitoringArea.Region: The region it is defined for.
  MonitoringArea.SynchronousArea: The synchronous area it lies in.
  MonitoringArea.SystemOperator: Who watches it.

  AreaBorderTerminal: Marks one terminal on the edge of a monitoring area.
  AreaBorderTerminal.MonitoringArea: The area that it bounds.
  AreaBorderTerminal.Terminal: Where the edge lies.
  AreaBorderTerminal.mRID: The identifier that stays with the object, usually a UUID.

  ObservabilityArea: The part of the grid that an operator has real-time measurements for.

  InfluenceArea: A monitoring area whose extent is calculated from influence factors.
  InfluenceArea.filteringInfluenceFactor:
    "The threshold for an element's influence on flows, not normalised: the power flow influence
    threshold of the CSA methodology."
  InfluenceArea.identificationInfluenceFactor:
    "The threshold for an element's influence on flows, normalised by PATL: the identification
    influence threshold of the CSA methodology."
  InfluenceArea.voltageInfluenceFactor:
    An element's influence on voltages, as the CSA methodology defines it.

  ContingencyArea: The part of the grid whose contingencies must be studied, external ones included.

  SensitivityArea: The part of the grid that must be observed, as sensitivity factors mark it out.
