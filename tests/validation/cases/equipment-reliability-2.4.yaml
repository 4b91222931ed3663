versions: [ER@2.4]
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
  C:NC:ER:HydroPowerPlant:operatingMode:
    passes:
      - >-
        plant=HydroPowerPlant
        ; unit=cim17:HydroGeneratingUnit cim17:HydroGeneratingUnit.HydroPowerPlant=@plant
        ; cim17:SynchronousMachine cim17:RotatingMachine.GeneratingUnit=@unit
        cim17:SynchronousMachine.operatingMode=<cim17:SynchronousMachineOperatingMode.generator>
        ; cim17:HydroPump cim17:HydroPump.HydroPowerPlant=@plant cim17:HydroPump.RotatingMachine=@m
        ; m=cim17:SynchronousMachine
        cim17:SynchronousMachine.operatingMode=<cim17:SynchronousMachineOperatingMode.generator>
    fails:
      - >-
        plant=HydroPowerPlant
        ; unit=cim17:HydroGeneratingUnit cim17:HydroGeneratingUnit.HydroPowerPlant=@plant
        ; cim17:SynchronousMachine cim17:RotatingMachine.GeneratingUnit=@unit
        cim17:SynchronousMachine.operatingMode=<cim17:SynchronousMachineOperatingMode.generator>
        ; cim17:HydroPump cim17:HydroPump.HydroPowerPlant=@plant cim17:HydroPump.RotatingMachine=@m
        ; m=cim17:SynchronousMachine
        cim17:SynchronousMachine.operatingMode=<cim17:SynchronousMachineOperatingMode.motor>
    open:
      - HydroPowerPlant
  C:NC:ER:Circuit:associations:
    passes:
      - LineCircuit IdentifyingTerminal=@t
      - c=PowerTransformerCircuit ; PowerTransformer Circuit=@c
    fails:
      - LineCircuit
      - PowerTransformerCircuit
  C:NC:ER:RotatingMachine.GeneratingUnit:associationApplicability:
    passes:
      - EquivalentGeneratingUnit ; cim17:SynchronousMachine cim17:RotatingMachine.GeneratingUnit=@another
    fails:
      - u=EquivalentGeneratingUnit ; cim16:SynchronousMachine cim16:RotatingMachine.GeneratingUnit=@u
    open:
      - EquivalentGeneratingUnit
  C:NC:ER:InfeedLimit:requiredAttributes:
    passes:
      - InfeedLimit normalValueA=0
      - InfeedLimit normalValueW=1
    fails:
      - InfeedLimit
  C:NC:ER:FunctionOutputVariable.PropertyReference:value:
    passes:
      - FunctionOutputVariable PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - FunctionOutputVariable PropertyReference=<cim:Switch.open>
    fails:
      - FunctionOutputVariable PropertyReference=<http://energy.referencedata.eu/PropertyReference/step>
      - FunctionOutputVariable PropertyReference=@uuid
