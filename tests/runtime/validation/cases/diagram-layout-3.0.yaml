versions: [DL@3.0]
rules:
  C:301:DL:DiagramObject.IdentifiedObject:internalValueType:
    passes:
      - DiagramObject IdentifiedObject=@e ; e=cim17:Breaker
    fails:
      - DiagramObject IdentifiedObject=@e ; e=Diagram
  C:453:DL:DiagramObject:SynchronousMachine:
    passes:
      - DiagramObject IdentifiedObject=@e ; e=cim17:SynchronousMachine
    fails:
      - DiagramObject IdentifiedObject=@e ; e=cim17:HydroGeneratingUnit
  C:453:DL:IdentifiedObject.name:stringLength:
    passes:
      - any name=x*128
    fails:
      - any name=x*129
