versions: [ER@2.3, ER@2.4]
rules:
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
  C:NC:ER:FunctionOutputVariable.PropertyReference:value:
    passes:
      - FunctionOutputVariable PropertyReference=<http://energy.referencedata.eu/PropertyReference/TapChanger.step>
      - FunctionOutputVariable PropertyReference=<cim:Switch.open>
    fails:
      - FunctionOutputVariable PropertyReference=<http://energy.referencedata.eu/PropertyReference/step>
      - FunctionOutputVariable PropertyReference=@uuid
