versions: [ER@2.4]
rules:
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
