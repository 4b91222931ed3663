# Loads, their groups, and control areas.
format: 1

descriptions:
  EnergyConsumer: A load of any kind. Its fixed parts only count if it has no exponent model.
  EnergyConsumer.p:
    Its active power, at rated voltage if it varies with voltage. Positive out of the node, as for a
    load. A power flow starts from it. Not negative in CGMES 3.0.
  EnergyConsumer.q:
    Its reactive power, at rated voltage if it varies with voltage. Positive out of the node, as for
    a load. A power flow starts from it. Not negative in CGMES 3.0.
  EnergyConsumer.pfixed:
    The part of its active power that does not scale with its group. Positive out of the node, as
    for a load.
  EnergyConsumer.qfixed:
    The part of its reactive power that does not scale with its group. Positive out of the node, as
    for a load.
  EnergyConsumer.pfixedPct:
    Its fixed active power, as a share of its group's. Positive out of the node, as for a load.
  EnergyConsumer.qfixedPct:
    Its fixed reactive power, as a share of its group's. Positive out of the node, as for a load.
  EnergyConsumer.LoadResponse:
    How it varies with voltage and frequency. If absent, its power is constant.
  EnergyConsumer.maxEconomicP:
    The top of its economic range, which should not be above its operating maximum.
  EnergyConsumer.minEconomicP:
    The bottom of its economic range, which must not be below its operating minimum.
  EnergyConsumer.longPF: Its weight in economic dispatch over the long term.
  EnergyConsumer.shortPF: Its weight in economic dispatch over the short term.
  EnergyConsumer.participationFactor:
    Its weight when power is divided among a group. Above zero. When sharing, each gets its factor
    over the sum of all; by priority, the lowest number is served first.
  EnergyConsumer.normalParticipationFactor:
    Its usual weight when power is divided among a group. Above zero. When sharing, each gets its
    factor over the sum of all; by priority, the lowest number is served first.

  ConformLoad: A load that follows the daily pattern, and so is scaled with the system's load.
  ConformLoad.LoadGroup: The loads it is scaled with.

  NonConformLoad: A load that does not follow the daily pattern, such as a large factory.
  NonConformLoad.LoadGroup: The group of such loads that it is in.

  StationSupply: What a power station uses itself, taken from its own output.

  LoadArea: The top of the three levels by which loads are grouped for scaling.

  SubLoadArea: The middle of the three levels by which loads are grouped for scaling.
  SubLoadArea.LoadArea: The area one level up.

  LoadGroup: The lowest of the three levels by which loads are grouped for scaling.
  LoadGroup.SubLoadArea: The area one level up.

  ConformLoadGroup: Loads that are scaled by one pattern.

  NonConformLoadGroup: Loads that keep to no daily or seasonal pattern.

  ConformLoadSchedule:
    A group's typical active (value1) and reactive (value2) power through a day of some type and
    season.
  ConformLoadSchedule.ConformLoadGroup: The loads that follow it.

  NonConformLoadSchedule:
    Active (value1) and reactive (value2) power over time, for loads outside the daily pattern.
  NonConformLoadSchedule.NonConformLoadGroup: The loads that follow it.

  LoadResponseCharacteristic:
    "How a load varies with voltage and frequency: by exponents, or as a mix of constant impedance,
    current and power."
  LoadResponseCharacteristic.exponentModel:
    Whether the exponents apply. If false, the three shares do, which add up to 1 for p and to 1 for
    q.
  LoadResponseCharacteristic.pConstantCurrent:
    The share of active power that is proportional to the voltage.
  LoadResponseCharacteristic.pConstantImpedance:
    The share of active power that goes with the square of the voltage.
  LoadResponseCharacteristic.pConstantPower:
    The share of active power that does not vary with the voltage.
  LoadResponseCharacteristic.qConstantCurrent:
    The share of reactive power that is proportional to the voltage.
  LoadResponseCharacteristic.qConstantImpedance:
    The share of reactive power that goes with the square of the voltage.
  LoadResponseCharacteristic.qConstantPower:
    The share of reactive power that does not vary with the voltage.
  LoadResponseCharacteristic.pVoltageExponent:
    Active power goes with the per-unit voltage raised to this.
  LoadResponseCharacteristic.qVoltageExponent:
    Reactive power goes with the per-unit voltage raised to this.
  LoadResponseCharacteristic.pFrequencyExponent:
    Active power goes with the per-unit frequency raised to this.
  LoadResponseCharacteristic.qFrequencyExponent:
    Reactive power goes with the per-unit frequency raised to this.

  EnergyArea: An area whose measured or forecast load is shared out among its single loads.

  ControlArea:
    The generation and load inside a ring of tie flows, for interchange control or load forecasts.
    An import is positive. Areas may overlap.
  ControlArea.type: What it mainly serves for. That rules out no other use.
  ControlArea.areaType: What sort of area it is, as text.
  ControlArea.EnergyArea: The area whose load is forecast from it.
  ControlArea.OutageCoordinationRegion: The region in which its outages are coordinated.
  ControlArea.SystemOperator: Who runs it.
  ControlArea.PartOf: The control area that it is nested with, as part and whole.
  ControlArea.netInterchange: The net exchange that it should have. Positive is an import.
  ControlArea.pTolerance:
    How far the net exchange may be from its target. Not negative since CGMES 3.0.

  ControlAreaTypeKind: What a control area mainly serves for.
  ControlAreaTypeKind.AGC: Automatic control of generation.
  ControlAreaTypeKind.Forecast: Forecasting its load.
  ControlAreaTypeKind.Interchange: Setting or holding its net exchange.

  ControlAreaGeneratingUnit:
    Puts a generating unit in a control area. A unit may be in several areas, but only once in each.
  ControlAreaGeneratingUnit.GeneratingUnit: The unit of the pair.
  ControlAreaGeneratingUnit.ControlArea: The area of the pair.

  TieFlow: A terminal on a control area's border, whose flow counts towards the net exchange.
  TieFlow.positiveFlowIn:
    Whether power that enters the equipment at this terminal also enters the area.
  TieFlow.Terminal: Where the flow is taken.
  TieFlow.ControlArea: The area whose exchange it counts towards.
  TieFlow.TieCorridor: The corridor it is part of.
