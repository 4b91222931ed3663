# How power is grouped, shifted, scheduled and bid.
format: 1

descriptions:
  ScheduleResource:
    Units, often small ones in a distribution grid, that bid and are scheduled in the market as one.
  ScheduleResource.ResourceOf: The larger resource it is part of.
  ScheduleResource.SchedulingArea: The area it is scheduled in.
  ScheduleResource.PrimaryEnergySource: The kind of energy it mainly runs on.
  ScheduleResource.ScheduleResourceController: What controls it.
  ScheduleResource.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  ScheduleResource.p: Its active power. Positive out of the node, as for a load.

  AreaDispatchableUnit:
    Makes a producer, a consumer, a DC corridor or a group of them available for dispatch in an
    area.
  AreaDispatchableUnit.enabled: Whether it accepts dispatch orders now.
  AreaDispatchableUnit.normalEnabled: Whether it usually accepts dispatch orders.
  AreaDispatchableUnit.EnergyConsumer: The load that is dispatched.
  AreaDispatchableUnit.GeneratingUnit: The unit that is dispatched.
  AreaDispatchableUnit.HydroPump: The pump that is dispatched.
  AreaDispatchableUnit.PowerElectronicsUnit: The converter-fed unit that is dispatched.
  AreaDispatchableUnit.ScheduleResource:
    The resource that is dispatched, as manual restoration reserve (mFRR). Its energy may be
    scheduled in another area.
  AreaDispatchableUnit.TieCorridor: The corridor that is dispatched.
  AreaDispatchableUnit.SchedulingArea: The area that it serves.
  AreaDispatchableUnit.p: Its active power. Positive out of the node, as for a load.

  EnergyGroup:
    Producers or consumers of one kind of energy, such as wind, among which an amount can be shared
    out.
  EnergyGroup.longPF: Its weight in economic dispatch over the long term.
  EnergyGroup.shortPF: Its weight in economic dispatch over the short term.
  EnergyGroup.EnergyType: The kind of energy that its members share.
  EnergyGroup.SchedulingArea: The area it lies in.
  EnergyGroup.participationFactor: Its weight within its scheduling area. Above zero.
  EnergyGroup.normalParticipationFactor: Its usual weight within its scheduling area. Above zero.
  EnergyGroup.powerDuration: The length of time that the group's active power, p, holds for.
  EnergyGroup.p: The active power of the group as a whole.

  EnergyComponent:
    Makes a producer or consumer a member of a group with the same fuel and technology.
  EnergyComponent.EnergyGroup: The group it is a member of.
  EnergyComponent.EnergyConsumer: The load that it stands for.
  EnergyComponent.GeneratingUnit: The unit that it stands for.
  EnergyComponent.HydroPump: The pump that it stands for.
  EnergyComponent.PowerElectronicsUnit: The converter-fed unit that it stands for.

  ProportionalEnergyComponent: A member that gets a proportional share of its group's power.
  ProportionalEnergyComponent.normalParticipationFactor: Its usual weight in the group.
  ProportionalEnergyComponent.powerDuration: How long its active power lasts.

  EnergyBlockComponent:
    A member that gets its share of the group's power block by block, in a set order.

  EnergyBlockOrder: One block of power, in the order in which blocks are given out.
  EnergyBlockOrder.sequence:
    Its place in that order. No two blocks of a scheduling area (of one dispatch order, in release
    2.2) have the same.
  EnergyBlockOrder.normalSequence:
    Its usual place in that order. No two blocks of one dispatch order have the same.
  EnergyBlockOrder.longPF: Its weight in economic dispatch over the long term.
  EnergyBlockOrder.shortPF: Its weight in economic dispatch over the short term.
  EnergyBlockOrder.EnergyBlockComponent: The member that gets the block.
  EnergyBlockOrder.participationFactor: Its weight when power is shared out.
  EnergyBlockOrder.normalParticipationFactor: Its usual weight when power is shared out.
  EnergyBlockOrder.powerDuration: The length of time that the block's active power, p, holds for.
  EnergyBlockOrder.p: The most active power that the block can take.

  EnergyType:
    A kind of energy, as reports such as the European energy certificates and forecasts tell them
    apart.
  EnergyType.kind: The broad category it falls in.
  EnergyType.EnergySourceReference: The set of fuels it is reported under.

  EnergyTypeReference:
    Points to a kind of energy that is needed for reports, such as the European energy certificates.

  EnergySourceReference:
    Points to a set of fuels that is needed for reports, such as the European energy certificates.

  EnergyKind: The broad categories of production, storage and consumption.
  EnergyKind.bufferConsumption:
    Demand that can vary within the bounds of a store, such as a freezer or a car's battery.
  EnergyKind.timeShiftConsumption:
    Demand that can be put off, perhaps up to a deadline, such as a dishwasher.
  EnergyKind.unconstrainedConsumption:
    Demand that is wholly flexible, since a local generator or fire can cover it.
  EnergyKind.uncontrollableConsumption:
    Demand that cannot be influenced but can be forecast, such as lighting.

  PowerShiftKeyStrategy: Says how a change in an area's active power is shared among its units.
  PowerShiftKeyStrategy.dispatchableUnitOnly:
    Whether only the dispatchable units of the same scheduling area take part. Explicit strategies
    are exempt.
  PowerShiftKeyStrategy.method: Whether the units share the change or take it in turn.
  PowerShiftKeyStrategy.enabled: Whether it is in use.
  PowerShiftKeyStrategy.normalEnabled: Whether it is usually in use.
  PowerShiftKeyStrategy.participationFactor: The weight of its part in the shift. Above zero.
  PowerShiftKeyStrategy.normalParticipationFactor:
    The usual weight of its part in the shift. Above zero.
  PowerShiftKeyStrategy.powerBlockKind: Whether it is for raising power, lowering it, or both.
  PowerShiftKeyStrategy.powerShiftKey: What each unit's share is based on.
  PowerShiftKeyStrategy.SchedulingArea: The area whose power it shifts.
  PowerShiftKeyStrategy.PowerRemedialAction: The remedial action that uses it.

  PowerBlockKind: Whether a shift raises power, lowers it, or may do both.

  ShiftMethodKind: The ways of dividing a change of power among units.
  ShiftMethodKind.priority:
    "In turn: the unit with the highest participation factor goes to its limit before the next one
    moves."
  ShiftMethodKind.shared: "In proportion: factors of 60 and 40 split 10 MW into 6 and 4."

  PowerShiftKeyKind: What each unit's share of a shift in power is based on.
  PowerShiftKeyKind.consumptionsFlat: Every active consumer moves by the same amount.
  PowerShiftKeyKind.consumptionsP: By each consumer's active power in the case.
  PowerShiftKeyKind.explicitDistribution: As the bid's shift key distribution lays down.
  PowerShiftKeyKind.explicitInstruction: By each unit's own participation factor.
  PowerShiftKeyKind.generatorsAndConsumptionsP:
    By the active power of each generator and consumer in the case.
  PowerShiftKeyKind.generatorsFlat: Every active generator moves by the same amount.
  PowerShiftKeyKind.generatorsP: By each generator's active power in the case.
  PowerShiftKeyKind.generatorsPmax: By each generator's highest active power.
  PowerShiftKeyKind.generatorsPmin: By each generator's lowest active power.
  PowerShiftKeyKind.generatorsRemainingCapacity:
    By the room that each generator has left in the case.
  PowerShiftKeyKind.generatorsUsedCapacity:
    By how far each generator is above its operating minimum.
  PowerShiftKeyKind.nonConformLoadP: By the active power of each non-conforming load in the case.
  PowerShiftKeyKind.storageFlat: Every battery and running hydro pump moves by the same amount.
  PowerShiftKeyKind.storageP:
    By the active power of each battery and running hydro pump in the case.

  GLSKStrategyKind: What each generator's or load's share of a shift in power is based on.
  GLSKStrategyKind.explicitInstruction: By each unit's own participation factor.
  GLSKStrategyKind.explicitSchedule: As the shift key schedule of the bid lays down.
  GLSKStrategyKind.generatorFlat: Every active generator moves by the same amount.
  GLSKStrategyKind.loadFlat: Every active load moves by the same amount.
  GLSKStrategyKind.generatorPmax: By each generator's highest active power.
  GLSKStrategyKind.proportionalForGenerator: By each generator's active power in the case.
  GLSKStrategyKind.proportionalForLoad: By each load's active power in the case.
  GLSKStrategyKind.proportionalForGeneratorAndLoad:
    By the active power of each generator and load in the case.
  GLSKStrategyKind.proportionalForRemainingCapacity:
    By the room that each generator has left in the case.

  PowerShiftKeySchedule: The participation factors of one unit or group over time.
  PowerShiftKeySchedule.DCPole: The DC pole whose factors they are.
  PowerShiftKeySchedule.EnergyBlockOrder: The block whose factors they are.
  PowerShiftKeySchedule.EnergyConsumer: The load whose factors they are.
  PowerShiftKeySchedule.EnergyGroup: The group whose factors they are.
  PowerShiftKeySchedule.EnergySource:
    The source whose factors they are. Renewables should be a PowerElectronicsUnit instead.
  PowerShiftKeySchedule.EquivalentInjection: The equivalent whose factors they are.
  PowerShiftKeySchedule.ExternalNetworkInjection: The outside grid whose factors they are.
  PowerShiftKeySchedule.GeneratingUnit: The unit whose factors they are.
  PowerShiftKeySchedule.HydroPump: The pump whose factors they are.
  PowerShiftKeySchedule.PowerElectronicsUnit: The converter-fed unit whose factors they are.
  PowerShiftKeySchedule.ScheduleResource: The market resource whose factors they are.

  GLSKSchedule: The generation and load shift keys of one unit or group over time.
  GLSKSchedule.EnergyBlockOrder: The block whose factors they are.
  GLSKSchedule.EnergyConsumer: The load whose factors they are.
  GLSKSchedule.EnergyGroup: The group whose factors they are.
  GLSKSchedule.GeneratingUnit: The unit whose factors they are.
  GLSKSchedule.ScheduleResource: The market resource whose factors they are.
  GLSKSchedule.HydroPump: The pump whose factors they are.
  GLSKSchedule.PowerElectronicsUnit: The converter-fed unit whose factors they are.

  ParticipationFactorTimePoint: A unit's weight in a shift of power, at one moment.
  ParticipationFactorTimePoint.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  ParticipationFactorTimePoint.GLSKSchedule: The schedule it is a point of.
  ParticipationFactorTimePoint.PowerShiftKeySchedule: The schedule it is a point of.
  ParticipationFactorTimePoint.atTime: The moment that its values hold for.

  PowerShiftKeyDistribution:
    Ties a bid or a strategy to the shift keys by which its power is shared out.
  PowerShiftKeyDistribution.PowerBidSchedule: The bid whose power is shared out.
  PowerShiftKeyDistribution.PowerShiftKeySchedule: The keys that it is shared by.
  PowerShiftKeyDistribution.PowerShiftKeyStrategy: The strategy that uses these keys.

  GLSKBidActionDistribution:
    Ties a bid to the shift keys by which its power is shared among generators and loads.
  GLSKBidActionDistribution.GLSKSchedule: The keys that it is shared by.
  GLSKBidActionDistribution.PowerBidSchedule: The bid whose power is shared out.

  PowerBidSchedule: A bid or offer of power over time, for redispatch or countertrading.
  PowerBidSchedule.isOffer: Whether it is an offer rather than a bid.
  PowerBidSchedule.totalMaximumEnergy: The most energy that may be called from it in all.
  PowerBidSchedule.totalMinimumEnergy: The least energy that must be called from it in all.
  PowerBidSchedule.direction: Whether it raises or lowers power.
  PowerBidSchedule.currency: The currency of its prices and costs.
  PowerBidSchedule.priority: Its local rank. Lower numbers come first.
  PowerBidSchedule.maximumUptime: The longest it may stay active once started.
  PowerBidSchedule.minimumUptime: The shortest it must stay active once started.
  PowerBidSchedule.startupCost: What starting all its units costs. It replaces the units' own costs.
  PowerBidSchedule.shutdownCost:
    What stopping all its units costs. It replaces the units' own costs.
  PowerBidSchedule.activationCost: What calling it costs.
  PowerBidSchedule.leadTime: How long it takes from the call until it is active.
  PowerBidSchedule.minimumOffTime:
    The shortest pause between activations that start and stop units. It replaces the units' own.
  PowerBidSchedule.ScheduleResource: The resource that makes the bid.
  PowerBidSchedule.PowerRemedialAction: The remedial action it is made for.
  PowerBidSchedule.isFixed: Whether all its values must be taken as they are, or none.
  PowerBidSchedule.maxRampDownP: The most that its power may fall between two time points.
  PowerBidSchedule.maxRampUpP: The most that its power may rise between two time points.

  BidDirectionKind: Whether a bid raises or lowers power.
  BidDirectionKind.up: The buying area can use it to get more energy.
  BidDirectionKind.down: The buying area can use it to have less energy.
  BidDirectionKind.upAndDown: The same values hold both ways.
  BidDirectionKind.stable: It goes neither way at that moment.

  PowerBidScheduleTimePoint: A bid's power and price at one moment.
  PowerBidScheduleTimePoint.price: The price asked at this moment.
  PowerBidScheduleTimePoint.p: The active power that is bid.
  PowerBidScheduleTimePoint.minimumActivationP: The least active power that can be called.
  PowerBidScheduleTimePoint.reservePrice: What it costs to reserve one step of power.
  PowerBidScheduleTimePoint.stepIncrementP: The smallest step by which a call can be raised.
  PowerBidScheduleTimePoint.PowerBidSchedule: The bid it is a point of.
  PowerBidScheduleTimePoint.activationCost: What calling it costs.
  PowerBidScheduleTimePoint.shutdownCost:
    What stopping all its units costs. It replaces the units' own costs.
  PowerBidScheduleTimePoint.atTime: The moment that its values hold for.

  PowerBidDependency: Makes the activation of one bid (the child) depend on another's (the parent).
  PowerBidDependency.kind:
    How the two activations are tied. A restrictive one needs a lag or an overlap in release 2.4.
  PowerBidDependency.delay: How long after the parent's activation the child becomes available.
  PowerBidDependency.DependentPowerBidSchedule: "The child: the bid that depends on the other."
  PowerBidDependency.MainPowerBidSchedule: "The parent: the bid that the other depends on."
  PowerBidDependency.DependeePowerBidSchedule: "The parent: the bid that the other depends on."
  PowerBidDependency.startToStartLag:
    The time from the parent's start to the child's start. Not for exclusive bids.
  PowerBidDependency.finishToStartLag:
    The time from the parent's end to the child's start. Not for exclusive bids.
  PowerBidDependency.finishToFinishLag:
    The time from the parent's end to the child's end. Not for exclusive bids.
  PowerBidDependency.overlap: How long both are active together. Not for exclusive bids.
  PowerBidDependency.startToStartLagKind:
    Whether startToStartLag is exact, a minimum or a maximum. Needed if that is given.
  PowerBidDependency.finishToStartLagKind:
    Whether finishToStartLag is exact, a minimum or a maximum. Needed if that is given.
  PowerBidDependency.finishToFinishLagKind:
    Whether finishToFinishLag is exact, a minimum or a maximum. Needed if that is given.
  PowerBidDependency.overlapKind:
    Whether overlap is exact, a minimum or a maximum. Needed if that is given.
  PowerBidDependency.mRID: The identifier that stays with the object, usually a UUID.

  PowerBidDependencyKind: The ways in which the activations of two bids are tied.
  PowerBidDependencyKind.exclusive: At most one of them may be activated.
  PowerBidDependencyKind.inclusive:
    If the parent is activated, the child must be too. In release 2.2 this holds both ways.
  PowerBidDependencyKind.restrictive:
    The child may be activated once the parent is, but need not be.

  ReferenceValueKind: Whether a value must be met exactly, or is a bound.

  PowerSchedule: The active and reactive power of a unit, an area or a border over time.
  PowerSchedule.AreaDispatchableUnit: The dispatchable unit whose power it gives.
  PowerSchedule.BiddingZone: The zone whose power it gives.
  PowerSchedule.BiddingZoneBorder: The border whose exchange it gives.
  PowerSchedule.DCTieCorridor: The DC corridor whose power it gives.
  PowerSchedule.DCPole: The DC pole whose power it gives.
  PowerSchedule.EnergyConnection: The load or source whose power it gives.
  PowerSchedule.EquivalentInjection: The equivalent whose power it gives.
  PowerSchedule.GeneratingUnit: The unit whose power it gives.
  PowerSchedule.HydroPump: The pump whose power it gives.
  PowerSchedule.PowerElectronicsUnit: The converter-fed unit whose power it gives.
  PowerSchedule.PowerRemedialAction: The remedial action whose power it gives.
  PowerSchedule.SchedulingArea: The area whose power it gives.
  PowerSchedule.EnergyGroup: The group whose power it gives.
  PowerSchedule.EnergyTypeReference: The kind of energy it is for.
  PowerSchedule.direction: Whether its values go up or down.
  PowerSchedule.powerScheduleKind: What its values mean.
  PowerSchedule.currency: The currency of its prices.

  PowerScheduleKind: What the values of a power schedule mean.
  PowerScheduleKind.meritOrder: Ranked blocks, each with the most power that it can take.
  PowerScheduleKind.mustRun: When a unit is obliged to run.
  PowerScheduleKind.power: Simply the power given to a unit.
  PowerScheduleKind.price: Amounts of power with their prices.

  PowerTimePoint: The scheduled power at one moment.
  PowerTimePoint.p: The scheduled active power. Positive out of the node, as for a load.
  PowerTimePoint.q: The scheduled reactive power. Positive out of the node, as for a load.
  PowerTimePoint.price: What the scheduled active power costs for each unit, such as each MW.
  PowerTimePoint.activatedP:
    "The active power called in redispatch: positive for up, negative for down."
  PowerTimePoint.activatedQ:
    "The reactive power called in redispatch: positive for up, negative for down."
  PowerTimePoint.activatedPrice: What the called active power costs for each unit, such as each MW.
  PowerTimePoint.meritOrder: The block's rank. Needed in a schedule that is a merit order.
  PowerTimePoint.PowerSchedule: The schedule it is a point of.
  PowerTimePoint.atTime: The moment that its values hold for.

  MustRunSchedule: When a unit is ordered to keep running, for the security of the system.
  MustRunSchedule.DCTieCorridor: The DC corridor that the order is for.
  MustRunSchedule.GeneratingUnit: The unit that the order is for.

  MustRunTimePoint: An order to keep running, at one moment.
  MustRunTimePoint.mustRun: Whether the order is in force.
  MustRunTimePoint.minP:
    The least active power that its duty to run calls for, at or above its operating minimum.
    Positive out of the node, as for a load.
  MustRunTimePoint.mustRunP:
    The least active power that its duty to run calls for, at or above its operating minimum.
    Positive out of the node, as for a load.
  MustRunTimePoint.minQ:
    The least reactive power that its duty to run calls for, at or above its operating minimum.
    Positive out of the node, as for a load.
  MustRunTimePoint.mustRunQ:
    The least reactive power that its duty to run calls for, at or above its operating minimum.
    Positive out of the node, as for a load.
  MustRunTimePoint.MustRunSchedule: The schedule it is a point of.
  MustRunTimePoint.atTime: The moment that its values hold for.
