versions: [ER@2.2, ER@2.3, ER@2.4]
rules:
  C:NC:ER:AreaDispatchableUnit:associations:
    passes:
      - AreaDispatchableUnit GeneratingUnit=@a
      - AreaDispatchableUnit PowerElectronicsUnit=@a
      - AreaDispatchableUnit EnergyConsumer=@a
      - AreaDispatchableUnit ScheduleResource=@a
      - AreaDispatchableUnit HydroPump=@a
      - AreaDispatchableUnit GeneratingUnit=@a PowerElectronicsUnit=@b
    fails:
      - AreaDispatchableUnit
  C:NC:ER:EnergyComponent:associations:
    passes:
      - EnergyBlockComponent GeneratingUnit=@a
      - EnergyBlockComponent PowerElectronicsUnit=@a
      - EnergyBlockComponent EnergyConsumer=@a
      - EnergyBlockComponent HydroPump=@a
      - EnergyBlockComponent GeneratingUnit=@a PowerElectronicsUnit=@b
    fails:
      - EnergyBlockComponent
