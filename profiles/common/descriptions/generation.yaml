# Generating units, machines, plants and storage.
format: 1

descriptions:
  EnergyConnection: A point at which power enters or leaves the grid.

  GeneratingUnit:
    A unit that turns mechanical power into AC power, with one or more synchronous machines.
  GeneratingUnit.genControlSource: What controls its output.
  GeneratingUnit.governorSCD:
    "The droop setting: relative change of output over relative change of frequency, negated.
    Positive means more output at lower frequency."
  GeneratingUnit.initialP:
    The active power to start from by default, as an earlier power flow gave it.
  GeneratingUnit.longPF: Its weight in economic dispatch over the long term.
  GeneratingUnit.shortPF: Its weight in economic dispatch over the short term.
  GeneratingUnit.normalPF:
    Its weight when the slack is distributed. The weights need not add up to 1. Not negative since
    CGMES 3.0.
  GeneratingUnit.maximumAllowableSpinningReserve:
    The most spinning reserve it is credited with, whatever its output.
  GeneratingUnit.maxOperatingP: The highest output that a dispatcher may set.
  GeneratingUnit.minOperatingP: The lowest output that a dispatcher may set.
  GeneratingUnit.nominalP:
    The power that its percentages, such as the droop, refer to. Above zero, and at most the
    machine's ratedS.
  GeneratingUnit.ratedGrossMaxP:
    Its highest output on paper, before the plant's own use. Above zero since CGMES 3.0.
  GeneratingUnit.ratedGrossMinP:
    The lowest gross output at which it can safely feed the grid. Above zero since CGMES 3.0.
  GeneratingUnit.ratedNetMaxP:
    Its highest rated output less the plant's own use. Above zero since CGMES 3.0.
  GeneratingUnit.startupCost: What each start costs.
  GeneratingUnit.normalStartupCost: What each start usually costs.
  GeneratingUnit.warmStartupCost: What each start from warm costs.
  GeneratingUnit.normalWarmStartupCost: What each start from warm usually costs.
  GeneratingUnit.shutdownCost: What each stop costs.
  GeneratingUnit.normalShutdownCost: What each stop usually costs.
  GeneratingUnit.variableCost:
    The part of its running cost that grows with output, for each unit of active power.
  GeneratingUnit.costCurrency: The currency of its costs.
  GeneratingUnit.totalEfficiency: The share of the fuel's energy that becomes electricity.
  GeneratingUnit.startupTime: How long it takes to come on line once the prime mover drives it.
  GeneratingUnit.warmStartupTime: How long a start from warm takes.
  GeneratingUnit.shutdownTime: How long a stop takes.
  GeneratingUnit.coolDownTime: How long after a stop it counts as cold.
  GeneratingUnit.minimumOffTime: How long it must stand still before it starts again.
  GeneratingUnit.minimumUpTime:
    How long it must keep running once the optimisation of remedial actions has started it.
  GeneratingUnit.runningLeadTime:
    The notice it needs to change its schedule while running, because of a supporting system such as
    its gas supply.
  GeneratingUnit.lowerRampRate: The fastest that control may normally reduce its output.
  GeneratingUnit.raiseRampRate: The fastest that control may normally increase its output.
  GeneratingUnit.startupRampRate:
    How fast it climbs from zero to its lowest output. If absent, it gets there at once.
  GeneratingUnit.rampLockTime: How long it must wait after one ramp before it begins the next.
  GeneratingUnit.maxRampDownCountPerDay:
    How often in a calendar day it may go from one steady level to a lower one.
  GeneratingUnit.isRamping:
    Whether its output is on its way up or down. If so, its constraints should be disregarded.
  GeneratingUnit.maxEconomicP:
    The top of its economic range, which should not be above its operating maximum.
  GeneratingUnit.minEconomicP:
    The bottom of its economic range, which must not be below its operating minimum.
  GeneratingUnit.maxStartupLoad: The most power it draws while starting.
  GeneratingUnit.mustRun: Whether another duty, such as supplying heat, forbids ordering it to stop.
  GeneratingUnit.mustRunP:
    The least active power that its duty to run calls for, at or above its operating minimum.
    Positive out of the node, as for a load.
  GeneratingUnit.mustRunQ:
    The least reactive power that its duty to run calls for, at or above its operating minimum.
    Positive out of the node, as for a load.
  GeneratingUnit.normalMustRunP:
    The least active power that its duty to run usually calls for, at or above its operating
    minimum. Positive out of the node, as for a load.
  GeneratingUnit.normalMustRunQ:
    The least reactive power that its duty to run usually calls for, at or above its operating
    minimum. Positive out of the node, as for a load.
  GeneratingUnit.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  GeneratingUnit.ScheduleResource: The market resource it is scheduled under.
  GeneratingUnit.PrimaryEnergySource: The kind of energy it mainly runs on.

  GeneratorControlSource: What can be in control of a generating unit.
  GeneratorControlSource.unavailable: It is not available.
  GeneratorControlSource.offAGC: It is outside automatic generation control.
  GeneratorControlSource.onAGC: It follows automatic generation control.
  GeneratorControlSource.plantControl: The plant sets its output.

  GrossToNetActivePowerCurve:
    A unit's net output (y) against its output at the machine's terminals (x).
  GrossToNetActivePowerCurve.GeneratingUnit: The unit whose losses and own use it shows.

  ThermalGeneratingUnit: A unit driven by a steam turbine, a gas turbine or a diesel engine.
  ThermalGeneratingUnit.CAESPlant: The compressed air store it is part of.
  ThermalGeneratingUnit.CogenerationPlant: The heat and power plant it is part of.
  ThermalGeneratingUnit.CombinedCyclePlant: The combined cycle it is part of.

  CAESPlant: A plant that stores energy as compressed air.

  CogenerationPlant:
    Thermal units that supply steam for industry or district heating as well as electricity.

  CombinedCyclePlant: Gas turbines together with the steam turbines that their exhaust heat drives.

  FossilFuel: A fuel that a thermal unit can burn.
  FossilFuel.fossilFuelType: Which fuel it is.
  FossilFuel.ThermalGeneratingUnit: The unit that can burn it.
  FossilFuel.FuelStorage: Where it is stocked.

  FuelType: The fuels that thermal units burn.
  FuelType.coal: Hard coal, or coal of unknown kind, but not lignite.
  FuelType.gas: Gas from natural deposits.
  FuelType.coalDerivedGas: Gas that is made from coal.

  NuclearGeneratingUnit: A unit whose heat comes from a reactor.
  NuclearGeneratingUnit.reactorKind: The design of its reactor.

  HydroGeneratingUnit: A unit driven by a water turbine.
  HydroGeneratingUnit.energyConversionCapability: Whether it can pump as well as generate.
  HydroGeneratingUnit.HydroPowerPlant: The station it is part of.
  HydroGeneratingUnit.dropHeight:
    The head of water, from the middle of the reservoir down to the turbine.
  HydroGeneratingUnit.turbineType: The design of its turbine.

  HydroEnergyConversionKind: Whether a hydro unit only generates, or pumps too.

  HydroTurbineKind: The designs of water turbine.

  HydroPowerPlant: A station that generates from an upper reservoir, or pumps from a lower one.
  HydroPowerPlant.hydroPlantStorageType: How it stores water, if at all.
  HydroPowerPlant.Reservoir:
    The lower reservoir, which its turbines empty into and its pumps draw from.

  HydroPlantStorageKind: The ways in which a hydro plant stores water.
  HydroPlantStorageKind.runOfRiver: It uses the river's flow as it comes.
  HydroPlantStorageKind.pumpedStorage: It pumps water up to use later.
  HydroPlantStorageKind.storage: It holds inflow back in a reservoir.

  HydroPump: A pump driven by a synchronous motor, usually for pumped storage.
  HydroPump.HydroPowerPlant: The station it is part of.
  HydroPump.RotatingMachine: The machine that drives it.
  HydroPump.maxOperatingP: The highest power that a dispatcher may set.
  HydroPump.minOperatingP: The lowest power that a dispatcher may set.
  HydroPump.maxEconomicP:
    The top of its economic range, which should not be above its operating maximum.
  HydroPump.minEconomicP:
    The bottom of its economic range, which must not be below its operating minimum.
  HydroPump.longPF: Its weight in economic dispatch over the long term.
  HydroPump.shortPF: Its weight in economic dispatch over the short term.
  HydroPump.ScheduleResource: The market resource it is scheduled under.
  HydroPump.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  HydroPump.normalParticipationFactor:
    Its usual weight when power is divided among a group. Above zero. When sharing, each gets its
    factor over the sum of all; by priority, the lowest number is served first.

  SolarGeneratingUnit:
    A solar thermal unit, with a rotating machine. Solar panels are a PhotoVoltaicUnit.
  SolarGeneratingUnit.SolarPowerPlant: The plant it is part of.

  SolarPowerPlant: A site of solar units.

  WindGeneratingUnit: One or more wind turbines that feed the grid through a rotating machine.
  WindGeneratingUnit.windGenUnitType: Whether it stands on land or at sea.
  WindGeneratingUnit.WindPowerPlant: The wind farm it is part of.

  WindGenUnitKind: Whether wind turbines stand on land or at sea.

  WindPowerPlant: A wind farm.

  RotatingMachine: A generator or a motor.
  RotatingMachine.ratedPowerFactor:
    The power factor on its nameplate, mainly for short circuits. Not negative since CGMES 3.0.
  RotatingMachine.ratedS: The apparent power on its nameplate. Above zero.
  RotatingMachine.ratedU:
    The voltage on its nameplate (Ur), mainly for short circuits. Above zero since CGMES 3.0.
  RotatingMachine.GeneratingUnit: The unit that it generates for.
  RotatingMachine.p:
    Its active power. Positive out of the node, so a generator's is negative. A power flow starts
    from it.
  RotatingMachine.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.

  SynchronousMachine:
    A machine that turns in step with the grid, as a generator, a condenser or a pump's motor.
  SynchronousMachine.earthing: Whether its star point is earthed. For short circuits by IEC 60909.
  SynchronousMachine.earthingStarPointR:
    The resistance from its star point to earth. For short circuits by IEC 60909.
  SynchronousMachine.earthingStarPointX:
    The reactance from its star point to earth. For short circuits by IEC 60909.
  SynchronousMachine.ikk:
    With compound excitation, the lasting current it feeds into a three-phase fault; otherwise 0.
    Only for faults that it alone feeds.
  SynchronousMachine.maxQ: The upper bound of its reactive power, by its nameplate.
  SynchronousMachine.minQ: The lower bound of its reactive power.
  SynchronousMachine.mu:
    The factor of IEC 60909 that gives the breaking current. Only for faults that it alone feeds.
  SynchronousMachine.qPercent:
    Its weight among machines that share a reactive power control. The weights need not add up to
    100.
  SynchronousMachine.r:
    Its equivalent resistance (RG) in IEC 60909, for all fault currents but the peak.
  SynchronousMachine.r0: Its resistance in the zero sequence.
  SynchronousMachine.r2: Its resistance in the negative sequence.
  SynchronousMachine.x0: Its reactance in the zero sequence.
  SynchronousMachine.x2: Its reactance in the negative sequence.
  SynchronousMachine.satDirectSubtransX: The saturated subtransient reactance on the d axis.
  SynchronousMachine.satDirectSyncX:
    "The saturated synchronous reactance on the d axis: one over the short-circuit ratio. Only for
    faults that it alone feeds."
  SynchronousMachine.satDirectTransX:
    The saturated transient reactance on the d axis, mainly for short circuits by ANSI.
  SynchronousMachine.shortCircuitRotorType:
    Its class of rotor in IEC 60909. Only for faults that it alone feeds.
  SynchronousMachine.type: The ways in which it is able to run.
  SynchronousMachine.operatingMode: The way in which it is running now.
  SynchronousMachine.voltageRegulationRange:
    How far its voltage can be regulated (pG), for the correction factor KG of IEC 60909.
  SynchronousMachine.InitialReactiveCapabilityCurve:
    The curve of reactive limits that applies by default.
  SynchronousMachine.referencePriority:
    "Its rank when the angle reference is chosen: 1 comes first, then 2. With 0, the default, it
    does not matter."

  SynchronousMachineKind: The ways in which a synchronous machine is able to run.
  SynchronousMachineKind.condenser: It only exchanges reactive power.

  SynchronousMachineOperatingMode: The way in which a synchronous machine is running.
  SynchronousMachineOperatingMode.condenser: It only exchanges reactive power.

  ShortCircuitRotorKind: The classes of rotor that IEC 60909 tells apart.
  ShortCircuitRotorKind.salientPole1: Salient poles, of series 1 in IEC 60909.
  ShortCircuitRotorKind.salientPole2: Salient poles, of series 2 in IEC 60909.
  ShortCircuitRotorKind.turboSeries1: A round rotor, of series 1 in IEC 60909.
  ShortCircuitRotorKind.turboSeries2: A round rotor, of series 2 in IEC 60909.

  ReactiveCapabilityCurve:
    A machine's lowest (y1) and highest (y2) reactive power against its active power (x).
  ReactiveCapabilityCurve.coolantTemperature:
    The temperature of the cooling air or water that the curve assumes.
  ReactiveCapabilityCurve.hydrogenPressure:
    The pressure of the cooling hydrogen that the curve assumes.
  ReactiveCapabilityCurve.referenceVoltage: The voltage that the curve assumes.
  ReactiveCapabilityCurve.EquivalentInjection2: The equivalent injection whose limits it gives.
  ReactiveCapabilityCurve.SynchronousMachine2: The machine whose limits it gives.
  ReactiveCapabilityCurve.operatingMode:
    The way of running that it holds for. If absent, it holds for all.

  AsynchronousMachine:
    An induction machine, such as a squirrel-cage motor, whose rotor has no outside connection.
  AsynchronousMachine.converterFedDrive:
    Whether a converter feeds it. For short circuits by IEC 60909.
  AsynchronousMachine.efficiency:
    Its output over its input at rated operation, for motors fed by a converter. For short circuits
    by IEC 60909.
  AsynchronousMachine.iaIrRatio:
    Its current with the rotor held still, over its rated current. For short circuits by IEC 60909.
  AsynchronousMachine.nominalFrequency: "The frequency on its nameplate: 50 or 60 Hz."
  AsynchronousMachine.nominalSpeed:
    The speed on its nameplate, which follows from its slip and its poles.
  AsynchronousMachine.polePairNumber:
    How many pairs of poles its stator has. For short circuits by IEC 60909.
  AsynchronousMachine.ratedMechanicalPower:
    The power it is built to give at the shaft. For short circuits by IEC 60909.
  AsynchronousMachine.reversible:
    For a motor fed by a converter, whether power can flow back. For short circuits by IEC 60909.
  AsynchronousMachine.rxLockedRotorRatio:
    Its R/X with the rotor held still. For short circuits by IEC 60909.
  AsynchronousMachine.asynchronousMachineType: Whether it runs as a motor or as a generator.

  AsynchronousMachineKind: Whether an induction machine runs as a motor or as a generator.

  PowerElectronicsConnection:
    An inverter or rectifier by which generation, storage or load joins the AC grid.
  PowerElectronicsConnection.maxQ: The upper bound of its reactive power, by its nameplate.
  PowerElectronicsConnection.minQ: The lower bound of its reactive power, by its nameplate.
  PowerElectronicsConnection.ratedS: The apparent power on its nameplate. Above zero.
  PowerElectronicsConnection.ratedU:
    The voltage on its nameplate (Ur), mainly for short circuits. Above zero.
  PowerElectronicsConnection.p:
    Its active power. Positive out of the node, so a generator's is negative. A power flow starts
    from it.
  PowerElectronicsConnection.q:
    Its reactive power. Positive out of the node, as for a load. A power flow starts from it.
  PowerElectronicsConnection.PowerElectronicsUnit: The panels, turbines or battery behind it.

  PowerElectronicsUnit:
    A source or store of energy, or a group of them, that joins the grid through a converter.
  PowerElectronicsUnit.maxP: The upper bound of its active power, by its nameplate.
  PowerElectronicsUnit.minP: The lower bound of its active power, by its nameplate.
  PowerElectronicsUnit.maxEconomicP:
    The top of its economic range, which should not be above its operating maximum.
  PowerElectronicsUnit.minEconomicP:
    The bottom of its economic range, which must not be below its operating minimum.
  PowerElectronicsUnit.longPF: Its weight in economic dispatch over the long term.
  PowerElectronicsUnit.shortPF: Its weight in economic dispatch over the short term.
  PowerElectronicsUnit.ScheduleResource: The market resource it is scheduled under.
  PowerElectronicsUnit.PrimaryEnergySource: The kind of energy it mainly runs on.
  PowerElectronicsUnit.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  PowerElectronicsUnit.normalParticipationFactor:
    Its usual weight when power is divided among a group. Above zero. When sharing, each gets its
    factor over the sum of all; by priority, the lowest number is served first.
  PowerElectronicsUnit.PowerElectronicsUnitController: What controls it.
  PowerElectronicsUnit.p:
    Its active power. Positive out of the node, as for a load. A power flow starts from it.

  PhotoVoltaicUnit: "Solar panels: one installation, or many taken together."

  PowerElectronicsWindUnit: One or more wind turbines that feed the grid through a converter.

  BatteryUnit: Stores energy in electrochemical cells.
  BatteryUnit.ratedE: The energy it holds when full. Above zero.
  BatteryUnit.storedE: The energy it holds now. Not negative, and below ratedE.
  BatteryUnit.batteryState: What it is doing now.

  BatteryStateKind: What a battery can be doing.
  BatteryStateKind.empty: It has nothing to give, and is not being charged.
  BatteryStateKind.full: It can take no more, and is giving nothing.
  BatteryStateKind.waiting: It is idle, but could charge or discharge.

  EnergySource: Any supplier of power, modelled as a voltage behind an impedance.
  EnergySource.nominalVoltage: Its nominal voltage between phases.
  EnergySource.r: The source resistance in the positive sequence.
  EnergySource.r0: The source resistance in the zero sequence.
  EnergySource.rn: The source resistance in the negative sequence.
  EnergySource.x: The source reactance in the positive sequence.
  EnergySource.x0: The source reactance in the zero sequence.
  EnergySource.xn: The source reactance in the negative sequence.
  EnergySource.voltageAngle:
    The angle of phase A at no load, for imposing a voltage on its node. Not negative since CGMES
    3.0.
  EnergySource.voltageMagnitude:
    The voltage between phases at no load, for imposing it on its node. Not negative since CGMES
    3.0.
  EnergySource.EnergySchedulingType: The kind of generation it is scheduled as.
  EnergySource.pMin: The least active power it can produce. Positive out of the node, as for a load.
  EnergySource.pMax: The most active power it can produce. Positive out of the node, as for a load.
  EnergySource.activePower:
    The active power it exchanges. Positive out of the node, as for a load. A power flow starts from
    it.
  EnergySource.reactivePower:
    The reactive power it exchanges. Positive out of the node, as for a load. A power flow starts
    from it.

  EnergySchedulingType: A kind of generation, as schedules tell them apart.

  Plant: Equipment that together generates power.

  EquivalentPowerPlant: A plant made of equivalent units.

  EquivalentGeneratingUnit:
    "Installations that generate in step with the grid, taken as one: a synchronous power-generating
    module."
  EquivalentGeneratingUnit.EquivalentPowerPlant: The plant it is part of.

  EquivalentPowerElectronicsUnit:
    "Generation behind one connection point that is not synchronous or uses converters: a power park
    module."
  EquivalentPowerElectronicsUnit.EquivalentPowerPlant: The plant it is part of.

  GeothermalGeneratingUnit: A unit that runs on heat from the ground.
  GeothermalGeneratingUnit.kind: How it turns that heat into power.

  GeothermalUnitKind: The ways of turning heat from the ground into power.
  GeothermalUnitKind.binaryCycle: Warm water heats a second fluid, which boils far sooner.
  GeothermalUnitKind.drySteam: Steam from the ground, at 150 °C or more, drives the turbine.
  GeothermalUnitKind.flashSteam:
    Hot water from deep down turns to steam as its pressure is released.

  IndustryUnit:
    An industrial consumer with large rotating machines, such as compressors or mills, or an
    equivalent of them.

  NuclearReactorKind: The designs of nuclear reactor.
  NuclearReactorKind.breeder: It makes more fissile fuel than it burns.
  NuclearReactorKind.graphite: Moderated by graphite.
  NuclearReactorKind.heavyWater: Cooled and moderated by heavy water under pressure.
  NuclearReactorKind.lightWater: Cooled and moderated by ordinary water.
  NuclearReactorKind.liquidMetal: Cooled by a molten metal.

  PowerElectronicsMarineUnit: A unit that draws its energy from the sea.
  PowerElectronicsMarineUnit.kind: Which energy of the sea it uses.

  MarineUnitKind: The forms of energy that can be drawn from the sea.
  MarineUnitKind.currents: Ocean currents, as wind and waves drive them.
  MarineUnitKind.tidal: The flow of the tides.

  PowerElectricalChemicalUnit:
    A unit that makes electricity by a chemical reaction, or drives one with it.
  PowerElectricalChemicalUnit.kind: Whether it is a fuel cell, an electrolyser or something else.

  PowerElectricalChemicalUnitKind: The kinds of electrochemical unit.
  PowerElectricalChemicalUnitKind.electrolyticCell:
    It uses power to drive a reaction, such as splitting water.
  PowerElectricalChemicalUnitKind.fuelCell: It makes power from a fuel such as hydrogen.

  ChargingUnit: A charger for cars, buses, ships or aircraft, whose demand follows their timetable.

  ElectricalChargingUnit:
    A charger for cars, buses, ships or aircraft, whose demand follows their timetable.

  MobileElectricalUnit:
    The grid's lasting view of storage that can move, such as an electric car or a battery on a
    trailer.
  MobileElectricalUnit.ElectricalChargingUnit: The charger that it uses.

  FlexibleEnergyUnit:
    A consumer that can adapt its demand, perhaps with generation of its own. It never exports on
    balance.
  FlexibleEnergyUnit.buffer:
    The power that can vary within the bounds of a store, as with a heat pump or a car's battery.
    Positive out of the node, as for a load.
  FlexibleEnergyUnit.timeShift:
    The power that can be moved to another market time unit, as with a dishwasher. Positive out of
    the node, as for a load.
  FlexibleEnergyUnit.unconstrained:
    The power that can be covered without any store, as by a generator or by other heating. Positive
    out of the node, as for a load.
  FlexibleEnergyUnit.uncontrollable:
    Its base demand, which cannot be influenced. Positive out of the node, as for a load.

  FuelStorage: A stock of fuel, such as a coal pile, which several thermal units may share.
  FuelStorage.energyStorage: How much energy is in store.
  FuelStorage.normalEnergyStorage: How much energy is usually in store.

  Reservoir: A lake, pond or river that holds water for a hydro system, mostly behind a dam.
  Reservoir.energyStorage: How much energy is in store.
  Reservoir.normalEnergyStorage: How much energy is usually in store.
